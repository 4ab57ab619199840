"use strict";
exports.id = 134;
exports.ids = [134,718,481];
exports.modules = {

/***/ 451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ platformFacts)
/* harmony export */ });
/* harmony import */ var _support_libc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(967);

/** What about this machine can change a result, by the name that a miss gives for it. */
function platformFacts(env) {
    return {
        'operating system': process.platform,
        architecture: process.arch,
        'C library': (0,_support_libc_js__WEBPACK_IMPORTED_MODULE_0__/* .cLibrary */ .b)(),
        'runner image': env.ImageOS ?? '',
    };
}


/***/ }),

/***/ 3353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Uncacheable)
/* harmony export */ });
/** Why a call is not cached this time. The message completes "`build` is not cached: …". */
class Uncacheable extends Error {
    help;
    constructor(message, help) {
        super(message);
        this.help = help;
    }
}


/***/ }),

/***/ 6317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ stripAnsi)
/* harmony export */ });
// A control sequence (colour, cursor), an operating system command (link, title), or a short
// escape. No repeated part can cross another escape character, which keeps the search linear.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])?/g;
/** Removes terminal escape sequences. The text of a link stays and its address goes. */
function stripAnsi(text) {
    return text.includes('\x1b') ? text.replace(ESCAPE, '') : text;
}


/***/ }),

/***/ 1840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ failingCommand),
/* harmony export */   Nu: () => (/* binding */ destinationsOf),
/* harmony export */   zK: () => (/* binding */ isProgramFailure)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/** Reads, from the text of commands, where they send their programs. */

/** How the failure of a program is worded. Any other failure is the script's own. */
const PROGRAM_FAILED = /exited with code|\bSIG[A-Z]+\b|\bsignal\b/;
/** Programs that start others, which may announce a package and work in another folder. */
const LAUNCHER = /^\(?\^?(?:\$|\(|\S*\/|\S+\.(?:sh|nu)\b|(?:p?npm|p?npx|yarn|bunx?|corepack|turbo|nx|lerna|rush|concurrently|run-[sp]|npm-run-all|\w*make|ninja|just|task|\w{0,2}sh|nu|node|env|timeout|nice|time|xargs|go|uv|poetry)\b)/;
/** These only start the program that follows them. */
const EXEC = /^\^?(?:p?npx|bunx|(?:p?npm|yarn) exec) (?=\w)/;
const TO_TOP = /\bdirname\b.*\/\.\.\W*$|show-toplevel/;
const MOVE = /(?:^|[\s'"(;&])(?:cd|pushd|-C|-F|workspace|--(?:workspace|filter|prefix|cwd|dir|directory|chdir|scope))[ =]+((?:"[^"\n]*"|\([^)\n]*\)|[^\s;&|)])+)/g;
const NPM_MOVE = /(?<=\bnpm\b[^;&\n]{0,200}) -w[ =]+(\S+)/g;
const EVERYWHERE = /\bpnpm\b[^;&\n]{0,200} (?:-r|--recursive)\b|\b(?:workspaces|turbo|lerna|nx)\b| -ws\b/;
const RETURN = /\bcd (?:\.\.|-)(?:\s|;|$)|\bpopd\b|\(cd [^$]/;
const COMMAND = /^(?:"[^"]*"|'[^']*'|`[^`]*`|[^;}])*/;
const SCRIPT_LINES = 200;
function isProgramFailure({ message }) {
    return PROGRAM_FAILED.test(message);
}
function failingCommand(failure, folder, linesOf) {
    if (!failure?.place?.line || !isProgramFailure(failure))
        return undefined;
    const { file, line, column = 1 } = failure.place;
    const script = linesOf(file) ?? [];
    const row = script[line - 1] ?? '';
    const command = COMMAND.exec(row.slice(column - 1, column + 1000))?.[0] ?? '';
    const isLauncher = LAUNCHER.test(command.replace(EXEC, ''));
    const shellScript = /^\^?(?:\w{0,2}sh (?:-\w+ )*)?([\w./-]+\.sh)\b/.exec(command)?.[1];
    const inner = shellScript === undefined ? [] : (linesOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, shellScript)) ?? []);
    const before = [
        ...script.slice(Math.max(0, line - SCRIPT_LINES), line - 1),
        row.slice(0, column - 1),
    ];
    return {
        text: [command, ...inner.slice(0, SCRIPT_LINES).filter((each) => !/^\s*#/.test(each))].join('\n'),
        isLauncher,
        isAfterCd: isAfterCd(before.map((each) => each.replace(/(?:^|\s)#.*/, '')).join('\n')),
    };
}
/** Goes back from a command through its block and those around it, up to the definition's start. */
function isAfterCd(before) {
    const marks = [
        ...before.matchAll(/\bdo(?: -\S+)* \{|[{}]|\bcd\s|\bpar-each\b|^(?:export )?def/gm),
    ];
    let depth = 0;
    let isInClosedBlock = false;
    let answer;
    for (const [mark] of marks.reverse()) {
        if (mark.endsWith('def'))
            break;
        if (mark === 'par-each')
            return undefined;
        if (mark === '}')
            depth++;
        else if (mark.endsWith('{')) {
            depth = Math.max(0, depth - 1);
            // A `cd` ends with a closure, such as that of `do`, but outlives an `if` or a `for`.
            if (isInClosedBlock && mark !== '{')
                [isInClosedBlock, answer] = [false, answer ?? false];
        }
        else if (depth > 0)
            isInClosedBlock = true;
        else if (answer === false || isInClosedBlock)
            return undefined;
        else
            answer = true;
    }
    return isInClosedBlock && !answer ? undefined : answer;
}
/**
 * The folders and packages that a command sends its programs to. It is undefined if the command
 * stays where it is, and empty if its text does not say where it goes.
 *
 * @param variables what a variable in the command may hold
 */
function destinationsOf(command, variables) {
    const targets = [...command.matchAll(MOVE), ...command.matchAll(NPM_MOVE)].map(([, target = '']) => target);
    if (targets.every((target) => TO_TOP.test(target)))
        return EVERYWHERE.test(command) ? [] : undefined;
    // A flag moves only its own program, and any of several may have failed.
    const isSequence = !/\b(?:cd|pushd) /.test(command) && /&&|;|\n\S/.test(command);
    if (isSequence || RETURN.test(command))
        return [];
    return targets.flatMap((target) => {
        // What follows the last variable is the end of the path.
        const literal = target.replace(/['"]/g, '').replace(/^.*(?:\)|\$\{?\w+\}?)/, '');
        const name = literal.replace(/^(?:\.{0,2}\/|\.\.\.|\{)+|(?:\/|\.\.\.|\})+$/g, '');
        return name === '' ? (target.includes('$') ? variables : []) : [name];
    });
}


/***/ }),

/***/ 6189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ contentOf),
/* harmony export */   V: () => (/* binding */ isSameArtifact)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8631);

function isSameArtifact(left, right) {
    if (left.type === 'link')
        return right.type === 'link' && left.target === right.target;
    if (left.type === 'folder')
        return right.type === 'folder' && left.mode === right.mode;
    return right.type === 'file' && left.mode === right.mode && left.digest === right.digest;
}
/** What a fingerprint takes of it. Of the mode only the executable bit counts, as the rest varies by umask. */
function contentOf(artifact) {
    if (artifact.type === 'file')
        return artifact.digest + (artifact.mode & 0o100 ? '+x' : '');
    return artifact.type === 'link' ? `link ${(0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(artifact.target)}` : 'folder';
}


/***/ }),

/***/ 5071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ matchingIgnoreRules),
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   sR: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1914);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1976);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7099);






/** Settings under which any user, with any configuration, gets the same answers. */
const SETTINGS = ['safe.directory=*', 'core.excludesFile=', 'core.fsmonitor=false'];
/** Tells which paths git tracks. All that lies in a nested repository counts as tracked. */
async function trackedFiles(root) {
    const repositories = new Map();
    const isNested = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestorsOf */ .Gw)(path).some((folder) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(repositories, folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, `${folder}/.git`))));
    if ((0,_support_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(root) === undefined)
        return isNested;
    const listed = await git(root, ['ls-files', '-z', '--recurse-submodules']);
    const tracked = new Set(listed.split('\0').map((path) => _support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.fold(path)));
    return (path) => tracked.has(_support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.fold(path)) || isNested(path);
}
/** Those of some paths that git's rules ignore, tracked or not. Outside a repository, none. */
async function matchingIgnoreRules(root, paths) {
    if (paths.length === 0 || (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(root) === undefined)
        return new Set();
    // Git gives up on the whole list for one path that is outside, or behind a link.
    const askable = new Map();
    const links = new Map();
    const leadsAway = (folder) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(links, folder, () => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isLink */ .PJ)(root, folder));
    for (const path of paths.filter((each) => !_support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.isOutside(each))) {
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(askable, `./${(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestorsOf */ .Gw)(path).findLast(leadsAway) ?? path}`, () => []).push(path);
    }
    const input = [...askable.keys()].join('\0');
    const listed = await git(root, ['check-ignore', '--no-index', '-z', '--stdin'], input);
    return new Set(listed.split('\0').flatMap((asked) => askable.get(asked) ?? []));
}
/**
 * What differs between the work tree and the commit where it parted from a ref. A rename is a
 * deletion and an addition. Throws a fault with the remedy where git cannot tell.
 */
async function changesSince(root, ref) {
    const repository = (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(root);
    if (repository === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC('The project is not in a git repository.');
    const isShallow = (await git(repository, ['rev-parse', '--is-shallow-repository'])) === 'true\n';
    const mergeBase = async (name) => (await git(repository, ['merge-base', '--end-of-options', name, 'HEAD'])).trim();
    // A runner's checkout has `origin/main` but no `main`.
    let said = '';
    const base = await mergeBase(ref).catch((error) => {
        said = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
        return mergeBase(`origin/${ref}`).catch(() => '');
    });
    if (base === '') {
        const remedy = 'A shallow clone lacks that history: give `fetch-depth: 0` to actions/checkout, ' +
            'or run `git fetch --unshallow`.';
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`Git cannot find \`${ref}\`, or a commit that it shares with HEAD.`, {
            help: [said, isShallow ? remedy : ''].filter(Boolean).join('\n') || undefined,
        });
    }
    const options = ['--name-status', '--no-renames', '--no-relative', '--ignore-submodules=none'];
    const [differing, untracked] = await Promise.all([
        git(repository, ['diff', ...options, '-z', base, '--']),
        git(repository, ['ls-files', '--others', '--exclude-standard', '-z']),
    ]);
    const change = (file, status) => ({
        path: _support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.relative(root, _support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.path.join(repository, file)),
        isDeleted: status === 'D',
        isAdded: status === 'A',
    });
    return [
        ...[...differing.matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status, file = '']) => change(file, status)),
        ...untracked
            .split('\0')
            .filter(Boolean)
            .map((file) => change(file, 'A')),
    ];
}
/** Exit code 1 with no message is git's way to say "none". Any other failure is a fault. */
async function git(cwd, args, input = '') {
    const { execFile } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1421, 23));
    const repository = (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(cwd) ?? cwd;
    const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_/i.test(name));
    // Naming the repository skips the search for it, which refuses one that another user owns.
    const env = {
        ...Object.fromEntries(inherited),
        GIT_DIR: _support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.path.join(repository, '.git'),
        GIT_WORK_TREE: repository,
        GIT_OPTIONAL_LOCKS: '0',
    };
    const all = [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args];
    return new Promise((resolve, reject) => {
        const child = execFile('git', all, { cwd, env, maxBuffer: 2 ** 29 }, (error, stdout, said) => {
            if (!error || (error.code === 1 && said === ''))
                return resolve(stdout);
            reject(new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`\`git ${args[0]}\` failed: ${said.trim() || error.message}`));
        });
        child.stdin?.on('error', () => { }).end(input);
    });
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

/***/ 561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ toolCacheOf)
/* harmony export */ });
/** docs/observing.md lists these for users. */
const TOOL_CACHE = new RegExp(`(^|/)(${[
    'node_modules/\\.(cache|vite|vite-temp|vitest|tmp|astro)',
    '__pycache__',
    // Vite also puts real outputs in a folder of this name.
    '\\.vite(?!/((ssr-)?manifest\\.json|license\\.\\w+|build|renderer)(/|$))',
    '\\.(pytest_cache|mypy_cache|ruff_cache|hypothesis|eslintcache|stylelintcache)',
    '\\.(parcel-cache|sass-cache|turbo|gradle|ccache|phpunit\\.cache|phpunit\\.result\\.cache)',
    '\\.next/cache',
].join('|')})(?=/|$)`);
/** The tool's cache that a path lies in: something that only makes the tool's next run quicker. */
function toolCacheOf(path) {
    const match = TOOL_CACHE.exec(path);
    return match ? path.slice(0, match.index + match[0].length) : undefined;
}


/***/ }),

/***/ 8711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ lookAt),
  G: () => (/* binding */ walk)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(7099);
;// CONCATENATED MODULE: ./src/files/links.ts




