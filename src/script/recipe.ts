import { compareText, groupBy, reach, remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { lex, type Token } from './lexer.js';
import type { Definition, Statement } from './outline.js';
import type { Program, ScriptFile } from './program.js';
import { Source } from './source.js';
import { literalOf, unquote } from './strings.js';
import { moduleNameOf } from './vocabulary.js';

/** The code that a run body may execute. Where the text leaves doubt, it holds more, never less. */
export interface Recipe {
  /** Each piece of code, with a name to call it by when it changes. */
  pieces: { name: string; code: string }[];
  /** The environment variables that the code names, or all where it takes `$env` whole. */
  environment: string[] | 'all';
}

export interface RecipeStart {
  /** The text of a run body, then that of the closures in the values that it captures. */
  closures: string[];
  /** The variables whose values are known to be fingerprinted, each with its `$`. */
  captured: string[];
  /** The text of the files that Nushell loaded and the program does not hold. */
  unread: string[];
}

/** What one piece of code refers to. */
interface Scan {
  /** The definitions that it may call, and the files that it imports by itself. */
  reaches: Definition[];
  /** The words that may start a command. */
  heads: Set<string>;
}

const ENVIRONMENT_USE = /\$env\b(?:\.([\p{L}\p{N}_-]+|"[^"\n]*"|'[^'\n]*'|`[^`\n]*`))?/gu;
/** After one of these, a word may start a command; after any other word it is an argument. */
const LEADS_TO_COMMAND =
  /=|[:,]$|^(else|catch|finally|if|while|in|not|and|or|xor|match|return|where)$/;
const LEADS_TO_FILE = /^(use|source|source-env|run|--(prefix|reload|full-reparse))$/;
const LONGEST_NAME = 8;

/** Cuts recipes out of a program. */
export class RecipeBook {
  private readonly scans = new Map<string, Scan>();
  private readonly wholeFiles: Definition[];
  private readonly constants: Definition[];

  constructor(private readonly program: Program) {
    this.constants = program.files.flatMap((file) => file.outline.constants);
    this.wholeFiles = program.files.slice(1).map(({ outline: { source } }) => {
      const name = moduleNameOf(source.file);
      return { source, keyword: 'module', name, start: 0, end: source.text.length };
    });
  }

  recipeOf({ closures, captured, unread }: RecipeStart): Recipe {
    const first = [...closures, ...unread].flatMap((code) => this.scan(code).reaches);
    const reached = [...reach(first, (each) => this.scan(codeOf(each)).reaches)];
    const code = [...closures, ...reached.map(codeOf), ...unread];
    const nameOf = ({ keyword, name }: Definition): string =>
      `the ${keyword === 'module' ? 'module' : 'command'} \`${name}\``;
    const pieces = [
      { name: 'the run body', code: closures[0] ?? '' },
      { name: 'a captured closure', code: closures.slice(1).join('\0') },
      ...[...groupBy(reached, nameOf)].map(([name, all]) => ({ name, code: codeOfNamesakes(all) })),
      { name: 'a constant', code: this.uncapturedConstants(code.join('\n'), captured) },
      { name: 'an import', code: this.importsBehind(reached, code) },
      { name: 'a file imported by a computed path', code: unread.join('\0') },
    ];
    const uses = code.flatMap((text) =>
      [...text.matchAll(ENVIRONMENT_USE)].map(([, name]) => name),
    );
    const named = uses.filter((name) => name !== undefined).map((name) => unquote(name) ?? name);
    return {
      pieces: pieces.filter((piece) => piece.code !== ''),
      environment: named.length < uses.length ? 'all' : [...new Set(named)],
    };
  }

  /** A constant in a default value is put in place by the parser, and no closure captures it. */
  private uncapturedConstants(code: string, captured: string[]): string {
    const isConstant = (variable: string): boolean =>
      this.program.vocabulary.isModule(variable.slice(1)) ||
      this.constants.some((each) => each.name === variable && !code.includes(codeOf(each)));
    const variables = [...new Set(code.match(/\$[\p{L}\p{N}_]+/gu))];
    const isHidden = variables.some((each) => !captured.includes(each) && isConstant(each));
    return isHidden ? this.constants.map(codeOf).join('\n') : '';
  }

  /** The import statements that may decide what the words of some code mean. */
  private importsBehind(reached: Definition[], code: string[]): string {
    const defining = new Set(reached.map(({ source }) => source));
    const leadsToDefinition = (start: ScriptFile): boolean =>
      [...reach([start], (file) => file.imported.values())].some((file) =>
        defining.has(file.outline.source),
      );
    const mayBind = (statement: string): boolean =>
      statement
        .split(/[^\p{L}\p{N}_*-]+/u)
        .some((word) => word === '*' || code.some((text) => this.scan(text).heads.has(word)));
    return this.program.files
      .flatMap(({ outline, imported }) =>
        outline.imports.filter((statement) => {
          const target = imported.get(statement);
          if (target) return leadsToDefinition(target);
          return statement.path === undefined || mayBind(codeOf(statement));
        }),
      )
      .map(codeOf)
      .join('\n');
  }

  private scan(code: string): Scan {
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
          if (LEADS_TO_FILE.test(previous)) {
            const isMeant = (file: Definition): boolean =>
              text.startsWith('$') || file.name === moduleNameOf(text);
            for (const file of this.wholeFiles.filter(isMeant)) reaches.add(file);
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
      if (!tokens) return { reaches: files.flatMap((file) => file.outline.definitions), heads };
      visit(tokens);
      return { reaches: [...reaches], heads };
    });
  }
}

/** With one name defined twice in a file, scope and order decide, so the whole file counts. */
function codeOfNamesakes(definitions: Definition[]): string {
  return [...groupBy(definitions, ({ source }) => source)]
    .sort(([left], [right]) => compareText(left.file, right.file))
    .map(([source, inFile]) => (inFile.length > 1 ? source.text : inFile.map(codeOf).join('')))
    .join('\0');
}

function codeOf(statement: Statement): string {
  return statement.source.slice(statement);
}
