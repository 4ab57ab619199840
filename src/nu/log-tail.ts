import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { breathe } from '../support/async.js';

const POLL_MS = 25;
const chunk = Buffer.allocUnsafe(2 ** 16);

/** Follows a file that a task writes to. The file takes any amount, so a task never waits for us. */
export class LogTail {
  private readonly decoder = new StringDecoder('utf8');
  private readonly fd: number;
  private readonly timer: NodeJS.Timeout;
  private reading: Promise<void> | undefined;
  private position = 0;

  constructor(
    file: string,
    private readonly onText: (text: string) => void,
  ) {
    this.fd = openSync(file, 'w+', 0o600);
    this.timer = setInterval(() => {
      this.reading ??= this.readAll().finally(() => (this.reading = undefined));
    }, POLL_MS);
  }

  /** Reads what is left. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.reading;
    await this.readAll();
    closeSync(this.fd);
    const rest = this.decoder.end();
    if (rest !== '') this.onText(rest);
  }

  /** Stops at the size that the file had at the start, as its writer may never stop. */
  private async readAll(): Promise<void> {
    const { size } = fstatSync(this.fd);
    for (let reads = 1; this.position < size; reads++) {
      const length = readSync(this.fd, chunk, 0, chunk.length, this.position);
      if (length === 0) return;
      this.position += length;
      this.onText(this.decoder.write(chunk.subarray(0, length)));
      if (reads % 8 === 0) await breathe();
    }
  }
}
