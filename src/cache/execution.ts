/**
 * The life of one call, from the time that its dependencies have finished:
 *
 *   1. fingerprint it;  2. look for a result, and restore that; or else
 *   3. clean;  4. run the body, which is the scheduler's part;  5. save;  6. record.
 *
 * A call that is not cached skips 2 and 5.
 */

import { randomUUID } from 'node:crypto';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { momentNow } from '../files/looks.js';
import { accessesOf, type Accesses } from '../observe/accesses.js';
import type { Trace } from '../observe/lane.js';
import { whyUnobserved } from '../observe/observer.js';
import { sleep } from '../support/async.js';
import { compareText } from '../support/collections.js';
import { messageOf } from '../support/fault.js';
import { isCacheable, isPure, type Call } from '../tasks/call.js';
import { adviseOn, refusalOfUndeclared } from './advice.js';
import type { CacheContext, ExecutionOptions } from './context.js';
import { digestOfResult, excessOf, type Manifest } from './entry/manifest.js';
import type { Fingerprint } from './fingerprint.js';
import { recipeDigestOf, withoutSecrets } from './key-lines.js';
import { outputOf, ownDigest, type Output } from './output-digests.js';
import { Ownership } from './ownership.js';
import { whyMissed, whyUncached } from './reason.js';
import { keyLinesOf, type CallRecord } from './records.js';
import { Reuse, type Reused } from './reuse.js';
import { fromStored, toStored, type RunReport } from './run-report.js';
import { Run } from './run.js';
import { checkOverlap, newestOf } from './sources.js';
import { Uncacheable } from './uncacheable.js';

export interface Hit extends RunReport {
  status: 'up-to-date' | 'restored';
  /** Whether the artifacts were left in the cache. */
  isAbsent: boolean;
}

/** How one attempt at a body ended. One that was `stopped` may have left anything half done. */
export interface Attempt extends RunReport {
  state: 'passed' | 'failed' | 'stopped';
  failure?: string;
  accesses?: Accesses;
  /** Why a pass may not be stored, for all that the files show. */
  uncacheable?: Uncacheable;
}

/** How a body is to be observed. */
export interface Observing extends Pick<Trace, 'run' | 'lane'> {
  end: () => Promise<Accesses>;
}

export class Execution {
  hit?: Hit;
  /** Why the call must run, or need not. */
  reason = 'forced';
  fingerprint?: Fingerprint;
  /** Lets other processes work on the call again. */
  release = (): void => {};
  private readonly key: string;
  private readonly moment = momentNow();
  /** `shared` is for a call whose `produces` covers what others may write, and so cannot be cleaned. */
  private mode: 'cached' | 'uncached' | 'shared' = 'cached';
  /** Why the tracer could not follow an earlier run of this recipe. */
  private untraceable?: CallRecord['untraceable'];
  private reuse?: Reuse;
  private run?: Run;

  constructor(
    private readonly call: Call,
    private readonly context: CacheContext,
    private readonly options: ExecutionOptions,
  ) {
    this.key = context.checkout.keyOf(call);
    if (!isCacheable(call)) this.skipCache(whyUncached(call));
    else if (context.mode === 'off') this.skipCache('the cache is off');
    else this.checkObservable(whyUnobserved(call.task, context.observer));
  }

  /** Steps 1 and 2. Without a hit, the body must run. */
  async begin(): Promise<void> {
    const { call, context } = this;
    try {
      if (this.mode === 'cached' || context.isMeasured(call))
        this.fingerprint = await context.fingerprints.take(call);
      if (this.mode === 'cached' && this.fingerprint) return await this.lookUp(this.fingerprint);
    } catch (error) {
      this.release();
      context.signal.throwIfAborted();
      if (this.mode === 'cached') this.skipCache(`not cached: ${messageOf(error)}`, error);
      this.mode = 'shared';
    }
    // A service's dependants start while it runs.
    const isForeseen =
      this.options.depth === 'forecast' && !call.produces?.length && !call.task.auto;
    if ((call.task.service || isForeseen) && context.isMeasured(call)) this.settle([]);
    const last = isPure(call) || call.task.service ? undefined : context.passed?.get(call.id);
    if (
      last?.startsWith(`${this.fingerprint?.digest} `) &&
      last === (await this.settleFromDisk())
    ) {
      this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
      this.reason = 'nothing changed';
    }
  }

