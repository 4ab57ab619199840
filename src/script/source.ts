import type { Place } from '../diagnostics/diagnostic.js';
import { Fault } from '../support/fault.js';
import { limits } from '../support/limits.js';

/** A script file's text, with `\n` line ends and no byte-order mark. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  /** Reads bytes as an editor may have saved them. */
  static decode(file: string, bytes: Buffer): Source {
    if (bytes.length > limits.scriptBytes) {
      throw new Fault(`This script is larger than ${limits.scriptBytes / 2 ** 20} MiB.`, {
        place: { file },
        help: 'Keep data in a file of its own and `open` it, or define tasks in a loop.',
      });
    }
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding).decode(bytes);
    const source = new Source(file, text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n'));
    const hasOwnReplacementMark = encoding === 'utf-8' && bytes.includes('\uFFFD');
    const unreadable = source.text.search(hasOwnReplacementMark ? /\0/ : /[\0\uFFFD]/);
    if (unreadable >= 0) {
      throw source.fault(
        unreadable,
        'This file is not valid UTF-8.',
        'It may be in a legacy code page, such as Windows-1252. Save it as UTF-8.',
      );
    }
    return source;
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  place(start: number, end = start): Place {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1),
    ]);
    const line = lastAtOrBefore(starts, start, (offset) => offset);
    const lineStart = starts[line] ?? 0;
    const place: Place = { file: this.file, line: line + 1, column: start - lineStart + 1 };
    if (end > start && end < (starts[line + 1] ?? Infinity)) place.endColumn = end - lineStart;
    return place;
  }

  fault(at: number | Range, message: string, help?: string): Fault {
    const place = typeof at === 'number' ? this.place(at) : this.place(at.start, at.end);
    return new Fault(message, { place, help });
  }
}

export interface Range {
  start: number;
  end: number;
}

/** Binary search: the index of the last item that starts at or before the offset. */
export function lastAtOrBefore<T>(
  items: readonly T[],
  offset: number,
  startOf: (item: T) => number,
): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(items[middle] as T) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
