import fs from 'node:fs';
import path from 'node:path';
import { sum } from '../../support/collections.js';
import { inFolder, removeQuietly, uniqueName, withFile } from '../../support/disk.js';
import { attempt, messageOf } from '../../support/fault.js';
import { FORMAT, readHead } from '../entry/head.js';
import type { EntryKey, NewEntry, Store, StoreReport } from './store.js';

const ENTRY_NAME = /^[0-9a-f]{64}$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Entries in a folder, which processes may share. A file's mtime is the time of its last use. */
export class LocalStore implements Store {
  readonly name = 'the local cache';
  readonly isRemote = false;
  private readonly folder: string;
  private readonly unsaved: string[] = [];
  private problem: string | undefined;
  private hasGrown = false;

  constructor(
    folder: string,
    private readonly maxBytes: number,
  ) {
    this.folder = path.join(folder, `entries-${FORMAT}`);
  }

  fetch({ fingerprint }: EntryKey): Promise<string | undefined> {
    const file = path.join(this.folder, fingerprint);
    const exists = fs.existsSync(file);
    if (exists) this.markUsed(fingerprint);
    return Promise.resolve(exists ? file : undefined);
  }

  peek({ fingerprint }: EntryKey): Promise<Buffer | undefined> {
    return withFile(path.join(this.folder, fingerprint), 'r', readHead).catch(() => undefined);
  }

  save({ manifest, file, label }: NewEntry): void {
    const temporary = path.join(this.folder, `${uniqueName()}.tmp`);
    try {
      try {
        inFolder(temporary, () => fs.linkSync(file, temporary));
      } catch {
        fs.copyFileSync(file, temporary, fs.constants.COPYFILE_FICLONE);
      }
      fs.renameSync(temporary, path.join(this.folder, manifest.fingerprint));
      this.hasGrown = true;
    } catch (error) {
      removeQuietly(temporary);
      this.problem ??= messageOf(error);
      this.unsaved.push(label);
    }
  }

  /** Keeps an entry from eviction for longer. */
  markUsed(fingerprint: string): void {
    const now = Date.now() / 1000;
    attempt(() => fs.utimesSync(path.join(this.folder, fingerprint), now, now));
  }

  discard({ fingerprint }: EntryKey): void {
    removeQuietly(path.join(this.folder, fingerprint));
  }

  close(): Promise<StoreReport> {
    if (this.hasGrown) attempt(() => this.evict());
    const { name, problem, unsaved } = this;
    return Promise.resolve({ name, downloadedBytes: 0, uploadedBytes: 0, problem, unsaved });
  }

  private evict(): void {
    const entries = fs.readdirSync(this.folder).flatMap((name) => {
      const file = path.join(this.folder, name);
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      if (!stats) return [];
      if (name.endsWith('.tmp') && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
        removeQuietly(file);
      }
      return ENTRY_NAME.test(name) ? { file, size: stats.size, usedAt: stats.mtimeMs } : [];
    });
    // An entry that could never fit goes first, and so pushes out no other.
    const rank = ({ size, usedAt }: (typeof entries)[number]): number =>
      size > this.maxBytes ? 0 : usedAt;
    let total = sum(entries, ({ size }) => size);
    for (const { file, size } of entries.sort((left, right) => rank(left) - rank(right))) {
      if (total <= this.maxBytes) break;
      removeQuietly(file);
      total -= size;
    }
  }
}
