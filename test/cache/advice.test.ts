import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const helpOf = (run) => run.all('diagnostic').flatMap(({ help }) => help ?? []);

test('a file written outside `produces` gives one warning with the line to add, unless git ignores it', async () => {
  const p = project(`def-task t [] { sources []; produces out } { touch out extra debug.log }`, {
    '.gitignore': '*.log',
  }).commit();
  const run = await p.build('t');
  expect([run.warnings, helpOf(run)]).toEqual([
    [expect.stringContaining('`t` wrote extra outside its `produces`')],
    ['Add `produces extra`, or have git ignore it.'],
  ]);
  expect((await p.build('t')).warnings).toEqual([]);
});

test('reading what another planned call makes gives a warning that names the dependency to add', async () => {
  const p = project(
    `def-task maker [] { sources in; produces made } { cp in made }
    def-task reader [] { sources []; produces out } { cp made out }`,
    { in: 'one' },
  );
  const all = ['-j1', '-t', 'maker', '-t', 'reader'];
  expect(helpOf(await p.build(...all))).toEqual(['Add `depends maker`.']);
  await p.write({ in: 'two' }).build(...all);
  expect(p.read('out')).toBe('two');
});

test('strict fails a call that used an undeclared file, though a result is cached, and no other', async () => {
  const p = project(
    `def-task t [] { sources src; produces out } { sh -c 'ls . src; cat src/a note missing > out || true' }`,
    { 'src/a': '', note: '' },
  );
  await p.build('t');
  const run = await p.build('--observe', 'strict', 't');
  expect([run.code, run.reason.t]).toEqual([
    1,
    expect.stringContaining('used note, which it does not declare'),
  ]);
  expect(
    (
      await p
        .edit('build.quake', 'sources src', 'sources src note')
        .build('--observe', 'strict', 't')
    ).code,
  ).toBe(0);
});
