/** What someone wrote by hand is never lost to the cache. */

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY } from '../rig/scripts.js';

/** What a warning says was moved, by the file's old path. */
const setAside = (p, { warnings }, file) =>
  p.read(`${/Moved to (.*)\.$/.exec(warnings[0])[1]}/${file}`);

test('a file that was there before the run is set aside with one warning, and is not stored', async () => {
  const p = project(COPY, { 'src/x': 'x', 'dist/notes': 'one', 'dist/x': 'mine' });
  const run = await p.build('build');
  expect([run.warnings.length, setAside(p, run, 'dist/notes'), setAside(p, run, 'dist/x')]).toEqual(
    [1, 'one', 'mine'],
  );
  expect((await p.remove('dist').build('build')).status).toEqual({ build: 'restored' });
  expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/x']);
});

test('a restore sets aside a file in its way that it did not make, and an edited artifact', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.build('build');
  const run = await p.remove('.quake/calls-1').write({ 'dist/x': 'mine' }).build('build');
  expect([run.status.build, setAside(p, run, 'dist/x')]).toEqual(['restored', 'mine']);
  expect((await p.write({ 'dist/x': 'edited' }).build('build')).warnings).toEqual([]);
  expect(Object.values(p.tree('.quake/set-aside'))).toContain('644 edited');
});

test('a call without `sources` loses only what it made itself', async () => {
  const p = project(
    `def-task make [] { produces src } { "x" | save -f $"src/(open name)"; "new" | save -f src/mine }`,
    {
      name: 'a',
      'src/mine': 'old',
      'src/other': '',
    },
  );
  await p.build('make');
  const run = await p
    .write({ name: 'b' })
    .edit('build.quake', '; "new" | save -f src/mine', '')
    .build('make');
  expect([run.warnings, fs.readdirSync(p.path('src'))]).toEqual([[], ['b', 'mine', 'other']]);
});

test('a file that appears among the artifacts is set aside, with a warning that says where', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.build('build');
  const { warnings } = await p.write({ 'dist/deep/draft': 'mine' }).build('build');
  const [, folder] = /did not make dist\/deep\/draft, .* Moved to (.*)\.$/.exec(warnings[0]);
  expect([p.has('dist/deep'), p.read(`${folder}/dist/deep/draft`)]).toEqual([false, 'mine']);

  fs.utimesSync(p.path(folder), 1000, 1000);
  await p.write({ 'dist/other': '' }).build('build');
  expect(p.has(folder)).toBe(false);
});

test('a repository inside the artifacts is left alone', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.build('build');
  const run = await p
    .write({ 'dist/pages/.git/HEAD': '', 'dist/pages/index': 'mine' })
    .build('build');
  expect([run.warnings, p.read('dist/pages/index')]).toEqual([[], 'mine']);
});

test("a file that is written after a cancelled run is not taken for the task's", async () => {
  const p = project(
    `def-task generate [] { sources in; produces *.h } { touch half.h; print made; cat gate; rm half.h; touch a.h }`,
    { in: '' },
  );
  p.gate('gate');
  await (await p.startBuild('generate').untilLog('generate', 'made')).kill('SIGINT');
  const run = await p.remove('gate').write({ gate: '', 'mine.h': 'mine' }).build('generate');
  expect(setAside(p, run, 'mine.h')).toBe('mine');
});

test.each([
  ['that git tracks', (p) => p.commit()],
  ['outside git', (p) => p],
])('an edit to a source %s that the task also updates is not undone', async (_, setUp) => {
  const p = setUp(
    project(
      `def-task contents [] { sources docs; produces docs/index } { sh -c 'grep -q list docs/index || echo list >> docs/index' }`,
      { 'docs/page': '', 'docs/index': 'first\n' },
    ),
  );
  expect((await p.build('contents')).warnings).toEqual([
    '`contents` is not cached: it rewrote docs/index, which is among its sources.',
  ]);
  expect((await p.build('contents')).warnings).toEqual([]);
  expect((await p.build('contents')).ran).toEqual([]);
  await p.write({ 'docs/index': 'second\n' }).build('contents');
  expect(p.read('docs/index')).toBe('second\nlist\n');
});

test('a lock file that the task first made counts as a source once someone changes it', async () => {
  const p = project(
    `def-task install [] { sources *.json; produces lock.json modules } { sh -c 'test -e lock.json || echo 1 > lock.json; cp lock.json modules' }`,
    { 'package.json': '' },
  ).commit();
  await p.build('install');
  await p.write({ 'lock.json': '2\n' }).commit().build('install');
  expect([p.read('lock.json'), p.read('modules')]).toEqual(['2\n', '2\n']);
});

test('what git ignores is an artifact, though `sources` covers it and quake did not make it', async () => {
  const p = project(`def-task build [] { sources .; produces app } { cp in app }`, {
    in: 'new',
    app: 'old',
    '.gitignore': 'app',
  }).commit();
  expect(setAside(p, await p.build('build'), 'app')).toBe('old');
  expect([(await p.write({ app: 'altered' }).build('build')).status.build, p.read('app')]).toEqual([
    'restored',
    'new',
  ]);
});
