/** Walks a script's blocks and commands, and tells each pipeline what becomes of its result. */

import { remember } from '../../../support/collections.js';
import { BUILTINS } from '../../builtins.js';
import type { Edit } from '../../edits.js';
import type { Group, Token, Word } from '../../lexer.js';
import type { Definition, Outline } from '../../outline.js';
import type { Range } from '../../source.js';
import {
  asGroup,
  closureParametersLength,
  pipelinesIn,
  wordsIn,
  type Command,
  type Element,
} from '../../syntax.js';
import type { Vocabulary } from '../../vocabulary.js';
import { TASK_FILE_LIST } from '../arguments.js';
import { STDIN_GUARD } from '../stdin.js';
import { Code, wordsOf } from './code.js';
import { Pipeline, type Surroundings } from './pipeline.js';
import {
  across,
  ANYTHING,
  either,
  Facts,
  VALUE,
  type Result,
  type Scope,
  type Use,
} from './uses.js';

/** Each round takes what is known of a command one call further. */
const MOST_ROUNDS = 10;
/** They run a closure and give its result as it is. */
const FORWARDS = /^(do|with-env|collect|metadata)$/;
/** They give a closure's error as an item, which `length` or a program would pass over. */
const LAZY = /^(each|par-each|where|filter|insert|update|upsert|items|generate)$/;
const RAISES_ITEMS = /^(ignore|save|print|collect)$/;
const NOTE_FAILURE = '} catch {|__error| quake note $__error } ';

/**
 * The edits that make a script's programs behave as in a shell.
 * @param forms each file, the build script first, with the edits that it already has
 */
export function rewritePrograms(
  forms: Map<Outline, Edit[]>,
  vocabulary: Vocabulary,
  { colour = false, hasComputedImports }: { colour?: boolean; hasComputedImports: boolean },
): { edits: Map<Outline, Edit[]>; facts: Facts } {
  const parsed = new Map<Token[], Element[][]>();
  for (let round = 1, earlier: Facts | undefined; ; round++) {
    const facts = new Facts(vocabulary, earlier, hasComputedImports || round === MOST_ROUNDS);
    const edits = [...forms].map(([file, made], index) => {
      const walk = new Walk(file, made, facts, colour, parsed);
      return [file, walk.rewrite(index === 0 ? 'logged' : 'unknown')] as const;
    });
    if (facts.isSettled) return { edits: new Map(edits), facts };
    earlier = facts;
  }
}

class Walk {
  private readonly code: Code;
  private readonly around: Surroundings;
  private readonly guarded: Set<number>;
  private readonly definitions: Map<Group | undefined, Definition>;

  constructor(
    private readonly file: Outline,
    made: Edit[],
    private readonly facts: Facts,
    wantsColour: boolean,
    private readonly parsed: Map<Token[], Element[][]>,
  ) {
    this.code = new Code(file.source);
    this.around = { code: this.code, facts, wantsColour, visit: this.command.bind(this) };
    this.guarded = new Set(
      made.filter(({ pieces }) => pieces[0] === STDIN_GUARD).map(({ start }) => start),
    );
    this.definitions = new Map(file.definitions.map((each) => [each.body, each]));
  }

  rewrite(use: Use): Edit[] {
    this.block(this.file, { use, hasInput: false, mutables: [] });
    return this.code.edits;
  }

  private block({ tokens, opener }: { tokens: Token[]; opener?: string }, outer: Scope): Result {
    const pipelines = remember(this.parsed, tokens, () =>
      pipelinesIn(this.code.source, tokens, opener),
    );
    let { hasInput, mutables } = outer;
    let result = VALUE;
    pipelines.forEach((elements, index) => {
      const assigner = elements[0]?.assigner;
      const isLast = index === pipelines.length - 1 && !assigner;
      const use = isLast ? outer.use : assigner ? 'value' : 'statement';
      const handler = isLast ? outer.handler : undefined;
      const scope: Scope = { use, handler, hasInput, mutables };
      if (assigner && /^(const|alias|export)$/.test(assigner.name))
        return this.noteCalls(elements.flatMap(wordsOf));
      result = new Pipeline(elements, scope, this.around).rewrite(this.guardOf(elements, scope));
      const [variable] = assigner?.name === 'mut' ? assigner.args : [];
      if (variable) mutables = [...mutables, this.code.text(variable).replace(/^\$|:.*/gs, '')];
      // `let x = …` hands its input to the value.
      hasInput &&= pipelines[index + 1]?.[0]?.assigner?.head === elements.at(-1)?.head;
    });
    return result;
  }

  private closure(group: Group, use: Use, more: Partial<Scope> = {}): Result {
    return this.block(group, { use, hasInput: true, mutables: [], ...more });
  }

