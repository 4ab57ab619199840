"use strict";
exports.id = 508;
exports.ids = [508];
exports.modules = {

/***/ 2122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   JR: () => (/* binding */ capturesOf),
/* harmony export */   JX: () => (/* binding */ dumpsIn)
/* harmony export */ });
/**
 * Reads the text of `debug --raw`, the only view that Nushell gives of what a closure captures.
 * It has one field to a line and no raw line end inside a string, so a line is never data by mistake.
 */
const SPAN = /^ *\w*span: Span(?:\[(\d+)\.\.(\d+)\]| \{\s+start: (\d+),\s+end: (\d+),\s+\}),$/gm;
const NUMBERING = /^( *(?:block_id: BlockId|VarId))\(\d+\)/gm;
/** The dumps anywhere in a message. */
function dumpsIn(value, found = []) {
    if (typeof value !== 'object' || value === null)
        return found;
    if ('raw' in value && 'closures' in value)
        found.push(value);
    else
        for (const each of Object.values(value))
            dumpsIn(each, found);
    return found;
}
/** A value's text without what depends on its place in the script. */
function canonical(raw) {
    return raw.replace(SPAN, '').replace(NUMBERING, '$1');
}
/** The values that a closure captures, each with the span where its variable is first used. */
function capturesOf(raw) {
    const indent = /^( *)VarId\(/m.exec(raw)?.[1];
    // A layout that we do not know counts whole, which may cost a hit but hides no change.
    if (indent === undefined)
        return /captures: (\[\]|\{\}),/.test(raw) ? [] : [{ text: canonical(raw) }];
    // The captures end where the closure's own fields resume, eight spaces deep.
    const captures = raw.slice(0, raw.search(/^ {8}[\]}],$/m));
    return captures
        .split(new RegExp(`^${indent}(?=VarId\\()`, 'm'))
        .slice(1)
        .map((text) => {
        const [, ...numbers] = [...text.slice(-400).matchAll(SPAN)].at(-1) ?? [];
        const [start, end] = numbers.filter(Boolean).map(Number);
        const use = start === undefined || end === undefined ? undefined : { start, end };
        return { text: canonical(text).replace(/[\s(),]*$/, ''), use };
    });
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

// EXTERNAL MODULE: ./src/nu/launch.ts + 2 modules
var launch = __webpack_require__(9209);
;// CONCATENATED MODULE: ./src/nu/errors.ts




/** Labels that add nothing to the message. */
const IDLE_LABEL = /^(originates from here|source value|value originates (from )?here|)$/;
const HEADLINE = /^(?:Error|Warning): .*\n\s*^ {2}[x!] (.*(?:\n {2}\|.*)*)/m;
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
    const signal = /^(?:terminated by|core dumped with) (SIG\w+)/.exec(label?.text ?? '')?.[1];
    const hasExited = code !== undefined && cause.code?.includes('non_zero_exit_code');
    if (label && (hasExited || signal)) {
        const program = places.programAt(label.span);
        const subject = program.name ? `\`${(0,words/* shorten */.ml)(program.name, 60)}\`` : 'A program';
        const end = signal ? `was killed by ${signal}` : `exited with code ${code}`;
        return { severity: 'error', message: `${subject} ${end}.`, place: program.place ?? place };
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
        const headline = HEADLINE.exec(block)?.[1];
        if (headline === undefined) {
            rest.push(block);
            continue;
        }
        const [, file = '', line, column] = /^ *,-\[(.*):(\d+):(\d+)\]$/m.exec(block) ?? [];
        const width = /^ *: +([|^]+)/m.exec(block)?.[1]?.length ?? 0;
        // A constant's error is a whole report, with the rewritten code, inside the headline.
        const inner = headline.replace(/^ {2}\| ?/gm, '').replace(/\n(?=\S)/g, ' ');
        const innerHeadline = /^Error: /.test(inner) ? HEADLINE.exec(inner)?.[1] : undefined;
        const report = innerHeadline === undefined ? block : inner;
        const labels = [...report.matchAll(/^ *:[ |]*`-+ (.*)$/gm)].map(([, text = '']) => text);
        const help = /^ {2}help: (.*(?:\n {8}.*)*)/m.exec(report)?.[1];
        // What is wrong in the script's twin has been said of the script.
        if (!file.endsWith(launch/* TWIN */.Nl))
            problems.push({
                severity: block.startsWith('Error') ? 'error' : 'warning',
                message: sentence((innerHeadline ?? headline).replaceAll('\n  | ', ' '), labels, places),
                help: help && places.withOriginalPaths(help.replace(/\n +/g, ' ')),
                place: places.ofPrinted(file, Number(line), Number(column), width),
            });
        // What follows a warning's closing blank line is the script's own output.
        rest.push(block.slice(block.indexOf('\n\n', block.indexOf(headline)) + 2 || block.length));
    }
    return { problems: problems.map(withHint), rest: rest.join('').replace(/^\n+$/, '') };
}
function sentence(message, notes, places) {
    const said = (0,ansi/* stripAnsi */.a)(message).trim();
    const news = [...new Set(notes.map((note) => (0,ansi/* stripAnsi */.a)(note).trim()))].filter((note) => !IDLE_LABEL.test(note) && !said.toLowerCase().includes(note.toLowerCase().replace(/\.$/, '')));
    const text = news.length > 0 ? `${said.replace(/\.$/, '')}: ${news.join('; ')}` : said;
    return places.withOriginalPaths(text);
}


/***/ }),

/***/ 9209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nl: () => (/* binding */ TWIN),
  Jd: () => (/* binding */ prepareLaunch),
  w3: () => (/* binding */ readIfFile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/script/program.ts + 8 modules
var script_program = __webpack_require__(6751);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/script/edits.ts
var script_edits = __webpack_require__(4126);
// EXTERNAL MODULE: ./src/script/outline.ts
var outline = __webpack_require__(6589);
// EXTERNAL MODULE: ./src/script/rewrite/location.ts
var rewrite_location = __webpack_require__(5873);
// EXTERNAL MODULE: ./src/script/source.ts
var script_source = __webpack_require__(1094);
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
        const edits = (0,rewrite_location/* keepLocation */.Z)((0,outline/* outline */.r)(new script_source/* Source */.k(source.file, code)), true);
        (0,external_node_fs_.writeFileSync)(script, new script_edits/* EditedText */.Hc(code, edits).text);
        const options = { env, encoding: 'utf8', stdio: 'pipe' };
        return (0,external_node_child_process_.execFileSync)(nushell, ['--no-config-file', '--no-std-lib', script], options);
    });
    return printed || undefined;
}

// EXTERNAL MODULE: ./src/nu/pipes.ts
var pipes = __webpack_require__(3128);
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
    // The relay may connect before we have heard that the script has loaded.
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
    return { reader: `NODE_OPTIONS='' run-external ${words}`, open: () => requests };
}

;// CONCATENATED MODULE: ./src/nu/launch.ts










const TWIN = '.twin';
function readIfFile(file) {
    return (0,fault/* attempt */.CD)(() => (0,external_node_fs_.statSync)(file).isFile()) ? (0,external_node_fs_.readFileSync)(file) : undefined;
}
/** Rewrites a script into the scratch folder, beside an entry script that runs it and then serves. */
function prepareLaunch(options) {
    const { script, prelude, plugins, env, scratch } = options;
    const read = new Map();
    const libraryFolders = [
        external_node_path_default().dirname(script),
        ...(env.NU_LIB_DIRS ?? '').split((external_node_path_default()).delimiter).filter(Boolean),
        // For `use quake/workspace.nu`.
        external_node_path_default().join(prelude, '../modules'),
    ];
    const program = (0,script_program/* loadProgram */.L)(script, {
        read: (file) => (0,collections/* remember */.kY)(read, file, () => readIfFile(file)),
        computePath: (statement, file) => computePath(statement, file, options),
        scratch: external_node_path_default().join(scratch, 'script'),
        libraryFolders,
        hasPlugins: plugins.length > 0,
        colour: options.colour,
    });
    for (const { copy } of program.files) {
        if (!copy)
            continue;
        (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(copy.path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(copy.path, copy.edited.text);
    }
    const mentions = (pattern) => program.hasComputedImports ||
        program.files.some(({ copy, outline }) => pattern.test((copy?.edited ?? outline.source).text));
    const sharesThreads = mentions(/par-each/);
    // Parsing the prelude is most of Nushell's start-up.
    const modules = [
        ...['top-level', 'server', 'language', 'programs'],
        ...(mentions(/subtask/) ? ['subtasks'] : []),
        ...(mentions(/quake (path|field|glob|destination|echoed)/) ? ['rewritten'] : []),
        ...(mentions(/quake (may-catch|cleanup)/) ? ['catches'] : []),
        ...(mentions(/quake (keep|show|relay|unchecked)/) ? ['values'] : []),
        ...(mentions(/quake (open|detach|note)/) ? ['streams'] : []),
        ...(mentions(/quake colour/) ? ['colour'] : []),
        ...(mentions(/quake ask/) ? ['questions'] : []),
        ...(sharesThreads ? ['parallel'] : []),
        // Last, so that the others get the built-in commands.
        'shadows',
    ];
    const pipe = platform/* platform */.i.isPosix && !options.isRelayed ? fifoPipe(scratch) : relayedPipe(scratch);
    const fifos = pipe.fifo ? [pipe.fifo, ...(0,pipes/* fifoPaths */.R)(scratch)] : [];
    const twin = writeTwin(program);
    const entry = external_node_path_default().join(scratch, 'entry.nu');
    const awaitsTracer = !!options.mayTrace && mentions(/\b(open|ls|glob|cd|path (exists|type|expand))\b/);
    const ifTraced = (line) => (awaitsTracer ? [line] : []);
    (0,external_node_fs_.writeFileSync)(entry, [
        ...modules.map((name) => `use ${(0,strings/* quote */.hD)(external_node_path_default().join(prelude, `${name}.nu`))} *`),
        ...ifTraced(`use ${(0,strings/* quote */.hD)(external_node_path_default().join(prelude, 'observed.nu'))} ["quake trace-evaluation" "quake pause-trace"]`),
        `quake begin ${(0,strings/* quote */.hD)(script)} ${(0,strings/* quote */.hD)(scratch)} --hide-stdin=${options.stdin === 'data'}`,
        ...ifTraced('quake trace-evaluation'),
        `try { source ${(0,strings/* quote */.hD)(program.files[0]?.copy?.path ?? script)}; null } catch {|error| quake failed $error }`,
        ...ifTraced('quake pause-trace'),
        `quake loaded ${(0,strings/* quote */.hD)(script)} [${fifos.map(strings/* quote */.hD).join(' ')}] --config=${mentions(/\$env\.["'`]?config|load-env/i)}`,
        ...ifTraced('quake trace-evaluation'),
        `${pipe.reader} | quake serve`,
        ...(twin ? [`source ${(0,strings/* quote */.hD)(twin)}`] : []),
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
    return { program, args, pipe, read, awaitsTracer, sharesThreads };
}
/**
 * `scope` and `help` find only names that were parsed outside any block, and the script runs inside
 * a `try`. So the entry script ends with a second copy, which is parsed and never reached.
 */
function writeTwin({ files }) {
    const { copy } = files[0] ?? {};
    const looksUpNames = files.some(({ outline }) => outline.commands.some(({ name }) => /^(scope|help|view)$/.test(name)));
    if (!copy || !looksUpNames)
        return undefined;
    (0,external_node_fs_.writeFileSync)(copy.path + TWIN, copy.edited.text);
    return copy.path + TWIN;
}


/***/ }),

/***/ 3128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Pipes),
/* harmony export */   R: () => (/* binding */ fifoPaths)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6247);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1976);
/**
 * The named pipes between run bodies and quake. Output must not go to a regular file, which a
 * program truncates when it opens `/dev/stderr`.
 */







