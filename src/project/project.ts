import type { LaunchOptions } from '../nu/launch.js';
import type { BodyOrder, RunningBody } from '../nu/workers.js';
import type { Call } from '../tasks/call.js';
import type { KeyInput } from '../tasks/key-input.js';
import type { Task } from '../tasks/task.js';
import type { Request } from './requests.js';
import type { CallFiles } from './task-record.js';

/** A build script's tasks, and the way to declare and run their calls: from Nushell, or from a stored plan. */
export interface Project {
  readonly root: string;
  readonly launch: LaunchOptions;
  /** Nushell's. */
  readonly version: string;
  readonly tasks: Map<string, Task>;
  /** The requested calls, each once, with everything that they depend on declared. */
  declare(requests: Request[], onDeclared?: (call: Call) => void): Promise<Call[]>;
  keyInputsOf(call: Call): Promise<KeyInput[]>;
  bodyOf(call: Call): Promise<Startable>;
}

export interface Startable {
  start(
    filesOf: (call: Call) => CallFiles,
    streams: Omit<BodyOrder, 'handle' | 'args' | 'task' | 'hidden'>,
  ): RunningBody;
  /** Whether the script has come to mean something else than the plan says. */
  isOutdated?: boolean;
}

/** A subtask counts for as long as its parent is there. */
export function hasTask({ tasks }: Project, name: string): boolean {
  return [...`${name}/`.matchAll(/\//g)].some(({ index }) => tasks.has(name.slice(0, index)));
}

/** A request for each task that can be called without arguments. */
export function everyRequest({ tasks }: Project): Request[] {
  return [...tasks.values()]
    .filter(({ parameters }) => parameters.every(({ kind }) => kind !== 'required'))
    .map(({ name }) => [{ text: name }]);
}
