import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const SCRIPT = `
let settings = open settings.toml
def-task core [] { sources core } { }
def-task app [] { depends core; sources app/*.c } { }
def-task docs [] { sources (glob docs/*.md) } { }
def-task linked [] { sources link } { }
def-task always [] { }
def-task --pure all [] { depends app; depends docs; depends linked; depends always }`;

function repository(folder = '.') {
  const files = {
    'build.quake': SCRIPT,
    'settings.toml': '',
    'core/a.c': 'a',
    'core/b.c': 'b',
    'app/main.c': '',
    'docs/a.md': '',
    'docs/b.md': '',
    'real/x': '',
    other: '',
  };
  const p = project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text])),
  );
  fs.symlinkSync('real', p.path(`${folder}/link`));
  p.commit().git('switch', '--create', 'feature');
  return p;
}

const selected = async (p, ...options) =>
  (await p.build('--since', 'main', ...options, 'all')).ran.join(' ');

test.each([
  ['nothing', () => {}, 'always'],
  ['a file that no task reads', (p) => p.write({ other: 'x' }).commit(), 'always'],
  ['a committed edit', (p) => p.write({ 'core/a.c': 'x' }).commit(), 'core app always'],
  ['an uncommitted edit', (p) => p.write({ 'docs/a.md': 'x' }), 'docs always'],
  ['an untracked file with accents', (p) => p.write({ 'docs/été à.md': '' }), 'docs always'],
  [
    'a committed file with accents',
    (p) => p.write({ 'core/日本.c': '' }).commit(),
    'core app always',
  ],
  ['a deletion', (p) => p.remove('app/main.c').commit(), 'core app always'],
  [
    'the deletion of a file that `glob` listed',
    (p) => p.remove('docs/b.md').commit(),
    'docs always',
  ],
  ['a rename out of the sources', (p) => p.git('mv', 'core/b.c', 'b.c'), 'core app always'],
  ['an edit behind a link', (p) => p.write({ 'real/x': 'x' }), 'linked always'],
  ['the script', (p) => p.write({ 'build.quake': `${SCRIPT}\n` }), 'core app docs linked always'],
  [
    'a file that the script opens',
    (p) => p.write({ 'settings.toml': 'a = 1' }),
    'core app docs linked always',
  ],
])('a change of %s selects the right calls', async (_, change, expected) => {
  const p = repository();
  change(p);
  expect(await selected(p)).toBe(expected);
});

test('what changed only on the other branch selects nothing, in a project below the top', async () => {
  const p = repository('sub');
  p.write({ 'sub/docs/a.md': 'ours' }).commit().git('switch', 'main');
  p.write({ 'sub/core/a.c': 'theirs' }).commit().git('switch', 'feature');
  expect(await selected(p, '--project', 'sub')).toBe('docs always');
});

test("a runner's checkout finds the branch under origin, and a shallow one selects everything", async () => {
  const p = repository().write({ 'docs/a.md': 'x' }).commit();
  expect(await selected(p.checkout())).toBe('docs always');
  const shallow = await p.checkout('--depth=1').build('--since', 'main', 'all');
  expect(shallow.ran).toHaveLength(5);
  expect(shallow.all('diagnostic')).toMatchObject([
    { severity: 'warning', help: expect.stringContaining('fetch-depth: 0') },
  ]);
});

test('a ref that looks like an option is only a ref', async () => {
  const p = repository();
  const run = await p.action({ tasks: 'all', since: '--output=written' });
  expect([run.results.length, run.annotations('warning').length, p.has('written')]).toEqual([
    6,
    1,
    false,
  ]);
});

test('an --auto call is kept in a checkout that has not observed it, whatever it declares', async () => {
  const p = project({
    'build.quake': 'def-task --auto all [] { sources declared } { ^cp note out }',
    declared: '',
    note: 'one',
  });
  await p.commit().write({ note: 'two' }).build('--since', 'HEAD', 'all');
  expect(p.read('out')).toBe('two');
});
