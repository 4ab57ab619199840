"use strict";
exports.id = 492;
exports.ids = [492];
exports.modules = {

/***/ 7492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: ./src/nu/install/install.ts
var install = __webpack_require__(8890);
// EXTERNAL MODULE: ./src/project/root.ts
var root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/github/summary/file.ts
var file = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/report/github/summary/markdown.ts
var summary_markdown = __webpack_require__(5286);
;// CONCATENATED MODULE: ./src/report/github/summary/plan.ts



const MOST_ROWS = 2000;
const ROWS_UNFOLDED = 15;
const MOST_NAMES = 30;
/** Tells in the step's summary which jobs a plan asks for, and what it leaves out. */
function appendPlanSummary(env, secrets, plan) {
    (0,file/* appendToSummary */.U)(env, secrets, (markdown) => planSummary(markdown, plan));
}
function planSummary(markdown, { entries, leftOut, shared }) {
    const jobs = markdown.table(['Job', 'Tasks', 'Estimate:'], entries, MOST_ROWS, (entry) => [
        markdown.text(entry.name),
        markdown.names(entry.calls, MOST_NAMES),
        entry.estimateMs ? (0,words/* formatDuration */.a3)(entry.estimateMs) : '',
    ]);
    const reasons = markdown.table(['Task', 'Why'], leftOut, MOST_ROWS, ({ task, reason }) => [
        markdown.code(task),
        markdown.text(reason),
    ]);
    return (0,summary_markdown/* paragraphs */.qN)(entries.length > 0
        ? `## 📋 ${(0,words/* count */.U9)(entries.length, 'job')} planned`
        : '## ✅ Nothing needs to run', entries.length > 0 && jobs, shared.length > 0 &&
        `Several jobs need these, which are best built once beforehand: ${markdown.names(shared, MOST_NAMES)}.`, leftOut.length > 0 &&
        (0,summary_markdown/* details */.zH)(`${(0,words/* count */.U9)(leftOut.length, 'task')} left out`, reasons, leftOut.length <= ROWS_UNFOLDED));
}

// EXTERNAL MODULE: ./src/report/output.ts
var output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/run/with-build.ts
var with_build = __webpack_require__(5504);
// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/run/evaluator.ts + 3 modules
var evaluator = __webpack_require__(6897);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/secrets.ts
var secrets = __webpack_require__(1442);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(3838);
// EXTERNAL MODULE: ./src/cache/settings.ts
var settings = __webpack_require__(3809);
// EXTERNAL MODULE: ./src/nu/install/release.ts
var release = __webpack_require__(5780);
// EXTERNAL MODULE: ./src/nu/version.ts
var version = __webpack_require__(4729);
// EXTERNAL MODULE: ./src/observe/mode.ts
var mode = __webpack_require__(477);
// EXTERNAL MODULE: ./src/project/requests.ts
var requests = __webpack_require__(3920);
// EXTERNAL MODULE: ./src/support/choices.ts
var support_choices = __webpack_require__(7319);
;// CONCATENATED MODULE: ./src/action/inputs.ts










/** The inputs of `action.yml`. A test keeps the two the same. */
const INPUT_NAMES = [
    ...['tasks', 'working-directory', 'mode', 'jobs', 'parallel', 'keep-going', 'force', 'cache'],
    ...['restore', 'since', 'shards', 'nu-version', 'nu-path', 'nu-mirror', 'nu-plugins'],
    ...['matrix-leg', 'observe'],
];
/** An empty input is one that was not given, as an expression in a workflow may come to nothing. */
function readInputs(env) {
    const text = (name) => (0,core/* getInput */.V4)(name) || undefined;
    const read = (name, parse) => {
        const typed = text(name);
        return typed === undefined ? undefined : parse(`The input \`${name}\``, typed);
    };
    const choice = (name, choices) => read(name, (label, typed) => (0,support_choices/* parseChoice */.HU)(label, typed, choices)) ?? choices[0];
    const inputs = {
        mode: choice('mode', ['run', 'plan', 'setup']),
        requests: (0,requests/* parseRequests */.w)(text('tasks') ?? ''),
        folder: text('working-directory') ?? '.',
        shards: read('shards', support_choices/* parseCount */.zq),
        // Outside a matrix the default comes to `null`.
        leg: text('matrix-leg')?.replace(/^null$/, '') || undefined,
        settings: {
            jobs: read('jobs', support_choices/* parseCount */.zq) ?? (0,external_node_os_.availableParallelism)(),
            parallel: read('parallel', support_choices/* parseSwitch */.SI) ?? false,
            keepGoing: read('keep-going', support_choices/* parseSwitch */.SI) ?? true,
            force: read('force', parseForce) ?? false,
            cache: choice('cache', settings/* CACHE_MODES */._),
            observe: choice('observe', mode/* OBSERVE_MODES */.o),
            restore: choice('restore', ['all', 'requested']),
            since: text('since'),
        },
        nushell: {
            version: (0,release/* exactVersion */.y)(text('nu-version') ?? version/* DEFAULT_VERSION */.jD),
            path: text('nu-path'),
            mirror: text('nu-mirror'),
            plugins: text('nu-plugins') ?? env.QUAKE_NU_PLUGINS ?? '',
        },
    };
    if (inputs.requests.length === 0 && inputs.mode !== 'setup') {
        throw new fault/* Fault */.vC('The input `tasks` is empty.', {
            help: 'Name what to run, as in `tasks: build`. To only install quake and Nushell, give `mode: setup`.',
        });
    }
    return inputs;
}
function parseForce(name, typed) {
    return ((0,fault/* attempt */.CD)(() => (0,support_choices/* parseSwitch */.SI)(name, typed)) ??
        (0,support_choices/* parseChoice */.HU)(name, typed, ['true', 'false', 'requested']));
}
/** Warnings about inputs that were given and will have no effect. */
function idleInputs(env) {
    const given = Object.keys(env).flatMap((name) => env[name] ? (/^INPUT_(.+)/.exec(name)?.[1]?.toLowerCase() ?? []) : []);
    const warnings = given
        .filter((name) => !INPUT_NAMES.some((known) => known === name))
        .map((name) => ({
        severity: 'warning',
        message: `There is no input \`${name}\`, so it was ignored.`,
        help: (0,words/* didYouMean */.au)(name, INPUT_NAMES),
    }));
    if ((0,core/* getInput */.V4)('shards') && (0,core/* getInput */.V4)('mode').toLowerCase() !== 'plan') {
        warnings.push({
            severity: 'warning',
            message: 'The input `shards` has no effect without `mode: plan`.',
        });
    }
    return warnings;
}

// EXTERNAL MODULE: ./src/plan/matrix.ts + 1 modules
var plan_matrix = __webpack_require__(3575);
;// CONCATENATED MODULE: ./src/action/outputs.ts




/** A job's outputs may hold 1 MB, counted as UTF-16. */
const OUTPUT_LENGTH = 480_000;
function setResults(results, secrets) {
    const format = (some, reasonLength) => JSON.stringify(some.map(({ task, status, reason, durationMs }) => ({
        task: secrets.redact(task),
        status,
        reason: (0,words/* shorten */.ml)(secrets.redact(reason), reasonLength),
        durationMs: Math.round(durationMs),
    })));
    let text = format(results, Infinity);
    if (text.length > OUTPUT_LENGTH)
        text = format(results, 40);
    // What still does not fit loses calls that did not fail.
    const failuresFirst = results.toSorted((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'));
    for (let kept = results.length; text.length > OUTPUT_LENGTH;) {
        kept = Math.floor(kept * 0.9);
        text = format(failuresFirst.slice(0, kept), 40);
    }
    (0,core/* setOutput */.uH)('results', text);
    const cacheable = results.filter((result) => result.cacheable);
    const isReused = ({ status }) => status === 'restored' || status === 'up-to-date';
    (0,core/* setOutput */.uH)('cache-hit', cacheable.length > 0 && cacheable.every(isReused));
}
function setMatrix(matrix) {
    const text = (0,plan_matrix/* formatMatrix */.b6)(matrix);
    if (text.length > OUTPUT_LENGTH) {
        throw new fault/* Fault */.vC('The matrix is larger than the 1 MB that an output can hold.', {
            help: 'Plan fewer calls, or group them in tasks whose dependencies are not `--concurrent`.',
        });
    }
    (0,core/* setOutput */.uH)('matrix', text);
    (0,core/* setOutput */.uH)('has-tasks', matrix.entries.length > 0);
    (0,core/* setOutput */.uH)('shared-tasks', (0,plan_matrix/* formatCalls */.F9)(matrix.shared));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/support/shell.ts
var shell = __webpack_require__(4653);
// EXTERNAL MODULE: ./src/action/relay.ts
var action_relay = __webpack_require__(4579);
;// CONCATENATED MODULE: ./src/action/setup.ts









/** Gives the job's later steps `nu`, a `quake` that uses it, and the way to the GitHub cache. */
async function setUp(nushell, { nushell: { plugins }, settings, leg }, distribution, { env, report }) {
    // The same paths in every job, as a fingerprint may hold PATH or the content of a shim.
    const temporary = env.RUNNER_TEMP || external_node_fs_default().mkdtempSync(external_node_path_default().join((0,external_node_os_.tmpdir)(), 'quake-'));
    const newFolder = (name) => {
        const folder = external_node_path_default().join(temporary, name);
        (0,disk/* removeQuietly */.S2)(folder);
        external_node_fs_default().mkdirSync(folder, { recursive: true });
        return folder;
    };
    const relay = await (0,action_relay.startRelay)({ env, distribution, mode: settings.cache, leg }, external_node_path_default().join(newFolder('quake-relay'), 'ticket.json')).catch((error) => {
        const message = `The steps that follow cannot use the GitHub cache: ${(0,fault/* messageOf */.bD)(error)}.`;
        report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
    });
    // For a `quake` that the project installs itself.
    if (relay)
        (0,core/* exportVariable */.dN)('QUAKE_CACHE_RELAY', relay);
    writeShims(newFolder('quake-bin'), nushell, distribution, {
        QUAKE_NU: nushell,
        QUAKE_NU_PLUGINS: plugins.replace(/[\r\n]+/g, ','),
        QUAKE_CACHE_RELAY: relay ?? '',
    });
    report({ event: 'notice', text: '`quake` and `nu` are on the PATH of the steps that follow.' });
}
function writeShims(folder, nushell, distribution, defaults) {
    const commands = {
        quake: [process.execPath, external_node_path_default().join(distribution, 'quake.js')],
        nu: [nushell],
    };
    for (const [name, command] of Object.entries(commands)) {
        const variables = name === 'quake' ? Object.entries(defaults).filter(([, value]) => value !== '') : [];
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, name), shellShim(command, variables), { mode: 0o755 });
        if (platform/* platform */.i.isWindows)
            external_node_fs_default().writeFileSync(external_node_path_default().join(folder, `${name}.cmd`), batchShim(command, variables));
    }
    // Many programs on Windows find only an .exe. Elsewhere the folder could hide the job's own tools.
    if (platform/* platform */.i.isWindows)
        (0,core/* addPath */.fM)(external_node_path_default().dirname(nushell));
    (0,core/* addPath */.fM)(folder);
}
function shellShim(command, variables) {
    const lines = variables.map(([name, value]) => `[ -n "$${name}" ] || export ${name}=${(0,shell/* shellWord */.r)(value)}`);
    return ['#!/bin/sh', ...lines, `exec ${command.map(shell/* shellWord */.r).join(' ')} "$@"`, ''].join('\n');
}
function batchShim(command, variables) {
    const quoted = (text) => `"${text.replaceAll('%', '%%')}"`;
    const lines = variables.map(([name, value]) => `if not defined ${name} set ${quoted(`${name}=${value}`)}`);
    return ['@echo off', 'setlocal', ...lines, `${command.map(quoted).join(' ')} %*`, ''].join('\r\n');
}

// EXTERNAL MODULE: ./src/action/step.ts + 10 modules
var step = __webpack_require__(6027);
;// CONCATENATED MODULE: ./src/action/main.ts
















/** The Action. */
async function main(distribution) {
    const { signal, exitWith } = (0,interrupt/* catchInterrupts */._)();
    const action = new Action(process.env, distribution, signal);
    const verdict = await action.run().catch((error) => (0,with_build/* reportFault */.N)(error, action.report));
    output/* standardOutput */.d.flush();
    exitWith(verdict);
}
class Action {
    env;
    distribution;
    signal;
    report;
    secrets = new secrets/* Secrets */.S();
    workspace;
    step;
    constructor(env, distribution, signal) {
        this.env = env;
        this.distribution = distribution;
        this.signal = signal;
        const { secrets } = this;
        this.step = new step/* Step */.p(env, distribution);
        this.workspace = this.step.root;
        secrets.addEnvironment(env);
        const shown = this.step.reporter(secrets);
        this.report = (event) => {
            if (event.event === 'run-finished')
                (0,fault/* attempt */.CD)(() => setResults(event.results, secrets));
            shown(event);
        };
    }
    async run() {
        const { env, distribution, report, secrets, signal } = this;
        for (const diagnostic of idleInputs(env))
            report({ event: 'diagnostic', diagnostic });
        const inputs = readInputs(env);
        const { plugins } = inputs.nushell;
        if (inputs.mode === 'setup') {
            await setUp(await this.nushell(inputs), inputs, distribution, { env, report });
            report({
                event: 'run-finished',
                verdict: 'passed',
                durationMs: performance.now(),
                results: [],
                stores: [],
            });
            return 'passed';
        }
        const folder = external_node_path_default().resolve(this.workspace, inputs.folder);
        const script = (0,root/* findScript */.fv)(folder);
        this.step.root = external_node_path_default().dirname(script);
        const context = {
            settings: inputs.settings,
            env,
            secrets,
            report,
            signal,
            stores: this.step.stores({
                requests: inputs.requests,
                role: inputs.mode,
                mode: inputs.settings.cache,
                leg: inputs.leg,
                onSecret: (value) => report({ event: 'secret', value }),
            }),
        };
        const starting = this.nushell(inputs).then((nushell) => new evaluator.Evaluator({ script, nushell, plugins, distribution, folder }, context));
        return (0,with_build/* withBuild */.T)(starting, (build) => this.work(build, inputs), context);
    }
    async work(build, { mode, requests, shards }) {
        const plan = await build.plan(requests);
        this.step.notePlan(plan);
        if (mode === 'run')
            return build.run(plan);
        const matrix = await build.matrix(plan, shards);
        setMatrix(matrix);
        this.describe(matrix);
    }
    describe({ entries, leftOut, shared }) {
        const named = entries.map((entry) => ({ ...entry, calls: entry.calls.map(({ id }) => id) }));
        for (const { calls } of named)
            this.report({ event: 'notice', text: `A job will run ${calls.join(', ')}` });
        if (named.length === 0)
            this.report({ event: 'notice', text: 'Nothing is left to run.' });
        (0,fault/* attempt */.CD)(() => appendPlanSummary(this.env, this.secrets, {
            entries: named,
            leftOut: leftOut.map(({ id }) => ({ task: id, reason: 'a cache holds its result' })),
            shared: shared.map(({ id }) => id),
        }));
    }
    async nushell({ nushell: { path: given, version, mirror } }) {
        if (given)
            return (0,find.givenNushell)(given, 'The input `nu-path`', this.env, this.workspace);
        const toolCache = this.env.RUNNER_TOOL_CACHE || external_node_path_default().join((0,external_node_os_.tmpdir)(), 'quake-tools');
        return (0,install.installNushell)({
            version,
            mirror,
            toolCache,
            announce: (text) => this.report({ event: 'notice', text }),
        });
    }
}


/***/ }),

