"use strict";
exports.id = 579;
exports.ids = [579];
exports.modules = {

/***/ 4579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main),
/* harmony export */   readTicket: () => (/* binding */ readTicket),
/* harmony export */   startRelay: () => (/* binding */ startRelay)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _cache_stores_github_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4189);
/* harmony import */ var _cache_stores_remote_http_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3442);
/* harmony import */ var _nu_environment_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6844);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(575);
/**
 * Only an action gets the runtime token, so `mode: setup` leaves a process behind that holds it in
 * memory and passes on requests to the cache service. A `run:` step gets a ticket for that process,
 * which is good for the cache alone, on this machine, until the job ends.
 */












const TWIRP = 'POST /twirp/github\\.actions\\.results\\.api\\.v1\\.CacheService';
const READ = RegExp(`^(${TWIRP}/GetCacheEntryDownloadURL|GET /_apis/artifactcache/cache\\?.*)$`);
const WRITE = RegExp(`^(${TWIRP}/(CreateCacheEntry|FinalizeCacheEntryUpload)|(POST|PATCH) /_apis/artifactcache/caches(/\\d+)?)$`);
const START_DEADLINE_MS = 10_000;
const TICKET_CHECK_MS = 1000;
/** Starts the relay, if the job may use the cache, and gives the file with its ticket. */
async function startRelay({ env, distribution, mode, leg }, ticketFile) {
    const { canRead, canWrite } = (0,_cache_stores_github_store_js__WEBPACK_IMPORTED_MODULE_8__/* .accessOf */ .Y)(env, mode === 'read-only');
    if (mode === 'off' || !(canRead || canWrite))
        return undefined;
    const password = node_crypto__WEBPACK_IMPORTED_MODULE_1___default().randomBytes(24).toString('hex');
    const urls = { 1: env.ACTIONS_CACHE_URL, 2: env.ACTIONS_RESULTS_URL };
    const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
    node_fs__WEBPACK_IMPORTED_MODULE_3___default().writeFileSync(ticketFile, '', { mode: 0o600 });
    // It keeps RUNNER_TRACKING_ID, by which the runner finds and ends it after the job.
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(process.execPath, [node_path__WEBPACK_IMPORTED_MODULE_6___default().join(distribution, 'cache-relay.js')], {
        cwd: node_path__WEBPACK_IMPORTED_MODULE_6___default().parse(ticketFile).root,
        env: (0,_nu_environment_js__WEBPACK_IMPORTED_MODULE_10__/* .scriptEnvironment */ .F5)(env),
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        detached: true,
        windowsHide: true,
    });
    const order = { urls, token, password, canRead, canWrite, ticketFile };
    child.send(order, () => { });
    const port = await new Promise((resolve, reject) => {
        const fail = () => reject(new Error('its relay did not start'));
        child.once('message', resolve).on('error', fail).once('exit', fail);
        setTimeout(fail, START_DEADLINE_MS).unref();
    }).catch((error) => {
        child.kill();
        throw error;
    });
    child.disconnect();
    child.unref();
    const url = `http://127.0.0.1:${port}/`;
    const access = {
        ACTIONS_CACHE_URL: urls[1] && url,
        ACTIONS_RESULTS_URL: urls[2] && url,
        ACTIONS_CACHE_SERVICE_V2: env.ACTIONS_CACHE_SERVICE_V2,
        ACTIONS_CACHE_MODE: canRead ? (canWrite ? 'write' : 'read') : 'write-only',
        ACTIONS_RUNTIME_TOKEN: password,
    };
    node_fs__WEBPACK_IMPORTED_MODULE_3___default().writeFileSync(ticketFile, JSON.stringify({ access, leg }));
    return ticketFile;
}
function readTicket({ QUAKE_CACHE_RELAY: file }) {
    return file ? (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_11__/* .attempt */ .CD)(() => JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_3___default().readFileSync(file, 'utf8'))) : undefined;
}
/** The relay's process. It ends when its ticket has gone with the job's temporary files. */
async function main() {
    if (!process.send)
        throw new Error('This program is started by quake, and has no other use.');
    const [order] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_2__.once)(process, 'message'));
    const server = node_http__WEBPACK_IMPORTED_MODULE_4___default().createServer({ requestTimeout: 0 }, (request, response) => {
        forward(request, response, order).catch(() => response.destroy());
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_2__.once)(server.listen(0, '127.0.0.1'), 'listening');
    setInterval(() => node_fs__WEBPACK_IMPORTED_MODULE_3___default().existsSync(order.ticketFile) || process.exit(), TICKET_CHECK_MS);
    process.send(server.address().port);
}
async function forward(request, response, { urls, token, password, canRead, canWrite }) {
    const { method, url: route = '', headers } = request;
    const digest = (text = '') => node_crypto__WEBPACK_IMPORTED_MODULE_1___default().createHash('sha256').update(text).digest();
    if (!node_crypto__WEBPACK_IMPORTED_MODULE_1___default().timingSafeEqual(digest(headers.authorization), digest(`Bearer ${password}`)))
        return void response.writeHead(401).end();
    const line = `${method} ${route}`;
    if (!(canRead && READ.test(line)) && !(canWrite && WRITE.test(line)))
        return void response.writeHead(403).end();
    // The address of version 1 has a path of its own.
    const url = route.startsWith('/twirp/')
        ? new URL(route, urls[2])
        : new URL(`${urls[1] || urls[2]}${route.slice(1)}`);
    const outgoing = (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_5___default()) : (node_http__WEBPACK_IMPORTED_MODULE_4___default())).request(url, {
        method,
        agent: await (0,_cache_stores_remote_http_js__WEBPACK_IMPORTED_MODULE_9__/* .proxyAgent */ .Q)(url),
        headers: { ...headers, host: url.host, authorization: `Bearer ${token}` },
    });
    outgoing.on('response', (answer) => {
        (0,node_stream__WEBPACK_IMPORTED_MODULE_7__.pipeline)(answer, response.writeHead(answer.statusCode ?? 502, answer.headers), () => { });
    });
    outgoing.on('error', () => response.destroy());
    response.on('close', () => response.writableFinished || outgoing.destroy());
    request.pipe(outgoing);
}


/***/ }),

