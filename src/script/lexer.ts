import { limits } from '../support/limits.js';
import type { Range, Source } from './source.js';

/** What Nushell calls an item: text up to a space, pipe or semicolon outside quotes and brackets. */
export interface Word extends Range {
  kind: 'word';
  /** The bracketed parts, the `(…)` of interpolated strings among them. */
  groups: Group[];
}

export interface Group extends Range {
  opener: string;
  tokens: Token[];
}

export type Token = Word | (Range & { kind: 'pipe' | 'newline' | 'semicolon' | 'comment' });

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const SEPARATORS = { '|': 'pipe', '\n': 'newline', ';': 'semicolon' } as const;
const RAW_STRING = /r(#+)'/y;

/** Splits Nushell text into a tree of words. Throws where a quote or bracket does not close. */
export function lex(source: Source): Token[] {
  return new Lexer(source).tokens(undefined);
}

/** The offset just after the plain or raw string that starts here: -1 if it never closes. */
export function stringEnd(text: string, start: number): number | undefined {
  const quote = text[start];
  if (quote === '"') {
    for (let at = start + 1; at < text.length; at++) {
      if (text[at] === '\\') at++;
      else if (text[at] === '"') return at + 1;
    }
    return -1;
  }
  RAW_STRING.lastIndex = start;
  const hashes = quote === 'r' ? RAW_STRING.exec(text)?.[1] : undefined;
  if (hashes === undefined && quote !== "'" && quote !== '`') return undefined;
  const closer = hashes === undefined ? (quote ?? '') : `'${hashes}`;
  const closerAt = text.indexOf(closer, start + (hashes === undefined ? 1 : hashes.length + 2));
  return closerAt < 0 ? -1 : closerAt + closer.length;
}

class Lexer {
  private readonly text: string;
  private at = 0;
  private depth = 0;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** Reads up to the closer of the given bracket, or to the end of the text. */
  tokens(opener: string | undefined): Token[] {
    const tokens: Token[] = [];
    const closer = opener && CLOSERS[opener];
    for (let char; (char = this.text[this.at]) !== undefined && char !== closer;) {
      const start = this.at;
      if (isSpace(char, opener)) {
        this.at++;
      } else if (char === '|' || char === '\n' || char === ';') {
        tokens.push({ kind: SEPARATORS[char], start, end: ++this.at });
      } else if (char === '#') {
        const lineEnd = this.text.indexOf('\n', start);
        this.at = lineEnd < 0 ? this.text.length : lineEnd;
        tokens.push({ kind: 'comment', start, end: this.at });
      } else {
        tokens.push(this.word(opener));
      }
    }
    return tokens;
  }

  private word(opener: string | undefined): Word {
    const start = this.at;
    const groups: Group[] = [];
    const closer = opener && CLOSERS[opener];
    for (let char; (char = this.text[this.at]) !== undefined;) {
      if (char === closer || char in SEPARATORS || isSpace(char, opener)) break;
      const next = this.text[this.at + 1];
      if (char in CLOSERS) groups.push(this.group(char));
      else if (char === ')' || char === '}') throw this.strayCloser(char, opener);
      else if (char === '$' && (next === '"' || next === "'")) this.interpolation(next, groups);
      else this.stringOrCharacter();
    }
    return { kind: 'word', start, end: this.at, groups };
  }

  private stringOrCharacter(): void {
    const end = stringEnd(this.text, this.at);
    if (end === -1) throw this.source.fault(this.at, 'This string is never closed.');
    this.at = end ?? this.at + 1;
  }

  private group(opener: string): Group {
    const start = this.at++;
    if (++this.depth > limits.scriptNesting) {
      throw this.source.fault(start, `Brackets nest more than ${limits.scriptNesting} deep here.`);
    }
    const tokens = this.tokens(opener);
    if (this.at >= this.text.length) {
      const help = `Add the matching \`${CLOSERS[opener]}\`.`;
      throw this.source.fault(start, `This \`${opener}\` is never closed.`, help);
    }
    this.depth--;
    return { opener, start, end: ++this.at, tokens };
  }

  private interpolation(quote: string, groups: Group[]): void {
    const start = this.at;
    this.at += 2;
    for (let char; (char = this.text[this.at]) !== quote;) {
      if (char === undefined) throw this.source.fault(start, 'This string is never closed.');
      if (char === '(') groups.push(this.group(char));
      else this.at += char === '\\' && quote === '"' ? 2 : 1;
    }
    this.at++;
  }

  private strayCloser(char: string, opener: string | undefined): Error {
    const help = opener && `The \`${opener}\` before it needs a \`${CLOSERS[opener]}\` first.`;
    return this.source.fault(this.at, `Unexpected \`${char}\`.`, help);
  }
}

function isSpace(char: string, opener: string | undefined): boolean {
  return char === ' ' || char === '\t' || char === '\r' || (char === ',' && opener === '[');
}
