import type { Pattern } from '../files/patterns.js';
import type { Found } from '../files/walk.js';
import type { Workspace } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';
import type { Claims } from './claims.js';

/** Why a call is not cached this time. The message completes "`build` is not cached: …". */
export class Uncacheable extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}

export interface Sources {
  /** Files, links and empty folders, without the call's own artifacts. */
  found: Found[];
  /** What `sources` matches but is left out, as `produces` matches it too. */
  overlap: Found[];
  unmatched: Pattern[];
}

export function listSources(call: Call, claims: Claims, workspace: Workspace): Sources {
  const produces = claims.setOf(call, 'produces');
  const listing = workspace.listSources(claims.setOf(call, 'sources'));
  const sources: Sources = {
    found: [],
    overlap: [],
    unmatched: listing.unmatched.filter(({ text }) => !produces.matches(text)),
  };
  const mayOverlap = claims.mayReadArtifacts(call);
  for (const each of listing.found) {
    if (each.type === 'folder' && each.target === undefined) {
      const awaitsArtifacts = (): boolean =>
        produces.included.some(({ text }) => text.startsWith(`${each.path}/`));
      if (!each.isEmpty || awaitsArtifacts()) continue;
    }
    (mayOverlap && produces.matches(each.path) ? sources.overlap : sources.found).push(each);
  }
  return sources;
}

/**
 * A file that both `sources` and `produces` match is an artifact where `produces` is the more exact,
 * as in `sources src; produces src/*.o`. Otherwise it is a source that the call may rewrite, and a
 * restore could undo someone's edit.
 */
export async function checkOverlap(
  call: Call,
  sources: Sources,
  claims: Claims,
  workspace: Workspace,
): Promise<void> {
  const produces = claims.setOf(call, 'produces');
  const refuse = (path: string): never => {
    throw new Uncacheable(
      `${path || 'the project'} is both a source and an artifact of it`,
      'Narrow `produces`, or exclude its artifacts from `sources` with `!pattern`.',
    );
  };
  const declared = claims.setOf(call, 'sources');
  const covered = declared.included.find(
    ({ text, isListed }) => !isListed && produces.matches(text) && declared.matches(text),
  );
  if (covered) refuse(covered.text);

  const isNamed = (path: string): boolean =>
    produces.matching(path).some(({ text, isListed }) => text === path && !isListed);
  const files = sources.overlap.filter(({ type }) => type !== 'folder');
  if (files[0] && sources.found.length === 0) refuse(files[0].path);
  const doubtful = files.filter(({ path }) => !isNamed(path));
  if (doubtful.length === 0) return;
  const isTracked = await workspace.tracked();
  for (const { path } of doubtful) if (isTracked(path)) refuse(path);
}