/***/ 4189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ accessOf),
  $: () => (/* binding */ githubStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/cache/stores/remote/breaker.ts
var breaker = __webpack_require__(160);
// EXTERNAL MODULE: ./src/cache/stores/slice.ts
var stores_slice = __webpack_require__(6571);
// EXTERNAL MODULE: ./src/cache/stores/store.ts
var store = __webpack_require__(6264);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
var external_node_crypto_default = /*#__PURE__*/__webpack_require__.n(external_node_crypto_);
// EXTERNAL MODULE: ./src/cache/entry/head.ts
var head = __webpack_require__(1735);
;// CONCATENATED MODULE: ./src/cache/stores/github/job-index.ts
/**
 * An index is one file. The bytes of its results follow in the table's order, and are checked by
 * whoever uses them, like any entry.
 *
 *     "index" | format (3 digits) | table length (uint32) | SHA-256 of the table | table (JSON)
 */






const indexLimits = {
    /** The largest payload that an index holds. */
    inlineBytes: 2 ** 20,
    /** The most that it holds of one result, whole or not. */
    headBytes: 8 * 2 ** 20,
    /** Of all entries and heads together, by `weightOf`. */
    resultBytes: 64 * 2 ** 20,
    /** Of the records of last runs. */
    pastBytes: 32 * 2 ** 20,
    /** From this size on, unchanged results are left in an earlier index. */
    baseBytes: 2 * 2 ** 20,
    results: 100_000,
    /** The legs of a matrix that share an index have a result each for one call and commit. */
    commitsOfACall: 4,
    ageMs: 14 * 24 * 60 * 60 * 1000,
    commits: 3,
};
const MAGIC = Buffer.from(`index${String(head/* FORMAT */.uB).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, TABLE_AT] = [8, 12, 44];
/** What a record takes in the table, apart from a fingerprint's parts. */
const RECORD_BYTES = 200;
/** Names a result among those of all calls. */
function nameOf({ fingerprint, variant }) {
    return variant === undefined ? fingerprint : `${fingerprint}.${variant}`;
}
/** A head counts a quarter, as manifests repeat each other and compress well. */
function weightOf({ length, headLength }) {
    return length - 0.75 * headLength;
}
/** What one job knows of results and last runs. */
class JobIndex {
    lastRuns = new Map();
    results = new Map();
    /** The commits that a plan job last gave out work for, newest first. */
    commits = [];
    /** Whether it is worth uploading. Mere use of a record is no change. */
    hasChanged = false;
    /** Throws if the file is damaged, or is of another format. */
    static read(file, key) {
        const preamble = (0,stores_slice/* readSlice */.V)({ file, start: 0, length: TABLE_AT });
        const length = preamble.readUInt32BE(LENGTH_AT);
        check(preamble.subarray(0, LENGTH_AT).equals(MAGIC) && length <= 3 * indexLimits.pastBytes);
        const text = (0,stores_slice/* readSlice */.V)({ file, start: TABLE_AT, length });
        check(digestOf(text).equals(preamble.subarray(DIGEST_AT)));
        const { commits, lastRuns, results, base } = JSON.parse(text.toString());
        const index = new JobIndex();
        index.commits = commits.filter(isText).slice(0, indexLimits.commits);
        for (const { call, parts, standsAlone, durationMs, ranAt, usedAt } of lastRuns) {
            check([call, parts ?? ''].every(isText) && [durationMs, ranAt, usedAt].every(isAmount));
            index.lastRuns.set(call, {
                call,
                parts: parts ?? undefined,
                standsAlone,
                durationMs,
                ranAt,
                usedAt,
            });
        }
        let end = TABLE_AT + length;
        for (const row of results) {
            index.addResult(parseRow({ ...row, start: end }, key));
            end += row.length;
        }
        check(end === external_node_fs_default().statSync(file).size);
        if (base)
            for (const row of base.results)
                index.addResult(parseRow(row, base.key));
        index.hasChanged = false;
        return index;
    }
    /** Leaves out the results whose source `fileOf` cannot give. */
    async write(file, fileOf) {
        const base = this.chooseBase();
        const inBase = new Set(base?.results);
        const others = [...this.results.values()].filter((result) => !inBase.has(result));
        const files = await Promise.all(others.map(fileOf));
        const held = others.flatMap((result, at) => (files[at] ? { result, from: files[at] } : []));
        const table = {
            commits: this.commits,
            lastRuns: [...this.lastRuns.values()],
            results: held.map(({ result }) => rowOf(result)),
            base: base && { key: base.key, results: base.results.map(rowOf) },
        };
        const text = Buffer.from(JSON.stringify(table));
        const preamble = Buffer.concat([MAGIC, Buffer.alloc(4), digestOf(text)]);
        preamble.writeUInt32BE(text.length, LENGTH_AT);
        await (0,disk/* withFile */.D4)(file, 'wx', (fd) => {
            external_node_fs_default().writeFileSync(fd, Buffer.concat([preamble, text]));
            // A result that is cut short is padded, so that it costs only itself.
            for (const { result, from } of held) {
                const bytes = (0,stores_slice/* readSlice */.V)({ ...result, file: from });
                external_node_fs_default().writeFileSync(fd, Buffer.concat([bytes], result.length));
            }
        });
    }
    addResult(result) {
        this.results.set(nameOf(result), result);
        this.hasChanged = true;
    }
    removeResult(name) {
        if (this.results.delete(name))
            this.hasChanged = true;
    }
    /** Keeps the later of two runs. A duration that only wavers is no change. */
    addRun(run) {
        const known = this.lastRuns.get(run.call);
        if (known && known.ranAt > run.ranAt)
            return;
        this.lastRuns.set(run.call, run);
        this.hasChanged ||= !known || known.parts !== run.parts || isFarFrom(known, run);
    }
    addCommit(commit) {
        if (this.commits.includes(commit))
            return;
        this.commits = [commit, ...this.commits].slice(0, indexLimits.commits);
        this.hasChanged = true;
    }
    /** Drops what is too old, then what was used longest ago until the rest is within the limits. */
    prune(now) {
        const commits = new Map();
        const room = { ...indexLimits };
        keep(this.results, now, (result) => {
            if (weightOf(result) > room.resultBytes || room.results === 0)
                return false;
            const [ofCall, commit] = [
                (0,collections/* remember */.kY)(commits, result.call, () => new Set()),
                result.commit ?? nameOf(result),
            ];
            if (!ofCall.has(commit) && ofCall.size >= indexLimits.commitsOfACall)
                return false;
            ofCall.add(commit);
            room.results--;
            room.resultBytes -= weightOf(result);
            return true;
        });
        keep(this.lastRuns, now, ({ parts = '' }) => {
            const size = RECORD_BYTES + Buffer.byteLength(JSON.stringify(parts));
            if (size > room.pastBytes)
                return false;
            room.pastBytes -= size;
            return true;
        });
    }
    /** An earlier index that holds seven eighths of the bytes, which then need no new upload. */
    chooseBase() {
        const sizeOf = (results) => (0,collections/* sum */.cz)(results, ({ length }) => length);
        const least = Math.max(indexLimits.baseBytes, (sizeOf(this.results.values()) * 7) / 8);
        const byKey = (0,collections/* groupBy */.$z)(this.results.values(), ({ source }) => 'key' in source && source.key);
        for (const [key, results] of byKey)
            if (key && sizeOf(results) >= least)
                return { key, results };
        return undefined;
    }
}
function rowOf(result) {
    return { ...result, fingerprint: nameOf(result), variant: undefined, source: undefined };
}
function parseRow(row, key) {
    const { call, usedAt, start = NaN, length, headLength = 0 } = row;
    const [fingerprint = '', variant] = row.fingerprint.split('.');
    check(isText(call) && isAmount(usedAt));
    check(/^[\w-]+$/.test(key) && /^[0-9a-f]*$/.test(variant ?? ''));
    check([start, length, headLength].every((size) => Number.isSafeInteger(size) && size >= 0));
    check(headLength <= length && length <= indexLimits.headBytes);
    return { ...row, fingerprint, variant, source: { key }, start, headLength };
}
function keep(records, now, fits) {
    const latestFirst = [...records]
        .reverse()
        .sort((left, right) => right[1].usedAt - left[1].usedAt);
    for (const [name, record] of latestFirst) {
        if (now - record.usedAt > indexLimits.ageMs || !fits(record))
            records.delete(name);
    }
}
function isFarFrom(left, right) {
    const difference = Math.abs(left.durationMs - right.durationMs);
    return difference > Math.max(2000, Math.min(left.durationMs, right.durationMs) / 2);
}
function check(condition) {
    if (!condition)
        throw new Error('the index is damaged');
}
function digestOf(text) {
    return external_node_crypto_default().createHash('sha256').update(text).digest();
}
function isText(value) {
    return typeof value === 'string';
}
function isAmount(value) {
    return Number.isFinite(value) && value >= 0;
}

;// CONCATENATED MODULE: ./src/cache/stores/github/keys.ts
/** The layout of keys. docs/store-internals.md has it as a table. */




const INDEX_SHELF = 'index';
const POINTER_SHELF = 'pointer';
const START = `quake${head/* FORMAT */.uB}`;
const PLATFORM_BITS = 16;
const RANDOM_BITS = 20;
const PREFIXES_PER_LOOKUP = 10;
/** With `''` for a variant, this is the prefix of every variant. */
function entryPrefix(fingerprint, variant, form) {
    const rest = variant === undefined ? `${form}-` : `variant-${form}-${variant && `${variant}-`}`;
    return `${START}-entry-${fingerprint}-${rest}`;
}
function parseEntryKey(key) {
    return { isHead: key.includes('-head-'), variant: /-variant-\w+-([0-9a-f]{64})-/.exec(key)?.[1] };
}
/** Racing jobs write one key, and only the first succeeds. A unique key always does. */
function ending(isUnique) {
    return isUnique ? external_node_crypto_default().randomBytes(8).toString('hex') : 'first';
}
/** The keys of one job's index, and of the pointers through which a commit's jobs find it. */
class Keys {
    own;
    /** Where a job without an index looks: another leg, another platform, any job of the project. */
    broader;
    /** This job's index on the branches whose cache the run may read besides its own. */
    upstream;
    /** Such a run reads one branch's cache, so a broad prefix cannot hide a precise one. */
    isOnDefaultBranch;
    ref;
    project;
    platform;
    anyJob;
    constructor({ project, job, platform, leg, env }) {
        [this.project, this.platform, this.ref] = [tag(project), tag(platform), env.GITHUB_REF ?? ''];
        this.anyJob = `${START}-index-${this.project}-`;
        const anyPlatform = `${this.anyJob}${tag(job)}-`;
        const anyLeg = `${anyPlatform}${this.platform}-`;
        this.own = leg ? `${anyLeg}leg${tag(leg)}_` : anyLeg;
        this.broader = [...(leg ? [anyLeg] : []), anyPlatform, this.anyJob];
        const [base, main] = [env.GITHUB_BASE_REF, defaultBranch(env)].map((name) => name && `refs/heads/${name}`);
        this.isOnDefaultBranch = this.ref === main;
        const others = [...new Set([base, main])].filter((ref) => ref && ref !== this.ref);
        this.upstream = others.map((ref = '') => `${this.own}${tag(ref)}_`);
    }
    /** An index is named after the one that it replaces, so two runs cannot both replace that. */
    indexKeyAfter(previous, isUnique) {
        return `${this.own}${tag(this.ref)}_${isUnique ? ending(true) : tag(previous)}`;
    }
    isOfThisBranch(indexKey) {
        return indexKey.startsWith(`${this.own}${tag(this.ref)}_`);
    }
    isOfThisPlatform(indexKey) {
        return indexKey.split('-').at(-2) === this.platform;
    }
    /**
     * What a commit's pointers start with; binary digits follow. A branch or tag can share its commit
     * with the default branch, and would hide that one's pointers, so it has a root of its own.
     */
    pointerRoots(commit, platforms) {
        const isAlone = this.isOnDefaultBranch || !/^refs\/(heads|tags)\//.test(this.ref);
        const digits = platforms === 'this' ? bits(this.platform, PLATFORM_BITS) : '';
        const names = isAlone ? [commit] : [`${commit} ${this.ref}`, commit];
        return names.map((name) => `${START}-commit-${this.project}-${tag(name)}-${digits}`);
    }
    /** A pointer says everything in its key, so it is never downloaded. */
    newPointer(indexKey, commit) {
        const [root] = this.pointerRoots(commit, 'this');
        return `${root}${bits(ending(true).slice(-8), RANDOM_BITS)}-${indexKey.slice(this.anyJob.length)}`;
    }
    indexKeyOf(pointer) {
        return this.anyJob + pointer.split('-').slice(-3).join('-');
    }
}
/**
 * Lists the keys that go on from the roots with binary digits, although the service only gives the
 * newest key of the first prefix that has any. Every other key leaves a found one at some digit, so
 * each find gives the prefixes to try next. That takes about two lookups a key.
 */
async function listKeys(roots, look, budget) {
    const found = [];
    for (let untried = roots; untried.length > 0 && budget.lookups > 0;) {
        // Long prefixes seldom match, and a match rules out those before it. So each batch gets its
        // share of the short ones, at its end. What does not fill a batch waits for the next round.
        untried = untried.toSorted((left, right) => right.length - left.length);
        const width = Math.min(Math.floor(untried.length / PREFIXES_PER_LOOKUP) || 1, budget.lookups);
        const round = untried.splice(-width * PREFIXES_PER_LOOKUP);
        budget.lookups -= width;
        const lookups = Array.from({ length: width }, async (_, place) => {
            const batch = round.filter((_, at) => at % width === place);
            const key = await look(batch);
            const matched = batch.findIndex((prefix) => key?.startsWith(prefix));
            if (key === undefined)
                return;
            found.push(key);
            untried.push(...batch.slice(matched + 1), ...branchesOff(key, batch[matched]?.length));
        });
        await Promise.all(lookups);
    }
    return found;
}
function branchesOff(key, start = key.length) {
    const digits = /^[01]{0,64}/.exec(key.slice(start))?.[0] ?? '';
    return [...digits].map((digit, at) => key.slice(0, start + at) + (digit === '0' ? '1' : '0'));
}
function defaultBranch({ GITHUB_EVENT_PATH: file = '' }) {
    return (0,fault/* attempt */.CD)(() => JSON.parse(external_node_fs_default().readFileSync(file, 'utf8')).repository.default_branch);
}
function tag(text) {
    return external_node_crypto_default().createHash('sha256').update(text).digest('hex').slice(0, 12);
}
function bits(hex, length) {
    return parseInt(hex, 16).toString(2).padStart(length, '0').slice(-length);
}

;// CONCATENATED MODULE: ./src/cache/stores/github/catalog.ts





const MOST_SEARCH_LOOKUPS = 400;
/** How often a job gives way to another that saves the same index. */
const MOST_MERGES = 8;
const MERGE_PAUSES_MS = [0, 400, 800, 1600];
/**
 * This job's index, and those of other jobs that it has read. What it uses of theirs is copied to
 * its own, so that the next run needs one download.
 */
class Catalog {
    client;
    breaker;
    options;
    /** This job's index, empty if it has none yet. */
    own;
    /** Reads the other indexes that may know more: those of this commit, and of the base branch. */
    search = (0,collections/* once */.Oo)(() => Promise.all([this.readUpstream(), this.readSiblings()]));
    /** Until its index has come, a job has nothing to change in it. */
    isOpen = false;
    keys;
    others = [];
    /** By fingerprint, the results of all these indexes. */
    known = new Map();
    /** By key, each index that was downloaded. */
    files = new Map();
    forgotten = new Set();
    ownKey = '';
    constructor(client, breaker, options) {
        this.client = client;
        this.breaker = breaker;
        this.options = options;
        this.keys = new Keys(options);
        this.own = this.open().finally(() => (this.isOpen = true));
    }
    /** A fingerprint's results in the indexes read so far, in the order to offer them. */
    async results(fingerprint) {
        await this.own;
        return (this.known.get(fingerprint) ?? []).toSorted((left, right) => Number(!left.variant) - Number(!right.variant) ||
            Number(right.isWhole) - Number(left.isWhole) ||
            right.usedAt - left.usedAt);
    }
    /** The file that holds a result's bytes. Gives nothing if that was an index that is gone. */
    fileOf({ source }) {
        if ('file' in source)
            return Promise.resolve(source.file);
        const download = async () => {
            const item = await this.client.download(INDEX_SHELF, [source.key]);
            return item?.key === source.key ? item.file : undefined;
        };
        return (0,collections/* remember */.kY)(this.files, source.key, download);
    }
    /** Makes a new or used result one of this job's own. */
    async keep(result) {
        const own = await this.own;
        result.usedAt = Date.now();
        result.commit = this.options.env.GITHUB_SHA?.slice(0, 12);
        if (own.results.get(nameOf(result)) !== result)
            own.addResult(result);
        const list = (0,collections/* remember */.kY)(this.known, result.fingerprint, () => []);
        if (!list.includes(result))
            list.unshift(result);
        const run = await this.lastRun(result.call);
        if (run && !own.lastRuns.has(run.call))
            own.addRun(run);
    }
    async forget(result) {
        const { fingerprint, variant } = result;
        const others = this.known.get(fingerprint)?.filter((each) => each.variant !== variant);
        this.known.set(fingerprint, others ?? []);
        this.forgotten.add(nameOf(result));
        (await this.own).removeResult(nameOf(result));
    }
    /** This job's own last run of a call, else the latest that another job knows. */
    async lastRun(call) {
        const theirs = () => this.others.flatMap(({ lastRuns }) => lastRuns.get(call) ?? []);
        const run = (await this.own).lastRuns.get(call) ??
            theirs().sort((left, right) => right.ranAt - left.ranAt)[0];
        if (run)
            run.usedAt = Date.now();
        return run;
    }
    /**
     * Uploads this job's index if it changed, and says whether it is now in the cache. A key that is
     * taken shows that another run of the job has saved since this one began: the two are merged.
     */
    async publish() {
        const { client, keys } = this;
        const own = await this.own;
        if (!own.hasChanged)
            return true;
        // The index is worth more than any one entry, and a rate limit may have passed by now.
        this.breaker.forgiveWrites();
        let previous = this.ownKey;
        for (let merges = 0;; merges++) {
            const file = client.newFile();
            own.prune(Date.now());
            await own.write(file, (result) => this.fileOf(result));
            const canMerge = previous !== undefined && merges < MOST_MERGES && this.options.canRead;
            const keyOf = (isRetry) => keys.indexKeyAfter(previous ?? '', isRetry || !canMerge || !!this.breaker.problem);
            const outcome = await client.upload(INDEX_SHELF, keyOf, file);
            if (outcome === 'failed')
                return false;
            if (outcome !== 'taken')
                return this.point(outcome.key).then(() => true);
            if (!canMerge)
                break;
            previous = await this.mergeNewerThan(previous, own);
        }
        this.breaker.problem ??= 'it refused the index';
        return false;
    }
    /** Waits a moment for another run to finish its upload, and gives the key of what it took in. */
    async mergeNewerThan(previous, own) {
        for (const pause of MERGE_PAUSES_MS) {
            await (0,support_async/* sleep */.yy)(pause);
            const outcome = await this.client.look(INDEX_SHELF, [this.keys.own]);
            if (!outcome)
                break;
            if (!outcome.key || outcome.key === previous)
                continue;
            const found = await this.read([outcome.key]);
            if (found)
                this.copy(found, own);
            return outcome.key;
        }
        return undefined;
    }
    async point(indexKey) {
        const [commit, file] = [this.options.env.GITHUB_SHA, this.client.newFile()];
        if (!commit)
            return;
        external_node_fs_default().writeFileSync(file, indexKey);
        await this.client.upload(POINTER_SHELF, () => this.keys.newPointer(indexKey, commit), file);
    }
    /** GitHub tries every prefix on the run's own branch first, so the precise one goes alone. */
    async open() {
        const { own: prefix, broader, isOnDefaultBranch } = this.keys;
        const found = isOnDefaultBranch
            ? await this.read([prefix, ...broader])
            : ((await this.read([prefix])) ?? (await this.read(broader)));
        if (found?.key.startsWith(prefix)) {
            this.ownKey = found.key;
            return found.index;
        }
        const own = new JobIndex();
        if (!found)
            return own;
        // A plan whose requested calls changed still has the same shards to find.
        if (this.options.role === 'plan')
            own.commits = found.index.commits;
        this.include(found, own);
        return own;
    }
    /** A branch's own index hides that of its base, which may have moved on since. */
    async readUpstream() {
        const { keys } = this;
        const own = await this.own;
        if (keys.upstream.length === 0 || !keys.isOfThisBranch(this.ownKey))
            return;
        const found = await this.read(keys.upstream);
        if (found)
            this.include(found, own);
    }
    /** Reads the indexes saved for this commit and, in a plan, for the commits planned before. */
    async readSiblings() {
        const { role, env, calls, canRead } = this.options;
        const own = await this.own;
        if (!env.GITHUB_SHA || !canRead)
            return;
        // Another platform's results are of no use, but a plan wants their durations.
        const commits = [...new Set([env.GITHUB_SHA, ...(role === 'plan' ? own.commits : [])])];
        const roots = commits.map((each) => this.keys.pointerRoots(each, role === 'plan' ? 'all' : 'this'));
        const look = async (prefixes) => (await this.client.look(POINTER_SHELF, prefixes))?.key;
        // A job with few calls has little to gain, and a wide matrix shares one rate limit.
        const budget = {
            lookups: Math.min(role === 'plan' ? Infinity : 24 + 4 * calls(), MOST_SEARCH_LOOKUPS),
        };
        const walks = [0, 1].map((branch) => listKeys(roots.flatMap((each) => each[branch] ?? []), look, budget));
        const keys = new Set((await Promise.all(walks)).flat().map((each) => this.keys.indexKeyOf(each)));
        const reads = [...keys].filter((key) => !this.files.has(key)).map((key) => this.read([key]));
        for (const found of await Promise.all(reads))
            if (found)
                this.include(found, own);
    }
    /** A plan copies all that it reads, as it will not come back to an old commit's jobs. */
    include(found, own) {
        this.others.push(found.index);
        if (this.options.role === 'plan')
            this.copy(found, own);
    }
    copy({ key, index }, own) {
        for (const run of index.lastRuns.values())
            own.addRun(run);
        if (!this.keys.isOfThisPlatform(key))
            return;
        for (const [name, result] of index.results)
            if (!own.results.has(name))
                own.addResult(result);
    }
    async read(prefixes) {
        const item = this.options.canRead && (await this.client.download(INDEX_SHELF, prefixes));
        if (!item)
            return undefined;
        this.files.set(item.key, Promise.resolve(item.file));
        try {
            const index = JobIndex.read(item.file, item.key);
            for (const name of this.forgotten)
                index.results.delete(name);
            for (const result of index.results.values()) {
                (0,collections/* remember */.kY)(this.known, result.fingerprint, () => []).push(result);
            }
            return { key: item.key, index };
        }
        catch {
            this.breaker.problem ??= 'an index was damaged';
            return undefined;
        }
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cache/stores/github/client.ts








const TROUBLE = { outage: breaker/* Outage */.ad, 'bad entry': breaker/* EntryTrouble */.wo, failed: Error };
const START_DEADLINE_MS = 10_000;
/** The cache service, reached through a process of its own. No method rejects. */
class Client {
    options;
    breaker;
    traffic = { downloadedBytes: 0, uploadedBytes: 0 };
    /** Whether the token has turned out to be read-only, as a fork's may be. That is no trouble. */
    isDenied = false;
    folder;
    child;
    started = (0,support_async/* deferred */.yX)();
    ended = (0,support_async/* deferred */.yX)();
    waiting = new Map();
    reading = (0,support_async/* limiter */.TA)(8);
    lastId = 0;
    constructor(options, breaker) {
        this.options = options;
        this.breaker = breaker;
        this.folder = external_node_path_default().resolve(options.scratch, `github-${(0,disk/* uniqueName */.Fi)()}`);
        const timer = setTimeout(() => this.lose('did not start'), START_DEADLINE_MS);
        void this.started.promise.then(() => clearTimeout(timer));
        try {
            this.child = this.start();
        }
        catch (error) {
            this.lose(`could not start (${(0,fault/* messageOf */.bD)(error)})`);
        }
    }
    /** A name for a file that goes when the client stops. */
    newFile() {
        return external_node_path_default().join(this.folder, (0,disk/* uniqueName */.Fi)());
    }
    /** The newest key with the first prefix that any key has. Gives nothing after trouble. */
    look(shelf, prefixes) {
        return this.read((watch) => this.ask({ kind: 'look', shelf, prefixes }, watch));
    }
    /** Downloads the item that `look` would name. `onDamage` hears of one that could not be had. */
    async download(shelf, prefixes, onDamage) {
        const file = this.newFile();
        const outcome = await this.read((watch) => this.ask({ kind: 'download', shelf, prefixes, file }, watch).catch((error) => {
            if (error instanceof breaker/* EntryTrouble */.wo)
                onDamage?.();
            throw error;
        }));
        this.traffic.downloadedBytes += outcome?.bytes ?? 0;
        return outcome?.key ? { key: outcome.key, file } : undefined;
    }
    /** A failed try may leave its key reserved, so `keyOf` must give a retry a new one. */
    async upload(shelf, keyOf, file) {
        if (this.isDenied)
            return 'failed';
        await this.started.promise;
        const outcome = await this.breaker.run('write', (watch) => this.ask({ kind: 'upload', shelf, key: keyOf(watch.isRetry), file: external_node_path_default().resolve(file) }, watch));
        this.traffic.uploadedBytes += outcome?.bytes ?? 0;
        this.isDenied ||= outcome?.isDenied === true;
        return !outcome || outcome.isDenied ? 'failed' : outcome.key ? { key: outcome.key } : 'taken';
    }
    async stop() {
        const { child } = this;
        if (child?.pid && child.exitCode === null && child.signalCode === null) {
            const target = platform/* platform */.i.isPosix ? -child.pid : child.pid;
            child.ref();
            (0,fault/* attempt */.CD)(() => process.kill(target, 'SIGKILL'));
            await this.ended.promise;
        }
        (0,disk/* removeQuietly */.S2)(this.folder);
    }
    start() {
        const cwd = external_node_path_default().join(this.folder, 'work');
        external_node_fs_default().mkdirSync(cwd, { recursive: true });
        // The client does not quote the folders that it gives to `tar`, which runs here or in a new
        // folder of RUNNER_TEMP. These relative paths hold in both, and have no space.
        const folders = { GITHUB_WORKSPACE: '../work', RUNNER_TEMP: '..' };
        const child = (0,external_node_child_process_.spawn)(process.execPath, [external_node_path_default().resolve(this.options.client)], {
            cwd,
            // With RUNNER_DEBUG the client would list each archive, and ask the service about each miss.
            env: { ...this.options.env, ...folders, RUNNER_DEBUG: undefined },
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            detached: platform/* platform */.i.isPosix,
            windowsHide: true,
        });
        child.on('message', (notice) => this.receive(notice));
        child.on('error', (error) => this.lose(`failed (${error.message})`));
        child.on('exit', (code, signal) => {
            this.lose(`ended early (${signal ?? `exit code ${code}`})`);
            this.ended.resolve();
        });
        // The breaker's clock keeps this process alive while a request is out.
        child.unref();
        child.channel?.unref();
        return child;
    }
    lose(how) {
        this.breaker.trip(`its client ${how}`);
        this.started.resolve();
    }
    async read(request) {
        await this.started.promise;
        return this.reading(() => this.breaker.run('read', request));
    }
    ask(operation, watch) {
        const [id, reply] = [++this.lastId, (0,support_async/* deferred */.yX)()];
        const send = (order) => this.child?.send(order, () => { });
        this.waiting.set(id, { watch, reply });
        send({ id, operation });
        const stopListening = (0,support_async/* onAbort */.u7)(watch.signal, () => {
            send({ id });
            reply.reject(new Error('it was given up'));
        });
        return reply.promise.finally(() => {
            stopListening();
            this.waiting.delete(id);
        });
    }
    receive(notice) {
        if (notice.kind === 'ready')
            return this.started.resolve();
        if (notice.kind === 'secret')
            return this.options.onSecret(notice.value);
        const request = this.waiting.get(notice.id);
        if (notice.kind === 'progress')
            request?.watch.progress();
        else if (notice.kind === 'fault')
            request?.watch.fault(notice.problem);
        else if (notice.kind === 'done')
            request?.reply.resolve(notice);
        else
            request?.reply.reject(new TROUBLE[notice.kind](notice.problem));
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/github/store.ts












/** A result that took this long is worth an upload of its own. */
const SLOW_MS = 1000;
/** After this many guesses in a row have missed, no more are made. */
const MOST_VAIN_GUESSES = 40;
/** The rest of an index's room is left for the heads of the results that come after. */
const INLINE_BYTES = indexLimits.resultBytes - indexLimits.headBytes;
/** What a job may do with the GitHub Actions cache. */
function accessOf(env, isReadOnly = false) {
    const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    const url = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
    const isThere = !!url && !!env.ACTIONS_RUNTIME_TOKEN && mode !== 'none';
    return {
        canRead: isThere && mode !== 'write-only',
        canWrite: isThere && mode !== 'read' && !isReadOnly,
    };
}
/** The GitHub Actions cache, if this job may use one. It starts to download its index at once. */
function githubStore(options) {
    const { canRead, canWrite } = accessOf(options.env, options.isReadOnly);
    return canRead || canWrite ? new GithubStore(options, canRead, canWrite) : undefined;
}
/** Small results go in the job's index. Slow or large ones get an entry of their own. */
class GithubStore {
    options;
    canRead;
    canWrite;
    name = 'the GitHub cache';
    isRemote = true;
    breaker;
    client;
    catalog;
    limited = { guess: (0,support_async/* limiter */.TA)(8), upload: (0,support_async/* limiter */.TA)(4) };
    /** By fingerprint. Two transfers of one item would use the same folder. */
    locks = new Map();
    /** The names of results, and the fingerprints, whose entries proved damaged. */
    damaged = new Set();
    guesses = { vain: 0, open: 0 };
    /** For each call that a plan asked about, whether its result is held. */
    held = new Map();
    writes = [];
    /** The new results that have no entry of their own so far. */
    unplaced = new Set();
    /** The weight of each result that this run has used or made, and that the index must so keep. */
    needed = new Map();
    neededBytes = 0;
    constructor(options, canRead, canWrite) {
        this.options = options;
        this.canRead = canRead;
        this.canWrite = canWrite;
        this.breaker = new breaker/* Breaker */.h5(options);
        this.client = new Client(options, this.breaker);
        this.catalog = new Catalog(this.client, this.breaker, { ...options, canRead });
    }
    fetch(key, temporary, accepts = store/* acceptAny */.P) {
        return this.lookUp(key, accepts, 'large', async (result, file) => {
            if (!result.isWhole)
                return (await this.download(key.fingerprint, [[result.variant, 'large']]))?.file;
            (0,disk/* inFolder */._z)(temporary, () => external_node_fs_default().writeFileSync(temporary, (0,stores_slice/* readSlice */.V)({ ...result, file })));
            return temporary;
        }, (file) => file);
    }
    peek(key, accepts = store/* acceptAny */.P) {
        return this.lookUp(key, accepts, 'head', async (result, file) => {
            // A plan leaves out what it finds, so a head must not stand for an evicted payload.
            if (this.options.role === 'plan' && !result.isWhole && (await this.isGone(result))) {
                return void (await this.catalog.forget(result));
            }
            return (0,stores_slice/* headOf */.U)(file, result.start, result.length);
        }, stores_slice/* headOf */.U);
    }
    save(entry) {
        if (!this.canWrite || this.options.role !== 'run')
            return;
        this.unplaced.add(entry);
        this.inBackground(this.place(entry));
    }
    discard(key) {
        this.held.set(key.call, false);
        this.damaged.add(nameOf(key));
        void this.catalog.forget(key);
    }
    async recall(call) {
        if (this.options.role === 'plan' && !this.held.get(call)) {
            this.held.set(call, false);
            await this.catalog.search();
        }
        const run = await this.catalog.lastRun(call);
        return run && { durationMs: run.durationMs, parts: run.parts };
    }
    noteDuration(call, durationMs) {
        if (this.canWrite && this.options.role === 'run')
            this.noteRun(call, { durationMs }, false);
    }
    async close(signal) {
        const writes = this.finishWrites(signal);
        await this.breaker.finish(signal, writes);
        await this.client.stop();
        const { problem } = this.breaker;
        return { name: this.name, ...this.client.traffic, problem, unsaved: await writes };
    }
    /** Offers the results in this job's index, then in other indexes, then an entry that none names. */
    async lookUp(key, accepts, form, fromIndex, fromEntry) {
        const { catalog } = this;
        const offered = new Set();
        const inIndexes = async () => {
            for (const result of await catalog.results(key.fingerprint)) {
                const file = !offered.has(result.variant) && (await catalog.fileOf(result));
                if (!file)
                    continue;
                offered.add(result.variant);
                if (!(await accepts((0,stores_slice/* headOf */.U)(file, result.start, result.length), result.variant)))
                    continue;
                await this.keep(result);
                const found = await fromIndex(result, file);
                if (found !== undefined)
                    return found;
            }
            return undefined;
        };
        if (!this.canRead)
            return undefined;
        try {
            let found = (await inIndexes()) ?? (await catalog.search().then(inIndexes));
            // Where the plain result was offered, no job that saves variants need have run.
            if (found === undefined && !offered.has(undefined)) {
                const file = await this.beyondIndexes(key, form, offered, accepts);
                found = file === undefined ? undefined : fromEntry(file);
            }
            this.held.set(key.call, found !== undefined);
            return found;
        }
        catch (error) {
            return void this.fail(error);
        }
    }
    /** Tries the fingerprint's newest entry, where the call's last run makes one likely enough. */
    async beyondIndexes({ fingerprint, call }, form, offered, accepts) {
        const run = await this.catalog.lastRun(call);
        if (run?.standsAlone === false && this.options.calls() > MOST_VAIN_GUESSES)
            return undefined;
        const tryNewest = async () => {
            // The newest variant is likely one that was just refused, so its payload is not asked for yet.
            const variantForm = offered.size > 0 ? 'head' : form;
            const item = await this.download(fingerprint, [
                ['', variantForm],
                [undefined, form],
            ]);
            if (!item)
                return undefined;
            const { variant, isHead } = parseEntryKey(item.key);
            if (offered.has(variant) || this.damaged.has(nameOf({ fingerprint, variant })))
                return undefined;
            if (!(await accepts((0,stores_slice/* headOf */.U)(item.file), variant)))
                return undefined;
            await this.keepHead({ call, fingerprint, variant }, item.file);
            if (!isHead || form === 'head')
                return item.file;
            return (await this.download(fingerprint, [[variant, form]]))?.file;
        };
        return run?.standsAlone ? tryNewest() : this.guess(tryNewest);
    }
    /** Makes a lookup for a call that had no entry last time, unless too many such have missed. */
    guess(lookUp) {
        const { guesses } = this;
        return this.limited.guess(async () => {
            if (guesses.vain + guesses.open >= MOST_VAIN_GUESSES)
                return undefined;
            guesses.open++;
            const file = await lookUp().finally(() => guesses.open--);
            guesses.vain = file ? 0 : guesses.vain + 1;
            return file;
        });
    }
    /** Downloads the first that exists of some variants' entries: each the small one, or this form. */
    download(fingerprint, wanted) {
        const prefixes = wanted
            .filter(([variant]) => !this.damaged.has(nameOf({ fingerprint, variant })))
            .flatMap(([variant, form]) => [
            entryPrefix(fingerprint, variant, 'small'),
            entryPrefix(fingerprint, variant, form),
        ]);
        if (prefixes.length === 0)
            return Promise.resolve(undefined);
        const onDamage = () => {
            for (const [variant] of wanted)
                this.damaged.add(nameOf({ fingerprint, variant }));
        };
        const locked = (0,collections/* remember */.kY)(this.locks, fingerprint, () => (0,support_async/* limiter */.TA)(1));
        return locked(() => this.client.download(fingerprint, prefixes, onDamage));
    }
    /** Whether the service says that it has no such entry. */
    async isGone({ fingerprint, variant }) {
        const prefixes = ['small', 'large'].map((form) => entryPrefix(fingerprint, variant, form));
        const outcome = await this.client.look(fingerprint, prefixes);
        return outcome !== undefined && outcome.key === undefined;
    }
    async place(entry) {
        const { file, size, manifest } = entry;
        const { call, fingerprint, variant, durationMs } = manifest;
        const head = (0,stores_slice/* headOf */.U)(file);
        const slice = { source: { file }, start: 0, length: size, headLength: head.length };
        const isLarge = size - head.length > indexLimits.inlineBytes || size > indexLimits.headBytes;
        const isInline = !isLarge && this.neededBytes + weightOf(slice) <= INLINE_BYTES;
        const standsAlone = !isInline || durationMs >= SLOW_MS;
        this.noteRun(call, manifest, standsAlone);
        if (isInline)
            await this.keep({ call, fingerprint, variant, isWhole: true, usedAt: 0, ...slice });
        if (!standsAlone)
            return;
        // A key cannot be written twice, so a damaged entry is replaced by a newer one with its prefix.
        const isRepair = [variant, variant && ''].some((variant) => this.damaged.has(nameOf({ fingerprint, variant })));
        const upload = (form, content) => {
            const keyOf = (isRetry) => entryPrefix(fingerprint, variant, form) + ending(isRepair || isRetry);
            return this.limited.upload(() => this.client.upload(fingerprint, keyOf, content));
        };
        await this.catalog.own;
        const outcome = await upload(isLarge ? 'large' : 'small', file);
        if (outcome !== 'failed')
            this.unplaced.delete(entry);
        // The entry of a job that was quicker may hold other bytes than this head describes.
        if (typeof outcome === 'string' || isInline)
            return;
        await this.keepHead({ call, fingerprint, variant }, file);
        if (!isLarge || durationMs < SLOW_MS)
            return;
        const headFile = this.client.newFile();
        external_node_fs_default().writeFileSync(headFile, head);
        await upload('head', headFile);
    }
    keep(result) {
        this.neededBytes += weightOf(result) - (this.needed.get(nameOf(result)) ?? 0);
        this.needed.set(nameOf(result), weightOf(result));
        return this.catalog.keep(result);
    }
    /** Records the head of a result that has an entry of its own. */
    async keepHead(key, file) {
        const { length } = (0,stores_slice/* headOf */.U)(file);
        if (length > indexLimits.headBytes)
            return;
        await this.keep({
            ...key,
            isWhole: false,
            usedAt: 0,
            source: { file },
            start: 0,
            length,
            headLength: length,
        });
    }
    noteRun(call, { durationMs, parts }, standsAlone) {
        const run = { call, durationMs, parts, standsAlone, ranAt: Date.now(), usedAt: Date.now() };
        this.inBackground(this.catalog.own.then((index) => index.addRun(run)));
    }
    /** Uploads the index after the entries, and gives the labels of what was not saved. */
    async finishWrites(signal) {
        const { role, env } = this.options;
        const givesOutWork = role === 'plan' && [...this.held.values()].includes(false);
        if (!this.canWrite || !(givesOutWork || this.writes.length > 0 || this.catalog.isOpen))
            return [];
        const index = await this.catalog.own;
        if (givesOutWork && env.GITHUB_SHA)
            index.addCommit(env.GITHUB_SHA);
        // After an interrupt there is no time for the index to wait behind a long upload.
        const [uploads, interrupt] = [Promise.all(this.writes), (0,support_async/* deferred */.yX)()];
        const stopListening = (0,support_async/* onAbort */.u7)(signal, () => setImmediate(interrupt.resolve));
        await Promise.race([uploads, interrupt.promise]);
        stopListening();
        const isPublished = await this.catalog.publish().catch((error) => this.fail(error));
        await uploads;
        const isInIndex = ({ manifest }) => isPublished === true && index.results.get(nameOf(manifest))?.isWhole === true;
        const unsaved = [...this.unplaced].filter((entry) => !isInIndex(entry));
        return this.client.isDenied ? [] : unsaved.map(({ label }) => label);
    }
    inBackground(work) {
        this.writes.push(work.catch((error) => this.fail(error)));
    }
    fail(error) {
        this.breaker.problem ??= (0,fault/* messageOf */.bD)(error);
    }
}


/***/ }),

/***/ 160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   ad: () => (/* binding */ Outage),
/* harmony export */   h5: () => (/* binding */ Breaker),
/* harmony export */   wo: () => (/* binding */ EntryTrouble)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6247);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);




/** Trouble that costs one entry, and says nothing about the next. */
class EntryTrouble extends Error {
}
/** Trouble that may be over in a moment: a 5xx, or a network error. */
class Outage extends Error {
}
class Stall extends Outage {
}
// Time is counted in ticks, so that a stretch of our own synchronous work is not taken for a stall.
const TICKS = {
    stalled: 6,
    /** `@actions/cache` waits up to 6.75 s before its third try. */
    stalledAfterFault: 8,
    stalledInDoubt: 3,
    late: 3,
    /** What all the reads of a run may spend on being late, and on outages. */
    lateInAll: 3,
    faultyInAll: 8,
};
const RETRY_PAUSES_IN_TICKS = [0.5, 1, 2];
const MOST_FAULTS_WAITED_OUT = 2;
/**
 * Bounds what a remote store can cost a run. A request is retried through a brief outage. A read
 * that still fails ends the reads. A write that fails is put off, with all that follow, until the
 * store closes, and a second failure ends the writes.
 */
class Breaker {
    /** The first thing that went wrong for good. */
    problem;
    pending = new Set();
    stopped = new Set();
    spent = { lateInAll: 0, faultyInAll: 0 };
    closing = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__/* .deferred */ .yX)();
    tickMs;
    graceMs;
    isClosing = false;
    isTripped = false;
    areWritesPutOff = false;
    /** After an outage that did not pass, requests get less patience. */
    isInDoubt = false;
    /** A success ends the doubt, but not at once: the service may work while its blob store does not. */
    doubtedAt = 0;
    readsPausedUntil = 0;
    clock;
    constructor({ patienceMs = 6000, graceMs = 3000 }) {
        this.tickMs = patienceMs / TICKS.stalled;
        this.graceMs = graceMs;
    }
    /** Gives the request's result, or nothing if it failed or was not made. */
    async run(direction, request) {
        for (const isSecondChance of [false, true]) {
            if (direction === 'write' && this.areWritesPutOff)
                await this.closing.promise;
            if (this.isTripped || this.stopped.has(direction))
                break;
            try {
                const result = await this.retry(direction, request, isSecondChance);
                this.isInDoubt &&= Date.now() - this.doubtedAt < TICKS.stalled * this.tickMs;
                return result;
            }
            catch (error) {
                if (error instanceof Outage)
                    [this.isInDoubt, this.doubtedAt] = [true, Date.now()];
                if (direction === 'read' || isSecondChance || !this.mayPass(error))
                    return void this.giveUp(direction, error);
                this.areWritesPutOff = true;
            }
        }
        return undefined;
    }
    /** Lets writes be tried again after a failure, though not after a stall. */
    forgiveWrites() {
        this.stopped.delete('write');
    }
    /** Ends every request, and allows no more. */
    trip(problem) {
        if (!this.isTripped)
            this.problem ??= problem;
        this.isTripped = true;
        this.closing.resolve();
        for (const { controller } of this.pending)
            controller.abort();
    }
    /** Waits for a store's last writes, which are cut short soon after the signal aborts. */
    async finish(signal, writes) {
        this.isClosing = true;
        this.closing.resolve();
        let timer;
        const stopListening = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__/* .onAbort */ .u7)(signal, () => {
            timer = setTimeout(() => this.trip('the run was interrupted'), this.graceMs);
        });
        await writes;
        stopListening();
        clearTimeout(timer);
        this.trip();
    }
    /** At the close, only an outage is worth another wait, and not if the reads have had theirs. */
    mayPass(error) {
        if (!this.isClosing)
            return !(error instanceof EntryTrouble);
        return error instanceof Outage && !this.stopped.has('read');
    }
    giveUp(direction, error) {
        if (!this.isTripped)
            this.problem ??= (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
        if (!(error instanceof EntryTrouble))
            this.stopped.add(direction);
        if (direction === 'write' && error instanceof Stall)
            this.trip();
    }
    async retry(direction, request, isRetry) {
        const controller = new AbortController();
        const { signal } = controller;
        const pending = { direction, controller, quietTicks: 0, faults: [] };
        const progress = () => void (pending.quietTicks = 0);
        const fault = (cause) => {
            progress();
            const most = this.isInDoubt ? 0 : MOST_FAULTS_WAITED_OUT;
            if (pending.faults.push(cause) > most)
                controller.abort(new Outage(cause));
        };
        this.pending.add(pending);
        this.clock ??= setInterval(() => this.tick(), this.tickMs);
        try {
            for (let tries = 0;; tries++) {
                try {
                    return await request({ signal, isRetry: isRetry || tries > 0, progress, fault });
                }
                catch (error) {
                    signal.throwIfAborted();
                    const pause = this.isInDoubt && tries > 0 ? undefined : RETRY_PAUSES_IN_TICKS[tries];
                    if (!(error instanceof Outage) || pause === undefined)
                        throw error;
                    if (direction === 'read' && !this.affordsPause(pause))
                        throw error;
                    pending.quietTicks = -pause;
                    await pauseUnlessAborted(pause * this.tickMs, signal);
                    signal.throwIfAborted();
                }
            }
        }
        finally {
            this.pending.delete(pending);
            if (this.pending.size === 0) {
                clearInterval(this.clock);
                this.clock = undefined;
            }
        }
    }
    /** Reads that pause at the same time hold the run up only once. */
    affordsPause(ticks) {
        const start = Math.max(Date.now(), this.readsPausedUntil);
        this.readsPausedUntil = Math.max(start, Date.now() + ticks * this.tickMs);
        this.spent.faultyInAll += (this.readsPausedUntil - start) / this.tickMs;
        return this.spent.faultyInAll <= TICKS.faultyInAll;
    }
    tick() {
        for (const pending of this.pending) {
            const cause = pending.faults.at(-1);
            const most = TICKS[this.isInDoubt ? 'stalledInDoubt' : cause ? 'stalledAfterFault' : 'stalled'];
            if (++pending.quietTicks < most)
                continue;
            const silence = `it made no progress for ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(most * this.tickMs)}`;
            pending.controller.abort(new Stall(cause ?? silence));
        }
        this.charge('lateInAll', ({ faults, quietTicks }) => !faults[0] && quietTicks >= TICKS.late);
        this.charge('faultyInAll', ({ faults, quietTicks }) => !!faults[0] && quietTicks > 1);
    }
    /** Ends the reads that keep a run waiting, once such reads have used up their time. */
    charge(account, isCharged) {
        const reads = [...this.pending].filter((each) => each.direction === 'read' && isCharged(each));
        if (reads.length === 0 || ++this.spent[account] <= TICKS[account])
            return;
        for (const { controller } of reads)
            controller.abort(new Stall('it answers too slowly'));
    }
}
/** An HTTP status as a store's trouble. Nothing that the server wrote is repeated. */
function describeStatus(status) {
    return `it answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
function pauseUnlessAborted(milliseconds, signal) {
    return new Promise((resolve) => {
        const timer = setTimeout(resolve, milliseconds);
        (0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__/* .onAbort */ .u7)(signal, () => resolve(clearTimeout(timer)));
    });
}


/***/ }),

