"use strict";
exports.id = 892;
exports.ids = [892];
exports.modules = {

/***/ 9892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  answerAlone: () => (/* binding */ answerAlone),
  perform: () => (/* binding */ perform),
  performWatching: () => (/* binding */ performWatching),
  refuse: () => (/* binding */ refuse),
  reporterFor: () => (/* reexport */ reporter.reporterFor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/script/call-text.ts
var call_text = __webpack_require__(4827);
// EXTERNAL MODULE: ./src/plan/matrix.ts + 1 modules
var matrix = __webpack_require__(3575);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/report/mermaid.ts
var mermaid = __webpack_require__(9409);
// EXTERNAL MODULE: ./src/report/output.ts
var output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/run/build.ts + 26 modules
var run_build = __webpack_require__(765);
// EXTERNAL MODULE: ./src/run/with-build.ts
var with_build = __webpack_require__(5504);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
// EXTERNAL MODULE: ./src/cli/options.ts
var cli_options = __webpack_require__(776);
;// CONCATENATED MODULE: ./src/cli/help.ts




const WIDEST_COLUMN = 48;
function usage() {
    const options = Object.entries(cli_options/* OPTIONS */.l).map(([name, { short, value, help }]) => [
        `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`,
        help,
    ]);
    return `Runs the tasks of the nearest build.quake.

Usage:
${table([
        ['  quake [OPTIONS] <TASK> [--] [TASK_ARGS…]', 'Run a task'],
        ['  quake [OPTIONS] -t <CALL> [-t <CALL>…]', 'Run several: -t lint -t "build --release"'],
        ['  quake list', 'List the tasks'],
        ['  quake inspect [CALL…]', 'Print the project and its calls as JSON'],
    ])}
Options:
${table(options)}`;
}
function listTasks(tasks) {
    return table(tasks.map(({ name, parameters, description }) => [
        (0,call_text/* formatName */.nD)(name) +
            (parameters.length > 0 ? ` [${parameters.map(signature/* formatParameter */.tk).join(', ')}]` : ''),
        description.split('\n', 1).join(''),
    ]));
}
function describeTask({ name, description, parameters }) {
    const inUsage = (parameter) => {
        if (parameter.kind === 'required')
            return `<${parameter.name}>`;
        const value = parameter.kind === 'flag' ? ` <${parameter.type ?? 'value'}>` : '';
        return `[${(0,signature/* spell */.lO)(parameter)}${value}${parameter.kind === 'rest' ? '…' : ''}]`;
    };
    const section = (title, some) => some.length === 0
        ? ''
        : `\n${title}:\n${table(some.map((each) => [`  ${(0,signature/* formatParameter */.tk)(each)}`, each.description ?? '']))}`;
    return [
        description === '' ? '' : `${(0,report_text/* plainText */.wh)(description)}\n\n`,
        `Usage: ${['quake', (0,call_text/* formatName */.nD)(name), ...parameters.map(inUsage)].join(' ')}\n`,
        section('Arguments', parameters.filter((each) => !(0,signature/* isFlag */.RV)(each))),
        section('Flags', parameters.filter(signature/* isFlag */.RV)),
    ].join('');
}
function describeForecast(forecasts) {
    const rows = [...forecasts].filter(([, { action }]) => action !== 'pure');
    if (rows.length === 0)
        return 'Nothing would run.';
    return table(rows.map(([{ id }, { action, reason }]) => [action, id, reason]));
}
function table(rows) {
    const cells = rows.map((row) => row.map(report_text/* oneLine */.TN));
    const widths = (cells[0] ?? []).map((_, column) => cells.reduce((width, { [column]: { length } = '' }) => length > WIDEST_COLUMN ? width : Math.max(width, length), 0));
    return cells
        .map((row) => `${row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd()}\n`)
        .join('');
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/observe/observation.ts
var observation = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cli/inspect.ts




/** What `quake inspect` prints. The fields are a public interface. */
function inspect(build, plan) {
    const { root, launch, tasks, version } = build.project;
    const patterns = (declared) => declared
        ? new files_patterns/* FileSet */.D(root, declared).patterns.map(({ text, isExclusion }) => (isExclusion ? '!' : '') + (text || '.'))
        : null;
    return {
        root,
        script: launch.script,
        nushell: version,
        tasks: [...tasks.values()].map((task) => {
            const { name, description, parameters, concurrent, service, timeoutMs, retries, lock } = task;
            const place = task.place();
            const file = place && platform/* platform */.i.relative(root, place.file);
            const flags = {
                pure: !task.hasRun,
                concurrent,
                service,
                ready: task.ready?.source,
                timeoutMs,
                retries,
                lock,
                ...{
                    incremental: task.incremental,
                    auto: task.auto,
                    hermetic: task.hermetic,
                    observe: task.observe,
                },
            };
            return { name, description, parameters, ...flags, file, line: place?.line };
        }),
        requested: plan.requested.map(({ id }) => id),
        calls: plan.calls.map((call) => ({
            id: call.id,
            task: call.task.name,
            dependencies: call.dependencies.map(({ id }) => id),
            sources: patterns(call.sources),
            produces: patterns(call.produces),
            cacheable: (0,tasks_call/* isCacheable */.TZ)(call),
            observed: observedOf(call, build),
        })),
    };
}
function observedOf(call, build) {
    const observed = build.observationOf(call);
    if (!observed)
        return null;
    const namesIn = (pairs) => pairs.map(([name]) => name || '.');
    return {
        files: namesIn(observed.files.filter(([, state]) => state !== observation/* ABSENT */.sj)),
        absent: namesIn(observed.files.filter(([, state]) => state === observation/* ABSENT */.sj)),
        listed: namesIn(observed.listings),
        programs: namesIn(observed.programs),
        variables: namesIn(observed.variables),
        outputs: build.outputsOf(call),
        incomplete: observed.gap ?? null,
    };
}

// EXTERNAL MODULE: ./src/cli/reporter.ts + 5 modules
var reporter = __webpack_require__(8494);
;// CONCATENATED MODULE: ./src/cli/commands.ts

















function print(text) {
    output/* standardOutput */.d.write(text.endsWith('\n') || text === '' ? text : `${text}\n`);
}
/** The commands that need no script. */
async function answerAlone({ command, folder, shell = '' }, distribution) {
    if (command === 'init')
        print(await (await __webpack_require__.e(/* import() */ 631).then(__webpack_require__.bind(__webpack_require__, 2631))).initialise(folder, distribution));
    else if (command === 'completions')
        print((await __webpack_require__.e(/* import() */ 202).then(__webpack_require__.bind(__webpack_require__, 2202))).scriptFor(shell));
    else if (command === 'help')
        print(usage());
    else {
        const { version } = JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(distribution, 'package.json'), 'utf8'));
        print(`quake ${version}`);
    }
    return 'passed';
}
function refuse(error, json) {
    return (0,with_build/* reportFault */.N)(error, (0,reporter.reporterFor)({ command: 'run', quiet: false }, json));
}
function perform(line, starting, context, json, onPlan) {
    return (0,with_build/* withBuild */.T)(starting, (build) => answer(line, build, context, json, onPlan), context);
}
async function performWatching(line, script, start, context) {
    if (line.requests.length === 0)
        throw new fault/* Fault */.vC('--watch needs a task.');
    checkTrace(line);
    const { watch } = await __webpack_require__.e(/* import() */ 709).then(__webpack_require__.bind(__webpack_require__, 3709));
    return watch(script, start, line.requests, context);
}
async function answer(line, build, { report, settings }, json, onPlan) {
    const { project } = build;
    const { command } = line;
    const tasks = [...project.tasks.values()];
    const names = [...project.tasks.keys()];
    if (command === 'list')
        return print(json ? JSON.stringify(names) : listTasks(tasks));
    const task = line.task && project.tasks.get(line.task.name.normalize('NFC'));
    const strayOption = task && line.task?.words.find((word) => isOwnOption(word, task));
    if (command === 'help' || strayOption === '--help' || strayOption === '-h') {
        if (!task)
            throw (await __webpack_require__.e(/* import() */ 60).then(__webpack_require__.bind(__webpack_require__, 6060))).unknownTask(line.task?.name ?? '', names);
        return print(describeTask(task));
    }
    if (strayOption) {
        throw new fault/* Fault */.vC(`The task \`${task.name}\` has no flag \`${strayOption}\`.`, {
            help: `quake's own options go before the task's name: quake ${strayOption} ${task.name}`,
        });
    }
    if (line.requests.length === 0 && (command === 'run' || command === 'matrix')) {
        const offer = names.length > 0 ? `The tasks are ${(0,words/* someOf */.yU)(names, 8)}. ` : '';
        throw new fault/* Fault */.vC('No task was given.', {
            help: `${offer}See \`quake list\` and \`quake --help\`.`,
        });
    }
    if (command === 'run')
        checkTrace(line);
    const plan = await build.plan(line.requests.length > 0 ? line.requests : (0,project_project/* everyRequest */.x)(project));
    onPlan?.(plan);
    const swallowed = task && taskTakenAsArgument(task, line.task?.words ?? [], plan.requested, names);
    if (swallowed)
        report({ event: 'notice', text: swallowed });
    if (command === 'inspect')
        print(JSON.stringify(inspect(build, plan), undefined, 2));
    else if (command === 'graph')
        print((0,mermaid/* mermaidGraph */.G)(plan.calls.map(run_build/* plannedCall */.n)));
    else if (command === 'matrix')
        print((0,matrix/* formatMatrix */.b6)(await build.matrix(plan, line.shards)));
    else if (command === 'dry-run') {
        const forecasts = await build.forecast(plan);
        const calls = [...forecasts].map(([call, forecast]) => ({ ...(0,run_build/* plannedCall */.n)(call), forecast }));
        if (json)
            report({
                event: 'run-started',
                requested: plan.requested.map(({ id }) => id),
                calls,
                jobs: settings.jobs,
            });
        print(describeForecast(forecasts));
    }
    else
        await build.run(plan);
}
/** Whether a word after a task's name is an option of quake's and not a flag of the task's. */
function isOwnOption(word, { parameters }) {
    if (parameters.some(({ wrapped }) => wrapped))
        return false;
    if (parameters.some(({ name, short }) => word === `--${name}` || word === `-${short}`))
        return false;
    return word === '-h' || (word.startsWith('--') && Object.hasOwn(cli_options/* OPTIONS */.l, word.slice(2)));
}
/** A hint for `quake build lint`, where `build` takes a word that it could do without. */
function taskTakenAsArgument(task, words, requested, names) {
    const { bindings = [] } = requested.findLast((call) => call.task === task) ?? {};
    const word = task.parameters
        .flatMap(({ kind, wrapped }, index) => kind === 'optional' || (kind === 'rest' && !wrapped) ? (bindings[index]?.values ?? []) : [])
        .map(call_text/* textOf */.b6)
        .find((text) => words.includes(text) && names.includes(text));
    if (word === undefined)
        return undefined;
    const both = [task.name, word].map((name) => `-t ${(0,call_text/* formatName */.nD)(name)}`).join(' ');
    return `\`${word}\` is an argument of \`${task.name}\` here. To run both tasks: quake ${both}`;
}
/** Better to learn before the build than after it that its trace cannot be written. */
function checkTrace({ trace }) {
    if (trace === undefined)
        return;
    const file = external_node_path_default().resolve(trace);
    const nearest = (0,folders/* foldersUpFrom */.tD)(file).find((each) => external_node_fs_default().existsSync(each)) ?? file;
    const isWritable = (0,fault/* attempt */.CD)(() => external_node_fs_default().accessSync(nearest, (external_node_fs_default()).constants.W_OK) ?? true);
    if (!isWritable || external_node_fs_default().statSync(nearest).isDirectory() === (nearest === file)) {
        throw new fault/* Fault */.vC(`Cannot write the trace to ${trace}.`, {
            help: '--trace needs the path of a file.',
        });
    }
}


/***/ }),

