export type Severity = 'error' | 'warning' | 'notice';

/** A position in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

/** Something to tell the user. Its place, if it has one, names an existing file by absolute path. */
export interface Diagnostic {
  severity: Severity;
  message: string;
  title?: string;
  help?: string;
  place?: Place;
}
