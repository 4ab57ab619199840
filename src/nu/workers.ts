import { appendFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { deferred, type Deferred } from '../support/async.js';
import { attempt, diagnosticOf } from '../support/fault.js';
import { describeFailure } from './errors.js';
import { LogTail } from './log-tail.js';
import type { RunMessage, RunOrder } from './protocol.js';
import type { Session } from './session.js';
import { isMarked, stopProcesses } from './stop.js';

const FROZEN: Diagnostic = {
  severity: 'error',
  message: 'A program was stopped before it finished, probably for using the terminal.',
  help: "Only a task that is requested alone has the terminal. To give a program no input, write `'' | program`.",
};

/** How long a killed job gets to notice. Until it has, it can still write files. */
const UNWIND_MS = 500;

export interface BodyOrder extends Pick<RunOrder, 'handle' | 'args' | 'task' | 'env'> {
  /** How much of the terminal the body gets. Only one body at a time may have any. */
  terminal?: 'input' | 'input and output';
  onText: (text: string) => void;
}

export interface RunningBody {
  /** The body's failure, if any, once it has ended and all of its output has been passed on. */
  ended: Promise<Diagnostic | undefined>;
  /** The folders that it has changed to. */
  folders: string[];
  /**
   * Ends the body and its processes. `gently` lets the program that it is waiting for handle
   * SIGTERM, at the price that the body may start its next command.
   */
  stop: (how: 'gently' | 'at once') => Promise<void>;
}

interface Run {
  mark: string;
  /** Whether it runs on Nushell's main thread, which stops only with Nushell. */
  hasTerminal: boolean;
  folders: string[];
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

  constructor(private readonly session: Session) {
    session.onRunMessage = (message) => this.receive(message);
    const watchdog = setInterval(() => void this.noticeDeadJobs().catch(() => {}), 1000).unref();
    session.ended.catch((reason: unknown) => {
      clearInterval(watchdog);
      const stopping = this.terminate();
      for (const run of this.runs.values()) {
        run.stopping ??= stopping;
        run.unwound.resolve();
        run.finish(diagnosticOf(reason));
      }
    });
  }

  start({ terminal, onText, ...fields }: BodyOrder): RunningBody {
    const id = ++this.lastRun;
    const file = path.join(this.session.scratch, `${id}.log`);
    const tail = new LogTail(file, onText);
    const mark = `${path.basename(this.session.scratch)}-${id}.`;
    const order = {
      ...fields,
      run: id,
      mark,
      hidesStdin: this.session.options.sharesTerminal && !terminal,
      log: terminal === 'input and output' ? '/dev/tty' : file,
    };
    if (terminal) this.session.onPrompt = (text) => attempt(() => appendFileSync(order.log, text));
    const outcome = deferred<Diagnostic | undefined>();
    const started = terminal
      ? this.session.request('attend', order).then(() => undefined)
      : this.session.request('start', { ...order, job: this.idle.pop() });
    const job = started.catch((error: unknown) => void outcome.resolve(diagnosticOf(error)));
    const run: Run = {
      mark,
      hasTerminal: !!terminal,
      folders: [],
      job,
      finish: outcome.resolve,
      unwound: deferred(),
    };
    this.runs.set(id, run);

    const ended = outcome.promise.then(async (failure) => {
      await run.stopping;
      this.runs.delete(id);
      if (terminal) this.session.onPrompt = undefined;
      const worker = terminal || run.stopping ? undefined : await job;
      if (worker !== undefined) this.idle.push(worker);
      await tail.close();
      attempt(() => rmSync(file));
      return failure;
    });
    const stop: RunningBody['stop'] = async (how) => {
      if (this.runs.has(id))
        await (run.stopping ??= terminal ? this.terminate() : this.stop(run, how));
      run.finish();
    };
    return { ended, folders: run.folders, stop };
  }

  /** Ends the session and every running body, each of whose programs gets SIGTERM first. */
  terminate(): Promise<void> {
    return this.session.terminate([...this.runs.values()].map(({ mark }) => mark));
  }

  private async stop(run: Run, how: 'gently' | 'at once'): Promise<void> {
    const job = await run.job;
    const jobs = await this.session.request('jobs', {}).catch(() => []);
    const targets = {
      pids: jobs.find(({ id }) => id === job)?.pids,
      marks: [run.mark],
      spared: this.session.pid,
    };
    if (how === 'gently') await stopProcesses(targets);
    await stopProcesses(targets, () => this.killJob(job));
    await this.unwinding(run);
  }

  private async unwinding({ unwound }: Run): Promise<void> {
    const timer = setTimeout(unwound.resolve, UNWIND_MS);
    await unwound.promise;
    clearTimeout(timer);
  }

  private async killJob(job: number | undefined): Promise<void> {
    if (job !== undefined) await this.session.request('kill', { job }).catch(() => {});
  }

  private receive(message: RunMessage): void {
    const run = this.runs.get(message.run ?? 0);
    const { places } = this.session;
    if (!run) return;
    if (message.kind === 'cd') {
      if (run.folders.length < 100) run.folders.push(message.folder);
      return;
    }
    if (message.kind === 'finished') run.unwound.resolve();
    const frozen = message.frozen.filter(({ pids }) => isMarked(pids, run.mark));
    if (frozen.length > 0) {
      const ids = frozen.map(({ id }) => id);
      const stopping = run.hasTerminal ? this.terminate() : this.stop(run, 'at once');
      run.stopping ??= stopping.then(
        async () => void (await Promise.all(ids.map((id) => this.killJob(id)))),
      );
      run.finish(FROZEN);
    } else if (message.kind === 'finished') {
      run.finish(message.failure ? describeFailure(message.failure, places) : undefined);
    } else {
      run.stopping ??= run.hasTerminal
        ? this.session.terminate()
        : run.job.then((job) => this.killJob(job)).then(() => this.unwinding(run));
      const text = `The task exited with code ${message.code}.`;
      const place = places.ofSpan(message.span);
      run.finish(message.code === 0 ? undefined : { severity: 'error', message: text, place });
    }
  }

  /** A job's thread can end without a word, as when a body kills it. */
  private async noticeDeadJobs(): Promise<void> {
    const runs = [...this.runs.values()];
    if (runs.length === 0) return;
    const jobs = await Promise.all(runs.map((run) => run.job));
    const alive = new Set((await this.session.request('jobs', {})).map(({ id }) => id));
    runs.forEach((run, index) => {
      const job = jobs[index];
      if (job === undefined || alive.has(job) || run.stopping) return;
      run.stopping = stopProcesses({ marks: [run.mark], spared: this.session.pid });
      run.finish({
        severity: 'error',
        message: "The task's Nushell job ended before the task did.",
      });
    });
  }
}
