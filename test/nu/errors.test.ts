import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { asOptions, pointedAt, VERSIONS } from './scripts.js';

/** Stands before each fault, on its line, so that bytes, code units and rewritten text all differ. */
const BEFORE = `def-task é [x = "日本語🙂"] { }; `;
const OURS = /prelude|entry\.nu|quake-\w+|taskDepth|\n\s+at |bug in quake/;

async function expectRefusal(p, where, message) {
  const before = p.tree();
  const run = await p.build('a');
  expect(run.errors.map((each) => [pointedAt(p, each), each.message])).toEqual([
    [where, expect.stringContaining(message)],
  ]);
  expect([run.code, run.ran, p.tree()]).toEqual([2, [], before]);
  expect(run.output).not.toMatch(OURS);
}

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test.each([
    ['def-task a [] { $nope }', '$nope', 'Variable not found.'],
    ['def-task a [n: nope] { }', 'nope', 'Unknown type.'],
    ['def-task a [] { sources out/$nope.o } { }', '$nope', 'Variable not found.'],
    ['let n = 1 / 0', '/', 'Division by zero.'],
    ['def-task a [] { open nope.txt } { }', 'nope.txt', 'not found'],
    ['def-task a [] { exit 3 } { }', '3', 'The script called `exit 3` outside a run body.'],
  ])('`%s` is refused at its own text, and changes no file', async (script, text, message) => {
    const p = project(`# é\n${BEFORE}${script}`).withEnv(env);
    await expectRefusal(p, `build.quake:2:${text}`, message);
  });

  test('a failure in a run body is placed in the file where it happens', async () => {
    const faults = {
      own: ['1 / 0', 'build.quake:2:/'],
      program: [`sh -c 'exit 3'`, 'build.quake:3:sh'],
      exit: ['exit 7', 'build.quake:4:7'],
      folder: ['cd nowhere', 'build.quake:5:nowhere'],
      declaration: ['sources x', 'build.quake:6:x'],
      definition: ['def-task inner [] { }', 'build.quake:7:inner'],
      spread: ['cp $task.dependencies.no.sources x', 'build.quake:8:no'],
      plain: ['plain', 'plain.nu:2:mod'],
      rewritten: ['rules', 'lib/rules.nu:2:/'],
    };
    const tasks = Object.entries(faults).map(
      ([name, [body]]) => `def-task ${name} [x = "日本語🙂"] { ${body} }\n`,
    );
    const p = project(`use plain.nu; use lib/rules.nu\n${tasks.join('')}`, {
      'plain.nu': '# é\nexport def main [] { "🙂"; 1 mod 0 }',
      'lib/rules.nu':
        '# é\r\nexport def make [] { def-task é [] {} }; export def main [] { 1 / 0 }',
    }).withEnv(env);
    const run = await p.build('-k', ...asOptions(Object.keys(faults)));
    expect(Object.fromEntries(run.errors.map((each) => [each.task, pointedAt(p, each)]))).toEqual(
      Object.fromEntries(Object.entries(faults).map(([name, [, where]]) => [name, where])),
    );
    expect(run.output).not.toMatch(OURS);
  });

  test('a parse error in a rewritten module names the module', async () => {
    const rules = 'export def make [] {\n  def-task é [] { "🙂"; $nope } }';
    const p = project('use lib/rules.nu', { 'lib/rules.nu': rules }).withEnv(env);
    await expectRefusal(p, 'lib/rules.nu:2:$nope', 'Variable not found');
  });
});

test.each([
  ['depends a', 'a', '`depends` works only in a declaration body'],
  ['def-task a [] { depends a {|| 1 } } { }', 'a', "A closure cannot be a task's argument"],
  ['def-task a [] { sources {a: 1} } { }', '{a: 1}', 'Expected a path, a glob or a list'],
  [`def-task a [] { produces '' } { }`, `''`, 'was given an empty or invalid path'],
  ['let r = {a: 1}; def-task a [] { sources $r.b/x } { }', '$r', 'has no field `b`'],
  ['let l = [1]; def-task a [] { sources $l/x } { }', '$l/x', 'must hold a string or a number'],
  ['def-task a [] { subtask } { }', 'subtask', 'Write `subtask [name] { run }`'],
  ['def-task a [] { }; def-task "a" [] { }', '"a"', 'The task `a` is defined twice.'],
  ['def-task a --timeout 5 [] { }', '5', 'expected duration'],
  ['def-task a --timeout 0sec [] { }', 'a', '`--timeout` must be more than zero.'],
  ['def-task a --retries -1 [] { }', 'a', '`--retries` cannot be negative.'],
  ['def-task a --ready up [] { }', 'a', '`--ready` needs `--service`.'],
  [`def-task a --service --ready '(' [] { }`, 'a', '`--ready` needs a regular expression.'],
  ['def-task a --service --pure [] { }', 'a', 'A service needs a run body.'],
  ['use nope.nu', 'nope.nu', 'Module not found'],
])('`%s` is refused with a message of its own', async (script, text, message) => {
  await expectRefusal(project(BEFORE + script), `build.quake:1:${text}`, message);
});

test('what a script prints before it fails is shown, and its warnings are placed', async () => {
  const p = project(`print -e early; print out\n[1] | filter { true }; error make {msg: stop}`);
  const run = await p.build('list');
  expect(run.log(null).split('\n').sort()).toEqual(['', 'early', 'out']);
  expect(run.all('diagnostic')).toMatchObject([
    { severity: 'warning', file: 'build.quake', line: 2 },
    { severity: 'error', file: 'build.quake', line: 2, message: 'stop' },
  ]);
});

test.each([
  ['1 / 0', 'Division by zero.'],
  ['open file', 'Not a const command: This command cannot run at parse time.'],
  ['{a: 1}.b', expect.stringMatching(/^Cannot find column 'b'[^|]*$/)],
])("a constant's error shows none of the rewritten text: %s", async (value, message) => {
  const run = await project(`const x = ${value}; def-task a [] { }`).build('a');
  expect(run.errors).toMatchObject([{ message, line: 1, column: 11 }]);
  expect(run.stderr).not.toMatch(/nu::|quake at|taskDepth/);
});

test('a message that starts with a blank line still gives a reason', async () => {
  const run = await project(`def-task a [] { error make {msg: "\\nplease fix"} }`).build('a');
  expect(run.reason.a).toBe('please fix');
});

test('a variable in a quoted path gets a warning, and another dollar sign none', async () => {
  const p = project(
    `def-task --pure a [p] { sources packages/$p '!packages/$p/vendor' 'routes/$id.ts' }`,
  );
  expect((await p.build('a', 'x')).warnings).toEqual([
    'In quotes, `$p` is part of the path, and not a variable.',
  ]);
});
