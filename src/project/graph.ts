import type { Places } from '../nu/places.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import { Fault } from '../support/fault.js';
import { limits } from '../support/limits.js';
import { count } from '../support/words.js';
import { tooManyCalls, type Calls, type Need } from './calls.js';

/**
 * Fills in the dependencies of the requested calls and of all that they lead to. It goes level by
 * level, so that Nushell gets each level's requests in one write.
 */
export async function declareGraph(
  requested: Call[],
  calls: Calls,
  places: Places,
  onDeclared?: (call: Call) => void,
): Promise<void> {
  const resolve = async (need: Need): Promise<Call> => {
    if ('id' in need) return need;
    try {
      return await calls.resolve(
        need.task,
        need.args.map((text) => (typeof text === 'string' ? { text } : text)),
      );
    } catch (error) {
      if (error instanceof Fault) error.diagnostic.place ??= places.ofSpan(need.span);
      throw error;
    }
  };
  const seen = new Set(requested);
  const repeats = new Map<Task, number>();
  const repeat = (task: Task): void => {
    const times = (repeats.get(task) ?? 0) + 1;
    repeats.set(task, times);
    if (times <= limits.recursiveCalls) return;
    const most = count(limits.recursiveCalls, 'call');
    throw tooManyCalls(task, `A task leads back to itself in more than ${most}.`);
  };
  const link = async (call: Call): Promise<void> => {
    const needs = await calls.declare(call);
    call.dependencies = [...new Set(await Promise.all(needs.map(resolve)))];
    onDeclared?.(call);
    // Each level counts for one, and a task that branches into itself for more.
    const again = call.dependencies.filter((each) => each.task === call.task && !seen.has(each));
    if (again.length > 1) again.forEach(() => repeat(call.task));
  };

  for (let level = [...seen]; level.length > 0;) {
    for (const task of new Set(level.map((call) => call.task))) repeat(task);
    await Promise.all(level.map(link));
    level = level
      .flatMap((call) => call.dependencies)
      .filter((call) => !seen.has(call) && seen.add(call));
  }
}
