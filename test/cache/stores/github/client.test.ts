import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cacheService } from '../../../rig/servers.js';
import { dist, repository, scratchFolder } from '../../../rig/tools.js';
import * as kit from '../fixtures.js';

const { build, close, entries, entry, holds, job, saveAll, LARGE, SLOW } = kit;
const IMPATIENT = { patienceMs: 1200 };

describe.each([2, 1])('on service version %i', (version) => {
  test.each([
    [429, /429/],
    [500, /500/],
    ['stall', /no progress for 1.2 s/],
  ])('a service that answers %s is soon left alone', async (fault, problem) => {
    const service = await cacheService({ version });
    service.faults.all = fault;
    const report = await build(job(service, { calls: 250, ...IMPATIENT }), entries(250, SLOW));
    expect(report.problem).toMatch(problem);
    expect(report.unsaved).toHaveLength(250);
    expect(service.counts.lookups + service.counts.uploads).toBeLessThanOrEqual(
      fault === 429 ? 7 : 25,
    );
  });

  test('a service that is down is one problem', async () => {
    const service = await cacheService({ version });
    await service.close();
    const report = await build(job(service, IMPATIENT), [entry('a')]);
    expect(report.problem).toBe('it could not be reached (ECONNREFUSED)');
    expect(report.unsaved).toEqual(['a']);
  });

  test('an upload that makes progress outlasts the deadline', async () => {
    const service = await cacheService({ version });
    service.msPerUploadedMebibyte = 50;
    const large = entry('large', { payload: 31 * kit.MEBIBYTE });
    const report = await saveAll(job(service, IMPATIENT), [large]);
    expect(report).toMatchObject({ problem: undefined, unsaved: [] });
  });

  test('a folder with a space in its name is no obstacle', async () => {
    const [service, scratch, large] = [
      await cacheService({ version }),
      `${scratchFolder()}/a b`,
      entry('a', LARGE),
    ];
    expect((await saveAll(job(service, { scratch }), [large])).problem).toBeUndefined();
    expect(await holds(job(service, { scratch }), large)).toBe(true);
  });

  test('an upload that fails after its reservation is not taken for saved', async () => {
    const service = await cacheService({ version });
    service.faults.upload = 403;
    const report = await saveAll(job(service), [entry('a', SLOW)]);
    expect(report).toMatchObject({ problem: 'it answered 403 Forbidden', unsaved: ['a'] });
  });
});

test('the client is the version whose requests and warnings we know how to read', () => {
  // After an upgrade, read client-process.ts against the new source, then change this.
  const manifest = path.join(repository, 'node_modules/@actions/cache/package.json');
  expect(JSON.parse(fs.readFileSync(manifest, 'utf8')).version).toBe('6.3.0');
});

test('two 503s cost nothing, at any step and on either version of the service', async () => {
  // All at once, as each spends most of its time in the client's pauses.
  const attempt = async (version, step) => {
    const [service, faults] = [await cacheService({ version }), [503, 503]];
    const tasks = [entry('quick'), entry('large', LARGE)];
    service.faults[step] = () => faults.pop();
    const { problem, unsaved } = await build(job(service), tasks);
    const { ran } = await build(job(service), tasks);
    expect([problem, unsaved, faults, ran], `${step} ${version}`).toEqual([undefined, [], [], []]);
  };
  const steps = ['all', 'reserve', 'upload', 'finalize'];
  await Promise.all(steps.flatMap((step) => [attempt(2, step), attempt(1, step)]));
});

test('a 503 during a slow upload of 45 MB costs nothing, though the retry outlasts the deadline', async () => {
  const [service, faults] = [await cacheService(), [503]];
  service.msPerUploadedMebibyte = 50;
  service.faults.upload = () => faults.pop();
  const report = await saveAll(job(service, IMPATIENT), [
    entry('large', { payload: 45_000_000 }),
    entry('quick'),
  ]);
  expect([report.problem, report.unsaved, faults]).toEqual([undefined, [], []]);
});

test('an outage at the start of a job does not cost its saves', async () => {
  const [service, tasks] = [await cacheService(), [entry('quick'), entry('slow', SLOW)]];
  service.faults.lookup = 503;
  expect(await build(job(service, IMPATIENT), tasks)).toMatchObject({
    problem: /503/,
    unsaved: [],
  });
  service.faults = {};
  expect((await build(job(service), tasks)).ran).toEqual([]);
});

