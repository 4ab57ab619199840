// quake and its peers on the same monorepo.

import { Entrant } from '../entrant.js';
import { ratio, seconds, section } from '../markdown.js';
import { JOBS } from '../monorepo.js';
import { median } from '../rounds.js';
import { buildFrom, STATES } from '../states.js';

export async function compare(options) {
  const { contestants, states, runs, packages } = options;
  const entrants = contestants.map((name) => new Entrant(name, options));
  const hasRatio = contestants[0] === 'quake' && contestants.length > 1;
  const rows = [['', ...entrants.map(({ label }) => label)]];
  if (hasRatio) rows[0].push('quake to the fastest peer');
  for (const state of states) {
    const medians = (await buildFrom(state, entrants, runs)).map((each) => median(each));
    const row = [STATES[state].title, ...medians.map(seconds)];
    if (hasRatio) row.push(ratio(medians[0], Math.min(...medians.slice(1))));
    rows.push(row);
  }
  return section(
    'Beside other task runners',
    `${packages} packages, ${JOBS} jobs. Medians of ${runs.slow} cold runs and ${runs.quick} others.`,
    rows,
  );
}
