import fs from 'node:fs';
import { deferred, limiter, onAbort } from '../../../support/async.js';
import { remember } from '../../../support/collections.js';
import { inFolder } from '../../../support/disk.js';
import { messageOf } from '../../../support/fault.js';
import { Breaker, type Deadlines } from '../remote/breaker.js';
import { headOf, readSlice } from '../slice.js';
import { acceptAny } from '../store.js';
import type { Accepts, EntryKey, NewEntry, Past, Store, StoreReport } from '../store.js';
import { Catalog, type CatalogOptions } from './catalog.js';
import { Client, type ClientOptions, type Item } from './client.js';
import { indexLimits, nameOf, weightOf, type Result } from './job-index.js';
import { ending, entryPrefix, parseEntryKey, type EntryForm } from './keys.js';

export interface GithubOptions extends ClientOptions, Omit<CatalogOptions, 'canRead'>, Deadlines {
  /** Uploads nothing, not even the index. */
  isReadOnly?: boolean;
}

/** A result that took this long is worth an upload of its own. */
const SLOW_MS = 1000;
/** After this many guesses in a row have missed, no more are made. */
const MOST_VAIN_GUESSES = 40;
/** The rest of an index's room is left for the heads of the results that come after. */
const INLINE_BYTES = indexLimits.resultBytes - indexLimits.headBytes;

/** What a job may do with the GitHub Actions cache. */
export function accessOf(
  env: NodeJS.ProcessEnv,
  isReadOnly = false,
): { canRead: boolean; canWrite: boolean } {
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
  const url = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
  const isThere = !!url && !!env.ACTIONS_RUNTIME_TOKEN && mode !== 'none';
  return {
    canRead: isThere && mode !== 'write-only',
    canWrite: isThere && mode !== 'read' && !isReadOnly,
  };
}

/** The GitHub Actions cache, if this job may use one. It starts to download its index at once. */
export function githubStore(options: GithubOptions): Store | undefined {
  const { canRead, canWrite } = accessOf(options.env, options.isReadOnly);
  return canRead || canWrite ? new GithubStore(options, canRead, canWrite) : undefined;
}

/** Small results go in the job's index. Slow or large ones get an entry of their own. */
class GithubStore implements Store {
  readonly name = 'the GitHub cache';
  readonly isRemote = true;
  private readonly breaker: Breaker;
  private readonly client: Client;
  private readonly catalog: Catalog;
  private readonly limited = { guess: limiter(8), upload: limiter(4) };
  /** By fingerprint. Two transfers of one item would use the same folder. */
  private readonly locks = new Map<string, ReturnType<typeof limiter>>();
  /** The names of results, and the fingerprints, whose entries proved damaged. */
  private readonly damaged = new Set<string>();
  private readonly guesses = { vain: 0, open: 0 };
  /** For each call that a plan asked about, whether its result is held. */
  private readonly held = new Map<string, boolean>();
  private readonly writes: Promise<void>[] = [];
  /** The new results that have no entry of their own so far. */
  private readonly unplaced = new Set<NewEntry>();
  /** The weight of each result that this run has used or made, and that the index must so keep. */
  private readonly needed = new Map<string, number>();
  private neededBytes = 0;

  constructor(
    private readonly options: GithubOptions,
    private readonly canRead: boolean,
    private readonly canWrite: boolean,
  ) {
    this.breaker = new Breaker(options);
    this.client = new Client(options, this.breaker);
    this.catalog = new Catalog(this.client, this.breaker, { ...options, canRead });
  }

  fetch(key: EntryKey, temporary: string, accepts = acceptAny): Promise<string | undefined> {
    return this.lookUp(
      key,
      accepts,
      'large',
      async (result, file) => {
        if (!result.isWhole)
          return (await this.download(key.fingerprint, [[result.variant, 'large']]))?.file;
        inFolder(temporary, () => fs.writeFileSync(temporary, readSlice({ ...result, file })));
        return temporary;
      },
      (file) => file,
    );
  }

  peek(key: EntryKey, accepts = acceptAny): Promise<Buffer | undefined> {
    return this.lookUp(
      key,
      accepts,
      'head',
      async (result, file) => {
        // A plan leaves out what it finds, so a head must not stand for an evicted payload.
        if (this.options.role === 'plan' && !result.isWhole && (await this.isGone(result))) {
          return void (await this.catalog.forget(result));
        }
        return headOf(file, result.start, result.length);
      },
      headOf,
    );
  }

  save(entry: NewEntry): void {
    if (!this.canWrite || this.options.role !== 'run') return;
    this.unplaced.add(entry);
    this.inBackground(this.place(entry));
  }

  discard(key: EntryKey): void {
    this.held.set(key.call, false);
    this.damaged.add(nameOf(key));
    void this.catalog.forget(key);
  }

