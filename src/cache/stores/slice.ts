import fs from 'node:fs';
import { attempt } from '../../support/fault.js';
import { headLength, PREAMBLE_BYTES } from '../entry/head.js';

/** A stretch of a file. */
export interface Slice {
  file: string;
  start: number;
  length: number;
}

/** Reads as much of the slice as the file has. */
export function readSlice({ file, start, length }: Slice): Buffer {
  const fd = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(fd, bytes, 0, length, start));
  } finally {
    fs.closeSync(fd);
  }
}

/** The head of an entry. Of a damaged one it gives the first bytes, for the caller to refuse. */
export function headOf(file: string, start = 0, most = Infinity): Buffer {
  const read = (length: number): Buffer =>
    readSlice({ file, start, length: Math.min(length, most) });
  const preamble = read(PREAMBLE_BYTES);
  const length = attempt(() => headLength(preamble));
  return length === undefined ? preamble : read(length);
}
