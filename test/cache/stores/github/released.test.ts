/**
 * `fixtures/cache.json` is what release 1.0.0 (commit a090dfb) left in the cache service. A
 * fingerprint holds Nushell's version, so it must be recorded again when that changes: give that
 * commit's `dist/` as QUAKE_TEST_DIST, and set QUAKE_TEST_RECORD.
 */

import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { project } from '../../../rig/project.js';
import { cacheService } from '../../../rig/servers.js';
import { scratchFolder } from '../../../rig/tools.js';

const fixture = (name) => path.join(import.meta.dirname, 'fixtures', name);

/** A fresh runner. It has no `zstd`, as the client keeps keys apart by their compression. */
function runner(service) {
  const PATH = scratchFolder();
  for (const name of ['tar', 'gzip', 'git']) {
    fs.symlinkSync(execSync(`command -v ${name}`).toString().trim(), path.join(PATH, name));
  }
  const NODE_OPTIONS = `--require ${JSON.stringify(fixture('machine.cjs'))}`;
  const script = fs.readFileSync(fixture('build.quake'), 'utf8');
  return project(script, { 'quick.in': 'text' }).withEnv({ ...service.env, PATH, NODE_OPTIONS });
}

async function record() {
  const service = await cacheService();
  await runner(service).action({ tasks: 'large' });
  const entries = service.entries.map((each) => ({
    ...each,
    bytes: each.bytes.toString('base64'),
  }));
  fs.writeFileSync(fixture('cache.json'), `${JSON.stringify(entries, undefined, 2)}\n`);
}

let service;
beforeEach(async () => {
  if (process.env.QUAKE_TEST_RECORD) await record();
  service = await cacheService();
  const entries = JSON.parse(fs.readFileSync(fixture('cache.json'), 'utf8'));
  service.entries = entries.map((each) => ({ ...each, bytes: Buffer.from(each.bytes, 'base64') }));
  service.lastId = entries.length;
});

async function expectHits(inputs, env, statuses = { quick: 'restored', large: 'restored' }) {
  const p = runner(service);
  const run = await p.action({ tasks: 'large', ...inputs }, env);
  expect([run.status, run.annotations('warning')]).toEqual([statuses, []]);
  expect([p.read('quick.out'), p.read('large.out') === 'x'.repeat(2e6)]).toEqual(['txet', true]);
  return run;
}

test("a job restores from the release's index and large entry, and uploads nothing", async () => {
  expect((await expectHits({}, { GITHUB_SHA: 'next' })).stdout).toContain('shouted');
  expect(service.counts).toMatchObject({ lookups: 2, uploads: 0 });
});

test("a matrix leg on a pull request starts from the release's index, and then from its own", async () => {
  const env = { ...service.envOn('refs/pull/1/merge', { base: 'main' }), GITHUB_SHA: 'next' };
  await expectHits({ 'matrix-leg': '{"node":24}' }, env);
  service.evict(service.keys.find((key) => key.includes('-index-')));
  await expectHits({ 'matrix-leg': '{"node":24}' }, env);
});

test("another job of the commit follows the release's pointer", async () => {
  await project('def-task other [] { }').action({ tasks: 'other' }, service.env);
  await expectHits({}, { GITHUB_JOB: 'gather' });
});

test("the release's large entry is found without any index", async () => {
  service.evict('-index-');
  await expectHits({}, {}, { quick: 'succeeded', large: 'restored' });
});
