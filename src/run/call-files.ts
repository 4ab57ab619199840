import type { FileSet } from '../files/patterns.js';
import type { Found } from '../files/walk.js';
import type { Call } from '../tasks/call.js';
import type { Cache } from '../cache/cache.js';

/**
 * The paths for `$task`. A call that is about to run has no artifacts yet, so its own are the
 * plain paths that it declares.
 */
export function filesOfCall(
  call: Call,
  hasRun: boolean,
  cache: Cache,
): { sources: string[]; artifacts: string[] } {
  const { declarations } = cache;
  const produces = declarations.setOf(call, 'produces');
  const declared = produces.included
    .map(({ text }) => text || '.')
    .filter((text) => !/[*?{]/.test(text));
  return {
    sources: inDeclaredOrder(cache.sourcesOf(call), declarations.setOf(call, 'sources')),
    artifacts: hasRun ? inDeclaredOrder(cache.outputsOf(call), produces) : declared,
  };
}

/** What one pattern finds is in the order of its paths, and so is a list from `glob`. */
function inDeclaredOrder(found: Found[], set: FileSet): string[] {
  const ranks: number[] = [];
  set.patterns.forEach(({ isListed }, index) => {
    ranks.push(isListed && set.patterns[index - 1]?.isListed ? (ranks.at(-1) ?? 0) : index);
  });
  const rankOf = (path: string): number =>
    Math.min(...set.matching(path).map(({ position }) => ranks[position] ?? 0), ranks.length);
  return found
    .filter(({ type }) => type !== 'folder')
    .map(({ path }) => ({ path, rank: rankOf(path) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ path }) => path);
}
