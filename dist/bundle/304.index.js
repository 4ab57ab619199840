"use strict";
exports.id = 304;
exports.ids = [304];
exports.modules = {

/***/ 9304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  affectedSince: () => (/* binding */ affectedSince)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/tasks/declarations.ts
var tasks_declarations = __webpack_require__(5373);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/files/walk.ts + 1 modules
var walk = __webpack_require__(8711);
// EXTERNAL MODULE: ./src/observe/observation.ts
var observation = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
// EXTERNAL MODULE: ./src/plan/sort.ts
var sort = __webpack_require__(3915);
;// CONCATENATED MODULE: ./src/plan/affected.ts


/**
 * Narrows a request to what a change affects: the touched calls, those that depend on them, and
 * those of which nothing can be told, as they declare no sources. A pure task stays with its
 * affected dependencies only, unless a call that stays needs the whole of it.
 */
function affectedCalls(requested, isTouched) {
    const changed = new Set();
    const kept = new Set();
    const sorted = (0,sort/* sortCalls */.u)(requested);
    for (const call of sorted) {
        if (call.dependencies.some((each) => changed.has(each)) || isTouched(call, changed))
            changed.add(call);
        const isUnknown = (0,tasks_call/* isPure */.rC)(call)
            ? call.dependencies.some((each) => kept.has(each))
            : call.sources === undefined;
        if (changed.has(call) || isUnknown)
            kept.add(call);
    }
    const goals = [...(0,tasks_call/* throughPure */.KS)(requested)].filter((call) => kept.has(call) && !(0,tasks_call/* isPure */.rC)(call));
    const needed = (0,tasks_call/* withDependencies */.Og)(goals);
    const narrowed = new Map();
    const narrow = (calls) => calls.filter((call) => kept.has(call)).map((call) => narrowed.get(call) ?? call);
    for (const call of sorted) {
        if (!needed.has(call))
            narrowed.set(call, { ...call, dependencies: narrow(call.dependencies) });
    }
    return narrow(requested);
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/run/since.ts













/** The part of a request that the changes since a git ref affect. In doubt, that is all of it. */
async function affectedSince(ref, requested, project, report, observationOf) {
    const { root } = project;
    let changes;
    try {
        changes = await (0,git/* changesSince */.sR)(root, ref);
    }
    catch (error) {
        const { message, help } = (0,fault/* diagnosticOf */.T4)(error);
        const diagnostic = {
            severity: 'warning',
            message: `${message.replace(/\.?$/, '.')} So every task is selected.`,
            help,
        };
        report({ event: 'diagnostic', diagnostic });
        return requested;
    }
    const script = new patterns/* FileSet */.D(root, project.scriptInputs());
    if (changes.some((change) => script.matches(change.path)))
        return requested;
    const declarations = new tasks_declarations/* Declarations */.o(root, [...(0,tasks_call/* withDependencies */.Og)(requested)]);
    const named = new Set(changes.flatMap((change) => declarations.callsNaming(change.path, 'sources')));
    const deleted = changes.filter(({ isDeleted }) => isDeleted).map((change) => change.path);
    const leadsToChange = indirectChanges(root, changes);
    return affectedCalls(requested, (call, changed) => {
        if (changes.length === 0)
            return false;
        // What an `--auto` call reads can have changed since it was observed. Its cache decides.
        if (call.task.auto)
            return true;
        if (mayHaveUsed(observationOf(call), changes))
            return true;
        if (call.sources === undefined)
            return false;
        if (declarations.hiddenSuppliersOf(call).some((each) => changed.has(each)))
            return true;
        const sources = declarations.setOf(call, 'sources');
        return named.has(call) || mayHaveListed(sources, deleted) || leadsToChange(sources);
    });
}
function mayHaveUsed(observed, changes) {
    const files = new Set(observed?.files.filter(([, state]) => state !== observation/* FOLDER */.L7).map(([file]) => file));
    const folders = new Set(observed?.listings.map(([folder]) => folder));
    return changes.some(({ path, isDeleted, isAdded }) => [path, ...(0,paths/* ancestorsOf */.Gw)(path)].some((each) => files.has(each) || ((isDeleted || isAdded) && folders.has((0,paths/* parentOf */.gN)(each)))));
}
/** A list from `glob` no longer holds a deleted file. It may have, if it has one of that folder or extension. */
function mayHaveListed({ included }, deleted) {
    if (deleted.length === 0 || included.length === 0)
        return deleted.length > 0;
    const listed = included.filter(({ isListed }) => isListed).map(({ text }) => text);
    const [folders, extensions] = [
        new Set(listed.map(paths/* parentOf */.gN)),
        new Set(listed.map((file) => external_node_path_default().extname(file))),
    ];
    return deleted.some((file) => folders.has((0,paths/* parentOf */.gN)(file)) || extensions.has(external_node_path_default().extname(file)));
}
/** Finds the changes that git knows by another path: behind a link, or as a whole submodule. */
function indirectChanges(root, changes) {
    const changed = new Set(changes.map((change) => change.path));
    const emptied = new Set(changes.filter(({ isDeleted }) => isDeleted).map((change) => (0,paths/* parentOf */.gN)(change.path)));
    const realPaths = new Map();
    const real = (file) => (0,collections/* remember */.kY)(realPaths, file, () => (0,fault/* attempt */.CD)(() => platform/* platform */.i.relative(root, external_node_fs_default().realpathSync.native((0,paths/* locate */.x5)(root, file)))) ?? file);
    const isChanged = (file) => [file, ...(0,paths/* ancestorsOf */.Gw)(file)].some((each) => changed.has(each));
    return (sources) => {
        const listing = (0,fault/* attempt */.CD)(() => (0,walk/* walk */.G)(sources, { root, followsLinks: true }));
        if (!listing)
            return true;
        const realOf = (file, isLink) => isLink ? real(file) : external_node_path_default().posix.join(real((0,paths/* parentOf */.gN)(file)), external_node_path_default().posix.basename(file));
        return (listing.found.some(({ path: file, target, type }) => type === 'link' || isChanged(file) || isChanged(realOf(file, target !== undefined))) ||
            [...listing.folders].some((folder) => real(folder) !== folder && emptied.has(real(folder))));
    };
}


/***/ })

};
;