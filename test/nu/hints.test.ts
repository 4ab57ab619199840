import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { VERSIONS } from './scripts.js';

const OTHERS = '# é🙂\ndef-task --lock db a [] { }\ndef-task c [] { }\n';

async function helpFor(script, env, ...args) {
  const run = await project(OTHERS + script, { 'src/x.c': '' })
    .withEnv(env)
    .build('b', ...args);
  expect(run.errors, run.output).toHaveLength(1);
  return run.errors[0].help ?? '';
}

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test.each([
    ['def-task b [] { source src } { }', 'Did you mean `sources`?'],
    ['def-task b [] { source src/*.c } { }', 'Did you mean `sources`?'],
    ['def-task --pure b [] { source x y }', 'Did you mean `sources`?'],
    ['def-task b [] { input "Name: " }', 'There is no terminal'],
    ['def-task b [] { [x y] | input list }', 'There is no terminal'],
    ['def-task b [] {\n  sources src\n} # Then:\n{ print x }', 'write `} {` on one line'],
    ['def-task b [n = 1] { depends a }\n{ print $n }', 'write `} {` on one line'],
    ['def-task b [] { let o = 1 } { print $"é($o)" }', 'share only its parameters and top-level'],
    ['def-task b [] { a }', 'write `depends a` in a declaration body'],
    ['def-task b [] { depends a c } { }', 'give it a `depends` of its own'],
  ])('%j gets a hint', async (script, hint) => {
    expect(await helpFor(script, env)).toContain(hint);
  });
});

test('a second task on the command line gets a hint', async () => {
  expect(await helpFor('def-task b [] { }', {}, 'c')).toContain('put `-t` before each call');
});

test.each([
  ['source nope.nu', /^sourced files need/],
  ['def-task b [] { open nope.txt }', /^(?!.*terminal)/],
  ['def-task b [] { sources src }', /^$/],
  ['def-task b [] { let o = 1 } { print $other }', /^$/],
  ['def-task b [] { db }', /^(?!.*is a task)/],
  ['def-task b [] { depends a nope } { }', /^Its signature is/],
])('%j is another mistake, and gets none', async (script, help) => {
  expect(await helpFor(script, {})).toMatch(help);
});
