import fs from 'node:fs';
import path from 'node:path';
import { attempt, Fault } from '../support/fault.js';
import { foldersUpFrom } from '../support/folders.js';

export const SCRIPT_NAMES = ['build.quake', 'build.quake.nu'] as const;

/** The build script of the nearest folder upward that has one. */
export function findScript(start: string): string {
  const folder = realFolder(start);
  for (const each of foldersUpFrom(folder)) {
    const script = SCRIPT_NAMES.map((name) => path.join(each, name)).find((file) =>
      attempt(() => fs.statSync(file, { throwIfNoEntry: false })?.isFile()),
    );
    if (script) return script;
  }
  throw new Fault(`There is no build.quake in ${folder} or in a folder above it.`, {
    help: 'Run `quake --init` to start one. In a workflow, check out the repository first.',
  });
}

export function realFolder(folder: string): string {
  const spellings = [folder, folder.replaceAll('\\', '/')];
  const found = spellings.find((each) => attempt(() => fs.statSync(each).isDirectory()));
  if (found === undefined) throw new Fault(`There is no folder ${folder}.`);
  return fs.realpathSync.native(found);
}
