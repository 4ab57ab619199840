import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES, COPY, entriesOf } from '../rig/scripts.js';
import { httpServer, turborepoServer } from '../rig/servers.js';

test('a Turborepo server carries results between checkouts, and only signed ones where a key is set', async () => {
  const { env } = await turborepoServer();
  const p = project(CHAIN, CHAIN_SOURCES).withEnv(env).commit();
  await p.build('c');
  const other = p.checkout();
  expect((await other.quake('--dry-run', 'c')).stdout.match(/would restore/g)).toHaveLength(3);
  const restored = await other.build('c');
  expect([restored.ran, restored.reason.c, other.read('c.out')]).toEqual([
    [],
    'from the remote cache',
    'a\nb\nc\n',
  ]);
  expect(entriesOf(other)).toHaveLength(3);

  const signing = await p.withEnv({ QUAKE_SIGNING_KEY: 'the signing key' }).checkout().build('c');
  expect([signing.ran, signing.warnings]).toEqual([
    ['a', 'b', 'c'],
    [expect.stringContaining('not signed')],
  ]);
  expect((await p.checkout().build('c')).ran).toEqual([]);
});

test('a server that refuses everything costs one warning', async () => {
  const { url } = await httpServer((_, response) => response.writeHead(429).end());
  const run = await project(CHAIN, CHAIN_SOURCES).withEnv({ QUAKE_REMOTE_CACHE: url }).build('c');
  expect([run.code, run.warnings]).toEqual([0, [expect.stringMatching(/the remote cache: .*429/)]]);
});

test('tasks see no token, key or input', async () => {
  const withheld = [
    'ACTIONS_RUNTIME_TOKEN',
    'ACTIONS_ID_TOKEN_REQUEST_TOKEN',
    'QUAKE_REMOTE_TOKEN',
    'QUAKE_SIGNING_KEY',
    'INPUT_OTHER',
  ];
  const env = {
    ...Object.fromEntries(withheld.map((name) => [name, 'withheld'])),
    RUNNER_TRACKING_ID: 'kept',
  };
  const p = project(`^env | save top\ndef-task build [] { ^env | save body }`);
  expect((await p.action({ tasks: 'build' }, env)).code).toBe(0);
  for (const seen of [p.read('top'), p.read('body')]) {
    expect(seen).not.toMatch(/withheld|^INPUT_/m);
    expect(seen).toContain('RUNNER_TRACKING_ID=kept');
  }
});

test('nothing that is stored holds a secret or a fingerprinted value', async () => {
  const p = project(
    `$env.SCRIPT_PASSWORD = "set-by-script"
     let captured = "captured-value"
     def-task login [token: string] { sources []; produces [] } { }
     def-task build [] { depends login $env.API_TOKEN; fingerprint {tool: "tool-version"}; sources []; produces [] } {
       let masked = ["masked" "later"] | str join "-"
       print $"early ($masked)" $"::add-mask::($masked)" $"::warning::uses ($env.API_TOKEN)" $env.SCRIPT_PASSWORD
       print ($env.API_TOKEN | encode base64) ($captured | str length)
     }`,
  ).withEnv({ API_TOKEN: 'from-environment' });
  await p.build('build');
  const stored = Object.values(p.tree('.quake')).join('');
  expect(stored).not.toMatch(
    /set-by-script|captured-value|tool-version|masked-later|from-environment|ZnJvbS1lbnZp/,
  );
  const replay = await p.build('build');
  expect([replay.ran, replay.log('build')]).toEqual([
    [],
    'early ***\n::warning::uses ***\n***\n***==\n14\n',
  ]);
});

test('--restore requested leaves intermediates in the cache until a call that runs needs them', async () => {
  const p = project(CHAIN, CHAIN_SOURCES);
  await p.build('c');
  const lazy = await p.remove('a.out', 'b.out', 'c.out').build('--restore', 'requested', 'c');
  expect(lazy.reason).toEqual({
    a: 'left in the local cache',
    b: 'left in the local cache',
    c: 'from the local cache',
  });
  expect(['a.out', 'b.out', 'c.out'].map((file) => p.has(file))).toEqual([false, false, true]);

  const needing = await p.write({ 'c.in': 'new\n' }).build('--restore', 'requested', 'c');
  expect([needing.ran, needing.reason.a, p.read('c.out')]).toEqual([
    ['c'],
    'from the local cache',
    'a\nb\nnew\n',
  ]);
});

test('an intermediate whose payload is lost runs first, and blocks its dependant if it fails', async () => {
  const p = project(CHAIN.replace("'head", "'test ! -e broken && head"), CHAIN_SOURCES);
  await p.build('a');
  const losePayload = (entry) => fs.truncateSync(entry, fs.statSync(entry).size - 1);
  const [entry] = entriesOf(p);
  losePayload(entry);
  expect((await p.remove('a.out').build('--restore', 'requested', 'b')).ran).toEqual(['a', 'b']);
  losePayload(entry);
  const run = await p
    .remove('a.out')
    .write({ broken: '', 'b.in': '' })
    .build('-k', '--restore', 'requested', 'b');
  expect(run.status).toEqual({ a: 'failed', b: 'blocked' });
});

test('a forecast tells what is certain from what depends on a run', async () => {
  const p = project(CHAIN + COPY, CHAIN_SOURCES, { 'src/x': '' });
  await p.build('-t', 'c', '-t', 'build');
  const { stdout } = await p.write({ 'b.in': 'new' }).remove('dist').quake('--dry-run');
  expect(stdout.split('\n').map((line) => line.split(/ {2,}/))).toEqual([
    ['up-to-date', 'a', 'nothing changed'],
    ['would run', 'b', 'b.in changed'],
    ['may run', 'c', 'it depends on what `b` makes'],
    ['would restore', 'build', 'from the local cache'],
    [''],
  ]);
});
