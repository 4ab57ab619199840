"use strict";
exports.id = 92;
exports.ids = [92];
exports.modules = {

/***/ 7092:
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
// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: ./src/project/root.ts
var root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/run/start.ts + 5 modules
var run_start = __webpack_require__(2248);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/support/secrets.ts
var secrets = __webpack_require__(1442);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/cache/settings.ts
var settings = __webpack_require__(3809);
// EXTERNAL MODULE: ./src/script/call-text.ts
var call_text = __webpack_require__(4827);
// EXTERNAL MODULE: ./src/support/choices.ts
var choices = __webpack_require__(7319);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/cli/options.ts
var cli_options = __webpack_require__(776);
;// CONCATENATED MODULE: ./src/cli/arguments.ts








const COMMANDS = ['help', 'version', 'init', 'dry-run', 'graph', 'matrix', 'watch'];
/** The options that stand before the task's name, or anywhere around `list` and `inspect`. */
function splitArguments(args) {
    const options = Object.fromEntries(Object.entries(cli_options/* OPTIONS */.l).map(([name, { short, value }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) },
    ]));
    const { tokens } = (0,external_node_util_.parseArgs)({ args, options, strict: false, tokens: true });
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
        throw new fault/* Fault */.vC(`--${command} and ${other === query ? `\`${other}\`` : `--${other}`} do not go together.`);
    if (has('shards') && command !== 'matrix')
        throw new fault/* Fault */.vC('--shards needs --matrix.');
    const surplus = command === 'list' ? rest[0] : command === 'init' ? name : undefined;
    if (surplus !== undefined)
        throw new fault/* Fault */.vC(`Unexpected \`${surplus}\`.`, { help: 'See `quake --help`.' });
    const requests = [...all('task'), ...(query ? rest : [])]
        .map(call_text/* parseCall */.Mf)
        .filter((call) => call.length > 0);
    const isNamed = name !== undefined && !query;
    if (isNamed)
        requests.push([
            { text: name },
            ...rest.slice(rest[0] === '--' ? 1 : 0).map((word) => ({ word })),
        ]);
    return {
        command,
        requests,
        task: isNamed
            ? { name, words: rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest }
            : undefined,
        folder: all('project').at(-1) ?? '.',
        quiet: has('quiet'),
        shards: read('shards', choices/* parseCount */.zq),
        trace: all('trace').at(-1),
        settings: {
            jobs: read('jobs', choices/* parseCount */.zq) ?? (0,external_node_os_.availableParallelism)(),
            parallel: has('parallel'),
            keepGoing: has('keep-going'),
            force: has('force'),
            cache: read('cache', (option, typed) => (0,choices/* parseChoice */.HU)(option, typed, settings/* CACHE_MODES */._R)) ?? 'read-write',
            restore: read('restore', (option, typed) => (0,choices/* parseChoice */.HU)(option, typed, ['all', 'requested'])) ?? 'all',
            since: all('since').at(-1),
        },
    };
}
function isQuery(word) {
    return word === 'list' || word === 'inspect';
}
function checkOption({ name, typed, value, }) {
    const option = Object.hasOwn(cli_options/* OPTIONS */.l, name)
        ? cli_options/* OPTIONS */.l[name]
        : undefined;
    if (!option) {
        const known = Object.keys(cli_options/* OPTIONS */.l).map((each) => `--${each}`);
        throw new fault/* Fault */.vC(`There is no option \`${typed}\`.`, {
            help: (0,words/* didYouMean */.au)(typed, known) ?? 'See `quake --help`.',
        });
    }
    if (!option.value && value !== undefined)
        throw new fault/* Fault */.vC(`${typed} takes no value.`);
    if (option.value && (!value || value.startsWith('--')))
        throw new fault/* Fault */.vC(`${typed} needs a value: ${typed} ${option.value}.`);
}

;// CONCATENATED MODULE: ./src/cli/main.ts









/** The `quake` command. It starts Nushell first, and loads most of its own code while that starts. */
async function main(distribution) {
    const { signal, exitWith } = (0,interrupt/* catchInterrupts */._)();
    const args = splitArguments(process.argv.slice(2));
    const json = args.given.some(({ name }) => name === 'json');
    let verdict;
    try {
        verdict = await execute(parseCommandLine(args), { json, distribution, signal });
    }
    catch (error) {
        verdict = (await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(807), __webpack_require__.e(500)]).then(__webpack_require__.bind(__webpack_require__, 3500))).refuse(error, json);
    }
    exitWith(verdict);
}
async function execute(line, { json, distribution, signal }) {
    const { env } = process;
    const { command, task, quiet } = line;
    if (command === 'init' || command === 'version' || (command === 'help' && !task)) {
        return (await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(807), __webpack_require__.e(500)]).then(__webpack_require__.bind(__webpack_require__, 3500))).answerAlone(line, distribution);
    }
    const early = [];
    let reporter = (event) => early.push(event);
    const hasTerminal = command === 'run' && line.requests.length === 1 && platform/* platform */.i.isPosix && (0,external_node_tty_.isatty)(0);
    const terminal = json || quiet || !(0,external_node_tty_.isatty)(1) ? 'input' : 'input and output';
    const context = {
        settings: { ...line.settings, terminal: hasTerminal ? terminal : undefined },
        env,
        secrets: new secrets/* Secrets */.S(),
        report: (event) => reporter(event),
        signal,
    };
    const script = (0,root/* findScript */.fv)(external_node_path_default().resolve(line.folder));
    const finding = (0,find/* findNushell */.zg)(env, distribution, (text) => context.report({ event: 'notice', text }));
    const start = async () => (0,run_start/* startSession */.J)({ script, nushell: await finding, plugins: env.QUAKE_NU_PLUGINS ?? '', distribution }, context);
    const starting = command === 'watch' ? finding : start();
    // Unless it has to be looked for, Nushell is running by the next turn of the event loop.
    await Promise.race([starting.catch(() => { }), new Promise((resolve) => setImmediate(resolve))]);
    const commands = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(807), __webpack_require__.e(500)]).then(__webpack_require__.bind(__webpack_require__, 3500));
    context.secrets.addEnvironment(env);
    reporter = commands.reporterFor(line, json);
    early.forEach(reporter);
    if (command !== 'watch')
        return commands.perform(line, starting, context, json);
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
    'dry-run': { help: 'Say what would run and why; alone, check the script' },
    watch: { help: 'Run again whenever a source or the script changes' },
    quiet: { help: 'Show only warnings and failures' },
    json: { help: 'Write events to stderr as JSON, one a line' },
    cache: { value: 'MODE', help: 'read-write (default), read-only or off' },
    restore: { value: 'WHAT', help: 'all (default), or only the requested calls’ artifacts' },
    since: { value: 'REF', help: 'Keep only the calls affected since this git ref' },
    graph: { help: 'Print the call graph as Mermaid' },
    trace: { value: 'FILE', help: 'Write the run’s timeline as a Chrome trace' },
    matrix: { help: 'Print a GitHub Actions matrix of what is left to run' },
    shards: { value: 'N', help: 'Pack the matrix into at most N entries' },
    init: { help: 'Write a starter script and workflow' },
    version: { short: 'V', help: 'Print the version' },
    help: { short: 'h', help: 'Print this help; after a task’s name, the task’s' },
};


/***/ })

};
;