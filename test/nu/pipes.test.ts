import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { scratchFolder } from '../rig/tools.js';

test('a program that opens /dev/stderr or /dev/stdout loses nothing', async () => {
  const p = project(`def-task t [] {
    sh -c 'seq 10; echo x > /dev/stderr; echo y | tee /dev/stdout; echo last'
  }`);
  expect((await p.build('t')).log('t')).toBe('1\n2\n3\n4\n5\n6\n7\n8\n9\n10\nx\ny\ny\nlast\n');
});

test('a cached call waits for a process that still holds its output', async () => {
  const p = project(`def-task t [] { sources []; produces out } {
    mkdir out; sh -c 'echo 1 > out/a; (sleep 0.3; echo 2 > out/b; echo late) &'
  }`);
  expect((await p.build('t')).log('t')).toBe('late\n');
  expect((await p.remove('out').build('t')).status).toEqual({ t: 'restored' });
  expect(p.read('out/b')).toBe('2\n');
});

test('a cached call that leaves a process behind passes, names it, and is not saved', async () => {
  const p = project(`def-task t [] { sources []; produces [] } { sh -c 'cat gate &' }`);
  const open = p.gate('gate');
  const run = await p.build('t');
  await open();
  expect([run.status.t, run.warnings]).toEqual([
    'succeeded',
    [expect.stringMatching(/not cached.*`cat` \(pid \d+\)/)],
  ]);
  expect((await p.remove('gate').write({ gate: '' }).build('t')).ran).toEqual(['t']);
});

test("a daemon writes to no other task's log, and outlives the build", async () => {
  const p = project(`
    def-task start [] { sh -c '(cat one; echo noise; echo > two; cat three; echo more; echo alive > four) &' }
    def-task next [] { depends start } { sh -c 'echo > one; cat two > /dev/null' }`);
  const [, , open] = ['one', 'two', 'three', 'four'].map((name) => p.gate(name));
  expect((await p.build('next')).log('next')).toBe('');
  await open();
  expect(await fs.promises.readFile(p.path('four'), 'utf8')).toBe('alive\n');
});

test("a service's stdin stays open, also in a helper, and another task's ends at once", async () => {
  const p = project(`def serve [] { sh -c 'echo up; cat; touch ended' }
    def-task --service --ready up server [] { serve }
    def-task t [] { depends server } { ^cat; sleep 100ms }`);
  expect([(await p.build('t')).code, p.has('ended')]).toEqual([0, false]);
});

test('scratch folders are under RUNNER_TEMP, whose path may have a space', async () => {
  const RUNNER_TEMP = `${scratchFolder()}/a b`;
  fs.mkdirSync(RUNNER_TEMP);

  const p = project(`def-task t [] { for x in (^ls $env.RUNNER_TEMP | lines) { print $x } }`);
  expect((await p.withEnv({ RUNNER_TEMP }).build('t')).log('t')).toMatch(/^quake-/);
});
