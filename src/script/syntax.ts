import type { Group, Token, Word } from './lexer.js';
import type { Range, Source } from './source.js';

/** One element of a pipeline. */
export interface Command {
  head: Word;
  /** The head's text. */
  name: string;
  args: Word[];
  /** The assignment that takes its value, as in `let x = command`. */
  assigner?: Command;
}

const ASSIGNER = /^(let|mut|const|alias|export|\$.*)$/s;
const ASSIGNMENT = /^(\+\+|[-+*/])?=$/;
const ENVIRONMENT_SHORTHAND = /^[A-Za-z_]\w*=/;

/** The commands that stand directly in a file or between one pair of brackets. */
export function commandsIn(source: Source, tokens: Token[], opener?: string): Command[] {
  const commands: Command[] = [];
  let current: Command | undefined;
  let assigner: Command | undefined;
  /** Whether a line has ended. A pipe before or after the end carries the statement on. */
  let hasLineEnded = false;
  for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
    if (token.kind === 'comment' || (token.kind === 'newline' && opener === '(')) continue;
    if (token.kind !== 'word') {
      if (token.kind === 'semicolon') assigner = undefined;
      hasLineEnded = token.kind === 'newline' && (hasLineEnded || !!current);
      current = undefined;
      continue;
    }
    if (hasLineEnded) [assigner, hasLineEnded] = [undefined, false];
    const text = source.slice(token);
    if (current) {
      current.args.push(token);
      if (ASSIGNMENT.test(text) && ASSIGNER.test(current.name)) {
        [current, assigner] = [undefined, current];
      }
    } else if (token.groups.length > 0 || !ENVIRONMENT_SHORTHAND.test(text)) {
      current = { head: token, name: text, args: [], assigner };
      commands.push(current);
    }
  }
  return commands;
}

/** A command in a pipeline. It starts at the `A=1` before its head, if it has one. */
export interface Element extends Command, Range {}

/** Commands joined by pipes. An assignment is two: its target, then its value. */
export function pipelinesIn(source: Source, tokens: Token[], opener?: string): Element[][] {
  const commands = commandsIn(source, tokens, opener);
  const pipelines: Element[][] = [];
  let isPiped = false;
  let end = 0;
  let index = 0;
  let start: number | undefined;
  for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
    if (token.kind === 'pipe') isPiped = true;
    if (token.kind !== 'word' || token.start < end) continue;
    start ??= token.start;
    const command = commands[index];
    if (command?.head !== token) continue;
    const { head, name, args, assigner } = command;
    end = (args.at(-1) ?? head).end;
    if (!isPiped || pipelines.length === 0) pipelines.push([]);
    pipelines.at(-1)?.push({ head, name, args, assigner, start, end });
    isPiped = false;
    start = undefined;
    index++;
  }
  return pipelines;
}

/** Whether braces hold a record, and no code. */
export function isRecord(source: Source, { tokens }: Group): boolean {
  const [first, second] = wordsIn(tokens);
  if (!first || closureParametersLength(tokens) > 0) return false;
  const key = /^(\.\.\.[$({]|("[^"]*"|'[^']*'|`[^`]*`|\$?[^\s"'`^:=]+|\$".*"|\(.*\)):)/s;
  return key.test(source.slice(first)) || (!!second && source.text[second.start] === ':');
}

/** Every command at any depth, each before the commands inside it. */
export function allCommands(source: Source, tokens: Token[]): Command[] {
  const found: Command[] = [];
  const visit = (inside: Token[], opener?: string): void => {
    if (opener !== '[')
      for (const command of commandsIn(source, inside, opener)) found.push(command);
    for (const token of inside) {
      if (token.kind === 'word')
        for (const group of token.groups) visit(group.tokens, group.opener);
    }
  };
  visit(tokens);
  return found;
}

/** The group that makes up a whole word, if it opens with this bracket. */
export function asGroup(word: Word | undefined, opener: string): Group | undefined {
  const group = word?.groups[0];
  const isWhole = group?.start === word?.start && group?.end === word?.end;
  return isWhole && group?.opener === opener ? group : undefined;
}

export function wordsIn(tokens: Token[]): Word[] {
  return tokens.filter((token) => token.kind === 'word');
}

/** How many tokens the `|a, b|` at the start of a closure takes. */
export function closureParametersLength(tokens: Token[]): number {
  const first = tokens.findIndex((token) => token.kind !== 'newline' && token.kind !== 'comment');
  if (tokens[first]?.kind !== 'pipe') return 0;
  return tokens.findIndex((token, index) => index > first && token.kind === 'pipe') + 1;
}
