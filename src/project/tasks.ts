import type { Places } from '../nu/places.js';
import type { TaskMessage } from '../nu/protocol.js';
import type { Task } from '../tasks/task.js';
import { once, remember } from '../support/collections.js';
import { Fault, messageOf } from '../support/fault.js';

type About = Pick<Task, 'description' | 'parameters'>;

/** Timers cannot wait longer. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const abouts = new Map<string, About>();

/** The top level's tasks by name. */
export function defineTasks(messages: TaskMessage[], places: Places): Map<string, Task> {
  const tasks = new Map<string, Task>();
  for (const message of messages) {
    const task = defineTask(message, places);
    const first = tasks.get(task.name);
    if (first) throw definedTwice(task, first);
    tasks.set(task.name, task);
  }
  return tasks;
}

export function definedTwice(task: Task, first: Task): Fault {
  const { file, line } = first.place() ?? {};
  const where = `line ${line}${file === task.place()?.file ? '' : ` of ${file}`}`;
  return new Fault(`The task \`${task.name}\` is defined twice.`, {
    place: task.place(),
    help: line === undefined ? undefined : `It was first defined on ${where}.`,
  });
}

export function defineTask(message: TaskMessage, places: Places): Task {
  const { handle, span, about, flags, hasDeclaration, hasRun, taskDepth } = message;
  const name = message.name.normalize('NFC');
  const place = once(() => places.ofSpan(span));
  const refuse = (problem: string): never => {
    throw new Fault(problem, { place: place() });
  };
  if (name.trim() === '') refuse("A task's name cannot be empty.");
  if (flags.timeoutMs !== null && flags.timeoutMs <= 0)
    refuse('`--timeout` must be more than zero.');
  if (flags.retries !== null && flags.retries < 0) refuse('`--retries` cannot be negative.');
  if (flags.ready !== null && !flags.service) refuse('`--ready` needs `--service`.');
  if (flags.service && !hasRun) refuse('A service needs a run body.');
  if (flags.auto && flags.noObserve)
    refuse('`--auto` works by observing the task, so it cannot go with `--no-observe`.');
  if (flags.auto && flags.service) refuse('A service is never cached, so it cannot be `--auto`.');
  let ready: RegExp | undefined;
  try {
    ready = flags.ready === null ? undefined : toRegExp(flags.ready);
  } catch (error) {
    refuse(`\`--ready\` needs a regular expression. ${messageOf(error)}.`);
  }
  const text = about ?? '{"description": "", "parameters": []}';
  return {
    ...remember(abouts, text, () => JSON.parse(text) as About),
    name,
    place,
    handle,
    hasDeclaration,
    hasRun,
    taskDepth: taskDepth ?? undefined,
    concurrent: flags.concurrent,
    service: flags.service,
    incremental: flags.incremental,
    auto: flags.auto,
    hermetic: flags.hermetic || flags.auto,
    observe: !flags.noObserve,
    retries: flags.retries ?? 0,
    timeoutMs: flags.timeoutMs === null ? undefined : Math.min(flags.timeoutMs, LONGEST_TIMEOUT_MS),
    lock: flags.lock ?? undefined,
    ready,
  };
}

/** Nushell's users write `(?i)` where JavaScript has a flag. */
function toRegExp(pattern: string): RegExp {
  const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  return new RegExp(pattern.slice(prefix.length), flags);
}
