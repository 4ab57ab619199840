import { appendFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { deferred, type Deferred } from '../support/async.js';
import { attempt, diagnosticOf } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { describeFailure } from './errors.js';
import type { OnBytes, Pipe } from './pipes.js';
import { holdersOf, isMarked } from './processes.js';
import type { Job, RunMessage, RunOrder } from './protocol.js';
import type { Session } from './session.js';
import { stopPrograms, type StoppingBodies } from './stop.js';

const FROZEN: Diagnostic = {
  severity: 'error',
  message: 'A program was stopped before it finished, probably for using the terminal.',
  help: "Only a task that is requested alone has the terminal. To give a program no input, write `'' | program`.",
};
const STOPPED: Diagnostic = { severity: 'error', message: 'The task was stopped.' };

/** How long the processes that a body leaves behind get to finish their work. */
const LEFTOVER_MS = 3000;

export interface BodyOrder extends Pick<
  RunOrder,
  'handle' | 'args' | 'task' | 'traced' | 'lane' | 'hidden'
> {
  /**
   * Nushell's own stdin, which only one body at a time may have, or one that stays `open` and
   * silent. Without it, programs find the end of their input at once.
   */
  stdin?: 'terminal' | 'data' | 'open';
  writesToTerminal?: boolean;
  onOutput: OnBytes;
  /** Takes stderr, which is otherwise part of the output. */
  onStderr?: OnBytes;
  /** Whether a body that passes waits for the processes that still hold its output. */
  awaitsOutput?: boolean;
  /** Variables for this body alone. */
  env?: Record<string, string>;
}

export interface RunningBody {
  /** The body's failure, if any, once it has ended and all of its output has been passed on. */
  ended: Promise<Diagnostic | undefined>;
  /** The folders that it has changed to. */
  folders: string[];
  /** The processes that it waited for in vain. */
  leftovers: string[];
  /** Ends the body and its processes. */
  stop: () => Promise<void>;
}

interface Run {
  id: number;
  /** The value of `QUAKE_RUN`, by which the run's processes can be found. */
  mark: string;
  /** Whether it runs on Nushell's main thread, which stops only with Nushell. */
  hasTerminal: boolean;
  /** Whether it has entered a `finally` block. */
  hasCleanup: boolean;
  folders: string[];
  leftovers: string[];
  job: Promise<number | undefined>;
  finish: (failure?: Diagnostic) => void;
  /** Resolves once the body's last statement has run, and so can come after `finish`. */
  unwound: Deferred<void>;
  /** Set once the run's job is being ended, after which it takes no more work. */
  stopping?: Promise<void>;
}

/** Runs bodies in a session's worker jobs. */
export class Workers {
  private readonly runs = new Map<number, Run>();
  private readonly idle: number[] = [];
  private lastRun = 0;
  private terminating: Promise<void> | undefined;

  constructor(private readonly session: Session) {
    session.onRunMessage = (message) => this.receive(message);
    const watchdog = setInterval(() => void this.noticeDeadJobs().catch(() => {}), 1000).unref();
    session.ended.catch((reason: unknown) => {
      clearInterval(watchdog);
      void this.terminate();
      for (const run of this.runs.values()) {
        run.unwound.resolve();
        run.finish(diagnosticOf(reason));
      }
    });
  }

  start(body: BodyOrder): RunningBody {
    const { session } = this;
    const { handle, args, task, traced, lane, hidden, stdin, onStderr } = body;
    const id = ++this.lastRun;
    const mark = `${path.basename(session.scratch)}-${id}.`;
    const hasTerminal = stdin === 'terminal';
    const out = body.writesToTerminal ? undefined : session.pipes.take(body.onOutput);
    const log = onStderr ? session.pipes.take(onStderr) : out;
    const silence = stdin === 'open' && platform.isPosix ? session.pipes.take() : undefined;
    const hidesStdin = session.options.stdin && stdin !== session.options.stdin;
    const order: RunOrder = {
      ...{ handle, args, task, traced, lane, hidden, run: id },
      out: out?.path ?? '/dev/tty',
      log: log?.path ?? '/dev/tty',
      stdin: silence?.path ?? (hidesStdin ? devNull : undefined),
      env: { ...body.env, QUAKE_RUN: mark },
    };
    if (hasTerminal) {
      session.onPrompt = (text) =>
        log ? log.onBytes(Buffer.from(text)) : attempt(() => appendFileSync(order.log, text));
    }
    const outcome = deferred<Diagnostic | undefined>();
    const started = hasTerminal
      ? session.request('attend', order).then(() => undefined)
      : session.request('start', { ...order, job: this.idle.pop() });
    const run: Run = {
      ...{ id, mark, hasTerminal, hasCleanup: false, folders: [], leftovers: [] },
      job: started.catch((error: unknown) => void outcome.resolve(diagnosticOf(error))),
      finish: outcome.resolve,
      unwound: deferred(),
    };
    this.runs.set(id, run);

    const ended = outcome.promise.then(async (failure) => {
      await run.stopping;
      if (hasTerminal) session.onPrompt = undefined;
      const worker = hasTerminal || run.stopping ? undefined : await run.job;
      if (worker !== undefined) this.idle.push(worker);
      const waits = !!body.awaitsOutput && !failure;
      const wasTerminating = !!this.terminating;
      for (const pipe of new Set([out, log])) if (pipe) await this.finishOutput(run, pipe, waits);
      if (silence) await session.pipes.giveBack(silence, () => false);
      // The processes that it was waiting for may have been stopped meanwhile.
      const wasCutShort = waits && !wasTerminating && !!this.terminating;
      await run.stopping;
      this.runs.delete(id);
      return wasCutShort ? STOPPED : failure;
    });
    const stop = async (): Promise<void> => {
      if (this.runs.has(id)) await this.stop(run);
      run.finish();
    };
    return { ended, folders: run.folders, leftovers: run.leftovers, stop };
  }

  /** Ends every running body with its processes, and then the session. */
  terminate(): Promise<void> {
    if (this.terminating) return this.terminating;
    const runs = [...this.runs.values()];
    // On Windows no signal can interrupt Nushell's jobs, so each is stopped by a request.
    this.terminating = platform.isPosix
      ? this.session.terminate(runs.length > 0 ? this.unwinding(runs) : undefined)
      : Promise.all(runs.map((run) => this.stop(run))).then(() => this.session.terminate());
    for (const run of runs) run.stopping ??= this.terminating;
    return this.terminating;
  }

  /** Reads the rest of a body's output, and notes the processes that it waited for in vain. */
  private async finishOutput({ mark, leftovers }: Run, pipe: Pipe, waits: boolean): Promise<void> {
    const mayWait = waits && leftovers.length === 0;
    const shouldWait = (waitedMs: number): boolean =>
      mayWait && waitedMs < LEFTOVER_MS && !this.terminating;
    if ((await this.session.pipes.giveBack(pipe, shouldWait)) || !mayWait) return;
    const holders = holdersOf(pipe.path, mark).slice(0, 5);
    leftovers.push(...(holders.length > 0 ? holders : ['a background process']));
  }

  private stop(run: Run): Promise<void> {
    return (run.stopping ??= run.hasTerminal
      ? this.terminate()
      : this.stopJob(run, 'and programs'));
  }

  private async stopJob(run: Run, extent: 'alone' | 'and programs'): Promise<void> {
    const nushell = this.session.pid;
    const bodies = this.unwinding([run]);
    const job = await run.job;
    const { pids } = (await this.jobs()).find(({ id }) => id === job) ?? {};
    const targets = extent === 'alone' ? { marks: [] } : { pids, marks: [run.mark] };
    await stopPrograms(
      { ...targets, spared: nushell },
      { nushell, bodies: { ...bodies, interrupt: () => this.killJob(job) } },
    );
  }

  /** Tells bodies that they are being stopped. They look for these files: see `channel.nu` and `catches.nu`. */
  private unwinding(runs: Run[]): Omit<StoppingBodies, 'interrupt'> {
    const raise = (flag: string): void => {
      for (const { id } of runs)
        attempt(() => writeFileSync(path.join(this.session.scratch, `${id}.${flag}`), ''));
    };
    raise('stop');
    const left = new Set(runs);
    for (const run of runs) void run.unwound.promise.then(() => left.delete(run));
    return {
      marks: runs.map(({ mark }) => mark),
      allowCleanup: () => raise('cleanup'),
      state: () => {
        if (left.size === 0) return 'ended';
        return [...left].some(({ hasCleanup }) => hasCleanup) ? 'cleaning up' : 'running';
      },
    };
  }

  /** While a body has Nushell's main thread, no request is answered. */
  private get isAnswering(): boolean {
    return ![...this.runs.values()].some(({ hasTerminal }) => hasTerminal);
  }

  private async jobs(): Promise<Job[]> {
    return this.isAnswering ? this.session.request('jobs', {}).catch(() => []) : [];
  }

  private async killJob(job: number | undefined): Promise<void> {
    if (job === undefined) return;
    const killed = this.session.request('kill', { job }).catch(() => {});
    if (this.isAnswering) await killed;
  }

  private receive(message: RunMessage): void {
    const run = this.runs.get(message.run ?? 0);
    const { places } = this.session;
    if (!run) return;
    if (message.kind === 'cleanup') return void (run.hasCleanup = true);
    if (message.kind === 'cd') {
      if (run.folders.length < 100) run.folders.push(message.folder);
      return;
    }
    if (message.kind === 'finished') run.unwound.resolve();
    // A program may answer a signal by exiting with 0.
    if (run.stopping) return run.finish(STOPPED);
    const frozen = message.frozen.filter(({ pids }) => isMarked(pids, run.mark));
    if (frozen.length > 0) {
      run.stopping = this.stop(run).then(
        async () => void (await Promise.all(frozen.map(({ id }) => this.killJob(id)))),
      );
      run.finish(FROZEN);
    } else if (message.kind === 'finished') {
      run.finish(message.failure ? describeFailure(message.failure, places) : undefined);
    } else {
      run.stopping = run.hasTerminal
        ? this.session.terminate({ ...this.unwinding([run]), marks: [] })
        : this.stopJob(run, 'alone');
      const text = `The task exited with code ${message.code}.`;
      const place = places.ofSpan(message.span);
      run.finish(message.code === 0 ? undefined : { severity: 'error', message: text, place });
    }
  }

  /** A job's thread can end without a word, as when a body kills it. */
  private async noticeDeadJobs(): Promise<void> {
    const runs = [...this.runs.values()];
    if (runs.length === 0 || !this.isAnswering) return;
    const jobs = await Promise.all(runs.map((run) => run.job));
    const alive = new Set((await this.session.request('jobs', {})).map(({ id }) => id));
    runs.forEach((run, index) => {
      const job = jobs[index];
      if (job === undefined || alive.has(job) || run.stopping) return;
      void this.stop(run);
      run.finish({
        severity: 'error',
        message: "The task's Nushell job ended before the task did.",
      });
    });
  }
}
