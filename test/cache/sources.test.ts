import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { scratchFolder } from '../rig/tools.js';

const writing = (body, sources = 'app') =>
  project(`def-task t [] { sources ${sources}; produces [] } { ${body} }`, {
    'app/main': '',
    '.gitignore': '__pycache__\n*.log\n.env.local\n',
  })
    .withEnv({ QUAKE_CACHE_DIR: scratchFolder() })
    .commit();

test.each([
  ["a tool's cache", 'mkdir app/__pycache__; random uuid | save -f app/__pycache__/main.pyc'],
  ['any other file', 'random uuid | save -f app/run.log'],
])('%s that a run writes among its sources, and git ignores, does not count', async (_, body) => {
  const p = writing(body);
  for (const text of ['one', 'two']) {
    const run = await p.write({ 'app/main': text }).commit().build('t');
    expect([run.ran, run.warnings]).toEqual([['t'], []]);
    expect([(await p.build('t')).ran, (await p.checkout().build('t')).ran]).toEqual([[], []]);
  }
});

test('an ignored file counts where the user wrote it, or has edited it since', async () => {
  const p = writing('if not ("app/.env.local" | path exists) { "default" | save app/.env.local }');
  await p.build('t');
  for (const text of ['mine', 'other'])
    expect((await p.write({ 'app/.env.local': text }).build('t')).ran).toEqual(['t']);
});

test('an ignored file that `sources` names is no byproduct', async () => {
  const run = await writing('touch .env.local', 'app .env.local').build('t');
  expect(run.warnings).toContain('`t` is not cached: its source .env.local appeared while it ran.');
});
