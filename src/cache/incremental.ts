import { byPath } from '../files/workspace.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { Fingerprint } from './fingerprint.js';
import { changesBetween, type Change } from './key-lines.js';
import type { Ownership } from './ownership.js';
import { keyLinesOf } from './records.js';

/**
 * Whether an incremental tool may go on from a call's last outputs. Such a tool trusts them unless
 * an input is newer, and removes none. So they must be as a finished run left them, and every change
 * since must be a file that is new or newer.
 * @param lines the fingerprint's key lines, as they are stored
 */
export async function mayGoOn(
  call: Call,
  ownership: Ownership,
  fingerprint: Fingerprint | undefined,
  lines: string,
): Promise<boolean> {
  const { record, present, made } = ownership;
  const before = keyLinesOf(record);
  if (record?.state === 'running' || record?.state === 'stopped') return false;
  // A call without `sources` leaves it all to its tool.
  if (!isCacheable(call)) return true;
  if (before === undefined || !fingerprint) return false;
  const madeAt = present.reduce(
    (at, each) => (made.has(each.path) ? Math.max(at, each.mtimeMs) : at),
    0,
  );
  const files = byPath(fingerprint.sources.found);
  const isSeenByTools = ({ kind, name, how }: Change): boolean => {
    if (how === 'was removed') return false;
    if (kind === 'source') return how === 'was added' || (files.get(name)?.mtimeMs ?? 0) > madeAt;
    const dependency = call.dependencies.find(({ id }) => id === name);
    return kind === 'upstream' || (kind === 'dependency' && !!dependency?.produces?.length);
  };
  return (
    changesBetween(before, lines).every(isSeenByTools) && (await ownership.altered()).size === 0
  );
}
