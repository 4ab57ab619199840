"use strict";
exports.id = 990;
exports.ids = [990];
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


/***/ })

};
;