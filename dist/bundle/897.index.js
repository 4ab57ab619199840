"use strict";
exports.id = 897;
exports.ids = [897,990];
exports.modules = {

/***/ 990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findNushell: () => (/* binding */ findNushell),
/* harmony export */   findPlugins: () => (/* binding */ findPlugins),
/* harmony export */   givenNushell: () => (/* binding */ givenNushell),
/* harmony export */   packageFor: () => (/* binding */ packageFor)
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
    const inPackage = `node_modules/${packageFor(process)}/bin`;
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
/** The npm package that holds Nushell for a system. */
function packageFor({ platform, arch }) {
    return `@nushell/${platform === 'win32' ? 'windows' : platform}-${arch}`;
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

/***/ 4729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   TT: () => (/* binding */ isSupported),
/* harmony export */   jD: () => (/* binding */ DEFAULT_VERSION),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* unused harmony export OLDEST_VERSION */
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);

const DEFAULT_VERSION = '0.115.1';
const OLDEST_VERSION = '0.109.1';
function isSupported(version) {
    const padded = (text) => text.replace(/\d+/g, (number) => number.padStart(9, '0'));
    return padded(version) >= padded(OLDEST_VERSION);
}
function checkVersion(version, origin) {
    if (isSupported(version))
        return;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`Nushell ${version} (${origin}) is too old.`, {
        help: `quake needs Nushell ${OLDEST_VERSION} or later, and is tested with ${DEFAULT_VERSION}.`,
    });
}
/** Asks a binary for its version. */
async function versionOf(binary) {
    const { execFile } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1421, 23));
    const printed = await new Promise((resolve, reject) => {
        execFile(binary, ['--version'], { timeout: 10_000 }, (error, stdout) => {
            if (!error)
                resolve(stdout);
            else
                reject(new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`Cannot run Nushell at \`${binary}\`.`, { help: error.message.trim() }));
        });
    });
    const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
    if (version === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`\`${binary}\` is not Nushell: it gives no version.`);
    return version;
}


/***/ }),

/***/ 2505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ conditionsOnScripts),
/* harmony export */   Yf: () => (/* binding */ conditionsOnAccesses),
/* harmony export */   kd: () => (/* binding */ PlanFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8631);
/* harmony import */ var _files_looks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7563);
/* harmony import */ var _observe_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5813);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(575);
/**
 * A stored plan's file has two lines: all that the evaluation depended on, and the plan. The plan is
 * used only while the first line is still true.
 */







