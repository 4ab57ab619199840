import fs from 'node:fs';
import { withFile } from '../../../support/disk.js';
import { readHead } from '../../entry/head.js';

/** A stretch of a file. Indexes stay on disk, however many a job reads. */
export interface Slice {
  file: string;
  start: number;
  length: number;
}

export function readSlice({ file, start, length }: Slice): Promise<Buffer> {
  return withFile(file, 'r', (fd) => {
    const bytes = Buffer.allocUnsafe(length);
    if (fs.readSync(fd, bytes, 0, length, start) < length) throw new Error('a file is cut short');
    return bytes;
  });
}

/** The head of an entry file, unless it is damaged. */
export function headOf(file: string): Promise<Buffer | undefined> {
  return withFile(file, 'r', readHead).catch(() => undefined);
}
