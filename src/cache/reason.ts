/** Why a call runs. */

import { isCacheable, withDependencies, type Call } from '../tasks/call.js';
import type { CacheContext } from './context.js';
import { changesBetween, describeChanges } from './key-lines.js';
import type { CallRecord } from './records.js';

export function whyUncached({ task, sources, produces }: Call): string {
  if (!task.hasRun) return 'its dependencies passed';
  if (task.service) return 'it is a service';
  if (sources === undefined && produces === undefined)
    return 'always runs: no `sources` and `produces`';
  return `always runs: no \`${sources === undefined ? 'sources' : 'produces'}\``;
}

export interface Miss {
  /** The key lines of the call's last run, here or where a store has heard of it, and those of now. */
  before: string | undefined;
  now: string;
  record: CallRecord | undefined;
  /** Why a result with this fingerprint could not be used. */
  obstacle: string | undefined;
}

export function whyMissed(
  call: Call,
  { before, now, record, obstacle }: Miss,
  { changed, checkout }: Pick<CacheContext, 'changed' | 'checkout'>,
): string {
  if (before !== undefined && before !== now) {
    const isNewer = (each: Call): boolean =>
      (checkout.records.read(checkout.keyOf(each))?.endedAt ?? 0) > (record?.endedAt ?? Infinity);
    const causeAbove = (id: string): string | undefined => {
      const direct = call.dependencies.find((each) => each.id === id)?.dependencies ?? [];
      const above = [...withDependencies(direct)];
      const surest = above.find((each) => changed.has(each) && isCacheable(each));
      return (
        surest ??
        above.find((each) => changed.has(each)) ??
        above.find(isNewer) ??
        (above[1] ? undefined : above[0])
      )?.id;
    };
    return describeChanges(changesBetween(before, now), causeAbove);
  }
  if (obstacle !== undefined) return obstacle;
  if (record?.state === 'failed') return 'its last run failed';
  if (record?.state === 'running' || record?.state === 'stopped')
    return 'its last run was cut short';
  return record || before !== undefined ? 'no cache holds its last result' : 'no earlier result';
}
