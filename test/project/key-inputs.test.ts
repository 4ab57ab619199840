import { describe, expect, test } from 'vitest';
import { asOptions, VERSIONS } from '../nu/scripts.js';
import { project } from '../rig/project.js';
import { scratchFolder } from '../rig/tools.js';

/**
 * In these cases `«a|b»` is `a` in a first build and `b` in a second, `TASK { … }` is a cached task,
 * and `@` is a number that keeps the cases' names apart. All but the first text of a case are files.
 */
const USED = {
  'a variable': ['let v@ = «1|2»; TASK { $v@ }'],
  'a value read from a file': ['let v@ = open v@.toml; TASK { $v@.a }', { 'v@.toml': 'a = «1|2»' }],
  'a type': [`let v@ = «1|'1'»; TASK { $v@ | describe }`],
  'a last digit': ['let v@ = «0.3|0.30000000000000004»; TASK { $v@ | to nuon }'],
  'a nanosecond': ['let v@ = 2024-01-01T00:00:00.00000000«1|2»Z; TASK { $v@ | into int }'],
  'a byte': ['let v@ = [0x[00 «01|02»]]; TASK { $v@ | to nuon }'],
  'a field named span': ['let v@ = {span: «1|2», block_id: 1}; TASK { $v@.span }'],
  'text like a span': ['let v@ = "\\n span: Span[1..«2|3»],\\n"; TASK { $v@ }'],
  'the order of fields': ['let v@ = «{a: 1, b: 1}|{b: 1, a: 1}»; TASK { $v@ | to nuon }'],
  'a copy of a mut': ['mut m@ = 1; $m@ += «1|2»; let v@ = $m@; TASK { $v@ }'],
  'a loop variable': ['for v in [«1|2»] { TASK { $v } }'],
  "a generator's parameter": ['def make@ [v] { TASK { $v } }; make@ «1|2»'],
  'a variable behind helpers': ['let v@ = «1|2»; def a@ [] { b@ }; def b@ [] { $v@ }; TASK { a@ }'],
  'two variables of one name': [
    'let l@ = open l@.json; let v@ = $l@.0; def h@ [] { $v@ }; let v@ = $l@.1; TASK { [$v@ (h@)] | to nuon }',
    { 'l@.json': '«[1,2]|[2,1]»' },
  ],
  'a constant': ['const C@ = «1|2»; TASK { $C@ }'],
  'a constant in a default': [
    'const B@ = «1|2»; const C@ = $B@; def h@ [v = $C@] { $v }; TASK { h@ }',
  ],
  'a constant on two lines': [
    `const C@ = 'a'\n  | path join «b|c»\ndef h@ [v = $C@] { $v }; TASK { h@ }`,
  ],
  "a constant in a closure's default": ['const C@ = «1|2»; TASK { do {|v = $C@| $v } }'],
  'a constant behind a variable of its name': [
    'const C@ = «1|2»; def h@ [v = $C@] { $v }; let C@ = 0; TASK { $C@ + (h@) }',
  ],
  "a module's constant": ['use m@.nu; TASK { $m@.C }', { 'm@.nu': 'export const C = «1|2»' }],
  "a module's constant in a default": [
    'use m@.nu; def h@ [v = $m@.K@] { $v }; TASK { h@ }',
    { 'm@.nu': 'export const K@ = «1|2»' },
  ],
  'a closure': ['let f@ = {a: [{|| «1|2» }]}; TASK { do $f@.a.0 }'],
  "a closure's variable": ['let v@ = «1|2»; let f@ = {|| $v@ }; TASK { do $f@ }'],
  "a closure's helper": ['def h@ [] { «1|2» }; let f@ = {|| h@ }; TASK { do $f@ }'],
  'a helper in a string': ['def h@ [] { «1|2» }; TASK { $"a(h@)" }'],
  'a helper in a match': ['def h@ [] { «1|2» }; TASK { match 1 { 0 => 0, _ => h@ } }'],
  'a helper after a variable': ['def h@ [] { «1|2» }; TASK { A=b h@ }'],
  'a helper of several words': ['def "h@ a b" [] { «1|2» }; TASK { h@ a b }'],
  'a new helper that hides another': ['def h@ [x] { 1 }; «|def "h@ a" [] { 2 }»\nTASK { h@ a }'],
  "a helper's default": ['def h@ [--v = «1|2»] { $v }; TASK { h@ }'],
  'an alias': ['alias a@ = echo «1|2»; TASK { a@ }'],
  "an alias's helper": ['def h@ [] { «1|2» }; alias a@ = h@; TASK { a@ }'],
  'its place among aliases': [
    'alias a@ = echo 1\n«TASK { a@ }\nalias a@ = echo 2|alias a@ = echo 2\nTASK { a@ }»',
  ],
  "a module's private command": [
    'use m@.nu; TASK { m@ go }',
    { 'm@.nu': 'def own@ [] { «1|2» }; export def go [] { own@ }' },
  ],
  "a module's main": ['use m@; TASK { m@ }', { 'm@/mod.nu': 'export def main [] { «1|2» }' }],
  'a submodule': [
    'use m@; TASK { m@ s@ go@ }',
    { 'm@/mod.nu': 'export use s@.nu', 'm@/s@.nu': 'export def go@ [] { «1|2» }' },
  ],
  'which module is used': [
    'use a@.nu; use b@.nu; use «a|b»@.nu go@; TASK { go@ }',
    { 'a@.nu': 'export def go@ [] { 1 }', 'b@.nu': 'export def go@ [] { 2 }' },
  ],
  'its place among imports': [
    'use a@.nu go@\n«TASK { go@ }\nuse b@.nu go@|use b@.nu go@\nTASK { go@ }»',
    { 'a@.nu': 'export def go@ [] { 1 }', 'b@.nu': 'export def go@ [] { 2 }' },
  ],
  "a helper's place among imports": [
    'use a@.nu go@\n«def h@ [] { go@ }\nuse b@.nu go@|use b@.nu go@\ndef h@ [] { go@ }»\nTASK { h@ }',
    { 'a@.nu': 'export def go@ [] { 1 }', 'b@.nu': 'export def go@ [] { 2 }' },
  ],
  "an export-env in the body's own import": [
    'TASK { use m@.nu; $env.M@ }',
    { 'm@.nu': 'export-env { $env.M@ = «1|2» }' },
  ],
  "an inline module's export-env": [
    'module m@ { export-env { $env.M@ = «1|2» } }; TASK { use m@; $env.M@ }',
  ],
  'a hidden command': ['def echo@ [] { 1 }; «|hide echo@»\nTASK { try { echo@ } catch { 2 } }'],
  'a script given to nu -c': [
    "TASK { nu -c 'use m@.nu; m@' }",
    { 'm@.nu': 'export def main [] { «1|2» }' },
  ],
  'an overlay': [
    'overlay use --prefix m@.nu as o@; TASK { o@ go@ }',
    { 'm@.nu': 'export def go@ [] { «1|2» }' },
  ],
  'a sourced file': ['source s@.nu; TASK { $v@ }', { 's@.nu': 'let v@ = «1|2»' }],
  'a file that the body sources': ['TASK { source s@.nu }', { 's@.nu': 'print «1|2»' }],
  'a file with a computed path': [
    `const D@ = path self .; use ($D@ | path join m@.nu); TASK { m@ }`,
    { 'm@.nu': 'export def main [] { «1|2» }' },
  ],
  'an external script': ['TASK { nu s@.nu }', { 's@.nu': 'print «1|2»' }],
  "an external script's module": [
    `let s@ = 'my tools/s@.nu'; TASK { ^nu $s@ }`,
    { 'my tools/s@.nu': 'use m@.nu; m@', 'my tools/m@.nu': 'export def main [] { «1|2» }' },
  ],
  "an external script's variable": ['TASK { nu s@.nu }', { 's@.nu': 'print $env.FLIP' }],
  $env: ['TASK { $env.FLIP }'],
  '$env in quotes': [`TASK { $"($env.'FLIP'?)" }`],
  '$env in lower case': ['TASK { $env.flip! }'],
  '$env with odd letters': ['TASK { $env.FL+IP }'],
  '$env as a whole': [`TASK { $env | get ('FL' + 'IP') }`],
  '$env in a module': ['use m@.nu; TASK { m@ }', { 'm@.nu': 'export def main [] { $env.FLIP }' }],
  '$env in a closure': ['let f@ = {|| $env.FLIP }; TASK { do $f@ }'],
  "a shell's variable": [`TASK { sh -c 'echo \${FLIP}' }`],
  "an argument's default": [
    'def-task --pure t@ [] { depends u@ }; def-task u@ [v = «1|2»] { sources []; produces [] } { $v }',
  ],
  "a subtask's input": [
    'def-task --pure t@ [] { «1|2» | subtask { sources []; produces [] } {|v| $v } }',
  ],
  "a subtask's variable": [
    'def-task --pure t@ [] { let v = $env.FLIP; subtask { sources []; produces [] } { $v } }',
  ],
  "a helper in a subtask's input": [
    'def h@ [] { «1|2» }; def-task --pure t@ [] { {|| h@ } | subtask { sources []; produces [] } {|f| do $f } }',
  ],
  'the order of fingerprint values': [
    'def-task t@ [] { fingerprint ...(open v@.json); sources []; produces [] } { cat v@.json }',
    { 'v@.json': '«[1,2]|[2,1]»' },
  ],
};

