import { stringEnd } from './lexer.js';
import type { Range, Source } from './source.js';

export interface Parameter {
  /** As declared, without dashes or dots in front. */
  name: string;
  kind: 'required' | 'optional' | 'rest' | 'switch' | 'flag';
  short?: string;
  type?: string;
  default?: string;
  description?: string;
  /** For the rest parameter of a `--wrapped` task: it takes unknown flags, and words as typed. */
  wrapped?: true;
}

/** A parameter with the places of the parts that Nushell must evaluate. */
export interface WrittenParameter {
  parameter: Parameter;
  nameAt: Range;
  typeAt?: Range;
  defaultAt?: Range;
}

const NAME = /(--?|\.\.\.)?([^\s,:=#()?[\]{}|;$'"`.-][^\s,:=#()?[\]{}|;$'"`.]*)(\?)?/uy;
const SHORT_FLAG = /[ \t]*\(-([^\s)])\)/uy;

/** Reads the text between a signature's brackets. Nushell checks the types and defaults. */
export function parseSignature(source: Source, inside: Range): WrittenParameter[] {
  const scanner = new Scanner(source, inside);
  const written: WrittenParameter[] = [];
  for (;;) {
    scanner.take(/[\s,]*/y);
    if (scanner.at >= inside.end) return written;
    const comment = scanner.take(/#(.*)/y)?.[1]?.trim();
    const last = written.at(-1)?.parameter;
    if (comment === undefined) written.push(checked(source, readParameter(scanner), written));
    else if (last) last.description = `${last.description ?? ''} ${comment}`.trim();
  }
}

/** The variable that holds a parameter's value. */
export function variableOf(parameter: Parameter): string {
  return isFlag(parameter) ? parameter.name.replaceAll('-', '_') : parameter.name;
}

export function isFlag({ kind }: Parameter): boolean {
  return kind === 'flag' || kind === 'switch';
}

/** `--name` for a flag, `-n` for one with a short form only, else the name. */
export function spell(parameter: Parameter): string {
  if (!isFlag(parameter)) return parameter.name;
  return (parameter.name === parameter.short ? '-' : '--') + parameter.name;
}

/** A parameter as a signature would have it. */
export function formatParameter(parameter: Parameter): string {
  const { kind, name, short, type, default: fallback } = parameter;
  return [
    kind === 'rest' ? '...' : '',
    spell(parameter),
    kind === 'optional' && fallback === undefined ? '?' : '',
    short && short !== name ? ` (-${short})` : '',
    type ? `: ${type}` : '',
    fallback === undefined ? '' : ` = ${fallback}`,
  ].join('');
}

function readParameter(scanner: Scanner): WrittenParameter {
  const { source } = scanner;
  const start = scanner.at;
  const [, prefix, name, optional] = scanner.take(NAME) ?? [];
  if (name === undefined || (prefix === '-' && [...name].length > 1)) {
    const help = 'A signature looks like [target: string, level = 2, --release (-r), ...rest].';
    throw source.fault(start, 'Expected a parameter here.', help);
  }
  const nameAt = { start, end: scanner.at };
  const short = prefix === '-' ? name : scanner.take(SHORT_FLAG)?.[1];
  const typeAt = scanner.take(/\s*:\s*/y) ? scanner.expression('type') : undefined;
  if (scanner.take(/@/y)) scanner.expression('completer');
  const defaultAt = scanner.take(/\s*=\s*/y) ? scanner.expression('default') : undefined;

  let kind: Parameter['kind'] = optional || defaultAt ? 'optional' : 'required';
  if (prefix === '...') kind = 'rest';
  else if (prefix) kind = typeAt || defaultAt ? 'flag' : 'switch';
  const [type, fallback] = [typeAt, defaultAt].map((range) => range && source.slice(range));
  return { parameter: { name, kind, short, type, default: fallback }, nameAt, typeAt, defaultAt };
}

function checked(
  source: Source,
  written: WrittenParameter,
  earlier: WrittenParameter[],
): WrittenParameter {
  const { parameter, nameAt } = written;
  const refuse = (problem: string): never => {
    throw source.fault(nameAt, `The parameter \`${spell(parameter)}\` ${problem}.`);
  };
  if (earlier.length >= 1000) refuse('is one more than the 1,000 that a task may have');
  if (/^(in|env|nu)$/.test(variableOf(parameter))) refuse('has the name of a built-in variable');
  if (/[-+*^%/!<>&]/.test(variableOf(parameter))) refuse('is not a valid name for a variable');
  for (const { parameter: other } of earlier) {
    if (variableOf(other) === variableOf(parameter)) refuse('is declared twice');
    if (parameter.short && other.short === parameter.short) refuse('reuses a short flag');
    if (other.kind === 'rest' && !isFlag(parameter)) refuse('follows a rest parameter');
    if (other.kind === 'optional' && parameter.kind === 'required') {
      refuse('is required, so it must stand before the optional ones');
    }
  }
  return written;
}

class Scanner {
  at: number;
  private readonly text: string;

  constructor(
    readonly source: Source,
    inside: Range,
  ) {
    this.at = inside.start;
    this.text = source.text.slice(0, inside.end);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Reads up to a space or comma outside strings and brackets. In a type, `<>` are brackets. */
  expression(what: 'type' | 'completer' | 'default'): Range {
    const start = this.at;
    const [openers, closers] = what === 'type' ? ['<', '>'] : ['([{', ')]}'];
    const stop = { type: /[\s,=@]/, completer: /[\s,=]/, default: /[\s,]/ }[what];
    for (let depth = 0, char; (char = this.text[this.at]) !== undefined;) {
      if (depth === 0 && stop.test(char)) break;
      if (openers.includes(char)) depth++;
      else if (closers.includes(char)) depth--;
      this.at = Math.max(stringEnd(this.text, this.at) ?? 0, this.at + 1);
    }
    if (this.at === start) throw this.source.fault(start, `Expected a ${what} here.`);
    return { start, end: this.at };
  }
}