/***/ 8890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installNushell: () => (/* binding */ installNushell)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(575);
/* harmony import */ var _support_libc_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(967);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1976);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4729);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5780);










/** A mirror has no archive of some build. */
class NotOffered extends _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC {
}
/**
 * Gives the path of a Nushell release in the tool cache, downloading and checking it if need be.
 * On Linux that is the `musl` build, which starts on every image. The `gnu` one, which needs
 * glibc 2.35, serves where the tool cache or the mirror has only that.
 */
async function installNushell(options) {
    const version = (0,_release_js__WEBPACK_IMPORTED_MODULE_9__/* .exactVersion */ .y)(options.version);
    const buildOf = (libc) => {
        // The layout, and the marker of a whole entry, are those of every runner's tool cache.
        const name = process.arch + (libc === 'musl' ? '-musl' : '');
        const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(options.toolCache, 'nu', version, name);
        const asset = (0,_release_js__WEBPACK_IMPORTED_MODULE_9__/* .assetFor */ .Wh)(version, { platform: process.platform, arch: process.arch, libc });
        return { version, asset, folder, binary: node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _support_platform_js__WEBPACK_IMPORTED_MODULE_7__/* .platform */ .i.executable('nu')) };
    };
    const build = buildOf(process.platform === 'linux' ? 'musl' : undefined);
    if (isInstalled(build))
        return build.binary;
    const gnu = (0,_support_libc_js__WEBPACK_IMPORTED_MODULE_6__/* .cLibrary */ .b)().startsWith('glibc') ? buildOf('gnu') : undefined;
    if (gnu && isInstalled(gnu) && (await (0,_version_js__WEBPACK_IMPORTED_MODULE_8__/* .versionOf */ .E4)(gnu.binary).catch(() => '')))
        return gnu.binary;
    return install(build, options).catch((error) => {
        if (!gnu || !(error instanceof NotOffered))
            throw error;
        return install(gnu, options).catch((second) => {
            throw second instanceof NotOffered ? error : second;
        });
    });
}
function isInstalled({ folder, binary }) {
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(`${folder}.complete`) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary);
}
async function install(build, { mirror, announce }) {
    const { version, asset, folder, binary } = build;
    const base = `${checkedMirror(mirror)}/${version}`;
    announce(`Downloading Nushell ${version} (${asset})`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder), { recursive: true });
    const staging = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(`${folder}-`);
    try {
        const unpacked = await unpack(await downloadChecked(base, asset, staging), staging);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(unpacked, node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(binary))))
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`The archive ${asset} holds no \`nu\`.`);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(folder, { recursive: true, force: true });
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(unpacked, folder);
        }
        catch {
            // Another job has just installed the same release, or a virus scanner holds a new program.
            if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(binary))
                node_fs__WEBPACK_IMPORTED_MODULE_1___default().cpSync(unpacked, folder, { recursive: true });
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(`${folder}.complete`, '');
        return binary;
    }
    finally {
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .removeQuietly */ .S2)(staging);
    }
}
function checkedMirror(mirror) {
    const url = mirror?.trim().replace(/\/+$/, '') || _release_js__WEBPACK_IMPORTED_MODULE_9__/* .RELEASES */ .pH;
    if (/^https?:\/\//i.test(url) && URL.canParse(url))
        return url;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`The Nushell mirror \`${url}\` is not an http or https URL.`);
}
async function downloadChecked(base, asset, staging) {
    const sums = await download(`${base}/SHA256SUMS`, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, 'SHA256SUMS'));
    const expected = (0,_release_js__WEBPACK_IMPORTED_MODULE_9__/* .checksumFor */ .xs)(asset, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(sums, 'utf8'));
    if (!expected)
        throw new NotOffered(`The release's SHA256SUMS has no checksum for ${asset}, so it was not installed.`);
    const archive = await download(`${base}/${asset}`, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, asset));
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(archive), hash);
    const actual = hash.digest('hex');
    if (actual === expected)
        return archive;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`${asset} does not match its checksum, so it was not installed.`, {
        help: `SHA256SUMS says ${expected}, but the download has ${actual}.`,
    });
}
/** Follows redirects and proxy settings, and tries again after a passing fault. */
async function download(url, file) {
    const { HttpClient } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 4942));
    const client = new HttpClient('quake', [], {
        allowRetries: true,
        maxRetries: 3,
        socketTimeout: 30_000,
    });
    for (let triesLeft = 2;; triesLeft--) {
        let status;
        try {
            const { message } = await client.get(url);
            status = message.statusCode;
            if (status !== 200)
                throw new Error(`HTTP ${status}`, { cause: message.destroy() });
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(message, node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return file;
        }
        catch (error) {
            if (triesLeft > 0 && (status === undefined || status === 200 || status === 500))
                continue;
            const Kind = status === 404 || status === 403 ? NotOffered : _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC;
            throw new Kind(`Cannot download ${url.replace(/\/\/[^/]*@/, '//')}: ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}.`, {
                help: 'Nushell is never installed without its checksum. Check the version and the mirror, ' +
                    'or give the path of a `nu` binary in `nu-path` or QUAKE_NU.',
            });
        }
    }
}
/** Unpacks an archive, and gives the folder that holds its programs. */
async function unpack(archive, staging) {
    const { exec } = await __webpack_require__.e(/* import() */ 955).then(__webpack_require__.bind(__webpack_require__, 1955));
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, 'unpacked');
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(folder);
    // Windows's own tar reads zip files; the one that comes with git does not.
    const tar = _support_platform_js__WEBPACK_IMPORTED_MODULE_7__/* .platform */ .i.isWindows ? `"${process.env.SystemRoot}\\System32\\tar.exe"` : 'tar';
    await exec(tar, ['-xf', archive, '-C', folder], { silent: true }).catch((error) => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .Fault */ .vC(`Cannot unpack ${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(archive)}: ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
    });
    const [only, ...others] = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
    return only?.isDirectory() && others.length === 0 ? node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, only.name) : folder;
}


/***/ }),

/***/ 5780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wh: () => (/* binding */ assetFor),
/* harmony export */   pH: () => (/* binding */ RELEASES),
/* harmony export */   xs: () => (/* binding */ checksumFor),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4729);


const RELEASES = 'https://github.com/nushell/nushell/releases/download';
const PROCESSORS = { x64: 'x86_64', arm64: 'aarch64' };
/** A version as Nushell's tags spell it. */
function exactVersion(typed) {
    const version = /^[v=]?(\d+\.\d+\.\d+)$/i.exec(typed.trim())?.[1];
    if (version === undefined) {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`\`${typed}\` is not an exact Nushell version.`, {
            help: `Give all three numbers, such as \`${_version_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_VERSION */ .jD}\`.`,
        });
    }
    (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .checkVersion */ .ps)(version, 'the version asked for');
    return version;
}
/** The name of a release's archive for a machine. */
function assetFor(version, { platform, arch, libc = 'musl' }) {
    const systems = {
        linux: `unknown-linux-${libc}.tar.gz`,
        darwin: 'apple-darwin.tar.gz',
        win32: 'pc-windows-msvc.zip',
    };
    const [processor, system] = [PROCESSORS[arch], systems[platform]];
    if (processor && system)
        return `nu-${version}-${processor}-${system}`;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`quake cannot install Nushell on ${platform} ${arch}.`, {
        help: 'Install it yourself, and give its path in `nu-path` or QUAKE_NU.',
    });
}
/** The checksum that a `SHA256SUMS` file gives for an asset. */
function checksumFor(asset, sums) {
    const lines = [...sums.matchAll(/^([0-9a-f]{64})[ \t]+\*?(?:\.\/)?(\S+)\s*$/gim)];
    return lines.find(([, , name]) => name === asset)?.[1]?.toLowerCase();
}


