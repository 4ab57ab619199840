/** Looks for a folder's path in a file, text or binary, whose blocks come in any order. */
export class PathSearch {
  isFound = false;
  /** The bytes on either side of each border between blocks, by the border's offset. */
  private readonly borders = new Map<number, { before?: Buffer; after?: Buffer }>();

  /** @param spellings what `spellingsOf` gave */
  constructor(
    private readonly spellings: Buffer[],
    private readonly size: number,
  ) {}

  readonly inspect = (block: Buffer, offset: number): void => {
    const end = offset + block.length;
    this.isFound ||= this.holdsPath(block, end === this.size);
    const reach = Math.max(0, ...this.spellings.map(({ length }) => length + 1));
    if (offset > 0) this.join(offset, { after: Buffer.from(block.subarray(0, reach)) });
    if (end < this.size) this.join(end, { before: Buffer.from(block.subarray(-reach)) });
  };

  private join(offset: number, side: { before?: Buffer; after?: Buffer }): void {
    const { before, after } = { ...this.borders.get(offset), ...side };
    if (!before || !after) return void this.borders.set(offset, side);
    this.borders.delete(offset);
    const across = Buffer.concat([before, after]);
    this.isFound ||= this.spellings.some((spelling) => across.includes(spelling));
  }

  /** In text `/src/apple` is another path than `/src/app`. In a binary, strings may run together. */
  private holdsPath(block: Buffer, isLast: boolean): boolean {
    return this.spellings.some((spelling) => {
      let at = block.indexOf(spelling);
      if (at >= 0 && block.includes(0)) return true;
      for (; at >= 0; at = block.indexOf(spelling, at + 1)) {
        const next = block[at + spelling.length];
        if (next === undefined ? isLast : !/[\w-]/.test(String.fromCharCode(next))) return true;
      }
      return false;
    });
  }
}

/** The ways in which tools write a path: plain, in JSON, in a URL, and in UTF-16. */
export function spellingsOf(folder: string): Buffer[] {
  const slashed = folder.replaceAll('\\', '/');
  const escaped = [JSON.stringify(folder).slice(1, -1), slashed.replaceAll('/', '\\/')];
  const texts = new Set([folder, slashed, ...escaped, encodeURI(slashed)]);
  return [...[...texts].map((text) => Buffer.from(text)), Buffer.from(folder, 'utf16le')];
}
