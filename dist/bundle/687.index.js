"use strict";
exports.id = 687;
exports.ids = [687];
exports.modules = {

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

/***/ 540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   producesOtherwise: () => (/* binding */ producesOtherwise)
/* harmony export */ });
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
/* harmony import */ var _nu_session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4679);
/* harmony import */ var _live_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5267);



/** Evaluates the script again, in silence, and says whether a call's `produces` has become another. */
async function producesOtherwise(call, launch) {
    const ignore = () => { };
    const silent = { onOutput: ignore, onPause: ignore, onWarning: ignore, sharesTerminal: false };
    const session = new _nu_session_js__WEBPACK_IMPORTED_MODULE_1__/* .Session */ .N({ ...launch, ...silent, scratch: (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .makeScratch */ .lP)() });
    try {
        const again = await new _live_project_js__WEBPACK_IMPORTED_MODULE_2__.LiveProject(session, await session.loaded).declareAlone(call.id);
        const textOf = (patterns = []) => patterns.toSorted().join('\0');
        return textOf(again.produces) !== textOf(call.produces);
    }
    finally {
        await session.close();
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