/** Tools that trust what an earlier run left must not put a stale result in the cache. */

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY } from '../rig/scripts.js';
import { repository } from '../rig/tools.js';

const MAKEFILE = `all: out/a out/b\nout/%: src/%\n\t@echo $@; mkdir -p out; ! grep -q broken $< && (cat $<; printf "$$V") > $@`;

function withMake(declaration = 'null') {
  const script = `def-task --pure settings [] { fingerprint $env.V? }
    def-task build [--verbose] { ${declaration}; sources src; produces out } { make --silent }`;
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

test('incremental tsc is cached only with its state file, and loses no output either way', async () => {
  const compilerOptions = {
    incremental: true,
    rootDir: 'src',
    outDir: 'dist',
    types: [],
    noCheck: true,
  };
  const p = project(
    `def-task build [] { sources src; produces dist } { ^'${path.join(repository, 'node_modules/.bin/tsc')}' }`,
    {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/${name}.ts`, 'export {}'])),
    },
  );
  expect((await p.build('build')).warnings).toEqual([
    expect.stringContaining('tsconfig.tsbuildinfo describes its artifacts'),
  ]);
  await p.remove('src/c.ts').build('build');
  expect(p.has('dist/a.js')).toBe(true);

  const declared = await p
    .edit('build.quake', 'produces dist', 'produces dist tsconfig.tsbuildinfo')
    .remove('src/b.ts')
    .build('build');
  expect([declared.warnings, p.has('dist/a.js')]).toEqual([[], true]);
});
