"use strict";
exports.id = 274;
exports.ids = [274];
exports.modules = {

/***/ 3809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _R: () => (/* binding */ CACHE_MODES),
/* harmony export */   lh: () => (/* binding */ stateFolderOf),
/* harmony export */   lz: () => (/* binding */ readStoreSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


const CACHE_MODES = ['read-write', 'read-only', 'off'];
function stateFolderOf(root) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, '.quake');
}
function readStoreSettings(env, root) {
    const given = (name) => env[name]?.trim() || undefined;
    const [folder, url] = [given('QUAKE_CACHE_DIR'), given('QUAKE_REMOTE_CACHE')];
    return {
        folder: folder === undefined ? stateFolderOf(root) : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(root, folder),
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

/***/ 6317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ stripAnsi)
/* harmony export */ });
// A control sequence (colour, cursor), an operating system command (link, title), or a short
// escape. No repeated part can cross another escape character, which keeps the search linear.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])?/g;
/** Removes terminal escape sequences. The text of a link stays and its address goes. */
function stripAnsi(text) {
    return text.includes('\x1b') ? text.replace(ESCAPE, '') : text;
}


/***/ }),

/***/ 6652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ describeFailure),
  F: () => (/* binding */ readPrintedProblems)
});

// EXTERNAL MODULE: ./src/diagnostics/ansi.ts
var ansi = __webpack_require__(6317);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/script/outline.ts
var outline = __webpack_require__(6589);
// EXTERNAL MODULE: ./src/script/source.ts
var script_source = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/syntax.ts
var syntax = __webpack_require__(5060);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/nu/hints.ts
/** Advice for common slips whose errors, in Nushell's words, do not say what to change. */






/** A pattern for the error's message, and the advice if the code shows the slip. */
const HINTS = [
    [
        /'block_id'|^File not found|^Extra positional/,
        (scene) => scene.command?.name === 'source' &&
            tasksIn(scene).some((task) => holds(declarationOf(scene, task), scene.offset)) &&
            "Did you mean `sources`? Nushell's `source` loads a script.",
    ],
    [
        /^I\/O error/,
        ({ command }) => command?.name === 'input' &&
            'There is no terminal for `input` to read: only a task that is requested alone, from a ' +
                'terminal, has one. Take the value as a parameter or from `$env`.',
    ],
    [
        /works only in a declaration body|^Variable not found/,
        (scene) => tasksIn(scene).some((task) => isCutInTwo(scene, task)) &&
            'A task ends with its line. To give it a second body, write `} {` on one line.',
    ],
    [
        /^Variable not found/,
        (scene) => tasksIn(scene).some((task) => usesDeclarationVariable(scene, task)) &&
            "A task's two bodies share only its parameters and top-level variables. " +
                'Define this one at the top level, or in both bodies.',
    ],
    [
        /Command `.*` not found/,
        ({ source, commands, command }) => !!command &&
            commands.some((each) => definesTask(source, each, command.name)) &&
            `\`${command.name}\` is a task, not a command. ` +
                `To run it first, write \`depends ${command.name}\` in a declaration body.`,
    ],
];
/** Replaces Nushell's help with advice. The script is read again only for a message in the table. */
function withHint(problem) {
    const { message, place } = problem;
    const hints = HINTS.filter(([pattern]) => pattern.test(message));
    const scene = hints.length > 0 && place ? (0,fault/* attempt */.CD)(() => sceneAt(place)) : undefined;
    const help = scene && hints.map(([, advise]) => advise(scene)).find(Boolean);
    return help ? { ...problem, help } : problem;
}
function sceneAt({ file, line = 1, column = 1 }) {
    const source = script_source/* Source */.k.decode(file, (0,external_node_fs_.readFileSync)(file));
    const { commands } = (0,outline/* outline */.r)(source);
    const above = source.text.split('\n', line - 1);
    const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
    const command = commands.findLast((each) => holds(rangeOf(each), offset));
    return { source, commands, offset, command };
}
function tasksIn({ commands }) {
    return commands.filter(({ name }) => name === 'def-task' || name === 'subtask');
}
function bodiesOf(task) {
    return task.args.flatMap((word) => (0,syntax/* asGroup */.wX)(word, '{') ?? []);
}
function declarationOf({ source }, task) {
    const isPure = task.args.some((word) => source.slice(word) === '--pure');
    return bodiesOf(task).at(isPure ? -1 : -2);
}
/** Whether the error is in a task's only body, or in a block that stands alone right after it. */
function isCutInTwo({ source, commands, offset }, task) {
    const { start, end } = rangeOf(task);
    if (offset < start || bodiesOf(task).length !== 1)
        return false;
    const block = (0,syntax/* asGroup */.wX)(commands.find(({ head }) => head.start >= end)?.head, '{');
    const between = block && source.slice({ start: end, end: block.start }).replace(/#.*/g, '');
    return !!block && offset < block.end && between?.trim() === '';
}
function usesDeclarationVariable({ source, commands, offset }, task) {
    const [declaration, run] = bodiesOf(task);
    if (!holds(run, offset))
        return false;
    const variable = /^\$?([\p{L}\p{N}_]+)/u.exec(source.text.slice(offset))?.[1];
    return commands.some(({ name, head, args: [first] }) => /^(let|mut|const)$/.test(name) &&
        holds(declaration, head.start) &&
        first &&
        source.slice(first).replace(/^\$|:.*/g, '') === variable);
}
/** A task's name is its first word, flags aside. */
function definesTask(source, { name, args }, task) {
    const texts = name === 'def-task' ? args.map((word) => source.slice(word)) : [];
    const isFlagOrValue = (text, index) => text.startsWith('-') || /^--(timeout|retries|lock|ready)$/.test(texts[index - 1] ?? '');
    const written = texts.find((text, index) => !isFlagOrValue(text, index));
    return written !== undefined && (0,strings/* literalOf */.Zc)(written) === task;
}
function rangeOf({ head, args }) {
    return { start: head.start, end: (args.at(-1) ?? head).end };
}
function holds(range, offset) {
    return !!range && range.start <= offset && offset < range.end;
}

;// CONCATENATED MODULE: ./src/nu/errors.ts



/** Labels that add nothing to the message. */
const IDLE_LABEL = /^(originates from here|source value|value originates (from )?here|)$/;
/** A caught Nushell error, told by its root cause and placed in the user's own code. */
function describeFailure({ details, exitCode }, places) {
    const chain = [];
    for (let link = details; link; link = link.inner[0])
        chain.unshift(link);
    // An error that a script raised itself says more than the one that it caught.
    const cause = chain.findLast((link) => !link.code?.includes('eval_block_with_input')) ?? details;
    const labels = [cause, ...chain].flatMap((link) => link.labels);
    const located = labels.find((label) => places.ofSpan(label.span));
    const place = located && places.ofSpan(located.span);
    const [label] = cause.labels;
    const code = exitCode ?? /^exited with code (\d+)/.exec(label?.text ?? '')?.[1];
    if (code !== undefined && cause.code?.includes('non_zero_exit_code')) {
        const command = label && places.textAt(label.span)?.replace(/^\^/, '');
        const subject = command ? `\`${(0,words/* shorten */.ml)(command, 60)}\`` : 'A command';
        return { severity: 'error', message: `${subject} exited with code ${code}.`, place };
    }
    const causes = chain.slice(0, chain.indexOf(cause)).map((link) => link.msg);
    const notes = [...cause.labels.map(({ text }) => text), ...causes.reverse()];
    const help = cause.help ? places.withOriginalPaths((0,ansi/* stripAnsi */.a)(cause.help)) : undefined;
    return withHint({ severity: 'error', message: sentence(cause.msg, notes, places), help, place });
}
/** Reads the errors and warnings that Nushell prints when it parses a script, in its plain style. */
function readPrintedProblems(printed, places) {
    const problems = [];
    const rest = [];
    for (const block of printed.split(/^(?=(?:Error|Warning): )/m)) {
        const headline = /^(?:Error|Warning): .*\n\s*^ {2}[x!] (.*(?:\n {2}\| .*)*)/m.exec(block)?.[1];
        if (headline === undefined) {
            rest.push(block);
            continue;
        }
        const [, file = '', line, column] = /^ *,-\[(.*):(\d+):(\d+)\]$/m.exec(block) ?? [];
        const width = /^ *: +([|^]+)/m.exec(block)?.[1]?.length ?? 0;
        const labels = [...block.matchAll(/^ *:[ |]*`-+ (.*)$/gm)].map(([, text = '']) => text);
        const help = /^ {2}help: (.*(?:\n {8}.*)*)/m.exec(block)?.[1];
        problems.push({
            severity: block.startsWith('Error') ? 'error' : 'warning',
            message: sentence(headline.replaceAll('\n  | ', ' '), labels, places),
            help: help && places.withOriginalPaths(help.replace(/\n +/g, ' ')),
            place: places.ofPrinted(file, Number(line), Number(column), width),
        });
        // What follows a warning's closing blank line is the script's own output.
        rest.push(block.slice(block.indexOf('\n\n', block.indexOf(headline)) + 2 || block.length));
    }
    return { problems: problems.map(withHint), rest: rest.join('').replace(/^\n+$/, '') };
}
function sentence(message, notes, places) {
    const said = (0,ansi/* stripAnsi */.a)(message);
    const news = [...new Set(notes.map((note) => (0,ansi/* stripAnsi */.a)(note).trim()))].filter((note) => !IDLE_LABEL.test(note) && !said.toLowerCase().includes(note.toLowerCase().replace(/\.$/, '')));
    const text = news.length > 0 ? `${said.replace(/\.$/, '')}: ${news.join('; ')}` : said;
    return places.withOriginalPaths(text);
}


/***/ }),

/***/ 990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lc: () => (/* binding */ givenNushell),
/* harmony export */   UC: () => (/* binding */ findPlugins),
/* harmony export */   zg: () => (/* binding */ findNushell)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1914);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1976);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4729);







/** The Nushell for the command line: `QUAKE_NU`, the packaged one, one on `PATH`, or a download. */
async function findNushell(env, installation, announce) {
    if (env.QUAKE_NU?.trim())
        return givenNushell(env.QUAKE_NU.trim(), 'QUAKE_NU', env, process.cwd());
    const inPackage = `node_modules/@nushell/${process.platform}-${process.arch}/bin`;
    const [packaged] = programs('nu', (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersUpFrom */ .tD)(installation).map((each) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(each, inPackage)));
    if (packaged)
        return packaged;
    for (const candidate of programs('nu', _support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env))) {
        if (await (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .versionOf */ .E4)(candidate).then(_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isSupported */ .TT, () => false))
            return candidate;
    }
    const { installNushell } = await __webpack_require__.e(/* import() */ 890).then(__webpack_require__.bind(__webpack_require__, 8890));
    const toolCache = env.RUNNER_TOOL_CACHE || node_path__WEBPACK_IMPORTED_MODULE_2___default().join(_support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.userCacheFolder(env, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)()), 'quake');
    return installNushell({
        version: _version_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_VERSION */ .jD,
        mirror: env.QUAKE_NU_MIRROR,
        toolCache,
        announce,
    });
}
/** Resolves a path, or a name on `PATH`, that the user gave for Nushell. */
function givenNushell(given, setting, env, base) {
    const [found] = programs(given, /[\\/]/.test(given) ? [base] : [..._support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env), base]);
    if (found)
        return found;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`${setting} is \`${given}\`, which is not an executable file.`, {
        help: 'Give the path of a `nu` binary, or leave it unset.',
    });
}
/** Resolves a list of plugin paths, or names such as `query` that stand beside Nushell or on `PATH`. */
function findPlugins(list, nushell, root, env) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(nushell), root, ..._support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env)];
    const entries = list.split(/[,\r\n]/).map((entry) => entry.trim());
    const names = entries.flatMap((entry) => (/[\\/]/.test(entry) ? entry : entry.split(/\s+/)));
    return names.filter(Boolean).map((name) => {
        const [found] = /[\\/]/.test(name)
            ? programs(name, [root])
            : programs(name.replace(/^(nu_plugin_)?/, 'nu_plugin_'), folders);
        if (found)
            return found;
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`Cannot find the Nushell plugin \`${name}\`.`, {
            help: 'Give the path of an executable `nu_plugin_*` file, or put it beside `nu` or on PATH.',
        });
    });
}
function programs(name, folders) {
    const names = [...new Set([_support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.executable(name), name])];
    return folders
        .flatMap((folder) => names.map((each) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(folder, each)))
        .filter((file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFile()))
        .filter((file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK) ?? true));
}


