import { onAbort } from '../../../support/async.js';
import { messageOf } from '../../../support/fault.js';
import { formatDuration } from '../../../support/words.js';

export type Direction = 'read' | 'write';

/** Trouble that costs one entry, and says nothing about the next. */
export class EntryTrouble extends Error {}

/** What a request gets from the breaker. It must settle soon after the signal aborts. */
export interface Watch {
  signal: AbortSignal;
  progress: () => void;
  /** Names the cause to report, should the request go on to stall. */
  suspect: (cause: string) => void;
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
  cause?: string;
}

// Time is counted in ticks, so that a stretch of our own synchronous work is not taken for a stall.
const STALLED_AFTER_TICKS = 6;
const LATE_AFTER_TICKS = 3;
const MOST_LATE_TICKS = 3;

/**
 * Bounds what a remote store can cost a run. A stalled request ends all use of the store. A failed
 * one ends the requests in its direction, and so do reads that are late again and again.
 */
export class Breaker {
  /** The first thing that went wrong. */
  problem: string | undefined;
  private readonly pending = new Set<Pending>();
  private readonly stopped = new Set<Direction>();
  private readonly patienceMs: number;
  private readonly graceMs: number;
  private isTripped = false;
  private lateTicks = 0;
  private clock: NodeJS.Timeout | undefined;

  constructor({ patienceMs = 6000, graceMs = 3000 }: Deadlines) {
    this.patienceMs = patienceMs;
    this.graceMs = graceMs;
  }

  /** Gives the request's result, or nothing if it failed or was not made. */
  async run<T>(
    direction: Direction,
    request: (watch: Watch) => Promise<T>,
  ): Promise<T | undefined> {
    if (this.isTripped || this.stopped.has(direction)) return undefined;
    const pending: Pending = { direction, controller: new AbortController(), quietTicks: 0 };
    this.pending.add(pending);
    this.clock ??= setInterval(() => this.tick(), this.patienceMs / STALLED_AFTER_TICKS);
    try {
      return await request({
        signal: pending.controller.signal,
        progress: () => (pending.quietTicks = 0),
        suspect: (cause) => (pending.cause = cause),
      });
    } catch (error) {
      if (!this.isTripped) this.problem ??= messageOf(error);
      if (!(error instanceof EntryTrouble)) this.stopped.add(direction);
      return undefined;
    } finally {
      this.pending.delete(pending);
      if (this.pending.size === 0) {
        clearInterval(this.clock);
        this.clock = undefined;
      }
    }
  }

  /** Lets writes be tried again after a refusal, though not after a stall. */
  forgiveWrites(): void {
    this.stopped.delete('write');
  }

  /** Ends every request, and allows no more. */
  trip(problem?: string): void {
    if (!this.isTripped) this.problem ??= problem;
    this.isTripped = true;
    for (const { controller } of this.pending) controller.abort();
  }

  /** Waits for a store's last writes, which are cut short soon after the signal aborts. */
  async finish(signal: AbortSignal, writes: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const stopListening = onAbort(signal, () => {
      timer = setTimeout(() => this.trip('the run was interrupted'), this.graceMs);
    });
    await writes;
    stopListening();
    clearTimeout(timer);
    this.trip();
  }

  private tick(): void {
    const late: Pending[] = [];
    for (const pending of this.pending) {
      if (++pending.quietTicks >= STALLED_AFTER_TICKS) {
        this.trip(pending.cause ?? `it made no progress for ${formatDuration(this.patienceMs)}`);
        return;
      }
      if (pending.direction === 'read' && pending.quietTicks >= LATE_AFTER_TICKS)
        late.push(pending);
    }
    if (late.length === 0 || ++this.lateTicks <= MOST_LATE_TICKS) return;
    this.problem ??= 'it answers too slowly';
    this.stopped.add('read');
    for (const { controller } of late) controller.abort();
  }
}
