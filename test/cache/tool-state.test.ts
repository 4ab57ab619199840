/** Starting clean must not leave a build without the outputs that a tool believes to be there. */

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { repository } from '../rig/tools.js';

const names = (p) => fs.readdirSync(p.path('dist'));
const withStamps = (after = '') =>
  project(
    `def-task build [] { sources src; produces dist } {
     sh -ec 'mkdir -p dist done; for f in $(ls src); do cmp -s src/$f done/$f || { cp src/$f dist/; cp src/$f done/; }; done; ${after}'
   }`,
    { 'src/a': 'a', 'src/b': 'b', 'src/c': 'c' },
  );

test.each([
  ['passes', ''],
  ['fails', 'cat dist/a'],
])('a tool that skips what its stamps list, and then %s, is run without them', async (_, after) => {
  const p = withStamps(after);
  await p.build('build');
  const run = await p.write({ 'src/b': 'new' }).build('build');
  expect([run.code, names(p), run.warnings]).toEqual([
    0,
    ['a', 'b', 'c'],
    [expect.stringContaining('describe its artifacts')],
  ]);
  const later = await p.remove('src/c').build('build');
  expect([later.warnings, names(p)]).toEqual([[], ['a', 'b']]);
  expect([(await p.remove('dist').build('build')).ran, names(p)]).toEqual([[], ['a', 'b']]);
});

test('a file that only looks like such a record is tried once, and put back', async () => {
  const p = project(
    `def-task build [] { sources src; produces dist } { sh -c 'cp -r src dist; echo "$(cat count 2>/dev/null)x" > count; echo ran' }`,
    { 'src/a': '', 'src/b': '', 'src/c': '', '.gitignore': 'count\ndist' },
  ).commit();
  await p.build('build');
  await p.remove('src/c').build('build');
  const run = await p.remove('src/b').build('build');
  expect([run.log('build'), run.warnings, names(p), p.read('count')]).toEqual([
    'ran\n',
    [],
    ['a'],
    'xxx\n',
  ]);
});

test('incremental tsc loses no output, whether or not its state file is declared', async () => {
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
  expect(names(p)).toEqual(['a.js', 'b.js']);

  const declared = await p
    .edit('build.quake', 'produces dist', 'produces dist tsconfig.tsbuildinfo')
    .remove('src/b.ts')
    .build('build');
  expect([declared.warnings, names(p)]).toEqual([[], ['a.js']]);
});
