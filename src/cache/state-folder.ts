import fs from 'node:fs';
import path from 'node:path';
import { setAside } from '../files/removal.js';
import { once } from '../support/collections.js';
import { removeQuietly, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { ownedName, removeIfAbandoned, tryLock } from '../support/lock.js';
import { FORMAT } from './entry/head.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** The project's `.quake` folder, which is made on the first write. */
export class StateFolder {
  readonly path: string;
  /** The digests' file, and the one that the first release wrote. */
  readonly hashesFiles: [string, string];
  readonly recordsFolder: string;
  private temporary: string | undefined;
  private lastTemporary = 0;

  /** Makes the folder, which hides itself from git. */
  readonly prepare = once(() => {
    const ignore = path.join(this.path, '.gitignore');
    if (!attempt(() => fs.statSync(ignore).size)) writeAtomically(ignore, '*\n');
  });

  constructor(private readonly root: string) {
    this.path = path.join(root, '.quake');
    const hashes = path.join(this.path, `hashes-${FORMAT}`);
    this.hashesFiles = [`${hashes}.bin`, `${hashes}.json`];
    this.recordsFolder = path.join(this.path, `calls-${FORMAT}`);
  }

  tryLock(key: string): (() => void) | undefined {
    this.prepare();
    return tryLock(path.join(this.path, 'locks'), key);
  }

  /** Moves files out of the project, and gives the folder that now holds them. */
  setAside(files: string[]): string {
    this.prepare();
    return setAside(this.root, files, path.join(this.path, 'set-aside'));
  }

  /** A new path on the project's file system, so that a file there can be renamed into place. */
  temporaryPath(): string {
    if (this.temporary === undefined) {
      this.prepare();
      const parent = path.join(this.path, 'tmp');
      for (const name of attempt(() => fs.readdirSync(parent)) ?? []) {
        removeIfAbandoned(path.join(parent, name), DAY_MS);
      }
      const temporary = path.join(parent, ownedName());
      fs.mkdirSync(temporary, { recursive: true });
      this.temporary = temporary;
    }
    return this.temporary + path.sep + String(++this.lastTemporary);
  }

  close(): void {
    if (this.temporary !== undefined) removeQuietly(this.temporary);
  }
}
