/**
 * The life of one call, from the time that its dependencies have finished:
 *
 *   1. fingerprint it;  2. look for a result;  3. restore that, or else
 *   4. clean;  5. run the body, which is the scheduler's part;  6. save;  7. record.
 *
 * A call that is not cached skips 2, 3 and 6.
 */

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { digestOf } from '../files/digest.js';
import type { Found } from '../files/walk.js';
import { versionOf } from '../files/workspace.js';
import { sleep } from '../support/async.js';
import { compareText } from '../support/collections.js';
import { attempt, messageOf } from '../support/fault.js';
import { isCacheable, isPure, type Call } from '../tasks/call.js';
import type { CacheContext, ExecutionOptions } from './context.js';
import { excessOf, type Manifest } from './entry/manifest.js';
import { checkConfined, install, restoreTimes, unpack, type OpenEntry } from './entry/payload.js';
import type { Fingerprint } from './fingerprint.js';
import { mayGoOn } from './incremental.js';
import { withoutSecrets } from './key-lines.js';
import { ownDigest } from './output-digests.js';
import { Ownership } from './ownership.js';
import { whyMissed, whyUncached } from './reason.js';
import { keyLinesOf, type CallRecord } from './records.js';
import { madeAmong, mayBeListing, sortResult, type Start } from './result.js';
import { compare, isInPlace, type Difference } from './reuse.js';
import { fromStored, toStored, type RunReport } from './run-report.js';
import { checkOverlap, listSources } from './sources.js';
import type { Lookup } from './tiered-cache.js';
import { ToolState } from './tool-state.js';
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
  /** Why a pass may not be stored, for all that the files show. */
  uncacheable?: Uncacheable;
}

export class Execution {
  hit?: Hit;
  /** Why the call must run, or need not. */
  reason: string;
  fingerprint?: Fingerprint;
  /** Lets other processes work on the call again. */
  release = (): void => {};
  private readonly key: string;
  private isCached: boolean;
  /** False where files under `produces` may be others' to write, so that none may be cleaned. */
  private isExclusive = true;
  /** Why a result with the right fingerprint was of no use. */
  private obstacle?: string;
  private ownership?: Ownership;
  private run?: { start: Start; toolState: ToolState; from: number; isClean: boolean };

  constructor(
    private readonly call: Call,
    private readonly context: CacheContext,
    private readonly options: ExecutionOptions,
  ) {
    this.key = context.checkout.keyOf(call);
    this.isCached = isCacheable(call) && context.mode !== 'off';
    this.reason = this.isCached
      ? 'forced'
      : isCacheable(call)
        ? 'the cache is off'
        : whyUncached(call);
  }

  /** Steps 1 to 3. Without a hit, the body must run. */
  async begin(): Promise<void> {
    const { call, context } = this;
    try {
      if (this.isCached || context.isMeasured(call))
        this.fingerprint = await context.fingerprints.take(call);
      if (this.isCached && this.fingerprint) return await this.lookUp(this.fingerprint);
    } catch (error) {
      this.release();
      context.signal.throwIfAborted();
      if (this.isCached) this.reason = `not cached: ${messageOf(error)}`;
      if (this.isCached) this.warnUncached(error);
      this.isCached = this.isExclusive = false;
    }
    // A service's dependants start while it runs.
    const isForeseen =
      call.task.service || (this.options.depth === 'forecast' && !call.produces?.length);
    if (isForeseen && context.isMeasured(call)) this.settle([]);
    const last = isPure(call) || call.task.service ? undefined : context.passed?.get(call.id);
    if (
      this.fingerprint &&
      last?.startsWith(this.fingerprint.digest) &&
      last === (await this.settleFromDisk())
    ) {
      this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
      this.reason = 'nothing changed';
    }
  }

  // Step 2.

  /** Tries the project itself, then the stores. */
  private async lookUp(fingerprint: Fingerprint): Promise<void> {
    const {
      call,
      key,
      options: { depth },
    } = this;
    const { checkout, stores, outputs } = this.context;
    const mayReuse = !this.context.isForced(call);
    const lookup = this.lookupOf(fingerprint.digest);
    await checkOverlap(call, fingerprint.sources, this.context);
    let ownership = this.look();
    ownership.checkExclusive(ownership.present);

    if (mayReuse && (await this.isUpToDate(lookup, ownership))) return;
    const found = mayReuse && depth !== 'restore' ? await stores.peek(lookup) : undefined;
    const difference = found && (await this.compare(found.manifest, ownership));
    if (found && difference) {
      const reason = `${depth === 'defer' ? 'left in' : 'from'} ${found.store}`;
      return this.take(found.manifest, difference, 'restored', reason, !isInPlace(difference));
    }
    if (depth !== 'forecast') await this.lock();
    if (checkout.records.isOutdated(key)) {
      checkout.workspace.forgetListings();
      ownership = this.look();
      if (mayReuse && (await this.isUpToDate(lookup, ownership))) return;
    }
    if (mayReuse && depth === 'restore') await this.restoreFrom(lookup, fingerprint);
    if (this.hit) return;

    if (depth === 'forecast' && call.produces?.length === 0)
      outputs.set(call, { fingerprint: fingerprint.digest, artifacts: [] });
    if (!mayReuse) return;
    const { record } = ownership;
    const before = keyLinesOf(record) ?? (await stores.recall(key))?.parts;
    this.reason = whyMissed(
      call,
      { before, now: this.storedLines(), record, obstacle: this.obstacle },
      this.context,
    );
  }

