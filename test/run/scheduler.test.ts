import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { isAlive } from '../rig/scripts.js';

/** Starts and finishes, in the order in which they were reported. */
function history(run) {
  const marks = { 'task-started': '+', 'task-finished': '-' };
  return run.events
    .filter(({ event }) => marks[event])
    .map(({ event, task }) => marks[event] + task);
}

function mostAtOnce(run) {
  let [running, most] = [0, 0];
  for (const step of history(run).filter((each) => run.ran.includes(each.slice(1)))) {
    most = Math.max(most, (running += step.startsWith('+') ? 1 : -1));
  }
  return most;
}

/** Two tasks that can only end if they run at the same time. */
const meeting = (flags) => `
  def-task ${flags} left [] { sh -c 'echo > meeting' }
  def-task ${flags} right [] { cat meeting }`;

describe('order', () => {
  test('dependencies run depth first in declared order, and a shared one runs once', async () => {
    const run = await project(`
      def-task clean [] { }
      def-task generate [] { }
      def-task build [] { depends generate } { }
      def-task check [] { depends generate; depends build } { }
      def-task --pure all [] { depends clean; depends build; depends check }`).build('-j4', 'all');
    expect(history(run).join(' ')).toBe(
      '+clean -clean +generate -generate +build -build +check -check -all',
    );
  });

  test.each([
    ['requested calls', '', ['-t', 'left', '-t', 'right']],
    ['neighbouring --concurrent dependencies', '--concurrent', ['both']],
    ['all dependencies under --parallel', '', ['--parallel', 'both']],
  ])('%s overlap', async (_, flags, args) => {
    const p = project(`${meeting(flags)}\ndef-task --pure both [] { depends left; depends right }`);
    p.gate('meeting');
    expect((await p.build('-j2', ...args)).status).toMatchObject({
      left: 'succeeded',
      right: 'succeeded',
    });
  });

  test('no more than --jobs bodies run at once', async () => {
    const p = project(`
      def-task -c work [n: int] { ^true }
      def-task --pure all [] { for n in 1..12 { depends work $n } }`);
    expect(mostAtOnce(await p.build('-j3', 'all'))).toBe(3);
    expect(mostAtOnce(await p.build('-j1', 'all'))).toBe(1);
  });

  test('tasks with one lock never overlap, and keep no other task waiting', async () => {
    const p = project(`
      def-task --lock port first [] { sh -c 'echo > meeting' }
      def-task --lock port second [] { }
      def-task free [] { cat meeting }`);
    p.gate('meeting');
    const run = await p.build('-j2', '-t', 'first', '-t', 'second', '-t', 'free');
    expect(history(run).filter((step) => !step.endsWith('free'))).toEqual([
      '+first',
      '-first',
      '+second',
      '-second',
    ]);
  });

  test('the call on the longest remaining path starts first', async () => {
    const run = await project(`
      def-task short [n: int] { }
      def-task chain [n: int] { if $n > 0 { depends chain ($n - 1) } } { }`).build(
      ...['-j2', '-t', 'short 1', '-t', 'short 2', '-t', 'short 3', '-t', 'chain 3'],
    );
    expect(run.ran[0]).toBe('chain 0');
  });

  test('a cycle is a fault that names its tasks, and nothing runs', async () => {
    const p = project(
      `def-task a [] { depends b } { touch ran }\ndef-task b [] { depends a } { touch ran }`,
    );
    const before = p.tree();
    const run = await p.build('a');
    expect([run.code, p.tree()]).toEqual([2, before]);
    expect(run.errors).toMatchObject([
      {
        message: 'These tasks depend on each other in a cycle: a → b → a.',
        file: 'build.quake',
        line: 2,
      },
    ]);
  });
});

