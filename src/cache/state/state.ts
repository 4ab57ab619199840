import fs from 'node:fs';
import path from 'node:path';
import { once } from '../../support/collections.js';
import { removeQuietly, writeAtomically } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { FORMAT } from '../entry/head.js';
import { tryLock } from './lock.js';
import { ownedName, removeIfAbandoned } from './owner.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** The project's `.quake` folder, which is made on the first write. */
export class State {
  readonly hashesFile: string;
  readonly recordsFolder: string;
  private temporary: string | undefined;
  private lastSpare = 0;

  /** Makes the folder, which hides itself from git. */
  readonly prepare = once(() => {
    const ignore = path.join(this.folder, '.gitignore');
    if (!attempt(() => fs.statSync(ignore).size)) writeAtomically(ignore, '*\n');
  });

  constructor(readonly folder: string) {
    this.hashesFile = path.join(folder, `hashes-${FORMAT}.json`);
    this.recordsFolder = path.join(folder, `calls-${FORMAT}`);
  }

  tryLock(key: string): (() => void) | undefined {
    this.prepare();
    return tryLock(path.join(this.folder, 'locks'), key);
  }

  /** A path for a temporary file, on the project's file system, so that it can be renamed into place. */
  spare(): string {
    if (this.temporary === undefined) {
      this.prepare();
      const parent = path.join(this.folder, 'tmp');
      for (const name of attempt(() => fs.readdirSync(parent)) ?? []) {
        removeIfAbandoned(path.join(parent, name), DAY_MS);
      }
      const temporary = path.join(parent, ownedName());
      fs.mkdirSync(temporary, { recursive: true });
      this.temporary = temporary;
    }
    return path.join(this.temporary, String(++this.lastSpare));
  }

  close(): void {
    if (this.temporary !== undefined) removeQuietly(this.temporary);
  }
}
