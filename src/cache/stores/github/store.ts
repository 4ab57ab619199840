import { writeAtomically } from '../../../support/disk.js';
import { messageOf } from '../../../support/fault.js';
import { Breaker, type Deadlines } from '../remote/breaker.js';
import {
  acceptAny,
  type EntryKey,
  type NewEntry,
  type Past,
  type Store,
  type StoreReport,
} from '../store.js';
import { Catalog, type CatalogOptions } from './catalog.js';
import { Client, type ClientOptions } from './client.js';
import { Entries, MOST_VAIN_GUESSES } from './entries.js';
import type { Result } from './job-index.js';
import { headOf, readSlice } from './slice.js';
import { Writer } from './writer.js';

export interface GithubOptions
  extends ClientOptions, Omit<CatalogOptions, 'commit' | 'canRead'>, Deadlines {
  /** Uploads nothing, not even the index. */
  isReadOnly?: boolean;
}

/** The GitHub Actions cache, if this job may use one. It starts to download its index at once. */
export function githubStore(options: GithubOptions): Store | undefined {
  const { env } = options;
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
  const url = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
  if (!url || !env.ACTIONS_RUNTIME_TOKEN || mode === 'none') return undefined;
  return new GithubStore(options, mode !== 'write-only', mode !== 'read' && !options.isReadOnly);
}

class GithubStore implements Store {
  readonly name = 'the GitHub cache';
  readonly isRemote = true;
  private readonly breaker: Breaker;
  private readonly client: Client;
  private readonly catalog: Catalog;
  private readonly entries: Entries;
  private readonly writer: Writer | undefined;
  /** For each call that a plan asked about, whether its result is held. */
  private readonly held = new Map<string, boolean>();

  constructor(
    private readonly options: GithubOptions,
    private readonly canRead: boolean,
    canWrite: boolean,
  ) {
    this.breaker = new Breaker(options);
    this.client = new Client(options, this.breaker);
    const commit = options.env.GITHUB_SHA;
    this.catalog = new Catalog(this.client, this.breaker, { ...options, commit, canRead });
    this.entries = new Entries(this.client);
    this.writer = canWrite ? new Writer(this.catalog, this.entries, this.breaker) : undefined;
  }

  async fetch(key: EntryKey, temporary: string, accepts = acceptAny): Promise<string | undefined> {
    const file = await this.fetchPlain(key, temporary);
    return file && (await accepts((await headOf(file)) ?? Buffer.alloc(0), undefined))
      ? file
      : undefined;
  }

  async peek(key: EntryKey, accepts = acceptAny): Promise<Buffer | undefined> {
    const head = await this.peekPlain(key);
    return head && (await accepts(head, undefined)) ? head : undefined;
  }

  private fetchPlain(key: EntryKey, spare: string): Promise<string | undefined> {
    return this.lookUp(key, async (result) => {
      if (result?.isWhole) {
        writeAtomically(spare, await readSlice(result));
        return spare;
      }
      const download = (): Promise<string | undefined> => this.entries.fetch(key.fingerprint);
      return result ? download() : this.beyondIndexes(key, download);
    });
  }

  private peekPlain(key: EntryKey): Promise<Buffer | undefined> {
    return this.lookUp(key, async (result) => {
      if (!result) {
        const file = await this.beyondIndexes(key, () => this.entries.peek(key.fingerprint));
        return file ? headOf(file) : undefined;
      }
      // A plan leaves out what it finds, so a head must not stand for an evicted payload.
      const mustCheck = this.options.role === 'plan' && !result.isWhole;
      if (!mustCheck || !(await this.entries.isGone(key.fingerprint))) return readSlice(result);
      await this.catalog.forget(key.fingerprint);
      return undefined;
    });
  }

  save(entry: NewEntry): void {
    if (this.options.role === 'run' && !entry.manifest.variant) this.writer?.save(entry);
  }

  discard({ fingerprint, call }: EntryKey): void {
    this.held.set(call, false);
    this.entries.discard(fingerprint);
    void this.catalog.forget(fingerprint);
  }

  async recall(call: string): Promise<Past | undefined> {
    if (this.options.role === 'plan' && !this.held.get(call)) {
      this.held.set(call, false);
      await this.catalog.readSiblings();
    }
    const run = await this.catalog.lastRun(call);
    return run && { durationMs: run.durationMs, parts: run.parts };
  }

  noteDuration(call: string, durationMs: number): void {
    if (this.options.role === 'run') this.writer?.noteRun(call, durationMs);
  }

  async close(signal: AbortSignal): Promise<StoreReport> {
    const writes = this.finishWrites(signal);
    await this.breaker.finish(signal, writes);
    await this.client.stop();
    const { problem } = this.breaker;
    return { name: this.name, ...this.client.traffic, problem, unsaved: await writes };
  }

  private async finishWrites(signal: AbortSignal): Promise<string[]> {
    const { role, env } = this.options;
    const givesOutWork = role === 'plan' && [...this.held.values()].includes(false);
    if (givesOutWork && env.GITHUB_SHA) (await this.catalog.own).addCommit(env.GITHUB_SHA);
    return (await this.writer?.finish(signal)) ?? [];
  }

  /** Hands `use` what the indexes have. Other jobs' indexes are read on the first miss. */
  private async lookUp<T>(
    { fingerprint, call }: EntryKey,
    use: (result: Result | undefined) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    if (!this.canRead) return undefined;
    try {
      const find = (): Promise<Result | undefined> => this.catalog.result(fingerprint);
      const result = (await find()) ?? (await this.catalog.readSiblings().then(find));
      if (result) this.writer?.reserve(fingerprint, result.length);
      const found = await use(result);
      this.held.set(call, found !== undefined);
      return found;
    } catch (error) {
      this.breaker.problem ??= messageOf(error);
      return undefined;
    }
  }

  /** Looks for an entry that no index names, where the call's last run makes one likely enough. */
  private async beyondIndexes(
    { fingerprint, call }: EntryKey,
    download: () => Promise<string | undefined>,
  ): Promise<string | undefined> {
    const run = await this.catalog.lastRun(call);
    if (run?.standsAlone === false && this.options.calls() > MOST_VAIN_GUESSES) return undefined;
    const file = await (run?.standsAlone ? download() : this.entries.guess(download));
    if (file) await this.writer?.noteHead(call, fingerprint, file);
    return file;
  }
}
