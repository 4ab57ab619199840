/**
 * An index is one file. The bytes of its results follow in the table's order, and are checked by
 * whoever uses them, like any entry.
 *
 *     "index" | format (3 digits) | table length (uint32) | SHA-256 of the table | table (JSON)
 */

import crypto from 'node:crypto';
import fs from 'node:fs';
import { groupBy, remember, sum } from '../../../support/collections.js';
import { withFile } from '../../../support/disk.js';
import { FORMAT } from '../../entry/head.js';
import { readSlice } from '../slice.js';
import type { Past } from '../store.js';

export const indexLimits = {
  /** The largest payload that an index holds. */
  inlineBytes: 2 ** 20,
  /** The most that it holds of one result, whole or not. */
  headBytes: 8 * 2 ** 20,
  /** Of all entries and heads together, by `weightOf`. */
  resultBytes: 64 * 2 ** 20,
  /** Of the records of last runs. */
  pastBytes: 32 * 2 ** 20,
  /** From this size on, unchanged results are left in an earlier index. */
  baseBytes: 2 * 2 ** 20,
  results: 100_000,
  /** The legs of a matrix that share an index have a result each for one call and commit. */
  commitsOfACall: 4,
  ageMs: 14 * 24 * 60 * 60 * 1000,
  commits: 3,
} as const;

export interface LastRun extends Past {
  call: string;
  /** Whether its result got an entry of its own. */
  standsAlone: boolean;
  ranAt: number;
  usedAt: number;
}

export interface Result {
  call: string;
  fingerprint: string;
  variant?: string;
  /** If not, the bytes are only the head, and the result has an entry of its own. */
  isWhole: boolean;
  usedAt: number;
  /** The commit that it was last used for. */
  commit?: string;
  /** Where its bytes are: in a file on this machine, or in the index that has this key. */
  source: { file: string } | { key: string };
  start: number;
  length: number;
  headLength: number;
}

/** `fingerprint` has the variant appended, so a reader that knows no variants never matches it. */
type Row = Omit<Result, 'source' | 'variant' | 'start' | 'headLength'> & Partial<Result>;

interface Table {
  commits: string[];
  lastRuns: LastRun[];
  results: Row[];
  /** More results, whose bytes are in an earlier index. */
  base?: { key: string; results: Row[] };
}

