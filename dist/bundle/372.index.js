"use strict";
exports.id = 372;
exports.ids = [372];
exports.modules = {

/***/ 3809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ CACHE_MODES),
/* harmony export */   l: () => (/* binding */ readStoreSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


const CACHE_MODES = ['read-write', 'read-only', 'off'];
function readStoreSettings(env, root) {
    const given = (name) => env[name]?.trim() || undefined;
    const [folder, url] = [given('QUAKE_CACHE_DIR'), given('QUAKE_REMOTE_CACHE')];
    return {
        folder: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(root, folder ?? '.quake'),
        maxBytes: parseSize(given('QUAKE_CACHE_SIZE') ?? '10GB'),
        signingKey: given('QUAKE_SIGNING_KEY'),
        remote: url === undefined
            ? undefined
            : { url, token: given('QUAKE_REMOTE_TOKEN'), team: given('QUAKE_REMOTE_TEAM') },
    };
}
function parseSize(text) {
    const [, amount, prefix = '', binary] = /^(\d+(?:\.\d+)?) *(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
    if (amount === undefined) {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`QUAKE_CACHE_SIZE is \`${text}\`, which is not a size.`, {
            help: 'Write a number and a unit, such as `500MB` or `10GiB`.',
        });
    }
    return (Number(amount) *
        (binary ? 1024 : 1000) ** (prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0));
}


/***/ }),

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

/***/ 7563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ entriesNow),
/* harmony export */   N0: () => (/* binding */ changesIn),
/* harmony export */   Qe: () => (/* binding */ unnoted),
/* harmony export */   i6: () => (/* binding */ noteStamp),
/* harmony export */   nO: () => (/* binding */ momentNow),
/* harmony export */   qV: () => (/* binding */ renew),
/* harmony export */   t6: () => (/* binding */ noteDigest),
/* harmony export */   v: () => (/* binding */ noteLooks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1588);
/**
 * Notes every path that this process asks the file system about, so that a later process can tell
 * whether it would get the same answers. It listens at `fs` itself, where no caller can forget to.
 */



/** A look is one of these letters and a path. */
const KINDS = {
    link: 'l',
    target: 't',
    content: 'c',
    names: 'n',
    namesAndTypes: 'e',
    /** With these two, the same content in another file is not the same answer. */
    stamp: 's',
    realPath: 'r',
};
/** Where these find a folder, its times do not count. */
const TIMELESS = [KINDS.link, KINDS.target, KINDS.realPath];
const READERS = {
    readlinkSync: KINDS.link,
    existsSync: KINDS.target,
    accessSync: KINDS.target,
    readFileSync: KINDS.content,
    openSync: KINDS.content,
};
const NUMBERS = 6;
const NOTHING = { ino: 0, mode: 0, size: 0, mtimeMs: 0, ctimeMs: 0 };
const IF_PRESENT = { throwIfNoEntry: false };
const { lstatSync, statSync } = (node_fs__WEBPACK_IMPORTED_MODULE_0___default());
const { S_IFMT, S_IFDIR, S_IFREG } = (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants);
let current;
/** Starts to note looks. Gives the way to stop, which gives them if they all can be relied on. */
function noteLooks() {
    const notes = (current = { answers: new Map(), digests: new Map(), entries: new Map() });
    const undos = [
        listen((node_fs__WEBPACK_IMPORTED_MODULE_0___default()), 'lstatSync', passingOn(KINDS.link)),
        listen((node_fs__WEBPACK_IMPORTED_MODULE_0___default()), 'statSync', passingOn(KINDS.target)),
        listen((node_fs__WEBPACK_IMPORTED_MODULE_0___default()), 'readdirSync', listing),
        listen((node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync), 'native', askingFirst(KINDS.realPath)),
        ...Object.entries(READERS).map(([name, kind]) => listen((node_fs__WEBPACK_IMPORTED_MODULE_0___default()), name, askingFirst(kind))),
    ];
    return (isWanted) => {
        const isSound = current === notes;
        current = undefined;
        for (const undo of undos)
            undo();
        return isWanted && isSound ? pack(notes) : undefined;
    };
}
/** How many looks have been taken, if they are being noted. */
function momentNow() {
    return current?.answers.size;
}
/** Says that a file was wanted for its content, which has this digest. */
function noteDigest(file, digest) {
    if (current && (current.digests.get(file) ?? digest) !== digest)
        current = undefined;
    current?.digests.set(file, digest);
}
/** Says that a path's times and inode matter in themselves. */
function noteStamp(file) {
    if (current)
        note(KINDS.stamp + file, ask(KINDS.stamp + file));
}
/** For a file that changes no answer, such as a temporary one, or one that only saves work. */
function unnoted(read) {
    const notes = current;
    current = undefined;
    try {
        return read();
    }
    finally {
        current = notes;
    }
}
/**
 * The looks that get another answer now. Each finds nothing, or a file or folder that may hold what
 * it held. At any other answer there is no need to go on, and it gives nothing.
 * @param until a moment, where only the looks before that are wanted
 */
