import fs from 'node:fs';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { inFolder, removeQuietly, uniqueName } from '../../../support/disk.js';
import { codeOf } from '../../../support/fault.js';

const MEMORY_LENGTH = 16 * 2 ** 10;
const CHUNK_BYTES = 32 * 2 ** 10;

/** Whole lines that wait for their turn in the log: a few in memory, any more in a file. */
export class Spool {
  private recent = '';
  private file: string | undefined;
  /** How much of the file holds whole lines. A write that failed may have left more. */
  private storedBytes = 0;
  private trouble: string | undefined;

  constructor(private readonly folder: string) {}

  get isEmpty(): boolean {
    return this.recent === '' && this.file === undefined;
  }

  add(text: string): void {
    if (this.recent.length > MEMORY_LENGTH) this.store();
    this.recent += text;
  }

  /** Hands over everything, in pieces that may end within a line, and forgets it. */
  drain(write: (text: string) => void): void {
    if (this.file !== undefined) {
      try {
        if (this.storedBytes > 0) this.read(this.file, write);
      } catch (error) {
        this.trouble = codeOf(error) ?? 'unreadable';
      }
      removeQuietly(this.file);
    }
    if (this.trouble)
      write(`\n… Some output is missing here: it could not be kept on disk (${this.trouble}).\n`);
    write(this.recent);
    [this.recent, this.file, this.storedBytes, this.trouble] = ['', undefined, 0, undefined];
  }

  /** On a full disk the middle of a log is lost, and the build goes on. */
  private store(): void {
    const file = (this.file ??= path.join(this.folder, `${uniqueName()}.log`));
    const text = this.recent;
    this.recent = '';
    if (this.trouble) return;
    try {
      inFolder(file, () => fs.appendFileSync(file, text, { mode: 0o600 }));
      this.storedBytes += Buffer.byteLength(text);
    } catch (error) {
      this.trouble = codeOf(error) ?? 'unwritable';
    }
  }

  private read(file: string, write: (text: string) => void): void {
    const descriptor = fs.openSync(file, 'r');
    try {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const decoder = new StringDecoder();
      for (let left = this.storedBytes; left > 0;) {
        const length = fs.readSync(descriptor, chunk, 0, Math.min(left, CHUNK_BYTES), null);
        if (length === 0) throw new Error('The file has been cut short.');
        write(decoder.write(chunk.subarray(0, length)));
        left -= length;
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }
}