/***/ }),

/***/ 3920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ splitRequest),
/* harmony export */   w: () => (/* binding */ parseRequests)
/* harmony export */ });
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4827);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


/** Reads calls that stand one a line, between commas, or in a JSON array. */
function parseRequests(typed) {
    const text = typed.trim();
    if (!text.startsWith('['))
        return (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCalls */ .DF)(text);
    const list = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => JSON.parse(text));
    if (Array.isArray(list) && list.every((each) => typeof each === 'string')) {
        return list.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf).filter((request) => request.length > 0);
    }
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC('The list of tasks starts with `[`, but is not a JSON array of strings.', {
        help: 'Write ["lint", "build --release"], or one call a line.',
    });
}
/**
 * Tells where a request's name ends, which only the script can say: `lint test` is two calls where
 * `lint` takes no arguments, and one where a task has that name.
 */
function splitRequest(request, taskFor) {
    const calls = [];
    const words = request.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6);
    for (let at = 0; at < words.length;) {
        const nameOf = (length) => words
            .slice(at, at + length)
            .join(' ')
            .normalize('NFC');
        // A name in quotes is whole, and all that follows it is its arguments.
        const isBare = 'word' in (request[at] ?? {});
        const mayGoOn = isBare && !taskFor(nameOf(1))?.parameters.length;
        const lengths = mayGoOn ? [8, 7, 6, 5, 4, 3, 2] : [];
        const length = lengths.find((each) => taskFor(nameOf(each))?.name === nameOf(each)) ?? 1;
        const name = nameOf(length);
        at += length;
        const endsHere = isBare && taskFor(name)?.parameters.length === 0 && !words[at]?.startsWith('-');
        calls.push({ name, args: endsHere ? [] : request.slice(at) });
        if (!endsHere)
            break;
    }
    return calls;
}


/***/ })

};
;