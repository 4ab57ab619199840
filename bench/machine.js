// What the figures were measured on.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const repository = path.resolve(import.meta.dirname, '..');

function packaged(file) {
  const whole = path.join(repository, 'node_modules', file);
  return fs.existsSync(whole) ? whole : undefined;
}

export const nushell = process.env.QUAKE_NU ?? packaged('@nushell/linux-x64/bin/nu') ?? 'nu';

/** Every contestant gets the Node of GitHub's runners. Vite Task does not support Node 20. */
export const node = packaged('node24/bin/node') ?? process.execPath;
export const searchPath = [path.dirname(node), process.env.PATH].join(path.delimiter);

const versionOf = (program) => execFileSync(program, ['--version'], { encoding: 'utf8' }).trim();

export function describeMachine() {
  return `${[
    `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`,
    `${Math.round(os.totalmem() / 2 ** 30)} GiB of memory`,
    `${os.type()} ${os.release()}`,
    `Node ${versionOf(node).slice(1)}`,
    `Nushell ${versionOf(nushell)}`,
  ].join(', ')}.`;
}
