/** Makes the files of a block. That is most of a large tree's restore, so a second thread takes some. */

import fs from 'node:fs';
import type { MessagePort, Worker } from 'node:worker_threads';
import { digestOf } from '../../files/digest.js';
import type { Stamp } from '../../files/stamp.js';
import { deferred, type Deferred } from '../../support/async.js';
import { inFolder, removeQuietly, writeFromSync } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { BadEntry } from './manifest.js';

/** One block to work on, and one to start on next. */
const QUEUE_LENGTH = 2;

/** A file of an entry, and where it is to be made. */
export interface NewFile {
  path: string;
  place: string;
  mode: number;
  digest: string;
  /** Its time, in seconds since 1970. */
  time: number;
}

export interface Batch {
  bytes: Uint8Array;
  /** Each with its range of the bytes. */
  files: (NewFile & { start: number; end: number })[];
}

export function verify({ path, digest }: NewFile, actual: string): void {
  if (actual !== digest) throw new BadEntry(`${path} is damaged in it`);
}

export function create({ place, mode }: NewFile): number {
  return inFolder(place, () => fs.openSync(place, 'wx', mode | 0o600));
}

export function finish({ mode, time }: NewFile, fd: number): Stamp {
  attempt(() => fs.futimesSync(fd, time, time));
  let stats = fs.fstatSync(fd);
  if ((stats.mode & 0o777) !== mode) {
    fs.fchmodSync(fd, mode);
    stats = fs.fstatSync(fd);
  }
  const { size, mtimeMs, ctimeMs, ino } = stats;
  return { size, mtimeMs, ctimeMs, ino };
}

export function unpack({ bytes, files }: Batch): Stamp[] {
  return files.map((file) => {
    const content = bytes.subarray(file.start, file.end);
    verify(file, digestOf(content));
    const fd = create(file);
    try {
      writeFromSync(content, fd, 0);
      return finish(file, fd);
    } finally {
      fs.closeSync(fd);
    }
  });
}

/** The second thread's part. At an error it ends, and leaves its work to the first. */
export function serve(port: MessagePort | null): void {
  port?.on('message', (batch: Batch) => port.postMessage(unpack(batch)));
}

export class SecondThread {
  private readonly queue: Deferred<Stamp[] | undefined>[] = [];
  private hasEnded = false;

  private constructor(private readonly worker: Worker) {
    worker.on('message', (stamps: Stamp[]) => this.queue.shift()?.resolve(stamps));
    worker.on('error', () => {});
    worker.on('exit', () => {
      this.hasEnded = true;
      for (const each of this.queue.splice(0)) each.resolve(undefined);
    });
  }

  /** @param file the path of `unpacker.js` */
  static async start(file: string): Promise<SecondThread | undefined> {
    const { Worker } = await import('node:worker_threads');
    // With little room for new objects, it frees each block soon.
    const resourceLimits = { maxYoungGenerationSizeMb: 3 };
    const options = { env: {}, execArgv: [], stdout: true, stderr: true, resourceLimits };
    return attempt(() => new SecondThread(new Worker(file, options)));
  }

  /** Unpacks on this thread where the other is busy, or has failed. */
  async unpack(batch: Batch): Promise<Stamp[]> {
    if (this.hasEnded || this.queue.length >= QUEUE_LENGTH) return unpack(batch);
    const reply = deferred<Stamp[] | undefined>();
    const bytes = new Uint8Array(batch.bytes);
    this.queue.push(reply);
    this.worker.postMessage({ ...batch, bytes }, [bytes.buffer]);
    const stamps = await reply.promise;
    if (!stamps) for (const { place } of batch.files) removeQuietly(place);
    return stamps ?? unpack(batch);
  }

  close(): void {
    void this.worker.terminate();
  }
}
