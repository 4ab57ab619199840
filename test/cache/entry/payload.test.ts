import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { decodeHead, headLength } from '../../../src/cache/entry/head.js';
import { BLOCK_BYTES } from '../../../src/files/digest.js';
import { project } from '../../rig/project.js';
import { COPY, entriesOf } from '../../rig/scripts.js';
import { node20, node24 } from '../../rig/tools.js';

const noise = (seed, outputLength) =>
  createHash('shake128', { outputLength }).update(seed).digest();
const text = (seed, bytes) =>
  noise(seed, bytes / 32)
    .toString('hex')
    .repeat(16);
const smallFiles = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `src/${index % 7}/${index}`,
      text(`${index}`, 16_000),
    ]),
  );
const digestOfTree = (p) =>
  createHash('sha256')
    .update(JSON.stringify(p.tree('dist')))
    .digest('hex');
const compressionOf = (p) => decodeHead(fs.readFileSync(entriesOf(p)[0])).compression;
const storedText = (p) => fs.readFileSync(entriesOf(p)[0], 'latin1');

test.each([
  ['zstd', node24],
  ['brotli', node20],
])('an entry in %s gives back files of every size, all or some', async (method, node) => {
  const p = project(COPY, {
    ...smallFiles(500),
    'src/3/empty': '',
    'src/4/one-block': text('block', BLOCK_BYTES),
    'src/5/mixed': Buffer.concat([noise('mixed', BLOCK_BYTES), Buffer.alloc(1000)]),
  }).withNode(node);
  await p.build('build');
  const made = digestOfTree(p);
  expect(storedText(p).includes(`"compression":"${method}"`)).toBe(true);
  expect(storedText(p).length).toBeLessThan(2 * BLOCK_BYTES);
  for (const lost of [['dist'], ['dist/5/mixed', 'dist/3/empty', 'dist/6', 'dist/0/7']]) {
    const run = await p.remove(...lost).build('build');
    expect([run.status, run.warnings, digestOfTree(p)]).toEqual([{ build: 'restored' }, [], made]);
  }
});

test('a compressed entry that is damaged, cut short or too long is a miss', async () => {
  const p = project(COPY, smallFiles(80)).withNode(node24);
  await p.build('build');
  const made = digestOfTree(p);
  const sound = fs.readFileSync(entriesOf(p)[0]);
  const flipped = (at) => Buffer.from(sound).fill(sound[at] ^ 0x55, at, at + 1);
  for (const bytes of [
    flipped(headLength(sound)),
    flipped(headLength(sound) + 4),
    flipped(sound.length - 1000),
    sound.subarray(0, headLength(sound) + 2),
    Buffer.concat([sound, Buffer.from('more')]),
  ]) {
    fs.writeFileSync(entriesOf(p)[0], bytes);
    const run = await p.remove('dist').build('build');
    expect([run.ran, run.warnings]).toEqual([['build'], [expect.stringContaining('was refused')]]);
    expect(digestOfTree(p)).toBe(made);
  }
});

test('a Node without zstd says so, and stores a result that every Node can read', async () => {
  const p = project(COPY, smallFiles(80));
  await p.withNode(node24).build('build');
  const run = await p.withNode(node20).remove('dist').build('build');
  expect([run.ran, run.warnings]).toEqual([['build'], [expect.stringContaining('Node 22.15')]]);
  expect(compressionOf(p)).toBe('brotli');
  const again = await p.withNode(node24).remove('dist').build('build');
  expect(again.status).toEqual({ build: 'restored' });
});

test('a restored file whose digest was remembered is still seen to change', async () => {
  const p = project(COPY, smallFiles(1000));
  await p.build('build');
  await p.remove('dist').build('build');
  const { mtime, size } = fs.statSync(p.path('dist/0/0'));
  p.write({ 'dist/0/0': 'x'.repeat(size) });
  fs.utimesSync(p.path('dist/0/0'), mtime, mtime);
  expect((await p.build('build')).status).toEqual({ build: 'restored' });
  expect(p.read('dist/0/0')).toBe(p.read('src/0/0'));
});
