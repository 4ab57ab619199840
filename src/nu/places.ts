import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Place } from '../diagnostics/diagnostic.js';
import type { EditedText } from '../script/edits.js';
import type { Program } from '../script/program.js';
import { lastAtOrBefore, Source, type Range } from '../script/source.js';
import { unquote } from '../script/strings.js';
import { once, remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import type { LoadedFile, Span } from './protocol.js';

/** One of the user's files, as Nushell read it. */
interface Reading {
  source: Source;
  edited?: EditedText;
  bytes: () => Buffer;
}

/** Turns Nushell's positions, which are in rewritten files, into places in the user's own. */
export class Places {
  private readonly readings = new Map<string, Reading | undefined>();
  private loaded: LoadedFile[] = [];

  /** @param ownFolders where the prelude and the entry script are, which the user must never see */
  constructor(
    private readonly program: Program,
    private readonly ownFolders: string[],
  ) {
    for (const { outline, copy } of program.files) {
      const { source } = outline;
      this.readings.set(copy?.path ?? source.file, readingOf(source, copy?.edited));
    }
  }

  learn(loaded: LoadedFile[]): void {
    this.loaded = loaded;
  }

  /** The files that Nushell loaded by paths that we could not work out. */
  unread(): Source[] {
    const known = new Set(this.program.files.map((file) => file.outline.source));
    const sources = this.loaded.flatMap(({ filename }) => this.reading(filename)?.source ?? []);
    return [...new Set(sources)].filter((source) => !known.has(source));
  }

  ofSpan(span: Span): Place | undefined {
    const found = this.find(span);
    return found && placeIn(found.reading, found.start, found.end);
  }

  /** The text that Nushell read at a span. */
  textAt(span: Span): string | undefined {
    const found = this.find(span);
    return found?.reading.bytes().toString('utf8', found.start, found.end);
  }

  /** The program that Nushell means when it says that the command at a span has failed. */
  programAt(span: Span): { name?: string; place?: Place } {
    const found = this.find(span);
    const text = this.textAt(span);
    if (!found || text === undefined) return {};
    const { reading } = found;
    const { start } = originIn(reading, found.start, found.end);
    if (text.startsWith('quake ')) return { place: reading.source.place(start) };
    const { program } =
      this.program.carriers.find(
        (each) => each.source === reading.source && each.start <= start && start <= each.end + 1,
      ) ?? {};
    const written = (program?.source.slice(program) ?? text).replace(/^\^/, '');
    // Where the span is the program's own, Nushell leaves out its `^`.
    const from = program && program.start + Number(program.source.text[program.start] === '^');
    const place =
      program && from !== undefined ? program.source.place(from, program.end) : this.ofSpan(span);
    return { name: unquote(written) ?? written, place };
  }

  /** The place of a position as Nushell prints it, where the column counts bytes. */
  ofPrinted(filename: string, line: number, column: number, width: number): Place | undefined {
    const reading = this.reading(filename);
    if (!reading) return undefined;
    let start = 0;
    for (let passed = 1; passed < line; passed++) start = reading.bytes().indexOf('\n', start) + 1;
    return placeIn(reading, start + column - 1, start + column - 1 + width);
  }

  /** Puts the original's path for that of each rewritten copy. */
  withOriginalPaths(text: string): string {
    return this.program.files.reduce(
      (result, { copy, outline }) =>
        copy ? result.replaceAll(copy.path, () => outline.source.file) : result,
      text,
    );
  }

  private find(span: Span): { reading: Reading; start: number; end: number } | undefined {
    const file = this.loaded[lastAtOrBefore(this.loaded, span.start, ({ start }) => start)];
    const reading = file && span.start <= file.end ? this.reading(file.filename) : undefined;
    return (
      file && reading && { reading, start: span.start - file.start, end: span.end - file.start }
    );
  }

  private reading(filename: string): Reading | undefined {
    return remember(this.readings, filename, () => {
      const isOurs = this.ownFolders.some((folder) => filename.startsWith(folder + path.sep));
      if (isOurs || !path.isAbsolute(filename)) return undefined;
      return attempt(() => readingOf(new Source(filename, readFileSync(filename, 'utf8'))));
    });
  }
}

function readingOf(source: Source, edited?: EditedText): Reading {
  return { source, edited, bytes: once(() => Buffer.from((edited ?? source).text)) };
}

function placeIn(reading: Reading, startByte: number, endByte: number): Place {
  const { start, end } = originIn(reading, startByte, endByte);
  return reading.source.place(start, end);
}

function originIn({ source, edited, bytes }: Reading, startByte: number, endByte: number): Range {
  const isAscii = bytes().length === (edited ?? source).text.length;
  const offset = (byte: number): number =>
    isAscii ? byte : bytes().toString('utf8', 0, byte).length;
  const range = { start: offset(startByte), end: offset(endByte) };
  return edited?.origin(range) ?? range;
}
