import { DiagnosticReader, type Findings } from '../diagnostics/reader.js';
import { limits } from '../support/limits.js';
import { keepHeapSmall } from '../support/memory.js';
import type { Secrets } from '../support/secrets.js';
import { tailOf } from '../support/words.js';

/** What is kept of a body's output, however much there is: its end, and the problems in it. */
export class TaskLog {
  private reader: DiagnosticReader | undefined;
  private readonly chunks: string[] = [];
  private length = 0;
  private hasLostStart = false;

  /** Takes what `Lines` gives. A line that was cut is kept whole, so that a secret in it is found. */
  add(text: string, isCut: boolean): void {
    const reader = (this.reader ??= new DiagnosticReader());
    for (const line of text.slice(0, -1).split('\n')) reader.push(line);
    const kept = isCut ? text.slice(0, -1) : text;
    this.chunks.push(kept);
    this.length += kept.length;
    if (this.length < 3 * limits.storedLogLength) return;
    const end = this.chunks
      .splice(0)
      .join('')
      .slice(-2 * limits.storedLogLength);
    this.chunks.push(end);
    this.length = end.length;
    this.hasLostStart = true;
    keepHeapSmall();
  }

  findings(): Findings | undefined {
    return this.reader?.finish();
  }

  text(secrets: Secrets): string {
    if (this.length === 0) return '';
    // What is left of a secret that lost its start would not be recognised.
    const whole = secrets
      .redactLog(this.chunks.join(''))
      .slice(this.hasLostStart ? limits.outputLineLength : 0);
    const end = tailOf(whole, limits.storedLogLength);
    const isShortened = this.hasLostStart || end.length < whole.length;
    return (
      (isShortened ? '[the start of this log was not kept]\n' : '') +
      end +
      (end.endsWith('\n') ? '' : '\n')
    );
  }
}
