/** Writes the build script for the toolchains that were found. */

import { quote } from '../../script/strings.js';
import { groupBy } from '../../support/collections.js';
import type { TaskDraft, Toolchain } from './toolchain.js';

/** The tasks that the workflow runs, and that cover every toolchain. */
export const MAIN_TASKS = ['build', 'lint', 'typecheck', 'type-check', 'check-types', 'test'];

/** Text as one Nushell word that means only itself. */
export function word(text: string): string {
  const isPlain =
    /^[a-z_.][\w./:-]*$/i.test(text) && !/^(true|false|null|nan|inf|\.+\d.*|\.\..*)/i.test(text);
  if (isPlain) return text;
  return /^[ -&(-~]*$/.test(text) ? `'${text}'` : quote(text);
}

export function list(texts: string[]): string {
  return `[${texts.map(word).join(' ')}]`;
}

/** The declaration that passes some variables to a task's programs, and makes them count. */
export function naming(variables: Iterable<string>): string[] {
  const fields = [...new Set(variables)]
    .map((name) => (/^[a-z_]\w*$/i.test(name) ? name : quote(name)))
    .map((name) => `${name}: $env.${name}?`);
  if (fields.length === 0) return [];
  const line = `fingerprint {${fields.join(', ')}}`;
  return line.length <= 96 ? [line] : ['fingerprint {', ...indented(fields), '}'];
}

/**
 * All toolchains' tasks, with one task to a name. A contested name stays with the first toolchain
 * that cannot give it up. Where there is none, it becomes a task that covers the others.
 */
export function tasksOf(toolchains: Toolchain[]): TaskDraft[] {
  const byName = groupBy(
    toolchains.flatMap(({ tasks }) => tasks),
    ({ name }) => name,
  );
  const renamed = new Map<TaskDraft, string>();
  const tasks = toolchains.flatMap(({ prefix, tasks }) => {
    for (const task of tasks) {
      const rivals = byName.get(task.name) ?? [];
      const keeper = rivals.find(({ keepsName }) => keepsName);
      if (rivals.length > 1 && task !== keeper) renamed.set(task, `${prefix}:${task.name}`);
    }
    const nameOf = (name: string): string =>
      tasks.flatMap((task) => (task.name === name ? (renamed.get(task) ?? []) : []))[0] ?? name;
    return tasks.map((task) => ({
      ...task,
      name: nameOf(task.name),
      depends: task.depends?.map(nameOf),
    }));
  });
  const covering = MAIN_TASKS.flatMap((name) => {
    const rivals = byName.get(name) ?? [];
    if (rivals.length < 2 || rivals.some(({ keepsName }) => keepsName)) return [];
    const depends = rivals.flatMap((task) => renamed.get(task) ?? []);
    return { name, description: `Runs each toolchain's ${name}.`, flags: ['--pure'], depends };
  });
  return [...tasks, ...covering];
}

export function formatScript(headers: string[][], tasks: TaskDraft[]): string {
  const paragraphs = [...headers.map((lines) => lines.join('\n')), ...tasks.map(formatTask)];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function formatTask(task: TaskDraft): string {
  const { name, description, flags = [], parameters = '', depends = [], run } = task;
  const declarations = [
    ...depends.map((each) => `depends ${word(each)}`),
    ...(task.declarations ?? []),
  ];
  const head = ['def-task', ...flags, word(name), `[${parameters}]`].join(' ');
  const bodies = [declarations, run ?? []].filter((lines) => lines.length > 0);
  const oneLine = [head, ...bodies.map(([line]) => `{ ${line} }`)].join(' ');
  const isShort = oneLine.length <= 100 && bodies.every((lines) => lines.length === 1);
  const blocks = bodies.map((lines) => ['{', ...indented(lines), '}'].join('\n'));
  return `# ${description.replace(/\s+/g, ' ')}\n${isShort ? oneLine : [head, ...blocks].join(' ')}`;
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
