/**
 * Makes every program's failure count.
 *
 * Nushell remembers a pipeline's programs only while the pipeline's result stays in its block, and
 * checks them only at a `;` or the end of a `try`. So each pipeline that has a program before its
 * end gets a `;`, in one of two ways:
 *
 * - Where its result is logged or is needed whole, in place: `(a | b | quake keep; quake kept)`.
 * - Where other code reads the result as a stream, the start of the pipeline is *detached* to a
 *   thread: `quake detach { a; } | b`. The pipeline that finishes reading then *settles*: it waits
 *   for that thread and raises its failure.
 *
 * The commands are in `prelude/pipelines.nu`. No edit made here shows in a fingerprint.
 */

import type { Place } from '../../diagnostics/diagnostic.js';
import { remember } from '../../support/collections.js';
import { BUILTINS } from '../builtins.js';
import { insertUnseen, type Edit } from '../edits.js';
import type { Group, Token, Word } from '../lexer.js';
import type { Definition, Outline } from '../outline.js';
import type { Range, Source } from '../source.js';
import {
  asGroup,
  closureParametersLength,
  isRecord,
  pipelinesIn,
  wordsIn,
  type Command,
  type Element,
} from '../syntax.js';
import type { Vocabulary } from '../vocabulary.js';
import { TASK_FILE_LIST } from './arguments.js';
import { STDIN_GUARD } from './stdin.js';

/** What becomes of a pipeline's result. */
type Use =
  /** A `;` follows in the same block: output goes to the log, and a value is dropped. */
  | 'statement'
  /** The same, but only outside the block. */
  | 'logged'
  /** It is a run body's final value. */
  | 'shown'
  /** It is a command's result, which some callers log and others show. */
  | 'uncaptured'
  | 'value'
  /** Code outside the block reads it as a stream. */
  | 'read'
  /** It may be any of these. */
  | 'unknown'
  /** It goes on into a pipeline of the same block, or into `complete`. */
  | 'passed';

export interface Excerpt extends Range {
  source: Source;
}

/** Nushell blames a piped program's failure on the last command that handed on its output. */
export interface Carrier extends Excerpt {
  program: Excerpt;
}

/** What a command or a pipeline gives. */
interface Result {
  /** Whether it is the output of a program that has not been checked. */
  program: 'no' | 'maybe' | 'yes';
  /** Whether it can fail in a way that only settling shows. */
  isUnsettled: boolean;
  /** Which program, where it can be only one. */
  origin?: Excerpt;
}

interface Scope {
  use: Use;
  /** Whether input may be piped in. */
  hasInput: boolean;
  /** The `mut` variables in reach, which a closure cannot capture. */
  mutables: string[];
  /** What handles a failure of the block's last pipeline, which must therefore fail in place. */
  handler?: 'try' | 'do --ignore-errors';
}

/** What is known about a `def`, or about all closures that are kept as values. */
interface Callee extends Result {
  use?: Use;
}

const VALUE: Result = { program: 'no', isUnsettled: false };
const ANYTHING: Result = { program: 'maybe', isUnsettled: true };
/** What one round learns of a command reaches its callers and callees in the next. */
const MOST_ROUNDS = 10;

const REDIRECTION = /^(o|e|out|err|o\+e|e\+o|out\+err|err\+out)>>?$/;
/** They run a closure and give its result as it is. */
const FORWARDS = /^(do|with-env|collect|metadata)$/;
/** They give a closure's error as an item, which `length` or a program would pass over. */
const LAZY = /^(each|par-each|where|filter|insert|update|upsert|items|generate)$/;
const RAISES_ITEMS = /^(ignore|save|print|collect)$/;
/** Nushell reads all of their input before they give anything. */
const ENDS_STREAM =
  /^(save|print|ignore|length|first|last|collect|reduce|math|sort|sort-by|reverse|is-empty|is-not-empty|any|all|group-by|complete)$/;
/** What would mean something else inside a closure. */
const BOUND_TO_BLOCK = /^(return|break|continue|let|mut|(\+\+|[-+*/])?=)$/;