const FIFOS_AT_A_TIME = 4;
/** More than a pipe holds, so that only a writer that is still at work can use it up. */
const READS_PER_DRAIN = 32;
const READ = node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK;
const buffer = Buffer.allocUnsafe(2 ** 16);
const discard = () => { };
/** The paths of some FIFOs. Nushell makes the first few along with its request pipe. */
function fifoPaths(scratch, first = 0) {
    return Array.from({ length: FIFOS_AT_A_TIME }, (_, index) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(scratch, `pipe-${first + index}`));
}
/** Lends pipes to bodies. They are used again, as making a FIFO takes a process. */
class Pipes {
    scratch;
    idle = [];
    /** Those that an ended body's processes may still write to. */
    held = [];
    all = [];
    constructor(scratch) {
        this.scratch = scratch;
    }
    take(onBytes = discard) {
        const pipe = this.idle.pop() ?? this.make();
        pipe.onBytes = onBytes;
        return pipe;
    }
    /** Takes a pipe back after waiting a while for its writers. Says whether they had all gone. */
    async giveBack(pipe, shouldWait) {
        const start = performance.now();
        let isFree = await pipe.drain();
        for (let pauseMs = 1; !isFree && shouldWait(performance.now() - start); pauseMs++) {
            await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_6__/* .sleep */ .yy)(Math.min(pauseMs, 20));
            isFree = await pipe.drain();
        }
        pipe.onBytes = discard;
        (isFree ? this.idle : this.held).push(pipe);
        return isFree;
    }
    close() {
        for (const pipe of this.held.splice(0))
            if (pipe instanceof Fifo)
                pipe.outliveUs();
        for (const pipe of this.all.splice(0))
            pipe.close();
    }
    make() {
        const isFree = (pipe) => pipe.drain() === true;
        const freed = this.held.find(isFree);
        this.held = this.held.filter((pipe) => pipe !== freed);
        if (freed)
            return freed;
        const paths = fifoPaths(this.scratch, this.all.length);
        const [file = ''] = paths;
        if (_support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.isPosix && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(file))
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('mkfifo', paths, { env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } });
        const pipe = _support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.isPosix ? new Fifo(file) : new WindowsPipe(file);
        this.all.push(pipe);
        return pipe;
    }
}
class Fifo {
    path;
    onBytes = discard;
    reader;
    socket;
    /** While we hold the writing end too, no reader sees the end of the file. */
    writer;
    constructor(path) {
        this.path = path;
        this.reader = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, READ);
        this.writer = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_WRONLY);
        const callback = (length) => this.onBytes(buffer.subarray(0, length));
        // With `onread` the socket holds nothing back, so `drain` can read past it and keep the order.
        const options = { fd: this.reader, writable: false, onread: { buffer, callback } };
        this.socket = new node_net__WEBPACK_IMPORTED_MODULE_2__.Socket(options).on('error', discard).unref();
    }
    drain() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(this.writer);
        try {
            for (let reads = 0; reads < READS_PER_DRAIN; reads++) {
                // An empty pipe that still has a writer gives EAGAIN.
                const length = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(this.reader, buffer));
                if (!length)
                    return length === 0;
                this.onBytes(buffer.subarray(0, length));
            }
            return false;
        }
        finally {
            this.writer = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(this.path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_WRONLY);
        }
    }
    /** Leaves a reader behind for a daemon, which SIGPIPE would kill at its next line of output. */
    outliveUs() {
        if (this.drain())
            return;
        const reader = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(this.path, READ);
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('cat', { cwd: '/', detached: true, stdio: [reader, 'ignore', 'ignore'] })
            .on('error', discard)
            .unref();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(reader);
    }
    close() {
        this.socket.destroy();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(this.writer);
    }
}
/** On Windows, each opening of a named pipe is a connection of its own. */
class WindowsPipe {
    path;
    onBytes = discard;
    writers = new Set();
    server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => {
        this.writers.add(socket.unref());
        socket.on('data', (bytes) => this.onBytes(bytes)).on('error', discard);
        socket.on('close', () => this.writers.delete(socket));
    });
    constructor(file) {
        this.path = `\\\\.\\pipe\\${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file))}-${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(file)}`;
        this.server.listen(this.path).unref();
    }
    /** A connection's last bytes can arrive after the message that its body has ended. */
    async drain() {
        for (let tries = 0; tries === 0 || (tries < 50 && this.writers.size > 0); tries++)
            await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_6__/* .sleep */ .yy)(1);
        return this.writers.size === 0;
    }
    close() {
        this.server.close();
        for (const socket of this.writers)
            socket.destroy();
    }
}


/***/ }),

/***/ 9500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   O3: () => (/* binding */ listProcesses),
/* harmony export */   Wm: () => (/* binding */ taskkillArguments),
/* harmony export */   lg: () => (/* binding */ describeProcess),
/* harmony export */   pW: () => (/* binding */ holdersOf),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* unused harmony export parseProcessTable */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/** Finds the processes that belong to a task. */






/** The names of a run's processes that have this pipe open. Where that is not shown, of them all. */
function holdersOf(pipe, mark) {
    const holds = ({ pid }) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(`/proc/${pid}/fd`).some((fd) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(`/proc/${pid}/fd/${fd}`)) === pipe)) ?? true;
    return select(listProcesses(), { marks: [mark] })
        .filter(holds)
        .map(describeProcess);
}
function describeProcess({ pid, name }) {
    return `\`${name()}\` (pid ${pid})`;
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
    const children = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(all, (each) => each.parent);
    const members = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(all, (each) => each.group);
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
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reach */ .gl)(starts, related)].filter(({ pid }) => pid !== parent && pid !== process.pid);
}
function listProcesses() {
    if (process.platform === 'win32')
        return [];
    if (process.platform !== 'linux') {
        const args = ['-axEww', '-o', 'pid=,ppid=,pgid=,stat=,command='];
        return parseProcessTable((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('ps', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })) ?? '');
    }
    const read = (pid, file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/${file}`, 'utf8')) ?? '';
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)('/proc').flatMap((pid) => {
        const stat = /^\d+$/.test(pid) ? read(pid, 'stat') : '';
        const nameEnd = stat.lastIndexOf(')');
        const fields = stat.slice(nameEnd + 2).split(' ');
        const [state, parent, group] = fields;
        if (!state || state === 'Z')
            return [];
        const ignoredSignals = Number(fields[30]);
        return {
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            ignoresInterrupt: (ignoredSignals & (1 << (node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals.SIGINT - 1))) !== 0,
            environment: () => read(pid, 'environ'),
            name: () => stat.slice(stat.indexOf('(') + 1, nameEnd).replace(/^MainThread$/, 'node'),
        };
    });
}
/** Reads the output of macOS's `ps`, where the environment follows the command. */
function parseProcessTable(table) {
    return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* (.*)$/gm)].map(([, pid, parent, group, command = '']) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        environment: () => command,
        name: () => node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(command.split(' ', 1).join('')),
    }));
}


/***/ }),

/***/ 4679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/script/program.ts + 8 modules
var program = __webpack_require__(6751);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/nu/dumps.ts
var dumps = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/support/tracer-binary.ts
var tracer_binary = __webpack_require__(7414);
// EXTERNAL MODULE: ./src/nu/environment.ts
var environment = __webpack_require__(6844);
// EXTERNAL MODULE: ./src/nu/errors.ts + 1 modules
var errors = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/nu/launch.ts + 2 modules
var launch = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/nu/pipes.ts
var pipes = __webpack_require__(3128);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/script/source.ts
var source = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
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
    /** The program that Nushell means when it says that the command at a span has failed. */
    programAt(span) {
        const found = this.find(span);
        const text = this.textAt(span);
        if (!found || text === undefined)
            return {};
        const { reading } = found;
        const { start } = originIn(reading, found.start, found.end);
        if (text.startsWith('quake '))
            return { place: reading.source.place(start) };
        const { program } = this.program.carriers.find((each) => each.source === reading.source && each.start <= start && start <= each.end + 1) ?? {};
        const written = (program?.source.slice(program) ?? text).replace(/^\^/, '');
        // Where the span is the program's own, Nushell leaves out its `^`.
        const from = program && program.start + Number(program.source.text[program.start] === '^');
        const place = program && from !== undefined ? program.source.place(from, program.end) : this.ofSpan(span);
        return { name: (0,strings/* unquote */._n)(written) ?? written, place };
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
function placeIn(reading, startByte, endByte) {
    const { start, end } = originIn(reading, startByte, endByte);
    return reading.source.place(start, end);
}
function originIn({ source, edited, bytes }, startByte, endByte) {
    const isAscii = bytes().length === (edited ?? source).text.length;
    const offset = (byte) => isAscii ? byte : bytes().toString('utf8', 0, byte).length;
    const range = { start: offset(startByte), end: offset(endByte) };
    return edited?.origin(range) ?? range;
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
        const { binary, args, folder, env, stdin } = options;
        // In a group of its own, Nushell outlives a kill of ours and can stop the tasks.
        const detached = platform/* platform */.i.isPosix && stdin !== 'terminal';
        this.child = (0,external_node_child_process_.spawn)(binary, args, {
            cwd: folder,
            env,
            detached,
            stdio: [stdin ? 'inherit' : 'ignore', 'pipe', 'pipe'],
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
    kill(signal) {
        this.child.kill(signal);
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
;// CONCATENATED MODULE: ./src/nu/terminal.ts
/**
 * To lend the terminal to a task, Nushell must be in quake's process group. So Ctrl-C reaches
 * Nushell too, and the programs of its main thread. This keeps it one SIGINT for each program.
 */





/**
 * On SIGINT Nushell runs `kill -9` for each program of its jobs. This stands in for `kill`, and
 * does nothing once quake is stopping them. The pause gives quake time to say so.
 */
const KILL = `#!/bin/sh
PATH=\${PATH#*:}
if [ "$1" = -9 ]; then
  [ -e "$0.off" ] || sleep 0.3
  [ -e "$0.off" ] && exit 0
fi
exec env kill "$@"
`;
const WITNESS_MS = 100;
class SharedTerminal {
    folder;
    ctrlC = (0,support_async/* deferred */.yX)();
    witness;
    constructor(scratch) {
        this.folder = external_node_path_default().join(scratch, 'bin');
        (0,external_node_fs_.mkdirSync)(this.folder);
        (0,external_node_fs_.writeFileSync)(external_node_path_default().join(this.folder, 'kill'), KILL, { mode: 0o755 });
    }
    /** For Nushell's own process. The prelude takes the folder off the script's `PATH`. */
    environment({ PATH = '' }) {
        return { PATH: `${this.folder}:${PATH}` };
    }
    /** Node does not say who sent a signal. An idle process in our group dies only of the terminal's. */
    watch() {
        this.witness = (0,external_node_child_process_.spawn)('cat', { stdio: ['pipe', 'ignore', 'ignore'] })
            .on('error', () => { })
            .on('exit', (_, signal) => this.ctrlC.resolve(signal === 'SIGINT'));
    }
    /** Takes over the stopping of programs, and says whether Ctrl-C has reached the whole group. */
    async noticeStop(isInterrupted) {
        (0,fault/* attempt */.CD)(() => (0,external_node_fs_.writeFileSync)(external_node_path_default().join(this.folder, 'kill.off'), ''));
        if (!isInterrupted)
            return false;
        const timer = setTimeout(() => setImmediate(() => this.ctrlC.resolve(false)), WITNESS_MS);
        return this.ctrlC.promise.finally(() => clearTimeout(timer));
    }
    close() {
        this.witness?.stdin?.destroy();
        this.witness?.unref();
    }
}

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
    scratch;
    pipes;
    read;
    awaitsTracer;
    sharesThreads;
    program;
    places;
    loaded;
    /** Rejects with the reason once Nushell has gone. */
    ended;
    /** The questions that the script has asked so far, and the answers to some of them. */
    asked = { questions: 0, answers: [] };
    onRunMessage = () => { };
    /** While set, it takes Nushell's own output, where `input` writes its prompt. */
    onPrompt;
    process;
    stderr;
    terminal;
    loading = (0,support_async/* deferred */.yX)();
    replies = new Map();
    tasks = [];
    lastId = 0;
    isLoaded = false;
    hasRunBody = false;
    hasGivenUp = false;
    /** An interrupted Nushell exits at the next request, whatever its jobs are doing. */
    isInterrupted = false;
    endReason;
    stopping;
    constructor(options) {
        this.options = options;
        this.scratch = options.scratch;
        this.pipes = new pipes/* Pipes */.M(this.scratch);
        try {
            const { program, args, pipe, read, awaitsTracer, sharesThreads } = (0,launch/* prepareLaunch */.Jd)(options);
            [this.program, this.read] = [program, read];
            [this.awaitsTracer, this.sharesThreads] = [awaitsTracer, sharesThreads];
            this.places = new Places(program, [options.prelude, this.scratch]);
            this.stderr = new Stderr(this.places, options);
            const env = (0,environment/* withNushellOnPath */.cB)(options.env, options.nushell);
            if (options.stdin === 'terminal')
                this.terminal = new SharedTerminal(this.scratch);
            const [binary = '', ...all] = (0,tracer_binary/* traceable */.S)(external_node_path_default().dirname(options.prelude), [
                options.nushell,
                ...args,
            ]);
            this.process = new NushellProcess({
                binary,
                args: all,
                pipe,
                folder: external_node_path_default().dirname(options.script),
                // QUAKE_RUN tells a quake that the top level starts that it runs inside another.
                env: {
                    ...env,
                    ...this.terminal?.environment(env),
                    QUAKE_RUN: 'script',
                    PWD: external_node_path_default().dirname(options.script),
                },
                stdin: options.stdin,
                onMessage: (message) => this.receive(message),
                onStdout: (text) => (this.onPrompt ?? options.onOutput)(text),
                onStderr: (text) => {
                    // An interrupted Nushell complains of that, in the prelude.
                    if (!this.isInterrupted)
                        (this.onPrompt ?? this.stderr.push.bind(this.stderr))(text);
                },
                onGarbled: () => this.giveUp(GARBLED),
            });
            this.terminal?.watch();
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
        if (this.process.pid === undefined || this.isInterrupted)
            return this.ended;
        this.hasRunBody ||= op === 'start' || op === 'attend';
        const reply = (0,support_async/* deferred */.yX)();
        this.replies.set(++this.lastId, reply);
        this.process.send({ ...fields, op, id: this.lastId });
        return reply.promise;
    }
    /** Stops all that Nushell has started, lets these bodies unwind, and then ends Nushell. */
    terminate(bodies) {
        this.endReason ??= new fault/* Fault */.vC('The build was interrupted.');
        return (this.stopping ??= this.stop(bodies));
    }
    async stop(bodies) {
        const { pid } = this.process;
        const { signal, onWaiting } = this.options;
        this.isInterrupted = true;
        // With no body to unwind, Nushell must start nothing new while its programs end.
        if (!bodies && platform/* platform */.i.isPosix)
            this.process.kill('SIGSTOP');
        const hadCtrlC = (await this.terminal?.noticeStop(signal?.aborted ?? false)) ?? false;
        const interrupt = () => {
            if (!hadCtrlC)
                this.process.kill('SIGINT');
        };
        await (0,stop/* stopPrograms */.U)({ parent: pid, marks: bodies?.marks ?? [] }, { nushell: pid, bodies: bodies && { ...bodies, interrupt }, signal, hadCtrlC, onWaiting });
        this.process.kill('SIGKILL');
    }
    async close() {
        await this.stopping;
        this.terminal?.close();
        this.pipes.close();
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
        for (const dump of (0,dumps/* dumpsIn */.JX)(message))
            dump.closures = dump.closures.map((text) => (0,program/* forRecipe */.s)(text, this.program));
        switch (message.kind) {
            case 'task':
                return void this.tasks.push(message.task);
            case 'question':
                return void this.asked.questions++;
            case 'answer':
                return void this.asked.answers.push(message);
            case 'loaded':
                // What the top level wrote to stderr is in another pipe, which the next poll reads.
                return void setImmediate(() => setImmediate(() => this.finishLoading(message)));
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
            case 'cleanup':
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
            for (const warning of this.program.warnings)
                this.options.onWarning(warning);
            if (!message.pipefail && this.program.pipedProgram) {
                this.options.onWarning({
                    severity: 'warning',
                    message: `Nushell ${message.version} does not notice a program that fails in the middle of a pipeline.`,
                    help: `Use Nushell ${version/* DEFAULT_VERSION */.jD}, and leave its option \`pipefail\` on.`,
                    place: this.program.pipedProgram,
                });
            }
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


