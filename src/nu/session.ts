import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Program } from '../script/program.js';
import { deferred, type Deferred } from '../support/async.js';
import { removeQuietly } from '../support/disk.js';
import { Fault } from '../support/fault.js';
import { tailOf } from '../support/words.js';
import { withNushellOnPath } from './environment.js';
import { describeFailure, readPrintedProblems } from './errors.js';
import { makeScratch, prepareLaunch, type LaunchOptions } from './launch.js';
import { Places } from './places.js';
import { NushellProcess } from './process.js';
import type {
  Declaration,
  Loaded,
  Message,
  Requests,
  RunMessage,
  TaskMessage,
} from './protocol.js';
import { stopProcesses } from './stop.js';
import { checkVersion, versionOf } from './version.js';

export interface SessionOptions extends LaunchOptions {
  sharesTerminal: boolean;
  /** What the top level and the declaration bodies print. */
  onOutput: (text: string) => void;
  /** The script has stopped printing for now, maybe in the middle of a line. */
  onPause: () => void;
  onWarning: (warning: Diagnostic) => void;
}

interface Reply {
  result: unknown;
  declarations: Declaration[];
}

/** One evaluation of a build script: a Nushell that runs the top level once, then takes requests. */
export class Session {
  readonly scratch = makeScratch();
  readonly program: Program;
  readonly places: Places;
  readonly loaded: Promise<Loaded>;
  /** Rejects with the reason once Nushell has gone. */
  readonly ended: Promise<never>;
  onRunMessage: (message: RunMessage) => void = () => {};

  private readonly process: NushellProcess;
  private readonly loading = deferred<Loaded>();
  private readonly replies = new Map<number, Deferred<Reply>>();
  private readonly tasks: TaskMessage[] = [];
  private declarations: Declaration[] = [];
  private lastId = 0;
  private isLoaded = false;
  /** Stderr is held until the script has loaded, as parse errors there name the rewritten files. */
  private stderr = '';
  private endReason: Fault | undefined;
  private stopping: Promise<void> | undefined;

  constructor(readonly options: SessionOptions) {
    try {
      const { program, args, fifo } = prepareLaunch(options, this.scratch);
      this.program = program;
      this.process = new NushellProcess({
        binary: options.nushell,
        args,
        fifo,
        folder: path.dirname(options.script),
        env: {
          ...withNushellOnPath(options.env, options.nushell),
          PWD: path.dirname(options.script),
        },
        sharesTerminal: options.sharesTerminal,
        onMessage: (message) => this.receive(message),
        onOutput: (text, stream) => {
          if (stream === 'stderr') this.stderr = tailOf(this.stderr + text, 2 ** 20);
          if (stream === 'stdout' || this.isLoaded) options.onOutput(text);
        },
      });
    } catch (error) {
      removeQuietly(this.scratch);
      throw error;
    }
    this.places = new Places(this.program, [options.prelude, this.scratch]);
    this.ended = this.process.ended.then(async (how) => {
      throw (this.endReason ??= await this.explainEnd(how));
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

  async request<Op extends keyof Requests>(
    op: Op,
    fields: Requests[Op][0],
  ): Promise<Requests[Op][1]> {
    return (await this.ask(op, fields)).result as Requests[Op][1];
  }

  /** Runs a declaration body, and gives what it declared. */
  async declare(fields: Requests['declare'][0]): Promise<Declaration[]> {
    return (await this.ask('declare', fields)).declarations;
  }

  /** Stops Nushell at once, so that no body takes another step, and then all that it had started. */
  terminate(marks: string[] = []): Promise<void> {
    this.endReason ??= new Fault('The build was interrupted.');
    const { pid } = this.process;
    return (this.stopping ??= stopProcesses({ parent: pid, marks }, () => this.process.kill()));
  }

  async close(): Promise<void> {
    const isIdle = this.isLoaded && this.replies.size === 0 && this.lastId > 0;
    if (isIdle) this.process.disconnect();
    const timer = setTimeout(() => void this.terminate(), isIdle ? 1000 : 0);
    await this.process.ended;
    clearTimeout(timer);
    await this.stopping;
    removeQuietly(this.scratch);
  }

  /** Nushell answers in order, so many requests may be under way at once. */
  private ask(op: keyof Requests, fields: object): Promise<Reply> {
    if (this.process.pid === undefined) return this.ended;
    const reply = deferred<Reply>();
    this.replies.set(++this.lastId, reply);
    this.process.send({ ...fields, op, id: this.lastId });
    return reply.promise;
  }

  private receive(message: Message): void {
    switch (message.kind) {
      case 'task':
        this.tasks.push(message.task);
        break;
      case 'loaded':
        this.places.learn(message.files);
        this.releaseStderr();
        this.process.connect();
        this.isLoaded = true;
        try {
          checkVersion(message.version, this.options.nushell);
          this.loading.resolve({ ...message, tasks: this.tasks });
        } catch (error) {
          this.loading.reject(error as Error);
        }
        break;
      case 'failed':
        this.places.learn(message.files);
        this.releaseStderr();
        this.endReason ??= faultOf(describeFailure(message.failure, this.places));
        break;
      case 'reply': {
        const reply = this.replies.get(message.id);
        this.replies.delete(message.id);
        this.options.onPause();
        if (message.failure) reply?.reject(faultOf(describeFailure(message.failure, this.places)));
        else reply?.resolve({ result: message.result, declarations: this.declarations });
        this.declarations = [];
        break;
      }
      case 'exit':
      case 'finished':
      case 'cd':
        if (message.kind !== 'exit' || message.run !== null) this.onRunMessage(message);
        else {
          this.places.learn(message.files);
          this.releaseStderr();
          this.endReason ??= new Fault(
            `The script called \`exit ${message.code}\` outside a run body.`,
            {
              place: this.places.ofSpan(message.span) ?? { file: this.options.script },
            },
          );
        }
        break;
      default:
        this.declarations.push(message);
    }
  }

  /** Passes on what was held of stderr, and gives the error in it, if any. */
  private releaseStderr(): Diagnostic | undefined {
    if (this.isLoaded) return undefined;
    const { problems, rest } = readPrintedProblems(this.stderr, this.places);
    this.stderr = '';
    if (rest !== '') this.options.onOutput(rest);
    this.options.onPause();
    problems.filter(({ severity }) => severity === 'warning').forEach(this.options.onWarning);
    return problems.find(({ severity }) => severity === 'error');
  }

  private async explainEnd(how: string): Promise<Fault> {
    const { nushell, script } = this.options;
    if (!this.isLoaded) checkVersion(await versionOf(nushell), nushell);
    const said = tailOf(this.stderr, 500).trim();
    const error = this.releaseStderr();
    if (error) return faultOf({ ...error, place: error.place ?? { file: script } });
    return new Fault(`Nushell ${how}.`, { help: said || undefined });
  }
}

function faultOf({ message, place, help }: Diagnostic): Fault {
  return new Fault(message, { place, help });
}
