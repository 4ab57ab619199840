import { setMaxListeners } from 'node:events';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { breathe } from '../support/async.js';
import { Interruption } from '../support/interruption.js';
import type { Verdict } from './events.js';

export interface Interrupts {
  /** Aborts with an `Interruption`. */
  signal: AbortSignal;
  /** Sets the exit code, and lets the process end. */
  exitWith: (verdict: Verdict) => void;
}

const LINGER_MS = 100;
/** `npm run` and its like pass on a Ctrl-C that has reached us already. */
const ECHO_MS = 100;

/** The first signal stops the build in good order, the second kills its programs, the third gives up. */
export function catchInterrupts(): Interrupts {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let first: Interruption | undefined;
  let interrupted = 0;
  let echoesEndAt = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (first?.isUrgent) process.exit(interrupted);
      if (first) {
        first.isUrgent = name !== first.signal || performance.now() > echoesEndAt;
        return;
      }
      const isWatched = !process.env.GITHUB_ACTIONS && (isatty(0) || isatty(2));
      first = new Interruption(name, name === 'SIGINT' && isWatched);
      interrupted = 128 + constants.signals[name];
      controller.abort(first);
      if (process.env.npm_execpath) echoesEndAt = performance.now() + ECHO_MS;
    });
  }
  return {
    signal: controller.signal,
    exitWith(verdict) {
      process.exitCode = { passed: 0, failed: 1, fault: 2, interrupted }[verdict];
      // Right after work, `process.exit` can deadlock with V8's compiler threads (nodejs/node#54918).
      setTimeout(() => process.exit(), LINGER_MS).unref();
    },
  };
}

/**
 * Waits until the signals that have arrived so far have been handled. Node takes them up after
 * other input, at worst in its next turn.
 */
export async function hearSignals(): Promise<void> {
  await breathe();
  await breathe();
}
