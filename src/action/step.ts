import path from 'node:path';
import { platformFacts } from '../cache/platform.js';
import type { CacheMode } from '../cache/settings.js';
import { githubStore } from '../cache/stores/github/store.js';
import type { Store } from '../cache/stores/store.js';
import { makeScratch } from '../support/disk.js';
import type { Plan } from '../plan/plan.js';
import type { Request } from '../project/requests.js';
import { githubReporter, type GithubOptions } from '../report/github/reporter.js';
import type { Reporter } from '../run/events.js';
import { removeQuietly } from '../support/disk.js';
import { checkoutOf } from '../support/folders.js';
import { platform } from '../support/platform.js';
import type { Secrets } from '../support/secrets.js';
import { reproduction } from '../support/shell.js';
import { isCacheable } from '../tasks/call.js';

export interface CacheUse {
  requests: Request[];
  role: 'run' | 'plan';
  mode: CacheMode;
  /** Tells the job from the other legs of its matrix. */
  leg?: string;
  /** The variables that lead to the service, where the step does not have them itself. */
  access?: NodeJS.ProcessEnv;
  onSecret: (value: string) => void;
}

/** What a workflow's step has, be it the Action or the command: GitHub's reports and its cache. */
export class Step {
  /** The project's folder, once it is known. */
  root: string;
  private readonly scratch = makeScratch();
  private cacheableCalls = 0;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly distribution: string,
  ) {
    this.root = env.GITHUB_WORKSPACE || process.cwd();
    process.on('exit', () => removeQuietly(this.scratch));
  }

  reporter(secrets: Secrets, sinks?: Pick<GithubOptions, 'sink' | 'aside'>): Reporter {
    const { env, scratch } = this;
    return githubReporter({
      env,
      secrets,
      scratch,
      ...sinks,
      workspace: () => checkoutOf(this.root, env),
      reproduce: (id) => reproduction(id, this.projectPath()),
    });
  }

  /** The GitHub cache, if the step may use it. `notePlan` must come before the first lookup. */
  stores({ requests, role, mode, leg, access, onSecret }: CacheUse): Store[] {
    const { env, scratch } = this;
    if (mode === 'off') return [];
    const store = githubStore({
      env: { ...env, ...access },
      scratch,
      client: path.join(this.distribution, 'cache-client.js'),
      project: this.projectPath(),
      job: JSON.stringify([env.GITHUB_WORKFLOW, env.GITHUB_JOB, requests]),
      leg,
      platform: JSON.stringify(platformFacts(env)),
      role,
      isReadOnly: mode === 'read-only',
      calls: () => this.cacheableCalls,
      onSecret,
    });
    return store ? [store] : [];
  }

  notePlan({ calls }: Plan): void {
    this.cacheableCalls = calls.filter(isCacheable).length;
  }

  private projectPath(): string {
    return platform.relative(checkoutOf(this.root, this.env), this.root);
  }
}
