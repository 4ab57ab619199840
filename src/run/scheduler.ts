import type { ExecutionOptions } from '../cache/context.js';
import type { Execution } from '../cache/execution.js';
import { isPure, withDependencies, type Call } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import { deferred, limiter, onAbort, type Deferred } from '../support/async.js';
import { reach, remember } from '../support/collections.js';
import { diagnosticOf } from '../support/fault.js';
import type { LastAttempt } from './attempts.js';
import type { BodyResult, Stage } from './body.js';
import type { TaskResult } from './events.js';
import { attemptOf, endingOfRun, headlineOf, Results, type Ending } from './results.js';
import { standingServices, type LiveServices } from './services.js';
import { Slots } from './slots.js';
import { appendToStep, refusalToStore } from './step-files.js';

/** What is left to do for a call once it has given up its slot. */
type NextStep =
  { kind: 'fetch'; absent: Call[] } | { kind: 'serve'; execution: Execution; last: LastAttempt };

/** Takes each call of a plan to its result. */
export class Scheduler {
  private readonly results: Results;
  private readonly slots: Slots;
  private readonly priorities: Map<Call, number>;
  private readonly locks = new Map<string, ReturnType<typeof limiter>>();
  /** Opens when the calls that wait for one may go on. A service's opens long before it is done. */
  private readonly gates = new Map<Call, Deferred<void>>();
  private readonly done = new Map<Call, Promise<void>>();
  /** Hits whose artifacts are still in a cache. They are reported last, as they may yet have to run. */
  private readonly absent = new Map<
    Call,
    { ending: Ending; log: string; fetching?: Promise<void> }
  >();
  private readonly wanted: Set<Call>;
  private readonly standing: Call[];
  private cancelReason: string | undefined;

  /** @param urgent every call, the most urgent first */
  constructor(
    private readonly plan: Plan,
    urgent: Call[],
    private readonly stage: Stage,
    private readonly live?: LiveServices,
  ) {
    this.results = new Results(stage);
    this.slots = new Slots(stage.settings.jobs);
    this.priorities = new Map(urgent.map((call, index) => [call, -index]));
    const { declarations } = stage.cache;
    // A call's folder is not whole without what its dependencies put there.
    const partsOf = (call: Call): Call[] =>
      isPure(call) ? call.dependencies : declarations.enclosedBy(call);
    this.wanted =
      stage.settings.restore === 'all' ? new Set(plan.calls) : reach(plan.requested, partsOf);
    this.standing = standingServices(plan);
  }

  async run(): Promise<TaskResult[]> {
    const { calls } = this.plan;
    const stopListening = onAbort(this.stage.signal, () => this.cancel('the run was interrupted'));
    for (const call of calls) this.done.set(call, this.schedule(call));
    await Promise.all(this.done.values());
    for (const [call, { ending, log }] of this.absent) this.results.finish(call, ending, log);
    stopListening();
    return calls.flatMap((call) => this.results.get(call) ?? []);
  }

  private async schedule(call: Call): Promise<void> {
    await Promise.all(this.plan.waitsOf(call).map((each) => this.gateOf(each).promise));
    await this.perform(call, this.wanted.has(call) ? 'restore' : 'defer');
    this.gateOf(call).resolve();
  }

  private async perform(
    call: Call,
    depth: ExecutionOptions['depth'],
    fetched: Call[] = [],
  ): Promise<void> {
    const { lock } = call.task;
    const needed = [...call.dependencies, ...fetched];
    const work = async (): Promise<NextStep | undefined> => {
      const execute = (): Promise<NextStep | undefined> => this.execute(call, depth, needed);
      const next = await (isPure(call)
        ? execute()
        : this.slots.use(this.priorities.get(call) ?? 0, execute));
      if (next?.kind === 'serve') await this.serve(call, next.execution, next.last);
      return next;
    };
    let next: NextStep | undefined;
    try {
      next = await (lock === undefined
        ? work()
        : remember(this.locks, lock, () => limiter(1))(work));
    } catch (error) {
      const failure = { place: call.task.place(), ...diagnosticOf(error) };
      this.finish(
        call,
        this.cancellation() ?? { status: 'failed', reason: headlineOf(failure.message), failure },
      );
    }
    if (next?.kind !== 'fetch') return;
    await Promise.all(next.absent.map((each) => this.fetch(each)));
    await this.perform(call, depth, next.absent);
  }

