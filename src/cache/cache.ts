import type { Workspace } from '../files/workspace.js';
import { isCacheable, isPure, withDependencies, type Call } from '../tasks/call.js';
import { messageOf } from '../support/fault.js';
import type { Checkout } from './checkout.js';
import { Claims } from './claims.js';
import { Fingerprints, type ScriptFacts } from './fingerprint.js';
import { Library } from './library.js';
import { Outcomes } from './outcomes.js';
import type { StoreSettings } from './settings.js';
import { LocalStore } from './stores/local.js';
import type { Store, StoreReport } from './stores/store.js';
import { CachedTurn, warnUncached } from './turn/cached.js';
import { PlainTurn } from './turn/plain.js';
import { whyUncached } from './turn/reason.js';
import type { CacheOptions, Shared, Turn, TurnOptions } from './turn/turn.js';

export interface CacheSetup extends CacheOptions {
  checkout: Checkout;
  calls: Call[];
  script: ScriptFacts;
  settings: StoreSettings;
  remote: Store[];
}

/** The cache as one run sees it. */
export class Cache {
  readonly workspace: Workspace;
  readonly claims: Claims;
  private readonly shared: Shared;
  /** The calls whose outcomes some fingerprint will need. */
  private readonly measured: Set<Call>;

  constructor({ checkout, calls, script, settings, remote, ...options }: CacheSetup) {
    const { workspace, state, records } = checkout;
    const { root } = workspace;
    const library = new Library({
      local: new LocalStore(settings.folder, settings.maxBytes),
      remote,
      state,
      root,
      signingKey: settings.signingKey,
      isReadOnly: options.mode !== 'read-write',
    });
    const claims = new Claims(root, calls);
    const outcomes = new Outcomes();
    const fingerprints = new Fingerprints(script, checkout, claims, outcomes);
    const changed = new Set<Call>();
    this.shared = {
      ...options,
      checkout,
      workspace,
      records,
      claims,
      outcomes,
      fingerprints,
      library,
      changed,
      uncached: { running: new Set(), endedAt: 0 },
    };
    [this.workspace, this.claims] = [workspace, claims];

    this.measured = options.passed
      ? new Set(calls)
      : withDependencies(options.mode === 'off' ? [] : calls.filter(isCacheable));
    for (const call of calls)
      if (this.measured.has(call)) fingerprints.prepare(call).catch(() => {});
  }

  /** Begins a call's turn. Its dependencies' turns must be over. */
  async begin(call: Call, options: TurnOptions): Promise<Turn> {
    const { shared } = this;
    let reason = isCacheable(call) ? 'the cache is off' : whyUncached(call);
    if (isCacheable(call) && shared.mode !== 'off') {
      try {
        return await CachedTurn.begin(call, shared, options);
      } catch (error) {
        shared.signal.throwIfAborted();
        warnUncached(call, error, shared);
        reason = `not cached: ${messageOf(error)}`;
      }
    }
    const turn = new PlainTurn(call, shared, reason);
    return this.measured.has(call) ? turn.measure(options) : turn;
  }

  /** In a forecast, a dependency whose artifacts cannot be known without running it. */
  unknownDependency(call: Call): Call | undefined {
    if (!this.measured.has(call)) return undefined;
    return call.dependencies.find((each) => !this.shared.outcomes.get(each));
  }

  /** How long each call took the last time, here or wherever a store has heard of it. */
  async durations(calls: Call[]): Promise<Map<Call, number>> {
    const { checkout, records, library, mode } = this.shared;
    const durations = new Map<Call, number>();
    for (const call of mode === 'off' ? [] : calls.filter((each) => !isPure(each))) {
      const key = checkout.keyOf(call);
      const durationMs = records.read(key)?.durationMs ?? (await library.recall(key))?.durationMs;
      if (durationMs !== undefined) durations.set(call, durationMs);
    }
    return durations;
  }

  /** Keeps the digests that were learnt, for the next run. */
  rememberHashes(): void {
    try {
      const { hashes, state } = this.shared.checkout;
      hashes.save(state.prepare);
    } catch (error) {
      this.shared.library.noteLocalProblem(error);
    }
  }

  async close(signal: AbortSignal): Promise<StoreReport[]> {
    const { library, records, checkout } = this.shared;
    if (records.problem !== undefined) library.noteLocalProblem(records.problem);
    const reports = await library.close(signal);
    checkout.state.close();
    return reports;
  }
}
