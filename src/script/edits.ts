import { lastAtOrBefore, type Range } from './source.js';

/** New text, or a part of the original to copy. */
export type Piece = string | Range;

export interface Edit extends Range {
  pieces: Piece[];
}

export function insert(offset: number, ...pieces: Piece[]): Edit {
  return { start: offset, end: offset, pieces };
}

export function replace({ start, end }: Range, ...pieces: Piece[]): Edit {
  return { start, end, pieces };
}

interface Segment {
  /** Where it starts in the edited text. */
  offset: number;
  origin: Range;
  isCopy: boolean;
}

/** A text with edits applied, which can tell where each of its characters came from. */
export class EditedText {
  readonly text: string;
  private readonly segments: Segment[] = [];

  /** An edit that starts inside what another replaces is dropped. */
  constructor(original: string, edits: Edit[]) {
    let text = '';
    const add = (piece: Piece, edit?: Range): void => {
      const isCopy = typeof piece !== 'string';
      const added = isCopy ? original.slice(piece.start, piece.end) : piece;
      const origin = isCopy ? piece : edit;
      if (added !== '' && origin) this.segments.push({ offset: text.length, origin, isCopy });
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

  private characterOrigin(offset: number): Range {
    const segment = this.segments[lastAtOrBefore(this.segments, offset, (each) => each.offset)];
    if (!segment) return { start: 0, end: 0 };
    if (!segment.isCopy) return segment.origin;
    const start = Math.min(segment.origin.start + offset - segment.offset, segment.origin.end);
    return { start, end: start + 1 };
  }
}
