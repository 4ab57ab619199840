/**
 * The named pipes between run bodies and quake. Output must not go to a regular file, which a
 * program truncates when it opens `/dev/stderr`.
 */

import { execFileSync, spawn } from 'node:child_process';
import { closeSync, constants, existsSync, openSync, readSync } from 'node:fs';
import { createServer, Socket } from 'node:net';
import path from 'node:path';
import { sleep } from '../support/async.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';

/** The bytes are valid only during the call. */
export type OnBytes = (bytes: Buffer) => void;

export interface Pipe {
  readonly path: string;
  onBytes: OnBytes;
  /** Passes on what has been written so far, and says whether every writer has closed the pipe. */
  drain(): boolean | Promise<boolean>;
  close(): void;
}

const FIFOS_AT_A_TIME = 4;
/** More than a pipe holds, so that only a writer that is still at work can use it up. */
const READS_PER_DRAIN = 32;
const READ = constants.O_RDONLY | constants.O_NONBLOCK;
const buffer = Buffer.allocUnsafe(2 ** 16);
const discard = (): void => {};

/** The paths of some FIFOs. Nushell makes the first few along with its request pipe. */
export function fifoPaths(scratch: string, first = 0): string[] {
  return Array.from({ length: FIFOS_AT_A_TIME }, (_, index) =>
    path.join(scratch, `pipe-${first + index}`),
  );
}

/** Lends pipes to bodies. They are used again, as making a FIFO takes a process. */
export class Pipes {
  private readonly idle: Pipe[] = [];
  /** Those that an ended body's processes may still write to. */
  private held: Pipe[] = [];
  private readonly all: Pipe[] = [];

  constructor(private readonly scratch: string) {}

  take(onBytes: OnBytes = discard): Pipe {
    const pipe = this.idle.pop() ?? this.make();
    pipe.onBytes = onBytes;
    return pipe;
  }

  /** Takes a pipe back after waiting a while for its writers. Says whether they had all gone. */
  async giveBack(pipe: Pipe, shouldWait: (waitedMs: number) => boolean): Promise<boolean> {
    const start = performance.now();
    let isFree = await pipe.drain();
    for (let pauseMs = 1; !isFree && shouldWait(performance.now() - start); pauseMs++) {
      await sleep(Math.min(pauseMs, 20));
      isFree = await pipe.drain();
    }
    pipe.onBytes = discard;
    (isFree ? this.idle : this.held).push(pipe);
    return isFree;
  }

  close(): void {
    for (const pipe of this.held.splice(0)) if (pipe instanceof Fifo) pipe.outliveUs();
    for (const pipe of this.all.splice(0)) pipe.close();
  }

  private make(): Pipe {
    const isFree = (pipe: Pipe): boolean => pipe.drain() === true;
    const freed = this.held.find(isFree);
    this.held = this.held.filter((pipe) => pipe !== freed);
    if (freed) return freed;

    const paths = fifoPaths(this.scratch, this.all.length);
    const [file = ''] = paths;
    if (platform.isPosix && !existsSync(file))
      execFileSync('mkfifo', paths, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
    const pipe = platform.isPosix ? new Fifo(file) : new WindowsPipe(file);
    this.all.push(pipe);
    return pipe;
  }
}

class Fifo implements Pipe {
  onBytes: OnBytes = discard;
  private readonly reader: number;
  private readonly socket: Socket;
  /** While we hold the writing end too, no reader sees the end of the file. */
  private writer: number;

  constructor(readonly path: string) {
    this.reader = openSync(path, READ);
    this.writer = openSync(path, constants.O_WRONLY);
    const callback = (length: number): void => this.onBytes(buffer.subarray(0, length));
    // With `onread` the socket holds nothing back, so `drain` can read past it and keep the order.
    const options = { fd: this.reader, writable: false, onread: { buffer, callback } };
    this.socket = new Socket(options).on('error', discard).unref();
  }

  drain(): boolean {
    closeSync(this.writer);
    try {
      for (let reads = 0; reads < READS_PER_DRAIN; reads++) {
        // An empty pipe that still has a writer gives EAGAIN.
        const length = attempt(() => readSync(this.reader, buffer));
        if (!length) return length === 0;
        this.onBytes(buffer.subarray(0, length));
      }
      return false;
    } finally {
      this.writer = openSync(this.path, constants.O_WRONLY);
    }
  }

  /** Leaves a reader behind for a daemon, which SIGPIPE would kill at its next line of output. */
  outliveUs(): void {
    if (this.drain()) return;
    const reader = openSync(this.path, READ);
    spawn('cat', { cwd: '/', detached: true, stdio: [reader, 'ignore', 'ignore'] })
      .on('error', discard)
      .unref();
    closeSync(reader);
  }

  close(): void {
    this.socket.destroy();
    closeSync(this.writer);
  }
}

/** On Windows, each opening of a named pipe is a connection of its own. */
class WindowsPipe implements Pipe {
  readonly path: string;
  onBytes: OnBytes = discard;
  private readonly writers = new Set<Socket>();
  private readonly server = createServer((socket) => {
    this.writers.add(socket.unref());
    socket.on('data', (bytes: Buffer) => this.onBytes(bytes)).on('error', discard);
    socket.on('close', () => this.writers.delete(socket));
  });

  constructor(file: string) {
    this.path = `\\\\.\\pipe\\${path.basename(path.dirname(file))}-${path.basename(file)}`;
    this.server.listen(this.path).unref();
  }

  /** A connection's last bytes can arrive after the message that its body has ended. */
  async drain(): Promise<boolean> {
    for (let tries = 0; tries === 0 || (tries < 50 && this.writers.size > 0); tries++)
      await sleep(1);
    return this.writers.size === 0;
  }

  close(): void {
    this.server.close();
    for (const socket of this.writers) socket.destroy();
  }
}