/** These concern every task, so each needs a script of its own. */
const AT_THE_TOP = {
  'a new variable': ['$env.NEW = «1|2»; TASK { printenv NEW }'],
  'a copy of another variable': ['$env.STEADY = $env.FLIP; TASK { printenv STEADY }'],
  'a variable with a default': [`$env.FLIP = $env.FLIP? | default 0; TASK { printenv FLIP }`],
  'a hidden variable': ['«|hide-env STEADY»\nTASK { ^env | find STEADY | length }'],
  'a folder on PATH': ['$env.PATH = [«a|b»] ++ $env.PATH; TASK { printenv PATH }'],
  'the order of PATH': ['$env.PATH = $env.PATH | «collect|reverse»; TASK { printenv PATH }'],
  'an export-env': ['use m.nu; TASK { printenv M }', { 'm.nu': 'export-env { $env.M = «1|2» }' }],
  "a closure's helper": ['def h [] { «1|2» }; $env.F = {|| h }; TASK { do $env.F }'],
  'a setting': ['$env.config.table.mode = "«none|basic»"; TASK { [1] }'],
};

const UNUSED = {
  'another task': ['def-task other@ [] { «1|2 + 3» }; TASK { 0 }'],
  'its place': ['«TASK { 0 }\nlet v@ = 1|let v@ = 1\n\n# é\nTASK { 0 }»'],
  'the place of what it uses': ['«|\n\n»let f@ = {|| [1] }; def h@ [] { $f@ }; TASK { do (h@) }'],
  'another variable': ['let a@ = «1|2»; let v@ = 0; TASK { $v@ }'],
  'the way to the same value': ['let v@ = «2|1 + 1»; TASK { $v@ }'],
  'another constant': ['const A@ = «1|2»; const C@ = 0; def h@ [v = $C@] { $v }; TASK { h@ }'],
  'another helper': ['def a@ [] { «1|2» }; def h@ [] { 0 }; TASK { h@ }'],
  'a helper named like an argument': ['def a@ [] { «1|2» }; TASK { echo a@ }'],
  "a module's other command": [
    'use m@.nu; TASK { m@ go@ }',
    { 'm@.nu': 'export def go@ [] { 0 }; export def other@ [] { «1|2» }' },
  ],
  "another task's import": [
    'def-task other@ [] { «|use std/assert» }; TASK { use std/assert; assert true }',
  ],
  "another task's $env": ['def-task other@ [] { $env.FLIP = $env.FLIP }; TASK { $env.STEADY }'],
  'its description and flags': ['# «a|b»\ndef-task «|-c» t@ [] { sources []; produces [] } { 0 }'],
  'a script that a dependency writes': [
    `def-task g@ [] { produces g@.nu } { '1' | save -f g@.nu }
     def-task t@ [] { depends g@; sources []; produces [] } { nu g@.nu }`,
  ],
};

