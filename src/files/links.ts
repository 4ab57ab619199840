import fs from 'node:fs';
import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { ancestorsOf, locate } from './paths.js';

const MOST_WAYS = 256;

/** Decides which links to folders one walk follows, so that it misses nothing and still ends. */
export class LinkedFolders {
  private readonly realPaths = new Map<string, string | undefined>();
  private readonly ways = new Map<string, Set<string>>();
  private readonly exhausted = new Set<string>();

  constructor(private readonly root: string) {}

  /** A folder that was taken wholly has nothing new to show. Another part may be wanted by another path. */
  enter(link: string, extent: 'wholly' | 'in part'): boolean {
    const folder = this.realFolder(link);
    if (folder === undefined || (extent === 'wholly' && this.exhausted.has(folder))) return false;
    const isLoop = ancestorsOf(link).some((each) => this.realFolder(each) === folder);
    if (isLoop) return false;
    if (extent === 'wholly') this.exhausted.add(folder);
    if (remember(this.ways, folder, () => new Set()).add(link).size <= MOST_WAYS) return true;
    const [top] = ancestorsOf(link).slice(-1);
    throw new Error(
      `more than ${MOST_WAYS} paths lead to one folder, through the links in ${top ?? 'the project'}`,
    );
  }

  private realFolder(path: string): string | undefined {
    const file = locate(this.root, path);
    return remember(this.realPaths, path, () =>
      attempt(() => (fs.statSync(file).isDirectory() ? fs.realpathSync.native(file) : undefined)),
    );
  }
}
