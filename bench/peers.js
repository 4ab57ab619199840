// Installs the other tools, apart from this project's dependencies.

import { execFileSync, spawnSync } from 'node:child_process';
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

/** A command line that runs in a network namespace of its own, so that it can reach nothing. */
export function withoutNetwork(line) {
  const flags = process.getuid?.() === 0 ? ['--net'] : ['--map-root-user', '--net'];
  if (spawnSync('unshare', [...flags, 'true']).status === 0) return ['unshare', ...flags, ...line];
  throw new Error(
    'Peers run with no network, but `unshare --net` does not work here. ' +
      'Leave them out with `--contestants quake,each,auto`.',
  );
}
