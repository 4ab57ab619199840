import { expect, test } from 'vitest';
import { cacheService } from '../../../rig/servers.js';
import * as kit from '../fixtures.js';

const { build, close, entries, entry, job, peeks, saveAll, LARGE, MEBIBYTE } = kit;

/** Gives the labels of the calls that a plan job would give out, and every call's last duration. */
async function plan(service, commit, tasks) {
  const store = job(service, { job: 'plan', role: 'plan', commit });
  const pasts = await Promise.all(tasks.map(({ call }) => store.recall(call)));
  const held = await Promise.all(tasks.map((task) => peeks(store, task)));
  expect((await close(store)).problem).toBeUndefined();
  const left = tasks.filter((_, at) => !held[at]).map(({ label }) => label);
  return { left, durations: pasts.map((past) => past?.durationMs) };
}

function runShards(service, commit, shards) {
  const open = (tasks) => job(service, { commit, job: tasks.map(({ label }) => label).join() });
  return Promise.all(shards.map((tasks) => saveAll(open(tasks), tasks)));
}

test.each([2, 1])(
  'a later job gathers the quick results of shards (service %i)',
  async (version) => {
    const service = await cacheService({ version });
    const shards = ['a', 'b', 'c', 'd'].map((name) => entries(5, {}, name));
    await runShards(service, 'first', shards);
    service.resetCounts();
    expect((await build(job(service, { job: 'gather' }), shards.flat())).ran).toEqual([]);
    expect(service.resetCounts().lookups).toBeLessThanOrEqual(18);

    const again = job(service, { job: 'gather', commit: 'second' });
    expect((await build(again, shards.flat())).ran).toEqual([]);
    expect(service.counts).toMatchObject({ lookups: 1, uploads: 0 });
  },
);

test('a plan finds what shards made, also after commits that started none', async () => {
  const service = await cacheService();
  const tasks = [entry('a', { durationMs: 1 }), entry('b', { durationMs: 2 }), entry('c', LARGE)];
  expect((await plan(service, 'first', tasks)).left).toEqual(['a', 'b', 'c']);
  await runShards(service, 'first', [tasks.slice(0, 1), tasks.slice(1)]);
  service.resetCounts();
  expect(await plan(service, 'second', tasks)).toEqual({ left: [], durations: [1, 2, 5000] });
  expect(service.resetCounts().downloadedBytes).toBeLessThan(MEBIBYTE);

  service.evict('-commit-');
  expect((await plan(service, 'third', tasks)).left).toEqual([]);
  expect(service.counts.uploads).toBe(0);

  tasks[0] = entry('a', { inputs: 'edited' });
  expect(await plan(service, 'fourth', tasks)).toEqual({ left: ['a'], durations: [1, 2, 5000] });
  await runShards(service, 'fourth', [tasks.slice(0, 1)]);
  expect((await build(job(service, { job: 'gather', commit: 'fourth' }), tasks)).ran).toEqual([]);

  service.evict('-large-');
  expect((await plan(service, 'fifth', tasks)).left).toEqual(['c']);
});

test('a plan learns the durations of uncached calls, also from another platform', async () => {
  const [service, uncached] = [await cacheService(), entry('deploy')];
  await plan(service, 'first', [uncached]);
  const shard = job(service, { job: 'shard', platform: 'macos' });
  shard.noteDuration(uncached.call, 9000);
  await close(shard);
  expect((await plan(service, 'second', [uncached])).durations).toEqual([9000]);
});

test('jobs of one name keep an index for each platform, and twins end up sharing one', async () => {
  const service = await cacheService();
  const jobs = [
    ['linux', 'node 20'],
    ['linux', 'node 24'],
    ['macos', 'node 24'],
  ].map(([platform, node]) => ({
    platform,
    task: entry('test', { inputs: `${platform} ${node}` }),
  }));
  const open = (platform, commit) => job(service, { platform, commit });
  const stores = jobs.map(({ platform }) => open(platform, 'first'));
  await Promise.all(stores.map((store) => store.recall('any')));
  await Promise.all(stores.map((store, at) => saveAll(store, [jobs[at].task])));
  for (const commit of ['first', 'second']) {
    const runs = jobs.map(({ platform, task }) => build(open(platform, commit), [task]));
    expect((await Promise.all(runs)).flatMap(({ ran }) => ran)).toEqual([]);
  }
});

test('a second use in one job finds the results of the first, and hides none', async () => {
  const [service, compile, check] = [await cacheService(), entry('compile'), entry('check')];
  const use = (name, commit, tasks) => build(job(service, { job: name, commit }), tasks);
  await use('ci compile', 'first', [compile]);
  expect((await use('ci check', 'first', [compile, check])).ran).toEqual(['check']);
  service.resetCounts();
  await Promise.all([
    use('ci compile', 'next', [compile]),
    use('ci check', 'next', [compile, check]),
  ]);
  expect(service.counts).toMatchObject({ lookups: 2, uploads: 0 });
});
