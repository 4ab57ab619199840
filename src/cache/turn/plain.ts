import { randomUUID } from 'node:crypto';
import { isPure, type Call } from '../../plan/call.js';
import { attempt } from '../../support/fault.js';
import { Ownership } from '../ownership.js';
import type { Hit, RunReport, Shared, Turn, TurnOptions } from './turn.js';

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
    const fingerprint = await shared.fingerprints.take(call).then(
      (inputs) => inputs.fingerprint,
      () => randomUUID(),
    );
    this.fingerprint = fingerprint;
    // A service's dependants start while it runs.
    const isForeseen = call.task.service || (depth === 'forecast' && !call.produces?.length);
    if (isForeseen) shared.outcomes.set(call, fingerprint, []);
    if (shared.passed?.get(call.id) === fingerprint && !isPure(call) && !call.task.service) {
      await settleFromDisk(call, fingerprint, shared);
      this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
      this.reason = 'nothing changed';
    }
    return this;
  }

  prepare(): Promise<void> {
    const { call, shared } = this;
    shared.passed?.delete(call.id);
    if (shared.mode !== 'off' && call.produces?.length) {
      const key = shared.checkout.keyOf(call);
      this.ownership ??= attempt(() => new Ownership(call, key, shared));
    }
    return Promise.resolve();
  }

  async conclude(passed: boolean, { durationMs }: RunReport): Promise<void> {
    const { call, shared, fingerprint, ownership } = this;
    if (passed && fingerprint !== undefined) {
      await settleFromDisk(call, fingerprint, shared);
      shared.passed?.set(call.id, fingerprint);
    }
    if (shared.mode === 'off' || isPure(call) || call.task.service) return;
    const key = shared.checkout.keyOf(call);
    const paths = attempt(() => ownership?.madeAmong(ownership.list())) ?? [];
    shared.records.write(key, { state: passed ? 'passed' : 'failed', paths, durationMs });
    if (passed && shared.mode === 'read-write') shared.library.noteDuration(key, durationMs);
  }

  release(): void {}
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
