import { expect, onTestFinished, test } from 'vitest';
import { limits } from '../../src/support/limits.js';
import { load } from '../nu/scripts.js';
import { project } from '../rig/project.js';

test.each([
  ['a script that is too large', '#'.repeat(limits.scriptBytes + 1), 'larger than 4 MiB'],
  ['a script that nests too deep', '('.repeat(100_000), 'nest more than 64 deep'],
  [
    'a task that depends on itself with ever new arguments',
    'def-task --pure a [n = 0] { depends a ($n + 1) }',
    'A task leads back to itself in more than 12,000 calls.',
  ],
  [
    'an argument that keeps growing',
    `def-task --pure a [text = x] { depends a ($text + $text) }`,
    'are too long',
  ],
])('%s is refused', async (_, script, message) => {
  const run = await project(script).build('a');
  expect([run.code, run.errors[0].message]).toEqual([2, expect.stringContaining(message)]);
});

test.each([
  ['def-task --pure a [n = 1] { depends a ($n * 2); depends a ($n * 2 + 1) }', 'than 100 calls'],
  ['def-task a [n = 0] { depends b $n } {}; def-task b [n] { depends a ($n + 1) } {}', '100 calls'],
  ['def-task b [n] { }; def-task --pure a [] { for n in 0..500 { depends b $n } }', '500 calls'],
  ['def more [] { subtask --pure { more } }; def-task --pure a [] { more }', 'are too long'],
])('with the limits lowered, `%s` is refused', async (script, message) => {
  const usual = { ...limits };
  onTestFinished(() => Object.assign(limits, usual));
  Object.assign(limits, { recursiveCalls: 100, calls: 500, totalCallTextLength: 10_000 });
  const loaded = await load(project(script));
  await expect(loaded.declare([[{ word: 'a' }]])).rejects.toThrow(message);
});

test('a chain of 10,000 tasks plans', async () => {
  const p = project(`for n in 0..<10_000 {
    def-task $"t($n)" [] { if $n > 0 { depends $"t($n - 1)" } } { }
  }`);
  expect(JSON.parse((await p.quake('inspect', 't9999')).stdout).calls).toHaveLength(10_000);
});
