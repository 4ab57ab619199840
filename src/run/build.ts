import path from 'node:path';
import { Cache } from '../cache/cache.js';
import { Checkout } from '../cache/checkout.js';
import { platformFacts } from '../cache/platform.js';
import { observationOf, type CallRecord } from '../cache/records.js';
import { readStoreSettings, type CacheMode, type StoreSettings } from '../cache/settings.js';
import type { Store, StoreReport } from '../cache/stores/store.js';
import type { Observation } from '../observe/observation.js';
import { Programs } from '../observe/programs.js';
import { isCacheable, isPure, throughPure, withDependencies, type Call } from '../tasks/call.js';
import { estimator } from '../plan/durations.js';
import { makeMatrix, type Matrix } from '../plan/matrix.js';
import { Plan } from '../plan/plan.js';
import { hasTask, type Project } from '../project/project.js';
import type { Request } from '../project/requests.js';
import { once } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { count } from '../support/words.js';
import type { Context } from './context.js';
import type { StorePlan } from './evaluation.js';
import type { Evaluator } from './evaluator.js';
import type { PlannedCall, TaskResult } from './events.js';
import { forecast, type Forecast } from './forecast.js';
import { checkNesting } from './nesting.js';
import { Scheduler } from './scheduler.js';
import { checkServiceLocks, type LiveServices } from './services.js';

/** What the runs of one `--watch` hand on to each other. */
export interface Continuity {
  passed: Map<string, string>;
  services: LiveServices;
}

/** A loaded script, and the things that can be done with it. */
export class Build {
  results: TaskResult[] = [];
  private cache: Cache | undefined;
  private storePlan: StorePlan | undefined;
  private readonly startedAt: number;

  private constructor(
    readonly project: Project,
    readonly evaluator: Evaluator,
    private readonly checkout: Checkout,
    private readonly storeSettings: StoreSettings,
    private readonly context: Context,
    private readonly continuity?: Continuity,
  ) {
    // The first run of a process began with it.
    this.startedAt = continuity ? Date.now() : performance.timeOrigin;
  }

  static async load(
    evaluator: Evaluator,
    context: Context,
    continuity?: Continuity,
  ): Promise<Build> {
    const { script, scratch } = evaluator.launch;
    const root = path.dirname(script);
    const settings = readStoreSettings(context.env, root);
    const checkout = new Checkout({
      root,
      scratch,
      store: settings.folder,
      isCacheOff: context.settings.cache === 'off',
    });
    const project = await evaluator.project((text) => checkout.digest(text));
    return new Build(project, evaluator, checkout, settings, context, continuity);
  }

  async plan(requests: Request[]): Promise<Plan> {
    const { settings, report } = this.context;
    const requested = await this.project.declare(requests, (call) => this.readAhead(call));
    let plan = new Plan(requested, settings.parallel);
    checkServiceLocks(plan);
    this.storePlan = await this.evaluator.finishEvaluation(requested);
    if (settings.since !== undefined) {
      const { affectedSince } = await import('./since.js');
      const bodies = (calls: Call[]): number =>
        [...withDependencies(calls)].filter((call) => !isPure(call)).length;
      plan = new Plan(
        await affectedSince(
          settings.since,
          requested,
          await this.evaluator.evaluate(),
          report,
          (call) => this.observationOf(call),
        ),
        settings.parallel,
      );
      const leftOut = count(bodies(requested) - bodies(plan.requested), 'task');
      report({
        event: 'notice',
        text: `${leftOut} left out as unaffected since ${settings.since}`,
      });
    }
    return plan;
  }

  async run(plan: Plan): Promise<void> {
    const { project, context, continuity } = this;
    const { jobs } = context.settings;
    checkNesting(plan.calls, project.launch.script, context.env);
    const cache = await this.openCache(plan, context.settings.cache);
    const urgent =
      jobs === 1 ? plan.calls : plan.byUrgency(estimator(await cache.durations(plan.calls)));
    await continuity?.services.stopAllBut(plan.calls);
    this.announce(plan);
    const stage = {
      ...context,
      project,
      cache,
      terminate: () => this.evaluator.terminate(),
    };
    this.results = await new Scheduler(plan, urgent, stage, continuity?.services).run();
    cache.rememberHashes();
    const outputs = once(() => new Set(plan.calls.flatMap((call) => this.outputsOf(call))));
    const isOutput = (file: string): boolean =>
      outputs().has(platform.relative(project.root, file));
    // A plan that is not stored only costs the next run an evaluation.
    if (!context.signal.aborted)
      await this.storePlan?.((text) => this.checkout.digest(text), isOutput).catch(() => {});
  }

