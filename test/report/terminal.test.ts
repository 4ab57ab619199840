import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stripAnsi } from '../../src/diagnostics/ansi.js';
import { terminalReporter } from '../../src/report/terminal/reporter.js';
import { scratchFolder } from '../rig/tools.js';
import { call, driver, memorySink, problem } from './events.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const rerun = (task) => `quake ${task}`;

function setUp({ env = {}, quiet = false, verbose = false, folder = '/project', ...screen } = {}) {
  const all = [];
  const [output, error] = [memorySink({ ...screen, all }), memorySink({ ...screen, all })];
  const run = driver(terminalReporter({ env, folder, quiet, verbose, rerun, output, error }));
  /** What a terminal would show, where only the progress line is ever erased. */
  const visible = () => stripAnsi(all.join('').replace(/[^\n]*\r\x1b\[J/g, '')).replace(/\r$/, '');
  return { run, output, error, visible };
}

test('piped, output goes to stdout under its task, and plain lines go to stderr', () => {
  const { run, output, error } = setUp();
  run
    .plan(['a', 'b'])
    .start('a')
    .print('a', 'one\ntwo\n')
    .finish('a', 'succeeded', { attempts: 2 });
  run.finish('b', 'restored', { savedMs: 3000, reason: 'cached' }).end();
  expect(output.text).toBe('[a] one\n[a] two\n');
  expect(error.text.split('\n')).toEqual([
    '▸ a started · a.c changed',
    '✓ a succeeded in 12 ms · a.c changed',
    '↓ b restored in 12 ms · cached',
    'Passed in 1.5 s: 1 succeeded, 1 restored. The cache saved 3.0 s.',
    '',
  ]);
});

test('the output of the only body has no prefix', () => {
  const { run, output } = setUp();
  run.plan(['a', call('all', ['a'], 'pure')]).print('a', 'one\n');
  expect(output.text).toBe('one\n');
});

test('a fault shows its source line, marker and help, and no closing line', () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'build.quake');
  fs.writeFileSync(file, 'first\r\n\t"日本"; depends biuld\r\n');
  const { run, error } = setUp({ folder });
  run.tell({
    ...problem('No such task', { file, line: 2, column: 16, endColumn: 20 }),
    help: 'Try.',
  });
  run.end({ verdict: 'fault' });
  expect(error.text.split('\n')).toEqual([
    'error: No such task',
    '  at build.quake:2:16',
    '  2 │     "日本"; depends biuld',
    `    │ ${' '.repeat(20)}^^^^^`,
    '  help: Try.',
    '',
  ]);
});

test('a failure is explained last, with its output again if that has scrolled away', () => {
  const { run, error } = setUp();
  run.plan(['a', 'b', 'c']).print('a', 'early\n');
  run.finish('a', 'failed', { failure: problem('exit 1'), logTail: 'early\n' });
  run.print('b', 'noise\n'.repeat(50)).finish('b').print('c', 'late\n');
  run.finish('c', 'failed', { failure: problem('exit 2'), logTail: 'late\n' }).end();
  expect(error.text).toMatch(
    /\n\n\[a\] early\nerror: a: exit 1\n {2}rerun: quake a\n\nerror: c: exit 2\n {2}rerun: quake c\n\nFailed in .*\n$/,
  );
});

/** A project with a script, and the failure of a program that it started. */
function failing() {
  const folder = scratchFolder();
  const at = (file, line, column = undefined) => ({ file: path.join(folder, file), line, column });
  fs.writeFileSync(path.join(folder, 'build.quake'), '^cc a.c\n');
  const failure = problem('`cc` exited with code 1.', at('build.quake', 1, 2));
  return { ...setUp({ folder }), at, failure };
}

test('a placed error is given as an editor reads it, in place of the line of the script', () => {
  const { run, error, at, failure } = failing();
  const diagnostics = [{ ...problem('no member\nin struct b', at('src/a.c', 4, 2)), title: 'E1' }];
  run.plan(['a']).finish('a', 'failed', { failure, diagnostics }).end();
  expect(error.text.split('\n').slice(2, -3)).toEqual([
    'error: a: `cc` exited with code 1.',
    '  src/a.c:4:2: no member (E1)',
    '    in struct b',
    '  rerun: quake a',
  ]);
});

test("the script's line is shown where nothing is placed, or the fault is the script's", () => {
  const { run, error, at, failure } = failing();
  run.plan(['a', 'b']).finish('a', 'failed', { failure });
  const diagnostics = [problem('no member', at('a.c', 4))];
  run.finish('b', 'failed', { failure: { ...failure, message: 'Division by zero.' }, diagnostics });
  run.end();
  expect(error.text.match(/1 │ \^cc a\.c/g)).toHaveLength(2);
  expect(error.text).toContain('  a.c:4: no member');
});

test('the causes of five failures with many errors fit on the last 24 lines', () => {
  const { run, error, at, failure } = failing();
  const tasks = ['a', 'b', 'c', 'd', 'e'];
  const errorsOf = (task) => [1, 2, 3, 4].map((line) => problem('bad\nvery', at(task, line)));
  run.plan(tasks);
  for (const task of tasks) run.finish(task, 'failed', { failure, diagnostics: errorsOf(task) });
  run.end();
  const screen = error.text.split('\n').slice(-24).join('\n');
  for (const task of tasks) expect(screen).toContain(`  ${task}:1: bad`);
});