export interface PipelineOptions {
  colour?: boolean;
  hasComputedImports: boolean;
}

/** @param forms each file, the build script first, with the edits that it already has */
export function rewritePipelines(
  forms: Map<Outline, Edit[]>,
  vocabulary: Vocabulary,
  options: PipelineOptions,
): { edits: Map<Outline, Edit[]>; carriers: Carrier[]; pipedProgram?: Place } {
  const facts = new Facts(vocabulary, !!options.colour, options.hasComputedImports);
  for (let round = 1; ; round++) {
    facts.hasChanged = false;
    facts.carriers = [];
    if (round === MOST_ROUNDS) facts.assumesWorst = true;
    const files = [...forms].map(([file, made], index) => {
      const use = index === 0 ? 'logged' : 'unknown';
      return [file, new FileRewriter(file, made, facts).rewrite(use)] as const;
    });
    if (!facts.hasChanged || round > MOST_ROUNDS)
      return { edits: new Map(files), carriers: facts.carriers, pipedProgram: facts.pipedProgram };
  }
}

/** What the files tell about each other. */
class Facts {
  hasChanged = false;
  carriers: Carrier[] = [];
  pipedProgram: Place | undefined;
  private readonly callees = new Map<Definition | 'closures', Callee>();

  /** @param assumesWorst whether there may be calls that we do not see */
  constructor(
    readonly vocabulary: Vocabulary,
    public wantsColour: boolean,
    public assumesWorst: boolean,
  ) {}

  useOf(definition: Definition): Use {
    const isSeen = !this.assumesWorst && definition.name !== 'main';
    return isSeen ? (this.callee(definition).use ?? 'logged') : 'unknown';
  }

  /** Notes a call, and gives its result. */
  call(key: Definition | 'closures', use: Use): Result {
    if (this.assumesWorst || (key !== 'closures' && key.keyword === 'alias')) return ANYTHING;
    const callee = this.callee(key);
    if (key !== 'closures') this.learn(callee, { use: joinUses(callee.use ?? use, use) });
    return callee;
  }

  gives(key: Definition | 'closures', { program, isUnsettled, origin }: Result): void {
    const callee = this.callee(key);
    if (key !== 'closures') callee.origin = origin;
    this.learn(callee, {
      program: program === 'no' ? callee.program : 'maybe',
      isUnsettled: isUnsettled || callee.isUnsettled,
    });
  }

  /** Colour must not end up in a file. */
  forbidColour(): void {
    this.hasChanged ||= this.wantsColour;
    this.wantsColour = false;
  }

  private callee(key: Definition | 'closures'): Callee {
    return remember(this.callees, key, () => ({ ...VALUE }));
  }

  private learn(callee: Callee, news: Partial<Callee>): void {
    const { use, program, isUnsettled } = callee;
    Object.assign(callee, news);
    this.hasChanged ||=
      (use ?? 'logged') !== (callee.use ?? 'logged') ||
      program !== callee.program ||
      isUnsettled !== callee.isUnsettled;
  }
}

function goesToLog(use: Use): boolean {
  return use === 'statement' || use === 'logged' || use === 'shown' || use === 'uncaptured';
}

/** The use of a block's result, seen from inside a closure or a command. */
function across(use: Use): Use {
  return use === 'statement' ? 'logged' : use === 'passed' ? 'read' : use;
}

function joinUses(left: Use, right: Use): Use {
  if (left === right) return left;
  if (goesToLog(left) !== goesToLog(right) || [left, right].includes('unknown')) return 'unknown';
  return goesToLog(left) ? 'uncaptured' : 'read';
}

function either(results: Result[]): Result {
  const programs = results.filter(({ program }) => program !== 'no');
  return {
    program: programs.length > 0 ? 'maybe' : 'no',
    origin: programs.length === 1 ? programs[0]?.origin : undefined,
    isUnsettled: results.some(({ isUnsettled }) => isUnsettled),
  };
}

class FileRewriter {
  private readonly source: Source;
  private readonly edits: Edit[] = [];
  private readonly guarded: Set<number>;
  private readonly definitions: Map<Group | undefined, Definition>;
  /** How many commands so far may run a program. */
  private programs = 0;