/***/ }),

/***/ 8582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lP: () => (/* binding */ makeScratch),
  Jd: () => (/* binding */ prepareLaunch),
  w3: () => (/* binding */ readIfFile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/script/source.ts
var script_source = __webpack_require__(1094);
;// CONCATENATED MODULE: ./src/script/edits.ts

function insert(offset, ...pieces) {
    return { start: offset, end: offset, pieces };
}
function replace({ start, end }, ...pieces) {
    return { start, end, pieces };
}
/** A text with edits applied, which can tell where each of its characters came from. */
class EditedText {
    text;
    segments = [];
    /** An edit that starts inside what another replaces is dropped. */
    constructor(original, edits) {
        let text = '';
        const add = (piece, edit) => {
            const isCopy = typeof piece !== 'string';
            const added = isCopy ? original.slice(piece.start, piece.end) : piece;
            const origin = isCopy ? piece : edit;
            if (added !== '' && origin)
                this.segments.push({ offset: text.length, origin, isCopy });
            text += added;
        };
        let copied = 0;
        for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
            if (edit.start < copied)
                continue;
            add({ start: copied, end: edit.start });
            for (const piece of edit.pieces)
                add(piece, edit);
            copied = edit.end;
        }
        add({ start: copied, end: original.length });
        this.text = text;
    }
    /** The part of the original that a range came from. New text stands for what it replaced. */
    origin({ start, end }) {
        const from = this.characterOrigin(start);
        const to = end > start ? this.characterOrigin(end - 1).end : from.start;
        return { start: from.start, end: Math.max(from.start, to) };
    }
    characterOrigin(offset) {
        const segment = this.segments[(0,script_source/* lastAtOrBefore */.A)(this.segments, offset, (each) => each.offset)];
        if (!segment)
            return { start: 0, end: 0 };
        if (!segment.isCopy)
            return segment.origin;
        const start = Math.min(segment.origin.start + offset - segment.offset, segment.origin.end);
        return { start, end: start + 1 };
    }
}

// EXTERNAL MODULE: ./src/script/program-files.ts
var program_files = __webpack_require__(5785);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/syntax.ts
var syntax = __webpack_require__(5060);
;// CONCATENATED MODULE: ./src/script/rewrite/arguments.ts



const VARIABLE = /\$([\p{L}_][\p{L}\p{N}_]*)((?:\.[\p{L}\p{N}_-]+)*)/gu;
const TASK_FILE_LIST = /^\$task(\.dependencies\.(".*"|'.*'|\S+))?\.(sources|artifacts)$/;
/**
 * What a bare word means depends on the parameter it lands in: `1.10` is a float or a string.
 * So `depends` gets bare words as text, to be read as the command line's words are.
 */
