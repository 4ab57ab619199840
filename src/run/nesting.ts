/** A task may start quake again. Its environment then lists the calls that are waiting for it. */

import { realpathSync } from 'node:fs';
import { attempt, codeOf, Fault } from '../support/fault.js';
import { shorten } from '../support/words.js';
import type { Call } from '../tasks/call.js';

interface Caller {
  script: string;
  id: string;
  /** The quake that runs the call. */
  pid: number;
}

/** An id may be longer than an environment variable. */
const LONGEST_ID = 2000;

/** The variable for a call's programs. */
export function callersOf(
  { id }: Call,
  script: string,
  env: NodeJS.ProcessEnv,
): Record<string, string> {
  const own = { script, id: id.slice(0, LONGEST_ID), pid: process.pid };
  return { QUAKE_CALLERS: JSON.stringify([...readCallers(env), own]) };
}

/** Refuses to run a call that is waiting for this very run. */
export function checkNesting(calls: Call[], script: string, env: NodeJS.ProcessEnv): void {
  const callers = readCallers(env);
  const real = (file: string): string => attempt(() => realpathSync(file)) ?? file;
  for (const [index, caller] of callers.entries()) {
    const call = calls.find(({ id }) => id === caller.id);
    if (!call || real(caller.script) !== real(script) || !isAlive(caller.pid)) continue;
    const loop = [...callers.slice(index), caller].map(({ id }) => shorten(id, 60)).join(' → ');
    throw new Fault(`\`${shorten(call.id, 60)}\` starts quake on itself, in a loop: ${loop}.`, {
      place: call.task.place(),
      help: 'Run the tool itself in the task, not a script that calls quake. To run another task first, use `depends`.',
    });
  }
}

function readCallers({ QUAKE_CALLERS }: NodeJS.ProcessEnv): Caller[] {
  const list = QUAKE_CALLERS && attempt((): unknown => JSON.parse(QUAKE_CALLERS));
  const isCaller = (each: Partial<Caller> | null): each is Caller =>
    typeof each?.script === 'string' && typeof each.id === 'string' && typeof each.pid === 'number';
  return Array.isArray(list) ? list.filter(isCaller) : [];
}

/** A daemon keeps the variable after the build that started it has ended. */
function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