const MOST_WAYS = 256;
/** Decides which links to folders one walk follows, so that it misses nothing and still ends. */
class LinkedFolders {
    root;
    realPaths = new Map();
    ways = new Map();
    exhausted = new Set();
    constructor(root) {
        this.root = root;
    }
    /** A folder that was taken wholly has nothing new to show. Another part may be wanted by another path. */
    enter(link, extent) {
        const folder = this.realFolder(link);
        if (folder === undefined || (extent === 'wholly' && this.exhausted.has(folder)))
            return false;
        const isLoop = (0,files_paths/* ancestorsOf */.Gw)(link).some((each) => this.realFolder(each) === folder);
        if (isLoop)
            return false;
        if (extent === 'wholly')
            this.exhausted.add(folder);
        if ((0,collections/* remember */.kY)(this.ways, folder, () => new Set()).add(link).size <= MOST_WAYS)
            return true;
        const [top] = (0,files_paths/* ancestorsOf */.Gw)(link).slice(-1);
        throw new Error(`more than ${MOST_WAYS} paths lead to one folder, through the links in ${top ?? 'the project'}`);
    }
    realFolder(path) {
        const file = (0,files_paths/* locate */.x5)(this.root, path);
        return (0,collections/* remember */.kY)(this.realPaths, path, () => (0,fault/* attempt */.CD)(() => (external_node_fs_default().statSync(file).isDirectory() ? external_node_fs_default().realpathSync.native(file) : undefined)));
    }
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
;// CONCATENATED MODULE: ./src/files/walk.ts








// Setting it up takes several milliseconds, and most patterns have no wildcard.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const fastGlob = (0,collections/* once */.Oo)(() => __webpack_require__(5648));
const { S_IFMT, S_IFREG, S_IFDIR, S_IFLNK } = (external_node_fs_default()).constants;
const TYPES = new Map([
    [S_IFREG, 'file'],
    [S_IFDIR, 'folder'],
    [S_IFLNK, 'link'],
]);
const IF_PRESENT = { throwIfNoEntry: false };
const lstat = (file) => external_node_fs_default().lstatSync(file, IF_PRESENT);
/** Lists the files, links and folders of a set. Throws where something cannot be read. */
function walk(set, options) {
    const walker = new Walker(set, options);
    const unmatched = set.included.filter((pattern) => !walker.addPattern(pattern));
    const found = [...walker.found.values()].sort((left, right) => (0,collections/* compareText */.n6)(left.path, right.path));
    return { found, unmatched, folders: walker.folders };
}
/** What is at one path, where a link is only a link. */
function lookAt(root, file) {
    return describe(file, { root, followsLinks: false });
}
class Walker {
    set;
    options;
    found = new Map();
    folders = new Set();
    links;
    constructor(set, options) {
        this.set = set;
        this.options = options;
        this.links = new LinkedFolders(options.root);
    }
    /** Says whether the pattern matched anything, be it excluded or not. */
    addPattern(pattern) {
        for (const interpretation of pattern.interpretations) {
            const paths = (0,files_paths/* isReserved */.Bs)(interpretation.base) ? [] : this.expand(interpretation);
            if (paths.filter((each) => this.add(each, pattern)).length > 0)
                return true;
        }
        return false;
    }
    expand({ base, glob }) {
        if (glob === undefined)
            return [base];
        if ((0,patterns/* isEverything */.C)(glob))
            return this.namesIn(base).map((name) => (0,files_paths/* childOf */.GG)(base, name));
        const cwd = (0,files_paths/* locate */.x5)(this.options.root, base);
        const readdirSync = (folder) => this.entriesForGlob(platform/* platform */.i.relative(this.options.root, folder));
        const lstatSync = (file) => external_node_fs_default().lstatSync(file);
        const adapter = { readdirSync, lstatSync };
        const options = { cwd, dot: true, onlyFiles: false, followSymbolicLinks: false, fs: adapter };
        return fastGlob()
            .sync(glob, options)
            .map((each) => (0,files_paths/* childOf */.GG)(base, external_node_path_default().posix.normalize(each)))
            .filter((each) => !(0,files_paths/* isReserved */.Bs)(each));
    }
    /** Shows fast-glob a folder without what never matches, and a link to follow as a folder. */
    entriesForGlob(folder) {
        const entries = read(this.options.root, folder, (file) => external_node_fs_default().readdirSync(file, { withFileTypes: true })) ??
            [];
        this.folders.add(folder);
        return entries.flatMap((entry) => {
            const file = (0,files_paths/* childOf */.GG)(folder, entry.name);
            if ((0,files_paths/* isReserved */.Bs)(entry.name) || file === this.options.skipped)
                return [];
            const isLink = entry.isSymbolicLink() && this.options.followsLinks;
            const isWanted = (isLink || entry.isDirectory()) &&
                !this.set.included.every((each) => this.set.excludes(file, each)) &&
                (!isLink || this.links.enter(file, 'in part'));
            return {
                name: entry.name,
                isFile: () => !isWanted,
                isDirectory: () => isWanted,
                isSymbolicLink: () => false,
            };
        });
    }
    add(file, finder) {
        if (this.found.has(file) || file === this.options.skipped)
            return true;
        const found = describe(file, this.options);
        if (found === undefined || this.set.excludes(file, finder))
            return found !== undefined;
        if (file !== '')
            this.found.set(file, found);
        const extent = this.set.hasExclusions ? 'in part' : 'wholly';
        if (found.type === 'folder' && (found.target === undefined || this.links.enter(file, extent))) {
            const names = this.namesIn(file);
            found.isEmpty = names.length === 0;
            for (const name of names)
                this.add((0,files_paths/* childOf */.GG)(file, name), finder);
        }
        return true;
    }
    namesIn(folder) {
        this.folders.add(folder);
        const names = read(this.options.root, folder, (file) => external_node_fs_default().readdirSync(file)) ?? [];
        return names.filter((name) => !name.startsWith('.') || !(0,files_paths/* isReserved */.Bs)(name)).sort();
    }
}
/** Sockets and devices are nothing to a build. */
function describe(file, { root, followsLinks }) {
    let stats = read(root, file, lstat);
    if (!stats && file.includes('\uFFFD'))
        throw new Error(`the name of ${file} is not UTF-8`);
    let type = stats && TYPES.get(stats.mode & S_IFMT);
    let target;
    if (type === 'link') {
        target = platform/* platform */.i.withSlashes(external_node_fs_default().readlinkSync((0,files_paths/* locate */.x5)(root, file)));
        const pointee = followsLinks ? read(root, file, (each) => external_node_fs_default().statSync(each)) : undefined;
        const pointeeType = pointee && TYPES.get(pointee.mode & S_IFMT);
        if (pointeeType)
            [stats, type] = [pointee, pointeeType];
    }
    if (!stats || !type)
        return undefined;
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const mode = platform/* platform */.i.hasModes ? stats.mode & 0o777 : type === 'file' ? 0o644 : 0o755;
    return { path: file, type, target, isEmpty: false, mode, size, mtimeMs, ctimeMs, ino };
}
/** Gives nothing for what is not there, and lets any other error through. */
function read(root, file, action) {
    try {
        return action((0,files_paths/* locate */.x5)(root, file));
    }
    catch (error) {
        if (/^E(NOENT|NOTDIR|LOOP)$/.test((0,fault/* codeOf */.$N)(error) ?? ''))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 1917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aR: () => (/* binding */ Workspace),
  f2: () => (/* binding */ byPath),
  E4: () => (/* binding */ versionOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/files/artifact.ts
var files_artifact = __webpack_require__(6189);
// EXTERNAL MODULE: ./src/files/digest.ts
var files_digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
// EXTERNAL MODULE: ./src/files/looks.ts
var looks = __webpack_require__(7563);
;// CONCATENATED MODULE: ./src/files/path-search.ts
/** Looks for a folder's path in a file, text or binary, whose blocks come in any order. */
class PathSearch {
    spellings;
    size;
    isFound = false;
    /** The bytes on either side of each border between blocks, by the border's offset. */
    borders = new Map();
    /** @param spellings what `spellingsOf` gave */
    constructor(spellings, size) {
        this.spellings = spellings;
        this.size = size;
    }
    inspect = (block, offset) => {
        const end = offset + block.length;
        this.isFound ||= this.holdsPath(block, end === this.size);
        const reach = Math.max(0, ...this.spellings.map(({ length }) => length + 1));
        if (offset > 0)
            this.join(offset, { after: Buffer.from(block.subarray(0, reach)) });
        if (end < this.size)
            this.join(end, { before: Buffer.from(block.subarray(-reach)) });
    };
    join(offset, side) {
        const { before, after } = { ...this.borders.get(offset), ...side };
        if (!before || !after)
            return void this.borders.set(offset, side);
        this.borders.delete(offset);
        const across = Buffer.concat([before, after]);
        this.isFound ||= this.spellings.some((spelling) => across.includes(spelling));
    }
    /** In text `/src/apple` is another path than `/src/app`. In a binary, strings may run together. */
    holdsPath(block, isLast) {
        return this.spellings.some((spelling) => {
            let at = block.indexOf(spelling);
            if (at >= 0 && block.includes(0))
                return true;
            for (; at >= 0; at = block.indexOf(spelling, at + 1)) {
                const next = block[at + spelling.length];
                if (next === undefined ? isLast : !/[\w-]/.test(String.fromCharCode(next)))
                    return true;
            }
            return false;
        });
    }
}
/** The ways in which tools write a path: plain, in JSON, in a URL, and in UTF-16. */
function spellingsOf(folder) {
    const slashed = folder.replaceAll('\\', '/');
    const escaped = [JSON.stringify(folder).slice(1, -1), slashed.replaceAll('/', '\\/')];
    const texts = new Set([folder, slashed, ...escaped, encodeURI(slashed)]);
    return [...[...texts].map((text) => Buffer.from(text)), Buffer.from(folder, 'utf16le')];
}

// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/files/stamp.ts
var stamp = __webpack_require__(1588);
// EXTERNAL MODULE: ./src/files/walk.ts + 1 modules
var walk = __webpack_require__(8711);
;// CONCATENATED MODULE: ./src/files/workspace.ts













/** The project's files. A set is listed and hashed once for all who ask, until files may have changed. */
class Workspace {
    root;
    location;
    hashes;
    skipped;
    tracked = (0,collections/* once */.Oo)(() => (0,git/* trackedFiles */.O)(this.root));
    current = new Map();
    digests = new WeakMap();
    names = new Map();
    spellings = (0,collections/* once */.Oo)(() => spellingsOf(this.location.repository));
    hashed = 0;
    /** @param skipped a folder that no pattern matches */
    constructor(root, location, hashes, skipped) {
        this.root = root;
        this.location = location;
        this.hashes = hashes;
        this.skipped = skipped;
    }
    listSources(set) {
        return this.list(set, true);
    }
    listArtifacts(set) {
        return this.list(set, false);
    }
    /** A listing with what is at some more paths, ordered by path. */
    adding(found, paths) {
        const all = byPath(found);
        for (const path of paths) {
            const each = all.get(path) ?? (0,walk/* lookAt */.t)(this.root, path);
            if (each)
                all.set(path, each);
        }
        return [...all.values()].sort((left, right) => (0,collections/* compareText */.n6)(left.path, right.path));
    }
    /** Those of some paths that git ignores. */
    async ignoredAmong(paths) {
        const ignored = await (0,git/* matchingIgnoreRules */.$_)(this.root, paths);
        const isTracked = ignored.size > 0 ? await this.tracked() : undefined;
        return new Set([...ignored].filter((path) => !isTracked?.(path)));
    }
    /** Call this when something has run or been restored. */
    forgetListings() {
        this.current.clear();
    }
    /** Works something out once, until files may have changed. */
    whileUnchanged(key, make) {
        return (0,collections/* remember */.kY)(this.current, key, make);
    }
    /** What is at a path, where a link is only a link. */
    at(path) {
        return this.whileUnchanged(`@${path}`, () => (0,walk/* lookAt */.t)(this.root, path));
    }
    async describePath(path) {
        const found = this.at(path);
        return found && (await this.describe([found]))[0];
    }
    /** Whether a path lies in the local store, should that be in the project. */
    isStore(path) {
        return this.skipped !== undefined && `${path}/`.startsWith(`${this.skipped}/`);
    }
    get isInRepository() {
        return (0,folders/* repositoryOf */._M)(this.root) !== undefined;
    }
    absolute(path) {
        return (0,paths/* locate */.x5)(this.root, path);
    }
    /** Whether nothing has written to these files since they were listed. */
    areUntouched(listed) {
        return listed.every(({ type, path, size, mtimeMs }) => {
            const stats = type === 'file' ? (0,external_node_fs_.lstatSync)(this.absolute(path)) : { size, mtimeMs };
            return stats.size === size && stats.mtimeMs === mtimeMs;
        });
    }
    /** Follows links. */
    isFolder(path) {
        return !!(0,fault/* attempt */.CD)(() => (0,external_node_fs_.statSync)(this.absolute(path)).isDirectory());
    }
    /** What is in a folder now. One that many calls ask about is read only when it has changed. */
    namesIn(folder) {
        const absolute = this.absolute(folder);
        const read = () => (0,fault/* attempt */.CD)(() => (0,external_node_fs_.readdirSync)(absolute)) ?? [];
        const stats = (0,fault/* attempt */.CD)(() => (0,external_node_fs_.statSync)(absolute, { throwIfNoEntry: false }));
        if (!stats)
            return [];
        if (!(0,stamp/* isSettled */.I)(stats, Date.now()))
            return read();
        return (0,collections/* remember */.kY)(this.names, `${stats.ino} ${stats.ctimeMs} ${folder}`, read);
    }
    /** Each of these as a cache keeps it. */
    async describe(listed) {
        const artifacts = [];
        for (const found of listed) {
            const { type, path, mode, size } = found;
            if (type === 'file') {
                let digest = this.hashes.known(path, found) ?? this.digests.get(found) ?? this.hash(found);
                if (typeof digest !== 'string')
                    digest = await digest;
                if ((0,looks/* momentNow */.nO)() !== undefined)
                    (0,looks/* noteDigest */.t6)(this.absolute(path), digest);
                artifacts.push({ type, path, mode, size, digest });
            }
            else if (type === 'link') {
                artifacts.push({ type, path, target: this.location.hide(found.target ?? '') });
            }
            else {
                artifacts.push({ type, path, mode });
            }
        }
        return artifacts;
    }
    /** Describes a run's outputs with the order of their times, and finds one that holds the checkout's path. */
    async describeOutputs(listed) {
        const files = listed.filter(({ type }) => type === 'file');
        let holdsPath;
        for (const found of files) {
            const search = holdsPath === undefined ? new PathSearch(this.spellings(), found.size) : null;
            await this.hash(found, search?.inspect);
            if (search?.isFound)
                holdsPath = found.path;
        }
        const times = [...new Set(files.map(({ mtimeMs }) => mtimeMs))].sort((a, b) => a - b);
        const orders = new Map(times.map((time, index) => [time, index]));
        const artifacts = await this.describe(listed);
        artifacts.forEach((artifact, index) => {
            if (artifact.type === 'file')
                artifact.order = orders.get(listed[index]?.mtimeMs ?? 0);
        });
        return { artifacts, holdsPath };
    }
    /** Those of some artifacts that are not among the files found, or not the same there. */
    async differing(artifacts, found) {
        if (artifacts.length === 0 || found.length === 0)
            return [...artifacts];
        // A result that is in place has its listing's order, and needs no index.
        const index = (0,collections/* once */.Oo)(() => byPath(found));
        const comparable = artifacts.map((artifact, at) => {
            const other = found[at]?.path === artifact.path ? found[at] : index().get(artifact.path);
            const isAlike = other?.type === artifact.type && (artifact.type !== 'file' || artifact.size === other.size);
            return isAlike ? other : undefined;
        });
        const actual = await this.describe(comparable.filter((each) => each !== undefined));
        let next = 0;
        return artifacts.filter((artifact, at) => {
            const other = comparable[at] && actual[next++];
            return !other || !(0,files_artifact/* isSameArtifact */.V)(artifact, other);
        });
    }
    /** Most files need no promise, and awaiting one for each would take a good part of the time. */
    hash(found, inspect) {
        if (++this.hashed % 500 === 0)
            return (0,support_async/* breathe */.q7)().then(() => this.hash(found, inspect));
        const readAt = Date.now();
        const keep = (digest) => {
            if (!this.hashes.note(found.path, found, digest, readAt))
                this.digests.set(found, digest);
            return digest;
        };
        const digest = (0,files_digest/* digestFile */.TM)(this.absolute(found.path), found.size, inspect);
        return typeof digest === 'string' ? keep(digest) : digest.then(keep);
    }
    list(set, followsLinks) {
        const { root, skipped } = this;
        return this.whileUnchanged(`${followsLinks}${set.key}`, () => (0,walk/* walk */.G)(set, { root, followsLinks, skipped }));
    }
}
/** Differs between two listings where something has written to a file, or replaced it. */
function versionOf({ type, target = '', size, mtimeMs, ino }) {
    return type === 'folder' ? `folder${target}` : `${size} ${mtimeMs} ${ino}${target}`;
}
function byPath(items) {
    const map = new Map();
    for (const item of items)
        map.set(item.path, item);
    return map;
}


/***/ }),

/***/ 7103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ accessesOf),
/* harmony export */   p: () => (/* binding */ openedBy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/** From a run's events to what it did with each of the project's files. */





const GAPS = {
    setuid: 'it ran a setuid program',
    debugger: 'it used a debugger or a sanitizer',
    io_uring: 'it used io_uring',
    namespace: 'it changed its view of the file system',
    abi: 'it ran a 32-bit program',
    unreadable: 'one of its programs could not be inspected',
    tracer: 'the tracer failed',
};
/** What the C library and toolkits ask as a matter of routine, and what reads no file for a task. */
const ROUTINE_SERVICE = /\/(nscd|systemd|dbus|\.X11-unix|pulse|sss)\/|\/bus$|dbus-|^\/dev\/log$|^:(0|53)$/;
const ON_LINK = new Set([
    'look at link',
    'create',
    'delete',
    'move from',
    'move to',
]);
const READS = new Set([
    'read',
    'execute',
    'loaded',
    'read and write',
    'move from',
]);
const MOST_LINKS = 40;
const ownInput = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync('/proc/self/fd/0')));
function accessesOf(events, root) {
    const found = {
        ...{ files: new Map(), programs: new Set(), tools: new Set(), folders: [], outsideTimes: [] },
        gap: gapIn(events),
        readsInput: events.some(({ kind, text }) => kind === 'input'
            ? text === '/dev/null' || text === ownInput()
            : /^\/dev\/(stdin|fd\/0)$/.test(text)),
        wasAborted: events.some(({ kind }) => kind === 'aborted'),
    };
    const prefix = root.endsWith('/') ? root : `${root}/`;
    const accessTo = (real, before) => {
        const file = real === root ? '' : real.startsWith(prefix) ? real.slice(prefix.length) : undefined;
        if (file === undefined || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isReserved */ .Bs)(file))
            return undefined;
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(found.files, file, () => ({ ...UNUSED, before: before() }));
    };
    const resolver = new Resolver((link, stats) => accessTo(link, () => ({ ...stats, mode: stats.mode & 0o777, type: 'link' })));
    const writtenOutside = new Set();
    for (const { kind, state, text } of events) {
        if (kind === 'folder')
            found.folders.push(text);
        const isRun = (kind === 'execute' || kind === 'loaded') && state?.type === 'file';
        if ((!isRun && !(kind in EFFECTS)) || /^\/(proc|sys)\//.test(text))
            continue;
        if (text.includes('\uFFFD') && text.startsWith(prefix))
            found.gap ??= 'it used a file whose name is not UTF-8';
        const beside = resolver.resolveFolderOf(text);
        const mayBeLink = (state?.isBehindLink ?? true) || text.endsWith('/');
        const follows = mayBeLink && !ON_LINK.has(kind) && (isRun || beside.startsWith(prefix));
        const real = follows ? resolver.resolve(beside) : beside;
        const access = accessTo(real, () => state);
        if (isRun)
            found.tools.add(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(text)).add(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(real));
        if (access) {
            // Links are resolved after the run, when one that the run made looks as if it had been there.
            if (ON_LINK.has(kind) && !access.mayHaveWritten && access.before?.type === 'link')
                access.before = state;
            if (READS.has(kind)) {
                access.wasOpened = true;
                access.usedOld ||= !access.wasReplaced;
            }
            access.wasConsulted ||= READS.has(kind) || kind.startsWith('look');
            EFFECTS[kind]?.(access, state);
        }
        else if (isRun)
            found.programs.add(text);
        else if (/^(replace|create|move to|modify)$/.test(kind))
            writtenOutside.add(text);
        else if (state?.type === 'file')
            found.outsideTimes.push(state.mtimeMs);
    }
    for (const file of writtenOutside)
        found.programs.delete(file);
    return found;
}
/** The absolute paths of the project's files that a run opened. */
function openedBy({ files }, root) {
    return new Set([...files].flatMap(([file, { wasOpened }]) => (wasOpened ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file) : [])));
}
const UNUSED = {
    usedOld: false,
    wasOpened: false,
    wasConsulted: false,
    mayHaveWritten: false,
    wasReplaced: false,
    wasMovedTo: false,
};
const replace = (access) => Object.assign(access, { mayHaveWritten: true, wasReplaced: true });
const nothing = () => { };
const EFFECTS = {
    read: nothing,
    look: nothing,
    'look at link': nothing,
    execute: nothing,
    list: (access, state) => (access.listedAt ??= state?.mtimeMs),
    replace,
    create: (access, state) => !state && replace(access),
    delete: (access, state) => state && replace(access),
    'move from': (access, state) => state && replace(access),
    'move to': (access) => (replace(access).wasMovedTo = true),
    'read and write': (access, state) => (state ? (access.mayHaveWritten = true) : replace(access)),
    modify: (access, state) => {
        if (!state)
            return replace(access);
        access.usedOld ||= !access.wasReplaced && state.type !== 'folder';
        return (access.mayHaveWritten = true);
    },
};
function gapIn(events) {
    const first = (kind) => events.find((each) => each.kind === kind);
    const lost = first('aborted') ?? first('gap');
    if (lost || !first('began'))
        return GAPS[lost?.text ?? 'tracer'];
    const survivor = first('outlived');
    if (survivor)
        return `it left ${node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(survivor.text)} running`;
    const served = new Set(events.flatMap(({ kind, text }) => (kind === 'serve' ? text : [])));
    const isDaemon = ({ kind, state, text }) => {
        if (kind !== 'connect' || served.has(text) || ROUTINE_SERVICE.test(text))
            return false;
        return text.startsWith(':')
            ? !served.has(':0') && isListening(text.slice(1))
            : text.startsWith('@') || !!state;
    };
    const daemon = events.find(isDaemon)?.text;
    return daemon && `it talked to a local service at ${daemon.replace(/^:/, 'port ')}`;
}
/** Trying a port on which nothing listens hides nothing. */
function isListening(port) {
    const hex = Number(port).toString(16).toUpperCase().padStart(4, '0');
    const tables = ['tcp', 'tcp6'].map((name) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/net/${name}`, 'latin1')) ?? '');
    return tables.some((table) => new RegExp(`:${hex} \\S+ 0A `).test(table));
}
/** Resolves paths as the kernel does, also where they lead to nothing, and tells of each link. */
class Resolver {
    onLink;
    known = new Map([['/', '/']]);
    constructor(onLink) {
        this.onLink = onLink;
    }
    resolve(file, depth = 0) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.known, file, () => {
            const real = this.resolveFolderOf(file, depth);
            const stats = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(real, { throwIfNoEntry: false }));
            const target = stats?.isSymbolicLink() && depth < MOST_LINKS && (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(real));
            if (!stats || !target)
                return real;
            this.onLink(real, stats);
            const next = target.startsWith('/') ? target : `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(real)}/${target}`;
            return this.resolve(next, depth + 1);
        });
    }
    /** Leaves the last name as it is. */
    resolveFolderOf(file, depth = 0) {
        const at = file.lastIndexOf('/');
        const name = file.slice(at + 1);
        if (name === '' && at > 0)
            return this.resolveFolderOf(file.slice(0, at), depth);
        const folder = at > 0 ? this.resolve(file.slice(0, at), depth) : '/';
        return name === '.' || name === '..' ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, name) : (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, name);
    }
}


/***/ }),

/***/ 5813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   SP: () => (/* binding */ isPassedThrough),
/* harmony export */   h7: () => (/* binding */ variablesReadBy),
/* harmony export */   j0: () => (/* binding */ isToolVariable)
/* harmony export */ });
/** Which environment variables count, and which reach a hermetic task. docs/observing.md lists both. */
const C = 'CC CXX CPP AR AS LD CFLAGS CXXFLAGS CPPFLAGS LDFLAGS LDLIBS CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH SOURCE_DATE_EPOCH';
/** Programs, and the variables that they read. A `*` stands for any ending. */
const TOOLS = [
    [/(^|-)(cc|c\+\+|gcc|g\+\+|clang|clang\+\+|ld)(-[\d.]+)?$/, C],
    [
        /^(g?make|cmake|ninja|meson|configure)$/,
        `${C} MAKEFLAGS CMAKE_BUILD_TYPE CMAKE_GENERATOR CMAKE_PREFIX_PATH CMAKE_TOOLCHAIN_FILE PKG_CONFIG_PATH`,
    ],
    [
        /^(node|nodejs|bun|deno|esbuild)$/,
        'NODE_ENV NODE_OPTIONS NODE_PATH BABEL_ENV BROWSERSLIST BROWSERSLIST_ENV VITE_* NEXT_PUBLIC_* REACT_APP_* TZ',
    ],
    [
        /^(cargo|rustc|rustdoc)$/,
        `${C} RUSTFLAGS RUSTDOCFLAGS RUSTC RUSTC_WRAPPER RUSTUP_TOOLCHAIN CARGO_ENCODED_RUSTFLAGS CARGO_BUILD_TARGET CARGO_TARGET_* CARGO_PROFILE_*`,
    ],
    [
        /^(python[\d.]*|pytest)$/,
        'PYTEST_ADDOPTS PYTEST_PLUGINS PYTHONPATH PYTHONHASHSEED PYTHONOPTIMIZE PYTHONWARNINGS DJANGO_SETTINGS_MODULE TZ',
    ],
    [/^go$/, 'GOOS GOARCH GOFLAGS GOEXPERIMENT GOTOOLCHAIN CGO_* CC CXX'],
    [
        /^(java|javac|mvn|gradle)$/,
        'CLASSPATH JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS MAVEN_ARGS MAVEN_OPTS GRADLE_OPTS TZ',
    ],
    [/^ruby[\d.]*$/, 'RUBYOPT RUBYLIB RAILS_ENV RACK_ENV BUNDLE_WITHOUT TZ'],
];
/** What says where things are, or how to show them, and not what to make. */
const PASSED_THROUGH = matcherOf('PATH PATHEXT HOME USER LOGNAME SHELL PWD TMPDIR TMP TEMP LANG LANGUAGE LC_* XDG_* CI TERM COLORTERM ' +
    'NO_COLOR FORCE_COLOR CLICOLOR* DISPLAY HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY SSL_CERT_FILE SSL_CERT_DIR ' +
    'NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE SSH_AUTH_SOCK LD_LIBRARY_PATH ' +
    'CARGO_HOME RUSTUP_HOME GOROOT GOPATH GOCACHE GOMODCACHE GOPROXY JAVA_HOME VIRTUAL_ENV PYENV_* PNPM_HOME COREPACK_* ' +
    'NPM_CONFIG_REGISTRY NPM_CONFIG_USERCONFIG NPM_CONFIG_CACHE PLAYWRIGHT_BROWSERS_PATH QUAKE_* NU_* ' +
    'GITHUB_ACTIONS GITHUB_WORKSPACE GITHUB_OUTPUT GITHUB_ENV GITHUB_PATH GITHUB_STEP_SUMMARY RUNNER_OS RUNNER_TEMP RUNNER_TOOL_CACHE ' +
    'SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC USERPROFILE APPDATA LOCALAPPDATA PROGRAMDATA PROGRAMFILES*', 'i');
const isToolVariable = matcherOf(TOOLS.map(([, variables]) => variables).join(' '));
function isPassedThrough(name) {
    return PASSED_THROUGH(name);
}
/** The names and patterns of the variables that some programs read. */
function variablesReadBy(programs) {
    const names = [...programs];
    const rows = TOOLS.filter(([pattern]) => names.some((name) => pattern.test(name)));
    return [...new Set(rows.flatMap(([, variables]) => variables.split(' ')))];
}
/** A text that stands for a variable's value, or for all that a pattern matches. Empty where none is set. */
function valueOf(variable, env) {
    if (!variable.endsWith('*'))
        return variable in env ? `=${env[variable]}` : '';
    const names = Object.keys(env).filter((name) => name.startsWith(variable.slice(0, -1)));
    return names
        .sort()
        .map((name) => `${name}=${env[name]}`)
        .join('\0');
}
function matcherOf(names, flags) {
    const pattern = new RegExp(`^(${names.replaceAll(' ', '|').replaceAll('*', '.*')})$`, flags);
    return (name) => pattern.test(name);
}


/***/ }),

/***/ 3575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F9: () => (/* binding */ formatCalls),
  b6: () => (/* binding */ formatMatrix),
  ES: () => (/* binding */ makeMatrix)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
;// CONCATENATED MODULE: ./src/plan/shards.ts

const CAPACITIES_TRIED = 16;
/** A packing may be this much slower than the best one, if it does less work twice. */
const TOLERANCE = 1.03;
/**
 * Packs items into at most `count` shards so that the longest is short. An item would rather join
 * the shard that does most of its work already, as long as that stays within a capacity. Several
 * capacities are tried, from the least conceivable upward.
 */
function packShards(loads, count, costOf) {
    const priced = loads.map((load, index) => ({ ...load, index, cost: (0,collections/* sum */.cz)(load.work, costOf) }));
    priced.sort((left, right) => right.cost - left.cost);
    const total = (0,collections/* sum */.cz)(new Set(loads.flatMap(({ work }) => work)), costOf);
    const least = Math.max(total / count, priced[0]?.cost ?? 0);
    const pack = (capacity) => {
        const shards = priced
            .slice(0, count)
            .map(() => ({ items: [], cost: 0, has: 0 }));
        const doers = new Map();
        for (const load of priced) {
            for (const work of load.work)
                for (const each of doers.get(work) ?? [])
                    each.has += costOf(work);
            const costWith = (shard) => shard.cost + load.cost - shard.has;
            const gain = (shard) => costWith(shard) <= capacity ? shard.has : -1;
            const best = shards.reduce((a, b) => (gain(b) - gain(a) || costWith(a) - costWith(b)) > 0 ? b : a);
            best.cost = costWith(best);
            best.items.push(load);
            for (const work of load.work)
                (0,collections/* remember */.kY)(doers, work, () => new Set()).add(best);
            for (const shard of shards)
                shard.has = 0;
        }
        return shards.filter(({ items }) => items.length > 0);
    };
    const longest = (shards) => Math.max(0, ...shards.map(({ cost }) => cost));
    const workOf = (shards) => (0,collections/* sum */.cz)(shards, ({ cost }) => cost);
    const plain = pack(0);
    const step = (longest(plain) * TOLERANCE - least) / CAPACITIES_TRIED;
    const packings = [plain];
    for (let tried = 0; tried <= CAPACITIES_TRIED; tried++)
        packings.push(pack(least + step * tried));
    const allowed = Math.min(...packings.map(longest)) * TOLERANCE;
    const [chosen = plain] = packings
        .filter((shards) => longest(shards) <= allowed)
        .sort((left, right) => workOf(left) - workOf(right) || longest(left) - longest(right));
    return chosen.map(({ items, cost }) => ({
        items: items.sort((left, right) => left.index - right.index).map(({ item }) => item),
        cost,
    }));
}

;// CONCATENATED MODULE: ./src/plan/matrix.ts





function makeMatrix(plan, { shards, isHeld, durationOf }) {
    const mustRun = (call) => !(0,tasks_call/* isPure */.rC)(call) && !isHeld(call);
    const workOf = (calls) => [...(0,tasks_call/* withDependencies */.Og)(calls)].filter(mustRun);
    const goals = separableGoals(plan);
    const wanted = new Set(goals.filter((call) => [...(0,tasks_call/* throughPure */.KS)([call])].some(mustRun)));
    const loads = [...wanted].map((item) => ({ item, work: workOf([item]) }));
    const count = Math.min(shards ?? Infinity, limits/* limits */.F.matrixEntries);
    const packed = shards === undefined && loads.length <= count
        ? loads.map(({ item, work }) => ({ items: [item], cost: (0,collections/* sum */.cz)(work, durationOf) }))
        : packShards(loads, count, durationOf);
    const [needed, shared] = [new Set(), new Set()];
    for (const call of packed.flatMap(({ items }) => workOf(items))) {
        (needed.has(call) ? shared : needed).add(call);
    }
    return {
        entries: packed.map(({ items, cost }) => ({
            name: nameOf(items),
            calls: items,
            estimateMs: cost,
        })),
        leftOut: goals.filter((call) => !wanted.has(call)),
        shared: plan.calls.filter((call) => shared.has(call) && (0,tasks_call/* isCacheable */.TZ)(call)),
    };
}
/** The matrix as a workflow's `strategy.matrix` takes it. */
function formatMatrix({ entries }) {
    return JSON.stringify({
        include: entries.map(({ name, calls }) => ({ name, tasks: formatCalls(calls) })),
    });
}
/** Calls as the `tasks` input takes them. */
function formatCalls(calls) {
    return calls.map(({ id }) => id).join('\n');
}
/** The requested calls, each pure one replaced by its dependencies if they can run apart. */
function separableGoals(plan) {
    const goals = [];
    const seen = new Set();
    const stack = plan.requested.toReversed();
    for (let call; (call = stack.pop());) {
        if (seen.has(call))
            continue;
        seen.add(call);
        // Alone in a job, a service would never end.
        const splits = (0,tasks_call/* isPure */.rC)(call) &&
            plan.stagesOf(call).length <= 1 &&
            ![...(0,tasks_call/* throughPure */.KS)([call])].some(({ task }) => task.service);
        if (!splits)
            goals.push(call);
        else
            for (const each of call.dependencies.toReversed())
                stack.push(each);
    }
    return goals;
}
function nameOf(calls) {
    const ids = calls.map(({ id }) => id);
    return (0,words/* someOf */.yU)(ids.length === 1 ? ids : ids.map((id) => (0,words/* shorten */.ml)(id, 40)), 2);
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


/***/ }),

/***/ 4768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ hasTask),
/* harmony export */   x: () => (/* binding */ everyRequest)
/* harmony export */ });
/** A subtask counts for as long as its parent is there. */
function hasTask({ tasks }, name) {
    return [...`${name}/`.matchAll(/\//g)].some(({ index }) => tasks.has(name.slice(0, index)));
}
/** A request for each task that can be called without arguments. */
function everyRequest({ tasks }) {
    return [...tasks.values()]
        .filter(({ parameters }) => parameters.every(({ kind }) => kind !== 'required'))
        .map(({ name }) => [{ text: name }]);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   g$: () => (/* binding */ publishable),
/* harmony export */   w$: () => (/* binding */ lastLines),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _diagnostics_ansi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6317);
/** Text from scripts and tasks, made fit to show. */

// Control characters, line separators, and the marks that reverse the direction of text.
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const SHORT_FORMS = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function spell(character) {
    return SHORT_FORMS[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
}
/** A name or a reason on one line, with its control characters spelt out. */
function oneLine(text) {
    return text.replace(CONTROL, spell);
}
/** A message or a log without escape sequences. Lines end in `\n`, and tabs stay. */
function plainText(text) {
    return (0,_diagnostics_ansi_js__WEBPACK_IMPORTED_MODULE_0__/* .stripAnsi */ .a)(text)
        .replace(/\r+\n?/g, '\n')
        .replace(CONTROL, (character) => ('\n\t'.includes(character) ? character : spell(character)));
}
/**
 * Text without secrets or escape sequences. It must be taken before any cutting or escaping, after
 * which a secret is no longer recognised. Colour may stand within a secret, hence the second pass.
 */
function publishable(text, secrets) {
    const redacted = secrets.redact(text);
    const plain = plainText(redacted);
    return plain === redacted ? plain : secrets.redact(plain);
}
/** The lines of a text, without their ends. */
function linesOf(text) {
    const lines = text.split('\n');
    if (lines.at(-1) === '')
        lines.pop();
    return lines;
}
function lastLines(text, most) {
    return linesOf(text.trimEnd()).slice(-most).join('\n');
}


/***/ }),

/***/ 765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Build),
  n: () => (/* binding */ plannedCall)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
// EXTERNAL MODULE: ./src/tasks/declarations.ts
var tasks_declarations = __webpack_require__(5373);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/files/digest.ts
var files_digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/files/looks.ts
var looks = __webpack_require__(7563);
// EXTERNAL MODULE: ./src/observe/accesses.ts
var accesses = __webpack_require__(7103);
;// CONCATENATED MODULE: ./src/observe/observer.ts
/** Why a task is not traced, as far as that shows without trying. */
function whyUnobserved(task, { mode, tracer }) {
    if (!task.observe)
        return 'it is `--no-observe`';
    if (mode === 'off')
        return 'observation is off';
    return tracer ? undefined : `there is no tracer for ${process.platform} on ${process.arch}`;
}

// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(7099);
// EXTERNAL MODULE: ./src/observe/observation.ts
var observation = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/cache/advice.ts
/** Where what a call did and what it declares disagree. */




/** Warns of files that a hit would not bring back, and of dependencies that are not declared. */
async function adviseOn(call, { files }, sideWrites, context) {
    const { checkout, declarations, outputs, warn } = context;
    const written = sideWrites
        .filter(({ found }) => found && found.type !== 'folder')
        .map(({ path }) => path);
    const ignored = await checkout.workspace.ignoredAmong(written);
    const lost = written.filter((path) => !ignored.has(path));
    if (lost.length > 0 && checkout.workspace.isInRepository) {
        const message = `\`${call.id}\` wrote ${(0,words/* someOf */.yU)(lost)} outside its \`produces\`, so a hit will not bring that back.`;
        warn(call, message, `Add \`produces ${wordsOf(lost)}\`, or have git ignore it.`);
    }
    const named = new Set([call]);
    for (const [path, { wasOpened, listedAt, mayHaveWritten }] of files) {
        if ((!wasOpened && listedAt === undefined) || mayHaveWritten)
            continue;
        const makers = [...declarations.callsNaming(path, 'produces'), ...outputs.autoMakersOf(path)];
        if (makers.some((maker) => maker === call || declarations.dependsOn(call, maker)))
            continue;
        for (const maker of makers) {
            if (named.has(maker) || !named.add(maker) || declarations.dependsOn(maker, call))
                continue;
            const message = `\`${call.id}\` read ${path}, which \`${maker.id}\` makes, but does not depend on it.`;
            warn(call, message, `Add \`depends ${maker.id}\`.`);
        }
    }
}
/** Under `--observe strict`, the failure of a call that used files that it does not declare. */
function refusalOfUndeclared(call, observed, context) {
    if (context.observer.mode !== 'strict' || call.task.auto || !observed)
        return undefined;
    const { bases } = context.declarations.setOf(call, 'sources');
    // Tools list the folders above their inputs as a matter of course.
    const isOnTheWay = (folder) => folder === '' || bases.some((base) => `${base}/`.startsWith((0,files_paths/* childOf */.GG)(folder, '')));
    const used = [
        ...observed.files.filter(([, state]) => state !== observation/* ABSENT */.sj && state !== observation/* FOLDER */.L7),
        ...observed.listings.filter(([folder, names]) => names.length > 0 && !isOnTheWay(folder)),
    ].map(([path]) => path);
    if (used.length === 0)
        return undefined;
    return {
        severity: 'error',
        message: `The task used ${(0,words/* someOf */.yU)(used)}, which it does not declare.`,
        help: `Add \`sources ${wordsOf(used)}\`.`,
        place: call.task.place(),
    };
}
function wordsOf(paths) {
    const words = paths
        .slice(0, 5)
        .map((path) => (/^[\w@.][\w@./+-]*$/.test(path) ? path : (0,strings/* quote */.hD)(path)));
    return [...words, ...(paths.length > 5 ? ['…'] : [])].join(' ');
}

// EXTERNAL MODULE: ./src/cache/entry/manifest.ts
var entry_manifest = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/cache/key-lines.ts
/**
 * A fingerprint is the digest of its key lines. Each is `kind`, `name` and a digest, between tabs.
 * Comparing two such texts tells why a call missed.
 */




