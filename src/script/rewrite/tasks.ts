import { didYouMean } from '../../support/words.js';
import { insert, replace, type Edit, type Piece } from '../edits.js';
import type { Group, Word } from '../lexer.js';
import { parseSignature, variableOf, type WrittenParameter } from '../signature.js';
import type { Source } from '../source.js';
import { quote } from '../strings.js';
import { asGroup, closureParametersLength, wordsIn, type Command } from '../syntax.js';
import { taskDepth } from '../task-uses.js';
import type { Vocabulary } from '../vocabulary.js';
import { guardStdin } from './stdin.js';

const SWITCHES = [
  '--pure',
  '--concurrent',
  '-c',
  '--service',
  '--incremental',
  '--auto',
  '--hermetic',
  '--no-observe',
  '--wrapped',
];
const FLAGS_WITH_VALUES = ['--timeout', '--retries', '--lock', '--ready'];
const FORMS =
  'Write `def-task name [parameters] { run }`, `def-task name [parameters] { declare } { run }` ' +
  'or `def-task --pure name [parameters] { declare }`.';

/**
 * `def-task a [n: int] { x }` becomes `def-task a {…details…} {|n| x }`, a call that the prelude's
 * `def-task` takes. Flags and the name stay as they are, for Nushell to evaluate.
 */
export function rewriteTask(source: Source, command: Command, vocabulary: Vocabulary): Edit[] {
  const { positionals, flags } = splitFlags(source, command);
  const [name, ...others] = positionals;
  if (!name || asGroup(name, '[') || asGroup(name, '{')) {
    throw source.fault(name ?? command.head, 'This task has no name.', FORMS);
  }
  const signature = asGroup(others[0], '[');
  const bodies = others.slice(signature ? 1 : 0).map((word) => bodyOf(source, word));
  const [first] = bodies;
  if (!first) throw source.fault(name, 'This task has no body.', FORMS);
  const surplus = bodies[flags.includes('--pure') ? 1 : 2];
  if (surplus) throw source.fault(surplus.start, 'This task has a body too many.', FORMS);

  const run = runBodyOf(source, command);
  const inside = signature && { start: signature.start + 1, end: signature.end - 1 };
  const written = inside ? parseSignature(source, inside) : [];
  if (flags.includes('--wrapped')) {
    const rest = written.find(({ parameter }) => parameter.kind === 'rest');
    const help = 'Add one, as in `[...args]`. It gets the words as they were typed.';
    if (!rest)
      throw source.fault(signature ?? name, 'A `--wrapped` task needs a rest parameter.', help);
    rest.parameter.wrapped = true;
  }
  const about = {
    description: descriptionAbove(source, command.head.start),
    parameters: written.map(({ parameter }) => parameter),
  };
  const details: Piece[] = [
    `{about: ${quote(JSON.stringify(about))}, pure: ${!run}, checks: [`,
    ...written.flatMap(checkOf),
    ']}',
  ];
  const variables = about.parameters.map(variableOf).join(', ');
  return [
    signature ? replace(signature, ...details) : insert(name.end, ' ', ...details),
    ...bodies.map((body) =>
      replace({ start: body.start + 1, end: parametersEnd(source, body) }, `|${variables}| `),
    ),
    ...(run ? wrapRunBody(source, run, vocabulary) : []),
  ];
}

/** A subtask's bodies are closures already. Only its run body needs what a task's gets. */
export function rewriteSubtask(source: Source, command: Command, vocabulary: Vocabulary): Edit[] {
  const run = runBodyOf(source, command);
  return run ? wrapRunBody(source, run, vocabulary) : [];
}

/** The run body of a `def-task` or a `subtask`, where it is written out. */
export function runBodyOf(source: Source, command: Command): Group | undefined {
  const { positionals, flags } = splitFlags(source, command);
  const first =
    command.name === 'def-task' && positionals.length === 3 && asGroup(positionals[1], '{');
  const isOlderPure = first && wordsIn(first.tokens).length === 0;
  return isOlderPure || flags.includes('--pure') ? undefined : asGroup(positionals.at(-1), '{');
}

/** Puts `$task` in scope, and tells the prelude what the text shows about the body. */
function wrapRunBody(source: Source, body: Group, vocabulary: Vocabulary): Edit[] {
  const depth = taskDepth(source.slice(body)) ?? null;
  const direct = vocabulary.endsInExternal(source, body);
  return [
    insert(body.start, `{taskDepth: ${depth}, direct: ${direct}, body: {|task| `),
    ...guardStdin(source, body, vocabulary),
    insert(body.end, '}}'),
  ];
}

/** A closure that makes Nushell check one argument's type, or give its default. */
function checkOf({ parameter, typeAt, defaultAt }: WrittenParameter): Piece[] {
  if (parameter.kind === 'switch') return ['{|value: bool = false| $value} '];
  const type = typeAt ? [': ', typeAt] : [];
  if (defaultAt) return ['{|value', ...type, ' = ', defaultAt, '| $value} '];
  return ['{|value?', ...type, '| $value} '];
}

function splitFlags(source: Source, command: Command): { positionals: Word[]; flags: string[] } {
  const positionals: Word[] = [];
  const flags: string[] = [];
  let awaitsValue = false;
  for (const word of command.args) {
    const text = source.slice(word);
    if (awaitsValue || !text.startsWith('-')) {
      if (!awaitsValue) positionals.push(word);
      awaitsValue = false;
      continue;
    }
    if (text === '->') throw source.fault(word, 'A task has no input and output types.', FORMS);
    const flag = text.replace(/=.*/s, '');
    const known = [...SWITCHES, ...FLAGS_WITH_VALUES].filter(
      (each) => each !== '--wrapped' || command.name === 'def-task',
    );
    if (!known.includes(flag)) {
      const help = didYouMean(flag, known) ?? `Its flags are ${known.join(', ')}.`;
      throw source.fault(word, `\`${command.name}\` has no flag \`${flag}\`.`, help);
    }
    if (/^--(pure|wrapped)$/.test(flag) && text !== flag)
      throw source.fault(word, `\`${flag}\` takes no value.`);
    flags.push(flag);
    awaitsValue = text === flag && FLAGS_WITH_VALUES.includes(flag);
  }
  return { positionals, flags };
}

function bodyOf(source: Source, word: Word): Group {
  const body = asGroup(word, '{');
  if (!body) throw source.fault(word, 'Expected a body in braces here.', FORMS);
  return body;
}

/** The end of a body's own `||`. Parameters there would hide the signature's, so they are refused. */
function parametersEnd(source: Source, body: Group): number {
  const own = body.tokens.slice(0, closureParametersLength(body.tokens));
  const [parameter] = wordsIn(own);
  if (parameter)
    throw source.fault(parameter, "A task's parameters belong in its signature.", FORMS);
  return own.at(-1)?.end ?? body.start + 1;
}

function descriptionAbove({ text }: Source, offset: number): string {
  const lineStart = (from: number): number => (from > 0 ? text.lastIndexOf('\n', from - 1) + 1 : 0);
  const lines: string[] = [];
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  while (text[start - 1] === '\n') {
    const above = lineStart(start - 1);
    const line = text.slice(above, start).trim();
    if (!line.startsWith('#') || line.startsWith('#!')) break;
    lines.push(line.replace(/^#+ ?/, ''));
    start = above;
  }
  return lines.reverse().join('\n');
}
