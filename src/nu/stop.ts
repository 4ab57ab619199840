/** Stops programs, and the bodies that started them, in good order and in bounded time. */

import { execFileSync } from 'node:child_process';
import { sleep } from '../support/async.js';
import { attempt } from '../support/fault.js';
import { Interruption } from '../support/interruption.js';
import { platform } from '../support/platform.js';
import {
  describeProcess,
  listProcesses,
  select,
  taskkillArguments,
  type RunningProcess,
  type Targets,
} from './processes.js';

/** When programs are killed, and when `finally` blocks are given up, counted from the signal. */
const DEADLINES = {
  // A runner sends SIGINT, then SIGTERM after 7.5 s, and kills after 10 s.
  interrupted: { programsMs: 6000, cleanupMs: 7000 },
  watched: { programsMs: Infinity, cleanupMs: Infinity },
  other: { programsMs: 3000, cleanupMs: 15_000 },
};
/** How long an interrupted body gets to notice. Until it has, it can still write files. */
const UNWIND_MS = 500;
const NOTICE_MS = 300;

/** The run bodies behind the programs. They already refuse to start others. */
export interface StoppingBodies {
  marks: string[];
  /** Makes Nushell raise an error in each. It kills any program that a body is still waiting for. */
  interrupt: () => Promise<void> | void;
  /** Lets their `finally` blocks begin. */
  allowCleanup: () => void;
  state: () => 'running' | 'cleaning up' | 'ended';
}

export interface StopOptions {
  nushell: number | undefined;
  bodies?: StoppingBodies;
  /** If the user has interrupted, programs get that signal, and not SIGTERM. */
  signal?: AbortSignal;
  /** Whether the terminal has sent SIGINT to our own process group. */
  hadCtrlC?: boolean;
  onWaiting?: (text: string) => void;
}

export function stopPrograms(targets: Targets, options: StopOptions): Promise<void> {
  return new Stop(targets, options).run();
}

class Stop {
  private readonly start = performance.now();
  private readonly signal: NodeJS.Signals;
  private readonly deadlines: typeof DEADLINES.other;
  private readonly signalled = new Set<number>();
  /** The targets that were alive when we last looked. */
  private alive: RunningProcess[] = [];
  private hasSaidWhy = false;

  constructor(
    private readonly targets: Targets,
    private readonly options: StopOptions,
  ) {
    const { signal, isWatched } = this.interruption ?? {};
    this.signal = signal === 'SIGINT' ? signal : 'SIGTERM';
    this.deadlines =
      DEADLINES[isWatched ? 'watched' : signal === 'SIGINT' ? 'interrupted' : 'other'];
  }

  async run(): Promise<void> {
    const { bodies, nushell } = this.options;
    const { programsMs, cleanupMs } = this.deadlines;

    // 1. The programs that Nushell is waiting for get one signal, and time to act on it.
    const programs = this.look().filter(({ parent }) => parent === nushell);
    const isProgram = ({ pid }: RunningProcess): boolean => programs.some((it) => it.pid === pid);
    this.signalFirst(programs);
    if (!(await this.until(() => !this.look().some(isProgram), programsMs))) await this.killAll();

    // 2. The bodies unwind, through their `finally` blocks.
    if (bodies) {
      await bodies.interrupt();
      bodies.allowCleanup();
      await this.until(() => bodies.state() !== 'running', this.elapsedMs + UNWIND_MS);
      await this.until(() => bodies.state() !== 'cleaning up', cleanupMs);
    }

    // 3. What is left has lost its parent, or was started since.
    const isUnaware = ({ pid, ignoresInterrupt }: RunningProcess): boolean =>
      !this.signalled.has(pid) || (this.signal === 'SIGINT' && !!ignoresInterrupt);
    this.send('SIGTERM', this.look().filter(isUnaware));
    const isOver = (): boolean => this.alive.length === 0 || this.look().length === 0;
    if (!(await this.until(isOver, Math.max(programsMs, this.elapsedMs + UNWIND_MS))))
      await this.killAll();
  }

  private get interruption(): Interruption | undefined {
    const reason: unknown = this.options.signal?.reason;
    return reason instanceof Interruption ? reason : undefined;
  }

  private get elapsedMs(): number {
    return performance.now() - this.start;
  }

  /** A process that was a target stays one when its parent has gone. */
  private look(): RunningProcess[] {
    const { targets, alive } = this;
    const pids = [...(targets.pids ?? []), ...alive.map(({ pid }) => pid)];
    if (pids.length === 0 && targets.marks.length === 0 && !targets.parent) return [];
    const groups = alive.map(({ group }) => group);
    return (this.alive = select(listProcesses(), { ...targets, pids }, groups));
  }

  /**
   * As from a terminal, SIGINT goes to the programs' process groups. A program that has made a
   * group of its own passes the signal on itself.
   */
  private signalFirst(programs: RunningProcess[]): void {
    const args = platform.isWindows ? taskkillArguments(this.targets) : [];
    if (args.length > 0) attempt(() => execFileSync('taskkill', args, { stdio: 'ignore' }));
    if (this.signal !== 'SIGINT') return this.send(this.signal, this.alive);
    // The programs of Nushell's main thread are in its group, which may be ours too.
    const shared = listProcesses().find(({ pid }) => pid === this.options.nushell)?.group;
    for (const group of new Set(programs.map(({ group }) => group))) {
      const members = this.alive.filter((each) => each.group === group);
      for (const { pid } of members) this.signalled.add(pid);
      // Signalling a whole group also reaches what was started since we looked.
      if (shared !== undefined && group !== shared) attempt(() => process.kill(-group, 'SIGINT'));
      else if (!this.options.hadCtrlC) this.send('SIGINT', members);
    }
  }

  private send(signal: NodeJS.Signals, processes: RunningProcess[]): void {
    // A stopped process must go on to take its signal.
    for (const name of [signal, 'SIGCONT'])
      for (const { pid } of processes) attempt(() => process.kill(pid, name));
    for (const { pid } of processes) this.signalled.add(pid);
  }

  private async killAll(): Promise<void> {
    for (let round = 0; round < 100 && this.look().length > 0; round++) {
      this.send('SIGKILL', this.alive);
      await sleep(10);
    }
  }

  /** Waits for a condition, but not past a deadline or a second interrupt. Says whether it holds. */
  private async until(holds: () => boolean, deadlineMs: number): Promise<boolean> {
    while (!holds()) {
      if (this.elapsedMs > deadlineMs || this.interruption?.isUrgent) return false;
      if (this.elapsedMs > NOTICE_MS) this.sayWhy();
      await sleep(Math.min(2 + this.elapsedMs / 10, 100));
    }
    return true;
  }

  private sayWhy(): void {
    if (this.hasSaidWhy || !this.interruption) return;
    this.hasSaidWhy = true;
    const names = this.look().slice(0, 5).map(describeProcess).join(', ') || 'the tasks';
    const advice = this.interruption.isWatched ? ' Press Ctrl-C again to kill.' : '';
    this.options.onWaiting?.(`Waiting for ${names} to end.${advice}`);
  }
}
