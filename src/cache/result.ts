/** From what a successful run left to a result that may be stored. */

import path from 'node:path';
import { parentOf, childOf } from '../files/paths.js';
import type { Found } from '../files/walk.js';
import { byPath, versionOf } from '../files/workspace.js';
import { platform } from '../support/platform.js';
import type { Call } from '../tasks/call.js';
import { artifactsChanged } from './fingerprint.js';
import type { Ownership, OwnershipContext } from './ownership.js';
import { Uncacheable } from './uncacheable.js';

/** What was under a call's `produces` when its body started. */
export interface Start {
  ownership: Ownership;
  /** All that cleaning left there. */
  left: Found[];
  inputs: Found[];
  guests: Found[];
  /** The inputs that are the call's own sources. */
  sources: Found[];
  enclosed: Found[];
}

/** Those of the files after a run that are the call's doing. */
export function madeAmong(
  after: Found[],
  { ownership, left, inputs, sources }: Start,
  mayAdopt: boolean,
): Found[] {
  const [before, others, read] = [byPath(left), byPath(inputs), byPath(sources)];
  return after.filter((each) => {
    const old = before.get(each.path);
    if (!old || (ownership.made.has(each.path) && !others.has(each.path))) return true;
    return mayAdopt && versionOf(old) !== versionOf(each) && !read.has(each.path);
  });
}

/** Sorts what a run left into its artifacts and the inputs that it left alone. Throws where that is no result. */
export function sortResult(
  call: Call,
  after: Found[],
  start: Start,
  context: OwnershipContext,
): { artifacts: Found[]; kept: Found[] } {
  checkProduced(call, after, context);
  start.ownership.checkExclusive(after);
  const enclosed = start.ownership.listEnclosed();
  const [changed] = [
    ...differing(enclosed, start.enclosed),
    ...differing(start.enclosed, enclosed),
  ];
  if (changed) {
    const owner = context.declarations
      .callsNaming(changed.path, 'produces')
      .find((each) => each !== call);
    throw artifactsChanged(owner?.id ?? '');
  }
  const [rewritten] = differing(start.sources, after);
  if (rewritten) {
    throw new Uncacheable(
      `it rewrote ${rewritten.path}, which is among its sources`,
      'If the task makes that file from nothing, exclude it from `sources` with `!pattern`.',
    );
  }
  const made = new Set(madeAmong(after, start, true));
  const [inputs, guests] = [byPath(start.inputs), byPath(start.guests)];
  const produces = context.declarations.setOf(call, 'produces');
  const isOwnFolder = ({ type, path }: Found): boolean =>
    type === 'folder' && (!guests.has(path) || produces.bases.includes(path));
  return {
    artifacts: after.filter((each) => made.has(each) || isOwnFolder(each)),
    kept: after.filter((each) => !made.has(each) && inputs.has(each.path)),
  };
}

/**
 * Whether a computed `produces` may be a listing of what was there, as in `produces (ls out).name`:
 * it names nothing new, and it is empty or the run wrote something beside what it names.
 */
export function mayBeListing(
  call: Call,
  before: Found[],
  ranFrom: number,
  { checkout, declarations }: OwnershipContext,
): boolean {
  if (!call.computesProduces) return false;
  const { workspace } = checkout;
  const existed = byPath(before);
  const named = declarations.setOf(call, 'produces').included.map(({ text }) => text);
  if (!named.every((file) => existed.has(file))) return false;
  const beside = [...new Set(named.map(parentOf))]
    .flatMap((folder) => workspace.namesIn(folder).map((name) => childOf(folder, name)))
    .filter(
      (file) =>
        declarations.callsNaming(file, 'produces').length === 0 && !/^\.(git|quake)$/.test(file),
    );
  return (
    named.length === 0 || workspace.adding([], beside).some(({ ctimeMs }) => ctimeMs >= ranFrom - 5)
  );
}

function checkProduced(
  call: Call,
  after: Found[],
  { checkout, declarations }: OwnershipContext,
): void {
  const { workspace } = checkout;
  const produces = declarations.setOf(call, 'produces');
  const [missing] = workspace.listArtifacts(produces).unmatched;
  if (missing)
    throw new Uncacheable(
      `it did not produce ${missing.text}`,
      'Correct `produces`, or the run body.',
    );
  // The task may have written through such a link, and what it wrote would not be stored.
  for (const { type, path: link, target = '' } of after) {
    if (type !== 'link' || !produces.included.some(({ text }) => text === link)) continue;
    const pointee = platform.relative(
      workspace.root,
      path.resolve(workspace.absolute(link), '..', target),
    );
    if (produces.matches(pointee) || !workspace.isFolder(link)) continue;
    throw new Uncacheable(
      `its artifact ${link} is a link to a folder that is not among its artifacts`,
      `For what is in that folder, write \`produces ${link}/**\`.`,
    );
  }
}

/** Those of some files that another listing lacks, or has in another version. */
function differing(files: Found[], others: Found[]): Found[] {
  if (files.length === 0) return [];
  const versions = new Map(others.map((each) => [each.path, versionOf(each)]));
  return files.filter((each) => versions.get(each.path) !== versionOf(each));
}