function keyLine(kind, name, digest) {
    return `${kind}\t${/[\0-\x1f]/.test(name) ? (0,strings/* escapeControls */.UN)(name) : name}\t${digest}`;
}
/** Key lines as they may be stored: a dependency's id may hold a secret as an argument. */
function withoutSecrets(lines, secrets) {
    return lines.replace(/^(dependency|upstream|layout|value)\t(.*)\t/gm, (_, kind, name) => `${kind}\t${secrets.redact(name)}\t`);
}
function recipeDigestOf(lines) {
    return (0,files_digest/* digestOf */.ol)(lines.match(/^recipe\t.*/gm)?.join() ?? '');
}
function changesBetween(before, after) {
    const read = (lines) => (0,collections/* groupBy */.$z)(lines.split('\n'), (line) => line.slice(0, line.lastIndexOf('\t')));
    const [old, now] = [read(before), read(after)];
    return [...new Set([...now.keys(), ...old.keys()])].flatMap((key) => {
        if (old.get(key)?.join() === now.get(key)?.join())
            return [];
        const [kind, name = ''] = key.split('\t');
        const how = !old.has(key) ? 'was added' : now.has(key) ? 'changed' : 'was removed';
        return { kind: kind, name, how };
    });
}
/** @param causeAbove names the indirect dependency behind a change in `upstream`, if it is known */
function describeChanges(changes, causeAbove = () => undefined) {
    const isImplied = ({ kind, name, how }) => kind === 'layout' ||
        (kind === 'declarations' && changes.some((other) => other.kind !== kind)) ||
        (kind === 'upstream' &&
            (how !== 'changed' ||
                changes.some((other) => other.kind === 'dependency' && other.name === name)));
    const told = (0,collections/* groupBy */.$z)(changes.filter((change) => !isImplied(change)), ({ how }) => how);
    const clauses = [...told].map(([how, some]) => {
        const subjects = [...new Set(some.map((change) => subjectOf(change, causeAbove)))];
        return `${(0,words/* someOf */.yU)(subjects)} ${subjects.length > 1 ? how.replace('was', 'were') : how}`;
    });
    return clauses.join('; ') || 'its inputs changed';
}
function subjectOf({ kind, name }, causeAbove) {
    const cause = kind === 'upstream' ? causeAbove(name) : undefined;
    const subjects = {
        source: name,
        program: `the program ${name}`,
        recipe: `the recipe (${name})`,
        variable: name.startsWith('$') ? `the variable ${name}` : name || 'a captured variable',
        environment: `$env.${name}`,
        argument: `the argument \`${name}\``,
        value: name === '' ? 'a `fingerprint` value' : `the \`fingerprint\` value \`${name}\``,
        dependency: `the dependency \`${name}\``,
        upstream: cause ? `the dependency \`${cause}\`` : `a dependency of \`${name}\``,
        layout: `the dependency \`${name}\``,
        declarations: 'what `$task` holds',
        produces: 'its `produces`',
        platform: `the platform (${name})`,
        plugin: `the plugin ${name}`,
        call: 'its name',
    };
    return subjects[kind];
}

// EXTERNAL MODULE: ./src/files/artifact.ts
var files_artifact = __webpack_require__(6189);
// EXTERNAL MODULE: ./src/files/workspace.ts + 1 modules
var files_workspace = __webpack_require__(1917);
;// CONCATENATED MODULE: ./src/cache/output-digests.ts