/***/ 9409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mermaidGraph)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5066);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);




/** Each sets its text colour too, to be legible in a dark theme. */
const STYLES = {
    succeeded: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
    restored: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    'up-to-date': 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    failed: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-width:2px',
    blocked: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
    cancelled: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
};
const SHAPES = { task: ['[', ']'], pure: ['([', '])'], service: ['[[', ']]'] };
// Even between quotes Mermaid reads Markdown (lists, rules, links) and `direction` statements.
const SPECIAL = /[^\p{L}\p{N} ./=,-]|^[ =-]|(?<=^\d+|www)\.|(?<=direction) /giu;
// It finds formulas, icons and line breaks after decoding, so only a character between parts helps.
const DECODED_SYNTAX = /\$(?=\$)|:(?=fa-)|\\(?=n)/g;
const ZERO_WIDTH_SPACE = '\u200b';
/**
 * A flowchart with an arrow from each call to those that need it. Given results, it shows each
 * status and draws the critical path thick.
 *
 * @param calls each after its dependencies
 * @param labelOf the text to show for a call's id
 */
function mermaidGraph(calls, results = [], labelOf = _text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN) {
    const resultOf = new Map(results.map((result) => [result.task, result]));
    const nodeOf = new Map(calls.map(({ task }, index) => [task, `n${index}`]));
    const critical = criticalPath(calls, resultOf);
    const nodes = calls.map(({ task, kind }) => {
        const [open, close] = SHAPES[kind];
        const label = escape(labelOf(task));
        return `${nodeOf.get(task)}${open}"${label}${caption(resultOf.get(task))}"${close}`;
    });
    const edges = calls.flatMap(({ task, dependencies }) => dependencies.map((dependency) => {
        const arrow = critical.get(task) === dependency ? '==>' : '-->';
        return `${nodeOf.get(dependency)} ${arrow} ${nodeOf.get(task)}`;
    }));
    const classes = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(results, ({ status }) => status)].flatMap(([status, members]) => {
        const name = status.replaceAll('-', '');
        const ids = members.flatMap(({ task }) => nodeOf.get(task) ?? []);
        return [`classDef ${name} ${STYLES[status]}`, `class ${ids.join(',')} ${name}`];
    });
    return `${['flowchart LR', ...nodes, ...edges, ...classes].join('\n  ')}\n`;
}
function escape(label) {
    return (label || ' ')
        .replace(DECODED_SYNTAX, `$&${ZERO_WIDTH_SPACE}`)
        .replace(SPECIAL, (special) => `#${special.codePointAt(0)};`);
}
function caption(result) {
    if (!result)
        return '';
    return `<br>${result.status}${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result) ? `, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(result.durationMs)}` : ''}`;
}
/** The chain of dependencies that took longest, as a map from each call to the one before it. */
function criticalPath(calls, resultOf) {
    const longer = (best, other) => other && other.totalMs > 0 && other.totalMs >= (best?.totalMs ?? 0) ? other : best;
    const chains = new Map();
    let longest;
    for (const { task, kind, dependencies } of calls) {
        const result = resultOf.get(task);
        if (!result || !(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result))
            continue;
        const before = dependencies.map((each) => chains.get(each)).reduce(longer, undefined);
        // A service lasts as long as the calls that use it, which do not wait for its end.
        const ownMs = kind === 'service' ? 0 : result.durationMs;
        const chain = { task, totalMs: (before?.totalMs ?? 0) + ownMs, before };
        chains.set(task, chain);
        longest = longer(longest, chain);
    }
    const path = new Map();
    for (let link = longest; link?.before; link = link.before)
        path.set(link.task, link.before.task);
    return path;
}


/***/ })

};
;