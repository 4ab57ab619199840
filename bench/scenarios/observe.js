// What observation adds to the wall time of a cold build by a real compiler.

import path from 'node:path';
import { C_FILES, cProject } from '../c-project.js';
import { timeCommand } from '../command.js';
import { CONTESTANTS } from '../contestants.js';
import { Entrant } from '../entrant.js';
import { remove, writeFiles } from '../files.js';
import { basis, ratio, seconds, section } from '../markdown.js';
import { JOBS } from '../monorepo.js';
import { alternate, median } from '../rounds.js';
import { TYPESCRIPT, TypeScriptWorkspace } from '../typescript.js';

const SIDES = ['on', 'off'].map((mode) => ({
  label: `--observe ${mode}`,
  flags: ['--observe', mode],
}));

const C_SCRIPT = `def-task compile [] { sources Makefile src include; produces build } {
  make --jobs ${JOBS}
}`;

export function observeTsc(options) {
  const { packages } = TYPESCRIPT;
  const entrant = new Entrant('quake', { ...options, packages, Workload: TypeScriptWorkspace });
  return table('tsc', `${packages} packages`, options, (flags) => {
    entrant.forget();
    return entrant.build(packages, { flags });
  });
}

export function observeC(options) {
  const { scratch: cwd, dist } = options;
  const { env } = CONTESTANTS.quake;
  writeFiles(cwd, { ...cProject(), 'build.quake': C_SCRIPT });
  return table('make and cc', `${C_FILES} files at -O2`, options, async (flags) => {
    for (const folder of ['build', '.quake']) remove(cwd, folder);
    const run = await timeCommand(path.join(dist, 'quake.js'), [...flags, 'compile'], { cwd, env });
    await timeCommand(path.join(cwd, 'build/app'), [], { cwd });
    return run;
  });
}

async function table(tool, size, { runs }, build) {
  const all = await alternate(tool, SIDES, runs.slow, ({ flags }) => build(flags));
  const medians = all.map((each) => median(each));
  return section(`Observing ${tool}`, `A cold build with ${JOBS} jobs. ${basis(runs.slow)}`, [
    ['', ...SIDES.map(({ label }) => label), 'Ratio'],
    [size, ...medians.map(seconds), ratio(...medians)],
  ]);
}
