/** What a call uses and does not declare is part of its key. */

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../nu/scripts.js';
import { project } from '../rig/project.js';
import { dist, scratchFolder } from '../rig/tools.js';

const cached = (body, files = {}) =>
  project(`def-task t [] { sources in; produces out } { ${body} }`, { in: '', ...files });

test('a header that changes is a miss that names it, and undoing that is a hit', async () => {
  const p = cached('cc a.c -o out', {
    'a.c': '#include "n.h"\nint main() { return N; }',
    'n.h': '#define N 1',
  });
  expect((await p.build('t')).warnings).toEqual([]);
  const first = p.tree('out');
  expect((await p.write({ 'n.h': '#define N 2', other: '' }).build('t')).reason).toEqual({
    t: 'n.h changed',
  });
  expect((await p.write({ 'n.h': '#define N 1' }).build('t')).status).toEqual({ t: 'restored' });
  expect(p.tree('out')).toEqual(first);
});

const WAYS = {
  'a missing file': [
    `sh -c '(cat @/local || echo none) > out@ 2>/dev/null'`,
    { '@/local': 'x' },
    '@/local was added',
  ],
  'a listing': [`sh -c 'ls @ > out@'`, { '@/b': '' }, '@/b was added'],
  'a test for a file': [`sh -c 'test -e @/b; echo $? > out@'`, { '@/b': '' }, '@/b was added'],
  'another folder': [`sh -c 'cd @; cat ../@/./a > ../out@'`, { '@/a': 'new' }, '@/a changed'],
  'an empty environment': [`env -i cp @/a out@`, { '@/a': 'new' }, '@/a changed'],
  'a link that has gone since': [
    `sh -c 'd=$(mktemp -d); ln -s $PWD/@ $d/l; cat $d/l/a > out@; rm -r $d'`,
    { '@/a': 'new' },
    '@/a changed',
  ],
  'a link that is turned to another file': [
    `sh -c 'd=$(mktemp -d); for to in /dev/null $PWD/@/a; do ln -s $to $d/l; cat $d/l; rm $d/l; done > out@; rm -r $d'`,
    { '@/a': 'new' },
    '@/a changed',
  ],
  glob: [`glob @/* | length | save out@`, { '@/b': '' }, '@/b was added'],
  open: [`open @/a | save out@`, { '@/a': 'new' }, '@/a changed'],
  'par-each': [
    `[a a] | par-each {|it| open $"@/($it)" } | to text | save out@`,
    { '@/a': 'new' },
    '@/a changed',
  ],
  'a job': [
    `let me = job id; job spawn { open @/a | job send $me }; job recv | save out@`,
    { '@/a': 'new' },
    '@/a changed',
  ],
};

test.each(VERSIONS)(
  'each way to use a file counts for its own task only, on Nushell %s',
  async (_, env) => {
    const ways = Object.values(WAYS).map((way, index) =>
      JSON.parse(JSON.stringify(way).replaceAll('@', `w${index}`)),
    );
    const p = project(
      ways
        .map(
          ([body], index) =>
            `def-task -c t${index} [] { sources []; produces outw${index} } { ${body} }`,
        )
        .join('\n'),
      Object.fromEntries(ways.map((_, index) => [`w${index}/a`, 'old'])),
    ).withEnv(env);
    const all = ['-j4', ...ways.flatMap((_, index) => ['-t', `t${index}`])];
    expect((await p.build(...all)).code).toBe(0);
    for (const parity of [0, 1]) {
      const changed = [...ways.entries()].filter(([index]) => index % 2 === parity);
      for (const [, [, files]] of changed) p.write(files);
      const { ran, reason } = await p.build(...all);
      expect(Object.fromEntries(ran.map((id) => [id, reason[id]]))).toEqual(
        Object.fromEntries(changed.map(([index, [, , expected]]) => [`t${index}`, expected])),
      );
    }
  },
);

test('a link counts by its target, and so does the file behind it', async () => {
  const p = cached('cp link/x out', { 'a/x': 'a', 'b/x': 'b' });
  fs.symlinkSync('a', p.path('link'));
  await p.build('t');
  expect((await p.write({ 'a/x': 'new' }).build('t')).reason.t).toBe('a/x changed');
  fs.symlinkSync('b', p.remove('link').path('link'));
  expect([(await p.build('t')).reason.t, p.read('out')]).toEqual(['link changed', 'b']);
});

test('a program outside the project counts by its content, as PATH finds it now', async () => {
  const withTool = (text) => {
    const folder = scratchFolder();
    fs.writeFileSync(`${folder}/tool`, `#!/bin/sh\necho ${text} > out`, { mode: 0o755 });
    return { PATH: `${folder}:${process.env.PATH}` };
  };
  const p = cached('tool');
  await p.withEnv(withTool('one')).build('t');
  expect((await p.withEnv(withTool('one')).build('t')).ran).toEqual([]);
  expect((await p.withEnv(withTool('two')).build('t')).reason.t).toBe('the program tool changed');
});

test('a variable that a known tool reads counts where that tool ran', async () => {
  const p = cached(`node -e "fs.writeFileSync('out', String(process.env.NODE_ENV))"`);
  await p.build('t');
  expect((await p.withEnv({ CFLAGS: '-O3' }).build('t')).ran).toEqual([]);
  expect((await p.withEnv({ NODE_ENV: 'production' }).build('t')).reason.t).toBe(
    '$env.NODE_ENV was added',
  );
});

