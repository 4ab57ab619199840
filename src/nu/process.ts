import { spawn, type ChildProcess } from 'node:child_process';
import type { Writable } from 'node:stream';
import { deferred } from '../support/async.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import type { Message } from './protocol.js';
import type { RequestPipe } from './request-pipe.js';

const MARK = '\x1equake\x1e';

export interface ProcessOptions {
  binary: string;
  args: string[];
  folder: string;
  env: Record<string, string>;
  pipe: RequestPipe;
  /** What our stdin is, if the script may read it. */
  stdin?: 'terminal' | 'data';
  onMessage: (message: Message) => void;
  /** A message was lost, so that nothing after it can be trusted. */
  onGarbled: () => void;
  /** Text that is no message and that no task's log caught. */
  onStdout: (text: string) => void;
  onStderr: (text: string) => void;
}

/** The `nu` process, and the two pipes that join it to us. */
export class NushellProcess {
  /** Says how the process ended, once all that it wrote has been read. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private requests: Writable | undefined;
  /** The parts of a message whose line has not ended yet. */
  private partial: string[] | undefined;
  private heldBack = '';

  constructor(private readonly options: ProcessOptions) {
    const { binary, args, folder, env, stdin } = options;
    // In a group of its own, Nushell outlives a kill of ours and can stop the tasks.
    const detached = platform.isPosix && stdin !== 'terminal';
    this.child = spawn(binary, args, {
      cwd: folder,
      env,
      detached,
      stdio: [stdin ? 'inherit' : 'ignore', 'pipe', 'pipe'],
    });
    this.child.stdout?.setEncoding('utf8').on('data', (text: string) => this.read(text));
    this.child.stderr?.setEncoding('utf8').on('data', options.onStderr);

    const ended = deferred<string>();
    this.ended = ended.promise;
    this.child.on('error', (error) => ended.resolve(`could not be started (${error.message})`));
    this.child.on('exit', (code, signal) => {
      const finish = (): void => {
        clearTimeout(timer);
        for (const pipe of [this.child.stdout, this.child.stderr, this.requests]) pipe?.destroy();
        ended.resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`);
      };
      // A program that the script left in the background may hold the pipes open for good.
      const timer = setTimeout(() => setImmediate(finish), 100);
      this.child.on('close', finish);
    });
  }

  get pid(): number | undefined {
    const hasEnded = this.child.exitCode !== null || this.child.signalCode !== null;
    return hasEnded ? undefined : this.child.pid;
  }

  /** Opens the way for requests, once the script has loaded. */
  connect(): void {
    this.requests = this.options.pipe.open().on('error', () => {});
  }

  /** Requests made in one turn of the event loop leave in one write. */
  send(request: object): void {
    const { requests } = this;
    if (!requests?.writable) return;
    if (!requests.writableCorked) {
      requests.cork();
      setImmediate(() => requests.uncork());
    }
    requests.write(`${JSON.stringify(request)}\n`);
  }

  disconnect(): void {
    this.requests?.destroy();
  }

  kill(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  private read(chunk: string): void {
    const text = this.heldBack + chunk;
    this.heldBack = '';
    for (let at = 0; at < text.length;) {
      if (this.partial) {
        const end = text.indexOf('\n', at);
        this.partial.push(text.slice(at, end < 0 ? undefined : end));
        if (end < 0) return;
        const line = this.partial.join('');
        const message = attempt(() => JSON.parse(line) as Message);
        [this.partial, at] = [undefined, end + 1];
        if (message) this.options.onMessage(message);
        else this.options.onGarbled();
        continue;
      }
      const mark = text.indexOf(MARK, at);
      const last = text.lastIndexOf(MARK.charAt(0));
      if (mark < 0 && last >= at && MARK.startsWith(text.slice(last)))
        this.heldBack = text.slice(last);
      const output = text.slice(at, mark < 0 ? text.length - this.heldBack.length : mark);
      if (output !== '') this.options.onStdout(output);
      if (mark < 0) return;
      [this.partial, at] = [[], mark + MARK.length];
    }
  }
}