  async forecast(plan: Plan): Promise<Map<Call, Forecast>> {
    return forecast(plan.calls, await this.openCache(plan));
  }

  async matrix(plan: Plan, shards: number | undefined): Promise<Matrix> {
    const cache = await this.openCache(plan);
    const forecasts = await forecast(plan.calls, cache);
    return makeMatrix(plan, {
      shards,
      isHeld: (call) => /would restore|up-to-date/.test(forecasts.get(call)?.action ?? ''),
      durationOf: estimator(await cache.durations(plan.calls)),
    });
  }

  /** What a call was last seen to use in this checkout, besides what it declares. */
  observationOf(call: Call): Observation | undefined {
    return observationOf(this.recordOf(call));
  }

  /** The paths that a call last made in this checkout. */
  outputsOf(call: Call): string[] {
    return this.recordOf(call)?.paths ?? [];
  }

  /** Gives nothing where the cache was never opened. */
  closeCache(): Promise<StoreReport[]> | undefined {
    return this.cache?.close(this.context.signal);
  }

  private recordOf(call: Call): CallRecord | undefined {
    return this.checkout.records.read(this.checkout.keyOf(call));
  }

  /** Uses the time that Nushell spends on other calls' declarations. */
  private readAhead(call: Call): void {
    if (!isCacheable(call) || this.context.settings.cache === 'off') return;
    this.project.keyInputsOf(call).catch(() => {});
    this.checkout.hashes.preload();
    this.recordOf(call);
  }

  private announce(plan: Plan): void {
    const { report, settings } = this.context;
    const requested = plan.requested.map(({ id }) => id);
    report({
      event: 'run-started',
      requested,
      calls: plan.calls.map(plannedCall),
      jobs: settings.jobs,
    });
  }

  /** @param mode by default one in which nothing is written */
  private async openCache({ calls, requested }: Plan, mode?: CacheMode): Promise<Cache> {
    const { project, continuity, checkout, storeSettings } = this;
    const { env, settings, secrets, signal, report, stores = [] } = this.context;
    const { launch, tracer } = this.evaluator;
    const remote: Store[] = [...stores];
    if (storeSettings.remote && settings.cache !== 'off') {
      const { turborepoStore } = await import('../cache/stores/turborepo.js');
      remote.push(turborepoStore({ ...storeSettings.remote, scratch: launch.scratch }));
    }
    const forced = settings.force === 'requested' ? throughPure(requested) : undefined;
    const warned = new Set<string>();
    const { workspace } = checkout;
    const { env: scriptEnv, nushell, plugins } = launch;
    return (this.cache = new Cache({
      checkout,
      calls,
      observer: {
        ...{ workspace, env: scriptEnv, mode: settings.observe, tracer },
        programs: new Programs(workspace, scriptEnv, nushell),
        hasPlugins: plugins.length > 0,
      },
      script: {
        keyInputsOf: (call) => project.keyInputsOf(call),
        platform: { ...platformFacts(env), 'Nushell version': project.version },
        plugins,
      },
      settings: storeSettings,
      unpacker: path.join(launch.prelude, '../unpacker.js'),
      remote,
      mode: mode ?? (settings.cache === 'off' ? 'off' : 'read-only'),
      isForced: (call) => forced?.has(call) ?? settings.force === true,
      hasInput: (call) =>
        settings.stdin === 'data' && requested.length === 1 && requested[0] === call,
      startedAt: this.startedAt,
      hasTask: (name) => hasTask(project, name),
      producesOtherwise: async (call) =>
        (await import('../project/redeclare.js')).producesOtherwise(call, launch),
      passed: continuity?.passed,
      onInPlace: this.context.onInPlace,
      secrets,
      signal,
      notice: (text) => report({ event: 'notice', text }),
      warn: ({ id, task }, message, help) => {
        if (warned.has(message) || !warned.add(message)) return;
        report({
          event: 'diagnostic',
          task: id,
          diagnostic: { severity: 'warning', message, help, place: task.place() },
        });
      },
    }));
  }
}

export function plannedCall(call: Call): PlannedCall {
  const kind = isPure(call) ? 'pure' : call.task.service ? 'service' : 'task';
  return { task: call.id, kind, dependencies: call.dependencies.map(({ id }) => id) };
}
