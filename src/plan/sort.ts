import { Fault } from '../support/fault.js';
import type { Call } from '../tasks/call.js';

/**
 * The calls and all that they wait for, depth first, each after what it waits for.
 * It keeps its own stack, as a chain may be longer than JavaScript's allows.
 */
export function sortCalls(
  roots: Call[],
  waitsOf: (call: Call) => Call[] = (call) => call.dependencies,
): Call[] {
  const sorted = new Set<Call>();
  const open = new Set<Call>();
  const stack: { call?: Call; rest: Iterator<Call, undefined> }[] = [{ rest: roots.values() }];
  for (let top; (top = stack.at(-1));) {
    const next = top.rest.next().value;
    if (!next) {
      stack.pop();
      if (top.call && open.delete(top.call)) sorted.add(top.call);
    } else if (open.has(next)) {
      const path = [...open];
      throw cycleFault([...path.slice(path.indexOf(next)), next]);
    } else if (!sorted.has(next)) {
      open.add(next);
      stack.push({ call: next, rest: waitsOf(next).values() });
    }
  }
  return [...sorted];
}

function cycleFault(cycle: Call[]): Fault {
  const ids = cycle.map(({ id }) => id);
  if (ids.length > 12) ids.splice(6, ids.length - 11, '…');
  return new Fault(`These tasks depend on each other in a cycle: ${ids.join(' → ')}.`, {
    place: cycle.at(-2)?.task.place(),
    help: 'Remove one `depends`, or move what they share into a task of its own.',
  });
}
