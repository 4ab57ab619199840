import fs from 'node:fs';
import path from 'node:path';
import { inFolder } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { ownedName, removeIfAbandoned } from './owner.js';

const HEARTBEAT_MS = 5000;
const SILENCE_MS = 60_000;

/**
 * Tries for a lock that other processes respect, and gives the way to release it. Each contender
 * lays down a ticket and then looks for others, so removing a dead one's can never free a live lock.
 */
export function tryLock(folder: string, key: string): (() => void) | undefined {
  const name = `${key}.${ownedName()}`;
  const ticket = path.join(folder, name);
  const isRival = (other: string): boolean =>
    other !== name &&
    other.startsWith(`${key}.`) &&
    !removeIfAbandoned(path.join(folder, other), SILENCE_MS);
  inFolder(ticket, () => fs.closeSync(fs.openSync(ticket, 'w')));
  if (fs.readdirSync(folder).some(isRival)) return void fs.unlinkSync(ticket);

  const beat = (): void => attempt(() => fs.utimesSync(ticket, new Date(), new Date()));
  const timer = setInterval(beat, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(timer);
    attempt(() => fs.unlinkSync(ticket));
  };
}