function rewriteDependency(source, { args }) {
    return args.slice(1).flatMap((word) => {
        const text = source.slice(word);
        const [, flag, value = ''] = /^(--?[^\s='"`(]+)=(.*)$/s.exec(text) ?? [];
        if ((0,strings/* isBare */.JE)(text) && (0,strings/* isBare */.JE)(value))
            return replace(word, `{quake-word: ${(0,strings/* quote */.hD)(text)}}`);
        if (flag === undefined)
            return [];
        const flagAt = { start: word.start, end: word.start + flag.length + 1 };
        return [replace(flagAt, `{quake-flag: ${(0,strings/* quote */.hD)(flag)}, value: `), insert(word.end, '}')];
    });
}
/** Interpolates the variables in the bare words of `sources` and `produces`, also inside lists. */
function rewriteFileWords(source, words) {
    return words.flatMap((word) => {
        const list = (0,syntax/* asGroup */.wX)(word, '[');
        if (list)
            return rewriteFileWords(source, (0,syntax/* wordsIn */.Hn)(list.tokens));
        const listing = plainGlobIn(source, word);
        if (listing)
            return insert(listing.start, 'quake ');
        const text = source.slice(word);
        if (/["'`(]|^(\{|\.\.\.)/.test(text))
            return [];
        // Unquoted, `1.10` would be a number.
        if (/^([\d+.-][^$]*|true|false|null|inf|nan)$/i.test(text))
            return replace(word, (0,strings/* quote */.hD)(text));
        // A lone variable is plain Nushell, as is a cell path with `?` or `!` in it.
        if (/^\$\w+(\.[\w.-]*[?!](\.[\w?!-]+)*)?$/.test(text))
            return [];
        return interpolate(word, text);
    });
}
/** The `glob` of a word that is `(glob pattern)` and no more. */
function plainGlobIn(source, word) {
    const [head, pattern, ...rest] = (0,syntax/* asGroup */.wX)(word, '(')?.tokens ?? [];
    const isPlain = head?.kind === 'word' && source.slice(head) === 'glob' && pattern?.kind === 'word';
    return isPlain && rest.length === 0 ? head : undefined;
}
function interpolate(word, text) {
    const edit = replace(word, '(quake path');
    let copied = 0;
    for (const { 0: whole, 1: name = '', 2: members = '', index } of text.matchAll(VARIABLE)) {
        const start = word.start + index;
        // Whether `.o` in `$name.o` is a field or an extension shows only in the value.
        const fields = members.split('.').slice(1).map(strings/* quote */.hD).join(' ');
        const variable = { start, end: start + name.length + 1 };
        edit.pieces.push(` ${(0,strings/* quote */.hD)(text.slice(copied, index))} (quake field `, variable, ` [${fields}])`);
        copied = index + whole.length;
    }
    edit.pieces.push(` ${(0,strings/* quote */.hD)(text.slice(copied))})`);
    return copied > 0 || text.startsWith('~/') ? [edit] : [];
}
/** Spreads each whole argument that is one of `$task`'s file lists. */
function spreadFileLists(source, { args }) {
    return args
        .filter((word) => TASK_FILE_LIST.test(source.slice(word)))
        .map((word) => insert(word.start, '...'));
}
/** Lets `cp -r folder new/`, which the original manual has, work as it does in other shells. */
function rewriteFolderCopy(source, { args }) {
    const [flags = '', from, to] = args.map((word) => (0,strings/* literalOf */.Zc)(source.slice(word)));
    const last = args[2];
    if (args.length !== 3 || !last || !/^(-\w*r\w*|--recursive)$/.test(flags))
        return [];
    if (!from || !to?.endsWith('/') || to.startsWith('~'))
        return [];
    return [replace(last, `(quake destination ${(0,strings/* quote */.hD)(from)} ${(0,strings/* quote */.hD)(to)})`)];
}
/** Makes a body wait until the prompt of `input "…"`, which goes by way of the runner, is shown. */
function awaitEcho(source, { args }) {
    const hasPrompt = args.some((word) => !(0,strings/* isBare */.JE)(source.slice(word)));
    return hasPrompt ? [insert(args.at(-1)?.end ?? 0, ' | quake echoed')] : [];
}

;// CONCATENATED MODULE: ./src/script/rewrite/catches.ts


const GUARD = 'if (quake may-catch) {';
/**
 * Keeps `try` from catching the end of its own task. Nushell stops a job with an error like any
 * other, and a body that caught it would go on writing files after it was reported as ended.
 */
function guardCatches(source, { head, args }) {
    const words = [head, ...args];
    const textAt = (index) => source.slice(words[index] ?? { start: 0, end: 0 });
    return words.flatMap((_, index) => {
        const isTry = textAt(index) === 'try' && (index === 0 || textAt(index - 1) === 'else');
        const block = isTry ? (0,syntax/* asGroup */.wX)(words[index + 1], '{') : undefined;
        if (!block)
            return [];
        const handler = words[index + 3];
        switch (textAt(index + 2)) {
            case 'catch':
                return handler ? guardCatch(handler) : [];
            case 'finally':
                return guardFinally((0,syntax/* asGroup */.wX)(handler, '{'));
            default:
                return insert(block.end, ` catch { ${GUARD} null } }`);
        }
    });
}
/** An `if` passes on what a handler may use: its input, `return`, `break` and `continue`. */
function guardCatch(handler) {
    const block = (0,syntax/* asGroup */.wX)(handler, '{');
    if (!block) {
        return [
            insert(handler.start, `{|__error| ${GUARD} $__error | do `),
            insert(handler.end, ' $__error } }'),
        ];
    }
    const start = block.tokens[(0,syntax/* closureParametersLength */.KT)(block.tokens) - 1]?.end ?? block.start + 1;
    const opener = { start: start - 1, end: start };
    const closer = { start: block.end - 1, end: block.end };
    return [replace(opener, opener, ` ${GUARD} `), replace(closer, closer, '}')];
}
/** Without a `catch`, Nushell 0.115 goes on after `finally`, and raises the error only later. */
function guardFinally(block) {
    if (!block)
        return [];
    const closer = { start: block.end - 1, end: block.end };
    return [replace(closer, `\n${GUARD} null } `, closer)];
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/script/signature.ts
var script_signature = __webpack_require__(3337);
// EXTERNAL MODULE: ./src/script/task-uses.ts
var task_uses = __webpack_require__(1775);
;// CONCATENATED MODULE: ./src/script/rewrite/stdin.ts


/**
 * Gives the programs that start a run body's statements an empty stdin, where the task does not
 * have the terminal. Nushell would hand them its own, and the system stops whoever then reads it.
 */
function guardStdin(source, block, vocabulary) {
    const starts = statementStarts(block.tokens.slice((0,syntax/* closureParametersLength */.KT)(block.tokens)));
    return (0,syntax/* commandsIn */.GO)(source, block.tokens, '{').flatMap((command) => {
        const start = command.assigner ? undefined : starts.get(command.head);
        if (start === undefined)
            return [];
        if (vocabulary.isSurelyExternal(source, command))
            return insert(start, 'quake stdin | ');
        return blocksOf(command).flatMap((inner) => guardStdin(source, inner, vocabulary));
    });
}
/** For each word in the first command of a pipeline, where that pipeline starts. */
function statementStarts(tokens) {
    const starts = new Map();
    let start;
    let isPiped = false;
    let awaitsCommand = false;
    for (const token of tokens) {
        if (token.kind === 'word') {
            if (!isPiped)
                starts.set(token, (start ??= token.start));
            awaitsCommand = false;
        }
        else if (token.kind === 'pipe') {
            isPiped = awaitsCommand = true;
        }
        else if (token.kind !== 'comment' && !awaitsCommand) {
            [start, isPiped] = [undefined, false];
        }
    }
    return starts;
}
/** The blocks that a command runs as statements, with no input. */
function blocksOf({ name, args }) {
    const blocks = args.flatMap((word) => (0,syntax/* asGroup */.wX)(word, '{') ?? []);
    if (name === 'if')
        return blocks;
    if (name === 'try')
        return blocks.slice(0, 1);
    const last = (0,syntax/* asGroup */.wX)(args.at(-1), '{');
    return last && /^(for|while|loop|with-env|do)$/.test(name) ? [last] : [];
}

;// CONCATENATED MODULE: ./src/script/rewrite/tasks.ts







const SWITCHES = ['--pure', '--concurrent', '-c', '--service'];
const FLAGS_WITH_VALUES = ['--timeout', '--retries', '--lock', '--ready'];
const FORMS = 'Write `def-task name [parameters] { run }`, `def-task name [parameters] { declare } { run }` ' +
    'or `def-task --pure name [parameters] { declare }`.';
/**
 * `def-task a [n: int] { x }` becomes `def-task a {…details…} {|n| x }`, a call that the prelude's
 * `def-task` takes. Flags and the name stay as they are, for Nushell to evaluate.
 */
function rewriteTask(source, command, vocabulary) {
    const { positionals, flags } = splitFlags(source, command);
    const [name, ...others] = positionals;
    if (!name || (0,syntax/* asGroup */.wX)(name, '[') || (0,syntax/* asGroup */.wX)(name, '{')) {
        throw source.fault(name ?? command.head, 'This task has no name.', FORMS);
    }
    const signature = (0,syntax/* asGroup */.wX)(others[0], '[');
    const bodies = others.slice(signature ? 1 : 0).map((word) => bodyOf(source, word));
    const [first] = bodies;
    if (!first)
        throw source.fault(name, 'This task has no body.', FORMS);
    const surplus = bodies[flags.includes('--pure') ? 1 : 2];
    if (surplus)
        throw source.fault(surplus.start, 'This task has a body too many.', FORMS);
    const isOlderPure = !signature && bodies.length === 2 && (0,syntax/* wordsIn */.Hn)(first.tokens).length === 0;
    const run = isOlderPure || flags.includes('--pure') ? undefined : bodies.at(-1);
    const inside = signature && { start: signature.start + 1, end: signature.end - 1 };
    const written = inside ? (0,script_signature/* parseSignature */.uT)(source, inside) : [];
    const about = {
        description: descriptionAbove(source, command.head.start),
        parameters: written.map(({ parameter }) => parameter),
    };
    const details = [
        `{about: ${(0,strings/* quote */.hD)(JSON.stringify(about))}, pure: ${!run}, checks: [`,
        ...written.flatMap(checkOf),
        ']}',
    ];
    const variables = about.parameters.map(script_signature/* variableOf */.Qn).join(', ');
    return [
        signature ? replace(signature, ...details) : insert(name.end, ' ', ...details),
        ...bodies.map((body) => replace({ start: body.start + 1, end: parametersEnd(source, body) }, `|${variables}| `)),
        ...(run ? wrapRunBody(source, run, vocabulary) : []),
    ];
}
/** A subtask's bodies are closures already. Only its run body needs what a task's gets. */
function rewriteSubtask(source, command, vocabulary) {
    const { positionals, flags } = splitFlags(source, command);
    const run = flags.includes('--pure') ? undefined : (0,syntax/* asGroup */.wX)(positionals.at(-1), '{');
    return run ? wrapRunBody(source, run, vocabulary) : [];
}
/** Puts `$task` in scope, and tells the prelude what the text shows about the body. */
function wrapRunBody(source, body, vocabulary) {
    const depth = (0,task_uses/* taskDepth */.l)(source.slice(body)) ?? null;
    const direct = vocabulary.endsInExternal(source, body);
    return [
        insert(body.start, `{taskDepth: ${depth}, direct: ${direct}, body: {|task| `),
        ...guardStdin(source, body, vocabulary),
        insert(body.end, '}}'),
    ];
}
/** A closure that makes Nushell check one argument's type, or give its default. */
function checkOf({ parameter, typeAt, defaultAt }) {
    if (parameter.kind === 'switch')
        return ['{|value: bool = false| $value} '];
    const type = typeAt ? [': ', typeAt] : [];
    if (defaultAt)
        return ['{|value', ...type, ' = ', defaultAt, '| $value} '];
    return ['{|value?', ...type, '| $value} '];
}
function splitFlags(source, command) {
    const positionals = [];
    const flags = [];
    let awaitsValue = false;
    for (const word of command.args) {
        const text = source.slice(word);
        if (awaitsValue || !text.startsWith('-')) {
            if (!awaitsValue)
                positionals.push(word);
            awaitsValue = false;
            continue;
        }
        if (text === '->')
            throw source.fault(word, 'A task has no input and output types.', FORMS);
        const flag = text.replace(/=.*/s, '');
        const known = [...SWITCHES, ...FLAGS_WITH_VALUES];
        if (!known.includes(flag)) {
            const help = (0,words/* didYouMean */.au)(flag, known) ?? `Its flags are ${known.join(', ')}.`;
            throw source.fault(word, `\`${command.name}\` has no flag \`${flag}\`.`, help);
        }
        if (flag === '--pure' && text !== flag)
            throw source.fault(word, '`--pure` takes no value.');
        flags.push(flag);
        awaitsValue = text === flag && FLAGS_WITH_VALUES.includes(flag);
    }
    return { positionals, flags };
}
function bodyOf(source, word) {
    const body = (0,syntax/* asGroup */.wX)(word, '{');
    if (!body)
        throw source.fault(word, 'Expected a body in braces here.', FORMS);
    return body;
}
/** The end of a body's own `||`. Parameters there would hide the signature's, so they are refused. */
function parametersEnd(source, body) {
    const own = body.tokens.slice(0, (0,syntax/* closureParametersLength */.KT)(body.tokens));
    const [parameter] = (0,syntax/* wordsIn */.Hn)(own);
    if (parameter)
        throw source.fault(parameter, "A task's parameters belong in its signature.", FORMS);
    return own.at(-1)?.end ?? body.start + 1;
}
function descriptionAbove({ text }, offset) {
    const lineStart = (from) => (from > 0 ? text.lastIndexOf('\n', from - 1) + 1 : 0);
    const lines = [];
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    while (text[start - 1] === '\n') {
        const above = lineStart(start - 1);
        const line = text.slice(above, start).trim();
        if (!line.startsWith('#') || line.startsWith('#!'))
            break;
        lines.push(line.replace(/^#+ ?/, ''));
        start = above;
    }
    return lines.reverse().join('\n');
}

;// CONCATENATED MODULE: ./src/script/rewrite/forms.ts



/** The edits that turn quake's own forms in a file into plain Nushell. */
function rewriteForms({ source, commands }, vocabulary) {
    const forms = commands.flatMap((command) => {
        const { name, args } = command;
        const isKeyOrPattern = args[0] && /^(:|=>|if)$/.test(source.slice(args[0]));
        if (isKeyOrPattern)
            return [];
        if (/^(cp|mv|rm)$/.test(name) || vocabulary.isExternal(source, command)) {
            const copy = name === 'cp' ? rewriteFolderCopy(source, command) : [];
            return [...copy, ...spreadFileLists(source, command)];
        }
        if (vocabulary.definitionsOf([name]).length > 0)
            return [];
        if (name === 'def-task')
            return rewriteTask(source, command, vocabulary);
        if (name === 'subtask')
            return rewriteSubtask(source, command, vocabulary);
        if (name === 'input')
            return awaitEcho(source, command);
        if (name === 'depends')
            return rewriteDependency(source, command);
        if (name === 'sources' || name === 'produces')
            return rewriteFileWords(source, args);
        return [];
    });
    return [...forms, ...commands.flatMap((command) => guardCatches(source, command))];
}

;// CONCATENATED MODULE: ./src/script/rewrite/location.ts



/**
 * Nushell reads a rewritten file from a scratch folder. These edits make `path self`,
 * `$env.FILE_PWD` and `$env.CURRENT_FILE` tell the original's place all the same.
 */
function keepLocation({ source, commands }, isModule) {
    const file = (0,strings/* quote */.hD)(source.file);
    const edits = isModule ? [] : [insert(0, `quake at ${file};`)];
    for (const { name, args } of commands) {
        const [first, second] = args;
        const block = name === 'export-env' ? (0,syntax/* asGroup */.wX)(first, '{') : undefined;
        if (block && isModule)
            edits.push(insert(block.start + 1, `quake at ${file};`));
        if (name !== 'path' || !first || source.slice(first) !== 'self')
            continue;
        if (!second)
            edits.push(insert(first.end, ` ${file}`));
        else
            edits.push(insert(second.start, `(${file} | path dirname | path join `), insert(second.end, ')'));
    }
    return edits;
}

// EXTERNAL MODULE: ./src/script/vocabulary.ts + 1 modules
var script_vocabulary = __webpack_require__(4955);
;// CONCATENATED MODULE: ./src/script/program.ts








const { path } = platform/* platform */.i;
function loadProgram(script, options) {
    const files = (0,program_files/* readFiles */.U)(script, options);
    const outlines = files.map((file) => file.outline);
    const inlineModules = new Set(outlines.flatMap((each) => each.moduleNames));
    const unread = files.flatMap((file) => file.outline.imports.filter((each) => !file.imported.has(each)));
    const hasComputedImports = unread.some(({ path = '' }) => !/^std(-rfc)?(\/|$)/.test(path) && !inlineModules.has(path));
    const importsAll = unread.some((each) => each.source.slice(each).endsWith('*'));
    const vocabulary = new script_vocabulary/* Vocabulary */.V(outlines, hasComputedImports || importsAll || options.hasPlugins);
    const edits = new Map(files.map((file) => [file, rewriteForms(file.outline, vocabulary)]));
    const changed = files.filter((file, index) => index === 0 || !file.isPlain || edits.get(file)?.length);
    const copied = (0,collections/* reach */.gl)(changed, (target) => files.filter((file) => [...file.imported.values()].includes(target)));
    const pathForNushell = (file) => {
        const original = file.outline.source.file;
        if (!copied.has(file))
            return original;
        // The path shows in recipes, so it must not depend on where the project is.
        const relative = platform/* platform */.i.relative(path.dirname(script), original);
        return path.join(options.scratch, relative.replace(/(?<=^|\/)\.\.(?=\/)|:/g, '__'));
    };
    const modules = new Set(files.flatMap((file) => [...file.imported]
        .filter(([{ keyword }]) => !keyword.startsWith('source'))
        .map(([, to]) => to)));
    for (const file of copied) {
        const redirections = [...file.imported].map(([statement, target]) => {
            const location = pathForNushell(target);
            const isFolder = path.basename(location) === 'mod.nu' && !statement.path?.endsWith('mod.nu');
            return replace(statement.target, (0,strings/* quote */.hD)(isFolder ? path.dirname(location) : location));
        });
        const edited = new EditedText(file.outline.source.text, [
            ...keepLocation(file.outline, modules.has(file)),
            ...(edits.get(file) ?? []),
            ...redirections,
        ]);
        file.copy = { path: pathForNushell(file), edited };
    }
    return { files, vocabulary, hasComputedImports };
}

// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/script/outline.ts
var outline = __webpack_require__(6589);
;// CONCATENATED MODULE: ./src/nu/computed-paths.ts








/**
 * Asks a Nushell of its own for the target of `use ($DIR | path join rules.nu)`, so that the file
 * can be rewritten too. Gives nothing where the constants are another file's, or share a name.
 */
function computePath({ target }, file, { nushell, env, scratch }) {
    const { source } = file;
    const expression = source.slice(target);
    const constants = (0,outline/* constantsBehind */.g)([expression], file.constants);
    if (new Set(constants.map(({ name }) => name)).size < constants.length)
        return undefined;
    const lines = constants.map((each) => source.slice(each).replace(/^export\s+/, ''));
    const code = [...lines, `const target = ${expression}`, 'print --no-newline $target'].join('\n');
    const script = external_node_path_default().join(scratch, 'path.nu');
    const printed = (0,fault/* attempt */.CD)(() => {
        const edits = keepLocation((0,outline/* outline */.r)(new script_source/* Source */.k(source.file, code)), true);
        (0,external_node_fs_.writeFileSync)(script, new EditedText(code, edits).text);
        const options = { env, encoding: 'utf8', stdio: 'pipe' };
        return (0,external_node_child_process_.execFileSync)(nushell, ['--no-config-file', '--no-std-lib', script], options);
    });
    return printed || undefined;
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
;// CONCATENATED MODULE: ./src/nu/request-pipe.ts
/**
 * The way by which requests reach Nushell. It cannot be stdin: every program that the script
 * starts inherits that, and would read them.
 */






function fifoPipe(scratch) {
    const fifo = external_node_path_default().join(scratch, 'requests');
    // Opened for reading too, so that opening does not wait for Nushell.
    const open = () => new external_node_net_.Socket({ fd: (0,external_node_fs_.openSync)(fifo, external_node_fs_.constants.O_RDWR), readable: false });
    return { fifo, reader: `open --raw ${(0,strings/* quote */.hD)(fifo)}`, open };
}
/** For Windows, which has no `mkfifo`: Nushell starts a Node that copies a socket to its stdout. */
function relayedPipe(scratch) {
    const address = platform/* platform */.i.isWindows
        ? `\\\\.\\pipe\\${external_node_path_default().basename(scratch)}`
        : external_node_path_default().join(scratch, 'requests');
    const copy = 'net.connect(process.argv[1]).pipe(process.stdout)';
    const words = [process.execPath, '-e', copy, address].map(strings/* quote */.hD).join(' ');
    const open = () => {
        const requests = new external_node_stream_.PassThrough();
        const server = (0,external_node_net_.createServer)((socket) => {
            server.close();
            requests.pipe(socket.on('error', () => { }));
            if (requests.destroyed)
                socket.destroy();
            else
                requests.on('close', () => socket.destroy());
        });
        server.listen(address).unref();
        return requests;
    };
    return { reader: `NODE_OPTIONS='' run-external ${words}`, open };
}

;// CONCATENATED MODULE: ./src/nu/launch.ts









/** A private folder outside the project, for rewritten scripts and task logs. */
function makeScratch() {
    return (0,external_node_fs_.mkdtempSync)(external_node_path_default().join((0,external_node_fs_.realpathSync)((0,external_node_os_.tmpdir)()), 'quake-'));
}
function readIfFile(file) {
    return (0,fault/* attempt */.CD)(() => (0,external_node_fs_.statSync)(file).isFile()) ? (0,external_node_fs_.readFileSync)(file) : undefined;
}
/** Rewrites a script into the scratch folder, beside an entry script that runs it and then serves. */
function prepareLaunch(options, scratch) {
    const { script, prelude, plugins, env } = options;
    const libraryFolders = [
        external_node_path_default().dirname(script),
        ...(env.NU_LIB_DIRS ?? '').split((external_node_path_default()).delimiter).filter(Boolean),
    ];
    const program = loadProgram(script, {
        read: readIfFile,
        computePath: (statement, file) => computePath(statement, file, { ...options, scratch }),
        scratch: external_node_path_default().join(scratch, 'script'),
        libraryFolders,
        hasPlugins: plugins.length > 0,
    });
    for (const { copy } of program.files) {
        if (!copy)
            continue;
        (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(copy.path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(copy.path, copy.edited.text);
    }
    const mentions = (pattern) => program.hasComputedImports ||
        program.files.some(({ copy, outline }) => pattern.test((copy?.edited ?? outline.source).text));
    // Parsing the prelude is most of Nushell's start-up.
    const modules = [
        ...['top-level', 'server', 'language', 'shadows'],
        ...(mentions(/subtask/) ? ['subtasks'] : []),
        ...(mentions(/quake (path|field|glob|destination|echoed|may-catch)/) ? ['rewritten'] : []),
    ];
    const pipe = platform/* platform */.i.isPosix && !options.isRelayed ? fifoPipe(scratch) : relayedPipe(scratch);
    const entry = external_node_path_default().join(scratch, 'entry.nu');
    (0,external_node_fs_.writeFileSync)(entry, [
        ...modules.map((name) => `use ${(0,strings/* quote */.hD)(external_node_path_default().join(prelude, `${name}.nu`))} *`),
        `quake begin ${(0,strings/* quote */.hD)(script)}`,
        `try { source ${(0,strings/* quote */.hD)(program.files[0]?.copy?.path ?? script)}; null } catch {|error| quake failed $error }`,
        `quake loaded ${(0,strings/* quote */.hD)(script)} ${pipe.fifo ? (0,strings/* quote */.hD)(pipe.fifo) : 'null'} --config=${mentions(/\$env\.["'`]?config|load-env/i)}`,
        `${pipe.reader} | quake serve`,
    ].join('\n'));
    const args = [
        '--no-config-file',
        ...['--error-style', 'plain'],
        ...['--include-path', libraryFolders.join('\x1e')],
        // Registering the standard library is a third of Nushell's start-up.
        ...(mentions(/\b(std|pwd|banner)\b/) ? [] : ['--no-std-lib']),
        ...(plugins.length > 0 ? ['--plugins', `[${plugins.map(strings/* quote */.hD).join(' ')}]`] : []),
        entry,
    ];
    return { program, args, pipe };
}


/***/ }),

/***/ 4781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aD: () => (/* binding */ stopProcesses),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* unused harmony exports taskkillArguments, select, parseProcessTable */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6247);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);





/** How long a process has between SIGTERM and SIGKILL. A runner gives us 7.5 s in all. */
const GRACE_MS = 3000;
/**
 * Ends processes with their descendants and process groups, and waits until they are gone.
 * `onceFound` runs between finding and signalling them.
 */
async function stopProcesses(targets, onceFound = () => { }) {
    if (process.platform === 'win32') {
        const args = taskkillArguments(targets);
        if (args.length > 0)
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('taskkill', args, { stdio: 'ignore' }));
        await onceFound();
        return;
    }
    // A stopped parent starts nothing new while we look.
    if (targets.parent)
        signal(targets.parent, 'SIGSTOP');
    let doomed = select(listProcesses(), targets);
    await onceFound();
    const deadline = Date.now() + GRACE_MS;
    // A stopped process must go on to take its signal.
    for (const name of ['SIGTERM', 'SIGCONT'])
        for (const { pid } of doomed)
            signal(pid, name);
    while (doomed.length > 0 && Date.now() < deadline + 1000) {
        await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_3__/* .sleep */ .yy)(10);
        const groups = doomed.map(({ group }) => group);
        doomed = select(listProcesses(), { ...targets, pids: doomed.map(({ pid }) => pid), parent: undefined }, groups);
        if (Date.now() > deadline)
            for (const { pid } of doomed)
                signal(pid, 'SIGKILL');
    }
}
/** Whether any of these processes belongs to the run with this mark. */
function isMarked(pids, mark) {
    return select(listProcesses(), { marks: [mark] }).some(({ pid }) => pids.includes(pid));
}
function taskkillArguments({ pids = [], parent }) {
    const all = parent ? [parent, ...pids] : pids;
    return all.length === 0 ? [] : ['/F', '/T', ...all.flatMap((pid) => ['/PID', String(pid)])];
}
/** The targets, their descendants and their groups' other members, but never our own group's. */
function select(all, { pids = [], parent, marks, spared }, groups = []) {
    const children = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(all, (each) => each.parent);
    const members = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(all, (each) => each.group);
    for (const { pid, group } of all)
        if (pid === process.pid || pid === spared)
            members.delete(group);
    const isMarked = (each) => {
        const environment = marks.length > 0 ? each.environment() : '';
        return marks.some((mark) => environment.includes(`QUAKE_RUN=${mark}`));
    };
    const starts = [
        ...all.filter((each) => pids.includes(each.pid) || each.parent === parent || isMarked(each)),
        ...[...groups, ...pids].flatMap((group) => members.get(group) ?? []),
    ];
    const related = (each) => [
        ...(children.get(each.pid) ?? []),
        ...(members.get(each.group) ?? []),
    ];
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .reach */ .gl)(starts, related)].filter(({ pid }) => pid !== parent && pid !== process.pid);
}
function listProcesses() {
    if (process.platform !== 'linux') {
        const args = ['-axEww', '-o', 'pid=,ppid=,pgid=,stat=,command='];
        return parseProcessTable((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('ps', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })) ?? '');
    }
    const read = (pid, file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/${file}`, 'utf8')) ?? '';
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)('/proc').flatMap((pid) => {
        const stat = /^\d+$/.test(pid) ? read(pid, 'stat') : '';
        const [state, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        if (!state || state === 'Z')
            return [];
        const environment = () => read(pid, 'environ');
        return { pid: Number(pid), parent: Number(parent), group: Number(group), environment };
    });
}
/** Reads the output of macOS's `ps`, where the environment follows the command. */
function parseProcessTable(table) {
    return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* (.*)$/gm)].map(([, pid, parent, group, command = '']) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        environment: () => command,
    }));
}
function signal(pid, name) {
    (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => process.kill(pid, name));
}


/***/ }),

/***/ 4729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   TT: () => (/* binding */ isSupported),
/* harmony export */   jD: () => (/* binding */ DEFAULT_VERSION),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* unused harmony export OLDEST_VERSION */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


const DEFAULT_VERSION = '0.115.1';
const OLDEST_VERSION = '0.109.1';
function isSupported(version) {
    const padded = (text) => text.replace(/\d+/g, (number) => number.padStart(9, '0'));
    return padded(version) >= padded(OLDEST_VERSION);
}
function checkVersion(version, origin) {
    if (isSupported(version))
        return;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`Nushell ${version} (${origin}) is too old.`, {
        help: `quake needs Nushell ${OLDEST_VERSION} or later, and is tested with ${DEFAULT_VERSION}.`,
    });
}
/** Asks a binary for its version. */
async function versionOf(binary) {
    const printed = await new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(binary, ['--version'], { timeout: 10_000 }, (error, stdout) => {
            if (!error)
                resolve(stdout);
            else
                reject(new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`Cannot run Nushell at \`${binary}\`.`, { help: error.message.trim() }));
        });
    });
    const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
    if (version === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`\`${binary}\` is not Nushell: it gives no version.`);
    return version;
}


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
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6247);