function changesIn({ looks, numbers }, until = Infinity) {
    const changes = [];
    const mayHold = looks.every((look, index) => {
        const at = index * NUMBERS;
        const moment = numbers[at + 5] ?? 0;
        if (moment >= until)
            return true;
        const now = ask(look);
        if (now === undefined)
            return false;
        const isSame = now.ino === numbers[at] &&
            now.mode === numbers[at + 1] &&
            now.size === numbers[at + 2] &&
            now.mtimeMs === numbers[at + 3] &&
            now.ctimeMs === numbers[at + 4];
        if (isSame)
            return true;
        const mode = numbers[at + 1] ?? 0;
        const wasFolder = isFolder(mode);
        changes.push({ index, path: look.slice(1), moment, wasFolder, now });
        if (look[0] === KINDS.stamp || look[0] === KINDS.realPath)
            return false;
        const isSameSize = (mode & S_IFMT) === S_IFREG && now.size === numbers[at + 2];
        return now === NOTHING || (now.mode === mode && (wasFolder || isSameSize));
    });
    return mayHold ? changes : undefined;
}
/** Puts the new answers in place of the old ones. */
function renew({ numbers }, changes) {
    for (const { index, now } of changes)
        put(now, numbers, index * NUMBERS);
}
/** What a look at a folder's entries would find now. Gives nothing for any other look. */
function entriesNow(look) {
    const folder = look.slice(1);
    if (look[0] === KINDS.names)
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder);
    if (look[0] !== KINDS.namesAndTypes)
        return undefined;
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true }).map(entryOf);
}
function isFolder(mode) {
    return (mode & S_IFMT) === S_IFDIR;
}
/** A name, and after a slash its type if that was asked for. */
function entryOf(entry) {
    if (typeof entry === 'string')
        return entry;
    return `${entry.name}/${entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : ''}`;
}
/** What changed last comes first, as it is the most likely to change next. */
function pack({ answers, digests, entries }) {
    const ordered = Array.from(answers, ([look, answer], moment) => ({ look, answer, moment }));
    ordered.sort((left, right) => right.answer.ctimeMs - left.answer.ctimeMs);
    const numbers = new Float64Array(ordered.length * NUMBERS);
    ordered.forEach(({ answer, moment }, index) => {
        put(answer, numbers, index * NUMBERS);
        numbers[index * NUMBERS + 5] = moment;
    });
    return {
        looks: ordered.map(({ look }) => look),
        numbers,
        contents: ordered.map(({ look }) => digests.get(look.slice(1)) ?? entries.get(look) ?? null),
    };
}
function put(answer, numbers, at) {
    numbers[at] = answer.ino;
    numbers[at + 1] = answer.mode;
    numbers[at + 2] = answer.size;
    numbers[at + 3] = answer.mtimeMs;
    numbers[at + 4] = answer.ctimeMs;
}
function listen(owner, name, wrap) {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, wrap(original));
    return () => void Reflect.set(owner, name, original);
}
/** The stamp comes before the reading, so that a change in between shows. */
function askingFirst(kind) {
    return (read) => (file, ...rest) => {
        if (current && typeof file === 'string')
            note(kind + file, ask(kind + file));
        return read(file, ...rest);
    };
}
function listing(read) {
    return (folder, options) => {
        const look = (options ? KINDS.namesAndTypes : KINDS.names) + String(folder);
        if (current)
            note(look, ask(look));
        const entries = read(folder, options);
        if (!current)
            return entries;
        const [first, now] = [current.entries.get(look), entries.map(entryOf)];
        if (first && first.join() !== now.join())
            current = undefined;
        current?.entries.set(look, now);
        return entries;
    };
}
/** For a function whose result is the answer. */
function passingOn(kind) {
    return (read) => (file, options) => {
        const look = kind + String(file);
        try {
            const stats = read(file, options);
            note(look, answerOf(look, stats));
            return stats;
        }
        catch (error) {
            note(look, answerOfError(error));
            throw error;
        }
    };
}
/** After an answer that may change unseen, or two that differ, nothing noted is of use. */
function note(look, answer) {
    if (!current)
        return;
    const first = current.answers.get(look);
    if (first && first.ctimeMs === answer?.ctimeMs && first.mode === answer.mode)
        return;
    if (!first && answer && (0,_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .isSettled */ .I)(answer, Date.now()))
        current.answers.set(look, answer);
    else
        current = undefined;
}
function ask(look) {
    const stat = look[0] === KINDS.link || look[0] === KINDS.stamp ? lstatSync : statSync;
    try {
        return answerOf(look, stat(look.slice(1), IF_PRESENT));
    }
    catch (error) {
        return answerOfError(error);
    }
}
function answerOf(look, stats) {
    if (!stats || !isFolder(stats.mode))
        return stats ?? NOTHING;
    return TIMELESS.includes(look.charAt(0))
        ? { ...NOTHING, ino: stats.ino, mode: stats.mode }
        : stats;
}
function answerOfError(error) {
    return /^E(NOENT|NOTDIR)$/.test((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '') ? NOTHING : undefined;
}


/***/ }),