  constructor(
    private readonly file: Outline,
    made: Edit[],
    private readonly facts: Facts,
  ) {
    this.source = file.source;
    this.guarded = new Set(
      made.filter(({ pieces }) => pieces[0] === STDIN_GUARD).map(({ start }) => start),
    );
    this.definitions = new Map(file.definitions.map((each) => [each.body, each]));
  }

  rewrite(use: Use): Edit[] {
    this.block(this.file, { use, hasInput: false, mutables: [] });
    return this.edits;
  }

  // Blocks and commands: what each gives, and how it uses the blocks inside it.

  private block({ tokens, opener }: { tokens: Token[]; opener?: string }, outer: Scope): Result {
    const pipelines = pipelinesIn(this.source, tokens, opener);
    let { hasInput, mutables } = outer;
    let result = VALUE;
    pipelines.forEach((elements, index) => {
      const assigner = elements[0]?.assigner;
      const isLast = index === pipelines.length - 1 && !assigner;
      const use = isLast ? outer.use : assigner ? 'value' : 'statement';
      const handler = isLast ? outer.handler : undefined;
      const scope: Scope = { ...outer, use, handler, hasInput, mutables };
      if (assigner && /^(const|alias|export)$/.test(assigner.name))
        return this.noteCalls(elements.flatMap(({ head, args }) => [head, ...args]));
      result = this.pipeline(elements, scope);
      const [variable] = assigner?.name === 'mut' ? assigner.args : [];
      if (variable) mutables = [...mutables, this.text(variable).replace(/^\$|:.*/gs, '')];
      // `let x = …` hands its input to the value.
      hasInput &&= pipelines[index + 1]?.[0]?.assigner?.head === elements.at(-1)?.head;
    });
    return result;
  }

  private closure(group: Group, use: Use, more: Partial<Scope> = {}): Result {
    return this.block(group, { use, hasInput: true, mutables: [], ...more });
  }

  private callable(body: Group, use: Use): Result {
    const programs = this.programs;
    const result = this.closure(body, use);
    const mayReturnProgram = this.programs > programs && /\breturn\b/.test(this.text(body));
    return mayReturnProgram ? { ...result, program: 'maybe', origin: undefined } : result;
  }

  /** The code inside words that are evaluated as values. */
  private values(words: Word[], scope: Scope): void {
    for (const group of words.flatMap(({ groups }) => groups)) {
      if (group.opener === '(')
        this.block(group, { ...scope, use: 'value', handler: undefined, hasInput: false });
      else if (group.opener === '[' || isRecord(this.source, group))
        this.values(wordsIn(group.tokens), scope);
      else this.facts.gives('closures', this.callable(group, 'unknown'));
    }
  }

  /** Words that may call a command, in a place where we cannot tell what becomes of its result. */
  private noteCalls(words: Word[]): void {
    const texts = words.map((word) => this.text(word));
    texts.forEach((_, index) => {
      for (const definition of this.facts.vocabulary.definitionsOf(texts.slice(index, index + 8)))
        this.facts.call(definition, 'unknown');
    });
  }

