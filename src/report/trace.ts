import fs from 'node:fs';
import type { Reporter, TaskResult } from '../run/events.js';
import { inFolder } from '../support/disk.js';
import { wasWorkedOn } from './outcome.js';

/** Writes each run over the last, in the Trace Event Format that Perfetto and Chrome read. */
export function traceReporter(file: string): Reporter {
  return (event) => {
    if (event.event !== 'run-finished') return;
    const trace = { displayTimeUnit: 'ms', traceEvents: traceEvents(event.results) };
    inFolder(file, () => fs.writeFileSync(file, `${JSON.stringify(trace)}\n`));
  };
}

/** Each call takes the first lane that is free, since a viewer would nest calls that overlap. */
function traceEvents(results: TaskResult[]): object[] {
  const laneEnds: number[] = [];
  const inOrder = results
    .filter(wasWorkedOn)
    .sort((left, right) => left.startedMs - right.startedMs);
  const slices = inOrder.map(({ task, status, reason, attempts, startedMs, durationMs }) => {
    const start = Math.round(startedMs * 1000);
    const duration = Math.round(durationMs * 1000);
    const free = laneEnds.findIndex((end) => end <= start);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = start + duration;
    const args = { status, reason, attempts };
    return {
      name: task,
      cat: status,
      ph: 'X',
      ts: start,
      dur: duration,
      pid: 1,
      tid: lane + 1,
      args,
    };
  });
  const names = laneEnds.map((_, lane) => naming('thread_name', lane + 1, `lane ${lane + 1}`));
  return [naming('process_name', 0, 'quake'), ...names, ...slices];
}

function naming(kind: string, lane: number, name: string): object {
  return { name: kind, ph: 'M', pid: 1, tid: lane, args: { name } };
}
