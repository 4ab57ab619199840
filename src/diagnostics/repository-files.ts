import { opendirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';

const SKIPPED = new Set(['.git', '.quake', 'node_modules']);

/** Answers which files a repository has. Paths come back spelled under `root`, as it was given. */
export class RepositoryFiles {
  private realRoot: string | undefined;
  private listing: { foldersByName: Map<string, string[]>; complete: boolean } | undefined;

  constructor(
    private readonly root: string,
    private readonly entryLimit = 200_000,
  ) {}

  /** The file that an absolute path leads to through any links, if it is in the repository. */
  find(file: string): string | undefined {
    try {
      this.realRoot ??= realpathSync.native(this.root);
      const real = realpathSync.native(file);
      const relative = path.relative(this.realRoot, real);
      const outside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
      return outside || !statSync(real).isFile() ? undefined : path.join(this.root, relative);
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
