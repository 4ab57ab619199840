/**
 * An index is one file. The bytes of its results follow in the table's order, and are checked by
 * whoever uses them, like any entry.
 *
 *     "index" | format (3 digits) | table length (uint32) | SHA-256 of the table | table (JSON)
 */

import crypto from 'node:crypto';
import fs from 'node:fs';
import { withFile } from '../../../support/disk.js';
import { FORMAT } from '../../entry/head.js';
import { indexLimits, JobIndex, type LastRun, type Result } from './job-index.js';
import { readSlice } from './slice.js';

interface Table {
  commits: string[];
  lastRuns: LastRun[];
  results: Omit<Result, 'file' | 'start'>[];
}

const MAGIC = Buffer.from(`index${String(FORMAT).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, TABLE_AT] = [8, 12, 44];
const MOST_TABLE_BYTES = 3 * indexLimits.pastBytes;

export async function writeIndex(index: JobIndex, file: string): Promise<void> {
  const results = [...index.results.values()];
  const table: Table = {
    commits: index.commits,
    lastRuns: [...index.lastRuns.values()],
    results: results.map((result) => ({ ...result, file: undefined, start: undefined })),
  };
  const text = Buffer.from(JSON.stringify(table));
  const preamble = Buffer.concat([MAGIC, Buffer.alloc(4), digestOf(text)]);
  preamble.writeUInt32BE(text.length, LENGTH_AT);
  await withFile(file, 'wx', async (fd) => {
    fs.writeFileSync(fd, Buffer.concat([preamble, text]));
    for (const result of results) fs.writeFileSync(fd, await readSlice(result));
  });
}

/** Rejects if the file is damaged, or is of another format. */
export async function readIndex(file: string): Promise<JobIndex> {
  const preamble = await readSlice({ file, start: 0, length: TABLE_AT });
  const length = preamble.readUInt32BE(LENGTH_AT);
  check(preamble.subarray(0, LENGTH_AT).equals(MAGIC) && length <= MOST_TABLE_BYTES);
  const text = await readSlice({ file, start: TABLE_AT, length });
  check(digestOf(text).equals(preamble.subarray(DIGEST_AT)));
  const { commits, lastRuns, results } = JSON.parse(text.toString()) as Table;
  const index = new JobIndex();
  index.commits = commits.filter(isText).slice(0, indexLimits.commits);
  for (const { call, parts, standsAlone, durationMs, ranAt, usedAt } of lastRuns) {
    check([call, parts ?? ''].every(isText) && [durationMs, ranAt, usedAt].every(isAmount));
    const run = { call, parts: parts ?? undefined, standsAlone, durationMs, ranAt, usedAt };
    index.lastRuns.set(call, run);
  }
  let start = TABLE_AT + length;
  for (const { call, fingerprint, isWhole, usedAt, length } of results) {
    check([call, fingerprint].every(isText) && isAmount(usedAt));
    check(Number.isInteger(length) && length >= 0 && length <= indexLimits.headBytes);
    index.results.set(fingerprint, { call, fingerprint, isWhole, usedAt, file, start, length });
    start += length;
  }
  check(start === fs.statSync(file).size);
  return index;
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
