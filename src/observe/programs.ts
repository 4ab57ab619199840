import fs from 'node:fs';
import path from 'node:path';
import type { Workspace } from '../files/workspace.js';
import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';

/** Names the programs outside the project in a way that holds on another machine, and finds them again. */
export class Programs {
  private readonly folders: string[];
  private readonly home: string;
  private readonly nushell: string | undefined;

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
      if (this.find(name) === real) known.push(name);
      else if (program !== real || known.length === 0)
        known.push(program.replace(this.home, (home, at) => (at ? home : '~/')));
    }
    return [...names.values()].flat();
  }

  /** The real path of what a name stands for now. */
  find(name: string): string | undefined {
    return this.workspace.whileUnchanged(`program ${name}`, () => {
      if (name.includes('/')) return this.real(name.replace(/^~\//, () => this.home));
      const file = this.folders.map((folder) => `${folder}/${name}`).find(isProgram);
      return file && this.real(file);
    });
  }

  private real(file: string): string | undefined {
    return this.workspace.whileUnchanged(`real ${file}`, () => realPathOf(file));
  }
}

function realPathOf(file: string): string | undefined {
  return attempt(() => fs.realpathSync.native(file));
}

function isProgram(file: string): boolean {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return !!stats?.isFile() && (stats.mode & 0o111) !== 0;
}
