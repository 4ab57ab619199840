import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const GOOD = 'int one(void) {\n  return 1 + 2 + 3;\n}\n';
const BAD = 'int two(void) {\n  return missing;\n}\n';

async function annotated(script, files) {
  const step = await project(script, files).action({ tasks: 't' });
  return step.annotations('error').map(({ file, line }) => `${file}:${line}`);
}

test.each([
  ['a declaration body', 'def-task t [] { ^cc -c a.c } { }'],
  ['the top level', '^cc -c a.c\ndef-task t [] { }'],
])("a compiler that fails in %s is annotated on its line and the script's", async (_, script) => {
  expect(await annotated(script, { 'a.c': BAD })).toEqual(['build.quake:1', 'a.c:2']);
});

test.each([
  "^sh -c 'cd b && cc -fno-diagnostics-show-caret -c x.c'",
  'for each in [a b] { do { cd $each; ^cc -fno-diagnostics-show-caret -c x.c } }',
  '^make -s -C b x.o',
])('%s blames the file of the folder that it failed in', async (body) => {
  // All three files have the same text, so that only the folder tells them apart.
  const source = '#include "flag.h"\nint x = FLAG + 1;\n';
  const files = { 'x.c': source, 'a/x.c': source, 'b/x.c': source };
  const flags = { 'a/flag.h': '#define FLAG 1\n', 'b/flag.h': '\n' };
  expect(await annotated(`def-task t [] { ${body} }`, { ...files, ...flags })).toEqual(['b/x.c:2']);
});

test('a failed assertion in C ends the terminal with its line and the command to rerun', async () => {
  const source = '#include <assert.h>\nint main(void) {\n  assert(1 == 2);\n}\n';
  const p = project('def-task t [name] { ^cc a.c -o a; ^./a }', { 'a.c': source });
  const { stderr } = await p.quake('t', 'two words');
  expect(stderr).toMatch(
    /\n {2}a\.c:3: main: Assertion .*\n {2}rerun: quake -t .*two words.*\n\nFailed in /,
  );
  expect(stderr).not.toContain('build.quake');
});

test('40 up-to-date tasks print three lines at most, and all of their logs with --verbose', async () => {
  const script = `
    def-task --concurrent part [n: int] { sources a.c; produces [] } { 1..50 | each { print downloaded } | ignore }
    def-task --pure all [] { for n in 1..40 { depends part $n } }`;
  const p = project(script, { 'a.c': GOOD });
  await p.quake('all');
  const idle = await p.quake('all');
  expect(idle.stdout).toBe('');
  expect(idle.stderr).toMatch(/^✓ all .*\nPassed in .*40 up-to-date.*\n$/);
  expect((await p.quake('--verbose', 'all')).stdout.match(/downloaded/g)).toHaveLength(2000);
  expect((await p.quake('part', '1')).stdout).toBe('downloaded\n'.repeat(50));
});
