import { reading, readUpTo } from '../../support/disk.js';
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
  return reading(file, (fd) => readUpTo(fd, start, length));
}

/** The head of an entry. Of a damaged one it gives the first bytes, for the caller to refuse. */
export function headOf(file: string, start = 0, most = Infinity): Buffer {
  return reading(file, (fd) => {
    const read = (length: number): Buffer => readUpTo(fd, start, Math.min(length, most));
    const preamble = read(PREAMBLE_BYTES);
    const length = attempt(() => headLength(preamble));
    return length === undefined ? preamble : read(length);
  });
}
