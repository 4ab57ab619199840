import { stripAnsi } from './ansi.js';
import { FindingStore } from './finding-store.js';
import { MESSAGE_LIMIT, type Finding, type Origin } from './finding.js';
import { DONE, type Log, type Parser, type Reading } from './parser.js';
import { PARSERS } from './parsers/index.js';
import { parseWorkflowCommand } from './parsers/workflow-command.js';
import { Prefixes } from './prefixes.js';
import { Transcript, type LogLine } from './transcript.js';

/** What is known of a log before the disk is consulted. */
export interface Findings {
  /** What the parsers found: at most 200 distinct problems. */
  parsed: Finding[];
  /** The lines that were kept for the general reader. */
  lines: LogLine[];
}

const RECENT_LINES = 48;
const MOST_STREAMS = 64;

/** An ordinary line costs one test of this pattern, not a call to each parser. */
const ANY_OPENING = new RegExp(
  `^(?:${PARSERS.map(({ opening }) => opening.source.slice(1)).join('|')})`,
);

/** Reads one task's output as it comes, in bounded memory and linear time. */
export class DiagnosticReader {
  private readonly store = new FindingStore();
  private readonly transcript = new Transcript();
  private readonly prefixes = new Prefixes();
  private readonly unprefixed = this.newStream({});
  /** By prefix, oldest first. */
  private readonly streams = new Map<string, Stream>();
  private lineCount = 0;

  /** Takes the next line, without its line feed. */
  push(line: string): void {
    this.lineCount++;
    const visible = visibleText(line);
    const prefixed = this.prefixes.split(visible);
    const stream = prefixed ? this.streamOf(prefixed.id, prefixed.name) : this.unprefixed;
    const whole = prefixed?.text ?? visible;
    // A command counts wherever it stands, also in the middle of another tool's report.
    const command = parseWorkflowCommand(whole);
    if (command !== undefined) return stream.report(command);
    const text = whole.slice(0, MESSAGE_LIMIT);
    stream.push(text);
    this.transcript.add({ text, number: this.lineCount, origin: stream.origin }, line.length);
  }

  /** Ends the log. */
  finish(): Findings {
    for (const stream of [this.unprefixed, ...this.streams.values()]) stream.finish();
    return { parsed: this.store.list(), lines: this.transcript.lines() };
  }

  private streamOf(id: string, prefix: string): Stream {
    const known = this.streams.get(id);
    if (known) return known;
    for (const [oldest, stream] of this.streams) {
      if (this.streams.size < MOST_STREAMS) break;
      stream.finish();
      this.streams.delete(oldest);
    }
    const stream = this.newStream({ prefix });
    this.streams.set(id, stream);
    return stream;
  }

  private newStream(origin: Origin): Stream {
    return new Stream(origin, (finding) => this.store.add(finding, this.lineCount));
  }
}

/** The lines with one prefix, which parsers follow however they are mixed with others. */
class Stream implements Log {
  /** Oldest first, and at most one for each parser. */
  private readonly open: { parser: Parser; reading: Reading }[] = [];
  private readonly unclaimed: string[] = [];

  constructor(
    public origin: Origin,
    private readonly onFinding: (finding: Finding) => void,
  ) {}

  readonly recent = (): string[] => this.unclaimed.slice(-RECENT_LINES);
  readonly report = (finding: Finding): void => this.onFinding({ ...this.origin, ...finding });
  readonly move = (change: Origin): void => void (this.origin = { ...this.origin, ...change });

  push(line: string): void {
    if (this.continueReading(line) || this.startReading(line)) {
      this.unclaimed.length = 0;
    } else if (this.unclaimed.push(line) === 2 * RECENT_LINES) {
      this.unclaimed.splice(0, RECENT_LINES);
    }
  }

  finish(): void {
    while (this.open.length > 0) this.close(this.open.length - 1);
  }

  private continueReading(line: string): boolean {
    for (let index = this.open.length - 1; index >= 0; index--) {
      const verdict = this.open[index]?.reading.read(line);
      if (verdict === 'take') return true;
      if (verdict === 'stop') this.close(index);
    }
    return false;
  }

  private startReading(line: string): boolean {
    if (!ANY_OPENING.test(line)) return false;
    for (const parser of PARSERS) {
      const match = parser.opening.exec(line);
      const reading = match && parser.open(match, this);
      if (!reading) continue;
      const earlier = this.open.findIndex((entry) => entry.parser === parser);
      if (earlier >= 0) this.close(earlier);
      if (reading !== DONE) this.open.push({ parser, reading });
      return true;
    }
    return false;
  }

  private close(index: number): void {
    this.open.splice(index, 1)[0]?.reading.close?.();
  }
}

/** What a terminal would show: a carriage return lets a line overwrite a progress bar. */
function visibleText(line: string): string {
  const text = stripAnsi(line).trimEnd();
  return text.includes('\r') ? text.slice(text.lastIndexOf('\r') + 1) : text;
}