const LINGER_MS = 100;
/** The first signal stops the build in good order. The third gives up on that. */
function catchInterrupts() {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    let interrupted = 0;
    let received = 0;
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            interrupted ||= 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[name];
            if (++received >= 3)
                process.exit(interrupted);
            controller.abort();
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
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__/* .breathe */ .q7)();
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__/* .breathe */ .q7)();
}


/***/ }),

/***/ 2886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

const MASK = /^[ \t]*(?:::add-mask::|##\[add-mask\])(.*?)\r?\n/gim;
/** Turns output into whole lines of bounded length, and takes `::add-mask::` commands out of it. */
class Lines {
    context;
    onLines;
    partial = '';
    /** @param onLines gets lines that end in `\n`, and whether that last `\n` is ours, cutting a line */
    constructor(context, onLines) {
        this.context = context;
        this.onLines = onLines;
    }
    push(chunk) {
        let text = this.partial + chunk;
        while (text.length > 0) {
            const end = text.lastIndexOf('\n', _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength) + 1;
            if (end === 0 && text.length <= _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength)
                break;
            const isInPair = /[\uD800-\uDBFF]/.test(text.charAt(_support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength - 1));
            const length = end || _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength - (isInPair ? 1 : 0);
            this.pass(text.slice(0, length) + (end ? '' : '\n'), end === 0);
            text = text.slice(length);
        }
        this.partial = text;
    }
    /** Ends a line that has been left open. */
    flush() {
        if (this.partial !== '')
            this.push('\n');
    }
    pass(text, isCut) {
        let start = 0;
        for (const { 0: line, 1: escaped = '', index } of /add-mask/i.test(text)
            ? text.matchAll(MASK)
            : []) {
            const value = escaped.replace(/%(25|0D|0A)/g, decodeURIComponent);
            if (value.trim() !== '') {
                this.context.secrets.add(value);
                this.context.report({ event: 'secret', value });
            }
            if (index > start)
                this.onLines(text.slice(start, index), false);
            start = index + line.length;
        }
        if (start < text.length)
            this.onLines(text.slice(start), isCut);
    }
}


/***/ }),