test('after refused uploads reads go on, and the index still saves what it can hold', async () => {
  const [service, old] = [await cacheService(), entry('old', LARGE)];
  await saveAll(job(service), [old]);
  const refusals = Array(4).fill(429);
  service.faults.reserve = () => refusals.pop();
  const [store, small] = [job(service), entry('small', SLOW)];
  for (const each of [small, entry('large', LARGE)]) store.save(each);
  while (refusals.length > 2) await service.next('reserve');
  expect(await holds(store, old)).toBe(true);
  const problem = 'it answered 429 Too Many Requests';
  expect(await close(store)).toMatchObject({ problem, unsaved: ['large'] });
  expect(await holds(job(service), small)).toBe(true);
});

test('a download that is slow goes on; one that breaks off or stops leaves no file', async () => {
  const [service, scratch, tasks] = [await cacheService(), scratchFolder(), entries(3, LARGE)];
  await saveAll(job(service), tasks);
  const [store, spare] = [job(service, { scratch, ...IMPATIENT }), kit.newFile()];
  await store.recall('any');
  service.faults.download = 'break';
  expect(await store.fetch(tasks[0], spare)).toBeUndefined();
  service.faults.download = { trickleMs: 100 };
  expect(await holds(store, tasks[1])).toBe(true);
  service.faults.download = 'freeze';
  expect(await store.fetch(tasks[2], spare)).toBeUndefined();
  expect((await close(store)).problem).toBe('a download broke off or was damaged');
  expect([fs.existsSync(spare), fs.readdirSync(scratch)]).toEqual([false, []]);
});

test('damaged archives are a miss, and are replaced', async () => {
  const [service, tasks] = [await cacheService(), [entry('quick'), entry('large', LARGE)]];
  await saveAll(job(service), tasks);
  for (const stored of service.entries) stored.bytes = stored.bytes.subarray(0, 40);
  const report = await build(job(service), tasks);
  expect(report).toMatchObject({ ran: ['quick', 'large'], unsaved: [] });
  expect(report.problem).toMatch(/damaged/);
  expect(await build(job(service), tasks)).toMatchObject({ ran: [], problem: undefined });
});

test('an interrupt saves the index, and gives up an upload that hangs', async () => {
  const [service, quick] = [await cacheService(), entry('quick')];
  const faults = ['stall'];
  service.faults.upload = () => faults.pop();
  const store = job(service, { graceMs: 1500 });
  for (const each of [quick, entry('large', LARGE)]) store.save(each);
  await service.next('upload');
  const report = await store.close(AbortSignal.abort());
  expect(report).toMatchObject({ problem: 'the run was interrupted', unsaved: ['large'] });
  expect(await holds(job(service), quick)).toBe(true);
});

test('the signatures of URLs are passed on to be masked', async () => {
  const secrets = [];
  const onSecret = (value) => secrets.push(value);
  await saveAll(job(await cacheService(), { onSecret }), [entry('a')]);
  expect(secrets).toContain('signature-1');
});

test('a client that cannot run is one problem', async () => {
  const report = await build(job(await cacheService(), { client: kit.newFile() }), [entry('a')]);
  expect(report).toMatchObject({ problem: 'its client ended early (exit code 1)', unsaved: ['a'] });
});

test.each(['while it starts', 'in mid-request'])(
  'the client ends and removes its folder when its parent is killed %s',
  async (moment) => {
    const [service, folder] = [await cacheService(), scratchFolder()];
    fs.mkdirSync(`${folder}/work`);
    service.faults.all = 'stall';
    const script = `
      const options = { cwd: process.argv[2], detached: true, stdio: ['ignore', 1, 2, 'ipc'] };
      const client = require('node:child_process').spawn(process.execPath, [process.argv[1]], options);
      const operation = { kind: 'look', shelf: 'index', prefixes: ['key'] };
      client.once('message', () => client.send({ id: 1, operation }));
      console.log('started');`;
    const args = ['-e', script, path.join(dist, 'cache-client.js'), `${folder}/work`];
    const parent = spawn(process.execPath, args, { env: service.env });
    await (moment === 'in mid-request' ? service.next('lookup') : once(parent.stdout, 'data'));
    parent.kill('SIGKILL');
    // The client holds the parent's output pipes, so they close only when it has ended too.
    await once(parent, 'close');
    expect(fs.existsSync(folder)).toBe(false);
  },
);