  private lookupOf(fingerprint: string): Lookup {
    const { location } = this.context.checkout.workspace;
    const fits = ({ boundTo }: Manifest): Promise<boolean> => {
      const isElsewhere =
        boundTo !== undefined && boundTo.checkout !== digestOf(location.repository);
      if (isElsewhere)
        this.obstacle ??= `its cached ${boundTo.file} holds the path of another checkout`;
      return Promise.resolve(!isElsewhere);
    };
    return {
      key: { call: this.key, fingerprint },
      label: this.call.id,
      fits,
      aside: this.options.aside,
    };
  }

  /** Whether the last result in this checkout is the right one, and still in place. */
  private async isUpToDate({ key, fits }: Lookup, ownership: Ownership): Promise<boolean> {
    const { record } = ownership;
    const manifest = record?.manifest;
    if (!record || manifest?.fingerprint !== key.fingerprint || !(await fits(manifest)))
      return false;
    const difference = await this.compare(manifest, ownership);
    if (!difference) return false;
    if (!isInPlace(difference)) {
      const [first] = [...difference.wanted, ...difference.obsolete];
      this.obstacle = `${first?.path} is not as its last run left it, and no cache holds that result`;
      return false;
    }
    if (this.options.depth !== 'forecast') {
      await ownership.remove(difference.obsolete, difference.strays);
      if (ownership.hasNews()) this.record({ ...record, ...ownership.account(manifest.artifacts) });
      this.context.stores.markUsed(manifest);
    }
    await this.take(manifest, difference, 'up-to-date', 'nothing changed');
    return true;
  }

  private async compare(manifest: Manifest, ownership: Ownership): Promise<Difference | undefined> {
    const difference = await compare(manifest, ownership, this.context.checkout.workspace);
    if (typeof difference !== 'string') return difference;
    this.obstacle = difference;
    return undefined;
  }

