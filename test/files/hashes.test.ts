import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BLOCK_BYTES, digestFile } from '../../src/files/digest.js';
import { Hashes } from '../../src/files/hashes.js';
import { isSettled } from '../../src/files/stamp.js';
import { FileSet } from '../../src/files/patterns.js';
import { walk } from '../../src/files/walk.js';
import { project } from '../rig/project.js';

const find = (p) =>
  walk(new FileSet(p.root, ['file']), { root: p.root, followsLinks: true }).found[0];

async function remember(p, trueAt) {
  const hashes = new Hashes(p.path('hashes'));
  const digest = await digestFile(p.path('file'), find(p).size);
  hashes.note('file', find(p), digest, trueAt);
  hashes.save(() => {});
  return digest;
}

const recall = (p, found = find(p)) => new Hashes(p.path('hashes')).known(found.path, found);

test('a digest is remembered between runs, until the size, a time or the inode differs', async () => {
  const p = project({ file: 'text' });
  const digest = await remember(p, Date.now() + 10_000);
  expect([digest, recall(p)]).toEqual([createHash('sha256').update('text').digest('hex'), digest]);
  for (const field of ['size', 'mtimeMs', 'ctimeMs', 'ino']) {
    expect(recall(p, { ...find(p), [field]: find(p)[field] + 1 }), field).toBeUndefined();
  }
});

test('a file that changed a moment ago is not remembered, even with an old mtime', async () => {
  const p = project({ file: 'text' });
  fs.utimesSync(p.path('file'), 1000, 1000);
  await remember(p, find(p).ctimeMs + 10);
  expect(recall(p)).toBeUndefined();
});

test('timestamps in whole seconds are distrusted for seconds, and finer ones for a moment', () => {
  const settled = (mtimeMs, ctimeMs) =>
    [10_040, 10_100, 13_100].map((now) => isSettled({ mtimeMs, ctimeMs }, now));
  expect(settled(10_000.25, 10_000.25)).toEqual([false, true, true]);
  expect(settled(10_000, 10_000)).toEqual([false, false, true]);
  expect(settled(10_000, 1_000.25)).toEqual([false, false, true]);
  expect(settled(1_000, 10_000.25)).toEqual([false, true, true]);
  expect(settled(1_000, 99_000.25)).toEqual([false, false, false]);
});

const stampOf = (index) => ({ size: index, mtimeMs: index + 0.5, ctimeMs: 7.25, ino: 2 ** 40 });
const foundOf = (index) => ({ ...stampOf(index), path: `naïve\n/${index}` });

test('digests that were added and replaced over several runs all come back', () => {
  const p = project({});
  for (const [count, digest] of [
    [600, 'old'],
    [300, 'new'],
    [0, ''],
  ]) {
    const hashes = new Hashes(p.path('hashes'));
    for (let index = 0; index < count; index++)
      hashes.note(foundOf(index).path, stampOf(index), digest + index, Date.now());
    hashes.save(() => {});
  }
  const hashes = new Hashes(p.path('hashes'));
  for (let index = 0; index < 600; index++)
    expect(hashes.known(foundOf(index).path, foundOf(index))).toBe(
      (index < 300 ? 'new' : 'old') + index,
    );
});

test('a file of digests that was cut short, or has a hole, gives no wrong digest', async () => {
  const p = project({ file: 'text' });
  const digest = await remember(p, Date.now() + 10_000);
  const whole = fs.readFileSync(p.path('hashes'));
  for (let at = 0; at < whole.length; at++) {
    for (const bytes of [whole.subarray(0, at), Buffer.from(whole).fill(0, at)]) {
      fs.writeFileSync(p.path('hashes'), bytes);
      expect([undefined, digest]).toContain(recall(p));
    }
  }
});

test('the digests of the first release are taken over', () => {
  const p = project({ file: 'text' });
  const { size, mtimeMs, ctimeMs, ino } = find(p);
  p.write({ json: JSON.stringify([['file', size, mtimeMs, ctimeMs, ino, 'digest']]) });
  const hashes = new Hashes(p.path('hashes'), p.path('json'));
  expect(hashes.known(find(p).path, find(p))).toBe('digest');
  hashes.save(() => {});
  expect([recall(p), p.has('json')]).toEqual(['digest', false]);
});

test('every block of a large file counts, and so does their order', async () => {
  const digests = new Set();
  for (const at of [0, BLOCK_BYTES, 2 * BLOCK_BYTES, 2 * BLOCK_BYTES + 1]) {
    const content = Buffer.alloc(2 * BLOCK_BYTES + 2);
    content[at] = 1;
    digests.add(await remember(project({ file: content }), 0));
  }
  expect(digests.size).toBe(4);
});
