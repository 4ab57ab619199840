import { setMaxListeners } from 'node:events';
import { constants } from 'node:os';
import { breathe } from '../support/async.js';
import type { Verdict } from './events.js';

export interface Interrupts {
  signal: AbortSignal;
  /** Sets the exit code, and lets the process end. */
  exitWith: (verdict: Verdict) => void;
}

const LINGER_MS = 100;

/** The first signal stops the build in good order. The third gives up on that. */
export function catchInterrupts(): Interrupts {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let interrupted = 0;
  let received = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      interrupted ||= 128 + constants.signals[name];
      if (++received >= 3) process.exit(interrupted);
      controller.abort();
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
