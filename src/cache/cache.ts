import type { Found } from '../files/walk.js';
import type { Workspace } from '../files/workspace.js';
import { groupBy, once } from '../support/collections.js';
import { isCacheable, isPure, withDependencies, type Call } from '../tasks/call.js';
import { Declarations } from '../tasks/declarations.js';
import type { CacheContext, CacheOptions, ExecutionOptions } from './context.js';
import { Execution } from './execution.js';
import { Fingerprints, type ScriptFacts } from './fingerprint.js';
import { OutputDigests } from './output-digests.js';
import { Ownership } from './ownership.js';
import type { StoreSettings } from './settings.js';
import { listSources } from './sources.js';
import { LocalStore } from './stores/local.js';
import type { Store, StoreReport } from './stores/store.js';
import { TieredCache } from './tiered-cache.js';

export interface CacheSetup extends CacheOptions {
  calls: Call[];
  script: ScriptFacts;
  settings: StoreSettings;
  remote: Store[];
}

/** The cache as one build sees it. Each call goes through an `Execution`. */
export class Cache {
  readonly workspace: Workspace;
  readonly declarations: Declarations;
  private readonly context: CacheContext;

  constructor({ calls, script, settings, remote, ...options }: CacheSetup) {
    const { checkout, mode } = options;
    const { workspace, state } = checkout;
    const { root } = workspace;
    const declarations = new Declarations(root, calls);
    const outputs = new OutputDigests(workspace);
    const fingerprints = new Fingerprints(script, { checkout, declarations, outputs });
    const local = new LocalStore(settings.folder, settings.maxBytes);
    const { signingKey } = settings;
    const stores = new TieredCache({
      local,
      remote,
      state,
      root,
      signingKey,
      isReadOnly: mode !== 'read-write',
    });
    const isCompared = (call: Call): boolean =>
      isCacheable(call) && (mode !== 'off' || call.task.incremental);
    const measured = options.passed ? new Set(calls) : withDependencies(calls.filter(isCompared));
    const isMeasured = (call: Call): boolean => measured.has(call);
    const made = once(() =>
      groupBy(
        calls
          .filter(({ task }) => task.auto)
          .flatMap((call) =>
            (checkout.records.read(checkout.keyOf(call))?.paths ?? []).map((path) => ({
              call,
              path,
            })),
          ),
        ({ path }) => path,
      ),
    );
    this.context = {
      byproducts: new Map(),
      formerMakersOf: (path) =>
        made()
          .get(path)
          ?.map(({ call }) => call) ?? [],
      ...options,
      declarations,
      outputs,
      fingerprints,
      stores,
      isMeasured,
      changed: new Set(),
    };
    [this.workspace, this.declarations] = [workspace, declarations];
    for (const call of calls.filter(isMeasured)) fingerprints.prepare(call).catch(() => {});
  }

  /** The call's dependencies must have finished. */
  async begin(call: Call, options: ExecutionOptions): Promise<Execution> {
    const execution = new Execution(call, this.context, options);
    await execution.begin();
    return execution;
  }

  sourcesOf(call: Call): Found[] {
    return listSources(call, this.context).found;
  }

  outputsOf(call: Call): Found[] {
    const isAuto = call.task.auto;
    const produces = this.declarations.setOf(call, 'produces');
    return isAuto
      ? new Ownership(call, this.context).present
      : this.workspace.listArtifacts(produces).found;
  }

  /** In a forecast, a dependency whose artifacts cannot be known without running it. */
  unknownDependency(call: Call): Call | undefined {
    const { isMeasured, outputs } = this.context;
    return isMeasured(call) ? call.dependencies.find((each) => !outputs.get(each)) : undefined;
  }

  /** How long each call took the last time, here or wherever a store has heard of it. */
  async durations(calls: Call[]): Promise<Map<Call, number>> {
    const { checkout, stores, mode } = this.context;
    const durations = new Map<Call, number>();
    for (const call of mode === 'off' ? [] : calls.filter((each) => !isPure(each))) {
      const key = checkout.keyOf(call);
      const durationMs =
        checkout.records.read(key)?.durationMs ?? (await stores.recall(key))?.durationMs;
      if (durationMs !== undefined) durations.set(call, durationMs);
    }
    return durations;
  }

  /** Keeps the digests that were learnt, for the next run. */
  rememberHashes(): void {
    try {
      const { hashes, state } = this.context.checkout;
      hashes.save(state.prepare);
    } catch (error) {
      this.context.stores.noteLocalProblem(error);
    }
  }

  async close(signal: AbortSignal): Promise<StoreReport[]> {
    const { stores, checkout } = this.context;
    if (checkout.records.problem !== undefined) stores.noteLocalProblem(checkout.records.problem);
    const reports = await stores.close(signal);
    checkout.state.close();
    return reports;
  }
}
