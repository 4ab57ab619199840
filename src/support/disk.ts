import fs from 'node:fs';
import path from 'node:path';
import { attempt, codeOf } from './fault.js';

const processTag = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
let lastName = 0;

/** A file name that no other process and no other call gets. */
export function uniqueName(): string {
  return `${processTag}-${++lastName}`;
}

/** Runs an action that makes a file, and again after making its folder if that is missing. */
export function inFolder<T>(file: string, make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return make();
  }
}

/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${uniqueName()}.tmp`;
  try {
    inFolder(file, () => fs.writeFileSync(temporary, content));
    fs.renameSync(temporary, file);
  } catch (error) {
    removeQuietly(temporary);
    throw error;
  }
}

/** Renames a file or link. On another file system it also appears whole or not at all. */
export function move(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    const beside = path.join(path.dirname(to), `.quake-${uniqueName()}`);
    try {
      fs.cpSync(from, beside, { verbatimSymlinks: true });
      fs.renameSync(beside, to);
      fs.unlinkSync(from);
    } finally {
      removeQuietly(beside);
    }
  }
}

export async function withFile<T>(
  file: string,
  flags: 'r' | 'wx',
  use: (fd: number) => Promise<T> | T,
): Promise<T> {
  const open = (): number => fs.openSync(file, flags);
  const fd = flags === 'r' ? open() : inFolder(file, open);
  try {
    return await use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Differs once a file has been written to or replaced. */
export function stampOf(file: string): string | undefined {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

/** Removes a file or folder of our own, where failing to does no harm. */
export function removeQuietly(file: string): void {
  attempt(() => fs.rmSync(file, { recursive: true, force: true }));
}
