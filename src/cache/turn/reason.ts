import { withDependencies, type Call } from '../../tasks/call.js';
import { changesBetween, describeChanges } from '../parts.js';
import type { CallRecord } from '../state/records.js';
import type { Shared } from './turn.js';

/** Why a call that is not cacheable runs. */
export function whyUncached({ task, sources, produces }: Call): string {
  if (!task.hasRun) return 'its dependencies passed';
  if (task.service) return 'it is a service';
  if (sources === undefined && produces === undefined)
    return 'always runs: no `sources` and `produces`';
  return `always runs: no \`${sources === undefined ? 'sources' : 'produces'}\``;
}

/**
 * Why a cacheable call runs, going by its last run in this checkout, or else by a store's memory.
 * @param parts the fingerprint's parts as they would be stored
 * @param obstacle why a result with this fingerprint could not be used
 */
export async function whyMissed(
  call: Call,
  parts: string,
  record: CallRecord | undefined,
  obstacle: string | undefined,
  { library, checkout, changed }: Shared,
): Promise<string> {
  const before = partsOf(record) ?? (await library.recall(checkout.keyOf(call)))?.parts;
  if (before !== undefined && before !== parts) {
    const causeAbove = (id: string): string | undefined => {
      const above = call.dependencies.find((each) => each.id === id)?.dependencies ?? [];
      return [...withDependencies(above)].find((each) => changed.has(each))?.id;
    };
    return describeChanges(changesBetween(before, parts), causeAbove);
  }
  if (obstacle !== undefined) return obstacle;
  if (record?.state === 'failed') return 'its last run failed';
  if (record?.state === 'unfinished' || record?.state === 'stopped')
    return 'its last run was cut short';
  return record || before !== undefined ? 'no cache holds its last result' : 'no earlier result';
}

export function partsOf(record: CallRecord | undefined): string | undefined {
  return record?.manifest?.parts ?? record?.parts;
}
