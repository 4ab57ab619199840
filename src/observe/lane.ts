/** Starts one process of the program in `tracer/`, and hands each of its runs their events. */

import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import type { Socket } from 'node:net';
import { getSystemErrorName } from 'node:util';
import { deferred, type Deferred } from '../support/async.js';
import { once } from '../support/collections.js';
import { attempt, messageOf } from '../support/fault.js';
import { parseEvent, type TraceEvent } from './events.js';

/** The tracer's policy. `tracer/tracer.c` says what each of these means. */
const PATIENCE = 1500;
const LEAVES =
  'cat cp mv rm mkdir ls touch chmod ln head tail cut tr wc sort uniq grep cmp diff tee dd ' +
  'gzip zstd xz zip unzip sha256sum md5sum ar ranlib strip esbuild';
const COMPILERS = 'gcc g++ clang clang++ as ld ld.bfd ld.gold lld';
const LAUNCHERS =
  'sh dash bash zsh busybox env timeout xargs make gmake ninja ctest cargo gdb lldb strace';
/** These use libuv, which makes a ring when it starts and does without where it cannot. */
const RINGLESS = 'node nodejs pnpm electron cmake ctest julia';

/** How long a process gets to end after its task has, as a helper does once its parent has gone. */
const LINGER_MS = 300;
/** How long the tracer gets to answer. */
const ANSWER_MS = 10_000;

/** One attempt at a body, under the tracer. */
export interface Trace {
  /** What the prelude calls it, and the process that follows it. */
  run: number;
  lane: number;
  /** Starts that process if need be. The body must wait for this. */
  prepare: () => Promise<unknown>;
  /** Call this when the body has ended. It never rejects. */
  end: () => Promise<TraceEvent[]>;
  /** Lets the body go on untraced. */
  skip: () => void;
}

interface LaneFiles {
  binary: string;
  /** See `observed.nu`. */
  marker: string;
  /** See `tracer/processor.h`. */
  seats: string;
}

export class Lane {
  /** Starts and tests the process at first use. Gives what keeps it from working, if anything does. */
  readonly obstacle = once(() => this.start());
  private readonly runs = new Map<number, { events: TraceEvent[]; ended: Deferred<void> }>();
  private child: ChildProcess | undefined;
  private pipe: number | undefined;
  private hasEnded = false;

  constructor(
    private readonly index: number,
    private readonly files: LaneFiles,
  ) {}

  /** How many runs have begun and not ended. */
  get load(): number {
    return this.runs.size;
  }

  begin(run: number): Trace {
    const trace = { events: [] as TraceEvent[], ended: deferred() };
    this.runs.set(run, trace);
    if (this.hasEnded) this.giveUp(run);
    const end = async (): Promise<TraceEvent[]> => {
      this.child?.stdin?.write(`F${run}\n`);
      const timers = [
        setTimeout(() => this.child?.stdin?.write(`E${run}\n`), LINGER_MS),
        setTimeout(() => this.giveUp(run), ANSWER_MS),
      ];
      await trace.ended.promise;
      timers.forEach(clearTimeout);
      this.runs.delete(run);
      return trace.events;
    };
    const skip = (): void => {
      this.giveUp(run);
      this.runs.delete(run);
    };
    return { run, lane: this.index, prepare: this.obstacle, end: once(end), skip };
  }

  /** The tracer stays for as long as a process that it cannot let go of does. */
  close(): void {
    this.child?.stdin?.destroy();
    this.child?.stdout?.destroy();
    if (this.pipe !== undefined) fs.closeSync(this.pipe);
    this.pipe = undefined;
  }

  private async start(): Promise<string | undefined> {
    const status = attempt(() => fs.readFileSync('/proc/self/status', 'latin1'));
    const isTraced = /^TracerPid:\s*[1-9]/m.test(status ?? '');
    // In a container, /proc may show another namespace's numbers.
    if (isTraced || attempt(() => fs.readlinkSync('/proc/self')) !== String(process.pid)) {
      this.giveUpAll();
      return isTraced ? 'quake itself is being traced' : 'there is no /proc';
    }
    const lists = [LEAVES, COMPILERS, LAUNCHERS, RINGLESS].map(
      (names) => `,${names.replaceAll(' ', ',')},`,
    );
    const { binary, marker, seats } = this.files;
    const { spawn } = await import('node:child_process');
    const ready = deferred<string | undefined>();
    const fail = (why: string): void => {
      this.giveUpAll();
      ready.resolve(`the tracer does not work here (${why})`);
    };
    const timer = setTimeout(() => fail('no answer'), ANSWER_MS);
    try {
      // In a session of its own, it gets no Ctrl-C.
      const child = spawn(binary, ['trace', marker, seats, String(PATIENCE), ...lists], {
        cwd: '/',
        env: {},
        detached: true,
        stdio: ['pipe', 'pipe', 'ignore'],
      });
      this.child = child;
      child.on('error', (error) => fail(error.message));
      child.on('close', (code, signal) => fail(code ? getSystemErrorName(-code) : `${signal}`));
      child.stdin.on('error', () => {});
      let rest = '';
      child.stdout.setEncoding('utf8').on('data', (text: string) => {
        const lines = (rest + text).split('\0');
        rest = lines.pop() ?? '';
        for (const event of lines.map(parseEvent)) {
          if (event.kind === 'ready') ready.resolve(undefined);
          else this.receive(event);
        }
      });
      for (const handle of [child, child.stdin as Socket, child.stdout as Socket]) handle.unref();
    } catch (error) {
      fail(messageOf(error));
    }
    const obstacle = await ready.promise;
    clearTimeout(timer);
    // Should the tracer die, a thread that writes to its pipe must not wait for a reader.
    if (obstacle === undefined) this.pipe = attempt(() => fs.openSync(marker, 'r+'));
    return obstacle;
  }

  private receive(event: TraceEvent): void {
    const trace = this.runs.get(event.run);
    if (event.kind === 'ended') trace?.ended.resolve();
    else if (event.kind === 'refused') this.giveUp(event.run);
    else trace?.events.push(event);
  }

  private giveUpAll(): void {
    this.hasEnded = true;
    for (const run of this.runs.keys()) this.giveUp(run);
  }

  /** A real file in the marker's place lets the body go on untraced. */
  private giveUp(run: number): void {
    attempt(() => fs.writeFileSync(`${this.files.marker}+${run}`, ''));
    this.runs.get(run)?.events.push({ kind: 'gap', run, text: 'tracer' });
    this.runs.get(run)?.ended.resolve();
  }
}
