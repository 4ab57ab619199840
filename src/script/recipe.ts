import type { Place } from '../diagnostics/diagnostic.js';
import { compareText, groupBy, reach, remember } from '../support/collections.js';
import { withoutComments } from './comments.js';
import { constantsBehind, type Definition, type Statement } from './outline.js';
import type { ScriptFile } from './program-files.js';
import type { Program } from './program.js';
import { References } from './references.js';

/** The code that a run body may execute. Where the text leaves doubt, it holds more, never less. */
export interface Recipe {
  /** What to fingerprint, each piece with a name to call it by when it changes. */
  pieces: { name: string; text: string }[];
  /** The text of the body and of all that it reaches. */
  code: string[];
}

export interface RecipeStart {
  /** The text of a run body, then that of the closures in the values that it captures. */
  closures: string[];
  /** The variables whose values are known to be fingerprinted, each with its `$`. */
  captured: string[];
  /** Where the task is defined. */
  place: () => Place | undefined;
  /** The text of the files that Nushell loaded and the program does not hold. */
  unread: string[];
}

/** A recipe without what depends on the task's place, so that tasks with one body share it. */
interface Draft extends Recipe {
  /** The statements that give a name its meaning only from where they stand. */
  scoped: Statement[];
}

const VARIABLE_USE = /\$[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu;

/** Cuts recipes out of a program. */
export class RecipeBook {
  private readonly references: References;
  private readonly constants: Definition[];
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly program: Program) {
    this.references = new References(program);
    this.constants = program.files.flatMap((file) => file.outline.constants);
  }

  recipeOf(start: RecipeStart): Recipe {
    const key = JSON.stringify([start.closures, start.captured]);
    const { pieces, code, scoped } = remember(this.drafts, key, () => this.draft(start));
    const later = scoped.filter((statement) => standsAfter(statement, start.place()));
    const order = { name: 'its place among the imports', text: later.map(codeOf).join('\n') };
    return { pieces: [...pieces, order].filter(({ text }) => text !== ''), code };
  }

  private draft({ closures, captured, unread }: RecipeStart): Draft {
    const reachedFrom = (code: string): Definition[] => this.references.of(code).reaches;
    const first = [...closures, ...unread].flatMap(reachedFrom);
    const reached = [...reach(first, (each) => reachedFrom(codeOf(each)))];
    const code = [...closures, ...reached.map(codeOf), ...unread];
    const constants = this.uncapturedConstants(code, reached, captured);
    const imports = this.importsBehind(reached, constants, code);
    const scoped = [
      ...imports,
      ...constants,
      ...reached.filter(({ keyword }) => keyword === 'alias'),
    ];
    const nameOf = ({ keyword, name }: Definition): string =>
      `the ${keyword === 'module' ? 'module' : 'command'} \`${name}\``;
    // Of two variables with one name, only the whole text tells which command has which.
    const files = new Set(captured).size < captured.length ? this.program.files : [];
    const pieces = [
      { name: 'the run body', text: closures[0] ?? '' },
      { name: 'a captured closure', text: closures.slice(1).join('\0') },
      ...[...groupBy(reached, nameOf)].map(([name, all]) => ({ name, text: codeOfNamesakes(all) })),
      {
        name: 'an import, alias or constant',
        text: scoped.map((each) => withOrder(each, reached, closures.slice(1))).join('\n'),
      },
      { name: 'the script', text: files.map(({ outline }) => outline.source.text).join('\0') },
      { name: 'a file imported by a computed path', text: unread.join('\0') },
    ];
    return { pieces, code, scoped };
  }

  /** A constant in a default value is put in place by the parser, and no closure captures it. */
  private uncapturedConstants(
    code: string[],
    reached: Definition[],
    captured: string[],
  ): Definition[] {
    if (this.constants.length === 0) return [];
    const usesIn = (text: string): string[] => withoutComments(text).match(VARIABLE_USE) ?? [];
    const variableOf = (use: string): string => use.replace(/\..*/, '');
    const isModule = (use: string): boolean => this.program.vocabulary.isModule(use.slice(1));
    const signatures = reached.flatMap(({ source, start, body }) =>
      body ? source.slice({ start, end: body.start }) : [],
    );
    const hidden = [
      ...signatures.flatMap(usesIn),
      ...code.flatMap(usesIn).filter((use) => !captured.includes(variableOf(use))),
    ];
    if (hidden.some(isModule)) return this.constants;
    // Only a module's fields are constants.
    const named = hidden.map((use) => (isModule(variableOf(use)) ? use : variableOf(use)));
    return constantsBehind(named, this.constants);
  }

  /** The import statements that may decide what the words of some code mean. */
  private importsBehind(
    reached: Definition[],
    constants: Definition[],
    code: string[],
  ): Statement[] {
    const defining = new Set([...reached, ...constants].map(({ source }) => source));
    const leadsToDefinition = (start: ScriptFile): boolean =>
      [...reach([start], (file) => file.imported.values())].some((file) =>
        defining.has(file.outline.source),
      );
    const mayBind = (statement: string): boolean =>
      statement
        .split(/[^\p{L}\p{N}_*-]+/u)
        .some(
          (word) => word === '*' || code.some((text) => this.references.of(text).heads.has(word)),
        );
    return this.program.files.flatMap(({ outline, imported }) =>
      outline.imports.filter((statement) => {
        if (statement.isLocal) return false;
        const target = imported.get(statement);
        if (target) return leadsToDefinition(target);
        const hidesOverlay = statement.keyword === 'overlay hide';
        return hidesOverlay || statement.path === undefined || mayBind(codeOf(statement));
      }),
    );
  }
}

/** A statement's code, and which of a recipe's definitions and closures stand before it. */
function withOrder(statement: Statement, reached: Definition[], closures: string[]): string {
  const { source, start } = statement;
  const offsets = [
    ...reached.map((each) => (each.source === source ? each.start : -1)),
    ...closures.map((text) => source.text.indexOf(text)),
  ];
  const earlier = offsets.flatMap((offset, index) => (offset >= 0 && offset < start ? index : []));
  return `${codeOf(statement)}\0${earlier.join()}`;
}

function standsAfter({ source, start }: Statement, place: Place | undefined): boolean {
  if (place?.file !== source.file) return false;
  const { line = 0, column = 0 } = source.place(start);
  return (line - (place.line ?? 0) || column - (place.column ?? 0)) > 0;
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
