import { opendirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';

const SKIPPED = new Set(['.git', '.quake', 'node_modules']);
const LARGEST_SOURCE = 4 * 2 ** 20;

/** Gives the lines of a file, unless it is unreadable or too large for source code. */
export type SourceLines = (file: string) => string[] | undefined;

/** It remembers what it has read, so it must not outlive the look at one task's log. */
export function sourceReader(): SourceLines {
  const known = new Map<string, string[] | undefined>();
  const read = (file: string): string[] | undefined => {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LARGEST_SOURCE) return undefined;
    return readFileSync(file, 'utf8').split(/\r?\n/);
  };
  return (file) => remember(known, file, () => attempt(() => read(file)));
}

/** Answers which files a repository has. Paths come back spelled under `root`, as it was given. */
export class RepositoryFiles {
  private realRoot: string | undefined;
  private listing: { foldersByName: Map<string, string[]>; complete: boolean } | undefined;

  constructor(
    readonly root: string,
    private readonly entryLimit = 200_000,
  ) {}

  /** The file that an absolute path leads to through any links, if it is in the repository. */
  find(file: string): string | undefined {
    const spelled = this.spell(file);
    return spelled && attempt(() => statSync(spelled).isFile()) ? spelled : undefined;
  }

  /** The same, for a folder too. */
  spell(file: string): string | undefined {
    try {
      this.realRoot ??= realpathSync.native(this.root);
      const real = realpathSync.native(file);
      const relative = path.relative(this.realRoot, real);
      const outside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
      return outside ? undefined : path.join(this.root, relative);
    } catch {
      return undefined;
    }
  }

  /**
   * Every file whose path ends with the given `/`-separated segments. A repository too large to
   * list gives none, as a lone match might have a twin in the part that was not seen.
   */
  endingWith(suffix: string): string[] {
    this.listing ??= this.list();
    if (!this.listing.complete) return [];
    const name = path.posix.basename(suffix);
    return (this.listing.foldersByName.get(name) ?? [])
      .filter((folder) => `${folder}/${name}`.endsWith(`/${suffix}`))
      .map((folder) => path.join(this.root, folder, name));
  }

  private list(): { foldersByName: Map<string, string[]>; complete: boolean } {
    const foldersByName = new Map<string, string[]>();
    const folders = [''];
    let count = 0;
    for (const folder of folders) {
      for (const entry of entriesOf(path.join(this.root, folder))) {
        if (++count > this.entryLimit) return { foldersByName: new Map(), complete: false };
        if (entry.isDirectory()) {
          if (!SKIPPED.has(entry.name)) folders.push(`${folder}/${entry.name}`);
        } else if (entry.isFile()) {
          const known = foldersByName.get(entry.name);
          if (known) known.push(folder);
          else foldersByName.set(entry.name, [folder]);
        }
      }
    }
    return { foldersByName, complete: true };
  }
}

/** Reads a folder piece by piece, so that a huge one can be left early. */
function* entriesOf(folder: string): Generator<Dirent> {
  try {
    const directory = opendirSync(folder);
    try {
      for (let entry = directory.readSync(); entry; entry = directory.readSync()) yield entry;
    } finally {
      directory.closeSync();
    }
  } catch {
    // A folder that is unreadable, or that another task just removed, has nothing to annotate.
  }
}