/** File systems' clocks tick this coarsely. */
const TICK_MS = 20;
/** The output digests of the calls that have finished in this build. */
class OutputDigests {
    workspace;
    digests = new Map();
    /** Bodies that are not cached need not say what they write, and may rewrite others' artifacts. */
    undeclared = { running: new Set(), endedAt: 0 };
    /** The folders in which some artifacts lie. */
    folders = new Map();
    autoMakers = new Map();
    /** For each folder, the names in it that a result in a store decides, and whose result that is. */
    deferred = {
        unindexed: [],
        names: new Map(),
    };
    constructor(workspace) {
        this.workspace = workspace;
    }
    get(call) {
        return this.digests.get(call);
    }
    set(call, output) {
        const known = this.digests.get(call);
        const own = ownDigest(output);
        const artifacts = (0,files_workspace/* byPath */.f2)(output.artifacts);
        const digest = this.chain(call, { ...output, own, artifacts, checkedAt: Date.now() });
        this.digests.set(call, digest);
        if (call.task.auto)
            for (const file of artifacts.keys())
                this.autoMakers.set(file, call);
        if (output.obsolete)
            this.deferred.unindexed.push(call);
        // A result that had to be made again can differ from the one that the store described.
        if (known && known.own !== own)
            for (const [each, other] of this.digests)
                this.digests.set(each, this.chain(each, other));
        return digest;
    }
    /** The `--auto` call that has made a path, as a list like that of the calls that declare it. */
    autoMakersOf(file) {
        const maker = this.autoMakers.get(file);
        return maker && this.digests.get(maker)?.artifacts.get(file)?.type !== 'folder' ? [maker] : [];
    }
    /** Whether a set matches one of a finished call's artifacts. Most lie far apart. */
    hasArtifactIn(call, set) {
        const artifacts = this.digests.get(call)?.artifacts;
        if (!artifacts)
            return false;
        const folders = (0,collections/* remember */.kY)(this.folders, artifacts, () => (0,files_paths/* foldersAbove */.Zv)([...artifacts.keys()]));
        const isNear = set.bases.some((base) => artifacts.has(base) || folders.has(base));
        return isNear && [...artifacts.keys()].some((file) => set.matches(file));
    }
    /** What is at a path once the results that were left in stores are restored, if they bear on it. */
    deferredAt(file) {
        const names = this.deferredNames();
        if (names.size === 0)
            return undefined;
        const maker = names.get((0,files_paths/* parentOf */.gN)(file))?.get(external_node_path_default().posix.basename(file));
        const digest = maker && this.digests.get(maker);
        if (!digest?.obsolete)
            return undefined;
        return (digest.artifacts.get(file) ??
            (names.has(file) ? { type: 'folder', path: file, mode: 0 } : 'removed'));
    }
    deferredIn(folder) {
        const names = [...(this.deferredNames().get(folder) ?? [])];
        return names.filter(([, maker]) => this.digests.get(maker)?.obsolete).map(([name]) => name);
    }
    noteUncachedBody(call, isRunning) {
        if (isRunning)
            this.undeclared.running.add(call);
        else if (this.undeclared.running.delete(call))
            this.undeclared.endedAt = Date.now();
    }
    /** The digests of a call's dependencies, corrected for what uncached bodies have done since. */
    async ofDependencies(call) {
        const current = new Map();
        for (const dependency of (0,tasks_call/* throughPure */.KS)(call.dependencies)) {
            await this.correct(dependency);
            current.set(dependency, this.digests.get(dependency)?.own);
        }
        return current;
    }
    deferredNames() {
        const { unindexed, names } = this.deferred;
        for (const call of unindexed.splice(0)) {
            const { artifacts = new Map(), obsolete = [] } = this.digests.get(call) ?? {};
            const add = (file) => (0,collections/* remember */.kY)(names, (0,files_paths/* parentOf */.gN)(file), () => new Map()).set(external_node_path_default().posix.basename(file), call);
            obsolete.forEach(add);
            for (const file of artifacts.keys()) {
                if (!artifacts.has((0,files_paths/* parentOf */.gN)(file)))
                    (0,files_paths/* ancestorsOf */.Gw)(file).forEach(add);
                add(file);
            }
        }
        return names;
    }
    async correct(call) {
        const { running, endedAt } = this.undeclared;
        const digest = this.digests.get(call);
        if (!digest || digest.obsolete || (running.size === 0 && endedAt < digest.checkedAt))
            return;
        const { artifacts, fingerprint } = digest;
        const checkedAt = running.size === 0 ? Date.now() : digest.checkedAt;
        const left = this.workspace.adding([], [...artifacts.keys()]);
        const recent = left.filter(({ ctimeMs }) => ctimeMs > digest.checkedAt - TICK_MS);
        const rewritten = (0,files_workspace/* byPath */.f2)((await this.workspace.describe(recent)).filter((each) => (0,files_artifact/* contentOf */.$)(each) !== (0,files_artifact/* contentOf */.$)(artifacts.get(each.path) ?? each)));
        if (left.length === artifacts.size && rewritten.size === 0)
            return void (digest.checkedAt = checkedAt);
        const now = left.flatMap(({ path }) => rewritten.get(path) ?? artifacts.get(path) ?? []);
        this.set(call, { fingerprint, artifacts: now });
    }
    chain(call, digest) {
        const above = call.dependencies.flatMap((each) => this.digests.get(each) ?? []);
        const layouts = [...digest.artifacts.keys(), ...above.map(({ layout }) => layout).sort()];
        const upstream = above.map(({ own, upstream }) => own + upstream).sort();
        return { ...digest, upstream: (0,files_digest/* digestOf */.ol)(upstream.join()), layout: (0,files_digest/* digestOf */.ol)(layouts.join('\0')) };
    }
}
/** Without artifacts, a result is known by all of its inputs, the observed ones too. */
function outputOf({ fingerprint, variant, artifacts, kept }) {
    const isBare = artifacts.length + kept.length === 0 && variant !== undefined;
    return {
        fingerprint: isBare ? (0,files_digest/* digestOf */.ol)(fingerprint + variant) : fingerprint,
        artifacts: [...artifacts, ...kept],
    };
}
/** What lies behind a link out of the artifacts is known only through the call's own inputs. */
function ownDigest({ fingerprint, artifacts }) {
    if (artifacts.length === 0)
        return fingerprint;
    const lines = artifacts.map((artifact) => `${artifact.path}\0${(0,files_artifact/* contentOf */.$)(artifact)}`).sort();
    const escapes = artifacts.some(({ type }) => type === 'link') && hasLinkOut(artifacts);
    return (0,files_digest/* digestOf */.ol)([...lines, escapes ? fingerprint : ''].join('\0'));
}
function hasLinkOut(artifacts) {
    const paths = (0,files_workspace/* byPath */.f2)(artifacts);
    return artifacts.some((artifact) => {
        if (artifact.type !== 'link')
            return false;
        const pointee = external_node_path_default().posix.join(artifact.path, '..', artifact.target).replace(/\/$/, '');
        const isInside = paths.has(pointee) || (0,files_paths/* ancestorsOf */.Gw)(pointee).some((each) => paths.get(each)?.type === 'link');
        return external_node_path_default().isAbsolute(artifact.target) || !isInside;
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/files/removal.ts
var removal = __webpack_require__(8591);
// EXTERNAL MODULE: ./src/files/tool-caches.ts
var tool_caches = __webpack_require__(561);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/cache/records.ts
var cache_records = __webpack_require__(1996);
// EXTERNAL MODULE: ./src/cache/uncacheable.ts
var uncacheable = __webpack_require__(3353);
;// CONCATENATED MODULE: ./src/cache/ownership.ts
/**
 * A task owns what it produces:
 *
 * 1. A run starts with nothing under its `produces`.
 * 2. An `--incremental` call keeps its last outputs, where that is safe (`incremental.ts`).
 * 3. What git tracks, what is a source and what another call made stays. Anything else that the
 *    call did not make is set aside, not destroyed.
 */











const NARROW = 'Narrow `produces`, or exclude the file with `!pattern`.';
/** An altered artifact up to this size may hold someone's edit, and so is set aside too. */
const EDITABLE_BYTES = 2 ** 20;
/** What is under one call's `produces` at one moment, and whose it is. */
class Ownership {
    call;
    context;
    record;
    present;
    /** The paths that the call made, and that have gone or been written to since. */
    altered = (0,collections/* once */.Oo)(() => this.findAltered());
    made;
    produces;
    /** When a run or a restore last left the call's files, also in another process. */
    placedAt = (0,collections/* once */.Oo)(() => Math.max(this.record?.endedAt ?? 0, this.context.checkout.records.restoredAt(this.key)));
    key;
    guests;
    setAside;
    constructor(call, context, more = []) {
        this.call = call;
        this.context = context;
        this.key = context.checkout.keyOf(call);
        this.record = context.checkout.records.read(this.key);
        this.produces = context.declarations.setOf(call, 'produces');
        this.made = new Set(this.record?.paths);
        this.guests = new Set(this.record?.guests);
        this.setAside = new Set(this.record?.setAside);
        this.present = this.list(more);
    }
    /** With what is at the paths of an `--auto` call's result. */
    including(artifacts) {
        const more = artifacts.map(({ path }) => path).filter((path) => !this.made.has(path));
        return more.length === 0 ? this : new Ownership(this.call, this.context, more);
    }
    /**
     * What `produces` matches now, less what belongs to a dependency whose `produces` lies inside.
     * @param written more paths, which an `--auto` call was seen to write
     */
    list(written = []) {
        const { workspace } = this.context.checkout;
        const { found } = workspace.listArtifacts(this.produces);
        const all = this.call.task.auto ? workspace.adding(found, [...this.made, ...written]) : found;
        const inner = this.innerSets();
        return inner.length === 0 ? all : all.filter(({ path }) => !inner.some((s) => s.matches(path)));
    }
    /** What the dependencies inside have there. The call must leave it as it is. */
    listEnclosed() {
        return this.innerSets()
            .flatMap((set) => this.context.checkout.workspace.listArtifacts(set).found)
            .filter(({ path }) => this.produces.matches(path));
    }
    /** Throws unless all that `produces` names, and these files, can be this call's alone. */
    checkExclusive(files) {
        const { call, produces } = this;
        const { declarations } = this.context;
        const outside = produces.included.find(({ text }) => platform/* platform */.i.isOutside(text));
        if (outside)
            throw new uncacheable/* Uncacheable */.U(`its artifact ${outside.text} is outside the project`);
        for (const other of declarations.neighboursOf(call)) {
            if (declarations.encloses(other, call))
                continue;
            const theirs = declarations.setOf(other, 'produces');
            // Taken for a path, a pattern is matched by the patterns that cover it.
            const patterns = declarations.encloses(call, other)
                ? []
                : [...produces.included, ...theirs.included].map(({ text }) => text);
            const shared = [...patterns, ...files.map(({ path }) => path)].find((path) => theirs.matches(path) && produces.matches(path));
            if (shared === undefined)
                continue;
            throw new uncacheable/* Uncacheable */.U(`\`${other.id}\` also produces ${shared || 'the whole project'}`, NARROW);
        }
    }
    /** Applies rule 3. Throws where a file is a source of a call that does not depend on this one. */
    async rolesOf(files) {
        const doubtful = files.filter((each) => each.type !== 'folder' && !this.isToolCache(each.path));
        const isTracked = doubtful.length > 0 ? await this.context.checkout.workspace.tracked() : null;
        const sources = await this.sourcesAmong(doubtful.filter(({ path }) => !this.guests.has(path)));
        const roleOf = (file) => {
            const { type, path } = file;
            if (this.isToolCache(path))
                return 'guest';
            if (type === 'folder')
                return this.roleOfFolder(file);
            if (!this.made.has(path) && !this.produces.matches(path))
                return 'input';
            if (this.isFromThisBuild(file) || sources.has(path) || isTracked?.(path))
                return 'input';
            return this.made.has(path) ? 'own' : this.roleByHistory(file);
        };
        const roles = (0,collections/* groupBy */.$z)(files, roleOf);
        for (const { path } of roles.get('guest') ?? [])
            if (!(0,tool_caches/* toolCacheOf */.C)(path))
                this.guests.add(path);
        return (role) => roles.get(role) ?? [];
    }
    /** Applies rule 1. With `keepsOwn`, rule 2. */
    async clean(keepsOwn) {
        const withRole = await this.rolesOf(this.present);
        // Where nothing is stored, nothing can be spoilt by what stays.
        const mayMove = (0,tasks_call/* isCacheable */.TZ)(this.call);
        const altered = mayMove || keepsOwn ? undefined : await this.altered();
        const own = keepsOwn ? [] : withRole('own').filter(({ path }) => !altered?.has(path));
        await this.remove(own, mayMove ? withRole('stray') : []);
        return withRole;
    }
    /** Removes what the call made, and sets the strays aside. Both are ordered by path. */
    async remove(own, strays) {
        if (own.length + strays.length === 0)
            return;
        const { workspace, state } = this.context.checkout;
        const altered = await this.altered();
        const edited = own.filter(({ type, path, size }) => type === 'file' && size <= EDITABLE_BYTES && altered.has(path));
        const moved = [...strays, ...edited].map(({ path }) => path);
        try {
            const folder = (0,removal/* withFoldersOpen */.oY)(workspace.root, this.present, () => {
                const folder = moved.length > 0 ? state.setAside(moved) : '';
                (0,removal/* removeAll */.C0)(workspace.root, own);
                return folder;
            });
            const shown = platform/* platform */.i.relative(workspace.root, folder);
            this.warnOf(strays, shown);
            const paths = edited.map(({ path }) => path);
            if (paths.length > 0)
                this.context.notice(`Moved the altered ${(0,words/* someOf */.yU)(paths)} of \`${this.call.id}\` to ${shown}`);
        }
        finally {
            workspace.forgetListings();
        }
    }
    /** Whether another call with the same `produces` made a file, as `build` may for `build --release`. */
    isFromVariant(path) {
        const makers = this.context.checkout.records.makersOf(path);
        return makers.some(({ key, record }) => !this.call.task.auto && key !== this.key && record.produces === this.digest());
    }
    /** Those of some files that `sources` matches too, and that someone else wrote. */
    async ownSourcesAmong(files) {
        const { declarations } = this.context;
        if (!declarations.mayReadArtifacts(this.call))
            return [];
        const declared = declarations.setOf(this.call, 'sources');
        const both = files.filter(({ type, path }) => type !== 'folder' && declared.matches(path));
        const altered = both.length > 0 ? await this.altered() : new Set();
        // An edit inside a folder of artifacts makes no source.
        return this.unignored(both.filter(({ path }) => !this.made.has(path) || (altered.has(path) && !this.produces.hasFolderOf(path))));
    }
    /** The record's account of the files, given those that the call has now made. */
    account(made) {
        const present = (0,files_workspace/* byPath */.f2)(this.present);
        const isLent = (path) => this.guests.has(path) && present.get(path)?.type === 'folder';
        const paths = new Set(Array.from(made, (each) => (typeof each === 'string' ? each : each.path)).filter((path) => !isLent(path)));
        const guests = [...this.guests].filter((path) => present.has(path) && !paths.has(path));
        const { ranAt, durationMs, byproducts, stateFiles, harmless } = this.record ?? {};
        return {
            ...{ ranAt, durationMs, byproducts, stateFiles, harmless },
            task: this.call.task.name,
            paths: [...paths],
            endedAt: Date.now(),
            produces: this.digest(),
            guests: guests.length > 0 ? guests : undefined,
            setAside: this.setAside.size > 0 ? [...this.setAside].slice(-100) : undefined,
        };
    }
    /** With the cache off, a project that has no `.quake` gets none. */
    write(record) {
        const { records, state } = this.context.checkout;
        const hasOutputs = this.produces.included.length > 0 || this.call.task.auto;
        if (this.context.mode !== 'off' || (hasOutputs && external_node_fs_default().existsSync(state.path)))
            records.write(this.key, record);
    }
    /** Whether what is known of others' files has grown since the record was written. */
    hasNews() {
        const { guests = [], setAside = [] } = this.record ?? {};
        return this.guests.size > guests.length || this.setAside.size > setAside.length;
    }
    isToolCache(path) {
        const cache = this.made.has(path) ? undefined : (0,tool_caches/* toolCacheOf */.C)(path);
        return cache !== undefined && this.produces.matches((0,files_paths/* parentOf */.gN)(cache));
    }
    /** A run may count on a folder that the user, or a dependency that declares nothing, has made. */
    roleOfFolder(folder) {
        const { records } = this.context.checkout;
        if (!this.produces.matches(folder.path)) {
            // Another call may be about to write into it.
            const isOwn = this.made.has(folder.path) && !records.isShared(folder.path, this.key);
            return isOwn ? 'own' : 'guest';
        }
        if (this.made.has(folder.path))
            return 'own';
        const isTop = this.produces.bases.includes(folder.path);
        const mayBePrepared = () => [...(0,tasks_call/* withDependencies */.Og)(this.call.dependencies)].some((each) => !(0,tasks_call/* isPure */.rC)(each) && !(0,tasks_call/* isCacheable */.TZ)(each));
        const isWanted = isTop && (folder.isEmpty || mayBePrepared());
        const isOthers = (folder.isEmpty || this.guests.has(folder.path)) && this.roleByHistory(folder) !== 'stray';
        return isWanted || isOthers || this.isFromThisBuild(folder) ? 'guest' : 'own';
    }
    /** Such a file comes from a task that does not declare it, or from the script's top level. */
    isFromThisBuild({ path, ctimeMs }) {
        const { startedAt } = this.context;
        const isNew = ctimeMs > startedAt && !(this.made.has(path) && ctimeMs <= this.placedAt() + 1);
        const isRecent = isNew && ctimeMs < Date.now() + 1000 && !this.wasKilled();
        if (isRecent && !this.made.has(path))
            this.guests.add(path);
        return isRecent;
    }
    /** Goes by other calls' records, or else by which call was running when the file last changed. */
    roleByHistory(file) {
        const { checkout, hasTask } = this.context;
        const exists = ({ task }) => task === undefined || hasTask(task);
        const makers = checkout.records.makersOf(file.path).filter(({ key }) => key !== this.key);
        if (makers.some(({ record }) => exists(record)))
            return 'input';
        if (this.guests.has(file.path))
            return 'guest';
        if (makers.length > 0 || this.mayBeOwn(file))
            return 'stray';
        const wasRunning = ({ record }) => exists(record) && (0,cache_records/* isDuring */.WC)(file.ctimeMs, record.ranAt);
        return checkout.records.all().some(wasRunning) ? 'guest' : 'stray';
    }
    /** Whether a file that the record lacks is likely to come from the call's last run all the same. */
    mayBeOwn({ ctimeMs }) {
        return this.wasKilled() || (0,cache_records/* isDuring */.WC)(ctimeMs, this.record && (0,cache_records/* lastRunOf */.jk)(this.record));
    }
    wasKilled() {
        return this.record?.state === 'running';
    }
    /** The paths among these that are sources, of this call or of a planned one. */
    async sourcesAmong(files) {
        const { call } = this;
        const { declarations } = this.context;
        const readersOf = (path) => declarations.callsNaming(path, 'sources').filter((reader) => reader !== call);
        const named = files.filter((each) => !this.made.has(each.path) && readersOf(each.path).length > 0 && !this.mayBeOwn(each));
        const others = await this.unignored(named);
        for (const { path } of others) {
            const reader = readersOf(path).find((each) => !declarations.dependsOn(each, call));
            if (!reader)
                continue;
            throw new uncacheable/* Uncacheable */.U(`its \`produces\` covers ${path}, a source of \`${reader.id}\``, NARROW);
        }
        return new Set([...others, ...(await this.ownSourcesAmong(files))].map(({ path }) => path));
    }
    /** What git ignores is a source only where `sources` names that very file and `produces` does not. */
    async unignored(files) {
        const { checkout, declarations } = this.context;
        const ignored = await checkout.workspace.ignoredAmong(files.map(({ path }) => path));
        const isNamed = (path) => declarations.setOf(this.call, 'sources').names(path) && !this.produces.names(path);
        return files.filter(({ path }) => !ignored.has(path) || isNamed(path));
    }
    warnOf(strays, folder) {
        const { call, context } = this;
        const wasMade = ({ path }) => context.checkout.records.makersOf(path).length > 0;
        // What a tool keeps putting back is worth one warning, whatever it names the files in its folder.
        const placeOf = (path) => (0,files_paths/* ancestorsOf */.Gw)(path).findLast((each) => this.made.has((0,files_paths/* parentOf */.gN)(each)) && !this.made.has(each)) ??
            path;
        const paths = strays
            .filter((each) => !this.mayBeOwn(each) && !wasMade(each) && !this.setAside.has(placeOf(each.path)))
            .map(({ path }) => path);
        if (paths.length === 0)
            return;
        for (const path of paths.slice(0, 100))
            this.setAside.add(placeOf(path));
        const message = `\`${call.id}\` did not make ${(0,words/* someOf */.yU)(paths)}, which its \`produces\` covers. Moved to ${folder}.`;
        context.warn(call, message, 'To keep such a file there, commit it, or exclude it from `produces` with `!pattern`.');
    }
    innerSets() {
        const { declarations } = this.context;
        return declarations.enclosedBy(this.call).map((inner) => declarations.setOf(inner, 'produces'));
    }
    digest() {
        return this.context.checkout.digest(this.produces.key);
    }
    async findAltered() {
        const { manifest, endedAt = 0 } = this.record ?? {};
        const recent = this.present.filter(({ type, ctimeMs }) => type !== 'folder' && ctimeMs >= endedAt + 1);
        const [present, suspects] = [(0,files_workspace/* byPath */.f2)(this.present), (0,files_workspace/* byPath */.f2)(recent)];
        const expected = manifest?.artifacts.filter(({ path }) => suspects.has(path));
        const differing = expected
            ? await this.context.checkout.workspace.differing(expected, recent)
            : recent;
        const gone = [...this.made].filter((path) => !present.has(path));
        return new Set([
            ...gone,
            ...differing.map(({ path }) => path).filter((path) => this.made.has(path)),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/cache/reason.ts
/** Why a call runs. */


function whyUncached({ task, sources, produces }) {
    if (!task.hasRun)
        return 'its dependencies passed';
    if (task.service)
        return 'it is a service';
    if (sources === undefined && produces === undefined)
        return 'always runs: no `sources` and `produces`';
    return `always runs: no \`${sources === undefined ? 'sources' : 'produces'}\``;
}
function whyMissed(call, { before, now, record, obstacle }, { changed, checkout }) {
    if (before !== undefined && before !== now) {
        const isNewer = (each) => (checkout.records.read(checkout.keyOf(each))?.endedAt ?? 0) > (record?.endedAt ?? Infinity);
        const causeAbove = (id) => {
            const direct = call.dependencies.find((each) => each.id === id)?.dependencies ?? [];
            const above = [...(0,tasks_call/* withDependencies */.Og)(direct)];
            const surest = above.find((each) => changed.has(each) && (0,tasks_call/* isCacheable */.TZ)(each));
            return (surest ??
                above.find((each) => changed.has(each)) ??
                above.find(isNewer) ??
                (above[1] ? undefined : above[0]))?.id;
        };
        return describeChanges(changesBetween(before, now), causeAbove);
    }
    if (obstacle !== undefined)
        return obstacle;
    if (record?.state === 'failed')
        return 'its last run failed';
    if (record?.state === 'running' || record?.state === 'stopped')
        return 'its last run was cut short';
    return record || before !== undefined ? 'no cache holds its last result' : 'no earlier result';
}

// EXTERNAL MODULE: ./src/cache/entry/restore.ts
var restore = __webpack_require__(5215);
// EXTERNAL MODULE: ./src/observe/variables.ts
var observe_variables = __webpack_require__(5813);
;// CONCATENATED MODULE: ./src/observe/view.ts






/** The project and the machine as a run of one call would find them. */
class View {
    scope;
    machine;
    constructor(scope, machine) {
        this.scope = scope;
        this.machine = machine;
    }
    /** A `node_modules` that a tool made only for its cache is part of that cache. */
    isToolCache(file) {
        if ((0,tool_caches/* toolCacheOf */.C)(file) !== undefined)
            return true;
        if (!/(^|\/)node_modules$/.test(file) || this.scope.deferredAt(file))
            return false;
        return this.machine.workspace.namesIn(file).every((name) => (0,tool_caches/* toolCacheOf */.C)((0,files_paths/* childOf */.GG)(file, name)));
    }
    /** The state of each of some paths. */
    async statesOf(files) {
        const { scope, machine } = this;
        const states = new Map();
        const onDisk = [];
        for (const file of files) {
            const known = scope.isOwn(file) || this.isToolCache(file) ? 'removed' : scope.deferredAt(file);
            states.set(file, known === 'removed' ? observation/* ABSENT */.sj : stateOf(known));
            const found = known ? undefined : machine.workspace.at(file);
            if (found)
                onDisk.push(found);
        }
        for (const each of await machine.workspace.describe(onDisk))
            states.set(each.path, stateOf(each));
        return states;
    }
    /** The names in a folder that are inputs. */
    namesIn(folder) {
        return [...this.allNamesIn(folder)].filter((name) => this.counts((0,files_paths/* childOf */.GG)(folder, name))).sort();
    }
    async stateOfProgram(name) {
        const content = await this.machine.programs.contentOf(name);
        return content === undefined ? observation/* ABSENT */.sj : shorten(content);
    }
    stateOfVariable(name) {
        const value = (0,observe_variables/* valueOf */.RP)(name, this.machine.env);
        return value && shorten((0,files_digest/* digestOf */.ol)(this.machine.workspace.location.hide(value)));
    }
    /** How things differ now from what a run found. */
    async changesSince({ files, listings, programs, variables, }) {
        const changes = [];
        const compare = (kind, name, before, now) => {
            const how = before === observation/* ABSENT */.sj ? 'was added' : now === observation/* ABSENT */.sj ? 'was removed' : 'changed';
            if (before !== now)
                changes.push({ kind, name, how });
        };
        const states = await this.statesOf(files.map((pair) => pair[0]));
        for (const [file, state] of files)
            compare('source', file, state, states.get(file) ?? observation/* ABSENT */.sj);
        for (const [folder, names] of listings) {
            const added = this.allNamesIn(folder);
            const removed = names.filter((name) => !added.delete(name));
            const counted = (some) => some.map((name) => (0,files_paths/* childOf */.GG)(folder, name)).filter((file) => this.counts(file));
            for (const file of counted([...added].sort()))
                if (!this.scope.comesLater(file))
                    compare('source', file, observation/* ABSENT */.sj, file);
            for (const file of counted(removed))
                compare('source', file, file, observation/* ABSENT */.sj);
        }
        for (const [name, state] of programs)
            compare('program', name, state, await this.stateOfProgram(name));
        for (const [name, state] of variables)
            compare('environment', name, state, this.stateOfVariable(name));
        return changes;
    }
    allNamesIn(folder) {
        const { scope, machine } = this;
        const names = new Set(machine.workspace.namesIn(folder));
        for (const name of scope.deferredIn(folder)) {
            if (scope.deferredAt((0,files_paths/* childOf */.GG)(folder, name)) === 'removed')
                names.delete(name);
            else
                names.add(name);
        }
        return names;
    }
    /** Whether a name in a listing is an input. */
    counts(file) {
        const { isOwn, isCovered, holdsOutputs } = this.scope;
        const isOurs = (0,files_paths/* isReserved */.Bs)(file) || this.machine.workspace.isStore(file);
        return !(isOurs ||
            isOwn(file) ||
            holdsOutputs(file) ||
            isCovered(file) ||
            this.isToolCache(file));
    }
}
function stateOf(artifact) {
    if (artifact === undefined)
        return observation/* ABSENT */.sj;
    return artifact.type === 'folder' ? observation/* FOLDER */.L7 : shorten((0,files_artifact/* contentOf */.$)(artifact));
}
/** 128 bits of a digest, and what stands after it. An observation may hold thousands. */
function shorten(content) {
    return content.slice(0, 32) + content.slice(64);
}

;// CONCATENATED MODULE: ./src/cache/scope.ts




/** Sees the project as a call's observation does: without its own files, and what it declares. */
function viewOf(call, { outputs, byproducts = {}, guests = [] }, { declarations, observer, outputs: digests, formerMakersOf, byproducts: planned }) {
    const { workspace } = observer;
    const [sources, produces] = [
        declarations.setOf(call, 'sources'),
        declarations.setOf(call, 'produces'),
    ];
    const own = (0,collections/* once */.Oo)(() => new Set(call.task.auto ? outputs() : []));
    const holders = (0,collections/* once */.Oo)(() => new Set([...own(), ...produces.bases].flatMap(files_paths/* ancestorsOf */.Gw)));
    // Calls may share a folder that is marked as a cache, as cargo's `target` is.
    const isInCache = (path) => [path, ...(0,files_paths/* ancestorsOf */.Gw)(path)].some((folder) => workspace.at(`${folder}/CACHEDIR.TAG`));
    const isByproduct = (path) => {
        const own = Object.hasOwn(byproducts, path) ? byproducts[path] : undefined;
        const shared = planned.has(path) && isInCache(path) ? planned.get(path) : undefined;
        const found = (own ?? shared) === undefined ? undefined : workspace.at(path);
        return !!found && [own, shared].includes((0,files_workspace/* versionOf */.E4)(found));
    };
    // A file that something else dropped among a dependency's artifacts is not in that one's digest.
    const isFromDependency = (path) => [...declarations.callsNaming(path, 'produces'), ...digests.autoMakersOf(path)].some((maker) => declarations.dependsOn(call, maker) &&
        (digests.get(maker)?.artifacts.has(path) || !workspace.at(path)));
    return new View({
        isOwn: (path) => own().has(path) || isByproduct(path),
        isCovered: (path) => sources.matches(path) ||
            sources.rulesOut(path) ||
            produces.rulesOut(path) ||
            (produces.matches(path) && !guests.includes(path)) ||
            (!call.task.auto && isFromDependency(path)),
        holdsOutputs: (path) => holders().has(path),
        comesLater: (path) => [...declarations.callsNaming(path, 'produces'), ...formerMakersOf(path)].some((maker) => declarations.dependsOn(maker, call)),
        deferredAt: (path) => digests.deferredAt(path),
        deferredIn: (folder) => digests.deferredIn(folder),
    }, observer);
}
function shareByproducts(record, { byproducts }) {
    for (const [path, version] of Object.entries(record?.byproducts ?? {}))
        byproducts.set(path, version);
}

;// CONCATENATED MODULE: ./src/cache/sources.ts




/** All that `sources` matches, but for the call's outputs and what it left there on the side. */
function listSources(call, { checkout, declarations }, written) {
    const produces = declarations.setOf(call, 'produces');
    const listing = checkout.workspace.listSources(declarations.setOf(call, 'sources'));
    const unmatched = listing.unmatched.filter(({ text }) => !produces.matches(text));
    const sources = { found: [], overlap: [], unmatched };
    const mayOverlap = declarations.mayReadArtifacts(call);
    const record = checkout.records.read(checkout.keyOf(call));
    const byproducts = record?.byproducts && new Map(Object.entries(record.byproducts));
    const outputs = new Set(call.task.auto ? record?.paths : []);
    for (const each of listing.found) {
        if (each.type === 'folder' && each.target === undefined) {
            const awaitsOutputs = () => produces.included.some(({ text }) => text.startsWith(`${each.path}/`));
            if (!each.isEmpty || awaitsOutputs())
                continue;
        }
        if (outputs.has(each.path) ||
            written?.has(each.path) ||
            (byproducts && byproducts.get(each.path) === (0,files_workspace/* versionOf */.E4)(each)))
            continue;
        (mayOverlap && produces.matches(each.path) ? sources.overlap : sources.found).push(each);
    }
    return sources;
}
/** The sources that a fingerprint covers: all but the tools' caches that git ignores. */
async function countedSources(call, around, written) {
    const sources = listSources(call, around, written);
    const declared = around.declarations.setOf(call, 'sources');
    const caches = sources.found
        .map(({ path }) => path)
        .filter((path) => (0,tool_caches/* toolCacheOf */.C)(path) && !declared.matching(path).some(isInToolCache));
    if (caches.length === 0)
        return sources;
    const ignored = await around.checkout.workspace.ignoredAmong(caches);
    return { ...sources, found: sources.found.filter(({ path }) => !ignored.has(path)) };
}
/**
 * Throws unless the sources are the same files as before a run. The run may add files that git
 * ignores, and rewrite those that it once added. Gives these byproducts.
 */
async function checkSourcesHeld(call, before, after, { checkout, declarations }) {
    const [earlier, now] = [(0,files_workspace/* byPath */.f2)(before.found), (0,files_workspace/* byPath */.f2)(after.found)];
    const known = checkout.records.read(checkout.keyOf(call))?.byproducts ?? {};
    const touched = after.found.filter((each) => {
        const old = earlier.get(each.path);
        return !old || (0,files_workspace/* versionOf */.E4)(old) !== (0,files_workspace/* versionOf */.E4)(each);
    });
    const ignored = await checkout.workspace.ignoredAmong(touched.map(({ path }) => path));
    const declared = declarations.setOf(call, 'sources');
    const filled = new Set(touched.flatMap(({ path }) => (0,files_paths/* ancestorsOf */.Gw)(path)));
    for (const { path } of touched) {
        const isByproduct = ignored.has(path) && !declared.names(path) && (!earlier.has(path) || path in known);
        if (!isByproduct)
            throw sourceChanged(path, earlier.has(path) ? 'changed' : 'appeared');
    }
    const gone = before.found.find(({ path }) => !now.has(path) && !filled.has(path));
    if (gone)
        throw sourceChanged(gone.path, 'was removed');
    return touched;
}
/** The latest of the sources' times, in milliseconds since 1970. */
function newestOf({ found }) {
    return found.reduce((time, { mtimeMs }) => Math.max(time, mtimeMs), 0);
}
function sourceChanged(path, how) {
    return new uncacheable/* Uncacheable */.U(`its source ${path} ${how} while it ran`, 'If the task writes that file, exclude it from `sources` with `!pattern`.');
}
/**
 * A file that both `sources` and `produces` match is an artifact where `produces` is the more exact,
 * as in `sources src; produces src/*.o`. Otherwise it is a source that the call may rewrite, and
 * neither cleaning nor a restore is safe.
 */
async function checkOverlap(call, { found, overlap }, { checkout, declarations }) {
    const [declared, produces] = [
        declarations.setOf(call, 'sources'),
        declarations.setOf(call, 'produces'),
    ];
    const refuse = (path) => {
        throw new uncacheable/* Uncacheable */.U(`${path || 'the project'} is both a source and an artifact of it`, 'Narrow `produces`, or exclude its artifacts from `sources` with `!pattern`.');
    };
    const covered = declared.included.find(({ text, isListed }) => !isListed && produces.matches(text) && declared.matches(text));
    if (covered)
        refuse(covered.text);
    const files = overlap.filter(({ type }) => type !== 'folder');
    if (files[0] && found.length === 0)
        refuse(files[0].path);
    const doubtful = files.filter(({ path }) => !produces.names(path));
    if (doubtful.length === 0)
        return;
    const isTracked = await checkout.workspace.tracked();
    for (const { path } of doubtful)
        if (isTracked(path))
            refuse(path);
}
function isInToolCache({ text, isListed }) {
    return !isListed && (0,tool_caches/* toolCacheOf */.C)(text) !== undefined;
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
;// CONCATENATED MODULE: ./src/cache/tool-state.ts
/**
 * A tool that keeps a record of its outputs, such as a stamp file, does not write again what was
 * cleaned away. Where such a state file lies outside `produces`, it must go with the outputs.
 */










const NOT_FOUND = /no such file|not found|cannot find|does not exist|ENOENT/i;
/** Finds one call's state files, and takes them away when its outputs are replaced. */
class ToolState {
    call;
    context;
    /** The files among the outputs of the last pass. */
    passedPaths;
    known;
    harmless;
    earlierRun;
    trial;
    constructor(call, { record, present, made, produces }, context) {
        this.call = call;
        this.context = context;
        const files = present.filter(({ type, path }) => type === 'file' && (made.has(path) || produces.matches(path)));
        const last = record?.manifest?.artifacts.filter(({ type }) => type === 'file') ?? files;
        this.passedPaths = record?.passedPaths ?? last.map((each) => each.path);
        this.known = new Set(record?.stateFiles?.filter((file) => !produces.matches(file)));
        this.harmless = new Set(record?.harmless);
        // Outputs that were made without quake, or over several runs, tell by their own times.
        const times = files.map(({ mtimeMs }) => mtimeMs).sort((left, right) => left - right);
        const [oldest = Infinity, newest = Infinity] = [times[0], times.at(-1)];
        const run = record && (0,cache_records/* lastRunOf */.jk)(record);
        const isOld = run && record.ranAt === undefined;
        this.earlierRun = isOld
            ? [Math.min(run[0], oldest), run[1]]
            : record
                ? run
                : [newest, newest + 500];
    }
    get account() {
        const listed = (set) => set.size > 0 ? [...set] : undefined;
        return { stateFiles: listed(this.known), harmless: listed(this.harmless) };
    }
    /** Call this before the outputs are cleaned or restored. Throws where git tracks a state file. */
    async clear() {
        const { workspace, state } = this.context.checkout;
        const files = workspace.adding([], [...this.known]).map((each) => each.path);
        if (files.length === 0)
            return;
        const tracked = files.find(await workspace.tracked());
        if (tracked)
            throw new uncacheable/* Uncacheable */.U(describe([tracked]), `Remove ${tracked} from git.`);
        state.setAside(files);
        workspace.forgetListings();
    }
    /** The state files of `tsc --incremental` say which folder they describe. */
    findCompilerState() {
        const { workspace } = this.context.checkout;
        const produces = this.context.declarations.setOf(this.call, 'produces');
        for (const folder of new Set(produces.bases.flatMap((base) => [...(0,files_paths/* ancestorsOf */.Gw)(base), '']))) {
            for (const name of workspace
                .namesIn(folder)
                .filter((each) => each.endsWith('.tsbuildinfo'))) {
                const file = (0,files_paths/* childOf */.GG)(folder, name);
                const text = (0,fault/* attempt */.CD)(() => external_node_fs_default().readFileSync(workspace.absolute(file), 'utf8')) ?? '';
                const output = /"outDir":"(.*?)"/.exec(text)?.[1];
                if (output !== undefined && produces.matches(external_node_path_default().posix.join(folder, output, 'index.js')))
                    if (!produces.matches(file))
                        this.learn([file]);
            }
        }
    }
    /**
     * After a run that started clean. Where it left out earlier outputs, they may be obsolete, or a
     * tool may have skipped them. Only a run without the files that could be its state can tell.
     * @param run `used` lists the files that it used, if it was observed; `complaint` is a failure's log
     * @returns the reason to run once more, if there is one
     */
    async review(outputs, run) {
        if (this.trial)
            return this.endTrial(outputs) ? undefined : 'again, with its other files in place';
        const { workspace } = this.context.checkout;
        const complaints = run.complaint?.split('\n').filter((line) => NOT_FOUND.test(line));
        const missing = this.passedPaths.filter((file) => !workspace.at(file) &&
            (complaints?.some((line) => line.includes(external_node_path_default().posix.basename(file))) ?? true));
        const files = missing.length > 0 ? await this.suspects(run.period, run.used) : [];
        if (files.length === 0)
            return undefined;
        this.trial = { files, folder: this.context.checkout.state.setAside(files), missing };
        return `again without ${(0,words/* someOf */.yU)(files, 2)}, as ${(0,words/* someOf */.yU)(missing, 2)} did not come back`;
    }
    /** Puts back what proved to be no state file. Says whether the trial run counts as a proper one. */
    endTrial(outputs) {
        if (!this.trial || this.trial === 'over')
            return true;
        const { files, folder, missing } = this.trial;
        const { workspace } = this.context.checkout;
        const [present, rewritten] = [(0,files_workspace/* byPath */.f2)(outputs), (0,files_workspace/* byPath */.f2)(workspace.adding([], files))];
        this.trial = 'over';
        if (missing.some((file) => present.has(file)))
            this.learn([...rewritten.keys()]);
        else
            for (const file of files)
                this.harmless.add(kindOf(file));
        (0,removal/* moveFiles */.px)(files.filter((file) => !this.known.has(file)), folder, workspace.root);
        workspace.forgetListings();
        return rewritten.size === files.length;
    }
    learn(files) {
        const news = files.filter((file) => !this.known.has(file));
        for (const file of news)
            this.known.add(file);
        if (news.length === 0)
            return;
        const help = 'To build on the last outputs, add it to `produces` and use `def-task --incremental`.';
        this.context.warn(this.call, `\`${this.call.id}\`: ${describe(news)}. It is cleaned away with them.`, help);
    }
    /** The files that nobody declares or tracks, and that were written while the call ran. */
    async suspects(period, used) {
        const { checkout, declarations } = this.context;
        const { workspace } = checkout;
        const everything = new patterns/* FileSet */.D(workspace.root, [
            '.',
            '!**/node_modules/[a-z@]*',
            '!**/.pnpm',
            '!**/.venv',
        ]);
        const candidates = used
            ? workspace.adding([], used)
            : workspace.listArtifacts(everything).found;
        const recent = candidates
            .filter(({ type, mtimeMs }) => type === 'file' && [period, this.earlierRun].some((each) => (0,cache_records/* isDuring */.WC)(mtimeMs, each)))
            .map((each) => each.path)
            .filter((file) => !file.endsWith('.pyc') && !this.known.has(file) && !this.harmless.has(kindOf(file)));
        if (recent.length === 0)
            return [];
        const [isTracked, ignored] = await Promise.all([
            workspace.tracked(),
            workspace.ignoredAmong(recent),
        ]);
        const isDeclared = (file) => declarations
            .callsNaming(file, 'produces')
            .some((maker) => maker === this.call || !file.endsWith('.tsbuildinfo')) ||
            (!ignored.has(file) && declarations.callsNaming(file, 'sources').length > 0);
        return recent.filter((file) => !isTracked(file) && !isDeclared(file) && checkout.records.makersOf(file).length === 0);
    }
}
function describe(files) {
    return `${(0,words/* someOf */.yU)(files)} ${files.length > 1 ? 'describe' : 'describes'} its artifacts, but \`produces\` leaves that out`;
}
/** Files that share their first two names are tried only once. */
function kindOf(file) {
    return file.split('/', 2).join('/');
}

;// CONCATENATED MODULE: ./src/cache/reuse.ts












/** The ways to do without a run, from the cheapest to the dearest. */
class Reuse {
    call;
    fingerprint;
    context;
    ownership;
    /** The call's last result in this checkout. */
    last;
    /** Why a result with the right fingerprint was of no use. */
    obstacle;
    lookup;
    hasUndeclaredInputs = false;
    changesSinceLast;
    /** Throws where the call's `produces` is not its own. */
    constructor(call, fingerprint, context, aside) {
        this.call = call;
        this.fingerprint = fingerprint;
        this.context = context;
        const key = { call: context.checkout.keyOf(call), fingerprint: fingerprint.digest };
        this.lookup = { key, label: call.id, fits: (manifest) => this.fits(manifest), aside };
        this.ownership = new Ownership(call, context);
        this.ownership.checkExclusive(this.ownership.present);
        this.last = this.ownership.record?.manifest;
        shareByproducts(this.ownership.record, context);
    }
    /** The last result, if it is the right one and still in place. */
    async inProject(mayTidy) {
        const { ownership } = this;
        const { record } = ownership;
        const manifest = record?.manifest;
        if (!record ||
            manifest?.fingerprint !== this.fingerprint.digest ||
            !(await this.fits(manifest)))
            return undefined;
        const difference = await this.compare(manifest);
        if (!difference)
            return undefined;
        const first = firstOf(difference);
        if (first)
            return void (this.obstacle = `${first} is not as its last run left it, and no cache holds that result`);
        if (mayTidy) {
            await ownership.remove(difference.obsolete, difference.strays);
            if (ownership.hasNews())
                ownership.write({ ...record, ...ownership.account(manifest.artifacts) });
            this.context.stores.markUsed(manifest);
        }
        return this.reused(manifest, difference, 'up-to-date', 'nothing changed');
    }
    /** For when another process has worked on the call. */
    async lookAgain(mayReuse) {
        this.context.checkout.workspace.forgetListings();
        this.context.stores.refresh();
        this.changesSinceLast = undefined;
        this.ownership = new Ownership(this.call, this.context);
        return mayReuse ? this.inProject(true) : undefined;
    }
    /** A result that a store has, without its files. */
    async inStore(preposition) {
        const found = await this.context.stores.peek(this.lookup);
        const difference = found && (await this.compare(found.manifest));
        if (!found || !difference)
            return undefined;
        const reused = await this.reused(found.manifest, difference, 'restored', `${preposition} ${found.store}`);
        const isAbsent = firstOf(difference) !== undefined || difference.strays.length > 0;
        return isAbsent
            ? {
                ...reused,
                obsolete: [...difference.obsolete, ...difference.strays].map(({ path }) => path),
            }
            : reused;
    }
    async restore(lookup = this.lookup) {
        const { stores } = this.context;
        try {
            return (await stores.open(lookup, (entry, store) => this.install(entry, store))) ?? undefined;
        }
        catch (error) {
            if (error instanceof uncacheable/* Uncacheable */.U)
                throw error;
            stores.noteLocalProblem(error);
            return this.lookAgain(false);
        }
    }
    /** Restores the last result, whatever its inputs were. */
    async putBack() {
        const { last, lookup } = this;
        if (!last)
            return false;
        await this.lookAgain(false);
        const fits = ({ variant }) => Promise.resolve(variant === last.variant);
        return !!(await this.restore({
            ...lookup,
            key: { ...lookup.key, fingerprint: last.fingerprint },
            fits,
        }));
    }
    /** Whether a result with the right fingerprint holds in this checkout. */
    async fits(manifest) {
        const { call, context } = this;
        const { boundTo, observed } = manifest;
        const refuse = (obstacle) => ((this.obstacle ??= obstacle), false);
        if (boundTo && boundTo.checkout !== context.checkout.workspace.location.digest)
            return refuse(`its cached ${boundTo.file} holds the path of another checkout`);
        if (!observed) {
            // A result from an unobserved run is trusted unless there is reason for doubt.
            const isDoubted = this.hasUndeclaredInputs || context.observer.mode === 'strict';
            const { untraceable } = this.ownership.record ?? {};
            if (!isDoubted || untraceable || whyUnobserved(call.task, context.observer))
                return true;
            return (!!(await context.observer.tracer?.obstacle()) ||
                refuse('its cached result was not observed'));
        }
        if (observed.readsInput && context.hasInput(call))
            return refuse('it reads what is piped to it');
        if (refusalOfUndeclared(call, observed, context))
            return refuse('its cached result has undeclared inputs');
        const changes = await this.changesSince(manifest, observed);
        this.hasUndeclaredInputs ||= changes.length > 0;
        return changes.length === 0 || refuse(describeChanges(changes));
    }
    /** The last result is asked about twice where its files have gone: as a record, and as an entry. */
    changesSince(manifest, observed) {
        const { call, context, last } = this;
        const { made, record } = this.ownership;
        const outputs = () => [...made, ...manifest.artifacts.map(({ path }) => path)];
        const compare = () => viewOf(call, { ...record, outputs }, context).changesSince(observed);
        const isLast = record?.manifest === last &&
            (call.task.auto ? isSameResult(last, manifest) : last?.variant === manifest.variant);
        return isLast ? (this.changesSinceLast ??= compare()) : compare();
    }
    /** Gives null where the entry is sound but the project does not allow it. */
    async install(entry, store) {
        const { call, context } = this;
        const { workspace, state } = context.checkout;
        const { manifest } = entry;
        const produces = context.declarations.setOf(call, 'produces');
        (0,restore/* checkConfined */.R)(manifest.artifacts, call.task.auto ? { ...produces, matches: () => true } : produces, workspace.root);
        const difference = await this.compare(manifest);
        if (!difference)
            return null;
        const { ownership } = this;
        const { wanted, obsolete, strays } = difference;
        const staging = new restore/* Staging */.C(entry, wanted, workspace, newestOf(this.fingerprint.sources));
        const occupied = staging.occupied();
        await staging.unpack(() => state.temporaryPath(), context.unpacker);
        if (staging.occupied() > occupied) {
            staging.discard();
            await this.lookAgain(false);
            return this.install(entry, store);
        }
        const isNew = !isSameResult(ownership.record?.manifest, manifest);
        if (isNew && ownership.record)
            await new ToolState(call, ownership, context).clear();
        // Should we be killed now, the record must allow for what has appeared.
        if (isNew && ownership.record)
            ownership.write({ ...ownership.account([...ownership.made, ...wanted]), state: 'running' });
        try {
            await ownership.remove(obsolete, strays);
            staging.install();
        }
        finally {
            workspace.forgetListings();
        }
        // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
        if (isNew || ownership.hasNews())
            ownership.write({
                ...ownership.account(manifest.artifacts),
                state: 'passed',
                durationMs: manifest.durationMs,
                manifest,
            });
        else
            context.checkout.records.noteRestored(this.lookup.key.call);
        return this.reused(manifest, difference, 'restored', `from ${store}`);
    }
    /** What it takes to put a result in place. Where that cannot be done, it notes the obstacle. */
    async compare({ artifacts, kept }) {
        const { call, context } = this;
        const { workspace } = context.checkout;
        const ownership = call.task.auto
            ? (this.ownership = this.ownership.including(artifacts))
            : this.ownership;
        const { present, made } = ownership;
        ownership.checkExclusive(artifacts);
        const wanted = await workspace.differing(artifacts, present);
        const isAll = present.length === artifacts.length && made.size === present.length;
        if (kept.length === 0 && (present.length === 0 || (isAll && wanted.length === 0)))
            return { wanted, obsolete: [], strays: [], inputs: [] };
        const expected = (0,files_workspace/* byPath */.f2)([...artifacts, ...kept]);
        const isWanted = (0,files_workspace/* byPath */.f2)(wanted);
        const replaced = present.filter(({ path }) => isWanted.has(path));
        const [changed] = [
            ...(await workspace.differing(kept, present)),
            ...(await ownership.ownSourcesAmong(replaced)),
        ];
        if (changed)
            return void (this.obstacle = `${changed.path} changed`);
        const isRight = ({ path, type }) => type === 'folder'
            ? expected.get(path)?.type === 'folder'
            : expected.has(path) && !isWanted.has(path);
        const withRole = await ownership.rolesOf(present.filter((each) => !isRight(each) || (each.type === 'folder' && !made.has(each.path))));
        const inputs = withRole('input').filter(({ path }) => !expected.has(path));
        const staying = [...inputs, ...withRole('guest')];
        const isInTheWay = ({ path }) => (0,files_paths/* ancestorsOf */.Gw)(path).some((each) => (expected.get(each)?.type ?? 'folder') !== 'folder');
        const obstacle = staying.find(isInTheWay) ??
            withRole('input').find(({ path }) => expected.get(path)?.type === 'folder') ??
            inputs.find(({ path }) => ownership.isFromVariant(path)) ??
            // Where nothing was declared, only the task itself may overwrite what is not its own.
            withRole('input').find(({ path }) => isWanted.has(path) && !ownership.produces.matches(path));
        if (obstacle)
            return void (this.obstacle = `${obstacle.path} is not part of its cached result`);
        const needed = new Set(staying.flatMap(({ path }) => (0,files_paths/* ancestorsOf */.Gw)(path)));
        const obsolete = withRole('own').filter((each) => !isRight(each) && !needed.has(each.path));
        return { wanted, obsolete, strays: withRole('stray'), inputs };
    }
    async reused(manifest, { inputs }, status, reason) {
        return {
            manifest,
            status,
            reason,
            inputs: await this.context.checkout.workspace.describe(inputs),
        };
    }
}
/** A path at which the result is not in place. Files beside it that must go are no such thing. */
function firstOf({ wanted, obsolete }) {
    return (wanted[0] ?? obsolete.find(({ type }) => type !== 'folder'))?.path;
}
function isSameResult(left, right) {
    if (left === right)
        return true;
    return left?.fingerprint === right.fingerprint && (0,entry_manifest/* digestOfResult */.PR)(left) === (0,entry_manifest/* digestOfResult */.PR)(right);
}

;// CONCATENATED MODULE: ./src/cache/run-report.ts



/** A run's report as it may be stored: without secrets, and true in any checkout. */
function toStored(run, workspace, secrets) {
    const hide = (text) => workspace.location.hide(text);
    const clean = (text) => secrets.redactLog(hide(text));
    return convert(run, clean, hide, (file) => platform/* platform */.i.relative(workspace.root, file));
}
function fromStored(run, workspace) {
    const show = (text) => workspace.location.show(text);
    return convert(run, show, show, (file) => [external_node_path_default().resolve(workspace.root, file)].find((external_node_fs_default()).existsSync));
}
function convert({ durationMs, log, diagnostics, stepFiles }, text, stepText, fileFor) {
    const diagnostic = ({ severity, message, title, place }) => {
        const file = place && fileFor(place.file);
        return {
            severity,
            message: text(message),
            title: title && text(title),
            place: file === undefined ? undefined : { ...place, file },
        };
    };
    return {
        durationMs: Math.round(durationMs),
        log: text(log),
        diagnostics: diagnostics.map(diagnostic),
        stepFiles: stepFiles &&
            Object.fromEntries(Object.entries(stepFiles).map(([name, each]) => [name, stepText(each)])),
    };
}

;// CONCATENATED MODULE: ./src/observe/survey.ts
/** Sorts a run's accesses into what it wrote and what it depends on. */







/** What a run changed in the project, without tools' caches and temporary files. */
function writesOf({ files }, workspace) {
    const writes = new Map();
    for (const [path, access] of files) {
        if (!access.mayHaveWritten || path === '' || workspace.isStore(path))
            continue;
        const found = workspace.at(path);
        const isRemade = found?.type === 'folder' && access.wasReplaced;
        if (access.before?.type === 'other' || (isAsBefore(access, found) && !isRemade))
            continue;
        writes.set(path, {
            path,
            found,
            isNew: !access.before,
            usedOld: access.usedOld && !!access.before,
        });
        if (!access.wasMovedTo || found?.type !== 'folder')
            continue;
        for (const each of workspace.listArtifacts(new patterns/* FileSet */.D(workspace.root, [path])).found) {
            if (each.path !== path)
                writes.set(each.path, { path: each.path, found: each, isNew: true, usedOld: false });
        }
    }
    return [...writes.values()].filter(({ path }) => (0,tool_caches/* toolCacheOf */.C)(path) === undefined);
}
/**
 * What a run's result depends on, as it is now.
 * @param earlier the last run's observation, where this run may have built on that run's work
 * @param startedAt when the run began, in milliseconds since 1970
 */
async function observe(accesses, writes, view, { earlier, startedAt }) {
    const { scope, machine } = view;
    const written = new Map(writes.map((each) => [each.path, each]));
    /** The paths whose states are as the run had them, and the states of the others. */
    const undisturbed = new Set();
    const disturbed = new Map();
    const listings = new Map();
    const isLeftOut = (path) => scope.isCovered(path) || (0,tool_caches/* toolCacheOf */.C)(path) !== undefined || machine.workspace.isStore(path);
    const isMoved = (path) => (0,files_paths/* ancestorsOf */.Gw)(path).some((each) => accesses.files.get(each)?.wasReplaced);
    for (const [path, access] of accesses.files) {
        if (isLeftOut(path))
            continue;
        if (access.listedAt !== undefined)
            listings.set(path, namesSeenIn(path, access.listedAt, startedAt, view));
        if (path === '' || access.before?.type === 'other' || scope.holdsOutputs(path))
            continue;
        const write = written.get(path);
        const isTemporary = access.wasReplaced && !access.before && !write;
        if (isTemporary || (write?.found && !access.wasOpened))
            continue;
        if (write || isAsBefore(access, machine.workspace.at(path)) || isMoved(path))
            undisturbed.add(path);
        // Someone else was at it while the task ran.
        else
            disturbed.set(path, access.before ? observation/* UNKNOWN */.HV : observation/* ABSENT */.sj);
    }
    for (const [path] of earlier?.files ?? [])
        if (!isLeftOut(path) && !scope.holdsOutputs(path))
            undisturbed.add(path);
    const states = await view.statesOf([...undisturbed]);
    for (const [path, state] of disturbed)
        states.set(path, state);
    for (const [path] of earlier?.listings ?? [])
        if (!listings.has(path))
            listings.set(path, view.namesIn(path));
    // What is there implies its folders.
    const present = [...states.keys()].filter((path) => states.get(path) !== observation/* ABSENT */.sj);
    for (const folder of (0,files_paths/* foldersAbove */.Zv)(present))
        if (states.get(folder) === observation/* FOLDER */.L7)
            states.delete(folder);
    const namesIn = (pairs = []) => pairs.map(([name]) => name);
    const programs = [];
    for (const name of new Set([
        ...machine.programs.namesOf(accesses.programs),
        ...namesIn(earlier?.programs),
    ])) {
        programs.push([name, await view.stateOfProgram(name)]);
    }
    const variables = new Set([...(0,observe_variables/* variablesReadBy */.h7)(accesses.tools), ...namesIn(earlier?.variables)]);
    return {
        files: [...states].sort(),
        listings: [...listings].sort(),
        programs: programs.sort(),
        variables: [...variables].sort().map((name) => [name, view.stateOfVariable(name)]),
        readsInput: accesses.readsInput || undefined,
        gap: accesses.gap,
    };
}
function isAsBefore({ before }, now) {
    if (!before || before.type !== now?.type)
        return !before && !now;
    if (now.type === 'folder')
        return true;
    const isSameTime = Math.abs(before.mtimeMs - now.mtimeMs) < 0.001;
    return (isSameTime && before.size === now.size && before.ino === now.ino && before.mode === now.mode);
}
/** A folder's names, less those that have come since it was listed. */
function namesSeenIn(folder, listedAt, startedAt, view) {
    const { workspace } = view.machine;
    const names = view
        .namesIn(folder)
        .filter((name) => !view.scope.comesLater((0,files_paths/* childOf */.GG)(folder, name)));
    if ((workspace.at(folder)?.mtimeMs ?? 0) <= listedAt + 0.001)
        return names;
    return names.filter((name) => {
        const stats = (0,fault/* attempt */.CD)(() => external_node_fs_default().lstatSync(workspace.absolute((0,files_paths/* childOf */.GG)(folder, name))));
        const cameAt = (stats?.isDirectory() && stats.birthtimeMs) || stats?.ctimeMs;
        return (cameAt ?? 0) <= Math.max(listedAt + 0.001, startedAt);
    });
}

// EXTERNAL MODULE: ./src/cache/entry/head.ts
var entry_head = __webpack_require__(1735);
;// CONCATENATED MODULE: ./src/cache/fingerprint.ts











/** Takes the fingerprints of calls whose dependencies have finished. */
class Fingerprints {
    script;
    around;
    common = (0,collections/* once */.Oo)(() => this.commonLines());
    keyInputs = new Map();
    constructor(script, around) {
        this.script = script;
        this.around = around;
    }
    /** Asks Nushell ahead of time, so that its answers overlap with other work. */
    prepare(call) {
        return (0,collections/* remember */.kY)(this.keyInputs, call, () => this.script.keyInputsOf(call));
    }
    async take(call) {
        const { checkout, declarations, outputs } = this.around;
        const dependencies = await outputs.ofDependencies(call);
        const [common, keyInputs] = await Promise.all([this.common(), this.currentKeyInputs(call)]);
        const sources = await countedSources(call, this.around);
        const contents = await checkout.workspace.describe(sources.found);
        // The lists can be long and differ for each call, so `checkout.digest` must not remember them.
        const lines = [
            ...common,
            keyLine('call', '', checkout.keyOf(call)),
            keyLine('produces', '', checkout.digest(declarations.setOf(call, 'produces').key)),
            ...keyInputs.map(({ kind, name, text, digest }) => keyLine(kind, name, kind === 'declarations'
                ? (0,files_digest/* digestOf */.ol)(checkout.workspace.location.hide(this.listsOf(call)))
                : (digest ?? checkout.digest(text)))),
            ...this.countedDependencies(call).flatMap((dependency) => this.dependencyLines(dependency)),
        ].sort();
        const mayBeCovered = declarations.mayReadArtifacts(call) || declarations.hasAutoCalls;
        contents.forEach((content, index) => {
            const { target } = sources.found[index] ?? {};
            if (mayBeCovered && target === undefined && this.isCovered(call, content))
                return;
            const digest = target === undefined
                ? (0,files_artifact/* contentOf */.$)(content)
                : checkout.digest(`${target}\0${(0,files_artifact/* contentOf */.$)(content)}`);
            lines.push(keyLine('source', content.path, digest));
        });
        const text = lines.join('\n');
        return { digest: (0,files_digest/* digestOf */.ol)(text), lines: text, sources, contents, dependencies };
    }
    /**
     * Throws unless a fingerprint still holds after a run. Gives the byproducts among the sources.
     * @param written the outputs of an `--auto` call
     */
    async checkHeld(call, before, written) {
        const { checkout, outputs } = this.around;
        const sources = await countedSources(call, this.around, written);
        const byproducts = await checkSourcesHeld(call, before.sources, sources, this.around);
        // Timestamps are coarse, and can be set.
        const [earlier, skipped] = [(0,files_workspace/* byPath */.f2)(before.contents), new Set(byproducts)];
        const now = await checkout.workspace.describe(sources.found.filter((each) => !skipped.has(each)));
        const changed = now.find((each) => (0,files_artifact/* contentOf */.$)(each) !== (0,files_artifact/* contentOf */.$)(earlier.get(each.path) ?? each));
        if (changed)
            throw sourceChanged(changed.path, 'changed');
        await checkOverlap(call, sources, this.around);
        await this.currentKeyInputs(call);
        for (const [each, digest] of await outputs.ofDependencies(call)) {
            if (each.produces?.length && checkout.records.isOutdated(checkout.keyOf(each)))
                throw new uncacheable/* Uncacheable */.U(`another quake process worked on \`${each.id}\` while it ran`);
            if (digest !== before.dependencies.get(each))
                throw artifactsChanged(each.id);
        }
        return byproducts;
    }
    /** Throws if a file that the recipe was read from has changed since. */
    async currentKeyInputs(call) {
        const keyInputs = await this.prepare(call);
        const changed = keyInputs.find(({ isCurrent }) => isCurrent?.() === false);
        if (changed)
            throw new uncacheable/* Uncacheable */.U(`${changed.name} changed during the build`);
        return keyInputs;
    }
    /**
     * A source that is a dependency's artifact counts through that dependency. So the fingerprint is
     * the same whether or not the artifact has been downloaded.
     */
    isCovered(call, source) {
        const { declarations, outputs } = this.around;
        return [
            ...declarations.callsNaming(source.path, 'produces'),
            ...outputs.autoMakersOf(source.path),
        ].some((maker) => {
            const output = outputs.get(maker);
            const artifact = output?.artifacts.get(source.path);
            const isSame = artifact && (output?.obsolete || (0,files_artifact/* contentOf */.$)(artifact) === (0,files_artifact/* contentOf */.$)(source));
            return !!isSame && declarations.dependsOn(call, maker);
        });
    }
    /** To an `--auto` call a dependency counts through the files that are read, or that it declares. */
    countedDependencies(call) {
        const { declarations, outputs } = this.around;
        if (!call.task.auto || call.task.taskDepth)
            return call.dependencies;
        const sources = declarations.setOf(call, 'sources');
        if (sources.included.length === 0)
            return [];
        return [...(0,tasks_call/* withDependencies */.Og)(call.dependencies)].filter((each) => outputs.hasArtifactIn(each, sources));
    }
    dependencyLines(dependency) {
        const { checkout, declarations, outputs } = this.around;
        const output = outputs.get(dependency);
        if (!output)
            throw new Error(`the result of \`${dependency.id}\` is unknown`);
        const name = checkout.workspace.location.hide(dependency.id);
        const layout = checkout.digest(output.layout + declarations.setOf(dependency, 'produces').key);
        const lines = [keyLine('dependency', name, output.own), keyLine('layout', name, layout)];
        if (dependency.dependencies.length > 0)
            lines.push(keyLine('upstream', name, output.upstream));
        return lines;
    }
    /** The lists in `$task` that follow neither from the sources' content nor from the output digests. */
    listsOf(call) {
        const { checkout, declarations } = this.around;
        const readsOthers = declarations
            .setOf(call, 'sources')
            .patterns.filter(({ text, isListed }) => !isListed || declarations.callsNaming(text, 'produces').some((maker) => maker !== call));
        const listOf = (each) => checkout.workspace.whileUnchanged(`list ${each.id}`, () => {
            const paths = listSources(each, this.around).found.map((found) => found.path);
            return JSON.stringify([each.id, each.bindings, paths]);
        });
        // Other calls' fingerprints are as the first release took them, whatever the body reads.
        const shown = call.task.auto && !call.task.taskDepth ? [] : call.dependencies;
        const patterns = readsOthers.map(({ text, isExclusion }) => [text, isExclusion]);
        return `[${JSON.stringify(patterns)},[${[...(0,tasks_call/* withDependencies */.Og)(shown)].map(listOf).join()}]]`;
    }
    async commonLines() {
        const { platform, plugins } = this.script;
        const { workspace } = this.around.checkout;
        const { found } = workspace.listSources(new patterns/* FileSet */.D(workspace.root, plugins));
        return [
            ...Object.entries({ ...platform, 'cache format': String(entry_head/* FORMAT */.uB) }).map(([name, value]) => keyLine('platform', name, value)),
            ...(await workspace.describe(found)).map((plugin) => keyLine('plugin', external_node_path_default().basename(plugin.path), (0,files_artifact/* contentOf */.$)(plugin))),
        ];
    }
}
function artifactsChanged(id) {
    return new uncacheable/* Uncacheable */.U(`the artifacts of \`${id}\` changed while it ran`);
}

;// CONCATENATED MODULE: ./src/cache/incremental.ts




/**
 * Whether an incremental tool may go on from a call's last outputs. Such a tool trusts them unless
 * an input is newer, and removes none. So they must be as a finished run left them here, and every
 * change since must be a file that is new or newer.
 * @param now `lines` are the fingerprint's key lines, as they are stored
 */
async function mayGoOn(call, ownership, now, context) {
    const { record, present, made } = ownership;
    const { workspace } = context.checkout;
    if (record?.state === 'running' || record?.state === 'stopped')
        return false;
    // A call without `sources` leaves it all to its tool.
    if (!(0,tasks_call/* isCacheable */.TZ)(call))
        return true;
    const [before, observed] = [(0,cache_records/* keyLinesOf */.W1)(record), (0,cache_records/* observationOf */.KY)(record)];
    const { checkout = workspace.location.digest } = record?.manifest?.boundTo ?? {};
    if (before === undefined || !now.fingerprint || checkout !== workspace.location.digest)
        return false;
    // A warm tool does not show all of its inputs.
    if (now.isTraced && !observed)
        return false;
    const madeAt = present.reduce((at, each) => (made.has(each.path) ? Math.max(at, each.mtimeMs) : at), 0);
    const sources = new Map(now.fingerprint.sources.found.map((each) => [each.path, each]));
    const isSeenByTools = ({ kind, name, how }) => {
        if (how === 'was removed')
            return false;
        if (kind === 'source')
            return (how === 'was added' || ((sources.get(name) ?? workspace.at(name))?.mtimeMs ?? 0) > madeAt);
        const dependency = call.dependencies.find(({ id }) => id === name);
        return (kind === 'upstream' ||
            (kind === 'dependency' && (!!dependency?.produces?.length || !!dependency?.task.auto)));
    };
    const view = viewOf(call, { ...record, outputs: () => made }, context);
    const changes = [
        ...changesBetween(before, now.lines),
        ...(observed ? await view.changesSince(observed) : []),
    ];
    return changes.every(isSeenByTools) && (await ownership.altered()).size === 0;
}

;// CONCATENATED MODULE: ./src/cache/run.ts
















/** The files of one attempt at a body: what it starts from, and what it leaves. */
class Run {
    call;
    ownership;
    context;
    observation;
    /** What it was seen to write outside its outputs. */
    sideWrites = [];
    startedAt = Date.now();
    isClean = false;
    accesses;
    /** What was under `produces` when the body started, and the parts of that which are others'. */
    start;
    /** The outputs that an `--auto` call was seen to write. */
    written = [];
    byproducts;
    toolState;
    /** @param earlier the attempt before this one */
    constructor(call, ownership, context, earlier) {
        this.call = call;
        this.ownership = ownership;
        this.context = context;
        this.toolState = earlier?.toolState ?? new ToolState(call, ownership, context);
        this.start = { all: ownership.present, inputs: [], guests: [], sources: [], enclosed: [] };
        this.byproducts = { ...ownership.record?.byproducts };
    }
    /** @param lines the fingerprint's key lines, as they are stored */
    async clean(fingerprint, lines, isTraced) {
        const { call, ownership, context, toolState } = this;
        if (call.produces === undefined && !call.task.auto)
            return;
        ownership.checkExclusive(ownership.present);
        if (!fingerprint || context.mode === 'off')
            await checkOverlap(call, listSources(call, context), context);
        const goesOn = call.task.incremental &&
            (await mayGoOn(call, ownership, { fingerprint, lines, isTraced }, context));
        toolState.findCompilerState();
        if (!goesOn)
            await toolState.clear();
        const withRole = await ownership.clean(goesOn);
        const [inputs, guests] = [withRole('input'), withRole('guest')];
        const sources = await ownership.ownSourcesAmong(inputs);
        this.start = {
            all: ownership.list(),
            inputs,
            guests,
            sources,
            enclosed: ownership.listEnclosed(),
        };
        // Should we be killed, an `--auto` call's former outputs are all that is known of what it writes.
        const kept = call.task.auto
            ? ownership.made
            : this.start.all.filter((each) => ownership.made.has(each.path));
        this.record({ ...ownership.account(kept), ...toolState.account, state: 'running' });
        [this.startedAt, this.isClean] = [Date.now(), !goesOn];
    }
    /** What it wrote that a hit will not bring back, and that nobody has been told of. */
    get lostWrites() {
        const told = new Set(this.toolState.account.stateFiles);
        return this.sideWrites.filter((each) => !told.has(each.path));
    }
    /** What is among the call's outputs now. */
    list() {
        return this.ownership.list(this.written);
    }
    /** Works out the run's observation, and for an `--auto` call its outputs. */
    async examine(accesses, fingerprint) {
        const { call, context, ownership, startedAt } = this;
        const { workspace } = context.checkout;
        const { produces, made, record } = ownership;
        const sources = context.declarations.setOf(call, 'sources');
        const inputs = (0,files_workspace/* byPath */.f2)(this.start.inputs);
        const writes = writesOf(accesses, workspace);
        const isOutput = ({ path, usedOld }) => produces.matches(path) ||
            (call.task.auto && (!usedOld || (made.has(path) && !inputs.has(path))));
        const counted = writes.filter((each) => !produces.rulesOut(each.path));
        this.accesses = accesses;
        this.written = call.task.auto ? counted.filter(isOutput).map((each) => each.path) : [];
        this.sideWrites = counted.filter((each) => !isOutput(each) && !sources.rulesOut(each.path));
        // Others' digests must allow for what it did to their artifacts.
        if (counted.some((each) => !each.isNew && !produces.matches(each.path)))
            context.outputs.noteUncachedBody(call, true);
        if (!call.task.auto)
            await this.noteByproducts(this.sideWrites);
        // A tool that builds on its earlier work does not read all of its inputs again.
        const isEarlierWork = (file) => (0,tool_caches/* toolCacheOf */.C)(file) !== undefined || file in (record?.byproducts ?? {});
        const isWarm = !this.isClean ||
            [...accesses.files].some(([file, { before }]) => before?.type === 'file' && isEarlierWork(file));
        const outputs = () => this.madeAmong(this.list(), true).map((each) => each.path);
        const guests = this.start.guests
            .filter(({ type }) => type !== 'folder')
            .map((each) => each.path);
        // A source may be read by another path than the link that declares it.
        const inodes = new Set(fingerprint?.sources.found.filter(({ type }) => type === 'file').map(({ ino }) => ino));
        for (const [file, { before }] of accesses.files) {
            if (before?.type === 'file' && inodes.has(before.ino) && !sources.matches(file))
                accesses.files.delete(file);
        }
        const view = viewOf(call, { outputs, guests, byproducts: this.byproducts }, context);
        const observed = await observe(accesses, writes, view, {
            earlier: isWarm ? (0,cache_records/* observationOf */.KY)(record) : undefined,
            startedAt,
        });
        // A tool checks the inputs behind its cache itself, but not those behind outputs that it kept.
        const earlierGap = this.isClean ? undefined : (0,cache_records/* observationOf */.KY)(record)?.gap;
        const pluginGap = context.observer.hasPlugins
            ? 'a plugin may have read files for it'
            : undefined;
        this.observation = { ...observed, gap: observed.gap ?? earlierGap ?? pluginGap };
    }
    /**
     * Gives the reason to run once more, where cleaning may have misled a tool.
     * @param complaint what a run that failed has said
     */
    async checkForSkippedOutputs(complaint) {
        if (!this.isClean || !(0,tasks_call/* isCacheable */.TZ)(this.call))
            return undefined;
        const { accesses, byproducts } = this;
        const { record } = this.ownership;
        // Where the last run was observed too, what the call did not write is none of its state.
        const mayBeState = (file) => !(0,cache_records/* observationOf */.KY)(record) || file in byproducts || (0,tool_caches/* toolCacheOf */.C)(file) !== undefined;
        const consulted = [...(accesses?.files ?? [])].filter(([, each]) => each.before && each.wasConsulted);
        const used = accesses && !accesses.gap ? consulted.map(([file]) => file).filter(mayBeState) : undefined;
        return this.toolState.review(this.list(), {
            period: [this.startedAt, Date.now()],
            used,
            complaint,
        });
    }
    /** Whether a tool seems to have trusted a record that lies out of our reach. */
    madeNothing() {
        const { accesses, toolState, ownership } = this;
        if (!this.isClean ||
            toolState.passedPaths.length === 0 ||
            this.madeAmong(this.list(), true).some(({ type }) => type !== 'folder'))
            return false;
        if (!accesses)
            return this.context.checkout.workspace.listArtifacts(ownership.produces).unmatched.length > 0;
        const times = [
            ...accesses.outsideTimes,
            ...[...accesses.files.values()].flatMap(({ before }) => before?.type === 'file' ? before.mtimeMs : []),
        ];
        return times.some((time) => (0,cache_records/* isDuring */.WC)(time, ownership.record?.ranAt));
    }
    /** Throws unless what the run read is still as it found it. */
    async checkInputsHeld(fingerprint) {
        const { call, context, accesses } = this;
        const byproducts = await context.fingerprints.checkHeld(call, fingerprint, new Set(this.written));
        for (const each of byproducts)
            this.byproducts[each.path] = (0,files_workspace/* versionOf */.E4)(each);
        const [changed] = this.observation?.files.find(([file, state]) => state === observation/* UNKNOWN */.HV && accesses?.files.get(file)?.wasOpened) ?? [];
        if (changed !== undefined)
            throw new uncacheable/* Uncacheable */.U(`${changed}, which it read, changed while it ran`);
        const [rewritten] = call.task.auto
            ? this.sideWrites
            : differing(this.start.sources, this.list());
        if (rewritten) {
            throw new uncacheable/* Uncacheable */.U(`it rewrote ${rewritten.path}, which is among its ${call.task.auto ? 'inputs' : 'sources'}`, call.task.auto
                ? "If the task can make that file from nothing, delete it once or name it in `produces`. If it does not matter, write `produces '!pattern'`."
                : 'If the task makes that file from nothing, exclude it from `sources` with `!pattern`.');
        }
    }
    /** The run's artifacts, and the inputs among them that it left alone. Throws where that is no result. */
    async result() {
        const { call, ownership, start, context } = this;
        const after = this.list();
        if (this.mayBeListing() && (await context.producesOtherwise(call))) {
            throw new uncacheable/* Uncacheable */.U('its `produces` lists files before the task has made them', 'Give it the pattern itself, as in `produces dist/*.js`.');
        }
        this.checkProduced(after);
        ownership.checkExclusive(after);
        const enclosed = ownership.listEnclosed();
        const [changed] = [
            ...differing(enclosed, start.enclosed),
            ...differing(start.enclosed, enclosed),
        ];
        const owner = changed &&
            context.declarations.callsNaming(changed.path, 'produces').find((each) => each !== call);
        if (owner)
            throw artifactsChanged(owner.id);
        this.toolState.findCompilerState();
        const made = new Set(this.madeAmong(after, true));
        const [inputs, guests] = [(0,files_workspace/* byPath */.f2)(start.inputs), (0,files_workspace/* byPath */.f2)(start.guests)];
        const isOwnFolder = ({ type, path }) => type === 'folder' && (!guests.has(path) || ownership.produces.bases.includes(path));
        return {
            artifacts: after.filter((each) => made.has(each) || isOwnFolder(each)),
            kept: after.filter((each) => !made.has(each) && inputs.has(each.path) && ownership.produces.matches(each.path)),
        };
    }
    /**
     * What the call's record says of this run.
     * @param mayAdopt whether a file that it overwrote becomes its own
     */
    account(state, mayAdopt) {
        const { ownership, toolState, context } = this;
        const after = (0,fault/* attempt */.CD)(() => this.list()) ?? [];
        if (context.signal.aborted)
            (0,fault/* attempt */.CD)(() => toolState.endTrial(after));
        const byproducts = Object.entries(this.byproducts).filter(([file]) => context.checkout.workspace.at(file));
        return {
            ...ownership.account(this.madeAmong(after, mayAdopt)),
            ...toolState.account,
            state,
            ranAt: [this.startedAt, Date.now()],
            observed: this.observation,
            byproducts: byproducts.length > 0 ? Object.fromEntries(byproducts) : undefined,
            passedPaths: state === 'passed' ? undefined : toolState.passedPaths,
        };
    }
    record(record) {
        shareByproducts(record, this.context);
        this.ownership.write(record);
    }
    /** A file outside `produces` that the call created or that git ignores is its own, until someone edits it. */
    async noteByproducts(writes) {
        const { workspace } = this.context.checkout;
        const sources = this.context.declarations.setOf(this.call, 'sources');
        const outside = writes.filter((each) => !sources.matches(each.path));
        const isKnown = ({ path, isNew }) => isNew || Object.hasOwn(this.byproducts, path);
        const ignored = await workspace.ignoredAmong(outside.filter((each) => !isKnown(each)).map((each) => each.path));
        for (const each of outside) {
            if (each.found && (isKnown(each) || ignored.has(each.path)))
                this.byproducts[each.path] = (0,files_workspace/* versionOf */.E4)(each.found);
        }
    }
    /** Those of the files after the run that are the call's doing. */
    madeAmong(after, mayAdopt) {
        const { all, inputs, sources } = this.start;
        const [before, others, read] = [(0,files_workspace/* byPath */.f2)(all), (0,files_workspace/* byPath */.f2)(inputs), (0,files_workspace/* byPath */.f2)(sources)];
        return after.filter((each) => {
            const old = before.get(each.path);
            if (!old || (this.ownership.made.has(each.path) && !others.has(each.path)))
                return true;
            return mayAdopt && (0,files_workspace/* versionOf */.E4)(old) !== (0,files_workspace/* versionOf */.E4)(each) && !read.has(each.path);
        });
    }
    /**
     * Whether a computed `produces` may be a listing of what was there, as in `produces (ls out).name`:
     * it names nothing new, and it is empty or the run wrote something beside what it names.
     */
    mayBeListing() {
        if (!this.call.computesProduces || this.call.task.auto)
            return false;
        const { checkout: { workspace }, declarations, } = this.context;
        const existed = (0,files_workspace/* byPath */.f2)(this.ownership.present);
        const named = this.ownership.produces.included.map(({ text }) => text);
        if (!named.every((file) => existed.has(file)))
            return false;
        if (this.accesses && !this.accesses.gap)
            return this.sideWrites.length > 0;
        const beside = [...new Set(named.map(files_paths/* parentOf */.gN))]
            .flatMap((folder) => workspace.namesIn(folder).map((name) => (0,files_paths/* childOf */.GG)(folder, name)))
            .filter((file) => declarations.callsNaming(file, 'produces').length === 0 && !/^\.(git|quake)$/.test(file));
        return (named.length === 0 ||
            workspace
                .adding([], beside)
                .some(({ ctimeMs }) => (0,cache_records/* isDuring */.WC)(ctimeMs, [this.startedAt, Infinity])));
    }
    checkProduced(after) {
        const { workspace } = this.context.checkout;
        const { produces } = this.ownership;
        // What an `--auto` call wrote is known, whatever it declares.
        const [missing] = this.call.task.auto ? [] : workspace.listArtifacts(produces).unmatched;
        if (missing)
            throw new uncacheable/* Uncacheable */.U(`it did not produce ${missing.text}`, 'Correct `produces`, or the run body.');
        // The task may have written through such a link, and what it wrote would not be stored.
        for (const { type, path: link, target = '' } of after) {
            if (type !== 'link' || !produces.included.some(({ text }) => text === link))
                continue;
            const pointee = platform/* platform */.i.relative(workspace.root, external_node_path_default().resolve(workspace.absolute(link), '..', target));
            if (produces.matches(pointee) || !workspace.isFolder(link))
                continue;
            throw new uncacheable/* Uncacheable */.U(`its artifact ${link} is a link to a folder that is not among its artifacts`, `For what is in that folder, write \`produces ${link}/**\`.`);
        }
    }
}
/** Those of some files that another listing lacks, or has in another version. */
function differing(files, others) {
    if (files.length === 0)
        return [];
    const versions = new Map(others.map((each) => [each.path, (0,files_workspace/* versionOf */.E4)(each)]));
    return files.filter((each) => versions.get(each.path) !== (0,files_workspace/* versionOf */.E4)(each));
}

;// CONCATENATED MODULE: ./src/cache/execution.ts
/**
 * The life of one call, from the time that its dependencies have finished:
 *
 *   1. fingerprint it;  2. look for a result, and restore that; or else
 *   3. clean;  4. run the body, which is the scheduler's part;  5. save;  6. record.
 *
 * A call that is not cached skips 2 and 5.
 */





















class Execution {
    call;
    context;
    options;
    hit;
    /** Why the call must run, or need not. */
    reason = 'forced';
    fingerprint;
    /** Lets other processes work on the call again. */
    release = () => { };
    key;
    moment = (0,looks/* momentNow */.nO)();
    /** `shared` is for a call whose `produces` covers what others may write, and so cannot be cleaned. */
    mode = 'cached';
    /** Why the tracer could not follow an earlier run of this recipe. */
    untraceable;
    reuse;
    run;
    constructor(call, context, options) {
        this.call = call;
        this.context = context;
        this.options = options;
        this.key = context.checkout.keyOf(call);
        if (!(0,tasks_call/* isCacheable */.TZ)(call))
            this.skipCache(whyUncached(call));
        else if (context.mode === 'off')
            this.skipCache('the cache is off');
        else
            this.checkObservable(whyUnobserved(call.task, context.observer));
    }
    /** Steps 1 and 2. Without a hit, the body must run. */
    async begin() {
        const { call, context } = this;
        try {
            if (this.mode === 'cached' || context.isMeasured(call))
                this.fingerprint = await context.fingerprints.take(call);
            if (this.mode === 'cached' && this.fingerprint)
                return await this.lookUp(this.fingerprint);
        }
        catch (error) {
            this.release();
            context.signal.throwIfAborted();
            if (this.mode === 'cached')
                this.skipCache(`not cached: ${(0,fault/* messageOf */.bD)(error)}`, error);
            this.mode = 'shared';
        }
        // A service's dependants start while it runs.
        const isForeseen = this.options.depth === 'forecast' && !call.produces?.length && !call.task.auto;
        if ((call.task.service || isForeseen) && context.isMeasured(call))
            this.settle([]);
        const last = (0,tasks_call/* isPure */.rC)(call) || call.task.service ? undefined : context.passed?.get(call.id);
        if (last?.startsWith(`${this.fingerprint?.digest} `) &&
            last === (await this.settleFromDisk())) {
            this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
            this.reason = 'nothing changed';
        }
    }
    async lookUp(fingerprint) {
        const { call, key, context } = this;
        const { depth, aside } = this.options;
        const { records } = context.checkout;
        await checkOverlap(call, fingerprint.sources, context);
        const reuse = (this.reuse = new Reuse(call, fingerprint, context, aside));
        const mayReuse = !context.isForced(call);
        let found = mayReuse ? await reuse.inProject(depth !== 'forecast') : undefined;
        if (found && depth === 'restore')
            this.tellInPlace(found.manifest, fingerprint);
        if (mayReuse && depth !== 'restore')
            found ??= await reuse.inStore(depth === 'defer' ? 'left in' : 'from');
        if (!found && depth !== 'forecast') {
            await this.lock();
            if (records.isOutdated(key))
                found = await reuse.lookAgain(mayReuse);
            if (mayReuse && depth === 'restore')
                found ??= await reuse.restore();
        }
        if (found)
            return this.take(found);
        const { record } = reuse.ownership;
        if (record?.untraceable?.recipe === recipeDigestOf(fingerprint.lines))
            this.untraceable = record.untraceable;
        if (depth === 'forecast' && call.produces?.length === 0 && !call.task.auto)
            this.settle([]);
        if (!mayReuse)
            return;
        const before = (0,cache_records/* keyLinesOf */.W1)(record) ?? (await context.stores.recall(key))?.parts;
        this.reason = whyMissed(call, { before, now: this.storedLines(), record, obstacle: reuse.obstacle }, context);
    }
    /** Waits until no other process is working on the same artifacts. */
    async lock() {
        const { checkout, declarations, stores, signal, notice } = this.context;
        const patterns = this.call.task.auto ? '' : declarations.setOf(this.call, 'produces').key;
        for (let tries = 0;; tries++) {
            signal.throwIfAborted();
            try {
                const release = checkout.state.tryLock(patterns === '' ? this.key : (0,files_digest/* digestOf */.ol)(patterns));
                if (release)
                    return void (this.release = release);
            }
            catch (error) {
                return stores.noteLocalProblem(error);
            }
            if (tries === 1)
                notice(`Waiting for another quake process, which is running \`${this.call.id}\``);
            await this.options.aside(() => (0,support_async/* sleep */.yy)(20 + Math.random() * 60));
        }
    }
    tellInPlace(manifest, { sources }) {
        const { call, key, context, moment } = this;
        if (moment === undefined || (0,looks/* momentNow */.nO)() === undefined)
            return;
        const { fingerprint, variant, artifacts } = manifest;
        context.onInPlace?.({
            ...{ task: call.id, key, moment, fingerprint, variant },
            paths: artifacts.map(({ path }) => path),
            sourcesMs: newestOf(sources),
            digest: (0,entry_manifest/* digestOfResult */.PR)(manifest),
            recordStamp: context.checkout.records.stampOf(key),
        });
    }
    take({ manifest, status, reason, inputs, obsolete }) {
        this.hit = {
            ...fromStored(manifest, this.context.checkout.workspace),
            status,
            isAbsent: !!obsolete,
        };
        this.reason = reason;
        this.settle(inputs, manifest, obsolete);
    }
    /** Step 3, before each attempt at the body. */
    async prepare() {
        const { call, context, fingerprint } = this;
        if (call.task.service)
            return undefined;
        context.passed?.delete(call.id);
        const { tracer, workspace } = context.observer;
        const wantsTracer = this.mode === 'cached' && !whyUnobserved(call.task, context.observer);
        const obstacle = wantsTracer
            ? (this.untraceable?.why ?? (await tracer?.obstacle()))
            : undefined;
        this.checkObservable(obstacle);
        const isTraced = wantsTracer && obstacle === undefined;
        if (this.mode === 'cached') {
            for (const { text } of fingerprint?.sources.unmatched ?? [])
                context.warn(call, `The source ${text} of \`${call.id}\` matches no file.`);
        }
        else
            context.outputs.noteUncachedBody(call, true);
        // To a retry, the attempt before it is a run that was cut short.
        const earlier = this.run;
        if (earlier)
            this.record('stopped');
        try {
            const ownership = (earlier ? undefined : this.reuse?.ownership) ?? new Ownership(call, context);
            this.run = new Run(call, ownership, context, earlier);
            if (this.mode !== 'shared')
                await this.run.clean(fingerprint, this.storedLines(), isTraced);
        }
        catch (error) {
            if (this.mode === 'cached')
                this.skipCache(this.reason, error);
        }
        const trace = isTraced ? tracer?.begin() : undefined;
        await trace?.prepare();
        return trace && { ...trace, end: async () => (0,accesses/* accessesOf */.C)(await trace.end(), workspace.root) };
    }
    /** After each attempt in step 4. It may call for another attempt, or turn a pass into a failure. */
    async review(attempt) {
        const { call, context, run, fingerprint } = this;
        const { accesses, state } = attempt;
        if (!run)
            return {};
        try {
            if (accesses)
                await run.examine(accesses, fingerprint);
            if (state === 'stopped')
                return {};
            if (accesses?.wasAborted) {
                this.untraceable = {
                    why: accesses.gap ?? '',
                    recipe: recipeDigestOf(fingerprint?.lines ?? ''),
                };
                return { again: `again, unobserved, as ${accesses.gap}` };
            }
            const again = await run.checkForSkippedOutputs(state === 'failed' ? `${attempt.log}\n${attempt.failure}` : undefined);
            if (again !== undefined || state !== 'passed')
                return { again };
            return { failure: refusalOfUndeclared(call, run.observation, context) };
        }
        catch (error) {
            if (this.mode === 'cached')
                this.skipCache(this.reason, error);
            return {};
        }
    }
    /** Steps 5 and 6, after the last attempt. */
    async conclude(attempt) {
        const { call, context } = this;
        if (call.task.service)
            return;
        const { state, durationMs } = attempt;
        let manifest;
        if (state === 'passed')
            this.checkObservable(this.run?.observation?.gap);
        if (attempt.accesses?.readsInput && context.hasInput(call))
            this.skipCache('it reads what is piped to it');
        if (state === 'passed' && this.mode === 'cached') {
            manifest = await this.save(attempt).catch((error) => void this.warnUncached(error));
        }
        context.outputs.noteUncachedBody(call, false);
        if (state === 'passed' && !manifest && context.isMeasured(call)) {
            const result = await this.settleFromDisk();
            if (this.mode !== 'cached')
                context.passed?.set(call.id, result);
        }
        if (state !== 'passed')
            return this.record(state);
        if (context.mode !== 'read-write')
            return this.record(state, { durationMs });
        if (!manifest && !(0,tasks_call/* isPure */.rC)(call))
            context.stores.noteDuration(this.key, durationMs);
        this.record(state, {
            durationMs,
            ...(manifest && { manifest, parts: undefined, observed: undefined }),
        });
    }
    /** Throws where the run gave no result that may be stored. */
    async save(attempt) {
        const { call, context, fingerprint, run } = this;
        if (!fingerprint || !run)
            return undefined;
        const { workspace } = context.checkout;
        // Where the inputs did not hold, nothing is known of what the outputs were made from.
        this.fingerprint = undefined;
        await run.checkInputsHeld(fingerprint);
        this.fingerprint = fingerprint;
        if (attempt.uncacheable)
            throw attempt.uncacheable;
        if (run.madeNothing() && (await this.reuse?.putBack())) {
            throw new uncacheable/* Uncacheable */.U('it made nothing once its outputs had been cleaned away, so they were put back', 'If a tool keeps a record of them elsewhere, use `def-task --incremental`.');
        }
        const files = await run.result();
        const { artifacts, holdsPath } = await workspace.describeOutputs(files.artifacts);
        const boundTo = holdsPath === undefined
            ? undefined
            : { file: holdsPath, checkout: workspace.location.digest };
        const observed = run.observation;
        const manifest = {
            call: this.key,
            fingerprint: fingerprint.digest,
            variant: (boundTo ?? observed) && (0,files_digest/* digestOf */.ol)(JSON.stringify([boundTo?.checkout, observed])),
            ...{ boundTo, observed, artifacts },
            parts: this.storedLines(),
            kept: await workspace.describe(files.kept),
            ...toStored(attempt, workspace, context.secrets),
        };
        const excess = (0,entry_manifest/* excessOf */.FR)(manifest);
        if (excess)
            throw new uncacheable/* Uncacheable */.U(excess);
        if (attempt.accesses)
            await adviseOn(call, attempt.accesses, run.lostWrites, context);
        if (context.mode === 'read-write')
            await context.stores.save(manifest, call.id, () => workspace.areUntouched(files.artifacts));
        this.settle([], manifest);
        return manifest;
    }
    record(state, more = {}) {
        const { run, untraceable } = this;
        const parts = this.storedLines() || undefined;
        run?.record({ ...run.account(state, this.mode === 'cached'), parts, untraceable, ...more });
    }
    /**
     * Tells the call's dependants what it left, and gives a text that stands for that and its inputs.
     * @param files those that lie beside the result, if there is one
     */
    settle(files, result, obsolete) {
        const { call, context } = this;
        // What cannot be fingerprinted counts as changed.
        const base = result
            ? outputOf(result)
            : { fingerprint: this.fingerprint?.digest ?? (0,external_node_crypto_.randomUUID)(), artifacts: [] };
        const artifacts = [...base.artifacts, ...files].sort((left, right) => (0,collections/* compareText */.n6)(left.path, right.path));
        const output = { ...base, artifacts, obsolete };
        const { own } = context.outputs.set(call, output);
        const last = this.reuse?.last;
        const isSame = last
            ? last === result || ownDigest(outputOf(last)) === own
            : !!this.hit || (0,tasks_call/* isPure */.rC)(call);
        if (!isSame)
            context.changed.add(call);
        return `${output.fingerprint} ${own}`;
    }
    async settleFromDisk() {
        const { call, context, run } = this;
        try {
            // Of an `--auto` call without a result, not all outputs are known.
            if (!call.task.auto)
                return this.settle(await context.checkout.workspace.describe(run?.list() ?? new Ownership(call, context).present));
        }
        catch {
            // It counts as changed.
        }
        this.fingerprint = undefined;
        return this.settle([]);
    }
    /** An `--auto` call has nothing but its observation to go by. */
    checkObservable(obstacle) {
        if (this.call.task.auto && obstacle !== undefined)
            this.skipCache(`always runs: not observed, as ${obstacle}`);
    }
    skipCache(reason, error) {
        [this.mode, this.reason] = ['uncached', reason];
        if (error !== undefined)
            this.warnUncached(error);
    }
    warnUncached(error) {
        const message = `\`${this.call.id}\` is not cached: ${(0,fault/* messageOf */.bD)(error).replace(/\.$/, '')}.`;
        this.context.warn(this.call, message, error instanceof uncacheable/* Uncacheable */.U ? error.help : undefined);
    }
    storedLines() {
        return withoutSecrets(this.fingerprint?.lines ?? '', this.context.secrets);
    }
}

// EXTERNAL MODULE: ./src/cache/stores/local.ts
var stores_local = __webpack_require__(7554);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/cache/entry/payload.ts
var payload = __webpack_require__(9427);
;// CONCATENATED MODULE: ./src/cache/tiered-cache.ts






/** All the stores as one, the local one first. What it hands out has a verified head and the fingerprint asked for. */
class TieredCache {
    options;
    stores;
    problems = new Map();
    unsaved = [];
    constructor(options) {
        this.options = options;
        this.stores = [options.local, ...options.remote];
    }
    /** Offers each store's fitting entry in turn, until `use` does not throw `BadEntry`. */
    open(lookup, use) {
        const { local, state, isReadOnly } = this.options;
        return this.search(lookup, async (store, accepts, verify) => {
            const download = store.isRemote ? state.temporaryPath() : '';
            try {
                const file = await this.wait(store, lookup, () => store.fetch(lookup.key, download, accepts));
                if (file === undefined)
                    return undefined;
                return await (0,disk/* withFile */.D4)(file, 'r', async (fd) => {
                    const head = (0,entry_head/* readHead */.zy)(fd);
                    const manifest = await verify(head);
                    const result = await use({ fd, payloadAt: head.length, manifest }, store.name);
                    if (store.isRemote && !isReadOnly)
                        local.save({ manifest, file, size: external_node_fs_default().fstatSync(fd).size, label: lookup.label });
                    return result;
                });
            }
            finally {
                if (store.isRemote)
                    (0,disk/* removeQuietly */.S2)(download);
            }
        });
    }
    /** Finds a fitting result without downloading its files. */
    peek(lookup) {
        return this.search(lookup, async (store, accepts, verify) => {
            const head = await this.wait(store, lookup, () => store.peek(lookup.key, accepts));
            return head && { manifest: await verify(head), store: store.name };
        });
    }
    /** @param isIntact says whether the artifacts stayed as they were while they were copied */
    async save(manifest, label, isIntact) {
        const { state, root, signingKey, remote } = this.options;
        let file;
        try {
            file = state.temporaryPath();
            // Remote stores compress for themselves, and in a way that every Node can read.
            const compression = remote.length === 0 ? (0,payload/* chooseCompression */.gS)(manifest) : undefined;
            const size = await (0,payload/* writeEntry */.cD)(file, { ...manifest, compression }, root, signingKey);
            if (!isIntact())
                throw new Error(`the artifacts of \`${label}\` changed while they were saved`);
            for (const store of this.stores)
                store.save({ manifest, file, size, label });
            if (remote.length > 0)
                return;
        }
        catch (error) {
            this.noteLocalProblem(error);
            this.unsaved.push(label);
        }
        if (file !== undefined)
            (0,disk/* removeQuietly */.S2)(file);
    }
    /** Takes in what other processes have saved meanwhile. */
    refresh() {
        this.options.local.refresh();
    }
    markUsed({ fingerprint, variant }) {
        this.options.local.markUsed(fingerprint, variant);
    }
    async recall(call) {
        for (const store of this.stores) {
            const past = await store.recall?.(call);
            if (past)
                return past;
        }
        return undefined;
    }
    noteDuration(call, durationMs) {
        for (const store of this.stores)
            store.noteDuration?.(call, durationMs);
    }
    /** Trouble with `.quake` counts as trouble with the local store. */
    noteLocalProblem(error) {
        this.note(this.options.local, (0,fault/* messageOf */.bD)(error));
    }
    close(signal) {
        return Promise.all(this.stores.map(async (store) => {
            const report = await store.close(signal);
            const unsaved = store.isRemote ? report.unsaved : [...this.unsaved, ...report.unsaved];
            return { ...report, unsaved, problem: report.problem ?? this.problems.get(store) };
        }));
    }
    async search({ key, label, fits }, ask) {
        for (const store of this.stores) {
            let taken;
            const refuse = (error, variant) => {
                this.note(store, `the entry of \`${label}\` was refused, as ${(0,fault/* messageOf */.bD)(error)}`);
                if (!this.options.isReadOnly)
                    store.discard({ ...key, variant });
                return false;
            };
            const accepts = async (head, variant) => {
                try {
                    const manifest = (0,entry_head/* decodeHead */.Jk)(head, this.options.signingKey);
                    if (manifest.fingerprint !== key.fingerprint)
                        throw new entry_manifest/* BadEntry */.k3('it was made from other inputs');
                    if (!(await fits(manifest)))
                        return false;
                    taken = { head, manifest, variant };
                    return true;
                }
                catch (error) {
                    return error instanceof entry_manifest/* BadEntry */.k3 && refuse(error, variant);
                }
            };
            // A store may hand out other bytes than it showed.
            const verify = async (head) => {
                const isShown = taken?.head.subarray(0, head.length).equals(head);
                if ((isShown || (await accepts(head, taken?.variant))) && taken)
                    return taken.manifest;
                throw new entry_manifest/* BadEntry */.k3('it is not the one that was asked for');
            };
            try {
                const answer = await ask(store, accepts, verify);
                if (answer !== undefined)
                    return answer;
            }
            catch (error) {
                if (!(error instanceof entry_manifest/* BadEntry */.k3))
                    throw error;
                refuse(error, taken?.variant);
            }
        }
        return undefined;
    }
    wait(store, lookup, ask) {
        return store.isRemote ? lookup.aside(ask) : ask();
    }
    note(store, problem) {
        if (!this.problems.has(store))
            this.problems.set(store, problem);
    }
}

;// CONCATENATED MODULE: ./src/cache/cache.ts










/** The cache as one build sees it. Each call goes through an `Execution`. */
class Cache {
    workspace;
    declarations;
    context;
    constructor({ calls, script, settings, remote, ...options }) {
        const { checkout, mode } = options;
        const { workspace, state } = checkout;
        const { root } = workspace;
        const declarations = new tasks_declarations/* Declarations */.o(root, calls);
        const outputs = new OutputDigests(workspace);
        const fingerprints = new Fingerprints(script, { checkout, declarations, outputs });
        const local = new stores_local/* LocalStore */.V(settings.folder, settings.maxBytes);
        const { signingKey } = settings;
        const stores = new TieredCache({
            local,
            remote,
            state,
            root,
            signingKey,
            isReadOnly: mode !== 'read-write',
        });
        const isCompared = (call) => (0,tasks_call/* isCacheable */.TZ)(call) && (mode !== 'off' || call.task.incremental);
        const measured = options.passed ? new Set(calls) : (0,tasks_call/* withDependencies */.Og)(calls.filter(isCompared));
        const isMeasured = (call) => measured.has(call);
        const made = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(calls
            .filter(({ task }) => task.auto)
            .flatMap((call) => (checkout.records.read(checkout.keyOf(call))?.paths ?? []).map((path) => ({
            call,
            path,
        }))), ({ path }) => path));
        this.context = {
            byproducts: new Map(),
            formerMakersOf: (path) => made()
                .get(path)
                ?.map(({ call }) => call) ?? [],
            ...options,
            declarations,
            outputs,
            fingerprints,
            stores,
            isMeasured,
            changed: new Set(),
        };
        [this.workspace, this.declarations] = [workspace, declarations];
        for (const call of calls.filter(isMeasured))
            fingerprints.prepare(call).catch(() => { });
    }
    /** The call's dependencies must have finished. */
    async begin(call, options) {
        const execution = new Execution(call, this.context, options);
        await execution.begin();
        return execution;
    }
    sourcesOf(call) {
        return listSources(call, this.context).found;
    }
    outputsOf(call) {
        const isAuto = call.task.auto;
        const produces = this.declarations.setOf(call, 'produces');
        return isAuto
            ? new Ownership(call, this.context).present
            : this.workspace.listArtifacts(produces).found;
    }
    /** In a forecast, a dependency whose artifacts cannot be known without running it. */
    unknownDependency(call) {
        const { isMeasured, outputs } = this.context;
        return isMeasured(call) ? call.dependencies.find((each) => !outputs.get(each)) : undefined;
    }
    /** How long each call took the last time, here or wherever a store has heard of it. */
    async durations(calls) {
        const { checkout, stores, mode } = this.context;
        const durations = new Map();
        for (const call of mode === 'off' ? [] : calls.filter((each) => !(0,tasks_call/* isPure */.rC)(each))) {
            const key = checkout.keyOf(call);
            const durationMs = checkout.records.read(key)?.durationMs ?? (await stores.recall(key))?.durationMs;
            if (durationMs !== undefined)
                durations.set(call, durationMs);
        }
        return durations;
    }
    /** Keeps the digests that were learnt, for the next run. */
    rememberHashes() {
        try {
            const { hashes, state } = this.context.checkout;
            hashes.save(state.prepare);
        }
        catch (error) {
            this.context.stores.noteLocalProblem(error);
        }
    }
    async close(signal) {
        const { stores, checkout } = this.context;
        if (checkout.records.problem !== undefined)
            stores.noteLocalProblem(checkout.records.problem);
        const reports = await stores.close(signal);
        checkout.state.close();
        return reports;
    }
}

// EXTERNAL MODULE: ./src/files/hashes.ts
var hashes = __webpack_require__(587);
// EXTERNAL MODULE: ./src/files/location.ts
var files_location = __webpack_require__(4860);
// EXTERNAL MODULE: ./src/cache/state-folder.ts
var state_folder = __webpack_require__(144);
;// CONCATENATED MODULE: ./src/cache/checkout.ts








/** The project's files, and what `.quake` remembers of them. It needs no plan. */
class Checkout {
    state;
    records;
    hashes;
    workspace;
    digests = new Map();
    constructor({ root, scratch, store, isCacheOff }) {
        this.state = new state_folder/* StateFolder */.s(root);
        this.records = new cache_records/* Records */.tU(this.state);
        this.hashes = isCacheOff ? new hashes/* Hashes */.H() : new hashes/* Hashes */.H(...this.state.hashesFiles);
        const skipped = platform/* platform */.i.relative(root, store) || undefined;
        this.workspace = new files_workspace/* Workspace */.aR(root, new files_location/* Location */.a(root, scratch), this.hashes, skipped);
    }
    /** A text's digest, which is the same in any checkout. */
    digest(text) {
        return (0,collections/* remember */.kY)(this.digests, text, () => (0,files_digest/* digestOf */.ol)(this.workspace.location.hide(text)));
    }
    /** Names a call in any checkout. */
    keyOf(call) {
        return this.digest(call.id);
    }
}

// EXTERNAL MODULE: ./src/cache/platform.ts
var cache_platform = __webpack_require__(451);
// EXTERNAL MODULE: ./src/cache/settings.ts
var cache_settings = __webpack_require__(3809);
// EXTERNAL MODULE: ./src/files/stamp.ts
var files_stamp = __webpack_require__(1588);
;// CONCATENATED MODULE: ./src/observe/programs.ts







/** Names the programs outside the project in a way that holds on another machine, and finds them again. */
class Programs {
    workspace;
    folders;
    home;
    nushell;
    /** By the files' stamps. Most calls of a build run the same few programs. */
    contents = new Map();
    constructor(workspace, env, nushell) {
        this.workspace = workspace;
        const isOutside = (folder) => external_node_path_default().isAbsolute(folder) && platform/* platform */.i.isOutside(platform/* platform */.i.relative(workspace.root, folder));
        this.folders = platform/* platform */.i.searchPath(env).filter(isOutside);
        this.home = `${env.HOME || '~'}/`;
        this.nushell = realPathOf(nushell);
    }
    /**
     * A name where `PATH` leads to the program, and otherwise its path. Nushell counts by its version,
     * and a program that has gone was the run's own.
     */
    namesOf(programs) {
        const names = new Map();
        for (const program of programs) {
            const real = this.real(program);
            if (real === undefined || real === this.nushell)
                continue;
            const name = external_node_path_default().basename(program);
            const known = (0,collections/* remember */.kY)(names, real, () => []);
            const onPath = this.find(name)?.file;
            if (onPath !== undefined && this.real(onPath) === real)
                known.push(name);
            else if (program !== real || known.length === 0)
                known.push(program.replace(this.home, (home, at) => (at ? home : '~/')));
        }
        return [...names.values()].flat();
    }
    /** What a fingerprint would take of the file that a name stands for now. */
    async contentOf(name) {
        const found = this.find(name);
        if (!found)
            return undefined;
        const { dev, ino, size, mtimeMs, ctimeMs } = found.stats;
        const stamp = `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
        if (this.contents.has(stamp))
            return this.contents.get(stamp);
        const [real, askedAt] = [this.real(found.file), Date.now()];
        const program = real === undefined ? undefined : await this.workspace.describePath(real);
        const content = program && (0,files_artifact/* contentOf */.$)(program);
        const isSame = real !== undefined && this.workspace.at(real)?.ctimeMs === ctimeMs;
        if (content && isSame && (0,files_stamp/* isSettled */.I)(found.stats, askedAt))
            this.contents.set(stamp, content);
        return content;
    }
    find(name) {
        return this.workspace.whileUnchanged(`program ${name}`, () => {
            if (name.includes('/'))
                return lookUp(name.replace(/^~\//, () => this.home));
            for (const folder of this.folders) {
                const found = lookUp(`${folder}/${name}`);
                if (found && isProgram(found.stats))
                    return found;
            }
            return undefined;
        });
    }
    real(file) {
        return this.workspace.whileUnchanged(`real ${file}`, () => realPathOf(file));
    }
}
function realPathOf(file) {
    return (0,fault/* attempt */.CD)(() => external_node_fs_default().realpathSync.native(file));
}
function lookUp(file) {
    const stats = (0,fault/* attempt */.CD)(() => external_node_fs_default().statSync(file, { throwIfNoEntry: false }));
    return stats && { file, stats };
}
function isProgram(stats) {
    return stats.isFile() && (stats.mode & 0o111) !== 0;
}

;// CONCATENATED MODULE: ./src/plan/durations.ts

const FIRST_GUESS_MS = 1000;
/** No call is free, or a thousand instant ones would count for nothing. */
const LEAST_MS = 10;
/** How long each call is expected to take. One that never ran is taken to be like the median. */
function estimator(measured) {
    const known = [...measured.values()].sort((left, right) => left - right);
    const guess = known[Math.floor(known.length / 2)] ?? FIRST_GUESS_MS;
    return (call) => ((0,tasks_call/* isPure */.rC)(call) ? 0 : Math.max(LEAST_MS, Math.round(measured.get(call) ?? guess)));
}

// EXTERNAL MODULE: ./src/plan/matrix.ts + 1 modules
var matrix = __webpack_require__(3575);
// EXTERNAL MODULE: ./src/plan/sort.ts
var sort = __webpack_require__(3915);
;// CONCATENATED MODULE: ./src/plan/plan.ts



/** The calls of one run, and who waits for whom. */
class Plan {
    requested;
    parallel;
    /** Each after its dependencies, in declared order. */
    calls;
    dependants = new Map();
    /** What a call waits for only because it was declared later. */
    predecessors = new Map();
    longest;
    /** @param parallel whether every task counts as `--concurrent` */
    constructor(requested, parallel) {
        this.requested = requested;
        this.parallel = parallel;
        this.calls = (0,sort/* sortCalls */.u)(requested);
        for (const call of this.calls) {
            for (const each of call.dependencies)
                (0,collections/* remember */.kY)(this.dependants, each, () => []).push(call);
        }
        // Where two orders disagree, the one nearer to the request holds.
        for (const call of this.calls.toReversed())
            this.keepOrder(this.stagesOf(call));
    }
    waitsOf(call) {
        const earlier = this.predecessors.get(call);
        return earlier ? [...call.dependencies, ...earlier] : call.dependencies;
    }
    /** The calls that depend on this one, directly or not. */
    allDependantsOf(call) {
        const direct = (each) => this.dependants.get(each) ?? [];
        return (0,collections/* reach */.gl)(direct(call), direct);
    }
    /** A call's dependencies in groups that may overlap. */
    stagesOf({ dependencies }) {
        const overlaps = (call) => this.parallel || !!call?.task.concurrent;
        const stages = [];
        for (const call of dependencies) {
            const last = stages.at(-1);
            if (last && overlaps(last[0]) && overlaps(call))
                last.push(call);
            else
                stages.push([call]);
        }
        return stages;
    }
    /** Every call, those first that start the longest chain of waiting work. */
    byUrgency(durationOf) {
        const remaining = new Map();
        const of = (call) => remaining.get(call) ?? 0;
        for (const call of (0,sort/* sortCalls */.u)(this.requested, (each) => this.waitsOf(each)).reverse()) {
            remaining.set(call, of(call) + ((0,tasks_call/* isPure */.rC)(call) ? 0 : durationOf(call)));
            for (const each of this.waitsOf(call))
                remaining.set(each, Math.max(of(each), of(call)));
        }
        return this.calls.toSorted((left, right) => of(right) - of(left));
    }
    /**
     * Makes each stage, with all that it depends on, wait for the stage before. A call that an
     * earlier stage already waits for is left as it is, so no cycle can close.
     */
    keepOrder(stages) {
        if (stages.length < 2)
            return;
        const own = { stages: stages.length, stageOf: new Map(), held: new Set() };
        const known = this.longest && this.longest.stages >= own.stages ? this.longest : undefined;
        /** How many of the known stages are awaited. */
        let passed = 0;
        const unawaited = (calls) => calls.filter((call) => !own.stageOf.has(call) && (known?.stageOf.get(call) ?? Infinity) >= passed);
        let previous = [];
        for (const [index, stage] of stages.entries()) {
            const heads = unawaited(stage);
            if (heads.length === 0)
                continue;
            const fresh = previous.length > 0 ? (0,collections/* reach */.gl)(heads, (call) => unawaited(call.dependencies)) : [];
            for (const call of fresh) {
                own.held.add(call);
                if (unawaited(call.dependencies).length === 0)
                    this.addWaits(call, previous);
            }
            if (known && stage === stages.at(-1))
                return;
            for (const call of heads) {
                if (known === this.longest && known?.held.has(call))
                    passed = Math.max(passed, known.stageOf.get(call) ?? 0);
            }
            for (const call of (0,collections/* reach */.gl)(heads, (each) => unawaited(this.waitsOf(each))))
                own.stageOf.set(call, index);
            previous = heads;
        }
        if (!known)
            this.longest = own;
    }
    addWaits(call, earlier) {
        this.predecessors.set(call, (this.predecessors.get(call) ?? []).concat(earlier));
        const stageOf = (each) => this.longest?.stageOf.get(each) ?? Infinity;
        if (earlier.some((each) => stageOf(each) > stageOf(call)))
            this.longest = undefined;
    }
}

// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
;// CONCATENATED MODULE: ./src/run/forecast.ts



const LOOKUPS_AT_ONCE = 16;
/** What a run would do with each call. It changes nothing, and downloads no large result. */
async function forecast(calls, cache) {
    const limited = (0,support_async/* limiter */.TA)(LOOKUPS_AT_ONCE);
    const examine = async (call, supplier) => {
        const unknown = cache.unknownDependency(call) ?? supplier;
        if (unknown && (0,tasks_call/* isCacheable */.TZ)(call)) {
            return { action: 'may run', reason: `it depends on what \`${unknown.id}\` makes` };
        }
        const execution = unknown
            ? undefined
            : await cache.begin(call, { depth: 'forecast', aside: (wait) => wait() });
        const reason = execution?.reason ?? whyUncached(call);
        if (execution?.hit) {
            return {
                action: execution.hit.status === 'restored' ? 'would restore' : 'up-to-date',
                reason,
            };
        }
        return { action: (0,tasks_call/* isPure */.rC)(call) ? 'pure' : 'would run', reason };
    };
    const forecasts = new Map();
    for (const call of calls) {
        const earlier = (some) => Promise.all(some.flatMap((each) => forecasts.get(each) ?? []));
        const before = Promise.all([
            earlier(cache.declarations.hiddenSuppliersOf(call)),
            earlier(call.dependencies),
        ]);
        forecasts.set(call, before.then(async ([suppliers]) => {
            const [busy] = suppliers.find(([, { action }]) => action !== 'up-to-date') ?? [];
            return [call, await limited(() => examine(call, busy))];
        }));
    }
    return new Map(await Promise.all(forecasts.values()));
}

// EXTERNAL MODULE: ./src/run/nesting.ts
var nesting = __webpack_require__(6499);
// EXTERNAL MODULE: ./src/run/results.ts
var results = __webpack_require__(9507);
// EXTERNAL MODULE: ./src/run/services.ts
var services = __webpack_require__(1085);
// EXTERNAL MODULE: ./src/script/source.ts
var source = __webpack_require__(1094);
;// CONCATENATED MODULE: ./src/run/slots.ts

/** A wait this short is not worth giving up a slot for. */
const PATIENCE_MS = 5;
/** The `jobs` places for calls to work in. The waiting call with the highest priority gets the next. */
class Slots {
    width;
    waiting = [];
    free;
    isDue = false;
    constructor(width) {
        this.width = width;
        this.free = width;
    }
    async use(priority, work) {
        await this.acquire(priority);
        try {
            return await work();
        }
        finally {
            this.release();
        }
    }
    /** Lends the caller's slot out during a wait. With one slot, the order of calls matters more. */
    async aside(priority, wait) {
        if (this.width === 1)
            return wait();
        let isLent = false;
        const timer = setTimeout(() => {
            isLent = true;
            this.release();
        }, PATIENCE_MS);
        try {
            return await wait();
        }
        finally {
            clearTimeout(timer);
            if (isLent)
                await this.acquire(priority);
        }
    }
    acquire(priority) {
        return new Promise((start) => {
            const at = (0,source/* lastAtOrBefore */.A)(this.waiting, priority, (each) => each.priority);
            const isAfter = (this.waiting[at]?.priority ?? Infinity) <= priority;
            this.waiting.splice(isAfter ? at + 1 : at, 0, { priority, start });
            this.handOutSoon();
        });
    }
    release() {
        this.free++;
        this.handOutSoon();
    }
    /** Not at once: the calls that a finished one has made ready must get to compete. */
    handOutSoon() {
        if (this.isDue)
            return;
        this.isDue = true;
        setImmediate(() => {
            this.isDue = false;
            for (; this.free > 0 && this.waiting.length > 0; this.free--)
                this.waiting.pop()?.start();
        });
    }
}

// EXTERNAL MODULE: ./src/run/step-files.ts
var step_files = __webpack_require__(2221);
;// CONCATENATED MODULE: ./src/run/scheduler.ts








/** Takes each call of a plan to its result. */
class Scheduler {
    plan;
    stage;
    live;
    results;
    slots;
    priorities;
    locks = new Map();
    /** Opens when the calls that wait for one may go on. A service's opens long before it is done. */
    gates = new Map();
    done = new Map();
    /** Hits whose artifacts are still in a cache. They are reported last, as they may yet have to run. */
    absent = new Map();
    wanted;
    standing;
    cancelReason;
    /** @param urgent every call, the most urgent first */
    constructor(plan, urgent, stage, live) {
        this.plan = plan;
        this.stage = stage;
        this.live = live;
        this.results = new results/* Results */.nB(stage);
        this.slots = new Slots(stage.settings.jobs);
        this.priorities = new Map(urgent.map((call, index) => [call, -index]));
        const { declarations } = stage.cache;
        // A call's folder is not whole without what its dependencies put there.
        const partsOf = (call) => (0,tasks_call/* isPure */.rC)(call) ? call.dependencies : declarations.enclosedBy(call);
        this.wanted =
            stage.settings.restore === 'all' ? new Set(plan.calls) : (0,collections/* reach */.gl)(plan.requested, partsOf);
        this.standing = (0,services/* standingServices */.XT)(plan);
    }
    async run() {
        const { calls } = this.plan;
        const stopListening = (0,support_async/* onAbort */.u7)(this.stage.signal, () => this.cancel('the run was interrupted'));
        for (const call of calls)
            this.done.set(call, this.schedule(call));
        await Promise.all(this.done.values());
        for (const [call, { ending, log }] of this.absent)
            this.results.finish(call, ending, log);
        stopListening();
        return calls.flatMap((call) => this.results.get(call) ?? []);
    }
    async schedule(call) {
        await Promise.all(this.plan.waitsOf(call).map((each) => this.gateOf(each).promise));
        await this.perform(call, this.wanted.has(call) ? 'restore' : 'defer');
        this.gateOf(call).resolve();
    }
    async perform(call, depth, fetched = []) {
        const { lock } = call.task;
        const needed = [...call.dependencies, ...fetched];
        const work = async () => {
            const execute = () => this.execute(call, depth, needed);
            const next = await ((0,tasks_call/* isPure */.rC)(call)
                ? execute()
                : this.slots.use(this.priorities.get(call) ?? 0, execute));
            if (next?.kind === 'serve')
                await this.serve(call, next.execution, next.last);
            return next;
        };
        let next;
        try {
            next = await (lock === undefined
                ? work()
                : (0,collections/* remember */.kY)(this.locks, lock, () => (0,support_async/* limiter */.TA)(1))(work));
        }
        catch (error) {
            const failure = { place: call.task.place(), ...(0,fault/* diagnosticOf */.T4)(error) };
            this.finish(call, this.cancellation() ?? { status: 'failed', reason: (0,results/* headlineOf */.gD)(failure.message), failure });
        }
        if (next?.kind !== 'fetch')
            return;
        await Promise.all(next.absent.map((each) => this.fetch(each)));
        await this.perform(call, depth, next.absent);
    }
    async execute(call, depth, needed) {
        const obstacle = () => this.results.obstacleAmong(needed, call) ?? this.cancellation();
        let ending = obstacle();
        if (ending)
            return this.finish(call, ending);
        this.results.begin(call);
        const aside = (wait) => this.slots.aside(this.priorities.get(call) ?? 0, wait);
        const execution = await this.stage.cache.begin(call, { depth, aside });
        try {
            const { hit, reason } = execution;
            if (hit) {
                if (!this.absent.has(call))
                    (0,step_files/* appendToStep */.K7)(hit.stepFiles, this.stage);
                ending = this.results.endingOfHit(call, hit, reason);
                if (!hit.isAbsent)
                    return this.finish(call, ending, hit.log);
                return void this.absent.set(call, { ending, log: hit.log });
            }
            if ((0,tasks_call/* isPure */.rC)(call)) {
                await execution.conclude({ state: 'passed', durationMs: 0, log: '', diagnostics: [] });
                return this.finish(call, { status: 'succeeded', reason });
            }
            const absent = this.absent.size > 0
                ? [...(0,tasks_call/* withDependencies */.Og)(call.dependencies)].filter((each) => this.absent.has(each))
                : [];
            if (absent.length > 0)
                return { kind: 'fetch', absent };
            const former = await this.live?.keepIfCurrent(call.id, execution.fingerprint?.digest);
            if (former === 'kept')
                return this.finish(call, { status: 'up-to-date', reason: 'still running' });
            if (former === 'stopped')
                execution.reason = 'restarted, as its inputs changed';
            ending = obstacle();
            if (ending)
                return this.finish(call, ending);
            const isCancelled = () => this.cancelReason !== undefined;
            const { attemptBody } = await Promise.all(/* import() */[__webpack_require__.e(222), __webpack_require__.e(570), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 9154));
            const last = await attemptBody(call, execution, this.stage, { plan: this.plan, isCancelled });
            return last.run
                ? await this.conclude(call, execution, last.run, last.number)
                : { kind: 'serve', execution, last };
        }
        finally {
            execution.release();
        }
    }
    async conclude(call, execution, run, attempts) {
        const cancellation = run.failure && this.cancellation();
        (0,step_files/* appendToStep */.K7)(run.stepFiles, this.stage);
        const attempt = (0,results/* attemptOf */.tx)(run, !!cancellation);
        attempt.uncacheable ??= (0,step_files/* refusalToStore */.n2)(run.stepFiles, this.stage.secrets);
        await execution.conclude(attempt);
        return this.finish(call, cancellation
            ? { ...cancellation, attempts }
            : (0,results/* endingOfRun */.sD)(call, run, execution.reason, attempts));
    }
    /** Lets a ready service's dependants go on, and stops it when nothing needs it any longer. */
    async serve(call, execution, { body, number: attempts }) {
        const { report, project, signal } = this.stage;
        report({ event: 'task-ready', task: call.id });
        if (this.live) {
            this.live.add(call.id, execution.fingerprint?.digest, body, project);
            this.finish(call, {
                status: 'succeeded',
                reason: `ready and running; ${execution.reason}`,
                attempts,
            });
            void body.ended.then((run) => run.failure && !signal.aborted && this.conclude(call, execution, run, attempts));
            return;
        }
        this.gateOf(call).resolve();
        if (!this.standing.includes(call)) {
            const users = [...this.plan.allDependantsOf(call), ...this.standing];
            void Promise.all(users.flatMap((each) => this.done.get(each) ?? [])).then(() => this.cancelReason ? undefined : body.stop('unneeded'));
        }
        await this.conclude(call, execution, await body.ended, attempts);
    }
    /** Brings in an absent call's artifacts, by a run if the cache has lost them. */
    async fetch(call) {
        const absent = this.absent.get(call);
        if (absent)
            await (absent.fetching ??= this.perform(call, 'restore'));
    }
    finish(call, ending, replay) {
        this.absent.delete(call);
        this.results.finish(call, ending, replay);
        if (ending.status === 'failed' && !this.stage.settings.keepGoing)
            this.cancel(`\`${call.id}\` failed`);
    }
    cancel(reason) {
        this.cancelReason ??= reason;
        void this.stage.terminate();
    }
    cancellation() {
        return this.cancelReason === undefined
            ? undefined
            : { status: 'cancelled', reason: this.cancelReason };
    }
    gateOf(call) {
        return (0,collections/* remember */.kY)(this.gates, call, support_async/* deferred */.yX);
    }
}

;// CONCATENATED MODULE: ./src/run/build.ts



















/** A loaded script, and the things that can be done with it. */
class Build {
    project;
    evaluator;
    checkout;
    storeSettings;
    context;
    continuity;
    results = [];
    cache;
    storePlan;
    startedAt;
    constructor(project, evaluator, checkout, storeSettings, context, continuity) {
        this.project = project;
        this.evaluator = evaluator;
        this.checkout = checkout;
        this.storeSettings = storeSettings;
        this.context = context;
        this.continuity = continuity;
        // The first run of a process began with it.
        this.startedAt = continuity ? Date.now() : performance.timeOrigin;
    }
    static async load(evaluator, context, continuity) {
        const { script, scratch } = evaluator.launch;
        const root = external_node_path_default().dirname(script);
        const settings = (0,cache_settings/* readStoreSettings */.l)(context.env, root);
        const checkout = new Checkout({
            root,
            scratch,
            store: settings.folder,
            isCacheOff: context.settings.cache === 'off',
        });
        const project = await evaluator.project((text) => checkout.digest(text));
        return new Build(project, evaluator, checkout, settings, context, continuity);
    }
    async plan(requests) {
        const { settings, report } = this.context;
        const requested = await this.project.declare(requests, (call) => this.readAhead(call));
        let plan = new Plan(requested, settings.parallel);
        (0,services/* checkServiceLocks */.yT)(plan);
        this.storePlan = await this.evaluator.finishEvaluation(requested);
        if (settings.since !== undefined) {
            const { affectedSince } = await __webpack_require__.e(/* import() */ 304).then(__webpack_require__.bind(__webpack_require__, 9304));
            const bodies = (calls) => [...(0,tasks_call/* withDependencies */.Og)(calls)].filter((call) => !(0,tasks_call/* isPure */.rC)(call)).length;
            plan = new Plan(await affectedSince(settings.since, requested, await this.evaluator.evaluate(), report, (call) => this.observationOf(call)), settings.parallel);
            const leftOut = (0,words/* count */.U9)(bodies(requested) - bodies(plan.requested), 'task');
            report({
                event: 'notice',
                text: `${leftOut} left out as unaffected since ${settings.since}`,
            });
        }
        return plan;
    }
    async run(plan) {
        const { project, context, continuity } = this;
        const { jobs } = context.settings;
        (0,nesting/* checkNesting */.n)(plan.calls, project.launch.script, context.env);
        const cache = await this.openCache(plan, context.settings.cache);
        const urgent = jobs === 1 ? plan.calls : plan.byUrgency(estimator(await cache.durations(plan.calls)));
        await continuity?.services.stopAllBut(plan.calls);
        this.announce(plan);
        const stage = {
            ...context,
            project,
            cache,
            terminate: () => this.evaluator.terminate(),
        };
        this.results = await new Scheduler(plan, urgent, stage, continuity?.services).run();
        cache.rememberHashes();
        const outputs = (0,collections/* once */.Oo)(() => new Set(plan.calls.flatMap((call) => this.outputsOf(call))));
        const isOutput = (file) => outputs().has(platform/* platform */.i.relative(project.root, file));
        // A plan that is not stored only costs the next run an evaluation.
        if (!context.signal.aborted)
            await this.storePlan?.((text) => this.checkout.digest(text), isOutput).catch(() => { });
    }
    async forecast(plan) {
        return forecast(plan.calls, await this.openCache(plan));
    }
    async matrix(plan, shards) {
        const cache = await this.openCache(plan);
        const forecasts = await forecast(plan.calls, cache);
        return (0,matrix/* makeMatrix */.ES)(plan, {
            shards,
            isHeld: (call) => /would restore|up-to-date/.test(forecasts.get(call)?.action ?? ''),
            durationOf: estimator(await cache.durations(plan.calls)),
        });
    }
    /** What a call was last seen to use in this checkout, besides what it declares. */
    observationOf(call) {
        return (0,cache_records/* observationOf */.KY)(this.recordOf(call));
    }
    /** The paths that a call last made in this checkout. */
    outputsOf(call) {
        return this.recordOf(call)?.paths ?? [];
    }
    /** Gives nothing where the cache was never opened. */
    closeCache() {
        return this.cache?.close(this.context.signal);
    }
    recordOf(call) {
        return this.checkout.records.read(this.checkout.keyOf(call));
    }
    /** Uses the time that Nushell spends on other calls' declarations. */
    readAhead(call) {
        if (!(0,tasks_call/* isCacheable */.TZ)(call) || this.context.settings.cache === 'off')
            return;
        this.project.keyInputsOf(call).catch(() => { });
        this.checkout.hashes.preload();
        this.recordOf(call);
    }
    announce(plan) {
        const { report, settings } = this.context;
        const requested = plan.requested.map(({ id }) => id);
        report({
            event: 'run-started',
            requested,
            calls: plan.calls.map(plannedCall),
            jobs: settings.jobs,
        });
    }
    /** @param mode by default one in which nothing is written */
    async openCache({ calls, requested }, mode) {
        const { project, continuity, checkout, storeSettings } = this;
        const { env, settings, secrets, signal, report, stores = [] } = this.context;
        const { launch, tracer } = this.evaluator;
        const remote = [...stores];
        if (storeSettings.remote && settings.cache !== 'off') {
            const { turborepoStore } = await __webpack_require__.e(/* import() */ 332).then(__webpack_require__.bind(__webpack_require__, 5332));
            remote.push(turborepoStore({ ...storeSettings.remote, scratch: launch.scratch }));
        }
        const forced = settings.force === 'requested' ? (0,tasks_call/* throughPure */.KS)(requested) : undefined;
        const warned = new Set();
        const { workspace } = checkout;
        const { env: scriptEnv, nushell, plugins } = launch;
        return (this.cache = new Cache({
            checkout,
            calls,
            observer: {
                ...{ workspace, env: scriptEnv, mode: settings.observe, tracer },
                programs: new Programs(workspace, scriptEnv, nushell),
                hasPlugins: plugins.length > 0,
            },
            script: {
                keyInputsOf: (call) => project.keyInputsOf(call),
                platform: { ...(0,cache_platform/* platformFacts */.v)(env), 'Nushell version': project.version },
                plugins,
            },
            settings: storeSettings,
            unpacker: external_node_path_default().join(launch.prelude, '../unpacker.js'),
            remote,
            mode: mode ?? (settings.cache === 'off' ? 'off' : 'read-only'),
            isForced: (call) => forced?.has(call) ?? settings.force === true,
            hasInput: (call) => settings.stdin === 'data' && requested.length === 1 && requested[0] === call,
            startedAt: this.startedAt,
            hasTask: (name) => (0,project_project/* hasTask */.G)(project, name),
            producesOtherwise: async (call) => (await Promise.all(/* import() */[__webpack_require__.e(508), __webpack_require__.e(267), __webpack_require__.e(687)]).then(__webpack_require__.bind(__webpack_require__, 540))).producesOtherwise(call, launch),
            passed: continuity?.passed,
            onInPlace: this.context.onInPlace,
            secrets,
            signal,
            notice: (text) => report({ event: 'notice', text }),
            warn: ({ id, task }, message, help) => {
                if (warned.has(message) || !warned.add(message))
                    return;
                report({
                    event: 'diagnostic',
                    task: id,
                    diagnostic: { severity: 'warning', message, help, place: task.place() },
                });
            },
        }));
    }
}
function plannedCall(call) {
    const kind = (0,tasks_call/* isPure */.rC)(call) ? 'pure' : call.task.service ? 'service' : 'task';
    return { task: call.id, kind, dependencies: call.dependencies.map(({ id }) => id) };
}


/***/ }),

/***/ 2886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ ByteLines),
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

const MASK = /^[ \t]*(?:::add-mask::|##\[add-mask\])(.*?)\r?\n/gim;
/** Turns output into whole lines of bounded length, and takes `::add-mask::` commands out of it. */
class Lines {
    context;
    onLines;
    partial = '';
    /** @param onLines gets lines that end in `\n`, and whether that last `\n` is ours, cutting a line */
    constructor(context, onLines) {
        this.context = context;
        this.onLines = onLines;
    }
    push(chunk) {
        let text = this.partial + chunk;
        while (text.length > 0) {
            const end = text.lastIndexOf('\n', _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength) + 1;
            if (end === 0 && text.length <= _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength)
                break;
            const isInPair = /[\uD800-\uDBFF]/.test(text.charAt(_support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength - 1));
            const length = end || _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength - (isInPair ? 1 : 0);
            this.pass(text.slice(0, length) + (end ? '' : '\n'), end === 0);
            text = text.slice(length);
        }
        this.partial = text;
    }
    /** Ends a line that has been left open. */
    flush() {
        if (this.partial !== '')
            this.push('\n');
    }
    pass(text, isCut) {
        let start = 0;
        for (const { 0: line, 1: escaped = '', index } of /add-mask/i.test(text)
            ? text.matchAll(MASK)
            : []) {
            const value = escaped.replace(/%(25|0D|0A)/g, decodeURIComponent);
            if (value.trim() !== '') {
                this.context.secrets.add(value);
                this.context.report({ event: 'secret', value });
            }
            if (index > start)
                this.onLines(text.slice(start, index), false);
            start = index + line.length;
        }
        if (start < text.length)
            this.onLines(text.slice(start), isCut);
    }
}
/** Passes bytes on as they are, but for `::add-mask::` commands. Lines stay whole, for redaction. */
class ByteLines {
    onBytes;
    partial = '';
    constructor(onBytes) {
        this.onBytes = onBytes;
    }
    push(bytes) {
        // Latin-1 has one character for each byte.
        const text = this.partial + bytes.toString('latin1');
        const isLong = text.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .limits */ .F.outputLineLength;
        const end = text.lastIndexOf('\n') + 1 || (isLong ? text.length : 0);
        this.partial = text.slice(end);
        this.pass(text.slice(0, end));
    }
    flush() {
        if (`${this.partial}\n`.search(MASK) < 0)
            this.pass(this.partial);
        this.partial = '';
    }
    pass(text) {
        const kept = /add-mask/i.test(text) ? text.replace(MASK, '') : text;
        if (kept !== '')
            this.onBytes(Buffer.from(kept, 'latin1'));
    }
}


/***/ }),

/***/ 6499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ callersOf),
/* harmony export */   n: () => (/* binding */ checkNesting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9886);
/** A task may start quake again. Its environment then lists the calls that are waiting for it. */