  private command(element: Element, scope: Scope, next: Element | undefined): Result {
    const { head, name, args } = element;
    const { vocabulary } = this.facts;
    const definitions = this.definitionsOf(element);
    if (definitions.length > 0) {
      this.values(args, scope);
      this.programs++;
      const use = scope.use === 'shown' ? 'uncaptured' : across(scope.use);
      return either(definitions.map((each) => this.facts.call(each, use)));
    }
    if (vocabulary.isExternal(this.source, element)) {
      this.values([head, ...args], scope);
      this.programs++;
      const isSure = vocabulary.isSurelyExternal(this.source, element);
      if (isSure) this.spreadLists(element);
      const { start, end } = (name === 'run-external' ? args[0] : undefined) ?? head;
      const origin = { source: this.source, start, end };
      return { program: isSure ? 'yes' : 'maybe', isUnsettled: false, origin };
    }
    const inner = this.isRedirected(element) || args.length === 0 ? asGroup(head, '(') : undefined;
    if (inner) return either([this.block(inner, scope)]);
    if (/^(if|match|try|for|while|loop|return)$/.test(name)) return this.control(element, scope);
    if (/^(def-task|subtask|def|export|module|export-env|extern)$/.test(name))
      return this.definition(element, scope);
    if (!BUILTINS.has(name)) {
      this.values([head, ...args], scope);
      return VALUE;
    }
    if (FORWARDS.test(name)) return this.forwarder(element, scope, next);

    const hidesErrors =
      LAZY.test(name) &&
      (next ? !RAISES_ITEMS.test(next.name) : !/^(statement|logged|shown|value)$/.test(scope.use));
    const results = args.map((word) => {
      const code = this.codeIn(word);
      if (!code || name === 'interleave') this.values([word], scope);
      else if (hidesErrors) return this.lazyClosure(code);
      else this.closure(code, /^(tee|job|timeit|watch)$/.test(name) ? 'logged' : 'value');
      return VALUE;
    });
    return either(results);
  }

  private control(element: Element, scope: Scope): Result {
    const { head, name, args } = element;
    const words = [head, ...args];
    const results: Result[] = [];
    let keyword = name;
    words.forEach((word, index) => {
      const [previous, text, following] = [index - 1, index, index + 1].map((at) =>
        this.text(words[at]),
      );
      const block = asGroup(word, '{');
      const expression = asGroup(word, '(');
      if (previous === 'else' && /^(if|match|try)$/.test(text ?? '')) keyword = text ?? '';
      const endsClause =
        /^(else|catch|finally|)$/.test(following ?? '') || this.redirects(following);
      if (index === 0) return;
      if (name === 'for' && expression && previous === 'in' && !this.readsInput([word])) {
        results.push(this.loopSource(expression, scope));
      } else if (!block || !endsClause || name === 'return') {
        this.values([word], scope);
        if (previous === 'else' && text !== keyword)
          results.push(this.bareBranch(words.slice(index)));
      } else if (/^(for|while|loop)$/.test(name)) {
        this.block(block, { ...scope, use: 'logged', handler: undefined, hasInput: false });
      } else if (previous === 'finally') {
        this.cleanup(
          block,
          scope,
          words.some((each) => this.text(each) === 'catch'),
        );
      } else if (previous === 'try') {
        const use = scope.use === 'read' || scope.use === 'passed' ? 'value' : across(scope.use);
        results.push(this.block(block, { ...scope, use, handler: 'try' }));
      } else if (keyword === 'match') {
        results.push(this.arms(block, scope));
      } else {
        results.push(this.block(block, scope));
      }
    });
    return either(results);
  }

  private arms({ tokens }: Group, scope: Scope): Result {
    const words = wordsIn(tokens);
    const results = words.map((word, index) => {
      const [group] = word.groups;
      const isBody = this.text(words[index - 1]) === '=>';
      const isWhole =
        group?.start === word.start && /^,?$/.test(this.text({ ...word, start: group.end }));
      if (isBody && isWhole && (group.opener === '(' || this.isCode(group)))
        return this.block(group, scope);
      this.values([word], scope);
      return isBody ? this.bareBranch([word]) : VALUE;
    });
    return either(results);
  }

  /** A branch without braces, as in `else ^make`. */
  private bareBranch(words: Word[]): Result {
    const name = this.text(words[0]).replace(/,$/, '');
    if (!/^[\^\p{L}]/u.test(name) || /^(true|false|null)$/.test(name)) return VALUE;
    this.noteCalls(
      words.map((word) => ({ ...word, end: word.end - Number(this.text(word).endsWith(',')) })),
    );
    this.programs++;
    return ANYTHING;
  }

  private loopSource(source: Group, scope: Scope): Result {
    const mark = this.edits.length;
    const result = this.block(source, {
      ...scope,
      use: 'read',
      handler: undefined,
      hasInput: false,
    });
    // `for` reads a program's output without asking how the program ended.
    if (result.program !== 'no') this.wrap(mark, source, '(', ' | quake keep; quake kept)');
    return { ...result, program: 'no' };
  }