  private async lookUp(fingerprint: Fingerprint): Promise<void> {
    const { call, key, context } = this;
    const { depth, aside } = this.options;
    const { records } = context.checkout;
    await checkOverlap(call, fingerprint.sources, context);
    const reuse = (this.reuse = new Reuse(call, fingerprint, context, aside));
    const mayReuse = !context.isForced(call);
    let found = mayReuse ? await reuse.inProject(depth !== 'forecast') : undefined;
    if (found && depth === 'restore') this.tellInPlace(found.manifest, fingerprint);
    if (mayReuse && depth !== 'restore')
      found ??= await reuse.inStore(depth === 'defer' ? 'left in' : 'from');
    if (!found && depth !== 'forecast') {
      await this.lock();
      if (records.isOutdated(key)) found = await reuse.lookAgain(mayReuse);
      if (mayReuse && depth === 'restore') found ??= await reuse.restore();
    }
    if (found) return this.take(found);

    const { record } = reuse.ownership;
    if (record?.untraceable?.recipe === recipeDigestOf(fingerprint.lines))
      this.untraceable = record.untraceable;
    if (depth === 'forecast' && call.produces?.length === 0 && !call.task.auto) this.settle([]);
    if (!mayReuse) return;
    const before = keyLinesOf(record) ?? (await context.stores.recall(key))?.parts;
    this.reason = whyMissed(
      call,
      { before, now: this.storedLines(), record, obstacle: reuse.obstacle },
      context,
    );
  }

  /** Waits until no other process is working on the same artifacts. */
  private async lock(): Promise<void> {
    const { checkout, declarations, stores, signal, notice } = this.context;
    const patterns = this.call.task.auto ? '' : declarations.setOf(this.call, 'produces').key;
    for (let tries = 0; ; tries++) {
      signal.throwIfAborted();
      try {
        const release = checkout.state.tryLock(patterns === '' ? this.key : digestOf(patterns));
        if (release) return void (this.release = release);
      } catch (error) {
        return stores.noteLocalProblem(error);
      }
      if (tries === 1)
        notice(`Waiting for another quake process, which is running \`${this.call.id}\``);
      await this.options.aside(() => sleep(20 + Math.random() * 60));
    }
  }

  private tellInPlace(manifest: Manifest, { sources }: Fingerprint): void {
    const { call, key, context, moment } = this;
    if (moment === undefined || momentNow() === undefined) return;
    const { fingerprint, variant, artifacts } = manifest;
    context.onInPlace?.({
      ...{ task: call.id, key, moment, fingerprint, variant },
      paths: artifacts.map(({ path }) => path),
      sourcesMs: newestOf(sources),
      digest: digestOfResult(manifest),
      recordStamp: context.checkout.records.stampOf(key),
    });
  }

  private take({ manifest, status, reason, inputs, obsolete }: Reused): void {
    this.hit = {
      ...fromStored(manifest, this.context.checkout.workspace),
      status,
      isAbsent: !!obsolete,
    };
    this.reason = reason;
    this.settle(inputs, manifest, obsolete);
  }

