import { isPure, throughPure, withDependencies, type Call } from '../tasks/call.js';
import { sortCalls } from './sort.js';

/**
 * Narrows a request to what a change affects: the touched calls, those that depend on them, and
 * those of which nothing can be told, as they declare no sources. A pure task stays with its
 * affected dependencies only, unless a call that stays needs the whole of it.
 */
export function affectedCalls(
  requested: Call[],
  isTouched: (call: Call, changed: Set<Call>) => boolean,
): Call[] {
  const changed = new Set<Call>();
  const kept = new Set<Call>();
  const sorted = sortCalls(requested);
  for (const call of sorted) {
    if (call.dependencies.some((each) => changed.has(each)) || isTouched(call, changed))
      changed.add(call);
    const isUnknown = isPure(call)
      ? call.dependencies.some((each) => kept.has(each))
      : call.sources === undefined;
    if (changed.has(call) || isUnknown) kept.add(call);
  }

  const goals = [...throughPure(requested)].filter((call) => kept.has(call) && !isPure(call));
  const needed = withDependencies(goals);
  const narrowed = new Map<Call, Call>();
  const narrow = (calls: Call[]): Call[] =>
    calls.filter((call) => kept.has(call)).map((call) => narrowed.get(call) ?? call);
  for (const call of sorted) {
    if (!needed.has(call)) narrowed.set(call, { ...call, dependencies: narrow(call.dependencies) });
  }
  return narrow(requested);
}
