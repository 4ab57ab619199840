import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { attempt } from './fault.js';

/** A folder, then each one above it. */
export function foldersUpFrom(start: string): string[] {
  const folders = [start];
  for (let folder = start; folder !== path.dirname(folder);)
    folders.push((folder = path.dirname(folder)));
  return folders;
}

/** The top of the git work tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => existsSync(path.join(each, '.git')));
}

/** The folder that annotations are relative to. A runner's checkout may have come without `.git`. */
export function checkoutOf(project: string, env: NodeJS.ProcessEnv): string {
  const workspace =
    env.GITHUB_WORKSPACE && attempt(() => realpathSync.native(env.GITHUB_WORKSPACE ?? ''));
  const isTop = (folder: string): boolean =>
    folder === workspace || existsSync(path.join(folder, '.git'));
  return foldersUpFrom(project).find(isTop) ?? project;
}
