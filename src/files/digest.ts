import crypto from 'node:crypto';
import fs from 'node:fs';
import { promisify } from 'node:util';

/** A larger file is hashed block by block on the thread pool, and its digest is that of theirs. */
export const BLOCK_BYTES = 4 * 2 ** 20;
const BLOCKS_AT_ONCE = 3;

const read = promisify(fs.read);
const write = promisify(fs.write);
const spareBlocks: Buffer[] = [];

export function digestOf(data: string | Uint8Array): string {
  return crypto.hash('sha256', data);
}

/** A place in an open file. */
export interface Position {
  fd: number;
  offset: number;
}

/** The digest of some bytes of a file, which can be copied on the way. Throws if they end early. */
export async function digestRange(from: Position, size: number, copy?: Position): Promise<string> {
  const digests: Uint8Array[] = [];
  let digest: string | undefined;
  await transfer(from, size, copy, async (block, index) => {
    if (size <= BLOCK_BYTES) digest = digestOf(block);
    else digests[index] = new Uint8Array(await crypto.subtle.digest('SHA-256', block));
  });
  // The letter keeps a large file apart from a small one that holds its blocks' digests.
  return digest ?? `x${digestOf(Buffer.concat(digests))}`;
}

export function copyRange(from: Position, size: number, to: Position): Promise<void> {
  return transfer(from, size, to, () => {});
}

/** One block is moved synchronously, which is several times quicker for small files. */
async function transfer(
  from: Position,
  size: number,
  to: Position | undefined,
  inspect: (block: Buffer<ArrayBuffer>, index: number) => Promise<void> | void,
): Promise<void> {
  const blocks = Math.max(1, Math.ceil(size / BLOCK_BYTES));
  let next = 0;
  const lane = async (): Promise<void> => {
    const buffer = spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK_BYTES);
    try {
      for (let index; (index = next++) < blocks;) {
        const start = index * BLOCK_BYTES;
        const block = buffer.subarray(0, Math.min(BLOCK_BYTES, size - start));
        await fill(block, from.fd, from.offset + start, blocks === 1);
        await inspect(block as Buffer<ArrayBuffer>, index);
        if (to) await drain(block, to.fd, to.offset + start, blocks === 1);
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

async function fill(block: Buffer, fd: number, offset: number, sync: boolean): Promise<void> {
  for (let done = 0; done < block.length;) {
    const args = [fd, block, done, block.length - done, offset + done] as const;
    const length = sync ? fs.readSync(...args) : (await read(...args)).bytesRead;
    if (length === 0) throw new Error('the file is shorter than expected');
    done += length;
  }
}

async function drain(block: Buffer, fd: number, offset: number, sync: boolean): Promise<void> {
  for (let done = 0; done < block.length;) {
    const args = [fd, block, done, block.length - done, offset + done] as const;
    done += sync ? fs.writeSync(...args) : (await write(...args)).bytesWritten;
  }
}
