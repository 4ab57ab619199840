import fs from 'node:fs';
import { once } from '../../../support/collections.js';
import type { Breaker } from '../remote/breaker.js';
import type { Client } from './client.js';
import { readIndex, writeIndex } from './index-file.js';
import { JobIndex, type LastRun, type Result } from './job-index.js';
import { INDEX_SHELF, Keys, POINTER_SHELF, type JobIdentity } from './keys.js';
import { listKeys } from './list-keys.js';

export interface CatalogOptions extends JobIdentity {
  role: 'run' | 'plan';
  /** The number of cacheable planned calls. It is valid from the first lookup on. */
  calls: () => number;
  commit: string | undefined;
  canRead: boolean;
}

const MOST_SEARCH_LOOKUPS = 400;

/**
 * This job's index, and those of other jobs that it has read. What it uses of theirs is copied to
 * its own, so that the next run needs one download.
 */
export class Catalog {
  /** This job's index, empty if it has none yet. */
  readonly own: Promise<JobIndex>;
  /** Reads the indexes saved for this commit and, in a plan, for the commits planned before. */
  readonly readSiblings = once(() => this.search());
  /** Until its index has come, a job has nothing to change in it. */
  isOpen = false;
  private readonly keys: Keys;
  private readonly others: JobIndex[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly breaker: Breaker,
    private readonly options: CatalogOptions,
  ) {
    this.keys = new Keys(options);
    this.own = this.open().finally(() => (this.isOpen = true));
  }

  /** Finds a result in the indexes read so far, and counts it as used. */
  async result(fingerprint: string): Promise<Result | undefined> {
    const own = await this.own;
    if (!own.results.has(fingerprint)) {
      const copies = this.others.flatMap(({ results }) => results.get(fingerprint) ?? []);
      const best = copies.find(({ isWhole }) => isWhole) ?? copies[0];
      if (best) own.addResult(best);
    }
    const result = own.results.get(fingerprint);
    if (!result) return undefined;
    result.usedAt = Date.now();
    const run = await this.lastRun(result.call);
    if (run && !own.lastRuns.has(run.call)) own.addRun(run);
    return result;
  }

  /** This job's own last run of a call, else the latest that another job knows. */
  async lastRun(call: string): Promise<LastRun | undefined> {
    const theirs = (): LastRun[] => this.others.flatMap(({ lastRuns }) => lastRuns.get(call) ?? []);
    const run =
      (await this.own).lastRuns.get(call) ??
      theirs().sort((left, right) => right.ranAt - left.ranAt)[0];
    if (run) run.usedAt = Date.now();
    return run;
  }

  async forget(fingerprint: string): Promise<void> {
    for (const index of [await this.own, ...this.others]) index.removeResult(fingerprint);
  }

  /** Uploads this job's index if it changed, and says whether it is now in the cache. */
  async publish(): Promise<boolean> {
    const own = await this.own;
    if (!own.hasChanged) return true;
    own.prune(Date.now());
    const [file, key] = [this.client.newFile(), this.keys.newIndexKey()];
    // The index is worth more than any one entry, and a rate limit may have passed by now.
    this.breaker.forgiveWrites();
    await writeIndex(own, file);
    if ((await this.client.upload(INDEX_SHELF, key, file)) !== 'saved') {
      this.breaker.problem ??= 'it refused the index';
      return false;
    }
    if (this.options.commit) {
      fs.writeFileSync(file, key);
      await this.client.upload(POINTER_SHELF, this.keys.pointerTo(key, this.options.commit), file);
    }
    return true;
  }

  private async open(): Promise<JobIndex> {
    const found = await this.read(this.keys.indexPrefixes);
    if (found && this.keys.isOwn(found.key)) return found.index;
    const own = new JobIndex();
    if (!found) return own;
    // A plan whose requested calls changed still has the same shards to find.
    if (this.options.role === 'plan') own.commits = found.index.commits;
    this.include(found, own);
    return own;
  }

  private async search(): Promise<void> {
    const { role, commit, calls, canRead } = this.options;
    const own = await this.own;
    if (!commit || !canRead) return;
    // Another platform's results are of no use, but a plan wants their durations.
    const roots =
      role === 'plan'
        ? [...new Set([commit, ...own.commits])].map((each) => this.keys.pointerPrefix(each, 'all'))
        : [this.keys.pointerPrefix(commit, 'this')];
    const look = async (prefixes: string[]): Promise<string | undefined> =>
      (await this.client.look(POINTER_SHELF, prefixes))?.key;
    // A job with few calls has little to gain, and a wide matrix shares one rate limit.
    const budget = role === 'plan' ? Infinity : 24 + 4 * calls();
    const pointers = await listKeys(roots, look, Math.min(budget, MOST_SEARCH_LOOKUPS));
    const keys = pointers.map((pointer) => this.keys.indexKeyOf(pointer));
    const reads = keys.filter((key) => !this.seen.has(key)).map((key) => this.read([key]));
    for (const found of await Promise.all(reads)) if (found) this.include(found, own);
  }

  /** A plan copies all that it reads, as it will not come back to an old commit's jobs. */
  private include({ key, index }: { key: string; index: JobIndex }, own: JobIndex): void {
    this.others.push(index);
    if (this.options.role !== 'plan') return;
    for (const run of index.lastRuns.values()) own.addRun(run);
    if (!this.keys.isOfThisPlatform(key)) return;
    for (const result of index.results.values()) {
      if (!own.results.has(result.fingerprint)) own.addResult(result);
    }
  }

  private async read(prefixes: string[]): Promise<{ key: string; index: JobIndex } | undefined> {
    if (!this.options.canRead) return undefined;
    const item = await this.client.download(INDEX_SHELF, prefixes);
    if (!item) return undefined;
    this.seen.add(item.key);
    try {
      return { key: item.key, index: await readIndex(item.file) };
    } catch {
      this.breaker.problem ??= 'an index was damaged';
      return undefined;
    }
  }
}
