/** Tools that trust what an earlier run left must not put a stale result in the cache. */

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY } from '../rig/scripts.js';

const MAKEFILE = `all: out/a out/b\nout/%: src/%\n\t@echo $@; mkdir -p out; ! grep -q broken $< && (cat $<; printf "$$V") > $@`;

function withMake(declaration = 'null') {
  const script = `def-task --pure settings [] { fingerprint $env.V? }
    def-task --incremental build [--verbose] { ${declaration}; sources src; produces out } { make --silent }`;
  const p = project(script, { Makefile: MAKEFILE, 'src/a': 'a', 'src/b': 'b' });
  /** Edits a source so that its time is surely later than the artifacts'. */
  const edit = (file, text) =>
    fs.utimesSync(p.write({ [file]: text }).path(file), new Date(), new Date(Date.now() + 5000));
  return { p, edit };
}

test('after an edit, and after a failure, only what is needed is made again', async () => {
  const { p, edit } = withMake();
  await p.build('build');
  edit('src/b', 'broken');
  expect((await p.build('build')).code).toBe(1);
  edit('src/b', 'mended');
  expect((await p.build('build')).log('build').match(/^out.*/gm)).toEqual(['out/b']);
});

test.each([
  ['a pass', 'fine'],
  ['a failure', 'broken'],
])('an artifact that was altered after %s is made again', async (_, text) => {
  const { p, edit } = withMake();
  await p.write({ 'src/b': text }).build('build');
  edit('src/b', 'new');
  await p.write({ 'out/a': 'by hand' }).build('build');
  expect(p.read('out/a')).toBe('a');
});

test('a source that is replaced by an older file is built from', async () => {
  const { p } = withMake();
  await p.build('build');
  fs.utimesSync(p.write({ 'src/a': 'backup' }).path('src/a'), 1000, 1000);
  await p.build('build');
  expect(p.read('out/a')).toBe('backup');
});

test('a change in a dependency without artifacts gives a clean run', async () => {
  const { p } = withMake('depends settings');
  await p.build('build');
  await p.withEnv({ V: '!' }).build('build');
  expect(p.read('out/a')).toBe('a!');
});

test("a result that only found another call's files in place is no hit without them", async () => {
  const { p } = withMake();
  await p.build('build');
  await p.build('build', '--verbose');
  await p.remove('out').build('build', '--verbose');
  expect(p.read('out/a')).toBe('a');
});

test('what a variant with the same `produces` left does not stay in a hit', async () => {
  const p = project(`def-task build [--release] { sources []; produces dist } {
    rm -rf dist; mkdir dist; touch dist/app; if not $release { touch dist/app.map }
  }`);
  for (const flags of [['--release'], [], ['--release']]) await p.build('build', ...flags);
  expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/app']);
});

test('what a run with the cache off left is not stored', async () => {
  const p = project(COPY, { 'src/x': 'x', 'src/y': 'y' });
  await p.build('--cache', 'off', 'build');
  await p.remove('src/y').build('build');
  await p.remove('dist').build('build');
  expect(Object.keys(p.tree('dist'))).toEqual(['dist', 'dist/x']);
});

test('--force keeps the outputs of an incremental call, and of no other', async () => {
  const { p } = withMake();
  await p.build('build');
  expect((await p.build('--force', 'build')).log('build')).toBe('');
  await p.edit('build.quake', '--incremental ', '').build('build');
  expect((await p.build('--force', 'build')).log('build')).toBe('out/a\nout/b\n');
});

test('outputs that hold the path of a checkout that has moved are not built on', async () => {
  const p = project(
    `def-task --incremental build [] { sources []; produces out } { sh -c 'test -e out || pwd > out' }`,
  );
  await p.build('build');
  const moved = project();
  fs.cpSync(p.root, moved.root, { recursive: true });
  await moved.build('build');
  expect(moved.read('out')).toBe(`${moved.root}\n`);
});
