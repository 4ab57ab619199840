import crypto from 'node:crypto';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { once } from '../support/collections.js';

/** A larger file is hashed block by block on the thread pool, and its digest is that of theirs. */
export const BLOCK_BYTES = 4 * 2 ** 20;
const BLOCKS_AT_ONCE = 3;

const read = promisify(fs.read);
const write = promisify(fs.write);
const spareBlocks: Buffer[] = [];
const onlyBlock = once(() => Buffer.allocUnsafeSlow(BLOCK_BYTES));

export function digestOf(data: string | Uint8Array): string {
  return crypto.hash('sha256', data);
}

/** A place in an open file. */
export interface Position {
  fd: number;
  offset: number;
}

/**
 * The digest of some bytes of a file. Throws if they end early.
 * @param copy where to copy them on the way
 * @param inspect sees each block and its offset, in no fixed order
 */
export async function digestRange(
  from: Position,
  size: number,
  { copy, inspect }: { copy?: Position; inspect?: (block: Buffer, offset: number) => void } = {},
): Promise<string> {
  if (size <= BLOCK_BYTES) {
    const block = transferBlock(from, size, copy);
    inspect?.(block, 0);
    return digestOf(block);
  }
  const digests: Uint8Array[] = [];
  await transferBlocks(from, size, copy, async (block, index) => {
    inspect?.(block, index * BLOCK_BYTES);
    digests[index] = new Uint8Array(await crypto.subtle.digest('SHA-256', block));
  });
  // The letter keeps a large file apart from a small one that holds its blocks' digests.
  return `x${digestOf(Buffer.concat(digests))}`;
}

export async function copyRange(from: Position, size: number, to: Position): Promise<void> {
  if (size <= BLOCK_BYTES) transferBlock(from, size, to);
  else await transferBlocks(from, size, to, () => {});
}

/** Synchronous, which is several times quicker for small files. The bytes last until the next call. */
function transferBlock(from: Position, size: number, to: Position | undefined): Buffer {
  const block = onlyBlock().subarray(0, size);
  for (let done = 0; done < size;) {
    done += nonZero(fs.readSync(from.fd, block, done, size - done, from.offset + done));
  }
  for (let done = 0; to && done < size;) {
    done += fs.writeSync(to.fd, block, done, size - done, to.offset + done);
  }
  return block;
}

async function transferBlocks(
  from: Position,
  size: number,
  to: Position | undefined,
  inspect: (block: Buffer<ArrayBuffer>, index: number) => Promise<void> | void,
): Promise<void> {
  const blocks = Math.ceil(size / BLOCK_BYTES);
  let next = 0;
  const lane = async (): Promise<void> => {
    const buffer = spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK_BYTES);
    try {
      for (let index; (index = next++) < blocks;) {
        const start = index * BLOCK_BYTES;
        const block = buffer.subarray(0, Math.min(BLOCK_BYTES, size - start));
        await fill(block, from.fd, from.offset + start);
        await inspect(block as Buffer<ArrayBuffer>, index);
        if (to) await drain(block, to.fd, to.offset + start);
      }
    } catch (error) {
      next = blocks;
      throw error;
    } finally {
      spareBlocks.push(buffer);
    }
  };
  // Every lane must have stopped before the caller closes the files.
  const lanes = Array.from({ length: Math.min(blocks, BLOCKS_AT_ONCE) }, lane);
  for (const ended of await Promise.allSettled(lanes)) {
    if (ended.status === 'rejected') throw ended.reason;
  }
}

async function fill(block: Buffer, fd: number, offset: number): Promise<void> {
  for (let done = 0; done < block.length;) {
    done += nonZero((await read(fd, block, done, block.length - done, offset + done)).bytesRead);
  }
}

async function drain(block: Buffer, fd: number, offset: number): Promise<void> {
  for (let done = 0; done < block.length;) {
    done += (await write(fd, block, done, block.length - done, offset + done)).bytesWritten;
  }
}

function nonZero(bytesRead: number): number {
  if (bytesRead === 0) throw new Error('the file is shorter than expected');
  return bytesRead;
}
