"use strict";
exports.id = 381;
exports.ids = [381];
exports.modules = {

/***/ 1506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseCommandLine),
/* harmony export */   v: () => (/* binding */ splitArguments)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3809);
/* harmony import */ var _observe_mode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(477);
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4827);
/* harmony import */ var _support_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7319);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(575);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9886);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(776);









const COMMANDS = [
    'help',
    'version',
    'init',
    'completions',
    'dry-run',
    'graph',
    'matrix',
    'watch',
];
/** The options that stand before the task's name, or anywhere around `list` and `inspect`. */
function splitArguments(args) {
    const options = Object.fromEntries(Object.entries(_options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTIONS */ .l).map(([name, { short, value }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) },
    ]));
    const { tokens } = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.parseArgs)({ args, options, strict: false, tokens: true });
    const first = tokens.find((token) => token.kind === 'positional');
    const end = first && !isQuery(first.value) ? first.index : args.length;
    const own = tokens.filter(({ index }) => index < end);
    return {
        given: own.flatMap((token) => token.kind === 'option' ? { name: token.name, typed: token.rawName, value: token.value } : []),
        words: [
            ...own.flatMap((token) => (token.kind === 'positional' ? token.value : [])),
            ...args.slice(end),
        ],
    };
}
function parseCommandLine({ given, words }) {
    for (const each of given)
        checkOption(each);
    const all = (name) => given.filter((each) => each.name === name).map(({ value = '' }) => value);
    const has = (name) => all(name).length > 0;
    const read = (name, parse) => all(name)
        .map((typed) => parse(`--${name}`, typed))
        .at(-1);
    const [name, ...rest] = words;
    const query = isQuery(name) ? name : undefined;
    const [command = 'run', other] = [...COMMANDS.filter(has), ...(query ? [query] : [])];
    if (other && command !== 'help')
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`--${command} and ${other === query ? `\`${other}\`` : `--${other}`} do not go together.`);
    if (has('shards') && command !== 'matrix')
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC('--shards needs --matrix.');
    if (has('quiet') && has('verbose'))
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC('--quiet and --verbose do not go together.');
    const surplus = command === 'list' ? rest[0] : command === 'init' ? name : undefined;
    if (surplus !== undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`Unexpected \`${surplus}\`.`, { help: 'See `quake --help`.' });
    const requests = [...all('task'), ...(query ? rest : [])]
        .map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCall */ .Mf)
        .filter((call) => call.length > 0);
    const isNamed = name !== undefined && !query;
    if (isNamed)
        requests.push([
            { text: name },
            ...(rest[0] === '--'
                ? rest.slice(1).map((word) => ({ word, followsDashes: true }))
                : rest.map((word) => ({ word }))),
        ]);
    return {
        command,
        requests,
        task: isNamed
            ? { name, words: rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest }
            : undefined,
        folder: all('project').at(-1) ?? '.',
        quiet: has('quiet'),
        verbose: has('verbose'),
        shards: read('shards', _support_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCount */ .zq),
        trace: all('trace').at(-1),
        shell: all('completions').at(-1),
        settings: {
            jobs: read('jobs', _support_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCount */ .zq) ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)(),
            parallel: has('parallel'),
            keepGoing: has('keep-going'),
            force: has('force') || (has('force-requested') && 'requested'),
            cache: read('cache', (option, typed) => (0,_support_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .parseChoice */ .HU)(option, typed, _cache_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .CACHE_MODES */ ._)) ?? 'read-write',
            observe: read('observe', (option, typed) => (0,_support_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .parseChoice */ .HU)(option, typed, _observe_mode_js__WEBPACK_IMPORTED_MODULE_7__/* .OBSERVE_MODES */ .o)) ?? 'on',
            restore: read('restore', (option, typed) => (0,_support_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .parseChoice */ .HU)(option, typed, ['all', 'requested'])) ?? 'all',
            since: all('since').at(-1),
        },
    };
}
function isQuery(word) {
    return word === 'list' || word === 'inspect';
}
function checkOption({ name, typed, value, }) {
    const option = Object.hasOwn(_options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTIONS */ .l, name)
        ? _options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTIONS */ .l[name]
        : undefined;
    if (!option) {
        const known = Object.keys(_options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTIONS */ .l).map((each) => `--${each}`);
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`There is no option \`${typed}\`.`, {
            help: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .didYouMean */ .au)(typed, known) ?? 'See `quake --help`.',
        });
    }
    if (!option.value && value !== undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`${typed} takes no value.`);
    if (option.value && (!value || value.startsWith('--')))
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`${typed} needs a value: ${typed} ${option.value}.`);
}


