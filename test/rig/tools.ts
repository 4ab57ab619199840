import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inject, onTestFinished } from 'vitest';

export const repository = path.resolve(import.meta.dirname, '../..');
export const dist = inject('dist');
export const nushell = path.join(repository, 'node_modules/@nushell/linux-x64/bin/nu');
export const oldestNushell = path.join(repository, 'node_modules/nu-oldest/bin/nu');
export const node20 = path.join(repository, 'node_modules/oldest-node/bin/node');
export const node24 = path.join(repository, 'node_modules/node24/bin/node');

/** An empty folder that goes when the test ends. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'test-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Random numbers that are the same on every run. */
export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { next, below, pick: (items) => items[below(items.length)] };
}
