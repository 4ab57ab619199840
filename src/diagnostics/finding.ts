import type { Place, Severity } from './diagnostic.js';

/** What the log says about where a tool was working. */
export interface Origin {
  /** The folders that the tool named. A parallel build can be in several at once. */
  directories?: string[];
  /** The import path of the Go package that was being built or tested. */
  goPackage?: string;
  /** The source of the Rust test program that was running. */
  testFile?: string;
  /** What stood before each line. It may name a folder or a package. */
  prefix?: string;
  /** The package script that was last announced. Nothing announces that one has ended. */
  script?: { package?: string; command?: string };
}

/** Equal for lines that are taken to come from one program. */
export function programOf({ prefix, script }: Origin): string {
  return `${prefix}\n${script?.package}`;
}

/** A problem as a tool printed it, before its paths have been checked against the disk. */
export interface Finding extends Origin {
  severity: Severity;
  message: string;
  title?: string;
  /** Candidates with their paths as printed, best first. For a stack trace, innermost first. */
  places: Place[];
  /** The tool did not say that this is a failure, so it means little in a task that passed. */
  guessed?: true;
  /** The format is so common that a test may have logged it. */
  mayBeLogged?: true;
  /** The task asked for this annotation with a workflow command. */
  explicit?: true;
  /** Present if this is a failed test. Its function and file are known for some tools. */
  test?: { name?: string; file?: string };
  /** The number of the log line at which it was complete. */
  logLine?: number;
}

/** GitHub cuts an annotation at this length. */
export const MESSAGE_LIMIT = 4096;

/** An exception that only passes on the failure of a program, whose own output says more. */
export const RELAYED = /^(?:Error: Command failed|subprocess\.CalledProcessError)/;

/** Adds a line to the message, unless the message is full. */
export function addLine(finding: Finding, line: string): void {
  if (finding.message.length >= MESSAGE_LIMIT) return;
  finding.message += finding.message === '' ? line : `\n${line}`;
}