/***/ 1588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ isSettled)
/* harmony export */ });
/** Some file systems count in seconds, or in twos. The others' clocks tick at least every 16 ms. */
const COARSE_TICK_MS = 3000;
const FINE_TICK_MS = 50;
/** Whether any change from `now` on must show in the timestamps, as their clock has moved on. */
function isSettled({ mtimeMs, ctimeMs }, now) {
    // Any change sets ctime to the present, also one that puts mtime in the future.
    return now - ctimeMs > tickOf(ctimeMs) && Math.abs(now - mtimeMs) > tickOf(mtimeMs);
}
function tickOf(time) {
    return time % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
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

/***/ 477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ OBSERVE_MODES)
/* harmony export */ });
const OBSERVE_MODES = ['on', 'strict', 'off'];


/***/ }),

/***/ 5253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DF: () => (/* binding */ SCRIPT_NAMES),
/* harmony export */   PX: () => (/* binding */ realFolder),
/* harmony export */   fv: () => (/* binding */ findScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1914);




const SCRIPT_NAMES = ['build.quake', 'build.quake.nu'];
/** The build script of the nearest folder upward that has one. */
function findScript(start) {
    const folder = realFolder(start);
    for (const each of (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(folder)) {
        const script = SCRIPT_NAMES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(each, name)).find((file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false })?.isFile()));
        if (script)
            return script;
    }
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`There is no build.quake in ${folder} or in a folder above it.`, {
        help: 'Run `quake --init` to start one. In a workflow, check out the repository first.',
    });
}
function realFolder(folder) {
    const spellings = [folder, folder.replaceAll('\\', '/')];
    const found = spellings.find((each) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(each).isDirectory()));
    if (found === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`There is no folder ${folder}.`);
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(found);
}


/***/ }),

/***/ 7214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ hearSignals),
/* harmony export */   _: () => (/* binding */ catchInterrupts)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7066);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_tty__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6247);
/* harmony import */ var _support_interruption_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9484);





const LINGER_MS = 100;
/** `npm run` and its like pass on a Ctrl-C that has reached us already. */
const ECHO_MS = 100;
/** The first signal stops the build in good order, the second kills its programs, the third gives up. */
function catchInterrupts() {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    let first;
    let interrupted = 0;
    let echoesEndAt = 0;
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            if (first?.isUrgent)
                process.exit(interrupted);
            if (first) {
                first.isUrgent = name !== first.signal || performance.now() > echoesEndAt;
                return;
            }
            const isWatched = !process.env.GITHUB_ACTIONS && ((0,node_tty__WEBPACK_IMPORTED_MODULE_2__.isatty)(0) || (0,node_tty__WEBPACK_IMPORTED_MODULE_2__.isatty)(2));
            first = new _support_interruption_js__WEBPACK_IMPORTED_MODULE_3__/* .Interruption */ ._(name, name === 'SIGINT' && isWatched);
            interrupted = 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[name];
            controller.abort(first);
            if (process.env.npm_execpath)
                echoesEndAt = performance.now() + ECHO_MS;
        });
    }
    return {
        signal: controller.signal,
        exitWith(verdict) {
            process.exitCode = { passed: 0, failed: 1, fault: 2, interrupted }[verdict];
            // Right after work, `process.exit` can deadlock with V8's compiler threads (nodejs/node#54918).
            setTimeout(() => process.exit(), LINGER_MS).unref();
        },
    };
}
/**
 * Waits until the signals that have arrived so far have been handled. Node takes them up after
 * other input, at worst in its next turn.
 */
async function hearSignals() {
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_4__/* .breathe */ .q7)();
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_4__/* .breathe */ .q7)();
}


/***/ }),

