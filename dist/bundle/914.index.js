"use strict";
exports.id = 914;
exports.ids = [914];
exports.modules = {

/***/ 8914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1691);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6247);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(575);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9886);
/* harmony import */ var _remote_breaker_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(160);
/**
 * The process that runs `@actions/cache`, in a private folder that is also its workspace.
 *
 * That client gives one result for a miss and an outage, one for a lost race and a rate limit, and
 * no sign of progress. So we watch its HTTP requests, and whether it prints a warning.
 */













const HEARTBEAT_MS = 100;
const ACROSS_SYSTEMS = true;
const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
const transfers = new Map();
const shelfLocks = new Map();
function main() {
    if (!process.send)
        throw new Error('This program is started by quake, and has no other use.');
    const folder = node_path__WEBPACK_IMPORTED_MODULE_5___default().dirname(process.cwd());
    process.on('disconnect', () => {
        process.chdir(node_path__WEBPACK_IMPORTED_MODULE_5___default().dirname(folder));
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .removeQuietly */ .S2)(folder);
        // The process group holds any `tar` that is still at work.
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .CD)(() => process.kill(-process.pid, 'SIGKILL'));
        process.exit();
    });
    if (!process.connected)
        process.emit('disconnect');
    watchClient();
    process.on('message', ({ id, operation }) => {
        if (operation)
            void (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .remember */ .kY)(transfers, id, () => new Transfer(id, operation)).run();
        else
            transfers.get(id)?.end({ kind: 'failed', problem: 'it was given up' });
    });
    tell({ kind: 'ready' });
}
function tell(notice) {
    // The callback takes the error of a parent that has just gone.
    process.send?.(notice, undefined, undefined, () => { });
}
function watchClient() {
    process.stdout.write = (chunk) => {
        const printed = Buffer.from(chunk).toString();
        for (const [, name, text = ''] of printed.matchAll(/^::(add-mask|warning|error)::(.*)/gm)) {
            const value = text.replace(/%(25|0D|0A)/g, decodeURIComponent);
            if (name === 'add-mask')
                tell({ kind: 'secret', value });
            else
                current.getStore()?.complain(value);
        }
        return true;
    };
    for (const transport of [(node_http__WEBPACK_IMPORTED_MODULE_2___default()), (node_https__WEBPACK_IMPORTED_MODULE_3___default())]) {
        const original = transport.request;
        transport.request = (...parameters) => {
            const request = Reflect.apply(original, transport, parameters);
            current.getStore()?.follow(request);
            return request;
        };
    }
    (0,node_module__WEBPACK_IMPORTED_MODULE_4__.syncBuiltinESMExports)();
}
/** One call of the client. */
class Transfer {
    id;
    operation;
    /** Each request, and how many bytes it has moved. */
    requests = new Map();
    hasPacked = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_11__/* .deferred */ .yX)();
    openRequests = 0;
    complaint;
    /** How the latest request went wrong, if it did. A network error has no status. */
    failure;
    constructor(id, operation) {
        this.id = id;
        this.operation = operation;
    }
    async run() {
        let bytes = 0;
        const heartbeat = setInterval(() => {
            // Without a request, the client is either running `tar` or waiting to retry.
            const isPacking = this.openRequests === 0 && !this.failure;
            if (isPacking || this.bytes > bytes)
                tell({ kind: 'progress', id: this.id });
            bytes = this.bytes;
        }, HEARTBEAT_MS);
        const key = await current
            .run(this, () => this.perform())
            .catch((error) => void this.complain((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)));
        clearInterval(heartbeat);
        this.end(this.judge(key));
    }
    /** Reports the outcome. The client cannot be stopped, but gets no further request out. */
    end(ending) {
        if (transfers.delete(this.id))
            tell({ id: this.id, ...ending });
        if (ending.kind !== 'done')
            for (const request of this.requests.keys())
                request.destroy();
    }
    complain(text) {
        // A URL's query may be a signature.
        this.complaint ??= text.replace(/\?\S+/g, '').split('\n')[0];
    }
    follow(request) {
        this.hasPacked.resolve();
        if (!transfers.has(this.id))
            return void request.destroy();
        this.openRequests++;
        let moved = () => 0;
        this.requests.set(request, () => moved());
        request.once('socket', (socket) => {
            const total = () => socket.bytesRead + (socket.bytesWritten || 0);
            const start = total();
            moved = () => total() - start;
        });
        request.once('close', () => {
            const final = moved();
            moved = () => final;
            this.openRequests--;
        });
        request.once('error', (error) => this.fail(`it could not be reached (${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .codeOf */ .$N)(error) ?? 'no answer'})`));
        request.once('response', (response) => {
            const { statusCode = 0 } = response;
            if (statusCode >= 400)
                this.fail((0,_remote_breaker_js__WEBPACK_IMPORTED_MODULE_9__/* .describeStatus */ .Wn)(statusCode), statusCode);
            else
                this.failure = undefined;
        });
    }
    get bytes() {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .sum */ .cz)(this.requests.values(), (moved) => moved());
    }
    fail(problem, status) {
        this.failure = { status, problem };
        if (status !== undefined && status < 500)
            return;
        // The client retries after seconds. At the first request, starting over is quicker.
        if (this.requests.size === 1)
            this.end({ kind: 'outage', problem });
        else
            tell({ kind: 'fault', id: this.id, problem });
    }
    judge(key) {
        const { complaint, failure, operation } = this;
        const status = failure?.status;
        const isUpload = operation.kind === 'upload';
        if (complaint?.includes(_actions_cache__WEBPACK_IMPORTED_MODULE_6__/* .CACHE_WRITE_DENIED_PREFIX */ .ip))
            return { kind: 'done', bytes: 0, isDenied: true };
        // Version 1 of the client returns an id also for an upload that failed after its reservation.
        if (key !== undefined && !complaint)
            return { kind: 'done', key, bytes: this.bytes };
        // A miss, or a key that is taken.
        if (status === 409 || (!complaint && !failure))
            return { kind: 'done', bytes: 0 };
        const problem = failure?.problem ?? (0,_support_words_js__WEBPACK_IMPORTED_MODULE_12__/* .shorten */ .ml)(complaint ?? '', 200);
        if (failure && (status ?? 500) >= 500)
            return { kind: 'outage', problem };
        if (!isUpload && this.requests.size > 1 && (status ?? 404) === 404) {
            return { kind: 'bad entry', problem: 'a download broke off or was damaged' };
        }
        return {
            kind: isUpload && (status === 400 || status === 413) ? 'bad entry' : 'failed',
            problem,
        };
    }
    async perform() {
        const { operation } = this;
        const { shelf } = operation;
        if (operation.kind === 'upload')
            return this.upload(shelf, operation.key, operation.file);
        const [first = '', ...others] = operation.prefixes;
        const options = { lookupOnly: operation.kind === 'look' };
        const key = await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_6__/* .restoreCache */ .P3)([`${shelf}/*`], first, others, options, ACROSS_SYSTEMS);
        const isAsked = operation.prefixes.some((prefix) => key?.startsWith(prefix));
        if (key === undefined || !isAsked || !/^[\w-]+$/.test(key))
            return undefined;
        if (operation.kind === 'look')
            return key;
        const item = node_path__WEBPACK_IMPORTED_MODULE_5___default().join(shelf, key);
        if (!(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().lstat(item)).isFile())
            throw new Error('the archive holds no file');
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .moveTemporary */ .ht)(item, operation.file);
        return key;
    }
    /** Has the shelf to itself until the archive is made, which is before the first request. */
    async upload(shelf, key, file) {
        const locked = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .remember */ .kY)(shelfLocks, shelf, () => (0,_support_async_js__WEBPACK_IMPORTED_MODULE_11__/* .limiter */ .TA)(1));
        const [saving] = await locked(async () => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(shelf, { recursive: true, force: true });
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(shelf);
            // Not a link: `tar` fails if another name of the file is touched or removed meanwhile.
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(file, node_path__WEBPACK_IMPORTED_MODULE_5___default().join(shelf, key), (node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE);
            const saving = (0,_actions_cache__WEBPACK_IMPORTED_MODULE_6__/* .saveCache */ .Io)([`${shelf}/*`], key, {}, ACROSS_SYSTEMS);
            await Promise.race([saving, this.hasPacked.promise]);
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .removeQuietly */ .S2)(node_path__WEBPACK_IMPORTED_MODULE_5___default().join(shelf, key));
            return [saving];
        });
        return (await saving) === -1 ? undefined : key;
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