  /** Step 3, before each attempt at the body. */
  async prepare(): Promise<Observing | undefined> {
    const { call, context, fingerprint } = this;
    if (call.task.service) return undefined;
    context.passed?.delete(call.id);
    const { tracer, workspace } = context.observer;
    const wantsTracer = this.mode === 'cached' && !whyUnobserved(call.task, context.observer);
    const obstacle = wantsTracer
      ? (this.untraceable?.why ?? (await tracer?.obstacle()))
      : undefined;
    this.checkObservable(obstacle);
    const isTraced = wantsTracer && obstacle === undefined;
    if (this.mode === 'cached') {
      for (const { text } of fingerprint?.sources.unmatched ?? [])
        context.warn(call, `The source ${text} of \`${call.id}\` matches no file.`);
    } else context.outputs.noteUncachedBody(call, true);

    // To a retry, the attempt before it is a run that was cut short.
    const earlier = this.run;
    if (earlier) this.record('stopped');
    try {
      const ownership =
        (earlier ? undefined : this.reuse?.ownership) ?? new Ownership(call, context);
      this.run = new Run(call, ownership, context, earlier);
      if (this.mode !== 'shared') await this.run.clean(fingerprint, this.storedLines(), isTraced);
    } catch (error) {
      if (this.mode === 'cached') this.skipCache(this.reason, error);
    }
    const trace = isTraced ? tracer?.begin() : undefined;
    await trace?.prepare();
    return trace && { ...trace, end: async () => accessesOf(await trace.end(), workspace.root) };
  }

  /** After each attempt in step 4. It may call for another attempt, or turn a pass into a failure. */
  async review(attempt: Attempt): Promise<{ again?: string; failure?: Diagnostic }> {
    const { call, context, run, fingerprint } = this;
    const { accesses, state } = attempt;
    if (!run) return {};
    try {
      if (accesses) await run.examine(accesses, fingerprint);
      if (state === 'stopped') return {};
      if (accesses?.wasAborted) {
        this.untraceable = {
          why: accesses.gap ?? '',
          recipe: recipeDigestOf(fingerprint?.lines ?? ''),
        };
        return { again: `again, unobserved, as ${accesses.gap}` };
      }
      const again = await run.checkForSkippedOutputs(
        state === 'failed' ? `${attempt.log}\n${attempt.failure}` : undefined,
      );
      if (again !== undefined || state !== 'passed') return { again };
      return { failure: refusalOfUndeclared(call, run.observation, context) };
    } catch (error) {
      if (this.mode === 'cached') this.skipCache(this.reason, error);
      return {};
    }
  }

  /** Steps 5 and 6, after the last attempt. */
  async conclude(attempt: Attempt): Promise<void> {
    const { call, context } = this;
    if (call.task.service) return;
    const { state, durationMs } = attempt;
    let manifest: Manifest | undefined;
    if (state === 'passed') this.checkObservable(this.run?.observation?.gap);
    if (attempt.accesses?.readsInput && context.hasInput(call))
      this.skipCache('it reads what is piped to it');
    if (state === 'passed' && this.mode === 'cached') {
      manifest = await this.save(attempt).catch((error: unknown) => void this.warnUncached(error));
    }
    context.outputs.noteUncachedBody(call, false);
    if (state === 'passed' && !manifest && context.isMeasured(call)) {
      const result = await this.settleFromDisk();
      if (this.mode !== 'cached') context.passed?.set(call.id, result);
    }
    if (state !== 'passed') return this.record(state);
    if (context.mode !== 'read-write') return this.record(state, { durationMs });
    if (!manifest && !isPure(call)) context.stores.noteDuration(this.key, durationMs);
    this.record(state, {
      durationMs,
      ...(manifest && { manifest, parts: undefined, observed: undefined }),
    });
  }

