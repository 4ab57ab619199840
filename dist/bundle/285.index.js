"use strict";
exports.id = 285;
exports.ids = [285];
exports.modules = {

/***/ 8631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   TM: () => (/* binding */ digestFile),
/* harmony export */   X6: () => (/* binding */ BLOCKS_AT_ONCE),
/* harmony export */   YM: () => (/* binding */ blockOffsets),
/* harmony export */   Yo: () => (/* binding */ BLOCK_BYTES),
/* harmony export */   k8: () => (/* binding */ digestOfBlocks),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   su: () => (/* binding */ withBlock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6247);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1318);




/** A larger file is hashed block by block on the thread pool, and its digest is that of theirs. */
const BLOCK_BYTES = 4 * 2 ** 20;
const BLOCKS_AT_ONCE = 3;
const spareBlocks = [];
const onlyBlock = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => Buffer.allocUnsafeSlow(BLOCK_BYTES));
function digestOf(data) {
    return node_crypto__WEBPACK_IMPORTED_MODULE_0___default().hash('sha256', data);
}
/**
 * The digest of a file's first bytes. Throws if they end early. A small file is read synchronously,
 * which is several times quicker.
 */
function digestFile(file, size, inspect) {
    if (size > BLOCK_BYTES)
        return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .withFile */ .D4)(file, 'r', (fd) => digestLarge(fd, size, inspect));
    const block = onlyBlock().subarray(0, size);
    readStart(file, block);
    inspect?.(block, 0);
    return digestOf(block);
}
/** Fills a buffer from the start of a file. */
function readStart(file, bytes) {
    (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .reading */ .hF)(file, (fd) => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readIntoSync */ .U9)(bytes, fd, 0));
}
function blockOffsets(size) {
    return Array.from({ length: Math.ceil(size / BLOCK_BYTES) }, (_, index) => index * BLOCK_BYTES);
}
/** The letter keeps a large file apart from a small one that holds its blocks' digests. */
function digestOfBlocks(digests) {
    return `x${digestOf(Buffer.concat(digests))}`;
}
/** Lends a buffer of up to a block. Fresh ones would each have to be paged in. */
async function withBlock(size, use) {
    const buffer = spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK_BYTES);
    try {
        return await use(buffer.subarray(0, size));
    }
    finally {
        spareBlocks.push(buffer);
    }
}
async function digestLarge(fd, size, inspect) {
    const digests = [];
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_3__/* .inLanes */ .Lt)(blockOffsets(size), BLOCKS_AT_ONCE, (offset) => withBlock(Math.min(BLOCK_BYTES, size - offset), async (block) => {
        await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readInto */ .Pq)(block, fd, offset);
        inspect?.(block, offset);
        digests[offset / BLOCK_BYTES] = new Uint8Array(await node_crypto__WEBPACK_IMPORTED_MODULE_0___default().subtle.digest('SHA-256', block));
    }));
    return digestOfBlocks(digests);
}


/***/ }),

/***/ 6844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ scriptEnvironment),
/* harmony export */   Wo: () => (/* binding */ STEP_FILE_VARIABLES),
/* harmony export */   cB: () => (/* binding */ withNushellOnPath)
/* harmony export */ });
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1976);

/** What a `run:` step would not get, and what lets its holder write to a cache. */
const WITHHELD = /^(INPUT_.*|ACTIONS_(RUNTIME_.*|ID_TOKEN_.*|RESULTS_URL|CACHE_.*)|QUAKE_(REMOTE_TOKEN|SIGNING_KEY|CACHE_RELAY|CALLERS|RUN))$/i;
/** They name the runner's files, which are new for each step and each body. */
const STEP_FILE_VARIABLES = [
    'GITHUB_OUTPUT',
    'GITHUB_ENV',
    'GITHUB_PATH',
    'GITHUB_STEP_SUMMARY',
];
/** The environment that a build script sees. */
function scriptEnvironment(env) {
    const kept = Object.entries(env).filter(([name]) => !WITHHELD.test(name));
    return Object.fromEntries(kept.map(([name, value]) => [name, value ?? '']));
}
/** Makes `nu` in a task, or in a script's `#!` line, the Nushell that runs the build. */
function withNushellOnPath(env, nushell) {
    const folder = _support_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .platform */ .i.path.dirname(nushell);
    const folders = _support_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .platform */ .i.searchPath(env);
    if (folders.includes(folder))
        return env;
    const name = _support_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .platform */ .i.searchPathName(env);
    return { ...env, [name]: [folder, ...folders].join(_support_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .platform */ .i.path.delimiter) };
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

/***/ 8551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ limits)
/* harmony export */ });
/** Bounds on input, set well above real use. docs/limits.md lists them for users. */
const limits = {
    scriptBytes: 4 * 2 ** 20,
    scriptNesting: 64,
    calls: 50_000,
    recursiveCalls: 12_000,
    callTextLength: 64 * 2 ** 10,
    totalCallTextLength: 32 * 2 ** 20,
    entryBytes: 20 * 2 ** 30,
    entryFiles: 500_000,
    manifestBytes: 128 * 2 ** 20,
    matrixEntries: 256,
    outputLineLength: 64 * 2 ** 10,
    storedLogLength: 512 * 2 ** 10,
};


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