import type { PlannedCall } from '../../../run/events.js';
import { remember } from '../../../support/collections.js';

const ALONE_MS = 1000;

/** Follows what is running, to tell when a task can have the log without keeping others waiting. */
export class Activity {
  /** When each running call began. */
  readonly running = new Map<string, number>();
  private readonly services = new Set<string>();
  private readonly dependents = new Map<string, string[]>();
  /** For each call that others may still wait for, how many dependencies it waits for itself. */
  private readonly waiting = new Map<string, number>();
  /** Those among them that wait for none. */
  private readonly unblocked = new Set<string>();
  private changedAt = 0;

  constructor(
    calls: PlannedCall[],
    private readonly jobs: number,
  ) {
    for (const { task, kind, dependencies } of calls) {
      if (kind === 'service') this.services.add(task);
      if (dependencies.length === 0) this.unblocked.add(task);
      this.waiting.set(task, dependencies.length);
      for (const dependency of dependencies)
        remember(this.dependents, dependency, () => []).push(task);
    }
  }

  started(task: string): void {
    if (this.running.has(task)) return;
    this.changedAt = performance.now();
    this.running.set(task, this.changedAt);
  }

  /** A call has finished, or a service is ready: its dependents no longer wait for it. */
  released(task: string): void {
    if (!this.waiting.delete(task)) return;
    this.unblocked.delete(task);
    for (const dependent of this.dependents.get(task) ?? []) {
      const left = this.waiting.get(dependent);
      if (left !== undefined) this.waiting.set(dependent, left - 1);
      if (left === 1) this.unblocked.add(dependent);
    }
  }

  finished(task: string): void {
    this.released(task);
    if (this.running.delete(task)) this.changedAt = performance.now();
  }

  /** A service would keep the log to the end, so it gets it only when nothing else is left. */
  isAlone(task: string): boolean {
    if (!this.running.has(task)) return false;
    const isSettled = performance.now() - this.changedAt >= ALONE_MS;
    if (this.services.has(task)) {
      const othersLeft = this.waiting.size - Number(this.waiting.has(task));
      return isSettled && othersLeft === 0 && this.running.size === 1;
    }
    for (const other of this.running.keys()) {
      if (other !== task && !this.services.has(other)) return false;
    }
    return isSettled || this.jobs === 1 || this.unblocked.size === 1;
  }
}
