// The benchmark's command line.

import path from 'node:path';
import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants.js';
import { STATES } from './states.js';

export const repository = path.resolve(import.meta.dirname, '..');

const SCENARIOS = [...Object.keys(STATES), 'scale', 'chain', 'large', 'action'];

export const USAGE = `Usage: npm run bench -- [OPTIONS]

  --scenarios A,B    Some of ${SCENARIOS.join(', ')}
  --contestants A,B  Some of ${Object.keys(CONTESTANTS).join(', ')}
  --runs N           Timed runs of each contestant (default: 3 of slow scenarios, 5 of the others)
  --packages N       Packages in the monorepo, a multiple of 10 (default: 100)
  --chain N          Calls in the chain (default: 10000)
  --megabytes N      Size of the large artifacts, a multiple of 10 (default: 500)
  --dist DIR         The bundle to measure (default: dist)
  --generate DIR     Only write quake's monorepo to this new folder, for profiling`;

export function readOptions(args) {
  const text = (fallback) => ({ type: 'string', ...(fallback && { default: fallback }) });
  const { values } = parseArgs({
    args,
    options: {
      scenarios: text(),
      contestants: text(),
      runs: text(),
      packages: text('100'),
      chain: text('10000'),
      megabytes: text('500'),
      dist: text(path.join(repository, 'dist')),
      generate: text(),
      help: { type: 'boolean' },
    },
  });
  const count = (name, step = 1) => {
    const number = Number(values[name]);
    if (number > 0 && number % step === 0) return number;
    throw new Error(`--${name} takes a positive ${step > 1 ? `multiple of ${step}` : 'integer'}.`);
  };
  const some = (name, known) => {
    const chosen = values[name]?.split(',') ?? known;
    const unknown = chosen.find((each) => !known.includes(each));
    if (unknown !== undefined) throw new Error(`--${name} does not take \`${unknown}\`.`);
    return known.filter((each) => chosen.includes(each));
  };
  return {
    ...values,
    scenarios: some('scenarios', SCENARIOS),
    contestants: some('contestants', Object.keys(CONTESTANTS)),
    runs: values.runs ? { slow: count('runs'), quick: count('runs') } : { slow: 3, quick: 5 },
    packages: count('packages', 10),
    chain: count('chain'),
    megabytes: count('megabytes', 10),
    dist: path.resolve(values.dist),
  };
}
