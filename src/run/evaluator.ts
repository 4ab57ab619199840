import { availableParallelism } from 'node:os';
import path from 'node:path';
import { scriptEnvironment } from '../nu/environment.js';
import { findPlugins } from '../nu/find.js';
import type { SessionOptions } from '../nu/session.js';
import { Tracer } from '../observe/tracer.js';
import type { Asker } from '../project/answers.js';
import type { LiveProject } from '../project/live-project.js';
import { PlanFile } from '../project/plan-file.js';
import type { Project } from '../project/project.js';
import type { Request } from '../project/requests.js';
import { StoredProject, type StoredPlan } from '../project/stored-project.js';
import { makeScratch, removeQuietly } from '../support/disk.js';
import { Fault } from '../support/fault.js';
import { tracerBinary } from '../support/tracer-binary.js';
import { tailOf } from '../support/words.js';
import type { Call } from '../tasks/call.js';
import type { Context } from './context.js';
import type { Evaluation, StorePlan } from './evaluation.js';
import { Lines } from './lines.js';

const KEPT_OUTPUT_LENGTH = 2 ** 16;

export interface EvaluatorOptions {
  script: string;
  nushell: string;
  /** Names or paths, as the user listed them. */
  plugins: string;
  /** The folder that the bundle was started from. */
  distribution: string;
  /** Where the user started quake, if not in the process's own folder. */
  folder?: string;
  /** Given where a stored plan for these requests may stand in for Nushell. */
  reuse?: { requests: Request[]; asker: Asker };
}

/**
 * Gives one build its project. Nushell starts at once, so that the rest of our code can load
 * meanwhile, unless a stored plan is still right. Then it starts when a body must run.
 */
export class Evaluator {
  readonly launch: SessionOptions;
  readonly tracer: Tracer | undefined;
  private readonly requests: Request[];
  private readonly planFile: PlanFile | undefined;
  private readonly stored: StoredPlan | undefined;
  private evaluation: Promise<Evaluation> | undefined;
  private output = '';
  private isTerminated = false;

  constructor(
    { script, nushell, plugins, distribution, folder = process.cwd(), reuse }: EvaluatorOptions,
    private readonly context: Context,
  ) {
    const { env, settings, report, signal } = context;
    const lines = new Lines(context, (text) => {
      this.output = tailOf(this.output + text, KEPT_OUTPUT_LENGTH);
      report({ event: 'script-output', text });
    });
    this.launch = {
      ...{ script, nushell, signal, stdin: settings.stdin, colour: settings.colour },
      prelude: path.join(distribution, 'prelude'),
      plugins: findPlugins(plugins, nushell, path.dirname(script), env),
      scratch: makeScratch(),
      env: { ...scriptEnvironment(env), QUAKE_CWD: folder },
      onWaiting: (text) => report({ event: 'notice', text }),
      onOutput: (text) => lines.push(text),
      onPause: () => lines.flush(),
      onWarning: (diagnostic) => report({ event: 'diagnostic', diagnostic }),
    };
    const binary = tracerBinary(distribution);
    this.tracer = binary === undefined ? undefined : new Tracer(binary, this.launch.scratch);
    this.requests = reuse?.requests ?? [];
    this.planFile =
      reuse && this.launch.plugins.length === 0
        ? new PlanFile(this.launch, reuse.requests, reuse.asker)
        : undefined;
    this.stored = this.planFile?.read();
    const isSureToRun = ({ task, inputs }: StoredPlan['calls'][number]): boolean =>
      !inputs && !!this.stored?.tasks[task]?.hasRun;
    if (!this.stored || settings.force || this.stored.calls.some(isSureToRun))
      this.start().catch(() => {});
  }

  /** The end of what the top level and the declaration bodies have printed. */
  get lastOutput(): string {
    return this.output;
  }

  /** @param digestOf gives a text's digest as a fingerprint takes it */
  async project(digestOf: (text: string) => string): Promise<Project> {
    const { stored, launch, requests, evaluate } = this;
    return stored
      ? new StoredProject(stored, launch, { requests, evaluate, digestOf })
      : evaluate();
  }

  /** The script as Nushell has it. */
  readonly evaluate = async (): Promise<LiveProject> => (await this.start()).project();

  /** Call this once the requests are declared, and before any task runs. */
  async finishEvaluation(requested: Call[]): Promise<StorePlan | undefined> {
    return this.stored ? undefined : (await this.start()).finish(requested);
  }

  /** Ends every running body with its processes. Nothing can be run afterwards. */
  async terminate(): Promise<void> {
    this.isTerminated = true;
    await (await this.started())?.terminate();
  }

  async close(): Promise<void> {
    this.tracer?.close();
    await (await this.started())?.session.close();
    removeQuietly(this.launch.scratch);
  }

  private async started(): Promise<Evaluation | undefined> {
    return this.evaluation?.catch(() => undefined);
  }

  /** A run that the stored plan answers never loads the code behind this. */
  private start(): Promise<Evaluation> {
    const { planFile, stored, context } = this;
    const { cache, observe, jobs } = context.settings;
    const tracer = observe === 'off' ? undefined : this.tracer;
    const keeping =
      planFile && !stored && cache === 'read-write' ? { planFile, tracer } : undefined;
    return (this.evaluation ??= import('./evaluation.js').then(({ Evaluation }) => {
      if (this.isTerminated) throw new Fault('The build was interrupted.');
      const evaluation = new Evaluation(this.launch, context.secrets, keeping);
      if (tracer && !evaluation.session.sharesThreads)
        tracer.width = Math.min(jobs, availableParallelism());
      return evaluation;
    }));
  }
}
