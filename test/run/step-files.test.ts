import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { cacheService } from '../rig/servers.js';

const WRITES = `
  def-task first [] { sources []; produces bin } {
    mkdir bin; sh -c 'seq 500000 > bin/tool'
    "user=root\\nnotes<<END\\none\\ntwo\\nEND\\n" | save --append $env.GITHUB_OUTPUT
    sh -c 'echo MODE=first >> "$GITHUB_ENV"; echo "$PWD/bin" >> "$GITHUB_PATH"'
    "# Built" | save --append $env.GITHUB_STEP_SUMMARY
  }
  def-task second [] { depends first; sources second.in; produces [] } { "MODE=second\\n" | save --append $env.GITHUB_ENV }`;

test('a hit repeats what the task wrote, once, in order and with the paths of its own checkout', async () => {
  const env = { ...(await cacheService()).env, PGPASSWORD: 'root' };
  const p = project(WRITES, { 'second.in': '' }).withEnv(env).commit();
  for (const [runner, restore, statuses] of [
    [p, 'all', 'succeeded,succeeded'],
    [p, 'all', 'up-to-date,up-to-date'],
    [p.checkout(), 'all', 'restored,restored'],
    [p.checkout(), 'requested', 'restored,restored'],
    [p.checkout().write({ 'second.in': 'new' }), 'requested', 'restored,succeeded'],
  ]) {
    const run = await runner.action({ tasks: 'second', restore });
    expect(Object.values(run.status).join()).toBe(statuses);
    expect(run.outputs).toMatchObject({ user: 'root', notes: 'one\ntwo' });
    expect([run.read('GITHUB_ENV'), run.read('GITHUB_PATH')]).toEqual([
      'MODE=first\nMODE=second\n',
      `${runner.path('bin')}\n`,
    ]);
    expect(run.summary).toMatch(/^# Built\n+## /);
  }
  expect((await p.action({ tasks: 'second', mode: 'plan' })).read('GITHUB_ENV')).toBe('');
});

test.each([
  ['an inherited secret', 'GITHUB_STEP_SUMMARY', 'printenv DEPLOY_TOKEN', 'f00d-5eed'],
  [
    'a value that it masks',
    'GITHUB_ENV',
    'echo ::add-mask::c0ffee-42 >&2; echo A=c0ffee-42',
    'c0ffee-42',
  ],
  ['a new token', 'GITHUB_OUTPUT', 'echo token=c0ffee-42', 'c0ffee-42'],
])('a task that writes %s to %s is not stored', async (_, variable, command, secret) => {
  const p = project(
    `def-task a [] { sources []; produces [] } { sh -c '(${command}) >> "$${variable}"' }`,
  );
  for (let runs = 0; runs < 2; runs++) {
    const run = await p.action({ tasks: 'a' }, { DEPLOY_TOKEN: 'f00d-5eed' });
    expect([run.status.a, run.read(variable).includes(secret)]).toEqual(['succeeded', true]);
    expect(run.annotations('warning')[0].message).toMatch(
      RegExp(`not cached: .*secret.* ${variable}`),
    );
  }
  expect(Object.values(p.tree('.quake')).join()).not.toContain(secret);
});

test('tasks that write at the same time do not garble the files', async () => {
  const p = project(`
    def-task -c one [] { sh -c 'printf "one<<END\\nfirst\\n" >> $GITHUB_OUTPUT; echo > began; cat ended; printf "last\\nEND" >> $GITHUB_OUTPUT' }
    def-task -c two [] { sh -c 'cat began; printf two=2 > $GITHUB_OUTPUT; echo > ended' }
    def-task --pure all [] { depends one; depends two }`);
  for (const name of ['began', 'ended']) p.gate(name);
  const run = await p.action({ tasks: 'all', jobs: '2' });
  expect(run.outputs).toMatchObject({ one: 'first\nlast', two: '2' });
});

test('a value that is never closed fails its task, and swallows no other', async () => {
  const run = await project(
    `def-task a [] { "fine=1\\nnotes<<END\\ntext" | save --append $env.GITHUB_OUTPUT }`,
  ).action({ tasks: 'a' });
  expect([run.status, run.outputs.fine, run.read('GITHUB_OUTPUT').includes('notes<<END')]).toEqual([
    { a: 'failed' },
    '1',
    false,
  ]);
  expect(run.annotations('error')[0].message).toContain('`notes<<` to GITHUB_OUTPUT');
});

test('what Windows PowerShell writes in UTF-16 arrives as UTF-8', async () => {
  const p = project('def-task a [] { cp wide $env.GITHUB_ENV }', {
    wide: Buffer.from('\uFEFFNAME=é\r\n', 'utf16le'),
  });
  expect((await p.action({ tasks: 'a' })).read('GITHUB_ENV')).toBe('NAME=é\r\n');
});

test('only the last attempt of a task is written, as on a hit', async () => {
  const run = await project(`def-task --retries 1 a [] {
    "TRY=1\\n" | save --append $env.GITHUB_ENV
    if not ('tried' | path exists) { touch tried; exit 1 }
  }`).action({ tasks: 'a' });
  expect([run.status.a, run.read('GITHUB_ENV')]).toEqual(['succeeded', 'TRY=1\n']);
});
