"use strict";
exports.id = 566;
exports.ids = [566];
exports.modules = {

/***/ 7099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ isReserved),
/* harmony export */   EG: () => (/* binding */ PathIndex),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/** Paths here have `/`, and are relative to the project, which is `''`, unless they lie far outside. */




function locate(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? path : `${root}/${path}`;
}
/** A link counts, wherever it leads. */
function exists(root, path) {
    return statsAt(root, path) !== undefined;
}
function isLink(root, path) {
    return !!statsAt(root, path)?.isSymbolicLink();
}
function statsAt(root, path) {
    return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(locate(root, path), { throwIfNoEntry: false }));
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/** A path's folders, innermost first, without the project itself. */
function ancestorsOf(path) {
    const ancestors = [];
    for (let each = parentOf(path); each !== ''; each = parentOf(each))
        ancestors.push(each);
    return ancestors;
}
/** Every folder in which one of these paths lies, directly or not, and so the project too. */
function foldersAbove(paths) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reach */ .gl)(paths.map(parentOf), (folder) => [parentOf(folder)]);
}
function childOf(folder, name) {
    return folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}
/** Whether a path leads into git's folder or ours, which no pattern matches. */
function isReserved(path) {
    return /(^|\/)\.(git|quake)(\/|$)/i.test(path);
}
/** Values kept by path, which can be found again from any path at or below theirs. */
class PathIndex {
    own = new Map();
    folders = new Set();
    inherited = new Map();
    add(path, value) {
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.own, path, () => []).push(value);
        for (const folder of [...ancestorsOf(path), ''])
            this.folders.add(folder);
        this.inherited.clear();
    }
    /** Whether `at` gives a value for this path or for any below it. */
    reaches(path) {
        return this.folders.has(path) || this.at(path).length > 0;
    }
    at(path) {
        const own = this.own.get(path);
        const isTop = path === '' || /^(\.\.(\/\.\.)*|\/[^/]*|[A-Za-z]:)$/.test(path);
        if (isTop)
            return own ?? [];
        const parent = parentOf(path);
        const above = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.inherited, parent, () => this.at(parent));
        return own ? [...own, ...above] : above;
    }
}


/***/ }),

/***/ 1668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isEverything),
/* harmony export */   D: () => (/* binding */ FileSet)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1976);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7099);







