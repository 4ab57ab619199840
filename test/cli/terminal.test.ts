import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { VERSIONS } from '../nu/scripts.js';
import { Running } from '../rig/process.js';
import { project } from '../rig/project.js';
import { isAlive } from '../rig/scripts.js';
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

/**
 * Nushell's `input` shows its prompt, and only then drops the keys that wait. It draws the prompt
 * again for each key that it takes, so a Backspace tells whether it listens.
 */
async function answerInput(run, prompt, answer) {
  await run.until(prompt);
  await vi.waitUntil(
    () => {
      run.child.stdin.write('\x7f');
      return run.output.split(prompt).length > 2;
    },
    { timeout: 20_000 },
  );
  run.child.stdin.write(`${answer}\r`);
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
    await answerInput(run, 'and? ', 'Bo');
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
  const run = inTerminal(project(`def-task a [] { sh -c 'echo waiting; read line' }`), 'a');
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

describe('Ctrl-C', () => {
  /** Notes each signal, and ends only when the gate opens. */
  const STOPS_SLOWLY = `for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => {
      console.log('got ' + name);
      require('fs').createReadStream('gate').on('close', () => process.exit(0)).resume();
    });
    console.log('waiting');
    setInterval(() => {}, 1000);`;
  const slow = (script) => project(script, { 'slow.cjs': STOPS_SLOWLY });
  const BODY = `try { node slow.cjs } finally { ^touch down }; ^touch went-on`;

  test.each([
    ['a lone task', `def-task a [] { ${BODY} }`, 'a'],
    ['a dependency', `def-task b [] { ${BODY} }; def-task a [] { depends b } { }`, 'a'],
    ['one of several tasks', `def-task a [] { ${BODY} }; def-task b [] { }`, '-t a -t b'],
  ])('is one SIGINT to a program of %s, which is waited for', async (_, script, args) => {
    const p = slow(script);
    const open = p.gate('gate');
    const run = inTerminal(p, args);
    (await run.until('waiting')).child.stdin.write('\x03');
    await run.until('Press Ctrl-C again');
    expect(run.output).toMatch(/Waiting for `node` \(pid \d+\)/);
    await open();
    expect([(await run.ended).code, run.output.match(/got \w+/g)]).toEqual([130, ['got SIGINT']]);
    expect([p.has('down'), p.has('went-on')]).toEqual([true, false]);
  });

  test('kills the second time', async () => {
    const p = slow(`def-task a [] { node slow.cjs }`);
    p.gate('gate');
    const run = inTerminal(p, 'a');
    (await run.until('waiting')).child.stdin.write('\x03');
    (await run.until('Press Ctrl-C again')).child.stdin.write('\x03');
    const [, pid] = /pid (\d+)/.exec((await run.ended).output);
    expect([run.code, isAlive(pid)]).toEqual([130, false]);
  });

  test('leaves the terminal to a program that goes on', async () => {
    const script = `trap "echo handled" INT; echo waiting; until read x; do :; done; echo "read $x"`;
    const run = inTerminal(project(`def-task a [] { sh -c '${script}' }`), 'a');
    (await run.until('waiting')).child.stdin.write('\x03');
    (await run.until('Press Ctrl-C again')).child.stdin.write('more\r');
    expect((await run.ended).output).toContain('read more');
  });
});

test("a script's own `job kill` and search path work in a terminal", async () => {
  const p = project(`def-task a [] {
    let job = job spawn { sh -c 'echo $$ > gate; exec sleep 60' }
    let pid = ^cat gate
    job kill $job
    while ($"/proc/($pid)" | path exists) { sleep 10ms }
    $env.PATH | where $it =~ quake- | length | $"($in) extra"
  }`);
  p.gate('gate');
  expect((await inTerminal(p, 'a').ended).output).toContain('0 extra');
});

test('a service that is requested alone gets the keys', async () => {
  const p = project(`def-task --service db [] { ^cat }
    def-task --service --ready up dev [] { depends db } { sh -c 'echo up; read k; echo "key $k"; cat' }`);
  const run = inTerminal(p, 'dev');
  (await run.until('dev \x1b[0;2mis ready')).child.stdin.write('r\r');
  (await run.until('key r')).child.stdin.write('\x03');
  expect((await run.ended).code).toBe(130);
});

test('programs that write to a log use colour, which no file, value or fingerprint sees', async () => {
  const p = project(`def show [] { node -p 1 }
    def-task a [] { sources []; produces out } {
      mkdir out; node -p 2 o> out/file; node -p 3 | save out/piped; $env.FORCE_COLOR? | ignore
      try { node -e 'process.exit(1)' }; (node -p 4) | save out/value
      show
    }`).withEnv({ TERM: 'xterm', SHELL: '/bin/sh' });
  expect((await inTerminal(p, 'a').ended).output).toContain('\x1b[33m1');
  expect(['file', 'piped', 'value'].map((name) => p.read(`out/${name}`).trim())).toEqual([
    '2',
    '3',
    '4',
  ]);
  const replay = await p.quake('a');
  expect([replay.stdout, replay.stderr]).toEqual(['1\n', expect.stringContaining('up-to-date')]);
});