const MOST_PLANS = 64;
/** The variables that Nushell and quake read by themselves. */
const ALWAYS_READ = /^(NU_.*|HOME|USERPROFILE|LANG|LC_.*|TZ)$/;
/** What can matter about a path. */
const ASPECTS = {
    content: (file) => {
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
            return '';
        const digest = (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
        (0,_files_looks_js__WEBPACK_IMPORTED_MODULE_3__/* .noteDigest */ .t6)(file, digest);
        return digest;
    },
    names: (file) => (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(file)
        .filter((name) => name !== '.quake')
        .sort()
        .join('/')),
    type: (file) => String(node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? ''),
    link: (file) => {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
        return stats?.isSymbolicLink()
            ? `-> ${node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file)}`
            : String(stats?.isDirectory() ?? '');
    },
    metadata: (file) => {
        (0,_files_looks_js__WEBPACK_IMPORTED_MODULE_3__/* .noteStamp */ .i6)(file);
        return `${(0,_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .stampOf */ .Zs)(file)} ${node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file).ctimeMs}`;
    },
};
/** The plans of one script, for one set of requests. Two are kept, as files go back and forth. */
class PlanFile {
    launch;
    asker;
    file;
    constructor(launch, requests, asker) {
        this.launch = launch;
        this.asker = asker;
        const { script, nushell, prelude } = launch;
        const tools = [
            nushell,
            node_path__WEBPACK_IMPORTED_MODULE_1___default().join(prelude, '../quake.js'),
            node_path__WEBPACK_IMPORTED_MODULE_1___default().join(prelude, '../bundle/index.js'),
        ];
        const key = JSON.stringify([script, requests, tools, tools.map(_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .stampOf */ .Zs)]);
        this.file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(script), '.quake', 'plans-1', (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(key));
    }
    /** A damaged plan is as good as none. */
    read() {
        const readFrom = (file) => {
            const [first = '', plan = ''] = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').split('\n');
            const { digest, ...conditions } = JSON.parse(first);
            const { files, answers } = conditions;
            const filesHold = () => files.every(([aspect, about, state]) => stateOf(aspect, about) === state);
            if (digest !== this.digestOf(conditions, plan) || !filesHold())
                return undefined;
            if (answers) {
                // Only a program that the script still has may run, and it may change files.
                // If this plan stayed, one that has stopped answering would run twice in every build.
                if (!this.asker.stillHold(answers) || !filesHold())
                    return void (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .removeQuietly */ .S2)(file);
                this.asker.handOver(answers, this.launch.scratch);
            }
            return JSON.parse(plan);
        };
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => readFrom(this.file)) ?? (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => readFrom(`${this.file}.earlier`));
    }
    write(conditions, plan) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(this.file);
        if (((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder).length) ?? 0) > MOST_PLANS)
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .removeQuietly */ .S2)(folder);
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(this.file, `${this.file}.earlier`));
        const first = JSON.stringify({ ...conditions, digest: this.digestOf(conditions, plan) });
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(this.file, `${first}\n${plan}`);
    }
    /** Covers the variables' values, and guards the plan against damage. */
    digestOf({ variables, isHermetic, answers }, plan) {
        const named = new Set(variables === 'all' ? [] : variables);
        const counts = (name) => variables === 'all'
            ? !/^(_|(OLD)?PWD)$/.test(name)
            : named.has(name) || ALWAYS_READ.test(name) || (isHermetic && (0,_observe_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .isToolVariable */ .j0)(name));
        const values = Object.entries(this.launch.env).filter(([name]) => counts(name.toUpperCase()));
        return (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(JSON.stringify([values.sort(), answers]) + plan);
    }
}
/** The conditions for the script's own files, and for the paths at which an import found none. */
function conditionsOnScripts(read) {
    return [...read].map(([file, bytes]) => ['content', file, bytes ? (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(bytes) : '']);
}
/**
 * The conditions for what an evaluation was seen to do with files. Gives nothing where it did more
 * than read them, or where one has changed since.
 */
function conditionsOnAccesses(events, scratch, seesMetadata) {
    const conditions = [];
    if (!events.some(({ kind }) => kind === 'began'))
        return undefined;
    for (const { kind, state, text: file } of events) {
        if (kind === 'began' ||
            `${file}/`.startsWith(`${scratch}/`) ||
            /^\/dev\/(null|tty)$|\/\.quake(\/|$)/.test(file))
            continue;
        const isLook = kind === 'look' || kind === 'look at link';
        if ((!isLook && kind !== 'read' && kind !== 'list') || /^\/(proc|sys|dev)\/|\uFFFD/.test(file))
            return undefined;
        const now = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => (kind === 'look at link' ? (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync) : (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync))(file, { throwIfNoEntry: false }));
        // `ls` does not follow links.
        const showsMetadata = seesMetadata && kind === 'look at link';
        const mayDiffer = isLook && !showsMetadata;
        const isSame = state
            ? now &&
                (mayDiffer || (Math.abs(now.mtimeMs - state.mtimeMs) < 0.001 && now.size === state.size))
            : !now;
        if (!isSame || (!isLook && state?.type === 'other'))
            return undefined;
        const aspect = kind === 'list'
            ? 'names'
            : kind === 'look at link'
                ? 'link'
                : kind === 'read' && state?.type === 'file'
                    ? 'content'
                    : 'type';
        conditions.push([aspect, file, stateOf(aspect, file)]);
        if (showsMetadata)
            conditions.push(['metadata', file, stateOf('metadata', file)]);
    }
    return conditions;
}
function stateOf(aspect, file) {
    return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => ASPECTS[aspect](file)) ?? '';
}


/***/ }),

/***/ 8210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ StoredProject),
/* harmony export */   u: () => (/* binding */ toStoredPlan)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _tasks_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3148);