const WILDCARD = /[*?[{]/;
/**
 * What `sources` or `produces` names. A folder stands for everything below it, and so does a glob
 * that matches one. An exclusion gives way only to a later pattern that lies within it.
 */
class FileSet {
    patterns;
    included;
    hasExclusions;
    /** Everything in the set is at or below one of these. */
    bases;
    /** The same for sets that name the same files in the same way. */
    key;
    index = new _paths_js__WEBPACK_IMPORTED_MODULE_5__/* .PathIndex */ .EG();
    constructor(root, declared) {
        this.patterns = declared.map((text, position) => ({ ...parsePattern(root, text), position }));
        this.included = this.patterns.filter(({ isExclusion }) => !isExclusion);
        this.hasExclusions = this.included.length < this.patterns.length;
        this.bases = [
            ...new Set(this.included.flatMap(({ interpretations }) => interpretations.map(({ base }) => base))),
        ];
        this.key = this.patterns
            .map(({ text, isExclusion }) => (isExclusion ? `!${text}` : `+${text}`))
            .join('\0');
        for (const pattern of this.patterns) {
            for (const interpretation of pattern.interpretations)
                this.index.add(interpretation.base, { pattern, test: testFor(interpretation) });
        }
    }
    /** Whether an exclusion names a path, and no pattern takes it in again. */
    rulesOut(file) {
        return (this.hasExclusions &&
            this.covering(file).some(({ isExclusion }) => isExclusion) &&
            !this.matches(file));
    }
    /** Goes by the path alone, so the file need not exist. */
    matches(file) {
        return this.included.length > 0 && this.matching(file).length > 0;
    }
    /** Whether a pattern was written for this very path. */
    names(file) {
        return this.matching(file).some(({ text, isListed }) => text === file && !isListed);
    }
    /** Whether a path is in the set because a whole folder above it is. */
    hasFolderOf(file) {
        return this.matching(file).some(({ interpretations }) => interpretations.some(({ base, glob }) => base !== file && file.startsWith(base) && isEverything(glob ?? '*')));
    }
    /** The patterns by which a path is in the set. */
    matching(file) {
        const found = this.covering(file);
        if (found.length > 0 && (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isReserved */ .Bs)(file))
            return [];
        return found.filter((pattern) => !pattern.isExclusion && !this.excludes(file, pattern));
    }
    /** Whether a path that a pattern found is taken out again. */
    excludes(file, finder) {
        if (!this.hasExclusions)
            return false;
        const givesWay = (exclusion) => exclusion.position < finder.position && this.covering(finder.text).includes(exclusion);
        return this.covering(file).some((pattern) => pattern.isExclusion && !givesWay(pattern));
    }
    covering(file) {
        return this.index
            .at(file)
            .filter(({ test }) => test(file))
            .map(({ pattern }) => pattern);
    }
}
function parsePattern(root, declared) {
    const exists = (file) => !!(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file), { throwIfNoEntry: false }));
    const isExclusion = declared.startsWith('!') && !exists(declared);
    const typed = declared.slice(isExclusion ? 1 : 0);
    const slashed = typed.includes('\\') && !exists(typed) ? typed.replaceAll('\\', '/') : typed;
    const isPlain = !/^\/|[\\:]|(^|\/)\.{0,2}(\/|$)/.test(slashed);
    const text = isPlain ? slashed : _support_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .platform */ .i.relative(root, slashed);
    const names = text.split('/');
    const interpretations = [{ base: text }];
    for (let at = names.length - 1; at >= 0; at--) {
        if (!WILDCARD.test(names[at] ?? ''))
            continue;
        if (exists(interpretations.at(-1)?.base ?? ''))
            break;
        // Only `*`, `?`, `[]` and `{}` are special, where the glob libraries know more.
        const glob = names
            .slice(at)
            .join('/')
            .replace(/[()|]|^!/g, '\\$&');
        // Nobody means a name with a star in it that is not there.
        if (/[*?]/.test(interpretations.at(-1)?.base ?? ''))
            interpretations.pop();
        interpretations.push({
            base: names.slice(0, at).join('/') || (text.startsWith('/') ? '/' : ''),
            glob,
        });
    }
    return { text, interpretations, isListed: node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(slashed), isExclusion };
}
/** Whether a glob stands for all that is in its folder. */
function isEverything(glob) {
    return /^(\*\*(\/\*)?|\*)$/.test(glob);
}
/** Tests a path that is known to be at or below the interpretation's base. */
function testFor({ base, glob }) {
    if (glob === undefined)
        return () => true;
    if (isEverything(glob))
        return (file) => file !== base;
    const isMatch = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => picomatch__WEBPACK_IMPORTED_MODULE_2___default()([glob, `${glob}/**`], { dot: true, posix: true }));
    return (file) => file !== base && isMatch()(file.slice(base === '' ? 0 : base.length + 1));
}


/***/ }),

/***/ 3915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ sortCalls)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);

/**
 * The calls and all that they wait for, depth first, each after what it waits for.
 * It keeps its own stack, as a chain may be longer than JavaScript's allows.
 */
function sortCalls(roots, waitsOf = (call) => call.dependencies) {
    const sorted = new Set();
    const open = new Set();
    const stack = [{ rest: roots.values() }];
    for (let top; (top = stack.at(-1));) {
        const next = top.rest.next().value;
        if (!next) {
            stack.pop();
            if (top.call && open.delete(top.call))
                sorted.add(top.call);
        }
        else if (open.has(next)) {
            const path = [...open];
            throw cycleFault([...path.slice(path.indexOf(next)), next]);
        }
        else if (!sorted.has(next)) {
            open.add(next);
            stack.push({ call: next, rest: waitsOf(next).values() });
        }
    }
    return [...sorted];
}
function cycleFault(cycle) {
    const ids = cycle.map(({ id }) => id);
    if (ids.length > 12)
        ids.splice(6, ids.length - 11, '…');
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`These tasks depend on each other in a cycle: ${ids.join(' → ')}.`, {
        place: cycle.at(-2)?.task.place(),
        help: 'Remove one `depends`, or move what they share into a task of its own.',
    });
}


/***/ })

};
;