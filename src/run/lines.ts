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
