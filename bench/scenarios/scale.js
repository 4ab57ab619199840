// quake on the monorepo, and on one with ten times the packages.

import { Entrant } from '../entrant.js';
import { ratio, seconds, section } from '../markdown.js';
import { largestProcess } from '../memory.js';
import { median } from '../rounds.js';
import { buildFrom, STATES } from '../states.js';

export async function scale(options) {
  const entrants = [options.packages, options.packages * 10].map((packages) =>
    Object.assign(new Entrant('quake', { ...options, packages }), {
      label: `${packages} packages`,
    }),
  );
  const runs = { slow: options.runs.slow, quick: options.runs.slow };
  const rows = [['', ...entrants.map(({ label }) => label), 'Ratio', 'Largest process']];
  for (const state of ['cold', 'unchanged', 'restore']) {
    const [few, many] = await buildFrom(state, entrants, runs, { withMemory: true });
    rows.push([
      STATES[state].title,
      seconds(median(few)),
      seconds(median(many)),
      ratio(median(many), median(few)),
      largestProcess(many),
    ]);
  }
  return section('Ten times the packages', `Medians of ${runs.slow} runs.`, rows);
}
