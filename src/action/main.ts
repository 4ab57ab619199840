import { tmpdir } from 'node:os';
import path from 'node:path';
import { platformFacts } from '../cache/platform.js';
import { githubStore } from '../cache/stores/github/store.js';
import { givenNushell } from '../nu/find.js';
import { installNushell } from '../nu/install/install.js';
import { makeScratch } from '../nu/launch.js';
import { isCacheable } from '../tasks/call.js';
import type { Matrix } from '../plan/matrix.js';
import { findScript } from '../project/root.js';
import { githubReporter } from '../report/github/reporter.js';
import { appendPlanSummary } from '../report/github/summary/plan.js';
import { standardOutput } from '../report/output.js';
import type { Build } from '../run/build.js';
import { conduct, reportFault } from '../run/conduct.js';
import type { Context } from '../run/context.js';
import type { Reporter, Verdict } from '../run/events.js';
import { catchInterrupts } from '../run/interrupt.js';
import { startSession } from '../run/start.js';
import { removeQuietly } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { checkoutOf } from '../support/folders.js';
import { platform } from '../support/platform.js';
import { Secrets } from '../support/secrets.js';
import { idleInputs, readInputs, type Inputs } from './inputs.js';
import { setMatrix, setResults } from './outputs.js';
import { setUp } from './setup.js';
import { reproduction } from '../support/shell.js';

/** The Action. */
export async function main(distribution: string): Promise<void> {
  const { signal, exitWith } = catchInterrupts();
  const step = new Step(process.env, distribution, signal);
  const verdict = await step.run().catch((error: unknown) => reportFault(error, step.report));
  standardOutput.flush();
  removeQuietly(step.scratch);
  exitWith(verdict);
}

class Step {
  readonly scratch = makeScratch();
  readonly report: Reporter;
  private readonly secrets = new Secrets();
  private readonly workspace: string;
  private root: string;
  private cacheableCalls = 0;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly distribution: string,
    private readonly signal: AbortSignal,
  ) {
    const { secrets, scratch } = this;
    this.root = this.workspace = env.GITHUB_WORKSPACE || process.cwd();
    secrets.addEnvironment(env);
    const shown = githubReporter({
      env,
      secrets,
      scratch,
      workspace: () => checkoutOf(this.root, env),
      reproduce: (id) => reproduction(id, this.projectPath()),
    });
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
      setUp(await this.nushell(inputs), plugins, distribution, env);
      report({
        event: 'notice',
        text: '`quake` and `nu` are on the PATH of the steps that follow.',
      });
      report({
        event: 'run-finished',
        verdict: 'passed',
        durationMs: performance.now(),
        results: [],
        stores: [],
      });
      return 'passed';
    }
    const script = findScript(path.resolve(this.workspace, inputs.folder));
    this.root = path.dirname(script);
    const context: Context = {
      settings: inputs.settings,
      env,
      secrets,
      report,
      signal,
      stores: this.stores(inputs),
    };
    const starting = this.nushell(inputs).then((nushell) =>
      startSession({ script, nushell, plugins, distribution }, context),
    );
    return conduct(starting, (build) => this.work(build, inputs), context);
  }

  private async work(build: Build, { mode, requests, shards }: Inputs): Promise<void> {
    const plan = await build.plan(requests);
    this.cacheableCalls = plan.calls.filter(isCacheable).length;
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

  private stores({ mode, requests, settings }: Inputs): Context['stores'] {
    const { env, scratch, report } = this;
    if (settings.cache === 'off') return [];
    const store = githubStore({
      env,
      scratch,
      client: path.join(this.distribution, 'cache-client.js'),
      project: this.projectPath(),
      job: JSON.stringify([env.GITHUB_WORKFLOW, env.GITHUB_JOB, requests]),
      platform: JSON.stringify(platformFacts(env)),
      role: mode === 'plan' ? 'plan' : 'run',
      isReadOnly: settings.cache === 'read-only',
      calls: () => this.cacheableCalls,
      onSecret: (value) => report({ event: 'secret', value }),
    });
    return store ? [store] : [];
  }

  private projectPath(): string {
    return platform.relative(checkoutOf(this.root, this.env), this.root);
  }
}
