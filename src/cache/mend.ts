/**
 * Where a run found nothing to do, the next need not ask again if only this has happened since:
 *
 * - A file or folder has new times, or has been replaced, and holds what it held.
 * - Artifacts have gone, and the local store has them. Nothing may have looked at one before its
 *   call began, as a new run would find it missing there.
 *
 * Mending brings those artifacts back. In any other case it leaves the work to a full run.
 */

import { digestFile } from '../files/digest.js';
import { Hashes } from '../files/hashes.js';
import { Location } from '../files/location.js';
import { entriesNow, type Change, type Noted } from '../files/looks.js';
import { childOf, foldersAbove, locate } from '../files/paths.js';
import { withFile } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { EVERY_KEY } from '../support/lock.js';
import { decodeHead, readHead } from './entry/head.js';
import { digestOfResult } from './entry/manifest.js';
import { checkConfined, Staging } from './entry/restore.js';
import { Records } from './records.js';
import type { StoreSettings } from './settings.js';
import { StateFolder } from './state-folder.js';
import { LocalStore } from './stores/local.js';

const ANYWHERE = { matches: (): boolean => true, included: [] };

/** A result that a run found in place, and would have restored. */
export interface InPlace {
  task: string;
  /** How many looks had been taken when the call began. */
  moment: number;
  paths: string[];
  /** The latest of its sources' times. */
  sourcesMs: number;
  fingerprint: string;
  variant?: string;
  /** Its `digestOfResult`. Another checkout may have stored other bytes under the same name. */
  digest: string;
  key: string;
  recordStamp: string | undefined;
}

/** What is known of a run that had nothing to do. */
export interface IdleRun extends Noted {
  /** Each comes after those that it depends on. */
  results: InPlace[];
}

export interface MendingOptions {
  root: string;
  settings: StoreSettings;
  /** The path of `unpacker.js`. */
  unpacker: string;
  signal: AbortSignal;
}

/** By absolute path. */
type Missing = Map<string, InPlace>;

export class Mending {
  /** The tasks whose artifacts have been brought back, and how long that took. */
  readonly restored = new Map<string, { startedMs: number; durationMs: number }>();
  readonly store: LocalStore;
  private readonly state: StateFolder;
  private readonly records: Records;
  private readonly files: { root: string; hashes: Hashes; location: Location };

  constructor(
    private readonly run: IdleRun,
    private readonly options: MendingOptions,
  ) {
    const { root, settings } = options;
    this.store = new LocalStore(settings.folder, settings.maxBytes);
    this.state = new StateFolder(root);
    this.records = new Records(this.state);
    const hashes = new Hashes(...this.state.hashesFiles);
    this.files = { root, hashes, location: new Location(root) };
  }

  /** Says whether the files are now as the run left them. A full run explains whatever goes wrong. */
  async mend(changes: Change[]): Promise<boolean> {
    try {
      const missing = this.makersOf(changes.filter(({ now }) => now.mode === 0));
      if (!missing) return false;
      for (const change of changes) {
        if (change.now.mode === 0) continue;
        const isSame = change.wasFolder
          ? this.hasSameEntries(change, missing)
          : this.hasSameBytes(change);
        // Awaiting each of thousands would take a good part of the time.
        if (isSame !== true && !(await isSame)) return false;
      }
      return missing.size === 0 || (await this.restoreAll(missing));
    } catch {
      return false;
    } finally {
      attempt(() => this.files.hashes.save(this.state.prepare));
      this.state.close();
    }
  }

  /** For each path that has gone, the result that brings it back before anything looks for it. */
  private makersOf(gone: Change[]): Missing | undefined {
    const { root } = this.files;
    const artifacts = new Map<string, InPlace>();
    const folders = new Map<string, InPlace>();
    const missing: Missing = new Map();
    // Where several results have a path, the first one counts.
    for (const result of gone.length > 0 ? this.run.results.toReversed() : []) {
      for (const path of result.paths) artifacts.set(locate(root, path), result);
      for (const path of foldersAbove(result.paths)) folders.set(locate(root, path), result);
    }
    for (const { path, moment, wasFolder } of gone) {
      const maker = artifacts.get(path) ?? (wasFolder ? folders.get(path) : undefined);
      if (!maker || maker.moment > moment) return undefined;
      missing.set(path, maker);
    }
    return missing;
  }

  private hasSameEntries({ index, path, moment }: Change, missing: Missing): boolean {
    const [entries, before] = [entriesNow(this.run.looks[index] ?? ''), this.run.contents[index]];
    if (!entries) return true;
    const others = new Set(entries);
    const comesBack = (entry: string): boolean =>
      (missing.get(childOf(path, entry.replace(/\/.*/, '')))?.moment ?? Infinity) <= moment;
    return (
      Array.isArray(before) &&
      before.every((entry) => others.delete(entry) || comesBack(entry)) &&
      others.size === 0
    );
  }

  private hasSameBytes({ index, path, now }: Change): boolean | Promise<boolean> {
    const { root, hashes } = this.files;
    const before = this.run.contents[index];
    const readAt = Date.now();
    // Only a full run knows whose artifacts must follow a source into the future.
    if (typeof before !== 'string' || now.mtimeMs > readAt + 1) return false;
    const name = path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;
    const keep = (digest: string): boolean => {
      hashes.note(name, now, digest, readAt);
      return digest === before;
    };
    const digest = hashes.known(name, now) ?? digestFile(path, now.size);
    return typeof digest === 'string' ? keep(digest) : digest.then(keep);
  }

  private async restoreAll(missing: Missing): Promise<boolean> {
    const makers = new Set(missing.values());
    const lacking = this.run.results.filter((result) => makers.has(result));
    const release = this.state.tryLock(EVERY_KEY);
    if (!release) return false;
    try {
      // Another process may have run a call since its files were looked at.
      if (lacking.some(({ key, recordStamp }) => this.records.stampOf(key) !== recordStamp))
        return false;
      for (const result of lacking) {
        const entry = this.store.fileOf(result.fingerprint, result.variant);
        const restore = (fd: number): Promise<boolean> => this.restore(result, fd, missing);
        if (this.options.signal.aborted || !(await withFile(entry, 'r', restore))) return false;
      }
      return true;
    } finally {
      release();
    }
  }

  private async restore(result: InPlace, fd: number, missing: Missing): Promise<boolean> {
    const { state, files } = this;
    const { settings, unpacker } = this.options;
    const startedMs = performance.now();
    const head = readHead(fd);
    const manifest = decodeHead(head, settings.signingKey);
    const { artifacts } = manifest;
    if (digestOfResult(manifest) !== result.digest) return false;
    checkConfined(artifacts, ANYWHERE, files.root);
    const wanted = artifacts.filter(({ path }) => missing.has(locate(files.root, path)));
    const entry = { fd, payloadAt: head.length, manifest };
    const staging = new Staging(entry, wanted, files, Math.max(result.sourcesMs, Date.now()));
    await staging.unpack(() => state.temporaryPath(), unpacker);
    if (staging.occupied() > 0) return false;
    staging.install();
    for (const { path } of wanted) missing.delete(locate(files.root, path));
    this.records.noteRestored(result.key);
    this.store.markUsed(result.fingerprint, result.variant);
    this.restored.set(result.task, { startedMs, durationMs: performance.now() - startedMs });
    return true;
  }
}
