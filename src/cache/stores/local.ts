import fs from 'node:fs';
import path from 'node:path';
import { groupBy, sum } from '../../support/collections.js';
import { inFolder, moveTemporary, removeQuietly, touch, uniqueName } from '../../support/disk.js';
import { attempt, messageOf } from '../../support/fault.js';
import { FORMAT } from '../entry/head.js';
import { headOf } from './slice.js';
import {
  acceptAny,
  type Accepts,
  type EntryKey,
  type NewEntry,
  type Store,
  type StoreReport,
} from './store.js';

const ENTRY_NAME = /^[0-9a-f]{64}(\.[0-9a-f]{64})?$/;
/** A lookup reads every result of a fingerprint that does not fit. */
const MOST_VARIANTS = 32;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

interface StoredFile {
  file: string;
  size: number;
  usedAt: number;
}

/**
 * Entries in a folder, which processes may share: `<fingerprint>`, or
 * `<fingerprint>.<variant>`. A file's mtime is the time of its last use.
 */
export class LocalStore implements Store {
  readonly name = 'the local cache';
  readonly isRemote = false;
  private readonly folder: string;
  private readonly unsaved: string[] = [];
  private problem: string | undefined;
  private hasGrown = false;
  /** The names of each fingerprint's variants. */
  private variants: Map<string, string[]> | undefined;

  constructor(
    folder: string,
    private readonly maxBytes: number,
  ) {
    this.folder = path.join(folder, `entries-${FORMAT}`);
  }

  async fetch(key: EntryKey, _temporary: string, accepts = acceptAny): Promise<string | undefined> {
    const found = await this.find(key.fingerprint, accepts);
    if (found) touch(found.file);
    return found?.file;
  }

  async peek(key: EntryKey, accepts = acceptAny): Promise<Buffer | undefined> {
    return (await this.find(key.fingerprint, accepts))?.head;
  }

  save({ manifest, file, label }: NewEntry): void {
    const temporary = path.join(this.folder, `${uniqueName()}.tmp`);
    try {
      try {
        inFolder(temporary, () => fs.linkSync(file, temporary));
      } catch {
        fs.copyFileSync(file, temporary, fs.constants.COPYFILE_FICLONE);
      }
      const target = this.fileOf(manifest.fingerprint, manifest.variant);
      inFolder(target, () => moveTemporary(temporary, target));
      this.hasGrown = true;
      if (manifest.variant === undefined) return;
      const others = this.variantsOf(manifest.fingerprint).filter((each) => each !== target);
      others.splice(MOST_VARIANTS - 1).forEach(removeQuietly);
      this.variants?.set(
        manifest.fingerprint,
        [target, ...others].map((each) => path.basename(each)),
      );
    } catch (error) {
      removeQuietly(temporary);
      this.problem ??= messageOf(error);
      this.unsaved.push(label);
    }
  }

  /** Keeps an entry from eviction for longer. */
  markUsed(fingerprint: string, variant?: string): void {
    touch(this.fileOf(fingerprint, variant));
  }

  /** Takes in what other processes have saved since the folder was listed. */
  refresh(): void {
    this.variants = undefined;
  }

  discard({ fingerprint, variant }: EntryKey): void {
    removeQuietly(this.fileOf(fingerprint, variant));
  }

  close(): Promise<StoreReport> {
    if (this.hasGrown) attempt(() => this.evict());
    const { name, problem, unsaved } = this;
    return Promise.resolve({ name, downloadedBytes: 0, uploadedBytes: 0, problem, unsaved });
  }

  fileOf(fingerprint: string, variant: string | undefined): string {
    return this.folder + path.sep + fingerprint + (variant === undefined ? '' : `.${variant}`);
  }

  /** Their files, the last used first. */
  private variantsOf(fingerprint: string): string[] {
    this.variants ??= groupBy(
      (attempt(() => fs.readdirSync(this.folder)) ?? []).filter(
        (name) => name[64] === '.' && ENTRY_NAME.test(name),
      ),
      (name) => name.slice(0, 64),
    );
    const files = (this.variants.get(fingerprint) ?? []).map(
      (name) => this.folder + path.sep + name,
    );
    if (files.length < 2) return files;
    const usedAt = new Map(
      files.map((file) => [file, attempt(() => fs.statSync(file).mtimeMs) ?? 0]),
    );
    return files.sort((left, right) => (usedAt.get(right) ?? 0) - (usedAt.get(left) ?? 0));
  }

  private async find(
    fingerprint: string,
    accepts: Accepts,
  ): Promise<{ file: string; head: Buffer } | undefined> {
    const plain = this.fileOf(fingerprint, undefined);
    const files = this.variantsOf(fingerprint);
    if (fs.existsSync(plain)) files.push(plain);
    for (const file of files) {
      // Another process may have evicted it by now.
      const head = attempt(() => headOf(file));
      const variant = file === plain ? undefined : file.slice(plain.length + 1);
      if (head && (await accepts(head, variant))) return { file, head };
    }
    return undefined;
  }

  private evict(): void {
    const entries = entriesIn(this.folder);
    // An entry that could never fit goes first, and so pushes out no other.
    const rank = ({ size, usedAt }: StoredFile): number => (size > this.maxBytes ? 0 : usedAt);
    let total = sum(entries, ({ size }) => size);
    for (const { file, size } of entries.sort((left, right) => rank(left) - rank(right))) {
      if (total <= this.maxBytes) break;
      removeQuietly(file);
      total -= size;
    }
  }
}

/** Lists a folder's entries, and removes what a killed process left there. */
function entriesIn(folder: string): StoredFile[] {
  return (attempt(() => fs.readdirSync(folder)) ?? []).flatMap((name) => {
    const file = path.join(folder, name);
    const stats = attempt(() => fs.statSync(file));
    if (!stats) return [];
    if (name.endsWith('.tmp') && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
      removeQuietly(file);
    }
    return ENTRY_NAME.test(name) ? { file, size: stats.size, usedAt: stats.mtimeMs } : [];
  });
}