/***/ 4827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DF: () => (/* binding */ parseCalls),
/* harmony export */   Mf: () => (/* binding */ parseCall),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   cA: () => (/* binding */ formatArguments),
/* harmony export */   dz: () => (/* binding */ looksLikeLiteral),
/* harmony export */   nD: () => (/* binding */ formatName)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9886);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3605);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3337);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2601);






const SAFE_WORD = /^[\p{L}\p{N}_./@%+~*][\p{L}\p{M}\p{N}_./@%+~*:=-]*$/u;
const LOOKS_LIKE_LITERAL = /^([-+]?\.?|\.\.[<=]?-?)\d[^\s;|#]*$|^(0[xob])?\[.*\]$|^\{.*\}$|^(true|false|null|[-+]?inf(inity)?|nan)$/is;
const UNITS = {
    ns: Object.entries({ day: 864e11, hr: 36e11, min: 6e10, sec: 1e9, ms: 1e6, us: 1e3 }),
    b: Object.entries({ GB: 1e9, GiB: 2 ** 30, MB: 1e6, MiB: 2 ** 20, kB: 1e3, KiB: 2 ** 10 }),
};
/** Whether a bare word may be a number, a list or another value that is not a string. */
function looksLikeLiteral(word) {
    return LOOKS_LIKE_LITERAL.test(word);
}
/** Splits text into calls at commas and line ends, and each call into words. Nothing is evaluated. */
function parseCalls(text, separators = ',\n\r') {
    const calls = [[]];
    for (let at = 0; at < text.length;) {
        const char = text[at] ?? '';
        if (separators.includes(char) || /\s/.test(char)) {
            if (separators.includes(char))
                calls.push([]);
            at++;
        }
        else if (char === '#' && calls.at(-1)?.length === 0) {
            at = text.indexOf('\n', at) + 1 || text.length;
        }
        else {
            const end = wordEnd(text, at, separators);
            calls.at(-1)?.push(argumentOf(text.slice(at, end)));
            at = end;
        }
    }
    return calls.filter((call) => call.length > 0);
}
/** Reads text that holds one call. */
function parseCall(text) {
    return parseCalls(text, '')[0] ?? [];
}
function wordEnd(text, start, separators) {
    const refuse = (problem) => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${problem} in the call text \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(text.slice(start).trim(), 80)}\`.`);
    };
    let depth = 0;
    let at = start;
    for (let char; (char = text[at]) !== undefined;) {
        if (depth === 0 && (separators.includes(char) || /\s/.test(char)))
            break;
        if (at - start > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.callTextLength)
            refuse('A word is too long');
        const previous = text[at - 1] ?? '';
        const mayOpenString = at === start || (depth > 0 ? /[\s[{(,:]/.test(previous) : previous === '=');
        const end = mayOpenString ? (0,_lexer_js__WEBPACK_IMPORTED_MODULE_2__/* .stringEnd */ .V)(text, at) : undefined;
        if (end === -1)
            refuse('A quote is never closed');
        if ('([{'.includes(char))
            depth++;
        else if (')]}'.includes(char) && depth > 0)
            depth--;
        if (depth > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptNesting)
            refuse('Brackets nest too deep');
        at = end ?? at + 1;
    }
    if (depth > 0)
        refuse('A bracket is never closed');
    return at;
}
function argumentOf(word) {
    const text = (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(word);
    if (text !== undefined)
        return { text };
    const [, flag, rest = ''] = /^(--?[^=]+)=(.*)$/s.exec(word) ?? [];
    const value = (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(rest);
    return flag !== undefined && value !== undefined ? { flag, value: { text: value } } : { word };
}
/** An argument as the user wrote it, for messages and for use as a name. */
function textOf(argument) {
    if ('flag' in argument)
        return `${argument.flag}=${textOf(argument.value)}`;
    return 'word' in argument ? argument.word : 'text' in argument ? argument.text : argument.nuon;
}
function formatName(name) {
    return SAFE_WORD.test(name) ? name : (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name);
}
/** The one spelling of a call's arguments, which `parseCall` reads back to the same values. */
function formatArguments(parameters, bindings) {
    const positionals = [];
    const flags = [];
    let needed = 0;
    parameters.forEach((parameter, index) => {
        const { values = [], isDefault = true } = bindings[index] ?? {};
        const words = values.map((value) => formatValue(value, parameter));
        if (!(0,_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isFlag */ .RV)(parameter)) {
            for (const word of words)
                positionals.push(word);
            if (!isDefault)
                needed = positionals.length;
        }
        else if (!isDefault) {
            flags.push((0,_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .spell */ .lO)(parameter), ...(parameter.kind === 'flag' ? words : []));
        }
    });
    return [...positionals.slice(0, needed), ...flags];
}
function formatValue(value, { type, kind }) {
    if ('nuon' in value)
        return withLargestUnit((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeControls */ .UN)(value.nuon));
    const isTextual = type !== undefined && /^(string|path|directory|glob)$/.test(type);
    const meansAbsent = value.text === 'null' && kind !== 'required';
    const isPlain = isTextual ? !meansAbsent : !looksLikeLiteral(value.text);
    return isPlain ? formatName(value.text) : (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(value.text);
}
/** NUON writes `5sec` as `5000000000ns` and `1kB` as `1000b`. */
function withLargestUnit(nuon) {
    const [, digits, base = ''] = /^(-?[1-9]\d*)(ns|b)$/.exec(nuon) ?? [];
    if (digits === undefined)
        return nuon;
    const unit = UNITS[base]?.find(([, size]) => BigInt(digits) % BigInt(size) === 0n);
    return unit ? `${BigInt(digits) / BigInt(unit[1])}${unit[0]}` : nuon;
}


/***/ }),

/***/ 3605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ lex),
/* harmony export */   V: () => (/* binding */ stringEnd)
/* harmony export */ });
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