/** An id may be longer than an environment variable. */
const LONGEST_ID = 2000;
/** The variable for a call's programs. */
function callersOf({ id }, script, env) {
    const own = { script, id: id.slice(0, LONGEST_ID), pid: process.pid };
    return { QUAKE_CALLERS: JSON.stringify([...readCallers(env), own]) };
}
/** Refuses to run a call that is waiting for this very run. */
function checkNesting(calls, script, env) {
    const callers = readCallers(env);
    const real = (file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file)) ?? file;
    for (const [index, caller] of callers.entries()) {
        const call = calls.find(({ id }) => id === caller.id);
        if (!call || real(caller.script) !== real(script) || !isAlive(caller.pid))
            continue;
        const loop = [...callers.slice(index), caller].map(({ id }) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(id, 60)).join(' → ');
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`\`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(call.id, 60)}\` starts quake on itself, in a loop: ${loop}.`, {
            place: call.task.place(),
            help: 'Run the tool itself in the task, not a script that calls quake. To run another task first, use `depends`.',
        });
    }
}
function readCallers({ QUAKE_CALLERS }) {
    const list = QUAKE_CALLERS && (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => JSON.parse(QUAKE_CALLERS));
    const isCaller = (each) => typeof each?.script === 'string' && typeof each.id === 'string' && typeof each.pid === 'number';
    return Array.isArray(list) ? list.filter(isCaller) : [];
}
/** A daemon keeps the variable after the build that started it has ended. */
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 9507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   nB: () => (/* binding */ Results),
/* harmony export */   sD: () => (/* binding */ endingOfRun),
/* harmony export */   tx: () => (/* binding */ attemptOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_ansi_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6317);
/* harmony import */ var _tasks_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3148);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2886);




