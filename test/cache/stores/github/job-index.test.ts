import fs from 'node:fs';
import { expect, test } from 'vitest';
import { JobIndex } from '../../../../src/cache/stores/github/job-index.js';
import { entry, MEBIBYTE, newFile } from '../fixtures.js';

const DAY = 24 * 60 * 60 * 1000;

function indexOf(amount, make) {
  const index = new JobIndex();
  for (let at = 0; at < amount; at++) {
    const record = { call: `${at}`, usedAt: at, ...make(at) };
    index.addResult({
      fingerprint: `${at}`,
      isWhole: true,
      source: { file: '' },
      start: 0,
      length: 1,
      headLength: 0,
      ...record,
    });
    index.addRun({ durationMs: 1, ranAt: at, standsAlone: false, ...record });
  }
  return index;
}

test('an index keeps the four results of a call that were used last', () => {
  const index = indexOf(6, (at) => ({ call: 'same', usedAt: at === 0 ? 100 : at }));
  index.prune(100);
  expect([...index.results.keys()]).toEqual(['0', '3', '4', '5']);
});

test('an index keeps all the results of a call that were used for one commit', () => {
  const index = indexOf(9, (at) => ({ call: 'same', commit: `${Math.min(at, 4)}` }));
  index.prune(100);
  expect([...index.results.keys()].join('')).toBe('12345678');
});

test('an index drops what was not used for fourteen days', () => {
  const index = indexOf(2, (at) => ({ usedAt: at * 2 * DAY }));
  index.prune(15 * DAY);
  expect([[...index.results.keys()], [...index.lastRuns.keys()]]).toEqual([['1'], ['1']]);
});

test('an index that is too large drops what was used longest ago', () => {
  const parts = 'x'.repeat(MEBIBYTE);
  const index = indexOf(70, () => ({ length: MEBIBYTE, parts }));
  index.prune(100);
  expect([index.results.size, index.lastRuns.size]).toEqual([64, 31]);
  expect([index.results.has('5'), index.results.has('6')]).toEqual([false, true]);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -1)],
  ['empty', () => ''],
  ['changed in its table', (bytes) => bytes.fill('9', 70, 71)],
  ['of another format', (bytes) => bytes.fill('9', 7, 8)],
])('an index file that is %s is refused', async (_, damage) => {
  const [file, saved] = [newFile(), entry('a')];
  await indexOf(2, () => ({ length: saved.size })).write(file, async () => saved.file);
  expect(JobIndex.read(file, 'key').results.size).toBe(2);
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(() => JobIndex.read(file, 'key')).toThrow();
});
