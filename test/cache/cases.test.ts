/** Faults that users of other task runners have met. */

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { RunningBuild } from '../rig/process.js';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES, COPY, entriesOf, isAlive } from '../rig/scripts.js';
import { dist, nushell, scratchFolder } from '../rig/tools.js';

const HALF = `
def-task build [] { sources src; produces dist } {
  sh -c 'trap "exit 0" TERM; mkdir -p dist; cp src/x dist/; if [ -p gate ]; then cat gate & echo "half $$ $!"; wait; fi; cp src/y dist/'
}`;

describe('a run that is cut short', () => {
  test('saves nothing when another task fails, even if its child exits 0 on SIGTERM', async () => {
    const p = project(`${HALF}\ndef-task lint [] { cat go; exit 1 }`, {
      'src/x': 'x',
      'src/y': 'y',
    });
    p.gate('gate');
    const failLint = p.gate('go');
    const first = await p.startBuild('-j2', '-t', 'build', '-t', 'lint').untilLog('build', 'half');
    await failLint();
    await first.ended;
    expect(first.status).toEqual({ build: 'cancelled', lint: 'failed' });
    expect(entriesOf(p)).toEqual([]);

    const second = await p.remove('gate').build('build');
    expect(second.reason).toEqual({ build: 'its last run was cut short' });
    expect(p.read('dist/y')).toBe('y');
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGKILL', 'SIGKILL'],
  ])('by %s leaves no process, and the next run completes it', async (signal, code) => {
    const p = project(HALF, { 'src/x': 'x', 'src/y': 'y' });
    p.gate('gate');
    const first = await p.startBuild('build').untilLog('build', 'half');
    const pids = first.log('build').match(/\d+/g);
    expect((await first.kill(signal)).code).toBe(code);
    if (signal !== 'SIGKILL') expect(pids.filter(isAlive)).toEqual([]);
    await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), { timeout: 20_000 });

    expect((await p.remove('gate').build('build')).status).toEqual({ build: 'succeeded' });
    expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/x', 'dist/y']);
  });

  test('by SIGKILL in the middle of a restore is completed by the next', async () => {
    const files = Array.from({ length: 1500 }, (_, index) => [`src/${index}`, `file ${index}`]);
    const p = project(COPY, Object.fromEntries(files));
    await p.build('build');
    const expected = p.tree('dist');
    fs.mkdirSync(p.remove('dist').path('dist'));
    const restoring = p.startBuild('build');
    const watcher = fs.watch(p.path('dist'), () => restoring.child.kill('SIGKILL'));
    await restoring.ended;
    watcher.close();
    expect(expected).toMatchObject(p.tree('dist'));

    expect((await p.build('build')).ran).toEqual([]);
    expect(p.tree('dist')).toEqual(expected);
  });
});

test('one run carries an edit down a chain', async () => {
  const p = project(CHAIN, CHAIN_SOURCES);
  await p.build('c');
  const run = await p.write({ 'a.in': 'new\n' }).build('c');
  expect(p.read('c.out')).toBe('new\nb\nc\n');
  expect(run.reason).toEqual({
    a: 'a.in changed',
    b: 'the dependency `a` changed',
    c: 'the dependency `b` changed',
  });
});

test('going back to earlier sources is a hit, and takes away what came since', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.build('build');
  expect((await p.write({ 'src/y': 'y' }).build('build')).reason.build).toBe('src/y was added');
  expect((await p.remove('src/y').build('build')).status).toEqual({ build: 'restored' });
  expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/x']);
});

test('one missing file among those that a glob matched comes back', async () => {
  const p = project(
    `def-task build [] { sources in; produces *.txt } { touch a.txt b.txt c.txt }`,
    { in: '' },
  );
  await p.build('build');
  expect((await p.remove('b.txt').build('build')).status).toEqual({ build: 'restored' });
  expect(['a.txt', 'b.txt', 'c.txt'].every((file) => p.has(file))).toBe(true);
});

test.each([
  ['deleted', (file) => fs.rmSync(file), 0],
  ['emptied', (file) => fs.truncateSync(file, 0), 1],
  ['cut short', (file) => fs.truncateSync(file, fs.statSync(file).size - 1), 1],
  [
    'altered',
    (file) =>
      fs.writeFileSync(
        file,
        fs.readFileSync(file, 'latin1').replace(/payload$/, 'PAYLOAD'),
        'latin1',
      ),
    1,
  ],
])('an entry that was %s gives a rebuild, never an empty hit', async (_, damage, warnings) => {
  const p = project(COPY, { 'src/x': 'payload' });
  await p.build('build');
  entriesOf(p).forEach((file) => damage(file));
  const run = await p.remove('dist').build('build');
  expect(run.status).toEqual({ build: 'succeeded' });
  expect(run.warnings).toHaveLength(warnings);
  expect((await p.remove('dist').build('build')).status).toEqual({ build: 'restored' });
  expect(p.read('dist/x')).toBe('payload');
});

test('a change to the script, or to what it reads, reruns the tasks that use it and no others', async () => {
  const task = (name, body) => `def-task ${name} [] { sources []; produces [] } { ${body} }`;
  const names = ['constant', 'body', 'helper', 'imported', 'setting'];
  const script = [
    'use tools.nu',
    'const LEVEL = 1',
    'let release = open config.toml | get release',
    'def greet [] { "hello" }',
    ...['$LEVEL', '"first"', 'greet', 'tools shout', '$release'].map((body, index) =>
      task(names[index], body),
    ),
  ];
  const p = project(script.join('\n'), {
    'tools.nu': 'export def shout [] { "HEY" }',
    'config.toml': 'release = false',
  });
  const all = names.flatMap((name) => ['-t', name]);
  await p.build(...all);
  for (const [name, ...edit] of [
    ['constant', 'build.quake', 'LEVEL = 1', 'LEVEL = 2'],
    ['body', 'build.quake', 'first', 'second'],
    ['helper', 'build.quake', 'hello', 'goodbye'],
    ['imported', 'tools.nu', 'HEY', 'HO'],
    ['setting', 'config.toml', 'false', 'true'],
  ]) {
    expect((await p.edit(...edit).build(...all)).ran).toEqual([name]);
  }
});

