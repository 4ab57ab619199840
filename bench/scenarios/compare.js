// quake and its peers on the same monorepo.

import { CONTESTANTS, isPeer } from '../contestants.js';
import { Entrant } from '../entrant.js';
import { ratio, seconds, section } from '../markdown.js';
import { JOBS } from '../monorepo.js';
import { median } from '../rounds.js';
import { buildFrom, STATES } from '../states.js';
import { TYPESCRIPT, TypeScriptWorkspace } from '../typescript.js';

export function compare(options) {
  return table('Beside other task runners', options);
}

export function typescript(options) {
  return table('A TypeScript workspace', {
    ...options,
    contestants: options.contestants.filter((name) => !CONTESTANTS[name].isForMonorepoOnly),
    Workload: TypeScriptWorkspace,
    packages: TYPESCRIPT.packages,
    // With so few tasks, every contestant can afford a cold build.
    areChosen: true,
    states: ['cold', 'unchanged', 'restore', 'touched'],
  });
}

export function takesLongBuilds({ isSlowWhenCold }, { areChosen }) {
  return areChosen || !isSlowWhenCold;
}

/** Each entrant's median, and for quake its ratio to the fastest peer. */
export function cellsOf(entrants, runs) {
  const medians = runs.map((each) => median(each));
  const fastest = Math.min(...medians.filter((_, index) => isPeer(entrants[index].contestant)));
  return medians.map((time, index) => {
    const { reran } = runs[index].at(-1);
    if (reran) return `${seconds(time)} (reran ${reran})`;
    const hasRatio = !isPeer(entrants[index].contestant) && fastest < Infinity;
    return hasRatio ? `${seconds(time)} (${ratio(time, fastest)})` : seconds(time);
  });
}

async function table(title, options) {
  const { contestants, states, runs, packages } = options;
  const entrants = contestants.map((name) => new Entrant(name, options));
  const rows = [['', ...entrants.map(({ label }) => label)]];
  for (const state of states) {
    const timed = entrants.filter(
      ({ contestant }) => state !== 'cold' || takesLongBuilds(contestant, options),
    );
    const cells = cellsOf(timed, await buildFrom(state, timed, runs));
    rows.push([STATES[state].title, ...entrants.map((each) => cells[timed.indexOf(each)] ?? '')]);
  }
  return section(
    title,
    `${packages} packages, ${JOBS} jobs. Medians of ${runs.slow} cold runs and ${runs.quick} others. ` +
      'Ratios are to the fastest peer.',
    rows,
  );
}
