/** One block of a payload, on the thread pool. Most runs never load this file, or `zlib`. */

import zlib from 'node:zlib';
import { BadEntry, type Compression } from './manifest.js';

const ZSTD_LEVEL_PARAMETER = 100;

type Convert = typeof zlib.brotliCompress;
/** Node has these from 22.15. */
const methods = zlib as typeof zlib & Record<'zstdCompress' | 'zstdDecompress', Convert>;

/** Gives the block itself where compressing gains less than a tenth. */
export async function compress(block: Buffer, method: Compression): Promise<Buffer> {
  const level = method === 'zstd' ? ZSTD_LEVEL_PARAMETER : zlib.constants.BROTLI_PARAM_QUALITY;
  const packed = await convert(methods[`${method}Compress`], block, {
    params: { [level]: 1 },
    chunkSize: roomFor(block.length),
  });
  return packed.length < 0.9 * block.length ? packed : block;
}

export async function decompress(
  bytes: Buffer,
  method: Compression,
  size: number,
): Promise<Buffer> {
  const options = { chunkSize: roomFor(size), maxOutputLength: size };
  const block = await convert(methods[`${method}Decompress`], bytes, options).catch(
    () => undefined,
  );
  if (block?.length !== size) throw new BadEntry('its compressed files are damaged');
  return block;
}

/** With room to spare, a block takes one trip to the thread pool and is not copied. */
function roomFor(size: number): number {
  return size + 2 ** 15;
}

function convert(action: Convert, bytes: Buffer, options: zlib.BrotliOptions): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    action(bytes, options, (error, result) => (error ? reject(error) : resolve(result))),
  );
}
