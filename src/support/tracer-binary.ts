import fs from 'node:fs';
import path from 'node:path';
import { attempt } from './fault.js';

/** The tracer for this system, if there is one. */
export function tracerBinary(distribution: string): string | undefined {
  const isSupported = process.platform === 'linux' && process.arch === 'x64';
  return isSupported ? path.join(distribution, 'tracer', 'linux-x64') : undefined;
}

/**
 * A command as it must be started for the tracer to be allowed to follow it. With Yama, as on
 * Ubuntu, a process must say whose descendants may trace it.
 */
export function traceable(distribution: string, command: string[]): string[] {
  const binary = tracerBinary(distribution);
  const scope =
    binary && attempt(() => fs.readFileSync('/proc/sys/kernel/yama/ptrace_scope', 'latin1'));
  const isNeeded =
    scope?.trim() === '1' && attempt(() => fs.accessSync(binary ?? '', fs.constants.X_OK) ?? true);
  return binary && isNeeded ? [binary, 'allow', String(process.pid), ...command] : command;
}
