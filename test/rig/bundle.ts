import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Bundles the source once for all tests. `QUAKE_TEST_DIST` names a bundle to use instead. */
export default function setup({ provide }) {
  if (process.env.QUAKE_TEST_DIST) {
    provide('dist', path.resolve(process.env.QUAKE_TEST_DIST));
    return () => {};
  }
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bundle-'));
  fs.chmodSync(folder, 0o755);
  execFileSync(process.execPath, ['scripts/build.js', folder], { stdio: 'inherit' });
  provide('dist', folder);
  return () => fs.rmSync(folder, { recursive: true });
}
