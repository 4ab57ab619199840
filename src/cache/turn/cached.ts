import { randomUUID } from 'node:crypto';
import type { Artifact } from '../../files/artifact.js';
import { digestOf } from '../../files/digest.js';
import type { Call } from '../../tasks/call.js';
import { sleep } from '../../support/async.js';
import { compareText } from '../../support/collections.js';
import { attempt, messageOf } from '../../support/fault.js';
import type { Manifest } from '../entry/manifest.js';
import { removeAll } from '../entry/restore.js';
import type { Inputs } from '../fingerprint.js';
import { ownDigest } from '../outcomes.js';
import { Ownership } from '../ownership.js';
import { checkCompilerState, checkPatterns, checkUnclaimed } from '../produces.js';
import { checkOverlap, Uncacheable } from '../sources.js';
import { currentOutcomes } from './dependencies.js';
import { leftovers } from './leftovers.js';
import { settleFromDisk } from './plain.js';
import { whyMissed } from './reason.js';
import { Reuse, type Reused } from './reuse.js';
import { checkInputsHeld, saveResult, storedParts } from './save.js';
import type { Conclusion, Hit, RunReport, Shared, Turn, TurnOptions } from './turn.js';

/** The turn of a cacheable call. */
export class CachedTurn implements Turn {
  hit?: Hit;
  reason = 'forced';
  release = (): void => {};
  private readonly key: string;
  private attempts = 0;

  private constructor(
    private readonly call: Call,
    private readonly inputs: Inputs,
    private readonly dependencies: Map<Call, string | undefined>,
    private ownership: Ownership,
    private readonly shared: Shared,
  ) {
    this.key = shared.checkout.keyOf(call);
  }

  /** Throws where the call turns out not to be cacheable. */
  static async begin(call: Call, shared: Shared, options: TurnOptions): Promise<Turn> {
    const dependencies = await currentOutcomes(call, shared);
    const inputs = await shared.fingerprints.take(call);
    await checkOverlap(call, inputs.sources, shared.claims, shared.workspace);
    checkPatterns(call, shared.claims);
    const ownership = await Ownership.of(call, shared);
    checkUnclaimed(call, ownership.present, shared.claims);
    const turn = new CachedTurn(call, inputs, dependencies, ownership, shared);
    try {
      await turn.lookUp(options);
    } catch (error) {
      turn.release();
      throw error;
    }
    return turn;
  }

  async prepare(): Promise<void> {
    // To a retry, the attempt before it is a run that was cut short.
    if (this.attempts++ > 0) this.ownership = await Ownership.of(this.call, this.shared);
    const { call, inputs, ownership, shared } = this;
    for (const { text } of inputs.sources.unmatched) {
      shared.warn(call, `The source ${text} of \`${call.id}\` matches no file.`);
    }
    const doomed = await leftovers(ownership, inputs, shared).catch(() => []);
    shared.records.write(this.key, {
      ...ownership.unfinished(),
      parts: storedParts(inputs.parts, shared.secrets),
    });
    if (doomed.length === 0) return;
    attempt(() => removeAll(doomed, shared.workspace));
    shared.workspace.forgetListings();
  }

  async conclude(how: Conclusion, run: RunReport): Promise<void> {
    const { call, inputs, ownership, shared } = this;
    let parts: string | undefined = storedParts(inputs.parts, shared.secrets);
    let manifest: Manifest | undefined;
    if (how === 'passed') {
      try {
        await checkInputsHeld(call, inputs, this.dependencies, shared).catch((error: unknown) => {
          parts = undefined;
          throw error;
        });
        manifest = await saveResult(call, inputs, ownership, run, shared);
        this.settle(manifest, [], false);
      } catch (error) {
        warnUncached(call, error, shared);
        await settleFromDisk(call, parts === undefined ? randomUUID() : inputs.fingerprint, shared);
      }
    }
    shared.records.write(this.key, {
      state: how,
      ...ownership.account(attempt(() => ownership.madeAmong(ownership.list())) ?? []),
      durationMs: how === 'passed' ? run.durationMs : ownership.record?.durationMs,
      ...(manifest && shared.mode === 'read-write' ? { manifest } : { parts }),
    });
  }

