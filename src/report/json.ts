import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Reporter, RunEvent, TaskResult } from '../run/events.js';
import { platform } from '../support/platform.js';
import { Secrets } from '../support/secrets.js';
import { countByStatus, isFlaky, timeSaved } from './outcome.js';
import { standardError, type Sink } from './output.js';
import { linesOf } from './text.js';

/** Fields whose values are our own words, which a short secret must not garble. */
const KEYWORD_FIELDS = new Set(['event', 'kind', 'severity', 'status', 'verdict']);

export interface JsonOptions {
  /** Paths are given relative to this folder. */
  folder: string;
  sink?: Sink;
}

/** Writes one JSON object a line. The fields are a public interface. */
export function jsonReporter({ folder, sink = standardError }: JsonOptions): Reporter {
  let secrets: Secrets | undefined;
  const redact = (field: string, value: unknown): unknown =>
    typeof value === 'string' && !KEYWORD_FIELDS.has(field) ? secrets?.redact(value) : value;
  return (event) => {
    if (event.event === 'secret') (secrets ??= new Secrets()).add(event.value);
    for (const record of recordsOf(event, folder)) {
      sink.write(`${JSON.stringify(record, secrets && redact)}\n`);
    }
  };
}

/** A field that is undefined is left out of the line. */
function recordsOf(event: RunEvent, folder: string): object[] {
  switch (event.event) {
    case 'run-started': {
      const { requested, calls, jobs } = event;
      return [{ event: event.event, requested, tasks: calls, jobs }];
    }
    case 'task-started':
      return [
        { event: event.event, task: event.task, reason: event.reason, attempt: event.attempt },
      ];
    case 'task-output':
      return outputRecords(event.task, event.text, event.replayed);
    case 'script-output':
      return outputRecords(null, event.text, false);
    case 'diagnostic':
      return [diagnosticRecord(event.diagnostic, event.task, folder)];
    case 'task-finished': {
      const { task, failure, diagnostics } = event.result;
      const problems = failure ? [failure, ...diagnostics] : diagnostics;
      return [
        ...problems.map((each) => diagnosticRecord(each, task, folder)),
        resultRecord(event.result),
      ];
    }
    case 'run-finished':
      return [
        {
          event: event.event,
          verdict: event.verdict,
          ok: event.verdict === 'passed',
          durationMs: Math.round(event.durationMs),
          savedMs: Math.round(timeSaved(event.results)),
          counts: countByStatus(event.results),
        },
      ];
    case 'task-bytes':
    case 'task-ready':
    case 'secret':
    case 'notice':
      return [];
  }
}

function outputRecords(task: string | null, text: string, replayed: boolean): object[] {
  return linesOf(text).map((line) => ({
    event: 'task-output',
    task,
    text: line.endsWith('\r') ? line.slice(0, -1) : line,
    replayed: replayed || undefined,
  }));
}

function diagnosticRecord(
  diagnostic: Diagnostic,
  task: string | undefined,
  folder: string,
): object {
  const { severity, message, title, help, place } = diagnostic;
  const where = place && { ...place, file: platform.relative(folder, place.file) };
  return { event: 'diagnostic', severity, message, title, help, task, ...where };
}

function resultRecord(result: TaskResult): object {
  const { task, status, reason, attempts } = result;
  const durationMs = Math.round(result.durationMs);
  const flaky = isFlaky(result) || undefined;
  return { event: 'task-finished', task, status, reason, durationMs, attempts, flaky };
}