  async recall(call: string): Promise<Past | undefined> {
    if (this.options.role === 'plan' && !this.held.get(call)) {
      this.held.set(call, false);
      await this.catalog.search();
    }
    const run = await this.catalog.lastRun(call);
    return run && { durationMs: run.durationMs, parts: run.parts };
  }

  noteDuration(call: string, durationMs: number): void {
    if (this.canWrite && this.options.role === 'run') this.noteRun(call, { durationMs }, false);
  }

  async close(signal: AbortSignal): Promise<StoreReport> {
    const writes = this.finishWrites(signal);
    await this.breaker.finish(signal, writes);
    await this.client.stop();
    const { problem } = this.breaker;
    return { name: this.name, ...this.client.traffic, problem, unsaved: await writes };
  }

  /** Offers the results in this job's index, then in other indexes, then an entry that none names. */
  private async lookUp<T>(
    key: EntryKey,
    accepts: Accepts,
    form: 'large' | 'head',
    fromIndex: (result: Result, file: string) => Promise<T | undefined>,
    fromEntry: (file: string) => T,
  ): Promise<T | undefined> {
    const { catalog } = this;
    const offered = new Set<string | undefined>();
    const inIndexes = async (): Promise<T | undefined> => {
      for (const result of await catalog.results(key.fingerprint)) {
        const file = !offered.has(result.variant) && (await catalog.fileOf(result));
        if (!file) continue;
        offered.add(result.variant);
        if (!(await accepts(headOf(file, result.start, result.length), result.variant))) continue;
        await this.keep(result);
        const found = await fromIndex(result, file);
        if (found !== undefined) return found;
      }
      return undefined;
    };
    if (!this.canRead) return undefined;
    try {
      let found: T | undefined = (await inIndexes()) ?? (await catalog.search().then(inIndexes));
      // Where the plain result was offered, no job that saves variants need have run.
      if (found === undefined && !offered.has(undefined)) {
        const file = await this.beyondIndexes(key, form, offered, accepts);
        found = file === undefined ? undefined : fromEntry(file);
      }
      this.held.set(key.call, found !== undefined);
      return found;
    } catch (error) {
      return void this.fail(error);
    }
  }

  /** Tries the fingerprint's newest entry, where the call's last run makes one likely enough. */
  private async beyondIndexes(
    { fingerprint, call }: EntryKey,
    form: 'large' | 'head',
    offered: Set<string | undefined>,
    accepts: Accepts,
  ): Promise<string | undefined> {
    const run = await this.catalog.lastRun(call);
    if (run?.standsAlone === false && this.options.calls() > MOST_VAIN_GUESSES) return undefined;
    const tryNewest = async (): Promise<string | undefined> => {
      // The newest variant is likely one that was just refused, so its payload is not asked for yet.
      const variantForm = offered.size > 0 ? 'head' : form;
      const item = await this.download(fingerprint, [
        ['', variantForm],
        [undefined, form],
      ]);
      if (!item) return undefined;
      const { variant, isHead } = parseEntryKey(item.key);
      if (offered.has(variant) || this.damaged.has(nameOf({ fingerprint, variant })))
        return undefined;
      if (!(await accepts(headOf(item.file), variant))) return undefined;
      await this.keepHead({ call, fingerprint, variant }, item.file);
      if (!isHead || form === 'head') return item.file;
      return (await this.download(fingerprint, [[variant, form]]))?.file;
    };
    return run?.standsAlone ? tryNewest() : this.guess(tryNewest);
  }

  /** Makes a lookup for a call that had no entry last time, unless too many such have missed. */
  private guess(lookUp: () => Promise<string | undefined>): Promise<string | undefined> {
    const { guesses } = this;
    return this.limited.guess(async () => {
      if (guesses.vain + guesses.open >= MOST_VAIN_GUESSES) return undefined;
      guesses.open++;
      const file = await lookUp().finally(() => guesses.open--);
      guesses.vain = file ? 0 : guesses.vain + 1;
      return file;
    });
  }

  /** Downloads the first that exists of some variants' entries: each the small one, or this form. */
  private download(
    fingerprint: string,
    wanted: [string | undefined, EntryForm][],
  ): Promise<Item | undefined> {
    const prefixes = wanted
      .filter(([variant]) => !this.damaged.has(nameOf({ fingerprint, variant })))
      .flatMap(([variant, form]) => [
        entryPrefix(fingerprint, variant, 'small'),
        entryPrefix(fingerprint, variant, form),
      ]);
    if (prefixes.length === 0) return Promise.resolve(undefined);
    const onDamage = (): void => {
      for (const [variant] of wanted) this.damaged.add(nameOf({ fingerprint, variant }));
    };
    const locked = remember(this.locks, fingerprint, () => limiter(1));
    return locked(() => this.client.download(fingerprint, prefixes, onDamage));
  }

