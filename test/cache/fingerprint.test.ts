import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES, COPY, entriesOf } from '../rig/scripts.js';
import { scratchFolder } from '../rig/tools.js';

test('timestamps play no part, but content and the executable bit do', async () => {
  const p = project(COPY, { 'src/x': 'one' });
  await p.build('build');
  fs.utimesSync(p.path('src/x'), 1000, 1000);
  expect((await p.build('build')).status).toEqual({ build: 'up-to-date' });
  fs.utimesSync(p.write({ 'src/x': 'two' }).path('src/x'), 1000, 1000);
  expect((await p.build('build')).reason).toEqual({ build: 'src/x changed' });
  fs.chmodSync(p.path('src/x'), 0o755);
  expect((await p.build('build')).reason).toEqual({ build: 'src/x changed' });
});

test('a link counts with its target and with what it points to', async () => {
  const p = project(`def-task check [] { sources src; produces [] } { }`, {
    'src/x': '',
    one: '1',
    two: '1',
    'lib/y': '',
  });
  const link = (target, name) => {
    fs.rmSync(p.path(name), { force: true });
    fs.symlinkSync(target, p.path(name));
  };
  link('../one', 'src/file');
  link('../lib', 'src/folder');
  link('.', 'src/loop');
  link('nowhere', 'src/dangling');
  expect((await p.build('check')).warnings).toEqual([]);
  link('../two', 'src/file');
  expect((await p.build('check')).reason.check).toMatch(/^src\/file.* changed/);
  expect((await p.write({ two: '2', 'lib/y': '2' }).build('check')).reason.check).toMatch(
    /^src\/file and src\/folder\/y.* changed/,
  );
});

test('a dependency that writes the same bytes again reruns nothing else', async () => {
  const p = project(CHAIN, CHAIN_SOURCES);
  await p.build('c');
  const run = await p.write({ 'a.in': 'a\nignored\n' }).build('c');
  expect(run.status).toEqual({ a: 'succeeded', b: 'up-to-date', c: 'up-to-date' });
});

test('the artifacts of an indirect dependency count, and the reason names it', async () => {
  const p = project(
    CHAIN.replace('cat a.out b.in', 'cat b.in').replace('cat b.out', 'cat a.out'),
    CHAIN_SOURCES,
  );
  await p.build('c');
  const run = await p.write({ 'a.in': 'new\n' }).build('c');
  expect(run.reason.c).toBe('the dependency `a` changed');
  expect(p.read('c.out')).toBe('new\nc\n');
});

test('a dependency without artifacts counts by its fingerprint, and one that always runs by its artifacts', async () => {
  const p = project(
    `def-task --pure headers [] { sources include }
     def-task stamp [] { produces stamp } { cp version stamp }
     def-task build [] { depends headers; depends stamp; sources []; produces [] } { }`,
    { 'include/a.h': '1', version: '1' },
  );
  await p.build('build');
  expect((await p.build('build')).ran).toEqual(['stamp']);
  expect((await p.write({ 'include/a.h': '2' }).build('build')).reason.build).toBe(
    'the dependency `headers` changed',
  );
  expect((await p.write({ version: '2' }).build('build')).reason.build).toBe(
    'the dependency `stamp` changed',
  );
});

test('a dependency whose artifact only links to its sources passes their changes on', async () => {
  const p = project(
    `def-task stage [] { sources src; produces stage } { sh -c 'mkdir -p stage; ln -sfn ../src stage/src' }
     def-task pack [] { depends stage; sources []; produces packed } { cp stage/src/x packed }`,
    { 'src/x': 'old' },
  );
  await p.build('pack');
  await p.write({ 'src/x': 'new' }).build('pack');
  expect(p.read('packed')).toBe('new');
});

test('which artifact of a dependency a body finds in $task.sources counts', async () => {
  const p = project(`
    def-task make [] { sources []; produces gen } { mkdir gen; "a" | save gen/a; "b" | save gen/b }
    def-task pick [] { depends make; sources gen/a gen/b; produces picked } { cp $task.sources.0 picked }`);
  await p.build('pick');
  await p.edit('build.quake', 'sources gen/a gen/b', 'sources gen/b gen/a').build('pick');
  expect(p.read('picked')).toBe('b');
});

