import { shorten } from '../support/words.js';
import { MESSAGE_LIMIT, type Finding } from './finding.js';

const TITLE_LIMIT = 255;

/** Each kind has room of its own, so that a flood of one cannot push out another. */
const ROOM = { error: 100, warning: 40, notice: 20, guessed: 20 };

/** Guesses are often noise and a failure tends to come last, so the latest are kept as well. */
const LATE_GUESSES = 20;

/** Keeps at most 200 distinct findings, in order of arrival. */
export class FindingStore {
  // As JSON, findings compare by value and hold no slices that would keep whole log chunks alive.
  private readonly kept = new Map<string, number>();
  private readonly lateGuesses: string[] = [];
  private readonly room = { ...ROOM };

  add(finding: Finding, logLine: number): void {
    const kind = finding.guessed ? 'guessed' : finding.severity;
    if (this.room[kind] === 0 && kind !== 'guessed') return;
    const text = JSON.stringify({
      ...finding,
      message: shorten(finding.message.trim(), MESSAGE_LIMIT),
      title: finding.title ? shorten(finding.title, TITLE_LIMIT) : undefined,
    });
    if (this.kept.has(text)) {
      // Of a guess, it is the last occurrence that may have ended the program.
      if (finding.guessed) this.kept.set(text, logLine);
      return;
    }
    this.kept.set(text, logLine);
    if (this.room[kind] > 0) {
      this.room[kind]--;
    } else if (this.lateGuesses.push(text) > LATE_GUESSES) {
      this.kept.delete(this.lateGuesses.shift() ?? '');
    }
  }

  list(): Finding[] {
    return [...this.kept].map(([text, logLine]) => ({ ...(JSON.parse(text) as Finding), logLine }));
  }
}
