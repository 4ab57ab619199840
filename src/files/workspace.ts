import { lstatSync, readdirSync, statSync } from 'node:fs';
import { breathe } from '../support/async.js';
import { compareText, once, remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { repositoryOf } from '../support/folders.js';
import { isSameArtifact, type Artifact } from './artifact.js';
import { digestFile, type Inspect } from './digest.js';
import { matchingIgnoreRules, trackedFiles } from './git.js';
import type { Hashes } from './hashes.js';
import type { Location } from './location.js';
import { momentNow, noteDigest } from './looks.js';
import { PathSearch, spellingsOf } from './path-search.js';
import { locate } from './paths.js';
import type { FileSet } from './patterns.js';
import { isSettled } from './stamp.js';
import { lookAt, walk, type Found, type Listing } from './walk.js';

/** The project's files. A set is listed and hashed once for all who ask, until files may have changed. */
export class Workspace {
  readonly tracked = once(() => trackedFiles(this.root));
  private readonly current = new Map<string, unknown>();
  private readonly digests = new WeakMap<Found, string>();
  private readonly names = new Map<string, string[]>();
  private readonly spellings = once(() => spellingsOf(this.location.repository));
  private hashed = 0;

  /** @param skipped a folder that no pattern matches */
  constructor(
    readonly root: string,
    readonly location: Location,
    readonly hashes: Hashes,
    private readonly skipped?: string,
  ) {}

  listSources(set: FileSet): Listing {
    return this.list(set, true);
  }

  listArtifacts(set: FileSet): Listing {
    return this.list(set, false);
  }

  /** A listing with what is at some more paths, ordered by path. */
  adding(found: Found[], paths: string[]): Found[] {
    const all = byPath(found);
    for (const path of paths) {
      const each = all.get(path) ?? lookAt(this.root, path);
      if (each) all.set(path, each);
    }
    return [...all.values()].sort((left, right) => compareText(left.path, right.path));
  }

  /** Those of some paths that git ignores. */
  async ignoredAmong(paths: string[]): Promise<Set<string>> {
    const ignored = await matchingIgnoreRules(this.root, paths);
    const isTracked = ignored.size > 0 ? await this.tracked() : undefined;
    return new Set([...ignored].filter((path) => !isTracked?.(path)));
  }

  /** Call this when something has run or been restored. */
  forgetListings(): void {
    this.current.clear();
  }

  /** Works something out once, until files may have changed. */
  whileUnchanged<T>(key: string, make: () => T): T {
    return remember(this.current, key, make) as T;
  }

  /** What is at a path, where a link is only a link. */
  at(path: string): Found | undefined {
    return this.whileUnchanged(`@${path}`, () => lookAt(this.root, path));
  }

  async describePath(path: string): Promise<Artifact | undefined> {
    const found = this.at(path);
    return found && (await this.describe([found]))[0];
  }

  /** Whether a path lies in the local store, should that be in the project. */
  isStore(path: string): boolean {
    return this.skipped !== undefined && `${path}/`.startsWith(`${this.skipped}/`);
  }

  get isInRepository(): boolean {
    return repositoryOf(this.root) !== undefined;
  }

  absolute(path: string): string {
    return locate(this.root, path);
  }

  /** Whether nothing has written to these files since they were listed. */
  areUntouched(listed: Found[]): boolean {
    return listed.every(({ type, path, size, mtimeMs }) => {
      const stats = type === 'file' ? lstatSync(this.absolute(path)) : { size, mtimeMs };
      return stats.size === size && stats.mtimeMs === mtimeMs;
    });
  }

  /** Follows links. */
  isFolder(path: string): boolean {
    return !!attempt(() => statSync(this.absolute(path)).isDirectory());
  }

  /** What is in a folder now. One that many calls ask about is read only when it has changed. */
  namesIn(folder: string): string[] {
    const absolute = this.absolute(folder);
    const read = (): string[] => attempt(() => readdirSync(absolute)) ?? [];
    const stats = attempt(() => statSync(absolute, { throwIfNoEntry: false }));
    if (!stats) return [];
    if (!isSettled(stats, Date.now())) return read();
    return remember(this.names, `${stats.ino} ${stats.ctimeMs} ${folder}`, read);
  }

  /** Each of these as a cache keeps it. */
  async describe(listed: Found[]): Promise<Artifact[]> {
    const artifacts: Artifact[] = [];
    for (const found of listed) {
      const { type, path, mode, size } = found;
      if (type === 'file') {
        let digest = this.hashes.known(path, found) ?? this.digests.get(found) ?? this.hash(found);
        if (typeof digest !== 'string') digest = await digest;
        if (momentNow() !== undefined) noteDigest(this.absolute(path), digest);
        artifacts.push({ type, path, mode, size, digest });
      } else if (type === 'link') {
        artifacts.push({ type, path, target: this.location.hide(found.target ?? '') });
      } else {
        artifacts.push({ type, path, mode });
      }
    }
    return artifacts;
  }

  /** Describes a run's outputs with the order of their times, and finds one that holds the checkout's path. */
  async describeOutputs(listed: Found[]): Promise<{ artifacts: Artifact[]; holdsPath?: string }> {
    const files = listed.filter(({ type }) => type === 'file');
    let holdsPath: string | undefined;
    for (const found of files) {
      const search = holdsPath === undefined ? new PathSearch(this.spellings(), found.size) : null;
      await this.hash(found, search?.inspect);
      if (search?.isFound) holdsPath = found.path;
    }
    const times = [...new Set(files.map(({ mtimeMs }) => mtimeMs))].sort((a, b) => a - b);
    const orders = new Map(times.map((time, index) => [time, index]));
    const artifacts = await this.describe(listed);
    artifacts.forEach((artifact, index) => {
      if (artifact.type === 'file') artifact.order = orders.get(listed[index]?.mtimeMs ?? 0);
    });
    return { artifacts, holdsPath };
  }

  /** Those of some artifacts that are not among the files found, or not the same there. */
  async differing(artifacts: Artifact[], found: Found[]): Promise<Artifact[]> {
    if (artifacts.length === 0 || found.length === 0) return [...artifacts];
    // A result that is in place has its listing's order, and needs no index.
    const index = once(() => byPath(found));
    const comparable = artifacts.map((artifact, at) => {
      const other = found[at]?.path === artifact.path ? found[at] : index().get(artifact.path);
      const isAlike =
        other?.type === artifact.type && (artifact.type !== 'file' || artifact.size === other.size);
      return isAlike ? other : undefined;
    });
    const actual = await this.describe(comparable.filter((each) => each !== undefined));
    let next = 0;
    return artifacts.filter((artifact, at) => {
      const other = comparable[at] && actual[next++];
      return !other || !isSameArtifact(artifact, other);
    });
  }

  /** Most files need no promise, and awaiting one for each would take a good part of the time. */
  private hash(found: Found, inspect?: Inspect): string | Promise<string> {
    if (++this.hashed % 500 === 0) return breathe().then(() => this.hash(found, inspect));
    const readAt = Date.now();
    const keep = (digest: string): string => {
      if (!this.hashes.note(found.path, found, digest, readAt)) this.digests.set(found, digest);
      return digest;
    };
    const digest = digestFile(this.absolute(found.path), found.size, inspect);
    return typeof digest === 'string' ? keep(digest) : digest.then(keep);
  }

  private list(set: FileSet, followsLinks: boolean): Listing {
    const { root, skipped } = this;
    return this.whileUnchanged(`${followsLinks}${set.key}`, () =>
      walk(set, { root, followsLinks, skipped }),
    );
  }
}

/** Differs between two listings where something has written to a file, or replaced it. */
export function versionOf({ type, target = '', size, mtimeMs, ino }: Found): string {
  return type === 'folder' ? `folder${target}` : `${size} ${mtimeMs} ${ino}${target}`;
}

export function byPath<T extends { path: string }>(items: T[]): Map<string, T> {
  const map = new Map<string, T>();
  for (const item of items) map.set(item.path, item);
  return map;
}