const LOG_TAIL_LENGTH = 16_000;
/** The results of a run so far. It tells the reporters of each. */
class Results {
    context;
    results = new Map();
    starts = new Map();
    /** The failed call behind each blocked one. */
    causes = new Map();
    origin = performance.now();
    constructor(context) {
        this.context = context;
    }
    get(call) {
        return this.results.get(call);
    }
    begin(call) {
        this.starts.set(call, performance.now());
    }
    /** A call's ending with the time that has been spent on it. */
    timed(call, ending) {
        const now = performance.now();
        const start = this.starts.get(call) ?? now;
        return { startedMs: start - this.origin, durationMs: now - start, ...ending };
    }
    finish(call, ending, replay = '') {
        const { report } = this.context;
        const result = {
            task: call.id,
            startedMs: 0,
            durationMs: 0,
            cacheable: (0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isCacheable */ .TZ)(call),
            attempts: 0,
            savedMs: 0,
            diagnostics: [],
            ...this.timed(call, ending),
        };
        this.results.set(call, result);
        if (replay !== '') {
            const lines = new _lines_js__WEBPACK_IMPORTED_MODULE_0__/* .Lines */ .q(this.context, (text) => report({ event: 'task-output', task: call.id, text, replayed: true }));
            lines.push(this.context.settings.colour === false ? (0,_diagnostics_ansi_js__WEBPACK_IMPORTED_MODULE_2__/* .stripAnsi */ .a)(replay) : replay);
            lines.flush();
        }
        report({ event: 'task-finished', result });
    }
    /** How a call ends that cannot start, as one of those that it needs did not pass. */
    obstacleAmong(needed, call) {
        const broken = needed.find((each) => /failed|blocked/.test(this.results.get(each)?.status ?? ''));
        if (!broken)
            return undefined;
        const cause = this.causes.get(broken) ?? broken;
        this.causes.set(call, cause);
        return { status: 'blocked', reason: `\`${cause.id}\` failed` };
    }
    endingOfHit(call, hit, reason) {
        const ending = this.timed(call, { status: hit.status, reason, diagnostics: hit.diagnostics });
        return { ...ending, savedMs: Math.max(0, hit.durationMs - (ending.durationMs ?? 0)) };
    }
}
/** @param reason why the call ran */
function endingOfRun(call, run, reason, attempts) {
    const { failure, diagnostics, log } = run;
    if (!failure) {
        const flaky = attempts > 1 ? `flaky: passed on attempt ${attempts}; ` : '';
        return { status: 'succeeded', reason: flaky + reason, attempts, diagnostics };
    }
    return {
        status: 'failed',
        reason: headlineOf(failure.message) + ((0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isCacheable */ .TZ)(call) ? ` (${reason})` : ''),
        attempts,
        failure,
        diagnostics,
        logTail: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .tailOf */ .Cj)(log, LOG_TAIL_LENGTH),
    };
}
/** What the cache needs to know of a body's run. */
function attemptOf(run, wasCancelled) {
    const ending = run.failure ? 'failed' : 'passed';
    return {
        ...run,
        state: wasCancelled || run.wasStopped ? 'stopped' : ending,
        failure: run.failure?.message,
    };
}
function headlineOf(message) {
    return (0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(message
        .split('\n', 1)
        .join('')
        .replace(/\.$/, '')
        .replace(/^The (task|service) /, ''), 200);
}


/***/ }),

