"use strict";
exports.id = 709;
exports.ids = [709];
exports.modules = {

/***/ 3709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  watch: () => (/* binding */ watch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/hashes.ts
var files_hashes = __webpack_require__(587);
// EXTERNAL MODULE: ./src/script/inputs.ts
var script_inputs = __webpack_require__(1798);
// EXTERNAL MODULE: ./src/run/conduct.ts + 9 modules
var conduct = __webpack_require__(5836);
// EXTERNAL MODULE: ./src/run/services.ts
var services = __webpack_require__(1085);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/run/watch/changes.ts




/** An editor's save, or a checkout, is several changes in a row. */
const SETTLE_MS = 50;
const POLL_MS = 1000;
/**
 * Waits until the inputs differ from what they held. The system's events only say when to look,
 * so one that is lost in a burst, or means nothing, does no harm.
 */
async function untilChanged(inputs, before, signal) {
    const watchers = new Map();
    let stirred = (0,support_async/* deferred */.yX)();
    let poll;
    const stir = () => stirred.resolve();
    const stopListening = (0,support_async/* onAbort */.u7)(signal, stir);
    const watch = (place) => {
        try {
            watchers.set(place, external_node_fs_default().watch(place, (_, name) => (0,paths/* isReserved */.Bs)(name ?? '') || stir()).on('error', stir));
        }
        catch (error) {
            // The system may allow no more watchers.
            if ((0,fault/* codeOf */.$N)(error) !== 'ENOENT')
                poll ??= setInterval(stir, POLL_MS);
        }
    };
    const unwatch = () => {
        for (const watcher of watchers.values())
            watcher.close();
        watchers.clear();
    };
    for (let places = new Set(); !signal.aborted;) {
        // Watchers are set anew, as a folder that was replaced has lost its own.
        stirred = (0,support_async/* deferred */.yX)();
        unwatch();
        places.forEach(watch);
        const now = await inputs.snapshot();
        if (now.contents.size !== before.size ||
            [...before].some(([path, content]) => now.contents.get(path) !== content))
            break;
        const areAllWatched = [...now.places].every((place) => places.has(place));
        places = now.places;
        if (areAllWatched && !signal.aborted)
            await stirred.promise.then(() => (0,support_async/* sleep */.yy)(SETTLE_MS));
    }
    unwatch();
    clearInterval(poll);
    stopListening();
}

// EXTERNAL MODULE: ./src/cache/claims.ts
var claims = __webpack_require__(1901);
// EXTERNAL MODULE: ./src/cache/outcomes.ts
var outcomes = __webpack_require__(6313);
// EXTERNAL MODULE: ./src/files/location.ts
var files_location = __webpack_require__(4860);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/workspace.ts + 1 modules
var files_workspace = __webpack_require__(9405);
;// CONCATENATED MODULE: ./src/run/watch/inputs.ts








/** The files whose change calls for another run. No artifact is among them. */
class WatchedInputs {
    root;
    patterns;
    calls;
    hashes;
    claims;
    sets;
    /** @param patterns what the script reads, itself included */
    constructor(root, patterns, calls, hashes) {
        this.root = root;
        this.patterns = patterns;
        this.calls = calls;
        this.hashes = hashes;
        this.claims = new claims/* Claims */.U(root, calls);
        const declared = calls.map((call) => this.claims.setOf(call, 'sources'));
        // A file that `glob` listed stands for those that may come to lie beside it.
        const siblings = declared
            .flatMap(({ included }) => included.filter(({ isListed, text }) => isListed && external_node_path_default().extname(text) !== ''))
            .map(({ text }) => (0,paths/* childOf */.GG)((0,paths/* parentOf */.gN)(text), `*${external_node_path_default().extname(text)}`));
        this.sets = [...declared, new files_patterns/* FileSet */.D(root, [...new Set([...patterns, ...siblings])])];
    }
    async snapshot() {
        const workspace = new files_workspace/* Workspace */.aR(this.root, new files_location/* Location */.a(this.root, this.root), this.hashes);
        const contents = new Map();
        const places = new Set(['']);
        for (const set of this.sets) {
            for (const folder of set.bases.flatMap(paths/* ancestorsOf */.Gw))
                places.add(folder);
            try {
                const { found, folders } = workspace.listSources(set);
                const files = found.filter((each) => each.type !== 'folder' && !this.isArtifact(each.path));
                for (const folder of folders)
                    if (!this.isArtifact(folder))
                        places.add(folder);
                for (const each of files)
                    if (each.target !== undefined)
                        places.add(each.path);
                for (const each of await workspace.describe(files))
                    contents.set(each.path, (0,outcomes/* contentOf */.$E)(each));
            }
            catch (error) {
                contents.set(`\0${set.key}`, (0,fault/* messageOf */.bD)(error));
            }
        }
        return { contents, places: new Set([...places].map((each) => workspace.absolute(each))) };
    }
    /** A formatter produces its own sources, and they are sources still. */
    isArtifact(file) {
        return this.claims.callsNaming(file, 'produces').some((maker) => {
            const produces = this.claims.setOf(maker, 'produces');
            return !this.claims
                .setOf(maker, 'sources')
                .matching(file)
                .some(({ text }) => produces.matches(text));
        });
    }
}

;// CONCATENATED MODULE: ./src/run/watch/watch.ts







/** Where the cure for a script that does not load is likely to be. */
const SCRIPTS_AND_SETTINGS = '*.{quake,nu,toml,json,yaml,yml}';
/** Runs the requested calls, and again after each change, until interrupted. Each run reloads the script. */
async function watch(script, start, requests, context) {
    const root = external_node_path_default().dirname(script);
    const hashes = new files_hashes/* Hashes */.H();
    const continuity = { passed: new Map(), services: new services/* LiveServices */.B9() };
    let settings = { ...context.settings, keepGoing: true };
    let inputs = new WatchedInputs(root, [script], [], hashes);
    while (!context.signal.aborted) {
        // What changes from here on has not been seen by this run, and calls for the next.
        const earlier = (await inputs.snapshot()).contents;
        let seen;
        const see = async (next) => {
            const { contents } = await (inputs = next).snapshot();
            return new Map([...contents].map(([file, content]) => [file, earlier.get(file) ?? content]));
        };
        const faulty = [];
        const report = (event) => {
            if (event.event === 'diagnostic' && event.diagnostic.place)
                faulty.push(event.diagnostic.place.file);
            context.report(event);
        };
        const work = async (build) => {
            const { project } = build;
            const plan = await build.plan(requests);
            const patterns = [
                ...project.scriptInputs(),
                ...(0,script_inputs/* pathsGivenTo */.VY)(project.session.program, /^glob$/),
            ];
            seen = await see(new WatchedInputs(root, patterns, plan.calls, hashes));
            await build.run(plan);
        };
        await (0,conduct/* conduct */.V)(start(), work, { ...context, settings, report }, continuity);
        seen ??= await see(new WatchedInputs(root, [...inputs.patterns, ...faulty, SCRIPTS_AND_SETTINGS], inputs.calls, hashes));
        settings = { ...settings, force: false };
        const isBlind = inputs.calls.length > 0 && inputs.calls.every(({ sources }) => sources === undefined);
        const text = isBlind
            ? 'Watching the script for changes. No task declares `sources`.'
            : 'Watching for changes';
        if (!context.signal.aborted)
            context.report({ event: 'notice', text });
        await untilChanged(inputs, seen, context.signal);
    }
    await continuity.services.ended();
    return 'interrupted';
}


/***/ })

};
;