import type { CacheOptions } from '../cache/context.js';
import type { CacheMode } from '../cache/settings.js';
import type { Store } from '../cache/stores/store.js';
import type { ObserveMode } from '../observe/mode.js';
import type { Secrets } from '../support/secrets.js';
import type { Reporter } from './events.js';

/** What the command line's options and the Action's inputs both come to. */
export interface Settings {
  jobs: number;
  parallel: boolean;
  keepGoing: boolean;
  force: boolean | 'requested';
  cache: CacheMode;
  observe: ObserveMode;
  restore: 'all' | 'requested';
  since?: string;
  /** What quake's stdin is, where a task that is requested alone may read it. */
  stdin?: 'terminal' | 'data';
  /**
   * Where such a task's output goes, other than line by line to the reporter: to the terminal, or
   * as unchanged bytes to stdout, which takes its stderr too unless the two are `apart`.
   */
  stdout?: 'terminal' | 'bytes' | 'bytes apart';
  /** Whether the reader of the logs shows colour. Where that is not known, they stay as they are. */
  colour?: boolean;
}

/** What a build gets from whoever starts it. */
export interface Context {
  settings: Settings;
  env: NodeJS.ProcessEnv;
  secrets: Secrets;
  report: Reporter;
  /** Aborts when the user interrupts. */
  signal: AbortSignal;
  /** Stores to ask after the local one. The build closes them. */
  stores?: Store[];
  onInPlace?: CacheOptions['onInPlace'];
}
