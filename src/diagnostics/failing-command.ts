/** Reads, from the text of commands, where they send their programs. */

import path from 'node:path';
import type { Diagnostic } from './diagnostic.js';
import type { SourceLines } from './repository-files.js';

/** How the failure of a program is worded. Any other failure is the script's own. */
const PROGRAM_FAILED = /exited with code|\bSIG[A-Z]+\b|\bsignal\b/;
/** Programs that start others, which may announce a package and work in another folder. */
const LAUNCHER =
  /^\(?\^?(?:\$|\(|\S*\/|\S+\.(?:sh|nu)\b|(?:p?npm|p?npx|yarn|bunx?|corepack|turbo|nx|lerna|rush|concurrently|run-[sp]|npm-run-all|\w*make|ninja|just|task|\w{0,2}sh|nu|node|env|timeout|nice|time|xargs|go|uv|poetry)\b)/;
/** These only start the program that follows them. */
const EXEC = /^\^?(?:p?npx|bunx|(?:p?npm|yarn) exec) (?=\w)/;
const TO_TOP = /\bdirname\b.*\/\.\.\W*$|show-toplevel/;
const MOVE =
  /(?:^|[\s'"(;&])(?:cd|pushd|-C|-F|workspace|--(?:workspace|filter|prefix|cwd|dir|directory|chdir|scope))[ =]+((?:"[^"\n]*"|\([^)\n]*\)|[^\s;&|)])+)/g;
const NPM_MOVE = /(?<=\bnpm\b[^;&\n]{0,200}) -w[ =]+(\S+)/g;
const EVERYWHERE =
  /\bpnpm\b[^;&\n]{0,200} (?:-r|--recursive)\b|\b(?:workspaces|turbo|lerna|nx)\b| -ws\b/;
const RETURN = /\bcd (?:\.\.|-)(?:\s|;|$)|\bpopd\b|\(cd [^$]/;
const COMMAND = /^(?:"[^"]*"|'[^']*'|`[^`]*`|[^;}])*/;
const SCRIPT_LINES = 200;

export interface FailingCommand {
  /** As the build script spells it, with the shell script that it runs. */
  text: string;
  isLauncher: boolean;
  /** Whether the last `cd` of the task was still in force, where the script's text tells. */
  isAfterCd?: boolean;
}

export function isProgramFailure({ message }: Diagnostic): boolean {
  return PROGRAM_FAILED.test(message);
}

export function failingCommand(
  failure: Diagnostic | undefined,
  folder: string,
  linesOf: SourceLines,
): FailingCommand | undefined {
  if (!failure?.place?.line || !isProgramFailure(failure)) return undefined;
  const { file, line, column = 1 } = failure.place;
  const script = linesOf(file) ?? [];
  const row = script[line - 1] ?? '';
  const command = COMMAND.exec(row.slice(column - 1, column + 1000))?.[0] ?? '';
  const isLauncher = LAUNCHER.test(command.replace(EXEC, ''));
  const shellScript = /^\^?(?:\w{0,2}sh (?:-\w+ )*)?([\w./-]+\.sh)\b/.exec(command)?.[1];
  const inner = shellScript === undefined ? [] : (linesOf(path.resolve(folder, shellScript)) ?? []);
  const before = [
    ...script.slice(Math.max(0, line - SCRIPT_LINES), line - 1),
    row.slice(0, column - 1),
  ];
  return {
    text: [command, ...inner.slice(0, SCRIPT_LINES).filter((each) => !/^\s*#/.test(each))].join(
      '\n',
    ),
    isLauncher,
    isAfterCd: isAfterCd(before.map((each) => each.replace(/(?:^|\s)#.*/, '')).join('\n')),
  };
}

/** Goes back from a command through its block and those around it, up to the definition's start. */
function isAfterCd(before: string): boolean | undefined {
  const marks = [
    ...before.matchAll(/\bdo(?: -\S+)* \{|[{}]|\bcd\s|\bpar-each\b|^(?:export )?def/gm),
  ];
  let depth = 0;
  let isInClosedBlock = false;
  let answer: boolean | undefined;
  for (const [mark] of marks.reverse()) {
    if (mark.endsWith('def')) break;
    if (mark === 'par-each') return undefined;
    if (mark === '}') depth++;
    else if (mark.endsWith('{')) {
      depth = Math.max(0, depth - 1);
      // A `cd` ends with a closure, such as that of `do`, but outlives an `if` or a `for`.
      if (isInClosedBlock && mark !== '{') [isInClosedBlock, answer] = [false, answer ?? false];
    } else if (depth > 0) isInClosedBlock = true;
    else if (answer === false || isInClosedBlock) return undefined;
    else answer = true;
  }
  return isInClosedBlock && !answer ? undefined : answer;
}

/**
 * The folders and packages that a command sends its programs to. It is undefined if the command
 * stays where it is, and empty if its text does not say where it goes.
 *
 * @param variables what a variable in the command may hold
 */
export function destinationsOf(command: string, variables: string[]): string[] | undefined {
  const targets = [...command.matchAll(MOVE), ...command.matchAll(NPM_MOVE)].map(
    ([, target = '']) => target,
  );
  if (targets.every((target) => TO_TOP.test(target)))
    return EVERYWHERE.test(command) ? [] : undefined;
  // A flag moves only its own program, and any of several may have failed.
  const isSequence = !/\b(?:cd|pushd) /.test(command) && /&&|;|\n\S/.test(command);
  if (isSequence || RETURN.test(command)) return [];
  return targets.flatMap((target) => {
    // What follows the last variable is the end of the path.
    const literal = target.replace(/['"]/g, '').replace(/^.*(?:\)|\$\{?\w+\}?)/, '');
    const name = literal.replace(/^(?:\.{0,2}\/|\.\.\.|\{)+|(?:\/|\.\.\.|\})+$/g, '');
    return name === '' ? (target.includes('$') ? variables : []) : [name];
  });
}
