import fs from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { call, problem } from '../events.js';
import { step } from './step.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('tasks that overlap get a group each, and a failure comes last and unfolded', () => {
  const { run, log } = step();
  run.plan(['a', 'b', 'bad']).start('a').start('b').start('bad');
  run.print('a', 'a1\n').print('bad', 'boom\n').print('b', 'b1\n').print('a', 'a2\n');
  run
    .finish('bad', 'failed', { failure: problem('exit 1') })
    .finish('b')
    .finish('a')
    .end();
  expect(log()).toMatch(
    /::group::✓ b .*\nb1\n::endgroup::\n::group::✓ a .*\na1\na2\n::endgroup::\n/,
  );
  expect(log().split('::endgroup::').at(-1)).toMatch(
    /\n✗ bad .*\nboom\nerror: bad: exit 1\n\nFailed/,
  );
});

test('a task streams once it has run alone for a second, and others wait for its end', () => {
  const { run, log } = step();
  run.plan(['a', 'b', 'c']).start('a').print('a', 'a1\n');
  vi.advanceTimersByTime(750);
  expect(log()).toBe('');
  vi.advanceTimersByTime(250);
  run
    .start('b')
    .print('b', 'b1\n')
    .finish('b')
    .print('c', 'c1\n', true)
    .finish('c', 'restored')
    .print('a', 'a2\n');
  expect(log()).toMatch(/^::group::▸ a .*\na1\na2\n$/);
  run.finish('a');
  expect(log()).toMatch(
    /a2\n::endgroup::\n✓ a .*\n::group::✓ b .*\nb1\n::endgroup::\n::group::↓ c /,
  );
});

test.each([
  ['everything else needs it', [call('a'), call('b', ['a'])], 4],
  ['there is one job', ['a', 'b'], 1],
])('a task streams at once when %s, and the end of a failure is repeated', (_, calls, jobs) => {
  const { run, log } = step();
  run.plan(calls, jobs).start('a').print('a', 'boom\n');
  expect(log()).toMatch(/^::group::.*\nboom\n$/);
  run.finish('a', 'failed', { logTail: 'boom\n' }).finish('b', 'blocked').end();
  expect(log().split('::endgroup::').at(-1)).toContain('\n│ boom\n');
});

test('the only body streams with no group, and its retries are marked', () => {
  const { run, log } = step();
  run.plan(['a']).start('a').print('a', 'one\n').start('a', { attempt: 2 }).print('a', 'two\n');
  expect(log()).toMatch(/^▸ a started .*\none\n▸ a started again \(attempt 2\).*\ntwo\n$/);
});

test('a service does not keep the log from the tasks that use it', () => {
  const { run, log } = step();
  run
    .plan([call('db', [], 'service'), call('test', ['db'])])
    .start('db')
    .print('db', 'up\n');
  vi.advanceTimersByTime(5000);
  run
    .send({ event: 'task-ready', task: 'db' })
    .start('test')
    .print('test', 't1\n')
    .print('db', 'query\n');
  expect(log()).toMatch(/^● db is ready\n::group::▸ test .*\nt1\n$/);
  run.finish('test').finish('db').end();
  expect(log()).toMatch(/::group::✓ db .*\nup\nquery\n::endgroup::/);
});

test('a service streams when nothing else is left', () => {
  const { run, log } = step();
  run
    .plan(['build', call('serve', ['build'], 'service')])
    .finish('build')
    .start('serve')
    .print('serve', 'up\n');
  vi.advanceTimersByTime(1000);
  expect(log()).toMatch(/::group::▸ serve .*\nup\n$/);
});

test('a long silence is broken by a line that names what is running', () => {
  const { run, log } = step();
  run.plan(['a', 'b']).start('a').start('b');
  vi.advanceTimersByTime(45_000);
  expect(log()).toBe('… still running: a (30.0 s) and b (30.0 s)\n');
});

test('a long log waits in a file and comes back whole', () => {
  const { run, log, scratch } = step();
  const line = `${'語'.repeat(20_000)}\n`;
  run.plan(['a', 'b']).start('a').start('b');
  for (let i = 0; i < 5; i++) run.print('a', line);
  expect(fs.readdirSync(scratch)).toHaveLength(1);
  run.finish('a');
  expect(log().includes(`\n${line.repeat(5)}::endgroup::`)).toBe(true);
  expect(fs.readdirSync(scratch)).toEqual([]);
});

test('when a log cannot be kept on disk, its end is shown and the loss is told', () => {
  const { run, log, scratch } = step();
  fs.writeFileSync(scratch, 'not a folder');
  run
    .plan(['a', 'b'])
    .start('a')
    .start('b')
    .print('a', 'x\n'.repeat(20_000))
    .print('a', 'last\n')
    .finish('a');
  expect(log()).toMatch(/Some output is missing here.*\nlast\n::endgroup::/);
});

test('output that an interrupt left without a result is still shown', () => {
  const { run, log } = step();
  run.plan(['a', 'b']).start('a').start('b').print('a', 'half\n').end({ verdict: 'interrupted' });
  expect(log()).toMatch(/\nhalf\n::endgroup::\nInterrupted after/);
});

test('a secret is masked at once, even while another task streams', () => {
  const { run, log } = step();
  run
    .plan(['a', 'b'], 1)
    .start('a')
    .print('a', 'one\n')
    .send({ event: 'secret', value: '5%\n##[x' });
  expect(log()).toMatch(/one\n::add-mask::5%25%0A##\[x\n$/);
  run.print('a', 'is ##[x\n');
  expect(log()).toMatch(/is \*\*\*\n$/);
});

test('workflow commands in output, names, reasons and notices stay text', () => {
  const { run, commands, log } = step();
  const text =
    '::error::a\n \t::stop-commands::b\nx\r::endgroup::\nsee ###[error]c\n\u200b\x85::debug::d\nstd::io\n';
  run.send({ event: 'script-output', text }).send({ event: 'notice', text });
  run
    .plan([text, 'b'])
    .start(text, { reason: text })
    .print(text, text)
    .finish(text, 'succeeded', { reason: text });
  run
    .print('b', text)
    .finish('b', 'failed', { failure: problem(text), logTail: text })
    .end();
  expect(commands().map(({ command }) => command)).toEqual(['group', 'endgroup', 'error']);
  expect(log()).not.toContain('##[');
  expect(log()).toContain('\n> \u200b\x85::debug::d\nstd::io\n');
});
