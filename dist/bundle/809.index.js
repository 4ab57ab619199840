"use strict";
exports.id = 809;
exports.ids = [809];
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


/***/ })

};
;