/***/ 6247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ inLanes),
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
/** Works through items in order, `width` at a time. After an error it waits for those under way. */
async function inLanes(items, width, work) {
    const errors = [];
    let next = 0;
    const lane = async () => {
        while (next < items.length && errors.length === 0)
            await work(items[next++]).catch((error) => errors.push(error));
    };
    await Promise.all(Array.from({ length: Math.min(items.length, width) }, lane));
    if (errors.length > 0)
        throw errors[0];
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
/* harmony export */   HU: () => (/* binding */ writeFromSync),
/* harmony export */   Pq: () => (/* binding */ readInto),
/* harmony export */   S2: () => (/* binding */ removeQuietly),
/* harmony export */   U9: () => (/* binding */ readIntoSync),
/* harmony export */   Vc: () => (/* binding */ readUpTo),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   _M: () => (/* binding */ touch),
/* harmony export */   _S: () => (/* binding */ writeFrom),
/* harmony export */   _z: () => (/* binding */ inFolder),
/* harmony export */   hF: () => (/* binding */ reading),
/* harmony export */   ht: () => (/* binding */ moveTemporary),
/* harmony export */   lP: () => (/* binding */ makeScratch),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* unused harmony export rename */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1976);






const LONGEST_PAUSE_MS = _platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.isWindows ? 3000 : 100;
/** Fewer bytes than this are moved sooner than the thread pool answers. */
const SYNC_BYTES = 2 ** 19;
const read = (0,node_util__WEBPACK_IMPORTED_MODULE_3__.promisify)((node_fs__WEBPACK_IMPORTED_MODULE_0___default().read));
const write = (0,node_util__WEBPACK_IMPORTED_MODULE_3__.promisify)((node_fs__WEBPACK_IMPORTED_MODULE_0___default().write));
const processTag = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
let lastName = 0;
let readFlags = (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_RDONLY | ((node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_NOATIME ?? 0);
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
        if ((0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
        return make();
    }
}
/**
 * A virus scanner or an indexer may hold a new file for a moment, and block its rename. That is
 * common on Windows. Elsewhere it needs a mounted Windows drive, and the error is likely to stay.
 */
function rename(from, to) {
    for (let pauseMs = 5;; pauseMs *= 2) {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(from, to);
        }
        catch (error) {
            if (!isBlocked(error) || pauseMs > LONGEST_PAUSE_MS)
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
        }
    }
}
function isBlocked(error) {
    return ['EPERM', 'EACCES', 'EBUSY'].includes((0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? '');
}
/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
function writeAtomically(file, content) {
    const temporary = `${file}.${uniqueName()}.tmp`;
    try {
        inFolder(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, content));
        rename(temporary, file);
    }
    catch (error) {
        removeQuietly(temporary);
        throw error;
    }
}
/** Renames a file or link. On another file system it also appears whole or not at all. */
function move(from, to) {
    try {
        rename(from, to);
    }
    catch (error) {
        if ((0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EXDEV')
            throw error;
        const beside = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(to), `.quake-${uniqueName()}`);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(from, beside, { verbatimSymlinks: true });
            rename(beside, to);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(from);
        }
        finally {
            removeQuietly(beside);
        }
    }
}
/** Moves a file of our own. One that stays blocked can still be read, and so is copied. */
function moveTemporary(temporary, file) {
    try {
        move(temporary, file);
    }
    catch (error) {
        if (!isBlocked(error))
            throw error;
        // Not written through, as it may be a link.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(temporary, file, { verbatimSymlinks: true, preserveTimestamps: true });
        removeQuietly(temporary);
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
/** Lends an open file. Where it may, it spares the file system from noting the time of the access. */
function reading(file, use) {
    const fd = openQuietly(file);
    try {
        return use(fd);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
function openQuietly(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, readFlags);
    }
    catch (error) {
        // Only a file's owner may, and not on every file system.
        if ((0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            throw error;
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, (readFlags = (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_RDONLY));
    }
}
/** Reads as much of a stretch as the file has. */
function readUpTo(fd, start, length) {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, bytes, 0, length, start));
}
/** Fills a buffer from a place in a file. Throws if the file ends early. */
async function readInto(bytes, fd, offset) {
    if (bytes.length < SYNC_BYTES)
        return readIntoSync(bytes, fd, offset);
    for (let done = 0; done < bytes.length;)
        done += nonZero((await read(fd, bytes, done, bytes.length - done, offset + done)).bytesRead);
}
function readIntoSync(bytes, fd, offset) {
    for (let done = 0; done < bytes.length;)
        done += nonZero(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, bytes, done, bytes.length - done, offset + done));
}
async function writeFrom(bytes, fd, offset) {
    if (bytes.length < SYNC_BYTES)
        return writeFromSync(bytes, fd, offset);
    for (let done = 0; done < bytes.length;)
        done += (await write(fd, bytes, done, bytes.length - done, offset + done)).bytesWritten;
}
function writeFromSync(bytes, fd, offset) {
    for (let done = 0; done < bytes.length;)
        done += node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(fd, bytes, done, bytes.length - done, offset + done);
}
function nonZero(bytesRead) {
    if (bytesRead === 0)
        throw new Error('the file is shorter than expected');
    return bytesRead;
}
/** Differs once a file has been written to or replaced. */
function stampOf(file) {
    const stats = (0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false }));
    return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}
