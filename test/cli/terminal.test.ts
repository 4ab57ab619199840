import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../nu/scripts.js';
import { Running } from '../rig/process.js';
import { project } from '../rig/project.js';
import { dist } from '../rig/tools.js';

const COLOUR = /\x1b\[0;3\dm/;

/** Runs quake on a pseudo-terminal, by way of util-linux's `script`. */
function inTerminal({ root, env }, args) {
  const command = `exec '${process.execPath}' '${path.join(dist, 'quake.js')}' ${args}`;
  return new Running('script', ['-qec', `stty cols 100 rows 30; ${command}`, '/dev/null'], {
    cwd: root,
    env: { TERM: 'xterm', SHELL: '/bin/sh', ...env },
    stdio: 'pipe',
  });
}

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test('a lone task has the terminal, for its programs and for `input`', async () => {
    const p = project(`def-task first [] { }
      def-task ask [] { depends first } {
        sh -c 'test -t 1 && printf "who? "; read who; echo "hello $who"'
        print $"bye (input 'and? ')"
      }`);
    const run = inTerminal(p.withEnv(env), 'ask');
    (await run.until('who? ')).child.stdin.write('Ada\r');
    (await run.until('and? ')).child.stdin.write('Bo\r');
    expect([(await run.ended).code, run.output]).toEqual([
      0,
      expect.stringMatching(/hello Ada[^]*bye Bo/),
    ]);
  });

  test('a lone task that exits gives its own result, and is cached', async () => {
    const p = project(`def-task a [] { sources []; produces [] } { exit 0; print after }`);
    const run = await inTerminal(p.withEnv(env), 'a').ended;
    expect([run.code, /after|prelude/.test(run.output)]).toEqual([0, false]);
    expect((await p.build('a')).status).toEqual({ a: 'up-to-date' });
  });

  test("a dependency's programs get no input, and one that opens the terminal fails", async () => {
    const p = project(`def-task first [] {
        cd .
        A=1 sh -c 'read line || echo "nothing for $A"'
        if true { for n in [1] { "piped" |
          cat; sh -c 'test -t 0 || echo " nor here"' } }
      }
      def-task second [] { depends first } { sh -c 'read line < /dev/tty' }
      def-task all [] { depends second } { }`);
    const run = await inTerminal(p.withEnv(env), 'all').ended;
    expect([run.code, run.output]).toEqual([
      1,
      expect.stringMatching(/nothing for 1[^]*piped nor here[^]*second: A program was stopped/),
    ]);
  });

  test('tasks that run together do not wait for the terminal', async () => {
    const p = project(`def-task a [n] { sh -c 'read line; true' }`).withEnv(env);
    expect((await inTerminal(p, `-t 'a 1' -t 'a 2'`).ended).code).toBe(0);
  });
});

test('Ctrl-C stops a lone task, with the exit code 130', async () => {
  const run = inTerminal(project(`def-task a [] { sh -c 'echo waiting; sleep 60' }`), 'a');
  (await run.until('waiting')).child.stdin.write('\x03');
  expect((await run.ended).code).toBe(130);
});

test('a lone task whose program exits 0 on Ctrl-C is not saved', async () => {
  const p = project(
    `def-task a [] { sources []; produces [] } { sh -c 'trap "exit 0" INT; echo waiting; cat gate' }`,
  );
  p.gate('gate');
  const run = inTerminal(p, 'a');
  (await run.until('waiting')).child.stdin.write('\x03');
  expect((await run.ended).code).toBe(130);
  expect((await p.remove('gate').write({ gate: '' }).build('a')).ran).toEqual(['a']);
});

test('a terminal gets progress and colour, NO_COLOR only progress, and a pipe neither', async () => {
  const p = project(`def-task a [] { cat gate }; def-task b [] { }`);
  const open = p.gate('gate');
  const run = await inTerminal(p, '-j 2 -t a -t b').until('1/2');
  await open();
  expect((await run.ended).output).toMatch(COLOUR);
  expect((await p.quake('b')).output).not.toContain('\x1b');
  expect((await inTerminal(p.withEnv({ NO_COLOR: '1' }), 'b').ended).output).not.toMatch(COLOUR);
});
