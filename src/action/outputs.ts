import { setOutput } from '@actions/core';
import { formatCalls, formatMatrix, type Matrix } from '../plan/matrix.js';
import type { TaskResult } from '../run/events.js';
import { Fault } from '../support/fault.js';
import type { Secrets } from '../support/secrets.js';
import { shorten } from '../support/words.js';

/** A job's outputs may hold 1 MB, counted as UTF-16. */
const OUTPUT_LENGTH = 480_000;

export function setResults(results: TaskResult[], secrets: Secrets): void {
  const format = (some: TaskResult[], reasonLength: number): string =>
    JSON.stringify(
      some.map(({ task, status, reason, durationMs }) => ({
        task: secrets.redact(task),
        status,
        reason: shorten(secrets.redact(reason), reasonLength),
        durationMs: Math.round(durationMs),
      })),
    );
  let text = format(results, Infinity);
  if (text.length > OUTPUT_LENGTH) text = format(results, 40);
  // What still does not fit loses calls that did not fail.
  const failuresFirst = results.toSorted(
    (a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'),
  );
  for (let kept = results.length; text.length > OUTPUT_LENGTH;) {
    kept = Math.floor(kept * 0.9);
    text = format(failuresFirst.slice(0, kept), 40);
  }
  setOutput('results', text);

  const cacheable = results.filter((result) => result.cacheable);
  const isReused = ({ status }: TaskResult): boolean =>
    status === 'restored' || status === 'up-to-date';
  setOutput('cache-hit', cacheable.length > 0 && cacheable.every(isReused));
}

export function setMatrix(matrix: Matrix): void {
  const text = formatMatrix(matrix);
  if (text.length > OUTPUT_LENGTH) {
    throw new Fault('The matrix is larger than the 1 MB that an output can hold.', {
      help: 'Plan fewer calls, or group them in tasks whose dependencies are not `--concurrent`.',
    });
  }
  setOutput('matrix', text);
  setOutput('has-tasks', matrix.entries.length > 0);
  setOutput('shared-tasks', formatCalls(matrix.shared));
}