test('looking at a change with --dry-run or a plan does not use it up', async () => {
  const p = project(COPY, { 'src/x': 'old' });
  await p.build('build');
  const before = p.write({ 'src/x': 'new' }).tree();
  expect((await p.quake('--dry-run', 'build')).stdout).toBe('would run  build  src/x changed\n');
  expect((await p.action({ mode: 'plan', tasks: 'build' })).outputs['has-tasks']).toBe('true');
  expect(p.tree()).toEqual(before);
  expect((await p.build('build')).ran).toEqual(['build']);
});

test('a source that moves is a miss, and its old copy goes', async () => {
  const p = project(COPY, { 'src/a/x': 'x' });
  await p.build('build');
  const run = await p.remove('src/a').write({ 'src/b/x': 'x' }).build('build');
  expect(run.reason.build).toBe('src/b/x was added; src/a/x was removed');
  expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/b', 'dist/b/x']);
});

test('a result saved in one folder is restored in another', async () => {
  const p = project(COPY, { 'src/x': 'x' }).withEnv({ QUAKE_CACHE_DIR: scratchFolder() }).commit();
  await p.build('build');
  const other = p.checkout();
  expect((await other.build('build')).status).toEqual({ build: 'restored' });
  expect(other.tree('dist')).toEqual(p.tree('dist'));
  expect(other.git('status', '--porcelain')).toBe('?? dist/');
});

test('another runner image is a miss', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.withEnv({ ImageOS: 'ubuntu24' }).build('build');
  const run = await p.withEnv({ ImageOS: 'ubuntu22' }).build('build');
  expect(run.reason).toEqual({ build: 'the platform (runner image) changed' });
});

test('modes survive restores by a user who is not root, and an edit does not reach the cache', async () => {
  const body =
    'mkdir -p dist/shut; cd dist; for f in 644 755 444 shut/444; do echo $f > $f; chmod ${f#*/} $f; done; chmod 555 shut';
  const p = project(`def-task build [] { sources []; produces dist } { sh -c '${body}' }`);
  // The checkout may lie where only its owner can read.
  const tools = scratchFolder();
  fs.cpSync(dist, tools, { recursive: true });
  for (const program of [nushell, process.execPath])
    fs.copyFileSync(program, path.join(tools, path.basename(program)));
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  for (const folder of [p.root, tools]) fs.chmodSync(folder, 0o777);
  const options = {
    cwd: p.root,
    env: { ...p.env, HOME: p.root, QUAKE_NU: `${tools}/nu` },
    ...user,
  };
  const build = async () => {
    const run = await new RunningBuild(
      `${tools}/node`,
      [`${tools}/quake.js`, '--json', 'build'],
      options,
    ).ended;
    return [run.status.build, ...run.warnings];
  };
  expect(await build()).toEqual(['succeeded']);
  const expected = p.tree('dist');
  expect(expected).toMatchObject({
    'dist/444': '444 444\n',
    'dist/755': '755 755\n',
    'dist/shut': '555',
  });
  for (const tamper of [
    () => p.remove('dist/444', 'dist/755'),
    () => ['dist/444', 'dist/shut/444'].forEach((file) => fs.chmodSync(p.path(file), 0o644)),
    () => fs.appendFileSync(p.path('dist/644'), 'edited'),
  ]) {
    tamper();
    expect(await build()).toEqual(['restored']);
    expect(p.tree('dist')).toEqual(expected);
  }
  fs.chmodSync(p.path('dist/shut'), 0o755);
});

test('overlapping claims give warnings, and nothing is deleted', async () => {
  const p = project(
    `def-task one [] { sources src; produces dist/** } { mkdir dist; touch dist/one }
     def-task two [] { sources src; produces dist/** } { mkdir dist; touch dist/two }
     def-task three [] { sources notes; produces src/** } { touch src/made }`,
    { 'src/x': 'x', notes: '' },
  ).commit();
  for (let round = 0; round < 2; round++) {
    const run = await p.build('-j1', '-t', 'three', '-t', 'one', '-t', 'two');
    expect(run.ran).toEqual(['three', 'one', 'two']);
    expect(run.warnings).toEqual([
      '`three` is not cached: its `produces` covers src/x, a source of `one`.',
      '`one` is not cached: `two` also produces dist/**.',
      '`two` is not cached: `one` also produces dist/**.',
    ]);
    expect(['dist/one', 'dist/two', 'src/x'].every((file) => p.has(file))).toBe(true);
  }
});

test('names that look alike keep their own state, and a backslash is a separator', async () => {
  const names = ['a:b', 'a-b', 'a/b'];
  const script = names.map(
    (name, index) =>
      `def-task "${name}" [] { sources []; produces 'dist\\app${index}' } { mkdir dist; "${name}" | save -f dist/app${index} }`,
  );
  const p = project(script.join('\n'));
  const all = names.flatMap((name) => ['-t', name]);
  expect((await p.build(...all)).warnings).toEqual([]);
  expect(
    fs.readdirSync(p.path('.quake/calls-1')).filter((name) => /^\w+$/.test(name)),
  ).toHaveLength(3);
  expect((await p.remove('dist').build(...all)).ran).toEqual([]);
  expect(names.map((_, index) => p.read(`dist/app${index}`))).toEqual(names);
});
