import path from 'node:path';
import type { Place } from '../diagnostics/diagnostic.js';
import type { LaunchOptions } from '../nu/launch.js';
import { once } from '../support/collections.js';
import { isCacheable, withDependencies, type Call } from '../tasks/call.js';
import type { KeyInput } from '../tasks/key-input.js';
import type { Task } from '../tasks/task.js';
import type { LiveProject } from './live-project.js';
import type { Project, Startable } from './project.js';
import type { Request } from './requests.js';

type DigestOf = (text: string) => string;
type StoredInput = [kind: KeyInput['kind'], name: string, digest: string];

/** What evaluating a script for some requests gave. Tasks and calls refer to each other by their places. */
export interface StoredPlan {
  version: string;
  tasks: (Omit<Task, 'place' | 'ready'> & {
    at?: Place;
    ready?: [source: string, flags: string];
  })[];
  /** How many of the tasks are the top level's. The rest are subtasks. */
  topLevel: number;
  calls: (Omit<Call, 'task' | 'dependencies' | 'values'> & {
    task: number;
    dependencies: number[];
    inputs?: StoredInput[];
  })[];
  requested: number[];
}

/** Of a key input it keeps only the digest, as the text may be a secret. */
export async function toStoredPlan(
  project: Project,
  requested: Call[],
  digestOf: DigestOf,
): Promise<StoredPlan> {
  const calls = [...withDependencies(requested)];
  const tasks = [...new Set([...project.tasks.values(), ...calls.map(({ task }) => task)])];
  const places = new Map<Task | Call, number>(
    [...tasks.entries(), ...calls.entries()].map(([index, each]) => [each, index]),
  );
  const placeOf = (each: Task | Call): number => places.get(each) ?? 0;
  const fingerprinted = withDependencies(calls.filter(isCacheable));
  const store = async (call: Call): Promise<StoredPlan['calls'][number]> => {
    const { id, bindings, argumentText, sources, produces, computesProduces } = call;
    const inputs = fingerprinted.has(call)
      ? storedInputs(await project.keyInputsOf(call), digestOf)
      : undefined;
    const links = { task: placeOf(call.task), dependencies: call.dependencies.map(placeOf) };
    return { id, bindings, argumentText, sources, produces, computesProduces, inputs, ...links };
  };
  return {
    version: project.version,
    tasks: tasks.map(({ place, ready, ...task }) => ({
      ...task,
      at: place(),
      ready: ready && [ready.source, ready.flags],
    })),
    topLevel: project.tasks.size,
    calls: await Promise.all(calls.map(store)),
    requested: requested.map(placeOf),
  };
}

/** Stands in for Nushell until a body must run. */
export class StoredProject implements Project {
  readonly root: string;
  readonly version: string;
  readonly tasks: Map<string, Task>;
  private readonly requested: Call[];
  private readonly inputs = new Map<Call, StoredInput[] | undefined>();
  private readonly live: () => Promise<LiveProject>;

  constructor(
    plan: StoredPlan,
    readonly launch: LaunchOptions,
    private readonly host: {
      requests: Request[];
      evaluate: () => Promise<LiveProject>;
      digestOf: DigestOf;
    },
  ) {
    const tasks = plan.tasks.map(({ at, ready, ...task }): Task => ({
      ...task,
      place: () => at,
      ready: ready && new RegExp(...ready),
    }));
    const calls = plan.calls.map((call): Call => ({
      ...call,
      task: tasks[call.task] as Task,
      dependencies: [],
      values: [],
    }));
    const callsAt = (places: number[] = []): Call[] => places.map((place) => calls[place] as Call);
    calls.forEach((call, place) => {
      call.dependencies = callsAt(plan.calls[place]?.dependencies);
      this.inputs.set(call, plan.calls[place]?.inputs);
    });
    this.root = path.dirname(launch.script);
    this.version = plan.version;
    this.tasks = new Map(tasks.slice(0, plan.topLevel).map((task) => [task.name, task]));
    this.requested = callsAt(plan.requested);
    this.live = once(async () => {
      const live = await host.evaluate();
      // Subtasks come from declaration bodies, which must see the files as they are before any task.
      if (tasks.length > plan.topLevel) await live.declare(host.requests);
      return live;
    });
  }

  /** The plan is for one set of requests. */
  declare(): Promise<Call[]> {
    return Promise.resolve(this.requested);
  }

  keyInputsOf(call: Call): Promise<KeyInput[]> {
    return Promise.resolve(
      (this.inputs.get(call) ?? []).map(([kind, name, digest]) => ({
        kind,
        name,
        text: '',
        digest,
      })),
    );
  }

  async bodyOf(call: Call): Promise<Startable> {
    const live = await this.live();
    const twin = await live.declareAlone(call.id);
    const [stored, inputs] = [
      this.inputs.get(call),
      storedInputs(await live.keyInputsOf(twin), this.host.digestOf),
    ];
    const isOutdated = stored !== undefined && JSON.stringify(stored) !== JSON.stringify(inputs);
    return { ...(await live.bodyOf(twin, call)), isOutdated };
  }
}

function storedInputs(inputs: KeyInput[], digestOf: DigestOf): StoredInput[] {
  const stored = inputs.map(({ kind, name, text }): StoredInput => [kind, name, digestOf(text)]);
  return stored.sort();
}
