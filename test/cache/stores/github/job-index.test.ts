import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readIndex, writeIndex } from '../../../../src/cache/stores/github/index-file.js';
import { JobIndex } from '../../../../src/cache/stores/github/job-index.js';
import { entry, MEBIBYTE, newFile } from '../fixtures.js';

const DAY = 24 * 60 * 60 * 1000;

function indexOf(amount, make) {
  const index = new JobIndex();
  for (let at = 0; at < amount; at++) {
    const record = { call: `${at}`, usedAt: at, ...make(at) };
    index.addResult({ fingerprint: `${at}`, isWhole: true, start: 0, length: 1, ...record });
    index.addRun({ durationMs: 1, ranAt: at, standsAlone: false, ...record });
  }
  return index;
}

test('an index keeps the four results of a call that were used last', () => {
  const index = indexOf(6, (at) => ({ call: 'same', usedAt: at === 0 ? 100 : at }));
  index.prune(100);
  expect([...index.results.keys()]).toEqual(['0', '3', '4', '5']);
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
  await writeIndex(
    indexOf(2, () => ({ file: saved.file, length: saved.size })),
    file,
  );
  expect((await readIndex(file)).results.size).toBe(2);
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  await expect(readIndex(file)).rejects.toThrow();
});
