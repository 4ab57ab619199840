import fs from 'node:fs';
import { sleep } from '../../../support/async.js';
import { once, remember } from '../../../support/collections.js';
import type { Breaker } from '../remote/breaker.js';
import type { Client } from './client.js';
import { JobIndex, nameOf, type LastRun, type Result } from './job-index.js';
import { INDEX_SHELF, Keys, listKeys, POINTER_SHELF, type JobIdentity } from './keys.js';

export interface CatalogOptions extends JobIdentity {
  role: 'run' | 'plan';
  /** The number of cacheable planned calls. It is valid from the first lookup on. */
  calls: () => number;
  canRead: boolean;
}

interface Found {
  key: string;
  index: JobIndex;
}

const MOST_SEARCH_LOOKUPS = 400;
/** How often a job gives way to another that saves the same index. */
const MOST_MERGES = 8;
const MERGE_PAUSES_MS = [0, 400, 800, 1600];

/**
 * This job's index, and those of other jobs that it has read. What it uses of theirs is copied to
 * its own, so that the next run needs one download.
 */
export class Catalog {
  /** This job's index, empty if it has none yet. */
  readonly own: Promise<JobIndex>;
  /** Reads the other indexes that may know more: those of this commit, and of the base branch. */
  readonly search = once(() => Promise.all([this.readUpstream(), this.readSiblings()]));
  /** Until its index has come, a job has nothing to change in it. */
  isOpen = false;
  private readonly keys: Keys;
  private readonly others: JobIndex[] = [];
  /** By fingerprint, the results of all these indexes. */
  private readonly known = new Map<string, Result[]>();
  /** By key, each index that was downloaded. */
  private readonly files = new Map<string, Promise<string | undefined>>();
  private readonly forgotten = new Set<string>();
  private ownKey = '';

  constructor(
    private readonly client: Client,
    private readonly breaker: Breaker,
    private readonly options: CatalogOptions,
  ) {
    this.keys = new Keys(options);
    this.own = this.open().finally(() => (this.isOpen = true));
  }

  /** A fingerprint's results in the indexes read so far, in the order to offer them. */
  async results(fingerprint: string): Promise<Result[]> {
    await this.own;
    return (this.known.get(fingerprint) ?? []).toSorted(
      (left, right) =>
        Number(!left.variant) - Number(!right.variant) ||
        Number(right.isWhole) - Number(left.isWhole) ||
        right.usedAt - left.usedAt,
    );
  }

  /** The file that holds a result's bytes. Gives nothing if that was an index that is gone. */
  fileOf({ source }: Result): Promise<string | undefined> {
    if ('file' in source) return Promise.resolve(source.file);
    const download = async (): Promise<string | undefined> => {
      const item = await this.client.download(INDEX_SHELF, [source.key]);
      return item?.key === source.key ? item.file : undefined;
    };
    return remember(this.files, source.key, download);
  }

  /** Makes a new or used result one of this job's own. */
  async keep(result: Result): Promise<void> {
    const own = await this.own;
    result.usedAt = Date.now();
    result.commit = this.options.env.GITHUB_SHA?.slice(0, 12);
    if (own.results.get(nameOf(result)) !== result) own.addResult(result);
    const list = remember(this.known, result.fingerprint, () => []);
    if (!list.includes(result)) list.unshift(result);
    const run = await this.lastRun(result.call);
    if (run && !own.lastRuns.has(run.call)) own.addRun(run);
  }

