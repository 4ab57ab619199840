import { lastAtOrBefore } from '../script/source.js';

/** A wait this short is not worth giving up a slot for. */
const PATIENCE_MS = 5;

/** The `jobs` places for calls to work in. The waiting call with the highest priority gets the next. */
export class Slots {
  private readonly waiting: { priority: number; start: () => void }[] = [];
  private free: number;
  private isDue = false;

  constructor(private readonly width: number) {
    this.free = width;
  }

  async use<T>(priority: number, work: () => Promise<T>): Promise<T> {
    await this.acquire(priority);
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  /** Lends the caller's slot out during a wait. With one slot, the order of calls matters more. */
  async aside<T>(priority: number, wait: () => Promise<T>): Promise<T> {
    if (this.width === 1) return wait();
    let isLent = false;
    const timer = setTimeout(() => {
      isLent = true;
      this.release();
    }, PATIENCE_MS);
    try {
      return await wait();
    } finally {
      clearTimeout(timer);
      if (isLent) await this.acquire(priority);
    }
  }

  private acquire(priority: number): Promise<void> {
    return new Promise((start) => {
      const at = lastAtOrBefore(this.waiting, priority, (each) => each.priority);
      const isAfter = (this.waiting[at]?.priority ?? Infinity) <= priority;
      this.waiting.splice(isAfter ? at + 1 : at, 0, { priority, start });
      this.handOutSoon();
    });
  }

  private release(): void {
    this.free++;
    this.handOutSoon();
  }

  /** Not at once: the calls that a finished one has made ready must get to compete. */
  private handOutSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      for (; this.free > 0 && this.waiting.length > 0; this.free--) this.waiting.pop()?.start();
    });
  }
}
