import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { makeScratch } from '../../src/support/disk.js';
import { Session } from '../../src/nu/session.js';
import { DEFAULT_VERSION, OLDEST_VERSION } from '../../src/nu/version.js';
import { LiveProject } from '../../src/project/live-project.js';
import { dist, nushell, oldestNushell } from '../rig/tools.js';

/** For `describe.each`: a version, and the environment that selects it. */
export const VERSIONS = [
  [DEFAULT_VERSION, { QUAKE_NU: nushell }],
  [OLDEST_VERSION, { QUAKE_NU: oldestNushell }],
];

export function asOptions(calls) {
  return calls.flatMap((call) => ['-t', call]);
}

/** Runs calls in one build, which must pass, and compares what each of them printed. */
export async function expectLogs(project, expected, requested = Object.keys(expected)) {
  const run = await project.build('-k', ...asOptions(requested));
  const logs = Object.keys(expected).map((id) => [id, run.log(id).trimEnd()]);
  expect.soft(run.errors).toEqual([]);
  expect(Object.fromEntries(logs)).toEqual(expected);
  return run;
}

/** Loads a script in this process, for what the command gives no way to set. */
export async function load({ root, env }, options = {}) {
  const ignore = () => {};
  const session = new Session({
    scratch: makeScratch(),
    script: path.join(root, 'build.quake'),
    nushell: env.QUAKE_NU,
    prelude: path.join(dist, 'prelude'),
    plugins: [],
    env,
    onOutput: ignore,
    onPause: ignore,
    onWarning: ignore,
    ...options,
  });
  onTestFinished(() => session.close());
  return new LiveProject(session, await session.loaded);
}

export function addProgram(project, file, text) {
  fs.chmodSync(project.write({ [file]: text }).path(file), 0o755);
  return project;
}

/** A diagnostic as `file:line:text`, with the text that it underlines in the user's own file. */
export function pointedAt(project, { file, line, column, endColumn } = {}) {
  if (line === undefined) return file;
  const text = project.read(file).split('\n')[line - 1];
  return `${file}:${line}:${text.slice(column - 1, endColumn)}`;
}