  async forget(result: Pick<Result, 'fingerprint' | 'variant'>): Promise<void> {
    const { fingerprint, variant } = result;
    const others = this.known.get(fingerprint)?.filter((each) => each.variant !== variant);
    this.known.set(fingerprint, others ?? []);
    this.forgotten.add(nameOf(result));
    (await this.own).removeResult(nameOf(result));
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

  /**
   * Uploads this job's index if it changed, and says whether it is now in the cache. A key that is
   * taken shows that another run of the job has saved since this one began: the two are merged.
   */
  async publish(): Promise<boolean> {
    const { client, keys } = this;
    const own = await this.own;
    if (!own.hasChanged) return true;
    // The index is worth more than any one entry, and a rate limit may have passed by now.
    this.breaker.forgiveWrites();
    let previous: string | undefined = this.ownKey;
    for (let merges = 0; ; merges++) {
      const file = client.newFile();
      own.prune(Date.now());
      await own.write(file, (result) => this.fileOf(result));
      const canMerge = previous !== undefined && merges < MOST_MERGES && this.options.canRead;
      const keyOf = (isRetry: boolean): string =>
        keys.indexKeyAfter(previous ?? '', isRetry || !canMerge || !!this.breaker.problem);
      const outcome = await client.upload(INDEX_SHELF, keyOf, file);
      if (outcome === 'failed') return false;
      if (outcome !== 'taken') return this.point(outcome.key).then(() => true);
      if (!canMerge) break;
      previous = await this.mergeNewerThan(previous, own);
    }
    this.breaker.problem ??= 'it refused the index';
    return false;
  }

  /** Waits a moment for another run to finish its upload, and gives the key of what it took in. */
  private async mergeNewerThan(
    previous: string | undefined,
    own: JobIndex,
  ): Promise<string | undefined> {
    for (const pause of MERGE_PAUSES_MS) {
      await sleep(pause);
      const outcome = await this.client.look(INDEX_SHELF, [this.keys.own]);
      if (!outcome) break;
      if (!outcome.key || outcome.key === previous) continue;
      const found = await this.read([outcome.key]);
      if (found) this.copy(found, own);
      return outcome.key;
    }
    return undefined;
  }

  private async point(indexKey: string): Promise<void> {
    const [commit, file] = [this.options.env.GITHUB_SHA, this.client.newFile()];
    if (!commit) return;
    fs.writeFileSync(file, indexKey);
    await this.client.upload(POINTER_SHELF, () => this.keys.newPointer(indexKey, commit), file);
  }

  /** GitHub tries every prefix on the run's own branch first, so the precise one goes alone. */
  private async open(): Promise<JobIndex> {
    const { own: prefix, broader, isOnDefaultBranch } = this.keys;
    const found = isOnDefaultBranch
      ? await this.read([prefix, ...broader])
      : ((await this.read([prefix])) ?? (await this.read(broader)));
    if (found?.key.startsWith(prefix)) {
      this.ownKey = found.key;
      return found.index;
    }
    const own = new JobIndex();
    if (!found) return own;
    // A plan whose requested calls changed still has the same shards to find.
    if (this.options.role === 'plan') own.commits = found.index.commits;
    this.include(found, own);
    return own;
  }

  /** A branch's own index hides that of its base, which may have moved on since. */
  private async readUpstream(): Promise<void> {
    const { keys } = this;
    const own = await this.own;
    if (keys.upstream.length === 0 || !keys.isOfThisBranch(this.ownKey)) return;
    const found = await this.read(keys.upstream);
    if (found) this.include(found, own);
  }

  /** Reads the indexes saved for this commit and, in a plan, for the commits planned before. */
  private async readSiblings(): Promise<void> {
    const { role, env, calls, canRead } = this.options;
    const own = await this.own;
    if (!env.GITHUB_SHA || !canRead) return;
    // Another platform's results are of no use, but a plan wants their durations.
    const commits = [...new Set([env.GITHUB_SHA, ...(role === 'plan' ? own.commits : [])])];
    const roots = commits.map((each) =>
      this.keys.pointerRoots(each, role === 'plan' ? 'all' : 'this'),
    );
    const look = async (prefixes: string[]): Promise<string | undefined> =>
      (await this.client.look(POINTER_SHELF, prefixes))?.key;
    // A job with few calls has little to gain, and a wide matrix shares one rate limit.
    const budget = {
      lookups: Math.min(role === 'plan' ? Infinity : 24 + 4 * calls(), MOST_SEARCH_LOOKUPS),
    };
    const walks = [0, 1].map((branch) =>
      listKeys(
        roots.flatMap((each) => each[branch] ?? []),
        look,
        budget,
      ),
    );
    const keys = new Set(
      (await Promise.all(walks)).flat().map((each) => this.keys.indexKeyOf(each)),
    );
    const reads = [...keys].filter((key) => !this.files.has(key)).map((key) => this.read([key]));
    for (const found of await Promise.all(reads)) if (found) this.include(found, own);
  }

  /** A plan copies all that it reads, as it will not come back to an old commit's jobs. */
  private include(found: Found, own: JobIndex): void {
    this.others.push(found.index);
    if (this.options.role === 'plan') this.copy(found, own);
  }

  private copy({ key, index }: Found, own: JobIndex): void {
    for (const run of index.lastRuns.values()) own.addRun(run);
    if (!this.keys.isOfThisPlatform(key)) return;
    for (const [name, result] of index.results) if (!own.results.has(name)) own.addResult(result);
  }

  private async read(prefixes: string[]): Promise<Found | undefined> {
    const item = this.options.canRead && (await this.client.download(INDEX_SHELF, prefixes));
    if (!item) return undefined;
    this.files.set(item.key, Promise.resolve(item.file));
    try {
      const index = JobIndex.read(item.file, item.key);
      for (const name of this.forgotten) index.results.delete(name);
      for (const result of index.results.values()) {
        remember(this.known, result.fingerprint, () => []).push(result);
      }
      return { key: item.key, index };
    } catch {
      this.breaker.problem ??= 'an index was damaged';
      return undefined;
    }
  }
}
