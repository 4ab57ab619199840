import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** A mistake in the script, the usage or the set-up: shown as a message, never as a stack trace. */
export class Fault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(message: string, details: Pick<Diagnostic, 'place' | 'help'> = {}) {
    super(message);
    this.diagnostic = { severity: 'error', message, ...details };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's name for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof Fault) return error.diagnostic;
  const isSystemError = error instanceof Error && 'syscall' in error;
  const help = isSystemError ? undefined : 'This is probably a bug in quake. Please report it.';
  return { severity: 'error', message: messageOf(error), help };
}

/** Runs an action whose failure does no harm, such as a clean-up. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
