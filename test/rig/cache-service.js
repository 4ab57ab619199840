import { EventEmitter, once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { answer, receiveBytes, sendBytes, serve } from './loopback.js';

const TOKEN = 'runtime-token-of-the-fake-service';
const DEFAULT_BRANCH = 'refs/heads/main';
const DENIAL = 'cache write denied: token has no writable scopes';
const TWIRP = '/twirp/github.actions.results.api.v1.CacheService';
const REST = '/_apis/artifactcache';

/** Each request's method and path, its step, and the method of `CacheService` that answers it. */
const ROUTES = [
  [`POST ${TWIRP}/GetCacheEntryDownloadURL`, 'lookup', 'lookUpV2'],
  [`POST ${TWIRP}/CreateCacheEntry`, 'reserve', 'reserveV2'],
  [`POST ${TWIRP}/FinalizeCacheEntryUpload`, 'finalize', 'finalizeV2'],
  [`GET ${REST}/cache`, 'lookup', 'lookUpV1'],
  [`POST ${REST}/caches`, 'reserve', 'reserveV1'],
  [`PATCH ${REST}/caches/(\\d+)`, 'upload', 'uploadV1'],
  [`POST ${REST}/caches/(\\d+)`, 'finalize', 'finalizeV1'],
  ['PUT /account/blobs/(\\d+)', 'upload', 'uploadV2'],
  ['GET /account/blobs/(\\d+)', 'download', 'download'],
].map(([pattern, step, method]) => ({ pattern: new RegExp(`^${pattern}$`), step, method }));

/**
 * Starts a stand-in for GitHub's cache service. Give its `env` to the client, and `close` it.
 * `blobUrl(id)` names a real blob store for version 2; without it blobs are kept in memory.
 */
export async function startCacheService({ version = 2, blobUrl } = {}) {
  const service = new CacheService(version, blobUrl);
  const { url, close } = await serve((request, response) => service.handle(request, response));
  return Object.assign(service, { url, close });
}

class CacheService extends EventEmitter {
  /** Oldest first: `{ id, key, version, scope, isComplete, bytes }`. */
  entries = [];
  /**
   * By step (`lookup`, `reserve`, `upload`, `finalize`, `download`) or for `all`: an HTTP status,
   * `stall`, a fault of `sendBytes` for a download, or a function that gives one for each request.
   */
  faults = {};
  latencyMs = 0;
  msPerUploadedMebibyte = 0;
  lastId = 0;
  /** For each token, the refs whose entries it reads, in order. It writes to the first. */
  grants = new Map([[TOKEN, { scopes: [DEFAULT_BRANCH] }]]);

  constructor(version, blobUrl) {
    super();
    this.version = version;
    this.blobUrl = blobUrl ?? ((id) => `${this.url}/account/blobs/${id}?sig=signature-${id}`);
    this.resetCounts();
  }

  get env() {
    const address =
      this.version === 2
        ? { ACTIONS_CACHE_SERVICE_V2: 'true', ACTIONS_RESULTS_URL: `${this.url}/` }
        : { ACTIONS_CACHE_URL: `${this.url}/` };
    return { ...address, ACTIONS_RUNTIME_TOKEN: TOKEN };
  }

  /** The environment of a run on another ref. `base` names the branch that a pull request is for. */
  envOn(ref, { base, isReadOnly = false } = {}) {
    const token = `${TOKEN}-${this.grants.size}`;
    const scopes = [...new Set([ref, base ? `refs/heads/${base}` : ref, DEFAULT_BRANCH])];
    this.grants.set(token, { scopes, isReadOnly });
    return {
      ...this.env,
      ACTIONS_RUNTIME_TOKEN: token,
      GITHUB_REF: ref,
      GITHUB_BASE_REF: base ?? '',
    };
  }

  get keys() {
    return this.entries.filter(({ isComplete }) => isComplete).map(({ key }) => key);
  }

  /** Starts `counts` anew, and gives the old ones. Refused requests count too. */
  resetCounts() {
    const old = this.counts;
    this.counts = { lookups: 0, uploads: 0, downloads: 0, uploadedBytes: 0, downloadedBytes: 0 };
    return old;
  }

  /** Drops the entries whose key holds a text or matches a pattern. */
  evict(pattern) {
    const matches = (key) => (pattern.test ? pattern.test(key) : key.includes(pattern));
    this.entries = this.entries.filter(({ key }) => !matches(key));
  }

  /** Waits for the next request of a step. */
  next(step) {
    return once(this, step);
  }

  async handle(request, response) {
    const url = new URL(request.url, this.url);
    const line = `${request.method} ${url.pathname}`;
    const route = ROUTES.find(({ pattern }) => pattern.test(line));
    if (!route) return answer(response, 404, { msg: 'no such route' });
    const isSigned = url.searchParams.has('sig');
    const grant = this.grants.get(request.headers.authorization?.replace('Bearer ', ''));
    if (!isSigned && !grant) return answer(response, 401, { msg: 'bad token' });
    const body = await receiveBytes(request, this.msPerUploadedMebibyte);
    const counter = { lookup: 'lookups', reserve: 'uploads', download: 'downloads' }[route.step];
    if (counter) this.counts[counter]++;
    if (route.step === 'upload') this.counts.uploadedBytes += body.length;
    const chosen = this.faults[route.step] ?? this.faults.all;
    const fault = typeof chosen === 'function' ? chosen() : chosen;
    this.emit(route.step);
    if (this.latencyMs) await delay(this.latencyMs);
    if (fault === 'stall') return;
    if (typeof fault === 'number') return answer(response, fault, { msg: 'injected fault' });
    const id = Number(route.pattern.exec(line)[1]);
    const entry = this.entries.find((each) => each.id === id);
    if (id && !entry) return answer(response, 404, { msg: 'no such entry' });
    const json = request.method === 'POST' ? JSON.parse(body) : undefined;
    return this[route.method]({ request, response, url, body, json, entry, fault, grant });
  }

  /** Tries all the keys in one scope before the next: each exactly, then as a prefix, newest first. */
  find(keys, version, { scopes }) {
    const complete = this.entries.filter((entry) => entry.isComplete && entry.version === version);
    for (const scope of scopes) {
      const visible = complete.filter((entry) => entry.scope === scope);
      for (const wanted of keys) {
        const found =
          visible.find(({ key }) => key === wanted) ??
          visible.findLast(({ key }) => key.startsWith(wanted));
        if (found) return found;
      }
    }
  }

  named({ key, version }, { scopes: [scope] }) {
    return this.entries.find(
      (each) => each.key === key && each.version === version && each.scope === scope,
    );
  }

  reserve({ key, version }, grant) {
    if (this.named({ key, version }, grant)) return undefined;
    const [scope] = grant.scopes;
    this.entries.push({ id: ++this.lastId, key, version, scope, isComplete: false, chunks: [] });
    return this.lastId;
  }

  complete(entry) {
    const chunks = entry.chunks.splice(0).sort((left, right) => left.start - right.start);
    entry.bytes = Buffer.concat(chunks.map(({ body }) => body));
    entry.isComplete = true;
  }

  lookUpV2({ response, json, grant }) {
    const found = this.find([json.key, ...(json.restore_keys ?? [])], json.version, grant);
    const hit = found && { signed_download_url: this.blobUrl(found.id), matched_key: found.key };
    answer(response, 200, { ok: Boolean(found), ...hit });
  }

  reserveV2({ response, json, grant }) {
    if (grant.isReadOnly) return answer(response, 200, { ok: false, message: DENIAL });
    const id = this.reserve(json, grant);
    if (id) answer(response, 200, { ok: true, signed_upload_url: this.blobUrl(id) });
    else answer(response, 409, { code: 'already_exists', msg: 'cache entry already exists' });
  }

  uploadV2({ response, entry, body }) {
    entry.chunks = [{ start: 0, body }];
    response.writeHead(201).end();
  }

  finalizeV2({ response, json, grant }) {
    const entry = this.named(json, grant);
    if (entry) this.complete(entry);
    answer(response, 200, { ok: Boolean(entry), entry_id: String(entry?.id ?? 0) });
  }

  lookUpV1({ response, url: { searchParams }, grant }) {
    const found = this.find(
      searchParams.get('keys').split(','),
      searchParams.get('version'),
      grant,
    );
    if (!found) answer(response, 204);
    else answer(response, 200, { cacheKey: found.key, archiveLocation: this.blobUrl(found.id) });
  }

  reserveV1({ response, json, grant }) {
    if (grant.isReadOnly) return answer(response, 403, { message: DENIAL });
    const cacheId = this.reserve(json, grant);
    if (cacheId) answer(response, 201, { cacheId });
    else answer(response, 409, { message: 'Cache already exists.' });
  }

  uploadV1({ request, response, entry, body }) {
    entry.chunks.push({ start: Number(/\d+/.exec(request.headers['content-range'])), body });
    answer(response, 204);
  }

  finalizeV1({ response, entry }) {
    this.complete(entry);
    answer(response, 204);
  }

  download({ response, entry, fault }) {
    this.counts.downloadedBytes += entry.bytes.length;
    return sendBytes(response, entry.bytes, fault);
  }
}