  /** Lets a `finally` block run its programs in a body that is being stopped. */
  private cleanup(block: Group, scope: Scope, followsCatch: boolean): void {
    const mark = this.edits.length;
    this.block(block, { ...scope, use: 'logged', handler: undefined });
    // `catches.ts` ends a `finally` that has no `catch`.
    const guard = followsCatch ? '; quake may-catch' : '';
    this.wrap(mark, insideOf(block), ' if (quake cleanup) { ', `}; quake cleaned${guard} `);
  }

  private definition({ name, args }: Element, scope: Scope): Result {
    const bodies = args.filter((word) => asGroup(word, '{'));
    const isTask = name === 'def-task' || name === 'subtask';
    for (const word of args) {
      const body = asGroup(word, '{');
      const definition = body && this.definitions.get(body);
      if (definition) {
        this.facts.gives(definition, this.callable(body, this.facts.useOf(definition)));
      } else if (body) {
        const isShown =
          isTask &&
          word === bodies.at(-1) &&
          !this.facts.vocabulary.endsInExternal(this.source, body);
        this.closure(body, isShown ? 'shown' : 'logged', { hasInput: false });
      } else if (isTask && !asGroup(word, '[')) {
        this.values([word], scope);
      }
    }
    return VALUE;
  }

  private forwarder(element: Element, scope: Scope, next: Element | undefined): Result {
    const { name, args } = element;
    const operands = args.filter((word) => this.source.text[word.start] !== '-');
    const target = operands[name === 'with-env' || name === 'metadata' ? 1 : 0];
    const code = this.codeIn(target);
    this.values(
      args.filter((word) => !code || word !== target),
      scope,
    );
    if (!target) return VALUE;
    const ignoresErrors = this.ignoresErrors(element);
    if (!code) {
      this.programs++;
      const { isUnsettled } = this.facts.call('closures', scope.use);
      return { program: ignoresErrors ? 'no' : 'maybe', isUnsettled };
    }
    const use = next?.name === 'complete' ? 'passed' : across(scope.use);
    const handler = ignoresErrors ? 'do --ignore-errors' : undefined;
    const hasInput = scope.hasInput;
    const result = this.closure(code, use, { handler, hasInput });
    return ignoresErrors ? { ...result, program: 'no' } : either([result]);
  }

  private lazyClosure(code: Group): Result {
    const [mark, programs] = [this.edits.length, this.programs];
    this.closure(code, 'value', { handler: 'try' });
    if (this.programs === programs) return VALUE;
    this.wrap(mark, insideOf(code), ' try { ', '} catch {|__error| quake note $__error } ');
    return { program: 'no', isUnsettled: true };
  }

  /** A list that a program is given is as many arguments as it has items. */
  private spreadLists(element: Element): void {
    if (this.facts.vocabulary.definitionsOf([element.name, ...this.texts(element.args)]).length > 0)
      return;
    const redirection = element.args.findIndex((word) => this.redirects(this.text(word)));
    for (const word of redirection < 0 ? element.args : element.args.slice(0, redirection)) {
      const text = this.text(word);
      const [group] = word.groups;
      const path = group?.start === word.start ? this.text({ ...word, start: group.end }) : text;
      const mayBeList = group
        ? group.opener !== '{' && /^(\.[\w?-]+)*$/.test(path)
        : /^\$\w+(\.[\w?-]+)*$/.test(text) && !TASK_FILE_LIST.test(text);
      if (!mayBeList) continue;
      this.edits.push(insertUnseen(word.start, '...(quake spread '), insertUnseen(word.end, ')'));
    }
  }

  // Pipelines: where each gets its `;`.

