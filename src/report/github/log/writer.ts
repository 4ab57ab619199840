import type { Secrets } from '../../../support/secrets.js';
import type { Sink } from '../../output.js';
import { command, defuse } from '../commands.js';
import { Spool } from './spool.js';

/** Puts text in the log in unbroken pieces: while one task streams, all else waits for its end. */
export class LogWriter {
  /** When the log last showed a sign of life. */
  wroteAt = performance.now();
  /** While this is set, it gets our own lines, and nothing is folded. */
  aside: Sink | undefined;
  private stream: { task: string; isFolded: boolean } | undefined;
  private waiting: (string | Spool)[] = [];

  constructor(
    private readonly sink: Sink,
    readonly secrets: Secrets,
  ) {}

  get streaming(): string | undefined {
    return this.stream?.task;
  }

  /** The runner masks secrets in output itself, but would miss one that defusing has changed. */
  harmless(output: string): string {
    return defuse(output) === output ? output : defuse(this.secrets.redact(output));
  }

  /** Writes text that is already harmless, without waiting. */
  writeNow(text: string, sink = this.sink): void {
    this.wroteAt = performance.now();
    sink.write(text);
  }

  say(line: string): void {
    if (this.aside) this.interject(line);
    else this.put(`${this.ownText(line)}\n`);
  }

  /** Writes a line even in the midst of a stream. */
  interject(line: string): void {
    this.writeNow(`${this.ownText(line)}\n`, this.aside);
  }

  /** Writes a log under a title, which alone is shown if the log is empty. */
  fold(title: string, log: Spool | undefined): void {
    if (!log || log.isEmpty) return this.say(title);
    if (this.aside) this.say(title);
    else this.put(command('group', this.ownText(title)));
    this.put(log);
    if (!this.aside) this.put(command('endgroup'));
  }

  put(piece: string | Spool): void {
    if (this.stream) this.waiting.push(piece);
    else if (piece instanceof Spool) piece.drain((text) => this.writeNow(text));
    else this.writeNow(piece);
  }

  beginStream(task: string, title: string, backlog: Spool, isFolded: boolean): void {
    if (isFolded) this.put(command('group', this.ownText(title)));
    else this.say(title);
    this.put(backlog);
    this.stream = { task, isFolded };
  }

  endStream(lastLine?: string): void {
    if (this.stream?.isFolded) this.writeNow(command('endgroup'));
    this.stream = undefined;
    if (lastLine !== undefined) this.say(lastLine);
    for (const piece of this.waiting.splice(0)) this.put(piece);
  }

  private ownText(text: string): string {
    return defuse(this.secrets.redact(text));
  }
}