const CLOSERS = { '(': ')', '[': ']', '{': '}' };
const SEPARATORS = { '|': 'pipe', '\n': 'newline', ';': 'semicolon' };
const RAW_STRING = /r(#+)'/y;
/** Splits Nushell text into a tree of words. Throws where a quote or bracket does not close. */
function lex(source) {
    return new Lexer(source).tokens(undefined);
}
/** The offset just after the plain or raw string that starts here: -1 if it never closes. */
function stringEnd(text, start) {
    const quote = text[start];
    if (quote === '"') {
        for (let at = start + 1; at < text.length; at++) {
            if (text[at] === '\\')
                at++;
            else if (text[at] === '"')
                return at + 1;
        }
        return -1;
    }
    RAW_STRING.lastIndex = start;
    const hashes = quote === 'r' ? RAW_STRING.exec(text)?.[1] : undefined;
    if (hashes === undefined && quote !== "'" && quote !== '`')
        return undefined;
    const closer = hashes === undefined ? (quote ?? '') : `'${hashes}`;
    const closerAt = text.indexOf(closer, start + (hashes === undefined ? 1 : hashes.length + 2));
    return closerAt < 0 ? -1 : closerAt + closer.length;
}
class Lexer {
    source;
    text;
    at = 0;
    depth = 0;
    constructor(source) {
        this.source = source;
        this.text = source.text;
    }
    /** Reads up to the closer of the given bracket, or to the end of the text. */
    tokens(opener) {
        const tokens = [];
        const closer = opener && CLOSERS[opener];
        for (let char; (char = this.text[this.at]) !== undefined && char !== closer;) {
            const start = this.at;
            if (isSpace(char, opener)) {
                this.at++;
            }
            else if (char === '|' || char === '\n' || char === ';') {
                tokens.push({ kind: SEPARATORS[char], start, end: ++this.at });
            }
            else if (char === '#') {
                const lineEnd = this.text.indexOf('\n', start);
                this.at = lineEnd < 0 ? this.text.length : lineEnd;
                tokens.push({ kind: 'comment', start, end: this.at });
            }
            else {
                tokens.push(this.word(opener));
            }
        }
        return tokens;
    }
    word(opener) {
        const start = this.at;
        const groups = [];
        const closer = opener && CLOSERS[opener];
        for (let char; (char = this.text[this.at]) !== undefined;) {
            if (char === closer || char in SEPARATORS || isSpace(char, opener))
                break;
            const next = this.text[this.at + 1];
            if (char in CLOSERS)
                groups.push(this.group(char));
            else if (char === ')' || char === '}')
                throw this.strayCloser(char, opener);
            else if (char === '$' && (next === '"' || next === "'"))
                this.interpolation(next, groups);
            else
                this.stringOrCharacter();
        }
        return { kind: 'word', start, end: this.at, groups };
    }
    stringOrCharacter() {
        const end = stringEnd(this.text, this.at);
        if (end === -1)
            throw this.source.fault(this.at, 'This string is never closed.');
        this.at = end ?? this.at + 1;
    }
    group(opener) {
        const start = this.at++;
        if (++this.depth > _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.scriptNesting) {
            throw this.source.fault(start, `Brackets nest more than ${_support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.scriptNesting} deep here.`);
        }
        const tokens = this.tokens(opener);
        if (this.at >= this.text.length) {
            const help = `Add the matching \`${CLOSERS[opener]}\`.`;
            throw this.source.fault(start, `This \`${opener}\` is never closed.`, help);
        }
        this.depth--;
        return { opener, start, end: ++this.at, tokens };
    }
    interpolation(quote, groups) {
        const start = this.at;
        this.at += 2;
        for (let char; (char = this.text[this.at]) !== quote;) {
            if (char === undefined)
                throw this.source.fault(start, 'This string is never closed.');
            if (char === '(')
                groups.push(this.group(char));
            else
                this.at += char === '\\' && quote === '"' ? 2 : 1;
        }
        this.at++;
    }
    strayCloser(char, opener) {
        const help = opener && `The \`${opener}\` before it needs a \`${CLOSERS[opener]}\` first.`;
        return this.source.fault(this.at, `Unexpected \`${char}\`.`, help);
    }
}
function isSpace(char, opener) {
    return char === ' ' || char === '\t' || char === '\r' || (char === ',' && opener === '[');
}


/***/ }),

