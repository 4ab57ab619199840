import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { cacheService, turborepoServer } from '../rig/servers.js';

test('a fresh runner takes from the GitHub cache the result whose observation holds', async () => {
  const service = await cacheService();
  const step = async (note, commit) => {
    const p = project(`def-task --auto t [] { cp note out }`, { note });
    const { status } = await p.action({ tasks: 't' }, { ...service.env, GITHUB_SHA: commit });
    return [status.t, p.read('out')];
  };
  expect(await step('one', 'a')).toEqual(['succeeded', 'one']);
  expect(await step('two', 'b')).toEqual(['succeeded', 'two']);
  const { lookups, uploads } = service.counts;
  expect(await step('two', 'c')).toEqual(['restored', 'two']);
  expect(service.counts).toMatchObject({ lookups: lookups + 1, uploads });
  expect(await step('one', 'd')).toEqual(['restored', 'one']);
});

test('so does a fresh checkout from a remote cache', async () => {
  const { env } = await turborepoServer();
  const statuses = [];
  for (const note of ['one', 'two', 'one']) {
    const p = project(`def-task --auto t [] { cp note out }`, { note }).withEnv(env);
    statuses.push([(await p.build('t')).status.t, p.read('out')].join(' '));
  }
  expect(statuses).toEqual(['succeeded one', 'succeeded two', 'restored one']);
});
