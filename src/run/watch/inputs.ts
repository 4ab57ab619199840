import path from 'node:path';
import { Declarations } from '../../tasks/declarations.js';
import { contentOf } from '../../files/artifact.js';
import type { Hashes } from '../../files/hashes.js';
import { Location } from '../../files/location.js';
import { ancestorsOf, childOf, isReserved, parentOf } from '../../files/paths.js';
import { FileSet } from '../../files/patterns.js';
import { toolCacheOf } from '../../files/tool-caches.js';
import { Workspace } from '../../files/workspace.js';
import { ABSENT, type Observation } from '../../observe/observation.js';
import type { Call } from '../../tasks/call.js';
import { messageOf } from '../../support/fault.js';

export interface Snapshot {
  /** What each watched path holds. */
  contents: Map<string, string>;
  /** The absolute folders and linked files where a change would show. */
  places: Set<string>;
}

/** What the calls were seen to use, and what the `--auto` ones made. */
export interface Observed {
  inputs: Observation[];
  outputs: Set<string>;
}

/** The files whose change calls for another run. No artifact is among them. */
export class WatchedInputs {
  private readonly declarations: Declarations;
  private readonly sets: FileSet[];

  /** @param patterns what the script reads, itself included */
  constructor(
    private readonly root: string,
    readonly patterns: string[],
    readonly calls: Call[],
    private readonly hashes: Hashes,
    readonly observed: Observed = { inputs: [], outputs: new Set() },
  ) {
    this.declarations = new Declarations(root, calls);
    const declared = calls.map((call) => this.declarations.setOf(call, 'sources'));
    // A file that `glob` listed stands for those that may come to lie beside it.
    const siblings = declared
      .flatMap(({ included }) =>
        included.filter(({ isListed, text }) => isListed && path.extname(text) !== ''),
      )
      .map(({ text }) => childOf(parentOf(text), `*${path.extname(text)}`));
    this.sets = [...declared, new FileSet(root, [...new Set([...patterns, ...siblings])])];
  }

  async snapshot(): Promise<Snapshot> {
    const workspace = new Workspace(this.root, new Location(this.root, this.root), this.hashes);
    const contents = new Map<string, string>();
    const places = new Set(['']);
    for (const set of this.sets) {
      for (const folder of set.bases.flatMap(ancestorsOf)) places.add(folder);
      try {
        const { found, folders } = workspace.listSources(set);
        const files = found.filter((each) => each.type !== 'folder' && !this.isArtifact(each.path));
        for (const folder of folders) if (!this.isArtifact(folder)) places.add(folder);
        for (const each of files) if (each.target !== undefined) places.add(each.path);
        for (const each of await workspace.describe(files))
          contents.set(each.path, contentOf(each));
      } catch (error) {
        contents.set(`\0${set.key}`, messageOf(error));
      }
    }
    // Installed packages are too many to watch, and change through a lock file.
    const isWatched = (file: string): boolean =>
      !/(^|\/)node_modules(\/|$)/.test(file) &&
      !isReserved(file) &&
      !toolCacheOf(file) &&
      !this.isArtifact(file);
    for (const { files, listings } of this.observed.inputs) {
      for (const [file] of files.filter(([each]) => isWatched(each) && !contents.has(each))) {
        const found = await workspace.describePath(file).catch(() => undefined);
        contents.set(file, found ? contentOf(found) : ABSENT);
        for (const folder of ancestorsOf(file)) places.add(folder);
      }
      for (const [folder] of listings.filter(([each]) => isWatched(each))) {
        const names = workspace.namesIn(folder).filter((name) => isWatched(childOf(folder, name)));
        contents.set(`${folder}/`, names.sort().join('/'));
        places.add(folder);
      }
    }
    return { contents, places: new Set([...places].map((each) => workspace.absolute(each))) };
  }

  isDeclared(file: string): boolean {
    return this.sets.some((set) => set.matches(file)) && !this.isArtifact(file);
  }

  /** A formatter produces its own sources, and they are sources still. */
  private isArtifact(file: string): boolean {
    if (this.observed.outputs.has(file)) return true;
    return this.declarations.callsNaming(file, 'produces').some((maker) => {
      const produces = this.declarations.setOf(maker, 'produces');
      return !this.declarations
        .setOf(maker, 'sources')
        .matching(file)
        .some(({ text }) => produces.matches(text));
    });
  }
}
