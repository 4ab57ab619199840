import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addPath } from '@actions/core';
import { platform } from '../support/platform.js';
import { shellWord } from '../support/shell.js';

/** Puts `nu`, and a `quake` that uses it, on the `PATH` of the job's later steps. */
export function setUp(
  nushell: string,
  plugins: string,
  distribution: string,
  env: NodeJS.ProcessEnv,
): void {
  const folder = fs.mkdtempSync(path.join(env.RUNNER_TEMP || tmpdir(), 'quake-bin-'));
  const defaults = { QUAKE_NU: nushell, QUAKE_NU_PLUGINS: plugins.replace(/[\r\n]+/g, ',') };
  const commands = {
    quake: [process.execPath, path.join(distribution, 'quake.js')],
    nu: [nushell],
  };
  for (const [name, command] of Object.entries(commands)) {
    const variables =
      name === 'quake' ? Object.entries(defaults).filter(([, value]) => value !== '') : [];
    fs.writeFileSync(path.join(folder, name), shellShim(command, variables), { mode: 0o755 });
    if (platform.isWindows)
      fs.writeFileSync(path.join(folder, `${name}.cmd`), batchShim(command, variables));
  }
  // Many programs on Windows find only an .exe. Elsewhere the folder could hide the job's own tools.
  if (platform.isWindows) addPath(path.dirname(nushell));
  addPath(folder);
}

function shellShim(command: string[], variables: [string, string][]): string {
  const lines = variables.map(
    ([name, value]) => `[ -n "$${name}" ] || export ${name}=${shellWord(value)}`,
  );
  return ['#!/bin/sh', ...lines, `exec ${command.map(shellWord).join(' ')} "$@"`, ''].join('\n');
}

export function batchShim(command: string[], variables: [string, string][]): string {
  const quoted = (text: string): string => `"${text.replaceAll('%', '%%')}"`;
  const lines = variables.map(
    ([name, value]) => `if not defined ${name} set ${quoted(`${name}=${value}`)}`,
  );
  return ['@echo off', 'setlocal', ...lines, `${command.map(quoted).join(' ')} %*`, ''].join(
    '\r\n',
  );
}
