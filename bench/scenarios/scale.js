// The monorepo, and one with ten times the packages.

import { CONTESTANTS } from '../contestants.js';
import { Entrant } from '../entrant.js';
import { ratio, seconds, section } from '../markdown.js';
import { largestProcess } from '../memory.js';
import { median } from '../rounds.js';
import { buildFrom, STATES } from '../states.js';
import { cellsOf, takesLongBuilds } from './compare.js';

export async function scale(options) {
  const names = options.contestants.filter(
    (name) => takesLongBuilds(CONTESTANTS[name], options) && (options.areChosen || name !== 'auto'),
  );
  const sizes = [options.packages, options.packages * 10];
  const [small, big] = sizes.map((packages) =>
    names.map((name) => new Entrant(name, { ...options, packages })),
  );
  const runs = { slow: options.runs.long, quick: options.runs.slow };
  const rows = [['', ...sizes.map((size) => `${size} packages`), 'Growth', 'Largest process']];
  for (const state of ['cold', 'unchanged', 'unreceipted', 'restore']) {
    const all = await buildFrom(state, [...small, ...big], runs, { withMemory: true });
    const [few, many] = [all.slice(0, names.length), all.slice(names.length)];
    for (const [index, cell] of cellsOf(big, many).entries()) {
      rows.push([
        `${STATES[state].title}: ${big[index].label}`,
        seconds(median(few[index])),
        cell,
        ratio(median(many[index]), median(few[index])),
        largestProcess(many[index]),
      ]);
    }
  }
  return section(
    'Ten times the packages',
    `Runs of each: ${runs.slow} cold, ${runs.quick} others. Medians, with ratios to the fastest peer.`,
    rows,
  );
}
