import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { forRecipe, type Program } from '../script/program.js';
import { deferred, type Deferred } from '../support/async.js';
import { removeQuietly } from '../support/disk.js';
import { Fault } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { dumpsIn } from './dumps.js';
import { traceable } from '../support/tracer-binary.js';
import { withNushellOnPath } from './environment.js';
import { describeFailure } from './errors.js';
import { prepareLaunch, type Launch, type LaunchOptions } from './launch.js';
import { Pipes } from './pipes.js';
import { Places } from './places.js';
import { NushellProcess } from './process.js';
import type { Loaded, Message, Requests, RunMessage, TaskMessage } from './protocol.js';
import { Stderr, type ScriptListeners } from './stderr.js';
import { stopPrograms, type StoppingBodies } from './stop.js';
import { SharedTerminal } from './terminal.js';
import { checkVersion, DEFAULT_VERSION, versionOf } from './version.js';

export interface SessionOptions extends LaunchOptions, ScriptListeners {
  /** Aborts when the user interrupts, which decides how programs are stopped. */
  signal?: AbortSignal;
  /** Says what a stop is waiting for. */
  onWaiting?: (text: string) => void;
}

const GARBLED: Diagnostic = {
  severity: 'error',
  message: "A program's output cut into a message from Nushell.",
  help: 'Capture what programs print in a `par-each` or in the background outside run bodies.',
};

type MessageOf<Kind> = Extract<Message, { kind: Kind }>;

/** One evaluation of a build script: a Nushell that runs the top level once, then takes requests. */
export class Session {
  readonly scratch: string;
  readonly pipes: Pipes;
  readonly read: Launch['read'];
  readonly awaitsTracer: boolean;
  readonly sharesThreads: boolean;
  readonly program: Program;
  readonly places: Places;
  readonly loaded: Promise<Loaded>;
  /** Rejects with the reason once Nushell has gone. */
  readonly ended: Promise<never>;
  /** The questions that the script has asked so far, and the answers to some of them. */
  readonly asked = { questions: 0, answers: [] as MessageOf<'answer'>[] };
  onRunMessage: (message: RunMessage) => void = () => {};
  /** While set, it takes Nushell's own output, where `input` writes its prompt. */
  onPrompt: ((text: string) => void) | undefined;

  private readonly process: NushellProcess;
  private readonly stderr: Stderr;
  private readonly terminal: SharedTerminal | undefined;
  private readonly loading = deferred<Loaded>();
  private readonly replies = new Map<number, Deferred<unknown>>();
  private readonly tasks: TaskMessage[] = [];
  private lastId = 0;
  private isLoaded = false;
  private hasRunBody = false;
  private hasGivenUp = false;
  /** An interrupted Nushell exits at the next request, whatever its jobs are doing. */
  private isInterrupted = false;
  private endReason: Fault | undefined;
  private stopping: Promise<void> | undefined;

