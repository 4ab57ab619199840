import { randomUUID } from 'node:crypto';
import { isPure, type Call } from '../../tasks/call.js';
import { attempt } from '../../support/fault.js';
import { Ownership } from '../ownership.js';
import { currentOutcomes } from './dependencies.js';
import type { Conclusion, Hit, RunReport, Shared, Turn, TurnOptions } from './turn.js';

/** The turn of a call that is not cached. It only learns what the call's dependants need to know. */
export class PlainTurn implements Turn {
  hit?: Hit;
  fingerprint?: string;
  private ownership: Ownership | undefined;

  constructor(
    private readonly call: Call,
    private readonly shared: Shared,
    public reason: string,
  ) {}

  /** Takes the fingerprint. Skip this where nothing will ask for the call's outcome. */
  async measure({ depth }: TurnOptions): Promise<this> {
    const { call, shared } = this;
    // What cannot be fingerprinted counts as changed.
    const fingerprint = await currentOutcomes(call, shared)
      .then(() => shared.fingerprints.take(call))
      .then(
        (inputs) => inputs.fingerprint,
        () => randomUUID(),
      );
    this.fingerprint = fingerprint;
    // A service's dependants start while it runs.
    const isForeseen = call.task.service || (depth === 'forecast' && !call.produces?.length);
    if (isForeseen) shared.outcomes.set(call, fingerprint, []);
    const last = isPure(call) || call.task.service ? undefined : shared.passed?.get(call.id);
    if (last?.startsWith(fingerprint) && last === (await this.settle(fingerprint))) {
      this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
      this.reason = 'nothing changed';
    }
    return this;
  }

  async prepare(): Promise<void> {
    const { call, shared } = this;
    if (!call.task.service) shared.uncached.running.add(call);
    shared.passed?.delete(call.id);
    if (shared.mode !== 'off' && call.produces?.length) {
      this.ownership ??= await Ownership.of(call, shared).catch(() => undefined);
    }
  }

  async conclude(how: Conclusion, { durationMs }: RunReport): Promise<void> {
    const { call, shared, fingerprint, ownership } = this;
    if (call.task.service) return;
    if (shared.uncached.running.delete(call)) shared.uncached.endedAt = Date.now();
    if (how === 'passed' && fingerprint !== undefined) {
      const result = await this.settle(fingerprint);
      shared.passed?.set(call.id, result);
    }
    if (shared.mode === 'off' || isPure(call)) return;
    const key = shared.checkout.keyOf(call);
    const account = attempt(() => ownership?.account(ownership.madeAmong(ownership.list())));
    shared.records.write(key, { state: how, paths: [], ...account, durationMs });
    if (how === 'passed' && shared.mode === 'read-write')
      shared.library.noteDuration(key, durationMs);
  }

  release(): void {}

  /** Gives what stands for the call's inputs and its artifacts together. */
  private async settle(fingerprint: string): Promise<string> {
    await settleFromDisk(this.call, fingerprint, this.shared);
    return `${fingerprint} ${this.shared.outcomes.get(this.call)?.own}`;
  }
}

/** Takes a call's outcome from the artifacts that are there. */
export async function settleFromDisk(
  call: Call,
  fingerprint: string,
  shared: Shared,
): Promise<void> {
  const { workspace, claims, outcomes } = shared;
  try {
    const { found } = workspace.listArtifacts(claims.setOf(call, 'produces'));
    outcomes.set(call, fingerprint, await workspace.describe(found));
  } catch {
    outcomes.set(call, randomUUID(), []);
  }
}