/** Builds the cases before and after their change. Gives each one's log and status both times. */
async function buildTwice(cases, env) {
  const p = project().withEnv({ ...env, STEADY: 'same' });
  const names = Object.keys(cases);
  const runs = [];
  for (const side of [1, 2]) {
    const fill = (text, index) =>
      text
        .replace(/«([^«»|]*)\|([^«»]*)»/g, `$${side}`)
        .replace('TASK', 'def-task t@ [] { sources []; produces [] }')
        .replaceAll('@', `${index}x`);
    const scripts = Object.values(cases).map(([script, files = {}], index) => {
      for (const [file, text] of Object.entries(files))
        p.write({ [fill(file, index)]: fill(text, index) });
      return `${fill(script, index)}\n`;
    });
    p.write({ 'build.quake': scripts.join('') }).withEnv({ FLIP: `${side}`, 'FL+IP': `${side}` });
    const run = await p.build('-k', ...asOptions(names.map((_, index) => `t${index}x`)));
    expect(run.errors).toEqual([]);
    runs.push(run);
  }
  return names.map((name, index) => {
    const ids = [`t${index}x/1`, `u${index}x`, `t${index}x`];
    const id = ids.find((each) => each in runs[1].status);
    return { name, status: runs[1].status[id], isSame: runs[0].log(id) === runs[1].log(id) };
  });
}

