/** Advice for common slips whose errors, in Nushell's words, do not say what to change. */

import { readFileSync } from 'node:fs';
import type { Diagnostic, Place } from '../diagnostics/diagnostic.js';
import type { Group } from '../script/lexer.js';
import { outline } from '../script/outline.js';
import { Source, type Range } from '../script/source.js';
import { literalOf } from '../script/strings.js';
import { asGroup, type Command } from '../script/syntax.js';
import { attempt } from '../support/fault.js';

/** The code around an error. */
interface Scene {
  source: Source;
  commands: Command[];
  offset: number;
  /** The innermost command that holds the error. */
  command: Command | undefined;
}

/** A pattern for the error's message, and the advice if the code shows the slip. */
const HINTS: [RegExp, (scene: Scene) => string | false][] = [
  [
    /'block_id'|^File not found|^Extra positional/,
    (scene) =>
      scene.command?.name === 'source' &&
      tasksIn(scene).some((task) => holds(declarationOf(scene, task), scene.offset)) &&
      "Did you mean `sources`? Nushell's `source` loads a script.",
  ],
  [
    /^I\/O error/,
    ({ command }) =>
      command?.name === 'input' &&
      'There is no terminal for `input` to read: only a task that is requested alone, from a ' +
        'terminal, has one. Take the value as a parameter or from `$env`.',
  ],
  [
    /works only in a declaration body|^Variable not found/,
    (scene) =>
      tasksIn(scene).some((task) => isCutInTwo(scene, task)) &&
      'A task ends with its line. To give it a second body, write `} {` on one line.',
  ],
  [
    /^Variable not found/,
    (scene) =>
      tasksIn(scene).some((task) => usesDeclarationVariable(scene, task)) &&
      "A task's two bodies share only its parameters and top-level variables. " +
        'Define this one at the top level, or in both bodies.',
  ],
  [
    /Command `.*` not found/,
    ({ source, commands, command }) =>
      !!command &&
      commands.some((each) => definesTask(source, each, command.name)) &&
      `\`${command.name}\` is a task, not a command. ` +
        `To run it first, write \`depends ${command.name}\` in a declaration body.`,
  ],
];

/** Replaces Nushell's help with advice. The script is read again only for a message in the table. */
export function withHint(problem: Diagnostic): Diagnostic {
  const { message, place } = problem;
  const hints = HINTS.filter(([pattern]) => pattern.test(message));
  const scene = hints.length > 0 && place ? attempt(() => sceneAt(place)) : undefined;
  const help = scene && hints.map(([, advise]) => advise(scene)).find(Boolean);
  return help ? { ...problem, help } : problem;
}

function sceneAt({ file, line = 1, column = 1 }: Place): Scene {
  const source = Source.decode(file, readFileSync(file));
  const { commands } = outline(source);
  const above = source.text.split('\n', line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  const command = commands.findLast((each) => holds(rangeOf(each), offset));
  return { source, commands, offset, command };
}

function tasksIn({ commands }: Scene): Command[] {
  return commands.filter(({ name }) => name === 'def-task' || name === 'subtask');
}

function bodiesOf(task: Command): Group[] {
  return task.args.flatMap((word) => asGroup(word, '{') ?? []);
}

function declarationOf({ source }: Scene, task: Command): Group | undefined {
  const isPure = task.args.some((word) => source.slice(word) === '--pure');
  return bodiesOf(task).at(isPure ? -1 : -2);
}

/** Whether the error is in a task's only body, or in a block that stands alone right after it. */
function isCutInTwo({ source, commands, offset }: Scene, task: Command): boolean {
  const { start, end } = rangeOf(task);
  if (offset < start || bodiesOf(task).length !== 1) return false;
  const block = asGroup(commands.find(({ head }) => head.start >= end)?.head, '{');
  const between = block && source.slice({ start: end, end: block.start }).replace(/#.*/g, '');
  return !!block && offset < block.end && between?.trim() === '';
}

function usesDeclarationVariable({ source, commands, offset }: Scene, task: Command): boolean {
  const [declaration, run] = bodiesOf(task);
  if (!holds(run, offset)) return false;
  const variable = /^\$?([\p{L}\p{N}_]+)/u.exec(source.text.slice(offset))?.[1];
  return commands.some(
    ({ name, head, args: [first] }) =>
      /^(let|mut|const)$/.test(name) &&
      holds(declaration, head.start) &&
      first &&
      source.slice(first).replace(/^\$|:.*/g, '') === variable,
  );
}

/** A task's name is its first word, flags aside. */
function definesTask(source: Source, { name, args }: Command, task: string): boolean {
  const texts = name === 'def-task' ? args.map((word) => source.slice(word)) : [];
  const isFlagOrValue = (text: string, index: number): boolean =>
    text.startsWith('-') || /^--(timeout|retries|lock|ready)$/.test(texts[index - 1] ?? '');
  const written = texts.find((text, index) => !isFlagOrValue(text, index));
  return written !== undefined && literalOf(written) === task;
}

function rangeOf({ head, args }: Command): Range {
  return { start: head.start, end: (args.at(-1) ?? head).end };
}

function holds(range: Range | undefined, offset: number): boolean {
  return !!range && range.start <= offset && offset < range.end;
}
