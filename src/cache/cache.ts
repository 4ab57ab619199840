import { Hashes } from '../files/hashes.js';
import { Location } from '../files/location.js';
import { Workspace } from '../files/workspace.js';
import { isCacheable, isPure, withDependencies, type Call } from '../plan/call.js';
import { messageOf } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { Claims } from './claims.js';
import { Fingerprints, type ScriptFacts } from './fingerprint.js';
import { Library } from './library.js';
import { Outcomes } from './outcomes.js';
import { stateFolderOf, type StoreSettings } from './settings.js';
import { Records } from './state/records.js';
import { State } from './state/state.js';
import { LocalStore } from './stores/local.js';
import type { Store, StoreReport } from './stores/store.js';
import { CachedTurn, warnUncached } from './turn/cached.js';
import { PlainTurn } from './turn/plain.js';
import { whyUncached } from './turn/reason.js';
import type { CacheOptions, Shared, Turn, TurnOptions } from './turn/turn.js';

export interface CacheSetup extends CacheOptions {
  root: string;
  /** Where the rewritten scripts are. */
  scratch: string;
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
  private readonly hashes: Hashes;
  /** The calls whose outcomes some fingerprint will need. */
  private readonly measured: Set<Call>;

  constructor({ root, scratch, calls, script, settings, remote, ...options }: CacheSetup) {
    const isOff = options.mode === 'off';
    const state = new State(stateFolderOf(root));
    const local = new LocalStore(settings.folder, settings.maxBytes);
    const { signingKey } = settings;
    const library = new Library({
      local,
      remote,
      state,
      root,
      signingKey,
      isReadOnly: options.mode !== 'read-write',
    });
    const records = new Records(state, (error) => library.noteLocalProblem(error));
    const hashes = new Hashes(isOff ? undefined : state.hashesFile);
    const skipped = platform.relative(root, settings.folder) || undefined;
    const workspace = new Workspace(root, new Location(root, scratch), hashes, skipped);
    const claims = new Claims(root, calls);
    const outcomes = new Outcomes();
    const fingerprints = new Fingerprints(script, workspace, claims, outcomes);
    this.shared = {
      ...options,
      workspace,
      claims,
      outcomes,
      fingerprints,
      state,
      records,
      library,
      changed: new Set(),
    };
    [this.workspace, this.claims, this.hashes] = [workspace, claims, hashes];

    this.measured = options.passed
      ? new Set(calls)
      : withDependencies(isOff ? [] : calls.filter(isCacheable));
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
    const { fingerprints, records, library, mode } = this.shared;
    const durations = new Map<Call, number>();
    for (const call of mode === 'off' ? [] : calls.filter((each) => !isPure(each))) {
      const key = fingerprints.keyOf(call);
      const durationMs = records.read(key)?.durationMs ?? (await library.recall(key))?.durationMs;
      if (durationMs !== undefined) durations.set(call, durationMs);
    }
    return durations;
  }

  /** Keeps the digests that were learnt, for the next run. */
  rememberHashes(): void {
    try {
      this.hashes.save(this.shared.state.prepare);
    } catch (error) {
      this.shared.library.noteLocalProblem(error);
    }
  }

  async close(signal: AbortSignal): Promise<StoreReport[]> {
    const reports = await this.shared.library.close(signal);
    this.shared.state.close();
    return reports;
  }
}
