/**
 * Files' digests, remembered for as long as a file's size, times and inode stay the same.
 *
 * They are stored in a form that needs next to no parsing:
 *
 *     count (float64) | size, mtime, ctime and inode of each (float64) | path NUL digest NUL of each
 */

import fs from 'node:fs';
import { once } from '../support/collections.js';
import { removeQuietly, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { unnoted } from './looks.js';
import { isSettled, type Stamp } from './stamp.js';

const MOST_REMEMBERED = 250_000;
const NUMBERS = 4;

export class Hashes {
  private readonly rows = once(() => unnoted(() => this.load()));
  private numbers = new Float64Array(0);
  /** A path and a digest for each row. */
  private texts: string[] = [];
  private readonly used: number[] = [];
  private hasNews = false;

  /**
   * @param file where to keep them between runs
   * @param jsonFile where the first release kept them
   */
  constructor(
    private readonly file?: string,
    private readonly jsonFile?: string,
  ) {}

  preload(): void {
    this.rows();
  }

  known(path: string, { size, mtimeMs, ctimeMs, ino }: Stamp): string | undefined {
    const row = this.rows().get(path);
    if (row === undefined) return undefined;
    const { numbers } = this;
    const at = row * NUMBERS;
    const isSame =
      numbers[at] === size &&
      numbers[at + 1] === mtimeMs &&
      numbers[at + 2] === ctimeMs &&
      numbers[at + 3] === ino;
    if (!isSame) return undefined;
    this.use(row);
    return this.texts[2 * row + 1];
  }

  /**
   * Says whether the digest could be remembered.
   * @param trueAt a time at which it was right, unless the stamp was out of date by then
   */
  note(path: string, stamp: Stamp, digest: string, trueAt: number): boolean {
    if (!isSettled(stamp, trueAt)) return false;
    this.use(this.put(this.rows(), path, stamp, digest));
    this.hasNews = true;
    return true;
  }

  /** @param prepare makes the file's folder, and is called only if there is something to write */
  save(prepare: () => void): void {
    if (!this.hasNews || this.file === undefined) return;
    prepare();
    const count = this.rows().size;
    let { texts } = this;
    let numbers = this.numbers.subarray(0, count * NUMBERS);
    if (count > MOST_REMEMBERED) {
      const used = new Set(this.used);
      texts = texts.filter((_, index) => used.has(index >> 1));
      numbers = numbers.filter((_, index) => used.has(Math.floor(index / NUMBERS)));
    }
    const parts = [
      Float64Array.of(texts.length / 2),
      numbers,
      Buffer.from(texts.join('\0') + '\0'),
    ];
    writeAtomically(
      this.file,
      Buffer.concat(
        parts.map((each) => Buffer.from(each.buffer, each.byteOffset, each.byteLength)),
      ),
    );
    if (this.jsonFile !== undefined) removeQuietly(this.jsonFile);
    this.hasNews = false;
  }

  /** Without a file, as under `--watch`, nothing is ever dropped. */
  private use(row: number): void {
    if (this.file !== undefined) this.used.push(row);
  }

  private put(rows: Map<string, number>, path: string, stamp: Stamp, digest: string): number {
    const row = rows.get(path) ?? rows.size;
    const at = row * NUMBERS;
    if (at >= this.numbers.length) {
      const larger = new Float64Array(2 * at + 256 * NUMBERS);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    rows.set(path, row);
    this.numbers[at] = stamp.size;
    this.numbers[at + 1] = stamp.mtimeMs;
    this.numbers[at + 2] = stamp.ctimeMs;
    this.numbers[at + 3] = stamp.ino;
    this.texts[2 * row] = path;
    this.texts[2 * row + 1] = digest;
    return row;
  }

  /** A damaged file is as good as none. */
  private load(): Map<string, number> {
    const { file } = this;
    if (file === undefined) return new Map();
    return attempt(() => this.decode(fs.readFileSync(file))) ?? this.migrate();
  }

  private decode(bytes: Buffer): Map<string, number> | undefined {
    const floats = (from: number, to: number): Float64Array<ArrayBuffer> =>
      new Float64Array(new Uint8Array(bytes.subarray(8 * from, 8 * to)).buffer);
    const [count = NaN] = floats(0, 1);
    const end = 1 + count * NUMBERS;
    const texts = bytes.toString('utf8', 8 * end).split('\0');
    if (texts.pop() !== '' || texts.length !== 2 * count) return undefined;
    const rows = new Map<string, number>();
    for (let row = 0; row < count; row++) rows.set(texts[2 * row] ?? '', row);
    if (rows.size !== count) return undefined;
    [this.numbers, this.texts] = [floats(1, end), texts];
    return rows;
  }

  private migrate(): Map<string, number> {
    type Row = [path: string, size: number, mtime: number, ctime: number, ino: number, unknown];
    const rows = new Map<string, number>();
    const { jsonFile } = this;
    if (jsonFile === undefined) return rows;
    attempt(() => {
      const stored = JSON.parse(fs.readFileSync(jsonFile, 'utf8')) as Row[];
      for (const [path, size, mtimeMs, ctimeMs, ino, digest] of stored) {
        if (typeof digest === 'string')
          this.put(rows, path, { size, mtimeMs, ctimeMs, ino }, digest);
      }
    });
    this.hasNews = rows.size > 0;
    return rows;
  }
}
