import fs from 'node:fs';
import path from 'node:path';
import { inFolder, move, removeQuietly } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';

const KEPT_MS = 14 * 24 * 60 * 60 * 1000;

/** Moves files out of the project, to where they are kept for two weeks. Gives that folder. */
export function setAside(root: string, files: string[], stateFolder: string): string {
  const parent = path.join(stateFolder, 'set-aside');
  for (const name of attempt(() => fs.readdirSync(parent)) ?? []) {
    const old = path.join(parent, name);
    if (attempt(() => Date.now() - fs.statSync(old).mtimeMs > KEPT_MS)) removeQuietly(old);
  }
  const prefix = path.join(parent, `${new Date().toISOString().slice(0, 10)}-`);
  const folder = inFolder(prefix, () => fs.mkdtempSync(prefix));
  for (const file of files) {
    const to = path.join(folder, file);
    inFolder(to, () => move(path.join(root, file), to));
  }
  return folder;
}