test.each([0, 30, 70, 100, 190])('the marker stays under column %i at 80 columns', (offset) => {
  const folder = scratchFolder();
  const file = path.join(folder, 'build.quake');
  fs.writeFileSync(file, `${'x'.repeat(offset)}HERE${'y'.repeat(190 - offset)}`);
  const { run, error } = setUp({ folder });
  run.tell(problem('No', { file, line: 1, column: offset + 1, endColumn: offset + 4 }));
  const [, , source, marker] = error.text.split('\n');
  expect(source.length).toBeLessThanOrEqual(80);
  expect(marker.indexOf('^^^^')).toBe(source.indexOf('HERE'));
});

/** A run in which 40 tasks, under two with no body, are up to date. */
function idleRun(options) {
  const { run, visible } = setUp(options);
  const tasks = Array.from({ length: 40 }, (_, index) => `t${index}`);
  const diagnostics = [problem('unused', undefined, 'warning')];
  run.plan([...tasks, call('group', tasks, 'pure'), call('all', ['group'], 'pure')]);
  for (const task of tasks)
    run.print(task, 'downloaded\n'.repeat(50), true).finish(task, 'up-to-date', { diagnostics });
  run.finish('group').finish('all').end();
  return visible().trimEnd().split('\n');
}

test('a run with nothing to do prints three lines at most, and counts the warnings', () => {
  expect(idleRun({})).toEqual([
    '✓ all succeeded in 12 ms · a.c changed',
    '40 warnings in the logs of up-to-date tasks; --verbose replays them.',
    'Passed in 1.5 s: 2 succeeded, 40 up-to-date.',
  ]);
});

test('verbose lists every task and replays its log', () => {
  expect(idleRun({ verbose: true })).toHaveLength(40 * 51 + 3);
});

test('a restored task and one that is requested alone show their logs, marked as replayed', () => {
  const { run, visible } = setUp();
  run.plan(['a', 'b']).print('a', 'one\n', true).finish('a', 'restored', { reason: '' });
  run.print('b', 'two\n', true).finish('b', 'up-to-date', { reason: '' });
  expect(visible().split('\n')).toEqual([
    '↓ a restored in 12 ms · replaying its log',
    '[a] one',
    '= b up-to-date in 12 ms · replaying its log',
    '[b] two',
    '',
  ]);
});

test('quiet shows only warnings and failures, with the end of their logs', () => {
  const { run, visible } = setUp({ quiet: true, isTerminal: true });
  run
    .plan(['a', 'b'])
    .start('a')
    .print('a', 'fine\n')
    .finish('a')
    .tell(problem('odd', undefined, 'warning'));
  vi.advanceTimersByTime(500);
  run.finish('b', 'failed', { failure: problem('exit 1'), logTail: 'boom\n' }).end();
  expect(visible()).toBe('warning: odd\n[b] boom\n\nerror: b: exit 1\n  rerun: quake b\n');
});

test('control characters in names and reasons are spelt out, and masked values hidden', () => {
  const { run, visible, error } = setUp();
  run
    .send({ event: 'secret', value: 'hunter2' })
    .plan(['a\x1b[2J', 'b'])
    .print('b', 'is hunter2\n');
  run.finish('a\x1b[2J', 'blocked', { reason: 'x\ry' });
  expect(error.text).toBe('⊘ a\\u{1b}[2J blocked · x\\ry\n');
  expect(visible()).toContain('[b] is ***\n');
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: '1' }, true],
])('with terminal %s and %j, colour is %s', (isTerminal, env, isColoured) => {
  const { run, error } = setUp({ isTerminal, env });
  run.plan(['a']).finish('a').end();
  expect(/\x1b\[[\d;]+m/.test(error.text)).toBe(isColoured);
});

test('progress stays below the output, fits the window and leaves nothing behind', async () => {
  const { run, visible } = setUp({ isTerminal: true, columns: 30 });
  const long = 'b'.repeat(40);
  run.plan(['a', long]).start('a').start(long);
  await vi.advanceTimersByTimeAsync(1200);
  expect(visible()).toMatch(/^. 0\/2 · 1\.2 s · a and b{6}…$/);
  run.print('a', 'one\n');
  await vi.advanceTimersByTimeAsync(0);
  expect(visible()).toMatch(/^\[a\] one\n. 0\/2/);
  run.finish('a').finish(long).end();
  await vi.advanceTimersByTimeAsync(500);
  expect(visible()).toMatch(/^\[a\] one\n✓ a .*\n✓ b+ .*\nPassed .*\n$/);
});

test('progress pauses while a task has the terminal', async () => {
  const { run, visible } = setUp({ isTerminal: true });
  run.plan(['a', 'b']);
  await vi.advanceTimersByTimeAsync(200);
  run.start('a', { hasTerminal: true });
  await vi.advanceTimersByTimeAsync(500);
  expect(visible()).toBe('');
  run.finish('a');
  await vi.advanceTimersByTimeAsync(100);
  expect(visible()).toContain('1/2');
});

test('each run starts afresh, and a service that fails between runs is explained at once', () => {
  const { run, error } = setUp();
  run
    .plan(['a'])
    .finish('a', 'failed', { failure: problem('first') })
    .end();
  run.finish('server', 'failed', { failure: problem('crashed') });
  expect(error.text).toMatch(/error: server: crashed\n {2}rerun: quake server\n$/);
  error.text = '';
  run.plan(['a']).finish('a').end();
  expect(error.text).toMatch(/^✓ a .*\nPassed in 1.5 s: 1 succeeded.\n$/);
});