  private pipeline(elements: Element[], scope: Scope): Result {
    const [first, last] = [elements[0], elements.at(-1)];
    if (!first || !last) return VALUE;
    const mark = this.edits.length;
    const programs = this.programs;
    const results: Result[] = [];
    /** The last element that is a program whose output is piped on, and that nothing handles. */
    let piped = -1;
    let isColoured = false;
    elements.forEach((element, index) => {
      const next = elements[index + 1];
      const before = results[index - 1] ?? VALUE;
      const elementMark = this.edits.length;
      if (before.program !== 'no' && !/^(ignore|tee)$/.test(element.name)) piped = index - 1;
      if (element.name === 'complete') piped = -1;

      const isRedirected = this.isRedirected(element);
      const use = isRedirected ? 'unknown' : next ? 'passed' : scope.use;
      const handler = next || isRedirected ? undefined : scope.handler;
      const hasInput = index > 0 || scope.hasInput;
      const result = this.command(element, { ...scope, use, handler, hasInput }, next);
      const { program, origin } = element.name === 'tee' ? before : result;
      results.push({ ...result, origin, program: isRedirected && !next ? 'no' : program });
      if (origin) {
        const { start, head } = element;
        this.facts.carriers.push({ source: this.source, start, end: head.start, program: origin });
      }
      // `A=1 program` has no place of its own in an error.
      if (element.start < element.head.start && !this.readsInput(element.args))
        this.wrap(
          elementMark,
          { ...element, end: this.endBeforeRedirection(element) },
          'do { (',
          ') }',
        );
      if (isRedirected && result.program !== 'yes' && this.programs > programs)
        this.facts.forbidColour();

      if (!next && result.program === 'yes' && this.facts.wantsColour) {
        const runsOnlyItself =
          this.programs === programs + 1 && !this.readsInput([element.head, ...element.args]);
        isColoured = goesToLog(use) && runsOnlyItself;
        if (isColoured) this.wrap(elementMark, element, ahead('quake colour'), '');
      }
      if (index === 0) this.guard(mark, element, scope);
      else if (piped >= 0)
        this.keepTrack(
          { mark, elementMark, start: first.start },
          element,
          elements[index - 1] ?? first,
          scope,
        );
    });
    if (piped >= 0) this.facts.pipedProgram ??= this.placeOf(elements[piped] ?? first);
    return this.finish({ mark, elements, results, piped, isColoured }, scope);
  }

  /** Gives a program the task's stdin, and keeps it from starting in a body that is being stopped. */
  private guard(mark: number, element: Element, { hasInput }: Scope): void {
    if (this.guarded.has(element.start) || this.readsInput([element.head, ...element.args])) return;
    if (!this.facts.vocabulary.isExternal(this.source, element)) return;
    this.wrap(
      mark,
      element,
      hasInput ? 'if (quake guard) { quake stdin --unless-piped } else { } | ' : STDIN_GUARD,
      '',
    );
  }

  /** Nushell forgets the programs before a redirection, a `$in` and a few keywords. */
  private keepTrack(
    { mark, elementMark, start }: { mark: number; elementMark: number; start: number },
    element: Element,
    previous: Element,
    scope: Scope,
  ): void {
    const words = [element.head, ...element.args];
    const forgets =
      this.isRedirected(element) ||
      this.readsInput(words) ||
      /^(collect|let|mut|\$.*)$/s.test(element.name);
    if (!forgets) return;
    if (this.isMovable(words)) {
      const { parameters, values } = this.mutablesIn(element, scope);
      const range = { ...element, end: this.endBeforePipe(element) };
      this.wrap(elementMark, range, `do --env {|${parameters}| (`, `) }${values}`);
    } else {
      this.wrap(mark, { start, end: previous.end }, '(', '| quake keep; quake kept)');
    }
  }

