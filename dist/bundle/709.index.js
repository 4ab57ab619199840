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
// EXTERNAL MODULE: ./src/observe/observation.ts
var observation = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/script/inputs.ts
var script_inputs = __webpack_require__(1798);
// EXTERNAL MODULE: ./src/run/services.ts
var services = __webpack_require__(1085);
// EXTERNAL MODULE: ./src/run/with-build.ts
var with_build = __webpack_require__(5504);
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

// EXTERNAL MODULE: ./src/tasks/declarations.ts
var declarations = __webpack_require__(5373);
// EXTERNAL MODULE: ./src/files/artifact.ts
var artifact = __webpack_require__(6189);
// EXTERNAL MODULE: ./src/files/location.ts
var files_location = __webpack_require__(4860);
// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/tool-caches.ts
var tool_caches = __webpack_require__(561);
// EXTERNAL MODULE: ./src/files/workspace.ts + 1 modules
var files_workspace = __webpack_require__(1917);
;// CONCATENATED MODULE: ./src/run/watch/inputs.ts










/** The files whose change calls for another run. No artifact is among them. */
class WatchedInputs {
    root;
    patterns;
    calls;
    hashes;
    observed;
    declarations;
    sets;
    /** @param patterns what the script reads, itself included */
    constructor(root, patterns, calls, hashes, observed = { inputs: [], outputs: new Set() }) {
        this.root = root;
        this.patterns = patterns;
        this.calls = calls;
        this.hashes = hashes;
        this.observed = observed;
        this.declarations = new declarations/* Declarations */.o(root, calls);
        const declared = calls.map((call) => this.declarations.setOf(call, 'sources'));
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
                    contents.set(each.path, (0,artifact/* contentOf */.$)(each));
            }
            catch (error) {
                contents.set(`\0${set.key}`, (0,fault/* messageOf */.bD)(error));
            }
        }
        // Installed packages are too many to watch, and change through a lock file.
        const isWatched = (file) => !/(^|\/)node_modules(\/|$)/.test(file) &&
            !(0,paths/* isReserved */.Bs)(file) &&
            !(0,tool_caches/* toolCacheOf */.C)(file) &&
            !this.isArtifact(file);
        for (const { files, listings } of this.observed.inputs) {
            for (const [file] of files.filter(([each]) => isWatched(each) && !contents.has(each))) {
                const found = await workspace.describePath(file).catch(() => undefined);
                contents.set(file, found ? (0,artifact/* contentOf */.$)(found) : observation/* ABSENT */.sj);
                for (const folder of (0,paths/* ancestorsOf */.Gw)(file))
                    places.add(folder);
            }
            for (const [folder] of listings.filter(([each]) => isWatched(each))) {
                const names = workspace.namesIn(folder).filter((name) => isWatched((0,paths/* childOf */.GG)(folder, name)));
                contents.set(`${folder}/`, names.sort().join('/'));
                places.add(folder);
            }
        }
        return { contents, places: new Set([...places].map((each) => workspace.absolute(each))) };
    }
    isDeclared(file) {
        return this.sets.some((set) => set.matches(file)) && !this.isArtifact(file);
    }
    /** A formatter produces its own sources, and they are sources still. */
    isArtifact(file) {
        if (this.observed.outputs.has(file))
            return true;
        return this.declarations.callsNaming(file, 'produces').some((maker) => {
            const produces = this.declarations.setOf(maker, 'produces');
            return !this.declarations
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
            const project = await build.evaluator.evaluate();
            const plan = await build.plan(requests);
            const patterns = [
                ...project.scriptInputs(),
                ...(0,script_inputs/* pathsGivenTo */.VY)(project.session.program, /^glob$/),
            ];
            const withObserved = () => new WatchedInputs(root, patterns, plan.calls, hashes, {
                inputs: plan.calls.flatMap((call) => build.observationOf(call) ?? []),
                outputs: new Set(plan.calls.flatMap((call) => (call.task.auto ? build.outputsOf(call) : []))),
            });
            const atStart = (seen = await see(withObserved()));
            await build.run(plan);
            // The run has shown more inputs. One that changed under it differs from any content.
            const after = withObserved();
            const files = after.observed.inputs.flatMap((each) => each.files);
            const unsettled = new Map(files.filter(([, state]) => state === observation/* UNKNOWN */.HV));
            const { contents } = await (inputs = after).snapshot();
            const kept = [...atStart].filter(([file]) => after.isDeclared(file));
            seen = new Map([...contents].map(([file, now]) => [
                file,
                atStart.get(file) ?? (after.isDeclared(file) ? '' : (unsettled.get(file) ?? now)),
            ]));
            for (const [file, content] of kept)
                seen.set(file, content);
        };
        await (0,with_build/* withBuild */.T)(start(), work, { ...context, settings, report }, continuity);
        seen ??= await see(new WatchedInputs(root, [...inputs.patterns, ...faulty, SCRIPTS_AND_SETTINGS], inputs.calls, hashes, inputs.observed));
        settings = { ...settings, force: false };
        const isBlind = inputs.calls.length > 0 &&
            inputs.calls.every(({ sources, task }) => sources === undefined && !task.auto);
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


/***/ })

};
;