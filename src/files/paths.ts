/** Paths here have `/`, and are relative to the project, which is `''`, unless they lie far outside. */

import { lstatSync, type Stats } from 'node:fs';
import { isAbsolute } from 'node:path';
import { reach, remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';

export function locate(root: string, path: string): string {
  return isAbsolute(path) ? path : `${root}/${path}`;
}

/** A link counts, wherever it leads. */
export function exists(root: string, path: string): boolean {
  return statsAt(root, path) !== undefined;
}

export function isLink(root: string, path: string): boolean {
  return !!statsAt(root, path)?.isSymbolicLink();
}

function statsAt(root: string, path: string): Stats | undefined {
  return attempt(() => lstatSync(locate(root, path), { throwIfNoEntry: false }));
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** A path's folders, innermost first, without the project itself. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let each = parentOf(path); each !== ''; each = parentOf(each)) ancestors.push(each);
  return ancestors;
}

/** Every folder in which one of these paths lies, directly or not, and so the project too. */
export function foldersAbove(paths: string[]): Set<string> {
  return reach(paths.map(parentOf), (folder) => [parentOf(folder)]);
}

export function childOf(folder: string, name: string): string {
  return folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** Whether a path leads into git's folder or ours, which no pattern matches. */
export function isReserved(path: string): boolean {
  return /(^|\/)\.(git|quake)(\/|$)/i.test(path);
}

/** Values kept by path, which can be found again from any path at or below theirs. */
export class PathIndex<T> {
  private readonly own = new Map<string, T[]>();
  private readonly folders = new Set<string>();
  private readonly inherited = new Map<string, T[]>();

  add(path: string, value: T): void {
    remember(this.own, path, () => []).push(value);
    for (const folder of [...ancestorsOf(path), '']) this.folders.add(folder);
    this.inherited.clear();
  }

  /** Whether `at` gives a value for this path or for any below it. */
  reaches(path: string): boolean {
    return this.folders.has(path) || this.at(path).length > 0;
  }

  at(path: string): T[] {
    const own = this.own.get(path);
    const isTop = path === '' || /^(\.\.(\/\.\.)*|\/[^/]*|[A-Za-z]:)$/.test(path);
    if (isTop) return own ?? [];
    const parent = parentOf(path);
    const above = remember(this.inherited, parent, () => this.at(parent));
    return own ? [...own, ...above] : above;
  }
}
