// The states that a build of the monorepo starts from.

import { setTimeout as delay } from 'node:timers/promises';
import { alternate } from './rounds.js';

/** `prepare` brings the state about, and gives the number of tasks that must then be executed. */
export const STATES = {
  cold: { title: 'Cold', prepare: (entrant) => (entrant.forget(), entrant.count) },
  unchanged: { title: 'Nothing changed', prepare: () => 0 },
  unreceipted: {
    title: 'Nothing changed, no receipt',
    prepare: ({ monorepo }) => (monorepo.removeReceipts(), 0),
  },
  restore: {
    title: 'Artifacts deleted',
    prepare: ({ monorepo }) => (monorepo.removeArtifacts(), 0),
  },
  'restore-unreceipted': {
    title: 'Artifacts deleted, no receipt',
    prepare: ({ monorepo }) => (monorepo.removeArtifacts(), monorepo.removeReceipts(), 0),
  },
  touched: {
    title: 'Artifacts deleted, sources touched',
    prepare: ({ monorepo }) => (monorepo.removeArtifacts(), monorepo.touchSources(), 0),
  },
  edit: {
    title: 'One file edited',
    prepare: ({ monorepo, contestant }) => monorepo.edit(contestant.followsReads),
  },
  checkout: { title: 'Fresh checkout', prepare: ({ monorepo }) => (monorepo.checkOutAnew(), 0) },
};

/** Tools distrust the timestamps of files younger than this, and hash them again. */
export const SETTLE_MS = 3100;

/** Times each entrant's builds from a state. Gives a list of runs for each entrant. */
export async function buildFrom(name, entrants, runs, options) {
  const { title, prepare } = STATES[name];
  if (name !== 'cold') await warmUp(entrants);
  const count = name === 'cold' ? runs.slow : runs.quick;
  return alternate(title, entrants, count, (entrant) => entrant.build(prepare(entrant), options));
}

async function warmUp(entrants) {
  for (const entrant of entrants) await entrant.build();
  await delay(SETTLE_MS);
  for (const entrant of entrants) await entrant.build(0);
}
