import { lastAtOrBefore, type Range } from './source.js';

/** New text, or a part of the original to copy. */
export type Piece = string | Range;

export interface Edit extends Range {
  pieces: Piece[];
  /** What stands for its new text in a recipe, if not that text. */
  inRecipe?: string;
}

export function insert(offset: number, ...pieces: Piece[]): Edit {
  return { start: offset, end: offset, pieces };
}

/** An insertion that no fingerprint shows. A script then keeps its results when these change. */
export function insertUnseen(offset: number, text: string): Edit {
  return { start: offset, end: offset, pieces: [text], inRecipe: '' };
}

export function replace({ start, end }: Range, ...pieces: Piece[]): Edit {
  return { start, end, pieces };
}

interface Segment {
  /** Where it starts in the edited text. */
  offset: number;
  origin: Range;
  isCopy: boolean;
  inRecipe?: string;
}

/** A text with edits applied, which can tell where each of its characters came from. */
export class EditedText {
  readonly text: string;
  private readonly segments: Segment[] = [];
  private lastFound = 0;

  /** An edit that starts inside what another replaces is dropped. */
  constructor(original: string, edits: Edit[]) {
    let text = '';
    const add = (piece: Piece, edit?: Edit): void => {
      const isCopy = typeof piece !== 'string';
      const added = isCopy ? original.slice(piece.start, piece.end) : piece;
      const origin = isCopy ? piece : edit;
      const inRecipe = isCopy ? undefined : edit?.inRecipe;
      if (added !== '' && origin)
        this.segments.push({ offset: text.length, origin, isCopy, inRecipe });
      text += added;
    };
    let copied = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < copied) continue;
      add({ start: copied, end: edit.start });
      for (const piece of edit.pieces) add(piece, edit);
      copied = edit.end;
    }
    add({ start: copied, end: original.length });
    this.text = text;
  }

  /** The part of the original that a range came from. New text stands for what it replaced. */
  origin({ start, end }: Range): Range {
    const from = this.characterOrigin(start);
    const to = end > start ? this.characterOrigin(end - 1).end : from.start;
    return { start: from.start, end: Math.max(from.start, to) };
  }

  /** A block of this text as a recipe has it. Nothing if the block is not from here. */
  forRecipe(block: string): string | undefined {
    // Blocks are mostly asked for in the order of the text.
    const next = this.text.indexOf(block, this.lastFound);
    const start = next < 0 ? this.text.indexOf(block) : next;
    if (start < 0) return undefined;
    this.lastFound = start;
    const end = start + block.length;
    let result = '';
    let index = lastAtOrBefore(this.segments, start, ({ offset }) => offset);
    for (let segment; (segment = this.segments[index]) && segment.offset < end; index++) {
      const segmentEnd = Math.min(this.segments[index + 1]?.offset ?? end, end);
      result += segment.inRecipe ?? this.text.slice(Math.max(segment.offset, start), segmentEnd);
    }
    return result;
  }

  private characterOrigin(offset: number): Range {
    const segment = this.segments[lastAtOrBefore(this.segments, offset, (each) => each.offset)];
    if (!segment) return { start: 0, end: 0 };
    if (!segment.isCopy) return segment.origin;
    const start = Math.min(segment.origin.start + offset - segment.offset, segment.origin.end);
    return { start, end: start + 1 };
  }
}
