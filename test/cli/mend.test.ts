/** A receipt outlasts new timestamps and deleted artifacts, and gives what a full run would. */

import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { node20, node24, scratchFolder } from '../rig/tools.js';
import { FOLDER, receiptsOf, settle, timeless, versionOf, workbench } from './receipts.js';

const touch = (p, file, time = new Date()) => fs.utimesSync(p.path(file), time, time);
/** As an editor or git does. */
const replace = (p, file) =>
  fs.renameSync(p.write({ copy: p.read(file) }).path('copy'), p.path(file));
const entriesOf = (p) =>
  fs.readdirSync(p.path('.quake/entries-1')).map((name) => `.quake/entries-1/${name}`);

const CHAIN = `def-task lib [] { sources lib; produces build/lib } {
    mkdir build/lib/empty; cp lib/a build/lib/a; ^ln -s a build/lib/link; print built
  }
  def-task --auto app [] { depends lib } { cat build/lib/a main o> build/app; ^chmod 750 build/app }`;
const chain = () => project(CHAIN, { 'lib/a': 'a', main: 'm' });

test('it outlasts whatever leaves the content as it was', async () => {
  const p = await settle(workbench(), 'all');
  const before = versionOf(p);
  const changes = {
    'a touched source': () => touch(p, 'src/a'),
    'a replaced source': () => replace(p, 'src/a'),
    'a replaced folder': () => p.remove('src').write({ 'src/a': 'a' }),
    "a glob's match": () => replace(p, 'more/deep/x.c'),
    'an undeclared file': () => replace(p, 'header'),
    'what a link leads to': () => touch(p, 'b'),
    'what the top level reads': () => replace(p, 'word'),
    'the script': () => touch(p, 'build.quake'),
    'an artifact': () => replace(p, 'out/a'),
  };
  for (const [name, change] of Object.entries(changes)) {
    change();
    const { status } = await p.build('all');
    expect([name, status.t, versionOf(p)]).toEqual([name, 'up-to-date', before]);
  }
  expect((await p.write({ 'src/a': 'z' }).build('all')).ran).toEqual(['t']);
});

test.each([
  ['build', { lib: 'restored', app: 'restored' }, node20],
  ['build/lib', { lib: 'restored', app: 'up-to-date' }, node24],
  ['build/lib/link', { lib: 'restored', app: 'up-to-date' }, node24],
  ['build/lib/empty', { lib: 'restored', app: 'up-to-date' }, node24],
  ['build/app', { lib: 'up-to-date', app: 'restored' }, node24],
])('it brings back %s as a full run does', async (gone, status, node) => {
  const p = await settle(chain().withNode(node), '--verbose', 'app');
  const [tree, before] = [p.tree('build'), versionOf(p)];
  touch(p, 'lib/a');
  const mended = await p.remove(gone).build('--verbose', 'app');
  expect([mended.status, p.tree('build'), versionOf(p)]).toEqual([status, tree, before]);
  const [source, output] = ['lib/a', 'build/lib/a'].map((file) => fs.statSync(p.path(file)));
  if (status.lib === 'restored') expect(output.mtimeMs).toBeGreaterThan(source.mtimeMs);
  expect(timeless(mended)).toBe(timeless(await p.remove(gone, FOLDER).build('--verbose', 'app')));
});

test('it takes in the new times, so that they are compared only once', async () => {
  const p = await settle(
    project(`def-task t [] { sources src; produces [] } { }`, { 'src/a': '' }),
    't',
  );
  const [file] = receiptsOf(p);
  const [earned, bytes] = [versionOf(p), p.tree(file)];
  p.remove('src').write({ 'src/a': '' });
  // It keeps a new time only once no change could go unseen behind that.
  for (let tries = 0; tries < 40 && p.tree(file)[file] === bytes[file]; tries++) await p.build('t');
  expect([versionOf(p), p.tree(file)]).toEqual([earned, expect.not.objectContaining(bytes)]);
});

test('nothing is brought back where a source has changed too, if only in its bytes', async () => {
  const p = await settle(chain(), 'app');
  const run = await p.remove('build').write({ main: 'n' }).build('app');
  expect([run.status, p.read('build/app')]).toEqual([{ lib: 'restored', app: 'succeeded' }, 'an']);
});

test('a source with a time in the future gets later artifacts', async () => {
  const p = await settle(chain(), 'app');
  const future = new Date(Date.now() + 3_600_000);
  touch(p, 'lib/a', future);
  // The time is new to the first receipt, and known to the second.
  for (let round = 0; round < 2; round++) {
    await p.remove('build').build('app');
    expect(fs.statSync(p.path('build/lib/a')).mtimeMs).toBeGreaterThan(future.getTime());
    await settle(p, 'app');
  }
});

test.each([
  ['asks for', `'out' | path exists`],
  ['lists', `'out' in (ls --short-names).name`],
])('a script that %s an artifact finds that it has gone', async (_, isBuilt) => {
  const p = project(`def-task t [] { sources []; produces out } { 'a' | save out }
    def-task first-time [] { }
    def-task --pure all [] { if not (${isBuilt}) { depends first-time }; depends t }`);
  await settle(p, 'all');
  expect((await p.remove('out').build('all')).ran).toEqual(['first-time']);
});

