// Installs the other tools, apart from this project's dependencies.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Installs `name@version` unless it is there already, and gives its `node_modules`. */
export function installPeer(specifier) {
  const folder = path.join(os.tmpdir(), 'quake-bench-peers', specifier);
  const finished = path.join(folder, 'installed');
  if (!fs.existsSync(finished)) {
    console.error(`Installing ${specifier} in ${folder}`);
    fs.mkdirSync(folder, { recursive: true });
    const options = ['--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund'];
    execFileSync('npm', ['install', ...options, specifier], { stdio: ['ignore', 2, 2] });
    fs.writeFileSync(finished, '');
  }
  return path.join(folder, 'node_modules');
}
