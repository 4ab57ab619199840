"use strict";
exports.id = 865;
exports.ids = [865];
exports.modules = {

/***/ 7865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/platform.ts
var platform = __webpack_require__(451);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/cache/stores/remote/breaker.ts
var breaker = __webpack_require__(160);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
var external_node_crypto_default = /*#__PURE__*/__webpack_require__.n(external_node_crypto_);
// EXTERNAL MODULE: ./src/cache/entry/head.ts
var head = __webpack_require__(1735);
;// CONCATENATED MODULE: ./src/cache/stores/github/job-index.ts

const indexLimits = {
    /** The largest entry that an index holds whole. */
    inlineBytes: 2 ** 20,
    headBytes: 8 * 2 ** 20,
    /** Of all entries and heads together. */
    resultBytes: 64 * 2 ** 20,
    /** Of the records of last runs. */
    pastBytes: 32 * 2 ** 20,
    results: 100_000,
    resultsOfACall: 4,
    ageMs: 14 * 24 * 60 * 60 * 1000,
    commits: 3,
};
/** What a record takes in an index's table, apart from a fingerprint's parts. */
const RECORD_BYTES = 200;
/** What one job knows of results and last runs. */
class JobIndex {
    lastRuns = new Map();
    results = new Map();
    /** The commits that a plan job last gave out work for, newest first. */
    commits = [];
    /** Whether it is worth uploading. Mere use of a record is no change. */
    hasChanged = false;
    addResult(result) {
        this.results.set(result.fingerprint, { ...result });
        this.hasChanged = true;
    }
    removeResult(fingerprint) {
        if (this.results.delete(fingerprint))
            this.hasChanged = true;
    }
    /** Keeps the later of two runs. A duration that only wavers is no change. */
    addRun(run) {
        const known = this.lastRuns.get(run.call);
        if (known && known.ranAt > run.ranAt)
            return;
        this.lastRuns.set(run.call, { ...run });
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
        const counts = new Map();
        const room = { ...indexLimits };
        keep(this.results, now, ({ call, length }) => {
            const count = (0,collections/* remember */.kY)(counts, call, () => ({ results: 0 }));
            if (count.results >= indexLimits.resultsOfACall)
                return false;
            if (length > room.resultBytes || room.results === 0)
                return false;
            count.results++;
            room.results--;
            room.resultBytes -= length;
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

;// CONCATENATED MODULE: ./src/cache/stores/github/slice.ts



function readSlice({ file, start, length }) {
    return (0,disk/* withFile */.D4)(file, 'r', (fd) => {
        const bytes = Buffer.allocUnsafe(length);
        if (external_node_fs_default().readSync(fd, bytes, 0, length, start) < length)
            throw new Error('a file is cut short');
        return bytes;
    });
}
/** The head of an entry file, unless it is damaged. */
function headOf(file) {
    return (0,disk/* withFile */.D4)(file, 'r', head/* readHead */.zy).catch(() => undefined);
}

;// CONCATENATED MODULE: ./src/cache/stores/github/index-file.ts
/**
 * An index is one file. The bytes of its results follow in the table's order, and are checked by
 * whoever uses them, like any entry.
 *
 *     "index" | format (3 digits) | table length (uint32) | SHA-256 of the table | table (JSON)
 */






const MAGIC = Buffer.from(`index${String(head/* FORMAT */.uB).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, TABLE_AT] = [8, 12, 44];
const MOST_TABLE_BYTES = 3 * indexLimits.pastBytes;
async function writeIndex(index, file) {
    const results = [...index.results.values()];
    const table = {
        commits: index.commits,
        lastRuns: [...index.lastRuns.values()],
        results: results.map((result) => ({ ...result, file: undefined, start: undefined })),
    };
    const text = Buffer.from(JSON.stringify(table));
    const preamble = Buffer.concat([MAGIC, Buffer.alloc(4), digestOf(text)]);
    preamble.writeUInt32BE(text.length, LENGTH_AT);
    await (0,disk/* withFile */.D4)(file, 'wx', async (fd) => {
        external_node_fs_default().writeFileSync(fd, Buffer.concat([preamble, text]));
        for (const result of results)
            external_node_fs_default().writeFileSync(fd, await readSlice(result));
    });
}
/** Rejects if the file is damaged, or is of another format. */
async function readIndex(file) {
    const preamble = await readSlice({ file, start: 0, length: TABLE_AT });
    const length = preamble.readUInt32BE(LENGTH_AT);
    check(preamble.subarray(0, LENGTH_AT).equals(MAGIC) && length <= MOST_TABLE_BYTES);
    const text = await readSlice({ file, start: TABLE_AT, length });
    check(digestOf(text).equals(preamble.subarray(DIGEST_AT)));
    const { commits, lastRuns, results } = JSON.parse(text.toString());
    const index = new JobIndex();
    index.commits = commits.filter(isText).slice(0, indexLimits.commits);
    for (const { call, parts, standsAlone, durationMs, ranAt, usedAt } of lastRuns) {
        check([call, parts ?? ''].every(isText) && [durationMs, ranAt, usedAt].every(isAmount));
        const run = { call, parts: parts ?? undefined, standsAlone, durationMs, ranAt, usedAt };
        index.lastRuns.set(call, run);
    }
    let start = TABLE_AT + length;
    for (const { call, fingerprint, isWhole, usedAt, length } of results) {
        check([call, fingerprint].every(isText) && isAmount(usedAt));
        check(Number.isInteger(length) && length >= 0 && length <= indexLimits.headBytes);
        index.results.set(fingerprint, { call, fingerprint, isWhole, usedAt, file, start, length });
        start += length;
    }
    check(start === external_node_fs_default().statSync(file).size);
    return index;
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
/** The layout of keys. docs/stores.md has it as a table. */


const INDEX_SHELF = 'index';
const POINTER_SHELF = 'pointer';
const START = `quake${head/* FORMAT */.uB}`;
const PLATFORM_BITS = 16;
const POINTER_BITS = PLATFORM_BITS + 20;
function entryPrefix(fingerprint, form) {
    return `${START}-entry-${fingerprint}-${form}-`;
}
/** A key's last part that no other key has. */
function uniqueEnding() {
    return external_node_crypto_default().randomBytes(8).toString('hex');
}
/** The keys of one job's index, and of the pointers through which a commit's jobs find it. */
class Keys {
    /** This job on this platform, this job on any, and any job of the project. */
    indexPrefixes;
    project;
    platform;
    constructor({ project, job, platform }) {
        this.project = tag(project);
        this.platform = tag(platform);
        const anyJob = `${START}-index-${this.project}-`;
        const thisJob = `${anyJob}${tag(job)}-`;
        this.indexPrefixes = [`${thisJob}${this.platform}-`, thisJob, anyJob];
    }
    newIndexKey() {
        return this.indexPrefixes[0] + uniqueEnding();
    }
    isOwn(indexKey) {
        return indexKey.startsWith(this.indexPrefixes[0]);
    }
    isOfThisPlatform(indexKey) {
        return indexKey.split('-').at(-2) === this.platform;
    }
    /** What a commit's pointers start with. Binary digits follow it, up to the next `-`. */
    pointerPrefix(commit, platforms) {
        const digits = platforms === 'this' ? bits(this.platform, PLATFORM_BITS) : '';
        return `${START}-commit-${this.project}-${tag(commit)}-${digits}`;
    }
    /** A pointer says everything in its key, so it is never downloaded. */
    pointerTo(indexKey, commit) {
        const rest = indexKey.slice(this.indexPrefixes[2].length);
        const digits = bits(tag(indexKey), POINTER_BITS - PLATFORM_BITS);
        return `${this.pointerPrefix(commit, 'this')}${digits}-${rest}`;
    }
    indexKeyOf(pointer) {
        return this.indexPrefixes[2] + pointer.split('-').slice(-3).join('-');
    }
}
function tag(text) {
    return external_node_crypto_default().createHash('sha256').update(text).digest('hex').slice(0, 12);
}
function bits(hex, length) {
    return parseInt(hex, 16).toString(2).padStart(length, '0').slice(-length);
}

;// CONCATENATED MODULE: ./src/cache/stores/github/protocol.ts
/** The messages between the store and the process that runs `@actions/cache`. */
/** How many keys the service takes in one lookup. */
const PREFIXES_PER_LOOKUP = 10;

;// CONCATENATED MODULE: ./src/cache/stores/github/list-keys.ts

/**
 * Lists the keys that go on from one of the roots with binary digits, although the service cannot
 * list. Every other key leaves a found one at some digit, so each find gives the prefixes to try
 * next. It takes about two lookups a key, and stops when `budget` lookups are spent.
 */
async function listKeys(roots, look, budget) {
    const found = [];
    let untried = roots;
    while (untried.length > 0 && budget > 0) {
        const batches = deal(untried).slice(0, budget);
        budget -= batches.length;
        const next = batches.map(async (batch) => {
            const key = await look(batch);
            const matched = batch.findIndex((prefix) => key?.startsWith(prefix));
            const prefix = batch[matched];
            if (key === undefined || prefix === undefined)
                return [];
            found.push(key);
            return [...batch.slice(matched + 1), ...branchesOff(key, prefix.length)];
        });
        untried = (await Promise.all(next)).flat();
    }
    return found;
}
/**
 * Long prefixes seldom match, and a match rules out those before it. So each batch gets its share
 * of the short ones, at its end.
 */
function deal(prefixes) {
    const longestFirst = prefixes.toSorted((left, right) => right.length - left.length);
    const length = Math.ceil(prefixes.length / PREFIXES_PER_LOOKUP);
    return Array.from({ length }, (_, batch) => longestFirst.filter((_, place) => place % length === batch));
}
function branchesOff(key, start) {
    const digits = /^[01]{0,64}/.exec(key.slice(start))?.[0] ?? '';
    return [...digits].map((digit, at) => key.slice(0, start + at) + (digit === '0' ? '1' : '0'));
}

;// CONCATENATED MODULE: ./src/cache/stores/github/catalog.ts






const MOST_SEARCH_LOOKUPS = 400;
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
    /** Reads the indexes saved for this commit and, in a plan, for the commits planned before. */
    readSiblings = (0,collections/* once */.Oo)(() => this.search());
    /** Until its index has come, a job has nothing to change in it. */
    isOpen = false;
    keys;
    others = [];
    seen = new Set();
    constructor(client, breaker, options) {
        this.client = client;
        this.breaker = breaker;
        this.options = options;
        this.keys = new Keys(options);
        this.own = this.open().finally(() => (this.isOpen = true));
    }
    /** Finds a result in the indexes read so far, and counts it as used. */
    async result(fingerprint) {
        const own = await this.own;
        if (!own.results.has(fingerprint)) {
            const copies = this.others.flatMap(({ results }) => results.get(fingerprint) ?? []);
            const best = copies.find(({ isWhole }) => isWhole) ?? copies[0];
            if (best)
                own.addResult(best);
        }
        const result = own.results.get(fingerprint);
        if (!result)
            return undefined;
        result.usedAt = Date.now();
        const run = await this.lastRun(result.call);
        if (run && !own.lastRuns.has(run.call))
            own.addRun(run);
        return result;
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
    async forget(fingerprint) {
        for (const index of [await this.own, ...this.others])
            index.removeResult(fingerprint);
    }
    /** Uploads this job's index if it changed, and says whether it is now in the cache. */
    async publish() {
        const own = await this.own;
        if (!own.hasChanged)
            return true;
        own.prune(Date.now());
        const [file, key] = [this.client.newFile(), this.keys.newIndexKey()];
        // The index is worth more than any one entry, and a rate limit may have passed by now.
        this.breaker.forgiveWrites();
        await writeIndex(own, file);
        if ((await this.client.upload(INDEX_SHELF, key, file)) !== 'saved') {
            this.breaker.problem ??= 'it refused the index';
            return false;
        }
        if (this.options.commit) {
            external_node_fs_default().writeFileSync(file, key);
            await this.client.upload(POINTER_SHELF, this.keys.pointerTo(key, this.options.commit), file);
        }
        return true;
    }
    async open() {
        const found = await this.read(this.keys.indexPrefixes);
        if (found && this.keys.isOwn(found.key))
            return found.index;
        const own = new JobIndex();
        if (!found)
            return own;
        // A plan whose requested calls changed still has the same shards to find.
        if (this.options.role === 'plan')
            own.commits = found.index.commits;
        this.include(found, own);
        return own;
    }
    async search() {
        const { role, commit, calls, canRead } = this.options;
        const own = await this.own;
        if (!commit || !canRead)
            return;
        // Another platform's results are of no use, but a plan wants their durations.
        const roots = role === 'plan'
            ? [...new Set([commit, ...own.commits])].map((each) => this.keys.pointerPrefix(each, 'all'))
            : [this.keys.pointerPrefix(commit, 'this')];
        const look = async (prefixes) => (await this.client.look(POINTER_SHELF, prefixes))?.key;
        // A job with few calls has little to gain, and a wide matrix shares one rate limit.
        const budget = role === 'plan' ? Infinity : 24 + 4 * calls();
        const pointers = await listKeys(roots, look, Math.min(budget, MOST_SEARCH_LOOKUPS));
        const keys = pointers.map((pointer) => this.keys.indexKeyOf(pointer));
        const reads = keys.filter((key) => !this.seen.has(key)).map((key) => this.read([key]));
        for (const found of await Promise.all(reads))
            if (found)
                this.include(found, own);
    }
    /** A plan copies all that it reads, as it will not come back to an old commit's jobs. */
    include({ key, index }, own) {
        this.others.push(index);
        if (this.options.role !== 'plan')
            return;
        for (const run of index.lastRuns.values())
            own.addRun(run);
        if (!this.keys.isOfThisPlatform(key))
            return;
        for (const result of index.results.values()) {
            if (!own.results.has(result.fingerprint))
                own.addResult(result);
        }
    }
    async read(prefixes) {
        if (!this.options.canRead)
            return undefined;
        const item = await this.client.download(INDEX_SHELF, prefixes);
        if (!item)
            return undefined;
        this.seen.add(item.key);
        try {
            return { key: item.key, index: await readIndex(item.file) };
        }
        catch {
            this.breaker.problem ??= 'an index was damaged';
            return undefined;
        }
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/platform.ts
var support_platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cache/stores/github/client.ts








const START_DEADLINE_MS = 10_000;
/** The cache service, reached through a process of its own. No method rejects. */
class Client {
    options;
    breaker;
    traffic = { downloadedBytes: 0, uploadedBytes: 0 };
    folder;
    child;
    started = (0,support_async/* deferred */.yX)();
    ended = (0,support_async/* deferred */.yX)();
    waiting = new Map();
    inTurn = (0,support_async/* limiter */.TA)(8);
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
        return this.ask({ kind: 'look', shelf, prefixes });
    }
    /** Downloads the item that `look` would name. `onDamage` hears of one that could not be had. */
    async download(shelf, prefixes, onDamage) {
        const file = this.newFile();
        const outcome = await this.ask({ kind: 'download', shelf, prefixes, file }, onDamage);
        this.traffic.downloadedBytes += outcome?.bytes ?? 0;
        return outcome?.key ? { key: outcome.key, file } : undefined;
    }
    async upload(shelf, key, file) {
        const outcome = await this.ask({ kind: 'upload', shelf, key, file: external_node_path_default().resolve(file) });
        this.traffic.uploadedBytes += outcome?.bytes ?? 0;
        return !outcome ? 'failed' : outcome.key ? 'saved' : 'taken';
    }
    async stop() {
        const { child } = this;
        if (child?.pid && child.exitCode === null && child.signalCode === null) {
            const target = support_platform/* platform */.i.isPosix ? -child.pid : child.pid;
            child.ref();
            (0,fault/* attempt */.CD)(() => process.kill(target, 'SIGKILL'));
            await this.ended.promise;
        }
        (0,disk/* removeQuietly */.S2)(this.folder);
    }
    start() {
        external_node_fs_default().mkdirSync(this.folder, { recursive: true });
        const cwd = external_node_fs_default().realpathSync(this.folder);
        // With RUNNER_DEBUG the client would list each archive, and ask the service about each miss.
        const overrides = { GITHUB_WORKSPACE: cwd, RUNNER_TEMP: cwd, RUNNER_DEBUG: undefined };
        const child = (0,external_node_child_process_.spawn)(process.execPath, [external_node_path_default().resolve(this.options.client)], {
            cwd,
            env: { ...this.options.env, ...overrides },
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            detached: support_platform/* platform */.i.isPosix,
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
    async ask(operation, onDamage) {
        await this.started.promise;
        const request = async (watch) => {
            const order = { id: ++this.lastId, operation };
            const reply = (0,support_async/* deferred */.yX)();
            this.waiting.set(order.id, { watch, reply });
            (0,support_async/* onAbort */.u7)(watch.signal, () => reply.reject(new Error('it was given up')));
            this.child?.send(order);
            try {
                return await reply.promise;
            }
            catch (error) {
                if (error instanceof breaker/* EntryTrouble */.w)
                    onDamage?.();
                throw error;
            }
            finally {
                this.waiting.delete(order.id);
            }
        };
        if (operation.kind === 'upload')
            return this.breaker.run('write', request);
        return this.inTurn(() => this.breaker.run('read', request));
    }
    receive(notice) {
        if (notice.kind === 'ready')
            return this.started.resolve();
        if (notice.kind === 'secret')
            return this.options.onSecret(notice.value);
        const request = this.waiting.get(notice.id);
        if (notice.kind === 'progress')
            request?.watch.progress();
        else if (notice.kind === 'retrying')
            request?.watch.suspect(notice.problem);
        else if (notice.kind === 'done')
            request?.reply.resolve(notice.outcome);
        else
            request?.reply.reject(new (notice.costsOneEntry ? breaker/* EntryTrouble */.w : Error)(notice.problem));
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/github/entries.ts





/** A result that took this long is worth an upload of its own. */
const SLOW_MS = 1000;
/** After this many guesses in a row have missed, no more are made. */
const MOST_VAIN_GUESSES = 40;
/** The results that have a cache entry of their own, where any job finds them by fingerprint. */
class Entries {
    client;
    downloads = new Map();
    damaged = new Set();
    inTurn = { guess: (0,support_async/* limiter */.TA)(8), upload: (0,support_async/* limiter */.TA)(4) };
    vainGuesses = 0;
    constructor(client) {
        this.client = client;
    }
    /** Gives a file with the whole entry. */
    fetch(fingerprint) {
        return this.download(fingerprint, ['small', 'large']);
    }
    /** Gives a file that starts with the head, and is not large. */
    peek(fingerprint) {
        return this.download(fingerprint, ['small', 'head']);
    }
    /** Whether the service says that it has no such entry. */
    async isGone(fingerprint) {
        const prefixes = [entryPrefix(fingerprint, 'small'), entryPrefix(fingerprint, 'large')];
        const outcome = await this.client.look(fingerprint, prefixes);
        return outcome !== undefined && outcome.key === undefined;
    }
    /** Makes a lookup that nothing speaks for, unless too many such have missed. */
    guess(lookUp) {
        return this.inTurn.guess(async () => {
            if (this.vainGuesses >= MOST_VAIN_GUESSES)
                return undefined;
            const file = await lookUp();
            this.vainGuesses = file ? 0 : this.vainGuesses + 1;
            return file;
        });
    }
    async save({ manifest, file, size }) {
        const { fingerprint, durationMs } = manifest;
        // Racing jobs write one key, and so one copy. But a key cannot be written twice, so a damaged
        // entry is replaced by a newer one with the same prefix.
        const ending = this.damaged.has(fingerprint) ? uniqueEnding() : 'first';
        const upload = (form, content) => this.inTurn.upload(() => this.client.upload(fingerprint, entryPrefix(fingerprint, form) + ending, content));
        const isLarge = size > indexLimits.inlineBytes;
        const outcome = await upload(isLarge ? 'large' : 'small', file);
        const head = outcome === 'saved' && isLarge && durationMs >= SLOW_MS && (await headOf(file));
        if (head) {
            const headFile = this.client.newFile();
            external_node_fs_default().writeFileSync(headFile, head);
            await upload('head', headFile);
        }
        return outcome;
    }
    discard(fingerprint) {
        this.damaged.add(fingerprint);
    }
    async download(fingerprint, forms) {
        if (this.damaged.has(fingerprint))
            return undefined;
        // Two downloads of one item would unpack to the same place, so they take turns.
        const earlier = this.downloads.get(fingerprint);
        const download = async () => {
            await earlier;
            const prefixes = forms.map((form) => entryPrefix(fingerprint, form));
            const item = await this.client.download(fingerprint, prefixes, () => this.discard(fingerprint));
            return item?.file;
        };
        const file = download();
        this.downloads.set(fingerprint, file);
        return file;
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/github/writer.ts





/** The rest of an index's room is left for the heads of the results that come after. */
const INLINE_BYTES = indexLimits.resultBytes - indexLimits.headBytes;
/** Decides where each new result goes, and knows in the end which went nowhere. */
class Writer {
    catalog;
    entries;
    breaker;
    pending = [];
    /** The results that have no entry of their own so far. */
    unplaced = new Set();
    /** The size of each result that this run has used or made, and that the index must so keep. */
    needed = new Map();
    neededBytes = 0;
    constructor(catalog, entries, breaker) {
        this.catalog = catalog;
        this.entries = entries;
        this.breaker = breaker;
    }
    save(entry) {
        this.unplaced.add(entry);
        this.inBackground(this.place(entry));
    }
    noteRun(call, durationMs, parts, standsAlone = false) {
        const now = Date.now();
        const run = { call, durationMs, parts, standsAlone, ranAt: now, usedAt: now };
        this.inBackground(this.catalog.own.then((index) => index.addRun(run)));
    }
    /** Sets room aside in the index for a result. */
    reserve(fingerprint, length) {
        this.neededBytes += length - (this.needed.get(fingerprint) ?? 0);
        this.needed.set(fingerprint, length);
    }
    /** Records the head of a result that has an entry of its own. */
    async noteHead(call, fingerprint, head) {
        const length = (await headOf(head))?.length;
        if (length === undefined || length > indexLimits.headBytes)
            return;
        const result = { call, fingerprint, isWhole: false, usedAt: Date.now() };
        this.reserve(fingerprint, length);
        (await this.catalog.own).addResult({ ...result, file: head, start: 0, length });
    }
    /** Uploads the index after the entries, and gives the labels of what was not saved. */
    async finish(signal) {
        if (this.pending.length === 0 && !this.catalog.isOpen)
            return [];
        const uploads = Promise.all(this.pending);
        const index = await this.catalog.own;
        // After an interrupt there is no time for the index to wait behind a long upload.
        const interrupt = (0,support_async/* deferred */.yX)();
        const stopListening = (0,support_async/* onAbort */.u7)(signal, () => setImmediate(interrupt.resolve));
        await Promise.race([uploads, interrupt.promise]);
        stopListening();
        const isPublished = await this.catalog.publish().catch((error) => this.fail(error));
        await uploads;
        const isInIndex = ({ manifest }) => isPublished === true && index.results.get(manifest.fingerprint)?.isWhole === true;
        return [...this.unplaced].filter((entry) => !isInIndex(entry)).map(({ label }) => label);
    }
    async place(entry) {
        const { file, size, manifest } = entry;
        const { call, fingerprint, durationMs, parts } = manifest;
        const isInline = size <= indexLimits.inlineBytes && this.neededBytes + size <= INLINE_BYTES;
        const standsAlone = !isInline || durationMs >= SLOW_MS;
        if (isInline)
            this.reserve(fingerprint, size);
        this.noteRun(call, durationMs, parts, standsAlone);
        const index = await this.catalog.own;
        const result = { call, fingerprint, isWhole: true, usedAt: Date.now() };
        if (isInline)
            index.addResult({ ...result, file, start: 0, length: size });
        if (!standsAlone)
            return;
        const outcome = await this.entries.save(entry);
        if (outcome !== 'failed')
            this.unplaced.delete(entry);
        // The entry of a job that was quicker may hold other bytes than this head describes.
        if (outcome === 'saved' && !isInline)
            await this.noteHead(call, fingerprint, file);
    }
    inBackground(work) {
        this.pending.push(work.catch((error) => this.fail(error)));
    }
    fail(error) {
        this.breaker.problem ??= (0,fault/* messageOf */.bD)(error);
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/github/store.ts








/** The GitHub Actions cache, if this job may use one. It starts to download its index at once. */
function githubStore(options) {
    const { env } = options;
    const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    const url = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
    if (!url || !env.ACTIONS_RUNTIME_TOKEN || mode === 'none')
        return undefined;
    return new GithubStore(options, mode !== 'write-only', mode !== 'read' && !options.isReadOnly);
}
class GithubStore {
    options;
    canRead;
    name = 'the GitHub cache';
    isRemote = true;
    breaker;
    client;
    catalog;
    entries;
    writer;
    /** For each call that a plan asked about, whether its result is held. */
    held = new Map();
    constructor(options, canRead, canWrite) {
        this.options = options;
        this.canRead = canRead;
        this.breaker = new breaker/* Breaker */.h(options);
        this.client = new Client(options, this.breaker);
        const commit = options.env.GITHUB_SHA;
        this.catalog = new Catalog(this.client, this.breaker, { ...options, commit, canRead });
        this.entries = new Entries(this.client);
        this.writer = canWrite ? new Writer(this.catalog, this.entries, this.breaker) : undefined;
    }
    fetch(key, spare) {
        return this.lookUp(key, async (result) => {
            if (result?.isWhole) {
                (0,disk/* writeAtomically */.vK)(spare, await readSlice(result));
                return spare;
            }
            const download = () => this.entries.fetch(key.fingerprint);
            return result ? download() : this.beyondIndexes(key, download);
        });
    }
    peek(key) {
        return this.lookUp(key, async (result) => {
            if (!result) {
                const file = await this.beyondIndexes(key, () => this.entries.peek(key.fingerprint));
                return file ? headOf(file) : undefined;
            }
            // A plan leaves out what it finds, so a head must not stand for an evicted payload.
            const mustCheck = this.options.role === 'plan' && !result.isWhole;
            if (!mustCheck || !(await this.entries.isGone(key.fingerprint)))
                return readSlice(result);
            await this.catalog.forget(key.fingerprint);
            return undefined;
        });
    }
    save(entry) {
        if (this.options.role === 'run')
            this.writer?.save(entry);
    }
    discard({ fingerprint, call }) {
        this.held.set(call, false);
        this.entries.discard(fingerprint);
        void this.catalog.forget(fingerprint);
    }
    async recall(call) {
        if (this.options.role === 'plan' && !this.held.get(call)) {
            this.held.set(call, false);
            await this.catalog.readSiblings();
        }
        const run = await this.catalog.lastRun(call);
        return run && { durationMs: run.durationMs, parts: run.parts };
    }
    noteDuration(call, durationMs) {
        if (this.options.role === 'run')
            this.writer?.noteRun(call, durationMs);
    }
    async close(signal) {
        const writes = this.finishWrites(signal);
        await this.breaker.finish(signal, writes);
        await this.client.stop();
        const { problem } = this.breaker;
        return { name: this.name, ...this.client.traffic, problem, unsaved: await writes };
    }
    async finishWrites(signal) {
        const { role, env } = this.options;
        const givesOutWork = role === 'plan' && [...this.held.values()].includes(false);
        if (givesOutWork && env.GITHUB_SHA)
            (await this.catalog.own).addCommit(env.GITHUB_SHA);
        return (await this.writer?.finish(signal)) ?? [];
    }
    /** Hands `use` what the indexes have. Other jobs' indexes are read on the first miss. */
    async lookUp({ fingerprint, call }, use) {
        if (!this.canRead)
            return undefined;
        try {
            const find = () => this.catalog.result(fingerprint);
            const result = (await find()) ?? (await this.catalog.readSiblings().then(find));
            if (result)
                this.writer?.reserve(fingerprint, result.length);
            const found = await use(result);
            this.held.set(call, found !== undefined);
            return found;
        }
        catch (error) {
            this.breaker.problem ??= (0,fault/* messageOf */.bD)(error);
            return undefined;
        }
    }
    /** Looks for an entry that no index names, where the call's last run makes one likely enough. */
    async beyondIndexes({ fingerprint, call }, download) {
        const run = await this.catalog.lastRun(call);
        if (run?.standsAlone === false && this.options.calls() > MOST_VAIN_GUESSES)
            return undefined;
        const file = await (run?.standsAlone ? download() : this.entries.guess(download));
        if (file)
            await this.writer?.noteHead(call, fingerprint, file);
        return file;
    }
}

// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: ./src/nu/install/install.ts
var install = __webpack_require__(8890);
// EXTERNAL MODULE: ./src/nu/launch.ts + 10 modules
var launch = __webpack_require__(8582);
// EXTERNAL MODULE: ./src/plan/call.ts
var call = __webpack_require__(4975);
// EXTERNAL MODULE: ./src/project/root.ts
var root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/report/outcome.ts
var outcome = __webpack_require__(5066);
// EXTERNAL MODULE: ./src/report/output.ts
var output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/github/commands.ts
/** The runner's workflow commands: writing ours, and keeping anyone else's from being obeyed. */
// The runner trims a line, ends one at a lone `\r`, and compares in a way that can skip invisible
// characters. So those are allowed for here, and what breaks a command up must be visible.
const INVISIBLE = String.raw `\0-\t\v\f\x0e-\x1f\x7f-\x9f\p{Cf}\p{Default_Ignorable_Code_Point}`;
const COMMAND_START = new RegExp(String.raw `(^|[\r\n])(?=[\p{Z}${INVISIBLE}]*:[${INVISIBLE}]*:)`, 'gu');
const OLDER_COMMAND_START = new RegExp(String.raw `#[${INVISIBLE}]*#[${INVISIBLE}]*\[`, 'gu');
/** Makes whole lines safe to print: `::x` at the start becomes `> ::x`, and `##[x` becomes `## [x`. */
function defuse(text) {
    const result = text.includes(':') ? text.replace(COMMAND_START, '$1> ') : text;
    return result.includes('#') ? result.replace(OLDER_COMMAND_START, '## [') : result;
}
/** One line for the runner. Properties that are undefined are left out. */
function command(name, message = '', properties = {}) {
    const list = Object.entries(properties)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
        .join(',');
    return `::${name}${list && ` ${list}`}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

;// CONCATENATED MODULE: ./src/report/github/problems.ts
/** What the annotations and the summary both need to know about a run's problems. */


function problemsOf({ task, diagnostics }) {
    return diagnostics.map((diagnostic) => ({ diagnostic, task }));
}
function failureOf({ failure, reason }) {
    return failure ?? { severity: 'error', message: reason };
}
/** Equal for problems that say the same of the same place, whichever tasks met them. */
function identityOf({ diagnostic: { severity, message, place } }) {
    return JSON.stringify([severity, place?.file, place?.line, place?.column, message]);
}
function withoutRepeats(problems) {
    const seen = new Set();
    return problems.filter((problem) => seen.size < seen.add(identityOf(problem)).size);
}
/** The path that GitHub knows a place by. One outside the workspace has none. */
function pathInWorkspace(workspace, place) {
    const file = place && support_platform/* platform */.i.relative(workspace, place.file);
    return file && !support_platform/* platform */.i.isOutside(file) ? file : undefined;
}
/**
 * Text without secrets or escape sequences. It must be taken before any cutting or escaping, after
 * which a secret is no longer recognised. Colour may stand within a secret, hence the second pass.
 */
function publishable(text, secrets) {
    const redacted = secrets.redact(text);
    const plain = (0,report_text/* plainText */.wh)(redacted);
    return plain === redacted ? plain : secrets.redact(plain);
}

;// CONCATENATED MODULE: ./src/report/github/annotations.ts




/** GitHub's limits: annotations of each severity in a step, and the characters in their parts. */
const MOST = { annotations: 10, messageLength: 4096, titleLength: 255 };
const TAIL_LINES = 20;
/**
 * The commands that annotate a run.
 *
 * @param reported quake's own faults and warnings, which go before the tasks' problems
 */
function annotate(reported, results, workspace, secrets) {
    const failed = results.filter(({ status }) => status === 'failed');
    const others = results.filter(({ status }) => status !== 'failed');
    const choose = (severity) => {
        const matching = (problems) => problems.filter(({ diagnostic }) => diagnostic.severity === severity);
        const ofFailed = failed.map((result) => matching(candidatesOfFailure(result, workspace)));
        const ofOthers = others.map((result) => matching(problemsOf(result)));
        const chosen = new Map();
        if (severity === 'error') {
            takeInTurn([...ofFailed, matching(reported)], chosen);
            takeInTurn(ofOthers, chosen);
        }
        else {
            takeInTurn([matching(reported)], chosen);
            takeInTurn([...ofFailed, ...ofOthers], chosen);
        }
        return [...chosen.values()];
    };
    return ['error', 'warning', 'notice']
        .flatMap(choose)
        .map((candidate) => render(candidate, workspace, secrets))
        .join('');
}
/** The one that best explains the failure comes first. */
function candidatesOfFailure(result, workspace) {
    const problems = problemsOf(result);
    const isCause = ({ diagnostic: { severity, place } }) => severity === 'error' && pathInWorkspace(workspace, place) !== undefined;
    const causes = problems.filter(isCause);
    if (causes.length === 0) {
        causes.push({
            task: result.task,
            diagnostic: failureOf(result),
            logTail: result.logTail ?? '',
        });
    }
    return [...causes, ...problems.filter((problem) => !isCause(problem))];
}
/** Takes a new annotation from each list, round after round, until the budget is spent. */
function takeInTurn(lists, chosen) {
    // Calls of one task fail at the same line with the same words, yet are different failures.
    const keyOf = (candidate) => identityOf(candidate) + (candidate.logTail === undefined ? '' : candidate.task);
    const turns = lists.filter((list) => list.length > 0);
    for (const list of turns) {
        if (chosen.size >= MOST.annotations)
            return;
        const next = list.find((candidate) => !chosen.has(keyOf(candidate)));
        if (!next)
            continue;
        chosen.set(keyOf(next), next);
        turns.push(list);
    }
}
function render(candidate, workspace, secrets) {
    const { severity, message, title, help } = candidate.diagnostic;
    const clean = (text) => defuse(publishable(text, secrets)).trimEnd();
    const tail = (0,report_text/* lastLines */.w$)(clean(candidate.logTail ?? ''), TAIL_LINES);
    const room = tail === '' ? MOST.messageLength : MOST.messageLength / 2;
    const cause = (0,words/* shorten */.ml)(clean(help ? `${message}\n${help}` : message), room);
    const text = tail === '' ? cause : `${cause}\n\n${(0,words/* tailOf */.Cj)(tail, MOST.messageLength - cause.length - 2)}`;
    const heading = (0,report_text/* oneLine */.TN)(clean([candidate.task, title].filter(Boolean).join(': ') || 'quake'));
    return command(severity, text, {
        title: (0,words/* shorten */.ml)(heading, MOST.titleLength),
        ...position(candidate, workspace),
    });
}
function position({ diagnostic: { place } }, workspace) {
    const file = pathInWorkspace(workspace, place);
    if (!place?.line || !file)
        return { file };
    const { line, column, endLine = line, endColumn } = place;
    if (endLine > line)
        return { file, line, endLine };
    const hasRange = column !== undefined && endColumn !== undefined && endColumn >= column;
    return { file, line, col: column, endColumn: hasRange ? endColumn : undefined };
}

// EXTERNAL MODULE: ./src/report/terminal/diagnostic.ts
var diagnostic = __webpack_require__(9724);
;// CONCATENATED MODULE: ./src/report/github/log/activity.ts

const ALONE_MS = 1000;
/** Follows what is running, to tell when a task can have the log without keeping others waiting. */
class Activity {
    jobs;
    /** When each running call began. */
    running = new Map();
    services = new Set();
    dependents = new Map();
    /** For each call that others may still wait for, how many dependencies it waits for itself. */
    waiting = new Map();
    /** Those among them that wait for none. */
    unblocked = new Set();
    changedAt = 0;
    constructor(calls, jobs) {
        this.jobs = jobs;
        for (const { task, kind, dependencies } of calls) {
            if (kind === 'service')
                this.services.add(task);
            if (dependencies.length === 0)
                this.unblocked.add(task);
            this.waiting.set(task, dependencies.length);
            for (const dependency of dependencies)
                (0,collections/* remember */.kY)(this.dependents, dependency, () => []).push(task);
        }
    }
    started(task) {
        if (this.running.has(task))
            return;
        this.changedAt = performance.now();
        this.running.set(task, this.changedAt);
    }
    /** A call has finished, or a service is ready: its dependents no longer wait for it. */
    released(task) {
        if (!this.waiting.delete(task))
            return;
        this.unblocked.delete(task);
        for (const dependent of this.dependents.get(task) ?? []) {
            const left = this.waiting.get(dependent);
            if (left !== undefined)
                this.waiting.set(dependent, left - 1);
            if (left === 1)
                this.unblocked.add(dependent);
        }
    }
    finished(task) {
        this.released(task);
        if (this.running.delete(task))
            this.changedAt = performance.now();
    }
    /** A service would keep the log to the end, so it gets it only when nothing else is left. */
    isAlone(task) {
        if (!this.running.has(task))
            return false;
        const isSettled = performance.now() - this.changedAt >= ALONE_MS;
        if (this.services.has(task)) {
            const othersLeft = this.waiting.size - Number(this.waiting.has(task));
            return isSettled && othersLeft === 0 && this.running.size === 1;
        }
        for (const other of this.running.keys()) {
            if (other !== task && !this.services.has(other))
                return false;
        }
        return isSettled || this.jobs === 1 || this.unblocked.size === 1;
    }
}

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ./src/report/github/log/spool.ts





const MEMORY_LENGTH = 16 * 2 ** 10;
const CHUNK_BYTES = 32 * 2 ** 10;
/** Whole lines that wait for their turn in the log: a few in memory, any more in a file. */
class Spool {
    folder;
    recent = '';
    file;
    /** How much of the file holds whole lines. A write that failed may have left more. */
    storedBytes = 0;
    trouble;
    constructor(folder) {
        this.folder = folder;
    }
    get isEmpty() {
        return this.recent === '' && this.file === undefined;
    }
    add(text) {
        if (this.recent.length > MEMORY_LENGTH)
            this.store();
        this.recent += text;
    }
    /** Hands over everything, in pieces that may end within a line, and forgets it. */
    drain(write) {
        if (this.file !== undefined) {
            try {
                if (this.storedBytes > 0)
                    this.read(this.file, write);
            }
            catch (error) {
                this.trouble = (0,fault/* codeOf */.$N)(error) ?? 'unreadable';
            }
            (0,disk/* removeQuietly */.S2)(this.file);
        }
        if (this.trouble)
            write(`\n… Some output is missing here: it could not be kept on disk (${this.trouble}).\n`);
        write(this.recent);
        [this.recent, this.file, this.storedBytes, this.trouble] = ['', undefined, 0, undefined];
    }
    /** On a full disk the middle of a log is lost, and the build goes on. */
    store() {
        const file = (this.file ??= external_node_path_default().join(this.folder, `${(0,disk/* uniqueName */.Fi)()}.log`));
        const text = this.recent;
        this.recent = '';
        if (this.trouble)
            return;
        try {
            (0,disk/* inFolder */._z)(file, () => external_node_fs_default().appendFileSync(file, text, { mode: 0o600 }));
            this.storedBytes += Buffer.byteLength(text);
        }
        catch (error) {
            this.trouble = (0,fault/* codeOf */.$N)(error) ?? 'unwritable';
        }
    }
    read(file, write) {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        try {
            const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
            const decoder = new external_node_string_decoder_.StringDecoder();
            for (let left = this.storedBytes; left > 0;) {
                const length = external_node_fs_default().readSync(descriptor, chunk, 0, Math.min(left, CHUNK_BYTES), null);
                if (length === 0)
                    throw new Error('The file has been cut short.');
                write(decoder.write(chunk.subarray(0, length)));
                left -= length;
            }
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    }
}

;// CONCATENATED MODULE: ./src/report/github/log/log.ts








const TICK_MS = 250;
const HEARTBEAT_MS = 30_000;
/** Decides when and how each task's output enters the step's log. */
class StepLog {
    writer;
    scratch;
    /** The logs of the calls that have not finished. */
    logs = new Map();
    /** A failure that streamed has no spool. */
    failures = [];
    timer = setInterval(() => this.tick(), TICK_MS).unref();
    activity = new Activity([], 1);
    isSingle = false;
    constructor(writer, scratch) {
        this.writer = writer;
        this.scratch = scratch;
    }
    report(event) {
        switch (event.event) {
            case 'run-started':
                this.activity = new Activity(event.calls, event.jobs);
                this.isSingle = (0,outcome/* hasSingleBody */.nA)(event.calls);
                return;
            case 'task-started':
                return this.start(event);
            case 'task-output':
                return this.add(event.task, event.text);
            case 'task-ready':
                this.activity.released(event.task);
                return this.writer.say(`● ${(0,report_text/* oneLine */.TN)(event.task)} is ready`);
            case 'task-finished':
                return this.finish(event.result);
            case 'script-output':
                return this.writer.put(this.writer.harmless(event.text));
            case 'notice':
                return this.writer.say((0,report_text/* plainText */.wh)(event.text).trimEnd());
            default:
        }
    }
    /** Writes all that is still held back, apart from the failures. */
    close() {
        clearInterval(this.timer);
        this.writer.endStream();
        for (const { opening, spool } of this.logs.values())
            if (!spool.isEmpty)
                this.writer.fold(opening, spool);
    }
    showFailures(workspace) {
        const { writer } = this;
        for (const { result, spool } of this.failures) {
            if (spool) {
                writer.say(`\n${resultLine(result)}`);
                writer.put(spool);
            }
            else if (!this.isSingle) {
                // The margin keeps most problem matchers from annotating these lines a second time.
                const tail = (0,report_text/* linesOf */.Dx)((0,report_text/* plainText */.wh)(result.logTail ?? '')).map((line) => `\n│ ${line}`);
                writer.say(`\n${resultLine(result)}\nThe end of its log, which is whole in its group above:${tail.join('')}`);
            }
            const look = { folder: workspace, paint: (_, text) => text };
            writer.say((0,diagnostic/* renderDiagnostic */.I)(failureOf(result), result.task, look));
        }
    }
    logOf(task) {
        return (0,collections/* remember */.kY)(this.logs, task, () => ({
            spool: new Spool(this.scratch),
            opening: (0,report_text/* oneLine */.TN)(task),
        }));
    }
    start(event) {
        const { task, attempt } = event;
        const line = `▸ ${(0,report_text/* oneLine */.TN)(task)} ${(0,outcome/* describeStart */.ig)(event)}`;
        this.activity.started(task);
        if (attempt > 1)
            return this.add(task, `${line}\n`);
        this.logOf(task).opening = line;
        if (this.isSingle)
            this.writer.beginStream(task, line, this.logOf(task).spool, false);
    }
    add(task, output) {
        const text = this.writer.harmless(output);
        if (this.writer.streaming === task)
            return this.writer.writeNow(text);
        this.logOf(task).spool.add(text);
        this.streamIfAlone(task);
    }
    streamIfAlone(task) {
        if (this.writer.streaming !== undefined || !this.activity.isAlone(task))
            return;
        const { opening, spool } = this.logOf(task);
        if (!spool.isEmpty)
            this.writer.beginStream(task, opening, spool, true);
    }
    finish(result) {
        const { task, status } = result;
        const hasStreamed = this.writer.streaming === task;
        if (status === 'failed')
            this.failures.push({ result, spool: hasStreamed ? undefined : this.logOf(task).spool });
        if (hasStreamed)
            this.writer.endStream(resultLine(result));
        else if (status === 'failed')
            this.writer.say(`${resultLine(result)} (see the end of this log)`);
        else
            this.writer.fold(resultLine(result), this.logs.get(task)?.spool);
        this.logs.delete(task);
        this.activity.finished(task);
    }
    tick() {
        for (const task of this.activity.running.keys())
            this.streamIfAlone(task);
        const now = performance.now();
        if (now - this.writer.wroteAt < HEARTBEAT_MS)
            return;
        const running = [...this.activity.running].map(([task, startedAt]) => `${(0,report_text/* oneLine */.TN)(task)} (${(0,words/* formatDuration */.a3)(now - startedAt)})`);
        this.writer.interject(running.length > 0 ? `… still running: ${(0,words/* someOf */.yU)(running, 8)}` : '… still working');
    }
}
function resultLine(result) {
    return `${outcome/* STATUS_SYMBOLS */.Jk[result.status]} ${(0,report_text/* oneLine */.TN)(result.task)} ${(0,outcome/* describeResult */.dy)(result)}`;
}

;// CONCATENATED MODULE: ./src/report/github/log/writer.ts


/** Puts text in the log in unbroken pieces: while one task streams, all else waits for its end. */
class LogWriter {
    sink;
    secrets;
    /** When the log last showed a sign of life. */
    wroteAt = performance.now();
    stream;
    waiting = [];
    constructor(sink, secrets) {
        this.sink = sink;
        this.secrets = secrets;
    }
    get streaming() {
        return this.stream?.task;
    }
    /** The runner masks secrets in output itself, but would miss one that defusing has changed. */
    harmless(output) {
        return defuse(output) === output ? output : defuse(this.secrets.redact(output));
    }
    /** Writes text that is already harmless, without waiting. */
    writeNow(text) {
        this.wroteAt = performance.now();
        this.sink.write(text);
    }
    say(line) {
        this.put(`${this.ownText(line)}\n`);
    }
    /** Writes a line even in the midst of a stream. */
    interject(line) {
        this.writeNow(`${this.ownText(line)}\n`);
    }
    /** Writes a log under a title, which alone is shown if the log is empty. */
    fold(title, log) {
        if (!log || log.isEmpty)
            return this.say(title);
        this.put(command('group', this.ownText(title)));
        this.put(log);
        this.put(command('endgroup'));
    }
    put(piece) {
        if (this.stream)
            this.waiting.push(piece);
        else if (piece instanceof Spool)
            piece.drain((text) => this.writeNow(text));
        else
            this.writeNow(piece);
    }
    beginStream(task, title, backlog, isFolded) {
        if (isFolded)
            this.put(command('group', this.ownText(title)));
        else
            this.say(title);
        this.put(backlog);
        this.stream = { task, isFolded };
    }
    endStream(lastLine) {
        if (this.stream?.isFolded)
            this.writeNow(command('endgroup'));
        this.stream = undefined;
        if (lastLine !== undefined)
            this.say(lastLine);
        for (const piece of this.waiting.splice(0))
            this.put(piece);
    }
    ownText(text) {
        return defuse(this.secrets.redact(text));
    }
}

;// CONCATENATED MODULE: ./src/report/github/summary/markdown.ts



const NAME_LENGTH = 200;
const TEXT_LENGTH = 500;
const BLOCK_LENGTH = 8000;
const BLOCK_LINES = 30;
// Inline syntax, and the starts of bare links. An underscore within a word means nothing.
const SPECIAL = /[&<>`*[\]|~$\\@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const QUOTED = /(?<!`)`([^`]+)`(?!`)/;
/**
 * Writes GitHub-flavoured Markdown in which the user's text stays text and holds no secret.
 * Inline results must not start a line, where `-` or `#` would have a meaning.
 */
class Markdown {
    secrets;
    share;
    /** @param share the part of the usual amount of detail that there is room for, up to 1 */
    constructor(secrets, share) {
        this.secrets = secrets;
        this.share = share;
    }
    /** Text on one line that is yet to be escaped. */
    label(text, length) {
        return (0,words/* shorten */.ml)((0,report_text/* oneLine */.TN)(this.secrets.redact(text)), length);
    }
    /** A sentence, in which a `quoted` part is set as code. */
    text(text) {
        const flat = publishable(text, this.secrets).trim().replace(/\s+/g, ' ');
        const parts = (0,words/* shorten */.ml)(flat, TEXT_LENGTH).split(QUOTED);
        return parts.map((part, index) => (index % 2 ? this.code(part) : markdown_escape(part))).join('');
    }
    code(text) {
        const label = this.label(text, NAME_LENGTH);
        return /[`|<\\]|^ | $|^$/.test(label) ? `<code>${markdown_escape(label)}</code>` : `\`${label}\``;
    }
    /** The start of a text, as a block. */
    block(text, language = 'text') {
        return fence((0,words/* shorten */.ml)(publishable(text, this.secrets).trimEnd(), BLOCK_LENGTH), language);
    }
    /** The end of a log, as a block. */
    tail(log) {
        const lines = (0,report_text/* lastLines */.w$)(publishable(log, this.secrets), BLOCK_LINES);
        return fence((0,words/* tailOf */.Cj)(lines, Math.max(200, this.allowance(BLOCK_LENGTH))), 'text');
    }
    /** Renders as many items as there is room for, then a word about the rest. */
    some(items, most, render, rest) {
        const shown = items.slice(0, this.allowance(most)).map(render);
        const left = items.length - shown.length;
        return left > 0 ? [...shown, rest(`… and ${left} more`)] : shown;
    }
    list(items, most, render) {
        return this.some(items, most, render, String)
            .map((item) => `- ${item.replaceAll('\n', '\n  ')}`)
            .join('\n');
    }
    /** Names in a sentence. */
    names(tasks, most) {
        return this.some(tasks, most, (task) => this.code(task), String).join(', ');
    }
    /** @param columns each heading, with `:` after that of a column of numbers */
    table(columns, items, most, cellsOf) {
        const row = (cells) => `| ${cells.join(' | ')} |`;
        return [
            row(columns.map((column) => column.replace(/:$/, ''))),
            row(columns.map((column) => (column.endsWith(':') ? '--:' : ':--'))),
            ...this.some(items, most, (item) => row(cellsOf(item)), (words) => row([words])),
        ].join('\n');
    }
    allowance(most) {
        return Math.ceil(most * this.share);
    }
}
function markdown_escape(text) {
    return text.replace(SPECIAL, (special) => `&#${special.charCodeAt(0)};`);
}
/** Parsers cap the length of a fence, so a run of backticks that would outgrow it is cut. */
function fence(text, language) {
    const content = text.replace(/(`{80})`+/g, '$1…');
    const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const marks = '`'.repeat(longest + 1);
    return `${marks}${language}\n${content}\n${marks}`;
}
/** Joins blocks, leaving out the empty ones. */
function paragraphs(...blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function details(title, body, isOpen = false) {
    return paragraphs(`<details${isOpen ? ' open' : ''}><summary>${title}</summary>`, body, '</details>');
}

;// CONCATENATED MODULE: ./src/report/github/summary/file.ts


/** GitHub drops a larger summary whole. The margin is for short secrets, which masking lengthens. */
const MOST_BYTES = 2 ** 20 - 4096;
const LEAST_SHARE = 2 ** -12;
/**
 * Adds to the step's summary, after whatever tasks wrote there, in as much detail as still fits.
 * At worst that is the first line alone, or nothing. Throws if the file cannot be written.
 */
function appendToSummary(env, secrets, render) {
    const file = env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    const usedBytes = external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    const appendIfItFits = (text) => {
        const bytes = Buffer.from(`${usedBytes > 0 ? '\n\n' : ''}${text}\n`);
        const fits = usedBytes + bytes.length <= MOST_BYTES;
        if (fits)
            external_node_fs_default().appendFileSync(file, bytes);
        return fits;
    };
    let text = '';
    for (let share = 1; share >= LEAST_SHARE; share /= 2) {
        text = render(new Markdown(secrets, share));
        if (text === '' || appendIfItFits(text))
            return;
    }
    appendIfItFits(text.split('\n', 1).join(''));
}

// EXTERNAL MODULE: ./src/report/mermaid.ts
var mermaid = __webpack_require__(9409);
;// CONCATENATED MODULE: ./src/report/github/summary/failures.ts
/** The parts of the summary that tell of failures, faults and warnings. */





const MOST_FAILURES = 50;
const FAILURES_UNFOLDED = 3;
const MOST_PROBLEMS = 500;
const PROBLEMS_UNFOLDED = 10;
const SEVERITY_SYMBOLS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** @param isNamed whether the verdict has named the only failure, which then needs no heading */
function failureSections(page, failed, isNamed) {
    const render = (result) => paragraphs(!isNamed && `### ${page.markdown.code(result.task)}`, failureSection(page, result, failed.indexOf(result) < FAILURES_UNFOLDED));
    const sections = page.markdown.some(failed, MOST_FAILURES, render, (words) => `${words} failed.`);
    return paragraphs(...sections);
}
function failureSection(page, result, isLogOpen) {
    const { markdown } = page;
    const errors = withoutRepeats(problemsOf(result))
        .map(({ diagnostic }) => diagnostic)
        .filter(({ severity }) => severity === 'error');
    const list = (items) => markdown.list(items, MOST_PROBLEMS, (item) => describe(page, item, '**Error**'));
    const rest = errors.slice(PROBLEMS_UNFOLDED);
    return paragraphs(list([...errors.slice(0, PROBLEMS_UNFOLDED), failureOf(result)]), rest.length > 0 && details((0,words/* count */.U9)(rest.length, 'more error'), list(rest)), result.logTail?.trim() && details('End of the log', markdown.tail(result.logTail), isLogOpen), 'To reproduce it:', markdown.block(page.reproduce(result.task), 'sh'));
}
function faultSection(page, faults) {
    return page.markdown.list(faults, MOST_PROBLEMS, ({ diagnostic, task }) => describe(page, diagnostic, '**Error**', task));
}
/** Problems that failed nothing. */
function warningSection(page, problems) {
    const distinct = withoutRepeats(problems);
    if (distinct.length === 0)
        return '';
    const list = (items) => page.markdown.list(items, MOST_PROBLEMS, ({ diagnostic, task }) => {
        return `${SEVERITY_SYMBOLS[diagnostic.severity]} ${describe(page, diagnostic, '', task)}`;
    });
    const rest = distinct.slice(PROBLEMS_UNFOLDED);
    return paragraphs('### Warnings', list(distinct.slice(0, PROBLEMS_UNFOLDED)), rest.length > 0 && details(`${rest.length} more`, list(rest)));
}
/** @param unplaced what leads the line when there is no place to lead it */
function describe(page, diagnostic, unplaced, task) {
    const { markdown } = page;
    const { message, title, help, place } = diagnostic;
    const [first = '', ...more] = message.trim().split('\n');
    const lead = [
        place ? failures_link(page, place) : unplaced,
        title && markdown.text(title),
        markdown.text(first),
    ];
    const line = lead.filter(Boolean).join(': ') + (task ? ` (${markdown.code(task)})` : '');
    const advice = help ? [`Help: ${markdown.text(help)}`] : [];
    if (more.length === 0)
        return [line, ...advice].join('<br>');
    return [line, markdown.block(more.join('\n')), ...advice].join('\n');
}
/** A place, linked to its lines at the commit that is being built. */
function failures_link({ markdown, env, workspace }, place) {
    const label = markdown.code((0,outcome/* describePlace */.df)(support_platform/* platform */.i.relative(workspace, place.file), place));
    const file = pathInWorkspace(workspace, place);
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = env;
    if (!file || !server || !repository || !commit)
        return label;
    const { line, endLine = 0 } = place;
    const lines = line ? `#L${line}${endLine > line ? `-L${endLine}` : ''}` : '';
    // A file that GitHub renders has no lines to point at, unless it is asked for as plain text.
    const view = line && /\.(md|markdown|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
    return `[${label}](${server}/${repository}/blob/${commit}/${encodePath(markdown.label(file, Infinity))}${view}${lines})`;
}
function encodePath(file) {
    return file.replace(/[^\w./-]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

;// CONCATENATED MODULE: ./src/report/github/summary/run.ts







const ICONS = {
    succeeded: '✅',
    restored: '📦',
    'up-to-date': '✔️',
    failed: '❌',
    blocked: '🚫',
    cancelled: '⏹️',
};
const SHORT_TABLE_ROWS = 30;
const ROWS_UNFOLDED = 15;
const MOST_ROWS = 2000;
const MOST_NAMES = 20;
const GRAPH = { calls: 30, edges: 60, labelLength: 40 };
/** The verdict is the first line. */
function runSummary(page, run) {
    const { markdown } = page;
    const { results, reported, stores } = run;
    const isError = ({ diagnostic }) => diagnostic.severity === 'error';
    const isAboutStore = ({ diagnostic }) => stores.some(({ problem }) => problem && diagnostic.message.includes(problem));
    const failed = results.filter(({ status }) => status === 'failed');
    const warnings = [
        ...reported.filter((problem) => !isError(problem) && !isAboutStore(problem)),
        ...results.flatMap((result) => problemsOf(result).filter((problem) => result.status !== 'failed' || !isError(problem))),
    ];
    return paragraphs((run.calls !== undefined || run.verdict !== 'passed') && `## ${verdict(markdown, run, failed)}`, faultSection(page, reported.filter(isError)), failureSections(page, failed, run.verdict === 'failed' && failed.length === 1), taskSection(markdown, run), warningSection(page, warnings), graph(markdown, run));
}
function verdict(markdown, run, failed) {
    const tasks = (0,words/* count */.U9)(run.results.length, 'task');
    const time = (0,words/* formatDuration */.a3)(run.durationMs);
    if (run.verdict === 'passed')
        return `✅ ${tasks} passed in ${time}`;
    if (run.verdict === 'interrupted')
        return `⏹️ The build was interrupted after ${time}`;
    const [first] = failed;
    if (run.verdict === 'fault' || !first)
        return '❌ The build could not run';
    const which = failed.length === 1 ? `: ${markdown.code(first.task)}` : '';
    return `❌ ${failed.length} of ${tasks} failed${which}`;
}
function taskSection(markdown, { results, stores, durationMs }) {
    const flaky = results.filter(outcome/* isFlaky */.s8).map(({ task }) => task);
    const savedMs = (0,outcome/* timeSaved */.jU)(results);
    const notes = [
        ...(savedMs >= 1 ? [`The cache saved **${(0,words/* formatDuration */.a3)(savedMs)}**.`] : []),
        ...stores.flatMap((store) => storeNote(markdown, store)),
        ...(flaky.length > 0
            ? [`⚠️ Flaky, passed only on a retry: ${markdown.names(flaky, MOST_NAMES)}.`]
            : []),
    ];
    return paragraphs(results.length > 0 &&
        paragraphs('### Tasks', `${(0,outcome/* describeCounts */.wv)(results)}, in ${(0,words/* formatDuration */.a3)(durationMs)}.`, taskTables(markdown, results)), notes.map((note) => `- ${note}`).join('\n'));
}
/** A long table shows what went wrong and what was slow, and folds the rest away. */
function taskTables(markdown, results) {
    const table = (rows) => markdown.table(['Task', 'Status', 'Duration:', 'Why'], rows, MOST_ROWS, (result) => [
        markdown.code(result.task),
        `${ICONS[result.status]}&nbsp;${result.status}${(0,outcome/* isFlaky */.s8)(result) ? ` on attempt ${result.attempts}` : ''}`,
        (0,outcome/* wasWorkedOn */.Hs)(result) ? (0,words/* formatDuration */.a3)(result.durationMs) : '',
        markdown.text(result.reason),
    ]);
    if (results.length <= SHORT_TABLE_ROWS)
        return table(results);
    const rank = (result) => (0,outcome/* wasWorkedOn */.Hs)(result) ? outcome/* STATUSES */.f.indexOf(result.status) : outcome/* STATUSES */.f.length;
    const sorted = results.toSorted((left, right) => rank(left) - rank(right) || right.durationMs - left.durationMs);
    const rest = sorted.slice(ROWS_UNFOLDED);
    return paragraphs(table(sorted.slice(0, ROWS_UNFOLDED)), details((0,words/* count */.U9)(rest.length, 'more task'), table(rest)));
}
function storeNote(markdown, store) {
    const { name, downloadedBytes, uploadedBytes, problem, unsaved } = store;
    const sentences = [
        downloadedBytes + uploadedBytes > 0 &&
            `${(0,words/* formatBytes */.z3)(downloadedBytes)} downloaded, ${(0,words/* formatBytes */.z3)(uploadedBytes)} uploaded.`,
        problem && `${markdown.text(problem).replace(/\.$/, '')}.`,
        unsaved.length > 0 &&
            `${(0,words/* count */.U9)(unsaved.length, 'result')} not saved: ${markdown.names(unsaved, MOST_NAMES)}.`,
    ].filter(Boolean);
    const subject = markdown.text(name.charAt(0).toUpperCase() + name.slice(1));
    const mark = problem || unsaved.length > 0 ? '⚠️ ' : '';
    return sentences.length > 0 ? [`${mark}${subject}: ${sentences.join(' ')}`] : [];
}
function graph(markdown, { calls = [], results }) {
    const edges = (0,collections/* sum */.cz)(calls, ({ dependencies }) => dependencies.length);
    if (edges === 0 || edges > GRAPH.edges || calls.length > GRAPH.calls)
        return '';
    const chart = (0,mermaid/* mermaidGraph */.G)(calls, results, (task) => markdown.label(task, GRAPH.labelLength));
    return paragraphs('### Graph', chart.includes(' ==> ') && 'Thick arrows mark the critical path.', fence(chart.trimEnd(), 'mermaid'));
}

;// CONCATENATED MODULE: ./src/report/github/reporter.ts









/** Reports one run to GitHub Actions: the step's log, annotations and summary. */
function githubReporter(options) {
    const { env, secrets, scratch, reproduce, sink = output/* standardOutput */.d } = options;
    const writer = new LogWriter(sink, secrets);
    const log = new StepLog(writer, scratch);
    const reported = [];
    let calls;
    // A cancelled job has seconds left, so the summary goes first and the long logs last. That also
    // spends the annotations before a problem matcher can find something in those logs.
    function conclude(event) {
        const workspace = options.workspace();
        try {
            appendToSummary(env, secrets, (markdown) => runSummary({ markdown, env, workspace, reproduce }, { ...event, calls, reported }));
        }
        catch (error) {
            const message = `The summary could not be written: ${(0,fault/* messageOf */.bD)(error)}`;
            reported.unshift({ diagnostic: { severity: 'warning', message } });
        }
        log.close();
        writer.put(annotate(reported, event.results, workspace, secrets));
        log.showFailures(workspace);
        if (calls && event.verdict !== 'fault')
            writer.say((0,outcome/* describeRun */.vZ)(event));
        sink.flush();
    }
    return (event) => {
        log.report(event);
        if (event.event === 'run-started')
            calls = event.calls;
        else if (event.event === 'diagnostic')
            reported.push(event);
        else if (event.event === 'run-finished')
            conclude(event);
        else if (event.event === 'secret') {
            secrets.add(event.value);
            sink.write(command('add-mask', event.value));
            sink.flush();
        }
    };
}

;// CONCATENATED MODULE: ./src/report/github/summary/plan.ts



const plan_MOST_ROWS = 2000;
const plan_ROWS_UNFOLDED = 15;
const plan_MOST_NAMES = 30;
/** Tells in the step's summary which jobs a plan asks for, and what it leaves out. */
function appendPlanSummary(env, secrets, plan) {
    appendToSummary(env, secrets, (markdown) => planSummary(markdown, plan));
}
function planSummary(markdown, { entries, leftOut, shared }) {
    const jobs = markdown.table(['Job', 'Tasks', 'Estimate:'], entries, plan_MOST_ROWS, (entry) => [
        markdown.text(entry.name),
        markdown.names(entry.calls, plan_MOST_NAMES),
        entry.estimateMs ? (0,words/* formatDuration */.a3)(entry.estimateMs) : '',
    ]);
    const reasons = markdown.table(['Task', 'Why'], leftOut, plan_MOST_ROWS, ({ task, reason }) => [
        markdown.code(task),
        markdown.text(reason),
    ]);
    return paragraphs(entries.length > 0
        ? `## 📋 ${(0,words/* count */.U9)(entries.length, 'job')} planned`
        : '## ✅ Nothing needs to run', entries.length > 0 && jobs, shared.length > 0 &&
        `Several jobs need these, which are best built once beforehand: ${markdown.names(shared, plan_MOST_NAMES)}.`, leftOut.length > 0 &&
        details(`${(0,words/* count */.U9)(leftOut.length, 'task')} left out`, reasons, leftOut.length <= plan_ROWS_UNFOLDED));
}

// EXTERNAL MODULE: ./src/run/conduct.ts + 9 modules
var conduct = __webpack_require__(5836);
// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/run/start.ts + 5 modules
var start = __webpack_require__(2248);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/secrets.ts
var secrets = __webpack_require__(1442);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(3838);
// EXTERNAL MODULE: ./src/cache/settings.ts
var settings = __webpack_require__(3809);
// EXTERNAL MODULE: ./src/nu/install/release.ts
var release = __webpack_require__(5780);
// EXTERNAL MODULE: ./src/nu/version.ts
var version = __webpack_require__(4729);
// EXTERNAL MODULE: ./src/project/requests.ts
var requests = __webpack_require__(1539);
// EXTERNAL MODULE: ./src/support/choices.ts
var support_choices = __webpack_require__(7319);
;// CONCATENATED MODULE: ./src/action/inputs.ts









/** The inputs of `action.yml`. A test keeps the two the same. */
const INPUT_NAMES = [
    ...['tasks', 'working-directory', 'mode', 'jobs', 'parallel', 'keep-going', 'force', 'cache'],
    ...['restore', 'since', 'shards', 'nu-version', 'nu-path', 'nu-mirror', 'nu-plugins'],
];
/** An empty input is one that was not given, as an expression in a workflow may come to nothing. */
function readInputs(env) {
    const text = (name) => (0,core/* getInput */.V4)(name) || undefined;
    const read = (name, parse) => {
        const typed = text(name);
        return typed === undefined ? undefined : parse(`The input \`${name}\``, typed);
    };
    const choice = (name, choices) => read(name, (label, typed) => (0,support_choices/* parseChoice */.HU)(label, typed, choices)) ?? choices[0];
    const inputs = {
        mode: choice('mode', ['run', 'plan', 'setup']),
        requests: (0,requests/* parseRequests */.w)(text('tasks') ?? ''),
        folder: text('working-directory') ?? '.',
        shards: read('shards', support_choices/* parseCount */.zq),
        settings: {
            jobs: read('jobs', support_choices/* parseCount */.zq) ?? (0,external_node_os_.availableParallelism)(),
            parallel: read('parallel', support_choices/* parseSwitch */.SI) ?? false,
            keepGoing: read('keep-going', support_choices/* parseSwitch */.SI) ?? true,
            force: read('force', support_choices/* parseSwitch */.SI) ?? false,
            cache: choice('cache', settings/* CACHE_MODES */._R),
            restore: choice('restore', ['all', 'requested']),
            since: text('since'),
        },
        nushell: {
            version: (0,release/* exactVersion */.y)(text('nu-version') ?? version/* DEFAULT_VERSION */.jD),
            path: text('nu-path'),
            mirror: text('nu-mirror'),
            plugins: text('nu-plugins') ?? env.QUAKE_NU_PLUGINS ?? '',
        },
    };
    if (inputs.requests.length === 0 && inputs.mode !== 'setup') {
        throw new fault/* Fault */.vC('The input `tasks` is empty.', {
            help: 'Name what to run, as in `tasks: build`. To only install quake and Nushell, give `mode: setup`.',
        });
    }
    return inputs;
}
/** Warnings about inputs that were given and will have no effect. */
function idleInputs(env) {
    const given = Object.keys(env).flatMap((name) => env[name] ? (/^INPUT_(.+)/.exec(name)?.[1]?.toLowerCase() ?? []) : []);
    const warnings = given
        .filter((name) => !INPUT_NAMES.some((known) => known === name))
        .map((name) => ({
        severity: 'warning',
        message: `There is no input \`${name}\`, so it was ignored.`,
        help: (0,words/* didYouMean */.au)(name, INPUT_NAMES),
    }));
    if ((0,core/* getInput */.V4)('shards') && (0,core/* getInput */.V4)('mode').toLowerCase() !== 'plan') {
        warnings.push({
            severity: 'warning',
            message: 'The input `shards` has no effect without `mode: plan`.',
        });
    }
    return warnings;
}

// EXTERNAL MODULE: ./src/plan/matrix.ts + 1 modules
var plan_matrix = __webpack_require__(3575);
;// CONCATENATED MODULE: ./src/action/outputs.ts




/** A job's outputs may hold 1 MB, counted as UTF-16. */
const OUTPUT_LENGTH = 480_000;
function setResults(results, secrets) {
    const format = (some, reasonLength) => JSON.stringify(some.map(({ task, status, reason, durationMs }) => ({
        task: secrets.redact(task),
        status,
        reason: (0,words/* shorten */.ml)(secrets.redact(reason), reasonLength),
        durationMs: Math.round(durationMs),
    })));
    let text = format(results, Infinity);
    if (text.length > OUTPUT_LENGTH)
        text = format(results, 40);
    // What still does not fit loses calls that did not fail.
    const failuresFirst = results.toSorted((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'));
    for (let kept = results.length; text.length > OUTPUT_LENGTH;) {
        kept = Math.floor(kept * 0.9);
        text = format(failuresFirst.slice(0, kept), 40);
    }
    (0,core/* setOutput */.uH)('results', text);
    const cacheable = results.filter((result) => result.cacheable);
    const isReused = ({ status }) => status === 'restored' || status === 'up-to-date';
    (0,core/* setOutput */.uH)('cache-hit', cacheable.length > 0 && cacheable.every(isReused));
}
function setMatrix(matrix) {
    const text = (0,plan_matrix/* formatMatrix */.b6)(matrix);
    if (text.length > OUTPUT_LENGTH) {
        throw new fault/* Fault */.vC('The matrix is larger than the 1 MB that an output can hold.', {
            help: 'Plan fewer calls, or group them in tasks whose dependencies are not `--concurrent`.',
        });
    }
    (0,core/* setOutput */.uH)('matrix', text);
    (0,core/* setOutput */.uH)('has-tasks', matrix.entries.length > 0);
    (0,core/* setOutput */.uH)('shared-tasks', (0,plan_matrix/* formatCalls */.F9)(matrix.shared));
}

;// CONCATENATED MODULE: ./src/action/shell.ts
/** A word as `sh` reads it back. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
/** The command that runs a call, from the top of the repository. */
function reproduction(id, project) {
    const isPlain = /^(?!(list|inspect)( |$))[\w@%+=:./-]+( (?!--help|-h)[\w@%+=:./-]+)*$/.test(id);
    const where = project === '' ? '' : `--project ${shellWord(project)} `;
    return `quake ${where}${isPlain ? id : `-t ${shellWord(id)}`}`;
}

;// CONCATENATED MODULE: ./src/action/setup.ts






/** Puts `nu`, and a `quake` that uses it, on the `PATH` of the job's later steps. */
function setUp(nushell, plugins, distribution, env) {
    const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'quake-bin-'));
    const defaults = { QUAKE_NU: nushell, QUAKE_NU_PLUGINS: plugins.replace(/[\r\n]+/g, ',') };
    const commands = {
        quake: [process.execPath, external_node_path_default().join(distribution, 'quake.js')],
        nu: [nushell],
    };
    for (const [name, command] of Object.entries(commands)) {
        const variables = name === 'quake' ? Object.entries(defaults).filter(([, value]) => value !== '') : [];
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, name), shellShim(command, variables), { mode: 0o755 });
        if (support_platform/* platform */.i.isWindows)
            external_node_fs_default().writeFileSync(external_node_path_default().join(folder, `${name}.cmd`), batchShim(command, variables));
    }
    // Many programs on Windows find only an .exe. Elsewhere the folder could hide the job's own tools.
    if (support_platform/* platform */.i.isWindows)
        (0,core/* addPath */.fM)(external_node_path_default().dirname(nushell));
    (0,core/* addPath */.fM)(folder);
}
function shellShim(command, variables) {
    const lines = variables.map(([name, value]) => `[ -n "$${name}" ] || export ${name}=${shellWord(value)}`);
    return ['#!/bin/sh', ...lines, `exec ${command.map(shellWord).join(' ')} "$@"`, ''].join('\n');
}
function batchShim(command, variables) {
    const quoted = (text) => `"${text.replaceAll('%', '%%')}"`;
    const lines = variables.map(([name, value]) => `if not defined ${name} set ${quoted(`${name}=${value}`)}`);
    return ['@echo off', 'setlocal', ...lines, `${command.map(quoted).join(' ')} %*`, ''].join('\r\n');
}

;// CONCATENATED MODULE: ./src/action/main.ts
























/** The Action. */
async function main(distribution) {
    const { signal, exitWith } = (0,interrupt/* catchInterrupts */._)();
    const step = new Step(process.env, distribution, signal);
    const verdict = await step.run().catch((error) => (0,conduct/* reportFault */.N)(error, step.report));
    output/* standardOutput */.d.flush();
    (0,disk/* removeQuietly */.S2)(step.scratch);
    exitWith(verdict);
}
class Step {
    env;
    distribution;
    signal;
    scratch = (0,launch/* makeScratch */.lP)();
    report;
    secrets = new secrets/* Secrets */.S();
    workspace;
    root;
    cacheableCalls = 0;
    constructor(env, distribution, signal) {
        this.env = env;
        this.distribution = distribution;
        this.signal = signal;
        const { secrets, scratch } = this;
        this.root = this.workspace = env.GITHUB_WORKSPACE || process.cwd();
        secrets.addEnvironment(env);
        const shown = githubReporter({
            env,
            secrets,
            scratch,
            workspace: () => (0,folders/* checkoutOf */.o5)(this.root, env),
            reproduce: (id) => reproduction(id, this.projectPath()),
        });
        this.report = (event) => {
            if (event.event === 'run-finished')
                (0,fault/* attempt */.CD)(() => setResults(event.results, secrets));
            shown(event);
        };
    }
    async run() {
        const { env, distribution, report, secrets, signal } = this;
        for (const diagnostic of idleInputs(env))
            report({ event: 'diagnostic', diagnostic });
        const inputs = readInputs(env);
        const { plugins } = inputs.nushell;
        if (inputs.mode === 'setup') {
            setUp(await this.nushell(inputs), plugins, distribution, env);
            report({
                event: 'notice',
                text: '`quake` and `nu` are on the PATH of the steps that follow.',
            });
            report({
                event: 'run-finished',
                verdict: 'passed',
                durationMs: performance.now(),
                results: [],
                stores: [],
            });
            return 'passed';
        }
        const script = (0,root/* findScript */.fv)(external_node_path_default().resolve(this.workspace, inputs.folder));
        this.root = external_node_path_default().dirname(script);
        const context = {
            settings: inputs.settings,
            env,
            secrets,
            report,
            signal,
            stores: this.stores(inputs),
        };
        const starting = this.nushell(inputs).then((nushell) => (0,start/* startSession */.J)({ script, nushell, plugins, distribution }, context));
        return (0,conduct/* conduct */.V)(starting, (build) => this.work(build, inputs), context);
    }
    async work(build, { mode, requests, shards }) {
        const plan = await build.plan(requests);
        this.cacheableCalls = plan.calls.filter(call/* isCacheable */.TZ).length;
        if (mode === 'run')
            return build.run(plan);
        const matrix = await build.matrix(plan, shards);
        setMatrix(matrix);
        this.describe(matrix);
    }
    describe({ entries, leftOut, shared }) {
        const named = entries.map((entry) => ({ ...entry, calls: entry.calls.map(({ id }) => id) }));
        for (const { calls } of named)
            this.report({ event: 'notice', text: `A job will run ${calls.join(', ')}` });
        if (named.length === 0)
            this.report({ event: 'notice', text: 'Nothing is left to run.' });
        (0,fault/* attempt */.CD)(() => appendPlanSummary(this.env, this.secrets, {
            entries: named,
            leftOut: leftOut.map(({ id }) => ({ task: id, reason: 'a cache holds its result' })),
            shared: shared.map(({ id }) => id),
        }));
    }
    async nushell({ nushell: { path: given, version, mirror } }) {
        if (given)
            return (0,find/* givenNushell */.Lc)(given, 'The input `nu-path`', this.env, this.workspace);
        const toolCache = this.env.RUNNER_TOOL_CACHE || external_node_path_default().join((0,external_node_os_.tmpdir)(), 'quake-tools');
        return (0,install.installNushell)({
            version,
            mirror,
            toolCache,
            announce: (text) => this.report({ event: 'notice', text }),
        });
    }
    stores({ mode, requests, settings }) {
        const { env, scratch, report } = this;
        if (settings.cache === 'off')
            return [];
        const store = githubStore({
            env,
            scratch,
            client: external_node_path_default().join(this.distribution, 'cache-client.js'),
            project: this.projectPath(),
            job: JSON.stringify([env.GITHUB_WORKFLOW, env.GITHUB_JOB, requests]),
            platform: JSON.stringify((0,platform/* platformFacts */.v)(env)),
            role: mode === 'plan' ? 'plan' : 'run',
            isReadOnly: settings.cache === 'read-only',
            calls: () => this.cacheableCalls,
            onSecret: (value) => report({ event: 'secret', value }),
        });
        return store ? [store] : [];
    }
    projectPath() {
        return support_platform/* platform */.i.relative((0,folders/* checkoutOf */.o5)(this.root, this.env), this.root);
    }
}


/***/ }),

/***/ 160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ Breaker),
/* harmony export */   w: () => (/* binding */ EntryTrouble)
/* harmony export */ });
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6247);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9886);



/** Trouble that costs one entry, and says nothing about the next. */
class EntryTrouble extends Error {
}
// Time is counted in ticks, so that a stretch of our own synchronous work is not taken for a stall.
const STALLED_AFTER_TICKS = 6;
const LATE_AFTER_TICKS = 3;
const MOST_LATE_TICKS = 3;
/**
 * Bounds what a remote store can cost a run. A stalled request ends all use of the store. A failed
 * one ends the requests in its direction, and so do reads that are late again and again.
 */
class Breaker {
    /** The first thing that went wrong. */
    problem;
    pending = new Set();
    stopped = new Set();
    patienceMs;
    graceMs;
    isTripped = false;
    lateTicks = 0;
    clock;
    constructor({ patienceMs = 6000, graceMs = 3000 }) {
        this.patienceMs = patienceMs;
        this.graceMs = graceMs;
    }
    /** Gives the request's result, or nothing if it failed or was not made. */
    async run(direction, request) {
        if (this.isTripped || this.stopped.has(direction))
            return undefined;
        const pending = { direction, controller: new AbortController(), quietTicks: 0 };
        this.pending.add(pending);
        this.clock ??= setInterval(() => this.tick(), this.patienceMs / STALLED_AFTER_TICKS);
        try {
            return await request({
                signal: pending.controller.signal,
                progress: () => (pending.quietTicks = 0),
                suspect: (cause) => (pending.cause = cause),
            });
        }
        catch (error) {
            if (!this.isTripped)
                this.problem ??= (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
            if (!(error instanceof EntryTrouble))
                this.stopped.add(direction);
            return undefined;
        }
        finally {
            this.pending.delete(pending);
            if (this.pending.size === 0) {
                clearInterval(this.clock);
                this.clock = undefined;
            }
        }
    }
    /** Lets writes be tried again after a refusal, though not after a stall. */
    forgiveWrites() {
        this.stopped.delete('write');
    }
    /** Ends every request, and allows no more. */
    trip(problem) {
        if (!this.isTripped)
            this.problem ??= problem;
        this.isTripped = true;
        for (const { controller } of this.pending)
            controller.abort();
    }
    /** Waits for a store's last writes, which are cut short soon after the signal aborts. */
    async finish(signal, writes) {
        let timer;
        const stopListening = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(signal, () => {
            timer = setTimeout(() => this.trip('the run was interrupted'), this.graceMs);
        });
        await writes;
        stopListening();
        clearTimeout(timer);
        this.trip();
    }
    tick() {
        const late = [];
        for (const pending of this.pending) {
            if (++pending.quietTicks >= STALLED_AFTER_TICKS) {
                this.trip(pending.cause ?? `it made no progress for ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(this.patienceMs)}`);
                return;
            }
            if (pending.direction === 'read' && pending.quietTicks >= LATE_AFTER_TICKS)
                late.push(pending);
        }
        if (late.length === 0 || ++this.lateTicks <= MOST_LATE_TICKS)
            return;
        this.problem ??= 'it answers too slowly';
        this.stopped.add('read');
        for (const { controller } of late)
            controller.abort();
    }
}


/***/ }),

/***/ 8890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installNushell: () => (/* binding */ installNushell)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/* harmony import */ var _support_libc_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(967);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1976);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5780);








/** Gives the path of a Nushell release in the tool cache, downloading and checking it if need be. */
async function installNushell(options) {
    const version = (0,_release_js__WEBPACK_IMPORTED_MODULE_7__/* .exactVersion */ .y)(options.version);
    const libc = (0,_support_libc_js__WEBPACK_IMPORTED_MODULE_5__/* .cLibrary */ .b)();
    const asset = (0,_release_js__WEBPACK_IMPORTED_MODULE_7__/* .assetFor */ .Wh)(version, { platform: process.platform, arch: process.arch, libc });
    // The layout, and the marker of a whole entry, are those of every runner's tool cache.
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(options.toolCache, 'nu', version, process.arch + (libc === 'musl' ? '-musl' : ''));
    const binary = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _support_platform_js__WEBPACK_IMPORTED_MODULE_6__/* .platform */ .i.executable('nu'));
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(`${folder}.complete`) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary))
        return binary;
    const base = `${checkedMirror(options.mirror)}/${version}`;
    options.announce(`Downloading Nushell ${version} (${asset})`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder), { recursive: true });
    const staging = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(`${folder}-`);
    try {
        const unpacked = await unpack(await downloadChecked(base, asset, staging), staging);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(folder, { recursive: true, force: true });
        // The rename fails, and does no harm, where another job has just installed the same release.
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(unpacked, folder));
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary))
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`The archive ${asset} holds no \`nu\`.`);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(`${folder}.complete`, '');
        return binary;
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(staging, { recursive: true, force: true });
    }
}
function checkedMirror(mirror) {
    const url = mirror?.trim().replace(/\/+$/, '') || _release_js__WEBPACK_IMPORTED_MODULE_7__/* .RELEASES */ .pH;
    if (/^https?:\/\//i.test(url) && URL.canParse(url))
        return url;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`The Nushell mirror \`${url}\` is not an http or https URL.`);
}
async function downloadChecked(base, asset, staging) {
    const sums = await download(`${base}/SHA256SUMS`, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, 'SHA256SUMS'));
    const expected = (0,_release_js__WEBPACK_IMPORTED_MODULE_7__/* .checksumFor */ .xs)(asset, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(sums, 'utf8'));
    if (!expected)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`The release's SHA256SUMS has no checksum for ${asset}, so it was not installed.`);
    const archive = await download(`${base}/${asset}`, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, asset));
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(archive), hash);
    const actual = hash.digest('hex');
    if (actual === expected)
        return archive;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`${asset} does not match its checksum, so it was not installed.`, {
        help: `SHA256SUMS says ${expected}, but the download has ${actual}.`,
    });
}
/** Follows redirects and proxy settings, and tries again after a passing fault. */
async function download(url, file) {
    const { HttpClient } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 4942));
    const client = new HttpClient('quake', [], {
        allowRetries: true,
        maxRetries: 3,
        socketTimeout: 30_000,
    });
    for (let triesLeft = 2;; triesLeft--) {
        let status;
        try {
            const { message } = await client.get(url);
            status = message.statusCode;
            if (status !== 200)
                throw new Error(`HTTP ${status}`, { cause: message.destroy() });
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(message, node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return file;
        }
        catch (error) {
            if (triesLeft > 0 && (status === undefined || status === 200 || status === 500))
                continue;
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`Cannot download ${url.replace(/\/\/[^/]*@/, '//')}: ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}.`, {
                help: 'Nushell is never installed without its checksum. Check the version and the mirror, ' +
                    'or give the path of a `nu` binary in `nu-path` or QUAKE_NU.',
            });
        }
    }
}
/** Unpacks an archive, and gives the folder that holds its programs. */
async function unpack(archive, staging) {
    const { exec } = await __webpack_require__.e(/* import() */ 955).then(__webpack_require__.bind(__webpack_require__, 1955));
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, 'unpacked');
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(folder);
    // Windows's own tar reads zip files; the one that comes with git does not.
    const tar = _support_platform_js__WEBPACK_IMPORTED_MODULE_6__/* .platform */ .i.isWindows ? `"${process.env.SystemRoot}\\System32\\tar.exe"` : 'tar';
    await exec(tar, ['-xf', archive, '-C', folder], { silent: true }).catch((error) => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .Fault */ .vC(`Cannot unpack ${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(archive)}: ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    });
    const [only, ...others] = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
    return only?.isDirectory() && others.length === 0 ? node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, only.name) : folder;
}


/***/ }),

/***/ 5780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wh: () => (/* binding */ assetFor),
/* harmony export */   pH: () => (/* binding */ RELEASES),
/* harmony export */   xs: () => (/* binding */ checksumFor),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4729);


const RELEASES = 'https://github.com/nushell/nushell/releases/download';
const PROCESSORS = { x64: 'x86_64', arm64: 'aarch64' };
/** A version as Nushell's tags spell it. */
function exactVersion(typed) {
    const version = /^[v=]?(\d+\.\d+\.\d+)$/i.exec(typed.trim())?.[1];
    if (version === undefined) {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`\`${typed}\` is not an exact Nushell version.`, {
            help: `Give all three numbers, such as \`${_version_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_VERSION */ .jD}\`.`,
        });
    }
    (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .checkVersion */ .ps)(version, 'the version asked for');
    return version;
}
/** The name of a release's archive for a machine. */
function assetFor(version, { platform, arch, libc }) {
    const systems = {
        linux: `unknown-linux-${libc === 'musl' ? 'musl' : 'gnu'}.tar.gz`,
        darwin: 'apple-darwin.tar.gz',
        win32: 'pc-windows-msvc.zip',
    };
    const [processor, system] = [PROCESSORS[arch], systems[platform]];
    if (processor && system)
        return `nu-${version}-${processor}-${system}`;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`quake cannot install Nushell on ${platform} ${arch}.`, {
        help: 'Install it yourself, and give its path in `nu-path` or QUAKE_NU.',
    });
}
/** The checksum that a `SHA256SUMS` file gives for an asset. */
function checksumFor(asset, sums) {
    const lines = [...sums.matchAll(/^([0-9a-f]{64})[ \t]+\*?(?:\.\/)?(\S+)\s*$/gim)];
    return lines.find(([, , name]) => name === asset)?.[1]?.toLowerCase();
}


/***/ })

};
;