  /** Whether the service says that it has no such entry. */
  private async isGone({ fingerprint, variant }: Result): Promise<boolean> {
    const prefixes = (['small', 'large'] as const).map((form) =>
      entryPrefix(fingerprint, variant, form),
    );
    const outcome = await this.client.look(fingerprint, prefixes);
    return outcome !== undefined && outcome.key === undefined;
  }

  private async place(entry: NewEntry): Promise<void> {
    const { file, size, manifest } = entry;
    const { call, fingerprint, variant, durationMs } = manifest;
    const head = headOf(file);
    const slice = { source: { file }, start: 0, length: size, headLength: head.length };
    const isLarge = size - head.length > indexLimits.inlineBytes || size > indexLimits.headBytes;
    const isInline = !isLarge && this.neededBytes + weightOf(slice) <= INLINE_BYTES;
    const standsAlone = !isInline || durationMs >= SLOW_MS;
    this.noteRun(call, manifest, standsAlone);
    if (isInline)
      await this.keep({ call, fingerprint, variant, isWhole: true, usedAt: 0, ...slice });
    if (!standsAlone) return;

    // A key cannot be written twice, so a damaged entry is replaced by a newer one with its prefix.
    const isRepair = [variant, variant && ''].some((variant) =>
      this.damaged.has(nameOf({ fingerprint, variant })),
    );
    const upload = (form: EntryForm, content: string): ReturnType<Client['upload']> => {
      const keyOf = (isRetry: boolean): string =>
        entryPrefix(fingerprint, variant, form) + ending(isRepair || isRetry);
      return this.limited.upload(() => this.client.upload(fingerprint, keyOf, content));
    };
    await this.catalog.own;
    const outcome = await upload(isLarge ? 'large' : 'small', file);
    if (outcome !== 'failed') this.unplaced.delete(entry);
    // The entry of a job that was quicker may hold other bytes than this head describes.
    if (typeof outcome === 'string' || isInline) return;
    await this.keepHead({ call, fingerprint, variant }, file);
    if (!isLarge || durationMs < SLOW_MS) return;
    const headFile = this.client.newFile();
    fs.writeFileSync(headFile, head);
    await upload('head', headFile);
  }

  private keep(result: Result): Promise<void> {
    this.neededBytes += weightOf(result) - (this.needed.get(nameOf(result)) ?? 0);
    this.needed.set(nameOf(result), weightOf(result));
    return this.catalog.keep(result);
  }

  /** Records the head of a result that has an entry of its own. */
  private async keepHead(key: EntryKey, file: string): Promise<void> {
    const { length } = headOf(file);
    if (length > indexLimits.headBytes) return;
    await this.keep({
      ...key,
      isWhole: false,
      usedAt: 0,
      source: { file },
      start: 0,
      length,
      headLength: length,
    });
  }

  private noteRun(call: string, { durationMs, parts }: Past, standsAlone: boolean): void {
    const run = { call, durationMs, parts, standsAlone, ranAt: Date.now(), usedAt: Date.now() };
    this.inBackground(this.catalog.own.then((index) => index.addRun(run)));
  }

  /** Uploads the index after the entries, and gives the labels of what was not saved. */
  private async finishWrites(signal: AbortSignal): Promise<string[]> {
    const { role, env } = this.options;
    const givesOutWork = role === 'plan' && [...this.held.values()].includes(false);
    if (!this.canWrite || !(givesOutWork || this.writes.length > 0 || this.catalog.isOpen))
      return [];
    const index = await this.catalog.own;
    if (givesOutWork && env.GITHUB_SHA) index.addCommit(env.GITHUB_SHA);
    // After an interrupt there is no time for the index to wait behind a long upload.
    const [uploads, interrupt] = [Promise.all(this.writes), deferred()];
    const stopListening = onAbort(signal, () => setImmediate(interrupt.resolve));
    await Promise.race([uploads, interrupt.promise]);
    stopListening();
    const isPublished = await this.catalog.publish().catch((error) => this.fail(error));
    await uploads;
    const isInIndex = ({ manifest }: NewEntry): boolean =>
      isPublished === true && index.results.get(nameOf(manifest))?.isWhole === true;
    const unsaved = [...this.unplaced].filter((entry) => !isInIndex(entry));
    return this.client.isDenied ? [] : unsaved.map(({ label }) => label);
  }

  private inBackground(work: Promise<void>): void {
    this.writes.push(work.catch((error) => this.fail(error)));
  }

  private fail(error: unknown): void {
    this.breaker.problem ??= messageOf(error);
  }
}
