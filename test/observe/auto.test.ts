import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { repository, scratchFolder } from '../rig/tools.js';

const auto = (script, files = {}) =>
  project(script, files).withEnv({ QUAKE_CACHE_DIR: scratchFolder() }).commit();

test('what it read is its key, and what it wrote is cleaned and restored', async () => {
  const p = auto(
    `def-task --auto t [] { sh -c 'mkdir -p tmp; for p in $(cat pages); do echo $p >> tmp/$p; done; mv tmp dist; echo x >> top' }`,
    { pages: 'a b', other: '', '.gitignore': 'dist\ntop' },
  );
  expect((await p.build('t')).warnings).toEqual([]);
  expect((await p.write({ other: 'new' }).build('t')).status).toEqual({ t: 'up-to-date' });
  const other = p.checkout();
  expect([(await other.build('t')).status, other.tree('dist')]).toEqual([
    { t: 'restored' },
    p.tree('dist'),
  ]);
  const run = await other.write({ pages: 'a' }).build('t');
  expect([run.reason.t, Object.keys(other.tree('dist')), other.read('top')]).toEqual([
    'pages changed',
    ['dist', 'dist/a'],
    'x\n',
  ]);
  expect((await other.write({ pages: 'a b', top: 'altered' }).build('t')).status).toEqual({
    t: 'restored',
  });
  expect([other.tree('dist'), other.read('top')]).toEqual([p.tree('dist'), 'x\n']);
});

test('a dependency counts only through the files that were read, also where it stays in the cache', async () => {
  const p = auto(
    `def-task install [] { sources lock; produces modules } { cp -r lock modules }
     def-task --auto a [] { depends install } { cat modules/a | save out-a }
     def-task --auto b [] { depends install } { sh -c 'ls modules > out-b' }
     def-task pack [] { depends a; sources out-a; produces packed } { cp out-a packed }`,
    { 'lock/a': 'a', 'lock/z': 'z', '.gitignore': 'modules\nout-*\npacked' },
  );
  const all = ['-t', 'pack', '-t', 'b'];
  expect((await p.build(...all)).warnings).toEqual([]);
  const fresh = p.checkout();
  expect((await fresh.quake('--dry-run', ...all)).stdout).not.toMatch(/(would|may) run/);
  expect([(await fresh.build('--restore', 'requested', ...all)).ran, fresh.has('modules')]).toEqual(
    [[], false],
  );
  expect((await p.write({ 'lock/z': 'new' }).build('-t', 'a', '-t', 'b')).ran).toEqual(['install']);
  await p.write({ 'lock/a': 'new' }).build(...all);
  expect(p.read('packed')).toBe('new');
});

test("tools' caches are neither inputs nor outputs, and declarations are added", async () => {
  const p = auto(
    `def-task --auto t [] { sources extra '!clock'; produces '!*.log' } {
       sh -c 'ls; cat clock; mkdir -p node_modules/.cache; date +%N >> node_modules/.cache/x; cat node_modules/.cache/x; date +%N >> run.log'
     }`,
    { extra: '', clock: '', '.gitignore': 'node_modules\n*.log' },
  );
  for (const flags of [[], ['--force']])
    expect((await p.build(...flags, 't')).warnings).toEqual([]);
  expect((await p.write({ clock: 'new' }).build('t')).ran).toEqual([]);
  const other = p.checkout();
  expect([
    (await other.build('t')).ran,
    other.has('run.log'),
    other.has('node_modules/.cache'),
  ]).toEqual([[], false, false]);
  expect((await p.write({ extra: 'new' }).build('t')).reason.t).toBe('extra changed');
});

test('a call that rewrites a file that it read is not cached, and never removes that file', async () => {
  const p = project(`def-task --auto t [] { sed -i s/a/b/ text }`, { text: 'aaa' });
  expect((await p.build('t')).warnings).toEqual([
    '`t` is not cached: it rewrote text, which is among its inputs.',
  ]);
  await p.build('t');
  expect(p.read('text')).toBe('bba');
});

test("a restore does not overwrite someone else's file", async () => {
  const p = auto(`def-task --auto t [] { sh -c 'test -e config || echo default > config' }`, {
    '.gitignore': 'config',
  });
  await p.build('t');
  const other = p.checkout().write({ config: 'mine' });
  expect([(await other.build('t')).ran, other.read('config')]).toEqual([['t'], 'mine']);
});