/** Of a key input it keeps only the digest, as the text may be a secret. */
async function toStoredPlan(project, requested, digestOf) {
    const calls = [...(0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)(requested)];
    const tasks = [...new Set([...project.tasks.values(), ...calls.map(({ task }) => task)])];
    const places = new Map([...tasks.entries(), ...calls.entries()].map(([index, each]) => [each, index]));
    const placeOf = (each) => places.get(each) ?? 0;
    const fingerprinted = (0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)(calls.filter(_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isCacheable */ .TZ));
    const store = async (call) => {
        const { id, bindings, argumentText, sources, produces, computesProduces } = call;
        const inputs = fingerprinted.has(call)
            ? storedInputs(await project.keyInputsOf(call), digestOf)
            : undefined;
        const links = { task: placeOf(call.task), dependencies: call.dependencies.map(placeOf) };
        return { id, bindings, argumentText, sources, produces, computesProduces, inputs, ...links };
    };
    return {
        version: project.version,
        tasks: tasks.map(({ place, ready, ...task }) => ({
            ...task,
            at: place(),
            ready: ready && [ready.source, ready.flags],
        })),
        topLevel: project.tasks.size,
        calls: await Promise.all(calls.map(store)),
        requested: requested.map(placeOf),
    };
}
/** Stands in for Nushell until a body must run. */
class StoredProject {
    launch;
    host;
    root;
    version;
    tasks;
    requested;
    inputs = new Map();
    live;
    constructor(plan, launch, host) {
        this.launch = launch;
        this.host = host;
        const tasks = plan.tasks.map(({ at, ready, ...task }) => ({
            ...task,
            place: () => at,
            ready: ready && new RegExp(...ready),
        }));
        const calls = plan.calls.map((call) => ({
            ...call,
            task: tasks[call.task],
            dependencies: [],
            values: [],
        }));
        const callsAt = (places = []) => places.map((place) => calls[place]);
        calls.forEach((call, place) => {
            call.dependencies = callsAt(plan.calls[place]?.dependencies);
            this.inputs.set(call, plan.calls[place]?.inputs);
        });
        this.root = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(launch.script);
        this.version = plan.version;
        this.tasks = new Map(tasks.slice(0, plan.topLevel).map((task) => [task.name, task]));
        this.requested = callsAt(plan.requested);
        this.live = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(async () => {
            const live = await host.evaluate();
            // Subtasks come from declaration bodies, which must see the files as they are before any task.
            if (tasks.length > plan.topLevel)
                await live.declare(host.requests);
            return live;
        });
    }
    /** The plan is for one set of requests. */
    declare() {
        return Promise.resolve(this.requested);
    }
    keyInputsOf(call) {
        return Promise.resolve((this.inputs.get(call) ?? []).map(([kind, name, digest]) => ({
            kind,
            name,
            text: '',
            digest,
        })));
    }
    async bodyOf(call) {
        const live = await this.live();
        const twin = await live.declareAlone(call.id);
        const [stored, inputs] = [
            this.inputs.get(call),
            storedInputs(await live.keyInputsOf(twin), this.host.digestOf),
        ];
        const isOutdated = stored !== undefined && JSON.stringify(stored) !== JSON.stringify(inputs);
        return { ...(await live.bodyOf(twin, call)), isOutdated };
    }
}
function storedInputs(inputs, digestOf) {
    const stored = inputs.map(({ kind, name, text }) => [kind, name, digestOf(text)]);
    return stored.sort();
}


/***/ }),

/***/ 6897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Evaluator: () => (/* binding */ Evaluator)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/nu/environment.ts
var environment = __webpack_require__(6844);
// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/observe/events.ts
/**
 * What the tracer writes: `<kind><run> <state> <text>`, ended by a NUL. The state is that of the
 * path just before the access, as `mode,size,seconds,nanoseconds,inode,link,`, and empty for none.
 */

const KINDS = {
    r: 'read',
    /** `stat`, `access` and their kin. */
    s: 'look',
    n: 'look at link',
    l: 'list',
    /** The file given to `exec`, and then the binary that was loaded for it. */
    x: 'execute',
    e: 'loaded',
    /** The folder in which a program started. */
    h: 'folder',
    /** An open that discards the content. */
    w: 'replace',
    /** A write that keeps some of the content: appending, `chmod`, `touch`. */
    m: 'modify',
    u: 'read and write',
    /** Fails where the path exists. */
    c: 'create',
    d: 'delete',
    f: 'move from',
    t: 'move to',
    /** A read of stdin, and what that is. */
    i: 'input',
    b: 'serve',
    k: 'connect',
    /** A process that is still there at the run's end. */
    o: 'outlived',
    '!': 'gap',
    '+': 'began',
    '.': 'ended',
    /** The run's processes were killed, as one of them could not go on under the tracer. */
    A: 'aborted',
    R: 'refused',
    Y: 'ready',
};
const TYPES = new Map([
    [external_node_fs_.constants.S_IFREG, 'file'],
    [external_node_fs_.constants.S_IFDIR, 'folder'],
    [external_node_fs_.constants.S_IFLNK, 'link'],
]);
function parseEvent(line) {
    const stateAt = line.indexOf(' ') + 1;
    const textAt = line.indexOf(' ', stateAt) + 1;
    return {
        kind: KINDS[line[0]],
        run: Number(line.slice(1, stateAt)),
        state: textAt > stateAt + 1 ? parseState(line.slice(stateAt, textAt)) : undefined,
        text: line.slice(textAt),
    };
}
function parseState(text) {
    const fields = text.split(',');
    const mode = Number(fields[0]);
    return {
        type: TYPES.get(mode & external_node_fs_.constants.S_IFMT) ?? 'other',
        mode: mode & 0o777,
        size: Number(fields[1]),
        mtimeMs: Number(fields[2]) * 1e3 + Number(fields[3]) / 1e6,
        ino: Number(fields[4]),
        isBehindLink: fields[5] === '1',
    };
}

