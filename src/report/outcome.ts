/** The wording and the sums that all reporters share. */

import type { Diagnostic, Place } from '../diagnostics/diagnostic.js';
import type { PlannedCall, RunEvent, Status, TaskResult } from '../run/events.js';
import { sum } from '../support/collections.js';
import { formatDuration } from '../support/words.js';
import { oneLine } from './text.js';

export type EventOf<Kind extends RunEvent['event']> = Extract<RunEvent, { event: Kind }>;

export const STATUS_SYMBOLS: Record<Status, string> = {
  failed: '✗',
  blocked: '⊘',
  cancelled: '–',
  succeeded: '✓',
  restored: '↓',
  'up-to-date': '=',
};

/** What most needs attention comes first. */
export const STATUSES = Object.keys(STATUS_SYMBOLS) as Status[];

export function countByStatus(results: TaskResult[]): Record<Status, number> {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0]));
  for (const { status } of results) counts[status] = (counts[status] ?? 0) + 1;
  return counts as Record<Status, number>;
}

/** `1 failed, 3 restored` */
export function describeCounts(results: TaskResult[]): string {
  const counts = countByStatus(results);
  return STATUSES.filter((status) => counts[status] > 0)
    .map((status) => `${counts[status]} ${status}`)
    .join(', ');
}

export function timeSaved(results: TaskResult[]): number {
  return sum(results, ({ savedMs }) => savedMs);
}

export function isFlaky({ status, attempts }: TaskResult): boolean {
  return status === 'succeeded' && attempts > 1;
}

/** Whether any work was done on a call, so that its duration means something. */
export function wasWorkedOn({ status, attempts }: TaskResult): boolean {
  return attempts > 0 || (status !== 'blocked' && status !== 'cancelled');
}

export function failureOf({ failure, reason }: TaskResult): Diagnostic {
  return failure ?? { severity: 'error', message: reason };
}

/** The errors in a task's output that were traced to a file. */
export function placedErrors({ diagnostics }: TaskResult): (Diagnostic & { place: Place })[] {
  return diagnostics.flatMap(({ place, ...rest }) =>
    rest.severity === 'error' && place ? [{ ...rest, place }] : [],
  );
}

export function hasSingleBody(calls: PlannedCall[]): boolean {
  return calls.filter(({ kind }) => kind !== 'pure').length === 1;
}

/** What follows a task's name: `succeeded in 1.2 s · src/main.c changed`. */
export function describeResult(result: TaskResult): string {
  const time = wasWorkedOn(result) ? ` in ${formatDuration(result.durationMs)}` : '';
  return `${result.status}${time}${because(result.reason)}`;
}

export function describeStart({ attempt, reason }: EventOf<'task-started'>): string {
  return `started${attempt > 1 ? ` again (attempt ${attempt})` : ''}${because(reason)}`;
}

function because(reason: string): string {
  return reason === '' ? '' : ` · ${oneLine(reason)}`;
}

/** `Passed in 4.2 s: 2 succeeded, 3 restored. The cache saved 12.0 s.` */
export function describeRun({ verdict, durationMs, results }: EventOf<'run-finished'>): string {
  const opening =
    verdict === 'passed'
      ? 'Passed in'
      : verdict === 'interrupted'
        ? 'Interrupted after'
        : 'Failed in';
  const savedMs = timeSaved(results);
  const saved = savedMs >= 1 ? ` The cache saved ${formatDuration(savedMs)}.` : '';
  return `${opening} ${formatDuration(durationMs)}: ${describeCounts(results) || 'no tasks'}.${saved}`;
}

/** `file:line:column`, as far as they are known. */
export function describePlace(file: string, { line, column }: Place): string {
  if (line === undefined) return file;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}
