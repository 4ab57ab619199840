/** Where the results of pipelines and commands go, as far as a script's text tells. */

import type { Place } from '../../../diagnostics/diagnostic.js';
import { remember } from '../../../support/collections.js';
import type { Definition } from '../../outline.js';
import type { Range, Source } from '../../source.js';
import type { Vocabulary } from '../../vocabulary.js';

/** What becomes of a pipeline's result. */
export type Use =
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

/** Where a pipeline stands. */
export interface Scope {
  use: Use;
  /** Whether input may be piped in. */
  hasInput: boolean;
  /** The `mut` variables in reach, which a closure cannot capture. */
  mutables: string[];
  /** What handles a failure of the block's last pipeline, which must therefore fail in place. */
  handler?: 'try' | 'do --ignore-errors';
}

export interface Excerpt extends Range {
  source: Source;
}

/** What a command or a pipeline gives. */
export interface Result {
  /** Whether it is the output of a program that has not been checked. */
  program: 'no' | 'maybe' | 'yes';
  /** Whether it can fail in a way that only settling shows. */
  isUnsettled: boolean;
  /** Which program, where it can be only one. */
  origin?: Excerpt;
}

/** Nushell blames a piped program's failure on the last command that handed on its output. */
export interface Carrier extends Excerpt {
  program: Excerpt;
}

/** A `def`, or all the closures that are kept as values. */
type Callee = Definition | 'closures';

export const VALUE: Result = { program: 'no', isUnsettled: false };
export const ANYTHING: Result = { program: 'maybe', isUnsettled: true };

export function goesToLog(use: Use): boolean {
  return use === 'statement' || use === 'logged' || use === 'shown' || use === 'uncaptured';
}

/** The use of a block's result, seen from inside a closure or a command. */
export function across(use: Use): Use {
  return use === 'statement' ? 'logged' : use === 'passed' ? 'read' : use;
}

/** The result of one of several branches. */
export function either(results: Result[]): Result {
  const programs = results.filter(({ program }) => program !== 'no');
  return {
    program: programs.length > 0 ? 'maybe' : 'no',
    isUnsettled: results.some(({ isUnsettled }) => isUnsettled),
    origin: programs.length === 1 ? programs[0]?.origin : undefined,
  };
}

/**
 * What one round over the files finds. A command's code depends on its callers, and theirs on it,
 * so each round works from the facts of the round before.
 */
export class Facts {
  readonly carriers: Carrier[] = [];
  /** The first program whose output is piped on. */
  pipedProgram: Place | undefined;
  /** Whether a block's or a command's output goes to a file, where colour must not. */
  redirectsCode = false;
  private readonly uses = new Map<Definition, Use>();
  private readonly results = new Map<Callee, Result>();
  /** Each answer that was given from the earlier round, as a test of whether it still holds. */
  private readonly assumptions: (() => boolean)[] = [];

  /** @param assumesWorst whether there may be calls that we do not see */
  constructor(
    readonly vocabulary: Vocabulary,
    private readonly earlier: Facts | undefined,
    private readonly assumesWorst: boolean,
  ) {}

  get isSettled(): boolean {
    return this.assumptions.every((holds) => holds());
  }

  useOf(definition: Definition): Use {
    if (this.assumesWorst || definition.name === 'main') return 'unknown';
    return this.assume((facts) => facts?.uses.get(definition) ?? 'logged');
  }

  mayUseColour(): boolean {
    return !this.assumesWorst && !this.assume((facts) => !!facts?.redirectsCode);
  }

  /** Notes a call, and gives its result. */
  call(callee: Callee, use: Use): Result {
    if (this.assumesWorst || (callee !== 'closures' && callee.keyword === 'alias')) return ANYTHING;
    if (callee !== 'closures') this.uses.set(callee, joinUses(this.uses.get(callee) ?? use, use));
    // Most commands are defined before they are called.
    const known = callee === 'closures' ? undefined : this.results.get(callee);
    return (
      known ?? {
        program: this.assume((facts) => facts?.results.get(callee)?.program ?? 'no'),
        isUnsettled: this.assume((facts) => !!facts?.results.get(callee)?.isUnsettled),
        origin: callee === 'closures' ? undefined : this.earlier?.results.get(callee)?.origin,
      }
    );
  }

  gives(callee: Callee, result: Result): void {
    this.results.set(callee, either([remember(this.results, callee, () => VALUE), result]));
  }

  private assume<T>(read: (facts: Facts | undefined) => T): T {
    const answer = read(this.earlier);
    this.assumptions.push(() => read(this) === answer);
    return answer;
  }
}

function joinUses(left: Use, right: Use): Use {
  if (left === right) return left;
  if (goesToLog(left) !== goesToLog(right) || [left, right].includes('unknown')) return 'unknown';
  return goesToLog(left) ? 'uncaptured' : 'read';
}