/***/ }),

/***/ 5381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/files/digest.ts
var files_digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/files/looks.ts
var files_looks = __webpack_require__(7563);
// EXTERNAL MODULE: ./src/nu/environment.ts
var environment = __webpack_require__(6844);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/project/answers.ts
/** Asks a script's questions (`script/questions.ts`) again, as Nushell would. */








/** No signal is heard while a program runs. `quake ask` offers only those that took half as long. */
const PATIENCE_MS = 10_000;
/** Runs each program at most once. */
class Asker {
    script;
    env;
    /** Hears of the answers that a run relies on, before they are checked. */
    onCheck;
    texts = new Map();
    constructor(script, env) {
        this.script = script;
        this.env = env;
    }
    stillHold(answers) {
        this.onCheck?.(answers);
        return answers.given.every(([id, words, digest]) => {
            const text = (0,collections/* remember */.kY)(this.texts, id, () => (0,files_looks/* unnoted */.Qe)(() => this.ask(words, answers.nushell)));
            return text !== undefined && (0,files_digest/* digestOf */.ol)(text) === digest;
        });
    }
    /** Leaves answers that still hold where `quake ask` finds them. */
    handOver({ given }, scratch) {
        for (const [id] of given)
            external_node_fs_default().writeFileSync(external_node_path_default().join(scratch, `answer-${id}.json`), JSON.stringify(this.texts.get(id)));
    }
    /** A program that fails or complains gives no answer, as the user must get to see that. */
    ask([program = '', ...args], nushell) {
        // Loading it takes several milliseconds, and most scripts ask nothing.
        // eslint-disable-next-line @typescript-eslint/no-require-imports
        const run = (__webpack_require__(1421).spawnSync);
        const root = external_node_path_default().dirname(this.script);
        const env = {
            ...(0,environment/* withNushellOnPath */.cB)((0,environment/* scriptEnvironment */.F5)(this.env), nushell),
            ...{ PWD: root, FILE_PWD: root, CURRENT_FILE: this.script },
            ...{ QUAKE_CWD: process.cwd(), QUAKE_RUN: 'script' },
        };
        // A pipe would be waited for until a daemon that the program has started lets go of it.
        const scratch = (0,disk/* makeScratch */.lP)();
        const stderr = external_node_fs_default().openSync(external_node_path_default().join(scratch, 'stderr'), 'w');
        try {
            const { status, error, stdout } = run(program, args, {
                ...{ cwd: root, env, timeout: PATIENCE_MS },
                stdio: ['ignore', 'pipe', stderr],
            });
            const isAnswer = status === 0 && !error && external_node_fs_default().fstatSync(stderr).size === 0 && (0,external_node_buffer_.isUtf8)(stdout);
            return isAnswer ? stdout.toString().replace(/\r?\n$/, '') : undefined;
        }
        finally {
            external_node_fs_default().closeSync(stderr);
            (0,disk/* removeQuietly */.S2)(scratch);
        }
    }
}

// EXTERNAL MODULE: ./src/project/root.ts
var root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/secrets.ts
var secrets = __webpack_require__(1442);
// EXTERNAL MODULE: ./src/cli/arguments.ts
var cli_arguments = __webpack_require__(1506);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(3053);
// EXTERNAL MODULE: ./src/cache/settings.ts
var settings = __webpack_require__(3809);
// EXTERNAL MODULE: ./src/files/stamp.ts
var stamp = __webpack_require__(1588);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/cli/receipt.ts
/**
 * A run that found nothing to do leaves a receipt: what it reported, and every path that it looked
 * at. While the command, its environment and those paths stay the same, so does the answer.
 */










