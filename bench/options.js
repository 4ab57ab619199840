// The benchmark's command line.

import path from 'node:path';
import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants.js';
import { repository } from './machine.js';
import { STATES } from './states.js';

const SCENARIOS = [
  ...Object.keys(STATES),
  'typescript',
  'scale',
  'chain',
  'large',
  'tree',
  'observe-tsc',
  'observe-c',
  'action',
];
const USUAL_CONTESTANTS = ['quake', 'each', 'auto', 'init', 'floor', 'vite', 'turbo'];

export const USAGE = `Usage: npm run bench -- [OPTIONS]

  --scenarios A,B    Some of ${SCENARIOS.join(', ')}
  --contestants A,B  Some of ${Object.keys(CONTESTANTS).join(', ')}
                     The first four are quake: with one task that reads the manifests, a task for
                     each package, --auto, and the script of --init. \`floor\` is the least that
                     Node and Nushell must do. By default Nx and Wireit are left out, those that
                     go through npm from cold builds and \`scale\`, and --auto from \`scale\`.
  --runs N           Timed runs of each contestant (default: 5, 3 or 1, by how long they take)
  --packages N       Packages in the monorepo, a multiple of 10 (default: 100)
  --chain N          Calls in the chain (default: 10000)
  --megabytes N      Size of the large artifacts, a multiple of 10 (default: 500)
  --files N          Files in the tree, a multiple of 100 (default: 30000)
  --dist DIR         The bundle to measure (default: dist)
  --generate DIR     Only write the first contestant's monorepo to this new folder, for profiling`;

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
      files: text('30000'),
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
  const some = (name, known, usual = known) => {
    const chosen = values[name]?.split(',') ?? usual;
    const unknown = chosen.find((each) => !known.includes(each));
    if (unknown !== undefined) throw new Error(`--${name} does not take \`${unknown}\`.`);
    return known.filter((each) => chosen.includes(each));
  };
  const runs = values.runs && count('runs');
  return {
    ...values,
    scenarios: some('scenarios', SCENARIOS),
    contestants: some('contestants', Object.keys(CONTESTANTS), USUAL_CONTESTANTS),
    areChosen: values.contestants !== undefined,
    runs: { long: runs ?? 1, slow: runs ?? 3, quick: runs ?? 5 },
    packages: count('packages', 10),
    chain: count('chain'),
    megabytes: count('megabytes', 10),
    files: count('files', 100),
    dist: path.resolve(values.dist),
  };
}
