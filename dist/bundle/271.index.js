"use strict";
exports.id = 271;
exports.ids = [271];
exports.modules = {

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

/***/ 4692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ describeStatus)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);

/** An HTTP status as a store's problem. Nothing that the server wrote is repeated. */
function describeStatus(status) {
    return `it answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}


/***/ }),

/***/ 1271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  turborepoStore: () => (/* binding */ turborepoStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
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
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
;// CONCATENATED MODULE: ./src/cache/stores/remote/http.ts





const MOST_REDIRECTS = 5;
const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY'];
/** Makes a request, once more after a network error or a 5xx. The caller consumes the response. */
async function send(request, watch) {
    const first = await follow(request, watch).catch(() => undefined);
    if (first && (first.statusCode ?? 0) < 500)
        return first;
    first?.destroy();
    watch.signal.throwIfAborted();
    return follow(request, watch);
}
async function follow(request, watch) {
    let { url } = request;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const token = url.origin === request.url.origin ? request.token : undefined;
        const response = await exchange({ ...request, url, token }, await proxyAgent(url), watch);
        const { location } = response.headers;
        if (!location || ![301, 302, 303, 307, 308].includes(response.statusCode ?? 0))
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
function exchange({ url, token, upload, headers }, agent, { signal, progress }) {
    return new Promise((resolve, reject) => {
        const outgoing = (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(url, {
            method: upload ? 'PUT' : 'GET',
            agent,
            signal,
            headers: {
                'user-agent': 'quake',
                ...headers,
                ...(token && { authorization: `Bearer ${token}` }),
                ...(upload && { 'content-length': external_node_fs_default().statSync(upload).size }),
            },
        });
        // A request that still waits for a proxy's tunnel does not notice its signal.
        signal.addEventListener('abort', () => reject(new Error('it was given up')), { once: true });
        outgoing.on('response', resolve).on('error', (error) => {
            const code = (0,fault/* codeOf */.$N)(error);
            // Some servers hang up on a body that is too large before their 413 can be read.
            const isHangUp = upload && (code === 'EPIPE' || code === 'ECONNRESET');
            if (isHangUp)
                reject(new breaker/* EntryTrouble */.w('it hung up during an upload'));
            else
                reject(new Error(`it could not be reached (${code ?? (0,fault/* messageOf */.bD)(error)})`));
        });
        if (!upload)
            return void outgoing.end();
        const body = external_node_fs_default().createReadStream(upload).on('error', (error) => outgoing.destroy(error));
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

// EXTERNAL MODULE: ./src/cache/stores/remote/status.ts
var remote_status = __webpack_require__(4692);
;// CONCATENATED MODULE: ./src/cache/stores/turborepo.ts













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
    // Self-hosted servers refuse a request without a team.
    const team = options.team || 'quake';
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
    tally = { downloadedBytes: 0, uploadedBytes: 0, unsaved: [] };
    constructor(server, options) {
        this.server = server;
        this.options = options;
        this.breaker = new breaker/* Breaker */.h(options);
    }
    async fetch(key, spare) {
        const file = await this.download(key, async (chunks) => {
            await external_node_fs_default().promises.mkdir(external_node_path_default().dirname(spare), { recursive: true });
            await external_node_fs_default().promises.writeFile(spare, chunks);
            return spare;
        });
        if (!file)
            (0,disk/* removeQuietly */.S2)(spare);
        return file;
    }
    peek(key) {
        return this.download(key, takeHead);
    }
    save(entry) {
        const upload = this.inTurn.write(async () => {
            const packed = external_node_path_default().join(this.options.scratch, `${(0,disk/* uniqueName */.Fi)()}.gz`);
            const size = await this.breaker.run('write', (watch) => this.upload(entry, packed, watch));
            (0,disk/* removeQuietly */.S2)(packed);
            if (size === undefined)
                this.tally.unsaved.push(entry.label);
            else
                this.tally.uploadedBytes += size;
        });
        this.uploads.push(upload);
    }
    discard() {
        // The next upload overwrites the entry.
    }
    async close(signal) {
        await this.breaker.finish(signal, Promise.all(this.uploads));
        return { name: this.name, problem: this.breaker.problem, ...this.tally };
    }
    address(fingerprint) {
        const url = new URL(this.server);
        url.pathname = `${url.pathname.replace(/(\/v8)?\/*$/, '')}/v8/artifacts/${fingerprint}`;
        return { url, token: this.options.token };
    }
    /** The connection is dropped if `use` returns before the end. */
    download(key, use) {
        const request = async (watch) => {
            const response = await send(this.address(key.fingerprint), watch);
            if (response.statusCode === 404)
                return void response.resume();
            // Its error reaches `use` by iteration, which may start after the error.
            const unpacked = external_node_zlib_default().createGunzip().on('error', () => { });
            try {
                if (response.statusCode !== 200)
                    throw new Error((0,remote_status/* describeStatus */.W)(response.statusCode ?? 0));
                response.on('error', () => unpacked.destroy(new Error('it broke off'))).pipe(unpacked);
                response.on('data', ({ length }) => {
                    this.tally.downloadedBytes += length;
                    watch.progress();
                });
                return await use(bounded(unpacked, watch)).catch((error) => {
                    throw new breaker/* EntryTrouble */.w(`a download failed (${(0,fault/* messageOf */.bD)(error)})`);
                });
            }
            finally {
                response.destroy();
                unpacked.destroy();
            }
        };
        return this.inTurn.read(() => this.breaker.run('read', request));
    }
    /** Packs to a file first, as many servers want the length in advance. Gives that length. */
    async upload(entry, packed, watch) {
        external_node_fs_default().mkdirSync(this.options.scratch, { recursive: true });
        const gzip = external_node_zlib_default().createGzip({ level: (external_node_zlib_default()).constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
        const source = external_node_fs_default().createReadStream(entry.file).on('data', watch.progress);
        await (0,promises_.pipeline)(source, gzip, external_node_fs_default().createWriteStream(packed), { signal: watch.signal });
        const { fingerprint, durationMs } = entry.manifest;
        const headers = {
            'content-type': 'application/octet-stream',
            'x-artifact-duration': String(durationMs),
        };
        const response = await send({ ...this.address(fingerprint), upload: packed, headers }, watch);
        const { statusCode: status = 0 } = response;
        if (response.complete && status < 300)
            response.resume();
        else
            response.destroy();
        const { size } = external_node_fs_default().statSync(packed);
        if (status === 413)
            throw new breaker/* EntryTrouble */.w(`it takes no entry of ${(0,words/* formatBytes */.z3)(size)} (413)`);
        // A server that never overwrites answers 409 to the slower of two jobs.
        if (status >= 300 && status !== 409)
            throw new Error((0,remote_status/* describeStatus */.W)(status));
        return size;
    }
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


/***/ })

};
;