import { STATUS_CODES } from 'node:http';
import { deferred, onAbort } from '../../../support/async.js';
import { messageOf } from '../../../support/fault.js';
import { formatDuration } from '../../../support/words.js';

export type Direction = 'read' | 'write';

/** Trouble that costs one entry, and says nothing about the next. */
export class EntryTrouble extends Error {}
/** Trouble that may be over in a moment: a 5xx, or a network error. */
export class Outage extends Error {}
class Stall extends Outage {}

/** What one try of a request gets from the breaker. It must settle soon after the signal aborts. */
export interface Watch {
  signal: AbortSignal;
  isRetry: boolean;
  progress: () => void;
  /** Tells of an outage that the request will wait out by itself. */
  fault: (cause: string) => void;
}

export interface Deadlines {
  /** How long a request may go without progress. */
  patienceMs?: number;
  /** How long uploads may go on after an interrupt. */
  graceMs?: number;
}

interface Pending {
  direction: Direction;
  controller: AbortController;
  quietTicks: number;
  /** The outages that it has waited out by itself. */
  faults: string[];
}

// Time is counted in ticks, so that a stretch of our own synchronous work is not taken for a stall.
const TICKS = {
  stalled: 6,
  /** `@actions/cache` waits up to 6.75 s before its third try. */
  stalledAfterFault: 8,
  stalledInDoubt: 3,
  late: 3,
  /** What all the reads of a run may spend on being late, and on outages. */
  lateInAll: 3,
  faultyInAll: 8,
};
const RETRY_PAUSES_IN_TICKS = [0.5, 1, 2];
const MOST_FAULTS_WAITED_OUT = 2;

/**
 * Bounds what a remote store can cost a run. A request is retried through a brief outage. A read
 * that still fails ends the reads. A write that fails is put off, with all that follow, until the
 * store closes, and a second failure ends the writes.
 */
export class Breaker {
  /** The first thing that went wrong for good. */
  problem: string | undefined;
  private readonly pending = new Set<Pending>();
  private readonly stopped = new Set<Direction>();
  private readonly spent = { lateInAll: 0, faultyInAll: 0 };
  private readonly closing = deferred();
  private readonly tickMs: number;
  private readonly graceMs: number;
  private isClosing = false;
  private isTripped = false;
  private areWritesPutOff = false;
  /** After an outage that did not pass, requests get less patience. */
  private isInDoubt = false;
  /** A success ends the doubt, but not at once: the service may work while its blob store does not. */
  private doubtedAt = 0;
  private readsPausedUntil = 0;
  private clock: NodeJS.Timeout | undefined;

  constructor({ patienceMs = 6000, graceMs = 3000 }: Deadlines) {
    this.tickMs = patienceMs / TICKS.stalled;
    this.graceMs = graceMs;
  }

  /** Gives the request's result, or nothing if it failed or was not made. */
  async run<T>(
    direction: Direction,
    request: (watch: Watch) => Promise<T>,
  ): Promise<T | undefined> {
    for (const isSecondChance of [false, true]) {
      if (direction === 'write' && this.areWritesPutOff) await this.closing.promise;
      if (this.isTripped || this.stopped.has(direction)) break;
      try {
        const result = await this.retry(direction, request, isSecondChance);
        this.isInDoubt &&= Date.now() - this.doubtedAt < TICKS.stalled * this.tickMs;
        return result;
      } catch (error) {
        if (error instanceof Outage) [this.isInDoubt, this.doubtedAt] = [true, Date.now()];
        if (direction === 'read' || isSecondChance || !this.mayPass(error))
          return void this.giveUp(direction, error);
        this.areWritesPutOff = true;
      }
    }
    return undefined;
  }

  /** Lets writes be tried again after a failure, though not after a stall. */
  forgiveWrites(): void {
    this.stopped.delete('write');
  }

  /** Ends every request, and allows no more. */
  trip(problem?: string): void {
    if (!this.isTripped) this.problem ??= problem;
    this.isTripped = true;
    this.closing.resolve();
    for (const { controller } of this.pending) controller.abort();
  }

