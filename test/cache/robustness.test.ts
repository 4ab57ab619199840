import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { RunningBuild } from '../rig/process.js';
import { project } from '../rig/project.js';
import { COPY, entriesOf } from '../rig/scripts.js';
import { dist, scratchFolder } from '../rig/tools.js';

describe('two processes', () => {
  test('in one project do not run a task at once, and the second reuses the result', async () => {
    const p = project(
      `def-task build [] { sources []; produces out } { print started; cat gate; "made" | save out }`,
    );
    const open = p.gate('gate');
    const first = await p.startBuild('build').untilLog('build', 'started');
    const second = await p.start('build').until('Waiting for another quake process');
    await open();
    await Promise.all([first.ended, second.ended]);
    expect([first.status.build, second.code]).toEqual(['succeeded', 0]);
    expect(second.stderr).toContain('build up-to-date');
  });

  test('do not save a result whose dependency the other one redid meanwhile', async () => {
    const p = project(
      `${COPY}def-task pack [] { depends build; sources []; produces out } { print started; cat gate; cp dist/x out }`,
      { 'src/x': 'one' },
    );
    const open = p.gate('gate');
    const first = await p.startBuild('pack').untilLog('pack', 'started');
    await p.write({ 'src/x': 'two' }).build('build');
    await open();
    expect((await first.ended).warnings).toEqual([
      '`pack` is not cached: another quake process worked on `build` while it ran.',
    ]);
  });

  test('share one store from different checkouts', async () => {
    const script = `for n in 1..30 { def-task -c $"t($n)" [] { sources []; produces $"out/($n)" } { mkdir out; $"($n)" | save $"out/($n)" } }
      def-task --pure all [] { for n in 1..30 { depends $"t($n)" } }`;
    const env = { QUAKE_CACHE_DIR: scratchFolder() };
    const [one, two, three] = [1, 2, 3].map(() => project(script).withEnv(env));
    const runs = await Promise.all([one.build('all'), two.build('all')]);
    expect(runs.flatMap((run) => [run.code, ...run.warnings])).toEqual([0, 0]);
    expect((await three.build('all')).ran).toEqual([]);
    expect([two.tree('out'), three.tree('out')]).toEqual([one.tree('out'), one.tree('out')]);
  });
});

test('a disk that takes no more costs one warning, and leaves nothing corrupt', async () => {
  const script = ['a', 'b'].map(
    (name) =>
      `def-task ${name} [] { sources []; produces ${name} } { sh -c 'mkdir -p ${name}; for n in 1 2 3; do head -c 200000 /dev/zero > ${name}/$n; done' }`,
  );
  const p = project(script.join('\n'));
  // Writes past 500 blocks fail, as they do on a full disk. Each artifact fits, and no entry does.
  const command = [
    '-c',
    'trap "" XFSZ; ulimit -f 500; exec "$@"',
    'sh',
    process.execPath,
    path.join(dist, 'quake.js'),
    '--json',
    '-t',
    'a',
    '-t',
    'b',
  ];
  const run = await new RunningBuild('sh', command, { cwd: p.root, env: p.env }).ended;
  expect([run.code, run.warnings]).toEqual([
    0,
    [expect.stringMatching(/the local cache: EFBIG.* 2 results could not be saved/)],
  ]);
  expect([entriesOf(p), fs.readdirSync(p.path('.quake/tmp'))]).toEqual([[], []]);
  expect((await p.remove('a').build('-t', 'a', '-t', 'b')).status).toEqual({
    a: 'succeeded',
    b: 'up-to-date',
  });
});

test('a .quake that cannot be written costs one warning', async () => {
  const p = project(`${COPY}def-task check [] { depends build; sources []; produces [] } { }`, {
    'src/x': 'x',
    '.quake': 'a file',
  });
  const run = await p.build('check');
  expect([run.code, run.warnings.length, p.read('dist/x')]).toEqual([0, 1, 'x']);
});

test.each(['', '{', 'null', '[[]]', '{"paths":[],"manifest":{"artifacts":7}}'])(
  'state that reads %j is as good as none',
  async (text) => {
    const p = project(COPY, { 'src/x': 'x' });
    await p.build('build');
    const [record] = fs.readdirSync(p.path('.quake/calls-1'));
    const run = await p
      .write({
        [`.quake/calls-1/${record}`]: text,
        '.quake/hashes-1.bin': text,
        '.quake/hashes-1.json': text,
      })
      .build('build');
    expect([run.code, run.ran, run.warnings]).toEqual([0, [], []]);
  },
);

test('a source that cannot be named makes its task uncached', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  fs.writeFileSync(Buffer.from(`${p.path('src')}/caf\xe9`, 'latin1'), '');
  const run = await p.build('build');
  expect([run.code, run.warnings]).toEqual([0, [expect.stringContaining('is not UTF-8')]]);
  for (const folder of ['src', 'dist'])
    fs.rmSync(Buffer.from(`${p.path(folder)}/caf\xe9`, 'latin1'));
});

test('a file of 1 GB is saved and restored in under 250 MB', { timeout: 180_000 }, async () => {
  const p = project(
    `def-task build [] { sources []; produces big } { sh -c 'truncate -s 1G big; echo end >> big' }`,
  ).measuringMemory();
  expect((await p.build('build')).warnings).toEqual([]);
  expect(p.peakMegabytes()).toBeLessThan(250);
  expect((await p.remove('big').build('build')).status).toEqual({ build: 'restored' });
  expect(p.peakMegabytes()).toBeLessThan(250);
  expect(fs.statSync(p.path('big')).size).toBe(2 ** 30 + 4);
});