/***/ 2248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ startSession)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/nu/environment.ts

/** What a `run:` step would not get, and what lets its holder write to a cache. */
const WITHHELD = /^(INPUT_.*|ACTIONS_(RUNTIME_.*|ID_TOKEN_.*|RESULTS_URL|CACHE_.*)|QUAKE_(REMOTE_TOKEN|SIGNING_KEY|RUN))$/i;
/** The environment that a build script sees. */
function scriptEnvironment(env) {
    const kept = Object.entries(env).filter(([name]) => !WITHHELD.test(name));
    return Object.fromEntries(kept.map(([name, value]) => [name, value ?? '']));
}
/** Makes `nu` in a task, or in a script's `#!` line, the Nushell that runs the build. */
function withNushellOnPath(env, nushell) {
    const folder = platform/* platform */.i.path.dirname(nushell);
    const folders = platform/* platform */.i.searchPath(env);
    if (folders.includes(folder))
        return env;
    const name = platform/* platform */.i.searchPathName(env);
    return { ...env, [name]: [folder, ...folders].join(platform/* platform */.i.path.delimiter) };
}

// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/nu/errors.ts + 1 modules
var errors = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/nu/launch.ts + 10 modules
var launch = __webpack_require__(8582);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/script/source.ts
var source = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/nu/places.ts