/** Gives a file of our own the present time, and says whether it could. */
function touch(file) {
    const now = Date.now() / 1000;
    return (0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, now, now), true)) ?? false;
}
/** Removes a file or folder of our own, where failing to does no harm. */
function removeQuietly(file) {
    (0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true }));
}
/** A private folder outside the project, for rewritten scripts and task logs. */
function makeScratch() {
    const makeIn = (folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(folder), 'quake-'));
    // A runner empties its own folder after each job. A container may not have that folder.
    const { RUNNER_TEMP } = process.env;
    return (RUNNER_TEMP && (0,_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => makeIn(RUNNER_TEMP))) || makeIn((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)());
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

/***/ 1976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ platform)
/* harmony export */ });
/* unused harmony export Platform */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The ways in which Linux, macOS and Windows differ for us, apart from listing processes. */
class Platform {
    name;
    isWindows;
    path;
    constructor(name) {
        this.name = name;
        this.isWindows = name === 'win32';
        this.path = this.isWindows ? (node_path__WEBPACK_IMPORTED_MODULE_0___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix);
    }
    /** Whether files have permission bits worth keeping. */
    get hasModes() {
        return !this.isWindows;
    }
    /** Whether `mkfifo` and process groups exist. */
    get isPosix() {
        return !this.isWindows;
    }
    executable(name) {
        return this.isWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name;
    }
    withSlashes(file) {
        return this.isWindows ? file.replaceAll('\\', '/') : file;
    }
    /** The path from a folder to a file, with `/`. It stays absolute where they share no folder. */
    relative(folder, file) {
        const absolute = this.path.resolve(folder, file);
        const relative = this.withSlashes(this.path.relative(folder, absolute));
        const depth = folder.split(this.path.sep).filter(Boolean).length - (this.isWindows ? 1 : 0);
        const passesTheRoot = depth > 0 && `${relative}/`.startsWith('../'.repeat(depth));
        return passesTheRoot ? this.withSlashes(absolute) : relative;
    }
    /** Whether a result of `relative` lies outside its folder. */
    isOutside(relative) {
        return relative === '..' || relative.startsWith('../') || this.path.isAbsolute(relative);
    }
    /** One spelling for all the names that this system's usual file system takes for the same. */
    fold(file) {
        return this.name === 'linux' ? file : file.normalize('NFC').toLowerCase();
    }
    /** Whether the system would take a name for something other than a file in its folder. */
    isSpecialName(name) {
        if (name === '' || name === '.' || name === '..' || name.includes('\0'))
            return true;
        const device = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
        return this.isWindows && (/[\\:]|[. ]$|^(git|quake)~\d/i.test(name) || device.test(name));
    }
    /** Windows spells this variable `Path`, or any other way. */
    searchPathName(env) {
        return (this.isWindows && Object.keys(env).find((key) => /^path$/i.test(key))) || 'PATH';
    }
    /** The folders that are searched for programs. */
    searchPath(env) {
        return (env[this.searchPathName(env)] ?? '').split(this.path.delimiter).filter(Boolean);
    }
    /** Where programs keep downloads for this user. */
    userCacheFolder(env, home) {
        if (this.isWindows)
            return env.LOCALAPPDATA ?? this.path.join(home, 'AppData', 'Local');
        const usual = this.path.join(home, this.name === 'darwin' ? 'Library/Caches' : '.cache');
        return env.XDG_CACHE_HOME || usual;
    }
}
const platform = new Platform(process.platform);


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