/** Locks and temporary files that survive their process being killed. */

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { once } from './collections.js';
import { inFolder, removeQuietly, touch, uniqueName } from './disk.js';
import { attempt, codeOf } from './fault.js';

export const EVERY_KEY = 'all';
const HEARTBEAT_MS = 5000;
const SILENCE_MS = 60_000;

const machine = once(() => createHash('sha256').update(hostname()).digest('hex').slice(0, 8));

/**
 * Tries for a lock that other processes respect, and gives the way to release it. Each contender
 * lays down a ticket and then looks for others, so removing a dead one's can never free a live lock.
 * @param key hex digits, or `EVERY_KEY`
 */
export function tryLock(folder: string, key: string): (() => void) | undefined {
  const name = `${key}.${ownedName()}`;
  const ticket = path.join(folder, name);
  const isRival = (other: string): boolean =>
    other !== name &&
    (key === EVERY_KEY || other.startsWith(`${key}.`) || other.startsWith(`${EVERY_KEY}.`)) &&
    !removeIfAbandoned(path.join(folder, other), SILENCE_MS);
  inFolder(ticket, () => fs.closeSync(fs.openSync(ticket, 'w')));
  if (fs.readdirSync(folder).some(isRival)) return void fs.unlinkSync(ticket);

  const timer = setInterval(() => touch(ticket), HEARTBEAT_MS).unref();
  return () => {
    clearInterval(timer);
    attempt(() => fs.unlinkSync(ticket));
  };
}

/** A file name that tells which process owns the file. */
export function ownedName(): string {
  return `${machine()}-${uniqueName()}`;
}

/**
 * Removes a file or folder that a killed process left, and says whether it did. An owner elsewhere,
 * or one whose pid has been reused, counts as gone once the file has been idle for long enough.
 */
export function removeIfAbandoned(file: string, idleMs: number): boolean {
  const [, host, pid] = /(\w+)-(\d+)-\w+-\d+$/.exec(path.basename(file)) ?? [];
  const touchedAt = attempt(() => fs.lstatSync(file).mtimeMs);
  if (touchedAt === undefined) return true;
  const isAbandoned =
    (host === machine() && !isAlive(Number(pid))) || Date.now() - touchedAt > idleMs;
  if (isAbandoned) removeQuietly(file);
  return isAbandoned;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
