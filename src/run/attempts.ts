import type { Execution } from '../cache/execution.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import { Body, type BodyResult, type Stage, type Streams } from './body.js';
import type { Settings } from './context.js';
import { attemptOf, headlineOf } from './results.js';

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
  const streams = streamsFor(call, plan, stage.settings);
  const startable = await stage.project.bodyOf(call);
  for (let number = 1, reason: string | undefined; ; number++) {
    const observing = await execution.prepare();
    stage.report({
      event: 'task-started',
      task: call.id,
      reason: reason ?? execution.reason,
      attempt: number,
      hasTerminal: streams.stdin === 'terminal',
      passesBytes: streams.stdout === 'bytes' || streams.stdout === 'bytes apart',
    });
    const body = new Body(call, stage, streams, startable, observing);
    const run = await Promise.race([body.ready, body.ended]);
    const wasCancelled = !!run?.failure && isCancelled();
    const { again, failure } = run ? await execution.review(attemptOf(run, wasCancelled)) : {};
    if (run && failure) return { number, body, run: { ...run, failure } };
    if (run && again !== undefined && isCancelled())
      return { number, body, run: { ...run, wasStopped: true } };
    if (again !== undefined) {
      // This is no retry, and does not count as one.
      [reason, number] = [again, number - 1];
      continue;
    }
    if (!run?.failure || number > call.task.retries || isCancelled()) return { number, body, run };
    reason = headlineOf(run.failure.message);
  }
}

/** What a call gets of quake's own stdin and stdout. */
function streamsFor(
  call: Call,
  { requested, calls }: Plan,
  { stdin, stdout, cache }: Settings,
): Streams {
  if (requested.length !== 1 || requested[0] !== call) return {};
  const { timeoutMs, retries, ready, service } = call.task;
  // A body with the terminal runs on Nushell's main thread, which cannot be stopped and go on.
  const mayEndNushell =
    service || (timeoutMs === undefined && !calls.some(({ task }) => task.service));
  const hasTerminal = stdin === 'terminal' && mayEndNushell && retries === 0;
  const needsLog = (isCacheable(call) && cache !== 'off') || ready !== undefined;
  return {
    stdin: stdin === 'data' || hasTerminal ? stdin : undefined,
    stdout: stdout !== 'terminal' || (hasTerminal && !needsLog) ? stdout : undefined,
  };
}