/** A receipt that is laid out otherwise has another name. */
const LAYOUT = 2;
const MOST_RECEIPTS = 32;
/** Only a full run tells the local store that its entries are still in use. */
const VALID_MS = 60 * 60 * 1000;
const DIGEST_LENGTH = 64;
/** With these a run does more than look and report. */
const OTHER_EFFECTS = ['GITHUB_ACTIONS', 'QUAKE_REMOTE_CACHE', ...environment/* STEP_FILE_VARIABLES */.Wo];
function mayHaveReceipt({ command, settings, trace }, env) {
    const isPlain = settings.cache === 'read-write' && !settings.force && trace === undefined;
    return command === 'run' && isPlain && !OTHER_EFFECTS.some((name) => env[name]);
}
class Receipt {
    distribution;
    env;
    asker;
    onInPlace = (result) => void this.results.push(result);
    results = [];
    mending;
    root;
    file;
    /** All that a run depends on besides files. It may hold secrets, and is kept only in a digest. */
    circumstances;
    constructor(script, line, distribution, env, asker) {
        this.distribution = distribution;
        this.env = env;
        this.asker = asker;
        const key = (0,files_digest/* digestOf */.ol)(JSON.stringify([LAYOUT, script, line, distribution, process.cwd()]));
        this.root = external_node_path_default().dirname(script);
        this.file = external_node_path_default().join(this.root, '.quake', 'receipts-1', key);
        const variables = Object.entries(env)
            .filter(([name]) => !/^(_|OLDPWD)$/.test(name))
            .sort();
        this.circumstances = JSON.stringify([key, process.version, process.getuid?.(), variables]);
    }
    /** Does what a run would do now and gives its report, where the receipt is enough for that. */
    async redeem(signal) {
        const bytes = (0,fault/* attempt */.CD)(() => external_node_fs_default().readFileSync(this.file));
        if (!bytes)
            return undefined;
        const parts = this.unseal(bytes);
        const events = parts && (await this.eventsFrom(parts, signal));
        if (!events)
            (0,fault/* attempt */.CD)(() => external_node_fs_default().unlinkSync(this.file));
        return events?.map((event) => this.amend(event.event === 'run-finished' ? { ...event, durationMs: performance.now() } : event));
    }
    /** What mending restored is reported as such, also by a full run that had to take over. */
    amend(event) {
        const { mending } = this;
        if (!mending)
            return event;
        return withResults(event, (result) => {
            const times = result.status === 'up-to-date' && mending.restored.get(result.task);
            if (!times)
                return result;
            const savedMs = Math.max(0, result.savedMs - times.durationMs);
            return {
                ...result,
                ...times,
                savedMs,
                status: 'restored',
                reason: `from ${mending.store.name}`,
            };
        });
    }
    /** Starts to watch a run. Gives a reporter that writes the receipt if the run earns one. */
    watch() {
        const events = [];
        let stopNoting = (0,files_looks/* noteLooks */.v)();
        let noted;
        let asked;
        let unfinished = 0;
        this.asker.onCheck = (answers) => (asked = { answers, moment: (0,files_looks/* momentNow */.nO)() ?? 0 });
        const stop = (isWanted) => {
            noted = stopNoting?.(isWanted);
            stopNoting = undefined;
            (0,external_node_diagnostics_channel_.unsubscribe)('child_process', onProcess);
        };
        // What Nushell or git would answer is not known. Nushell's version goes by its file, as in a plan.
        const onProcess = (message) => queueMicrotask(() => {
            if (message.process.spawnargs[1] !== '--version')
                stop(false);
        });
        (0,external_node_diagnostics_channel_.subscribe)('child_process', onProcess);
        return (event) => {
            if (!stopNoting && !noted)
                return;
            if (!isOfIdleRun(event))
                return stop(false);
            events.push(withResults(event, (result) => ({ ...result, startedMs: 0, durationMs: 0 })));
            if (event.event === 'run-started')
                unfinished = event.calls.length;
            // What follows is tidying up.
            else if (event.event === 'task-finished' && --unfinished === 0)
                stop(true);
            else if (event.event === 'run-finished' && noted) {
                const { looks, numbers, contents } = noted;
                const summary = lineOf({ looks, madeAt: Date.now(), events, asked });
                this.write({ summary, details: lineOf({ contents, results: this.results }), numbers });
            }
        };
    }
    async eventsFrom(parts, signal) {
        const { madeAt, asked, events, ...rest } = JSON.parse(parts.summary.toString());
        const looks = { ...rest, numbers: parts.numbers };
        // A program that is asked may change files, so those come last.
        const mayHold = Math.abs(Date.now() - madeAt) < VALID_MS &&
            (!asked ||
                ((0,files_looks/* changesIn */.N0)(looks, asked.moment)?.length === 0 && this.asker.stillHold(asked.answers)));
        const changes = mayHold ? (0,files_looks/* changesIn */.N0)(looks) : undefined;
        const holds = changes && (changes.length === 0 || (await this.mend(parts, looks, changes, signal)));
        return holds ? events : undefined;
    }
    async mend(parts, looks, changes, signal) {
        const { root, env } = this;
        const { Mending } = await Promise.all(/* import() */[__webpack_require__.e(53), __webpack_require__.e(452)]).then(__webpack_require__.bind(__webpack_require__, 3452));
        const unpacker = external_node_path_default().join(this.distribution, 'unpacker.js');
        this.mending = new Mending({ ...looks, ...JSON.parse(parts.details.toString()) }, { root, signal, unpacker, settings: (0,settings/* readStoreSettings */.l)(env, root) });
        const startedAt = Date.now();
        if (!(await this.mending.mend(changes)))
            return false;
        const lasting = changes.filter(({ now }) => now.mode !== 0 && (0,stamp/* isSettled */.I)(now, startedAt));
        (0,files_looks/* renew */.qV)(looks, lasting);
        if (lasting.length > 0)
            this.write(parts);
        return true;
    }
    write({ summary, details, numbers }) {
        const folder = external_node_path_default().dirname(this.file);
        const isFull = ((0,fault/* attempt */.CD)(() => external_node_fs_default().readdirSync(folder).length) ?? 0) > MOST_RECEIPTS;
        // Replacing a file makes some file systems flush it.
        (0,disk/* removeQuietly */.S2)(isFull ? folder : this.file);
        const seal = Buffer.alloc(DIGEST_LENGTH);
        const bytes = Buffer.concat([seal, summary, details, new Uint8Array(numbers.buffer)]);
        bytes.write(this.sealOf(bytes));
        (0,fault/* attempt */.CD)(() => (0,disk/* writeAtomically */.vK)(this.file, bytes));
    }
    unseal(bytes) {
        if (bytes.toString('latin1', 0, DIGEST_LENGTH) !== this.sealOf(bytes))
            return undefined;
        const detailsAt = bytes.indexOf('\n') + 1;
        const numbersAt = bytes.indexOf('\n', detailsAt) + 1;
        return {
            summary: bytes.subarray(DIGEST_LENGTH, detailsAt),
            details: bytes.subarray(detailsAt, numbersAt),
            numbers: new Float64Array(new Uint8Array(bytes.subarray(numbersAt)).buffer),
        };
    }
    /** Covers the circumstances, and guards the rest of the file against damage. */
    sealOf(bytes) {
        return (0,files_digest/* digestOf */.ol)(this.circumstances + (0,files_digest/* digestOf */.ol)(bytes.subarray(DIGEST_LENGTH)));
    }
}
function lineOf(value) {
    return Buffer.from(`${JSON.stringify(value)}\n`);
}
function isOfIdleRun(event) {
    switch (event.event) {
        case 'task-finished':
            // A pure call succeeds without an attempt.
            return /^(up-to-date|succeeded)$/.test(event.result.status) && event.result.attempts === 0;
        case 'run-finished':
            return event.verdict === 'passed' && event.stores.every(({ problem }) => !problem);
        default:
            return ['run-started', 'task-output', 'diagnostic', 'notice'].includes(event.event);
    }
}
function withResults(event, change) {
    if (event.event === 'task-finished')
        return { ...event, result: change(event.result) };
    return event.event === 'run-finished' ? { ...event, results: event.results.map(change) } : event;
}

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/report/terminal/colour.ts
var terminal_colour = __webpack_require__(3927);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cli/streams.ts