test('so does a call that comes before the one that makes it', async () => {
  const p =
    project(`def-task look [] { sources []; produces seen } { 'out' | path exists | to text | save seen }
    def-task make [] { sources []; produces out } { 'a' | save out }
    def-task --pure all [] { depends look; depends make }`);
  await p.build('make');
  expect((await settle(p, 'all')).read('seen')).toMatch('true');
  await p.remove('out').build('all');
  expect(p.read('seen')).toMatch('false');
});

test('an entry that has gone or is damaged costs a run, and only its own', async () => {
  for (const harm of [
    (p, file) => p.remove(file),
    (p, file) => fs.truncateSync(p.path(file), 80),
  ]) {
    const p = await settle(chain(), 'app');
    const tree = p.tree('build');
    const entry = entriesOf(p).find((file) => p.read(file).includes('build/app'));
    harm(p, entry);
    const run = await p.remove('build').build('app');
    expect([run.status, p.tree('build')]).toEqual([{ lib: 'restored', app: 'succeeded' }, tree]);
  }
});

test("other bytes from another checkout's run reach the call's dependants", async () => {
  const script = `def-task a [] { sources []; produces one } { random chars | save one }
    def-task b [] { depends a; sources []; produces two } { cp one two }`;
  const env = { QUAKE_CACHE_DIR: scratchFolder() };
  const p = await settle(project(script).withEnv(env), 'b');
  await project(script).withEnv(env).build('--force', 'a');
  expect((await p.remove('one').build('b')).ran).toEqual(['b']);
  expect(p.read('two')).toBe(p.read('one'));
});

test('what `--restore requested` leaves in the store stays there', async () => {
  const args = ['--restore', 'requested', 'app'];
  const p = await settle(chain(), ...args);
  await p.remove('build').build(...args);
  expect([p.has('build/app'), p.has('build/lib')]).toEqual([true, false]);
});

test('nothing is written through a link that has taken the place of a folder', async () => {
  const p = project(`def-task --auto t [] { 'a' | save docs/made }`, { 'docs/kept': '' });
  await settle(p, 't');
  const elsewhere = project({ kept: '' });
  fs.symlinkSync(elsewhere.root, p.remove('docs').path('docs'));
  expect((await p.build('t')).ran).toEqual(['t']);
});

test('a link on the way to an artifact is not taken for a folder that comes back with it', async () => {
  const p = project(
    `def-task make [] { sources []; produces target/app } { mkdir target; 'a' | save target/app }
     def-task --auto ask [] { depends make } { 'target' | path type | save kind }`,
    { 'real/.keep': '' },
  );
  fs.symlinkSync('real', p.path('target'));
  await settle(p, 'ask');
  fs.unlinkSync(p.path('target'));
  await p.build('ask');
  expect(p.read('kind')).toBe('dir');
});

describe.each([
  ['from a receipt', (p) => p],
  ['in a full run', (p) => p.remove(FOLDER)],
])('a restore %s', (_, prepare) => {
  test("is the call's own work to a build that had begun before it", async () => {
    const p = project(
      `def-task t [] { sources src; produces out } { mkdir out; cp src/* out/ }
       def-task wait [] { print waiting; cat gate }
       def-task --pure all [] { depends wait; depends t }`,
      { 'src/a': '', 'src/b': '' },
    );
    const open = p.gate('gate');
    await settle(p, 't');
    const earlier = await p.startBuild('all').untilLog('wait', 'waiting');
    expect((await prepare(p).remove('out').build('t')).status.t).toBe('restored');
    p.remove('src/b');
    await open();
    expect([(await earlier.ended).code, Object.keys(p.tree('out'))]).toEqual([0, ['out', 'out/a']]);
  });

  test('writes through no link that has appeared while it unpacked', async () => {
    const p = project(
      `def-task t [] { sources []; produces out } {
 if not ('out' | path exists) { mkdir out; 'a' | save out/a } }`,
      {
        'mine/a': 'mine',
        'meddler.cjs': `const { futimesSync, symlinkSync } = (fs = require('fs'));
        fs.futimesSync = (...args) => (symlinkSync('mine', 'out'), (fs.futimesSync = futimesSync)(...args));`,
      },
    ).withEnv({ NODE_OPTIONS: '--require ./meddler.cjs' });
    await settle(p, 't');
    const { ran } = await prepare(p).remove('out').build('t');
    expect([ran, p.read('mine/a')]).toEqual([['t'], 'mine']);
  });
});

test('it leaves the files to a full run while another process works on a call', async () => {
  const p = project(
    `${CHAIN}\ndef-task slow [] { sources []; produces [] } { print up; cat gate }`,
    {
      'lib/a': 'a',
      main: 'm',
    },
  );
  const open = p.gate('gate');
  await settle(p, 'app');
  const other = await p.startBuild('slow').untilLog('slow', 'up');
  const run = await p.remove('build').build('app');
  expect([run.status, receiptsOf(p)]).toEqual([{ lib: 'restored', app: 'restored' }, []]);
  await open();
  expect((await other.ended).code).toBe(0);
});
