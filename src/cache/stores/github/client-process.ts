/**
 * The process that runs `@actions/cache`, in a private folder that is also its workspace.
 *
 * That client gives one result for a miss and an outage, one for a lost race and a rate limit, and
 * no sign of progress. So we watch its HTTP requests, and whether it prints a warning.
 */

import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs/promises';
import http from 'node:http';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { CACHE_WRITE_DENIED_PREFIX, restoreCache, saveCache } from '@actions/cache';
import { deferred, limiter } from '../../../support/async.js';
import { remember, sum } from '../../../support/collections.js';
import { moveTemporary, removeQuietly } from '../../../support/disk.js';
import { attempt, codeOf, messageOf } from '../../../support/fault.js';
import { shorten } from '../../../support/words.js';
import { describeStatus } from '../remote/breaker.js';
import type { Ending, Notice, Operation, Order } from './client.js';

const HEARTBEAT_MS = 100;
const ACROSS_SYSTEMS = true;
const current = new AsyncLocalStorage<Transfer>();
const transfers = new Map<number, Transfer>();
const shelfLocks = new Map<string, ReturnType<typeof limiter>>();

export function main(): void {
  if (!process.send) throw new Error('This program is started by quake, and has no other use.');
  const folder = path.dirname(process.cwd());
  process.on('disconnect', () => {
    process.chdir(path.dirname(folder));
    removeQuietly(folder);
    // The process group holds any `tar` that is still at work.
    attempt(() => process.kill(-process.pid, 'SIGKILL'));
    process.exit();
  });
  if (!process.connected) process.emit('disconnect');
  watchClient();
  process.on('message', ({ id, operation }: Order) => {
    if (operation) void remember(transfers, id, () => new Transfer(id, operation)).run();
    else transfers.get(id)?.end({ kind: 'failed', problem: 'it was given up' });
  });
  tell({ kind: 'ready' });
}

function tell(notice: Notice): void {
  // The callback takes the error of a parent that has just gone.
  process.send?.(notice, undefined, undefined, () => {});
}

function watchClient(): void {
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    const printed = Buffer.from(chunk).toString();
    for (const [, name, text = ''] of printed.matchAll(/^::(add-mask|warning|error)::(.*)/gm)) {
      const value = text.replace(/%(25|0D|0A)/g, decodeURIComponent);
      if (name === 'add-mask') tell({ kind: 'secret', value });
      else current.getStore()?.complain(value);
    }
    return true;
  };
  for (const transport of [http, https]) {
    const original = transport.request;
    transport.request = (...parameters: unknown[]): http.ClientRequest => {
      const request = Reflect.apply(original, transport, parameters) as http.ClientRequest;
      current.getStore()?.follow(request);
      return request;
    };
  }
  syncBuiltinESMExports();
}

/** One call of the client. */
class Transfer {
  /** Each request, and how many bytes it has moved. */
  private readonly requests = new Map<http.ClientRequest, () => number>();
  private readonly hasPacked = deferred();
  private openRequests = 0;
  private complaint: string | undefined;
  /** How the latest request went wrong, if it did. A network error has no status. */
  private failure: { status?: number; problem: string } | undefined;

  constructor(
    private readonly id: number,
    private readonly operation: Operation,
  ) {}

  async run(): Promise<void> {
    let bytes = 0;
    const heartbeat = setInterval(() => {
      // Without a request, the client is either running `tar` or waiting to retry.
      const isPacking = this.openRequests === 0 && !this.failure;
      if (isPacking || this.bytes > bytes) tell({ kind: 'progress', id: this.id });
      bytes = this.bytes;
    }, HEARTBEAT_MS);
    const key = await current
      .run(this, () => this.perform())
      .catch((error: unknown) => void this.complain(messageOf(error)));
    clearInterval(heartbeat);
    this.end(this.judge(key));
  }

  /** Reports the outcome. The client cannot be stopped, but gets no further request out. */
  end(ending: Ending): void {
    if (transfers.delete(this.id)) tell({ id: this.id, ...ending });
    if (ending.kind !== 'done') for (const request of this.requests.keys()) request.destroy();
  }

