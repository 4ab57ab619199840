import fs from 'node:fs';
import { removeQuietly, withFile } from '../support/disk.js';
import { messageOf } from '../support/fault.js';
import { decodeHead, readHead } from './entry/head.js';
import { BadEntry, type Manifest } from './entry/manifest.js';
import type { OpenEntry } from './entry/restore.js';
import { writeEntry } from './entry/write.js';
import type { State } from './state/state.js';
import type { LocalStore } from './stores/local.js';
import type { EntryKey, Past, Store, StoreReport } from './stores/store.js';

export interface LibraryOptions {
  local: LocalStore;
  remote: Store[];
  state: State;
  root: string;
  signingKey?: string;
  isReadOnly: boolean;
}

export interface Lookup {
  key: EntryKey;
  label: string;
  /** Runs a wait for the network, during which other calls may have the job slot. */
  aside: <T>(wait: () => Promise<T>) => Promise<T>;
}

/** All the stores as one. What it hands out has a verified head and the fingerprint asked for. */
export class Library {
  private readonly stores: Store[];
  private readonly problems = new Map<Store, string>();
  private readonly unsaved: string[] = [];

  constructor(private readonly options: LibraryOptions) {
    this.stores = [options.local, ...options.remote];
  }

  /** Offers each store's entry in turn, until `use` does not throw `BadEntry`. */
  async open<T>(
    lookup: Lookup,
    use: (entry: OpenEntry, store: string) => Promise<T>,
  ): Promise<T | undefined> {
    const { local, state, isReadOnly } = this.options;
    return this.search(lookup, async (store) => {
      const spare = store.isRemote ? state.spare() : '';
      try {
        const file = await this.wait(store, lookup, () => store.fetch(lookup.key, spare));
        if (file === undefined) return undefined;
        return await withFile(file, 'r', async (fd) => {
          const head = readHead(fd);
          const manifest = this.verify(head, lookup.key);
          const result = await use({ fd, payloadAt: head.length, manifest }, store.name);
          const size = fs.fstatSync(fd).size;
          if (store.isRemote && !isReadOnly)
            local.save({ manifest, file, size, label: lookup.label });
          return result;
        });
      } finally {
        if (store.isRemote) removeQuietly(spare);
      }
    });
  }

  peek(lookup: Lookup): Promise<{ manifest: Manifest; store: string } | undefined> {
    return this.search(lookup, async (store) => {
      const head = await this.wait(store, lookup, () => store.peek(lookup.key));
      return head && { manifest: this.verify(head, lookup.key), store: store.name };
    });
  }

  /** @param isIntact says whether the artifacts stayed as they were while they were copied */
  async save(manifest: Manifest, label: string, isIntact: () => boolean): Promise<void> {
    const { state, root, signingKey, remote } = this.options;
    let file: string | undefined;
    try {
      file = state.spare();
      const size = await writeEntry(file, manifest, root, signingKey);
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

  markUsed(fingerprint: string): void {
    this.options.local.markUsed(fingerprint);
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
    { key, label }: Lookup,
    ask: (store: Store) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for (const store of this.stores) {
      try {
        const answer = await ask(store);
        if (answer !== undefined) return answer;
      } catch (error) {
        if (!(error instanceof BadEntry)) throw error;
        this.note(store, `the entry of \`${label}\` was refused, as ${error.message}`);
        if (!this.options.isReadOnly) store.discard(key);
      }
    }
    return undefined;
  }

  private wait<T>(store: Store, lookup: Lookup, ask: () => Promise<T>): Promise<T> {
    return store.isRemote ? lookup.aside(ask) : ask();
  }

  private verify(head: Buffer, { fingerprint }: EntryKey): Manifest {
    const manifest = decodeHead(head, this.options.signingKey);
    if (manifest.fingerprint !== fingerprint) throw new BadEntry('it was made from other inputs');
    return manifest;
  }

  private note(store: Store, problem: string): void {
    if (!this.problems.has(store)) this.problems.set(store, problem);
  }
}