test("a call's own artifacts are not its sources, however the sources are listed", async () => {
  const p = project(
    `def-task folder [] { sources a; produces a/*.o } { cp a/x.c a/x.o }
     def-task listed [] { sources (glob b/**/*.js); produces b/dist } { mkdir b/dist; cp b/x.js b/dist/ }
     def-task whole [] { sources c; produces c/gen/out } { mkdir c/gen; touch c/gen/out }`,
    { 'a/x.c': '', 'b/x.js': '', 'c/x': '' },
  ).commit();
  const all = ['-t', 'folder', '-t', 'listed', '-t', 'whole'];
  expect((await p.build(...all)).warnings).toEqual([]);
  const again = await p.build(...all);
  expect([again.ran, again.warnings]).toEqual([[], []]);
});

test('a local store inside the sources is not among them', async () => {
  const p = project(`def-task check [] { sources .; produces [] } { }`)
    .withEnv({ QUAKE_CACHE_DIR: 'store' })
    .commit();
  expect((await p.build('check')).warnings).toEqual([]);
  expect((await p.commit().build('check')).status).toEqual({ check: 'up-to-date' });
});

test('a source that matches nothing gives a warning, and counts once it is there', async () => {
  const p = project(`def-task check [] { sources scr/*.c; produces [] } { }`);
  expect((await p.build('check')).warnings).toEqual([
    'The source scr/*.c of `check` matches no file.',
  ]);
  expect((await p.write({ 'scr/a.c': '' }).build('check')).reason.check).toBe('scr/a.c was added');
});

test('a hit gives links, empty folders and the log, all true to the new checkout', async () => {
  const body =
    'mkdir -p dist/empty; echo x > dist/x; ln -s x dist/near; ln -s "$PWD/dist/x" dist/far; echo "made in $PWD"';
  const p = project(`def-task build [] { sources []; produces dist } { sh -c '${body}' }`);
  await p.withEnv({ QUAKE_CACHE_DIR: scratchFolder() }).commit().build('build');
  const other = p.checkout();
  const run = await other.build('build');
  expect([run.status.build, run.log('build')]).toEqual(['restored', `made in ${other.root}\n`]);
  expect(other.tree('dist')).toEqual({
    ...p.tree('dist'),
    'dist/far': `-> ${other.path('dist/x')}`,
  });
  expect((await other.build('build')).status).toEqual({ build: 'up-to-date' });
});

test('read-only uses the cache and adds nothing to it, and off leaves no trace', async () => {
  const p = project(COPY, { 'src/x': 'one' });
  expect((await p.build('--cache', 'off', 'build')).reason).toEqual({ build: 'the cache is off' });
  expect(p.has('.quake')).toBe(false);
  await p.build('build');
  expect((await p.remove('dist').build('--cache', 'read-only', 'build')).status).toEqual({
    build: 'restored',
  });
  await p.write({ 'src/x': 'two' }).build('--cache', 'read-only', 'build');
  expect((await p.build('--cache', 'read-only', 'build')).ran).toEqual(['build']);
  expect(entriesOf(p)).toHaveLength(1);
});

test('entries past QUAKE_CACHE_SIZE go, and a size that makes no sense is refused', async () => {
  const p = project(COPY, { 'src/x': 'a'.repeat(30_000) }).withEnv({ QUAKE_CACHE_SIZE: '50 kB' });
  await p.build('build');
  await p.write({ 'src/x': 'b'.repeat(30_000) }).build('build');
  expect(entriesOf(p)).toHaveLength(1);
  expect((await p.remove('dist').build('build')).status).toEqual({ build: 'restored' });
  const refused = await p.withEnv({ QUAKE_CACHE_SIZE: 'lots' }).build('build');
  expect([refused.code, refused.errors[0].message]).toEqual([
    2,
    'QUAKE_CACHE_SIZE is `lots`, which is not a size.',
  ]);
});