/***/ 3337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ variableOf),
/* harmony export */   RV: () => (/* binding */ isFlag),
/* harmony export */   lO: () => (/* binding */ spell),
/* harmony export */   tk: () => (/* binding */ formatParameter),
/* harmony export */   uT: () => (/* binding */ parseSignature)
/* harmony export */ });
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3605);

const NAME = /(--?|\.\.\.)?([^\s,:=#()?[\]{}|;$'"`.-][^\s,:=#()?[\]{}|;$'"`.]*)(\?)?/uy;
const SHORT_FLAG = /[ \t]*\(-([^\s)])\)/uy;
/** Reads the text between a signature's brackets. Nushell checks the types and defaults. */
function parseSignature(source, inside) {
    const scanner = new Scanner(source, inside);
    const written = [];
    for (;;) {
        scanner.take(/[\s,]*/y);
        if (scanner.at >= inside.end)
            return written;
        const comment = scanner.take(/#(.*)/y)?.[1]?.trim();
        const last = written.at(-1)?.parameter;
        if (comment === undefined)
            written.push(checked(source, readParameter(scanner), written));
        else if (last)
            last.description = `${last.description ?? ''} ${comment}`.trim();
    }
}
/** The variable that holds a parameter's value. */
function variableOf(parameter) {
    return isFlag(parameter) ? parameter.name.replaceAll('-', '_') : parameter.name;
}
function isFlag({ kind }) {
    return kind === 'flag' || kind === 'switch';
}
/** `--name` for a flag, `-n` for one with a short form only, else the name. */
function spell(parameter) {
    if (!isFlag(parameter))
        return parameter.name;
    return (parameter.name === parameter.short ? '-' : '--') + parameter.name;
}
/** A parameter as a signature would have it. */
function formatParameter(parameter) {
    const { kind, name, short, type, default: fallback } = parameter;
    return [
        kind === 'rest' ? '...' : '',
        spell(parameter),
        kind === 'optional' && fallback === undefined ? '?' : '',
        short && short !== name ? ` (-${short})` : '',
        type ? `: ${type}` : '',
        fallback === undefined ? '' : ` = ${fallback}`,
    ].join('');
}
function readParameter(scanner) {
    const { source } = scanner;
    const start = scanner.at;
    const [, prefix, name, optional] = scanner.take(NAME) ?? [];
    if (name === undefined || (prefix === '-' && [...name].length > 1)) {
        const help = 'A signature looks like [target: string, level = 2, --release (-r), ...rest].';
        throw source.fault(start, 'Expected a parameter here.', help);
    }
    const nameAt = { start, end: scanner.at };
    const short = prefix === '-' ? name : scanner.take(SHORT_FLAG)?.[1];
    const typeAt = scanner.take(/\s*:\s*/y) ? scanner.expression('type') : undefined;
    if (scanner.take(/@/y))
        scanner.expression('completer');
    const defaultAt = scanner.take(/\s*=\s*/y) ? scanner.expression('default') : undefined;
    let kind = optional || defaultAt ? 'optional' : 'required';
    if (prefix === '...')
        kind = 'rest';
    else if (prefix)
        kind = typeAt || defaultAt ? 'flag' : 'switch';
    const [type, fallback] = [typeAt, defaultAt].map((range) => range && source.slice(range));
    return { parameter: { name, kind, short, type, default: fallback }, nameAt, typeAt, defaultAt };
}
function checked(source, written, earlier) {
    const { parameter, nameAt } = written;
    const refuse = (problem) => {
        throw source.fault(nameAt, `The parameter \`${spell(parameter)}\` ${problem}.`);
    };
    if (earlier.length >= 1000)
        refuse('is one more than the 1,000 that a task may have');
    if (/^(in|env|nu)$/.test(variableOf(parameter)))
        refuse('has the name of a built-in variable');
    if (/[-+*^%/!<>&]/.test(variableOf(parameter)))
        refuse('is not a valid name for a variable');
    for (const { parameter: other } of earlier) {
        if (variableOf(other) === variableOf(parameter))
            refuse('is declared twice');
        if (parameter.short && other.short === parameter.short)
            refuse('reuses a short flag');
        if (other.kind === 'rest' && !isFlag(parameter))
            refuse('follows a rest parameter');
        if (other.kind === 'optional' && parameter.kind === 'required') {
            refuse('is required, so it must stand before the optional ones');
        }
    }
    return written;
}
class Scanner {
    source;
    at;
    text;
    constructor(source, inside) {
        this.source = source;
        this.at = inside.start;
        this.text = source.text.slice(0, inside.end);
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text);
        if (match)
            this.at = pattern.lastIndex;
        return match;
    }
    /** Reads up to a space or comma outside strings and brackets. In a type, `<>` are brackets. */
    expression(what) {
        const start = this.at;
        const [openers, closers] = what === 'type' ? ['<', '>'] : ['([{', ')]}'];
        const stop = { type: /[\s,=@]/, completer: /[\s,=]/, default: /[\s,]/ }[what];
        for (let depth = 0, char; (char = this.text[this.at]) !== undefined;) {
            if (depth === 0 && stop.test(char))
                break;
            if (openers.includes(char))
                depth++;
            else if (closers.includes(char))
                depth--;
            this.at = Math.max((0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEnd */ .V)(this.text, this.at) ?? 0, this.at + 1);
        }
        if (this.at === start)
            throw this.source.fault(start, `Expected a ${what} here.`);
        return { start, end: this.at };
    }
}


/***/ }),