/***/ }),

/***/ 4781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ stopPrograms)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6247);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_interruption_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9484);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1976);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9500);
/** Stops programs, and the bodies that started them, in good order and in bounded time. */






/** When programs are killed, and when `finally` blocks are given up, counted from the signal. */
const DEADLINES = {
    // A runner sends SIGINT, then SIGTERM after 7.5 s, and kills after 10 s.
    interrupted: { programsMs: 6000, cleanupMs: 7000 },
    watched: { programsMs: Infinity, cleanupMs: Infinity },
    other: { programsMs: 3000, cleanupMs: 15_000 },
};
/** How long an interrupted body gets to notice. Until it has, it can still write files. */
const UNWIND_MS = 500;
const NOTICE_MS = 300;
function stopPrograms(targets, options) {
    return new Stop(targets, options).run();
}
class Stop {
    targets;
    options;
    start = performance.now();
    signal;
    deadlines;
    signalled = new Set();
    /** The targets that were alive when we last looked. */
    alive = [];
    hasSaidWhy = false;
    constructor(targets, options) {
        this.targets = targets;
        this.options = options;
        const { signal, isWatched } = this.interruption ?? {};
        this.signal = signal === 'SIGINT' ? signal : 'SIGTERM';
        this.deadlines =
            DEADLINES[isWatched ? 'watched' : signal === 'SIGINT' ? 'interrupted' : 'other'];
    }
    async run() {
        const { bodies, nushell } = this.options;
        const { programsMs, cleanupMs } = this.deadlines;
        // 1. The programs that Nushell is waiting for get one signal, and time to act on it.
        const programs = this.look().filter(({ parent }) => parent === nushell);
        const isProgram = ({ pid }) => programs.some((it) => it.pid === pid);
        this.signalFirst(programs);
        if (!(await this.until(() => !this.look().some(isProgram), programsMs)))
            await this.killAll();
        // 2. The bodies unwind, through their `finally` blocks.
        if (bodies) {
            await bodies.interrupt();
            bodies.allowCleanup();
            await this.until(() => bodies.state() !== 'running', this.elapsedMs + UNWIND_MS);
            await this.until(() => bodies.state() !== 'cleaning up', cleanupMs);
        }
        // 3. What is left has lost its parent, or was started since.
        const isUnaware = ({ pid, ignoresInterrupt }) => !this.signalled.has(pid) || (this.signal === 'SIGINT' && !!ignoresInterrupt);
        this.send('SIGTERM', this.look().filter(isUnaware));
        const isOver = () => this.alive.length === 0 || this.look().length === 0;
        if (!(await this.until(isOver, Math.max(programsMs, this.elapsedMs + UNWIND_MS))))
            await this.killAll();
    }
    get interruption() {
        const reason = this.options.signal?.reason;
        return reason instanceof _support_interruption_js__WEBPACK_IMPORTED_MODULE_2__/* .Interruption */ ._ ? reason : undefined;
    }
    get elapsedMs() {
        return performance.now() - this.start;
    }
    /** A process that was a target stays one when its parent has gone. */
    look() {
        const { targets, alive } = this;
        const pids = [...(targets.pids ?? []), ...alive.map(({ pid }) => pid)];
        if (pids.length === 0 && targets.marks.length === 0 && !targets.parent)
            return [];
        const groups = alive.map(({ group }) => group);
        return (this.alive = (0,_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .Lt)((0,_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .listProcesses */ .O3)(), { ...targets, pids }, groups));
    }
    /**
     * As from a terminal, SIGINT goes to the programs' process groups. A program that has made a
     * group of its own passes the signal on itself.
     */
    signalFirst(programs) {
        const args = _support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.isWindows ? (0,_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .taskkillArguments */ .Wm)(this.targets) : [];
        if (args.length > 0)
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('taskkill', args, { stdio: 'ignore' }));
        if (this.signal !== 'SIGINT')
            return this.send(this.signal, this.alive);
        // The programs of Nushell's main thread are in its group, which may be ours too.
        const shared = (0,_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .listProcesses */ .O3)().find(({ pid }) => pid === this.options.nushell)?.group;
        for (const group of new Set(programs.map(({ group }) => group))) {
            const members = this.alive.filter((each) => each.group === group);
            for (const { pid } of members)
                this.signalled.add(pid);
            // Signalling a whole group also reaches what was started since we looked.
            if (shared !== undefined && group !== shared)
                (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => process.kill(-group, 'SIGINT'));
            else if (!this.options.hadCtrlC)
                this.send('SIGINT', members);
        }
    }
    send(signal, processes) {
        // A stopped process must go on to take its signal.
        for (const name of [signal, 'SIGCONT'])
            for (const { pid } of processes)
                (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => process.kill(pid, name));
        for (const { pid } of processes)
            this.signalled.add(pid);
    }
    async killAll() {
        for (let round = 0; round < 100 && this.look().length > 0; round++) {
            this.send('SIGKILL', this.alive);
            await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(10);
        }
    }
    /** Waits for a condition, but not past a deadline or a second interrupt. Says whether it holds. */
    async until(holds, deadlineMs) {
        while (!holds()) {
            if (this.elapsedMs > deadlineMs || this.interruption?.isUrgent)
                return false;
            if (this.elapsedMs > NOTICE_MS)
                this.sayWhy();
            await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(Math.min(2 + this.elapsedMs / 10, 100));
        }
        return true;
    }
    sayWhy() {
        if (this.hasSaidWhy || !this.interruption)
            return;
        this.hasSaidWhy = true;
        const names = this.look().slice(0, 5).map(_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .describeProcess */ .lg).join(', ') || 'the tasks';
        const advice = this.interruption.isWatched ? ' Press Ctrl-C again to kill.' : '';
        this.options.onWaiting?.(`Waiting for ${names} to end.${advice}`);
    }
}


/***/ }),

/***/ 7899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ BUILTINS),
/* harmony export */   s: () => (/* binding */ OTHER_INTERNALS)
/* harmony export */ });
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


/***/ }),

/***/ 1381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3605);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1094);



/** Some code without its comments, which name nothing. */
function withoutComments(code) {
    let [kept, from] = ['', 0];
    const visit = (tokens) => {
        for (const token of tokens) {
            if (token.kind === 'comment')
                [kept, from] = [kept + code.slice(from, token.start), token.end];
            if (token.kind === 'word')
                for (const group of token.groups)
                    visit(group.tokens);
        }
    };
    if (code.includes('#'))
        visit((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => (0,_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .lex */ .I)(new _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Source */ .k('', code))) ?? []);
    return kept + code.slice(from);
}


/***/ }),

/***/ 4126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ insertUnseen),
/* harmony export */   HC: () => (/* binding */ replace),
/* harmony export */   Hc: () => (/* binding */ EditedText),
/* harmony export */   Yr: () => (/* binding */ insert)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1094);

function insert(offset, ...pieces) {
    return { start: offset, end: offset, pieces };
}
/** An insertion that no fingerprint shows. A script then keeps its results when these change. */
function insertUnseen(offset, text) {
    return { start: offset, end: offset, pieces: [text], inRecipe: '' };
}
function replace({ start, end }, ...pieces) {
    return { start, end, pieces };
}
/** A text with edits applied, which can tell where each of its characters came from. */
class EditedText {
    text;
    segments = [];
    lastFound = 0;
    /** An edit that starts inside what another replaces is dropped. */
    constructor(original, edits) {
        let text = '';
        const add = (piece, edit) => {
            const isCopy = typeof piece !== 'string';
            const added = isCopy ? original.slice(piece.start, piece.end) : piece;
            const origin = isCopy ? piece : edit;
            const inRecipe = isCopy ? undefined : edit?.inRecipe;
            if (added !== '' && origin)
                this.segments.push({ offset: text.length, origin, isCopy, inRecipe });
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
    /** A block of this text as a recipe has it. Nothing if the block is not from here. */
    forRecipe(block) {
        // Blocks are mostly asked for in the order of the text.
        const next = this.text.indexOf(block, this.lastFound);
        const start = next < 0 ? this.text.indexOf(block) : next;
        if (start < 0)
            return undefined;
        this.lastFound = start;
        const end = start + block.length;
        let result = '';
        let index = (0,_source_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtOrBefore */ .A)(this.segments, start, ({ offset }) => offset);
        for (let segment; (segment = this.segments[index]) && segment.offset < end; index++) {
            const segmentEnd = Math.min(this.segments[index + 1]?.offset ?? end, end);
            result += segment.inRecipe ?? this.text.slice(Math.max(segment.offset, start), segmentEnd);
        }
        return result;
    }
    characterOrigin(offset) {
        const segment = this.segments[(0,_source_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtOrBefore */ .A)(this.segments, offset, (each) => each.offset)];
        if (!segment)
            return { start: 0, end: 0 };
        if (!segment.isCopy)
            return segment.origin;
        const start = Math.min(segment.origin.start + offset - segment.offset, segment.origin.end);
        return { start, end: start + 1 };
    }
}


/***/ }),

