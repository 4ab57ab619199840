import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Workspace } from '../../files/workspace.js';
import type { Call } from '../../tasks/call.js';
import type { Secrets } from '../../support/secrets.js';
import type { Checkout } from '../checkout.js';
import type { Claims } from '../claims.js';
import type { Fingerprints } from '../fingerprint.js';
import type { Library, Lookup } from '../library.js';
import type { Outcomes } from '../outcomes.js';
import type { CacheMode } from '../settings.js';
import type { Records } from '../state/records.js';

/** What a body's run gave, or what was stored of one. */
export interface RunReport {
  durationMs: number;
  log: string;
  diagnostics: Diagnostic[];
}

export interface Hit extends RunReport {
  status: 'up-to-date' | 'restored';
  /** Whether the artifacts were left in the cache. */
  isAbsent: boolean;
}

export interface TurnOptions extends Pick<Lookup, 'aside'> {
  /** `defer` leaves a result in its store. `forecast` does too, and changes nothing at all. */
  depth: 'restore' | 'defer' | 'forecast';
}

/** A body that was `stopped` may have left anything half done. */
export type Conclusion = 'passed' | 'failed' | 'stopped';

/**
 * The cache's part in one call, from the time that its dependencies have finished. Without a hit,
 * `prepare` comes before each attempt at the body, and `conclude` after the last.
 */
export interface Turn {
  hit?: Hit;
  /** Why the call must run, or need not. */
  reason: string;
  fingerprint?: string;
  prepare(): Promise<void>;
  conclude(how: Conclusion, run: RunReport): Promise<void>;
  release(): void;
}

export interface CacheOptions {
  mode: CacheMode;
  force: boolean;
  secrets: Secrets;
  signal: AbortSignal;
  /** Under `--watch`, the fingerprint and the outcome with which each call last passed, cacheable or not. */
  passed?: Map<string, string>;
  warn: (call: Call, message: string, help?: string) => void;
  notice: (text: string) => void;
}

/** What the turns of one run share. */
export interface Shared extends CacheOptions {
  checkout: Checkout;
  workspace: Workspace;
  claims: Claims;
  outcomes: Outcomes;
  fingerprints: Fingerprints;
  records: Records;
  library: Library;
  /** The calls whose outcomes differ from the last time. */
  changed: Set<Call>;
  /** The bodies that are not cached: those that are running, and when the last one ended. */
  uncached: { running: Set<Call>; endedAt: number };
}