/** What tasks get of the command's own stdin and stdout. */
function shareStreams({ command, requests, quiet }, json, env) {
    // A runner's log shows colour, though it is no terminal.
    const isOnRunner = !json && env.GITHUB_ACTIONS === 'true';
    const colour = isOnRunner ? undefined : (0,terminal_colour/* wantsColour */.M)(!json && (0,external_node_tty_.isatty)(1), env);
    if (command !== 'run' || requests.length !== 1)
        return { colour };
    return { colour, stdin: kindOfStdin(), stdout: json || quiet ? undefined : kindOfStdout() };
}
function kindOfStdin() {
    if ((0,external_node_tty_.isatty)(0))
        return platform/* platform */.i.isPosix ? 'terminal' : undefined;
    return (0,fault/* attempt */.CD)(() => (0,external_node_fs_.fstatSync)(0).isCharacterDevice()) === false ? 'data' : undefined;
}
/**
 * Output that goes to a file, or away from the terminal that shows stderr, is data. Two pipes are
 * more likely to be a log, whose order only one stream can keep.
 */
function kindOfStdout() {
    if ((0,external_node_tty_.isatty)(1))
        return 'terminal';
    const [out, error] = [1, 2].map((descriptor) => (0,fault/* attempt */.CD)(() => (0,external_node_fs_.fstatSync)(descriptor)));
    const isOwnFile = out?.isFile() && (out.ino !== error?.ino || out.dev !== error.dev);
    return isOwnFile || (0,external_node_tty_.isatty)(2) ? 'bytes apart' : 'bytes';
}