describe('a failure', () => {
  const script = `
    def-task broken [] { exit 3 }
    def-task after [] { }
    def-task needs [] { depends broken } { }
    def-task --pure all [] { depends needs; depends after }`;

  test('blocks its dependants and cancels the rest', async () => {
    const run = await project(script).build('all');
    expect([run.code, run.status]).toEqual([
      1,
      { broken: 'failed', needs: 'blocked', after: 'cancelled', all: 'blocked' },
    ]);
    expect(run.reason).toEqual({
      broken: 'exited with code 3',
      needs: '`broken` failed',
      after: '`broken` failed',
      all: '`broken` failed',
    });
  });

  test('does not pass to a task that only comes later, under --keep-going', async () => {
    const run = await project(script).build('--keep-going', 'all');
    expect([run.code, run.status.after, run.status.all]).toEqual([1, 'succeeded', 'blocked']);
  });

  test('stops every process of a running task, even one that ignores SIGTERM or left its group', async () => {
    const p = project(`
      def-task stubborn [] { sh -c 'trap "" TERM; setsid sh -c "cat never & echo \\$! \\$\\$ $$ up; wait" & wait'; touch went-on }
      def-task broken [] { cat go; exit 1 }`);
    p.gate('never');
    const fail = p.gate('go');
    const run = await p
      .startBuild('-j2', '-t', 'stubborn', '-t', 'broken')
      .untilLog('stubborn', 'up');
    await fail();
    await run.ended;
    const pids = run.log('stubborn').match(/\d+/g);
    expect([pids.length, pids.filter(isAlive), p.has('went-on')]).toEqual([3, [], false]);
    expect(run.status.stubborn).toBe('cancelled');
  });

  test('of Nushell itself fails the running task and ends the run', async () => {
    const run = await project(`
      def-task fatal [] { ^kill -KILL $nu.pid; sleep 1min }
      def-task --pure all [] { depends fatal }`).build('-k', 'all');
    expect([run.code, run.status, run.reason.fatal]).toEqual([
      1,
      { fatal: 'failed', all: 'blocked' },
      'Nushell was killed by SIGKILL',
    ]);
  });
});

describe('--timeout', () => {
  test.each([
    ['a program', `sh -c 'echo $$; exec cat never'`],
    ["Nushell's own loop", 'loop { }'],
    ['a body that catches errors', 'loop { try { cat never } }'],
  ])('ends %s, and the run goes on', async (_, body) => {
    const p = project(`def-task --timeout 200ms slow [] { ${body} }\ndef-task next [] { }`);
    p.gate('never');
    const run = await p.build('-k', '-j1', '-t', 'slow', '-t', 'next');
    expect(run.status).toEqual({ slow: 'failed', next: 'succeeded' });
    expect(run.errors).toMatchObject([{ message: 'The task timed out after 200 ms.', line: 1 }]);
    expect((run.log('slow').match(/^\d+$/gm) ?? []).filter(isAlive)).toEqual([]);
  });

  test('of more than 25 days does not go off at once', async () => {
    const run = await project('def-task --timeout 5wk patient [] { ^true }').build('patient');
    expect(run.status).toEqual({ patient: 'succeeded' });
  });
});

describe('--retries', () => {
  const script = (retries) => `def-task --retries ${retries} shaky [] { sources []; produces [] } {
    "x" | save --append tries
    print $"try (open tries)"
    if (open tries) != xxx { error make {msg: "not yet"} }
  }`;

  test('reports a pass after a retry as flaky, and stores only the log of the pass', async () => {
    const p = project(script(5));
    const run = await p.build('shaky');
    expect(run.all('task-finished')).toMatchObject([
      { status: 'succeeded', attempts: 3, flaky: true },
    ]);
    expect([run.errors, run.reason.shaky]).toEqual([
      [],
      'flaky: passed on attempt 3; no earlier result',
    ]);
    expect((await p.build('shaky')).log('shaky')).toBe('try xxx\n');
  });

  test('gives up after the last', async () => {
    const run = await project(script(1)).build('shaky');
    expect(run.all('task-finished')).toMatchObject([{ status: 'failed', attempts: 2 }]);
  });

  test('does not let what a failed attempt left into the result', async () => {
    const p = project(`def-task --retries 1 shaky [] { sources []; produces out } {
      mkdir out
      if ("tried" | path exists) { touch out/whole } else { touch tried out/half; exit 1 }
    }`);
    expect((await p.build('shaky')).status).toEqual({ shaky: 'succeeded' });
    expect(Object.keys(p.tree('out'))).toEqual(['out', 'out/whole']);
  });
});

test.each(['', '; exit 0'])('a program that the system stops has not passed%s', async (rest) => {
  const run = await project(
    `def-task halts [] { sh -c 'echo $$; kill -STOP $$'${rest} }\ndef-task next [] { ^true }`,
  ).build('-k', '-j1', '-t', 'halts', '-t', 'next');
  expect([run.status, isAlive(run.log('halts'))]).toEqual([
    { halts: 'failed', next: 'succeeded' },
    false,
  ]);
  expect(run.reason.halts).toContain('A program was stopped before it finished');
});
