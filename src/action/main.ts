import { tmpdir } from 'node:os';
import path from 'node:path';
import { givenNushell } from '../nu/find.js';
import { installNushell } from '../nu/install/install.js';
import type { Matrix } from '../plan/matrix.js';
import { findScript } from '../project/root.js';
import { appendPlanSummary } from '../report/github/summary/plan.js';
import { standardOutput } from '../report/output.js';
import type { Build } from '../run/build.js';
import { withBuild, reportFault } from '../run/with-build.js';
import type { Context } from '../run/context.js';
import type { Reporter, Verdict } from '../run/events.js';
import { catchInterrupts } from '../run/interrupt.js';
import { Evaluator } from '../run/evaluator.js';
import { attempt } from '../support/fault.js';
import { Secrets } from '../support/secrets.js';
import { idleInputs, readInputs, type Inputs } from './inputs.js';
import { setMatrix, setResults } from './outputs.js';
import { setUp } from './setup.js';
import { Step } from './step.js';

/** The Action. */
export async function main(distribution: string): Promise<void> {
  const { signal, exitWith } = catchInterrupts();
  const action = new Action(process.env, distribution, signal);
  const verdict = await action.run().catch((error: unknown) => reportFault(error, action.report));
  standardOutput.flush();
  exitWith(verdict);
}

class Action {
  readonly report: Reporter;
  private readonly secrets = new Secrets();
  private readonly workspace: string;
  private readonly step: Step;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly distribution: string,
    private readonly signal: AbortSignal,
  ) {
    const { secrets } = this;
    this.step = new Step(env, distribution);
    this.workspace = this.step.root;
    secrets.addEnvironment(env);
    const shown = this.step.reporter(secrets);
    this.report = (event) => {
      if (event.event === 'run-finished') attempt(() => setResults(event.results, secrets));
      shown(event);
    };
  }

  async run(): Promise<Verdict> {
    const { env, distribution, report, secrets, signal } = this;
    for (const diagnostic of idleInputs(env)) report({ event: 'diagnostic', diagnostic });
    const inputs = readInputs(env);
    const { plugins } = inputs.nushell;
    if (inputs.mode === 'setup') {
      await setUp(await this.nushell(inputs), inputs, distribution, { env, report });
      report({
        event: 'run-finished',
        verdict: 'passed',
        durationMs: performance.now(),
        results: [],
        stores: [],
      });
      return 'passed';
    }
    const folder = path.resolve(this.workspace, inputs.folder);
    const script = findScript(folder);
    this.step.root = path.dirname(script);
    const context: Context = {
      settings: inputs.settings,
      env,
      secrets,
      report,
      signal,
      stores: this.step.stores({
        requests: inputs.requests,
        role: inputs.mode,
        mode: inputs.settings.cache,
        leg: inputs.leg,
        onSecret: (value) => report({ event: 'secret', value }),
      }),
    };
    const starting = this.nushell(inputs).then(
      (nushell) => new Evaluator({ script, nushell, plugins, distribution, folder }, context),
    );
    return withBuild(starting, (build) => this.work(build, inputs), context);
  }

  private async work(build: Build, { mode, requests, shards }: Inputs): Promise<void> {
    const plan = await build.plan(requests);
    this.step.notePlan(plan);
    if (mode === 'run') return build.run(plan);
    const matrix = await build.matrix(plan, shards);
    setMatrix(matrix);
    this.describe(matrix);
  }

  private describe({ entries, leftOut, shared }: Matrix): void {
    const named = entries.map((entry) => ({ ...entry, calls: entry.calls.map(({ id }) => id) }));
    for (const { calls } of named)
      this.report({ event: 'notice', text: `A job will run ${calls.join(', ')}` });
    if (named.length === 0) this.report({ event: 'notice', text: 'Nothing is left to run.' });
    attempt(() =>
      appendPlanSummary(this.env, this.secrets, {
        entries: named,
        leftOut: leftOut.map(({ id }) => ({ task: id, reason: 'a cache holds its result' })),
        shared: shared.map(({ id }) => id),
      }),
    );
  }

  private async nushell({ nushell: { path: given, version, mirror } }: Inputs): Promise<string> {
    if (given) return givenNushell(given, 'The input `nu-path`', this.env, this.workspace);
    const toolCache = this.env.RUNNER_TOOL_CACHE || path.join(tmpdir(), 'quake-tools');
    return installNushell({
      version,
      mirror,
      toolCache,
      announce: (text) => this.report({ event: 'notice', text }),
    });
  }
}
