import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { attempt, codeOf } from './fault.js';
import { platform } from './platform.js';

const LONGEST_PAUSE_MS = platform.isWindows ? 3000 : 100;
/** Fewer bytes than this are moved sooner than the thread pool answers. */
const SYNC_BYTES = 2 ** 19;

const read = promisify(fs.read);
const write = promisify(fs.write);
const processTag = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
let lastName = 0;
let readFlags = fs.constants.O_RDONLY | (fs.constants.O_NOATIME ?? 0);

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

/**
 * A virus scanner or an indexer may hold a new file for a moment, and block its rename. That is
 * common on Windows. Elsewhere it needs a mounted Windows drive, and the error is likely to stay.
 */
export function rename(from: string, to: string): void {
  for (let pauseMs = 5; ; pauseMs *= 2) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!isBlocked(error) || pauseMs > LONGEST_PAUSE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
}

function isBlocked(error: unknown): boolean {
  return ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
}

/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${uniqueName()}.tmp`;
  try {
    inFolder(file, () => fs.writeFileSync(temporary, content));
    rename(temporary, file);
  } catch (error) {
    removeQuietly(temporary);
    throw error;
  }
}

/** Renames a file or link. On another file system it also appears whole or not at all. */
export function move(from: string, to: string): void {
  try {
    rename(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    const beside = path.join(path.dirname(to), `.quake-${uniqueName()}`);
    try {
      fs.cpSync(from, beside, { verbatimSymlinks: true });
      rename(beside, to);
      fs.unlinkSync(from);
    } finally {
      removeQuietly(beside);
    }
  }
}

/** Moves a file of our own. One that stays blocked can still be read, and so is copied. */
export function moveTemporary(temporary: string, file: string): void {
  try {
    move(temporary, file);
  } catch (error) {
    if (!isBlocked(error)) throw error;
    // Not written through, as it may be a link.
    fs.rmSync(file, { force: true });
    fs.cpSync(temporary, file, { verbatimSymlinks: true, preserveTimestamps: true });
    removeQuietly(temporary);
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

/** Lends an open file. Where it may, it spares the file system from noting the time of the access. */
export function reading<T>(file: string, use: (fd: number) => T): T {
  const fd = openQuietly(file);
  try {
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function openQuietly(file: string): number {
  try {
    return fs.openSync(file, readFlags);
  } catch (error) {
    // Only a file's owner may, and not on every file system.
    if (codeOf(error) === 'ENOENT') throw error;
    return fs.openSync(file, (readFlags = fs.constants.O_RDONLY));
  }
}

/** Reads as much of a stretch as the file has. */
export function readUpTo(fd: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, fs.readSync(fd, bytes, 0, length, start));
}

/** Fills a buffer from a place in a file. Throws if the file ends early. */
export async function readInto(bytes: Buffer, fd: number, offset: number): Promise<void> {
  if (bytes.length < SYNC_BYTES) return readIntoSync(bytes, fd, offset);
  for (let done = 0; done < bytes.length;)
    done += nonZero((await read(fd, bytes, done, bytes.length - done, offset + done)).bytesRead);
}

export function readIntoSync(bytes: Buffer, fd: number, offset: number): void {
  for (let done = 0; done < bytes.length;)
    done += nonZero(fs.readSync(fd, bytes, done, bytes.length - done, offset + done));
}

export async function writeFrom(bytes: Buffer, fd: number, offset: number): Promise<void> {
  if (bytes.length < SYNC_BYTES) return writeFromSync(bytes, fd, offset);
  for (let done = 0; done < bytes.length;)
    done += (await write(fd, bytes, done, bytes.length - done, offset + done)).bytesWritten;
}

export function writeFromSync(bytes: Uint8Array, fd: number, offset: number): void {
  for (let done = 0; done < bytes.length;)
    done += fs.writeSync(fd, bytes, done, bytes.length - done, offset + done);
}

function nonZero(bytesRead: number): number {
  if (bytesRead === 0) throw new Error('the file is shorter than expected');
  return bytesRead;
}

/** Differs once a file has been written to or replaced. */
export function stampOf(file: string): string | undefined {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

/** Gives a file of our own the present time, and says whether it could. */
export function touch(file: string): boolean {
  const now = Date.now() / 1000;
  return attempt(() => (fs.utimesSync(file, now, now), true)) ?? false;
}

/** Removes a file or folder of our own, where failing to does no harm. */
export function removeQuietly(file: string): void {
  attempt(() => fs.rmSync(file, { recursive: true, force: true }));
}

/** A private folder outside the project, for rewritten scripts and task logs. */
export function makeScratch(): string {
  const makeIn = (folder: string): string =>
    fs.mkdtempSync(path.join(fs.realpathSync(folder), 'quake-'));
  // A runner empties its own folder after each job. A container may not have that folder.
  const { RUNNER_TEMP } = process.env;
  return (RUNNER_TEMP && attempt(() => makeIn(RUNNER_TEMP))) || makeIn(tmpdir());
}