;// CONCATENATED MODULE: ./src/observe/lane.ts
/** Starts one process of the program in `tracer/`, and hands each of its runs their events. */






/** The tracer's policy. `tracer/tracer.c` says what each of these means. */
const PATIENCE = 1500;
const LEAVES = 'cat cp mv rm mkdir ls touch chmod ln head tail cut tr wc sort uniq grep cmp diff tee dd ' +
    'gzip zstd xz zip unzip sha256sum md5sum ar ranlib strip esbuild';
const COMPILERS = 'gcc g++ clang clang++ as ld ld.bfd ld.gold lld';
const LAUNCHERS = 'sh dash bash zsh busybox env timeout xargs make gmake ninja ctest cargo gdb lldb strace';
/** These use libuv, which makes a ring when it starts and does without where it cannot. */
const RINGLESS = 'node nodejs pnpm electron cmake ctest julia';
/** How long a process gets to end after its task has, as a helper does once its parent has gone. */
const LINGER_MS = 300;
/** How long the tracer gets to answer. */
const ANSWER_MS = 10_000;
class Lane {
    index;
    files;
    /** Starts and tests the process at first use. Gives what keeps it from working, if anything does. */
    obstacle = (0,collections/* once */.Oo)(() => this.start());
    runs = new Map();
    child;
    pipe;
    hasEnded = false;
    constructor(index, files) {
        this.index = index;
        this.files = files;
    }
    /** How many runs have begun and not ended. */
    get load() {
        return this.runs.size;
    }
    begin(run) {
        const trace = { events: [], ended: (0,support_async/* deferred */.yX)() };
        this.runs.set(run, trace);
        if (this.hasEnded)
            this.giveUp(run);
        const end = async () => {
            this.child?.stdin?.write(`F${run}\n`);
            const timers = [
                setTimeout(() => this.child?.stdin?.write(`E${run}\n`), LINGER_MS),
                setTimeout(() => this.giveUp(run), ANSWER_MS),
            ];
            await trace.ended.promise;
            timers.forEach(clearTimeout);
            this.runs.delete(run);
            return trace.events;
        };
        const skip = () => {
            this.giveUp(run);
            this.runs.delete(run);
        };
        return { run, lane: this.index, prepare: this.obstacle, end: (0,collections/* once */.Oo)(end), skip };
    }
    /** The tracer stays for as long as a process that it cannot let go of does. */
    close() {
        this.child?.stdin?.destroy();
        this.child?.stdout?.destroy();
        if (this.pipe !== undefined)
            external_node_fs_default().closeSync(this.pipe);
        this.pipe = undefined;
    }
    async start() {
        const status = (0,fault/* attempt */.CD)(() => external_node_fs_default().readFileSync('/proc/self/status', 'latin1'));
        const isTraced = /^TracerPid:\s*[1-9]/m.test(status ?? '');
        // In a container, /proc may show another namespace's numbers.
        if (isTraced || (0,fault/* attempt */.CD)(() => external_node_fs_default().readlinkSync('/proc/self')) !== String(process.pid)) {
            this.giveUpAll();
            return isTraced ? 'quake itself is being traced' : 'there is no /proc';
        }
        const lists = [LEAVES, COMPILERS, LAUNCHERS, RINGLESS].map((names) => `,${names.replaceAll(' ', ',')},`);
        const { binary, marker, seats } = this.files;
        const { spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1421, 23));
        const ready = (0,support_async/* deferred */.yX)();
        const fail = (why) => {
            this.giveUpAll();
            ready.resolve(`the tracer does not work here (${why})`);
        };
        const timer = setTimeout(() => fail('no answer'), ANSWER_MS);
        try {
            // In a session of its own, it gets no Ctrl-C.
            const child = spawn(binary, ['trace', marker, seats, String(PATIENCE), ...lists], {
                cwd: '/',
                env: {},
                detached: true,
                stdio: ['pipe', 'pipe', 'ignore'],
            });
            this.child = child;
            child.on('error', (error) => fail(error.message));
            child.on('close', (code, signal) => fail(code ? (0,external_node_util_.getSystemErrorName)(-code) : `${signal}`));
            child.stdin.on('error', () => { });
            let rest = '';
            child.stdout.setEncoding('utf8').on('data', (text) => {
                const lines = (rest + text).split('\0');
                rest = lines.pop() ?? '';
                for (const event of lines.map(parseEvent)) {
                    if (event.kind === 'ready')
                        ready.resolve(undefined);
                    else
                        this.receive(event);
                }
            });
            for (const handle of [child, child.stdin, child.stdout])
                handle.unref();
        }
        catch (error) {
            fail((0,fault/* messageOf */.bD)(error));
        }
        const obstacle = await ready.promise;
        clearTimeout(timer);
        // Should the tracer die, a thread that writes to its pipe must not wait for a reader.
        if (obstacle === undefined)
            this.pipe = (0,fault/* attempt */.CD)(() => external_node_fs_default().openSync(marker, 'r+'));
        return obstacle;
    }
    receive(event) {
        const trace = this.runs.get(event.run);
        if (event.kind === 'ended')
            trace?.ended.resolve();
        else if (event.kind === 'refused')
            this.giveUp(event.run);
        else
            trace?.events.push(event);
    }
    giveUpAll() {
        this.hasEnded = true;
        for (const run of this.runs.keys())
            this.giveUp(run);
    }
    /** A real file in the marker's place lets the body go on untraced. */
    giveUp(run) {
        (0,fault/* attempt */.CD)(() => external_node_fs_default().writeFileSync(`${this.files.marker}+${run}`, ''));
        this.runs.get(run)?.events.push({ kind: 'gap', run, text: 'tracer' });
        this.runs.get(run)?.ended.resolve();
    }
}

