/** The ways in which a call's `produces` can keep it from being cached. Each check throws `Uncacheable`. */

import fs from 'node:fs';
import path from 'node:path';
import { ancestorsOf, childOf } from '../files/paths.js';
import type { Found } from '../files/walk.js';
import type { Workspace } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import type { Claims } from './claims.js';
import { Uncacheable } from './sources.js';

export const NARROW = 'Narrow `produces`, or exclude the file with `!pattern`.';

/** What the patterns alone show. */
export function checkPatterns(call: Call, claims: Claims): void {
  if (call.listsArtifacts) {
    throw new Uncacheable(
      'its `produces` lists files before the task has made them',
      'Give it the pattern itself, as in `produces dist/*.js`.',
    );
  }
  const overlap = claims.rivalOf(call);
  if (overlap) throw claimedTwice(overlap.path, overlap.rival);
  const outside = claims
    .setOf(call, 'produces')
    .included.find(({ text }) => platform.isOutside(text));
  if (outside) throw new Uncacheable(`its artifact ${outside.text} is outside the project`);
}

export function checkUnclaimed(call: Call, files: { path: string }[], claims: Claims): void {
  for (const file of files) {
    const rival = claims.callsNaming(file.path, 'produces').find((each) => each !== call);
    if (rival) throw claimedTwice(file.path, rival);
  }
}

/** Lists what a successful run left, which must be all that the call declared. */
export function checkProduced(call: Call, claims: Claims, workspace: Workspace): Found[] {
  const produces = claims.setOf(call, 'produces');
  const { found, unmatched } = workspace.listArtifacts(produces);
  if (unmatched[0]) {
    throw new Uncacheable(
      `it did not produce ${unmatched[0].text}`,
      'Correct `produces`, or the run body.',
    );
  }
  checkUnclaimed(call, found, claims);
  checkCompilerState(call, claims, workspace);
  // The task may have written through such a link, and what it wrote would not be stored.
  for (const { type, path: link, target = '' } of found) {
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
  return found;
}

/**
 * With its state file in place, `tsc --incremental` does not write again what is missing or has been
 * swapped. So that file must be restored and cleared together with the output.
 */
export function checkCompilerState(call: Call, claims: Claims, workspace: Workspace): void {
  const produces = claims.setOf(call, 'produces');
  for (const folder of new Set(produces.bases.flatMap((base) => [...ancestorsOf(base), '']))) {
    for (const name of workspace.namesIn(folder).filter((each) => each.endsWith('.tsbuildinfo'))) {
      const file = childOf(folder, name);
      if (produces.matches(file)) continue;
      const text = attempt(() => fs.readFileSync(workspace.absolute(file), 'utf8')) ?? '';
      const output = /"outDir":"(.*?)"/.exec(text)?.[1];
      if (output === undefined || !produces.matches(path.posix.join(folder, output, 'index.js')))
        continue;
      throw new Uncacheable(
        `${file} describes its artifacts, but is not one of them`,
        `Add ${file} to \`produces\`.`,
      );
    }
  }
}

function claimedTwice(file: string, rival: Call): Uncacheable {
  return new Uncacheable(`\`${rival.id}\` also produces ${file || 'the whole project'}`, NARROW);
}
