import { ancestorsOf } from '../files/paths.js';
import type { Pattern } from '../files/patterns.js';
import { toolCacheOf } from '../files/tool-caches.js';
import type { Found } from '../files/walk.js';
import { byPath, versionOf } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';
import type { Declarations } from '../tasks/declarations.js';
import type { Checkout } from './checkout.js';
import { Uncacheable } from './uncacheable.js';

export interface Sources {
  /** Files, links and empty folders, without the call's own outputs. */
  found: Found[];
  /** What `sources` matches but is left out, as `produces` matches it too. */
  overlap: Found[];
  unmatched: Pattern[];
}

interface Surroundings {
  checkout: Checkout;
  declarations: Declarations;
}

/** All that `sources` matches, but for the call's outputs and what it left there on the side. */
export function listSources(
  call: Call,
  { checkout, declarations }: Surroundings,
  written?: Set<string>,
): Sources {
  const produces = declarations.setOf(call, 'produces');
  const listing = checkout.workspace.listSources(declarations.setOf(call, 'sources'));
  const unmatched = listing.unmatched.filter(({ text }) => !produces.matches(text));
  const sources: Sources = { found: [], overlap: [], unmatched };
  const mayOverlap = declarations.mayReadArtifacts(call);
  const record = checkout.records.read(checkout.keyOf(call));
  const byproducts = record?.byproducts && new Map(Object.entries(record.byproducts));
  const outputs = new Set(call.task.auto ? record?.paths : []);
  for (const each of listing.found) {
    if (each.type === 'folder' && each.target === undefined) {
      const awaitsOutputs = (): boolean =>
        produces.included.some(({ text }) => text.startsWith(`${each.path}/`));
      if (!each.isEmpty || awaitsOutputs()) continue;
    }
    if (
      outputs.has(each.path) ||
      written?.has(each.path) ||
      (byproducts && byproducts.get(each.path) === versionOf(each))
    )
      continue;
    (mayOverlap && produces.matches(each.path) ? sources.overlap : sources.found).push(each);
  }
  return sources;
}

/** The sources that a fingerprint covers: all but the tools' caches that git ignores. */
export async function countedSources(
  call: Call,
  around: Surroundings,
  written?: Set<string>,
): Promise<Sources> {
  const sources = listSources(call, around, written);
  const declared = around.declarations.setOf(call, 'sources');
  const caches = sources.found
    .map(({ path }) => path)
    .filter((path) => toolCacheOf(path) && !declared.matching(path).some(isInToolCache));
  if (caches.length === 0) return sources;
  const ignored = await around.checkout.workspace.ignoredAmong(caches);
  return { ...sources, found: sources.found.filter(({ path }) => !ignored.has(path)) };
}

/**
 * Throws unless the sources are the same files as before a run. The run may add files that git
 * ignores, and rewrite those that it once added. Gives these byproducts.
 */
export async function checkSourcesHeld(
  call: Call,
  before: Sources,
  after: Sources,
  { checkout, declarations }: Surroundings,
): Promise<Found[]> {
  const [earlier, now] = [byPath(before.found), byPath(after.found)];
  const known = checkout.records.read(checkout.keyOf(call))?.byproducts ?? {};
  const touched = after.found.filter((each) => {
    const old = earlier.get(each.path);
    return !old || versionOf(old) !== versionOf(each);
  });
  const ignored = await checkout.workspace.ignoredAmong(touched.map(({ path }) => path));
  const declared = declarations.setOf(call, 'sources');
  const filled = new Set(touched.flatMap(({ path }) => ancestorsOf(path)));
  for (const { path } of touched) {
    const isByproduct =
      ignored.has(path) && !declared.names(path) && (!earlier.has(path) || path in known);
    if (!isByproduct) throw sourceChanged(path, earlier.has(path) ? 'changed' : 'appeared');
  }
  const gone = before.found.find(({ path }) => !now.has(path) && !filled.has(path));
  if (gone) throw sourceChanged(gone.path, 'was removed');
  return touched;
}

/** The latest of the sources' times, in milliseconds since 1970. */
export function newestOf({ found }: Sources): number {
  return found.reduce((time, { mtimeMs }) => Math.max(time, mtimeMs), 0);
}

export function sourceChanged(path: string, how: string): Uncacheable {
  return new Uncacheable(
    `its source ${path} ${how} while it ran`,
    'If the task writes that file, exclude it from `sources` with `!pattern`.',
  );
}

/**
 * A file that both `sources` and `produces` match is an artifact where `produces` is the more exact,
 * as in `sources src; produces src/*.o`. Otherwise it is a source that the call may rewrite, and
 * neither cleaning nor a restore is safe.
 */
export async function checkOverlap(
  call: Call,
  { found, overlap }: Sources,
  { checkout, declarations }: Surroundings,
): Promise<void> {
  const [declared, produces] = [
    declarations.setOf(call, 'sources'),
    declarations.setOf(call, 'produces'),
  ];
  const refuse = (path: string): never => {
    throw new Uncacheable(
      `${path || 'the project'} is both a source and an artifact of it`,
      'Narrow `produces`, or exclude its artifacts from `sources` with `!pattern`.',
    );
  };
  const covered = declared.included.find(
    ({ text, isListed }) => !isListed && produces.matches(text) && declared.matches(text),
  );
  if (covered) refuse(covered.text);
  const files = overlap.filter(({ type }) => type !== 'folder');
  if (files[0] && found.length === 0) refuse(files[0].path);
  const doubtful = files.filter(({ path }) => !produces.names(path));
  if (doubtful.length === 0) return;
  const isTracked = await checkout.workspace.tracked();
  for (const { path } of doubtful) if (isTracked(path)) refuse(path);
}

function isInToolCache({ text, isListed }: Pattern): boolean {
  return !isListed && toolCacheOf(text) !== undefined;
}
