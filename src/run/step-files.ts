/**
 * The files through which a step talks to the runner. Each body gets its own, and what it wrote is
 * appended to the step's in one piece after its last attempt. So tasks cannot garble them, and a hit can
 * repeat what its task wrote.
 */

import fs from 'node:fs';
import path from 'node:path';
import { Uncacheable } from '../cache/uncacheable.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { STEP_FILE_VARIABLES } from '../nu/environment.js';
import { removeQuietly, uniqueName } from '../support/disk.js';
import { attempt, messageOf } from '../support/fault.js';
import type { Secrets } from '../support/secrets.js';
import type { Context } from './context.js';

/** What was written, by the name of the file's variable. */
export type StepFiles = Record<string, string>;

/** An empty file for each of the step's, by the name of its variable. */
export function makeStepFiles(env: NodeJS.ProcessEnv, folder: string): Record<string, string> {
  const names = STEP_FILE_VARIABLES.filter((name) => env[name]);
  const files = names.map((name) => [name, path.join(folder, `${name}-${uniqueName()}`)] as const);
  for (const [, file] of files) fs.writeFileSync(file, '');
  return Object.fromEntries(files);
}

/** Reads and removes a body's files. A value that was left open would swallow what follows, and is cut off. */
export function takeStepFiles(files: Record<string, string>): {
  written?: StepFiles;
  fault?: Diagnostic;
} {
  let written: StepFiles | undefined;
  let fault: Diagnostic | undefined;
  for (const [variable, file] of Object.entries(files)) {
    let text = decode(attempt(() => fs.readFileSync(file)) ?? Buffer.alloc(0));
    removeQuietly(file);
    const last = assignmentsIn(variable, text).at(-1);
    if (last?.unclosedAt !== undefined) {
      const message = `The task wrote \`${last.name}<<\` to ${variable}, but no closing delimiter.`;
      fault = {
        severity: 'error',
        message,
        help: 'End the value with a line that holds only the delimiter.',
      };
      text = text.slice(0, last.unclosedAt);
    }
    if (text !== '') written = { ...written, [variable]: text.endsWith('\n') ? text : `${text}\n` };
  }
  return { written, fault };
}

export function appendToStep(
  written: StepFiles | undefined,
  { env, report }: Pick<Context, 'env' | 'report'>,
): void {
  if (!written) return;
  for (const variable of STEP_FILE_VARIABLES) {
    const [file, text] = [env[variable], written[variable]];
    if (!file || !text) continue;
    try {
      // Without an empty line, Markdown would join two tasks' paragraphs or tables.
      const needsGap = variable === 'GITHUB_STEP_SUMMARY' && attempt(() => fs.statSync(file).size);
      fs.appendFileSync(file, needsGap ? `\n${text}` : text);
    } catch (error) {
      const message = `Could not write to ${variable}: ${messageOf(error)}.`;
      report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
    }
  }
}

/** A secret cannot be stored, and a hit that wrote `***` in its place would be wrong. */
export function refusalToStore(
  written: StepFiles | undefined,
  secrets: Secrets,
): Uncacheable | undefined {
  for (const [variable, text] of Object.entries(written ?? {})) {
    const named = assignmentsIn(variable, text).find(({ name, value }) =>
      secrets.isSecret(name, value),
    );
    if (!named && secrets.redact(text) === text) continue;
    return new Uncacheable(
      named
        ? `it wrote \`${named.name}\`, which looks like a secret, to ${variable}`
        : `it wrote a secret to ${variable}`,
      'Write that value in a task that is not cached.',
    );
  }
  return undefined;
}

interface Assignment {
  name: string;
  value: string;
  /** Where it starts, if its closing delimiter never comes. */
  unclosedAt?: number;
}

/** Reads `name=value` and `name<<delimiter` as the runner does. */
function assignmentsIn(variable: string, text: string): Assignment[] {
  if (variable !== 'GITHUB_OUTPUT' && variable !== 'GITHUB_ENV') return [];
  const assignments: Assignment[] = [];
  let open: { assignment: Assignment; delimiter: string; lines: string[] } | undefined;
  for (const { 1: line = '', index } of text.matchAll(/([^\n]*?)\r?(?:\n|$)/g)) {
    if (open && line === open.delimiter) {
      Object.assign(open.assignment, { value: open.lines.join('\n'), unclosedAt: undefined });
      open = undefined;
    } else if (open) open.lines.push(line);
    else {
      const [, name, sign, rest = ''] = /^(.*?)(=|<<)(.*)$/s.exec(line) ?? [];
      if (name === undefined) continue;
      const assignment = { name, value: rest, unclosedAt: sign === '<<' ? index : undefined };
      assignments.push(assignment);
      if (sign === '<<') open = { assignment, delimiter: rest, lines: [] };
    }
  }
  return assignments;
}

/** Windows PowerShell writes UTF-16. A byte order mark is of use only at the start of a file. */
function decode(bytes: Buffer): string {
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  return bytes.toString(isWide ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}
