import { expect, test } from 'vitest';
import { expectLogs } from '../nu/scripts.js';
import { project } from '../rig/project.js';

const SCRIPT = `
def-task t [--release (-r), first?, ...rest] { [$release $first $rest] | to nuon }
def-task --wrapped w [--release, ...args] { [$release $args] | to nuon }
def-task plain [] { }
def-task --pure all [] { let n = 1; depends w 3.10 -x --a=b $n }`;

test.each([
  [['t', '--', '-k', 'not slow'], `[false, null, [-k, "not slow"]]`],
  [['t', '--', 'a', '-r', '-rx', '--force=1'], `[true, a, [-rx, "--force=1"]]`],
  [
    ['w', '3.10', '007', '--release', '-h', '--force', 'null'],
    `[true, ["3.10", "007", -h, --force, "null"]]`,
  ],
  [['w', 'a', '--', '--release', '[1]'], `[false, [a, --, --release, "[1]"]]`],
])('quake %j passes its words on, and its id names the same call', async (args, printed) => {
  const p = project(SCRIPT);
  const run = await p.build(...args);
  const [id] = run.ran;
  expect(run.log(id)).toBe(`${printed}\n`);
  await expectLogs(p, { [id]: printed });
});

test('`depends` gives a wrapped task bare words as typed, and values as they are', async () => {
  const run = await project(SCRIPT).build('all');
  expect(run.log(run.ran[0])).toBe(`[false, ["3.10", -x, "--a=b", 1]]\n`);
});

test('an unknown flag is refused without `--` or a rest parameter, as is `--wrapped` without one', async () => {
  const p = project(SCRIPT);
  expect((await p.build('t', '-k')).errors).toMatchObject([
    { help: expect.stringContaining('put `--` before it') },
  ]);
  expect((await p.build('plain', '--', '-k')).code).toBe(2);
  const run = await project('def-task --wrapped w [a] { }').build('w');
  expect(run.errors).toMatchObject([
    { message: 'A `--wrapped` task needs a rest parameter.', line: 1 },
  ]);
});

test("a task's name that becomes an optional argument gets a hint about -t", async () => {
  const p = project(SCRIPT);
  const run = await p.quake('t', 'plain');
  expect([run.stdout, run.stderr]).toEqual([
    '[false, plain, []]\n',
    expect.stringContaining('quake -t t -t plain'),
  ]);
  expect((await p.quake('t', '--', 'plain')).stderr).not.toContain('-t plain');
});

test('QUAKE_CWD is where quake was started, and counts for the tasks that name it', async () => {
  const p = project(
    `def-task named [] { sources []; produces [] } { $env.QUAKE_CWD }
     def-task whole [] { sources []; produces [] } { $env | ignore }`,
    { 'sub/x': '' },
  );
  const both = ['-t', 'named', '-t', 'whole'];
  const { root } = p;
  expect((await p.build(...both)).log('named')).toBe(`${root}\n`);
  p.root = p.path('sub');
  const run = await p.build(...both);
  expect([run.ran, run.log('named')]).toEqual([['named'], `${root}/sub\n`]);
});

test('only the requested calls can be forced, on the command line and in the Action', async () => {
  const p = project(`def-task lib [] { sources []; produces [] } { 'l' | save --append runs }
    def-task app [] { depends lib; sources []; produces [] } { 'a' | save --append runs }
    def-task --pure all [] { depends app }`);
  await p.build('app');
  await p.build('--force-requested', 'all');
  await p.action({ tasks: 'app', force: 'requested' });
  await p.build('--force', 'app');
  expect(p.read('runs')).toBe('la' + 'a' + 'a' + 'la');
});
