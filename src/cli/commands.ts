import fs from 'node:fs';
import path from 'node:path';
import { formatName, textOf } from '../script/call-text.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import { formatMatrix } from '../plan/matrix.js';
import type { Plan } from '../plan/plan.js';
import { everyRequest } from '../project/project.js';
import { mermaidGraph } from '../report/mermaid.js';
import { standardOutput } from '../report/output.js';
import { plannedCall, type Build } from '../run/build.js';
import type { Evaluator } from '../run/evaluator.js';
import { reportFault, withBuild } from '../run/with-build.js';
import type { Context } from '../run/context.js';
import type { Verdict } from '../run/events.js';
import { attempt, Fault } from '../support/fault.js';
import { foldersUpFrom } from '../support/folders.js';
import { someOf } from '../support/words.js';
import type { CommandLine } from './arguments.js';
import { describeForecast, describeTask, listTasks, usage } from './help.js';
import { inspect } from './inspect.js';
import { OPTIONS } from './options.js';
import { reporterFor } from './reporter.js';

export { reporterFor };

function print(text: string): void {
  standardOutput.write(text.endsWith('\n') || text === '' ? text : `${text}\n`);
}

/** The commands that need no script. */
export async function answerAlone(
  { command, folder, shell = '' }: CommandLine,
  distribution: string,
): Promise<Verdict> {
  if (command === 'init')
    print(await (await import('./init/init.js')).initialise(folder, distribution));
  else if (command === 'completions')
    print((await import('./completions/scripts.js')).scriptFor(shell));
  else if (command === 'help') print(usage());
  else {
    const { version } = JSON.parse(
      fs.readFileSync(path.join(distribution, 'package.json'), 'utf8'),
    ) as { version: string };
    print(`quake ${version}`);
  }
  return 'passed';
}

export function refuse(error: unknown, json: boolean): Verdict {
  return reportFault(error, reporterFor({ command: 'run', quiet: false }, json));
}

export function perform(
  line: CommandLine,
  starting: Promise<Evaluator>,
  context: Context,
  json: boolean,
  onPlan?: (plan: Plan) => void,
): Promise<Verdict> {
  return withBuild(starting, (build) => answer(line, build, context, json, onPlan), context);
}

export async function performWatching(
  line: CommandLine,
  script: string,
  start: () => Promise<Evaluator>,
  context: Context,
): Promise<Verdict> {
  if (line.requests.length === 0) throw new Fault('--watch needs a task.');
  checkTrace(line);
  const { watch } = await import('../run/watch/watch.js');
  return watch(script, start, line.requests, context);
}

async function answer(
  line: CommandLine,
  build: Build,
  { report, settings }: Context,
  json: boolean,
  onPlan?: (plan: Plan) => void,
): Promise<void> {
  const { project } = build;
  const { command } = line;
  const tasks = [...project.tasks.values()];
  const names = [...project.tasks.keys()];
  if (command === 'list') return print(json ? JSON.stringify(names) : listTasks(tasks));

  const task = line.task && project.tasks.get(line.task.name.normalize('NFC'));
  const strayOption = task && line.task?.words.find((word) => isOwnOption(word, task));
  if (command === 'help' || strayOption === '--help' || strayOption === '-h') {
    if (!task)
      throw (await import('../project/calls.js')).unknownTask(line.task?.name ?? '', names);
    return print(describeTask(task));
  }
  if (strayOption) {
    throw new Fault(`The task \`${task.name}\` has no flag \`${strayOption}\`.`, {
      help: `quake's own options go before the task's name: quake ${strayOption} ${task.name}`,
    });
  }
  if (line.requests.length === 0 && (command === 'run' || command === 'matrix')) {
    const offer = names.length > 0 ? `The tasks are ${someOf(names, 8)}. ` : '';
    throw new Fault('No task was given.', {
      help: `${offer}See \`quake list\` and \`quake --help\`.`,
    });
  }

  if (command === 'run') checkTrace(line);
  const plan = await build.plan(line.requests.length > 0 ? line.requests : everyRequest(project));
  onPlan?.(plan);
  const swallowed =
    task && taskTakenAsArgument(task, line.task?.words ?? [], plan.requested, names);
  if (swallowed) report({ event: 'notice', text: swallowed });
  if (command === 'inspect') print(JSON.stringify(inspect(build, plan), undefined, 2));
  else if (command === 'graph') print(mermaidGraph(plan.calls.map(plannedCall)));
  else if (command === 'matrix') print(formatMatrix(await build.matrix(plan, line.shards)));
  else if (command === 'dry-run') {
    const forecasts = await build.forecast(plan);
    const calls = [...forecasts].map(([call, forecast]) => ({ ...plannedCall(call), forecast }));
    if (json)
      report({
        event: 'run-started',
        requested: plan.requested.map(({ id }) => id),
        calls,
        jobs: settings.jobs,
      });
    print(describeForecast(forecasts));
  } else await build.run(plan);
}

/** Whether a word after a task's name is an option of quake's and not a flag of the task's. */
function isOwnOption(word: string, { parameters }: Task): boolean {
  if (parameters.some(({ wrapped }) => wrapped)) return false;
  if (parameters.some(({ name, short }) => word === `--${name}` || word === `-${short}`))
    return false;
  return word === '-h' || (word.startsWith('--') && Object.hasOwn(OPTIONS, word.slice(2)));
}

/** A hint for `quake build lint`, where `build` takes a word that it could do without. */
function taskTakenAsArgument(
  task: Task,
  words: string[],
  requested: Call[],
  names: string[],
): string | undefined {
  const { bindings = [] } = requested.findLast((call) => call.task === task) ?? {};
  const word = task.parameters
    .flatMap(({ kind, wrapped }, index) =>
      kind === 'optional' || (kind === 'rest' && !wrapped) ? (bindings[index]?.values ?? []) : [],
    )
    .map(textOf)
    .find((text) => words.includes(text) && names.includes(text));
  if (word === undefined) return undefined;
  const both = [task.name, word].map((name) => `-t ${formatName(name)}`).join(' ');
  return `\`${word}\` is an argument of \`${task.name}\` here. To run both tasks: quake ${both}`;
}

/** Better to learn before the build than after it that its trace cannot be written. */
function checkTrace({ trace }: CommandLine): void {
  if (trace === undefined) return;
  const file = path.resolve(trace);
  const nearest = foldersUpFrom(file).find((each) => fs.existsSync(each)) ?? file;
  const isWritable = attempt(() => fs.accessSync(nearest, fs.constants.W_OK) ?? true);
  if (!isWritable || fs.statSync(nearest).isDirectory() === (nearest === file)) {
    throw new Fault(`Cannot write the trace to ${trace}.`, {
      help: '--trace needs the path of a file.',
    });
  }
}