  constructor(readonly options: SessionOptions) {
    this.scratch = options.scratch;
    this.pipes = new Pipes(this.scratch);
    try {
      const { program, args, pipe, read, awaitsTracer, sharesThreads } = prepareLaunch(options);
      [this.program, this.read] = [program, read];
      [this.awaitsTracer, this.sharesThreads] = [awaitsTracer, sharesThreads];
      this.places = new Places(program, [options.prelude, this.scratch]);
      this.stderr = new Stderr(this.places, options);
      const env = withNushellOnPath(options.env, options.nushell);
      if (options.stdin === 'terminal') this.terminal = new SharedTerminal(this.scratch);
      const [binary = '', ...all] = traceable(path.dirname(options.prelude), [
        options.nushell,
        ...args,
      ]);
      this.process = new NushellProcess({
        binary,
        args: all,
        pipe,
        folder: path.dirname(options.script),
        // QUAKE_RUN tells a quake that the top level starts that it runs inside another.
        env: {
          ...env,
          ...this.terminal?.environment(env),
          QUAKE_RUN: 'script',
          PWD: path.dirname(options.script),
        },
        stdin: options.stdin,
        onMessage: (message) => this.receive(message),
        onStdout: (text) => (this.onPrompt ?? options.onOutput)(text),
        onStderr: (text) => {
          // An interrupted Nushell complains of that, in the prelude.
          if (!this.isInterrupted) (this.onPrompt ?? this.stderr.push.bind(this.stderr))(text);
        },
        onGarbled: () => this.giveUp(GARBLED),
      });
      this.terminal?.watch();
    } catch (error) {
      removeQuietly(this.scratch);
      throw error;
    }
    this.ended = this.process.ended.then(async (how) => {
      this.endReason ??= await this.explainEnd(how);
      this.stderr.release();
      throw this.endReason;
    });
    this.loaded = this.loading.promise;
    this.loaded.catch(() => {});
    this.ended.catch((reason: Error) => {
      for (const waiting of [this.loading, ...this.replies.values()]) waiting.reject(reason);
    });
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  /** Nushell answers in order, so many requests may be under way at once. */
  request<Op extends keyof Requests>(op: Op, fields: Requests[Op][0]): Promise<Requests[Op][1]> {
    if (this.process.pid === undefined || this.isInterrupted) return this.ended;
    this.hasRunBody ||= op === 'start' || op === 'attend';
    const reply = deferred<unknown>();
    this.replies.set(++this.lastId, reply);
    this.process.send({ ...fields, op, id: this.lastId });
    return reply.promise as Promise<Requests[Op][1]>;
  }

  /** Stops all that Nushell has started, lets these bodies unwind, and then ends Nushell. */
  terminate(bodies?: Omit<StoppingBodies, 'interrupt'>): Promise<void> {
    this.endReason ??= new Fault('The build was interrupted.');
    return (this.stopping ??= this.stop(bodies));
  }

  private async stop(bodies: Omit<StoppingBodies, 'interrupt'> | undefined): Promise<void> {
    const { pid } = this.process;
    const { signal, onWaiting } = this.options;
    this.isInterrupted = true;
    // With no body to unwind, Nushell must start nothing new while its programs end.
    if (!bodies && platform.isPosix) this.process.kill('SIGSTOP');
    const hadCtrlC = (await this.terminal?.noticeStop(signal?.aborted ?? false)) ?? false;
    const interrupt = (): void => {
      if (!hadCtrlC) this.process.kill('SIGINT');
    };
    await stopPrograms(
      { parent: pid, marks: bodies?.marks ?? [] },
      { nushell: pid, bodies: bodies && { ...bodies, interrupt }, signal, hadCtrlC, onWaiting },
    );
    this.process.kill('SIGKILL');
  }

  async close(): Promise<void> {
    await this.stopping;
    this.terminal?.close();
    this.pipes.close();
    const isIdle = this.isLoaded && this.replies.size === 0 && this.lastId > 0;
    if (isIdle) this.process.disconnect();
    // Where no body has run, Nushell has nothing to clean up, and its exit need not be waited for.
    if (isIdle && !this.hasRunBody && platform.isPosix) return removeQuietly(this.scratch);
    const timer = setTimeout(() => void this.terminate(), isIdle ? 1000 : 0);
    await this.process.ended;
    clearTimeout(timer);
    await this.stopping;
    removeQuietly(this.scratch);
  }

  private receive(message: Message): void {
    if (this.hasGivenUp) return;
    for (const dump of dumpsIn(message))
      dump.closures = dump.closures.map((text) => forRecipe(text, this.program));
    switch (message.kind) {
      case 'task':
        return void this.tasks.push(message.task);
      case 'question':
        return void this.asked.questions++;
      case 'answer':
        return void this.asked.answers.push(message);
      case 'loaded':
        // What the top level wrote to stderr is in another pipe, which the next poll reads.
        return void setImmediate(() => setImmediate(() => this.finishLoading(message)));
      case 'reply':
        return this.settle(message);
      case 'failed':
        this.places.learn(message.files);
        return this.giveUp(describeFailure(message.failure, this.places));
      case 'exit': {
        if (message.run !== null) return this.onRunMessage(message);
        this.places.learn(message.files);
        const text = `The script called \`exit ${message.code}\` outside a run body.`;
        return this.giveUp({
          severity: 'error',
          message: text,
          place: this.places.ofSpan(message.span),
        });
      }
      case 'finished':
      case 'cd':
      case 'cleanup':
        return this.onRunMessage(message);
    }
  }

  private finishLoading(message: MessageOf<'loaded'>): void {
    this.places.learn(message.files);
    this.stderr.release();
    this.process.connect();
    this.isLoaded = true;
    try {
      checkVersion(message.version, this.options.nushell);
      for (const warning of this.program.warnings) this.options.onWarning(warning);
      if (!message.pipefail && this.program.pipedProgram) {
        this.options.onWarning({
          severity: 'warning',
          message: `Nushell ${message.version} does not notice a program that fails in the middle of a pipeline.`,
          help: `Use Nushell ${DEFAULT_VERSION}, and leave its option \`pipefail\` on.`,
          place: this.program.pipedProgram,
        });
      }
      this.loading.resolve({ ...message, tasks: this.tasks });
    } catch (error) {
      this.loading.reject(error as Error);
    }
  }

  private settle({ id, result, failure }: MessageOf<'reply'>): void {
    const reply = this.replies.get(id);
    this.replies.delete(id);
    this.options.onPause();
    if (failure) reply?.reject(faultOf(describeFailure(failure, this.places)));
    else reply?.resolve(result);
  }

  private giveUp(reason: Diagnostic): void {
    this.hasGivenUp = true;
    this.endReason ??= faultOf({ ...reason, place: reason.place ?? { file: this.options.script } });
    void this.terminate();
  }

  private async explainEnd(how: string): Promise<Fault> {
    const { nushell, script } = this.options;
    if (!this.isLoaded) checkVersion(await versionOf(nushell), nushell);
    const said = this.stderr.lastWords;
    const error = this.stderr.release();
    if (error) return faultOf({ ...error, place: error.place ?? { file: script } });
    return new Fault(`Nushell ${how}.`, { help: said || undefined });
  }
}

function faultOf({ message, place, help }: Diagnostic): Fault {
  return new Fault(message, { place, help });
}
