import type { Attempt, Hit } from '../cache/execution.js';
import { stripAnsi } from '../diagnostics/ansi.js';
import { isCacheable, type Call } from '../tasks/call.js';
import { shorten, tailOf } from '../support/words.js';
import type { BodyResult } from './body.js';
import type { Context } from './context.js';
import type { TaskResult } from './events.js';
import { Lines } from './lines.js';

const LOG_TAIL_LENGTH = 16_000;

/** What differs from one result to another. */
export type Ending = Pick<TaskResult, 'status' | 'reason'> & Partial<TaskResult>;

/** The results of a run so far. It tells the reporters of each. */
export class Results {
  private readonly results = new Map<Call, TaskResult>();
  private readonly starts = new Map<Call, number>();
  /** The failed call behind each blocked one. */
  private readonly causes = new Map<Call, Call>();
  private readonly origin = performance.now();

  constructor(private readonly context: Context) {}

  get(call: Call): TaskResult | undefined {
    return this.results.get(call);
  }

  begin(call: Call): void {
    this.starts.set(call, performance.now());
  }

  /** A call's ending with the time that has been spent on it. */
  timed(call: Call, ending: Ending): Ending {
    const now = performance.now();
    const start = this.starts.get(call) ?? now;
    return { startedMs: start - this.origin, durationMs: now - start, ...ending };
  }

  finish(call: Call, ending: Ending, replay = ''): void {
    const { report } = this.context;
    const result: TaskResult = {
      task: call.id,
      startedMs: 0,
      durationMs: 0,
      cacheable: isCacheable(call),
      attempts: 0,
      savedMs: 0,
      diagnostics: [],
      ...this.timed(call, ending),
    };
    this.results.set(call, result);
    if (replay !== '') {
      const lines = new Lines(this.context, (text) =>
        report({ event: 'task-output', task: call.id, text, replayed: true }),
      );
      lines.push(this.context.settings.colour === false ? stripAnsi(replay) : replay);
      lines.flush();
    }
    report({ event: 'task-finished', result });
  }

  /** How a call ends that cannot start, as one of those that it needs did not pass. */
  obstacleAmong(needed: Call[], call: Call): Ending | undefined {
    const broken = needed.find((each) =>
      /failed|blocked/.test(this.results.get(each)?.status ?? ''),
    );
    if (!broken) return undefined;
    const cause = this.causes.get(broken) ?? broken;
    this.causes.set(call, cause);
    return { status: 'blocked', reason: `\`${cause.id}\` failed` };
  }

  endingOfHit(call: Call, hit: Hit, reason: string): Ending {
    const ending = this.timed(call, { status: hit.status, reason, diagnostics: hit.diagnostics });
    return { ...ending, savedMs: Math.max(0, hit.durationMs - (ending.durationMs ?? 0)) };
  }
}

/** @param reason why the call ran */
export function endingOfRun(call: Call, run: BodyResult, reason: string, attempts: number): Ending {
  const { failure, diagnostics, log } = run;
  if (!failure) {
    const flaky = attempts > 1 ? `flaky: passed on attempt ${attempts}; ` : '';
    return { status: 'succeeded', reason: flaky + reason, attempts, diagnostics };
  }
  return {
    status: 'failed',
    reason: headlineOf(failure.message) + (isCacheable(call) ? ` (${reason})` : ''),
    attempts,
    failure,
    diagnostics,
    logTail: tailOf(log, LOG_TAIL_LENGTH),
  };
}

/** What the cache needs to know of a body's run. */
export function attemptOf(run: BodyResult, wasCancelled: boolean): Attempt {
  const ending = run.failure ? 'failed' : 'passed';
  return {
    ...run,
    state: wasCancelled || run.wasStopped ? 'stopped' : ending,
    failure: run.failure?.message,
  };
}

export function headlineOf(message: string): string {
  return shorten(
    message
      .split('\n', 1)
      .join('')
      .replace(/\.$/, '')
      .replace(/^The (task|service) /, ''),
    200,
  );
}