const MAGIC = Buffer.from(`index${String(FORMAT).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, TABLE_AT] = [8, 12, 44];
/** What a record takes in the table, apart from a fingerprint's parts. */
const RECORD_BYTES = 200;

/** Names a result among those of all calls. */
export function nameOf({ fingerprint, variant }: Pick<Result, 'fingerprint' | 'variant'>): string {
  return variant === undefined ? fingerprint : `${fingerprint}.${variant}`;
}

/** A head counts a quarter, as manifests repeat each other and compress well. */
export function weightOf({ length, headLength }: Pick<Result, 'length' | 'headLength'>): number {
  return length - 0.75 * headLength;
}

/** What one job knows of results and last runs. */
export class JobIndex {
  readonly lastRuns = new Map<string, LastRun>();
  readonly results = new Map<string, Result>();
  /** The commits that a plan job last gave out work for, newest first. */
  commits: string[] = [];
  /** Whether it is worth uploading. Mere use of a record is no change. */
  hasChanged = false;

  /** Throws if the file is damaged, or is of another format. */
  static read(file: string, key: string): JobIndex {
    const preamble = readSlice({ file, start: 0, length: TABLE_AT });
    const length = preamble.readUInt32BE(LENGTH_AT);
    check(preamble.subarray(0, LENGTH_AT).equals(MAGIC) && length <= 3 * indexLimits.pastBytes);
    const text = readSlice({ file, start: TABLE_AT, length });
    check(digestOf(text).equals(preamble.subarray(DIGEST_AT)));
    const { commits, lastRuns, results, base } = JSON.parse(text.toString()) as Table;
    const index = new JobIndex();
    index.commits = commits.filter(isText).slice(0, indexLimits.commits);
    for (const { call, parts, standsAlone, durationMs, ranAt, usedAt } of lastRuns) {
      check([call, parts ?? ''].every(isText) && [durationMs, ranAt, usedAt].every(isAmount));
      index.lastRuns.set(call, {
        call,
        parts: parts ?? undefined,
        standsAlone,
        durationMs,
        ranAt,
        usedAt,
      });
    }
    let end = TABLE_AT + length;
    for (const row of results) {
      index.addResult(parseRow({ ...row, start: end }, key));
      end += row.length;
    }
    check(end === fs.statSync(file).size);
    if (base) for (const row of base.results) index.addResult(parseRow(row, base.key));
    index.hasChanged = false;
    return index;
  }

  /** Leaves out the results whose source `fileOf` cannot give. */
  async write(
    file: string,
    fileOf: (result: Result) => Promise<string | undefined>,
  ): Promise<void> {
    const base = this.chooseBase();
    const inBase = new Set(base?.results);
    const others = [...this.results.values()].filter((result) => !inBase.has(result));
    const files = await Promise.all(others.map(fileOf));
    const held = others.flatMap((result, at) => (files[at] ? { result, from: files[at] } : []));
    const table: Table = {
      commits: this.commits,
      lastRuns: [...this.lastRuns.values()],
      results: held.map(({ result }) => rowOf(result)),
      base: base && { key: base.key, results: base.results.map(rowOf) },
    };
    const text = Buffer.from(JSON.stringify(table));
    const preamble = Buffer.concat([MAGIC, Buffer.alloc(4), digestOf(text)]);
    preamble.writeUInt32BE(text.length, LENGTH_AT);
    await withFile(file, 'wx', (fd) => {
      fs.writeFileSync(fd, Buffer.concat([preamble, text]));
      // A result that is cut short is padded, so that it costs only itself.
      for (const { result, from } of held) {
        const bytes = readSlice({ ...result, file: from });
        fs.writeFileSync(fd, Buffer.concat([bytes], result.length));
      }
    });
  }

  addResult(result: Result): void {
    this.results.set(nameOf(result), result);
    this.hasChanged = true;
  }

  removeResult(name: string): void {
    if (this.results.delete(name)) this.hasChanged = true;
  }

  /** Keeps the later of two runs. A duration that only wavers is no change. */
  addRun(run: LastRun): void {
    const known = this.lastRuns.get(run.call);
    if (known && known.ranAt > run.ranAt) return;
    this.lastRuns.set(run.call, run);
    this.hasChanged ||= !known || known.parts !== run.parts || isFarFrom(known, run);
  }

  addCommit(commit: string): void {
    if (this.commits.includes(commit)) return;
    this.commits = [commit, ...this.commits].slice(0, indexLimits.commits);
    this.hasChanged = true;
  }

  /** Drops what is too old, then what was used longest ago until the rest is within the limits. */
  prune(now: number): void {
    const commits = new Map<string, Set<string>>();
    const room: Record<keyof typeof indexLimits, number> = { ...indexLimits };
    keep(this.results, now, (result) => {
      if (weightOf(result) > room.resultBytes || room.results === 0) return false;
      const [ofCall, commit] = [
        remember(commits, result.call, () => new Set()),
        result.commit ?? nameOf(result),
      ];
      if (!ofCall.has(commit) && ofCall.size >= indexLimits.commitsOfACall) return false;
      ofCall.add(commit);
      room.results--;
      room.resultBytes -= weightOf(result);
      return true;
    });
    keep(this.lastRuns, now, ({ parts = '' }) => {
      const size = RECORD_BYTES + Buffer.byteLength(JSON.stringify(parts));
      if (size > room.pastBytes) return false;
      room.pastBytes -= size;
      return true;
    });
  }

  /** An earlier index that holds seven eighths of the bytes, which then need no new upload. */
  private chooseBase(): { key: string; results: Result[] } | undefined {
    const sizeOf = (results: Iterable<Result>): number => sum(results, ({ length }) => length);
    const least = Math.max(indexLimits.baseBytes, (sizeOf(this.results.values()) * 7) / 8);
    const byKey = groupBy(this.results.values(), ({ source }) => 'key' in source && source.key);
    for (const [key, results] of byKey)
      if (key && sizeOf(results) >= least) return { key, results };
    return undefined;
  }
}

function rowOf(result: Result): Row {
  return { ...result, fingerprint: nameOf(result), variant: undefined, source: undefined };
}

function parseRow(row: Row, key: string): Result {
  const { call, usedAt, start = NaN, length, headLength = 0 } = row;
  const [fingerprint = '', variant] = row.fingerprint.split('.');
  check(isText(call) && isAmount(usedAt));
  check(/^[\w-]+$/.test(key) && /^[0-9a-f]*$/.test(variant ?? ''));
  check([start, length, headLength].every((size) => Number.isSafeInteger(size) && size >= 0));
  check(headLength <= length && length <= indexLimits.headBytes);
  return { ...row, fingerprint, variant, source: { key }, start, headLength };
}

function keep<T extends { usedAt: number }>(
  records: Map<string, T>,
  now: number,
  fits: (record: T) => boolean,
): void {
  const latestFirst = [...records]
    .reverse()
    .sort((left, right) => right[1].usedAt - left[1].usedAt);
  for (const [name, record] of latestFirst) {
    if (now - record.usedAt > indexLimits.ageMs || !fits(record)) records.delete(name);
  }
}

function isFarFrom(left: Past, right: Past): boolean {
  const difference = Math.abs(left.durationMs - right.durationMs);
  return difference > Math.max(2000, Math.min(left.durationMs, right.durationMs) / 2);
}

function check(condition: boolean): void {
  if (!condition) throw new Error('the index is damaged');
}

function digestOf(text: Buffer): Buffer {
  return crypto.createHash('sha256').update(text).digest();
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function isAmount(value: number): boolean {
  return Number.isFinite(value) && value >= 0;
}
