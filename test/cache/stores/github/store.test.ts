import { describe, expect, test } from 'vitest';
import { azurite, cacheService } from '../../../rig/servers.js';
import * as kit from '../fixtures.js';

const { build, close, entries, entry, holds, job, peeks, saveAll, LARGE, MEBIBYTE, SLOW } = kit;

test('there is no store without a service, or where the cache mode is none', async () => {
  expect(job({ env: {} })).toBeUndefined();
  expect(job(await cacheService(), { env: { ACTIONS_CACHE_MODE: 'none' } })).toBeUndefined();
});

describe.each(kit.BRANCHES)('%s', (_, start) => {
  test('300 quick tasks cost two uploads, and one lookup on the next runner', async () => {
    const [service, tasks] = [await start(), entries(300)];
    expect((await build(job(service, { calls: 300 }), tasks)).ran).toHaveLength(300);
    const cold = service.resetCounts();
    expect(cold.uploads).toBe(2);
    expect(cold.lookups).toBeLessThanOrEqual(49);

    expect((await build(job(service, { calls: 300, commit: 'second' }), tasks)).ran).toEqual([]);
    expect(service.resetCounts()).toMatchObject({ lookups: 1, downloads: 1, uploads: 0 });

    await build(job(service, { calls: 300, commit: 'third' }), entries(300, { inputs: 'edited' }));
    expect(service.resetCounts()).toMatchObject({ lookups: service.run ? 3 : 2, uploads: 2 });
  });

  test('a job recalls the last run of a call, also from another platform or job', async () => {
    const [service, task] = [await start(), entry('a', { durationMs: 70, inputs: 'parts' })];
    await saveAll(job(service), [task]);
    await saveAll(job(service, { job: 'newer' }), [entry('a', { inputs: 'of the newer job' })]);
    const askers = [{}, { platform: 'windows' }, { job: 'unknown' }, { project: 'another' }];
    const pasts = await Promise.all(askers.map((asker) => job(service, asker).recall(task.call)));
    expect(pasts.map((past) => past?.parts)).toEqual([
      'parts',
      'parts',
      'of the newer job',
      undefined,
    ]);
    expect(pasts[0].durationMs).toBe(70);
  });

  test('a duration is uploaded only when it is new or far from the last', async () => {
    const [service, uploads] = [await start(), []];
    for (const durationMs of [10_000, 12_000, 30_000]) {
      const store = job(service);
      store.noteDuration('call', durationMs);
      await close(store);
      uploads.push(service.resetCounts().uploads);
    }
    expect(uploads).toEqual([2, 0, 2]);
  });

  test('a slow result is uploaded while the run goes on, and found without any index', async () => {
    const [service, slow, large] = [await start(), entry('a', SLOW), entry('b', LARGE)];
    const store = job(service);
    store.save(slow);
    await service.next('finalize');
    await saveAll(store, [large]);
    service.evict('-index-');
    const other = job(service, { job: 'other', commit: 'second' });
    service.resetCounts();
    expect([await peeks(other, slow), await peeks(other, large)]).toEqual([true, true]);
    expect(service.counts.downloadedBytes).toBeLessThan(MEBIBYTE);
    expect([await holds(other, slow), await holds(other, large)]).toEqual([true, true]);
  });

  test('an evicted payload is a miss, and is saved again', async () => {
    const [service, large] = [await start(), entry('large', LARGE)];
    await saveAll(job(service), [large]);
    service.evict('-large-');
    expect(await build(job(service), [large])).toMatchObject({
      ran: ['large'],
      problem: undefined,
    });
    expect(await holds(job(service), large)).toBe(true);
  });

  test.each([
    ['read', { env: { ACTIONS_CACHE_MODE: 'read' } }, ['new'], false],
    ['read-only by choice', { isReadOnly: true }, ['new'], false],
    ['write', { env: { ACTIONS_CACHE_MODE: 'write' } }, ['new'], true],
    ['write-only', { env: { ACTIONS_CACHE_MODE: 'write-only' } }, ['old', 'new'], true],
  ])(
    'a job whose mode is %s does only that, and reports no problem',
    async (_, mode, ran, saves) => {
      const [service, old] = [await start(), entry('old')];
      await saveAll(job(service), [old]);
      service.resetCounts();
      const report = await build(job(service, { job: 'other', ...mode }), [
        old,
        entry('new', SLOW),
      ]);
      expect(report).toMatchObject({ ran, problem: undefined, unsaved: [] });
      expect(service.counts.uploads > 0).toBe(saves);
      expect(service.counts.lookups > 0).toBe(!ran.includes('old'));
    },
  );

  test('a variant that no index names costs one lookup, and a known one is not downloaded to be refused', async () => {
    const service = await start();
    const [old, edited] = ['old', 'edited'].map((variant) => entry('a', { ...LARGE, variant }));
    await saveAll(job(service), [old]);
    service.resetCounts();
    expect((await build(job(service, { commit: 'second' }), [edited])).ran).toEqual(['a']);
    expect(service.counts.downloadedBytes).toBeLessThan(MEBIBYTE);
    service.evict(/-index-|-commit-/);
    const other = job(service, { job: 'other' });
    await holds(other, entry('another'));
    service.resetCounts();
    expect([await holds(other, edited), service.counts.lookups]).toEqual([true, 1]);
  });
});

test('quick results that overflow the index get entries of their own', async () => {
  const [service, tasks] = [await cacheService(), entries(66, { payload: MEBIBYTE - 1000 })];
  expect((await saveAll(job(service, { calls: 66 }), tasks)).unsaved).toEqual([]);
  expect(service.keys.filter((key) => key.includes('-entry-'))).toHaveLength(10);
  expect((await build(job(service, { calls: 66 }), tasks)).ran).toEqual([]);
});

test.each([
  [300, 300_000],
  [10, 3_000_000],
])('%i results with a manifest of %i bytes all go in the index', async (calls, bytes) => {
  const service = await cacheService();
  const tasks = entries(calls, { variant: 'observed', log: 'x'.repeat(bytes) });
  expect((await saveAll(job(service, { calls }), tasks)).unsaved).toEqual([]);
  expect(service.resetCounts().uploads).toBe(2);
  expect((await build(job(service, { calls }), tasks)).ran).toEqual([]);
  expect(service.counts.lookups).toBe(1);
});

test('an entry past 128 MiB goes to a real blob store in blocks, and comes back in ranges', async () => {
  const { blobUrl, env, counts } = await azurite();
  const service = await cacheService({ blobUrl });
  const huge = entry('huge', { payload: 130 * MEBIBYTE });
  const report = await saveAll(job(service, { env }), [huge]);
  expect(report).toMatchObject({ problem: undefined, unsaved: [] });
  expect(report.uploadedBytes).toBeGreaterThan(128 * MEBIBYTE);
  expect(counts.blocks).toBe(3);
  const later = job(service, { env });
  expect(await holds(later, huge)).toBe(true);
  expect(counts.ranges).toBeGreaterThan(32);
  expect((await close(later)).downloadedBytes).toBeGreaterThan(128 * MEBIBYTE);
});