  private async lookUp({ depth, aside }: TurnOptions): Promise<void> {
    const { call, inputs, key, shared } = this;
    const lookup = { key: { call: key, fingerprint: inputs.fingerprint }, label: call.id, aside };
    let reuse = new Reuse(call, lookup, this.ownership, shared);
    const lookAgain = async (): Promise<undefined> => {
      shared.workspace.forgetListings();
      this.ownership = await Ownership.of(call, shared);
      reuse = new Reuse(call, lookup, this.ownership, shared);
    };
    const mayReuse = !shared.force;
    let reused: Reused | undefined;
    if (mayReuse) reused = await reuse.fromDisk();
    if (mayReuse && depth !== 'restore')
      reused ??= await reuse.fromPromise(depth === 'defer' ? 'left in' : 'from');
    if (!reused && depth !== 'forecast') {
      await this.lock(aside);
      if (shared.records.isOutdated(key)) {
        await lookAgain();
        if (mayReuse) reused = await reuse.fromDisk();
      }
      if (mayReuse && depth === 'restore') {
        reused ??= await reuse.fromStore().catch((error: unknown) => {
          if (error instanceof Uncacheable) throw error;
          shared.library.noteLocalProblem(error);
          return lookAgain();
        });
      }
    }

    if (reused) {
      ({ hit: this.hit, reason: this.reason } = reused);
      this.settle(
        reused.manifest,
        await shared.workspace.describe(reused.others),
        reused.hit.isAbsent,
      );
      if (depth !== 'forecast' && reused.hit.status === 'up-to-date')
        shared.library.markUsed(inputs.fingerprint);
      return;
    }
    checkCompilerState(call, shared.claims, shared.workspace);
    if (depth === 'forecast' && call.produces?.length === 0)
      shared.outcomes.set(call, inputs.fingerprint, []);
    const parts = storedParts(inputs.parts, shared.secrets);
    if (mayReuse)
      this.reason = await whyMissed(call, parts, this.ownership.record, reuse.obstacle, shared);
  }

  /** Waits until no other process is working on the same artifacts. */
  private async lock(aside: TurnOptions['aside']): Promise<void> {
    const { call, shared } = this;
    const patterns = shared.claims.setOf(call, 'produces').key;
    const name = patterns === '' ? this.key : digestOf(patterns);
    for (let tries = 0; ; tries++) {
      shared.signal.throwIfAborted();
      try {
        const release = shared.checkout.state.tryLock(name);
        if (release) return void (this.release = release);
      } catch (error) {
        return shared.library.noteLocalProblem(error);
      }
      if (tries === 1)
        shared.notice(`Waiting for another quake process, which is running \`${call.id}\``);
      await aside(() => sleep(20 + Math.random() * 60));
    }
  }

  private settle(
    { fingerprint, artifacts, kept }: Manifest,
    others: Artifact[],
    isAbsent: boolean,
  ): void {
    const { call, shared } = this;
    shared.outcomes.set(
      call,
      fingerprint,
      [...artifacts, ...kept, ...others].sort((left, right) => compareText(left.path, right.path)),
      isAbsent,
    );
    const last = this.ownership.record?.manifest;
    if (!last || (this.hit && last.fingerprint === fingerprint)) return;
    const lastOutcome = ownDigest(last.fingerprint, [...last.artifacts, ...last.kept]);
    if (lastOutcome !== shared.outcomes.get(call)?.own) shared.changed.add(call);
  }
}

export function warnUncached(call: Call, error: unknown, { warn }: Shared): void {
  const help = error instanceof Uncacheable ? error.help : undefined;
  warn(call, `\`${call.id}\` is not cached: ${messageOf(error).replace(/\.$/, '')}.`, help);
}
