"use strict";
exports.id = 890;
exports.ids = [890];
exports.modules = {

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


/***/ })

};
;