/** Turns Nushell's positions, which are in rewritten files, into places in the user's own. */
class Places {
    program;
    ownFolders;
    readings = new Map();
    loaded = [];
    /** @param ownFolders where the prelude and the entry script are, which the user must never see */
    constructor(program, ownFolders) {
        this.program = program;
        this.ownFolders = ownFolders;
        for (const { outline, copy } of program.files) {
            const { source } = outline;
            this.readings.set(copy?.path ?? source.file, readingOf(source, copy?.edited));
        }
    }
    learn(loaded) {
        this.loaded = loaded;
    }
    /** The files that Nushell loaded by paths that we could not work out. */
    unread() {
        const known = new Set(this.program.files.map((file) => file.outline.source));
        const sources = this.loaded.flatMap(({ filename }) => this.reading(filename)?.source ?? []);
        return [...new Set(sources)].filter((source) => !known.has(source));
    }
    ofSpan(span) {
        const found = this.find(span);
        return found && placeIn(found.reading, found.start, found.end);
    }
    /** The text that Nushell read at a span. */
    textAt(span) {
        const found = this.find(span);
        return found?.reading.bytes().toString('utf8', found.start, found.end);
    }
    /** The place of a position as Nushell prints it, where the column counts bytes. */
    ofPrinted(filename, line, column, width) {
        const reading = this.reading(filename);
        if (!reading)
            return undefined;
        let start = 0;
        for (let passed = 1; passed < line; passed++)
            start = reading.bytes().indexOf('\n', start) + 1;
        return placeIn(reading, start + column - 1, start + column - 1 + width);
    }
    /** Puts the original's path for that of each rewritten copy. */
    withOriginalPaths(text) {
        return this.program.files.reduce((result, { copy, outline }) => copy ? result.replaceAll(copy.path, () => outline.source.file) : result, text);
    }
    find(span) {
        const file = this.loaded[(0,source/* lastAtOrBefore */.A)(this.loaded, span.start, ({ start }) => start)];
        const reading = file && span.start <= file.end ? this.reading(file.filename) : undefined;
        return (file && reading && { reading, start: span.start - file.start, end: span.end - file.start });
    }
    reading(filename) {
        return (0,collections/* remember */.kY)(this.readings, filename, () => {
            const isOurs = this.ownFolders.some((folder) => filename.startsWith(folder + (external_node_path_default()).sep));
            if (isOurs || !external_node_path_default().isAbsolute(filename))
                return undefined;
            return (0,fault/* attempt */.CD)(() => readingOf(new source/* Source */.k(filename, (0,external_node_fs_.readFileSync)(filename, 'utf8'))));
        });
    }
}
function readingOf(source, edited) {
    return { source, edited, bytes: (0,collections/* once */.Oo)(() => Buffer.from((edited ?? source).text)) };
}
function placeIn({ source, edited, bytes }, startByte, endByte) {
    const isAscii = bytes().length === (edited ?? source).text.length;
    const offset = (byte) => isAscii ? byte : bytes().toString('utf8', 0, byte).length;
    const range = { start: offset(startByte), end: offset(endByte) };
    const { start, end } = edited?.origin(range) ?? range;
    return source.place(start, end);
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/nu/process.ts




const MARK = '\x1equake\x1e';
/** The `nu` process, and the two pipes that join it to us. */
class NushellProcess {
    options;
    /** Says how the process ended, once all that it wrote has been read. */
    ended;
    child;
    requests;
    /** The parts of a message whose line has not ended yet. */
    partial;
    heldBack = '';
    constructor(options) {
        this.options = options;
        const { binary, args, folder, env, sharesTerminal } = options;
        const stdin = sharesTerminal ? 'inherit' : 'ignore';
        // In a group of its own, Nushell outlives a kill of ours and can stop the tasks.
        const detached = platform/* platform */.i.isPosix && !sharesTerminal;
        this.child = (0,external_node_child_process_.spawn)(binary, args, {
            cwd: folder,
            env,
            detached,
            stdio: [stdin, 'pipe', 'pipe'],
        });
        this.child.stdout?.setEncoding('utf8').on('data', (text) => this.read(text));
        this.child.stderr?.setEncoding('utf8').on('data', options.onStderr);
        const ended = (0,support_async/* deferred */.yX)();
        this.ended = ended.promise;
        this.child.on('error', (error) => ended.resolve(`could not be started (${error.message})`));
        this.child.on('exit', (code, signal) => {
            const finish = () => {
                clearTimeout(timer);
                for (const pipe of [this.child.stdout, this.child.stderr, this.requests])
                    pipe?.destroy();
                ended.resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`);
            };
            // A program that the script left in the background may hold the pipes open for good.
            const timer = setTimeout(() => setImmediate(finish), 100);
            this.child.on('close', finish);
        });
    }
    get pid() {
        const hasEnded = this.child.exitCode !== null || this.child.signalCode !== null;
        return hasEnded ? undefined : this.child.pid;
    }
    /** Opens the way for requests, once the script has loaded. */
    connect() {
        this.requests = this.options.pipe.open().on('error', () => { });
    }
    /** Requests made in one turn of the event loop leave in one write. */
    send(request) {
        const { requests } = this;
        if (!requests?.writable)
            return;
        if (!requests.writableCorked) {
            requests.cork();
            setImmediate(() => requests.uncork());
        }
        requests.write(`${JSON.stringify(request)}\n`);
    }
    disconnect() {
        this.requests?.destroy();
    }
    kill() {
        this.child.kill('SIGKILL');
    }
    read(chunk) {
        const text = this.heldBack + chunk;
        this.heldBack = '';
        for (let at = 0; at < text.length;) {
            if (this.partial) {
                const end = text.indexOf('\n', at);
                this.partial.push(text.slice(at, end < 0 ? undefined : end));
                if (end < 0)
                    return;
                const line = this.partial.join('');
                const message = (0,fault/* attempt */.CD)(() => JSON.parse(line));
                [this.partial, at] = [undefined, end + 1];
                if (message)
                    this.options.onMessage(message);
                else
                    this.options.onGarbled();
                continue;
            }
            const mark = text.indexOf(MARK, at);
            const last = text.lastIndexOf(MARK.charAt(0));
            if (mark < 0 && last >= at && MARK.startsWith(text.slice(last)))
                this.heldBack = text.slice(last);
            const output = text.slice(at, mark < 0 ? text.length - this.heldBack.length : mark);
            if (output !== '')
                this.options.onStdout(output);
            if (mark < 0)
                return;
            [this.partial, at] = [[], mark + MARK.length];
        }
    }
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/nu/stderr.ts


/** Nushell's stderr. It is held until the script has loaded, as parse errors name rewritten files. */
class Stderr {
    places;
    listeners;
    text = '';
    isHeld = true;
    constructor(places, listeners) {
        this.places = places;
        this.listeners = listeners;
    }
    /** The last that Nushell said and that has not been read as a problem. */
    get lastWords() {
        return (0,words/* tailOf */.Cj)(this.text, 500).trim();
    }
    push(text) {
        this.text = (0,words/* tailOf */.Cj)(this.text + text, 2 ** 20);
        if (!this.isHeld)
            this.listeners.onOutput(text);
    }
    /** Passes on what was held, and gives the error in it, if any. */
    release() {
        if (!this.isHeld)
            return undefined;
        const { onOutput, onPause, onWarning } = this.listeners;
        const { problems, rest } = (0,errors/* readPrintedProblems */.F)(this.text, this.places);
        [this.text, this.isHeld] = ['', false];
        if (rest !== '')
            onOutput(rest);
        onPause();
        problems.filter(({ severity }) => severity === 'warning').forEach(onWarning);
        return problems.find(({ severity }) => severity === 'error');
    }
}

// EXTERNAL MODULE: ./src/nu/stop.ts
var stop = __webpack_require__(4781);
// EXTERNAL MODULE: ./src/nu/version.ts
var version = __webpack_require__(4729);
;// CONCATENATED MODULE: ./src/nu/session.ts













const GARBLED = {
    severity: 'error',
    message: "A program's output cut into a message from Nushell.",
    help: 'Capture what programs print in a `par-each` or in the background outside run bodies.',
};
/** One evaluation of a build script: a Nushell that runs the top level once, then takes requests. */
class Session {
    options;
    scratch = (0,launch/* makeScratch */.lP)();
    program;
    places;
    loaded;
    /** Rejects with the reason once Nushell has gone. */
    ended;
    onRunMessage = () => { };
    /** While set, it takes Nushell's own output, where `input` writes its prompt. */
    onPrompt;
    process;
    stderr;
    loading = (0,support_async/* deferred */.yX)();
    replies = new Map();
    tasks = [];
    lastId = 0;
    isLoaded = false;
    hasRunBody = false;
    hasGivenUp = false;
    endReason;
    stopping;
    constructor(options) {
        this.options = options;
        try {
            const { program, args, pipe } = (0,launch/* prepareLaunch */.Jd)(options, this.scratch);
            this.program = program;
            this.places = new Places(program, [options.prelude, this.scratch]);
            this.stderr = new Stderr(this.places, options);
            this.process = new NushellProcess({
                binary: options.nushell,
                args,
                pipe,
                folder: external_node_path_default().dirname(options.script),
                env: {
                    ...withNushellOnPath(options.env, options.nushell),
                    PWD: external_node_path_default().dirname(options.script),
                },
                sharesTerminal: options.sharesTerminal,
                onMessage: (message) => this.receive(message),
                onStdout: (text) => (this.onPrompt ?? options.onOutput)(text),
                onStderr: (text) => (this.onPrompt ? this.onPrompt(text) : this.stderr.push(text)),
                onGarbled: () => this.giveUp(GARBLED),
            });
        }
        catch (error) {
            (0,disk/* removeQuietly */.S2)(this.scratch);
            throw error;
        }
        this.ended = this.process.ended.then(async (how) => {
            this.endReason ??= await this.explainEnd(how);
            this.stderr.release();
            throw this.endReason;
        });
        this.loaded = this.loading.promise;
        this.loaded.catch(() => { });
        this.ended.catch((reason) => {
            for (const waiting of [this.loading, ...this.replies.values()])
                waiting.reject(reason);
        });
    }
    get pid() {
        return this.process.pid;
    }
    /** Nushell answers in order, so many requests may be under way at once. */
    request(op, fields) {
        if (this.process.pid === undefined)
            return this.ended;
        this.hasRunBody ||= op === 'start' || op === 'attend';
        const reply = (0,support_async/* deferred */.yX)();
        this.replies.set(++this.lastId, reply);
        this.process.send({ ...fields, op, id: this.lastId });
        return reply.promise;
    }
    /** Stops Nushell at once, so that no body takes another step, and then all that it had started. */
    terminate(marks = []) {
        this.endReason ??= new fault/* Fault */.vC('The build was interrupted.');
        const { pid } = this.process;
        return (this.stopping ??= (0,stop/* stopProcesses */.aD)({ parent: pid, marks }, () => this.process.kill()));
    }
    async close() {
        const isIdle = this.isLoaded && this.replies.size === 0 && this.lastId > 0;
        if (isIdle)
            this.process.disconnect();
        // Where no body has run, Nushell has nothing to clean up, and its exit need not be waited for.
        if (isIdle && !this.hasRunBody && platform/* platform */.i.isPosix)
            return (0,disk/* removeQuietly */.S2)(this.scratch);
        const timer = setTimeout(() => void this.terminate(), isIdle ? 1000 : 0);
        await this.process.ended;
        clearTimeout(timer);
        await this.stopping;
        (0,disk/* removeQuietly */.S2)(this.scratch);
    }
    receive(message) {
        if (this.hasGivenUp)
            return;
        switch (message.kind) {
            case 'task':
                return void this.tasks.push(message.task);
            case 'loaded':
                return this.finishLoading(message);
            case 'reply':
                return this.settle(message);
            case 'failed':
                this.places.learn(message.files);
                return this.giveUp((0,errors/* describeFailure */.I)(message.failure, this.places));
            case 'exit': {
                if (message.run !== null)
                    return this.onRunMessage(message);
                this.places.learn(message.files);
                const text = `The script called \`exit ${message.code}\` outside a run body.`;
                return this.giveUp({
                    severity: 'error',
                    message: text,
                    place: this.places.ofSpan(message.span),
                });
            }
            case 'finished':
            case 'cd':
                return this.onRunMessage(message);
        }
    }
    finishLoading(message) {
        this.places.learn(message.files);
        this.stderr.release();
        this.process.connect();
        this.isLoaded = true;
        try {
            (0,version/* checkVersion */.ps)(message.version, this.options.nushell);
            this.loading.resolve({ ...message, tasks: this.tasks });
        }
        catch (error) {
            this.loading.reject(error);
        }
    }
    settle({ id, result, failure }) {
        const reply = this.replies.get(id);
        this.replies.delete(id);
        this.options.onPause();
        if (failure)
            reply?.reject(faultOf((0,errors/* describeFailure */.I)(failure, this.places)));
        else
            reply?.resolve(result);
    }
    giveUp(reason) {
        this.hasGivenUp = true;
        this.endReason ??= faultOf({ ...reason, place: reason.place ?? { file: this.options.script } });
        void this.terminate();
    }
    async explainEnd(how) {
        const { nushell, script } = this.options;
        if (!this.isLoaded)
            (0,version/* checkVersion */.ps)(await (0,version/* versionOf */.E4)(nushell), nushell);
        const said = this.stderr.lastWords;
        const error = this.stderr.release();
        if (error)
            return faultOf({ ...error, place: error.place ?? { file: script } });
        return new fault/* Fault */.vC(`Nushell ${how}.`, { help: said || undefined });
    }
}
function faultOf({ message, place, help }) {
    return new fault/* Fault */.vC(message, { place, help });
}

// EXTERNAL MODULE: ./src/run/lines.ts
var run_lines = __webpack_require__(2886);
;// CONCATENATED MODULE: ./src/run/start.ts





/** Starts Nushell on a script. Little is imported here, so that the rest can load while it starts. */
function startSession({ script, nushell, plugins, distribution }, context) {
    const { env, settings, report } = context;
    const lines = new run_lines/* Lines */.q(context, (text) => report({ event: 'script-output', text }));
    return new Session({
        script,
        nushell,
        prelude: external_node_path_default().join(distribution, 'prelude'),
        plugins: (0,find/* findPlugins */.UC)(plugins, nushell, external_node_path_default().dirname(script), env),
        env: scriptEnvironment(env),
        sharesTerminal: settings.terminal !== undefined,
        onOutput: (text) => lines.push(text),
        onPause: () => lines.flush(),
        onWarning: (diagnostic) => report({ event: 'diagnostic', diagnostic }),
    });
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

/***/ 6589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ constantsBehind),
/* harmony export */   r: () => (/* binding */ outline)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3605);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1094);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5060);