  private async execute(
    call: Call,
    depth: ExecutionOptions['depth'],
    needed: Call[],
  ): Promise<NextStep | undefined> {
    const obstacle = (): Ending | undefined =>
      this.results.obstacleAmong(needed, call) ?? this.cancellation();
    let ending = obstacle();
    if (ending) return this.finish(call, ending);
    this.results.begin(call);
    const aside: ExecutionOptions['aside'] = (wait) =>
      this.slots.aside(this.priorities.get(call) ?? 0, wait);
    const execution = await this.stage.cache.begin(call, { depth, aside });
    try {
      const { hit, reason } = execution;
      if (hit) {
        if (!this.absent.has(call)) appendToStep(hit.stepFiles, this.stage);
        ending = this.results.endingOfHit(call, hit, reason);
        if (!hit.isAbsent) return this.finish(call, ending, hit.log);
        return void this.absent.set(call, { ending, log: hit.log });
      }
      if (isPure(call)) {
        await execution.conclude({ state: 'passed', durationMs: 0, log: '', diagnostics: [] });
        return this.finish(call, { status: 'succeeded', reason });
      }
      const absent =
        this.absent.size > 0
          ? [...withDependencies(call.dependencies)].filter((each) => this.absent.has(each))
          : [];
      if (absent.length > 0) return { kind: 'fetch', absent };
      const former = await this.live?.keepIfCurrent(call.id, execution.fingerprint?.digest);
      if (former === 'kept')
        return this.finish(call, { status: 'up-to-date', reason: 'still running' });
      if (former === 'stopped') execution.reason = 'restarted, as its inputs changed';
      ending = obstacle();
      if (ending) return this.finish(call, ending);
      const isCancelled = (): boolean => this.cancelReason !== undefined;
      const { attemptBody } = await import('./attempts.js');
      const last = await attemptBody(call, execution, this.stage, { plan: this.plan, isCancelled });
      return last.run
        ? await this.conclude(call, execution, last.run, last.number)
        : { kind: 'serve', execution, last };
    } finally {
      execution.release();
    }
  }

  private async conclude(
    call: Call,
    execution: Execution,
    run: BodyResult,
    attempts: number,
  ): Promise<undefined> {
    const cancellation = run.failure && this.cancellation();
    appendToStep(run.stepFiles, this.stage);
    const attempt = attemptOf(run, !!cancellation);
    attempt.uncacheable ??= refusalToStore(run.stepFiles, this.stage.secrets);
    await execution.conclude(attempt);
    return this.finish(
      call,
      cancellation
        ? { ...cancellation, attempts }
        : endingOfRun(call, run, execution.reason, attempts),
    );
  }

  /** Lets a ready service's dependants go on, and stops it when nothing needs it any longer. */
  private async serve(
    call: Call,
    execution: Execution,
    { body, number: attempts }: LastAttempt,
  ): Promise<void> {
    const { report, project, signal } = this.stage;
    report({ event: 'task-ready', task: call.id });
    if (this.live) {
      this.live.add(call.id, execution.fingerprint?.digest, body, project);
      this.finish(call, {
        status: 'succeeded',
        reason: `ready and running; ${execution.reason}`,
        attempts,
      });
      void body.ended.then(
        (run) => run.failure && !signal.aborted && this.conclude(call, execution, run, attempts),
      );
      return;
    }
    this.gateOf(call).resolve();
    if (!this.standing.includes(call)) {
      const users = [...this.plan.allDependantsOf(call), ...this.standing];
      void Promise.all(users.flatMap((each) => this.done.get(each) ?? [])).then(() =>
        this.cancelReason ? undefined : body.stop('unneeded'),
      );
    }
    await this.conclude(call, execution, await body.ended, attempts);
  }

  /** Brings in an absent call's artifacts, by a run if the cache has lost them. */
  private async fetch(call: Call): Promise<void> {
    const absent = this.absent.get(call);
    if (absent) await (absent.fetching ??= this.perform(call, 'restore'));
  }

  private finish(call: Call, ending: Ending, replay?: string): undefined {
    this.absent.delete(call);
    this.results.finish(call, ending, replay);
    if (ending.status === 'failed' && !this.stage.settings.keepGoing)
      this.cancel(`\`${call.id}\` failed`);
  }

  private cancel(reason: string): void {
    this.cancelReason ??= reason;
    void this.stage.terminate();
  }

  private cancellation(): Ending | undefined {
    return this.cancelReason === undefined
      ? undefined
      : { status: 'cancelled', reason: this.cancelReason };
  }

  private gateOf(call: Call): Deferred<void> {
    return remember(this.gates, call, deferred);
  }
}
