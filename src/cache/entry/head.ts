/**
 * An entry is one file: a head, then a payload (`payload.ts`).
 *
 *     "quake" | format (3 digits) | manifest length (uint32) | SHA-256 | HMAC or zeros | manifest
 *
 * The digest and the signature cover the manifest, which has each file's digest. So a head can be
 * trusted without its payload.
 */

import crypto from 'node:crypto';
import { readUpTo } from '../../support/disk.js';
import { limits } from '../../support/limits.js';
import { BadEntry, parseManifest, type Manifest } from './manifest.js';

/** The version of entries, indexes and state. It is part of every fingerprint. */
export const FORMAT = 1;

const MAGIC = Buffer.from(`quake${String(FORMAT).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, SIGNATURE_AT] = [8, 12, 44];
/** How many bytes stand before the manifest. */
export const PREAMBLE_BYTES = 76;

export function encodeHead(manifest: Manifest, signingKey?: string): Buffer {
  const text = Buffer.from(JSON.stringify(manifest));
  if (text.length > limits.manifestBytes) throw new BadEntry('its manifest is too large');
  const preamble = Buffer.alloc(PREAMBLE_BYTES);
  MAGIC.copy(preamble);
  preamble.writeUInt32BE(text.length, LENGTH_AT);
  checksum(text).copy(preamble, DIGEST_AT);
  if (signingKey) signature(text, signingKey).copy(preamble, SIGNATURE_AT);
  return Buffer.concat([preamble, text]);
}

/** The length of a head, told from its preamble. */
export function headLength(start: Buffer): number {
  if (start.length < PREAMBLE_BYTES || !start.subarray(0, LENGTH_AT).equals(MAGIC)) {
    throw new BadEntry('it is cut short, or not an entry of this format');
  }
  const length = start.readUInt32BE(LENGTH_AT);
  if (length > limits.manifestBytes) throw new BadEntry('its manifest is too large');
  return PREAMBLE_BYTES + length;
}

/** Checks a head, which may be followed by more bytes, and gives its manifest. */
export function decodeHead(bytes: Buffer, signingKey?: string): Manifest {
  const length = headLength(bytes);
  const text = bytes.subarray(PREAMBLE_BYTES, length);
  if (bytes.length < length || !checksum(text).equals(bytes.subarray(DIGEST_AT, SIGNATURE_AT))) {
    throw new BadEntry('its manifest is damaged');
  }
  const signed = bytes.subarray(SIGNATURE_AT, PREAMBLE_BYTES);
  if (signingKey && !crypto.timingSafeEqual(signed, signature(text, signingKey))) {
    throw new BadEntry('it is not signed with QUAKE_SIGNING_KEY');
  }
  return parseManifest(text.toString());
}

/** Reads as much of an open entry's head as there is. */
export function readHead(fd: number): Buffer {
  return readUpTo(fd, 0, headLength(readUpTo(fd, 0, PREAMBLE_BYTES)));
}

function checksum(text: Buffer): Buffer {
  return crypto.createHash('sha256').update(text).digest();
}

function signature(text: Buffer, key: string): Buffer {
  return crypto.createHmac('sha256', key).update(MAGIC).update(text).digest();
}