  complain(text: string): void {
    // A URL's query may be a signature.
    this.complaint ??= text.replace(/\?\S+/g, '').split('\n')[0];
  }

  follow(request: http.ClientRequest): void {
    this.hasPacked.resolve();
    if (!transfers.has(this.id)) return void request.destroy();
    this.openRequests++;
    let moved = (): number => 0;
    this.requests.set(request, () => moved());
    request.once('socket', (socket) => {
      const total = (): number => socket.bytesRead + (socket.bytesWritten || 0);
      const start = total();
      moved = () => total() - start;
    });
    request.once('close', () => {
      const final = moved();
      moved = () => final;
      this.openRequests--;
    });
    request.once('error', (error) =>
      this.fail(`it could not be reached (${codeOf(error) ?? 'no answer'})`),
    );
    request.once('response', (response) => {
      const { statusCode = 0 } = response;
      if (statusCode >= 400) this.fail(describeStatus(statusCode), statusCode);
      else this.failure = undefined;
    });
  }

  private get bytes(): number {
    return sum(this.requests.values(), (moved) => moved());
  }

  private fail(problem: string, status?: number): void {
    this.failure = { status, problem };
    if (status !== undefined && status < 500) return;
    // The client retries after seconds. At the first request, starting over is quicker.
    if (this.requests.size === 1) this.end({ kind: 'outage', problem });
    else tell({ kind: 'fault', id: this.id, problem });
  }

  private judge(key: string | undefined): Ending {
    const { complaint, failure, operation } = this;
    const status = failure?.status;
    const isUpload = operation.kind === 'upload';
    if (complaint?.includes(CACHE_WRITE_DENIED_PREFIX))
      return { kind: 'done', bytes: 0, isDenied: true };
    // Version 1 of the client returns an id also for an upload that failed after its reservation.
    if (key !== undefined && !complaint) return { kind: 'done', key, bytes: this.bytes };
    // A miss, or a key that is taken.
    if (status === 409 || (!complaint && !failure)) return { kind: 'done', bytes: 0 };
    const problem = failure?.problem ?? shorten(complaint ?? '', 200);
    if (failure && (status ?? 500) >= 500) return { kind: 'outage', problem };
    if (!isUpload && this.requests.size > 1 && (status ?? 404) === 404) {
      return { kind: 'bad entry', problem: 'a download broke off or was damaged' };
    }
    return {
      kind: isUpload && (status === 400 || status === 413) ? 'bad entry' : 'failed',
      problem,
    };
  }

  private async perform(): Promise<string | undefined> {
    const { operation } = this;
    const { shelf } = operation;
    if (operation.kind === 'upload') return this.upload(shelf, operation.key, operation.file);
    const [first = '', ...others] = operation.prefixes;
    const options = { lookupOnly: operation.kind === 'look' };
    const key = await restoreCache([`${shelf}/*`], first, others, options, ACROSS_SYSTEMS);
    const isAsked = operation.prefixes.some((prefix) => key?.startsWith(prefix));
    if (key === undefined || !isAsked || !/^[\w-]+$/.test(key)) return undefined;
    if (operation.kind === 'look') return key;
    const item = path.join(shelf, key);
    if (!(await fs.lstat(item)).isFile()) throw new Error('the archive holds no file');
    moveTemporary(item, operation.file);
    return key;
  }

  /** Has the shelf to itself until the archive is made, which is before the first request. */
  private async upload(shelf: string, key: string, file: string): Promise<string | undefined> {
    const locked = remember(shelfLocks, shelf, () => limiter(1));
    const [saving] = await locked(async () => {
      await fs.rm(shelf, { recursive: true, force: true });
      await fs.mkdir(shelf);
      // Not a link: `tar` fails if another name of the file is touched or removed meanwhile.
      await fs.copyFile(file, path.join(shelf, key), fs.constants.COPYFILE_FICLONE);
      const saving = saveCache([`${shelf}/*`], key, {}, ACROSS_SYSTEMS);
      await Promise.race([saving, this.hasPacked.promise]);
      removeQuietly(path.join(shelf, key));
      return [saving] as const;
    });
    return (await saving) === -1 ? undefined : key;
  }
}
