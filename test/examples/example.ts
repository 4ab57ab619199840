import fs from 'node:fs';
import path from 'node:path';
import { project } from '../rig/project.js';
import { repository } from '../rig/tools.js';

const BUILT = new Set(['.quake', 'build', 'dist', 'node_modules', 'out', 'target']);

export const isSource = (file) => !BUILT.has(path.basename(file));

/** A scratch copy of an example, without what a run in the checkout may have left there. */
export function example(name) {
  const copy = project().withEnv({
    npm_config_update_notifier: 'false',
    npm_config_offline: 'true',
  });
  fs.cpSync(path.join(repository, 'examples', name), copy.root, {
    recursive: true,
    filter: isSource,
  });
  return copy;
}

/** Runs a build that must pass without a warning, and gives the calls that ran, sorted. */
export async function ran(copy, ...args) {
  const build = await copy.build(...args);
  if (build.code !== 0 || build.warnings.length > 0) throw new Error(build.output);
  return build.ran.sort();
}
