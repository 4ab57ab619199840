/**
 * `@actions/cache` gives one result for a miss and an outage, one for a lost race and a rate limit,
 * and no sign of progress. What it prints and the requests that it makes tell these apart.
 */

import { AsyncLocalStorage } from 'node:async_hooks';
import http from 'node:http';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import { sum } from '../../../support/collections.js';
import { codeOf } from '../../../support/fault.js';
import { shorten } from '../../../support/words.js';
import { describeStatus } from '../remote/status.js';

const COMPLAINT =
  /^(?:::(?:warning|error)::|::debug::Failed to reserve cache: |Failed to save: )(.*)/;
const ARCHIVE_SIZE = /^(?:::debug::File Size: |Cache Size: .*\()(\d+)/;

const current = new AsyncLocalStorage<Observation>();

/** What one call of the client has done so far. */
export class Observation {
  /** The client's first word that the call failed. */
  complaint: string | undefined;
  /** The status of the latest response, if it was an error. */
  refusal: number | undefined;
  archiveBytes = 0;
  /** Whether the client got as far as making or fetching an archive. */
  hasArchive = false;
  private networkError: string | undefined;
  private readonly meters = new Set<() => number>();
  private mostBytes = 0;
  private isWorkingLocally = true;

  constructor(private readonly onRetry: (problem: string) => void) {}

  during<T>(action: () => T): T {
    return current.run(this, action);
  }

  get problem(): string | undefined {
    if (this.refusal) return describeStatus(this.refusal);
    return this.networkError ? `it could not be reached (${this.networkError})` : this.complaint;
  }

  /** Whether it has got further since the last call. Repeating a failed request is no progress. */
  hasProgressed(): boolean {
    const before = this.mostBytes;
    const bytes = sum(this.meters, (meter) => meter());
    this.mostBytes = Math.max(before, bytes);
    return this.isWorkingLocally || this.mostBytes > before;
  }

  hear(line: string): void {
    if (line.startsWith('[command]')) this.isWorkingLocally = true;
    if (/^::debug::Archive path/i.test(line)) this.hasArchive = true;
    this.archiveBytes = Number(ARCHIVE_SIZE.exec(line)?.[1] ?? this.archiveBytes);
    const complaint = COMPLAINT.exec(line)?.[1]?.split('\n')[0];
    // A URL's query may be a signature.
    if (complaint) this.complaint ??= shorten(complaint.replace(/\?\S+/g, ''), 200);
  }

  follow(request: http.ClientRequest): void {
    this.isWorkingLocally = false;
    let moved = (): number => 0;
    const meter = (): number => moved();
    const fail = (): void => {
      this.meters.delete(meter);
      this.onRetry(this.problem ?? 'a request failed');
    };
    this.meters.add(meter);
    request.once('socket', (socket) => {
      const total = (): number => socket.bytesRead + (socket.bytesWritten || 0);
      const start = total();
      moved = () => total() - start;
      request.once('close', () => {
        const final = moved();
        moved = () => final;
      });
    });
    request.once('error', (error) => {
      this.networkError = codeOf(error);
      fail();
    });
    request.once('response', ({ statusCode = 0 }) => {
      this.networkError = undefined;
      this.refusal = statusCode >= 400 ? statusCode : undefined;
      if (this.refusal) fail();
    });
  }
}

/** Hands this process's output and requests to the observation during which they are made. */
export function observeProcess(onSecret: (value: string) => void): void {
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    for (const line of Buffer.from(chunk).toString().split(/\r?\n/)) {
      const text = line.replace(/%(25|0D|0A)/g, decodeURIComponent);
      if (text.startsWith('::add-mask::')) onSecret(text.slice('::add-mask::'.length));
      else current.getStore()?.hear(text);
    }
    return true;
  };
  for (const transport of [http, https]) {
    transport.request = new Proxy(transport.request, {
      apply(original, self, parameters) {
        const request = Reflect.apply(original, self, parameters) as http.ClientRequest;
        current.getStore()?.follow(request);
        return request;
      },
    });
  }
  syncBuiltinESMExports();
}
