/**
 * An entry's payload: the bytes of its files, in the manifest's order.
 *
 * It is read and written in blocks, which follow from the manifest. Where that names a compression,
 * each block is stored as a length (uint32) and that many bytes, which are compressed unless the
 * length is the block's own.
 */

import fs from 'node:fs';
import type { FileArtifact } from '../../files/artifact.js';
import {
  BLOCK_BYTES,
  blockOffsets,
  BLOCKS_AT_ONCE,
  readStart,
  withBlock,
} from '../../files/digest.js';
import { locate } from '../../files/paths.js';
import { inLanes } from '../../support/async.js';
import { once } from '../../support/collections.js';
import { readInto, readIntoSync, withFile, writeFrom } from '../../support/disk.js';
import { encodeHead } from './head.js';
import { BadEntry, payloadBytes, type Compression, type Manifest } from './manifest.js';

const LENGTH_BYTES = 4;
/** Less than this is not worth a trip to the thread pool. */
const LEAST_BYTES = 2 ** 20;
/** Brotli unpacks slowly, which goes unnoticed only beside the making of many files. */
const BROTLI_BYTES_PER_FILE = 32 * 2 ** 10;

const codec = once(() => import('./compression.js'));

/** An entry whose head has been checked. */
export interface OpenEntry {
  fd: number;
  payloadAt: number;
  manifest: Manifest;
}

export type Block =
  | { kind: 'whole files'; size: number; files: FileArtifact[] }
  | { kind: 'part'; size: number; file: FileArtifact; offset: number };

/** A compression that does not slow the restore, if this Node has one. */
export function chooseCompression(manifest: Manifest): Compression | undefined {
  const bytes = payloadBytes(manifest);
  if (bytes < LEAST_BYTES) return undefined;
  if (process.versions.zstd) return 'zstd';
  return bytes / manifest.artifacts.length <= BROTLI_BYTES_PER_FILE ? 'brotli' : undefined;
}

/** Writes a run's entry to a new file, and gives its size. */
export function writeEntry(
  file: string,
  manifest: Manifest,
  root: string,
  signingKey?: string,
): Promise<number> {
  const { compression } = manifest;
  const head = encodeHead(manifest, signingKey);
  return withFile(file, 'wx', async (entry) => {
    fs.writeFileSync(entry, head);
    let end = head.length;
    const append = async (bytes: Buffer, blockBefore: Promise<void>): Promise<void> => {
      const stored = compression ? await (await codec()).compress(bytes, compression) : bytes;
      await blockBefore;
      if (compression) {
        const length = Buffer.alloc(LENGTH_BYTES);
        length.writeUInt32BE(stored.length);
        await writeFrom(length, entry, end);
        end += LENGTH_BYTES;
      }
      await writeFrom(stored, entry, end);
      end += stored.length;
    };
    let latest = Promise.resolve();
    await inLanes(blocksOf(manifest), BLOCKS_AT_ONCE, (block) => {
      const blockBefore = latest;
      latest = withBlock(block.size, async (bytes) => {
        await gather(block, bytes, root);
        await append(bytes, blockBefore);
      });
      return latest;
    });
    return end;
  });
}

/** Hands over the blocks that hold wanted files, several at a time. Their bytes are unverified. */
export async function readBlocks(
  entry: OpenEntry,
  isWanted: (file: FileArtifact) => boolean,
  take: (block: Block, bytes: Buffer) => Promise<void> | void,
): Promise<void> {
  const { compression } = entry.manifest;
  const wanted = locateBlocks(entry).filter(({ block }) =>
    block.kind === 'part' ? isWanted(block.file) : block.files.some(isWanted),
  );
  // One more, as a restore's second thread holds two while this one works on.
  await inLanes(wanted, BLOCKS_AT_ONCE + 1, ({ block, start, length }) =>
    withBlock(length, async (stored) => {
      await readInto(stored, entry.fd, start);
      const isPacked = compression && length < block.size;
      await take(
        block,
        isPacked ? await (await codec()).decompress(stored, compression, block.size) : stored,
      );
    }),
  );
}

/** Small files share a block for as long as they fit, and a large one has blocks of its own. */
function blocksOf({ artifacts }: Manifest): Block[] {
  const blocks: Block[] = [];
  for (const file of artifacts) {
    if (file.type !== 'file') continue;
    const last = blocks.at(-1);
    if (file.size > BLOCK_BYTES) {
      for (const offset of blockOffsets(file.size))
        blocks.push({
          kind: 'part',
          size: Math.min(BLOCK_BYTES, file.size - offset),
          file,
          offset,
        });
    } else if (last?.kind === 'whole files' && last.size + file.size <= BLOCK_BYTES) {
      last.files.push(file);
      last.size += file.size;
    } else {
      blocks.push({ kind: 'whole files', size: file.size, files: [file] });
    }
  }
  return blocks;
}

function locateBlocks({
  fd,
  payloadAt,
  manifest,
}: OpenEntry): { block: Block; start: number; length: number }[] {
  const { size } = fs.fstatSync(fd);
  const check = (isSound: boolean): void => {
    if (!isSound) throw new BadEntry('it is not as long as its manifest says');
  };
  let end = payloadAt;
  const located = blocksOf(manifest).map((block) => {
    let length = block.size;
    if (manifest.compression) {
      const field = Buffer.alloc(LENGTH_BYTES);
      check(end + LENGTH_BYTES <= size);
      readIntoSync(field, fd, end);
      length = field.readUInt32BE();
      check(length <= block.size);
      end += LENGTH_BYTES;
    }
    end += length;
    return { block, start: end - length, length };
  });
  check(end === size);
  return located;
}

/** Reads a block's bytes from the project. */
async function gather(block: Block, bytes: Buffer, root: string): Promise<void> {
  if (block.kind === 'part')
    return withFile(locate(root, block.file.path), 'r', (fd) => readInto(bytes, fd, block.offset));
  let at = 0;
  for (const { path, size } of block.files)
    readStart(locate(root, path), bytes.subarray(at, (at += size)));
}
