import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../nu/scripts.js';
import { Running } from '../rig/process.js';
import { project } from '../rig/project.js';
import { dist } from '../rig/tools.js';

/** Runs a shell command in which `quake` is the bundled command. */
function shell({ root, env }, command) {
  const quake = `quake() { '${process.execPath}' '${path.join(dist, 'quake.js')}' "$@"; }`;
  return new Running('sh', ['-c', `${quake}; ${command}`], { cwd: root, env }).ended;
}

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test('piped input reaches the task that is requested alone, and nothing before it', async () => {
    const p = project(`def take [] { ^cat }
      take; let early = ^cat
      def-task first [] { take } { take; 'own' | take | save own }
      def-task --timeout 1min t [] { depends first } { sh -c 'cat > got' }`).withEnv(env);
    await shell(p, 'echo rows | quake t');
    expect([p.read('got'), p.read('own')]).toEqual(['rows\n', 'own']);
  });
});

test('input that no task reads is left for the next command, and several tasks get none', async () => {
  const p = project(`def-task idle [] { ^true }; def-task reads [] { ^cat }`);
  const run = await shell(p, 'echo rows | { quake idle; quake -t idle -t reads; cat > left; }');
  expect([run.stdout, p.read('left')]).toEqual(['', 'rows\n']);
});

test("a lone task's bytes reach a file unchanged, without its stderr or another task's output", async () => {
  const packed = gzipSync('line\n'.repeat(9) + [...Array(50_000).keys()]);
  const p = project(
    `def-task first [] { print noise }
     def-task t [] { depends first } { sh -c 'echo warning >&2; cat packed' }
     def-task piped [] { if true { ^cat packed | ^cat } else { 1 } }`,
    { packed },
  );
  const run = await shell(p, 'quake t > one; quake piped | cat > two');
  for (const file of ['one', 'two'])
    expect(fs.readFileSync(p.path(file)).equals(packed)).toBe(true);
  expect(run.stderr).toMatch(/noise[^]*warning/);
});

test('a task that starts quake on its own call gets an error that names the loop', async () => {
  const quake = `^'${process.execPath}' '${path.join(dist, 'quake.js')}'`;
  const p = project(`def-task build [] { sources []; produces [] } { ${quake} other }
    def-task other [] { ${quake} all }
    def-task --pure all [] { depends build }
    def-task count [n: int] { if $n > 0 { ${quake} count ($n - 1) } else { ${quake} --dry-run count 1 } }`);
  const run = await p.build('build');
  expect([run.code, run.log('build')]).toEqual([
    1,
    expect.stringContaining('build → other → build'),
  ]);
  expect((await p.build('count', '1')).code).toBe(0);
});
