import fs from 'node:fs';
import type { Artifact } from '../../files/artifact.js';
import { ancestorsOf, isReserved, locate, parentOf } from '../../files/paths.js';
import type { FileSet } from '../../files/patterns.js';
import { attempt } from '../../support/fault.js';
import { platform } from '../../support/platform.js';
import { shorten } from '../../support/words.js';
import { BadEntry } from './manifest.js';

/** Throws unless restoring these would write inside the project, and only what `produces` matches. */
export function checkConfined(artifacts: Artifact[], produces: FileSet, root: string): void {
  const types = new Map<string, Artifact['type']>();
  const passed = new Set<string>(['']);
  const refuse = (path: string, problem: string): never => {
    throw new BadEntry(`${JSON.stringify(shorten(path, 100))} ${problem}`);
  };
  for (const { path, type } of artifacts) {
    const isPlain =
      !isReserved(path) && !path.split('/').some((name) => platform.isSpecialName(name));
    if (!isPlain) refuse(path, 'is not a plain path inside the project');
    if (!produces.matches(path)) refuse(path, 'is not among what the task `produces`');
    if (types.has(platform.fold(path))) refuse(path, 'is in it twice');
    types.set(platform.fold(path), type);
  }
  // A link that the script itself leads through, as in `produces target/app`, is the user's.
  const isDeclared = (folder: string): boolean =>
    produces.included.some(({ text }) => text.startsWith(`${folder}/`));
  const isLinkOnDisk = (folder: string): boolean =>
    !!attempt(() =>
      fs.lstatSync(locate(root, folder), { throwIfNoEntry: false })?.isSymbolicLink(),
    );
  for (const { path } of artifacts) {
    if (passed.has(parentOf(path))) continue;
    for (const folder of ancestorsOf(path)) {
      const type = types.get(platform.fold(folder));
      const leadsAway = type ? type !== 'folder' : !isDeclared(folder) && isLinkOnDisk(folder);
      if (leadsAway) refuse(path, 'would be written through a link or a file');
      passed.add(folder);
    }
  }
}