/***/ 2601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ isBare),
/* harmony export */   UN: () => (/* binding */ escapeControls),
/* harmony export */   Zc: () => (/* binding */ literalOf),
/* harmony export */   _n: () => (/* binding */ unquote),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3605);

const ESCAPES = {
    a: '\x07',
    b: '\b',
    e: '\x1b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
};
/** Writes text as a Nushell string on one line. */
function quote(text) {
    return `"${escapeControls(text.replace(/["\\]/g, '\\$&'))}"`;
}
function escapeControls(text) {
    return text.replace(/[\0-\x1f\x7f\u0085\u2028\u2029]/g, (char) => char === '\n' ? '\\n' : `\\u{${char.charCodeAt(0).toString(16)}}`);
}
/** The value of text that is exactly one plain or raw Nushell string. */
function unquote(text) {
    if ((0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .stringEnd */ .V)(text, 0) !== text.length)
        return undefined;
    if (text.startsWith('r'))
        return text.slice(text.indexOf("'") + 1, text.lastIndexOf("'"));
    if (!text.startsWith('"'))
        return text.slice(1, -1);
    return text
        .slice(1, -1)
        .replace(/\\(?:u\{([0-9a-f]{1,5}|10[0-9a-f]{4})\}|(.))/gis, (_, code, char) => code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[char ?? ''] ?? char ?? ''));
}
/** Whether Nushell reads a word as it stands, with nothing to evaluate or unquote. */
function isBare(text) {
    return !/^([$[{]|\.\.\.[$[(])|["'`(]/.test(text);
}
/** The text that a bare word or a plain string stands for. */
function literalOf(text) {
    return isBare(text) ? text : unquote(text);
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

/***/ 7319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   SI: () => (/* binding */ parseSwitch),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9886);
/** Reads the value of an option or an input. `name` is what the user knows it by. */


function parseChoice(name, typed, choices) {
    const choice = choices.find((each) => each === typed.trim().toLowerCase().replaceAll('_', '-'));
    if (choice)
        return choice;
    throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${name} must be one of ${choices.join(', ')}, but is \`${typed}\`.`, {
        help: (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(typed, choices),
    });
}
function parseCount(name, typed) {
    const number = /^\s*\+?\d{1,9}(\.0+)?\s*$/.test(typed) ? Number(typed) : 0;
    if (number > 0)
        return number;
    throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${name} must be a whole number of 1 or more, but is \`${typed}\`.`);
}
function parseSwitch(name, typed) {
    if (/^\s*(true|yes|on|1)\s*$/i.test(typed))
        return true;
    if (/^\s*(false|no|off|0)\s*$/i.test(typed))
        return false;
    throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${name} must be true or false, but is \`${typed}\`.`);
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

/***/ 1914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   o5: () => (/* binding */ checkoutOf),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);



/** A folder, then each one above it. */
function foldersUpFrom(start) {
    const folders = [start];
    for (let folder = start; folder !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder);)
        folders.push((folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)));
    return folders;
}
/** The top of the git work tree that holds a folder. */
function repositoryOf(folder) {
    return foldersUpFrom(folder).find((each) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(each, '.git')));
}
/** The folder that annotations are relative to. A runner's checkout may have come without `.git`. */
function checkoutOf(project, env) {
    const workspace = env.GITHUB_WORKSPACE && (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(env.GITHUB_WORKSPACE ?? ''));
    const isTop = (folder) => folder === workspace || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git'));
    return foldersUpFrom(project).find(isTop) ?? project;
}


