import type { CacheMode } from '../cache/settings.js';
import type { Store } from '../cache/stores/store.js';
import type { Secrets } from '../support/secrets.js';
import type { Reporter } from './events.js';

/** What the command line's options and the Action's inputs both come to. */
export interface Settings {
  jobs: number;
  parallel: boolean;
  keepGoing: boolean;
  force: boolean;
  cache: CacheMode;
  restore: 'all' | 'requested';
  since?: string;
  /** How much of the terminal a lone requested task may have. */
  terminal?: 'input' | 'input and output';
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
}
