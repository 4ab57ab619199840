/** The two ways in which a file leaves the project. */

import fs from 'node:fs';
import path from 'node:path';
import { inFolder, move, removeQuietly } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import type { Artifact } from './artifact.js';
import { isLink, locate } from './paths.js';
import type { Found } from './walk.js';

const SET_ASIDE_MS = 14 * 24 * 60 * 60 * 1000;

/** Removes files and links, and folders that this leaves empty. They must be ordered by path. */
export function removeAll(root: string, doomed: Found[]): void {
  for (const { type, path } of doomed.toReversed()) {
    if (type === 'folder') attempt(() => fs.rmdirSync(locate(root, path)));
    else removeFile(locate(root, path));
  }
}

/** Makes the read-only folders among some paths writable for as long as an action takes. */
export function withFoldersOpen<T>(root: string, listed: (Found | Artifact)[], action: () => T): T {
  const closed = listed.flatMap((each) =>
    each.type === 'folder' && (each.mode & 0o700) !== 0o700 ? each : [],
  );
  const setMode = (folder: string, mode: number): void =>
    attempt(() => (isLink(root, folder) ? undefined : fs.chmodSync(locate(root, folder), mode)));
  for (const { path, mode } of closed) setMode(path, mode | 0o700);
  try {
    return action();
  } finally {
    for (const { path, mode } of closed.reverse()) setMode(path, mode);
  }
}

/** Moves files to a new folder inside `parent`, where they stay for two weeks. Gives that folder. */
export function setAside(root: string, files: string[], parent: string): string {
  for (const name of attempt(() => fs.readdirSync(parent)) ?? []) {
    const old = path.join(parent, name);
    if (attempt(() => Date.now() - fs.statSync(old).mtimeMs > SET_ASIDE_MS)) removeQuietly(old);
  }
  const prefix = path.join(parent, `${new Date().toISOString().slice(0, 10)}-`);
  const folder = inFolder(prefix, () => fs.mkdtempSync(prefix));
  moveFiles(files, root, folder);
  return folder;
}

/** Moves files, given by relative paths, from one tree to another. */
export function moveFiles(files: string[], from: string, to: string): void {
  for (const file of files) {
    const target = path.join(to, file);
    inFolder(target, () => move(path.join(from, file), target));
  }
}

function removeFile(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // Slower, but it allows for a file that has gone, or is read-only on Windows.
    fs.rmSync(file, { force: true });
  }
}
