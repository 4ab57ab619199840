import type { Found } from '../../files/walk.js';
import { byPath, isUntouched } from '../../files/workspace.js';
import type { Call } from '../../tasks/call.js';
import { excessOf, type Manifest } from '../entry/manifest.js';
import type { Inputs } from '../fingerprint.js';
import { contentOf } from '../outcomes.js';
import type { Ownership } from '../ownership.js';
import { checkProduced } from '../produces.js';
import { checkOverlap, listSources, Uncacheable } from '../sources.js';
import { currentOutcomes } from './dependencies.js';
import { toStored } from './stored-run.js';
import type { RunReport, Shared } from './turn.js';

/** Throws unless the inputs are still those that the fingerprint was taken of. */
export async function checkInputsHeld(
  call: Call,
  inputs: Inputs,
  dependencies: Map<Call, string | undefined>,
  shared: Shared,
): Promise<void> {
  const { workspace, claims, records, checkout } = shared;
  const refuse = (path: string, how: string): never => {
    throw new Uncacheable(
      `its source ${path} ${how} while it ran`,
      'If the task writes that file, exclude it from `sources` with `!pattern`.',
    );
  };
  const sources = listSources(call, claims, workspace);
  const [before, after] = [byPath(inputs.sources.found), byPath(sources.found)];
  for (const path of before.keys()) if (!after.has(path)) refuse(path, 'was removed');
  for (const [path, found] of after) {
    if (!isUntouched(before.get(path), found))
      refuse(path, before.has(path) ? 'changed' : 'appeared');
  }
  // Timestamps are coarse, and can be set.
  (await workspace.describe(sources.found)).forEach((content, index) => {
    const earlier = inputs.contents[index];
    if (!earlier || contentOf(earlier) !== contentOf(content)) refuse(content.path, 'changed');
  });
  await checkOverlap(call, sources, claims, workspace);
  await shared.fingerprints.checkRecipeHeld(call);

  for (const [each, outcome] of await currentOutcomes(call, shared)) {
    if (each.produces?.length && records.isOutdated(checkout.keyOf(each))) {
      throw new Uncacheable(`another quake process worked on \`${each.id}\` while it ran`);
    }
    if (outcome !== dependencies.get(each))
      throw new Uncacheable(`the artifacts of \`${each.id}\` changed while it ran`);
  }
}

/** Describes what a successful run left, and hands it to the stores. */
export async function saveResult(
  call: Call,
  { fingerprint, parts }: Inputs,
  ownership: Ownership,
  run: RunReport,
  shared: Shared,
): Promise<Manifest> {
  const { workspace, library, checkout, secrets, mode } = shared;
  const { artifacts, kept } = await sortResult(ownership);
  const manifest: Manifest = {
    call: checkout.keyOf(call),
    fingerprint,
    parts: storedParts(parts, secrets),
    artifacts: await workspace.describe(artifacts),
    kept: await workspace.describe(kept),
    ...toStored(run, shared),
  };
  const excess = excessOf(manifest);
  if (excess) throw new Uncacheable(excess);
  if (mode === 'read-write')
    await library.save(manifest, call.id, () => workspace.areUntouched(artifacts));
  return manifest;
}

/** Sorts what a successful run left into its artifacts, and others' files that it left alone. */
async function sortResult(ownership: Ownership): Promise<{ artifacts: Found[]; kept: Found[] }> {
  const { call, borrowed, present } = ownership;
  const { claims, workspace } = ownership.around;
  const after = checkProduced(call, claims, workspace);
  const [rewritten] = await workspace.differing([...borrowed.values()], after);
  if (rewritten) {
    throw new Uncacheable(
      `it rewrote ${rewritten.path}, which is among its sources`,
      'If the task makes that file from nothing, exclude it from `sources` with `!pattern`.',
    );
  }
  const before = byPath(present);
  const standings = await ownership.standings(
    after.filter((each) => borrowed.has(each.path) || isUntouched(before.get(each.path), each)),
  );
  const isOwn = (each: Found): boolean => (standings.get(each) ?? 'own') === 'own';
  return { artifacts: after.filter(isOwn), kept: after.filter((each) => !isOwn(each)) };
}

/** A dependency's id may hold a secret as an argument. */
export function storedParts(parts: string, secrets: Shared['secrets']): string {
  return parts.replace(
    /^(dependency|upstream|layout|value)\t(.*)\t/gm,
    (_, kind: string, name: string) => `${kind}\t${secrets.redact(name)}\t`,
  );
}