const IMPORTS = /^(use|source|source-env|hide|run|overlay (use|hide)|plugin use|module)$/;
function outline(source) {
    const tokens = (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .lex */ .I)(source);
    const commands = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .allCommands */ .ib)(source, tokens);
    const result = {
        source,
        tokens,
        commands,
        definitions: [],
        constants: [],
        imports: [],
        modules: [],
        moduleNames: [],
        libraryFolders: [],
    };
    const literal = (word) => word && (0,_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .literalOf */ .Zc)(source.slice(word));
    const runBodies = [];
    commands.forEach((command, index) => {
        const { keyword, words } = withoutModifiers(source, command);
        const [first, second, third] = words;
        if (!first)
            return;
        // The value of `alias a = …` and `const a = …` starts with the command that follows.
        const value = keyword === 'alias' || keyword === 'const' ? commands[index + 1] : undefined;
        const end = value ? pipelineEnd(commands, index) : (words.at(-1) ?? first).end;
        const range = { source, start: command.head.start, end };
        const name = literal(first);
        if (keyword === 'def-task') {
            const body = words.findLast((word) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(word, '{'));
            const mayBePure = !(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(second, '[') || command.args.some((word) => source.slice(word) === '--pure');
            const isInOrder = body && body.start > (runBodies.at(-1)?.start ?? -1);
            if (isInOrder && !mayBePure)
                runBodies.push(body);
        }
        else if (/^(def|alias|extern)$/.test(keyword) && name !== undefined) {
            result.definitions.push({ ...range, keyword, name, body: (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(words.at(-1), '{') });
        }
        else if (keyword === 'const' && value) {
            result.constants.push({ ...range, keyword, name: `$${name?.replace(/:.*/, '')}` });
            const folders = name === 'NU_LIB_DIRS' ? (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(value.head, '[')?.tokens : undefined;
            result.libraryFolders.push(...(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(folders ?? []).flatMap((word) => literal(word) ?? []));
        }
        else if (keyword === 'module' && second) {
            result.moduleNames.push(name ?? '');
            result.modules.push({ ...range, keyword, name: name ?? '' });
        }
        else if (IMPORTS.test(keyword)) {
            const body = runBodies[(0,_source_js__WEBPACK_IMPORTED_MODULE_1__/* .lastAtOrBefore */ .A)(runBodies, range.start, ({ start }) => start)];
            const isLocal = !!body && body.start < range.start && range.start < body.end;
            result.imports.push({ ...range, keyword, target: first, path: name, isLocal });
            if (literal(second) === 'as')
                result.moduleNames.push(literal(third) ?? '');
        }
    });
    return result;
}
/** The constants that some code names, with those that they name, in their given order. */
function constantsBehind(code, constants) {
    const byName = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(constants, ({ name }) => name);
    // `$module.NAME` is a constant too.
    const namedIn = (text) => [...text.matchAll(/[$.]([\p{L}\p{N}_]+)/gu)].flatMap(([, name]) => byName.get(`$${name}`) ?? []);
    const reached = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .reach */ .gl)(code.flatMap(namedIn), (each) => namedIn(each.source.slice(each)));
    return constants.filter((each) => reached.has(each));
}
/** Where the pipeline assigned by the command at this index ends. */
function pipelineEnd(commands, index) {
    let last = index;
    const { assigner } = commands[index + 1] ?? {};
    while (assigner && commands[last + 1]?.assigner === assigner)
        last++;
    return (commands[last]?.args.at(-1) ?? commands[last]?.head)?.end ?? 0;
}
/** A statement's keyword and the words after it, without `export` and flags. */
function withoutModifiers(source, command) {
    const words = command.args.filter((word) => source.text[word.start] !== '-');
    const next = () => source.slice(words.shift() ?? { start: 0, end: 0 });
    let keyword = command.name;
    if (keyword === 'export')
        keyword = next();
    if (keyword === 'overlay' || keyword === 'plugin')
        keyword += ` ${next()}`;
    return { keyword, words };
}


/***/ }),

/***/ 5785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ readFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6589);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1094);



/** A script, then the files that it imports, found as Nushell finds them. */
function readFiles(script, options) {
    const files = new Map();
    const load = (location) => {
        const bytes = files.has(location) ? undefined : options.read(location);
        if (bytes) {
            const source = _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Source */ .k.decode(location, bytes);
            const isPlain = bytes.equals(Buffer.from(source.text));
            files.set(location, { outline: (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .outline */ .r)(source), imported: new Map(), isPlain });
        }
        return files.get(location);
    };
    load(script);
    const libraries = [...options.libraryFolders];
    for (const { outline: file, imported } of files.values()) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file.source.file);
        libraries.unshift(...file.libraryFolders.map((each) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, each)));
        for (const statement of file.imports) {
            if (/hide|plugin/.test(statement.keyword))
                continue;
            const target = (statement.path ??= options.computePath?.(statement, file));
            if (target === undefined || file.moduleNames.includes(target) || target === 'std')
                continue;
            for (const base of [folder, ...libraries]) {
                const location = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, target);
                const found = load(location) ?? load(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(location, 'mod.nu'));
                if (!found)
                    continue;
                imported.set(statement, found);
                break;
            }
        }
    }
    return [...files.values()];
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

/***/ 1094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ lastAtOrBefore),
/* harmony export */   k: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);


/** A script file's text, with `\n` line ends and no byte-order mark. */
class Source {
    file;
    text;
    lineStarts;
    constructor(file, text) {
        this.file = file;
        this.text = text;
    }
    /** Reads bytes as an editor may have saved them. */
    static decode(file, bytes) {
        if (bytes.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes) {
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`This script is larger than ${_support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes / 2 ** 20} MiB.`, {
                place: { file },
                help: 'Keep data in a file of its own and `open` it, or define tasks in a loop.',
            });
        }
        const encoding = encodingOf(bytes);
        const text = new TextDecoder(encoding).decode(bytes);
        const source = new Source(file, text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n'));
        const hasOwnReplacementMark = encoding === 'utf-8' && bytes.includes('\uFFFD');
        const unreadable = source.text.search(hasOwnReplacementMark ? /\0/ : /[\0\uFFFD]/);
        if (unreadable >= 0) {
            throw source.fault(unreadable, 'This file is not valid UTF-8.', 'It may be in a legacy code page, such as Windows-1252. Save it as UTF-8.');
        }
        return source;
    }
    slice(range) {
        return this.text.slice(range.start, range.end);
    }
    place(start, end = start) {
        const starts = (this.lineStarts ??= [
            0,
            ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1),
        ]);
        const line = lastAtOrBefore(starts, start, (offset) => offset);
        const lineStart = starts[line] ?? 0;
        const place = { file: this.file, line: line + 1, column: start - lineStart + 1 };
        if (end > start && end < (starts[line + 1] ?? Infinity))
            place.endColumn = end - lineStart;
        return place;
    }
    fault(at, message, help) {
        const place = typeof at === 'number' ? this.place(at) : this.place(at.start, at.end);
        return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(message, { place, help });
    }
}
/** Binary search: the index of the last item that starts at or before the offset. */
function lastAtOrBefore(items, offset, startOf) {
    let [low, high] = [0, items.length - 1];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (startOf(items[middle]) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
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

/***/ 5060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ commandsIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   KT: () => (/* binding */ closureParametersLength),
/* harmony export */   ib: () => (/* binding */ allCommands),
/* harmony export */   wX: () => (/* binding */ asGroup)
/* harmony export */ });
const ASSIGNER = /^(let|mut|const|alias|export|\$.*)$/s;
const ASSIGNMENT = /^(\+\+|[-+*/])?=$/;
const ENVIRONMENT_SHORTHAND = /^[A-Za-z_]\w*=/;
/** The commands that stand directly in a file or between one pair of brackets. */
function commandsIn(source, tokens, opener) {
    const commands = [];
    let current;
    let assigner;
    /** Whether a line has ended. A pipe before or after the end carries the statement on. */
    let hasLineEnded = false;
    for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
        if (token.kind === 'comment' || (token.kind === 'newline' && opener === '('))
            continue;
        if (token.kind !== 'word') {
            if (token.kind === 'semicolon')
                assigner = undefined;
            hasLineEnded = token.kind === 'newline' && (hasLineEnded || !!current);
            current = undefined;
            continue;
        }
        if (hasLineEnded)
            [assigner, hasLineEnded] = [undefined, false];
        const text = source.slice(token);
        if (current) {
            current.args.push(token);
            if (ASSIGNMENT.test(text) && ASSIGNER.test(current.name)) {
                [current, assigner] = [undefined, current];
            }
        }
        else if (token.groups.length > 0 || !ENVIRONMENT_SHORTHAND.test(text)) {
            current = { head: token, name: text, args: [], assigner };
            commands.push(current);
        }
    }
    return commands;
}
/** Every command at any depth, each before the commands inside it. */
function allCommands(source, tokens) {
    const found = [];
    const visit = (inside, opener) => {
        if (opener !== '[')
            for (const command of commandsIn(source, inside, opener))
                found.push(command);
        for (const token of inside) {
            if (token.kind === 'word')
                for (const group of token.groups)
                    visit(group.tokens, group.opener);
        }
    };
    visit(tokens);
    return found;
}
/** The group that makes up a whole word, if it opens with this bracket. */
function asGroup(word, opener) {
    const group = word?.groups[0];
    const isWhole = group?.start === word?.start && group?.end === word?.end;
    return isWhole && group?.opener === opener ? group : undefined;
}
function wordsIn(tokens) {
    return tokens.filter((token) => token.kind === 'word');
}
/** How many tokens the `|a, b|` at the start of a closure takes. */
function closureParametersLength(tokens) {
    const first = tokens.findIndex((token) => token.kind !== 'newline' && token.kind !== 'comment');
    if (tokens[first]?.kind !== 'pipe')
        return 0;
    return tokens.findIndex((token, index) => index > first && token.kind === 'pipe') + 1;
}


