import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { lex, type Token } from './lexer.js';
import type { Definition } from './outline.js';
import type { Program } from './program.js';
import { Source } from './source.js';
import { literalOf } from './strings.js';
import { moduleNameOf } from './vocabulary.js';

/** What one piece of code refers to. */
export interface Scan {
  /** The definitions that it may call, and the modules that it imports by itself. */
  reaches: Definition[];
  /** The words that may start a command. */
  heads: Set<string>;
}

/** After one of these, a word may start a command; after any other word it is an argument. */
const LEADS_TO_COMMAND =
  /=|[:,]$|^(else|catch|finally|if|while|in|not|and|or|xor|match|return|where)$/;
const LEADS_TO_MODULE = /^(use|source|source-env|run|module|--(prefix|reload|full-reparse))$/;
const LONGEST_NAME = 8;

/** Finds what code refers to in a program. Where the text leaves doubt, it finds more, never less. */
export class References {
  private readonly scans = new Map<string, Scan>();
  private readonly modules: Definition[];

  constructor(private readonly program: Program) {
    const wholeFiles = program.files.slice(1).map(({ outline: { source } }) => {
      const name = moduleNameOf(source.file);
      return { source, keyword: 'module', name, start: 0, end: source.text.length };
    });
    this.modules = [...wholeFiles, ...program.files.flatMap(({ outline }) => outline.modules)];
  }

  of(code: string): Scan {
    return remember(this.scans, code, () => {
      const { vocabulary, files, hasComputedImports } = this.program;
      const source = new Source('', code);
      const reaches = new Set<Definition>();
      const heads = new Set<string>();
      const visit = (tokens: Token[]): void => {
        const texts = tokens.map((token) =>
          token.kind === 'word' ? (literalOf(source.slice(token)) ?? source.slice(token)) : '',
        );
        tokens.forEach((token, index) => {
          if (token.kind !== 'word') return;
          for (const group of token.groups) visit(group.tokens);
          const [previous = '', text = ''] = [texts[index - 1], texts[index]];
          if (LEADS_TO_MODULE.test(previous)) {
            for (const module of this.modulesMeantBy(text)) reaches.add(module);
          }
          const isArgument =
            previous !== '' && !LEADS_TO_COMMAND.test(previous) && !vocabulary.isModule(previous);
          if (isArgument && !hasComputedImports) return;
          const phrase = texts.slice(index, index + LONGEST_NAME).filter(Boolean);
          const typed = phrase.join(' ').split(/[\s,]+/, LONGEST_NAME);
          heads.add(typed[0] ?? '');
          for (const definition of vocabulary.definitionsOf(typed)) reaches.add(definition);
        });
      };
      const tokens = attempt(() => lex(source));
      if (!tokens) {
        const all = files.flatMap((file) => file.outline.definitions);
        return { reaches: [...all, ...this.modules], heads };
      }
      visit(tokens);
      return { reaches: [...reaches], heads };
    });
  }

  /** A computed path, `.` or an overlay's new name may be any module. */
  private modulesMeantBy(target: string): Definition[] {
    const named = this.modules.filter(({ name }) => name === moduleNameOf(target));
    const isOpen =
      /^[$(]|^[./]+$|(^|\/)mod\.nu$/.test(target) || this.program.vocabulary.isModule(target);
    return named.length === 0 && isOpen ? this.modules : named;
  }
}
