"use strict";
exports.id = 332;
exports.ids = [332];
exports.modules = {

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


/***/ }),

/***/ 5332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  turborepoStore: () => (/* binding */ turborepoStore)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
var external_node_crypto_default = /*#__PURE__*/__webpack_require__.n(external_node_crypto_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cache/entry/head.ts
var head = __webpack_require__(1735);
// EXTERNAL MODULE: ./src/cache/stores/remote/breaker.ts
var breaker = __webpack_require__(160);
// EXTERNAL MODULE: ./src/cache/stores/remote/http.ts
var http = __webpack_require__(3442);
// EXTERNAL MODULE: ./src/cache/stores/slice.ts
var slice = __webpack_require__(6571);
// EXTERNAL MODULE: ./src/cache/stores/store.ts
var store = __webpack_require__(6264);
;// CONCATENATED MODULE: ./src/cache/stores/variant-list.ts
/**
 * The latest results of one fingerprint as one artifact, newest first, for a server that can
 * neither list nor match a prefix. Each is
 *
 *     variant (32 bytes) | is whole (1 byte) | length (uint32) | the entry, or only its head
 */
const listLimits = {
    variants: 8,
    /** The most that an entry's files may take for a list to hold it whole. */
    payloadBytes: 2 ** 18,
    /** Older results are dropped to stay within this. */
    bytes: 16 * 2 ** 20,
};
const [WHOLE_AT, LENGTH_AT, BYTES_AT] = [32, 33, 37];
function encodeList(list) {
    let room = listLimits.bytes;
    const kept = list
        .slice(0, listLimits.variants)
        .filter(({ bytes }, place) => (room -= bytes.length) >= 0 || place === 0);
    return Buffer.concat(kept.flatMap(({ variant, isWhole, bytes }) => {
        const header = Buffer.alloc(BYTES_AT);
        header.write(variant, 'hex');
        header.writeUInt8(Number(isWhole), WHOLE_AT);
        header.writeUInt32BE(bytes.length, LENGTH_AT);
        return [header, bytes];
    }));
}
/** Damage shows when the caller verifies a result. */
function decodeList(bytes) {
    const list = [];
    for (let rest = bytes; rest.length > BYTES_AT && list.length < listLimits.variants;) {
        const end = BYTES_AT + rest.readUInt32BE(LENGTH_AT);
        const variant = rest.toString('hex', 0, WHOLE_AT);
        list.push({ variant, isWhole: rest[WHOLE_AT] === 1, bytes: rest.subarray(BYTES_AT, end) });
        rest = rest.subarray(end);
    }
    return list;
}

;// CONCATENATED MODULE: ./src/cache/stores/turborepo.ts


















const DEFAULT_TEAM = 'quake';
/** A store on any server that speaks the Turborepo remote cache protocol. */
function turborepoStore(options) {
    const url = URL.canParse(options.url) ? new URL(options.url) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
        throw new fault/* Fault */.vC('QUAKE_REMOTE_CACHE must be an http or https URL without a user or password.', {
            help: 'Write it like https://cache.example.com, and put the token in QUAKE_REMOTE_TOKEN.',
        });
    }
    const token = options.token?.trim();
    if (token && /[^ -~]/.test(token)) {
        throw new fault/* Fault */.vC('QUAKE_REMOTE_TOKEN holds a character that cannot be sent in an HTTP header.');
    }
    // Self-hosted servers refuse a request without a team. Vercel would look for a team of that name.
    const team = options.team || (/(^|\.)vercel\.com$/.test(url.hostname) ? '' : DEFAULT_TEAM);
    if (team)
        url.searchParams.set(team.startsWith('team_') ? 'teamId' : 'slug', team);
    return new TurborepoStore(url, { ...options, token });
}
class TurborepoStore {
    server;
    options;
    name = 'the remote cache';
    isRemote = true;
    breaker;
    inTurn = { read: (0,support_async/* limiter */.TA)(16), write: (0,support_async/* limiter */.TA)(4) };
    uploads = [];
    listWriters = new Map();
    discarded = new Set();
    tally = { downloadedBytes: 0, uploadedBytes: 0, unsaved: [] };
    constructor(server, options) {
        this.server = server;
        this.options = options;
        this.breaker = new breaker/* Breaker */.h5(options);
    }
    async fetch(key, temporary, accepts = store/* acceptAny */.P) {
        const { fingerprint } = key;
        try {
            for (const { variant, isWhole, bytes } of await this.readList(fingerprint)) {
                if (!(await accepts(bytes, variant)))
                    continue;
                if (isWhole)
                    (0,disk/* inFolder */._z)(temporary, () => external_node_fs_default().writeFileSync(temporary, bytes));
                if (isWhole || (await this.downloadTo(temporary, nameOf(fingerprint, variant))))
                    return temporary;
            }
            const isThere = await this.downloadTo(temporary, fingerprint);
            if (isThere && (await accepts((0,slice/* headOf */.U)(temporary), undefined)))
                return temporary;
        }
        catch (error) {
            this.breaker.problem ??= (0,fault/* messageOf */.bD)(error);
        }
        (0,disk/* removeQuietly */.S2)(temporary);
        return undefined;
    }
    async peek({ fingerprint }, accepts = store/* acceptAny */.P) {
        for (const { variant, isWhole, bytes } of await this.readList(fingerprint)) {
            if (!(await accepts(bytes, variant)))
                continue;
            // A list may outlive an entry that it names.
            const head = isWhole ? bytes : await this.download(nameOf(fingerprint, variant), takeHead);
            if (head)
                return head;
        }
        const head = await this.download(fingerprint, takeHead);
        return head && (await accepts(head, undefined)) ? head : undefined;
    }
    save(entry) {
        const { fingerprint, variant } = entry.manifest;
        const upload = this.inTurn.write(async () => {
            const isSaved = await (variant === undefined
                ? this.upload(fingerprint, entry, () => external_node_fs_default().createReadStream(entry.file))
                : this.saveVariant(entry, variant)).catch((error) => void (this.breaker.problem ??= (0,fault/* messageOf */.bD)(error)));
            if (!isSaved)
                this.tally.unsaved.push(entry.label);
        });
        this.uploads.push(upload);
    }
    discard({ fingerprint, variant }) {
        // The next upload overwrites the entry, or leaves it out of the list.
        if (variant !== undefined)
            this.discarded.add(nameOf(fingerprint, variant));
    }
    async close(signal) {
        await this.breaker.finish(signal, Promise.all(this.uploads));
        return { name: this.name, problem: this.breaker.problem, ...this.tally };
    }
    async request(name, watch, content) {
        const url = new URL(this.server);
        url.pathname = `${url.pathname.replace(/(\/v8)?\/*$/, '')}/v8/artifacts/${name}`;
        const response = await (0,http/* send */.t)({ url, token: this.options.token, ...content }, watch);
        const isOurTeam = !this.options.team && url.searchParams.has('slug');
        if (response.statusCode !== 403 || !isOurTeam || content)
            return response;
        // A server with real teams, under whatever name, forbids a read for the one that we made up.
        response.destroy();
        this.server.searchParams.delete('slug');
        return this.request(name, watch);
    }
    /** The connection is dropped if `use` returns before the end. */
    download(name, use) {
        const request = async (watch) => {
            const response = await this.request(name, watch);
            if (response.statusCode === 404)
                return void response.resume();
            // Its error reaches `use` by iteration, which may start after the error.
            const unpacked = external_node_zlib_default().createGunzip().on('error', () => { });
            try {
                if (response.statusCode !== 200)
                    throw new Error((0,breaker/* describeStatus */.Wn)(response.statusCode ?? 0));
                response.on('error', () => unpacked.destroy(new Error('it broke off'))).pipe(unpacked);
                response.on('data', ({ length }) => {
                    this.tally.downloadedBytes += length;
                    watch.progress();
                });
                return await use(bounded(unpacked, watch)).catch((error) => {
                    throw new breaker/* EntryTrouble */.wo(`a download failed (${(0,fault/* messageOf */.bD)(error)})`);
                });
            }
            finally {
                response.destroy();
                unpacked.destroy();
            }
        };
        return this.inTurn.read(() => this.breaker.run('read', request));
    }
    async downloadTo(file, name) {
        return this.download(name, async (chunks) => {
            await external_node_fs_default().promises.mkdir(external_node_path_default().dirname(file), { recursive: true });
            await external_node_fs_default().promises.writeFile(file, chunks);
            return true;
        });
    }
    async readList(fingerprint) {
        const list = await this.download(nameOf(fingerprint, 'variants'), takeList);
        return (list ?? []).filter(({ variant }) => !this.discarded.has(nameOf(fingerprint, variant)));
    }
    async saveVariant(entry, variant) {
        const { file, size, manifest } = entry;
        const name = nameOf(manifest.fingerprint, variant);
        const head = (0,slice/* headOf */.U)(file);
        const isWhole = size - head.length <= listLimits.payloadBytes;
        if (!isWhole && !(await this.upload(name, entry, () => external_node_fs_default().createReadStream(file))))
            return false;
        const added = { variant, isWhole, bytes: isWhole ? external_node_fs_default().readFileSync(file) : head };
        const inTurn = (0,collections/* remember */.kY)(this.listWriters, manifest.fingerprint, () => (0,support_async/* limiter */.TA)(1));
        return inTurn(async () => {
            // Read again, as another checkout may have added to the list while the task ran.
            const others = (await this.readList(manifest.fingerprint)).filter((each) => each.variant !== variant);
            const list = () => external_node_stream_.Readable.from(encodeList([added, ...others]));
            this.discarded.delete(name);
            return this.upload(nameOf(manifest.fingerprint, 'variants'), entry, list, others.length > 0);
        });
    }
    /** Says whether the server now has the artifact. */
    async upload(name, { manifest }, open, mustReplace = false) {
        const packed = external_node_path_default().join(this.options.scratch, `${(0,disk/* uniqueName */.Fi)()}.gz`);
        const isSaved = await this.breaker.run('write', async (watch) => {
            // Packed to a file first, as many servers want the length in advance.
            external_node_fs_default().mkdirSync(this.options.scratch, { recursive: true });
            const gzip = external_node_zlib_default().createGzip({ level: (external_node_zlib_default()).constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
            const source = open().on('data', watch.progress);
            await (0,promises_.pipeline)(source, gzip, external_node_fs_default().createWriteStream(packed), { signal: watch.signal });
            const headers = {
                'content-type': 'application/octet-stream',
                'x-artifact-duration': String(manifest.durationMs),
            };
            const response = await this.request(name, watch, { upload: packed, headers });
            const { statusCode: status = 0 } = response;
            if (response.complete && status < 300)
                response.resume();
            else
                response.destroy();
            const { size } = external_node_fs_default().statSync(packed);
            if (status === 413)
                throw new breaker/* EntryTrouble */.wo(`it takes no entry of ${(0,words/* formatBytes */.z3)(size)} (413)`);
            // A server that never overwrites answers 409, also to the slower of two jobs.
            if (status === 409 && mustReplace)
                throw new breaker/* EntryTrouble */.wo('it does not replace an artifact (409)');
            if (status >= 300 && status !== 409)
                throw new Error((0,breaker/* describeStatus */.Wn)(status));
            this.tally.uploadedBytes += size;
            return true;
        });
        (0,disk/* removeQuietly */.S2)(packed);
        return isSaved ?? false;
    }
}
/** The name of a fingerprint's list of variants, or of one variant. Servers expect hex digits. */
function nameOf(fingerprint, part) {
    return external_node_crypto_default().createHash('sha256').update(`${fingerprint} ${part}`).digest('hex');
}
async function* bounded(chunks, { progress }) {
    let room = head/* PREAMBLE_BYTES */.PF + limits/* limits */.F.manifestBytes + limits/* limits */.F.entryBytes;
    for await (const chunk of chunks) {
        if ((room -= chunk.length) < 0)
            throw new Error('it unpacks to more than an entry may hold');
        progress();
        yield chunk;
    }
}
async function takeHead(chunks) {
    const taken = [];
    let size = 0;
    let length;
    for await (const chunk of chunks) {
        taken.push(chunk);
        size += chunk.length;
        if (size >= head/* PREAMBLE_BYTES */.PF)
            length ??= (0,head/* headLength */.T_)(Buffer.concat(taken));
        if (length !== undefined && size >= length)
            return Buffer.concat(taken, length);
    }
    throw new Error('it is cut short');
}
async function takeList(chunks) {
    const taken = [];
    let room = listLimits.bytes + limits/* limits */.F.manifestBytes;
    for await (const chunk of chunks) {
        if ((room -= chunk.length) < 0)
            throw new Error('it unpacks to more than a list may hold');
        taken.push(chunk);
    }
    return decodeList(Buffer.concat(taken));
}


/***/ })

};
;