import { isCacheable, type Call } from '../tasks/call.js';
import type { CacheContext } from './context.js';
import type { Fingerprint } from './fingerprint.js';
import { changesBetween, type Change } from './key-lines.js';
import type { Ownership } from './ownership.js';
import { keyLinesOf, observationOf } from './records.js';
import { viewOf } from './scope.js';

/**
 * Whether an incremental tool may go on from a call's last outputs. Such a tool trusts them unless
 * an input is newer, and removes none. So they must be as a finished run left them here, and every
 * change since must be a file that is new or newer.
 * @param now `lines` are the fingerprint's key lines, as they are stored
 */
export async function mayGoOn(
  call: Call,
  ownership: Ownership,
  now: { fingerprint: Fingerprint | undefined; lines: string; isTraced: boolean },
  context: CacheContext,
): Promise<boolean> {
  const { record, present, made } = ownership;
  const { workspace } = context.checkout;
  if (record?.state === 'running' || record?.state === 'stopped') return false;
  // A call without `sources` leaves it all to its tool.
  if (!isCacheable(call)) return true;
  const [before, observed] = [keyLinesOf(record), observationOf(record)];
  const { checkout = workspace.location.digest } = record?.manifest?.boundTo ?? {};
  if (before === undefined || !now.fingerprint || checkout !== workspace.location.digest)
    return false;
  // A warm tool does not show all of its inputs.
  if (now.isTraced && !observed) return false;

  const madeAt = present.reduce(
    (at, each) => (made.has(each.path) ? Math.max(at, each.mtimeMs) : at),
    0,
  );
  const sources = new Map(now.fingerprint.sources.found.map((each) => [each.path, each]));
  const isSeenByTools = ({ kind, name, how }: Change): boolean => {
    if (how === 'was removed') return false;
    if (kind === 'source')
      return (
        how === 'was added' || ((sources.get(name) ?? workspace.at(name))?.mtimeMs ?? 0) > madeAt
      );
    const dependency = call.dependencies.find(({ id }) => id === name);
    return (
      kind === 'upstream' ||
      (kind === 'dependency' && (!!dependency?.produces?.length || !!dependency?.task.auto))
    );
  };
  const view = viewOf(call, { ...record, outputs: () => made }, context);
  const changes = [
    ...changesBetween(before, now.lines),
    ...(observed ? await view.changesSince(observed) : []),
  ];
  return changes.every(isSeenByTools) && (await ownership.altered()).size === 0;
}
