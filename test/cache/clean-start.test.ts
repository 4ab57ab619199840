/** A run starts with nothing of its own under `produces`, and all that is others' stays. */

import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY } from '../rig/scripts.js';
import { scratchFolder } from '../rig/tools.js';

const PAGES = `def-task pages [] { sources pages.txt; produces dist } {
  sh -c 'mkdir -p dist; for p in $(cat pages.txt); do echo $p >> dist/$p; done'
}`;
const names = (p, folder = 'dist') => fs.readdirSync(p.path(folder));

test('a page that is no longer listed goes, here and in a fresh checkout', async () => {
  const p = project(PAGES, { 'pages.txt': 'a\nb\n', '.gitignore': 'dist' }).withEnv({
    QUAKE_CACHE_DIR: scratchFolder(),
  });
  await p.commit().build('pages');
  const run = await p.write({ 'pages.txt': 'a\n' }).commit().build('pages');
  expect([run.warnings, p.tree('dist')['dist/a'], names(p)]).toEqual([[], '644 a\n', ['a']]);
  const other = p.checkout();
  expect([(await other.build('pages')).ran, names(other)]).toEqual([[], ['a']]);
});

test.each([[['--force']], [['--cache', 'off']], [['--cache', 'read-only', '--force']]])(
  'a run with %j starts clean too',
  async (flags) => {
    const p = project(PAGES, { 'pages.txt': 'a\n' });
    await p.build('pages');
    for (let round = 0; round < 2; round++)
      expect((await p.build(...flags, 'pages')).warnings).toEqual([]);
    expect(p.read('dist/a')).toBe('a\n');
  },
);

test('so does a retry', async () => {
  const p = project(`def-task --retries 1 t [] { sources []; produces out } {
    sh -c 'echo try >> out; test -e "$MARK" || { touch "$MARK"; exit 1; }'
  }`).withEnv({ MARK: `${scratchFolder()}/mark` });
  expect([(await p.build('t')).code, p.read('out')]).toEqual([0, 'try\n']);
});

test('what a task made under its former name goes', async () => {
  const p = project(PAGES, { 'pages.txt': 'a\nb\n' });
  await p.build('pages');
  const run = await p
    .edit('build.quake', 'pages []', 'site []')
    .write({ 'pages.txt': 'a' })
    .build('site');
  expect([run.warnings, names(p), p.read('dist/a')]).toEqual([[], ['a'], 'a\n']);
});

test('the folder and files that a dependency puts there without declaring them stay', async () => {
  const p = project(
    `def-task prepare [] { mkdir dist/deep; if not ("dist/logo" | path exists) { "logo" | save dist/logo } }
     def-task build [] { depends prepare; sources in; produces dist } { sh -c 'cat dist/logo in > dist/deep/page' }`,
    { in: '' },
  );
  for (const text of ['1', '2', '1']) {
    const run = await p.write({ in: text }).build('build');
    expect([run.code, run.warnings, p.read('dist/deep/page')]).toEqual([0, [], `logo${text}`]);
  }
});

describe('a file that a later tool drops among the artifacts', () => {
  const install = COPY.replaceAll('dist', 'modules');

  test('stays and costs nothing, where a task dropped it', async () => {
    const p = project(
      `${install}def-task test [] { depends build } { mkdir modules/.tool; random uuid | save -f modules/.tool/x }
       def-task lint [] { depends build; sources []; produces [] } { }`,
      { 'src/x': 'x' },
    );
    await p.build('-j1', '-t', 'lint', '-t', 'test');
    for (let round = 0; round < 2; round++) {
      const run = await p.build('-j1', '-t', 'lint', '-t', 'test');
      expect([run.status, run.warnings]).toEqual([
        { build: 'up-to-date', lint: 'up-to-date', test: 'succeeded' },
        [],
      ]);
    }
    await p.build('build');
    expect(p.has('modules/.tool/x')).toBe(true);
  });

  test("stays where it is a tool's cache, and is otherwise worth one warning", async () => {
    const p = project(install, { 'src/x': 'x' });
    await p.build('build');
    const warnings = [];
    for (const name of ['a', 'b']) {
      const run = await p
        .write({ 'modules/.vite/x': name, [`modules/.other/${name}`]: '' })
        .build('build');
      expect([run.status.build, names(p, 'modules')]).toEqual(['up-to-date', ['.vite', 'x']]);
      warnings.push(...run.warnings);
    }
    expect(warnings).toHaveLength(1);
  });
});

describe("a dependency's `produces` inside its dependant's", () => {
  const nested = (body = 'cp b.in dist/app') =>
    project(
      `def-task types [] { sources a.in; produces dist/types } { mkdir dist/types; cp a.in dist/types/t }
     def-task build [] { depends types; sources b.in; produces dist } { ${body} }`,
      { 'a.in': 'a', 'b.in': 'b' },
    );

  test('is cached by itself, and comes back with the dependant', async () => {
    const p = nested();
    expect((await p.build('build')).warnings).toEqual([]);
    expect((await p.write({ 'b.in': 'c' }).build('build')).ran).toEqual(['build']);
    const expected = p.tree('dist');
    const run = await p.remove('dist').build('--restore', 'requested', 'build');
    expect([run.ran, run.warnings, p.tree('dist')]).toEqual([[], [], expected]);
  });

  test('keeps a dependant that writes there from being cached', async () => {
    expect((await nested('cp b.in dist/types/more').build('build')).warnings).toEqual([
      '`build` is not cached: the artifacts of `types` changed while it ran.',
    ]);
  });
});

describe('a `produces` that the script works out', () => {
  test.each([
    ['let made = glob out/*; produces $made'],
    ['produces (if ("out" | path exists) { (ls out).name } else { [] })'],
    ['produces []; for f in (glob out/*) { produces $f }; produces ([] | each {})'],
  ])('is not trusted where it is a listing: %s', async (declaration) => {
    const p = project(`def-task t [] { sources []; ${declaration} } { mkdir out; touch out/a }`);
    expect((await p.build('t')).warnings).toEqual([expect.stringContaining('lists files before')]);
    await p.remove('out').build('t');
    expect(p.has('out/a')).toBe(true);
  });

  test('is cached where it follows from the sources', async () => {
    const p = project(
      `def-task t [] { sources src; produces (glob src/*.c | each { str replace .c .o }) ([] | each {}) } { touch src/a.o log }`,
      { 'src/a.c': '' },
    );
    for (const text of ['1', '2']) await p.write({ 'src/a.c': text }).build('t');
    expect((await p.remove('src/a.o').build('t')).status).toEqual({ t: 'restored' });
  });
});