  private callable(body: Group, use: Use): Result {
    const programs = this.code.programs;
    const result = this.closure(body, use);
    const mayReturnProgram =
      this.code.programs > programs && /\breturn\b/.test(this.code.text(body));
    return mayReturnProgram ? { ...result, program: 'maybe', origin: undefined } : result;
  }

  /** The code inside words that are evaluated as values. */
  private values(words: Word[], scope: Scope): void {
    for (const word of words)
      for (const group of word.groups) {
        if (group.opener === '(')
          this.block(group, { ...scope, use: 'value', handler: undefined, hasInput: false });
        else if (!this.code.isBlock(group)) this.values(wordsIn(group.tokens), scope);
        else this.facts.gives('closures', this.callable(group, 'unknown'));
      }
  }

  /** Words that may call a command, in a place where we cannot tell what becomes of its result. */
  private noteCalls(words: Word[]): void {
    const texts = words.map((word) => this.code.text(word));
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
      this.code.programs++;
      const use = scope.use === 'shown' ? 'uncaptured' : across(scope.use);
      return either(definitions.map((each) => this.facts.call(each, use)));
    }
    if (vocabulary.isExternal(this.code.source, element)) return this.program(element, scope);
    const inner =
      this.code.isRedirected(element) || args.length === 0 ? asGroup(head, '(') : undefined;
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
      // The condition of `where` is a closure too.
      const block =
        this.code.blockIn(word) ??
        (hidesErrors &&
        name === 'where' &&
        word.groups.length === 1 &&
        word.groups[0]?.opener === '('
          ? word.groups[0]
          : undefined);
      const isClosure =
        name.endsWith('each') && word === args.at(-1) && /^\$\w+$/.test(this.code.text(word));
      if (hidesErrors && isClosure && !scope.mutables.includes(this.code.text(word).slice(1)))
        return this.lazyVariable(word);
      if (!block || name === 'interleave') this.values([word], scope);
      else if (hidesErrors) return this.lazyClosure(block);
      else this.closure(block, /^(tee|job|timeit|watch)$/.test(name) ? 'logged' : 'value');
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
        this.code.text(words[at]),
      );
      const block = asGroup(word, '{');
      const expression = asGroup(word, '(');
      if (previous === 'else' && /^(if|match|try)$/.test(text ?? '')) keyword = text ?? '';
      const endsClause =
        /^(else|catch|finally|)$/.test(following ?? '') || this.code.redirects(words[index + 1]);
      if (index === 0) return;
      if (name === 'for' && expression && previous === 'in' && !this.code.readsInput([word])) {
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
          words.some((each) => this.code.text(each) === 'catch'),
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
      const isBody = this.code.text(words[index - 1]) === '=>';
      const isWhole =
        group?.start === word.start && /^,?$/.test(this.code.text({ ...word, start: group.end }));
      if (isBody && isWhole && (group.opener === '(' || this.code.isBlock(group)))
        return this.block(group, scope);
      this.values([word], scope);
      return isBody ? this.bareBranch([word]) : VALUE;
    });
    return either(results);
  }

  /** A branch without braces, as in `else ^make`. */
  private bareBranch(words: Word[]): Result {
    const name = this.code.text(words[0]).replace(/,$/, '');
    if (!/^[\^\p{L}]/u.test(name) || /^(true|false|null)$/.test(name)) return VALUE;
    this.noteCalls(
      words.map((word) => ({
        ...word,
        end: word.end - Number(this.code.text(word).endsWith(',')),
      })),
    );
    this.code.programs++;
    return ANYTHING;
  }

  private loopSource(source: Group, scope: Scope): Result {
    const wrap = this.code.wrapper();
    const result = this.block(source, {
      ...scope,
      use: 'read',
      handler: undefined,
      hasInput: false,
    });
    // `for` reads a program's output without asking how the program ended.
    if (result.program !== 'no') wrap(source, '(', ' | quake keep; quake kept)');
    return { ...result, program: 'no' };
  }

  /** Lets a `finally` block run its programs in a body that is being stopped. */
  private cleanup(block: Group, scope: Scope, followsCatch: boolean): void {
    const wrap = this.code.wrapper();
    this.block(block, { ...scope, use: 'logged', handler: undefined });
    // `catches.ts` ends a `finally` that has no `catch`.
    const guard = followsCatch ? '; quake may-catch' : '';
    // Nushell's interrupt can land anywhere in `quake cleanup`, but comes only once.
    const enter = 'try { quake cleanup } catch { quake cleanup --interrupted }';
    wrap(insideOf(block), ` if (${enter}) { `, `}; quake cleaned${guard} `);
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
          !this.facts.vocabulary.endsInExternal(this.code.source, body);
        this.closure(body, isShown ? 'shown' : 'logged', { hasInput: false });
      } else if (isTask && !asGroup(word, '[')) {
        this.values([word], scope);
      }
    }
    return VALUE;
  }

  private forwarder(element: Element, scope: Scope, next: Element | undefined): Result {
    const { name, args } = element;
    const operands = args.filter((word) => this.code.source.text[word.start] !== '-');
    const target = operands[name === 'with-env' || name === 'metadata' ? 1 : 0];
    const block = this.code.blockIn(target);
    this.values(
      args.filter((word) => !block || word !== target),
      scope,
    );
    if (!target) return VALUE;
    const ignoresErrors = this.code.ignoresErrors(element);
    if (!block) {
      this.code.programs++;
      const result = this.facts.call('closures', scope.use);
      return ignoresErrors ? { ...result, program: 'no' } : result;
    }
    const use = next?.name === 'complete' ? 'passed' : across(scope.use);
    const handler = ignoresErrors ? 'do --ignore-errors' : undefined;
    const hasInput = scope.hasInput;
    const result = this.closure(block, use, { handler, hasInput });
    return ignoresErrors ? { ...result, program: 'no' } : either([result]);
  }

  private lazyClosure(block: Group): Result {
    const [wrap, programs] = [this.code.wrapper(), this.code.programs];
    this.closure(block, 'value', { handler: 'try' });
    if (this.code.programs === programs) return VALUE;
    const [open, close] = block.opener === '(' ? ['(', ') '] : ['', ''];
    wrap(insideOf(block), ` try { ${open}`, close + NOTE_FAILURE);
    return { program: 'no', isUnsettled: true };
  }

  /** `each $closure` */
  private lazyVariable(word: Word): Result {
    this.facts.call('closures', 'value');
    this.code.programs++;
    const call = ' $__item | quake keep; quake kept) ';
    this.code.wrapper()(word, '{|__item| try { (do ', `${call}${NOTE_FAILURE}}`);
    return { program: 'no', isUnsettled: true };
  }

  private program(element: Element, scope: Scope): Result {
    const { code } = this;
    const { head, name, args } = element;
    const wrap = code.wrapper();
    this.values(wordsOf(element), scope);
    code.programs++;
    const isSure = this.facts.vocabulary.isSurelyExternal(code.source, element);
    // An `extern` has a signature, which says what it takes.
    if (isSure && !this.isExtern(element)) {
      for (const word of code.beforeRedirection(args))
        if (this.mayBeList(word)) wrap(word, '...(quake spread ', ')');
    }
    const { start, end } = (name === 'run-external' ? args[0] : undefined) ?? head;
    const origin = { source: code.source, start, end };
    return { program: isSure ? 'yes' : 'maybe', isUnsettled: false, origin };
  }

  private isExtern(command: Command): boolean {
    const { vocabulary } = this.facts;
    return (
      vocabulary.startsDefinition(command.name) &&
      vocabulary.definitionsOf(this.code.phrase(wordsOf(command))).length > 0
    );
  }

  private mayBeList(word: Word): boolean {
    const text = this.code.text(word);
    const [group] = word.groups;
    if (!group) return /^\$\w+(\.[\w?-]+)*$/.test(text) && !TASK_FILE_LIST.test(text);
    const path = text.slice(group.end - word.start);
    return group.start === word.start && group.opener !== '{' && /^(\.[\w?-]+)*$/.test(path);
  }

  /** Gives a pipeline's first program the task's stdin, and keeps it from starting in a stopped body. */
  private guardOf([first]: Element[], { hasInput }: Scope): string {
    const { code } = this;
    if (!first || this.guarded.has(first.start) || code.commandReadsInput(first)) return '';
    if (!this.facts.vocabulary.isExternal(code.source, first)) return '';
    return hasInput ? 'if (quake guard) { quake stdin --unless-piped } else { } | ' : STDIN_GUARD;
  }

  /** The script's own commands that this may call, also by way of a module's name. */
  private definitionsOf({ name, args }: Command): Definition[] {
    const { vocabulary } = this.facts;
    if (!vocabulary.startsDefinition(name)) return [];
    const words = [name, ...this.code.phrase(args)];
    const found = vocabulary.definitionsOf(words);
    for (let at = 0; vocabulary.isModule(words[at] ?? ''); at++)
      found.push(...vocabulary.definitionsOf(words.slice(at + 1)));
    return found.filter(({ keyword }) => keyword !== 'extern');
  }
}

/** What stands between a block's parameters and its closing brace. */
function insideOf({ tokens, start, end }: Group): Range {
  return { start: tokens[closureParametersLength(tokens) - 1]?.end ?? start + 1, end: end - 1 };
}