/***/ 1085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ LiveServices),
/* harmony export */   XT: () => (/* binding */ standingServices),
/* harmony export */   yT: () => (/* binding */ checkServiceLocks)
/* harmony export */ });
/* harmony import */ var _tasks_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3148);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);



/**
 * The services that were asked for in their own right, and so run until interrupted: those that are
 * requested or come last in a requested pure task, and that no ordinary task depends on.
 */
function standingServices(plan) {
    const isOrdinary = (call) => !(0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call) && !call.task.service;
    const last = (call) => {
        if (!(0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call))
            return [];
        const leadsToService = (each) => each.task.service || last(each).length > 0;
        return call.dependencies.slice(call.dependencies.findLastIndex((each) => !leadsToService(each)) + 1);
    };
    if (!plan.calls.some(({ task }) => task.service))
        return [];
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)(plan.requested, last)].filter((call) => call.task.service && ![...plan.allDependantsOf(call)].some(isOrdinary));
}
/** A service keeps its lock until its dependants are done, so none of them can wait for that lock. */
function checkServiceLocks(plan) {
    for (const service of plan.calls.filter(({ task }) => task.service && task.lock !== undefined)) {
        const before = (0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)([service]);
        const stuck = [
            ...(0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)([...plan.allDependantsOf(service)].filter((call) => !(0,_tasks_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call))),
        ].find((call) => !before.has(call) && call.task.lock === service.task.lock);
        if (!stuck)
            continue;
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`\`${stuck.id}\` could never start: the service \`${service.id}\` holds its lock meanwhile.`, {
            place: stuck.task.place(),
            help: 'Give the two different locks.',
        });
    }
}
/** Under `--watch`, the services that live on from one run to the next. */
class LiveServices {
    live = new Map();
    closing;
    add(id, fingerprint, body, project) {
        this.live.set(id, { fingerprint, body, project });
        void body.ended.then(() => this.live.get(id)?.body === body && this.live.delete(id));
    }
    /** Says whether a service is running with these inputs. One with others is stopped. */
    async keepIfCurrent(id, fingerprint) {
        const service = this.live.get(id);
        if (!service)
            return 'absent';
        if (service.fingerprint === fingerprint)
            return 'kept';
        await stop(service.body);
        return 'stopped';
    }
    async stopAllBut(calls) {
        const ids = new Set(calls.filter(({ task }) => task.service).map(({ id }) => id));
        await Promise.all([...this.live].filter(([id]) => !ids.has(id)).map(([, { body }]) => stop(body)));
    }
    /** Adds something that must be over before quake exits. */
    awaitAtEnd(closing) {
        this.closing = Promise.all([this.closing, closing]);
    }
    async ended() {
        await this.closing;
    }
    /** The ends of the services that a project's Nushell is running. */
    endsIn(project) {
        return [...this.live.values()]
            .filter((each) => each.project === project)
            .map(({ body }) => body.ended);
    }
}
async function stop(body) {
    await body.stop('unneeded');
    await body.ended;
}


