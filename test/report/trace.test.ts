import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { traceReporter } from '../../src/report/trace.js';
import { scratchFolder } from '../rig/tools.js';
import { driver } from './events.js';

test('calls that overlap get different lanes, and a free lane is used again', () => {
  const file = path.join(scratchFolder(), 'trace.json');
  driver(traceReporter(file))
    .finish('c', 'restored', { startedMs: 10, durationMs: 5 })
    .finish('a', 'succeeded', { startedMs: 0, durationMs: 10 })
    .finish('b', 'failed', { startedMs: 5, durationMs: 10 })
    .finish('never', 'blocked')
    .end();
  const slices = JSON.parse(fs.readFileSync(file, 'utf8')).traceEvents.filter(
    ({ ph }) => ph === 'X',
  );
  expect(slices.map(({ name, tid, ts, dur }) => [name, tid, ts, dur])).toEqual([
    ['a', 1, 0, 10_000],
    ['b', 2, 5000, 10_000],
    ['c', 1, 10_000, 5000],
  ]);
});
