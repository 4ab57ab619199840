import crypto from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { encodeHead } from '../../../src/cache/entry/head.js';
import { githubStore } from '../../../src/cache/stores/github/store.js';
import { turborepoStore } from '../../../src/cache/stores/turborepo.js';
import { cacheService } from '../../rig/servers.js';
import { dist, scratchFolder } from '../../rig/tools.js';

export const MEBIBYTE = 2 ** 20;
export const SLOW = { durationMs: 5000 };
export const LARGE = { durationMs: 5000, payload: 3 * MEBIBYTE };

const digest = (content) => crypto.createHash('sha256').update(content).digest('hex');
const folders = new Set();

/** A new name in a folder that lasts as long as the test. */
export function newFile() {
  if (folders.size === 0) {
    folders.add(scratchFolder());
    onTestFinished(() => folders.clear());
  }
  return path.join([...folders][0], crypto.randomUUID());
}

/** A real entry of a call, which is also its own key. Its payload does not compress. */
export function entry(
  label,
  { inputs = 'first', durationMs = 10, payload = 100, variant = undefined, log = '' } = {},
) {
  const key = {
    call: digest(label),
    fingerprint: digest(`${label} ${inputs}`),
    variant: variant && digest(variant),
  };
  const content = crypto.randomBytes(payload);
  const artifacts = [
    { type: 'file', path: 'out', mode: 0o644, size: payload, digest: digest(content) },
  ];
  const rest = { parts: inputs, artifacts, kept: [], durationMs, log, diagnostics: [] };
  const manifest = { ...key, ...rest };
  const [head, file] = [encodeHead(manifest), newFile()];
  const bytes = Buffer.concat([head, content]);
  fs.writeFileSync(file, bytes);
  return { ...key, manifest, file, size: bytes.length, label, head, digest: digest(bytes) };
}

export function entries(amount, options = {}, name = 'task') {
  return Array.from({ length: amount }, (_, number) => entry(`${name} ${number}`, options));
}

export function close(store) {
  return store.close(new AbortController().signal);
}

/** Accepts the results of the same variant, as a build would. */
export function fits(wanted) {
  return async (_, variant) => variant === wanted.variant;
}

/** Whether a store gives back exactly this entry. */
export async function holds(store, wanted) {
  const file = await store.fetch(wanted, newFile(), fits(wanted));
  return file !== undefined && digest(fs.readFileSync(file)) === wanted.digest;
}

export async function peeks(store, wanted) {
  return (
    (await store.peek(wanted, fits(wanted)))?.subarray(0, wanted.head.length).equals(wanted.head) ??
    false
  );
}

export function saveAll(store, saved) {
  for (const each of saved) store.save(each);
  return close(store);
}

/** Uses a store as a build does. Gives its report, and the labels of the calls that missed. */
export async function build(store, wanted) {
  const hits = await Promise.all(wanted.map((each) => holds(store, each)));
  const missed = wanted.filter((_, at) => !hits[at]);
  return { ...(await saveAll(store, missed)), ran: missed.map(({ label }) => label) };
}

/** A cache service, as the jobs of a pull request see it. */
export async function pullRequest(options = {}) {
  const service = await cacheService(options);
  return Object.assign(service, { run: service.envOn('refs/pull/1/merge', { base: 'main' }) });
}

/** Each starts a service. The suites run on both. */
export const BRANCHES = [
  ['on the default branch', cacheService],
  ['on a pull request', pullRequest],
];

/** The GitHub store of a job on a fresh runner. */
export function job(service, { commit = 'first', calls = 10, env = {}, ...options } = {}) {
  const GITHUB_EVENT_PATH = newFile();
  fs.writeFileSync(GITHUB_EVENT_PATH, JSON.stringify({ repository: { default_branch: 'main' } }));
  const run = {
    GITHUB_SHA: commit,
    GITHUB_REF: 'refs/heads/main',
    GITHUB_EVENT_PATH,
    ...service.run,
  };
  const store = githubStore({
    env: { PATH: process.env.PATH, ...service.env, ...run, ...env },
    client: path.join(dist, 'cache-client.js'),
    scratch: scratchFolder(),
    project: '.',
    job: 'build',
    platform: 'linux',
    role: 'run',
    calls: () => calls,
    onSecret: () => {},
    graceMs: 0,
    ...options,
  });
  let closing;
  const closeOnce = store?.close.bind(store);
  if (store) store.close = (signal) => (closing ??= closeOnce(signal));
  onTestFinished(() => store?.close(AbortSignal.abort()));
  return store;
}

export function remote({ url, token, team }, options = {}) {
  return turborepoStore({ url, token, team, scratch: scratchFolder(), ...options });
}
