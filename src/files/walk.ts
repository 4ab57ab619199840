import fs from 'node:fs';
import path from 'node:path';
import type FastGlob from 'fast-glob';
import { compareText, once } from '../support/collections.js';
import { codeOf } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { LinkedFolders } from './links.js';
import { childOf, isReserved, locate } from './paths.js';
import { isEverything, type FileSet, type Pattern, type Interpretation } from './patterns.js';

// Setting it up takes several milliseconds, and most patterns have no wildcard.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const fastGlob = once(() => require('fast-glob') as typeof FastGlob);
const { S_IFMT, S_IFREG, S_IFDIR, S_IFLNK } = fs.constants;
const TYPES = new Map<number, Found['type']>([
  [S_IFREG, 'file'],
  [S_IFDIR, 'folder'],
  [S_IFLNK, 'link'],
]);
const IF_PRESENT = { throwIfNoEntry: false } as const;
const lstat = (file: string): fs.Stats | undefined => fs.lstatSync(file, IF_PRESENT);

/** Something on disk. Where links are followed, all but `target` is about what the link points to. */
export interface Found {
  path: string;
  type: 'file' | 'link' | 'folder';
  target?: string;
  isEmpty: boolean;
  mode: number;
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

export interface Listing {
  /** Ordered by path, so each folder comes before what is in it. */
  found: Found[];
  /** The patterns that matched nothing. */
  unmatched: Pattern[];
  /** The folders whose content decided the listing. */
  folders: Set<string>;
}

export interface WalkOptions {
  root: string;
  /** Sources are read through links. Among artifacts a link is only a link. */
  followsLinks: boolean;
  /** The local cache, should it lie in the project. */
  skipped?: string;
}

/** Lists the files, links and folders of a set. Throws where something cannot be read. */
export function walk(set: FileSet, options: WalkOptions): Listing {
  const walker = new Walker(set, options);
  const unmatched = set.included.filter((pattern) => !walker.addPattern(pattern));
  const found = [...walker.found.values()].sort((left, right) =>
    compareText(left.path, right.path),
  );
  return { found, unmatched, folders: walker.folders };
}

/** What is at one path, where a link is only a link. */
export function lookAt(root: string, file: string): Found | undefined {
  return describe(file, { root, followsLinks: false });
}

class Walker {
  readonly found = new Map<string, Found>();
  readonly folders = new Set<string>();
  private readonly links: LinkedFolders;

  constructor(
    private readonly set: FileSet,
    private readonly options: WalkOptions,
  ) {
    this.links = new LinkedFolders(options.root);
  }

  /** Says whether the pattern matched anything, be it excluded or not. */
  addPattern(pattern: Pattern): boolean {
    for (const interpretation of pattern.interpretations) {
      const paths = isReserved(interpretation.base) ? [] : this.expand(interpretation);
      if (paths.filter((each) => this.add(each, pattern)).length > 0) return true;
    }
    return false;
  }

  private expand({ base, glob }: Interpretation): string[] {
    if (glob === undefined) return [base];
    if (isEverything(glob)) return this.namesIn(base).map((name) => childOf(base, name));
    const cwd = locate(this.options.root, base);
    const readdirSync = (folder: string): object[] =>
      this.entriesForGlob(platform.relative(this.options.root, folder));
    const lstatSync = (file: string): fs.Stats => fs.lstatSync(file);
    const adapter = { readdirSync, lstatSync } as unknown as FastGlob.FileSystemAdapter;
    const options = { cwd, dot: true, onlyFiles: false, followSymbolicLinks: false, fs: adapter };
    return fastGlob()
      .sync(glob, options)
      .map((each) => childOf(base, path.posix.normalize(each)))
      .filter((each) => !isReserved(each));
  }

  /** Shows fast-glob a folder without what never matches, and a link to follow as a folder. */
  private entriesForGlob(folder: string): object[] {
    const entries =
      read(this.options.root, folder, (file) => fs.readdirSync(file, { withFileTypes: true })) ??
      [];
    this.folders.add(folder);
    return entries.flatMap((entry) => {
      const file = childOf(folder, entry.name);
      if (isReserved(entry.name) || file === this.options.skipped) return [];
      const isLink = entry.isSymbolicLink() && this.options.followsLinks;
      const isWanted =
        (isLink || entry.isDirectory()) &&
        !this.set.included.every((each) => this.set.excludes(file, each)) &&
        (!isLink || this.links.enter(file, 'in part'));
      return {
        name: entry.name,
        isFile: () => !isWanted,
        isDirectory: () => isWanted,
        isSymbolicLink: () => false,
      };
    });
  }

  private add(file: string, finder: Pattern): boolean {
    if (this.found.has(file) || file === this.options.skipped) return true;
    const found = describe(file, this.options);
    if (found === undefined || this.set.excludes(file, finder)) return found !== undefined;
    if (file !== '') this.found.set(file, found);
    const extent = this.set.hasExclusions ? 'in part' : 'wholly';
    if (found.type === 'folder' && (found.target === undefined || this.links.enter(file, extent))) {
      const names = this.namesIn(file);
      found.isEmpty = names.length === 0;
      for (const name of names) this.add(childOf(file, name), finder);
    }
    return true;
  }

  private namesIn(folder: string): string[] {
    this.folders.add(folder);
    const names = read(this.options.root, folder, (file) => fs.readdirSync(file)) ?? [];
    return names.filter((name) => !name.startsWith('.') || !isReserved(name)).sort();
  }
}

/** Sockets and devices are nothing to a build. */
function describe(file: string, { root, followsLinks }: WalkOptions): Found | undefined {
  let stats = read(root, file, lstat);
  if (!stats && file.includes('\uFFFD')) throw new Error(`the name of ${file} is not UTF-8`);
  let type = stats && TYPES.get(stats.mode & S_IFMT);
  let target: string | undefined;
  if (type === 'link') {
    target = platform.withSlashes(fs.readlinkSync(locate(root, file)));
    const pointee = followsLinks ? read(root, file, (each) => fs.statSync(each)) : undefined;
    const pointeeType = pointee && TYPES.get(pointee.mode & S_IFMT);
    if (pointeeType) [stats, type] = [pointee, pointeeType];
  }
  if (!stats || !type) return undefined;
  const { size, mtimeMs, ctimeMs, ino } = stats;
  const mode = platform.hasModes ? stats.mode & 0o777 : type === 'file' ? 0o644 : 0o755;
  return { path: file, type, target, isEmpty: false, mode, size, mtimeMs, ctimeMs, ino };
}

/** Gives nothing for what is not there, and lets any other error through. */
function read<T>(root: string, file: string, action: (absolute: string) => T): T | undefined {
  try {
    return action(locate(root, file));
  } catch (error) {
    if (/^E(NOENT|NOTDIR|LOOP)$/.test(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}
