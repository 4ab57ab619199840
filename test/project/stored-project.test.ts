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

describe('a program that `fingerprint` runs', () => {
  /** `tool` prints the file `version`, and counts its runs outside the project. */
  function asking(declaration, top = '') {
    const tools = scratchFolder();
    fs.writeFileSync(`${tools}/tool`, `#!/bin/sh\necho >> ${tools}/runs; . ./version`, {
      mode: 0o755,
    });
    const p = counting(
      `${top}
       def-task first [] { sources in; produces [] } { cp in seen }
       def-task t [] { depends first; sources in; produces out; ${declaration} } { cp in out }`,
      { in: '', version: 'echo 1', 'sub/version': 'echo 1', '.gitignore': 'seen' },
    ).withEnv({ PATH: `${tools}:${process.env.PATH}` });
    p.runs = () => {
      const count = fs.readFileSync(`${tools}/runs`, 'utf8').length;
      fs.writeFileSync(`${tools}/runs`, '');
      return count;
    };
    return p;
  }

  test.each([
    ['fingerprint (tool --version)', ''],
    [`fingerprint {a: (^tool -c 'two words'), b: $env.B?} (^uname)`, 'let text = open in'],
  ])('is asked once in place of Nushell: %s', async (declaration, top) => {
    const p = asking(declaration, top);
    await p.build('t');
    p.starts();
    p.runs();
    // The later rounds are answered by a receipt.
    for (let round = 0; round < 4; round++)
      expect([(await p.build('t')).ran, p.starts(), p.runs()]).toEqual([[], 0, 1]);
    const changed = await p.write({ version: 'echo 2' }).build('t');
    expect([changed.ran, changed.reason.t]).toEqual([['t'], expect.stringMatching(/fingerprint/)]);
    expect((await p.write({ version: 'echo 1' }).build('t')).ran).toEqual([]);
  });

  test('answers for the time before any task, and is not run again for a body', async () => {
    const p = asking('fingerprint (tool)').write({ version: 'cat seen', seen: '' });
    await p.build('t');
    p.runs();
    const run = await p.write({ in: 'new' }).build('t');
    expect([run.ran, run.warnings, p.runs()]).toEqual([['first', 't'], [], 1]);
  });

  test.each([
    ['fails', 'echo 1; exit 3', 2, 'code 3'],
    ['complains', 'echo 1; echo beware >&2', 0, 'beware'],
  ])('is left to Nushell once it %s', async (_, version, code, text) => {
    const p = asking('fingerprint (tool)');
    for (let round = 0; round < 3; round++) await p.build('t');
    const run = await p.write({ version }).build('t');
    expect([run.code, run.output]).toEqual([code, expect.stringContaining(text)]);
    p.runs();
    await p.build('t');
    expect(p.runs()).toBe(1);
  });

  test('is observed like any other where `fingerprint` is only a word in a run body', async () => {
    const body = `match fingerprint {\n fingerprint => (cat in)\n } | save out`;
    const p = project(`def-task --auto t [] { ${body} }`, { in: 'one' });
    await p.build('t');
    await p.write({ in: 'two' }).build('t');
    expect(p.read('out')).toBe('two');
  });

  test('is left to Nushell where it takes too long', async () => {
    const p = asking('fingerprint (tool)');
    const prelude = `${p.copyBundle()}/prelude/questions.nu`;
    fs.writeFileSync(prelude, fs.readFileSync(prelude, 'utf8').replace('5sec', '0sec'));
    await p.build('t');
    p.starts();
    p.runs();
    expect([(await p.build('t')).ran, p.starts(), p.runs()]).toEqual([[], 1, 1]);
  });

  test('is compared byte for byte', async () => {
    const p = asking('fingerprint (tool)').write({ version: String.raw`printf '\357\277\275'` });
    await p.build('t');
    expect((await p.write({ version: String.raw`printf '\376'` }).build('t')).ran).toEqual(['t']);
  });

  test('may leave a daemon that holds its stderr', async () => {
    const p = asking('fingerprint (tool)').write({
      version: '[ ! -p go ] || cat go > /dev/null &',
    });
    await p.build('t');
    p.starts();
    const go = p.gate('go');
    expect([(await p.build('t')).ran, p.starts()]).toEqual([[], 0]);
    await go();
  });

  test('may change a source, which then counts', async () => {
    const flag = `${scratchFolder()}/flag`;
    const p = asking('fingerprint (tool)').write({ version: `[ ! -e ${flag} ] || echo new > in` });
    for (let round = 0; round < 4; round++) await p.build('t');
    fs.writeFileSync(flag, '');
    await p.build('t');
    expect(p.read('out')).toBe('new\n');
  });

  test('is not run once the script has lost it', async () => {
    const p = asking('fingerprint (tool)');
    for (let round = 0; round < 4; round++) await p.build('t');
    p.runs();
    await p.edit('build.quake', '(tool)', '1').build('t');
    expect(p.runs()).toBe(0);
  });

  test.each([
    ['in another folder', 'cd sub; fingerprint (tool)', ''],
    ['with other variables', 'with-env {A: b} { fingerprint (tool) }', ''],
    ['with variables from the top level', 'fingerprint (tool)', '$env.A = "b"'],
    ['with a variable in front', 'LC_ALL=C fingerprint (tool)', ''],
    ['with a glob', 'fingerprint (tool *)', ''],
    ['with a computed argument', 'fingerprint (tool $a)', 'let a = 1'],
    ['in a pipeline', 'fingerprint (tool | lines)', ''],
    ['to a failure that is caught', `try { fingerprint (sh -c 'exit 1') }`, ''],
  ])('keeps no plan where it runs %s', async (_, declaration, top) => {
    const p = asking(declaration, top);
    expect([(await p.build('t')).code, p.has('.quake/plans-1')]).toEqual([0, false]);
  });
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
