import { ancestorsOf } from '../files/paths.js';
import { versionOf } from '../files/workspace.js';
import { View } from '../observe/view.js';
import { once } from '../support/collections.js';
import type { Call } from '../tasks/call.js';
import type { CacheContext } from './context.js';
import type { CallRecord } from './records.js';

interface Files extends Pick<CallRecord, 'byproducts' | 'guests'> {
  /** The paths that an `--auto` call made. */
  outputs: () => Iterable<string>;
}

/** Sees the project as a call's observation does: without its own files, and what it declares. */
export function viewOf(
  call: Call,
  { outputs, byproducts = {}, guests = [] }: Files,
  { declarations, observer, outputs: digests, formerMakersOf, byproducts: planned }: CacheContext,
): View {
  const { workspace } = observer;
  const [sources, produces] = [
    declarations.setOf(call, 'sources'),
    declarations.setOf(call, 'produces'),
  ];
  const own = once(() => new Set(call.task.auto ? outputs() : []));
  const holders = once(() => new Set([...own(), ...produces.bases].flatMap(ancestorsOf)));
  // Calls may share a folder that is marked as a cache, as cargo's `target` is.
  const isInCache = (path: string): boolean =>
    [path, ...ancestorsOf(path)].some((folder) => workspace.at(`${folder}/CACHEDIR.TAG`));
  const isByproduct = (path: string): boolean => {
    const own = Object.hasOwn(byproducts, path) ? byproducts[path] : undefined;
    const shared = planned.has(path) && isInCache(path) ? planned.get(path) : undefined;
    const found = (own ?? shared) === undefined ? undefined : workspace.at(path);
    return !!found && [own, shared].includes(versionOf(found));
  };
  // A file that something else dropped among a dependency's artifacts is not in that one's digest.
  const isFromDependency = (path: string): boolean =>
    [...declarations.callsNaming(path, 'produces'), ...digests.autoMakersOf(path)].some(
      (maker) =>
        declarations.dependsOn(call, maker) &&
        (digests.get(maker)?.artifacts.has(path) || !workspace.at(path)),
    );
  return new View(
    {
      isOwn: (path) => own().has(path) || isByproduct(path),
      isCovered: (path) =>
        sources.matches(path) ||
        sources.rulesOut(path) ||
        produces.rulesOut(path) ||
        (produces.matches(path) && !guests.includes(path)) ||
        (!call.task.auto && isFromDependency(path)),
      holdsOutputs: (path) => holders().has(path),
      comesLater: (path) =>
        [...declarations.callsNaming(path, 'produces'), ...formerMakersOf(path)].some((maker) =>
          declarations.dependsOn(maker, call),
        ),
      deferredAt: (path) => digests.deferredAt(path),
      deferredIn: (folder) => digests.deferredIn(folder),
    },
    observer,
  );
}

export function shareByproducts(
  record: CallRecord | undefined,
  { byproducts }: CacheContext,
): void {
  for (const [path, version] of Object.entries(record?.byproducts ?? {}))
    byproducts.set(path, version);
}
