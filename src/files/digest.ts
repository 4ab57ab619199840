import crypto from 'node:crypto';
import { inLanes } from '../support/async.js';
import { once } from '../support/collections.js';
import { reading, readInto, readIntoSync, withFile } from '../support/disk.js';

/** A larger file is hashed block by block on the thread pool, and its digest is that of theirs. */
export const BLOCK_BYTES = 4 * 2 ** 20;
export const BLOCKS_AT_ONCE = 3;

/** Sees each block of a file and its offset, in no fixed order. The bytes do not last. */
export type Inspect = (block: Buffer, offset: number) => void;

const spareBlocks: Buffer<ArrayBuffer>[] = [];
const onlyBlock = once(() => Buffer.allocUnsafeSlow(BLOCK_BYTES));

export function digestOf(data: string | Uint8Array): string {
  return crypto.hash('sha256', data);
}

/**
 * The digest of a file's first bytes. Throws if they end early. A small file is read synchronously,
 * which is several times quicker.
 */
export function digestFile(
  file: string,
  size: number,
  inspect?: Inspect,
): string | Promise<string> {
  if (size > BLOCK_BYTES) return withFile(file, 'r', (fd) => digestLarge(fd, size, inspect));
  const block = onlyBlock().subarray(0, size);
  readStart(file, block);
  inspect?.(block, 0);
  return digestOf(block);
}

/** Fills a buffer from the start of a file. */
export function readStart(file: string, bytes: Buffer): void {
  reading(file, (fd) => readIntoSync(bytes, fd, 0));
}

export function blockOffsets(size: number): number[] {
  return Array.from({ length: Math.ceil(size / BLOCK_BYTES) }, (_, index) => index * BLOCK_BYTES);
}

/** The letter keeps a large file apart from a small one that holds its blocks' digests. */
export function digestOfBlocks(digests: Uint8Array[]): string {
  return `x${digestOf(Buffer.concat(digests))}`;
}

/** Lends a buffer of up to a block. Fresh ones would each have to be paged in. */
export async function withBlock<T>(
  size: number,
  use: (block: Buffer<ArrayBuffer>) => Promise<T>,
): Promise<T> {
  const buffer = spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK_BYTES);
  try {
    return await use(buffer.subarray(0, size));
  } finally {
    spareBlocks.push(buffer);
  }
}

async function digestLarge(fd: number, size: number, inspect?: Inspect): Promise<string> {
  const digests: Uint8Array[] = [];
  await inLanes(blockOffsets(size), BLOCKS_AT_ONCE, (offset) =>
    withBlock(Math.min(BLOCK_BYTES, size - offset), async (block) => {
      await readInto(block, fd, offset);
      inspect?.(block, offset);
      digests[offset / BLOCK_BYTES] = new Uint8Array(await crypto.subtle.digest('SHA-256', block));
    }),
  );
  return digestOfBlocks(digests);
}
