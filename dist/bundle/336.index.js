"use strict";
exports.id = 336;
exports.ids = [336];
exports.modules = {

/***/ 6955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/cache.js + 340 modules
var cache = __webpack_require__(1691);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(6698);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cache/stores/remote/status.ts
var remote_status = __webpack_require__(4692);
;// CONCATENATED MODULE: ./src/cache/stores/github/observation.ts
/**
 * `@actions/cache` gives one result for a miss and an outage, one for a lost race and a rate limit,
 * and no sign of progress. What it prints and the requests that it makes tell these apart.
 */








const COMPLAINT = /^(?:::(?:warning|error)::|::debug::Failed to reserve cache: |Failed to save: )(.*)/;
const ARCHIVE_SIZE = /^(?:::debug::File Size: |Cache Size: .*\()(\d+)/;
const current = new external_node_async_hooks_.AsyncLocalStorage();
/** What one call of the client has done so far. */
class Observation {
    onRetry;
    /** The client's first word that the call failed. */
    complaint;
    /** The status of the latest response, if it was an error. */
    refusal;
    archiveBytes = 0;
    /** Whether the client got as far as making or fetching an archive. */
    hasArchive = false;
    networkError;
    meters = new Set();
    mostBytes = 0;
    isWorkingLocally = true;
    constructor(onRetry) {
        this.onRetry = onRetry;
    }
    during(action) {
        return current.run(this, action);
    }
    get problem() {
        if (this.refusal)
            return (0,remote_status/* describeStatus */.W)(this.refusal);
        return this.networkError ? `it could not be reached (${this.networkError})` : this.complaint;
    }
    /** Whether it has got further since the last call. Repeating a failed request is no progress. */
    hasProgressed() {
        const before = this.mostBytes;
        const bytes = (0,collections/* sum */.cz)(this.meters, (meter) => meter());
        this.mostBytes = Math.max(before, bytes);
        return this.isWorkingLocally || this.mostBytes > before;
    }
    hear(line) {
        if (line.startsWith('[command]'))
            this.isWorkingLocally = true;
        if (/^::debug::Archive path/i.test(line))
            this.hasArchive = true;
        this.archiveBytes = Number(ARCHIVE_SIZE.exec(line)?.[1] ?? this.archiveBytes);
        const complaint = COMPLAINT.exec(line)?.[1]?.split('\n')[0];
        // A URL's query may be a signature.
        if (complaint)
            this.complaint ??= (0,words/* shorten */.ml)(complaint.replace(/\?\S+/g, ''), 200);
    }
    follow(request) {
        this.isWorkingLocally = false;
        let moved = () => 0;
        const meter = () => moved();
        const fail = () => {
            this.meters.delete(meter);
            this.onRetry(this.problem ?? 'a request failed');
        };
        this.meters.add(meter);
        request.once('socket', (socket) => {
            const total = () => socket.bytesRead + (socket.bytesWritten || 0);
            const start = total();
            moved = () => total() - start;
            request.once('close', () => {
                const final = moved();
                moved = () => final;
            });
        });
        request.once('error', (error) => {
            this.networkError = (0,fault/* codeOf */.$N)(error);
            fail();
        });
        request.once('response', ({ statusCode = 0 }) => {
            this.networkError = undefined;
            this.refusal = statusCode >= 400 ? statusCode : undefined;
            if (this.refusal)
                fail();
        });
    }
}
/** Hands this process's output and requests to the observation during which they are made. */
function observeProcess(onSecret) {
    process.stdout.write = (chunk) => {
        for (const line of Buffer.from(chunk).toString().split(/\r?\n/)) {
            const text = line.replace(/%(25|0D|0A)/g, decodeURIComponent);
            if (text.startsWith('::add-mask::'))
                onSecret(text.slice('::add-mask::'.length));
            else
                current.getStore()?.hear(text);
        }
        return true;
    };
    for (const transport of [(external_node_http_default()), (external_node_https_default())]) {
        transport.request = new Proxy(transport.request, {
            apply(original, self, parameters) {
                const request = Reflect.apply(original, self, parameters);
                current.getStore()?.follow(request);
                return request;
            },
        });
    }
    (0,external_node_module_.syncBuiltinESMExports)();
}

;// CONCATENATED MODULE: ./src/cache/stores/github/client-process.ts
/**
 * The process that runs `@actions/cache`. Its working directory is private and is also its
 * `GITHUB_WORKSPACE`, so the client packs and unpacks nothing in the project.
 */








const HEARTBEAT_MS = 100;
const ACROSS_SYSTEMS = true;
const shelfTurns = new Map();
function main() {
    if (!process.send)
        throw new Error('This program is started by quake, and has no other use.');
    const folder = process.cwd();
    process.on('disconnect', () => {
        process.chdir(external_node_path_default().dirname(folder));
        (0,disk/* removeQuietly */.S2)(folder);
        // The process group holds any `tar` that is still at work.
        (0,fault/* attempt */.CD)(() => process.kill(-process.pid, 'SIGKILL'));
        process.exit();
    });
    if (!process.connected)
        process.emit('disconnect');
    observeProcess((value) => tell({ kind: 'secret', value }));
    process.on('message', (order) => void serve(order));
    tell({ kind: 'ready' });
}
function tell(notice) {
    // The callback takes the error of a parent that has just gone.
    process.send?.(notice, undefined, undefined, () => { });
}
async function serve({ id, operation }) {
    const seen = new Observation((problem) => tell({ kind: 'retrying', id, problem }));
    const heartbeat = setInterval(() => {
        if (seen.hasProgressed())
            tell({ kind: 'progress', id });
    }, HEARTBEAT_MS);
    const key = await seen
        .during(() => perform(operation))
        .catch((error) => void (seen.complaint ??= (0,fault/* messageOf */.bD)(error)));
    clearInterval(heartbeat);
    const isUpload = operation.kind === 'upload';
    // The client takes a reservation that is declined without a reason for a lost race.
    const isDeclined = seen.complaint?.endsWith('Response was not ok');
    const isTaken = isUpload && (seen.refusal === 409 || isDeclined);
    if (isTaken)
        return tell({ kind: 'done', id, outcome: { bytes: 0 } });
    // Version 1 of the client returns an id also for an upload that failed after its reservation.
    const hasFailed = seen.complaint !== undefined || (isUpload && key === undefined);
    if (!hasFailed)
        return tell({ kind: 'done', id, outcome: { key, bytes: seen.archiveBytes } });
    const status = seen.refusal;
    const isBadDownload = !isUpload && seen.hasArchive && (status === undefined || status === 404);
    const isTooLarge = isUpload && (status === 400 || status === 413);
    const problem = isBadDownload ? 'a download broke off or was damaged' : seen.problem;
    const costsOneEntry = isBadDownload || isTooLarge;
    tell({ kind: 'failed', id, problem: problem ?? 'it refused an upload', costsOneEntry });
}
async function perform(operation) {
    const { shelf } = operation;
    if (operation.kind === 'upload') {
        const inTurn = (0,collections/* remember */.kY)(shelfTurns, shelf, () => (0,support_async/* limiter */.TA)(1));
        return inTurn(() => upload(shelf, operation.key, operation.file));
    }
    const [first = '', ...others] = operation.prefixes;
    const options = { lookupOnly: operation.kind === 'look' };
    const key = await (0,cache/* restoreCache */.P3)([`${shelf}/*`], first, others, options, ACROSS_SYSTEMS);
    if (key === undefined)
        return undefined;
    const isAsked = operation.prefixes.some((prefix) => key.startsWith(prefix));
    if (!isAsked || !/^[\w-]+$/.test(key))
        return undefined;
    if (operation.kind === 'download')
        await takeOut(external_node_path_default().join(shelf, key), operation.file);
    return key;
}
async function upload(shelf, key, file) {
    try {
        await promises_default().rm(shelf, { recursive: true, force: true });
        await promises_default().mkdir(shelf);
        // Not a link: `tar` fails if another name of the file is touched or removed meanwhile.
        await promises_default().copyFile(file, external_node_path_default().join(shelf, key), (promises_default()).constants.COPYFILE_FICLONE);
        return (await (0,cache/* saveCache */.Io)([`${shelf}/*`], key, {}, ACROSS_SYSTEMS)) === -1 ? undefined : key;
    }
    finally {
        (0,disk/* removeQuietly */.S2)(shelf);
    }
}
async function takeOut(item, file) {
    if (!(await promises_default().lstat(item)).isFile())
        throw new Error('the archive holds no file');
    await promises_default().rename(item, file);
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

/***/ 6247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ limiter),
/* harmony export */   q7: () => (/* binding */ breathe),
/* harmony export */   u7: () => (/* binding */ onAbort),
/* harmony export */   yX: () => (/* binding */ deferred),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
function deferred() {
    const result = {};
    result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
    return result;
}
function sleep(milliseconds) {
    return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
/** Lets signals, timers and messages in during a long stretch of synchronous work. */
function breathe() {
    return new Promise((resolve) => setImmediate(resolve));
}
/** Calls the listener when the signal aborts, at once if it has. Returns the way to stop listening. */
function onAbort(signal, listener) {
    if (signal.aborted)
        listener();
    else
        signal.addEventListener('abort', listener, { once: true });
    return () => signal.removeEventListener('abort', listener);
}
/** Returns a function that runs actions in arrival order, at most `width` at a time. */
function limiter(width) {
    const waiting = [];
    let active = 0;
    return async (action) => {
        if (active < width)
            active++;
        else
            await new Promise((resolve) => waiting.push(resolve));
        try {
            return await action();
        }
        finally {
            const next = waiting.shift();
            if (next)
                next();
            else
                active--;
        }
    };
}


/***/ }),

/***/ 8658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** The value under a key, made and stored on first use. */
function remember(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** Everything that `next` leads to from the starts, themselves included, nearest first. */
function reach(starts, next) {
    const reached = new Set(starts);
    for (const item of reached)
        for (const other of next(item))
            reached.add(other);
    return reached;
}
function sum(items, amountOf) {
    let total = 0;
    for (const item of items)
        total += amountOf(item);
    return total;
}
/** Orders by code unit, which is the same in every locale. */
function compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}
/** A function that computes its value on the first call only. */
function once(make) {
    let made;
    return () => (made ??= { value: make() }).value;
}


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ move),
/* harmony export */   D4: () => (/* binding */ withFile),
/* harmony export */   Fi: () => (/* binding */ uniqueName),
/* harmony export */   S2: () => (/* binding */ removeQuietly),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);



