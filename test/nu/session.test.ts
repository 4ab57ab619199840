import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { load, VERSIONS } from './scripts.js';

test.each(VERSIONS)(
  'relayed as on Windows, requests are safe from programs that read stdin, with Nushell %s',
  async (_, env) => {
    const p = project(`
      def-task leaf [n: int] { cat; $n + 1 }
      def-task --pure all [] { fingerprint (cat); depends leaf 1; depends leaf 2 }`);
    const loaded = await load(p.withEnv(env), { isRelayed: true });
    const [all] = await loaded.declare([[{ word: 'all' }]]);
    const logs = all.dependencies.map(async (call) => {
      let log = '';
      const failure = await (
        await loaded.bodyOf(call)
      ).start(() => {}, {
        onOutput: (bytes) => (log += bytes),
      }).ended;
      return failure ?? log.trim();
    });
    expect(await Promise.all(logs)).toEqual(['2', '3']);
  },
);

test('a Nushell that dies under a task fails it, and says so', async () => {
  const run = await project(`def-task a [] { ^sh -c $"kill -9 ($nu.pid)"; sleep 1min }`).build('a');
  expect([run.code, run.errors[0].message]).toEqual([1, 'Nushell was killed by SIGKILL.']);
});

test("programs at the top level and in declarations cannot read the runner's requests", async () => {
  const p = project(`cat; def-task a [] { cat; depends b } { 'a' }; def-task b [] { cat } { 'b' }`);
  expect((await p.build('a')).status).toEqual({ a: 'succeeded', b: 'succeeded' });
});

test('a message that is cut into stops the build, as a declaration may be lost', async () => {
  const run = await project(`def-task a [] { printf '\\036quake\\036{"kind\\n' } { }`).build('a');
  expect([run.code, run.ran, run.errors[0].message]).toEqual([
    2,
    [],
    expect.stringContaining('cut into'),
  ]);
});
