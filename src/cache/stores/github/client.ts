import { spawn, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { deferred, limiter, onAbort, type Deferred } from '../../../support/async.js';
import { removeQuietly, uniqueName } from '../../../support/disk.js';
import { attempt, messageOf } from '../../../support/fault.js';
import { platform } from '../../../support/platform.js';
import { EntryTrouble, Outage, type Breaker, type Watch } from '../remote/breaker.js';

/**
 * The service matches keys only among archives made from the same path, and the client unpacks an
 * archive to the path that it was made from. So an item is the file `<shelf>/<key>`, saved as
 * `<shelf>/*`: keys on one shelf match each other's prefixes, and downloads never collide.
 */
export type Operation = { shelf: string } & (
  | { kind: 'look'; prefixes: string[] }
  | { kind: 'download'; prefixes: string[]; file: string }
  | { kind: 'upload'; key: string; file: string }
);

/** Without an operation, it cancels the earlier order. */
export interface Order {
  id: number;
  operation?: Operation;
}

/** `key` matched or was written. There is none after a miss, or if it was taken. */
type Outcome = { kind: 'done'; key?: string; bytes: number; isDenied?: boolean };
export type Ending = Outcome | { kind: keyof typeof TROUBLE; problem: string };

export type Notice =
  | { kind: 'ready' }
  | { kind: 'secret'; value: string }
  | ({ id: number } & (Ending | { kind: 'progress' } | { kind: 'fault'; problem: string }));

export interface ClientOptions {
  env: NodeJS.ProcessEnv;
  /** The path of `cache-client.js`. */
  client: string;
  /** A private folder. */
  scratch: string;
  /** Takes the values that must be masked in the log. */
  onSecret: (value: string) => void;
}

export interface Item {
  key: string;
  file: string;
}

const TROUBLE = { outage: Outage, 'bad entry': EntryTrouble, failed: Error };
const START_DEADLINE_MS = 10_000;

/** The cache service, reached through a process of its own. No method rejects. */
export class Client {
  readonly traffic = { downloadedBytes: 0, uploadedBytes: 0 };
  /** Whether the token has turned out to be read-only, as a fork's may be. That is no trouble. */
  isDenied = false;
  private readonly folder: string;
  private readonly child: ChildProcess | undefined;
  private readonly started = deferred();
  private readonly ended = deferred();
  private readonly waiting = new Map<number, { watch: Watch; reply: Deferred<Outcome> }>();
  private readonly reading = limiter(8);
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
    return this.read((watch) => this.ask({ kind: 'look', shelf, prefixes }, watch));
  }

  /** Downloads the item that `look` would name. `onDamage` hears of one that could not be had. */
  async download(
    shelf: string,
    prefixes: string[],
    onDamage?: () => void,
  ): Promise<Item | undefined> {
    const file = this.newFile();
    const outcome = await this.read((watch) =>
      this.ask({ kind: 'download', shelf, prefixes, file }, watch).catch((error: unknown) => {
        if (error instanceof EntryTrouble) onDamage?.();
        throw error;
      }),
    );
    this.traffic.downloadedBytes += outcome?.bytes ?? 0;
    return outcome?.key ? { key: outcome.key, file } : undefined;
  }

  /** A failed try may leave its key reserved, so `keyOf` must give a retry a new one. */
  async upload(
    shelf: string,
    keyOf: (isRetry: boolean) => string,
    file: string,
  ): Promise<{ key: string } | 'taken' | 'failed'> {
    if (this.isDenied) return 'failed';
    await this.started.promise;
    const outcome = await this.breaker.run('write', (watch) =>
      this.ask(
        { kind: 'upload', shelf, key: keyOf(watch.isRetry), file: path.resolve(file) },
        watch,
      ),
    );
    this.traffic.uploadedBytes += outcome?.bytes ?? 0;
    this.isDenied ||= outcome?.isDenied === true;
    return !outcome || outcome.isDenied ? 'failed' : outcome.key ? { key: outcome.key } : 'taken';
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
    const cwd = path.join(this.folder, 'work');
    fs.mkdirSync(cwd, { recursive: true });
    // The client does not quote the folders that it gives to `tar`, which runs here or in a new
    // folder of RUNNER_TEMP. These relative paths hold in both, and have no space.
    const folders = { GITHUB_WORKSPACE: '../work', RUNNER_TEMP: '..' };
    const child = spawn(process.execPath, [path.resolve(this.options.client)], {
      cwd,
      // With RUNNER_DEBUG the client would list each archive, and ask the service about each miss.
      env: { ...this.options.env, ...folders, RUNNER_DEBUG: undefined },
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

  private async read(request: (watch: Watch) => Promise<Outcome>): Promise<Outcome | undefined> {
    await this.started.promise;
    return this.reading(() => this.breaker.run('read', request));
  }

  private ask(operation: Operation, watch: Watch): Promise<Outcome> {
    const [id, reply] = [++this.lastId, deferred<Outcome>()];
    const send = (order: Order): unknown => this.child?.send(order, () => {});
    this.waiting.set(id, { watch, reply });
    send({ id, operation });
    const stopListening = onAbort(watch.signal, () => {
      send({ id });
      reply.reject(new Error('it was given up'));
    });
    return reply.promise.finally(() => {
      stopListening();
      this.waiting.delete(id);
    });
  }

  private receive(notice: Notice): void {
    if (notice.kind === 'ready') return this.started.resolve();
    if (notice.kind === 'secret') return this.options.onSecret(notice.value);
    const request = this.waiting.get(notice.id);
    if (notice.kind === 'progress') request?.watch.progress();
    else if (notice.kind === 'fault') request?.watch.fault(notice.problem);
    else if (notice.kind === 'done') request?.reply.resolve(notice);
    else request?.reply.reject(new TROUBLE[notice.kind](notice.problem));
  }
}
