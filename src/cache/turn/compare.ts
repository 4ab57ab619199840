import { ancestorsOf } from '../../files/paths.js';
import type { Found } from '../../files/walk.js';
import { byPath } from '../../files/workspace.js';
import type { Manifest } from '../entry/manifest.js';
import type { Difference } from '../entry/restore.js';
import type { Ownership } from '../ownership.js';
import { checkUnclaimed } from '../produces.js';

export interface Comparison extends Difference {
  /** Those of the obsolete files that the call never made. */
  strays: Found[];
  /** Other owners' files, which stay beside the result. */
  others: Found[];
}

/** What it would take to make the project equal to a result, or why that cannot be done. */
export async function compare(
  { artifacts, kept }: Manifest,
  ownership: Ownership,
): Promise<Comparison | string> {
  const { call, present, around } = ownership;
  const promised = byPath([...artifacts, ...kept]);
  checkUnclaimed(call, artifacts, around.claims);
  const wanted = await around.workspace.differing(artifacts, present);
  const altered =
    (await around.workspace.differing(kept, present))[0] ??
    wanted.find(({ path }) => ownership.borrowed.has(path));
  if (altered) return `${altered.path} changed`;

  const isReplaced = ({ path, type }: Found): boolean =>
    promised.has(path) && (promised.get(path)?.type === 'folder') === (type === 'folder');
  const extra = present.filter((each) => !isReplaced(each));
  const standings = await ownership.standings(extra);
  const others = extra.filter((each) => standings.get(each) === 'other');
  const isInTheWay = ({ path }: Found): boolean =>
    promised.has(path) ||
    ancestorsOf(path).some((each) => (promised.get(each)?.type ?? 'folder') !== 'folder');
  const obstacle =
    extra.find((each) => standings.get(each) === 'unsettled') ?? others.find(isInTheWay);
  if (obstacle) return `${obstacle.path} is not part of its cached result`;

  const staying = new Set(others.flatMap(({ path }) => [path, ...ancestorsOf(path)]));
  const obsolete = extra.filter(({ path }) => !staying.has(path));
  return {
    wanted,
    obsolete,
    others,
    strays: extra.filter((each) => standings.get(each) === 'stray'),
  };
}
