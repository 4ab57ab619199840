import type { Found } from '../../files/walk.js';
import { byPath } from '../../files/workspace.js';
import type { Inputs } from '../fingerprint.js';
import type { Ownership } from '../ownership.js';
import { changesBetween, type Change } from '../parts.js';
import { partsOf } from './reason.js';
import { storedParts } from './save.js';
import type { Shared } from './turn.js';

/** What to clear away before a run: nothing, or all that the call's earlier runs made. */
export async function leftovers(
  ownership: Ownership,
  inputs: Inputs,
  shared: Shared,
): Promise<Found[]> {
  const made = ownership.present.filter(({ path }) => ownership.isMade(path));
  if (made.length === 0 || (await mayGoOn(made, ownership, inputs, shared))) return [];
  const standings = await ownership.standings(ownership.present);
  // A file that `produces` has come to cover may be a tool's state, which must not outlive the rest.
  if (ownership.hasNewPatterns() && [...standings.values()].includes('stray')) return [];
  return made.filter((each) => standings.get(each) === 'own');
}

/**
 * An incremental tool trusts its old outputs unless an input is newer, and a task that only adds
 * files removes none. So a run may go on from them only where neither would go wrong.
 */
async function mayGoOn(
  made: Found[],
  ownership: Ownership,
  inputs: Inputs,
  shared: Shared,
): Promise<boolean> {
  const { call, record } = ownership;
  const before = partsOf(record);
  if (before === undefined || record?.state === 'unfinished' || record?.state === 'stopped')
    return false;
  const madeAt = made.reduce((latest, { mtimeMs }) => Math.max(latest, mtimeMs), 0);
  const sources = byPath(inputs.sources.found);
  const isSeenByTools = ({ kind, name, how }: Change): boolean => {
    if (how === 'was removed') return false;
    if (kind === 'source') return how === 'was added' || (sources.get(name)?.mtimeMs ?? 0) > madeAt;
    const dependency = call.dependencies.find(({ id }) => id === name);
    return kind === 'upstream' || (kind === 'dependency' && !!dependency?.produces?.length);
  };
  const changes = changesBetween(before, storedParts(inputs.parts, shared.secrets));
  return changes.every(isSeenByTools) && (await ownership.altered()).size === 0;
}
