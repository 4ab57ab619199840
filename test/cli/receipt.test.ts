/** A run with nothing to do is answered from its receipt, until anything that it saw has changed. */

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { node20, node24, scratchFolder } from '../rig/tools.js';
import { FOLDER, receiptsOf, settle, timeless, versionOf, workbench } from './receipts.js';

test.each([
  ['Node 20', node20],
  ['Node 24', node24],
])('on %s it reports what a full run does, and is left as it is', async (_, node) => {
  const p = await settle(workbench().withNode(node), '--verbose', 'all');
  const before = versionOf(p);
  const answered = await p.build('--verbose', 'all');
  expect([answered.status, versionOf(p)]).toEqual([{ t: 'up-to-date', all: 'succeeded' }, before]);
  expect(timeless(answered)).toBe(timeless(await p.remove(FOLDER).build('--verbose', 'all')));
});

test.each([
  ['Node 20', node20],
  ['Node 24', node24],
])('on %s it holds for as long as a fingerprinted program prints the same', async (_, node) => {
  const script = `def-task t [] { sources []; produces []; fingerprint (cat version) } { }`;
  const p = await settle(project(script, { version: '1' }).withNode(node), 't');
  const before = versionOf(p);
  expect([(await p.build('t')).ran, versionOf(p)]).toEqual([[], before]);
  expect((await p.write({ version: '2' }).build('t')).ran).toEqual(['t']);
});

test('no change to what the run depends on goes unseen', { timeout: 120_000 }, async () => {
  const p = workbench();
  const keepingTimes = (file, text) => {
    const { atime, mtime } = fs.statSync(p.path(file));
    fs.utimesSync(p.write({ [file]: text }).path(file), atime, mtime);
  };
  const changes = {
    'an edit that keeps size and time': () => keepingTimes('src/a', 'z'),
    'a new source': () => p.write({ 'src/b': '' }),
    'a new match of a glob': () => p.write({ 'more/deep/y.c': '' }),
    'a mode': () => fs.chmodSync(p.path('src/a'), 0o755),
    'an undeclared file': () => p.write({ header: 'i' }),
    'a file that was missing': () => p.write({ optional: 'o' }),
    'an undeclared listing': () => p.write({ 'listed/y': '' }),
    "a link's target": () => fs.symlinkSync('c', p.remove('linked').path('linked')),
    'a program': () => p.install('second', '#!/bin/sh\necho two\n'),
    'a program earlier on PATH': () => p.install('first', '#!/bin/sh\necho three\n'),
    'a variable': () => p.withEnv({ MODE: 'x' }),
    'what the top level reads': () => p.write({ word: 'v' }),
    'the script': () => p.edit('build.quake', 'done', 'over'),
    'an altered artifact': () => keepingTimes('out/a', p.read('out/a').replace(/./, '!')),
    'a folder in the place of a file that a glob passed over': () =>
      p.remove('more/deep/notes').write({ 'more/deep/notes/z.c': '' }),
  };
  for (const [name, change] of Object.entries(changes)) {
    await settle(p, 'all');
    change();
    const { status } = await p.build('all');
    const expected = name.endsWith('artifact') ? 'restored' : 'succeeded';
    expect([name, status.t, receiptsOf(p)]).toEqual([name, expected, []]);
  }
});

test.each([
  ['file', 'data/a', (p) => fs.utimesSync(p.path('data/a'), 1e9, 1e9)],
  ['folder', 'data/a/keep', (p) => p.write({ 'data/a/brief': '' }).remove('data/a/brief')],
])("a %s's time counts where the script reads it", async (_, file, change) => {
  const script = `let time = (ls data).0.modified | into int
    def-task t [] { sources ${file}; produces [] } { print $time }`;
  const p = await settle(project(script, { [file]: '' }), 't');
  change(p);
  expect((await p.build('t')).reason.t).toBe('the variable $time changed');
});

const COPY = 'def-task t [] { sources src; produces out } { cp src/a out }';

test.each([
  ['runs a body', `${COPY}\ndef-task u [] { print hello }`, {}, ['-t', 't', '-t', 'u']],
  ['needs Nushell', `^true\n${COPY}`, {}, ['t']],
  ['asks git', COPY, { 'src/__pycache__/a.pyc': '' }, ['t']],
  ['may not write', COPY, {}, ['--cache', 'read-only', 't']],
])('a run that %s leaves none', async (_, script, files, args) => {
  const p = project(script, { 'src/a': 'a', ...files }).commit();
  for (const each of [['t'], args, args, args]) expect((await p.build(...each)).code).toBe(0);
  expect(receiptsOf(p)).toEqual([]);
});

test("each run in a workflow's step repeats the task's outputs", async () => {
  const file = `${scratchFolder()}/output`;
  const p = project(COPY.replace('cp src/a out', '$&; "a=1\\n" | save -a $env.GITHUB_OUTPUT'), {
    'src/a': 'a',
  }).withEnv({ GITHUB_OUTPUT: file });
  fs.writeFileSync(file, '');
  for (let round = 0; round < 4; round++) await p.build('t');
  expect(fs.readFileSync(file, 'utf8')).toBe('a=1\n'.repeat(4));
});

test('it holds no variable, and a damaged one is as good as none', async () => {
  const p = project(COPY, { 'src/a': 'a' }).withEnv({ PRIVATE: 'kept-out' });
  const [file] = receiptsOf(await settle(p, 't'));
  expect(p.read(file)).not.toContain('kept-out');
  const run = await p.edit(file, 'nothing changed', 'nothing checked').build('t');
  expect([run.code, run.reason.t]).toEqual([0, 'nothing changed']);
});