test('where it is not observed it always runs, says why, and so do its dependants', async () => {
  const p = auto(
    `def-task --auto t [] { cp in out }
    def-task after [] { depends t; sources []; produces last } { cp out last }`,
    { in: 'one' },
  );
  for (const text of ['one', 'two']) {
    const run = await p.write({ in: text }).build('--observe', 'off', 'after');
    expect([run.reason.t, p.read('last')]).toEqual([
      'always runs: not observed, as observation is off',
      text,
    ]);
  }
});

test('a hermetic task gets only the variables that count, and those that pass through', async () => {
  const p = project(
    `$env.SET = 'top'
     def-task --hermetic t [] { fingerprint $env.GIVEN?; sources []; produces out } { $env.NAMED?; env | save out }
     def-task other [] { env | save -f other }`,
  ).withEnv({ GIVEN: '1', NAMED: '1', CFLAGS: '1', CI: '1', https_proxy: '1', HIDDEN: '1' });
  await p.build('-j1', '-t', 't', '-t', 'other');
  const names = (file) =>
    p
      .read(file)
      .match(/^(GIVEN|NAMED|CFLAGS|CI|https_proxy|HIDDEN|SET|PATH)(?==)/gm)
      .sort();
  expect(names('out')).toEqual(['CFLAGS', 'CI', 'GIVEN', 'NAMED', 'PATH', 'SET', 'https_proxy']);
  expect(names('other')).toContain('HIDDEN');
  expect((await p.withEnv({ HIDDEN: '2', CI: '2' }).build('t')).ran).toEqual([]);
  expect((await p.withEnv({ CFLAGS: '2' }).build('t')).reason.t).toBe('$env.CFLAGS changed');
});

test.each([
  [
    'tsc',
    `node '${path.join(repository, 'node_modules/typescript/bin/tsc')}'`,
    {
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          incremental: true,
          rootDir: 'src',
          outDir: 'out',
          types: [],
          noCheck: true,
        },
      }),
      'src/a.ts': 'export const a = 1',
      'src/b.ts': 'export const b = 2',
    },
    'src/a.ts',
  ],
  [
    'make with cc',
    'make -s',
    {
      Makefile: 'out/app: out/a.o\n\tcc -o $@ $^\nout/%.o: %.c\n\tmkdir -p out; cc -c -o $@ $<\n',
      'a.c': '#include "n.h"\nint main() { return N; }',
      'n.h': '#define N 1',
    },
    'n.h',
  ],
])(
  '%s is a hit on the second run and in a fresh checkout, and a miss after an edit',
  async (_, body, files, edited) => {
    const p = auto(`def-task --auto t [] { ${body} }`, {
      ...files,
      '.gitignore': 'out\n*.tsbuildinfo',
    });
    expect([(await p.build('t')).warnings, (await p.build('t')).ran]).toEqual([[], []]);
    const other = p.checkout();
    expect([(await other.build('t')).ran, other.tree('out')]).toEqual([[], p.tree('out')]);
    expect((await other.edit(edited, '1', '7').build('t')).reason.t).toBe(`${edited} changed`);
    expect(fs.readdirSync(other.path('out'))).toEqual(fs.readdirSync(p.path('out')));
    expect(other.tree('out')).not.toEqual(p.tree('out'));
  },
);

test('a link that it looked for and then made is part of its result', async () => {
  const p = auto(`def-task --auto t [] { sh -c 'test -e link; cat in > out; ln -s out link' }`, {
    in: 'a',
  });
  await p.build('t');
  const other = p.checkout();
  expect([(await other.build('t')).status.t, other.read('link')]).toEqual(['restored', 'a']);
  expect((await p.write({ in: 'b' }).build('t')).status.t).toBe('succeeded');
});

test('what a dependant creates in a folder that a call listed does not make that call run again', async () => {
  const p = auto(
    `def-task --auto build [] { ^ls }\ndef-task --auto test [] { depends build } { mkdir coverage; touch coverage/x }`,
  );
  await p.build('test');
  expect((await p.build('test')).ran).toEqual([]);
  expect((await p.write({ other: '' }).build('test')).ran).toEqual(['build']);
});
