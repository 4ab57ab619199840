import type { Finding, Origin } from './finding.js';

/** Recognises one tool's output. Lines come without colour or trailing white space. */
export interface Parser {
  /**
   * Matches the line at which the parser takes over. All openings are joined into one pattern that
   * every line must pass, so each starts with `^`, runs in linear time, and has no flags, named
   * groups or back-references.
   */
  opening: RegExp;
  /** Returns nothing to leave the line to the parsers that come later. */
  open(match: RegExpExecArray, log: Log): Reading | undefined;
}

/** Follows the lines after an opening. It must hold a bounded amount, however many there are. */
export interface Reading {
  /**
   * - `take`: the line is this tool's, and no other parser sees it.
   * - `pass`: it is not, but more of this tool's lines may come.
   * - `stop`: it is not, and the reading is over.
   */
  read(line: string): 'take' | 'pass' | 'stop';
  /** Called once: after `stop`, when the same parser opens again, or at the end of the log. */
  close?(): void;
}

/** What a parser can see of the log and do to it. */
export interface Log {
  report(finding: Finding): void;
  /** The last few dozen lines since a parser last took one, oldest first. */
  recent(): string[];
  /** Where the tool is working. A finding gets this, unless it says otherwise. */
  readonly origin: Origin;
  /** Changes the origin from the next line on. */
  move(change: Origin): void;
}

/** The reading of a diagnostic that is complete in its opening line. */
export const DONE: Reading = { read: () => 'stop' };
