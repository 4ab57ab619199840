/** From an entry to the project: check its paths, unpack and verify it aside, move it into place. */

import crypto from 'node:crypto';
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Artifact, FileArtifact } from '../../files/artifact.js';
import { BLOCK_BYTES, digestOfBlocks } from '../../files/digest.js';
import { ancestorsOf, exists, isLink, isReserved, locate, parentOf } from '../../files/paths.js';
import type { FileSet } from '../../files/patterns.js';
import { withFoldersOpen } from '../../files/removal.js';
import type { Stamp } from '../../files/stamp.js';
import type { Workspace } from '../../files/workspace.js';
import { compareText, remember } from '../../support/collections.js';
import { inFolder, moveTemporary, removeQuietly, writeFrom } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { platform } from '../../support/platform.js';
import { shorten } from '../../support/words.js';
import { BadEntry, type Manifest } from './manifest.js';
import { readBlocks, type OpenEntry } from './payload.js';
import {
  create,
  finish,
  SecondThread,
  unpack,
  verify,
  type Batch,
  type NewFile,
} from './unpack.js';

/** Small enough that a large result's times stay in the past, and large enough to survive rounding. */
const TIME_STEP_MS = 0.005;
/** Fewer are made before a thread has started. */
const FILES_FOR_A_THREAD = 3000;
/** The latest time given to a restored file, so that what is restored next is newer. */
let latestTime = 0;