  /** Waits for a store's last writes, which are cut short soon after the signal aborts. */
  async finish(signal: AbortSignal, writes: Promise<unknown>): Promise<void> {
    this.isClosing = true;
    this.closing.resolve();
    let timer: NodeJS.Timeout | undefined;
    const stopListening = onAbort(signal, () => {
      timer = setTimeout(() => this.trip('the run was interrupted'), this.graceMs);
    });
    await writes;
    stopListening();
    clearTimeout(timer);
    this.trip();
  }

  /** At the close, only an outage is worth another wait, and not if the reads have had theirs. */
  private mayPass(error: unknown): boolean {
    if (!this.isClosing) return !(error instanceof EntryTrouble);
    return error instanceof Outage && !this.stopped.has('read');
  }

  private giveUp(direction: Direction, error: unknown): void {
    if (!this.isTripped) this.problem ??= messageOf(error);
    if (!(error instanceof EntryTrouble)) this.stopped.add(direction);
    if (direction === 'write' && error instanceof Stall) this.trip();
  }

  private async retry<T>(
    direction: Direction,
    request: (watch: Watch) => Promise<T>,
    isRetry: boolean,
  ): Promise<T> {
    const controller = new AbortController();
    const { signal } = controller;
    const pending: Pending = { direction, controller, quietTicks: 0, faults: [] };
    const progress = (): void => void (pending.quietTicks = 0);
    const fault = (cause: string): void => {
      progress();
      const most = this.isInDoubt ? 0 : MOST_FAULTS_WAITED_OUT;
      if (pending.faults.push(cause) > most) controller.abort(new Outage(cause));
    };
    this.pending.add(pending);
    this.clock ??= setInterval(() => this.tick(), this.tickMs);
    try {
      for (let tries = 0; ; tries++) {
        try {
          return await request({ signal, isRetry: isRetry || tries > 0, progress, fault });
        } catch (error) {
          signal.throwIfAborted();
          const pause = this.isInDoubt && tries > 0 ? undefined : RETRY_PAUSES_IN_TICKS[tries];
          if (!(error instanceof Outage) || pause === undefined) throw error;
          if (direction === 'read' && !this.affordsPause(pause)) throw error;
          pending.quietTicks = -pause;
          await pauseUnlessAborted(pause * this.tickMs, signal);
          signal.throwIfAborted();
        }
      }
    } finally {
      this.pending.delete(pending);
      if (this.pending.size === 0) {
        clearInterval(this.clock);
        this.clock = undefined;
      }
    }
  }

  /** Reads that pause at the same time hold the run up only once. */
  private affordsPause(ticks: number): boolean {
    const start = Math.max(Date.now(), this.readsPausedUntil);
    this.readsPausedUntil = Math.max(start, Date.now() + ticks * this.tickMs);
    this.spent.faultyInAll += (this.readsPausedUntil - start) / this.tickMs;
    return this.spent.faultyInAll <= TICKS.faultyInAll;
  }

  private tick(): void {
    for (const pending of this.pending) {
      const cause = pending.faults.at(-1);
      const most =
        TICKS[this.isInDoubt ? 'stalledInDoubt' : cause ? 'stalledAfterFault' : 'stalled'];
      if (++pending.quietTicks < most) continue;
      const silence = `it made no progress for ${formatDuration(most * this.tickMs)}`;
      pending.controller.abort(new Stall(cause ?? silence));
    }
    this.charge('lateInAll', ({ faults, quietTicks }) => !faults[0] && quietTicks >= TICKS.late);
    this.charge('faultyInAll', ({ faults, quietTicks }) => !!faults[0] && quietTicks > 1);
  }

  /** Ends the reads that keep a run waiting, once such reads have used up their time. */
  private charge(account: keyof Breaker['spent'], isCharged: (read: Pending) => boolean): void {
    const reads = [...this.pending].filter((each) => each.direction === 'read' && isCharged(each));
    if (reads.length === 0 || ++this.spent[account] <= TICKS[account]) return;
    for (const { controller } of reads) controller.abort(new Stall('it answers too slowly'));
  }
}

/** An HTTP status as a store's trouble. Nothing that the server wrote is repeated. */
export function describeStatus(status: number): string {
  return `it answered ${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

function pauseUnlessAborted(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    onAbort(signal, () => resolve(clearTimeout(timer)));
  });
}
