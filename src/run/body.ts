import { StringDecoder } from 'node:string_decoder';
import type { Cache } from '../cache/cache.js';
import type { Observing } from '../cache/execution.js';
import type { RunReport } from '../cache/run-report.js';
import { Uncacheable } from '../cache/uncacheable.js';
import { stripAnsi } from '../diagnostics/ansi.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Locator } from '../diagnostics/locate.js';
import type { RunningBody } from '../nu/workers.js';
import { openedBy, type Accesses } from '../observe/accesses.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { Project, Startable } from '../project/project.js';
import { deferred } from '../support/async.js';
import { attempt } from '../support/fault.js';
import { checkoutOf } from '../support/folders.js';
import { formatDuration } from '../support/words.js';
import { filesOfCall } from './call-files.js';
import type { Context, Settings } from './context.js';
import { hearSignals } from './interrupt.js';
import { ByteLines, Lines } from './lines.js';
import { callersOf } from './nesting.js';
import { makeStepFiles, takeStepFiles, type StepFiles } from './step-files.js';
import { TaskLog } from './task-log.js';

/** What the bodies of one run work with. */
export interface Stage extends Context {
  project: Project;
  cache: Cache;
  /** Made by the first body to end. */
  locator?: Locator;
  /** Ends every running body with its processes. */
  terminate: () => Promise<void>;
}

export interface BodyResult extends RunReport {
  failure?: Diagnostic;
  stepFiles?: StepFiles;
  accesses?: Accesses;
  /** Whether quake ended it, so that it may have left anything half done. */
  wasStopped: boolean;
  uncacheable?: Uncacheable;
}

/** What a body gets of quake's own stdin and stdout. */
export type Streams = Pick<Settings, 'stdin' | 'stdout'>;

const PROMPT_DELAY_MS = 100;
const REMINDER_MS = 5000;
const INTERRUPTED: Diagnostic = { severity: 'error', message: 'The task was interrupted.' };

/** One attempt at a call's run body. */
export class Body {
  readonly ended: Promise<BodyResult>;
  private readonly readiness = deferred<undefined>();
  /** Resolves when a service is ready, and never for another task. */
  readonly ready = this.readiness.promise;
  private readonly running: RunningBody;
  private readonly log = new TaskLog();
  /** Each passes on what one stream has left without a line end. */
  private readonly flushes: (() => void)[] = [];
  private readonly stepFiles: Record<string, string>;
  private readonly deadline: NodeJS.Timeout | undefined;
  private readonly reminder: NodeJS.Timeout | undefined;
  private isReady = false;
  private stopCause: 'timeout' | 'unneeded' | undefined;

  constructor(
    private readonly call: Call,
    private readonly stage: Stage,
    private readonly streams: Streams,
    private readonly startable: Startable,
    observing: Observing | undefined,
  ) {
    const { service, ready, timeoutMs } = call.task;
    const startedAt = performance.now();
    this.stepFiles = makeStepFiles(stage.env, stage.project.launch.scratch);
    this.running = startable.start((each) => filesOfCall(each, each !== call, stage.cache), {
      stdin: streams.stdin ?? (service ? 'open' : undefined),
      writesToTerminal: streams.stdout === 'terminal',
      onOutput: this.readerOf(false),
      onStderr: streams.stdout === 'bytes apart' ? this.readerOf(true) : undefined,
      awaitsOutput: isCacheable(call) && stage.settings.cache !== 'off',
      traced:
        observing?.run ??
        (stage.settings.observe === 'off' || process.platform !== 'linux' ? undefined : 0),
      lane: observing?.lane,
      env: { ...this.stepFiles, ...callersOf(call, stage.project.launch.script, stage.env) },
    });
    if (timeoutMs !== undefined)
      this.deadline = setTimeout(() => void this.stop('timeout'), timeoutMs);
    if (service && !ready) this.becomeReady();
    else if (service) {
      const text = `Still waiting for \`${call.id}\` to print a line that matches \`${ready?.source}\``;
      this.reminder = setTimeout(() => stage.report({ event: 'notice', text }), REMINDER_MS);
    }
    this.ended = this.running.ended.then(async (failure) => {
      const durationMs = performance.now() - startedAt;
      [this.deadline, this.reminder].forEach(clearTimeout);
      await hearSignals();
      return this.finish(failure, durationMs, await observing?.end());
    });
  }

