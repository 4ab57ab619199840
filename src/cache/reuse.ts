/** Making the project equal to a stored result. */

import type { Artifact } from '../files/artifact.js';
import { ancestorsOf } from '../files/paths.js';
import type { Found } from '../files/walk.js';
import { byPath, type Workspace } from '../files/workspace.js';
import type { Manifest } from './entry/manifest.js';
import { withFolders, type Ownership } from './ownership.js';

/** How the project differs from a result. */
export interface Difference {
  /** The artifacts that are missing or not the same. */
  wanted: Artifact[];
  /** What the call made and the result lacks or has otherwise, ordered by path. */
  obsolete: Found[];
  strays: Found[];
  /** Others' files that stay beside the result, and that its dependants can see. */
  inputs: Found[];
}

/** Gives what it takes to put a result in place, or why that cannot be done. */
export async function compare(
  { artifacts, kept }: Manifest,
  ownership: Ownership,
  workspace: Workspace,
): Promise<Difference | string> {
  const { present, made } = ownership;
  ownership.checkExclusive(artifacts);
  const expected = byPath([...artifacts, ...kept]);
  const wanted = await workspace.differing(artifacts, present);
  const isWanted = byPath(wanted);
  const replaced = present.filter(({ path }) => isWanted.has(path));
  const [changed] = [
    ...(await workspace.differing(kept, present)),
    ...(await ownership.ownSourcesAmong(replaced)),
  ];
  if (changed) return `${changed.path} changed`;

  const isRight = ({ path, type }: Found): boolean =>
    type === 'folder'
      ? expected.get(path)?.type === 'folder'
      : expected.has(path) && !isWanted.has(path);
  const withRole = await ownership.rolesOf(
    present.filter((each) => !isRight(each) || (each.type === 'folder' && !made.has(each.path))),
  );
  const inputs = withRole('input').filter(({ path }) => !expected.has(path));
  const staying = [...inputs, ...withRole('guest')];
  const isInTheWay = ({ path }: Found): boolean =>
    ancestorsOf(path).some((each) => (expected.get(each)?.type ?? 'folder') !== 'folder');
  const obstacle =
    staying.find(isInTheWay) ?? inputs.find(({ path }) => ownership.isFromVariant(path));
  if (obstacle) return `${obstacle.path} is not part of its cached result`;

  const needed = withFolders(staying);
  return {
    wanted,
    obsolete: withRole('own').filter((each) => !isRight(each) && !needed.has(each.path)),
    strays: withRole('stray'),
    inputs,
  };
}

/** Whether the result is there, though maybe with files beside it that must go. */
export function isInPlace({ wanted, obsolete }: Difference): boolean {
  return wanted.length === 0 && obsolete.every(({ type }) => type === 'folder');
}