  private finish(
    line: {
      mark: number;
      elements: Element[];
      results: Result[];
      piped: number;
      isColoured: boolean;
    },
    scope: Scope,
  ): Result {
    const { mark, elements, results, piped, isColoured } = line;
    const { use, handler } = scope;
    const [first, last] = [elements[0] as Element, elements.at(-1) as Element];
    const range = { start: first.start, end: last.end };
    const { program, origin } = results.at(-1) ?? VALUE;
    const isUnsettled = results.some((result) => result.isUnsettled);
    const lead =
      this.readsInput([first.head, ...first.args]) && first.name !== 'for' ? '$in | ' : '';
    const isStream =
      use === 'read' || use === 'unknown' || (use === 'uncaptured' && program === 'no');
    const isComplete = this.isRedirected(last) || last.name === 'for';
    const wrap = (open: string, close: string): void => this.wrap(mark, range, open, close);
    const asItIs = { program, isUnsettled, origin };

    if (use === 'passed') return asItIs;
    if (handler === 'do --ignore-errors' && !goesToLog(use) && !isUnsettled) {
      if (use === 'value' && program === 'yes') wrap('', ' | quake unchecked');
      return asItIs;
    }
    if (handler && use === 'unknown' && program !== 'no') {
      // Only the end of the `try` can check it and still leave its output to the caller.
      if (isUnsettled) wrap(lead + ahead('quake open --never'), '');
      return { program, isUnsettled: false };
    }
    const mayStream =
      !handler && !isComplete && !elements.some(({ name }) => ENDS_STREAM.test(name));
    const staysStream = isStream && mayStream;
    if (staysStream && piped < 0) return asItIs;
    if (staysStream && this.detach(line, scope, lead)) return { ...asItIs, isUnsettled: true };
    if (staysStream && use === 'unknown' && program !== 'no') {
      wrap(`${lead}try { (`, ') } catch {|__error| $__error.raw }');
      return { program: 'no', isUnsettled };
    }

    // At the end of a `try`, Nushell waits for a program before it reads its output, maybe for ever.
    const mustEndHere =
      program !== 'no' && (!!handler || (program === 'yes' && /shown|uncaptured/.test(use)));
    const needsCheck = (piped >= 0 && use !== 'statement') || mustEndHere || isColoured;
    if (!needsCheck && !isUnsettled) return asItIs;

    const isDropped =
      use === 'statement' ||
      use === 'logged' ||
      isComplete ||
      (goesToLog(use) && program === 'yes');
    const reader = isDropped
      ? ''
      : use === 'shown' && mayStream
        ? 'show'
        : goesToLog(use) && program !== 'no'
          ? 'relay'
          : 'keep';
    const read = reader && ` | quake ${reader}`;
    const value = isColoured
      ? 'quake plain'
      : reader === 'keep' || reader === 'relay'
        ? 'quake kept'
        : 'null';
    if (!isUnsettled) {
      wrap('(', `${read}; ${value})`);
      return VALUE;
    }
    const open = last.name === 'for' ? 'quake open; ' : ahead('quake open');
    // After a `break`, only the next loop makes Nushell let go of the stream.
    const release = last.name === 'for' ? '; for __ in [] { }' : '';
    const settle = elements.some(({ name }) => name === 'complete') ? 'settle --ignore' : 'settle';
    wrap(
      `(${lead}try { (${open}`,
      `${read}${release}; null) } catch {|__error| quake close; $__error.raw }; quake ${settle}; ${value})`,
    );
    return VALUE;
  }

  /** Moves the start of a pipeline to a thread, up to a command that reads bytes as they come. */
  private detach(
    {
      mark,
      elements,
      results,
      piped,
    }: { mark: number; elements: Element[]; results: Result[]; piped: number },
    scope: Scope,
    lead: string,
  ): boolean {
    const end = elements.findIndex((_, index) => {
      const readsLines =
        index === piped && /^(lines|chunks)$/.test(elements[index + 1]?.name ?? '');
      return index >= piped && (readsLines || results[index + 1]?.program === 'yes');
    });
    const moved = elements.slice(0, end + 1);
    const [first, last] = [moved[0], moved.at(-1)];
    if (!first || !last || !this.isMovable(moved.flatMap(({ head, args }) => [head, ...args])))
      return false;
    const range = { start: first.start, end: last.end };
    const { parameters, values } = this.mutablesIn(range, scope);
    // Without `pipefail` there is no file, and the stream is passed on.
    const feed = '| if $__file == null { } else { quake feed $__file; null }';
    this.wrap(mark, range, `${lead}quake detach {|__file ${parameters}| (`, `${feed}) }${values}`);
    return true;
  }

  // Reading the text.