  stop(cause: 'timeout' | 'unneeded'): Promise<void> {
    this.stopCause ??= cause;
    return this.running.stop();
  }

  private readerOf(isStderr: boolean): (bytes: Buffer) => void {
    const { stage, streams } = this;
    const decoder = new StringDecoder('utf8');
    const lines = new Lines(stage, (text, isCut) => this.receive(text, isCut));
    const unchanged = streams.stdout?.startsWith('bytes')
      ? new ByteLines((bytes) => stage.report({ event: 'task-bytes', bytes, isStderr }))
      : undefined;
    const flush = (): void => {
      lines.flush();
      unchanged?.flush();
    };
    this.flushes.push(() => lines.push(decoder.end()), flush);
    return (bytes) => {
      lines.push(decoder.write(bytes));
      unchanged?.push(bytes);
      // A question has no line end, and must be seen to be answered.
      if (streams.stdin === 'terminal') setTimeout(flush, PROMPT_DELAY_MS).unref();
    };
  }

  private receive(text: string, isCut: boolean): void {
    const { id, task } = this.call;
    this.stage.report({ event: 'task-output', task: id, text, replayed: false });
    this.log.add(text, isCut);
    if (this.isReady || !task.ready) return;
    if (
      stripAnsi(text)
        .split(/\r?\n/)
        .slice(0, -1)
        .some((line) => task.ready?.test(line))
    )
      this.becomeReady();
  }

  /** A service's timeout is the time that it has to get ready. */
  private becomeReady(): void {
    if (this.stopCause) return;
    this.isReady = true;
    [this.deadline, this.reminder].forEach(clearTimeout);
    this.readiness.resolve(undefined);
  }

  private finish(
    reported: Diagnostic | undefined,
    durationMs: number,
    accesses?: Accesses,
  ): BodyResult {
    const { call, stage } = this;
    for (const flush of this.flushes) flush();
    stage.cache.workspace.forgetListings();
    const { written, fault } = takeStepFiles(this.stepFiles);
    const failure = this.failureGiven(reported ?? fault);
    const { root } = stage.project;
    stage.locator ??= new Locator({ project: root, repository: checkoutOf(root, stage.env) });
    const diagnostics = stage.locator.locate(this.log.findings(), {
      call: call.id,
      failure,
      directories: this.running.folders,
      opened: accesses && (() => openedBy(accesses, root)),
      programFolders: accesses && (() => accesses.folders),
      sources: () => attempt(() => filesOfCall(call, false, stage.cache).sources) ?? [],
    });
    const log = this.log.text(stage.secrets);
    return {
      durationMs,
      log,
      diagnostics,
      stepFiles: written,
      accesses,
      failure: failure && { ...failure, place: failure.place ?? call.task.place() },
      wasStopped: this.stopCause !== undefined,
      uncacheable: this.whyUncacheable(log),
    };
  }

  private whyUncacheable(log: string): Uncacheable | undefined {
    if (this.startable.isOutdated)
      return new Uncacheable('a file that the script reads changed during the build');
    const { leftovers } = this.running;
    if (leftovers.length > 0) {
      return new Uncacheable(
        `it left ${leftovers.join(', ')} running`,
        "Wait for the process in the task. If it makes none of the task's files, send its output elsewhere, as with `> /dev/null 2>&1`.",
      );
    }
    if (this.streams.stdout !== 'bytes apart' || !log.includes('\uFFFD')) return undefined;
    return new Uncacheable(
      'its output is not text, and a hit could not repeat it',
      'Write it to a file that the task `produces`.',
    );
  }

  private failureGiven(reported: Diagnostic | undefined): Diagnostic | undefined {
    const { service, ready, timeoutMs = 0 } = this.call.task;
    const isUnready = service && !this.isReady;
    const help = isUnready ? `No line of its output matched \`${ready?.source}\`.` : undefined;
    if (this.stopCause === 'unneeded') return undefined;
    if (this.stopCause === 'timeout') {
      return {
        severity: 'error',
        message: `The task timed out after ${formatDuration(timeoutMs)}.`,
        help,
      };
    }
    // Ctrl-C reaches the body's programs too, and one may answer it by exiting 0.
    if (this.stage.signal.aborted) return reported ?? INTERRUPTED;
    if (reported || !isUnready) return reported;
    return { severity: 'error', message: 'The service ended before it was ready.', help };
  }
}
