/**
 * The way by which requests reach Nushell. It cannot be stdin: every program that the script
 * starts inherits that, and would read them.
 */

import { constants, openSync } from 'node:fs';
import { createServer, Socket } from 'node:net';
import path from 'node:path';
import { PassThrough, type Writable } from 'node:stream';
import { quote } from '../script/strings.js';
import { platform } from '../support/platform.js';

export interface RequestPipe {
  /** A named pipe that Nushell must make when the script has loaded. */
  fifo?: string;
  /** The Nushell code that gives the stream of requests. */
  reader: string;
  /** Call it once the script has loaded. Destroying the stream ends Nushell's input. */
  open: () => Writable;
}

export function fifoPipe(scratch: string): RequestPipe {
  const fifo = path.join(scratch, 'requests');
  // Opened for reading too, so that opening does not wait for Nushell.
  const open = (): Writable =>
    new Socket({ fd: openSync(fifo, constants.O_RDWR), readable: false });
  return { fifo, reader: `open --raw ${quote(fifo)}`, open };
}

/** For Windows, which has no `mkfifo`: Nushell starts a Node that copies a socket to its stdout. */
export function relayedPipe(scratch: string): RequestPipe {
  const address = platform.isWindows
    ? `\\\\.\\pipe\\${path.basename(scratch)}`
    : path.join(scratch, 'requests');
  const copy = 'net.connect(process.argv[1]).pipe(process.stdout)';
  const words = [process.execPath, '-e', copy, address].map(quote).join(' ');
  // The relay may connect before we have heard that the script has loaded.
  const requests = new PassThrough();
  const server = createServer((socket) => {
    server.close();
    requests.pipe(socket.on('error', () => {}));
    if (requests.destroyed) socket.destroy();
    else requests.on('close', () => socket.destroy());
  });
  server.listen(address).unref();
  return { reader: `NODE_OPTIONS='' run-external ${words}`, open: () => requests };
}
