import fs from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { digestOf } from '../../files/digest.js';
import { once } from '../../support/collections.js';
import { removeQuietly, uniqueName } from '../../support/disk.js';
import { attempt, codeOf } from '../../support/fault.js';

const machine = once(() => digestOf(hostname()).slice(0, 8));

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
