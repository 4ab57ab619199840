import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addPath, exportVariable } from '@actions/core';
import type { Context } from '../run/context.js';
import { removeQuietly } from '../support/disk.js';
import { messageOf } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { shellWord } from '../support/shell.js';
import type { Inputs } from './inputs.js';
import { startRelay } from './relay.js';

/** Gives the job's later steps `nu`, a `quake` that uses it, and the way to the GitHub cache. */
export async function setUp(
  nushell: string,
  { nushell: { plugins }, settings, leg }: Inputs,
  distribution: string,
  { env, report }: Pick<Context, 'env' | 'report'>,
): Promise<void> {
  // The same paths in every job, as a fingerprint may hold PATH or the content of a shim.
  const temporary = env.RUNNER_TEMP || fs.mkdtempSync(path.join(tmpdir(), 'quake-'));
  const newFolder = (name: string): string => {
    const folder = path.join(temporary, name);
    removeQuietly(folder);
    fs.mkdirSync(folder, { recursive: true });
    return folder;
  };
  const relay = await startRelay(
    { env, distribution, mode: settings.cache, leg },
    path.join(newFolder('quake-relay'), 'ticket.json'),
  ).catch((error: unknown) => {
    const message = `The steps that follow cannot use the GitHub cache: ${messageOf(error)}.`;
    report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
  });
  // For a `quake` that the project installs itself.
  if (relay) exportVariable('QUAKE_CACHE_RELAY', relay);
  writeShims(newFolder('quake-bin'), nushell, distribution, {
    QUAKE_NU: nushell,
    QUAKE_NU_PLUGINS: plugins.replace(/[\r\n]+/g, ','),
    QUAKE_CACHE_RELAY: relay ?? '',
  });
  report({ event: 'notice', text: '`quake` and `nu` are on the PATH of the steps that follow.' });
}

function writeShims(
  folder: string,
  nushell: string,
  distribution: string,
  defaults: Record<string, string>,
): void {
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