const processTag = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
let lastName = 0;
/** A file name that no other process and no other call gets. */
function uniqueName() {
    return `${processTag}-${++lastName}`;
}
/** Runs an action that makes a file, and again after making its folder if that is missing. */
function inFolder(file, make) {
    try {
        return make();
    }
    catch (error) {
        if ((0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        return make();
    }
}
/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
function writeAtomically(file, content) {
    const temporary = `${file}.${uniqueName()}.tmp`;
    try {
        inFolder(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, content));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, file);
    }
    catch (error) {
        removeQuietly(temporary);
        throw error;
    }
}
/** Renames a file or link. On another file system it also appears whole or not at all. */
function move(from, to) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(from, to);
    }
    catch (error) {
        if ((0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EXDEV')
            throw error;
        const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(to), `.quake-${uniqueName()}`);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(from, beside, { verbatimSymlinks: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(beside, to);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(from);
        }
        finally {
            removeQuietly(beside);
        }
    }
}
async function withFile(file, flags, use) {
    const open = () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, flags);
    const fd = flags === 'r' ? open() : inFolder(file, open);
    try {
        return await use(fd);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
/** Differs once a file has been written to or replaced. */
function stampOf(file) {
    const stats = (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false }));
    return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}
/** Removes a file or folder of our own, where failing to does no harm. */
function removeQuietly(file) {
    (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true }));
}


