import fs from 'node:fs';
import { once } from '../support/collections.js';
import { withFile, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { digestRange } from './digest.js';
import type { Found } from './walk.js';

/** A file this young can change again without its timestamps showing it. */
export const DISTRUST_MS = 3000;
const MOST_REMEMBERED = 250_000;

type Row = [
  path: string,
  size: number,
  mtimeMs: number,
  ctimeMs: number,
  ino: number,
  digest: string,
];

/** Files' digests, remembered for as long as a file's size, times and inode stay the same. */
export class Hashes {
  private readonly rows = once(() => this.load());
  private readonly used = new Set<Row>();
  private hasNews = false;

  /** @param file where to keep them between runs */
  constructor(private readonly file?: string) {}

  preload(): void {
    this.rows();
  }

  known({ path, size, mtimeMs, ctimeMs, ino }: Found): string | undefined {
    const row = this.rows().get(path);
    if (row?.[1] !== size || row[2] !== mtimeMs || row[3] !== ctimeMs || row[4] !== ino)
      return undefined;
    this.used.add(row);
    return row[5];
  }

  /** @param listedAt a time no later than that at which the file was found */
  async compute(
    found: Found,
    absolute: string,
    listedAt: number,
    inspect?: (block: Buffer, offset: number) => void,
  ): Promise<string> {
    const { path, size, mtimeMs, ctimeMs, ino } = found;
    const digest = await withFile(absolute, 'r', (fd) =>
      digestRange({ fd, offset: 0 }, size, { inspect }),
    );
    // Any change sets ctime to the present, also one that puts mtime in the future.
    if (listedAt - ctimeMs > DISTRUST_MS && Math.abs(listedAt - mtimeMs) > DISTRUST_MS) {
      const row: Row = [path, size, mtimeMs, ctimeMs, ino, digest];
      this.rows().set(path, row);
      this.used.add(row);
      this.hasNews = true;
    }
    return digest;
  }

  /** @param prepare makes the file's folder, and is called only if there is something to write */
  save(prepare: () => void): void {
    if (!this.hasNews || this.file === undefined) return;
    prepare();
    const rows = this.rows().size > MOST_REMEMBERED ? this.used : this.rows().values();
    writeAtomically(this.file, JSON.stringify([...rows]));
  }

  private load(): Map<string, Row> {
    const rows = new Map<string, Row>();
    const { file } = this;
    attempt(() => {
      const stored = file === undefined ? [] : (JSON.parse(fs.readFileSync(file, 'utf8')) as Row[]);
      for (const row of stored) if (typeof row[5] === 'string') rows.set(row[0], row);
    });
    return rows;
  }
}
