import { sum } from '../support/collections.js';
import { limits } from '../support/limits.js';
import { shorten, someOf } from '../support/words.js';
import { isCacheable, isPure, throughPure, withDependencies, type Call } from '../tasks/call.js';
import type { Plan } from './plan.js';
import { packShards } from './shards.js';

export interface Matrix {
  entries: { name: string; calls: Call[]; estimateMs: number }[];
  /** What would have been entries, had a cache not held them. */
  leftOut: Call[];
  /** The cacheable calls that several entries would each build. */
  shared: Call[];
}

export interface MatrixOptions {
  shards?: number;
  isHeld: (call: Call) => boolean;
  durationOf: (call: Call) => number;
}

export function makeMatrix(plan: Plan, { shards, isHeld, durationOf }: MatrixOptions): Matrix {
  const mustRun = (call: Call): boolean => !isPure(call) && !isHeld(call);
  const workOf = (calls: Call[]): Call[] => [...withDependencies(calls)].filter(mustRun);
  const goals = separableGoals(plan);
  const wanted = new Set(goals.filter((call) => [...throughPure([call])].some(mustRun)));
  const loads = [...wanted].map((item) => ({ item, work: workOf([item]) }));
  const count = Math.min(shards ?? Infinity, limits.matrixEntries);
  const packed =
    shards === undefined && loads.length <= count
      ? loads.map(({ item, work }) => ({ items: [item], cost: sum(work, durationOf) }))
      : packShards(loads, count, durationOf);

  const [needed, shared] = [new Set<Call>(), new Set<Call>()];
  for (const call of packed.flatMap(({ items }) => workOf(items))) {
    (needed.has(call) ? shared : needed).add(call);
  }
  return {
    entries: packed.map(({ items, cost }) => ({
      name: nameOf(items),
      calls: items,
      estimateMs: cost,
    })),
    leftOut: goals.filter((call) => !wanted.has(call)),
    shared: plan.calls.filter((call) => shared.has(call) && isCacheable(call)),
  };
}

/** The matrix as a workflow's `strategy.matrix` takes it. */
export function formatMatrix({ entries }: Matrix): string {
  return JSON.stringify({
    include: entries.map(({ name, calls }) => ({ name, tasks: formatCalls(calls) })),
  });
}

/** Calls as the `tasks` input takes them. */
export function formatCalls(calls: Call[]): string {
  return calls.map(({ id }) => id).join('\n');
}

/** The requested calls, each pure one replaced by its dependencies if they can run apart. */
function separableGoals(plan: Plan): Call[] {
  const goals: Call[] = [];
  const seen = new Set<Call>();
  const stack = plan.requested.toReversed();
  for (let call; (call = stack.pop());) {
    if (seen.has(call)) continue;
    seen.add(call);
    // Alone in a job, a service would never end.
    const splits =
      isPure(call) &&
      plan.stagesOf(call).length <= 1 &&
      ![...throughPure([call])].some(({ task }) => task.service);
    if (!splits) goals.push(call);
    else for (const each of call.dependencies.toReversed()) stack.push(each);
  }
  return goals;
}

function nameOf(calls: Call[]): string {
  const ids = calls.map(({ id }) => id);
  return someOf(ids.length === 1 ? ids : ids.map((id) => shorten(id, 40)), 2);
}
