import fs from 'node:fs';
import { removeQuietly, withFile } from '../support/disk.js';
import { messageOf } from '../support/fault.js';
import { decodeHead, readHead } from './entry/head.js';
import { BadEntry, type Manifest } from './entry/manifest.js';
import { chooseCompression, writeEntry, type OpenEntry } from './entry/payload.js';
import type { StateFolder } from './state-folder.js';
import type { LocalStore } from './stores/local.js';
import type { Accepts, EntryKey, Past, Store, StoreReport } from './stores/store.js';

export interface TieredCacheOptions {
  local: LocalStore;
  remote: Store[];
  state: StateFolder;
  root: string;
  signingKey?: string;
  isReadOnly: boolean;
}

export interface Lookup {
  key: EntryKey;
  label: string;
  /** Says whether one of the fingerprint's results holds here. */
  fits: (manifest: Manifest) => Promise<boolean>;
  /** Runs a wait for the network, during which other calls may have the job slot. */
  aside: <T>(wait: () => Promise<T>) => Promise<T>;
}

type Verify = (head: Buffer) => Promise<Manifest>;

/** All the stores as one, the local one first. What it hands out has a verified head and the fingerprint asked for. */
export class TieredCache {
  private readonly stores: Store[];
  private readonly problems = new Map<Store, string>();
  private readonly unsaved: string[] = [];

  constructor(private readonly options: TieredCacheOptions) {
    this.stores = [options.local, ...options.remote];
  }

  /** Offers each store's fitting entry in turn, until `use` does not throw `BadEntry`. */
  open<T>(
    lookup: Lookup,
    use: (entry: OpenEntry, store: string) => Promise<T>,
  ): Promise<T | undefined> {
    const { local, state, isReadOnly } = this.options;
    return this.search(lookup, async (store, accepts, verify) => {
      const download = store.isRemote ? state.temporaryPath() : '';
      try {
        const file = await this.wait(store, lookup, () =>
          store.fetch(lookup.key, download, accepts),
        );
        if (file === undefined) return undefined;
        return await withFile(file, 'r', async (fd) => {
          const head = readHead(fd);
          const manifest = await verify(head);
          const result = await use({ fd, payloadAt: head.length, manifest }, store.name);
          if (store.isRemote && !isReadOnly)
            local.save({ manifest, file, size: fs.fstatSync(fd).size, label: lookup.label });
          return result;
        });
      } finally {
        if (store.isRemote) removeQuietly(download);
      }
    });
  }

  /** Finds a fitting result without downloading its files. */
  peek(lookup: Lookup): Promise<{ manifest: Manifest; store: string } | undefined> {
    return this.search(lookup, async (store, accepts, verify) => {
      const head = await this.wait(store, lookup, () => store.peek(lookup.key, accepts));
      return head && { manifest: await verify(head), store: store.name };
    });
  }

  /** @param isIntact says whether the artifacts stayed as they were while they were copied */
  async save(manifest: Manifest, label: string, isIntact: () => boolean): Promise<void> {
    const { state, root, signingKey, remote } = this.options;
    let file: string | undefined;
    try {
      file = state.temporaryPath();
      // Remote stores compress for themselves, and in a way that every Node can read.
      const compression = remote.length === 0 ? chooseCompression(manifest) : undefined;
      const size = await writeEntry(file, { ...manifest, compression }, root, signingKey);
      if (!isIntact())
        throw new Error(`the artifacts of \`${label}\` changed while they were saved`);
      for (const store of this.stores) store.save({ manifest, file, size, label });
      if (remote.length > 0) return;
    } catch (error) {
      this.noteLocalProblem(error);
      this.unsaved.push(label);
    }
    if (file !== undefined) removeQuietly(file);
  }

  /** Takes in what other processes have saved meanwhile. */
  refresh(): void {
    this.options.local.refresh();
  }

  markUsed({ fingerprint, variant }: Manifest): void {
    this.options.local.markUsed(fingerprint, variant);
  }

  async recall(call: string): Promise<Past | undefined> {
    for (const store of this.stores) {
      const past = await store.recall?.(call);
      if (past) return past;
    }
    return undefined;
  }

  noteDuration(call: string, durationMs: number): void {
    for (const store of this.stores) store.noteDuration?.(call, durationMs);
  }

  /** Trouble with `.quake` counts as trouble with the local store. */
  noteLocalProblem(error: unknown): void {
    this.note(this.options.local, messageOf(error));
  }

  close(signal: AbortSignal): Promise<StoreReport[]> {
    return Promise.all(
      this.stores.map(async (store) => {
        const report = await store.close(signal);
        const unsaved = store.isRemote ? report.unsaved : [...this.unsaved, ...report.unsaved];
        return { ...report, unsaved, problem: report.problem ?? this.problems.get(store) };
      }),
    );
  }

  private async search<T>(
    { key, label, fits }: Lookup,
    ask: (store: Store, accepts: Accepts, verify: Verify) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for (const store of this.stores) {
      let taken: { head: Buffer; manifest: Manifest; variant?: string } | undefined;
      const refuse = (error: unknown, variant: string | undefined): false => {
        this.note(store, `the entry of \`${label}\` was refused, as ${messageOf(error)}`);
        if (!this.options.isReadOnly) store.discard({ ...key, variant });
        return false;
      };
      const accepts: Accepts = async (head, variant) => {
        try {
          const manifest = decodeHead(head, this.options.signingKey);
          if (manifest.fingerprint !== key.fingerprint)
            throw new BadEntry('it was made from other inputs');
          if (!(await fits(manifest))) return false;
          taken = { head, manifest, variant };
          return true;
        } catch (error) {
          return error instanceof BadEntry && refuse(error, variant);
        }
      };
      // A store may hand out other bytes than it showed.
      const verify: Verify = async (head) => {
        const isShown = taken?.head.subarray(0, head.length).equals(head);
        if ((isShown || (await accepts(head, taken?.variant))) && taken) return taken.manifest;
        throw new BadEntry('it is not the one that was asked for');
      };
      try {
        const answer = await ask(store, accepts, verify);
        if (answer !== undefined) return answer;
      } catch (error) {
        if (!(error instanceof BadEntry)) throw error;
        refuse(error, taken?.variant);
      }
    }
    return undefined;
  }

  private wait<T>(store: Store, lookup: Lookup, ask: () => Promise<T>): Promise<T> {
    return store.isRemote ? lookup.aside(ask) : ask();
  }

  private note(store: Store, problem: string): void {
    if (!this.problems.has(store)) this.problems.set(store, problem);
  }
}
