import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { insert, replace, type Edit } from '../edits.js';
import type { Word } from '../lexer.js';
import type { Outline } from '../outline.js';
import type { Source } from '../source.js';
import { isBare, literalOf, quote, unquote } from '../strings.js';
import { asGroup, wordsIn, type Command } from '../syntax.js';

const VARIABLE = /\$([\p{L}_][\p{L}\p{N}_]*)((?:\.[\p{L}\p{N}_-]+)*)/gu;
export const TASK_FILE_LIST = /^\$task(\.dependencies\.(".*"|'.*'|\S+))?\.(sources|artifacts)$/;

/**
 * What a bare word means depends on the parameter it lands in: `1.10` is a float or a string.
 * So `depends` gets bare words as text, to be read as the command line's words are.
 */
export function rewriteDependency(source: Source, { args }: Command): Edit[] {
  return args.slice(1).flatMap((word) => {
    const text = source.slice(word);
    const [, flag, value = ''] = /^(--?[^\s='"`(]+)=(.*)$/s.exec(text) ?? [];
    if (isBare(text) && isBare(value)) return replace(word, `{quake-word: ${quote(text)}}`);
    if (flag === undefined) return [];
    const flagAt = { start: word.start, end: word.start + flag.length + 1 };
    return [replace(flagAt, `{quake-flag: ${quote(flag)}, value: `), insert(word.end, '}')];
  });
}

/** Interpolates the variables in the bare words of `sources` and `produces`, also inside lists. */
export function rewriteFileWords(source: Source, words: Word[]): Edit[] {
  return words.flatMap((word) => {
    const list = asGroup(word, '[');
    if (list) return rewriteFileWords(source, wordsIn(list.tokens));
    const listing = plainGlobIn(source, word);
    if (listing) return insert(listing.start, 'quake ');
    const text = source.slice(word);
    if (/["'`(]|^(\{|\.\.\.)/.test(text)) return [];
    // Unquoted, `1.10` would be a number.
    if (/^([\d+.-][^$]*|true|false|null|inf|nan)$/i.test(text)) return replace(word, quote(text));
    // A lone variable is plain Nushell, as is a cell path with `?` or `!` in it.
    if (/^\$\w+(\.[\w.-]*[?!](\.[\w?!-]+)*)?$/.test(text)) return [];
    return interpolate(word, text);
  });
}

/** Warns of `sources '!packages/$name/vendor'`, where the quotes keep a variable from being filled in. */
export function quotedVariables({ source, commands }: Outline): Diagnostic[] {
  const declares = (name: string): boolean =>
    new RegExp(
      `(\\b(let|mut|const|for)\\s+\\$?|[|[,]\\s*|^\\s+|--)${name}\\s*([:=?,|\\]#]|in\\b|$)`,
      'mu',
    ).test(source.text);
  const inLists = (word: Word): Word[] => {
    const list = asGroup(word, '[');
    return list ? wordsIn(list.tokens).flatMap(inLists) : [word];
  };
  const words = commands
    .filter(({ name }) => /^(sources|produces)$/.test(name))
    .flatMap(({ args }) => args.flatMap(inLists));
  return words.flatMap((word) => {
    const text = unquote(source.slice(word)) ?? '';
    const [variable] =
      [...text.matchAll(VARIABLE)].find(([, name = '']) => name === 'env' || declares(name)) ?? [];
    if (variable === undefined) return [];
    return {
      severity: 'warning',
      message: `In quotes, \`${variable}\` is part of the path, and not a variable.`,
      help: `Leave the quotes out, or write \`$"…(${variable})…"\`. For a \`$\` in a file's name, write \`[$]\`.`,
      place: source.place(word.start, word.end),
    };
  });
}

/** The `glob` of a word that is `(glob pattern)` and no more. */
function plainGlobIn(source: Source, word: Word): Word | undefined {
  const [head, pattern, ...rest] = asGroup(word, '(')?.tokens ?? [];
  const isPlain =
    head?.kind === 'word' && source.slice(head) === 'glob' && pattern?.kind === 'word';
  return isPlain && rest.length === 0 ? head : undefined;
}

function interpolate(word: Word, text: string): Edit[] {
  const edit = replace(word, '(quake path');
  let copied = 0;
  for (const { 0: whole, 1: name = '', 2: members = '', index } of text.matchAll(VARIABLE)) {
    const start = word.start + index;
    // Whether `.o` in `$name.o` is a field or an extension shows only in the value.
    const fields = members.split('.').slice(1).map(quote).join(' ');
    const variable = { start, end: start + name.length + 1 };
    edit.pieces.push(
      ` ${quote(text.slice(copied, index))} (quake field `,
      variable,
      ` [${fields}])`,
    );
    copied = index + whole.length;
  }
  edit.pieces.push(` ${quote(text.slice(copied))})`);
  return copied > 0 || text.startsWith('~/') ? [edit] : [];
}

/** Spreads each whole argument that is one of `$task`'s file lists. */
export function spreadFileLists(source: Source, { args }: Command): Edit[] {
  return args
    .filter((word) => TASK_FILE_LIST.test(source.slice(word)))
    .map((word) => insert(word.start, '...'));
}

/** Lets `cp -r folder new/`, which the original manual has, work as it does in other shells. */
export function rewriteFolderCopy(source: Source, { args }: Command): Edit[] {
  const [flags = '', from, to] = args.map((word) => literalOf(source.slice(word)));
  const last = args[2];
  if (args.length !== 3 || !last || !/^(-\w*r\w*|--recursive)$/.test(flags)) return [];
  if (!from || !to?.endsWith('/') || to.startsWith('~')) return [];
  return [replace(last, `(quake destination ${quote(from)} ${quote(to)})`)];
}

/** Makes a body wait until the prompt of `input "…"`, which goes by way of the runner, is shown. */
export function awaitEcho(source: Source, { args }: Command): Edit[] {
  const hasPrompt = args.some((word) => !isBare(source.slice(word)));
  return hasPrompt ? [insert(args.at(-1)?.end ?? 0, ' | quake echoed')] : [];
}
