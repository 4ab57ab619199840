import { stripAnsi } from './ansi.js';
import { FindingStore } from './finding-store.js';
import { MESSAGE_LIMIT, type Finding } from './finding.js';
import { DONE, type Log, type Parser, type Reading } from './parser.js';
import { PARSERS } from './parsers/index.js';
import { parseWorkflowCommand } from './parsers/workflow-command.js';

export type { Finding } from './finding.js';
export type Findings = Finding[];

const RECENT_LINES = 48;

/** An ordinary line costs one test of this pattern, not a call to each parser. */
const ANY_OPENING = new RegExp(
  `^(?:${PARSERS.map(({ opening }) => opening.source.slice(1)).join('|')})`,
);

/** Finds the problems in one task's output, in bounded memory and linear time. */
export class DiagnosticReader {
  private readonly store = new FindingStore();
  /** Oldest first, and at most one for each parser. */
  private readonly open: { parser: Parser; reading: Reading }[] = [];
  private readonly unclaimed: string[] = [];
  private readonly log: Log = {
    directories: [],
    recent: () => this.unclaimed.slice(-RECENT_LINES),
    report: (finding) => {
      const { directories } = this.log;
      this.store.add(
        directories.length === 0 || finding.directories ? finding : { ...finding, directories },
      );
    },
  };

  /** Takes the next line, without its line feed. */
  push(line: string): void {
    const text = visibleText(line);
    // A command counts wherever it stands, also in the middle of another tool's report.
    const command = parseWorkflowCommand(text);
    if (command !== undefined) {
      this.log.report(command);
      return;
    }
    const start = text.slice(0, MESSAGE_LIMIT);
    if (this.continueReading(start) || this.startReading(start)) {
      this.unclaimed.length = 0;
    } else if (this.unclaimed.push(start) === 2 * RECENT_LINES) {
      this.unclaimed.splice(0, RECENT_LINES);
    }
  }

  /** Ends the log and returns at most 200 distinct findings. */
  finish(): Finding[] {
    while (this.open.length > 0) this.close(this.open.length - 1);
    return this.store.list();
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
      const reading = match && parser.open(match, this.log);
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
