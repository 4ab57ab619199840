/** What a build tells its reporters. The engine prints nothing itself. */

import type { StoreReport } from '../cache/stores/store.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';

export type Status = 'succeeded' | 'up-to-date' | 'restored' | 'failed' | 'blocked' | 'cancelled';

export interface PlannedCall {
  /** The call's id. */
  task: string;
  kind: 'task' | 'pure' | 'service';
  dependencies: string[];
  /** In a dry run, what would be done with it. */
  forecast?: { action: string; reason: string };
}

export interface TaskResult {
  task: string;
  status: Status;
  /** Why it ran, or why it did not. */
  reason: string;
  /** When work on it began, counted from the start of the run. */
  startedMs: number;
  durationMs: number;
  /** Whether it declares both sources and artifacts. */
  cacheable: boolean;
  /** How often its body was started. A pass after more than one attempt is flaky. */
  attempts: number;
  /** On a hit, how much longer the run that was reused took. */
  savedMs: number;
  /** For a failed call, what went wrong, placed at the failing line of the script. */
  failure?: Diagnostic;
  /** The problems read from its output, or stored with the result that was reused. */
  diagnostics: Diagnostic[];
  /** For a failed call, the end of its output, without secrets. */
  logTail?: string;
}

/** `fault` is a mistake in the script or the usage, which a `diagnostic` event has described. */
export type Verdict = 'passed' | 'failed' | 'fault' | 'interrupted';

/**
 * A run ends with `run-finished` whatever happens, even where a fault kept it from starting.
 * Each planned call gets one `task-finished`; only one whose body runs gets `task-started`.
 * Under `--watch` runs follow each other, and a service's events also come between them.
 */
export type RunEvent =
  /** The calls come after their dependencies. */
  | { event: 'run-started'; requested: string[]; calls: PlannedCall[]; jobs: number }
  /** Comes again for each retry. A task that has the terminal writes to it directly. */
  | {
      event: 'task-started';
      task: string;
      reason: string;
      attempt: number;
      hasTerminal: boolean;
      /** Whether its output also comes as `task-bytes`. */
      passesBytes?: boolean;
    }
  /** What a task that is requested alone wrote, unchanged. */
  | { event: 'task-bytes'; bytes: Buffer; isStderr: boolean }
  /** Whole lines, each ending in `\n`. A stored log is replayed just before its `task-finished`. */
  | { event: 'task-output'; task: string; text: string; replayed: boolean }
  /** A service is ready. It goes on running. */
  | { event: 'task-ready'; task: string }
  | { event: 'task-finished'; result: TaskResult }
  /** Whole lines that the top level or a declaration body printed. */
  | { event: 'script-output'; text: string }
  /** A value given to `::add-mask::`. It comes before any output that follows that line. */
  | { event: 'secret'; value: string }
  /** A warning or a fault from quake itself. */
  | { event: 'diagnostic'; diagnostic: Diagnostic; task?: string }
  /** A line about what quake is doing, such as downloading Nushell. */
  | { event: 'notice'; text: string }
  | {
      event: 'run-finished';
      verdict: Verdict;
      durationMs: number;
      /** In the order of `run-started`'s calls. */
      results: TaskResult[];
      stores: StoreReport[];
    };

export type Reporter = (event: RunEvent) => void;