;// CONCATENATED MODULE: ./src/cli/main.ts









/** The `quake` command. It starts Nushell first, and loads most of its own code while that starts. */
async function main(distribution) {
    const { signal, exitWith } = (0,interrupt/* catchInterrupts */._)();
    const typed = process.argv.slice(2);
    // The words that a shell wants completed are not this command's own.
    if (typed[0] === '--completions' && typed[2] === '--') {
        const { complete } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(648), __webpack_require__.e(53), __webpack_require__.e(134), __webpack_require__.e(897), __webpack_require__.e(434)]).then(__webpack_require__.bind(__webpack_require__, 1434));
        process.stdout.write(await complete(typed.slice(3), distribution, signal));
        return exitWith('passed');
    }
    const args = (0,cli_arguments/* splitArguments */.v)(typed);
    const json = args.given.some(({ name }) => name === 'json');
    let verdict;
    try {
        verdict = await execute((0,cli_arguments/* parseCommandLine */.D)(args), { json, distribution, signal });
    }
    catch (error) {
        verdict = (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(648), __webpack_require__.e(53), __webpack_require__.e(134), __webpack_require__.e(494), __webpack_require__.e(892)]).then(__webpack_require__.bind(__webpack_require__, 9892))).refuse(error, json);
    }
    exitWith(verdict);
}
async function execute(line, { json, distribution, signal }) {
    const { env } = process;
    const { command, task } = line;
    if (['init', 'completions', 'version'].includes(command) || (command === 'help' && !task)) {
        return (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(648), __webpack_require__.e(53), __webpack_require__.e(134), __webpack_require__.e(494), __webpack_require__.e(892)]).then(__webpack_require__.bind(__webpack_require__, 9892))).answerAlone(line, distribution);
    }
    line.settings = { ...line.settings, ...shareStreams(line, json, env) };
    const script = (0,root/* findScript */.fv)(external_node_path_default().resolve(line.folder));
    const asker = new Asker(script, env);
    const receipt = mayHaveReceipt(line, env)
        ? new Receipt(script, line, distribution, env, asker)
        : undefined;
    const known = await receipt?.redeem(signal);
    if (known) {
        known.forEach((await Promise.all(/* import() */[__webpack_require__.e(494), __webpack_require__.e(718)]).then(__webpack_require__.bind(__webpack_require__, 8494))).reporterFor(line, json));
        return 'passed';
    }
    const early = [];
    let reporter = (event) => early.push(event);
    const witness = receipt?.watch();
    const context = {
        settings: line.settings,
        env,
        secrets: new secrets/* Secrets */.S(),
        report: (event) => (reporter(receipt?.amend(event) ?? event), witness?.(event)),
        signal,
        onInPlace: receipt?.onInPlace,
    };
    const finding = (await __webpack_require__.e(/* import() */ 990).then(__webpack_require__.bind(__webpack_require__, 990))).findNushell(env, distribution, (text) => context.report({ event: 'notice', text }));
    const { cache, since } = line.settings;
    const mayReuse = command === 'run' && cache !== 'off' && since === undefined;
    const start = async () => new (await Promise.all(/* import() */[__webpack_require__.e(897), __webpack_require__.e(481)]).then(__webpack_require__.bind(__webpack_require__, 6897))).Evaluator({
        script,
        nushell: await finding,
        plugins: env.QUAKE_NU_PLUGINS ?? '',
        distribution,
        reuse: mayReuse ? { requests: line.requests, asker } : undefined,
    }, context);
    const starting = command === 'watch' ? finding : start();
    // Unless it has to be looked for, Nushell is running by the next turn of the event loop.
    starting.catch(() => { });
    await (0,support_async/* breathe */.q7)();
    const commands = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(648), __webpack_require__.e(53), __webpack_require__.e(134), __webpack_require__.e(494), __webpack_require__.e(892)]).then(__webpack_require__.bind(__webpack_require__, 9892));
    context.secrets.addEnvironment(env);
    // Inside a task, the step belongs to the quake that runs the task.
    const isStep = env.GITHUB_ACTIONS === 'true' && !env.QUAKE_RUN && command !== 'watch';
    const step = isStep
        ? (await Promise.all(/* import() */[__webpack_require__.e(579), __webpack_require__.e(27), __webpack_require__.e(65)]).then(__webpack_require__.bind(__webpack_require__, 8184))).joinStep(line, { script, distribution }, context.secrets)
        : undefined;
    context.stores = step?.stores;
    reporter = commands.reporterFor(line, json, step?.report);
    early.forEach(reporter);
    if (command !== 'watch')
        return commands.perform(line, starting, context, json, step?.notePlan);
    await finding;
    return commands.performWatching(line, script, start, context);
}