;// CONCATENATED MODULE: ./src/observe/tracer.ts


/**
 * Follows a build's runs. A tracer's process handles one stop at a time, so runs that overlap get
 * one each, up to the width.
 */
class Tracer {
    binary;
    scratch;
    /** It must stay 1 where runs share threads, as only one process can trace a thread. */
    width = 1;
    lanes;
    lastRun = 0;
    /** @param scratch Nushell's scratch folder */
    constructor(binary, scratch) {
        this.binary = binary;
        this.scratch = scratch;
        this.lanes = [this.laneAt(0)];
    }
    /** Starts and tests the tracer at first use. Gives what keeps it from working, if anything does. */
    obstacle() {
        return this.lanes[0].obstacle();
    }
    begin() {
        const { lanes } = this;
        let lane = lanes.reduce((best, each) => (each.load < best.load ? each : best));
        if (lane.load > 0 && lanes.length < this.width)
            lanes.push((lane = this.laneAt(lanes.length)));
        return lane.begin(++this.lastRun);
    }
    close() {
        for (const lane of this.lanes)
            lane.close();
    }
    laneAt(index) {
        return new Lane(index, {
            binary: this.binary,
            marker: external_node_path_default().join(this.scratch, `trace${index}`),
            seats: external_node_path_default().join(this.scratch, 'seats'),
        });
    }
}

// EXTERNAL MODULE: ./src/project/plan-file.ts
var plan_file = __webpack_require__(2505);
// EXTERNAL MODULE: ./src/project/stored-project.ts
var stored_project = __webpack_require__(8210);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/tracer-binary.ts
var tracer_binary = __webpack_require__(7414);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/run/lines.ts
var run_lines = __webpack_require__(2886);
;// CONCATENATED MODULE: ./src/run/evaluator.ts












const KEPT_OUTPUT_LENGTH = 2 ** 16;
/**
 * Gives one build its project. Nushell starts at once, so that the rest of our code can load
 * meanwhile, unless a stored plan is still right. Then it starts when a body must run.
 */
