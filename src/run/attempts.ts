import type { Attempt, Execution } from '../cache/execution.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import { Body, type BodyResult, type Stage } from './body.js';
import type { Settings } from './context.js';
import { headlineOf } from './results.js';

export interface LastAttempt {
  number: number;
  body: Body;
  /** Absent for a service that is ready, and goes on running. */
  run?: BodyResult;
}

/** Starts a call's body until it passes, gets ready, or may not be tried again. */
export async function attemptBody(
  call: Call,
  execution: Execution,
  stage: Stage,
  { plan, isCancelled }: { plan: Plan; isCancelled: () => boolean },
): Promise<LastAttempt> {
  const terminal = terminalFor(call, plan, stage.settings);
  for (let number = 1, { reason } = execution; ; number++) {
    await execution.prepare();
    stage.report({
      event: 'task-started',
      task: call.id,
      reason,
      attempt: number,
      hasTerminal: !!terminal,
    });
    const body = new Body(call, stage, terminal);
    const run = await Promise.race([body.ready, body.ended]);
    const again = run && !isCancelled() ? await execution.review(attemptOf(run, false)) : undefined;
    if (again !== undefined) {
      // This is no retry, and does not count as one.
      [reason, number] = [again, number - 1];
      continue;
    }
    if (!run?.failure || number > call.task.retries || isCancelled()) return { number, body, run };
    reason = headlineOf(run.failure.message);
  }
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

/**
 * A body with the terminal runs on Nushell's main thread, where it can neither be stopped alone
 * nor have others start beside it. A log that is to be stored must pass through us.
 */
function terminalFor(
  call: Call,
  { requested, calls }: Plan,
  { terminal, cache }: Settings,
): Settings['terminal'] {
  const isLone =
    terminal &&
    requested.length === 1 &&
    requested[0] === call &&
    !calls.some(({ task }) => task.service);
  if (!isLone || call.task.timeoutMs !== undefined || call.task.retries > 0) return undefined;
  return isCacheable(call) && cache !== 'off' ? 'input' : terminal;
}
