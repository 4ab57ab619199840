import fs from 'node:fs';
import path from 'node:path';
import { contentOf } from '../files/artifact.js';
import { isSettled } from '../files/stamp.js';
import type { Workspace } from '../files/workspace.js';
import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';

interface Located {
  file: string;
  stats: fs.Stats;
}

/** Names the programs outside the project in a way that holds on another machine, and finds them again. */
export class Programs {
  private readonly folders: string[];
  private readonly home: string;
  private readonly nushell: string | undefined;
  /** By the files' stamps. Most calls of a build run the same few programs. */
  private readonly contents = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    env: Record<string, string>,
    nushell: string,
  ) {
    const isOutside = (folder: string): boolean =>
      path.isAbsolute(folder) && platform.isOutside(platform.relative(workspace.root, folder));
    this.folders = platform.searchPath(env).filter(isOutside);
    this.home = `${env.HOME || '~'}/`;
    this.nushell = realPathOf(nushell);
  }

  /**
   * A name where `PATH` leads to the program, and otherwise its path. Nushell counts by its version,
   * and a program that has gone was the run's own.
   */
  namesOf(programs: Iterable<string>): string[] {
    const names = new Map<string, string[]>();
    for (const program of programs) {
      const real = this.real(program);
      if (real === undefined || real === this.nushell) continue;
      const name = path.basename(program);
      const known = remember(names, real, () => []);
      const onPath = this.find(name)?.file;
      if (onPath !== undefined && this.real(onPath) === real) known.push(name);
      else if (program !== real || known.length === 0)
        known.push(program.replace(this.home, (home, at) => (at ? home : '~/')));
    }
    return [...names.values()].flat();
  }

  /** What a fingerprint would take of the file that a name stands for now. */
  async contentOf(name: string): Promise<string | undefined> {
    const found = this.find(name);
    if (!found) return undefined;
    const { dev, ino, size, mtimeMs, ctimeMs } = found.stats;
    const stamp = `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    if (this.contents.has(stamp)) return this.contents.get(stamp);
    const [real, askedAt] = [this.real(found.file), Date.now()];
    const program = real === undefined ? undefined : await this.workspace.describePath(real);
    const content = program && contentOf(program);
    const isSame = real !== undefined && this.workspace.at(real)?.ctimeMs === ctimeMs;
    if (content && isSame && isSettled(found.stats, askedAt)) this.contents.set(stamp, content);
    return content;
  }

  private find(name: string): Located | undefined {
    return this.workspace.whileUnchanged(`program ${name}`, () => {
      if (name.includes('/')) return lookUp(name.replace(/^~\//, () => this.home));
      for (const folder of this.folders) {
        const found = lookUp(`${folder}/${name}`);
        if (found && isProgram(found.stats)) return found;
      }
      return undefined;
    });
  }

  private real(file: string): string | undefined {
    return this.workspace.whileUnchanged(`real ${file}`, () => realPathOf(file));
  }
}

function realPathOf(file: string): string | undefined {
  return attempt(() => fs.realpathSync.native(file));
}

function lookUp(file: string): Located | undefined {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats && { file, stats };
}

function isProgram(stats: fs.Stats): boolean {
  return stats.isFile() && (stats.mode & 0o111) !== 0;
}
