import type { Origin } from './finding.js';

/** A line of a log, without its colours and its prefix. */
export interface LogLine {
  text: string;
  /** Counted from 1 over the whole log. */
  number: number;
  origin: Origin;
}

const END = { lines: 2000, characters: 2 ** 19 };
const EARLIER = { lines: 2000, characters: 2 ** 19, before: 8, after: 24 };
const TROUBLE = /rror|ERROR|[Ff]ail|FAIL|xception|ssert|not ok/;
const POSITION = /[\w"'][:(]\d|\bline \d|^\s*\d+:\d/;

/** The part of a log that is kept for a closer look: its end, and its first troubled passages. */
export class Transcript {
  private readonly earlier: LogLine[] = [];
  private earlierCharacters = 0;
  private previous: LogLine[] = [];
  private latest: LogLine[] = [];
  private latestCharacters = 0;

  /** @param length that of the whole line, which a part of it keeps in memory */
  add(line: LogLine, length: number): void {
    this.latestCharacters += length;
    if (this.latest.push(line) < END.lines && this.latestCharacters < END.characters) return;
    this.keepPassages(this.previous);
    [this.previous, this.latest, this.latestCharacters] = [this.latest, [], 0];
  }

  lines(): LogLine[] {
    return [...this.earlier, ...this.previous, ...this.latest];
  }

  private keepPassages(lines: LogLine[]): void {
    let keptUpTo = 0;
    for (const [index, { text }] of lines.entries()) {
      if (this.earlier.length >= EARLIER.lines || this.earlierCharacters >= EARLIER.characters)
        return;
      if (index < keptUpTo || !TROUBLE.test(text)) continue;
      const passage = lines.slice(
        Math.max(keptUpTo, index - EARLIER.before),
        index + EARLIER.after,
      );
      keptUpTo = index + EARLIER.after;
      if (!passage.some((line) => POSITION.test(line.text))) continue;
      for (const line of passage) {
        // A copy, as a slice would keep the whole chunk of output that it came from.
        this.earlier.push({ ...line, text: Buffer.from(line.text).toString() });
        this.earlierCharacters += line.text.length;
      }
    }
  }
}