/***/ }),

/***/ 1775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readsDeclarations),
/* harmony export */   l: () => (/* binding */ taskDepth)
/* harmony export */ });
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);
/** What a run body's text tells about its use of `$task`. */

const USE = /\$task\b((?:\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')\??)*)(?:\.(name|args|sources|artifacts)\b)?/g;
const LEVEL = /\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/g;
/** How many levels of dependencies it may read: all, where it takes a whole record. */
function taskDepth(body) {
    let deepest;
    for (const [, levels = '', field] of body.matchAll(USE)) {
        deepest = Math.max(deepest ?? 0, field ? (levels.match(LEVEL)?.length ?? 0) : _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.calls);
    }
    return deepest;
}
/** Whether it may read more than names, its own arguments and lists of artifacts. */
function readsDeclarations(body) {
    return [...body.matchAll(USE)].some(([, levels, field]) => field === undefined || field === 'sources' || (field === 'args' && !!levels));
}


/***/ }),

/***/ 4955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ Vocabulary),
  Z: () => (/* binding */ moduleNameOf)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/script/builtins.ts
/** The first word of every command built into a supported Nushell. A test keeps it complete. */
const BUILTINS = new Set(`abbr alias all ansi any append ast attr banner bits break bytes cal cd char chunk-by chunks clear
  collect columns combinations commandline compact complete config const continue cp date debug
  decode def default describe detect difference do drop du each echo encode enumerate error every
  exec exit explain explore export export-env extern fill filter find first flatten for format from
  generate get glob grid group-by hash headers help hide hide-env histogram history http idx if
  ignore input insert inspect interleave intersect into is-admin is-empty is-not-empty is-redirected
  is-terminal items job join keybindings kill last length let let-env lines load-env loop ls match
  math matrix merge metadata mkdir mktemp module move mut mv nu-check nu-highlight open overlay
  panic par-each parse path peek permutations plugin port prepend print ps pwd query random reduce
  reject rename return reverse rm roll rotate run run-external run-internal save schema scope select
  semver seq shuffle skip sleep slice sort sort-by source source-env split start stor str sys table
  take tee term timeit to touch transpose try tutor ulimit umask uname union uniq uniq-by unlet
  update upsert url use values version view watch where which while whoami window with-env wrap
  zip`.split(/\s+/));
/** Words that start a command or an expression without being an external program. */
const OTHER_INTERNALS = new Set('def-task depends sources produces fingerprint subtask true false null not inf NaN'.split(' '));

// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/syntax.ts
var syntax = __webpack_require__(5060);
;// CONCATENATED MODULE: ./src/script/vocabulary.ts




const PROGRAM_NAME = /^(\.{0,2}\/|~\/)?[\p{L}_][\p{L}\p{N}_./+-]*$/u;
/** The names that a script and its modules define, and so which commands are external programs. */
class Vocabulary {
    /** Definitions by the first word of their names. A module's `main` is under the module's name. */
    definitions;
    moduleNames = new Set();
    importedWords = new Set();
    endings = new Map();
    /** Whether names may come from somewhere that we cannot read. */
    isOpen;
    constructor(outlines, hasUnreadCommands) {
        this.isOpen = hasUnreadCommands;
        const all = outlines.flatMap((file) => file.definitions);
        this.definitions = (0,collections/* groupBy */.$z)(all, ({ name }) => name.split(' ')[0] ?? '');
        const mainsOf = (some) => some.filter(({ name }) => name === 'main');
        const addModule = (name, mains) => {
            this.moduleNames.add(name);
            (0,collections/* remember */.kY)(this.definitions, name, () => []).push(...mains);
        };
        for (const { source, moduleNames, imports, definitions } of outlines) {
            addModule(moduleNameOf(source.file), mainsOf(definitions));
            // An overlay's name may stand for any module.
            for (const name of moduleNames)
                addModule(name, mainsOf(all));
            for (const statement of imports) {
                for (const word of source.slice(statement).split(/[^\w-]+/))
                    this.importedWords.add(word);
            }
        }
    }
    isModule(word) {
        return this.moduleNames.has(word);
    }
    /** The definitions that a command beginning with these words may call. */
    definitionsOf(words) {
        const typed = `${words.join(' ')} `;
        return (this.definitions.get(words[0] ?? '') ?? []).filter(({ name }) => name === 'main' || typed.startsWith(`${name} `));
    }
    isExternal(source, { name, args }) {
        if (name.startsWith('^') || name === 'run-external')
            return true;
        const words = [name, ...args.slice(0, 4).map((word) => source.slice(word))];
        const defined = this.definitionsOf(words);
        if (defined.length > 0)
            return defined.every(({ keyword }) => keyword === 'extern');
        if (BUILTINS.has(name) || OTHER_INTERNALS.has(name) || this.importedWords.has(name))
            return false;
        return (PROGRAM_NAME.test(name) && !/^(assert|log)$/.test(name) && !/^(=>|:)$/.test(words[1] ?? ''));
    }
    /** As `isExternal`, but false where the name may come from somewhere that we cannot read. */
    isSurelyExternal(source, command) {
        return this.isExternal(source, command) && (!this.isOpen || command.name.startsWith('^'));
    }
    /**
     * Whether a block is sure to end in an external program, and so has no final value to print.
     * Such a body writes straight to its log, which keeps stdout and stderr in order.
     */
    endsInExternal(source, block) {
        if (!this.endings.has(block)) {
            this.endings.set(block, false);
            const last = (0,syntax/* commandsIn */.GO)(source, block.tokens, '{').at(-1);
            const mayReturn = /\breturn\b/.test(source.slice(block));
            this.endings.set(block, !!last && !mayReturn && this.runsExternalLast(source, last));
        }
        return this.endings.get(block) === true;
    }
    runsExternalLast(source, command) {
        if (command.name === 'if' || command.name === 'with-env') {
            const words = command.args.map((word) => source.slice(word));
            const isBranch = (index) => (words[index + 1] ?? 'else') === 'else';
            return command.args.every((word, index) => {
                const block = (0,syntax/* asGroup */.wX)(word, '{');
                return !isBranch(index) || (!!block && this.endsInExternal(source, block));
            });
        }
        if (command.name === 'do') {
            const block = (0,syntax/* asGroup */.wX)(command.args.find((word) => source.text[word.start] !== '-'), '{');
            return !!block && this.endsInExternal(source, block);
        }
        if (this.isExternal(source, command))
            return this.isSurelyExternal(source, command);
        const words = [command.head, ...command.args].map((word) => (0,strings/* literalOf */.Zc)(source.slice(word)) ?? '');
        const called = this.definitionsOf(words);
        return (called.length > 0 &&
            !BUILTINS.has(command.name) &&
            called.every((each) => each.body && this.endsInExternal(each.source, each.body)));
    }
}
/** `tools.nu` and `tools/mod.nu` are both the module `tools`. */
function moduleNameOf(file) {
    const [name = '', folder = ''] = file.split(/[\\/]/).filter(Boolean).reverse();
    return name === 'mod.nu' ? folder : name.replace(/\.[^.]*$/, '');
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
const SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|PRIVATE|(^|_)(KEY|PASS|PAT|AUTH|DSN)(_|$)/i;
const PASSWORD_IN_URL = /^[a-z][a-z0-9+.-]*:\/\/[^/\s:@]*:([^/\s@]+)@/i;
/** Values such as `1` and `true` are settings, and hiding them would wreck a log. */
const SETTING = /^(.{0,3}|true|false|none|null)$/is;
/** The values that must not be stored or shown in a summary. */
class Secrets {
    values = new Set();
    longestFirst;
    /** Adds the value of every variable that looks like a secret. */
    addEnvironment(env) {
        for (const [name, value = ''] of Object.entries(env)) {
            const secret = SECRET_NAME.test(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
            if (secret !== undefined && !SETTING.test(secret))
                this.add(secret);
        }
    }
    /** Adds a value, each of its lines, and the encodings in which programs tend to print it. */
    add(value) {
        const lines = value.split(/[\r\n]+/).filter((line) => !SETTING.test(line.trim()));
        const bytes = Buffer.from(value);
        const encoded = [
            JSON.stringify(value).slice(1, -1),
            encodeURIComponent(bytes.toString()),
            bytes.toString('base64').replace(/=+$/, ''),
        ];
        for (const form of [value, ...lines, ...encoded]) {
            if (form.trim() !== '')
                this.values.add(form.trim());
        }
        this.longestFirst = undefined;
    }
    redact(text) {
        this.longestFirst ??= [...this.values].sort((left, right) => right.length - left.length);
        return this.longestFirst.reduce((clean, value) => clean.replaceAll(value, '***'), text);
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