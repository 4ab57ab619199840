// Prints the benchmark's tables to stdout as Markdown, and its progress to stderr.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CONTESTANTS } from './contestants.js';
import { describeMachine } from './machine.js';
import { Monorepo } from './monorepo.js';
import { readOptions, USAGE } from './options.js';
import { action } from './scenarios/action.js';
import { chain } from './scenarios/chain.js';
import { compare, typescript } from './scenarios/compare.js';
import { large, tree } from './scenarios/large.js';
import { observeC, observeTsc } from './scenarios/observe.js';
import { scale } from './scenarios/scale.js';
import { STATES } from './states.js';

const SCENARIOS = {
  typescript,
  scale,
  chain,
  large,
  tree,
  'observe-tsc': observeTsc,
  'observe-c': observeC,
  action,
};

async function measure(options) {
  if (!fs.existsSync(path.join(options.dist, 'quake.js'))) {
    throw new Error(`There is no bundle in ${options.dist}. Make one with \`npm run bundle\`.`);
  }
  console.log(describeMachine());
  const states = options.scenarios.filter((name) => name in STATES);
  if (states.length > 0) await report(compare, { ...options, states });
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (options.scenarios.includes(name)) await report(scenario, options);
  }
}

/** After a failure the scratch folder stays, to be looked at. */
async function report(scenario, options) {
  const scratch = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'quake-bench-'));
  console.log(`\n${await scenario({ ...options, scratch })}`);
  fs.rmSync(scratch, { recursive: true });
}

function generate({ generate: folder, packages, contestants }) {
  if (fs.existsSync(folder)) throw new Error(`${folder} exists already.`);
  new Monorepo(folder, packages).generate(CONTESTANTS[contestants[0]]);
  console.log(`Wrote ${packages} packages. Build them with: quake --project ${folder} -j 2 all`);
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else if (options.generate) generate(options);
  else await measure(options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
