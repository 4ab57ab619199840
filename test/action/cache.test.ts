/** The Action on fresh runners that share a cache service. */

import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES } from '../rig/scripts.js';
import { cacheService } from '../rig/servers.js';

const many = (count) => `
  def-task -c part [n: int] { sources []; produces $"out/($n)" } { mkdir out; $n | save $"out/($n)" }
  def-task --pure all [] { for n in 1..${count} { depends part $n } }`;

/** `a` makes more than an index holds, so that it gets an entry of its own. */
const LARGE = `
  def-task a [] { sources []; produces a.out } { sh -c 'seq 500000 > a.out' }
  def-task b [] { depends a; sources b.in; produces b.out } { sh -c 'tail -n 1 a.out | cat - b.in > b.out' }`;

async function setUp(script, files = {}, options = {}) {
  const service = await cacheService(options);
  return { service, p: project(script, files).withEnv(service.env).commit() };
}

test.each([2, 1])(
  'with service version %i, a fresh runner restores, and says why a task missed',
  async (version) => {
    const { p } = await setUp(CHAIN, CHAIN_SOURCES, { version });
    await p.action({ tasks: 'c' });
    const runner = p.write({ 'c.in': 'new\n' }).commit().checkout();
    const run = await runner.action({ tasks: 'c' }, { GITHUB_SHA: 'b'.repeat(40) });
    expect(run.results.map(({ reason }) => reason)).toEqual([
      'from the GitHub cache',
      'from the GitHub cache',
      'c.in changed',
    ]);
    expect([runner.read('c.out'), run.annotations('warning')]).toEqual(['a\nb\nnew\n', []]);
    expect(run.summary).toMatch(/The GitHub cache: .* downloaded, .* uploaded/);
  },
);

test('300 quick tasks stay far inside the rate limits', async () => {
  const { service, p } = await setUp(many(300));
  await p.action({ tasks: 'all' });
  expect(service.resetCounts().uploads).toBeLessThanOrEqual(20);
  const runner = p.checkout();
  expect((await runner.action({ tasks: 'all' })).outputs['cache-hit']).toBe('true');
  expect([service.counts.lookups, service.counts.uploads, runner.tree('out')]).toEqual([
    1,
    0,
    p.tree('out'),
  ]);
});

test('against a service that answers 429, 250 tasks pass and the summary says what was not saved', async () => {
  const { service, p } = await setUp(many(250));
  service.faults.all = 429;
  const run = await p.action({ tasks: 'all' });
  expect([run.code, run.annotations('warning').length]).toEqual([0, 1]);
  expect(service.counts.lookups + service.counts.uploads).toBeLessThan(10);
  expect(run.summary).toMatch(/The GitHub cache: .* 250 results not saved/);
});

test.each(['break', 'freeze'])(
  'a download that meets a %s gives a rebuild and one warning',
  async (fault) => {
    const { service, p } = await setUp(LARGE, { 'b.in': '' });
    await p.action({ tasks: 'a' });
    service.resetCounts();
    service.faults.download = () => (service.counts.downloads > 1 ? fault : undefined);
    const runner = p.checkout();
    const run = await runner.action({ tasks: 'a' });
    expect([run.status, run.annotations('warning').length]).toEqual([{ a: 'succeeded' }, 1]);
    expect([runner.read('a.out') === p.read('a.out'), runner.git('status', '--porcelain')]).toEqual(
      [true, '?? a.out'],
    );
  },
);

test('restore: requested downloads no intermediate, and rebuilds an evicted one that is needed', async () => {
  const { service, p } = await setUp(LARGE, { 'b.in': 'old\n' });
  const inputs = { tasks: 'b', restore: 'requested' };
  await p.action(inputs);
  service.resetCounts();
  const lazy = p.checkout();
  expect((await lazy.action(inputs)).status).toEqual({ a: 'restored', b: 'restored' });
  expect([lazy.has('a.out'), service.counts.downloads]).toEqual([false, 1]);

  service.evict('-entry-');
  const runner = p.checkout().write({ 'b.in': 'new\n' });
  expect((await runner.action(inputs)).status).toEqual({ a: 'succeeded', b: 'succeeded' });
  expect(runner.read('b.out')).toBe('500000\nnew\n');
});

test('jobs that race to save one key both succeed', async () => {
  const { p } = await setUp(LARGE, { 'b.in': '' });
  const runs = await Promise.all(
    [p.checkout(), p.checkout()].map((runner) => runner.action({ tasks: 'b' })),
  );
  expect(runs.map((run) => [run.code, run.annotations('warning')])).toEqual([
    [0, []],
    [0, []],
  ]);
  expect((await p.action({ tasks: 'b' })).outputs['cache-hit']).toBe('true');
});

test.each([
  ['cache: read-only', { cache: 'read-only' }, {}],
  ['cache: off', { cache: 'off' }, {}],
  ['ACTIONS_CACHE_MODE=read', {}, { ACTIONS_CACHE_MODE: 'read' }],
])('%s uploads nothing, without complaint', async (_, inputs, env) => {
  const { service, p } = await setUp(CHAIN, CHAIN_SOURCES);
  const run = await p.action({ tasks: 'c', ...inputs }, env);
  expect([run.code, service.counts.uploads, run.annotations('warning')]).toEqual([0, 0, []]);
});

test.each([
  ['know their values', (node) => ({ 'matrix-leg': JSON.stringify({ node }) })],
  ['call a reusable workflow, which does not', () => ({})],
])('legs of a matrix that %s each keep their hits', async (_, inputsOf) => {
  const { p } = await setUp(
    'def-task test [] { sources []; produces []; fingerprint $env.NODE } { }',
  );
  const legs = (GITHUB_SHA) =>
    Promise.all(
      ['20', '22', '24'].map(async (NODE) => {
        const inputs = { tasks: 'test', ...inputsOf(NODE) };
        return (await p.checkout().action(inputs, { NODE, GITHUB_SHA })).status.test;
      }),
    );
  expect(await legs('first')).toEqual(Array(3).fill('succeeded'));
  expect(await legs('second')).toEqual(Array(3).fill('restored'));
});
