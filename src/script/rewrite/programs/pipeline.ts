/**
 * Makes every program's failure count.
 *
 * Nushell remembers a pipeline's programs only while the pipeline's result stays in its block, and
 * checks them only at a `;` or the end of a `try`. So a pipeline that has a program before its end
 * gets a `;`, in one of two ways:
 *
 * - Where its result is logged or is needed whole, in place: `(a | b | quake keep; quake kept)`.
 * - Where other code reads the result as a stream, the start of the pipeline is *detached* to a
 *   thread: `quake detach { a; } | b`. The pipeline that finishes reading then *settles*: it waits
 *   for that thread and raises its failure.
 *
 * The commands are in the prelude's `values.nu` and `streams.nu`.
 */

import type { Range } from '../../source.js';
import type { Element } from '../../syntax.js';
import { wordsOf, type Code } from './code.js';
import { across, goesToLog, VALUE, type Facts, type Result, type Scope } from './uses.js';

/** Nushell reads all of their input before they give anything. */
const ENDS_STREAM =
  /^(save|print|ignore|length|first|last|collect|reduce|math|sort|sort-by|reverse|is-empty|is-not-empty|any|all|group-by|complete)$/;

/** Keywords and expressions. Nushell forgets the programs before them, as before `$in` and `o>`. */
const MAY_DROP_INPUT = /^((collect|let|mut|if|match|try|null|true|false)$|[$([{'"\d])/;

type Wrap = ReturnType<Code['wrapper']>;

export interface Surroundings {
  code: Code;
  facts: Facts;
  wantsColour: boolean;
  /** Rewrites what is inside one command, and gives its result. */
  visit: (element: Element, scope: Scope, next: Element | undefined) => Result;
}

export class Pipeline {
  private readonly code: Code;
  private readonly wrap: Wrap;
  /** For each element. */
  private readonly wraps: Wrap[] = [];
  private readonly results: Result[] = [];
  /** The last element that is a program whose output is piped on, and that nothing handles. */
  private piped = -1;
  private isColoured = false;

  constructor(
    private readonly elements: Element[],
    private readonly scope: Scope,
    private readonly around: Surroundings,
  ) {
    this.code = around.code;
    this.wrap = around.code.wrapper();
  }

  /** @param guard what goes in front of the first element */
  rewrite(guard: string): Result {
    const { code, elements } = this;
    const programs = code.programs;
    elements.forEach((element, index) => {
      this.rewriteElement(element, index, programs);
      if (index === 0) this.wrap(element, guard, '');
    });
    const { head } = elements[this.piped] ?? {};
    if (head) this.around.facts.pipedProgram ??= code.source.place(head.start, head.end);
    return this.finish();
  }

  private get first(): Element {
    return this.elements[0] as Element;
  }

  private get last(): Element {
    return this.elements.at(-1) as Element;
  }

  /** Behind anything that we put first, `$in` would be that thing's output. */
  private get lead(): string {
    const { first } = this;
    return first.name !== 'for' && this.code.commandReadsInput(first) ? '$in | ' : '';
  }

  private rewriteElement(element: Element, index: number, programsBefore: number): void {
    const { code, scope, results } = this;
    const { facts, visit, wantsColour } = this.around;
    const { name, start, head } = element;
    const next = this.elements[index + 1];
    const before = results[index - 1] ?? VALUE;
    const wrap = (this.wraps[index] = code.wrapper());
    if (before.program !== 'no' && !/^(ignore|tee)$/.test(name)) this.piped = index - 1;
    if (name === 'complete') this.piped = -1;

    const isRedirected = code.isRedirected(element);
    const readsInput = code.commandReadsInput(element);
    const mayForget = this.piped >= 0 && (isRedirected || readsInput || MAY_DROP_INPUT.test(name));
    const shields = this.shields(index);
    const isMoved = shields || (mayForget && code.isMovable(element));
    const inPlace = isRedirected ? 'unknown' : next ? 'passed' : scope.use;
    const use = isMoved ? across(inPlace) : inPlace;
    const handler = next || isRedirected ? undefined : scope.handler;
    const hasInput = index > 0 || scope.hasInput;
    const result = visit(element, { use, handler, hasInput, mutables: scope.mutables }, next);
    const { program, origin } = name === 'tee' ? before : result;
    const { isUnsettled } = result;
    results.push({ isUnsettled, origin, program: isRedirected && !next ? 'no' : program });
    if (origin)
      facts.carriers.push({ source: code.source, start, end: head.start, program: origin });

    if (start < head.start && !readsInput) {
      // `A=1 program` has no place of its own in an error.
      const { end } = code.beforeRedirection(wordsOf(element)).at(-1) ?? head;
      wrap({ start, end }, 'do { (', ') }');
    }
    const programs = code.programs - programsBefore;
    facts.redirectsCode ||= isRedirected && result.program !== 'yes' && programs > 0;
    const isAlone = result.program === 'yes' && programs === 1 && !readsInput;
    this.isColoured = wantsColour && isAlone && goesToLog(use) && facts.mayUseColour();
    if (this.isColoured) wrap(element, ahead('quake colour'), '');

    // What happens inside a closure cannot touch the list of programs outside it.
    const previous = this.elements[index - 1] ?? element;
    if (shields) this.moveToClosure(previous.start, element, this.wraps[index - 1] ?? wrap);
    else if (isMoved) this.moveToClosure(start, element, wrap);
    else if (mayForget)
      this.wrap({ start: this.first.start, end: previous.end }, '(', '| quake keep; quake kept)');
  }

  /** Whether an element reads from `do --ignore-errors`, whose program Nushell would check all the same. */
  private shields(index: number): boolean {
    const [before, element] = [this.elements[index - 1], this.elements[index]];
    if (!before || !element || /^(complete|ignore)$/.test(element.name)) return false;
    return (
      this.code.ignoresErrors(before) &&
      !this.code.ignoresErrors(element) &&
      this.code.isMovable(element)
    );
  }

  private moveToClosure(start: number, element: Element, wrap: Wrap): void {
    const words = wordsOf(element);
    const { end } = (this.code.redirects(words.at(-1)) ? words.at(-2) : undefined) ?? element;
    const { parameters, values } = this.mutablesIn({ start, end });
    wrap({ start, end }, `do --env {|${parameters}| (`, `) }${values}`);
  }

  private finish(): Result {
    const { code, last, piped, lead } = this;
    const { use, handler } = this.scope;
    const { program, origin } = this.results.at(-1) ?? VALUE;
    const isUnsettled = this.results.some((result) => result.isUnsettled);
    const result = { program, isUnsettled, origin };

    if (use === 'passed') return result;
    if (handler === 'do --ignore-errors' && !goesToLog(use) && !isUnsettled) {
      if (use === 'value' && program === 'yes') this.wrapAll('', ' | quake unchecked');
      return result;
    }
    if (handler && use === 'unknown' && program !== 'no') {
      // Only the end of the `try` can check it and still leave its output to the caller.
      if (isUnsettled) this.wrapAll(lead + ahead('quake open --never'), '');
      return { program, isUnsettled: false };
    }

    const givesNothing = code.isRedirected(last) || last.name === 'for';
    const rest = this.elements.slice(piped + 1);
    const isStream =
      !handler &&
      !givesNothing &&
      (program !== 'no' || !rest.some(({ name }) => ENDS_STREAM.test(name)));
    const isReadOutside =
      use === 'read' || use === 'unknown' || (use === 'uncaptured' && program === 'no');
    if (isStream && isReadOutside) {
      if (piped < 0) return result;
      if (this.detach()) return { ...result, isUnsettled: true };
      if (use === 'unknown' && program !== 'no') {
        this.wrapAll(`${lead}try { (`, ') } catch {|__error| $__error.raw }');
        return { program: 'no', isUnsettled };
      }
    }

    // At the end of a `try`, Nushell waits for a program before it reads its output, maybe for ever.
    const mustEndHere =
      program !== 'no' && (!!handler || (program === 'yes' && /shown|uncaptured/.test(use)));
    const needsCheck = (piped >= 0 && use !== 'statement') || mustEndHere || this.isColoured;
    if (!needsCheck && !isUnsettled) return result;

    if (use === 'statement' || use === 'logged' || givesNothing) this.endWith('', isUnsettled);
    else if (goesToLog(use) && program === 'yes') this.endWith('', isUnsettled);
    else if (use === 'shown' && isStream) this.endWith('show', isUnsettled);
    else this.endWith(goesToLog(use) && program !== 'no' ? 'relay' : 'keep', isUnsettled);
    return VALUE;
  }

  /** Has one of the prelude's commands read the result, and puts the `;` after it. */
  private endWith(reader: '' | 'show' | 'relay' | 'keep', settles: boolean): void {
    const read = reader && ` | quake ${reader}`;
    const kept = reader === 'keep' || reader === 'relay' ? 'quake kept' : 'null';
    const value = this.isColoured ? 'quake plain' : kept;
    if (!settles) return this.wrapAll('(', `${read}; ${value})`);

    const isLoop = this.last.name === 'for';
    const open = isLoop ? 'quake open; ' : ahead('quake open');
    // After a `break`, only the next loop makes Nushell let go of the stream.
    const release = isLoop ? '; for __ in [] { }' : '';
    const ignore = this.elements.some(({ name }) => name === 'complete') ? ' --ignore' : '';
    this.wrapAll(
      `(${this.lead}try { (${open}`,
      `${read}${release}; null) } catch {|__error| quake close; $__error.raw }; quake settle${ignore}; ${value})`,
    );
  }

  /** Moves the start of the pipeline to a thread, up to a command that reads bytes as they come. */
  private detach(): boolean {
    const { elements, piped, results } = this;
    const readsBytes = (index: number): boolean =>
      results[index]?.program === 'yes' ||
      (index === piped + 1 && /^(lines|chunks)$/.test(elements[index]?.name ?? ''));
    const reader = elements.findIndex(
      (_, index) => index > piped && readsBytes(index) && !this.shields(index),
    );
    const moved = elements.slice(0, Math.max(0, reader));
    const { end } = moved.at(-1) ?? {};
    if (end === undefined || !moved.every((element) => this.code.isMovable(element))) return false;
    const range = { start: this.first.start, end };
    const { parameters, values } = this.mutablesIn(range);
    // Without `pipefail` there is no file, and the stream is passed on.
    const feed = '| if $__file == null { } else { quake feed $__file; null }';
    this.wrap(range, `${this.lead}quake detach {|__file ${parameters}| (`, `${feed}) }${values}`);
    return true;
  }

  private wrapAll(open: string, close: string): void {
    this.wrap({ start: this.first.start, end: this.last.end }, open, close);
  }

  /** How to hand a closure the `mut` variables that some code names. */
  private mutablesIn(range: Range): { parameters: string; values: string } {
    const text = this.code.text(range);
    const named = [...new Set(this.scope.mutables)].filter((name) => text.includes(`$${name}`));
    return { parameters: named.join(' '), values: named.map((name) => ` $${name}`).join('') };
  }
}

/** Runs a command at the start of a pipeline, and leaves the pipeline's input untouched. */
function ahead(command: string): string {
  return `if (${command}) { } else { } | `;
}