/***/ }),

/***/ 9484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Interruption)
/* harmony export */ });
/** The reason with which a signal to quake aborts the build. */
class Interruption extends Error {
    signal;
    isWatched;
    /** Whether a second signal has come, after which nothing is waited for. */
    isUrgent = false;
    /** @param isWatched whether someone at a terminal decides how long programs get to end */
    constructor(signal, isWatched) {
        super('The build was interrupted.');
        this.signal = signal;
        this.isWatched = isWatched;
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

/***/ 1442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
const SURELY_SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|API[_-]?KEY/i;
const PERHAPS_SECRET_NAME = /PRIVATE|(^|_)(KEY|PASS|PAT|AUTH|DSN)(_|$)/i;
const PASSWORD_IN_URL = /^[a-z][a-z0-9+.-]*:\/\/[^/\s:@]*:([^/\s@]+)@/i;
/** Values such as `1` and `true` are settings, and hiding them would wreck a log. */
const SETTING = /^(.{0,3}|true|false|none|null)$/is;
const SHORT_WORD = /^([A-Z]?[a-z]+|[A-Z]+)$/;
const UNPRONOUNCEABLE = /^[^aeiouy]*$|[^aeiouy]{5}/i;
const LONGEST_WORD = 8;
/** The values that must not be stored or shown in a summary. */
class Secrets {
    values = new Set();
    /** Values such as the `root` of `PGPASSWORD=root`, which also name files and tasks. */
    words = new Set();
    longestFirst;
    /** Adds the value of every variable that looks like a secret. */
    addEnvironment(env) {
        for (const [name, value = ''] of Object.entries(env)) {
            const secret = isSecretName(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
            if (secret === undefined || SETTING.test(secret))
                continue;
            if (isOrdinary(secret))
                this.words.add(secret).add(base64(secret));
            else
                this.add(secret);
        }
    }
    /** Adds a value, each of its lines, and the encodings in which programs tend to print it. */
    add(value) {
        const lines = value.split(/[\r\n]+/).filter((line) => !SETTING.test(line.trim()));
        const encoded = [
            JSON.stringify(value).slice(1, -1),
            encodeURIComponent(Buffer.from(value).toString()),
            base64(value),
        ];
        for (const form of [value, ...lines, ...encoded]) {
            if (form.trim() !== '')
                this.values.add(form.trim());
        }
        this.longestFirst = undefined;
    }
    /** Leaves ordinary words as they are. */
    redact(text) {
        this.longestFirst ??= [...this.values].sort((left, right) => right.length - left.length);
        return this.longestFirst.reduce((clean, value) => clean.replaceAll(value, '***'), text);
    }
    /** An ordinary word may be a real password. So it goes too, unless it is part of a name or path. */
    redactLog(text) {
        if (this.words.size === 0)
            return this.redact(text);
        const words = [...this.words].join('|').replaceAll('+', '\\+');
        const alone = String.raw `(?<=^|[^\w./\\-]|\x1b\[[\d;]*m|\s-p)(?:${words})(?![\w/\\-]|\.\w)`;
        return this.redact(text).replace(new RegExp(alone, 'g'), '***');
    }
    /** Whether an output or a variable is a secret, be it one that has only just been made. */
    isSecret(name, value) {
        const given = SURELY_SECRET_NAME.test(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
        if (given !== undefined && !SETTING.test(given) && !isOrdinary(given))
            return true;
        return (isSecretName(name) || given !== undefined) && this.words.has(given ?? value);
    }
}
function isSecretName(name) {
    return SURELY_SECRET_NAME.test(name) || PERHAPS_SECRET_NAME.test(name);
}
/** A short word, or a small number. */
function isOrdinary(value) {
    if (/^\d{1,5}$/.test(value))
        return true;
    return value.length <= LONGEST_WORD && SHORT_WORD.test(value) && !UNPRONOUNCEABLE.test(value);
}
function base64(text) {
    return Buffer.from(text).toString('base64').replace(/=+$/, '');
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