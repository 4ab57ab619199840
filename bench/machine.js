// What the figures were measured on.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const packaged = path.resolve(import.meta.dirname, '../node_modules/@nushell/linux-x64/bin/nu');

export const nushell = process.env.QUAKE_NU ?? (fs.existsSync(packaged) ? packaged : 'nu');

export function describeMachine() {
  return `${[
    `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`,
    `${Math.round(os.totalmem() / 2 ** 30)} GiB of memory`,
    `${os.type()} ${os.release()}`,
    `Node ${process.versions.node}`,
    `Nushell ${execFileSync(nushell, ['--version'], { encoding: 'utf8' }).trim()}`,
  ].join(', ')}.`;
}