/***/ 3442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ proxyAgent),
/* harmony export */   t: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _breaker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(160);





const MOST_REDIRECTS = 5;
const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY'];
/** Makes a request, and follows redirects. The caller consumes the response. */
async function send(request, watch) {
    let { url } = request;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const token = url.origin === request.url.origin ? request.token : undefined;
        const response = await exchange({ ...request, url, token }, await proxyAgent(url), watch);
        const { location } = response.headers;
        const { statusCode: status = 0 } = response;
        if (status >= 500) {
            response.destroy();
            throw new _breaker_js__WEBPACK_IMPORTED_MODULE_4__/* .Outage */ .ad((0,_breaker_js__WEBPACK_IMPORTED_MODULE_4__/* .describeStatus */ .Wn)(status));
        }
        if (!location || ![301, 302, 303, 307, 308].includes(status))
            return response;
        response.destroy();
        const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
        if (!next || ![url.protocol, 'https:'].includes(next.protocol)) {
            throw new Error('it redirected to an insecure or malformed address');
        }
        url = next;
    }
    throw new Error('it redirected too often');
}
function exchange({ url, token, upload, headers }, agent, { signal, progress, isRetry }) {
    return new Promise((resolve, reject) => {
        const outgoing = (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_2___default()) : (node_http__WEBPACK_IMPORTED_MODULE_1___default())).request(url, {
            method: upload ? 'PUT' : 'GET',
            agent,
            signal,
            headers: {
                'user-agent': 'quake',
                ...headers,
                ...(token && { authorization: `Bearer ${token}` }),
                ...(upload && { 'content-length': node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(upload).size }),
            },
        });
        // A request that still waits for a proxy's tunnel does not notice its signal.
        signal.addEventListener('abort', () => reject(new Error('it was given up')), { once: true });
        outgoing.on('response', resolve).on('error', (error) => {
            const code = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
            // Some servers hang up on a body that is too large before their 413 can be read.
            const isHangUp = upload && (code === 'EPIPE' || code === 'ECONNRESET');
            if (isHangUp && isRetry)
                reject(new _breaker_js__WEBPACK_IMPORTED_MODULE_4__/* .EntryTrouble */ .wo('it hung up during an upload'));
            else
                reject(new _breaker_js__WEBPACK_IMPORTED_MODULE_4__/* .Outage */ .ad(`it could not be reached (${code ?? (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`));
        });
        if (!upload)
            return void outgoing.end();
        const body = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(upload).on('error', (error) => outgoing.destroy(error));
        body.pipe(outgoing).on('close', () => body.destroy());
        body.on('data', progress);
    });
}
async function proxyAgent(url) {
    if (!PROXY_VARIABLES.some((name) => process.env[name]))
        return undefined;
    const { HttpClient, getProxyUrl } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 4942));
    return getProxyUrl(url.href) ? new HttpClient().getAgent(url.href) : undefined;
}


/***/ })

};
;