class Evaluator {
    context;
    launch;
    tracer;
    requests;
    planFile;
    stored;
    evaluation;
    output = '';
    isTerminated = false;
    constructor({ script, nushell, plugins, distribution, folder = process.cwd(), reuse }, context) {
        this.context = context;
        const { env, settings, report, signal } = context;
        const lines = new run_lines/* Lines */.q(context, (text) => {
            this.output = (0,words/* tailOf */.Cj)(this.output + text, KEPT_OUTPUT_LENGTH);
            report({ event: 'script-output', text });
        });
        this.launch = {
            ...{ script, nushell, signal, stdin: settings.stdin, colour: settings.colour },
            prelude: external_node_path_default().join(distribution, 'prelude'),
            plugins: (0,find.findPlugins)(plugins, nushell, external_node_path_default().dirname(script), env),
            scratch: (0,disk/* makeScratch */.lP)(),
            env: { ...(0,environment/* scriptEnvironment */.F5)(env), QUAKE_CWD: folder },
            onWaiting: (text) => report({ event: 'notice', text }),
            onOutput: (text) => lines.push(text),
            onPause: () => lines.flush(),
            onWarning: (diagnostic) => report({ event: 'diagnostic', diagnostic }),
        };
        const binary = (0,tracer_binary/* tracerBinary */.p)(distribution);
        this.tracer = binary === undefined ? undefined : new Tracer(binary, this.launch.scratch);
        this.requests = reuse?.requests ?? [];
        this.planFile =
            reuse && this.launch.plugins.length === 0
                ? new plan_file/* PlanFile */.kd(this.launch, reuse.requests, reuse.asker)
                : undefined;
        this.stored = this.planFile?.read();
        const isSureToRun = ({ task, inputs }) => !inputs && !!this.stored?.tasks[task]?.hasRun;
        if (!this.stored || settings.force || this.stored.calls.some(isSureToRun))
            this.start().catch(() => { });
    }
    /** The end of what the top level and the declaration bodies have printed. */
    get lastOutput() {
        return this.output;
    }
    /** @param digestOf gives a text's digest as a fingerprint takes it */
    async project(digestOf) {
        const { stored, launch, requests, evaluate } = this;
        return stored
            ? new stored_project/* StoredProject */.b(stored, launch, { requests, evaluate, digestOf })
            : evaluate();
    }
    /** The script as Nushell has it. */
    evaluate = async () => (await this.start()).project();
    /** Call this once the requests are declared, and before any task runs. */
    async finishEvaluation(requested) {
        return this.stored ? undefined : (await this.start()).finish(requested);
    }
    /** Ends every running body with its processes. Nothing can be run afterwards. */
    async terminate() {
        this.isTerminated = true;
        await (await this.started())?.terminate();
    }
    async close() {
        this.tracer?.close();
        await (await this.started())?.session.close();
        (0,disk/* removeQuietly */.S2)(this.launch.scratch);
    }
    async started() {
        return this.evaluation?.catch(() => undefined);
    }
    /** A run that the stored plan answers never loads the code behind this. */
    start() {
        const { planFile, stored, context } = this;
        const { cache, observe, jobs } = context.settings;
        const tracer = observe === 'off' ? undefined : this.tracer;
        const keeping = planFile && !stored && cache === 'read-write' ? { planFile, tracer } : undefined;
        return (this.evaluation ??= Promise.all(/* import() */[__webpack_require__.e(508), __webpack_require__.e(869)]).then(__webpack_require__.bind(__webpack_require__, 2042)).then(({ Evaluation }) => {
            if (this.isTerminated)
                throw new fault/* Fault */.vC('The build was interrupted.');
            const evaluation = new Evaluation(this.launch, context.secrets, keeping);
            if (tracer && !evaluation.session.sharesThreads)
                tracer.width = Math.min(jobs, (0,external_node_os_.availableParallelism)());
            return evaluation;
        }));
    }
}


/***/ }),

/***/ 7414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ traceable),
/* harmony export */   p: () => (/* binding */ tracerBinary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);



/** The tracer for this system, if there is one. */
function tracerBinary(distribution) {
    const isSupported = process.platform === 'linux' && process.arch === 'x64';
    return isSupported ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(distribution, 'tracer', 'linux-x64') : undefined;
}
/**
 * A command as it must be started for the tracer to be allowed to follow it. With Yama, as on
 * Ubuntu, a process must say whose descendants may trace it.
 */
function traceable(distribution, command) {
    const binary = tracerBinary(distribution);
    const scope = binary && (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/yama/ptrace_scope', 'latin1'));
    const isNeeded = scope?.trim() === '1' && (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(binary ?? '', (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK) ?? true);
    return binary && isNeeded ? [binary, 'allow', String(process.pid), ...command] : command;
}


/***/ })

};
;