test("a sibling's file behind a link among a dependency's artifacts counts", async () => {
  const p = project(
    `def-task install [] { sources []; produces node_modules } { mkdir node_modules; ln -s ../lib node_modules/lib }
     def-task test [] { depends install; sources test.js; produces [] } { node test.js }`,
    { 'test.js': 'require("lib")', 'lib/package.json': '{"main": "a.js"}', 'lib/a.js': '' },
  );
  await p.build('test');
  expect(
    (await p.write({ 'lib/package.json': '{"main": "b.js"}' }).build('test')).status.test,
  ).toBe('failed');
});

test('what the script excludes, and what the task wrote on the side, do not count', async () => {
  const p = project(
    `def-task t [] { sources in '!notes'; produces out } { sh -c 'cat notes state; date +%N > state; echo >> log; touch out' }`,
    {
      ...{ in: '', notes: '', state: '', '.gitignore': 'state\nlog\nout' },
    },
  ).commit();
  await p.build('t');
  expect((await p.write({ notes: 'new', log: 'new' }).build('t')).ran).toEqual([]);
  expect((await p.write({ state: 'edited' }).build('t')).ran).toEqual(['t']);
});

test('a file that changes after the task has read it keeps the result from being saved', async () => {
  const p = cached('cp note out; print read; cat gate', { note: 'one' });
  const open = p.gate('gate');
  const run = await p.startBuild('t').untilLog('t', 'read');
  p.write({ note: 'other' });
  await open();
  expect((await run.ended).warnings).toEqual([
    '`t` is not cached: note, which it read, changed while it ran.',
  ]);
});

test('an incremental tool that skips an input on a warm run still depends on it', async () => {
  const p = project(
    `def-task --incremental t [] { sources src; produces out } {
       sh -c 'mkdir -p out; test -e out/a || cp note out/a; cp src/b out/'
     }`,
    { 'src/b': '', note: 'one' },
  );
  await p.build('t');
  fs.utimesSync(p.write({ 'src/b': 'new' }).path('src/b'), new Date(), new Date(Date.now() + 5000));
  await p.build('t');
  expect((await p.remove('note').build('t')).reason.t).toBe('note was removed');
});

test('what is piped to a task that reads it is never answered from the cache', async () => {
  const p = project(`def-task t [] { sources []; produces out } { sh -c 'cat > out' }
    def-task deaf [] { sources []; produces [] } { sh -c 'echo a | cat' }`);
  const piping = (input, task) =>
    spawnSync(process.execPath, [`${dist}/quake.js`, task], {
      cwd: p.root,
      env: p.env,
      input,
      encoding: 'utf8',
    });
  await p.build('t');
  for (const text of ['one', 'two'])
    expect([piping(text, 't').status, p.read('out')]).toEqual([0, text]);
  expect([(await p.build('t')).status, p.read('out')]).toEqual([{ t: 'restored' }, '']);
  piping('one', 'deaf');
  expect(piping('two', 'deaf').stderr).toContain('up-to-date');
});

test('what another call left in a folder that is marked as a cache does not count', async () => {
  const p =
    project(`def-task a [] { sources []; produces [] } { mkdir target; touch target/CACHEDIR.TAG; random uuid | save -f target/x }
    def-task b [] { sources []; produces [] } { sh -c 'cat target/x || true' }`);
  const both = ['-j1', '-t', 'a', '-t', 'b'];
  await p.build(...both);
  expect([(await p.build(...both)).ran, (await p.remove('target').build(...both)).ran]).toEqual([
    [],
    [],
  ]);
});

describe('a result of an unobserved run', () => {
  test.each([
    ['--observe off', (p) => p.build('--observe', 'off', 't'), ''],
    ['--no-observe', (p) => p.build('t'), '--no-observe '],
  ])('under %s is cached by what it declares', async (_, build, flag) => {
    const p = cached('grep TracerPid /proc/self/status | save out; cat note', { note: '' }).edit(
      'build.quake',
      'def-task ',
      `def-task ${flag}`,
    );
    await build(p);
    expect([p.read('out'), (await p.write({ note: 'new' }).build('t')).ran]).toEqual([
      'TracerPid:\t0\n',
      [],
    ]);
  });

  test('is no way back to a stale hit, once an undeclared input is known', async () => {
    const p = cached('cp note out', { note: 'one' });
    await p.build('--observe', 'off', 't');
    await p.build('--force', 't');
    await p.write({ note: 'two' }).build('t');
    expect(p.read('out')).toBe('two');
  });
});

test('--dry-run, inspect, --since and --watch go by what was observed', async () => {
  const p = cached('cp note out', { note: 'one', '.gitignore': 'out' }).commit();
  await p.build('t');
  expect(JSON.parse((await p.quake('inspect', 't')).stdout).calls[0].observed.files).toEqual([
    'note',
  ]);
  expect((await p.write({ note: 'two' }).quake('--dry-run', 't')).stdout).toBe(
    'would run  t  note changed\n',
  );
  expect((await p.build('--since', 'HEAD', 't')).ran).toEqual(['t']);
  const watching = await p.start('--watch', 't').until('Watching for changes');
  p.write({ note: 'three' });
  await watching.until(() => watching.output.split('Watching for changes').length > 2);
  expect(p.read('out')).toBe('three');
  await watching.kill('SIGINT');
});
