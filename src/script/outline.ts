import { lex, type Group, type Token, type Word } from './lexer.js';
import type { Range, Source } from './source.js';
import { literalOf } from './strings.js';
import { allCommands, asGroup, wordsIn, type Command } from './syntax.js';

export interface Statement extends Range {
  source: Source;
  keyword: string;
}

/** A `def`, `alias`, `extern` or `const`. */
export interface Definition extends Statement {
  name: string;
  body?: Group;
}

/** A statement that brings names into scope or hides them. */
export interface Import extends Statement {
  target: Word;
  /** The target, where it is known without running anything. */
  path?: string;
}

/** What a script file holds, as far as its text tells. */
export interface Outline {
  source: Source;
  tokens: Token[];
  commands: Command[];
  definitions: Definition[];
  constants: Definition[];
  imports: Import[];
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
    moduleNames: [],
    libraryFolders: [],
  };
  const literal = (word: Word | undefined): string | undefined =>
    word && literalOf(source.slice(word));
  const constants = new Map<string, string | undefined>();

  commands.forEach((command, index) => {
    const { keyword, words } = withoutModifiers(source, command);
    const [first, second, third] = words;
    if (!first) return;
    // The value of `alias a = …` and `const a = …` starts with the command that follows.
    const value = keyword === 'alias' || keyword === 'const' ? commands[index + 1] : undefined;
    const end = value ? pipelineEnd(commands, index) : (words.at(-1) ?? first).end;
    const range = { source, start: command.head.start, end };
    const name = literal(first);

    if (/^(def|alias|extern)$/.test(keyword) && name !== undefined) {
      result.definitions.push({ ...range, keyword, name, body: asGroup(words.at(-1), '{') });
    } else if (keyword === 'const' && value) {
      const isPlain = value.args.length === 0 && !commands[index + 2]?.isAssigned;
      const variable = `$${name?.replace(/:.*/, '')}`;
      result.constants.push({ ...range, keyword, name: variable });
      // Of two constants with one name, only Nushell knows which is in scope.
      constants.set(
        variable,
        isPlain && !constants.has(variable) ? literal(value.head) : undefined,
      );
      const folders = name === 'NU_LIB_DIRS' ? asGroup(value.head, '[')?.tokens : undefined;
      result.libraryFolders.push(...wordsIn(folders ?? []).flatMap((word) => literal(word) ?? []));
    } else if (keyword === 'module' && second) {
      result.moduleNames.push(name ?? '');
    } else if (IMPORTS.test(keyword)) {
      const path = name ?? constants.get(source.slice(first));
      result.imports.push({ ...range, keyword, target: first, path });
      if (literal(second) === 'as') result.moduleNames.push(literal(third) ?? '');
    }
  });
  return result;
}

/** Where the pipeline assigned by the command at this index ends. */
function pipelineEnd(commands: Command[], index: number): number {
  let last = index;
  while (commands[last + 1]?.isAssigned) last++;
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
