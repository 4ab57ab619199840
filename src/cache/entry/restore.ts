import fs from 'node:fs';
import path from 'node:path';
import type { Artifact } from '../../files/artifact.js';
import { digestRange } from '../../files/digest.js';
import type { Found } from '../../files/walk.js';
import type { Workspace } from '../../files/workspace.js';
import { compareText } from '../../support/collections.js';
import { inFolder, move, removeQuietly, withFile } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { BadEntry, payloadBytes, type Manifest } from './manifest.js';

/** An entry whose head has been checked. */
export interface OpenEntry {
  fd: number;
  payloadAt: number;
  manifest: Manifest;
}

/** How the project differs from an entry. */
export interface Difference {
  /** What is missing or not the same. */
  wanted: Artifact[];
  /** What must go, ordered by path. */
  obsolete: Found[];
}

/**
 * Unpacks and verifies what is wanted, away from the project. Gives the temporary file of each.
 * @param spare gives a path for a temporary file
 */
export async function unpack(
  { fd, payloadAt, manifest }: OpenEntry,
  { wanted }: Difference,
  workspace: Workspace,
  spare: () => string,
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
      const file = spare();
      staged.set(artifact, file);
      if (artifact.type === 'link') {
        const target = workspace.location.show(artifact.target);
        fs.symlinkSync(target, file, linkType(artifact, manifest));
        continue;
      }
      await withFile(file, 'wx', async (copy) => {
        const digest = await digestRange(from, artifact.size, { fd: copy, offset: 0 });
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

/** Makes the project equal to the entry. Each file appears whole or not at all. */
export function install(
  { artifacts }: Manifest,
  { wanted, obsolete }: Difference,
  staged: Map<Artifact, string>,
  workspace: Workspace,
): void {
  const folders = artifacts.filter((artifact) => artifact.type === 'folder');
  const closed = new Set(folders.filter(({ mode }) => (mode & 0o700) !== 0o700));
  for (const { path } of closed) attempt(() => openUp(workspace.absolute(path)));
  removeAll(obsolete, workspace);

  const ordered = wanted.toSorted((left, right) => compareText(left.path, right.path));
  for (const artifact of ordered) {
    const file = workspace.absolute(artifact.path);
    const temporary = staged.get(artifact);
    if (temporary === undefined) fs.mkdirSync(file, { recursive: true });
    else inFolder(file, () => move(temporary, file));
  }
  const isWanted = new Set(wanted);
  for (const folder of folders.reverse()) {
    if (isWanted.has(folder) || closed.has(folder))
      fs.chmodSync(workspace.absolute(folder.path), folder.mode);
  }
}

/** Removes files and links, and folders that this leaves empty. They must be ordered by path. */
export function removeAll(doomed: Found[], workspace: Workspace): void {
  for (const { type, path, mode } of doomed) {
    if (type === 'folder' && (mode & 0o700) !== 0o700) openUp(workspace.absolute(path));
  }
  for (const { type, path } of doomed.toReversed()) {
    if (type === 'folder') attempt(() => fs.rmdirSync(workspace.absolute(path)));
    else fs.rmSync(workspace.absolute(path), { force: true });
  }
}

function openUp(folder: string): void {
  const stats = fs.lstatSync(folder);
  if (stats.isDirectory()) fs.chmodSync(folder, stats.mode | 0o700);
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
