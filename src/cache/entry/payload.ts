/** Between the project's files and an entry's payload. */

import fs from 'node:fs';
import path from 'node:path';
import type { Artifact } from '../../files/artifact.js';
import { copyRange, digestRange } from '../../files/digest.js';
import { ancestorsOf, isLink, isReserved, locate, parentOf } from '../../files/paths.js';
import type { FileSet } from '../../files/patterns.js';
import { withFoldersOpen } from '../../files/removal.js';
import type { Workspace } from '../../files/workspace.js';
import { compareText } from '../../support/collections.js';
import { inFolder, moveTemporary, removeQuietly, withFile } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { platform } from '../../support/platform.js';
import { shorten } from '../../support/words.js';
import { encodeHead } from './head.js';
import { BadEntry, payloadBytes, type Manifest } from './manifest.js';

/** Small enough that a large result's times stay in the past, and large enough to survive rounding. */
const TIME_STEP_MS = 0.005;
/** The latest time given to a restored file, so that what is restored next is newer. */
let latestTime = 0;

/** An entry whose head has been checked. */
export interface OpenEntry {
  fd: number;
  payloadAt: number;
  manifest: Manifest;
}

/** Writes a run's entry to a new file, and gives its size. */
export function writeEntry(
  file: string,
  manifest: Manifest,
  root: string,
  signingKey?: string,
): Promise<number> {
  const head = encodeHead(manifest, signingKey);
  return withFile(file, 'wx', async (entry) => {
    fs.writeFileSync(entry, head);
    let offset = head.length;
    for (const artifact of manifest.artifacts) {
      if (artifact.type !== 'file') continue;
      await withFile(locate(root, artifact.path), 'r', (fd) =>
        copyRange({ fd, offset: 0 }, artifact.size, { fd: entry, offset }),
      );
      offset += artifact.size;
    }
    return offset;
  });
}

/** Throws unless restoring these would write inside the project, and only what `produces` matches. */
export function checkConfined(
  artifacts: Artifact[],
  produces: Pick<FileSet, 'matches' | 'included'>,
  root: string,
): void {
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
  for (const { path } of artifacts) {
    if (passed.has(parentOf(path))) continue;
    for (const folder of ancestorsOf(path)) {
      const type = types.get(platform.fold(folder));
      const leadsAway = type ? type !== 'folder' : !isDeclared(folder) && isLink(root, folder);
      if (leadsAway) refuse(path, 'would be written through a link or a file');
      passed.add(folder);
    }
  }
}

/**
 * Unpacks and verifies what is wanted, away from the project. Gives the temporary file of each.
 */
export async function unpack(
  { fd, payloadAt, manifest }: OpenEntry,
  wanted: Artifact[],
  workspace: Workspace,
  temporaryPath: () => string,
): Promise<Map<Artifact, string>> {
  if (fs.fstatSync(fd).size !== payloadAt + payloadBytes(manifest)) {
    throw new BadEntry('it is not as long as its manifest says');
  }
  const staged = new Map<Artifact, string>();
  const isWanted = new Set(wanted);
  let offset = payloadAt;
  try {
    for (const artifact of manifest.artifacts) {
      const from = { fd, offset };
      if (artifact.type === 'file') offset += artifact.size;
      if (artifact.type === 'folder' || !isWanted.has(artifact)) continue;
      const file = temporaryPath();
      staged.set(artifact, file);
      if (artifact.type === 'link') {
        const target = workspace.location.show(artifact.target);
        fs.symlinkSync(target, file, linkType(artifact, manifest));
        continue;
      }
      await withFile(file, 'wx', async (copy) => {
        const digest = await digestRange(from, artifact.size, { copy: { fd: copy, offset: 0 } });
        if (digest !== artifact.digest) throw new BadEntry(`${artifact.path} is damaged in it`);
        fs.fchmodSync(copy, artifact.mode);
      });
    }
  } catch (error) {
    for (const file of staged.values()) removeQuietly(file);
    throw error;
  }
  return staged;
}

/** Puts what was unpacked in place. Each file appears whole or not at all. */
export function install(
  { artifacts }: Manifest,
  wanted: Artifact[],
  staged: Map<Artifact, string>,
  workspace: Workspace,
): void {
  const ordered = wanted.toSorted((left, right) => compareText(left.path, right.path));
  withFoldersOpen(workspace.root, artifacts, () => {
    for (const artifact of ordered) {
      const file = workspace.absolute(artifact.path);
      const temporary = staged.get(artifact);
      if (temporary === undefined) fs.mkdirSync(file, { recursive: true });
      else inFolder(file, () => moveTemporary(temporary, file));
    }
    for (const artifact of ordered.reverse()) {
      if (artifact.type === 'folder')
        fs.chmodSync(workspace.absolute(artifact.path), artifact.mode);
    }
  });
}

/** Gives the files times in the order that their run left them in, all after `earliestMs`. */
export function restoreTimes({ artifacts }: Manifest, root: string, earliestMs: number): void {
  const first = Math.max(earliestMs, latestTime + TIME_STEP_MS);
  for (const artifact of artifacts) {
    if (artifact.type !== 'file') continue;
    const time = first + (artifact.order ?? 0) * TIME_STEP_MS;
    attempt(() => fs.utimesSync(locate(root, artifact.path), time / 1000, time / 1000));
    // A source from the future must not drag other calls' files along.
    if (first <= Date.now() + 1000) latestTime = Math.max(latestTime, time);
  }
}

/** Windows must be told whether a link is to a folder. */
function linkType(
  link: Extract<Artifact, { type: 'link' }>,
  { artifacts }: Manifest,
): 'dir' | 'file' | undefined {
  if (process.platform !== 'win32') return undefined;
  const pointee = path.posix.join(link.path, '..', link.target);
  return artifacts.some((each) => each.path === pointee && each.type === 'file') ? 'file' : 'dir';
}
