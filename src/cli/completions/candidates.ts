import path from 'node:path';
import { CACHE_MODES } from '../../cache/settings.js';
import { findNushell } from '../../nu/find.js';
import { findScript } from '../../project/root.js';
import { oneLine } from '../../report/text.js';
import type { Context } from '../../run/context.js';
import { Evaluator } from '../../run/evaluator.js';
import { withBuild } from '../../run/with-build.js';
import { isFlag, spell } from '../../script/signature.js';
import { Secrets } from '../../support/secrets.js';
import type { Task } from '../../tasks/task.js';
import { parseCommandLine, splitArguments } from '../arguments.js';
import { OPTIONS, type Option } from '../options.js';
import { SHELLS } from './scripts.js';

type Candidate = [text: string, description?: string];

const CHOICES: Record<string, readonly string[]> = {
  cache: CACHE_MODES,
  restore: ['all', 'requested'],
  observe: ['on', 'strict', 'off'],
  completions: SHELLS,
};

/**
 * The lines that a shell's script expects.
 * @param args the words after `quake`. The last is the one to complete, and may be empty.
 */
export async function complete(
  args: string[],
  distribution: string,
  signal: AbortSignal,
): Promise<string> {
  const typed = args.at(-1) ?? '';
  const { given, words } = splitArguments(args.slice(0, -1));
  const folder = given.findLast(({ name }) => name === 'project')?.value ?? '.';
  const tasks = (): Promise<Task[]> => loadTasks(folder, distribution, signal).catch(() => []);
  const taskNames = async (): Promise<Candidate[]> =>
    (await tasks()).map(({ name, description }) => [name, description]);
  const valuesOf = async (option: string, prefix = ''): Promise<Candidate[]> => {
    const values =
      option === 'task' ? await taskNames() : CHOICES[option]?.map((each): Candidate => [each]);
    return (values ?? []).map(([text, description]) => [prefix + text, description]);
  };

  const candidates = async (): Promise<Candidate[]> => {
    const [first, ...rest] = words;
    if (first !== undefined && first !== 'list' && first !== 'inspect') {
      const task = (await tasks()).find(({ name }) => name === first);
      return task && typed.startsWith('-') && !rest.includes('--') ? flagsOf(task) : [];
    }
    const options = Object.entries<Option>(OPTIONS);
    const last = given.at(-1);
    const lacksValue = options.some(([name, { value }]) => name === last?.name && value);
    if (last && lacksValue && last.value === undefined) return valuesOf(last.name);
    const [prefix, option] = /^--([\w-]+)=/.exec(typed) ?? [];
    if (option) return valuesOf(option, prefix);
    if (typed.startsWith('-')) return options.map(([name, { help }]) => [`--${name}`, help]);
    if (first !== undefined) return first === 'inspect' ? taskNames() : [];
    return [
      ...(await taskNames()),
      ['list', 'List the tasks'],
      ['inspect', 'Print the project as JSON'],
    ];
  };
  return (await candidates())
    .filter(([text]) => text.startsWith(typed) && !/[\0-\x1f\x7f]/.test(text))
    .map(([text, about = '']) => `${text}\t${oneLine(about.split('\n', 1).join(''))}\n`)
    .join('');
}

function flagsOf({ parameters }: Task): Candidate[] {
  const own = parameters.filter(isFlag).map((each): Candidate => [spell(each), each.description]);
  return [...own, ['--help', 'Describe this task']];
}

/** Runs the script's top level, in silence. */
async function loadTasks(
  folder: string,
  distribution: string,
  signal: AbortSignal,
): Promise<Task[]> {
  const { env } = process;
  const { settings } = parseCommandLine(splitArguments([]));
  const context: Context = { settings, env, secrets: new Secrets(), report: () => {}, signal };
  const script = findScript(path.resolve(folder));
  const nushell = await findNushell(env, distribution, () => {});
  const plugins = env.QUAKE_NU_PLUGINS ?? '';
  const evaluator = new Evaluator({ script, nushell, plugins, distribution }, context);
  const tasks: Task[] = [];
  await withBuild(
    Promise.resolve(evaluator),
    ({ project }) => void tasks.push(...project.tasks.values()),
    context,
  );
  return tasks;
}
