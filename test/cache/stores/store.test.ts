import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeHead } from '../../../src/cache/entry/head.js';
import { LocalStore } from '../../../src/cache/stores/local.js';
import { cacheService, turborepoServer } from '../../rig/servers.js';
import { scratchFolder } from '../../rig/tools.js';
import * as kit from './fixtures.js';

const { close, entry, holds, peeks, saveAll, LARGE, SLOW, MEBIBYTE } = kit;

/** Each sets up a place, and gives the way to open a store on it. */
const PLACES = {
  'the local store': () => {
    const folder = scratchFolder();
    return () => new LocalStore(folder, 100 * MEBIBYTE);
  },
  'GitHub, service version 2': () => cacheService().then((service) => () => kit.job(service)),
  'GitHub, on a pull request': () => kit.pullRequest().then((service) => () => kit.job(service)),
  'GitHub, service version 1': () =>
    cacheService({ version: 1 }).then((service) => () => kit.job(service)),
  'a Turborepo server': () => turborepoServer().then((server) => () => kit.remote(server)),
};

describe.each(Object.entries(PLACES))('%s', (_, setUp) => {
  test('gives a later run the entries and heads that were saved, and no others', async () => {
    const open = await setUp();
    const saved = [entry('quick'), entry('slow', SLOW), entry('large', LARGE)];
    expect(await saveAll(open(), saved)).toMatchObject({ problem: undefined, unsaved: [] });
    const later = open();
    for (const each of saved) {
      const found = await Promise.all([peeks(later, each), holds(later, each), holds(later, each)]);
      expect(found, each.label).toEqual([true, true, true]);
    }
    const [unknown, spare] = [entry('slow', { inputs: 'edited' }), kit.newFile()];
    expect(await later.peek(unknown)).toBeUndefined();
    expect(await later.fetch(unknown, spare)).toBeUndefined();
    expect(fs.existsSync(spare)).toBe(false);
    const report = await close(later);
    expect(report.problem).toBeUndefined();
    expect(report.downloadedBytes > LARGE.payload).toBe(later.isRemote);
  });

  test('lets two runs race to save one entry, and peeks without its payload', async () => {
    const open = await setUp();
    const large = entry('large', LARGE);
    const reports = await Promise.all([saveAll(open(), [large]), saveAll(open(), [large])]);
    expect(reports).toMatchObject(Array(2).fill({ problem: undefined, unsaved: [] }));
    const [peeking, fetching] = [open(), open()];
    expect([await peeks(peeking, large), await holds(fetching, large)]).toEqual([true, true]);
    expect((await close(peeking)).downloadedBytes).toBeLessThan(MEBIBYTE);
  });

  test('lets a new entry take the place of a damaged one', async () => {
    const open = await setUp();
    const make = () => [entry('quick'), entry('slow', SLOW), entry('large', LARGE)];
    const [damaged, fresh] = [make(), make()];
    for (const { file } of damaged) fs.writeFileSync(file, 'damage', { flag: 'r+' });
    await saveAll(open(), damaged);
    const repairing = open();
    for (const each of damaged) {
      expect(await holds(repairing, each)).toBe(false);
      repairing.discard(each);
    }
    await saveAll(repairing, fresh);
    expect((await kit.build(open(), fresh)).ran).toEqual([]);
  });

  test.each([
    ['quick', {}],
    ['large', LARGE],
  ])(
    'keeps the %s variants of a fingerprint side by side, and offers the newest first',
    async (_, kind) => {
      const open = await setUp();
      const [first, plain, second] = ['first', undefined, 'second'].map((variant) =>
        entry('a', { ...kind, variant }),
      );
      fs.utimesSync(first.file, 1000, 1000);
      for (const each of [first, plain, second]) await saveAll(open(), [each]);
      const [later, offered, temporary] = [open(), [], kit.newFile()];
      const refuse = async (head) => void offered.push(decodeHead(head).variant);
      expect(await later.fetch(plain, temporary, refuse)).toBeUndefined();
      expect(offered).toEqual([second.variant, first.variant, undefined]);
      expect(fs.existsSync(temporary)).toBe(false);
      for (const each of [first, plain, second]) {
        expect([await peeks(later, each), await holds(later, each)]).toEqual([true, true]);
      }
      later.discard(second);
      expect([await holds(later, first), await holds(later, second)]).toEqual([true, false]);
      expect((await close(later)).problem).toBeUndefined();
    },
  );

  test('keeps the variants of two checkouts that missed at the same time', async () => {
    const open = await setUp();
    const [stores, made] = [
      [open(), open()],
      ['here', 'there'].map((variant) => entry('a', { ...SLOW, variant })),
    ];
    for (const at of [0, 1]) expect(await holds(stores[at], made[at])).toBe(false);
    for (const at of [0, 1]) await saveAll(stores[at], [made[at]]);
    expect((await kit.build(open(), made)).ran).toEqual([]);
  });
});

test('the local store counts variants towards its size', async () => {
  const folder = scratchFolder();
  const [old, ...added] = ['a', 'b', 'b'].map((label, at) =>
    entry(label, { payload: 10_000, variant: `${at}` }),
  );
  fs.utimesSync(old.file, 1000, 1000);
  await saveAll(new LocalStore(folder, 25_000), [old, ...added]);
  expect(fs.readdirSync(`${folder}/entries-1`)).toHaveLength(added.length);
});

test('the local store evicts the entries that were used longest ago', async () => {
  const folder = scratchFolder();
  const [used, unused, added] = kit.entries(3, { payload: 10_000 });
  const open = () => new LocalStore(folder, 25_000);
  for (const { file } of [used, unused]) fs.utimesSync(file, 1000, 1000);
  await saveAll(open(), [used, unused]);
  await kit.build(open(), [used, added]);
  const held = await Promise.all([used, unused, added].map((each) => holds(open(), each)));
  expect(held).toEqual([true, false, true]);
});

test('the local store does not let an entry that can never fit push out others', async () => {
  const folder = scratchFolder();
  const [small, huge] = [entry('small'), entry('huge', { payload: 50_000 })];
  const open = () => new LocalStore(folder, 25_000);
  await saveAll(open(), [small, huge]);
  expect([await holds(open(), small), await holds(open(), huge)]).toEqual([true, false]);
});
