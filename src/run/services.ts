import { isPure, withDependencies, type Call } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { reach } from '../support/collections.js';
import { Fault } from '../support/fault.js';
import type { Body } from './body.js';

/**
 * The services that were asked for in their own right, and so run until interrupted: those that are
 * requested or come last in a requested pure task, and that no ordinary task depends on.
 */
export function standingServices(plan: Plan): Call[] {
  const isOrdinary = (call: Call): boolean => !isPure(call) && !call.task.service;
  const last = (call: Call): Call[] => {
    if (!isPure(call)) return [];
    const leadsToService = (each: Call): boolean => each.task.service || last(each).length > 0;
    return call.dependencies.slice(
      call.dependencies.findLastIndex((each) => !leadsToService(each)) + 1,
    );
  };
  if (!plan.calls.some(({ task }) => task.service)) return [];
  return [...reach(plan.requested, last)].filter(
    (call) => call.task.service && ![...plan.allDependantsOf(call)].some(isOrdinary),
  );
}

/** A service keeps its lock until its dependants are done, so none of them can wait for that lock. */
export function checkServiceLocks(plan: Plan): void {
  for (const service of plan.calls.filter(({ task }) => task.service && task.lock !== undefined)) {
    const before = withDependencies([service]);
    const stuck = [
      ...withDependencies([...plan.allDependantsOf(service)].filter((call) => !isPure(call))),
    ].find((call) => !before.has(call) && call.task.lock === service.task.lock);
    if (!stuck) continue;
    throw new Fault(
      `\`${stuck.id}\` could never start: the service \`${service.id}\` holds its lock meanwhile.`,
      {
        place: stuck.task.place(),
        help: 'Give the two different locks.',
      },
    );
  }
}

/** Under `--watch`, the services that live on from one run to the next. */
export class LiveServices {
  private readonly live = new Map<string, { fingerprint?: string; body: Body; project: Project }>();
  private closing: Promise<unknown> | undefined;

  add(id: string, fingerprint: string | undefined, body: Body, project: Project): void {
    this.live.set(id, { fingerprint, body, project });
    void body.ended.then(() => this.live.get(id)?.body === body && this.live.delete(id));
  }

  /** Says whether a service is running with these inputs. One with others is stopped. */
  async keepIfCurrent(
    id: string,
    fingerprint: string | undefined,
  ): Promise<'kept' | 'stopped' | 'absent'> {
    const service = this.live.get(id);
    if (!service) return 'absent';
    if (service.fingerprint === fingerprint) return 'kept';
    await stop(service.body);
    return 'stopped';
  }

  async stopAllBut(calls: Call[]): Promise<void> {
    const ids = new Set(calls.filter(({ task }) => task.service).map(({ id }) => id));
    await Promise.all(
      [...this.live].filter(([id]) => !ids.has(id)).map(([, { body }]) => stop(body)),
    );
  }

  /** Adds something that must be over before quake exits. */
  awaitAtEnd(closing: Promise<void>): void {
    this.closing = Promise.all([this.closing, closing]);
  }

  async ended(): Promise<void> {
    await this.closing;
  }

  /** The ends of the services that a project's Nushell is running. */
  endsIn(project: Project): Promise<unknown>[] {
    return [...this.live.values()]
      .filter((each) => each.project === project)
      .map(({ body }) => body.ended);
  }
}

async function stop(body: Body): Promise<void> {
  await body.stop('unneeded');
  await body.ended;
}
