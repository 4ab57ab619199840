import fs from 'node:fs';
import { expect, test } from 'vitest';
import { decodeHead, encodeHead, headLength } from '../../../src/cache/entry/head.js';
import { BadEntry } from '../../../src/cache/entry/manifest.js';
import { digestOf } from '../../../src/files/digest.js';
import { project } from '../../rig/project.js';
import { entriesOf } from '../../rig/scripts.js';
import { seeded } from '../../rig/tools.js';

const file = (path, more = {}) => ({
  type: 'file',
  path,
  mode: 0o644,
  size: 4,
  digest: digestOf('evil'),
  ...more,
});
const manifest = {
  call: 'c',
  fingerprint: 'f',
  parts: '',
  artifacts: [file('dist/x')],
  kept: [],
  durationMs: 1,
  log: '',
  diagnostics: [],
};

test('an entry that reaches past its artifacts, or lies about them, is a miss and touches nothing', async () => {
  const outside = project({});
  const link = (path) => ({ type: 'link', path, target: outside.root });
  const forgeries = {
    'is not a plain path': [
      [file('dist/../../escaped')],
      [file(outside.path('x'))],
      [file('dist/.git/config')],
      [file('dist//x')],
    ],
    'is not among what the task `produces`': [[file('build.quake')]],
    'through a link': [
      [link('dist/out'), file('dist/out/x')],
      [file('dist/out/x'), link('dist/out')],
      [file('dist/planted/x')],
    ],
    'is in it twice': [[link('dist/x'), file('dist/x')]],
    'is damaged in it': [[file('dist/first'), file('dist/x', { digest: digestOf('good') })]],
    'is not as long as': [[file('dist/x', { size: 5 })]],
    'its files come to more than': [[file('dist/x', { size: 2 ** 40 })]],
    'is malformed': [[file('dist/x', { mode: 0o4755 })]],
  };
  const p = project(`def-task build [] { sources []; produces dist } { touch dist/made }`, {
    'dist/keep': '',
  });
  fs.symlinkSync(outside.root, p.path('dist/planted'));
  await p.commit().build('build');
  const [entry] = entriesOf(p);
  const genuine = decodeHead(fs.readFileSync(entry));
  const before = [p.tree('dist'), p.read('build.quake')];
  for (const [problem, lists] of Object.entries(forgeries)) {
    for (const artifacts of lists) {
      const payload = 'evil'.repeat(artifacts.filter(({ type }) => type === 'file').length);
      fs.writeFileSync(
        entry,
        Buffer.concat([encodeHead({ ...genuine, artifacts }), Buffer.from(payload)]),
      );
      const run = await p.remove('dist/made').build('build');
      expect([run.ran, run.warnings]).toEqual([['build'], [expect.stringContaining(problem)]]);
      expect([p.tree('dist'), p.read('build.quake')]).toEqual(before);
      expect(fs.readdirSync(outside.root)).toEqual([]);
    }
  }
});

test('an entry under the name of another is refused', async () => {
  const p = project(`def-task build [] { sources x; produces out } { cp x out }`, { x: 'one' });
  await p.build('build');
  const [first] = entriesOf(p);
  await p.write({ x: 'two' }).build('build');
  fs.copyFileSync(
    first,
    entriesOf(p).find((entry) => entry !== first),
  );
  expect((await p.remove('out').build('build')).warnings).toEqual([
    expect.stringContaining('made from other inputs'),
  ]);
  expect(p.read('out')).toBe('two');
});

test('a head starts with its format, and one of another format is refused', () => {
  const head = encodeHead(manifest);
  expect([head.toString('latin1', 0, 8), headLength(head)]).toEqual(['quake001', head.length]);
  head.write('quake002');
  expect(() => decodeHead(head)).toThrow(BadEntry);
});

test('with a key, only a head signed with that key is taken', () => {
  expect(decodeHead(encodeHead(manifest, 'key'), 'key')).toEqual(manifest);
  expect(decodeHead(encodeHead(manifest, 'key'))).toEqual(manifest);
  for (const head of [encodeHead(manifest), encodeHead(manifest, 'other')])
    expect(() => decodeHead(head, 'key')).toThrow(/not signed/);
});

test('no damage to a signed head goes unnoticed or crashes the reader', () => {
  const random = seeded(1);
  const head = encodeHead(manifest, 'key');
  for (let round = 0; round < 3000; round++) {
    const damaged = Buffer.from(
      round % 5 === 0 ? head.subarray(0, random.below(head.length)) : head,
    );
    damaged[random.below(damaged.length)] ^= 1 + random.below(255);
    expect(() => decodeHead(damaged, 'key')).toThrow(BadEntry);
  }
});

test('a manifest with any field of the wrong type is refused', () => {
  const random = seeded(2);
  const full = {
    ...manifest,
    kept: [{ type: 'link', path: 'a', target: 'b' }],
    diagnostics: [{ severity: 'error', message: 'm', place: { file: 'f', line: 1 } }],
  };
  const slots = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [value, key],
      ...(typeof inner === 'object' ? slots(inner) : []),
    ]);
  for (let round = 0; round < 1000; round++) {
    const copy = structuredClone(full);
    const [holder, key] = random.pick(slots(copy));
    holder[key] = random.pick([null, true, -1, 0.5, { nested: [] }]);
    expect(() => decodeHead(encodeHead(copy))).toThrow(BadEntry);
  }
});

test('a manifest is read in linear time, up to the limit on its files', () => {
  const head = (length) =>
    encodeHead({
      ...manifest,
      artifacts: Array.from({ length }, (_, index) => ({
        type: 'folder',
        path: `${index}`,
        mode: 0,
      })),
    });
  const [largest, tooLarge] = [head(500_000), head(500_001)];
  const started = performance.now();
  expect(decodeHead(largest).artifacts).toHaveLength(500_000);
  expect(() => decodeHead(tooLarge)).toThrow('more than 500,000 files');
  expect(performance.now() - started).toBeLessThan(20_000);
});
