import type { Secrets } from '../../../support/secrets.js';
import { shorten, tailOf } from '../../../support/words.js';
import { lastLines, oneLine, publishable } from '../../text.js';

const NAME_LENGTH = 200;
const TEXT_LENGTH = 500;
const BLOCK_LENGTH = 8000;
const BLOCK_LINES = 30;
// Inline syntax, and the starts of bare links. An underscore within a word means nothing.
const SPECIAL = /[&<>`*[\]|~$\\@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const QUOTED = /(?<!`)`([^`]+)`(?!`)/;

/**
 * Writes GitHub-flavoured Markdown in which the user's text stays text and holds no secret.
 * Inline results must not start a line, where `-` or `#` would have a meaning.
 */
export class Markdown {
  /** @param share the part of the usual amount of detail that there is room for, up to 1 */
  constructor(
    private readonly secrets: Secrets,
    private readonly share: number,
  ) {}

  /** Text on one line that is yet to be escaped. */
  label(text: string, length: number): string {
    return shorten(oneLine(this.secrets.redact(text)), length);
  }

  /** A sentence, in which a `quoted` part is set as code. */
  text(text: string): string {
    const flat = publishable(text, this.secrets).trim().replace(/\s+/g, ' ');
    const parts = shorten(flat, TEXT_LENGTH).split(QUOTED);
    return parts.map((part, index) => (index % 2 ? this.code(part) : escape(part))).join('');
  }

  code(text: string): string {
    const label = this.label(text, NAME_LENGTH);
    return /[`|<\\]|^ | $|^$/.test(label) ? `<code>${escape(label)}</code>` : `\`${label}\``;
  }

  /** The start of a text, as a block. */
  block(text: string, language = 'text'): string {
    return fence(shorten(publishable(text, this.secrets).trimEnd(), BLOCK_LENGTH), language);
  }

  /** The end of a log, as a block. */
  tail(log: string): string {
    const lines = lastLines(publishable(log, this.secrets), BLOCK_LINES);
    return fence(tailOf(lines, Math.max(200, this.allowance(BLOCK_LENGTH))), 'text');
  }

  /** Renders as many items as there is room for, then a word about the rest. */
  some<T>(
    items: T[],
    most: number,
    render: (item: T) => string,
    rest: (words: string) => string,
  ): string[] {
    const shown = items.slice(0, this.allowance(most)).map(render);
    const left = items.length - shown.length;
    return left > 0 ? [...shown, rest(`… and ${left} more`)] : shown;
  }

  list<T>(items: T[], most: number, render: (item: T) => string): string {
    return this.some(items, most, render, String)
      .map((item) => `- ${item.replaceAll('\n', '\n  ')}`)
      .join('\n');
  }

  /** Names in a sentence. */
  names(tasks: string[], most: number): string {
    return this.some(tasks, most, (task) => this.code(task), String).join(', ');
  }

  /** @param columns each heading, with `:` after that of a column of numbers */
  table<T>(columns: string[], items: T[], most: number, cellsOf: (item: T) => string[]): string {
    const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
    return [
      row(columns.map((column) => column.replace(/:$/, ''))),
      row(columns.map((column) => (column.endsWith(':') ? '--:' : ':--'))),
      ...this.some(
        items,
        most,
        (item) => row(cellsOf(item)),
        (words) => row([words]),
      ),
    ].join('\n');
  }

  allowance(most: number): number {
    return Math.ceil(most * this.share);
  }
}

function escape(text: string): string {
  return text.replace(SPECIAL, (special) => `&#${special.charCodeAt(0)};`);
}

/** Parsers cap the length of a fence, so a run of backticks that would outgrow it is cut. */
export function fence(text: string, language: string): string {
  const content = text.replace(/(`{80})`+/g, '$1…');
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marks = '`'.repeat(longest + 1);
  return `${marks}${language}\n${content}\n${marks}`;
}

/** Joins blocks, leaving out the empty ones. */
export function paragraphs(...blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function details(title: string, body: string, isOpen = false): string {
  return paragraphs(
    `<details${isOpen ? ' open' : ''}><summary>${title}</summary>`,
    body,
    '</details>',
  );
}