/***/ 1798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ scriptsRunBy),
/* harmony export */   Ls: () => (/* binding */ environmentReadBy),
/* harmony export */   Nr: () => (/* binding */ environmentKeptBy),
/* harmony export */   VY: () => (/* binding */ pathsGivenTo),
/* harmony export */   z1: () => (/* binding */ areLiterals)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1381);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3605);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1094);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5060);
/** What a script's text names outside itself: files and environment variables. */






const ENVIRONMENT_USE = /\$env\b(?:\.("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`|[^\s.?!()[\]{}|;,:"'`]+))?/g;
/** As in `sh -c 'cc $CFLAGS'`. */
const SHELL_VARIABLE = /\$\{?([A-Z_][A-Z\d_]*)\b/g;
const RUNS_NUSHELL = /(?<![\w.$-])nu(\.exe)?["']?\s|\$nu\.current-exe|(^|[;|({^]\s*|^\s+)["'`]?[^\s;|({^]+\.nu\b/m;
const NUSHELL_FILE = /(?<=["'`])[^"'`\n]{1,300}\.nu(?=["'`])|(?<![^\s"'`;|()[\]{}^=,])[^\s"'`;|()[\]{}^=,]+\.nu\b/g;
/** Whether some arguments are all bare words and plain strings, or lists of those. */
function areLiterals(args) {
    const source = new _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Source */ .k('', args);
    const areAll = (tokens) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsIn */ .Hn)(tokens).every((word) => {
        const list = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(word, '[');
        return list ? areAll(list.tokens) : (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .literalOf */ .Zc)(source.slice(word)) !== undefined;
    });
    return args !== '' && !!(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => areAll((0,_lexer_js__WEBPACK_IMPORTED_MODULE_2__/* .lex */ .I)(source)));
}
/** The paths and patterns that the script's text gives to one of these commands. */
function pathsGivenTo({ files }, commandName) {
    return files.flatMap(({ outline: { source, commands } }) => commands
        .filter(({ name }) => commandName.test(name))
        .flatMap(({ args }) => args.flatMap((word) => (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .literalOf */ .Zc)(source.slice(word)) ?? []))
        .filter((text) => text !== '' && !text.startsWith('-')));
}
/** The `.nu` files that some code, or the values that it has, may hand to another Nushell. */
function scriptsRunBy(code, values = []) {
    if (![...code, ...values].some((text) => text.includes('.nu')))
        return [];
    const bare = code.map(_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f);
    const named = [...bare, ...values];
    if (!bare.some((text) => RUNS_NUSHELL.test(text)))
        return [];
    const words = named.flatMap((text) => text.match(NUSHELL_FILE) ?? []);
    // A quoted text may be a path with spaces, or a whole command line.
    return [...new Set(words.flatMap((word) => [word, ...(word.match(/\S+\.nu\b/g) ?? [])]))];
}
/** The environment variables that some code names, or all where it takes `$env` whole. */
function environmentReadBy(code) {
    const names = new Set();
    for (const text of code.map(_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)) {
        for (const [, name] of text.matchAll(ENVIRONMENT_USE)) {
            if (name === undefined)
                return 'all';
            names.add((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(name) ?? name);
        }
        for (const [, name = ''] of text.matchAll(SHELL_VARIABLE))
            names.add(name);
        if (text.includes('$nu.home-'))
            names.add('HOME').add('USERPROFILE');
    }
    return [...names];
}
/**
 * The variables that the top level may set to what they held, as `$env.CC = $env.CC? | default cc`
 * does. That leaves no trace in the environment, though the script has put them there.
 */
function environmentKeptBy({ files }) {
    return files.flatMap(({ outline: { source, commands } }) => {
        const rangeOf = ({ head, args }) => ({
            start: head.start,
            end: (args.at(-1) ?? head).end,
        });
        const isSealed = ({ name, args }) => /^(def-task|def|export)$/.test(name) && !args.some((word) => source.slice(word) === '--env');
        const sealed = [];
        for (const range of commands
            .filter(isSealed)
            .map(rangeOf)
            .sort((a, b) => a.start - b.start)) {
            if (range.start >= (sealed.at(-1)?.end ?? 0))
                sealed.push(range);
        }
        const names = commands.flatMap((command, index) => {
            const { name, head, args } = command;
            const isAssignment = name.startsWith('$env.') && args[0] && source.slice(args[0]) === '=';
            if (!isAssignment && name !== 'load-env')
                return [];
            const around = sealed[(0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .lastAtOrBefore */ .A)(sealed, head.start, ({ start }) => start)];
            if (around && around.start < head.start && head.start < around.end)
                return [];
            const giver = args.length > 0 ? command : (commands[index - 1] ?? command);
            const uses = (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(source.slice(rangeOf(giver))).matchAll(ENVIRONMENT_USE);
            return [...uses].flatMap(([, each]) => (each ? ((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(each) ?? each) : []));
        });
        // Of the search path, only the folders that the script adds count.
        return names.filter((name) => !/^path$/i.test(name));
    });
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

/***/ 6751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ forRecipe),
  L: () => (/* binding */ loadProgram)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/script/edits.ts
var script_edits = __webpack_require__(4126);
// EXTERNAL MODULE: ./src/script/program-files.ts
var program_files = __webpack_require__(5785);
// EXTERNAL MODULE: ./src/files/digest.ts
var digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/syntax.ts
var syntax = __webpack_require__(5060);
;// CONCATENATED MODULE: ./src/script/questions.ts
/**
 * A question is a program that `fingerprint` runs with written arguments, as in
 * `fingerprint (cc --version)`. The runner can ask it again without Nushell, and so keep a plan.
 */




/** Nushell expands stars, tildes and runs of dots, and may do so in a quoted word too. */
const EXPANDS = /[*?[\]{}~`\0]|\.\.\./;
const PLAIN = /^[\w@%+=:,./-]+$/;
/** The questions among a command's arguments, or among the fields of a record there. */
function questionsIn(source, { name, args }, vocabulary) {
    if (name !== 'fingerprint' || vocabulary.startsDefinition(name))
        return [];
    const values = args.flatMap((word) => {
        const record = (0,syntax/* asGroup */.wX)(word, '{');
        return record && (0,syntax/* isRecord */.u4)(source, record) ? (0,syntax/* wordsIn */.Hn)(record.tokens) : word;
    });
    return values.flatMap((word) => {
        // In a record, a comma is the end of the word.
        const at = source.text[word.end - 1] === ',' ? { ...word, end: word.end - 1 } : word;
        const tokens = (0,syntax/* asGroup */.wX)(at, '(')?.tokens ?? [];
        const [head, ...rest] = (0,syntax/* wordsIn */.Hn)(tokens);
        if (!head || rest.length + 1 < tokens.length)
            return [];
        const command = { head, name: source.slice(head), args: rest };
        const program = command.name.replace(/^\^/, '');
        const isProgram = vocabulary.isSurelyExternal(source, command) &&
            !vocabulary.startsDefinition(command.name) &&
            /^[\w./+-]+$/.test(program) &&
            program !== 'run-external';
        const words = [program, ...rest.map((each) => textOf(source.slice(each)))];
        const arePlain = words.every((each) => !!each && !EXPANDS.test(each));
        return isProgram && arePlain ? { id: (0,digest/* digestOf */.ol)(JSON.stringify(words)), words, at } : [];
    });
}
/** Passes questions through `quake ask`, inside whatever the other edits put at the same places. */
function withQuestions(others, questions) {
    return [
        ...questions.map(({ at }) => (0,script_edits/* insertUnseen */.CI)(at.end, ']})')),
        ...others,
        ...questions.map(({ id, at }) => (0,script_edits/* insertUnseen */.CI)(at.start, `(quake ask '${id}' {|| [`)),
    ];
}
function textOf(word) {
    return PLAIN.test(word) ? word : word.startsWith('`') ? undefined : (0,strings/* unquote */._n)(word);
}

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
            return (0,script_edits/* replace */.HC)(word, `{quake-word: ${(0,strings/* quote */.hD)(text)}}`);
        if (flag === undefined)
            return [];
        const flagAt = { start: word.start, end: word.start + flag.length + 1 };
        return [(0,script_edits/* replace */.HC)(flagAt, `{quake-flag: ${(0,strings/* quote */.hD)(flag)}, value: `), (0,script_edits/* insert */.Yr)(word.end, '}')];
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
            return (0,script_edits/* insert */.Yr)(listing.start, 'quake ');
        const text = source.slice(word);
        if (/["'`(]|^(\{|\.\.\.)/.test(text))
            return [];
        // Unquoted, `1.10` would be a number.
        if (/^([\d+.-][^$]*|true|false|null|inf|nan)$/i.test(text))
            return (0,script_edits/* replace */.HC)(word, (0,strings/* quote */.hD)(text));
        // A lone variable is plain Nushell, as is a cell path with `?` or `!` in it.
        if (/^\$\w+(\.[\w.-]*[?!](\.[\w?!-]+)*)?$/.test(text))
            return [];
        return interpolate(word, text);
    });
}
/** Warns of `sources '!packages/$name/vendor'`, where the quotes keep a variable from being filled in. */
function quotedVariables({ source, commands }) {
    const declares = (name) => new RegExp(`(\\b(let|mut|const|for)\\s+\\$?|[|[,]\\s*|^\\s+|--)${name}\\s*([:=?,|\\]#]|in\\b|$)`, 'mu').test(source.text);
    const inLists = (word) => {
        const list = (0,syntax/* asGroup */.wX)(word, '[');
        return list ? (0,syntax/* wordsIn */.Hn)(list.tokens).flatMap(inLists) : [word];
    };
    const words = commands
        .filter(({ name }) => /^(sources|produces)$/.test(name))
        .flatMap(({ args }) => args.flatMap(inLists));
    return words.flatMap((word) => {
        const text = (0,strings/* unquote */._n)(source.slice(word)) ?? '';
        const [variable] = [...text.matchAll(VARIABLE)].find(([, name = '']) => name === 'env' || declares(name)) ?? [];
        if (variable === undefined)
            return [];
        return {
            severity: 'warning',
            message: `In quotes, \`${variable}\` is part of the path, and not a variable.`,
            help: `Leave the quotes out, or write \`$"…(${variable})…"\`. For a \`$\` in a file's name, write \`[$]\`.`,
            place: source.place(word.start, word.end),
        };
    });
}
/** The `glob` of a word that is `(glob pattern)` and no more. */
function plainGlobIn(source, word) {
    const [head, pattern, ...rest] = (0,syntax/* asGroup */.wX)(word, '(')?.tokens ?? [];
    const isPlain = head?.kind === 'word' && source.slice(head) === 'glob' && pattern?.kind === 'word';
    return isPlain && rest.length === 0 ? head : undefined;
}
function interpolate(word, text) {
    const edit = (0,script_edits/* replace */.HC)(word, '(quake path');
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
        .map((word) => (0,script_edits/* insert */.Yr)(word.start, '...'));
}
/** Lets `cp -r folder new/`, which the original manual has, work as it does in other shells. */
function rewriteFolderCopy(source, { args }) {
    const [flags = '', from, to] = args.map((word) => (0,strings/* literalOf */.Zc)(source.slice(word)));
    const last = args[2];
    if (args.length !== 3 || !last || !/^(-\w*r\w*|--recursive)$/.test(flags))
        return [];
    if (!from || !to?.endsWith('/') || to.startsWith('~'))
        return [];
    return [(0,script_edits/* replace */.HC)(last, `(quake destination ${(0,strings/* quote */.hD)(from)} ${(0,strings/* quote */.hD)(to)})`)];
}
/** Makes a body wait until the prompt of `input "…"`, which goes by way of the runner, is shown. */
function awaitEcho(source, { args }) {
    const hasPrompt = args.some((word) => !(0,strings/* isBare */.JE)(source.slice(word)));
    return hasPrompt ? [(0,script_edits/* insert */.Yr)(args.at(-1)?.end ?? 0, ' | quake echoed')] : [];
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
                return (0,script_edits/* insert */.Yr)(block.end, ` catch { ${GUARD} null } }`);
        }
    });
}
/** An `if` passes on what a handler may use: its input, `return`, `break` and `continue`. */
function guardCatch(handler) {
    const block = (0,syntax/* asGroup */.wX)(handler, '{');
    if (!block) {
        return [
            (0,script_edits/* insert */.Yr)(handler.start, `{|__error| ${GUARD} $__error | do `),
            (0,script_edits/* insert */.Yr)(handler.end, ' $__error } }'),
        ];
    }
    const start = block.tokens[(0,syntax/* closureParametersLength */.KT)(block.tokens) - 1]?.end ?? block.start + 1;
    const opener = { start: start - 1, end: start };
    const closer = { start: block.end - 1, end: block.end };
    return [(0,script_edits/* replace */.HC)(opener, opener, ` ${GUARD} `), (0,script_edits/* replace */.HC)(closer, closer, '}')];
}
/** Without a `catch`, Nushell 0.115 goes on after `finally`, and raises the error only later. */
function guardFinally(block) {
    if (!block)
        return [];
    const closer = { start: block.end - 1, end: block.end };
    return [(0,script_edits/* replace */.HC)(closer, `\n${GUARD} null } `, closer)];
}

// EXTERNAL MODULE: ./src/script/rewrite/tasks.ts
var tasks = __webpack_require__(8126);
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
            return (0,tasks/* rewriteTask */.qJ)(source, command, vocabulary);
        if (name === 'subtask')
            return (0,tasks/* rewriteSubtask */.AI)(source, command, vocabulary);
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

// EXTERNAL MODULE: ./src/script/rewrite/location.ts
var rewrite_location = __webpack_require__(5873);
// EXTERNAL MODULE: ./src/script/builtins.ts
var builtins = __webpack_require__(7899);
// EXTERNAL MODULE: ./src/script/rewrite/stdin.ts
var stdin = __webpack_require__(2610);
;// CONCATENATED MODULE: ./src/script/rewrite/programs/code.ts


const REDIRECTION = /^(o|e|out|err|o\+e|e\+o|out\+err|err\+out)>>?$/;
/** What would mean something else inside a closure. */
const BOUND_TO_BLOCK = /^(return|break|continue|let|mut|(\+\+|[-+*/])?=)$/;
function wordsOf({ head, args }) {
    return [head, ...args];
}
/** A file's text, and the edits that no fingerprint shows. */
class Code {
    source;
    edits = [];
    /** How many of the commands that have been read may run a program. */
    programs = 0;
    constructor(source) {
        this.source = source;
    }
    /** Gives the way to put text around a range, outside all edits that are made from now on. */
    wrapper() {
        const mark = this.edits.length;
        return ({ start, end }, open, close) => {
            if (open)
                this.edits.splice(mark, 0, (0,script_edits/* insertUnseen */.CI)(start, open));
            if (close)
                this.edits.push((0,script_edits/* insertUnseen */.CI)(end, close));
        };
    }
    text(range) {
        return range ? this.source.slice(range) : '';
    }
    /** As many words as a command's name can have. */
    phrase(words) {
        return words.slice(0, 8).map((word) => this.text(word));
    }
    isBlock(group) {
        return group.opener === '{' && !(0,syntax/* isRecord */.u4)(this.source, group);
    }
    blockIn(word) {
        const group = (0,syntax/* asGroup */.wX)(word, '{');
        return group && this.isBlock(group) ? group : undefined;
    }
    ignoresErrors({ name, args }) {
        return (name === 'do' && this.phrase(args).some((text) => /^(-\w*i\w*|--ignore-errors)$/.test(text)));
    }
    redirects(word) {
        return !!word && this.source.text[word.end - 1] === '>' && REDIRECTION.test(this.text(word));
    }
    /** Whether a command's stdout goes to a file. A last `o+e>` is the start of `o+e>|`. */
    isRedirected({ args }) {
        return args.slice(0, -1).some((word) => this.redirects(word) && this.text(word).includes('o'));
    }
    beforeRedirection(words) {
        const index = words.findIndex((word) => this.redirects(word));
        return index < 0 ? words : words.slice(0, index);
    }
    commandReadsInput(element) {
        return this.text(element).includes('$in') && this.readsInput(wordsOf(element));
    }
    /** Whether words have a `$in` of their own, which one in a closure or a block is not. */
    readsInput(words) {
        return words.some((word) => {
            if (!this.text(word).includes('$in'))
                return false;
            if (/^(\.\.\.|[\w-]+[:=])?\$in\b/.test(this.text(word)))
                return true;
            return word.groups.some((group) => {
                if (group.opener !== '(')
                    return !this.isBlock(group) && this.readsInput((0,syntax/* wordsIn */.Hn)(group.tokens));
                const [first] = (0,syntax/* pipelinesIn */.LC)(this.source, group.tokens, '(')[0] ?? [];
                return !!first && this.readsInput(wordsOf(first));
            });
        });
    }
    /** Whether a command means the same inside a closure. */
    isMovable(command) {
        const isControl = /^(if|match|try)$/.test(command.name);
        const isFree = (word) => !BOUND_TO_BLOCK.test(this.text(word)) &&
            word.groups.every(({ opener, tokens }) => (opener === '{' && !isControl) || (0,syntax/* wordsIn */.Hn)(tokens).every(isFree));
        return wordsOf(command).every(isFree);
    }
}

;// CONCATENATED MODULE: ./src/script/rewrite/programs/uses.ts
/** Where the results of pipelines and commands go, as far as a script's text tells. */

const VALUE = { program: 'no', isUnsettled: false };
const ANYTHING = { program: 'maybe', isUnsettled: true };
function goesToLog(use) {
    return use === 'statement' || use === 'logged' || use === 'shown' || use === 'uncaptured';
}
/** The use of a block's result, seen from inside a closure or a command. */
function across(use) {
    return use === 'statement' ? 'logged' : use === 'passed' ? 'read' : use;
}
/** The result of one of several branches. */
function either(results) {
    const programs = results.filter(({ program }) => program !== 'no');
    return {
        program: programs.length > 0 ? 'maybe' : 'no',
        isUnsettled: results.some(({ isUnsettled }) => isUnsettled),
        origin: programs.length === 1 ? programs[0]?.origin : undefined,
    };
}
/**
 * What one round over the files finds. A command's code depends on its callers, and theirs on it,
 * so each round works from the facts of the round before.
 */
class Facts {
    vocabulary;
    earlier;
    assumesWorst;
    carriers = [];
    /** The first program whose output is piped on. */
    pipedProgram;
    /** Whether a block's or a command's output goes to a file, where colour must not. */
    redirectsCode = false;
    uses = new Map();
    results = new Map();
    /** Each answer that was given from the earlier round, as a test of whether it still holds. */
    assumptions = [];
    /** @param assumesWorst whether there may be calls that we do not see */
    constructor(vocabulary, earlier, assumesWorst) {
        this.vocabulary = vocabulary;
        this.earlier = earlier;
        this.assumesWorst = assumesWorst;
    }
    get isSettled() {
        return this.assumptions.every((holds) => holds());
    }
    useOf(definition) {
        if (this.assumesWorst || definition.name === 'main')
            return 'unknown';
        return this.assume((facts) => facts?.uses.get(definition) ?? 'logged');
    }
    mayUseColour() {
        return !this.assumesWorst && !this.assume((facts) => !!facts?.redirectsCode);
    }
    /** Notes a call, and gives its result. */
    call(callee, use) {
        if (this.assumesWorst || (callee !== 'closures' && callee.keyword === 'alias'))
            return ANYTHING;
        if (callee !== 'closures')
            this.uses.set(callee, joinUses(this.uses.get(callee) ?? use, use));
        // Most commands are defined before they are called.
        const known = callee === 'closures' ? undefined : this.results.get(callee);
        return (known ?? {
            program: this.assume((facts) => facts?.results.get(callee)?.program ?? 'no'),
            isUnsettled: this.assume((facts) => !!facts?.results.get(callee)?.isUnsettled),
            origin: callee === 'closures' ? undefined : this.earlier?.results.get(callee)?.origin,
        });
    }
    gives(callee, result) {
        this.results.set(callee, either([(0,collections/* remember */.kY)(this.results, callee, () => VALUE), result]));
    }
    assume(read) {
        const answer = read(this.earlier);
        this.assumptions.push(() => read(this) === answer);
        return answer;
    }
}
function joinUses(left, right) {
    if (left === right)
        return left;
    if (goesToLog(left) !== goesToLog(right) || [left, right].includes('unknown'))
        return 'unknown';
    return goesToLog(left) ? 'uncaptured' : 'read';
}

;// CONCATENATED MODULE: ./src/script/rewrite/programs/pipeline.ts
/**
 * Makes every program's failure count.
 *
 * Nushell remembers a pipeline's programs only while the pipeline's result stays in its block, and
 * checks them only at a `;` or the end of a `try`. So a pipeline that has a program before its end
 * gets a `;`, in one of two ways:
 *
 * - Where its result is logged or is needed whole, in place: `(a | b | quake keep; quake kept)`.
 * - Where other code reads the result as a stream, the start of the pipeline is *detached* to a
 *   thread: `quake detach { a; } | b`. The pipeline that finishes reading then *settles*: it waits
 *   for that thread and raises its failure.
 *
 * The commands are in the prelude's `values.nu` and `streams.nu`.
 */


/** Nushell reads all of their input before they give anything. */
const ENDS_STREAM = /^(save|print|ignore|length|first|last|collect|reduce|math|sort|sort-by|reverse|is-empty|is-not-empty|any|all|group-by|complete)$/;
/** Keywords and expressions. Nushell forgets the programs before them, as before `$in` and `o>`. */
const MAY_DROP_INPUT = /^((collect|let|mut|if|match|try|null|true|false)$|[$([{'"\d])/;
class Pipeline {
    elements;
    scope;
    around;
    code;
    wrap;
    /** For each element. */
    wraps = [];
    results = [];
    /** The last element that is a program whose output is piped on, and that nothing handles. */
    piped = -1;
    isColoured = false;
    constructor(elements, scope, around) {
        this.elements = elements;
        this.scope = scope;
        this.around = around;
        this.code = around.code;
        this.wrap = around.code.wrapper();
    }
    /** @param guard what goes in front of the first element */
    rewrite(guard) {
        const { code, elements } = this;
        const programs = code.programs;
        elements.forEach((element, index) => {
            this.rewriteElement(element, index, programs);
            if (index === 0)
                this.wrap(element, guard, '');
        });
        const { head } = elements[this.piped] ?? {};
        if (head)
            this.around.facts.pipedProgram ??= code.source.place(head.start, head.end);
        return this.finish();
    }
    get first() {
        return this.elements[0];
    }
    get last() {
        return this.elements.at(-1);
    }
    /** Behind anything that we put first, `$in` would be that thing's output. */
    get lead() {
        const { first } = this;
        return first.name !== 'for' && this.code.commandReadsInput(first) ? '$in | ' : '';
    }
    rewriteElement(element, index, programsBefore) {
        const { code, scope, results } = this;
        const { facts, visit, wantsColour } = this.around;
        const { name, start, head } = element;
        const next = this.elements[index + 1];
        const before = results[index - 1] ?? VALUE;
        const wrap = (this.wraps[index] = code.wrapper());
        if (before.program !== 'no' && !/^(ignore|tee)$/.test(name))
            this.piped = index - 1;
        if (name === 'complete')
            this.piped = -1;
        const isRedirected = code.isRedirected(element);
        const readsInput = code.commandReadsInput(element);
        const mayForget = this.piped >= 0 && (isRedirected || readsInput || MAY_DROP_INPUT.test(name));
        const shields = this.shields(index);
        const isMoved = shields || (mayForget && code.isMovable(element));
        const inPlace = isRedirected ? 'unknown' : next ? 'passed' : scope.use;
        const use = isMoved ? across(inPlace) : inPlace;
        const handler = next || isRedirected ? undefined : scope.handler;
        const hasInput = index > 0 || scope.hasInput;
        const result = visit(element, { use, handler, hasInput, mutables: scope.mutables }, next);
        const { program, origin } = name === 'tee' ? before : result;
        const { isUnsettled } = result;
        results.push({ isUnsettled, origin, program: isRedirected && !next ? 'no' : program });
        if (origin)
            facts.carriers.push({ source: code.source, start, end: head.start, program: origin });
        if (start < head.start && !readsInput) {
            // `A=1 program` has no place of its own in an error.
            const { end } = code.beforeRedirection(wordsOf(element)).at(-1) ?? head;
            wrap({ start, end }, 'do { (', ') }');
        }
        const programs = code.programs - programsBefore;
        facts.redirectsCode ||= isRedirected && result.program !== 'yes' && programs > 0;
        const isAlone = result.program === 'yes' && programs === 1 && !readsInput;
        this.isColoured = wantsColour && isAlone && goesToLog(use) && facts.mayUseColour();
        if (this.isColoured)
            wrap(element, ahead('quake colour'), '');
        // What happens inside a closure cannot touch the list of programs outside it.
        const previous = this.elements[index - 1] ?? element;
        if (shields)
            this.moveToClosure(previous.start, element, this.wraps[index - 1] ?? wrap);
        else if (isMoved)
            this.moveToClosure(start, element, wrap);
        else if (mayForget)
            this.wrap({ start: this.first.start, end: previous.end }, '(', '| quake keep; quake kept)');
    }
    /** Whether an element reads from `do --ignore-errors`, whose program Nushell would check all the same. */
    shields(index) {
        const [before, element] = [this.elements[index - 1], this.elements[index]];
        if (!before || !element || /^(complete|ignore)$/.test(element.name))
            return false;
        return (this.code.ignoresErrors(before) &&
            !this.code.ignoresErrors(element) &&
            this.code.isMovable(element));
    }
    moveToClosure(start, element, wrap) {
        const words = wordsOf(element);
        const { end } = (this.code.redirects(words.at(-1)) ? words.at(-2) : undefined) ?? element;
        const { parameters, values } = this.mutablesIn({ start, end });
        wrap({ start, end }, `do --env {|${parameters}| (`, `) }${values}`);
    }
    finish() {
        const { code, last, piped, lead } = this;
        const { use, handler } = this.scope;
        const { program, origin } = this.results.at(-1) ?? VALUE;
        const isUnsettled = this.results.some((result) => result.isUnsettled);
        const result = { program, isUnsettled, origin };
        if (use === 'passed')
            return result;
        if (handler === 'do --ignore-errors' && !goesToLog(use) && !isUnsettled) {
            if (use === 'value' && program === 'yes')
                this.wrapAll('', ' | quake unchecked');
            return result;
        }
        if (handler && use === 'unknown' && program !== 'no') {
            // Only the end of the `try` can check it and still leave its output to the caller.
            if (isUnsettled)
                this.wrapAll(lead + ahead('quake open --never'), '');
            return { program, isUnsettled: false };
        }
        const givesNothing = code.isRedirected(last) || last.name === 'for';
        const rest = this.elements.slice(piped + 1);
        const isStream = !handler &&
            !givesNothing &&
            (program !== 'no' || !rest.some(({ name }) => ENDS_STREAM.test(name)));
        const isReadOutside = use === 'read' || use === 'unknown' || (use === 'uncaptured' && program === 'no');
        if (isStream && isReadOutside) {
            if (piped < 0)
                return result;
            if (this.detach())
                return { ...result, isUnsettled: true };
            if (use === 'unknown' && program !== 'no') {
                this.wrapAll(`${lead}try { (`, ') } catch {|__error| $__error.raw }');
                return { program: 'no', isUnsettled };
            }
        }
        // At the end of a `try`, Nushell waits for a program before it reads its output, maybe for ever.
        const mustEndHere = program !== 'no' && (!!handler || (program === 'yes' && /shown|uncaptured/.test(use)));
        const needsCheck = (piped >= 0 && use !== 'statement') || mustEndHere || this.isColoured;
        if (!needsCheck && !isUnsettled)
            return result;
        if (use === 'statement' || use === 'logged' || givesNothing)
            this.endWith('', isUnsettled);
        else if (goesToLog(use) && program === 'yes')
            this.endWith('', isUnsettled);
        else if (use === 'shown' && isStream)
            this.endWith('show', isUnsettled);
        else
            this.endWith(goesToLog(use) && program !== 'no' ? 'relay' : 'keep', isUnsettled);
        return VALUE;
    }
    /** Has one of the prelude's commands read the result, and puts the `;` after it. */
    endWith(reader, settles) {
        const read = reader && ` | quake ${reader}`;
        const kept = reader === 'keep' || reader === 'relay' ? 'quake kept' : 'null';
        const value = this.isColoured ? 'quake plain' : kept;
        if (!settles)
            return this.wrapAll('(', `${read}; ${value})`);
        const isLoop = this.last.name === 'for';
        const open = isLoop ? 'quake open; ' : ahead('quake open');
        // After a `break`, only the next loop makes Nushell let go of the stream.
        const release = isLoop ? '; for __ in [] { }' : '';
        const ignore = this.elements.some(({ name }) => name === 'complete') ? ' --ignore' : '';
        this.wrapAll(`(${this.lead}try { (${open}`, `${read}${release}; null) } catch {|__error| quake close; $__error.raw }; quake settle${ignore}; ${value})`);
    }
    /** Moves the start of the pipeline to a thread, up to a command that reads bytes as they come. */
    detach() {
        const { elements, piped, results } = this;
        const readsBytes = (index) => results[index]?.program === 'yes' ||
            (index === piped + 1 && /^(lines|chunks)$/.test(elements[index]?.name ?? ''));
        const reader = elements.findIndex((_, index) => index > piped && readsBytes(index) && !this.shields(index));
        const moved = elements.slice(0, Math.max(0, reader));
        const { end } = moved.at(-1) ?? {};
        if (end === undefined || !moved.every((element) => this.code.isMovable(element)))
            return false;
        const range = { start: this.first.start, end };
        const { parameters, values } = this.mutablesIn(range);
        // Without `pipefail` there is no file, and the stream is passed on.
        const feed = '| if $__file == null { } else { quake feed $__file; null }';
        this.wrap(range, `${this.lead}quake detach {|__file ${parameters}| (`, `${feed}) }${values}`);
        return true;
    }
    wrapAll(open, close) {
        this.wrap({ start: this.first.start, end: this.last.end }, open, close);
    }
    /** How to hand a closure the `mut` variables that some code names. */
    mutablesIn(range) {
        const text = this.code.text(range);
        const named = [...new Set(this.scope.mutables)].filter((name) => text.includes(`$${name}`));
        return { parameters: named.join(' '), values: named.map((name) => ` $${name}`).join('') };
    }
}
/** Runs a command at the start of a pipeline, and leaves the pipeline's input untouched. */
function ahead(command) {
    return `if (${command}) { } else { } | `;
}

;// CONCATENATED MODULE: ./src/script/rewrite/programs/walk.ts
/** Walks a script's blocks and commands, and tells each pipeline what becomes of its result. */








/** Each round takes what is known of a command one call further. */
const MOST_ROUNDS = 10;
/** They run a closure and give its result as it is. */
const FORWARDS = /^(do|with-env|collect|metadata)$/;
/** They give a closure's error as an item, which `length` or a program would pass over. */
const LAZY = /^(each|par-each|where|filter|insert|update|upsert|items|generate)$/;
const RAISES_ITEMS = /^(ignore|save|print|collect)$/;
const NOTE_FAILURE = '} catch {|__error| quake note $__error } ';
/**
 * The edits that make a script's programs behave as in a shell.
 * @param forms each file, the build script first, with the edits that it already has
 */
function rewritePrograms(forms, vocabulary, { colour = false, hasComputedImports }) {
    const parsed = new Map();
    for (let round = 1, earlier;; round++) {
        const facts = new Facts(vocabulary, earlier, hasComputedImports || round === MOST_ROUNDS);
        const edits = [...forms].map(([file, made], index) => {
            const walk = new Walk(file, made, facts, colour, parsed);
            return [file, walk.rewrite(index === 0 ? 'logged' : 'unknown')];
        });
        if (facts.isSettled)
            return { edits: new Map(edits), facts };
        earlier = facts;
    }
}
class Walk {
    file;
    facts;
    parsed;
    code;
    around;
    guarded;
    definitions;
    constructor(file, made, facts, wantsColour, parsed) {
        this.file = file;
        this.facts = facts;
        this.parsed = parsed;
        this.code = new Code(file.source);
        this.around = { code: this.code, facts, wantsColour, visit: this.command.bind(this) };
        this.guarded = new Set(made.filter(({ pieces }) => pieces[0] === stdin/* STDIN_GUARD */.n).map(({ start }) => start));
        this.definitions = new Map(file.definitions.map((each) => [each.body, each]));
    }
    rewrite(use) {
        this.block(this.file, { use, hasInput: false, mutables: [] });
        return this.code.edits;
    }
    block({ tokens, opener }, outer) {
        const pipelines = (0,collections/* remember */.kY)(this.parsed, tokens, () => (0,syntax/* pipelinesIn */.LC)(this.code.source, tokens, opener));
        let { hasInput, mutables } = outer;
        let result = VALUE;
        pipelines.forEach((elements, index) => {
            const assigner = elements[0]?.assigner;
            const isLast = index === pipelines.length - 1 && !assigner;
            const use = isLast ? outer.use : assigner ? 'value' : 'statement';
            const handler = isLast ? outer.handler : undefined;
            const scope = { use, handler, hasInput, mutables };
            if (assigner && /^(const|alias|export)$/.test(assigner.name))
                return this.noteCalls(elements.flatMap(wordsOf));
            result = new Pipeline(elements, scope, this.around).rewrite(this.guardOf(elements, scope));
            const [variable] = assigner?.name === 'mut' ? assigner.args : [];
            if (variable)
                mutables = [...mutables, this.code.text(variable).replace(/^\$|:.*/gs, '')];
            // `let x = …` hands its input to the value.
            hasInput &&= pipelines[index + 1]?.[0]?.assigner?.head === elements.at(-1)?.head;
        });
        return result;
    }
    closure(group, use, more = {}) {
        return this.block(group, { use, hasInput: true, mutables: [], ...more });
    }
    callable(body, use) {
        const programs = this.code.programs;
        const result = this.closure(body, use);
        const mayReturnProgram = this.code.programs > programs && /\breturn\b/.test(this.code.text(body));
        return mayReturnProgram ? { ...result, program: 'maybe', origin: undefined } : result;
    }
    /** The code inside words that are evaluated as values. */
    values(words, scope) {
        for (const word of words)
            for (const group of word.groups) {
                if (group.opener === '(')
                    this.block(group, { ...scope, use: 'value', handler: undefined, hasInput: false });
                else if (!this.code.isBlock(group))
                    this.values((0,syntax/* wordsIn */.Hn)(group.tokens), scope);
                else
                    this.facts.gives('closures', this.callable(group, 'unknown'));
            }
    }
    /** Words that may call a command, in a place where we cannot tell what becomes of its result. */
    noteCalls(words) {
        const texts = words.map((word) => this.code.text(word));
        texts.forEach((_, index) => {
            for (const definition of this.facts.vocabulary.definitionsOf(texts.slice(index, index + 8)))
                this.facts.call(definition, 'unknown');
        });
    }
    command(element, scope, next) {
        const { head, name, args } = element;
        const { vocabulary } = this.facts;
        const definitions = this.definitionsOf(element);
        if (definitions.length > 0) {
            this.values(args, scope);
            this.code.programs++;
            const use = scope.use === 'shown' ? 'uncaptured' : across(scope.use);
            return either(definitions.map((each) => this.facts.call(each, use)));
        }
        if (vocabulary.isExternal(this.code.source, element))
            return this.program(element, scope);
        const inner = this.code.isRedirected(element) || args.length === 0 ? (0,syntax/* asGroup */.wX)(head, '(') : undefined;
        if (inner)
            return either([this.block(inner, scope)]);
        if (/^(if|match|try|for|while|loop|return)$/.test(name))
            return this.control(element, scope);
        if (/^(def-task|subtask|def|export|module|export-env|extern)$/.test(name))
            return this.definition(element, scope);
        if (!builtins/* BUILTINS */.H.has(name)) {
            this.values([head, ...args], scope);
            return VALUE;
        }
        if (FORWARDS.test(name))
            return this.forwarder(element, scope, next);
        const hidesErrors = LAZY.test(name) &&
            (next ? !RAISES_ITEMS.test(next.name) : !/^(statement|logged|shown|value)$/.test(scope.use));
        const results = args.map((word) => {
            // The condition of `where` is a closure too.
            const block = this.code.blockIn(word) ??
                (hidesErrors &&
                    name === 'where' &&
                    word.groups.length === 1 &&
                    word.groups[0]?.opener === '('
                    ? word.groups[0]
                    : undefined);
            const isClosure = name.endsWith('each') && word === args.at(-1) && /^\$\w+$/.test(this.code.text(word));
            if (hidesErrors && isClosure && !scope.mutables.includes(this.code.text(word).slice(1)))
                return this.lazyVariable(word);
            if (!block || name === 'interleave')
                this.values([word], scope);
            else if (hidesErrors)
                return this.lazyClosure(block);
            else
                this.closure(block, /^(tee|job|timeit|watch)$/.test(name) ? 'logged' : 'value');
            return VALUE;
        });
        return either(results);
    }
    control(element, scope) {
        const { head, name, args } = element;
        const words = [head, ...args];
        const results = [];
        let keyword = name;
        words.forEach((word, index) => {
            const [previous, text, following] = [index - 1, index, index + 1].map((at) => this.code.text(words[at]));
            const block = (0,syntax/* asGroup */.wX)(word, '{');
            const expression = (0,syntax/* asGroup */.wX)(word, '(');
            if (previous === 'else' && /^(if|match|try)$/.test(text ?? ''))
                keyword = text ?? '';
            const endsClause = /^(else|catch|finally|)$/.test(following ?? '') || this.code.redirects(words[index + 1]);
            if (index === 0)
                return;
            if (name === 'for' && expression && previous === 'in' && !this.code.readsInput([word])) {
                results.push(this.loopSource(expression, scope));
            }
            else if (!block || !endsClause || name === 'return') {
                this.values([word], scope);
                if (previous === 'else' && text !== keyword)
                    results.push(this.bareBranch(words.slice(index)));
            }
            else if (/^(for|while|loop)$/.test(name)) {
                this.block(block, { ...scope, use: 'logged', handler: undefined, hasInput: false });
            }
            else if (previous === 'finally') {
                this.cleanup(block, scope, words.some((each) => this.code.text(each) === 'catch'));
            }
            else if (previous === 'try') {
                const use = scope.use === 'read' || scope.use === 'passed' ? 'value' : across(scope.use);
                results.push(this.block(block, { ...scope, use, handler: 'try' }));
            }
            else if (keyword === 'match') {
                results.push(this.arms(block, scope));
            }
            else {
                results.push(this.block(block, scope));
            }
        });
        return either(results);
    }
    arms({ tokens }, scope) {
        const words = (0,syntax/* wordsIn */.Hn)(tokens);
        const results = words.map((word, index) => {
            const [group] = word.groups;
            const isBody = this.code.text(words[index - 1]) === '=>';
            const isWhole = group?.start === word.start && /^,?$/.test(this.code.text({ ...word, start: group.end }));
            if (isBody && isWhole && (group.opener === '(' || this.code.isBlock(group)))
                return this.block(group, scope);
            this.values([word], scope);
            return isBody ? this.bareBranch([word]) : VALUE;
        });
        return either(results);
    }
    /** A branch without braces, as in `else ^make`. */
    bareBranch(words) {
        const name = this.code.text(words[0]).replace(/,$/, '');
        if (!/^[\^\p{L}]/u.test(name) || /^(true|false|null)$/.test(name))
            return VALUE;
        this.noteCalls(words.map((word) => ({
            ...word,
            end: word.end - Number(this.code.text(word).endsWith(',')),
        })));
        this.code.programs++;
        return ANYTHING;
    }
    loopSource(source, scope) {
        const wrap = this.code.wrapper();
        const result = this.block(source, {
            ...scope,
            use: 'read',
            handler: undefined,
            hasInput: false,
        });
        // `for` reads a program's output without asking how the program ended.
        if (result.program !== 'no')
            wrap(source, '(', ' | quake keep; quake kept)');
        return { ...result, program: 'no' };
    }
    /** Lets a `finally` block run its programs in a body that is being stopped. */
    cleanup(block, scope, followsCatch) {
        const wrap = this.code.wrapper();
        this.block(block, { ...scope, use: 'logged', handler: undefined });
        // `catches.ts` ends a `finally` that has no `catch`.
        const guard = followsCatch ? '; quake may-catch' : '';
        // Nushell's interrupt can land anywhere in `quake cleanup`, but comes only once.
        const enter = 'try { quake cleanup } catch { quake cleanup --interrupted }';
        wrap(insideOf(block), ` if (${enter}) { `, `}; quake cleaned${guard} `);
    }
    definition({ name, args }, scope) {
        const bodies = args.filter((word) => (0,syntax/* asGroup */.wX)(word, '{'));
        const isTask = name === 'def-task' || name === 'subtask';
        for (const word of args) {
            const body = (0,syntax/* asGroup */.wX)(word, '{');
            const definition = body && this.definitions.get(body);
            if (definition) {
                this.facts.gives(definition, this.callable(body, this.facts.useOf(definition)));
            }
            else if (body) {
                const isShown = isTask &&
                    word === bodies.at(-1) &&
                    !this.facts.vocabulary.endsInExternal(this.code.source, body);
                this.closure(body, isShown ? 'shown' : 'logged', { hasInput: false });
            }
            else if (isTask && !(0,syntax/* asGroup */.wX)(word, '[')) {
                this.values([word], scope);
            }
        }
        return VALUE;
    }
    forwarder(element, scope, next) {
        const { name, args } = element;
        const operands = args.filter((word) => this.code.source.text[word.start] !== '-');
        const target = operands[name === 'with-env' || name === 'metadata' ? 1 : 0];
        const block = this.code.blockIn(target);
        this.values(args.filter((word) => !block || word !== target), scope);
        if (!target)
            return VALUE;
        const ignoresErrors = this.code.ignoresErrors(element);
        if (!block) {
            this.code.programs++;
            const result = this.facts.call('closures', scope.use);
            return ignoresErrors ? { ...result, program: 'no' } : result;
        }
        const use = next?.name === 'complete' ? 'passed' : across(scope.use);
        const handler = ignoresErrors ? 'do --ignore-errors' : undefined;
        const hasInput = scope.hasInput;
        const result = this.closure(block, use, { handler, hasInput });
        return ignoresErrors ? { ...result, program: 'no' } : either([result]);
    }
    lazyClosure(block) {
        const [wrap, programs] = [this.code.wrapper(), this.code.programs];
        this.closure(block, 'value', { handler: 'try' });
        if (this.code.programs === programs)
            return VALUE;
        const [open, close] = block.opener === '(' ? ['(', ') '] : ['', ''];
        wrap(insideOf(block), ` try { ${open}`, close + NOTE_FAILURE);
        return { program: 'no', isUnsettled: true };
    }
    /** `each $closure` */
    lazyVariable(word) {
        this.facts.call('closures', 'value');
        this.code.programs++;
        const call = ' $__item | quake keep; quake kept) ';
        this.code.wrapper()(word, '{|__item| try { (do ', `${call}${NOTE_FAILURE}}`);
        return { program: 'no', isUnsettled: true };
    }
    program(element, scope) {
        const { code } = this;
        const { head, name, args } = element;
        const wrap = code.wrapper();
        this.values(wordsOf(element), scope);
        code.programs++;
        const isSure = this.facts.vocabulary.isSurelyExternal(code.source, element);
        // An `extern` has a signature, which says what it takes.
        if (isSure && !this.isExtern(element)) {
            for (const word of code.beforeRedirection(args))
                if (this.mayBeList(word))
                    wrap(word, '...(quake spread ', ')');
        }
        const { start, end } = (name === 'run-external' ? args[0] : undefined) ?? head;
        const origin = { source: code.source, start, end };
        return { program: isSure ? 'yes' : 'maybe', isUnsettled: false, origin };
    }
    isExtern(command) {
        const { vocabulary } = this.facts;
        return (vocabulary.startsDefinition(command.name) &&
            vocabulary.definitionsOf(this.code.phrase(wordsOf(command))).length > 0);
    }
    mayBeList(word) {
        const text = this.code.text(word);
        const [group] = word.groups;
        if (!group)
            return /^\$\w+(\.[\w?-]+)*$/.test(text) && !TASK_FILE_LIST.test(text);
        const path = text.slice(group.end - word.start);
        return group.start === word.start && group.opener !== '{' && /^(\.[\w?-]+)*$/.test(path);
    }
    /** Gives a pipeline's first program the task's stdin, and keeps it from starting in a stopped body. */
    guardOf([first], { hasInput }) {
        const { code } = this;
        if (!first || this.guarded.has(first.start) || code.commandReadsInput(first))
            return '';
        if (!this.facts.vocabulary.isExternal(code.source, first))
            return '';
        return hasInput ? 'if (quake guard) { quake stdin --unless-piped } else { } | ' : stdin/* STDIN_GUARD */.n;
    }
    /** The script's own commands that this may call, also by way of a module's name. */
    definitionsOf({ name, args }) {
        const { vocabulary } = this.facts;
        if (!vocabulary.startsDefinition(name))
            return [];
        const words = [name, ...this.code.phrase(args)];
        const found = vocabulary.definitionsOf(words);
        for (let at = 0; vocabulary.isModule(words[at] ?? ''); at++)
            found.push(...vocabulary.definitionsOf(words.slice(at + 1)));
        return found.filter(({ keyword }) => keyword !== 'extern');
    }
}
/** What stands between a block's parameters and its closing brace. */
function insideOf({ tokens, start, end }) {
    return { start: tokens[(0,syntax/* closureParametersLength */.KT)(tokens) - 1]?.end ?? start + 1, end: end - 1 };
}

// EXTERNAL MODULE: ./src/script/vocabulary.ts
var script_vocabulary = __webpack_require__(2987);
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
    const forms = new Map(outlines.map((file) => [file, rewriteForms(file, vocabulary)]));
    const programs = rewritePrograms(forms, vocabulary, { ...options, hasComputedImports });
    const questions = new Map(outlines.map((file) => [
        file,
        file.commands.flatMap((command) => questionsIn(file.source, command, vocabulary)),
    ]));
    const withImporters = (some) => (0,collections/* reach */.gl)(some, (target) => files.filter((file) => [...file.imported.values()].includes(target)));
    // In a recipe, a file that is copied only for its programs is still the original.
    const copiedInRecipes = withImporters(files.filter((file, index) => index === 0 || !file.isPlain || forms.get(file.outline)?.length));
    const copied = withImporters([
        ...copiedInRecipes,
        ...files.filter(({ outline }) => programs.edits.get(outline)?.length || questions.get(outline)?.length),
    ]);
    const pathAmong = (copies, file) => {
        const original = file.outline.source.file;
        if (!copies.has(file))
            return original;
        // The path shows in recipes, so it must not depend on where the project is.
        const relative = platform/* platform */.i.relative(path.dirname(script), original);
        return path.join(options.scratch, relative.replace(/(?<=^|\/)\.\.(?=\/)|:/g, '__'));
    };
    const modules = new Set(files.flatMap((file) => [...file.imported]
        .filter(([{ keyword }]) => !keyword.startsWith('source'))
        .map(([, to]) => to)));
    for (const file of copied) {
        const { outline } = file;
        const isInRecipes = copiedInRecipes.has(file);
        const redirections = [...file.imported].map(([statement, target]) => {
            const textAmong = (copies) => {
                const location = pathAmong(copies, target);
                const isFolder = path.basename(location) === 'mod.nu' && !statement.path?.endsWith('mod.nu');
                return (0,strings/* quote */.hD)(isFolder ? path.dirname(location) : location);
            };
            const inRecipe = isInRecipes
                ? textAmong(copiedInRecipes)
                : outline.source.slice(statement.target);
            return { ...(0,script_edits/* replace */.HC)(statement.target, textAmong(copied)), inRecipe };
        });
        const edits = [
            ...(0,rewrite_location/* keepLocation */.Z)(outline, modules.has(file)).map((edit) => isInRecipes ? edit : { ...edit, inRecipe: '' }),
            ...(forms.get(outline) ?? []),
            ...(programs.edits.get(outline) ?? []),
            ...redirections,
        ];
        const edited = new script_edits/* EditedText */.Hc(outline.source.text, withQuestions(edits, questions.get(outline) ?? []));
        file.copy = { path: pathAmong(copied, file), edited };
    }
    const { carriers, pipedProgram } = programs.facts;
    return {
        files,
        vocabulary,
        hasComputedImports,
        carriers,
        questions: [...questions.values()].flat(),
        pipedProgram,
        warnings: outlines.flatMap(quotedVariables),
    };
}
/** A closure's text as Nushell read it, without the edits that recipes do not show. */
function forRecipe(closure, { files }) {
    for (const { copy } of files) {
        const text = copy?.edited.forRecipe(closure);
        if (text !== undefined)
            return text;
    }
    return closure;
}


/***/ }),

/***/ 5873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ keepLocation)
/* harmony export */ });
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4126);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5060);



/**
 * Nushell reads a rewritten file from a scratch folder. These edits make `path self`,
 * `$env.FILE_PWD` and `$env.CURRENT_FILE` tell the original's place all the same.
 */
function keepLocation({ source, commands }, isModule) {
    const file = (0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(source.file);
    const edits = isModule ? [] : [(0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(0, `quake at ${file};`)];
    for (const { name, args } of commands) {
        const [first, second] = args;
        const block = name === 'export-env' ? (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .asGroup */ .wX)(first, '{') : undefined;
        if (block && isModule)
            edits.push((0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(block.start + 1, `quake at ${file};`));
        if (name !== 'path' || !first || source.slice(first) !== 'self')
            continue;
        if (!second)
            edits.push((0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(first.end, ` ${file}`));
        else
            edits.push((0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(second.start, `(${file} | path dirname | path join `), (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(second.end, ')'));
    }
    return edits;
}


/***/ }),

/***/ 2610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ guardStdin),
/* harmony export */   n: () => (/* binding */ STDIN_GUARD)
/* harmony export */ });
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4126);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5060);


const STDIN_GUARD = 'quake stdin | ';
/**
 * Gives the programs that start a run body's statements the task's own stdin, and not Nushell's.
 * These guards are part of recipes. `programs/walk.ts` guards all other programs.
 */
function guardStdin(source, block, vocabulary) {
    const starts = statementStarts(block.tokens.slice((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .closureParametersLength */ .KT)(block.tokens)));
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .commandsIn */ .GO)(source, block.tokens, '{').flatMap((command) => {
        const start = command.assigner ? undefined : starts.get(command.head);
        if (start === undefined)
            return [];
        // As a replacement, it comes after whatever else is inserted here.
        const first = { start, end: start + 1 };
        if (vocabulary.isSurelyExternal(source, command))
            return (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .replace */ .HC)(first, STDIN_GUARD, first);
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
    const blocks = args.flatMap((word) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .asGroup */ .wX)(word, '{') ?? []);
    if (name === 'if')
        return blocks;
    if (name === 'try')
        return blocks.slice(0, 1);
    const last = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .asGroup */ .wX)(args.at(-1), '{');
    return last && /^(for|while|loop|with-env|do)$/.test(name) ? [last] : [];
}


/***/ }),

