/** A run with nothing to do starts no Nushell, unless the plan could have come out otherwise. */

import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { nushell, scratchFolder } from '../rig/tools.js';

/** A project whose `starts` says how often Nushell has started since it was last asked. */
function counting(...contents) {
  const folder = scratchFolder();
  fs.writeFileSync(`${folder}/nu`, `#!/bin/sh\necho >> ${folder}/starts\nexec ${nushell} "$@"`, {
    mode: 0o755,
  });
  const p = project(...contents).withEnv({ QUAKE_NU: `${folder}/nu` });
  p.starts = () => {
    const count = fs.readFileSync(`${folder}/starts`, 'utf8').length;
    fs.writeFileSync(`${folder}/starts`, '');
    return count;
  };
  return p;
}
const saving = (value, top = '') =>
  `${top}\nlet value = ${value}\ndef-task t [] { sources in; produces out } { $value | to nuon | save out }`;

test('hits and restores need no Nushell, and a miss starts it', async () => {
  const p = counting(
    `def-task --pure all [] { depends copy a; depends parts }
     def-task copy [name] { sources in; produces $name } { cp $task.sources.0 $name }
     def-task --pure parts [] { for n in [1 2] { subtask $"p($n)" { sources in; produces $"p($n)" } { cp in $"p($n)" } } }`,
    { in: 'one' },
  );
  await p.build('all');
  p.starts();
  expect([(await p.remove('a').build('all')).ran, p.read('a'), p.starts()]).toEqual([[], 'one', 0]);
  const run = await p.write({ in: 'two' }).build('all');
  expect([run.warnings, ['a', 'p1', 'p2'].map((file) => p.read(file)), p.starts()]).toEqual([
    [],
    ['two', 'two', 'two'],
    1,
  ]);
});

test.each([
  ['the script', '1', (p) => p.edit('build.quake', '= 1', '= 2'), '2'],
  ['a module', 'm get-it', (p) => p.write({ 'm.nu': 'export def get-it [] { 2 }' }), '2'],
  ['a file that it opens', 'open data/a', (p) => p.write({ 'data/a': 'b' }), '"b"'],
  ['a listing', 'ls data | get name', (p) => p.write({ 'data/b': '' }), '[data/a, data/b]'],
  ['a glob', 'glob **/b | length', (p) => p.write({ 'data/deep/b': '' }), '1'],
  ['a missing file', '"data/b" | path exists', (p) => p.write({ 'data/b': '' }), 'true'],
  ["a file's size", '(ls data).0.size | into int', (p) => p.write({ 'data/a': 'long' }), '4'],
  ['a variable', '$env.mode?', (p) => p.withEnv({ MODE: 'x' }), '"x"'],
  ['any variable', '$env | get -o MODE', (p) => p.withEnv({ MODE: 'x' }), '"x"'],
])('the plan is kept until %s changes', async (_, value, change, expected) => {
  const p = counting(saving(value, 'use m.nu'), {
    in: '',
    'data/a': 'a',
    'm.nu': 'export def get-it [] { 1 }\nexport def other [] { ^date }',
  });
  // The second evaluation finds the task's own output.
  for (let round = 0; round < 2; round++) await p.build('t');
  p.starts();
  expect([
    (await p.withEnv(value.includes('$env |') ? {} : { OTHER: '1' }).build('t')).ran,
    p.starts(),
  ]).toEqual([[], 0]);
  await change(p).build('t');
  expect(p.read('out')).toBe(expected);
});

describe('no plan is kept', () => {
  test.each([
    ['prints', saving('1', 'print hello')],
    ['runs a program', saving('^true')],
    ['reads the state of the system', saving('open /proc/uptime | describe')],
    ['holds a secret', `def-task t [] { sources in $env.MY_TOKEN; produces [] } { }`],
  ])('for a script that %s', async (_, script) => {
    const p = counting(script, { in: '', 'a-secret-value': '' }).withEnv({
      MY_TOKEN: 'a-secret-value',
    });
    expect([(await p.build('t')).code, p.has('.quake/plans-1')]).toEqual([0, false]);
  });
});

test('a damaged plan is as good as none', async () => {
  const p = counting(saving('1'), { in: '' });
  await p.build('t');
  const [name] = fs.readdirSync(p.path('.quake/plans-1'));
  const run = await p.edit(`.quake/plans-1/${name}`, '"out"', '"in"').build('t');
  expect([run.status, run.warnings]).toEqual([{ t: 'up-to-date' }, []]);
});
