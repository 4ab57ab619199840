import { describe, expect, test } from 'vitest';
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

describe.each(kit.BRANCHES)('%s', (_, start) => {
  test.each([2, 1])(
    'a later job gathers the quick results of shards (service %i)',
    async (version) => {
      const service = await start({ version });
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
    const service = await start();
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
    const [service, uncached] = [await start(), entry('deploy')];
    await plan(service, 'first', [uncached]);
    const shard = job(service, { job: 'shard', platform: 'macos' });
    shard.noteDuration(uncached.call, 9000);
    await close(shard);
    expect((await plan(service, 'second', [uncached])).durations).toEqual([9000]);
  });

  test('jobs of one name keep an index for each platform, and those that save at once merge theirs', async () => {
    const service = await start();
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
    const runs = jobs.map(({ platform, task }) => build(open(platform, 'second'), [task]));
    expect((await Promise.all(runs)).flatMap(({ ran }) => ran)).toEqual([]);
  });

  test('a second use in one job finds the results of the first, and hides none', async () => {
    const [service, compile, check] = [await start(), entry('compile'), entry('check')];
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
});

test('a job on a branch finds its index on the default branch, after another job has saved', async () => {
  const [service, tasks] = [await cacheService(), entries(60)];
  await saveAll(job(service, { job: 'build' }), tasks);
  await saveAll(job(service, { job: 'lint' }), [entry('lint')]);
  for (const env of [
    service.envOn('refs/pull/1/merge', { base: 'main' }),
    service.envOn('refs/heads/topic'),
  ]) {
    const open = (name) => job(service, { job: name, commit: 'second', calls: 60, env });
    expect((await build(open('lint'), [entry('lint', { inputs: 'edited' })])).ran).toEqual([
      'lint',
    ]);
    service.resetCounts();
    expect((await build(open('build'), tasks)).ran).toEqual([]);
    expect(service.counts).toMatchObject({ lookups: 1, uploads: 0 });
  }
});

test('a pull request with an index of its own also gets what its base made since', async () => {
  const [service, mine, theirs] = [await cacheService(), entry('mine'), entry('theirs')];
  const pull = service.envOn('refs/pull/1/merge', { base: 'next' });
  await saveAll(job(service, { env: pull }), [mine]);
  await saveAll(job(service, { commit: 'on next', env: service.envOn('refs/heads/next') }), [
    theirs,
  ]);
  expect((await build(job(service, { commit: 'merged', env: pull }), [mine, theirs])).ran).toEqual(
    [],
  );
  expect((await build(job(service, { commit: 'on main' }), [mine, theirs])).ran).toEqual([
    'mine',
    'theirs',
  ]);
});

test("a tag's job finds the jobs of its commit both on the tag and on the default branch", async () => {
  const [service, tasks] = [await cacheService(), entries(6)];
  const env = service.envOn('refs/tags/v1');
  await Promise.all(
    tasks.map((task, at) =>
      saveAll(job(service, { job: task.label, env: at < 3 ? env : {} }), [task]),
    ),
  );
  expect((await build(job(service, { job: 'release', env }), tasks)).ran).toEqual([]);
});

test.each([2, 1])(
  "a fork's read-only token restores, and is no problem (service %i)",
  async (version) => {
    const [service, old] = [await cacheService({ version }), entry('old')];
    await saveAll(job(service), [old]);
    service.resetCounts();
    const env = service.envOn('refs/pull/1/merge', { base: 'main', isReadOnly: true });
    const report = await build(job(service, { env }), [old, ...entries(12, kit.SLOW)]);
    expect([report.ran.length, report.problem, report.unsaved]).toEqual([12, undefined, []]);
    expect(service.counts.uploads).toBeLessThanOrEqual(4);
  },
);

test('each leg of a wide matrix keeps its own results, and a new leg starts from another', async () => {
  const service = await cacheService();
  const legs = ['18', '20', '22', '24', '26'].map((leg) => [leg, entry('test', { inputs: leg })]);
  await Promise.all(legs.map(([leg, task]) => saveAll(job(service, { leg }), [task])));
  expect(service.resetCounts().uploads).toBe(10);
  const runs = await Promise.all(
    legs.map(([leg, task]) => build(job(service, { leg, commit: 'second' }), [task])),
  );
  expect([runs.flatMap(({ ran }) => ran), service.counts.lookups]).toEqual([[], 5]);
  expect(await job(service, { leg: '28' }).recall(legs[0][1].call)).toBeDefined();
});

test('a job that could not read its index leaves one that the next run replaces at once', async () => {
  const service = await cacheService();
  for (const name of ['a', 'b']) await saveAll(job(service), [entry(name)]);
  await saveAll(job(service, { env: { ACTIONS_CACHE_MODE: 'write-only' } }), [entry('c')]);
  service.resetCounts();
  await saveAll(job(service), [entry('d')]);
  expect(service.counts).toMatchObject({ lookups: 1, uploads: 2 });
});

test('a job saves its index although a killed run has left the next key reserved', async () => {
  const [service, task] = [await cacheService(), entry('b')];
  await saveAll(job(service), [entry('a')]);
  service.entries.find(({ key }) => key.includes('-index-')).isComplete = false;
  expect(await saveAll(job(service), [task])).toMatchObject({ problem: undefined, unsaved: [] });
  expect((await build(job(service, { commit: 'second' }), [task])).ran).toEqual([]);
});

test('a small change to a large index uploads little, and costs the next run one more lookup', async () => {
  const [service, tasks] = [await cacheService(), entries(20, { payload: MEBIBYTE / 4 })];
  const run = async (commit) => ({
    ...(await build(job(service, { commit }), tasks)),
    ...service.resetCounts(),
  });
  await run('first');
  const [first] = service.keys;
  for (const at of [0, 1]) {
    tasks[at] = entry(`task ${at}`, { inputs: 'edited' });
    expect((await run(`edit ${at}`)).uploadedBytes).toBeLessThan(30_000);
  }
  expect(await run('unchanged')).toMatchObject({ ran: [], lookups: 2, uploads: 0 });
  service.evict(first);
  const rebuilt = await run('evicted');
  expect([rebuilt.ran.length, rebuilt.problem]).toEqual([18, undefined]);
  expect(await run('whole again')).toMatchObject({ ran: [], lookups: 1, uploads: 0 });
});
