import path from 'node:path';
import type { LaunchOptions } from '../nu/launch.js';
import type { Loaded } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import { Workers } from '../nu/workers.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import type { KeyInput } from '../tasks/key-input.js';
import { pathsGivenTo } from '../script/inputs.js';
import { packArguments } from './bind.js';
import { Calls } from './calls.js';
import { ExternalScripts } from './external-scripts.js';
import { declareGraph } from './graph.js';
import { KeyInputs } from './key-inputs.js';
import type { Project, Startable } from './project.js';
import { splitRequest, type Request } from './requests.js';
import { taskRecords } from './task-record.js';
import { defineTasks } from './tasks.js';

/** A build script whose top level has run in Nushell. */
export class LiveProject implements Project {
  readonly launch: LaunchOptions;
  readonly version: string;
  readonly root: string;
  readonly tasks: Map<string, Task>;
  private readonly calls: Calls;
  private readonly keyInputs: KeyInputs;
  private readonly workers: Workers;

  constructor(
    readonly session: Session,
    loaded: Loaded,
  ) {
    [this.launch, this.version] = [session.options, loaded.version];
    this.root = path.dirname(this.launch.script);
    this.tasks = defineTasks(loaded.tasks, session.places);
    this.calls = new Calls(session, this.tasks);
    this.keyInputs = new KeyInputs(session, loaded);
    this.workers = new Workers(session);
  }

  async declare(requests: Request[], onDeclared?: (call: Call) => void): Promise<Call[]> {
    const taskFor = (name: string): Task | undefined =>
      this.tasks.get(name) ?? this.tasks.get(this.calls.parentsOf(name)[0] ?? '');
    const named = requests.flatMap((request) => splitRequest(request, taskFor));
    const found = await Promise.all(named.map(({ name, args }) => this.calls.resolve(name, args)));
    const requested = [...new Set(found)];
    await declareGraph(requested, this.calls, this.session.places, onDeclared);
    return requested;
  }

  /** The call with this id, without its dependencies. */
  async declareAlone(id: string): Promise<Call> {
    const call = await this.calls.resolve(id, []);
    await this.calls.declare(call);
    return call;
  }

  keyInputsOf(call: Call): Promise<KeyInput[]> {
    return this.keyInputs.of(call);
  }

  /** Whether a recipe has taken in a `.nu` file that it runs as a program. */
  get runsScripts(): boolean {
    return this.keyInputs.runsScripts;
  }

  /** The script's own files, and those that its text opens or runs with Nushell. */
  scriptInputs(): string[] {
    const { program, places, scratch } = this.session;
    const own = [...program.files.map(({ outline }) => outline.source), ...places.unread()];
    const run = new ExternalScripts(this.root, scratch).runBy(own.map(({ text }) => text));
    return [...[...own, ...run].map(({ file }) => file), ...pathsGivenTo(program, /^open$/)];
  }

  /** @param planned the same call in a stored plan, which has the dependencies that `$task` shows */
  async bodyOf(call: Call, planned = call): Promise<Startable> {
    const { handle, taskDepth, hermetic } = call.task;
    const hidden = hermetic ? await this.keyInputs.hiddenFrom(call) : undefined;
    return {
      start: (filesOf, streams) => {
        const task = taskDepth === undefined ? undefined : taskRecords(planned, filesOf, taskDepth);
        return this.workers.start({ handle, args: packArguments(call), task, hidden, ...streams });
      },
    };
  }

  /** Ends every running body with its processes. Nothing can be run afterwards. */
  terminate(): Promise<void> {
    return this.workers.terminate();
  }
}
