import { existsSync } from 'node:fs';
import path from 'node:path';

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
