import { limits } from '../support/limits.js';
import type { Context } from './context.js';

const MASK = /^[ \t]*(?:::add-mask::|##\[add-mask\])(.*?)\r?\n/gim;

/** Turns output into whole lines of bounded length, and takes `::add-mask::` commands out of it. */
export class Lines {
  private partial = '';

  /** @param onLines gets lines that end in `\n`, and whether that last `\n` is ours, cutting a line */
  constructor(
    private readonly context: Pick<Context, 'secrets' | 'report'>,
    private readonly onLines: (text: string, isCut: boolean) => void,
  ) {}

  push(chunk: string): void {
    let text = this.partial + chunk;
    while (text.length > 0) {
      const end = text.lastIndexOf('\n', limits.outputLineLength) + 1;
      if (end === 0 && text.length <= limits.outputLineLength) break;
      const isInPair = /[\uD800-\uDBFF]/.test(text.charAt(limits.outputLineLength - 1));
      const length = end || limits.outputLineLength - (isInPair ? 1 : 0);
      this.pass(text.slice(0, length) + (end ? '' : '\n'), end === 0);
      text = text.slice(length);
    }
    this.partial = text;
  }

  /** Ends a line that has been left open. */
  flush(): void {
    if (this.partial !== '') this.push('\n');
  }

  private pass(text: string, isCut: boolean): void {
    let start = 0;
    for (const { 0: line, 1: escaped = '', index } of /add-mask/i.test(text)
      ? text.matchAll(MASK)
      : []) {
      const value = escaped.replace(/%(25|0D|0A)/g, decodeURIComponent);
      if (value.trim() !== '') {
        this.context.secrets.add(value);
        this.context.report({ event: 'secret', value });
      }
      if (index > start) this.onLines(text.slice(start, index), false);
      start = index + line.length;
    }
    if (start < text.length) this.onLines(text.slice(start), isCut);
  }
}

/** Passes bytes on as they are, but for `::add-mask::` commands. Lines stay whole, for redaction. */
export class ByteLines {
  private partial = '';

  constructor(private readonly onBytes: (bytes: Buffer) => void) {}

  push(bytes: Buffer): void {
    // Latin-1 has one character for each byte.
    const text = this.partial + bytes.toString('latin1');
    const isLong = text.length > limits.outputLineLength;
    const end = text.lastIndexOf('\n') + 1 || (isLong ? text.length : 0);
    this.partial = text.slice(end);
    this.pass(text.slice(0, end));
  }

  flush(): void {
    if (`${this.partial}\n`.search(MASK) < 0) this.pass(this.partial);
    this.partial = '';
  }

  private pass(text: string): void {
    const kept = /add-mask/i.test(text) ? text.replace(MASK, '') : text;
    if (kept !== '') this.onBytes(Buffer.from(kept, 'latin1'));
  }
}
