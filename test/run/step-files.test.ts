import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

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
