import { Fault } from '../support/fault.js';
import { limits } from '../support/limits.js';
import { shorten } from '../support/words.js';
import { stringEnd } from './lexer.js';
import { isFlag, spell, type Parameter } from './signature.js';
import { escapeControls, quote, unquote } from './strings.js';

/** A value as it travels: a string as itself, anything else as NUON. */
export type Value = { text: string; glob?: true } | { nuon: string };

/** A value, or a bare word, whose meaning depends on the parameter that takes it. */
export type Operand = Value | { word: string };

export type Argument =
  | Operand
  | { flag: string; value: Operand }
  /** A word after `quake task --`. If it is a flag that the task lacks, the rest parameter takes it. */
  | { word: string; followsDashes: true };

/** A parameter's values: one, or any number for a rest parameter. */
export interface Binding {
  values: Value[];
  isDefault: boolean;
}

const SAFE_WORD = /^[\p{L}\p{N}_./@%+~*][\p{L}\p{M}\p{N}_./@%+~*:=-]*$/u;
const LOOKS_LIKE_LITERAL =
  /^([-+]?\.?|\.\.[<=]?-?)\d[^\s;|#]*$|^(0[xob])?\[.*\]$|^\{.*\}$|^(true|false|null|[-+]?inf(inity)?|nan)$/is;
const UNITS: Record<string, [string, number][]> = {
  ns: Object.entries({ day: 864e11, hr: 36e11, min: 6e10, sec: 1e9, ms: 1e6, us: 1e3 }),
  b: Object.entries({ GB: 1e9, GiB: 2 ** 30, MB: 1e6, MiB: 2 ** 20, kB: 1e3, KiB: 2 ** 10 }),
};

/** Whether a bare word may be a number, a list or another value that is not a string. */
export function looksLikeLiteral(word: string): boolean {
  return LOOKS_LIKE_LITERAL.test(word);
}

/** Splits text into calls at commas and line ends, and each call into words. Nothing is evaluated. */
export function parseCalls(text: string, separators = ',\n\r'): Argument[][] {
  const calls: Argument[][] = [[]];
  for (let at = 0; at < text.length;) {
    const char = text[at] ?? '';
    if (separators.includes(char) || /\s/.test(char)) {
      if (separators.includes(char)) calls.push([]);
      at++;
    } else if (char === '#' && calls.at(-1)?.length === 0) {
      at = text.indexOf('\n', at) + 1 || text.length;
    } else {
      const end = wordEnd(text, at, separators);
      calls.at(-1)?.push(argumentOf(text.slice(at, end)));
      at = end;
    }
  }
  return calls.filter((call) => call.length > 0);
}

/** Reads text that holds one call. */
export function parseCall(text: string): Argument[] {
  return parseCalls(text, '')[0] ?? [];
}

function wordEnd(text: string, start: number, separators: string): number {
  const refuse = (problem: string): never => {
    throw new Fault(`${problem} in the call text \`${shorten(text.slice(start).trim(), 80)}\`.`);
  };
  let depth = 0;
  let at = start;
  for (let char; (char = text[at]) !== undefined;) {
    if (depth === 0 && (separators.includes(char) || /\s/.test(char))) break;
    if (at - start > limits.callTextLength) refuse('A word is too long');
    const previous = text[at - 1] ?? '';
    const mayOpenString =
      at === start || (depth > 0 ? /[\s[{(,:]/.test(previous) : previous === '=');
    const end = mayOpenString ? stringEnd(text, at) : undefined;
    if (end === -1) refuse('A quote is never closed');
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && depth > 0) depth--;
    if (depth > limits.scriptNesting) refuse('Brackets nest too deep');
    at = end ?? at + 1;
  }
  if (depth > 0) refuse('A bracket is never closed');
  return at;
}

function argumentOf(word: string): Argument {
  const text = unquote(word);
  if (text !== undefined) return { text };
  const [, flag, rest = ''] = /^(--?[^=]+)=(.*)$/s.exec(word) ?? [];
  const value = unquote(rest);
  return flag !== undefined && value !== undefined ? { flag, value: { text: value } } : { word };
}

/** An argument as the user wrote it, for messages and for use as a name. */
export function textOf(argument: Argument): string {
  if ('flag' in argument) return `${argument.flag}=${textOf(argument.value)}`;
  return 'word' in argument ? argument.word : 'text' in argument ? argument.text : argument.nuon;
}

export function formatName(name: string): string {
  return SAFE_WORD.test(name) ? name : quote(name);
}

/** The one spelling of a call's arguments, which `parseCall` reads back to the same values. */
export function formatArguments(parameters: Parameter[], bindings: Binding[]): string[] {
  const positionals: string[] = [];
  const flags: string[] = [];
  let needed = 0;
  parameters.forEach((parameter, index) => {
    const { values = [], isDefault = true } = bindings[index] ?? {};
    const words = values.map((value) => formatValue(value, parameter));
    if (!isFlag(parameter)) {
      for (const word of words) positionals.push(word);
      if (!isDefault) needed = positionals.length;
    } else if (!isDefault) {
      flags.push(spell(parameter), ...(parameter.kind === 'flag' ? words : []));
    }
  });
  return [...positionals.slice(0, needed), ...flags];
}

function formatValue(value: Value, { type, kind }: Parameter): string {
  if ('nuon' in value) return withLargestUnit(escapeControls(value.nuon));
  const isTextual = type !== undefined && /^(string|path|directory|glob)$/.test(type);
  const meansAbsent = value.text === 'null' && kind !== 'required';
  const isPlain = isTextual ? !meansAbsent : !looksLikeLiteral(value.text);
  return isPlain ? formatName(value.text) : quote(value.text);
}

/** NUON writes `5sec` as `5000000000ns` and `1kB` as `1000b`. */
function withLargestUnit(nuon: string): string {
  const [, digits, base = ''] = /^(-?[1-9]\d*)(ns|b)$/.exec(nuon) ?? [];
  if (digits === undefined) return nuon;
  const unit = UNITS[base]?.find(([, size]) => BigInt(digits) % BigInt(size) === 0n);
  return unit ? `${BigInt(digits) / BigInt(unit[1])}${unit[0]}` : nuon;
}
