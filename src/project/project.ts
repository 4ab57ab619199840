import path from 'node:path';
import type { Loaded } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import { Workers, type BodyOrder, type RunningBody } from '../nu/workers.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import type { KeyInput } from '../tasks/key-input.js';
import { pathsGivenTo } from '../script/inputs.js';
import { packArguments } from './bind.js';
import { Calls } from './calls.js';
import { ExternalScripts } from './external-scripts.js';
import { declareGraph } from './graph.js';
import { KeyInputs } from './key-inputs.js';
import { splitRequest, type Request } from './requests.js';
import { taskRecords, type CallFiles } from './task-record.js';
import { defineTasks } from './tasks.js';

/** A build script whose top level has run: its tasks, and the way to declare and run their calls. */
export class Project {
  readonly script: string;
  readonly root: string;
  readonly tasks: Map<string, Task>;
  private readonly calls: Calls;
  private readonly keyInputs: KeyInputs;
  private readonly workers: Workers;

  constructor(
    readonly session: Session,
    readonly loaded: Loaded,
  ) {
    this.script = session.options.script;
    this.root = path.dirname(this.script);
    this.tasks = defineTasks(loaded.tasks, session.places);
    this.calls = new Calls(session, this.tasks);
    this.keyInputs = new KeyInputs(session, loaded);
    this.workers = new Workers(session);
  }

  /** The requested calls, each once, with everything that they depend on declared. */
  async declare(requests: Request[], onDeclared?: (call: Call) => void): Promise<Call[]> {
    const taskFor = (name: string): Task | undefined =>
      this.tasks.get(name) ?? this.tasks.get(this.calls.parentsOf(name)[0] ?? '');
    const named = requests.flatMap((request) => splitRequest(request, taskFor));
    const found = await Promise.all(named.map(({ name, args }) => this.calls.resolve(name, args)));
    const requested = [...new Set(found)];
    await declareGraph(requested, this.calls, this.session.places, onDeclared);
    return requested;
  }

  /** A subtask counts for as long as its parent is there. */
  hasTask(name: string): boolean {
    return this.tasks.has(name) || this.calls.parentsOf(name).length > 0;
  }

  /** A request for each task that can be called without arguments. */
  everyRequest(): Request[] {
    return [...this.tasks.values()]
      .filter(({ parameters }) => parameters.every(({ kind }) => kind !== 'required'))
      .map(({ name }) => [{ text: name }]);
  }

  keyInputsOf(call: Call): Promise<KeyInput[]> {
    return this.keyInputs.of(call);
  }

  async hiddenFrom(call: Call): Promise<string[] | undefined> {
    return call.task.hermetic ? this.keyInputs.hiddenFrom(call) : undefined;
  }

  /** The script's own files, and those that its text opens or runs with Nushell. */
  scriptInputs(): string[] {
    const { program, places, scratch } = this.session;
    const own = [...program.files.map(({ outline }) => outline.source), ...places.unread()];
    const run = new ExternalScripts(this.root, scratch).runBy(own.map(({ text }) => text));
    return [...[...own, ...run].map(({ file }) => file), ...pathsGivenTo(program, /^open$/)];
  }

  startBody(
    call: Call,
    filesOf: (call: Call) => CallFiles,
    streams: Omit<BodyOrder, 'handle' | 'args' | 'task'>,
  ): RunningBody {
    const { handle, taskDepth } = call.task;
    const task = taskDepth === undefined ? undefined : taskRecords(call, filesOf, taskDepth);
    return this.workers.start({ handle, args: packArguments(call), task, ...streams });
  }

  /** Ends every running body with its processes. Nothing can be run afterwards. */
  terminate(): Promise<void> {
    return this.workers.terminate();
  }
}
