/**
 * The process that runs `@actions/cache`. Its working directory is private and is also its
 * `GITHUB_WORKSPACE`, so the client packs and unpacks nothing in the project.
 */

import fs from 'node:fs/promises';
import path from 'node:path';
import { restoreCache, saveCache } from '@actions/cache';
import { limiter } from '../../../support/async.js';
import { remember } from '../../../support/collections.js';
import { removeQuietly } from '../../../support/disk.js';
import { attempt, messageOf } from '../../../support/fault.js';
import { Observation, observeProcess } from './observation.js';
import type { Notice, Operation, Order } from './protocol.js';

const HEARTBEAT_MS = 100;
const ACROSS_SYSTEMS = true;
const shelfTurns = new Map<string, ReturnType<typeof limiter>>();

export function main(): void {
  if (!process.send) throw new Error('This program is started by quake, and has no other use.');
  const folder = process.cwd();
  process.on('disconnect', () => {
    process.chdir(path.dirname(folder));
    removeQuietly(folder);
    // The process group holds any `tar` that is still at work.
    attempt(() => process.kill(-process.pid, 'SIGKILL'));
    process.exit();
  });
  if (!process.connected) process.emit('disconnect');
  observeProcess((value) => tell({ kind: 'secret', value }));
  process.on('message', (order: Order) => void serve(order));
  tell({ kind: 'ready' });
}

function tell(notice: Notice): void {
  // The callback takes the error of a parent that has just gone.
  process.send?.(notice, undefined, undefined, () => {});
}

async function serve({ id, operation }: Order): Promise<void> {
  const seen = new Observation((problem) => tell({ kind: 'retrying', id, problem }));
  const heartbeat = setInterval(() => {
    if (seen.hasProgressed()) tell({ kind: 'progress', id });
  }, HEARTBEAT_MS);
  const key = await seen
    .during(() => perform(operation))
    .catch((error: unknown) => void (seen.complaint ??= messageOf(error)));
  clearInterval(heartbeat);
  const isUpload = operation.kind === 'upload';
  // The client takes a reservation that is declined without a reason for a lost race.
  const isDeclined = seen.complaint?.endsWith('Response was not ok');
  const isTaken = isUpload && (seen.refusal === 409 || isDeclined);
  if (isTaken) return tell({ kind: 'done', id, outcome: { bytes: 0 } });
  // Version 1 of the client returns an id also for an upload that failed after its reservation.
  const hasFailed = seen.complaint !== undefined || (isUpload && key === undefined);
  if (!hasFailed) return tell({ kind: 'done', id, outcome: { key, bytes: seen.archiveBytes } });
  const status = seen.refusal;
  const isBadDownload = !isUpload && seen.hasArchive && (status === undefined || status === 404);
  const isTooLarge = isUpload && (status === 400 || status === 413);
  const problem = isBadDownload ? 'a download broke off or was damaged' : seen.problem;
  const costsOneEntry = isBadDownload || isTooLarge;
  tell({ kind: 'failed', id, problem: problem ?? 'it refused an upload', costsOneEntry });
}

async function perform(operation: Operation): Promise<string | undefined> {
  const { shelf } = operation;
  if (operation.kind === 'upload') {
    const inTurn = remember(shelfTurns, shelf, () => limiter(1));
    return inTurn(() => upload(shelf, operation.key, operation.file));
  }
  const [first = '', ...others] = operation.prefixes;
  const options = { lookupOnly: operation.kind === 'look' };
  const key = await restoreCache([`${shelf}/*`], first, others, options, ACROSS_SYSTEMS);
  if (key === undefined) return undefined;
  const isAsked = operation.prefixes.some((prefix) => key.startsWith(prefix));
  if (!isAsked || !/^[\w-]+$/.test(key)) return undefined;
  if (operation.kind === 'download') await takeOut(path.join(shelf, key), operation.file);
  return key;
}

async function upload(shelf: string, key: string, file: string): Promise<string | undefined> {
  try {
    await fs.rm(shelf, { recursive: true, force: true });
    await fs.mkdir(shelf);
    // Not a link: `tar` fails if another name of the file is touched or removed meanwhile.
    await fs.copyFile(file, path.join(shelf, key), fs.constants.COPYFILE_FICLONE);
    return (await saveCache([`${shelf}/*`], key, {}, ACROSS_SYSTEMS)) === -1 ? undefined : key;
  } finally {
    removeQuietly(shelf);
  }
}

async function takeOut(item: string, file: string): Promise<void> {
  if (!(await fs.lstat(item)).isFile()) throw new Error('the archive holds no file');
  await fs.rename(item, file);
}
