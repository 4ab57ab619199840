"use strict";
exports.id = 481;
exports.ids = [481];
exports.modules = {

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


/***/ })

};
;