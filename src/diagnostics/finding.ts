import type { Place, Severity } from './diagnostic.js';

/** A problem as a tool printed it, before its paths have been checked against the disk. */
export interface Finding {
  severity: Severity;
  message: string;
  title?: string;
  /** Candidates with their paths as printed, best first. */
  places: Place[];
  /** The tool did not say that this is a failure, so it means little in a task that passed. */
  guessed?: true;
  /** The task asked for this annotation with a workflow command. */
  explicit?: true;
  /** Where the tool said it was working. A parallel build can be in several folders at once. */
  directories?: string[];
  /** The import path of the Go package whose test printed a bare file name. */
  goPackage?: string;
}

/** GitHub cuts an annotation at this length. */
export const MESSAGE_LIMIT = 4096;

/** Adds a line to the message, unless the message is full. */
export function addLine(finding: Finding, line: string): void {
  if (finding.message.length >= MESSAGE_LIMIT) return;
  finding.message += finding.message === '' ? line : `\n${line}`;
}
