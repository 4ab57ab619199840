import type { Observer } from '../observe/observer.js';
import type { Secrets } from '../support/secrets.js';
import type { Call } from '../tasks/call.js';
import type { Fingerprints } from './fingerprint.js';
import type { InPlace } from './mend.js';
import type { OutputDigests } from './output-digests.js';
import type { OwnershipContext } from './ownership.js';
import type { Lookup, TieredCache } from './tiered-cache.js';

/** What a build gives its cache. */
export interface CacheOptions extends Omit<OwnershipContext, 'declarations'> {
  observer: Observer;
  isForced: (call: Call) => boolean;
  /** Whether something is piped to the call's programs. */
  hasInput: (call: Call) => boolean;
  /** The path of `unpacker.js`. */
  unpacker: string;
  secrets: Secrets;
  signal: AbortSignal;
  /** Under `--watch`, the fingerprint and output digest with which each uncached call last passed. */
  passed?: Map<string, string>;
  /** Hears of each result that is in place and would otherwise be restored, while looks are noted. */
  onInPlace?: (result: InPlace) => void;
  /** Evaluates the script again, and says whether the call's `produces` is another now. */
  producesOtherwise: (call: Call) => Promise<boolean>;
}

/** What the executions of one build have in common. */
export interface CacheContext extends CacheOptions, OwnershipContext {
  fingerprints: Fingerprints;
  outputs: OutputDigests;
  stores: TieredCache;
  /** Whether some fingerprint will need the call's output digest. */
  isMeasured: (call: Call) => boolean;
  /** The planned `--auto` calls that made a path when they last ran. */
  formerMakersOf: (path: string) => Call[];
  /** The byproducts of the calls that have begun in this build, each with its last version. */
  byproducts: Map<string, string>;
  /** The calls whose outputs are not known to be what they were. */
  changed: Set<Call>;
}

export interface ExecutionOptions extends Pick<Lookup, 'aside'> {
  /** `defer` leaves a result in its store. `forecast` does too, and changes nothing at all. */
  depth: 'restore' | 'defer' | 'forecast';
}
