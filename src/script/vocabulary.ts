import { groupBy, remember } from '../support/collections.js';
import { BUILTINS, OTHER_INTERNALS } from './builtins.js';
import type { Group } from './lexer.js';
import type { Definition, Outline } from './outline.js';
import type { Source } from './source.js';
import { literalOf } from './strings.js';
import { asGroup, commandsIn, type Command } from './syntax.js';

const PROGRAM_NAME = /^(\.{0,2}\/|~\/)?[\p{L}_][\p{L}\p{N}_./+-]*$/u;

/** The names that a script and its modules define, and so which commands are external programs. */
export class Vocabulary {
  /** Definitions by the first word of their names. A module's `main` is under the module's name. */
  private readonly definitions: Map<string, Definition[]>;
  private readonly moduleNames = new Set<string>();
  private readonly importedWords = new Set<string>();
  private readonly endings = new Map<Group, boolean>();
  /** Whether names may come from somewhere that we cannot read. */
  private readonly isOpen: boolean;

  constructor(outlines: Outline[], hasUnreadCommands: boolean) {
    this.isOpen = hasUnreadCommands;
    const all = outlines.flatMap((file) => file.definitions);
    this.definitions = groupBy(all, ({ name }) => name.split(' ')[0] ?? '');
    const mainsOf = (some: Definition[]): Definition[] =>
      some.filter(({ name }) => name === 'main');
    const addModule = (name: string, mains: Definition[]): void => {
      this.moduleNames.add(name);
      remember(this.definitions, name, () => []).push(...mains);
    };
    for (const { source, moduleNames, imports, definitions } of outlines) {
      addModule(moduleNameOf(source.file), mainsOf(definitions));
      // An overlay's name may stand for any module.
      for (const name of moduleNames) addModule(name, mainsOf(all));
      for (const statement of imports) {
        for (const word of source.slice(statement).split(/[^\w-]+/)) this.importedWords.add(word);
      }
    }
  }

  isModule(word: string): boolean {
    return this.moduleNames.has(word);
  }

  /** Whether a word is a module's name, or the first of a definition's. */
  startsDefinition(word: string): boolean {
    return this.definitions.has(word);
  }

  /** The definitions that a command beginning with these words may call. */
  definitionsOf(words: string[]): Definition[] {
    const typed = `${words.join(' ')} `;
    return (this.definitions.get(words[0] ?? '') ?? []).filter(
      ({ name }) => name === 'main' || typed.startsWith(`${name} `),
    );
  }

  isExternal(source: Source, { name, args }: Command): boolean {
    if (name.startsWith('^') || name === 'run-external') return true;
    const words = [name, ...args.slice(0, 4).map((word) => source.slice(word))];
    const defined = this.definitionsOf(words);
    if (defined.length > 0) return defined.every(({ keyword }) => keyword === 'extern');
    if (BUILTINS.has(name) || OTHER_INTERNALS.has(name) || this.importedWords.has(name))
      return false;
    return (
      PROGRAM_NAME.test(name) && !/^(assert|log)$/.test(name) && !/^(=>|:)$/.test(words[1] ?? '')
    );
  }

  /** As `isExternal`, but false where the name may come from somewhere that we cannot read. */
  isSurelyExternal(source: Source, command: Command): boolean {
    return this.isExternal(source, command) && (!this.isOpen || command.name.startsWith('^'));
  }

  /**
   * Whether a block is sure to end in an external program, and so has no final value to print.
   * Such a body writes straight to its log, which keeps stdout and stderr in order.
   */
  endsInExternal(source: Source, block: Group): boolean {
    if (!this.endings.has(block)) {
      this.endings.set(block, false);
      const last = commandsIn(source, block.tokens, '{').at(-1);
      const mayReturn = /\breturn\b/.test(source.slice(block));
      this.endings.set(block, !!last && !mayReturn && this.runsExternalLast(source, last));
    }
    return this.endings.get(block) === true;
  }

  private runsExternalLast(source: Source, command: Command): boolean {
    if (command.name === 'if' || command.name === 'with-env') {
      const words = command.args.map((word) => source.slice(word));
      const isBranch = (index: number): boolean => (words[index + 1] ?? 'else') === 'else';
      return command.args.every((word, index) => {
        const block = asGroup(word, '{');
        return !isBranch(index) || (!!block && this.endsInExternal(source, block));
      });
    }
    if (command.name === 'do') {
      const block = asGroup(
        command.args.find((word) => source.text[word.start] !== '-'),
        '{',
      );
      return !!block && this.endsInExternal(source, block);
    }
    if (this.isExternal(source, command)) return this.isSurelyExternal(source, command);
    const words = [command.head, ...command.args].map(
      (word) => literalOf(source.slice(word)) ?? '',
    );
    const called = this.definitionsOf(words);
    return (
      called.length > 0 &&
      !BUILTINS.has(command.name) &&
      called.every((each) => each.body && this.endsInExternal(each.source, each.body))
    );
  }
}

/** `tools.nu` and `tools/mod.nu` are both the module `tools`. */
export function moduleNameOf(file: string): string {
  const [name = '', folder = ''] = file.split(/[\\/]/).filter(Boolean).reverse();
  return name === 'mod.nu' ? folder : name.replace(/\.[^.]*$/, '');
}