/***/ }),

/***/ 575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   T4: () => (/* binding */ diagnosticOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   vC: () => (/* binding */ Fault)
/* harmony export */ });
/** A mistake in the script, the usage or the set-up: shown as a message, never as a stack trace. */
class Fault extends Error {
    diagnostic;
    constructor(message, details = {}) {
        super(message);
        this.diagnostic = { severity: 'error', message, ...details };
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The system's name for an error, such as `ENOENT`. */
function codeOf(error) {
    return error?.code;
}
function diagnosticOf(error) {
    if (error instanceof Fault)
        return error.diagnostic;
    const isSystemError = error instanceof Error && 'syscall' in error;
    const help = isSystemError ? undefined : 'This is probably a bug in quake. Please report it.';
    return { severity: 'error', message: messageOf(error), help };
}
/** Runs an action whose failure does no harm, such as a clean-up. */
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 9886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ tailOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** Wording for messages. */
function count(amount, noun) {
    return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}
/** `a, b and 3 more` */
function someOf(names, most = 3) {
    const shown = names.slice(0, most);
    const last = names.length > most ? `${names.length - most} more` : (shown.pop() ?? '');
    return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}
function formatDuration(milliseconds) {
    if (milliseconds < 999.5)
        return `${Math.round(milliseconds)} ms`;
    if (milliseconds < 59_950)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    const seconds = Math.round(milliseconds / 1000);
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function formatBytes(bytes) {
    const step = Math.min(3, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
    const unit = ['B', 'kB', 'MB', 'GB'][step] ?? '';
    return `${(bytes / 1000 ** step).toFixed(step === 0 ? 0 : 1)} ${unit}`;
}
/** Cuts text to a length without splitting a character. */
function shorten(text, length) {
    if (text.length <= length)
        return text;
    return text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '') + '…';
}
/** Keeps the end of a text, from the start of a line where there is one. */
function tailOf(text, length) {
    if (text.length <= length)
        return text;
    const tail = text.slice(-length);
    const lineEnd = tail.indexOf('\n');
    if (lineEnd >= 0 && lineEnd < tail.length - 1)
        return tail.slice(lineEnd + 1);
    return tail.replace(/^[\uDC00-\uDFFF]/, '');
}
/** A question that offers the known name nearest to a misspelt one, if any is near. */
function didYouMean(typed, known) {
    let best;
    let bestDistance = Math.max(1, Math.floor(typed.length / 3)) + 1;
    for (const name of known) {
        if (typed.length > 200 || Math.abs(name.length - typed.length) >= bestDistance)
            continue;
        const distance = editDistance(typed.toLowerCase(), name.toLowerCase());
        if (distance < bestDistance)
            [best, bestDistance] = [name, distance];
    }
    return best === undefined ? undefined : `Did you mean \`${best}\`?`;
}
/** Insertions, deletions, replacements and swaps of neighbours each cost one. */
function editDistance(from, to) {
    const rows = [];
    const at = (i, j) => rows[i]?.[j] ?? Infinity;
    for (let i = 0; i <= from.length; i++) {
        const row = [i];
        rows.push(row);
        for (let j = 1; j <= to.length; j++) {
            const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
            row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1), swapped ? at(i - 2, j - 2) + 1 : Infinity);
        }
    }
    return at(from.length, to.length);
}


/***/ })

};
;