  /** Waits until no other process is working on the same artifacts. */
  private async lock(): Promise<void> {
    const { checkout, declarations, stores, signal, notice } = this.context;
    const patterns = declarations.setOf(this.call, 'produces').key;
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

  // Step 3.

  private async restoreFrom(lookup: Lookup, fingerprint: Fingerprint): Promise<void> {
    const { stores, checkout } = this.context;
    try {
      await stores.open(lookup, (entry, store) => this.restore(entry, store, fingerprint));
    } catch (error) {
      if (error instanceof Uncacheable) throw error;
      stores.noteLocalProblem(error);
      checkout.workspace.forgetListings();
      this.look();
    }
  }

  /** Gives false where the entry is sound but the project does not allow it. */
  private async restore(
    entry: OpenEntry,
    store: string,
    { sources }: Fingerprint,
  ): Promise<boolean> {
    const { call, context, ownership = this.look() } = this;
    const { workspace, state } = context.checkout;
    const { manifest } = entry;
    checkConfined(manifest.artifacts, context.declarations.setOf(call, 'produces'), workspace.root);
    const difference = await this.compare(manifest, ownership);
    if (!difference) return false;
    const { wanted, obsolete, strays } = difference;
    const from = sources.found.reduce(
      (time, { mtimeMs }) => Math.max(time, mtimeMs + 1),
      Date.now(),
    );
    const staged = await unpack(entry, wanted, workspace, () => state.temporaryPath());
    const last = ownership.record;
    const isNew = !isSameResult(last?.manifest, manifest);
    const toolState = isNew ? new ToolState(call, ownership, context) : undefined;
    await toolState?.clear();
    // Should we be killed now, the record must allow for what has appeared.
    if (isNew) this.record({ ...ownership.account(ownership.made), state: 'running' });
    try {
      await ownership.remove(obsolete, strays);
      install(manifest, wanted, staged, workspace);
      if (wanted.length > 0) restoreTimes(manifest, workspace.root, from);
    } finally {
      workspace.forgetListings();
    }
    // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
    if (isNew || ownership.hasNews())
      this.record({
        ...ownership.account(manifest.artifacts),
        state: 'passed',
        durationMs: manifest.durationMs,
        manifest,
      });
    await this.take(manifest, difference, 'restored', `from ${store}`);
    return true;
  }

  private async take(
    manifest: Manifest,
    { inputs }: Difference,
    status: Hit['status'],
    reason: string,
    isAbsent = false,
  ): Promise<void> {
    const { workspace } = this.context.checkout;
    this.hit = { ...fromStored(manifest, workspace), status, isAbsent };
    this.reason = reason;
    this.settle(
      [...manifest.artifacts, ...manifest.kept, ...(await workspace.describe(inputs))],
      isAbsent,
    );
  }

  // Step 4.

  /** Comes before each attempt at the body. */
  async prepare(): Promise<void> {
    const { call, context, fingerprint } = this;
    if (call.task.service) return;
    context.passed?.delete(call.id);
    if (!this.isCached) context.outputs.noteUncachedBody(call, true);
    for (const { text } of (this.isCached && fingerprint?.sources.unmatched) || []) {
      context.warn(call, `The source ${text} of \`${call.id}\` matches no file.`);
    }
    // To a retry, the attempt before it is a run that was cut short.
    if (this.run) this.recordEnd('stopped');
    try {
      await this.clean(this.run ? this.look() : (this.ownership ?? this.look()));
    } catch (error) {
      if (this.isCached) this.warnUncached(error);
      this.isCached = false;
    }
  }

  private async clean(ownership: Ownership): Promise<void> {
    const { call, context, fingerprint } = this;
    const toolState = this.run?.toolState ?? new ToolState(call, ownership, context);
    const start: Start = {
      ownership,
      left: ownership.present,
      inputs: [],
      guests: [],
      sources: [],
      enclosed: [],
    };
    this.run = { start, toolState, from: Date.now(), isClean: false };
    if (!this.isExclusive || call.produces === undefined) return;
    ownership.checkExclusive(ownership.present);
    if (!this.isCached) await checkOverlap(call, listSources(call, context), context);
    const isElsewhere =
      (ownership.record?.manifest?.boundTo?.checkout ?? this.checkoutDigest()) !==
      this.checkoutDigest();
    const goesOn =
      call.task.incremental &&
      !isElsewhere &&
      (await mayGoOn(call, ownership, fingerprint, this.storedLines()));
    toolState.findCompilerState();
    if (!goesOn) await toolState.clear();
    const withRole = await ownership.clean(goesOn);
    Object.assign(start, {
      left: ownership.list(),
      inputs: withRole('input'),
      guests: withRole('guest'),
      sources: await ownership.ownSourcesAmong(withRole('input')),
      enclosed: ownership.listEnclosed(),
    });
    this.record({ ...ownership.account(goesOn ? ownership.made : []), state: 'running' });
    Object.assign(this.run, { from: Date.now(), isClean: !goesOn });
  }

  // Step 5.

  /** Comes after each attempt. Gives the reason to run once more, where cleaning may have misled a tool. */
  async review({ state, log, failure }: Attempt): Promise<string | undefined> {
    if (!this.run?.isClean || state === 'stopped') return undefined;
    const { start, toolState, from } = this.run;
    const complaint = state === 'failed' ? `${log}\n${failure}` : undefined;
    const review = async (): Promise<string | undefined> =>
      toolState.review(start.ownership.list(), { period: [from, Date.now()], complaint });
    return review().catch(() => undefined);
  }

  // Step 6.

  /** Comes after the last attempt. */
  async conclude(attempt: Attempt): Promise<void> {
    const { call, context } = this;
    if (call.task.service) return;
    context.outputs.noteUncachedBody(call, false);
    const { state, durationMs } = attempt;
    let saved: Partial<CallRecord> | undefined;
    if (state === 'passed' && this.isCached) {
      saved = await this.save(attempt).catch((error: unknown) => void this.warnUncached(error));
    }
    if (state === 'passed' && !saved && context.isMeasured(call)) {
      const result = await this.settleFromDisk();
      if (!this.isCached) context.passed?.set(call.id, result);
    }
    if (isPure(call)) return;
    this.recordEnd(state, state === 'passed' ? { durationMs, ...saved } : {});
    if (state === 'passed' && !this.isCached && context.mode === 'read-write')
      context.stores.noteDuration(this.key, durationMs);
  }

  /** Throws where the run gave no result that may be stored. Gives what the record needs of it. */
  private async save(attempt: Attempt): Promise<Partial<CallRecord> | undefined> {
    const { call, context, fingerprint, run } = this;
    if (!fingerprint || !run) return undefined;
    const { workspace } = context.checkout;
    const { ownership } = run.start;
    // Where the inputs did not hold, nothing is known of what the outputs were made from.
    this.fingerprint = undefined;
    const byproducts = await context.fingerprints.checkHeld(call, fingerprint);
    this.fingerprint = fingerprint;
    if (attempt.uncacheable) throw attempt.uncacheable;
    if (
      mayBeListing(call, ownership.present, run.from, context) &&
      (await context.producesOtherwise(call))
    ) {
      throw new Uncacheable(
        'its `produces` lists files before the task has made them',
        'Give it the pattern itself, as in `produces dist/*.js`.',
      );
    }
    run.toolState.findCompilerState();
    const result = sortResult(call, ownership.list(), run.start, context);
    const { artifacts, holdsPath } = await workspace.describeOutputs(result.artifacts);
    const boundTo =
      holdsPath === undefined ? undefined : { file: holdsPath, checkout: this.checkoutDigest() };
    const manifest: Manifest = {
      call: this.key,
      fingerprint: fingerprint.digest,
      variant: boundTo?.checkout,
      boundTo,
      parts: this.storedLines(),
      artifacts,
      kept: await workspace.describe(result.kept),
      ...toStored(attempt, workspace, context.secrets),
    };
    const excess = excessOf(manifest);
    if (excess) throw new Uncacheable(excess);
    this.settle([...manifest.artifacts, ...manifest.kept]);
    const known = { byproducts: withVersions(ownership.record?.byproducts, byproducts) };
    if (context.mode !== 'read-write') return known;
    await context.stores.save(manifest, call.id, () => workspace.areUntouched(result.artifacts));
    return { ...known, manifest, parts: undefined };
  }

  // Step 7.

  private recordEnd(state: Attempt['state'], more: Partial<CallRecord> = {}): void {
    if (!this.run) return;
    const { start, toolState, from } = this.run;
    const after = attempt(() => start.ownership.list()) ?? [];
    if (state === 'stopped' && this.context.signal.aborted)
      attempt(() => toolState.endTrial(after));
    this.record({
      ...start.ownership.account(madeAmong(after, start, this.isCached)),
      ...toolState.account,
      state,
      ranAt: [from, Date.now()],
      parts: this.storedLines() || undefined,
      passedPaths: state === 'passed' ? undefined : toolState.passedPaths,
      ...more,
    });
  }

  /** With the cache off, a project that has no `.quake` gets none. */
  private record(record: CallRecord): void {
    const { records, state } = this.context.checkout;
    const isWanted =
      this.context.mode !== 'off' || (this.call.produces?.length && fs.existsSync(state.path));
    if (isWanted) records.write(this.key, record);
  }

  /** Tells the call's dependants what it left. What cannot be fingerprinted counts as changed. */
  private settle(unordered: Manifest['artifacts'], isAbsent = false): string {
    const { call, context } = this;
    const artifacts = unordered.sort((left, right) => compareText(left.path, right.path));
    const fingerprint = this.fingerprint?.digest ?? randomUUID();
    context.outputs.set(call, { fingerprint, artifacts, isAbsent });
    const own = context.outputs.get(call)?.own;
    const last = this.ownership?.record?.manifest;
    const isSame =
      last &&
      (this.hit?.status === 'up-to-date' ||
        ownDigest({ ...last, artifacts: [...last.artifacts, ...last.kept] }) === own);
    if (last ? !isSame : !this.hit && !isPure(call)) context.changed.add(call);
    return `${fingerprint} ${own}`;
  }

  /** Gives a text that stands for the call's inputs and its artifacts together. */
  private async settleFromDisk(): Promise<string> {
    const { workspace } = this.context.checkout;
    try {
      return this.settle(await workspace.describe((this.ownership ?? this.look()).list()));
    } catch {
      this.fingerprint = undefined;
      return this.settle([]);
    }
  }

  private look(): Ownership {
    return (this.ownership = new Ownership(this.call, this.context));
  }

  private storedLines(): string {
    return withoutSecrets(this.fingerprint?.lines ?? '', this.context.secrets);
  }

  private checkoutDigest(): string {
    return digestOf(this.context.checkout.workspace.location.repository);
  }

  private warnUncached(error: unknown): void {
    const message = `\`${this.call.id}\` is not cached: ${messageOf(error).replace(/\.$/, '')}.`;
    this.context.warn(this.call, message, error instanceof Uncacheable ? error.help : undefined);
  }
}

function isSameResult(left: Manifest | undefined, right: Manifest): boolean {
  const textOf = ({ fingerprint, variant, artifacts, kept, log }: Manifest): string =>
    JSON.stringify([fingerprint, variant, artifacts, kept, log]);
  return left?.fingerprint === right.fingerprint && textOf(left) === textOf(right);
}

function withVersions(known: CallRecord['byproducts'], files: Found[]): CallRecord['byproducts'] {
  if (files.length === 0) return known;
  return { ...known, ...Object.fromEntries(files.map((each) => [each.path, versionOf(each)])) };
}