/** Throws unless restoring these would write inside the project, and only what `produces` matches. */
export function checkConfined(
  artifacts: Artifact[],
  produces: Pick<FileSet, 'matches' | 'included'>,
  root: string,
): void {
  const types = new Map<string, Artifact['type']>();
  const checked = new Set<string>();
  const passed = new Set<string>(['']);
  const refuse = (path: string, problem: string): never => {
    throw new BadEntry(`${JSON.stringify(shorten(path, 100))} ${problem}`);
  };
  for (const { path, type } of artifacts) {
    // A folder that came earlier has been checked.
    const parent = parentOf(path);
    const names = checked.has(parent) ? [path.slice(parent.length + 1)] : path.split('/');
    const isPlain = !names.some((name) => platform.isSpecialName(name) || isReserved(name));
    if (!isPlain) refuse(path, 'is not a plain path inside the project');
    if (!produces.matches(path)) refuse(path, 'is not among what the task `produces`');
    if (types.has(platform.fold(path))) refuse(path, 'is in it twice');
    types.set(platform.fold(path), type);
    if (type === 'folder') checked.add(path);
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

/** A file of several blocks that is being unpacked. */
interface LargeFile {
  fd: number;
  digests: Buffer[];
  missingBytes: number;
}

/**
 * The wanted artifacts of an entry, away from the project. What lies in a wanted folder is unpacked
 * inside that folder, so that one rename can bring it all.
 */
export class Staging {
  private readonly places = new Map<Artifact, string>();
  /** The places of the folders, by their paths in the project. */
  private readonly folders = new Map<string, string>();
  private readonly temporaries: string[] = [];
  private readonly stamps = new Map<Artifact, Stamp | undefined>();
  private readonly unfinished = new Map<FileArtifact, LargeFile>();
  /** The wanted paths that lie in no wanted folder. */
  private readonly tops: string[];
  private readonly firstTime: number;

  /** @param sourcesMs the files get times after this and the present, in the order that their run left them in */
  constructor(
    private readonly entry: OpenEntry,
    private readonly wanted: Artifact[],
    private readonly workspace: Pick<Workspace, 'root' | 'hashes' | 'location'>,
    sourcesMs: number,
  ) {
    const paths = new Set(wanted.map(({ path }) => path));
    this.tops = [...paths].filter((path) => !paths.has(parentOf(path)));
    // Half a step keeps every time from being round, as those of a coarse clock are.
    const earliest = Math.max(Math.ceil(sourcesMs) + 1, Date.now()) + TIME_STEP_MS / 2;
    this.firstTime = Math.max(earliest, latestTime + TIME_STEP_MS);
    // A source from the future must not drag other calls' files along.
    if (wanted.length === 0 || this.firstTime > Date.now() + 1000) return;
    for (const each of entry.manifest.artifacts)
      if (each.type === 'file') latestTime = Math.max(latestTime, this.timeOf(each));
  }

  /**
   * Throws `BadEntry` unless every wanted file is as the manifest says.
   * @param unpacker the script of a second thread
   */
  async unpack(temporaryPath: () => string, unpacker: string): Promise<void> {
    const isLarge = this.wanted.length >= FILES_FOR_A_THREAD && availableParallelism() > 1;
    const thread = isLarge ? await SecondThread.start(unpacker) : undefined;
    try {
      for (const artifact of this.wanted) this.place(artifact, temporaryPath);
      await readBlocks(
        this.entry,
        (file) => this.places.has(file),
        (block, bytes) =>
          block.kind === 'part'
            ? this.writePart(block.file, bytes, block.offset)
            : this.writeWhole(block.files, bytes, thread),
      );
    } catch (error) {
      for (const { fd } of this.unfinished.values()) fs.closeSync(fd);
      this.discard();
      throw error;
    } finally {
      thread?.close();
    }
  }

  /** At how many of the places that it will move to there is something. Unpacking can take long. */
  occupied(): number {
    return this.tops.filter((path) => exists(this.workspace.root, path)).length;
  }

  discard(): void {
    this.temporaries.forEach(removeQuietly);
  }

  /** Puts what was unpacked in place. Each file appears whole or not at all. */
  install(): void {
    const { workspace } = this;
    const { artifacts } = this.entry.manifest;
    if (this.wanted.length === 0) return;
    const ordered = [...this.places].sort(([left], [right]) => compareText(left.path, right.path));
    const hiddenUntil = Date.now();
    /** The places that came with a folder, and so kept their timestamps. */
    const brought = new Set<string>();
    const isBrought = (place: string): boolean => brought.has(parentOf(place));
    withFoldersOpen(workspace.root, artifacts, () => {
      for (const [artifact, place] of ordered) {
        if (artifact.type === 'folder') {
          if (isBrought(place) || this.moveFolder(place, artifact.path)) brought.add(place);
        } else if (!isBrought(place)) {
          const file = locate(workspace.root, artifact.path);
          inFolder(file, () => moveTemporary(place, file));
          this.stamps.delete(artifact);
        }
      }
      for (const [artifact] of ordered.reverse()) {
        if (artifact.type === 'folder')
          fs.chmodSync(locate(workspace.root, artifact.path), artifact.mode);
      }
    });
    for (const artifact of artifacts) {
      if (artifact.type !== 'file') continue;
      const stamp = this.stamps.get(artifact);
      const seconds = this.timeOf(artifact) / 1000;
      if (stamp) workspace.hashes.note(artifact.path, stamp, artifact.digest, hiddenUntil);
      else attempt(() => fs.utimesSync(locate(workspace.root, artifact.path), seconds, seconds));
    }
  }

  private place(artifact: Artifact, temporaryPath: () => string): void {
    const parent = parentOf(artifact.path);
    const folder = this.folders.get(parent);
    const place = folder ? folder + artifact.path.slice(parent.length) : temporaryPath();
    if (!folder) this.temporaries.push(place);
    this.places.set(artifact, place);
    if (artifact.type === 'folder') {
      inFolder(place, () => fs.mkdirSync(place));
      this.folders.set(artifact.path, place);
    } else if (artifact.type === 'link') {
      const target = this.workspace.location.show(artifact.target);
      fs.symlinkSync(target, place, linkType(artifact, this.entry.manifest));
    }
  }

  private async writeWhole(
    all: FileArtifact[],
    bytes: Buffer,
    thread: SecondThread | undefined,
  ): Promise<void> {
    const wanted: FileArtifact[] = [];
    const batch: Batch = { bytes, files: [] };
    let end = 0;
    for (const file of all) {
      end += file.size;
      if (!this.places.has(file)) continue;
      wanted.push(file);
      batch.files.push(Object.assign(this.newFile(file), { start: end - file.size, end }));
    }
    const stamps = thread ? await thread.unpack(batch) : unpack(batch);
    wanted.forEach((file, index) => this.stamps.set(file, stamps[index]));
  }

  private async writePart(file: FileArtifact, bytes: Buffer, offset: number): Promise<void> {
    const newFile = this.newFile(file);
    const large = remember(this.unfinished, file, (): LargeFile => ({
      fd: create(newFile),
      digests: [],
      missingBytes: file.size,
    }));
    const written = writeFrom(bytes, large.fd, offset);
    large.digests[offset / BLOCK_BYTES] = crypto.createHash('sha256').update(bytes).digest();
    await written;
    if ((large.missingBytes -= bytes.length) > 0) return;
    verify(newFile, digestOfBlocks(large.digests));
    this.stamps.set(file, finish(newFile, large.fd));
    this.unfinished.delete(file);
    fs.closeSync(large.fd);
  }

  private newFile(file: FileArtifact): NewFile {
    const { path, mode, digest } = file;
    return {
      path,
      mode,
      digest,
      place: this.places.get(file) ?? '',
      time: this.timeOf(file) / 1000,
    };
  }

  /** Says whether it moved. Where it cannot, it makes sure of a folder for the files to move into. */
  private moveFolder(place: string, folder: string): boolean {
    const target = locate(this.workspace.root, folder);
    const isMoved =
      !exists(this.workspace.root, folder) &&
      attempt(() => (inFolder(target, () => fs.renameSync(place, target)), true));
    if (!isMoved) fs.mkdirSync(target, { recursive: true });
    return !!isMoved;
  }

  private timeOf({ order = 0 }: FileArtifact): number {
    return this.firstTime + order * TIME_STEP_MS;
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