/***/ }),

/***/ 2221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ appendToStep),
/* harmony export */   Ko: () => (/* binding */ makeStepFiles),
/* harmony export */   n2: () => (/* binding */ refusalToStore),
/* harmony export */   rC: () => (/* binding */ takeStepFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_uncacheable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3353);
/* harmony import */ var _nu_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6844);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(575);
/**
 * The files through which a step talks to the runner. Each body gets its own, and what it wrote is
 * appended to the step's in one piece after its last attempt. So tasks cannot garble them, and a hit can
 * repeat what its task wrote.
 */






/** An empty file for each of the step's, by the name of its variable. */
function makeStepFiles(env, folder) {
    const names = _nu_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .STEP_FILE_VARIABLES */ .Wo.filter((name) => env[name]);
    const files = names.map((name) => [name, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `${name}-${(0,_support_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .Fi)()}`)]);
    for (const [, file] of files)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, '');
    return Object.fromEntries(files);
}
/** Reads and removes a body's files. A value that was left open would swallow what follows, and is cut off. */
function takeStepFiles(files) {
    let written;
    let fault;
    for (const [variable, file] of Object.entries(files)) {
        let text = decode((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)) ?? Buffer.alloc(0));
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .removeQuietly */ .S2)(file);
        const last = assignmentsIn(variable, text).at(-1);
        if (last?.unclosedAt !== undefined) {
            const message = `The task wrote \`${last.name}<<\` to ${variable}, but no closing delimiter.`;
            fault = {
                severity: 'error',
                message,
                help: 'End the value with a line that holds only the delimiter.',
            };
            text = text.slice(0, last.unclosedAt);
        }
        if (text !== '')
            written = { ...written, [variable]: text.endsWith('\n') ? text : `${text}\n` };
    }
    return { written, fault };
}
function appendToStep(written, { env, report }) {
    if (!written)
        return;
    for (const variable of _nu_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .STEP_FILE_VARIABLES */ .Wo) {
        const [file, text] = [env[variable], written[variable]];
        if (!file || !text)
            continue;
        try {
            // Without an empty line, Markdown would join two tasks' paragraphs or tables.
            const needsGap = variable === 'GITHUB_STEP_SUMMARY' && (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).size);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(file, needsGap ? `\n${text}` : text);
        }
        catch (error) {
            const message = `Could not write to ${variable}: ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}.`;
            report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
        }
    }
}
/** A secret cannot be stored, and a hit that wrote `***` in its place would be wrong. */
function refusalToStore(written, secrets) {
    for (const [variable, text] of Object.entries(written ?? {})) {
        const named = assignmentsIn(variable, text).find(({ name, value }) => secrets.isSecret(name, value));
        if (!named && secrets.redact(text) === text)
            continue;
        return new _cache_uncacheable_js__WEBPACK_IMPORTED_MODULE_2__/* .Uncacheable */ .U(named
            ? `it wrote \`${named.name}\`, which looks like a secret, to ${variable}`
            : `it wrote a secret to ${variable}`, 'Write that value in a task that is not cached.');
    }
    return undefined;
}
/** Reads `name=value` and `name<<delimiter` as the runner does. */
function assignmentsIn(variable, text) {
    if (variable !== 'GITHUB_OUTPUT' && variable !== 'GITHUB_ENV')
        return [];
    const assignments = [];
    let open;
    for (const { 1: line = '', index } of text.matchAll(/([^\n]*?)\r?(?:\n|$)/g)) {
        if (open && line === open.delimiter) {
            Object.assign(open.assignment, { value: open.lines.join('\n'), unclosedAt: undefined });
            open = undefined;
        }
        else if (open)
            open.lines.push(line);
        else {
            const [, name, sign, rest = ''] = /^(.*?)(=|<<)(.*)$/s.exec(line) ?? [];
            if (name === undefined)
                continue;
            const assignment = { name, value: rest, unclosedAt: sign === '<<' ? index : undefined };
            assignments.push(assignment);
            if (sign === '<<')
                open = { assignment, delimiter: rest, lines: [] };
        }
    }
    return assignments;
}
/** Windows PowerShell writes UTF-16. A byte order mark is of use only at the start of a file. */
function decode(bytes) {
    const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
    return bytes.toString(isWide ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}


/***/ }),

/***/ 5504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportFault),
/* harmony export */   T: () => (/* binding */ withBuild)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failing_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1840);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6247);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1914);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9886);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(765);







/**
 * Loads a script, does some work with it, and cleans up. Whatever happens, it reports
 * `run-finished` and does not throw.
 */
async function withBuild(starting, work, context, continuity) {
    const { report, signal } = context;
    // The first run of a process began with it.
    const startedAt = continuity ? performance.now() : 0;
    let evaluator;
    let build;
    let fault;
    const stopListening = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_5__/* .onAbort */ .u7)(signal, () => void evaluator?.terminate());
    try {
        evaluator = await starting;
        signal.throwIfAborted();
        build = await _build_js__WEBPACK_IMPORTED_MODULE_4__/* .Build */ .L.load(evaluator, context, continuity);
        await work(build);
    }
    catch (error) {
        fault = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnosticOf */ .T4)(error);
        if (!signal.aborted)
            report({ event: 'diagnostic', diagnostic: fault });
    }
    const services = (build && continuity?.services.endsIn(build.project)) ?? [];
    const stores = await (build?.closeCache() ??
        Promise.all((context.stores ?? []).map((store) => store.close(AbortSignal.abort()))));
    const closing = Promise.all(services)
        .then(() => evaluator?.close())
        .then(stopListening);
    if (services.length === 0)
        await closing;
    else
        continuity?.services.awaitAtEnd(closing);
    if (evaluator && fault && !signal.aborted)
        await reportCauses(fault, evaluator, context);
    for (const store of stores)
        warnOfTrouble(store, context);
    const results = build?.results ?? [];
    const hasFailure = results.some(({ status }) => status === 'failed');
    const verdict = signal.aborted
        ? 'interrupted'
        : fault
            ? 'fault'
            : hasFailure
                ? 'failed'
                : 'passed';
    report({
        event: 'run-finished',
        verdict,
        durationMs: performance.now() - startedAt,
        results,
        stores,
    });
    return verdict;
}
/** Reports a fault that kept a build from starting. */
function reportFault(error, report) {
    report({ event: 'diagnostic', diagnostic: (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnosticOf */ .T4)(error) });
    report({ event: 'run-finished', verdict: 'fault', durationMs: 0, results: [], stores: [] });
    return 'fault';
}
/** Places the errors of a program that failed at the top level or in a declaration body. */
async function reportCauses(fault, { launch, lastOutput }, { env, report }) {
    if (!(0,_diagnostics_failing_command_js__WEBPACK_IMPORTED_MODULE_1__/* .isProgramFailure */ .zK)(fault))
        return;
    const { Locator } = await Promise.all(/* import() */[__webpack_require__.e(570), __webpack_require__.e(188)]).then(__webpack_require__.bind(__webpack_require__, 9570));
    const { DiagnosticReader } = await __webpack_require__.e(/* import() */ 222).then(__webpack_require__.bind(__webpack_require__, 7222));
    const reader = new DiagnosticReader();
    for (const line of lastOutput.split('\n'))
        reader.push(line);
    const project = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(launch.script);
    const locator = new Locator({ project, repository: (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .checkoutOf */ .o5)(project, env) });
    const paths = { directories: [], sources: () => [], failure: fault };
    for (const diagnostic of locator.locate(reader.finish(), paths))
        if (diagnostic.severity === 'error' && diagnostic.place)
            report({ event: 'diagnostic', diagnostic });
}
function warnOfTrouble({ name, problem, unsaved }, { report, signal }) {
    if (problem === undefined || signal.aborted)
        return;
    const loss = unsaved.length > 0 ? ` ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(unsaved.length, 'result')} could not be saved there.` : '';
    const message = `Could not use ${name}: ${problem.replace(/\.$/, '')}.${loss}`;
    report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
}


/***/ }),

/***/ 1094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ lastAtOrBefore),
/* harmony export */   k: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);


/** A script file's text, with `\n` line ends and no byte-order mark. */
class Source {
    file;
    text;
    lineStarts;
    constructor(file, text) {
        this.file = file;
        this.text = text;
    }
    /** Reads bytes as an editor may have saved them. */
    static decode(file, bytes) {
        if (bytes.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes) {
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`This script is larger than ${_support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes / 2 ** 20} MiB.`, {
                place: { file },
                help: 'Keep data in a file of its own and `open` it, or define tasks in a loop.',
            });
        }
        const encoding = encodingOf(bytes);
        const text = new TextDecoder(encoding).decode(bytes);
        const source = new Source(file, text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n'));
        const hasOwnReplacementMark = encoding === 'utf-8' && bytes.includes('\uFFFD');
        const unreadable = source.text.search(hasOwnReplacementMark ? /\0/ : /[\0\uFFFD]/);
        if (unreadable >= 0) {
            throw source.fault(unreadable, 'This file is not valid UTF-8.', 'It may be in a legacy code page, such as Windows-1252. Save it as UTF-8.');
        }
        return source;
    }
    slice(range) {
        return this.text.slice(range.start, range.end);
    }
    place(start, end = start) {
        const starts = (this.lineStarts ??= [
            0,
            ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1),
        ]);
        const line = lastAtOrBefore(starts, start, (offset) => offset);
        const lineStart = starts[line] ?? 0;
        const place = { file: this.file, line: line + 1, column: start - lineStart + 1 };
        if (end > start && end < (starts[line + 1] ?? Infinity))
            place.endColumn = end - lineStart;
        return place;
    }
    fault(at, message, help) {
        const place = typeof at === 'number' ? this.place(at) : this.place(at.start, at.end);
        return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(message, { place, help });
    }
}
/** Binary search: the index of the last item that starts at or before the offset. */
function lastAtOrBefore(items, offset, startOf) {
    let [low, high] = [0, items.length - 1];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (startOf(items[middle]) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}


/***/ }),

/***/ 967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ cLibrary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


/** This machine's C library, as `glibc 2.36` or `musl`; empty on systems other than Linux. */
function cLibrary() {
    if (process.platform !== 'linux')
        return '';
    // `ldd` is a script that names its library. Node's own report is the slow way to ask.
    const ldd = (0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/usr/bin/ldd', 'latin1')) ?? '';
    if (ldd.includes('musl'))
        return 'musl';
    const version = /ldd \(.*\) (\d+\.\d+)/.exec(ldd)?.[1] ?? reportedGlibc();
    return version ? `glibc ${version}` : 'musl';
}
function reportedGlibc() {
    const report = process.report.getReport();
    return report.header?.glibcVersionRuntime;
}


/***/ }),

/***/ 3148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ throughPure),
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   TZ: () => (/* binding */ isCacheable),
/* harmony export */   rC: () => (/* binding */ isPure)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8658);

function isPure(call) {
    return !call.task.hasRun;
}
function isCacheable({ task, sources, produces }) {
    const isDeclared = sources !== undefined && produces !== undefined;
    return task.hasRun && !task.service && (isDeclared || task.auto);
}
/** The calls with all that they depend on, directly or not. */
function withDependencies(calls) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .reach */ .gl)(calls, (call) => call.dependencies);
}
/** The calls with all that the pure ones among them stand for. */
function throughPure(calls) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .reach */ .gl)(calls, (call) => (isPure(call) ? call.dependencies : []));
}


/***/ }),

/***/ 5373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ Declarations)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _files_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1668);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3148);




/** The `sources` and `produces` of the planned calls, and what follows from the patterns alone. */
class Declarations {
    root;
    calls;
    hasAutoCalls;
    sets = { sources: new Map(), produces: new Map() };
    indexes = {
        sources: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.index('sources')),
        produces: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.index('produces')),
    };
    overlaps = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.findOverlaps());
    suppliers = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.findSuppliers());
    readers = new Map();
    lastClosure;
    constructor(root, calls) {
        this.root = root;
        this.calls = calls;
        this.hasAutoCalls = calls.some(({ task }) => task.auto);
    }
    setOf(call, kind) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.sets[kind], call, () => new _files_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .FileSet */ .D(this.root, call[kind] ?? []));
    }
    /** The calls that name a path among their sources, or among their artifacts. */
    callsNaming(path, kind) {
        const candidates = this.indexes[kind]().at(path);
        return candidates.length === 0
            ? candidates
            : candidates.filter((call) => this.setOf(call, kind).matches(path));
    }
    /** False where the patterns alone show that no source of a call is anyone's artifact. */
    mayReadArtifacts(call) {
        const index = this.indexes.produces();
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.readers, call, () => this.setOf(call, 'sources').bases.some((base) => index.reaches(base)));
    }
    /** The other calls whose `produces` may match a file that this one's does. */
    neighboursOf(call) {
        return [...(this.overlaps().get(call) ?? [])];
    }
    /** Whether the files that both calls' `produces` match belong to `inner`, a dependency of `outer`. */
    encloses(outer, inner) {
        const innerSet = this.setOf(inner, 'produces');
        return (this.dependsOn(outer, inner) &&
            !this.setOf(outer, 'produces').included.some(({ text }) => innerSet.matches(text)));
    }
    enclosedBy(outer) {
        return this.neighboursOf(outer).filter((inner) => this.encloses(outer, inner));
    }
    /** The calls that make some of this one's sources, and that it does not depend on. */
    hiddenSuppliersOf(call) {
        return [...(this.suppliers().get(call) ?? [])].filter((each) => each !== call && !this.dependsOn(call, each));
    }
    /** Directly or not. */
    dependsOn(call, other) {
        if (call.dependencies.includes(other))
            return true;
        if (this.lastClosure?.call !== call)
            this.lastClosure = { call, calls: (0,_call_js__WEBPACK_IMPORTED_MODULE_3__/* .withDependencies */ .Og)(call.dependencies) };
        return this.lastClosure.calls.has(other);
    }
    index(kind) {
        const index = new _files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .PathIndex */ .EG();
        for (const call of this.calls) {
            for (const base of this.setOf(call, kind).bases)
                index.add(base, call);
        }
        return index;
    }
    findSuppliers() {
        const suppliers = new Map();
        const of = (reader) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(suppliers, reader, () => new Set());
        for (const call of this.calls) {
            for (const { text } of this.setOf(call, 'sources').included) {
                for (const maker of this.callsNaming(text, 'produces'))
                    of(call).add(maker);
            }
            for (const { text } of this.setOf(call, 'produces').included) {
                for (const reader of this.callsNaming(text, 'sources'))
                    of(reader).add(call);
            }
        }
        return suppliers;
    }
    findOverlaps() {
        const overlaps = new Map();
        const of = (call) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(overlaps, call, () => new Set());
        for (const call of this.calls) {
            for (const base of this.setOf(call, 'produces').bases) {
                for (const other of this.indexes.produces().at(base)) {
                    if (other === call)
                        continue;
                    of(call).add(other);
                    of(other).add(call);
                }
            }
        }
        return overlaps;
    }
}


/***/ })

};
;