/**
 * The process's two output streams. Writes block instead of queueing, so a slow reader costs time
 * and never memory. Both share one batch, which keeps their order where they meet again.
 */

import fs from 'node:fs';
import { isatty } from 'node:tty';
import { once } from '../support/collections.js';
import { codeOf } from '../support/fault.js';

export interface Sink {
  /** The text goes out within a few milliseconds, or when the process exits. */
  write(text: string): void;
  writeBytes(bytes: Buffer): void;
  /** Writes what either stream has waiting, as is needed before another process takes over. */
  flush(): void;
  readonly isTerminal: boolean;
  readonly columns: number;
}

const BATCH_LENGTH = 64 * 2 ** 10;
const BATCH_MS = 15;
const USUAL_COLUMNS = 80;
const LONGEST_PAUSE_MS = 20;

let batch = '';
let sendBatch: ((text: string) => void) | undefined;
let isFlushDue = false;
let isExiting = false;

function flush(): void {
  const text = batch;
  batch = '';
  if (text !== '') sendBatch?.(text);
}

const flushOnExit = once(() =>
  process.on('exit', () => {
    isExiting = true;
    flush();
  }),
);

function flushSoon(): void {
  if (isFlushDue) return;
  isFlushDue = true;
  flushOnExit();
  setTimeout(() => {
    isFlushDue = false;
    flush();
  }, BATCH_MS).unref();
}

/** Returns false if the stream takes no more, as when its reader has gone. */
function writeFully(descriptor: number, bytes: Buffer): boolean {
  let pauseMs = 0.1;
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset += fs.writeSync(descriptor, bytes, offset);
      pauseMs = 0.1;
    } catch (error) {
      // Any process that shares a pipe can make it non-blocking.
      if (codeOf(error) !== 'EAGAIN') return false;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
      pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS);
    }
  }
  return true;
}

function sink(descriptor: number, stream: () => NodeJS.WriteStream): Sink {
  // Node's stream blocks on a terminal, follows its size, and speaks to the Windows console.
  const terminal = once(() => (isatty(descriptor) ? stream().on('error', () => {}) : undefined));
  let isOpen = true;
  const send = (text: string): void => {
    if (terminal()) terminal()?.write(text);
    else isOpen &&= writeFully(descriptor, Buffer.from(text));
  };
  return {
    write(text) {
      if (sendBatch !== send) flush();
      sendBatch = send;
      batch += text;
      if (isExiting || batch.length >= BATCH_LENGTH) flush();
      else flushSoon();
    },
    writeBytes(bytes) {
      flush();
      if (terminal()) terminal()?.write(bytes);
      else isOpen &&= writeFully(descriptor, bytes);
    },
    flush,
    get isTerminal() {
      return terminal() !== undefined;
    },
    get columns() {
      return terminal()?.columns || USUAL_COLUMNS;
    },
  };
}

export const standardOutput = sink(1, () => process.stdout);
export const standardError = sink(2, () => process.stderr);
