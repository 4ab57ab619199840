import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { batchShim } from '../../src/action/setup.js';
import { mirror } from '../rig/mirror.js';
import { Running } from '../rig/process.js';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES, isAlive } from '../rig/scripts.js';
import { repository, scratchFolder } from '../rig/tools.js';

test('used twice in one job, it installs Nushell once and builds on what it built', async () => {
  const { url, requests } = await mirror();
  const p = project(CHAIN, CHAIN_SOURCES).withEnv({ RUNNER_TOOL_CACHE: scratchFolder() });
  const step = (tasks) => p.action({ tasks, 'nu-path': '', 'nu-mirror': url });
  const first = await step('b');
  expect([first.status, first.outputs['cache-hit']]).toEqual([
    { a: 'succeeded', b: 'succeeded' },
    'false',
  ]);
  expect((await step('c')).outputs['cache-hit']).toBe('false');
  const third = await step('c');
  expect(third.results[2]).toEqual({
    task: 'c',
    status: 'up-to-date',
    reason: 'nothing changed',
    durationMs: expect.any(Number),
  });
  expect([third.outputs['cache-hit'], requests.length]).toEqual(['true', 2]);
});

test('mode: setup needs no script, and gives later steps quake and nu', async () => {
  const setup = await project().action({ mode: 'setup' });
  expect([setup.code, setup.summary]).toEqual([0, '']);
  expect(setup.stdout).not.toContain('no tasks');
  const PATH = `${setup.read('GITHUB_PATH').trim()}:/usr/bin:/bin`;
  const options = {
    cwd: project('def-task greet [name] { $"hello ($name)" }').root,
    env: { PATH },
  };
  const later = await new Running('sh', ['-c', 'quake greet "you two" && nu -c "1 + 1"'], options)
    .ended;
  expect(later.stdout).toBe('hello you two\n2\n');
});

test('a Windows shim keeps a percent sign as text', () => {
  expect(batchShim(['C:\\100%\\node.exe'], [])).toContain('"C:\\100%%\\node.exe" %*');
});

test("a task's own annotation in a subfolder project is relative to the repository, and its log is not folded", async () => {
  const p = project({
    'web/build.quake': `def-task fine [] { print folded }\ndef-task check [] { depends fine } { print "::error file=a.ts,line=3::bad" unfolded; exit 1 }`,
    'web/a.ts': '\n\n\n',
  });
  const run = await p.action({ tasks: 'check', 'working-directory': 'web' });
  expect([run.code, run.annotations('error')]).toMatchObject([
    1,
    [{ file: 'web/a.ts', line: '3', message: 'bad' }],
  ]);
  expect(run.stdout.split('::endgroup::').at(-1)).toMatch(/^(│ )?unfolded$/m);
  expect(run.summary).toContain('quake --project web check');
  expect(run.summary).toContain(`/blob/${'a'.repeat(40)}/web/a.ts#L3`);
});

test('a test run that fails into `tee` fails the step, and is annotated at the test', async () => {
  const p = project(
    `def-task test [] { sources a.test.js; produces log } { ^vitest run --globals | ^tee log }`,
    {
      'a.test.js': `test('adds', () => {\n  expect(1 + 1).toBe(3);\n});\n`,
    },
  );
  p.withEnv({ PATH: `${path.join(repository, 'node_modules/.bin')}:${p.env.PATH}` });
  const run = await p.action({ tasks: 'test' });
  expect([run.code, run.annotations('error')]).toMatchObject([
    1,
    [{ file: 'a.test.js', line: '2' }],
  ]);
});

test('a compiler error is annotated where it is, after the task changed directory', async () => {
  const p = project('def-task build [] { sources lib } { cd lib; cc -c a.c }', {
    'lib/a.c': '\nint a = b;\n',
    'a.c': '\n\n',
  });
  expect((await p.action({ tasks: 'build' })).annotations('error')).toMatchObject([
    { file: 'lib/a.c', line: '2' },
  ]);
});

test("a cached task's warnings appear again on a hit", async () => {
  const p = project('def-task build [] { sources a.c; produces a.o } { cc -Wall -c a.c }', {
    'a.c': 'void f(void) { int unused; }\n',
  });
  const first = await p.action({ tasks: 'build' });
  const second = await p.remove('a.o').action({ tasks: 'build' });
  expect(first.annotations('warning')).toMatchObject([{ file: 'a.c', line: '1' }]);
  expect([second.status.build, second.annotations('warning')]).toEqual([
    'restored',
    first.annotations('warning'),
  ]);
});

