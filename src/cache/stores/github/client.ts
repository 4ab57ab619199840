import { spawn, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { deferred, limiter, onAbort, type Deferred } from '../../../support/async.js';
import { removeQuietly, uniqueName } from '../../../support/disk.js';
import { attempt, messageOf } from '../../../support/fault.js';
import { platform } from '../../../support/platform.js';
import { EntryTrouble, type Breaker, type Watch } from '../remote/breaker.js';
import type { Notice, Operation, Order, Outcome } from './protocol.js';

export interface ClientOptions {
  env: NodeJS.ProcessEnv;
  /** The path of `cache-client.js`. */
  client: string;
  /** A private folder. */
  scratch: string;
  /** Takes the values that must be masked in the log. */
  onSecret: (value: string) => void;
}

const START_DEADLINE_MS = 10_000;

/** The cache service, reached through a process of its own. No method rejects. */
export class Client {
  readonly traffic = { downloadedBytes: 0, uploadedBytes: 0 };
  private readonly folder: string;
  private readonly child: ChildProcess | undefined;
  private readonly started = deferred();
  private readonly ended = deferred();
  private readonly waiting = new Map<number, { watch: Watch; reply: Deferred<Outcome> }>();
  private readonly inTurn = limiter(8);
  private lastId = 0;

  constructor(
    private readonly options: ClientOptions,
    private readonly breaker: Breaker,
  ) {
    this.folder = path.resolve(options.scratch, `github-${uniqueName()}`);
    const timer = setTimeout(() => this.lose('did not start'), START_DEADLINE_MS);
    void this.started.promise.then(() => clearTimeout(timer));
    try {
      this.child = this.start();
    } catch (error) {
      this.lose(`could not start (${messageOf(error)})`);
    }
  }

  /** A name for a file that goes when the client stops. */
  newFile(): string {
    return path.join(this.folder, uniqueName());
  }

  /** The newest key with the first prefix that any key has. Gives nothing after trouble. */
  look(shelf: string, prefixes: string[]): Promise<Outcome | undefined> {
    return this.ask({ kind: 'look', shelf, prefixes });
  }

  /** Downloads the item that `look` would name. `onDamage` hears of one that could not be had. */
  async download(
    shelf: string,
    prefixes: string[],
    onDamage?: () => void,
  ): Promise<{ key: string; file: string } | undefined> {
    const file = this.newFile();
    const outcome = await this.ask({ kind: 'download', shelf, prefixes, file }, onDamage);
    this.traffic.downloadedBytes += outcome?.bytes ?? 0;
    return outcome?.key ? { key: outcome.key, file } : undefined;
  }

  async upload(shelf: string, key: string, file: string): Promise<'saved' | 'taken' | 'failed'> {
    const outcome = await this.ask({ kind: 'upload', shelf, key, file: path.resolve(file) });
    this.traffic.uploadedBytes += outcome?.bytes ?? 0;
    return !outcome ? 'failed' : outcome.key ? 'saved' : 'taken';
  }

  async stop(): Promise<void> {
    const { child } = this;
    if (child?.pid && child.exitCode === null && child.signalCode === null) {
      const target = platform.isPosix ? -child.pid : child.pid;
      child.ref();
      attempt(() => process.kill(target, 'SIGKILL'));
      await this.ended.promise;
    }
    removeQuietly(this.folder);
  }

  private start(): ChildProcess {
    fs.mkdirSync(this.folder, { recursive: true });
    const cwd = fs.realpathSync(this.folder);
    // With RUNNER_DEBUG the client would list each archive, and ask the service about each miss.
    const overrides = { GITHUB_WORKSPACE: cwd, RUNNER_TEMP: cwd, RUNNER_DEBUG: undefined };
    const child = spawn(process.execPath, [path.resolve(this.options.client)], {
      cwd,
      env: { ...this.options.env, ...overrides },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: platform.isPosix,
      windowsHide: true,
    });
    child.on('message', (notice: Notice) => this.receive(notice));
    child.on('error', (error) => this.lose(`failed (${error.message})`));
    child.on('exit', (code, signal) => {
      this.lose(`ended early (${signal ?? `exit code ${code}`})`);
      this.ended.resolve();
    });
    // The breaker's clock keeps this process alive while a request is out.
    child.unref();
    child.channel?.unref();
    return child;
  }

  private lose(how: string): void {
    this.breaker.trip(`its client ${how}`);
    this.started.resolve();
  }

  private async ask(operation: Operation, onDamage?: () => void): Promise<Outcome | undefined> {
    await this.started.promise;
    const request = async (watch: Watch): Promise<Outcome> => {
      const order: Order = { id: ++this.lastId, operation };
      const reply = deferred<Outcome>();
      this.waiting.set(order.id, { watch, reply });
      onAbort(watch.signal, () => reply.reject(new Error('it was given up')));
      this.child?.send(order);
      try {
        return await reply.promise;
      } catch (error) {
        if (error instanceof EntryTrouble) onDamage?.();
        throw error;
      } finally {
        this.waiting.delete(order.id);
      }
    };
    if (operation.kind === 'upload') return this.breaker.run('write', request);
    return this.inTurn(() => this.breaker.run('read', request));
  }

  private receive(notice: Notice): void {
    if (notice.kind === 'ready') return this.started.resolve();
    if (notice.kind === 'secret') return this.options.onSecret(notice.value);
    const request = this.waiting.get(notice.id);
    if (notice.kind === 'progress') request?.watch.progress();
    else if (notice.kind === 'retrying') request?.watch.suspect(notice.problem);
    else if (notice.kind === 'done') request?.reply.resolve(notice.outcome);
    else request?.reply.reject(new (notice.costsOneEntry ? EntryTrouble : Error)(notice.problem));
  }
}
