import { insertUnseen, type Edit } from '../../edits.js';
import type { Group, Word } from '../../lexer.js';
import type { Range, Source } from '../../source.js';
import {
  asGroup,
  isRecord,
  pipelinesIn,
  wordsIn,
  type Command,
  type Element,
} from '../../syntax.js';

const REDIRECTION = /^(o|e|out|err|o\+e|e\+o|out\+err|err\+out)>>?$/;
/** What would mean something else inside a closure. */
const BOUND_TO_BLOCK = /^(return|break|continue|let|mut|(\+\+|[-+*/])?=)$/;

export function wordsOf({ head, args }: Command): Word[] {
  return [head, ...args];
}

/** A file's text, and the edits that no fingerprint shows. */
export class Code {
  readonly edits: Edit[] = [];
  /** How many of the commands that have been read may run a program. */
  programs = 0;

  constructor(readonly source: Source) {}

  /** Gives the way to put text around a range, outside all edits that are made from now on. */
  wrapper(): (range: Range, open: string, close: string) => void {
    const mark = this.edits.length;
    return ({ start, end }, open, close) => {
      if (open) this.edits.splice(mark, 0, insertUnseen(start, open));
      if (close) this.edits.push(insertUnseen(end, close));
    };
  }

  text(range: Range | undefined): string {
    return range ? this.source.slice(range) : '';
  }

  /** As many words as a command's name can have. */
  phrase(words: Word[]): string[] {
    return words.slice(0, 8).map((word) => this.text(word));
  }

  isBlock(group: Group): boolean {
    return group.opener === '{' && !isRecord(this.source, group);
  }

  blockIn(word: Word | undefined): Group | undefined {
    const group = asGroup(word, '{');
    return group && this.isBlock(group) ? group : undefined;
  }

  ignoresErrors({ name, args }: Command): boolean {
    return (
      name === 'do' && this.phrase(args).some((text) => /^(-\w*i\w*|--ignore-errors)$/.test(text))
    );
  }

  redirects(word: Word | undefined): boolean {
    return !!word && this.source.text[word.end - 1] === '>' && REDIRECTION.test(this.text(word));
  }

  /** Whether a command's stdout goes to a file. A last `o+e>` is the start of `o+e>|`. */
  isRedirected({ args }: Command): boolean {
    return args.slice(0, -1).some((word) => this.redirects(word) && this.text(word).includes('o'));
  }

  beforeRedirection(words: Word[]): Word[] {
    const index = words.findIndex((word) => this.redirects(word));
    return index < 0 ? words : words.slice(0, index);
  }

  commandReadsInput(element: Element): boolean {
    return this.text(element).includes('$in') && this.readsInput(wordsOf(element));
  }

  /** Whether words have a `$in` of their own, which one in a closure or a block is not. */
  readsInput(words: Word[]): boolean {
    return words.some((word) => {
      if (!this.text(word).includes('$in')) return false;
      if (/^(\.\.\.|[\w-]+[:=])?\$in\b/.test(this.text(word))) return true;
      return word.groups.some((group) => {
        if (group.opener !== '(')
          return !this.isBlock(group) && this.readsInput(wordsIn(group.tokens));
        const [first] = pipelinesIn(this.source, group.tokens, '(')[0] ?? [];
        return !!first && this.readsInput(wordsOf(first));
      });
    });
  }

  /** Whether a command means the same inside a closure. */
  isMovable(command: Command): boolean {
    const isControl = /^(if|match|try)$/.test(command.name);
    const isFree = (word: Word): boolean =>
      !BOUND_TO_BLOCK.test(this.text(word)) &&
      word.groups.every(
        ({ opener, tokens }) => (opener === '{' && !isControl) || wordsIn(tokens).every(isFree),
      );
    return wordsOf(command).every(isFree);
  }
}
