import { expect, test } from 'vitest';
import { jsonReporter } from '../../src/report/json.js';
import { call, driver, memorySink, problem } from './events.js';

function setUp() {
  const sink = memorySink();
  const events = () =>
    sink.text
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { sink, events, run: driver(jsonReporter({ folder: '/project', sink })) };
}

test('a run is told as one event a line', () => {
  const { run, events } = setUp();
  run.send({ event: 'script-output', text: 'hello\n' }).send({ event: 'notice', text: 'busy' });
  run
    .plan(['a', call('b', ['a'])], 2)
    .print('a', 'old\n', true)
    .finish('a', 'restored', { savedMs: 99.6 });
  run
    .start('b', { attempt: 2 })
    .print('b', 'one\r\n\ntwo\n')
    .send({ event: 'task-ready', task: 'b' });
  run.finish('b', 'succeeded', { attempts: 2, durationMs: 3.4 }).end();
  const ending = { event: 'task-finished', reason: 'a.c changed' };
  const none = { failed: 0, blocked: 0, cancelled: 0, 'up-to-date': 0 };
  expect(events()).toEqual([
    { event: 'task-output', task: null, text: 'hello' },
    { event: 'run-started', requested: ['b'], tasks: [call('a'), call('b', ['a'])], jobs: 2 },
    { event: 'task-output', task: 'a', text: 'old', replayed: true },
    { ...ending, task: 'a', status: 'restored', durationMs: 12, attempts: 0 },
    { event: 'task-started', task: 'b', reason: 'a.c changed', attempt: 2 },
    ...['one', '', 'two'].map((text) => ({ event: 'task-output', task: 'b', text })),
    { ...ending, task: 'b', status: 'succeeded', durationMs: 3, attempts: 2, flaky: true },
    {
      event: 'run-finished',
      verdict: 'passed',
      ok: true,
      durationMs: 1500,
      savedMs: 100,
      counts: { ...none, succeeded: 1, restored: 1 },
    },
  ]);
});

test("a result's problems come before its end, with relative paths", () => {
  const { run, events } = setUp();
  const failure = problem('exit 1', { file: '/project/build.quake', line: 2, column: 3 });
  run.finish('a', 'failed', { failure, diagnostics: [problem('odd', undefined, 'warning')] }).end();
  const about = { event: 'diagnostic', task: 'a' };
  expect(events()).toEqual([
    { ...about, severity: 'error', message: 'exit 1', file: 'build.quake', line: 2, column: 3 },
    { ...about, severity: 'warning', message: 'odd' },
    expect.objectContaining({ event: 'task-finished', status: 'failed' }),
    expect.objectContaining({ verdict: 'failed', ok: false }),
  ]);
});

test('a masked value is never printed, and cannot garble the names of events', () => {
  const { run, events } = setUp();
  run.send({ event: 'secret', value: 'output' }).print('a', 'the output\n');
  expect(events()).toEqual([{ event: 'task-output', task: 'a', text: 'the ***' }]);
});