  /** Puts text around a range, outside all edits that have been made since the mark. */
  private wrap(mark: number, { start, end }: Range, open: string, close: string): void {
    if (open) this.edits.splice(mark, 0, insertUnseen(start, open));
    if (close) this.edits.push(insertUnseen(end, close));
  }

  private text(range: Range | undefined): string {
    return range ? this.source.slice(range) : '';
  }

  private texts(words: Word[]): string[] {
    return words.slice(0, 8).map((word) => this.text(word));
  }

  private placeOf({ head }: Command): Place {
    return this.source.place(head.start, head.end);
  }

  /** The script's own commands that this may call, also by way of a module's name. */
  private definitionsOf({ name, args }: Command): Definition[] {
    const { vocabulary } = this.facts;
    const words = [name, ...this.texts(args)];
    const found = vocabulary.definitionsOf(words);
    for (let at = 0; vocabulary.isModule(words[at] ?? ''); at++)
      found.push(...vocabulary.definitionsOf(words.slice(at + 1)));
    return found.filter(({ keyword }) => keyword !== 'extern');
  }

  private isCode(group: Group): boolean {
    return group.opener === '{' && !isRecord(this.source, group);
  }

  private codeIn(word: Word | undefined): Group | undefined {
    const group = asGroup(word, '{');
    return group && this.isCode(group) ? group : undefined;
  }

  private ignoresErrors({ name, args }: Command): boolean {
    return (
      name === 'do' && this.texts(args).some((text) => /^(-\w*i\w*|--ignore-errors)$/.test(text))
    );
  }

  private redirects(text: string | undefined): boolean {
    return REDIRECTION.test(text ?? '');
  }

  /** Whether its stdout goes to a file. A last `o+e>` is the start of `o+e>|`. */
  private isRedirected({ args }: Command): boolean {
    return args
      .slice(0, -1)
      .some((word) => this.redirects(this.text(word)) && this.text(word).includes('o'));
  }

  private endBeforeRedirection({ head, args, end }: Element): number {
    const index = args.findIndex((word) => this.redirects(this.text(word)));
    return index < 0 ? end : (args[index - 1] ?? head).end;
  }

  private endBeforePipe({ head, args, end }: Element): number {
    return this.redirects(this.text(args.at(-1))) ? (args.at(-2) ?? head).end : end;
  }

  /** Whether words have a `$in` of their own, which one in a closure or a block is not. */
  private readsInput(words: Word[]): boolean {
    return words.some((word) => {
      if (!this.text(word).includes('$in')) return false;
      if (/^(\.\.\.|[\w-]+[:=])?\$in\b/.test(this.text(word))) return true;
      return word.groups.some((group) => {
        if (group.opener !== '(')
          return !this.isCode(group) && this.readsInput(wordsIn(group.tokens));
        const [first] = pipelinesIn(this.source, group.tokens, '(')[0] ?? [];
        return !!first && this.readsInput([first.head, ...first.args]);
      });
    });
  }

  /** Whether words mean the same inside a closure. */
  private isMovable(words: Word[]): boolean {
    const isControl = /^(if|match|try)$/.test(this.text(words[0]));
    return words.every(
      (word) =>
        !BOUND_TO_BLOCK.test(this.text(word)) &&
        word.groups.every(
          (group) => (group.opener === '{' && !isControl) || this.isMovable(wordsIn(group.tokens)),
        ),
    );
  }

  /** How to hand a closure the `mut` variables that some code names. */
  private mutablesIn(range: Range, { mutables }: Scope): { parameters: string; values: string } {
    const named = [...new Set(mutables)].filter((name) => this.text(range).includes(`$${name}`));
    return { parameters: named.join(' '), values: named.map((name) => ` $${name}`).join('') };
  }
}

/** Runs a command at the start of a pipeline, and leaves the pipeline's input untouched. */
function ahead(command: string): string {
  return `if (${command}) { } else { } | `;
}

/** What stands between a block's parameters and its closing brace. */
function insideOf({ tokens, start, end }: Group): Range {
  return { start: tokens[closureParametersLength(tokens) - 1]?.end ?? start + 1, end: end - 1 };
}
