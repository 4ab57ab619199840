/** The messages between the runner and `prelude/`. JSON has `null` where a value is absent. */

import type { Argument, Operand, Value } from '../script/call-text.js';

/** Byte offsets into all the text that Nushell has parsed. */
export interface Span {
  start: number;
  end: number;
}

export interface LoadedFile extends Span {
  filename: string;
}

export interface ErrorDetails {
  msg: string;
  code: string | null;
  help: string | null;
  labels: { text: string; span: Span }[];
  inner: ErrorDetails[];
}

export interface Failure {
  details: ErrorDetails;
  exitCode: number | null;
}

/** A value's debug text, and the source of each closure in it. */
export interface Dump {
  raw: string;
  closures: string[];
}

export interface TaskMessage {
  handle: number;
  name: string;
  span: Span;
  /** The description and the parameters, as the JSON that the rewriter put there. */
  about: string | null;
  flags: {
    concurrent: boolean;
    service: boolean;
    incremental: boolean;
    auto: boolean;
    hermetic: boolean;
    noObserve: boolean;
    timeoutMs: number | null;
    retries: number | null;
    lock: string | null;
    ready: string | null;
  };
  hasDeclaration: boolean;
  hasRun: boolean;
  /** How many levels of `$task.dependencies` the run body may read, if it uses `$task`. */
  taskDepth: number | null;
}

export type Declaration =
  | { kind: 'depends'; task: string; args: (Argument | string)[]; span: Span }
  | { kind: 'sources' | 'produces'; patterns: string[]; span: Span }
  | { kind: 'fingerprint'; values: { name: string; dump: Dump }[] }
  | { kind: 'subtask'; task: TaskMessage };

interface LoadedMessage {
  kind: 'loaded';
  version: string;
  /** Whether Nushell can tell that a program failed in the middle of a pipeline. */
  pipefail: boolean;
  files: LoadedFile[];
  /** What the top level put in `$env` or hid, with its text if it is a string. */
  environment: { name: string; dump: Dump; text?: string | null }[];
  config: string | null;
}

export interface Loaded extends LoadedMessage {
  tasks: TaskMessage[];
}

export interface Job {
  id: number;
  pids: number[];
}

export type RunMessage =
  | { kind: 'finished'; run: number; failure: Failure | null; frozen: Job[] }
  | {
      kind: 'exit';
      run: number | null;
      code: number;
      span: Span;
      files: LoadedFile[];
      frozen: Job[];
    }
  | { kind: 'cd'; run: number; folder: string }
  /** The body has entered a `finally` block. */
  | { kind: 'cleanup'; run: number };

export type Message =
  | LoadedMessage
  | RunMessage
  | { kind: 'task'; task: TaskMessage }
  /** An answer follows only where the runner could get the same by itself. */
  | { kind: 'question' }
  | { kind: 'answer'; id: string; text: string }
  | { kind: 'failed'; failure: Failure; files: LoadedFile[] }
  | { kind: 'reply'; id: number; result?: unknown; failure?: Failure };

export type PackedArguments = (Value | { rest: Value[] })[];

export interface RunOrder {
  handle: number;
  run: number;
  args: PackedArguments;
  /** What `$task` is built from, as NUON. */
  task?: string;
  /** Where stdout goes. */
  out: string;
  /** Where stderr goes. */
  log: string;
  /** The file that programs read in place of Nushell's stdin. */
  stdin?: string;
  /** Variables for this body alone. */
  env: Record<string, string>;
  /** The variables that it does not get. */
  hidden?: string[];
  /** The tracer's number for this run, or 0 where only other runs may be traced. */
  traced?: number;
  /** Which of the tracer's processes follows it. */
  lane?: number;
}

/** Each request, with its reply. */
export interface Requests {
  /** What each parameter holds when it is given nothing. */
  defaults: [{ handle: number }, Value[]];
  /** An operand as its parameter takes it, or the type that the parameter refused. */
  convert: [
    {
      handle: number;
      index: number;
      operand: Operand;
      type?: string;
      mayBeLiteral: boolean;
      isOptional: boolean;
    },
    Value | { mismatch: string },
  ];
  declare: [
    { handle: number; name: string; arguments: string; args: PackedArguments },
    Declaration[],
  ];
  inspect: [
    { handle: number; withDeclaration: boolean },
    { body: Dump; input: Dump | null; declaration: Dump | null },
  ];
  /** Runs a body in a worker job, and answers at once with the job's id. */
  start: [RunOrder & { job?: number }, number];
  /** Runs a body on the main thread, the only one whose programs get Nushell's stdin. */
  attend: [RunOrder, null];
  jobs: [object, Job[]];
  kill: [{ job: number }, null];
}
