import { groupBy, reach } from '../support/collections.js';
import { lex, type Group, type Token, type Word } from './lexer.js';
import { lastAtOrBefore, type Range, type Source } from './source.js';
import { literalOf } from './strings.js';
import { allCommands, asGroup, wordsIn, type Command } from './syntax.js';

export interface Statement extends Range {
  source: Source;
  keyword: string;
}

/** A `def`, `alias`, `extern`, `const` or `module`. */
export interface Definition extends Statement {
  name: string;
  body?: Group;
}

/** A statement that brings names into scope or hides them. */
export interface Import extends Statement {
  target: Word;
  /** The target, where it is known without running anything. */
  path?: string;
  /** Whether it stands in a run body, and so matters to no other task. */
  isLocal: boolean;
}

/** What a script file holds, as far as its text tells. */
export interface Outline {
  source: Source;
  tokens: Token[];
  commands: Command[];
  definitions: Definition[];
  constants: Definition[];
  imports: Import[];
  /** Each `module name { … }`. */
  modules: Definition[];
  /** Names given by `module name { … }` and `overlay use … as name`. */
  moduleNames: string[];
  /** The plain entries of `const NU_LIB_DIRS`. */
  libraryFolders: string[];
}

const IMPORTS = /^(use|source|source-env|hide|run|overlay (use|hide)|plugin use|module)$/;

export function outline(source: Source): Outline {
  const tokens = lex(source);
  const commands = allCommands(source, tokens);
  const result: Outline = {
    source,
    tokens,
    commands,
    definitions: [],
    constants: [],
    imports: [],
    modules: [],
    moduleNames: [],
    libraryFolders: [],
  };
  const literal = (word: Word | undefined): string | undefined =>
    word && literalOf(source.slice(word));

  const runBodies: Range[] = [];

  commands.forEach((command, index) => {
    const { keyword, words } = withoutModifiers(source, command);
    const [first, second, third] = words;
    if (!first) return;
    // The value of `alias a = …` and `const a = …` starts with the command that follows.
    const value = keyword === 'alias' || keyword === 'const' ? commands[index + 1] : undefined;
    const end = value ? pipelineEnd(commands, index) : (words.at(-1) ?? first).end;
    const range = { source, start: command.head.start, end };
    const name = literal(first);

    if (keyword === 'def-task') {
      const body = words.findLast((word) => asGroup(word, '{'));
      const mayBePure =
        !asGroup(second, '[') || command.args.some((word) => source.slice(word) === '--pure');
      const isInOrder = body && body.start > (runBodies.at(-1)?.start ?? -1);
      if (isInOrder && !mayBePure) runBodies.push(body);
    } else if (/^(def|alias|extern)$/.test(keyword) && name !== undefined) {
      result.definitions.push({ ...range, keyword, name, body: asGroup(words.at(-1), '{') });
    } else if (keyword === 'const' && value) {
      result.constants.push({ ...range, keyword, name: `$${name?.replace(/:.*/, '')}` });
      const folders = name === 'NU_LIB_DIRS' ? asGroup(value.head, '[')?.tokens : undefined;
      result.libraryFolders.push(...wordsIn(folders ?? []).flatMap((word) => literal(word) ?? []));
    } else if (keyword === 'module' && second) {
      result.moduleNames.push(name ?? '');
      result.modules.push({ ...range, keyword, name: name ?? '' });
    } else if (IMPORTS.test(keyword)) {
      const body = runBodies[lastAtOrBefore(runBodies, range.start, ({ start }) => start)];
      const isLocal = !!body && body.start < range.start && range.start < body.end;
      result.imports.push({ ...range, keyword, target: first, path: name, isLocal });
      if (literal(second) === 'as') result.moduleNames.push(literal(third) ?? '');
    }
  });
  return result;
}

/** The constants that some code names, with those that they name, in their given order. */
export function constantsBehind(code: string[], constants: Definition[]): Definition[] {
  const byName = groupBy(constants, ({ name }) => name);
  // `$module.NAME` is a constant too.
  const namedIn = (text: string): Definition[] =>
    [...text.matchAll(/[$.]([\p{L}\p{N}_]+)/gu)].flatMap(
      ([, name]) => byName.get(`$${name}`) ?? [],
    );
  const reached = reach(code.flatMap(namedIn), (each) => namedIn(each.source.slice(each)));
  return constants.filter((each) => reached.has(each));
}

/** Where the pipeline assigned by the command at this index ends. */
function pipelineEnd(commands: Command[], index: number): number {
  let last = index;
  const { assigner } = commands[index + 1] ?? {};
  while (assigner && commands[last + 1]?.assigner === assigner) last++;
  return (commands[last]?.args.at(-1) ?? commands[last]?.head)?.end ?? 0;
}

/** A statement's keyword and the words after it, without `export` and flags. */
function withoutModifiers(source: Source, command: Command): { keyword: string; words: Word[] } {
  const words = command.args.filter((word) => source.text[word.start] !== '-');
  const next = (): string => source.slice(words.shift() ?? { start: 0, end: 0 });
  let keyword = command.name;
  if (keyword === 'export') keyword = next();
  if (keyword === 'overlay' || keyword === 'plugin') keyword += ` ${next()}`;
  return { keyword, words };
}
