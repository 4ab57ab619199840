import path from 'node:path';
import { scriptEnvironment } from '../nu/environment.js';
import { findPlugins } from '../nu/find.js';
import { makeScratch } from '../nu/launch.js';
import { Session, type SessionOptions } from '../nu/session.js';
import { Tracer, type Trace } from '../observe/tracer.js';
import {
  PlanFile,
  conditionsOnAccesses,
  conditionsOnScripts,
  type Conditions,
} from '../project/plan-file.js';
import type { LiveProject } from '../project/live-project.js';
import type { Project } from '../project/project.js';
import type { Request } from '../project/requests.js';
import { StoredProject, toStoredPlan, type StoredPlan } from '../project/stored-project.js';
import { effectOfEvaluating } from '../script/effects.js';
import { environmentReadBy } from '../script/inputs.js';
import { once } from '../support/collections.js';
import { removeQuietly } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { tracerBinary } from '../support/tracer-binary.js';
import { tailOf } from '../support/words.js';
import { isCacheable, isPure, withDependencies, type Call } from '../tasks/call.js';
import type { Context } from './context.js';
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
  requests?: Request[];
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
  private session: Session | undefined;
  private live: LiveProject | undefined;
  private trace: Trace | undefined;
  private output = '';
  /** An evaluation that printed or warned must do so again. */
  private hasSpoken = false;
  private isTerminated = false;
  private readonly effect = once(() =>
    this.session ? effectOfEvaluating(this.session.program) : 'anything',
  );

  constructor(
    { script, nushell, plugins, distribution, folder = process.cwd(), requests }: EvaluatorOptions,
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
      onOutput: (text) => ((this.hasSpoken = true), lines.push(text)),
      onPause: () => lines.flush(),
      onWarning: (diagnostic) => (
        (this.hasSpoken = true),
        report({ event: 'diagnostic', diagnostic })
      ),
    };
    const binary = tracerBinary(distribution);
    this.tracer =
      binary === undefined
        ? undefined
        : new Tracer(binary, path.join(this.launch.scratch, 'trace'));
    this.requests = requests ?? [];
    this.planFile =
      requests && this.launch.plugins.length === 0
        ? new PlanFile(this.launch, requests)
        : undefined;
    this.stored = this.planFile?.read();
    const isSureToRun = ({ task, inputs }: StoredPlan['calls'][number]): boolean =>
      !inputs && !!this.stored?.tasks[task]?.hasRun;
    if (!this.stored || settings.force || this.stored.calls.some(isSureToRun)) this.start();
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
  readonly evaluate = once(async (): Promise<LiveProject> => {
    const session = this.session ?? this.start();
    if (this.isTerminated) void session.terminate();
    const { LiveProject } = await import('../project/live-project.js');
    const loaded = await session.loaded;
    this.context.secrets.addEnvironment(
      Object.fromEntries(loaded.environment.map(({ name, text }) => [name, text ?? ''])),
    );
    return (this.live = new LiveProject(session, loaded));
  });

  /**
   * Call this once the requests are declared, and before any task runs.
   * @returns the way to store the plan, where it follows from files and variables alone
   */
  async finishEvaluation(
    requested: Call[],
  ): Promise<
    | ((digestOf: (text: string) => string, isOutput: (file: string) => boolean) => Promise<void>)
    | undefined
  > {
    const { live, planFile, session } = this;
    const events = await this.trace?.end();
    const calls = [...withDependencies(requested)];
    if (
      !live ||
      !session ||
      !planFile ||
      !this.mayStore ||
      this.hasSpoken ||
      !calls.some(isCacheable)
    )
      return undefined;
    const seen =
      events && conditionsOnAccesses(events, this.launch.scratch, this.effect() === 'metadata');
    return async (digestOf, isOutput) => {
      const accessed =
        this.effect() === 'nothing' ? [] : this.effect() === 'anything' ? undefined : seen;
      // A restore could change an output between the check of a plan and Nushell's start.
      if (
        !accessed ||
        accessed.some(([question, file]) => question === 'content' && isOutput(file))
      )
        return;
      const plan = JSON.stringify(await toStoredPlan(live, requested, digestOf));
      if (live.runsScripts || this.context.secrets.redact(plan) !== plan) return;
      const names = environmentReadBy(
        session.program.files.map(({ outline }) => outline.source.text),
      );
      const conditions: Conditions = {
        files: [...conditionsOnScripts(session.read), ...accessed],
        variables: names === 'all' ? names : names.map((name) => name.toUpperCase()),
        isHermetic: calls.some((call) => call.task.hermetic && !isPure(call)),
      };
      planFile.write(conditions, plan);
    };
  }

  /** Ends every running body with its processes. Nothing can be run afterwards. */
  async terminate(): Promise<void> {
    this.isTerminated = true;
    await (this.live ?? this.session)?.terminate();
  }

  async close(): Promise<void> {
    this.tracer?.close();
    await this.session?.close();
    removeQuietly(this.launch.scratch);
  }

  private get mayStore(): boolean {
    return !!this.planFile && !this.stored && this.context.settings.cache === 'read-write';
  }

  private start(): Session {
    const { tracer, context } = this;
    const mayTrace = this.mayStore && !!tracer && context.settings.observe !== 'off';
    try {
      this.session = new Session({ ...this.launch, mayTrace });
    } catch (error) {
      removeQuietly(this.launch.scratch);
      throw error;
    }
    if (tracer && this.session.awaitsTracer) {
      const readsFiles = /files|metadata/.test(attempt(this.effect) ?? '');
      const trace = tracer.begin();
      if (readsFiles) {
        this.trace = trace;
        void tracer.obstacle();
      } else trace.skip();
    }
    return this.session;
  }
}