/***/ 8126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ rewriteSubtask),
/* harmony export */   fC: () => (/* binding */ runBodyOf),
/* harmony export */   qJ: () => (/* binding */ rewriteTask)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9886);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4126);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3337);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5060);
/* harmony import */ var _task_uses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1775);
/* harmony import */ var _stdin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2610);







const SWITCHES = [
    '--pure',
    '--concurrent',
    '-c',
    '--service',
    '--incremental',
    '--auto',
    '--hermetic',
    '--no-observe',
    '--wrapped',
];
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
    if (!name || (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(name, '[') || (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(name, '{')) {
        throw source.fault(name ?? command.head, 'This task has no name.', FORMS);
    }
    const signature = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(others[0], '[');
    const bodies = others.slice(signature ? 1 : 0).map((word) => bodyOf(source, word));
    const [first] = bodies;
    if (!first)
        throw source.fault(name, 'This task has no body.', FORMS);
    const surplus = bodies[flags.includes('--pure') ? 1 : 2];
    if (surplus)
        throw source.fault(surplus.start, 'This task has a body too many.', FORMS);
    const run = runBodyOf(source, command);
    const inside = signature && { start: signature.start + 1, end: signature.end - 1 };
    const written = inside ? (0,_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSignature */ .uT)(source, inside) : [];
    if (flags.includes('--wrapped')) {
        const rest = written.find(({ parameter }) => parameter.kind === 'rest');
        const help = 'Add one, as in `[...args]`. It gets the words as they were typed.';
        if (!rest)
            throw source.fault(signature ?? name, 'A `--wrapped` task needs a rest parameter.', help);
        rest.parameter.wrapped = true;
    }
    const about = {
        description: descriptionAbove(source, command.head.start),
        parameters: written.map(({ parameter }) => parameter),
    };
    const details = [
        `{about: ${(0,_strings_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(JSON.stringify(about))}, pure: ${!run}, checks: [`,
        ...written.flatMap(checkOf),
        ']}',
    ];
    const variables = about.parameters.map(_signature_js__WEBPACK_IMPORTED_MODULE_1__/* .variableOf */ .Qn).join(', ');
    return [
        signature ? (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .replace */ .HC)(signature, ...details) : (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(name.end, ' ', ...details),
        ...bodies.map((body) => (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .replace */ .HC)({ start: body.start + 1, end: parametersEnd(source, body) }, `|${variables}| `)),
        ...(run ? wrapRunBody(source, run, vocabulary) : []),
    ];
}
/** A subtask's bodies are closures already. Only its run body needs what a task's gets. */
function rewriteSubtask(source, command, vocabulary) {
    const run = runBodyOf(source, command);
    return run ? wrapRunBody(source, run, vocabulary) : [];
}
/** The run body of a `def-task` or a `subtask`, where it is written out. */
function runBodyOf(source, command) {
    const { positionals, flags } = splitFlags(source, command);
    const first = command.name === 'def-task' && positionals.length === 3 && (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(positionals[1], '{');
    const isOlderPure = first && (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsIn */ .Hn)(first.tokens).length === 0;
    return isOlderPure || flags.includes('--pure') ? undefined : (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(positionals.at(-1), '{');
}
/** Puts `$task` in scope, and tells the prelude what the text shows about the body. */
function wrapRunBody(source, body, vocabulary) {
    const depth = (0,_task_uses_js__WEBPACK_IMPORTED_MODULE_3__/* .taskDepth */ .l)(source.slice(body)) ?? null;
    const direct = vocabulary.endsInExternal(source, body);
    return [
        (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(body.start, `{taskDepth: ${depth}, direct: ${direct}, body: {|task| `),
        ...(0,_stdin_js__WEBPACK_IMPORTED_MODULE_4__/* .guardStdin */ .W)(source, body, vocabulary),
        (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insert */ .Yr)(body.end, '}}'),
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
        const known = [...SWITCHES, ...FLAGS_WITH_VALUES].filter((each) => each !== '--wrapped' || command.name === 'def-task');
        if (!known.includes(flag)) {
            const help = (0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .au)(flag, known) ?? `Its flags are ${known.join(', ')}.`;
            throw source.fault(word, `\`${command.name}\` has no flag \`${flag}\`.`, help);
        }
        if (/^--(pure|wrapped)$/.test(flag) && text !== flag)
            throw source.fault(word, `\`${flag}\` takes no value.`);
        flags.push(flag);
        awaitsValue = text === flag && FLAGS_WITH_VALUES.includes(flag);
    }
    return { positionals, flags };
}
function bodyOf(source, word) {
    const body = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(word, '{');
    if (!body)
        throw source.fault(word, 'Expected a body in braces here.', FORMS);
    return body;
}
/** The end of a body's own `||`. Parameters there would hide the signature's, so they are refused. */
function parametersEnd(source, body) {
    const own = body.tokens.slice(0, (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .closureParametersLength */ .KT)(body.tokens));
    const [parameter] = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsIn */ .Hn)(own);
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


/***/ }),

/***/ 5060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ commandsIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   KT: () => (/* binding */ closureParametersLength),
/* harmony export */   LC: () => (/* binding */ pipelinesIn),
/* harmony export */   ib: () => (/* binding */ allCommands),
/* harmony export */   u4: () => (/* binding */ isRecord),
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
/** Commands joined by pipes. An assignment is two: its target, then its value. */
function pipelinesIn(source, tokens, opener) {
    const commands = commandsIn(source, tokens, opener);
    const pipelines = [];
    let isPiped = false;
    let end = 0;
    let index = 0;
    let start;
    for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
        if (token.kind === 'pipe')
            isPiped = true;
        if (token.kind !== 'word' || token.start < end)
            continue;
        start ??= token.start;
        const command = commands[index];
        if (command?.head !== token)
            continue;
        const { head, name, args, assigner } = command;
        end = (args.at(-1) ?? head).end;
        if (!isPiped || pipelines.length === 0)
            pipelines.push([]);
        pipelines.at(-1)?.push({ head, name, args, assigner, start, end });
        isPiped = false;
        start = undefined;
        index++;
    }
    return pipelines;
}
/** Whether braces hold a record, and no code. */
function isRecord(source, { tokens }) {
    const [first, second] = wordsIn(tokens);
    if (!first || closureParametersLength(tokens) > 0)
        return false;
    const key = /^(\.\.\.[$({]|("[^"]*"|'[^']*'|`[^`]*`|\$?[^\s"'`^:=]+|\$".*"|\(.*\)):)/s;
    return key.test(source.slice(first)) || (!!second && source.text[second.start] === ':');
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
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1381);
/** What a run body's text tells about its use of `$task`. */


const USE = /\$task\b((?:\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')\??)*)(?:\.(name|args|sources|artifacts)\b)?/g;
const LEVEL = /\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/g;
/** How many levels of dependencies it may read: all, where it takes a whole record. */
function taskDepth(body) {
    let deepest;
    for (const [, levels = '', field] of (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(body).matchAll(USE)) {
        deepest = Math.max(deepest ?? 0, field ? (levels.match(LEVEL)?.length ?? 0) : _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.calls);
    }
    return deepest;
}
/** Whether it may read more than names, its own arguments and lists of artifacts. */
function readsDeclarations(body) {
    return [...(0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(body).matchAll(USE)].some(([, levels, field]) => field === undefined || field === 'sources' || (field === 'args' && !!levels));
}


/***/ }),

/***/ 2987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Vocabulary),
/* harmony export */   Z: () => (/* binding */ moduleNameOf)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7899);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5060);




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
        this.definitions = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(all, ({ name }) => name.split(' ')[0] ?? '');
        const mainsOf = (some) => some.filter(({ name }) => name === 'main');
        const addModule = (name, mains) => {
            this.moduleNames.add(name);
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.definitions, name, () => []).push(...mains);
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
    /** Whether a word is a module's name, or the first of a definition's. */
    startsDefinition(word) {
        return this.definitions.has(word);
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
        if (_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILTINS */ .H.has(name) || _builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER_INTERNALS */ .s.has(name) || this.importedWords.has(name))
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
            const last = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .commandsIn */ .GO)(source, block.tokens, '{').at(-1);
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
                const block = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(word, '{');
                return !isBranch(index) || (!!block && this.endsInExternal(source, block));
            });
        }
        if (command.name === 'do') {
            const block = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asGroup */ .wX)(command.args.find((word) => source.text[word.start] !== '-'), '{');
            return !!block && this.endsInExternal(source, block);
        }
        if (this.isExternal(source, command))
            return this.isSurelyExternal(source, command);
        const words = [command.head, ...command.args].map((word) => (0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .literalOf */ .Zc)(source.slice(word)) ?? '');
        const called = this.definitionsOf(words);
        return (called.length > 0 &&
            !_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILTINS */ .H.has(command.name) &&
            called.every((each) => each.body && this.endsInExternal(each.source, each.body)));
    }
}
/** `tools.nu` and `tools/mod.nu` are both the module `tools`. */
function moduleNameOf(file) {
    const [name = '', folder = ''] = file.split(/[\\/]/).filter(Boolean).reverse();
    return name === 'mod.nu' ? folder : name.replace(/\.[^.]*$/, '');
}


/***/ })

};
;