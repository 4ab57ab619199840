/** Files that reach a call from other calls, in ways that `depends` alone does not show. */

import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY } from '../rig/scripts.js';

const IN_PLACE = `
def-task build [] { sources []; produces app } { "whole" | save -f app }
def-task strip [] { depends build } { "stripped" | save -f app }
def-task pack [] { depends build; sources []; produces out } { cp app out }
def-task --pure release [] { depends strip; depends pack }`;

test("a dependency's artifact counts as it is when the call's turn comes", async () => {
  const p = project(IN_PLACE);
  for (const [task, expected] of [
    ['release', 'stripped'],
    ['pack', 'whole'],
    ['release', 'stripped'],
  ]) {
    expect([(await p.build(task)).warnings, p.read('out')]).toEqual([[], expected]);
  }
});

test("a run during which a dependency's artifact changed is not saved", async () => {
  const p = project(`def-task build [] { sources []; produces app } { touch app }
    def-task clean [] { cat started; rm app; sh -c 'echo > cleaned' }
    def-task pack [] { depends build; sources []; produces [] } { sh -c 'echo > started'; cat cleaned }`);
  ['started', 'cleaned'].forEach((name) => p.gate(name));
  const run = await p.build('-j2', '-t', 'clean', '-t', 'pack');
  expect(run.warnings).toEqual([
    '`pack` is not cached: the artifacts of `build` changed while it ran.',
  ]);
});

test("a new tracked file among a dependency's artifacts reaches the dependant", async () => {
  const p = project(`${COPY}def-task pack [] { depends build; sources []; produces [] } { }`, {
    'src/x': '',
  }).commit();
  await p.build('pack');
  p.write({ 'dist/robots.txt': '' }).git('add', 'dist/robots.txt');
  expect((await p.build('pack')).status).toEqual({ build: 'up-to-date', pack: 'succeeded' });
});

const ORDERED = `
def-task generate [] { sources in; produces src/made.c } { cp in src/made.c }
def-task build [] { sources (glob src/*.c); produces out } { sh -c 'cat src/*.c > out' }
def-task --pure all [] { depends generate; depends build }`;

test('`sources (glob …)` takes in what an earlier task has made since', async () => {
  const p = project(ORDERED, { in: 'old', 'src/a.c': '' });
  await p.build('all');
  const run = await p.remove('src/made.c', 'out').write({ in: 'new' }).build('all');
  expect([run.reason.build, p.read('out')]).toEqual(['src/made.c changed', 'new']);
});

test('a forecast and --since allow for a source that an earlier task will make', async () => {
  const p = project(ORDERED, { in: 'old', 'src/a.c': '', '.gitignore': 'made.c\nout' }).commit();
  await p.build('all');
  expect((await p.write({ in: 'new' }).quake('--dry-run', 'all')).stdout).toMatch(
    /^may run +build/m,
  );
  expect((await p.build('--since', 'HEAD', 'all')).ran).toEqual(['generate', 'build']);
});

test('`produces (glob …)` means its pattern, and any other listing is not cached', async () => {
  const p = project(COPY.replace('produces dist', 'produces (glob dist/*)'), { 'src/x': 'x' });
  await p.build('build');
  expect([(await p.remove('dist').build('build')).status.build, p.read('dist/x')]).toEqual([
    'restored',
    'x',
  ]);
  const run = await p
    .remove('dist')
    .edit('build.quake', 'dist/*)', 'dist/* --no-dir)')
    .build('build');
  expect(run.warnings).toEqual([
    expect.stringContaining('lists files before the task has made them'),
  ]);
});

test('a miss names the indirect dependency behind it, also where that ran earlier', async () => {
  const p = project(
    `def-task base [] { sources in; produces base } { cp in base }
     def-task other [] { sources []; produces other } { touch other }
     def-task core [] { depends other; depends base; sources []; produces core } { touch core }
     def-task app [] { depends core; sources []; produces [] } { }`,
    { in: 'one' },
  );
  await p.build('app');
  await p.write({ in: 'two' }).build('base');
  await p.build('core');
  expect((await p.build('app')).reason.app).toBe('the dependency `base` changed');
});