const notRerun = (results) =>
  results.filter(({ status, isSame }) => status !== 'succeeded' || isSame);

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test('a change in anything that a task uses reruns it', async () => {
    expect(notRerun(await buildTwice(USED, env))).toEqual([]);
  });

  test('a change in what a task does not use leaves it alone', async () => {
    const results = await buildTwice(UNUSED, env);
    expect(results.filter(({ status }) => status !== 'up-to-date')).toEqual([]);
  });

  test("the checkout's place counts nowhere, though values, constants and $env hold it", async () => {
    const p = project(
      `use lib/m.nu
       const HERE = path self .
       let files = glob build.*
       $env.OUT = $env.FILE_PWD | path join out
       $env.PATH = $env.PATH | prepend ($HERE | path join bin)
       $env.config.table.mode = 'none'
       def-task t [] { fingerprint (pwd); sources []; produces [] } {
         use lib/tasks.nu
         [$HERE $files (m) $env.PWD] | length; nu ($HERE | path join lib/m.nu)
       }`,
      { 'lib/m.nu': 'const OWN = path self; export def main [] { $OWN }' },
      { 'lib/tasks.nu': 'export def make [] { def-task made [] {} }' },
    ).withEnv({ ...env, QUAKE_CACHE_DIR: scratchFolder() });
    expect((await p.commit().build('t')).errors).toEqual([]);
    expect((await p.checkout().build('t')).status).toEqual({ t: 'restored' });
  });
});

test.each(Object.keys(AT_THE_TOP))(
  'the top level changing %s in $env reruns tasks',
  async (name) => {
    expect(notRerun(await buildTwice({ [name]: AT_THE_TOP[name] }, {}))).toEqual([]);
  },
);

test('the folders that a machine has on PATH do not count, though the script adds to them', async () => {
  const p = project(`use std/util 'path add'; path add bin
    def-task t [] { sources []; produces [] } { }`);
  await p.build('t');
  const run = await p.withEnv({ PATH: `${p.env.PATH}:/more:/more` }).build('t');
  expect(run.status).toEqual({ t: 'up-to-date' });
});

test('a file whose path only Nushell can work out counts whole', async () => {
  const script = `use where.nu FILE; use $FILE; TASK { m }`;
  const files = {
    'where.nu': `export const FILE = 'm.nu'`,
    'm.nu': 'export def main [] { «1|2» }',
  };
  expect(notRerun(await buildTwice({ computed: [script, files] }, {}))).toEqual([]);
});

test('a comment names no variable, script or list', async () => {
  const p = project(
    `def helper [] {
       # $env.B, and nu other.nu
     }
     def-task t [] { sources []; produces [] } {
       # $env is not used here, nor $A, nor $task.sources
       helper; print "# $env.C"; $env.C?
     }`,
    { 'other.nu': '' },
  );
  await p.build('t');
  expect((await p.withEnv({ A: '1', B: '1' }).write({ 'other.nu': '1' }).build('t')).ran).toEqual(
    [],
  );
  expect((await p.withEnv({ C: '1' }).build('t')).reason.t).toBe('$env.C was added');
});