/***/ }),

/***/ 776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ OPTIONS)
/* harmony export */ });
/** Each option: its short form, the name of its value if it takes one, and its line in the help. */
const OPTIONS = {
    task: { short: 't', value: 'CALL', help: 'Run this call; give it again for more' },
    project: { value: 'DIR', help: 'Look for the project from this folder upward' },
    jobs: { short: 'j', value: 'N', help: 'Run at most N tasks at once (default: the CPU count)' },
    parallel: { help: 'Treat every task as --concurrent' },
    'keep-going': { short: 'k', help: 'After a failure, go on with what does not depend on it' },
    force: { help: 'Run tasks even where a cache has their results' },
    'force-requested': { help: 'The same for the requested calls only, not their dependencies' },
    'dry-run': { help: 'Say what would run and why; alone, check the script' },
    watch: { help: 'Run again whenever a source or the script changes' },
    quiet: { help: 'Show only warnings and failures' },
    verbose: { help: 'Also list up-to-date tasks, and replay their logs' },
    json: { help: 'Write events to stderr as JSON, one a line' },
    cache: { value: 'MODE', help: 'read-write (default), read-only or off' },
    observe: { value: 'MODE', help: 'Watch cached tasks’ files: on (default), strict or off' },
    restore: { value: 'WHAT', help: 'all (default), or only the requested calls’ artifacts' },
    since: { value: 'REF', help: 'Keep only the calls affected since this git ref' },
    graph: { help: 'Print the call graph as Mermaid' },
    trace: { value: 'FILE', help: 'Write the run’s timeline as a Chrome trace' },
    matrix: { help: 'Print a GitHub Actions matrix of what is left to run' },
    shards: { value: 'N', help: 'Pack the matrix into at most N entries' },
    init: { help: 'Write a script and a workflow for the project in this folder' },
    completions: { value: 'SHELL', help: 'Print completions for bash, zsh, fish or nushell' },
    version: { short: 'V', help: 'Print the version' },
    help: { short: 'h', help: 'Print this help; after a task’s name, the task’s' },
};


/***/ }),

/***/ 3927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ painterFor),
/* harmony export */   M: () => (/* binding */ wantsColour)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };
/** `FORCE_COLOR` decides where it is set, as it does in Node. */
function wantsColour(isTerminal, env) {
    return env.FORCE_COLOR
        ? !['0', 'false'].includes(env.FORCE_COLOR)
        : isTerminal && !env.NO_COLOR && env.TERM !== 'dumb';
}
function painterFor(sink, env) {
    const isWanted = wantsColour(sink.isTerminal, env);
    return isWanted ? (colour, text) => `\x1b[0;${CODES[colour]}m${text}\x1b[0m` : (_, text) => text;
}


/***/ })

};
;