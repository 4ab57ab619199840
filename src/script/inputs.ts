/** What a script's text names outside itself: files and environment variables. */

import { attempt } from '../support/fault.js';
import { withoutComments } from './comments.js';
import { lex, type Token } from './lexer.js';
import type { Program } from './program.js';
import { lastAtOrBefore, Source, type Range } from './source.js';
import { literalOf, unquote } from './strings.js';
import { asGroup, wordsIn, type Command } from './syntax.js';

const ENVIRONMENT_USE =
  /\$env\b(?:\.("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`|[^\s.?!()[\]{}|;,:"'`]+))?/g;
/** As in `sh -c 'cc $CFLAGS'`. */
const SHELL_VARIABLE = /\$\{?([A-Z_][A-Z\d_]*)\b/g;
const RUNS_NUSHELL =
  /(?<![\w.$-])nu(\.exe)?["']?\s|\$nu\.current-exe|(^|[;|({^]\s*|^\s+)["'`]?[^\s;|({^]+\.nu\b/m;
const NUSHELL_FILE =
  /(?<=["'`])[^"'`\n]{1,300}\.nu(?=["'`])|(?<![^\s"'`;|()[\]{}^=,])[^\s"'`;|()[\]{}^=,]+\.nu\b/g;

/** Whether some arguments are all bare words and plain strings, or lists of those. */
export function areLiterals(args: string): boolean {
  const source = new Source('', args);
  const areAll = (tokens: Token[]): boolean =>
    wordsIn(tokens).every((word) => {
      const list = asGroup(word, '[');
      return list ? areAll(list.tokens) : literalOf(source.slice(word)) !== undefined;
    });
  return args !== '' && !!attempt(() => areAll(lex(source)));
}

/** The paths and patterns that the script's text gives to one of these commands. */
export function pathsGivenTo({ files }: Program, commandName: RegExp): string[] {
  return files.flatMap(({ outline: { source, commands } }) =>
    commands
      .filter(({ name }) => commandName.test(name))
      .flatMap(({ args }) => args.flatMap((word) => literalOf(source.slice(word)) ?? []))
      .filter((text) => text !== '' && !text.startsWith('-')),
  );
}

/** The `.nu` files that some code, or the values that it has, may hand to another Nushell. */
export function scriptsRunBy(code: string[], values: string[] = []): string[] {
  if (![...code, ...values].some((text) => text.includes('.nu'))) return [];
  const bare = code.map(withoutComments);
  const named = [...bare, ...values];
  if (!bare.some((text) => RUNS_NUSHELL.test(text))) return [];
  const words = named.flatMap((text) => text.match(NUSHELL_FILE) ?? []);
  // A quoted text may be a path with spaces, or a whole command line.
  return [...new Set(words.flatMap((word) => [word, ...(word.match(/\S+\.nu\b/g) ?? [])]))];
}

/** The environment variables that some code names, or all where it takes `$env` whole. */
export function environmentReadBy(code: string[]): string[] | 'all' {
  const names = new Set<string>();
  for (const text of code.map(withoutComments)) {
    for (const [, name] of text.matchAll(ENVIRONMENT_USE)) {
      if (name === undefined) return 'all';
      names.add(unquote(name) ?? name);
    }
    for (const [, name = ''] of text.matchAll(SHELL_VARIABLE)) names.add(name);
    if (text.includes('$nu.home-')) names.add('HOME').add('USERPROFILE');
  }
  return [...names];
}

/**
 * The variables that the top level may set to what they held, as `$env.CC = $env.CC? | default cc`
 * does. That leaves no trace in the environment, though the script has put them there.
 */
export function environmentKeptBy({ files }: Program): string[] {
  return files.flatMap(({ outline: { source, commands } }) => {
    const rangeOf = ({ head, args }: Command): Range => ({
      start: head.start,
      end: (args.at(-1) ?? head).end,
    });
    const isSealed = ({ name, args }: Command): boolean =>
      /^(def-task|def|export)$/.test(name) && !args.some((word) => source.slice(word) === '--env');
    const sealed: Range[] = [];
    for (const range of commands
      .filter(isSealed)
      .map(rangeOf)
      .sort((a, b) => a.start - b.start)) {
      if (range.start >= (sealed.at(-1)?.end ?? 0)) sealed.push(range);
    }
    const names = commands.flatMap((command, index) => {
      const { name, head, args } = command;
      const isAssignment = name.startsWith('$env.') && args[0] && source.slice(args[0]) === '=';
      if (!isAssignment && name !== 'load-env') return [];
      const around = sealed[lastAtOrBefore(sealed, head.start, ({ start }) => start)];
      if (around && around.start < head.start && head.start < around.end) return [];
      const giver = args.length > 0 ? command : (commands[index - 1] ?? command);
      const uses = withoutComments(source.slice(rangeOf(giver))).matchAll(ENVIRONMENT_USE);
      return [...uses].flatMap(([, each]) => (each ? (unquote(each) ?? each) : []));
    });
    // Of the search path, only the folders that the script adds count.
    return names.filter((name) => !/^path$/i.test(name));
  });
}
