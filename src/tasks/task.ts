import type { Place } from '../diagnostics/diagnostic.js';
import type { Parameter } from '../script/signature.js';

/** What `def-task` or `subtask` defined. */
export interface Task {
  name: string;
  description: string;
  parameters: Parameter[];
  place: () => Place | undefined;
  /** The name under which Nushell keeps the bodies. */
  handle: number;
  hasDeclaration: boolean;
  hasRun: boolean;
  /** How many levels of `$task.dependencies` the run body may read, if it uses `$task`. */
  taskDepth?: number;
  concurrent: boolean;
  service: boolean;
  /** Whether a run starts from the call's last outputs, and not from nothing. */
  incremental: boolean;
  /** Whether it is cached by what it is seen to read and write. */
  auto: boolean;
  /** Whether its programs get only the environment variables that are accounted for. */
  hermetic: boolean;
  /** Whether its file accesses may be traced. */
  observe: boolean;
  retries: number;
  timeoutMs?: number;
  lock?: string;
  ready?: RegExp;
}
