import fs from 'node:fs';
import path from 'node:path';
import { Declarations } from '../tasks/declarations.js';
import { changesSince, type ChangedFile } from '../files/git.js';
import { ancestorsOf, locate, parentOf } from '../files/paths.js';
import { FileSet } from '../files/patterns.js';
import { walk } from '../files/walk.js';
import { FOLDER, type Observation } from '../observe/observation.js';
import { affectedCalls } from '../plan/affected.js';
import { withDependencies, type Call } from '../tasks/call.js';
import type { LiveProject } from '../project/live-project.js';
import { remember } from '../support/collections.js';
import { attempt, diagnosticOf } from '../support/fault.js';
import { platform } from '../support/platform.js';
import type { Reporter } from './events.js';

/** The part of a request that the changes since a git ref affect. In doubt, that is all of it. */
export async function affectedSince(
  ref: string,
  requested: Call[],
  project: LiveProject,
  report: Reporter,
  observationOf: (call: Call) => Observation | undefined,
): Promise<Call[]> {
  const { root } = project;
  let changes: ChangedFile[];
  try {
    changes = await changesSince(root, ref);
  } catch (error) {
    const { message, help } = diagnosticOf(error);
    const diagnostic = {
      severity: 'warning',
      message: `${message.replace(/\.?$/, '.')} So every task is selected.`,
      help,
    } as const;
    report({ event: 'diagnostic', diagnostic });
    return requested;
  }
  const script = new FileSet(root, project.scriptInputs());
  if (changes.some((change) => script.matches(change.path))) return requested;

  const declarations = new Declarations(root, [...withDependencies(requested)]);
  const named = new Set(
    changes.flatMap((change) => declarations.callsNaming(change.path, 'sources')),
  );
  const deleted = changes.filter(({ isDeleted }) => isDeleted).map((change) => change.path);
  const leadsToChange = indirectChanges(root, changes);
  return affectedCalls(requested, (call, changed) => {
    if (changes.length === 0) return false;
    // What an `--auto` call reads can have changed since it was observed. Its cache decides.
    if (call.task.auto) return true;
    if (mayHaveUsed(observationOf(call), changes)) return true;
    if (call.sources === undefined) return false;
    if (declarations.hiddenSuppliersOf(call).some((each) => changed.has(each))) return true;
    const sources = declarations.setOf(call, 'sources');
    return named.has(call) || mayHaveListed(sources, deleted) || leadsToChange(sources);
  });
}

function mayHaveUsed(observed: Observation | undefined, changes: ChangedFile[]): boolean {
  const files = new Set(
    observed?.files.filter(([, state]) => state !== FOLDER).map(([file]) => file),
  );
  const folders = new Set(observed?.listings.map(([folder]) => folder));
  return changes.some(({ path, isDeleted, isAdded }) =>
    [path, ...ancestorsOf(path)].some(
      (each) => files.has(each) || ((isDeleted || isAdded) && folders.has(parentOf(each))),
    ),
  );
}

/** A list from `glob` no longer holds a deleted file. It may have, if it has one of that folder or extension. */
function mayHaveListed({ included }: FileSet, deleted: string[]): boolean {
  if (deleted.length === 0 || included.length === 0) return deleted.length > 0;
  const listed = included.filter(({ isListed }) => isListed).map(({ text }) => text);
  const [folders, extensions] = [
    new Set(listed.map(parentOf)),
    new Set(listed.map((file) => path.extname(file))),
  ];
  return deleted.some((file) => folders.has(parentOf(file)) || extensions.has(path.extname(file)));
}

/** Finds the changes that git knows by another path: behind a link, or as a whole submodule. */
function indirectChanges(root: string, changes: ChangedFile[]): (sources: FileSet) => boolean {
  const changed = new Set(changes.map((change) => change.path));
  const emptied = new Set(
    changes.filter(({ isDeleted }) => isDeleted).map((change) => parentOf(change.path)),
  );
  const realPaths = new Map<string, string>();
  const real = (file: string): string =>
    remember(
      realPaths,
      file,
      () =>
        attempt(() => platform.relative(root, fs.realpathSync.native(locate(root, file)))) ?? file,
    );
  const isChanged = (file: string): boolean =>
    [file, ...ancestorsOf(file)].some((each) => changed.has(each));
  return (sources) => {
    const listing = attempt(() => walk(sources, { root, followsLinks: true }));
    if (!listing) return true;
    const realOf = (file: string, isLink: boolean): string =>
      isLink ? real(file) : path.posix.join(real(parentOf(file)), path.posix.basename(file));
    return (
      listing.found.some(
        ({ path: file, target, type }) =>
          type === 'link' || isChanged(file) || isChanged(realOf(file, target !== undefined)),
      ) ||
      [...listing.folders].some((folder) => real(folder) !== folder && emptied.has(real(folder)))
    );
  };
}