test("a task's other workflow commands stay text, and what it writes to the runner's files is kept", async () => {
  const run = await project(`def-task build [] {
    print "::stop-commands::x" "so ##[set-output name=a]b" "::add-mask::hush-hush" "said hush-hush"
    "mine=1\\n" | save --append $env.GITHUB_OUTPUT
    "MINE=1\\n" | save --append $env.GITHUB_ENV
    "My own words" | save --append $env.GITHUB_STEP_SUMMARY
    exit 1
  }`).action({ tasks: 'build' });
  expect(run.commands.map(({ command }) => command)).toEqual(['add-mask', 'error']);
  expect([run.outputs.mine, run.read('GITHUB_ENV')]).toEqual(['1', 'MINE=1\n']);
  expect(run.summary).toMatch(/^My own words\n+## ❌[^]*said \*\*\*/);
});

test('5 MB of multibyte output gives a summary that fits, is valid UTF-8 and names the failure', async () => {
  const run = await project(
    `def-task noisy [] { sh -c 'yes "ошибка 😀 誤り" | head -c 5000003'; exit 1 }`,
  ).action({ tasks: 'noisy' });
  const bytes = fs.readFileSync(run.files.GITHUB_STEP_SUMMARY);
  expect(bytes.length).toBeLessThan(2 ** 20);
  expect(new TextDecoder('utf8', { fatal: true }).decode(bytes)).toMatch(
    /^## ❌ 1 of 1 task failed: .*noisy/,
  );
});

test.each([
  ['lines', 'yes "a line of a build log that goes on for some sixty characters" | head -c 300M'],
  ['one line of invalid UTF-8', 'head -c 100M /dev/zero | tr "\\0" "\\377"'],
])('a flood of %s keeps the step under 250 MB', { timeout: 180_000 }, async (_, flood) => {
  const p = project(`def-task flood [] { sh -c '${flood}' }`).measuringMemory();
  const run = p.startAction({ tasks: 'flood' });
  run.child.stdout.removeAllListeners('data').resume();
  expect((await run.ended).status).toEqual({ flood: 'succeeded' });
  expect(p.peakMegabytes()).toBeLessThan(250);
});

test('a script that does not parse is annotated on its line, and gets a summary', async () => {
  const run = await project('def-task build [] { }\n\nlet = 1').action({ tasks: 'build' });
  expect([run.code, run.annotations('error')]).toMatchObject([
    2,
    [{ file: 'build.quake', line: '3' }],
  ]);
  expect(run.summary).toContain('build.quake#L3');
});

test('a cancelled job stops its tasks, and still gets its summary and outputs', async () => {
  const p = project(`def-task slow [] { sh -c 'echo pid $$ waits; exec cat never' }`);
  p.gate('never');
  const run = await p.startAction({ tasks: 'slow' }).until('waits');
  await run.kill('SIGINT');
  expect([run.code, run.status, isAlive(/pid (\d+)/.exec(run.stdout)[1])]).toEqual([
    130,
    { slow: 'cancelled' },
    false,
  ]);
  expect(run.summary).toContain('The build was interrupted');
});

test('one run shows every failure, unless keep-going is off', async () => {
  const p = project('def-task a [] { exit 1 }\ndef-task b [] { exit 1 }');
  const inputs = { tasks: 'a, b', jobs: '1' };
  expect((await p.action(inputs)).annotations('error').map(({ line }) => line)).toEqual(['1', '2']);
  expect((await p.action({ ...inputs, 'keep-going': 'false' })).status).toEqual({
    a: 'failed',
    b: 'cancelled',
  });
});

test('cache-hit is false where a cacheable call was never reached', async () => {
  const p = project(
    `${CHAIN}def-task broken [] { exit 1 }
    def-task later [] { depends a; depends broken; sources []; produces [] } { }`,
    CHAIN_SOURCES,
  );
  await p.build('a');
  const run = await p.action({ tasks: 'later' });
  expect([run.status.a, run.outputs['cache-hit']]).toEqual(['up-to-date', 'false']);
});

test('an ordinary word in a variable that looks secret stays in names, paths and outputs', async () => {
  const p = project('def-task build-root [] { cc -c src/root.c }\ndef-task root [] { }', {
    'src/root.c': 'int a = b;\n',
  });
  const run = await p.action({ tasks: 'build-root, root' }, { PGPASSWORD: 'root' });
  expect([run.status, run.annotations('error')]).toMatchObject([
    { 'build-root': 'failed', root: 'succeeded' },
    [{ file: 'src/root.c' }],
  ]);
  expect(run.summary + run.stdout).not.toContain('***');
});