  /** Throws where the run gave no result that may be stored. */
  private async save(attempt: Attempt): Promise<Manifest | undefined> {
    const { call, context, fingerprint, run } = this;
    if (!fingerprint || !run) return undefined;
    const { workspace } = context.checkout;
    // Where the inputs did not hold, nothing is known of what the outputs were made from.
    this.fingerprint = undefined;
    await run.checkInputsHeld(fingerprint);
    this.fingerprint = fingerprint;
    if (attempt.uncacheable) throw attempt.uncacheable;
    if (run.madeNothing() && (await this.reuse?.putBack())) {
      throw new Uncacheable(
        'it made nothing once its outputs had been cleaned away, so they were put back',
        'If a tool keeps a record of them elsewhere, use `def-task --incremental`.',
      );
    }
    const files = await run.result();
    const { artifacts, holdsPath } = await workspace.describeOutputs(files.artifacts);
    const boundTo =
      holdsPath === undefined
        ? undefined
        : { file: holdsPath, checkout: workspace.location.digest };
    const observed = run.observation;
    const manifest: Manifest = {
      call: this.key,
      fingerprint: fingerprint.digest,
      variant: (boundTo ?? observed) && digestOf(JSON.stringify([boundTo?.checkout, observed])),
      ...{ boundTo, observed, artifacts },
      parts: this.storedLines(),
      kept: await workspace.describe(files.kept),
      ...toStored(attempt, workspace, context.secrets),
    };
    const excess = excessOf(manifest);
    if (excess) throw new Uncacheable(excess);
    if (attempt.accesses) await adviseOn(call, attempt.accesses, run.lostWrites, context);
    if (context.mode === 'read-write')
      await context.stores.save(manifest, call.id, () => workspace.areUntouched(files.artifacts));
    this.settle([], manifest);
    return manifest;
  }

  private record(state: Attempt['state'], more: Partial<CallRecord> = {}): void {
    const { run, untraceable } = this;
    const parts = this.storedLines() || undefined;
    run?.record({ ...run.account(state, this.mode === 'cached'), parts, untraceable, ...more });
  }

  /**
   * Tells the call's dependants what it left, and gives a text that stands for that and its inputs.
   * @param files those that lie beside the result, if there is one
   */
  private settle(files: Artifact[], result?: Manifest, obsolete?: string[]): string {
    const { call, context } = this;
    // What cannot be fingerprinted counts as changed.
    const base = result
      ? outputOf(result)
      : { fingerprint: this.fingerprint?.digest ?? randomUUID(), artifacts: [] };
    const artifacts = [...base.artifacts, ...files].sort((left, right) =>
      compareText(left.path, right.path),
    );
    const output: Output = { ...base, artifacts, obsolete };
    const { own } = context.outputs.set(call, output);
    const last = this.reuse?.last;
    const isSame = last
      ? last === result || ownDigest(outputOf(last)) === own
      : !!this.hit || isPure(call);
    if (!isSame) context.changed.add(call);
    return `${output.fingerprint} ${own}`;
  }

  private async settleFromDisk(): Promise<string> {
    const { call, context, run } = this;
    try {
      // Of an `--auto` call without a result, not all outputs are known.
      if (!call.task.auto)
        return this.settle(
          await context.checkout.workspace.describe(
            run?.list() ?? new Ownership(call, context).present,
          ),
        );
    } catch {
      // It counts as changed.
    }
    this.fingerprint = undefined;
    return this.settle([]);
  }

  /** An `--auto` call has nothing but its observation to go by. */
  private checkObservable(obstacle: string | undefined): void {
    if (this.call.task.auto && obstacle !== undefined)
      this.skipCache(`always runs: not observed, as ${obstacle}`);
  }

  private skipCache(reason: string, error?: unknown): void {
    [this.mode, this.reason] = ['uncached', reason];
    if (error !== undefined) this.warnUncached(error);
  }

  private warnUncached(error: unknown): void {
    const message = `\`${this.call.id}\` is not cached: ${messageOf(error).replace(/\.$/, '')}.`;
    this.context.warn(this.call, message, error instanceof Uncacheable ? error.help : undefined);
  }

  private storedLines(): string {
    return withoutSecrets(this.fingerprint?.lines ?? '', this.context.secrets);
  }
}
