/** Sorts a run's accesses into what it wrote and what it depends on. */

import fs from 'node:fs';
import { ancestorsOf, childOf, foldersAbove } from '../files/paths.js';
import { FileSet } from '../files/patterns.js';
import { toolCacheOf } from '../files/tool-caches.js';
import type { Found } from '../files/walk.js';
import type { Workspace } from '../files/workspace.js';
import { attempt } from '../support/fault.js';
import type { Access, Accesses } from './accesses.js';
import { ABSENT, FOLDER, UNKNOWN, type Observation } from './observation.js';
import { variablesReadBy } from './variables.js';
import type { View } from './view.js';

/** A path that a run changed. */
export interface Write {
  path: string;
  /** What is there now, if anything. */
  found?: Found;
  isNew: boolean;
  /** Whether the new content may depend on the old. */
  usedOld: boolean;
}

/** What a run changed in the project, without tools' caches and temporary files. */
export function writesOf({ files }: Accesses, workspace: Workspace): Write[] {
  const writes = new Map<string, Write>();
  for (const [path, access] of files) {
    if (!access.mayHaveWritten || path === '' || workspace.isStore(path)) continue;
    const found = workspace.at(path);
    const isRemade = found?.type === 'folder' && access.wasReplaced;
    if (access.before?.type === 'other' || (isAsBefore(access, found) && !isRemade)) continue;
    writes.set(path, {
      path,
      found,
      isNew: !access.before,
      usedOld: access.usedOld && !!access.before,
    });
    if (!access.wasMovedTo || found?.type !== 'folder') continue;
    for (const each of workspace.listArtifacts(new FileSet(workspace.root, [path])).found) {
      if (each.path !== path)
        writes.set(each.path, { path: each.path, found: each, isNew: true, usedOld: false });
    }
  }
  return [...writes.values()].filter(({ path }) => toolCacheOf(path) === undefined);
}

/**
 * What a run's result depends on, as it is now.
 * @param earlier the last run's observation, where this run may have built on that run's work
 * @param startedAt when the run began, in milliseconds since 1970
 */
export async function observe(
  accesses: Accesses,
  writes: Write[],
  view: View,
  { earlier, startedAt }: { earlier: Observation | undefined; startedAt: number },
): Promise<Observation> {
  const { scope, machine } = view;
  const written = new Map(writes.map((each) => [each.path, each]));
  /** The paths whose states are as the run had them, and the states of the others. */
  const undisturbed = new Set<string>();
  const disturbed = new Map<string, string>();
  const listings = new Map<string, string[]>();
  const isLeftOut = (path: string): boolean =>
    scope.isCovered(path) || toolCacheOf(path) !== undefined || machine.workspace.isStore(path);

  const isMoved = (path: string): boolean =>
    ancestorsOf(path).some((each) => accesses.files.get(each)?.wasReplaced);

  for (const [path, access] of accesses.files) {
    if (isLeftOut(path)) continue;
    if (access.listedAt !== undefined)
      listings.set(path, namesSeenIn(path, access.listedAt, startedAt, view));
    if (path === '' || access.before?.type === 'other' || scope.holdsOutputs(path)) continue;
    const write = written.get(path);
    const isTemporary = access.wasReplaced && !access.before && !write;
    if (isTemporary || (write?.found && !access.wasOpened)) continue;
    if (write || isAsBefore(access, machine.workspace.at(path)) || isMoved(path))
      undisturbed.add(path);
    // Someone else was at it while the task ran.
    else disturbed.set(path, access.before ? UNKNOWN : ABSENT);
  }
  for (const [path] of earlier?.files ?? [])
    if (!isLeftOut(path) && !scope.holdsOutputs(path)) undisturbed.add(path);
  const states = await view.statesOf([...undisturbed]);
  for (const [path, state] of disturbed) states.set(path, state);
  for (const [path] of earlier?.listings ?? [])
    if (!listings.has(path)) listings.set(path, view.namesIn(path));
  // What is there implies its folders.
  const present = [...states.keys()].filter((path) => states.get(path) !== ABSENT);
  for (const folder of foldersAbove(present))
    if (states.get(folder) === FOLDER) states.delete(folder);

  const namesIn = (pairs: [string, string][] = []): string[] => pairs.map(([name]) => name);
  const programs: Observation['programs'] = [];
  for (const name of new Set([
    ...machine.programs.namesOf(accesses.programs),
    ...namesIn(earlier?.programs),
  ])) {
    programs.push([name, await view.stateOfProgram(name)]);
  }
  const variables = new Set([...variablesReadBy(accesses.tools), ...namesIn(earlier?.variables)]);
  return {
    files: [...states].sort(),
    listings: [...listings].sort(),
    programs: programs.sort(),
    variables: [...variables].sort().map((name) => [name, view.stateOfVariable(name)]),
    readsInput: accesses.readsInput || undefined,
    gap: accesses.gap,
  };
}

function isAsBefore({ before }: Access, now: Found | undefined): boolean {
  if (!before || before.type !== now?.type) return !before && !now;
  if (now.type === 'folder') return true;
  const isSameTime = Math.abs(before.mtimeMs - now.mtimeMs) < 0.001;
  return (
    isSameTime && before.size === now.size && before.ino === now.ino && before.mode === now.mode
  );
}

/** A folder's names, less those that have come since it was listed. */
function namesSeenIn(folder: string, listedAt: number, startedAt: number, view: View): string[] {
  const { workspace } = view.machine;
  const names = view
    .namesIn(folder)
    .filter((name) => !view.scope.comesLater(childOf(folder, name)));
  if ((workspace.at(folder)?.mtimeMs ?? 0) <= listedAt + 0.001) return names;
  return names.filter((name) => {
    const stats = attempt(() => fs.lstatSync(workspace.absolute(childOf(folder, name))));
    const cameAt = (stats?.isDirectory() && stats.birthtimeMs) || stats?.ctimeMs;
    return (cameAt ?? 0) <= Math.max(listedAt + 0.001, startedAt);
  });
}
