import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BLOCK_BYTES } from '../../src/files/digest.js';
import { Hashes } from '../../src/files/hashes.js';
import { FileSet } from '../../src/files/patterns.js';
import { walk } from '../../src/files/walk.js';
import { project } from '../rig/project.js';

const find = (p) =>
  walk(new FileSet(p.root, ['file']), { root: p.root, followsLinks: true }).found[0];

async function remember(p, listedAt) {
  const hashes = new Hashes(p.path('hashes'));
  const digest = await hashes.compute(find(p), p.path('file'), listedAt);
  hashes.save(() => {});
  return digest;
}

const recall = (p, found = find(p)) => new Hashes(p.path('hashes')).known(found);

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
  await remember(p, Date.now());
  expect(recall(p)).toBeUndefined();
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
