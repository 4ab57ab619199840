/**
 * The latest results of one fingerprint as one artifact, newest first, for a server that can
 * neither list nor match a prefix. Each is
 *
 *     variant (32 bytes) | is whole (1 byte) | length (uint32) | the entry, or only its head
 */

export interface Listed {
  variant: string;
  /** If not, the bytes are the head, and the entry is an artifact of its own. */
  isWhole: boolean;
  bytes: Buffer;
}

export const listLimits = {
  variants: 8,
  /** The most that an entry's files may take for a list to hold it whole. */
  payloadBytes: 2 ** 18,
  /** Older results are dropped to stay within this. */
  bytes: 16 * 2 ** 20,
} as const;

const [WHOLE_AT, LENGTH_AT, BYTES_AT] = [32, 33, 37];

export function encodeList(list: Listed[]): Buffer {
  let room: number = listLimits.bytes;
  const kept = list
    .slice(0, listLimits.variants)
    .filter(({ bytes }, place) => (room -= bytes.length) >= 0 || place === 0);
  return Buffer.concat(
    kept.flatMap(({ variant, isWhole, bytes }) => {
      const header = Buffer.alloc(BYTES_AT);
      header.write(variant, 'hex');
      header.writeUInt8(Number(isWhole), WHOLE_AT);
      header.writeUInt32BE(bytes.length, LENGTH_AT);
      return [header, bytes];
    }),
  );
}

/** Damage shows when the caller verifies a result. */
export function decodeList(bytes: Buffer): Listed[] {
  const list: Listed[] = [];
  for (let rest = bytes; rest.length > BYTES_AT && list.length < listLimits.variants;) {
    const end = BYTES_AT + rest.readUInt32BE(LENGTH_AT);
    const variant = rest.toString('hex', 0, WHOLE_AT);
    list.push({ variant, isWhole: rest[WHOLE_AT] === 1, bytes: rest.subarray(BYTES_AT, end) });
    rest = rest.subarray(end);
  }
  return list;
}
