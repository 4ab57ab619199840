"use strict";
exports.id = 807;
exports.ids = [807];
exports.modules = {

/***/ 1901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Claims)
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7099);
/* harmony import */ var _files_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1668);
/* harmony import */ var _plan_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4975);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);




/** Which of the planned calls name which files. */
class Claims {
    root;
    calls;
    sets = { sources: new Map(), produces: new Map() };
    indexes = {
        sources: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.index('sources')),
        produces: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.index('produces')),
    };
    rivals = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.findRivals());
    suppliers = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => this.findSuppliers());
    lastClosure;
    constructor(root, calls) {
        this.root = root;
        this.calls = calls;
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
        return this.setOf(call, 'sources').bases.some((base) => index.reaches(base));
    }
    /** Another call whose `produces` overlaps this one's, as far as the patterns show. */
    rivalOf(call) {
        return this.rivals().get(call);
    }
    /** The calls that make some of this one's sources, as far as the patterns show, and that it does not depend on. */
    hiddenSuppliersOf(call) {
        return [...(this.suppliers().get(call) ?? [])].filter((each) => each !== call && !this.dependsOn(call, each));
    }
    dependsOn(call, other) {
        if (call.dependencies.includes(other))
            return true;
        if (this.lastClosure?.call !== call)
            this.lastClosure = { call, calls: (0,_plan_call_js__WEBPACK_IMPORTED_MODULE_3__/* .withDependencies */ .Og)(call.dependencies) };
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
    /** Taken for a path, a pattern is matched by the patterns that cover it. */
    findRivals() {
        const rivals = new Map();
        for (const call of this.calls) {
            const own = this.setOf(call, 'produces');
            for (const { text: path } of own.included) {
                for (const rival of own.matches(path) ? this.callsNaming(path, 'produces') : []) {
                    if (rival === call)
                        continue;
                    rivals.set(call, { rival, path }).set(rival, { rival: call, path });
                }
            }
        }
        return rivals;
    }
}


/***/ }),

/***/ 1735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jk: () => (/* binding */ decodeHead),
/* harmony export */   PF: () => (/* binding */ PREAMBLE_BYTES),
/* harmony export */   T_: () => (/* binding */ headLength),
/* harmony export */   bX: () => (/* binding */ encodeHead),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);
/**
 * An entry is one file: a head, then the bytes of each file in the manifest's order.
 *
 *     "quake" | format (3 digits) | manifest length (uint32) | SHA-256 | HMAC or zeros | manifest
 *
 * The digest and the signature cover the manifest, which has each file's digest. So a head can be
 * trusted without its payload.
 */




/** The version of entries, indexes and state. It is part of every fingerprint. */
const FORMAT = 1;
const MAGIC = Buffer.from(`quake${String(FORMAT).padStart(3, '0')}`);
const [LENGTH_AT, DIGEST_AT, SIGNATURE_AT] = [8, 12, 44];
/** How many bytes stand before the manifest. */
const PREAMBLE_BYTES = 76;
function encodeHead(manifest, signingKey) {
    const text = Buffer.from(JSON.stringify(manifest));
    if (text.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.manifestBytes)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .BadEntry */ .k3('its manifest is too large');
    const preamble = Buffer.alloc(PREAMBLE_BYTES);
    MAGIC.copy(preamble);
    preamble.writeUInt32BE(text.length, LENGTH_AT);
    checksum(text).copy(preamble, DIGEST_AT);
    if (signingKey)
        signature(text, signingKey).copy(preamble, SIGNATURE_AT);
    return Buffer.concat([preamble, text]);
}
/** The length of a head, told from its preamble. */
function headLength(start) {
    if (start.length < PREAMBLE_BYTES || !start.subarray(0, LENGTH_AT).equals(MAGIC)) {
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .BadEntry */ .k3('it is cut short, or not an entry of this format');
    }
    const length = start.readUInt32BE(LENGTH_AT);
    if (length > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.manifestBytes)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .BadEntry */ .k3('its manifest is too large');
    return PREAMBLE_BYTES + length;
}
/** Checks a head, which may be followed by more bytes, and gives its manifest. */
function decodeHead(bytes, signingKey) {
    const length = headLength(bytes);
    const text = bytes.subarray(PREAMBLE_BYTES, length);
    if (bytes.length < length || !checksum(text).equals(bytes.subarray(DIGEST_AT, SIGNATURE_AT))) {
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .BadEntry */ .k3('its manifest is damaged');
    }
    const signed = bytes.subarray(SIGNATURE_AT, PREAMBLE_BYTES);
    if (signingKey && !node_crypto__WEBPACK_IMPORTED_MODULE_0___default().timingSafeEqual(signed, signature(text, signingKey))) {
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .BadEntry */ .k3('it is not signed with QUAKE_SIGNING_KEY');
    }
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .parseManifest */ .Ng)(text.toString());
}
/** Reads as much of an open entry's head as there is. */
function readHead(fd) {
    const read = (length) => {
        const bytes = Buffer.allocUnsafe(length);
        return bytes.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(fd, bytes, 0, length, 0));
    };
    return read(headLength(read(PREAMBLE_BYTES)));
}
function checksum(text) {
    return node_crypto__WEBPACK_IMPORTED_MODULE_0___default().createHash('sha256').update(text).digest();
}
function signature(text, key) {
    return node_crypto__WEBPACK_IMPORTED_MODULE_0___default().createHmac('sha256', key).update(MAGIC).update(text).digest();
}


/***/ }),

/***/ 912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ excessOf),
/* harmony export */   Ih: () => (/* binding */ payloadBytes),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   k3: () => (/* binding */ BadEntry)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);




/** An entry that must not be used. The message completes "The entry was refused: …". */
class BadEntry extends Error {
}
function payloadBytes({ artifacts }) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(artifacts, (artifact) => (artifact.type === 'file' ? artifact.size : 0));
}
/** Says which limit a result passes, if any. */
function excessOf(manifest) {
    if (manifest.artifacts.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.entryFiles) {
        return `it has more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(_support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.entryFiles, 'file')}`;
    }
    const isTooLarge = payloadBytes(manifest) > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.entryBytes;
    return isTooLarge ? `its files come to more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(_support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.entryBytes)}` : undefined;
}
/** Reads a manifest that may have come from anywhere. */
function parseManifest(text) {
    const manifest = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => JSON.parse(text));
    if (!isManifest(manifest))
        throw new BadEntry('its manifest is malformed');
    const excess = excessOf(manifest);
    if (excess)
        throw new BadEntry(excess);
    return manifest;
}
function isManifest(value) {
    const { call, fingerprint, parts, log, durationMs, artifacts, kept, diagnostics } = fields(value);
    return ([call, fingerprint, parts, log].every(isText) &&
        isCount(durationMs) &&
        [artifacts, kept].every((list) => Array.isArray(list) && list.every(isArtifact)) &&
        Array.isArray(diagnostics) &&
        diagnostics.every(isDiagnostic));
}
function isArtifact(value) {
    const { type, path, mode, size, digest, target } = fields(value);
    if (!isText(path))
        return false;
    if (type === 'link')
        return isText(target) && target !== '';
    const hasMode = isCount(mode) && mode <= 0o777;
    return hasMode && (type === 'folder' || (type === 'file' && isCount(size) && isText(digest)));
}
function isDiagnostic(value) {
    const { severity, message, title = '', help = '', place = { file: '' } } = fields(value);
    const { file, ...position } = fields(place);
    return ((severity === 'error' || severity === 'warning' || severity === 'notice') &&
        [message, title, help, file].every(isText) &&
        Object.values(position).every(isCount));
}
function fields(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
function isText(value) {
    return typeof value === 'string';
}
function isCount(value) {
    return Number.isSafeInteger(value) && value >= 0;
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   qq: () => (/* binding */ Outcomes),
/* harmony export */   vC: () => (/* binding */ ownDigest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8631);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9405);




class Outcomes {
    outcomes = new Map();
    get(call) {
        return this.outcomes.get(call);
    }
    set(call, fingerprint, artifacts, isAbsent = false) {
        const known = this.outcomes.get(call);
        const own = ownDigest(fingerprint, artifacts);
        this.outcomes.set(call, this.chain(call, {
            own,
            fingerprint,
            artifacts: (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .byPath */ .f2)(artifacts),
            settledAt: Date.now(),
            isAbsent,
        }));
        // A result that had to be made again can differ from the one that the cache promised.
        if (!known || known.own === own)
            return;
        for (const [each, outcome] of this.outcomes)
            this.outcomes.set(each, this.chain(each, outcome));
    }
    chain(call, outcome) {
        const above = call.dependencies.flatMap((each) => this.outcomes.get(each) ?? []);
        const layouts = [...outcome.artifacts.keys(), ...above.map(({ layout }) => layout).sort()];
        return {
            ...outcome,
            upstream: (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(above
                .map(({ own, upstream }) => own + upstream)
                .sort()
                .join()),
            layout: (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(layouts.join('\0')),
        };
    }
}
/** An artifact's content. Of its mode only the executable bit counts, as the rest varies by umask. */
function contentOf(artifact) {
    if (artifact.type === 'file')
        return artifact.digest + (artifact.mode & 0o100 ? '+x' : '');
    return artifact.type === 'link' ? `link ${(0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(artifact.target)}` : 'folder';
}
/** What lies behind a link out of the artifacts is known only through the call's own inputs. */
function ownDigest(fingerprint, artifacts) {
    if (artifacts.length === 0)
        return fingerprint;
    const lines = artifacts.map((artifact) => `${artifact.path}\0${contentOf(artifact)}`).sort();
    const escapes = artifacts.some(({ type }) => type === 'link') && linksOutOf(artifacts).length > 0;
    return (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([...lines, escapes ? fingerprint : ''].join('\0'));
}
/** The links that point to something that is not among the artifacts. */
function linksOutOf(artifacts) {
    const paths = (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .byPath */ .f2)(artifacts);
    return artifacts.filter((artifact) => {
        if (artifact.type !== 'link')
            return false;
        const pointee = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(artifact.path, '..', artifact.target).replace(/\/$/, '');
        const isInside = paths.has(pointee) || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(pointee).some((each) => paths.get(each)?.type === 'link');
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(artifact.target) || !isInside;
    });
}


/***/ }),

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

/***/ 8631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hU: () => (/* binding */ copyRange),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   uN: () => (/* binding */ digestRange)
/* harmony export */ });
/* unused harmony export BLOCK_BYTES */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);




/** A larger file is hashed block by block on the thread pool, and its digest is that of theirs. */
const BLOCK_BYTES = 4 * 2 ** 20;
const BLOCKS_AT_ONCE = 3;
const read = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)((node_fs__WEBPACK_IMPORTED_MODULE_1___default().read));
const write = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)((node_fs__WEBPACK_IMPORTED_MODULE_1___default().write));
const spareBlocks = [];
const onlyBlock = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => Buffer.allocUnsafeSlow(BLOCK_BYTES));
function digestOf(data) {
    return node_crypto__WEBPACK_IMPORTED_MODULE_0___default().hash('sha256', data);
}
/** The digest of some bytes of a file, which can be copied on the way. Throws if they end early. */
async function digestRange(from, size, copy) {
    if (size <= BLOCK_BYTES)
        return digestOf(transferBlock(from, size, copy));
    const digests = [];
    await transferBlocks(from, size, copy, async (block, index) => {
        digests[index] = new Uint8Array(await node_crypto__WEBPACK_IMPORTED_MODULE_0___default().subtle.digest('SHA-256', block));
    });
    // The letter keeps a large file apart from a small one that holds its blocks' digests.
    return `x${digestOf(Buffer.concat(digests))}`;
}
async function copyRange(from, size, to) {
    if (size <= BLOCK_BYTES)
        transferBlock(from, size, to);
    else
        await transferBlocks(from, size, to, () => { });
}
/** Synchronous, which is several times quicker for small files. The bytes last until the next call. */
function transferBlock(from, size, to) {
    const block = onlyBlock().subarray(0, size);
    for (let done = 0; done < size;) {
        done += nonZero(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(from.fd, block, done, size - done, from.offset + done));
    }
    for (let done = 0; to && done < size;) {
        done += node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeSync(to.fd, block, done, size - done, to.offset + done);
    }
    return block;
}
async function transferBlocks(from, size, to, inspect) {
    const blocks = Math.ceil(size / BLOCK_BYTES);
    let next = 0;
    const lane = async () => {
        const buffer = spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK_BYTES);
        try {
            for (let index; (index = next++) < blocks;) {
                const start = index * BLOCK_BYTES;
                const block = buffer.subarray(0, Math.min(BLOCK_BYTES, size - start));
                await fill(block, from.fd, from.offset + start);
                await inspect(block, index);
                if (to)
                    await drain(block, to.fd, to.offset + start);
            }
        }
        catch (error) {
            next = blocks;
            throw error;
        }
        finally {
            spareBlocks.push(buffer);
        }
    };
    // Every lane must have stopped before the caller closes the files.
    const lanes = Array.from({ length: Math.min(blocks, BLOCKS_AT_ONCE) }, lane);
    for (const ended of await Promise.allSettled(lanes)) {
        if (ended.status === 'rejected')
            throw ended.reason;
    }
}
async function fill(block, fd, offset) {
    for (let done = 0; done < block.length;) {
        done += nonZero((await read(fd, block, done, block.length - done, offset + done)).bytesRead);
    }
}
async function drain(block, fd, offset) {
    for (let done = 0; done < block.length;) {
        done += (await write(fd, block, done, block.length - done, offset + done)).bytesWritten;
    }
}
function nonZero(bytesRead) {
    if (bytesRead === 0)
        throw new Error('the file is shorter than expected');
    return bytesRead;
}


/***/ }),

/***/ 5071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   rO: () => (/* binding */ ignoredAmong),
/* harmony export */   sR: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1914);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1976);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7099);







/** Tells which paths git tracks. Where git cannot say, as in a nested repository, any path may be tracked. */
async function trackedFiles(root) {
    const repositories = new Map();
    const isNested = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(path).some((folder) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(repositories, folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, `${folder}/.git`))));
    if ((0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(root) === undefined)
        return isNested;
    const listed = await git(root, ['ls-files', '-z', '--recurse-submodules']).catch(() => undefined);
    const tracked = new Set(listed?.split('\0').map((path) => _support_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .platform */ .i.fold(path)));
    return (path) => listed === undefined || tracked.has(_support_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .platform */ .i.fold(path)) || isNested(path);
}
/** Those of some paths that git ignores. Where git cannot say, none. */
async function ignoredAmong(root, paths) {
    if (paths.length === 0 || (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(root) === undefined)
        return new Set();
    const listed = await git(root, ['check-ignore', '-z', '--stdin'], paths.join('\0')).catch(() => '');
    return new Set(listed.split('\0'));
}
/**
 * What differs between the work tree and the commit where it parted from a ref. A rename is a
 * deletion and an addition. Throws a fault with the remedy where git cannot tell.
 */
async function changesSince(root, ref) {
    const repository = (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(root);
    if (repository === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC('The project is not in a git repository.');
    const mergeBase = (name) => git(repository, ['merge-base', '--end-of-options', name, 'HEAD']);
    // A runner's checkout has `origin/main` but no `main`.
    const base = await mergeBase(ref)
        .catch(() => mergeBase(`origin/${ref}`))
        .catch(() => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`Git cannot find \`${ref}\`, or a commit that it shares with HEAD.`, {
            help: 'A shallow clone lacks that history: give `fetch-depth: 0` to actions/checkout, ' +
                'or run `git fetch --unshallow`.',
        });
    });
    const [differing, untracked] = await Promise.all([
        git(repository, [
            'diff',
            '--name-status',
            '--no-renames',
            '--no-relative',
            '-z',
            base.trim(),
            '--',
        ]),
        git(repository, ['ls-files', '--others', '--exclude-standard', '-z']),
    ]);
    const change = (file, isDeleted) => ({
        path: _support_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .platform */ .i.relative(root, _support_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .platform */ .i.path.join(repository, file)),
        isDeleted,
    });
    return [
        ...[...differing.matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status, file = '']) => change(file, status === 'D')),
        ...untracked
            .split('\0')
            .filter(Boolean)
            .map((file) => change(file, false)),
    ];
}
function git(cwd, args, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, { cwd, maxBuffer: 2 ** 29 }, (error, stdout, stderr) => {
            if (error)
                reject(new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`\`git ${args[0]}\` failed.`, { help: stderr.trim() || error.message }));
            else
                resolve(stdout);
        });
        child.stdin?.on('error', () => { }).end(input);
    });
}


/***/ }),

/***/ 587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Hashes),
/* harmony export */   w: () => (/* binding */ DISTRUST_MS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8631);





/** A file this young can change again without its timestamps showing it. */
const DISTRUST_MS = 3000;
const MOST_REMEMBERED = 250_000;
/** Files' digests, remembered for as long as a file's size, times and inode stay the same. */
class Hashes {
    file;
    rows = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => this.load());
    used = new Set();
    hasNews = false;
    /** @param file where to keep them between runs */
    constructor(file) {
        this.file = file;
    }
    preload() {
        this.rows();
    }
    known({ path, size, mtimeMs, ctimeMs, ino }) {
        const row = this.rows().get(path);
        if (row?.[1] !== size || row[2] !== mtimeMs || row[3] !== ctimeMs || row[4] !== ino)
            return undefined;
        this.used.add(row);
        return row[5];
    }
    /** @param listedAt a time no later than that at which the file was found */
    async compute(found, absolute, listedAt) {
        const { path, size, mtimeMs, ctimeMs, ino } = found;
        const digest = await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .withFile */ .D4)(absolute, 'r', (fd) => (0,_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestRange */ .uN)({ fd, offset: 0 }, size));
        // Any change sets ctime to the present, also one that puts mtime in the future.
        if (listedAt - ctimeMs > DISTRUST_MS && Math.abs(listedAt - mtimeMs) > DISTRUST_MS) {
            const row = [path, size, mtimeMs, ctimeMs, ino, digest];
            this.rows().set(path, row);
            this.used.add(row);
            this.hasNews = true;
        }
        return digest;
    }
    /** @param prepare makes the file's folder, and is called only if there is something to write */
    save(prepare) {
        if (!this.hasNews || this.file === undefined)
            return;
        prepare();
        const rows = this.rows().size > MOST_REMEMBERED ? this.used : this.rows().values();
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .vK)(this.file, JSON.stringify([...rows]));
    }
    load() {
        const rows = new Map();
        const { file } = this;
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => {
            const stored = file === undefined ? [] : JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8'));
            for (const row of stored)
                if (typeof row[5] === 'string')
                    rows.set(row[0], row);
        });
        return rows;
    }
}


/***/ }),

/***/ 4860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Location)
/* harmony export */ });
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1914);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1976);


const MARKS = { scratch: '\0scratch\0', project: '\0project\0', repository: '\0repository\0' };
/** Takes the checkout's place out of text that is fingerprinted or stored, and puts it back. */
class Location {
    root;
    marks = new Map();
    pattern;
    repository;
    /** @param scratch where the rewritten scripts are */
    constructor(root, scratch) {
        this.root = root;
        this.repository = (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryOf */ ._M)(root) ?? root;
        const folders = { repository: this.repository, project: root, scratch };
        for (const name of ['repository', 'project', 'scratch']) {
            const folder = folders[name];
            if (folder === _support_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .platform */ .i.path.dirname(folder))
                continue;
            const spellings = [folder, _support_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .platform */ .i.withSlashes(folder), JSON.stringify(folder).slice(1, -1)];
            for (const spelling of spellings)
                this.marks.set(spelling, MARKS[name]);
        }
        const choices = [...this.marks.keys()]
            .sort((left, right) => right.length - left.length)
            .map((folder) => folder.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
        // `/src/app` is not the start of `/src/apple`.
        const pattern = `(?:${choices.join('|')})(?![\\w-]|\\.\\w)`;
        this.pattern = choices.length > 0 ? new RegExp(pattern, 'g') : undefined;
    }
    hide(text) {
        if (!this.pattern)
            return text;
        return text.replace(this.pattern, (folder, at) => {
            // Nor is it the end of `lib/src/app`, though it may follow a flag or a colour code.
            const before = text.slice(Math.max(0, at - 16), at);
            const isInsidePath = /[\w.]$/.test(before) && !/((^|[^\w/])-\w+|\\[nt]|\[[\d;]*[mK])$/.test(before);
            return isInsidePath ? folder : (this.marks.get(folder) ?? folder);
        });
    }
    show(text) {
        if (!text.includes('\0'))
            return text;
        return text
            .replaceAll(MARKS.project, () => this.root)
            .replaceAll(MARKS.repository, () => this.repository)
            .replaceAll(MARKS.scratch, '');
    }
}


/***/ }),

/***/ 7099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ isReserved),
/* harmony export */   EG: () => (/* binding */ PathIndex),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8658);
/** Paths here have `/`, and are relative to the project, which is `''`, unless they lie far outside. */


function locate(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path) ? path : `${root}/${path}`;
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
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.own, path, () => []).push(value);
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
        const above = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.inherited, parent, () => this.at(parent));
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
            ...new Set(this.included.flatMap(({ readings }) => readings.map(({ base }) => base))),
        ];
        this.key = this.patterns
            .map(({ text, isExclusion }) => (isExclusion ? `!${text}` : `+${text}`))
            .join('\0');
        for (const pattern of this.patterns) {
            for (const reading of pattern.readings)
                this.index.add(reading.base, { pattern, test: testFor(reading) });
        }
    }
    /** Goes by the path alone, so the file need not exist. */
    matches(file) {
        return this.matching(file).length > 0;
    }
    /** Whether a path is in the set because a whole folder above it is. */
    hasFolderOf(file) {
        return this.matching(file).some(({ readings }) => readings.some(({ base, glob }) => base !== file && file.startsWith(base) && isEverything(glob ?? '*')));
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
    const readings = [{ base: text }];
    for (let at = names.length - 1; at >= 0; at--) {
        if (!WILDCARD.test(names[at] ?? ''))
            continue;
        if (exists(readings.at(-1)?.base ?? ''))
            break;
        // Only `*`, `?`, `[]` and `{}` are special, where the glob libraries know more.
        const glob = names
            .slice(at)
            .join('/')
            .replace(/[()|]|^!/g, '\\$&');
        // Nobody means a name with a star in it that is not there.
        if (/[*?]/.test(readings.at(-1)?.base ?? ''))
            readings.pop();
        readings.push({
            base: names.slice(0, at).join('/') || (text.startsWith('/') ? '/' : ''),
            glob,
        });
    }
    return { text, readings, isListed: node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(slashed), isExclusion };
}
/** Whether a glob stands for all that is in its folder. */
function isEverything(glob) {
    return /^(\*\*(\/\*)?|\*)$/.test(glob);
}
/** Tests a path that is known to be at or below the reading's base. */
function testFor({ base, glob }) {
    if (glob === undefined)
        return () => true;
    if (isEverything(glob))
        return (file) => file !== base;
    const isMatch = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => picomatch__WEBPACK_IMPORTED_MODULE_2___default()([glob, `${glob}/**`], { dot: true, posix: true }));
    return (file) => file !== base && isMatch()(file.slice(base === '' ? 0 : base.length + 1));
}


/***/ }),

/***/ 8711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ walk)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/fast-glob/out/index.js
var out = __webpack_require__(5648);
var out_default = /*#__PURE__*/__webpack_require__.n(out);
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
        for (const reading of pattern.readings) {
            const paths = (0,files_paths/* isReserved */.Bs)(reading.base) ? [] : this.expand(reading);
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
        return out_default().sync(glob, options)
            .map((each) => (0,files_paths/* childOf */.GG)(base, external_node_path_default().posix.normalize(each)))
            .filter((each) => !(0,files_paths/* isReserved */.Bs)(each));
    }
    /** Shows fast-glob a folder without what never matches, and a link to follow as a folder. */
    entriesForGlob(folder) {
        const entries = this.read(folder, (file) => external_node_fs_default().readdirSync(file, { withFileTypes: true })) ?? [];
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
        const found = this.describe(file);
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
    /** Sockets and devices are nothing to a build. */
    describe(file) {
        let stats = this.read(file, lstat);
        if (!stats && file.includes('\uFFFD'))
            throw new Error(`the name of ${file} is not UTF-8`);
        let type = stats && TYPES.get(stats.mode & S_IFMT);
        let target;
        if (type === 'link') {
            target = platform/* platform */.i.withSlashes(external_node_fs_default().readlinkSync((0,files_paths/* locate */.x5)(this.options.root, file)));
            const pointee = this.options.followsLinks
                ? this.read(file, (each) => external_node_fs_default().statSync(each))
                : undefined;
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
    namesIn(folder) {
        this.folders.add(folder);
        const names = this.read(folder, (file) => external_node_fs_default().readdirSync(file)) ?? [];
        return names.filter((name) => !name.startsWith('.') || !(0,files_paths/* isReserved */.Bs)(name)).sort();
    }
    /** Gives nothing for what is not there, and lets any other error through. */
    read(file, action) {
        try {
            return action((0,files_paths/* locate */.x5)(this.options.root, file));
        }
        catch (error) {
            if (/^E(NOENT|NOTDIR|LOOP)$/.test((0,fault/* codeOf */.$N)(error) ?? ''))
                return undefined;
            throw error;
        }
    }
}


/***/ }),

/***/ 9405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aR: () => (/* binding */ Workspace),
  f2: () => (/* binding */ byPath),
  O2: () => (/* binding */ isUntouched)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/files/artifact.ts
function isSameArtifact(left, right) {
    if (left.type === 'link')
        return right.type === 'link' && left.target === right.target;
    if (left.type === 'folder')
        return right.type === 'folder' && left.mode === right.mode;
    return right.type === 'file' && left.mode === right.mode && left.digest === right.digest;
}

// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
// EXTERNAL MODULE: ./src/files/hashes.ts
var hashes = __webpack_require__(587);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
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
    listings = new Map();
    digests = new WeakMap();
    names = new Map();
    startedAt = Date.now();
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
    /** Call this when something has run or been restored. */
    forgetListings() {
        this.listings.clear();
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
        if (Date.now() - stats.ctimeMs < hashes/* DISTRUST_MS */.w)
            return read();
        return (0,collections/* remember */.kY)(this.names, `${stats.ino} ${stats.ctimeMs} ${folder}`, read);
    }
    /** Each of these as a cache keeps it. */
    async describe(listed) {
        const artifacts = [];
        for (const found of listed) {
            const { type, path, mode, size } = found;
            if (type === 'file') {
                const digest = this.hashes.known(found) ?? this.digests.get(found) ?? (await this.hash(found));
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
    /** Those of some artifacts that are not among the files found, or not the same there. */
    async differing(artifacts, found) {
        if (artifacts.length === 0)
            return [];
        const expected = byPath(artifacts);
        const comparable = found.filter(({ path, type, size }) => {
            const artifact = expected.get(path);
            return artifact?.type === type && (artifact.type !== 'file' || artifact.size === size);
        });
        const actual = byPath(await this.describe(comparable));
        return artifacts.filter((artifact) => {
            const other = actual.get(artifact.path);
            return !other || !isSameArtifact(artifact, other);
        });
    }
    async hash(found) {
        if (++this.hashed % 500 === 0)
            await (0,support_async/* breathe */.q7)();
        const digest = await this.hashes.compute(found, this.absolute(found.path), this.startedAt);
        this.digests.set(found, digest);
        return digest;
    }
    list(set, followsLinks) {
        const { root, skipped } = this;
        return (0,collections/* remember */.kY)(this.listings, `${followsLinks}${set.key}`, () => (0,walk/* walk */.G)(set, { root, followsLinks, skipped }));
    }
}
/** Whether nothing has written to or replaced a file between two listings. */
function isUntouched(before, after) {
    if (before?.type !== after.type || before.target !== after.target)
        return false;
    if (after.type === 'folder')
        return true;
    return before.size === after.size && before.mtimeMs === after.mtimeMs && before.ino === after.ino;
}
function byPath(items) {
    return new Map(items.map((item) => [item.path, item]));
}


/***/ }),

/***/ 2122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ canonical),
/* harmony export */   J: () => (/* binding */ capturesOf)
/* harmony export */ });
/**
 * Reads the text of `debug --raw`, the only view that Nushell gives of what a closure captures.
 * It has one field to a line and no raw line end inside a string, so a line is never data by mistake.
 */
const SPAN = /^ *\w*span: Span(?:\[(\d+)\.\.(\d+)\]| \{\s+start: (\d+),\s+end: (\d+),\s+\}),$/gm;
const NUMBERING = /^( *(?:block_id: BlockId|VarId))\(\d+\)/gm;
/** A value's text without what depends on its place in the script. */
function canonical(raw) {
    return raw.replace(SPAN, '').replace(NUMBERING, '$1');
}
/** The values that a closure captures, each with the span where its variable is first used. */
function capturesOf(raw) {
    const indent = /^( *)VarId\(/m.exec(raw)?.[1];
    // A layout that we do not know counts whole, which may cost a hit but hides no change.
    if (indent === undefined)
        return /captures: (\[\]|\{\}),/.test(raw) ? [] : [{ text: canonical(raw) }];
    // The captures end where the closure's own fields resume, eight spaces deep.
    const captures = raw.slice(0, raw.search(/^ {8}[\]}],$/m));
    return captures
        .split(new RegExp(`^${indent}(?=VarId\\()`, 'm'))
        .slice(1)
        .map((text) => {
        const [, ...numbers] = [...text.slice(-400).matchAll(SPAN)].at(-1) ?? [];
        const [start, end] = numbers.filter(Boolean).map(Number);
        const use = start === undefined || end === undefined ? undefined : { start, end };
        return { text: canonical(text).replace(/[\s(),]*$/, ''), use };
    });
}


/***/ }),

/***/ 4975:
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
    return task.hasRun && !task.service && sources !== undefined && produces !== undefined;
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
// EXTERNAL MODULE: ./src/plan/call.ts
var plan_call = __webpack_require__(4975);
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
    const mustRun = (call) => !(0,plan_call/* isPure */.rC)(call) && !isHeld(call);
    const workOf = (calls) => [...(0,plan_call/* withDependencies */.Og)(calls)].filter(mustRun);
    const goals = separableGoals(plan);
    const wanted = new Set(goals.filter((call) => [...(0,plan_call/* throughPure */.KS)([call])].some(mustRun)));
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
        shared: plan.calls.filter((call) => shared.has(call) && (0,plan_call/* isCacheable */.TZ)(call)),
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
        const splits = (0,plan_call/* isPure */.rC)(call) &&
            plan.stagesOf(call).length <= 1 &&
            ![...(0,plan_call/* throughPure */.KS)([call])].some(({ task }) => task.service);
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

/***/ 2829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ Binder),
  M: () => (/* binding */ packArguments)
});

// EXTERNAL MODULE: ./src/script/call-text.ts
var call_text = __webpack_require__(4827);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
;// CONCATENATED MODULE: ./src/script/match-arguments.ts




/** An argument that no parameter takes. */
class SurplusArgument extends fault/* Fault */.vC {
    text;
    constructor(task, parameters, text) {
        super(`The task \`${task}\` has no parameter for the argument \`${text}\`.`, {
            help: describeSignature(parameters),
        });
        this.text = text;
    }
}
/** Gives each parameter its operands, by Nushell's rules for flags. Types are checked later. */
function matchArguments(task, parameters, args) {
    const refuse = (problem, suggestion) => {
        throw new fault/* Fault */.vC(`The task \`${task}\` ${problem}.`, {
            help: suggestion ?? describeSignature(parameters),
        });
    };
    const matched = new Map(parameters.map((parameter) => [parameter, []]));
    const positionals = parameters.filter((parameter) => !(0,signature/* isFlag */.RV)(parameter));
    const flags = parameters.filter(signature/* isFlag */.RV);
    const queue = args.toReversed();
    let flagsEnded = false;
    const setFlag = (typed, attached) => {
        const flag = flags.find(({ name, short }) => typed === `--${name}` || typed === `-${short ?? '-'}`) ??
            refuse(`has no flag \`${typed}\``, (0,words/* didYouMean */.au)(typed, flags.map(signature/* spell */.lO)));
        const value = attached ?? (flag.kind === 'switch' ? { nuon: 'true' } : queue.pop());
        if (!value || 'flag' in value)
            return refuse(`needs a value after \`${typed}\``);
        matched.set(flag, [value]);
    };
    for (let argument; (argument = queue.pop());) {
        const word = 'word' in argument && !flagsEnded ? argument.word : '';
        if ('flag' in argument && !flagsEnded) {
            setFlag(argument.flag, argument.value);
        }
        else if (word === '--') {
            flagsEnded = true;
        }
        else if (/^-(-|\p{L})/u.test(word) && word !== '-inf') {
            const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
            const names = name.startsWith('--') ? [name] : [...name.slice(1)].map((short) => `-${short}`);
            const last = names.pop() ?? '';
            for (const each of names)
                setFlag(each, undefined);
            setFlag(last, value === undefined ? undefined : { word: value });
        }
        else {
            const parameter = positionals[0]?.kind === 'rest' ? positionals[0] : positionals.shift();
            if (!parameter)
                throw new SurplusArgument(task, parameters, (0,call_text/* textOf */.b6)(argument));
            matched.get(parameter)?.push('flag' in argument ? { word: (0,call_text/* textOf */.b6)(argument) } : argument);
        }
    }
    if (positionals[0]?.kind === 'required')
        refuse(`is missing its argument \`${positionals[0].name}\``);
    return [...matched.values()];
}
function describeSignature(parameters) {
    return `Its signature is [${parameters.map(signature/* formatParameter */.tk).join(', ')}].`;
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/project/bind.ts






/** Turns a call's arguments into a value for each parameter, with Nushell's own type checks. */
class Binder {
    session;
    defaults = new Map();
    constructor(session) {
        this.session = session;
    }
    async bind(task, args) {
        const { name, handle, parameters } = task;
        let matched;
        try {
            matched = matchArguments(name, parameters, args);
        }
        catch (error) {
            if (error instanceof SurplusArgument)
                await this.suggestSecondCall(error);
            throw error;
        }
        if (parameters.length === 0)
            return [];
        const defaults = parameters.every(({ kind }) => kind === 'required')
            ? []
            : (0,collections/* remember */.kY)(this.defaults, task, () => this.session.request('defaults', { handle }));
        const [fallbacks, checked] = await Promise.all([
            defaults,
            Promise.all(parameters.map((_, index) => Promise.all((matched[index] ?? []).map((operand) => this.check(task, index, operand))))),
        ]);
        return checked.map((values, index) => {
            if (parameters[index]?.kind === 'rest')
                return { values, isDefault: values.length === 0 };
            const [fallback = { nuon: 'null' }, given] = [fallbacks[index], values[0]];
            const isRequired = parameters[index]?.kind === 'required';
            const isAbsent = !given || (!isRequired && 'nuon' in given && given.nuon === 'null');
            const value = isAbsent ? fallback : given;
            return { values: [value], isDefault: !isRequired && isSame(value, fallback) };
        });
    }
    async suggestSecondCall({ text, diagnostic }) {
        const { tasks } = await this.session.loaded;
        if (!tasks.some(({ name }) => name.normalize('NFC') === text.normalize('NFC')))
            return;
        diagnostic.help =
            `\`${text}\` is a task. To ask for it too, give it a \`depends\` of its own, ` +
                'or on the command line put `-t` before each call.';
    }
    async check(task, index, operand) {
        const parameter = task.parameters[index];
        const evident = evidentValue(operand, parameter);
        if (evident)
            return evident;
        const result = await this.session.request('convert', {
            handle: task.handle,
            index,
            operand,
            type: parameter.type,
            mayBeLiteral: 'word' in operand && mayBeLiteral(operand.word, parameter),
            isOptional: parameter.kind !== 'required' && parameter.kind !== 'rest',
        });
        if (!('mismatch' in result))
            return result;
        const expected = parameter.type ?? (parameter.kind === 'switch' ? 'bool' : 'like its default');
        throw new fault/* Fault */.vC(`The argument \`${(0,signature/* spell */.lO)(parameter)}\` of \`${task.name}\` must be ${expected}, ` +
            `but \`${(0,words/* shorten */.ml)((0,call_text/* textOf */.b6)(operand), 60)}\` is ${result.mismatch}.`);
    }
}
/** A call's values as the prelude takes them. */
function packArguments({ task, bindings }) {
    return bindings.map(({ values }, index) => task.parameters[index]?.kind === 'rest' ? { rest: values } : values[0]);
}
/** The commonest arguments fit their parameters so plainly that Nushell need not be asked. */
function evidentValue(operand, parameter) {
    const type = parameter.type ?? typeOfDefault(parameter.default);
    const text = (0,call_text/* textOf */.b6)(operand);
    const isLiteral = 'word' in operand ? mayBeLiteral(text, parameter) : 'nuon' in operand;
    if (parameter.kind === 'switch')
        return isLiteral && text === 'true' ? { nuon: text } : undefined;
    if (!isLiteral)
        return (type === 'any' || type === 'string') && !('glob' in operand) ? { text } : undefined;
    return (type === 'any' || type === 'int') && /^(0|[1-9]\d{0,14})$/.test(text)
        ? { nuon: text }
        : undefined;
}
function typeOfDefault(written) {
    if (written === undefined)
        return 'any';
    return /^\d{1,15}$/.test(written) ? 'int' : undefined;
}
/** For a parameter that takes text, `1.10` is text. */
function mayBeLiteral(word, { type = '', kind }) {
    if (!/^(string|path|directory|glob)$/.test(type))
        return (0,call_text/* looksLikeLiteral */.dz)(word);
    return word === 'null' && kind !== 'required' && kind !== 'rest';
}
function isSame(left, right) {
    return 'nuon' in left === 'nuon' in right && (0,call_text/* textOf */.b6)(left) === (0,call_text/* textOf */.b6)(right);
}


/***/ }),

/***/ 6060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MR: () => (/* binding */ unknownTask),
/* harmony export */   gE: () => (/* binding */ Calls),
/* harmony export */   ru: () => (/* binding */ tooManyCalls)
/* harmony export */ });
/* harmony import */ var _nu_dumps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2122);
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4827);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9886);
/* harmony import */ var _bind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2829);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(831);








/** The one `Call` for each id, and the one evaluation of its declaration body. */
class Calls {
    session;
    tasks;
    binder;
    byId = new Map();
    needs = new Map();
    idLength = 0;
    constructor(session, tasks) {
        this.session = session;
        this.tasks = tasks;
        this.binder = new _bind_js__WEBPACK_IMPORTED_MODULE_3__/* .Binder */ .V(session);
    }
    /** The call that a name and arguments mean. The name may also be a whole id. */
    async resolve(typed, args) {
        const name = typed.normalize('NFC');
        const task = this.tasks.get(name);
        if (task)
            return this.intern(task, await this.binder.bind(task, args));
        // What `subtask` returns is an id: a name, quoted if need be, and the parent's arguments.
        const known = args.length === 0 ? this.byId.get(name) : undefined;
        if (known)
            return known;
        const [first, ...rest] = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf)(name)) ?? [];
        const head = first ? (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(first) : name;
        const owner = this.tasks.get(head) ?? this.tasks.get(this.parentsOf(head)[0] ?? '');
        const isId = owner &&
            head !== name &&
            args.length === 0 &&
            (rest.length === 0 || owner.parameters.length > 0);
        return isId ? this.resolve(head, rest) : this.resolveSubtask(name, args);
    }
    /** Runs a call's declaration body, if it has not run, and gives the dependencies that it names. */
    declare(call) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.needs, call, async () => {
            const { task, argumentText } = call;
            if (!task.hasDeclaration)
                return [];
            const { handle, name } = task;
            const request = { handle, name, arguments: argumentText, args: (0,_bind_js__WEBPACK_IMPORTED_MODULE_3__/* .packArguments */ .M)(call) };
            const declarations = await this.session
                .request('declare', request)
                .catch((error) => {
                if (error instanceof _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC)
                    error.diagnostic.place ??= task.place();
                throw error;
            });
            return declarations.flatMap((declaration) => this.apply(declaration, call));
        });
    }
    apply(declaration, call) {
        switch (declaration.kind) {
            case 'depends':
                return declaration;
            case 'subtask': {
                const task = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTask */ .RR)(declaration.task, this.session.places);
                const first = this.tasks.get(task.name);
                if (first)
                    throw (0,_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .definedTwice */ .Q6)(task, first);
                return this.intern(task, [], call.argumentText);
            }
            case 'fingerprint':
                for (const { name, dump } of declaration.values) {
                    call.values.push({ name, text: [(0,_nu_dumps_js__WEBPACK_IMPORTED_MODULE_6__/* .canonical */ .$)(dump.raw), ...dump.closures].join('\0') });
                }
                return [];
            default:
                if (declaration.patterns.some((pattern) => /^!?\s*$|\0/.test(pattern))) {
                    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`\`${declaration.kind}\` was given an empty or invalid path.`, {
                        place: this.session.places.ofSpan(declaration.span),
                        help: 'For the whole project, write `.`.',
                    });
                }
                if (declaration.kind === 'produces' && this.listsFiles(declaration))
                    call.listsArtifacts = true;
                call[declaration.kind] ??= [];
                for (const pattern of declaration.patterns)
                    call[declaration.kind]?.push(pattern);
                return [];
        }
    }
    listsFiles({ span }) {
        return /\((glob|ls)\s/.test(this.session.places.textAt(span) ?? '');
    }
    /** A subtask exists once its parent's declaration body has run, and takes its parent's arguments. */
    async resolveSubtask(name, args) {
        const [parent] = this.parentsOf(name);
        if (parent === undefined)
            throw unknownTask(name, [...this.tasks.keys()]);
        for (let call = await this.resolve(parent, args);;) {
            const subtasks = (await this.declare(call)).filter((need) => 'id' in need);
            const next = subtasks.find(({ task }) => task.name === name) ??
                subtasks.find(({ task }) => name.startsWith(`${task.name}/`));
            if (!next)
                throw unknownTask(name, [...subtasks.map(({ task }) => task.name), ...this.tasks.keys()]);
            if (next.task.name === name)
                return next;
            call = next;
        }
    }
    /** The tasks that a subtask of this name could belong to, the longest name first. */
    parentsOf(name) {
        const prefixes = [...name.slice(0, 1000).matchAll(/\//g)].map(({ index }) => name.slice(0, index));
        return prefixes.filter((prefix) => this.tasks.has(prefix)).reverse();
    }
    intern(task, bindings, argumentText = (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatArguments */ .cA)(task.parameters, bindings).join(' ')) {
        const id = `${(0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatName */ .nD)(task.name)} ${argumentText}`.trimEnd();
        const call = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.byId, id, () => {
            this.checkLimits(id, task);
            return { id, task, bindings, argumentText, dependencies: [], values: [] };
        });
        if (call.task !== task)
            throw (0,_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .definedTwice */ .Q6)(task, call.task);
        return call;
    }
    checkLimits(id, task) {
        this.idLength += id.length;
        if (this.byId.size >= _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.calls) {
            throw tooManyCalls(task, `The build has more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(_support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.calls, 'call')}.`);
        }
        if (id.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.callTextLength || this.idLength > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.totalCallTextLength) {
            throw tooManyCalls(task, `The arguments of \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(id, 60)}\` are too long.`);
        }
    }
}
function tooManyCalls(task, message) {
    const help = `Does \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(task.name, 60)}\` depend on itself with ever new arguments?`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(message, { place: task.place(), help });
}
function unknownTask(name, known) {
    const offer = known.length === 0
        ? 'The script defines none with `def-task`.'
        : `The tasks are ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .someOf */ .yU)(known, 8)}.`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`There is no task \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(name, 80)}\`.`, {
        help: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .didYouMean */ .au)(name, known) ?? offer,
    });
}


/***/ }),

/***/ 1539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ splitRequest),
/* harmony export */   w: () => (/* binding */ parseRequests)
/* harmony export */ });
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4827);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


/** Reads calls that stand one a line, between commas, or in a JSON array. */
function parseRequests(typed) {
    const text = typed.trim();
    if (!text.startsWith('['))
        return (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCalls */ .DF)(text);
    const list = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => JSON.parse(text));
    if (Array.isArray(list) && list.every((each) => typeof each === 'string')) {
        return list.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf).filter((request) => request.length > 0);
    }
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC('The list of tasks starts with `[`, but is not a JSON array of strings.', {
        help: 'Write ["lint", "build --release"], or one call a line.',
    });
}
/**
 * Tells where a request's name ends, which only the script can say: `lint test` is two calls where
 * `lint` takes no arguments, and one where a task has that name.
 */
function splitRequest(request, taskFor) {
    const calls = [];
    const words = request.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6);
    for (let at = 0; at < words.length;) {
        const nameOf = (length) => words
            .slice(at, at + length)
            .join(' ')
            .normalize('NFC');
        // A name in quotes is whole, and all that follows it is its arguments.
        const isBare = 'word' in (request[at] ?? {});
        const mayGoOn = isBare && !taskFor(nameOf(1))?.parameters.length;
        const lengths = mayGoOn ? [8, 7, 6, 5, 4, 3, 2] : [];
        const length = lengths.find((each) => taskFor(nameOf(each))?.name === nameOf(each)) ?? 1;
        const name = nameOf(length);
        at += length;
        const endsHere = isBare && taskFor(name)?.parameters.length === 0 && !words[at]?.startsWith('-');
        calls.push({ name, args: endsHere ? [] : request.slice(at) });
        if (!endsHere)
            break;
    }
    return calls;
}


/***/ }),

/***/ 831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q6: () => (/* binding */ definedTwice),
/* harmony export */   RR: () => (/* binding */ defineTask),
/* harmony export */   kR: () => (/* binding */ defineTasks)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);


/** Timers cannot wait longer. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const abouts = new Map();
/** The top level's tasks by name. */
function defineTasks(messages, places) {
    const tasks = new Map();
    for (const message of messages) {
        const task = defineTask(message, places);
        const first = tasks.get(task.name);
        if (first)
            throw definedTwice(task, first);
        tasks.set(task.name, task);
    }
    return tasks;
}
function definedTwice(task, first) {
    const { file, line } = first.place() ?? {};
    const where = `line ${line}${file === task.place()?.file ? '' : ` of ${file}`}`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`The task \`${task.name}\` is defined twice.`, {
        place: task.place(),
        help: line === undefined ? undefined : `It was first defined on ${where}.`,
    });
}
function defineTask(message, places) {
    const { handle, span, about, flags, hasDeclaration, hasRun, taskDepth } = message;
    const name = message.name.normalize('NFC');
    const place = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => places.ofSpan(span));
    const refuse = (problem) => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(problem, { place: place() });
    };
    if (name.trim() === '')
        refuse("A task's name cannot be empty.");
    if (flags.timeoutMs !== null && flags.timeoutMs <= 0)
        refuse('`--timeout` must be more than zero.');
    if (flags.retries !== null && flags.retries < 0)
        refuse('`--retries` cannot be negative.');
    if (flags.ready !== null && !flags.service)
        refuse('`--ready` needs `--service`.');
    if (flags.service && !hasRun)
        refuse('A service needs a run body.');
    let ready;
    try {
        ready = flags.ready === null ? undefined : toRegExp(flags.ready);
    }
    catch (error) {
        refuse(`\`--ready\` needs a regular expression. ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}.`);
    }
    const text = about ?? '{"description": "", "parameters": []}';
    return {
        ...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(abouts, text, () => JSON.parse(text)),
        name,
        place,
        handle,
        hasDeclaration,
        hasRun,
        taskDepth: taskDepth ?? undefined,
        concurrent: flags.concurrent,
        service: flags.service,
        retries: flags.retries ?? 0,
        timeoutMs: flags.timeoutMs === null ? undefined : Math.min(flags.timeoutMs, LONGEST_TIMEOUT_MS),
        lock: flags.lock ?? undefined,
        ready,
    };
}
/** Nushell's users write `(?i)` where JavaScript has a flag. */
function toRegExp(pattern) {
    const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    return new RegExp(pattern.slice(prefix.length), flags);
}


/***/ }),

/***/ 9409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mermaidGraph)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5066);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);




/** Each sets its text colour too, to be legible in a dark theme. */
const STYLES = {
    succeeded: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
    restored: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    'up-to-date': 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    failed: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-width:2px',
    blocked: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
    cancelled: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
};
const SHAPES = { task: ['[', ']'], pure: ['([', '])'], service: ['[[', ']]'] };
// Even between quotes Mermaid reads Markdown (lists, rules, links) and `direction` statements.
const SPECIAL = /[^\p{L}\p{N} ./=,-]|^[ =-]|(?<=^\d+|www)\.|(?<=direction) /giu;
// It finds formulas, icons and line breaks after decoding, so only a character between parts helps.
const DECODED_SYNTAX = /\$(?=\$)|:(?=fa-)|\\(?=n)/g;
const ZERO_WIDTH_SPACE = '\u200b';
/**
 * A flowchart with an arrow from each call to those that need it. Given results, it shows each
 * status and draws the critical path thick.
 *
 * @param calls each after its dependencies
 * @param labelOf the text to show for a call's id
 */
function mermaidGraph(calls, results = [], labelOf = _text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN) {
    const resultOf = new Map(results.map((result) => [result.task, result]));
    const nodeOf = new Map(calls.map(({ task }, index) => [task, `n${index}`]));
    const critical = criticalPath(calls, resultOf);
    const nodes = calls.map(({ task, kind }) => {
        const [open, close] = SHAPES[kind];
        const label = escape(labelOf(task));
        return `${nodeOf.get(task)}${open}"${label}${caption(resultOf.get(task))}"${close}`;
    });
    const edges = calls.flatMap(({ task, dependencies }) => dependencies.map((dependency) => {
        const arrow = critical.get(task) === dependency ? '==>' : '-->';
        return `${nodeOf.get(dependency)} ${arrow} ${nodeOf.get(task)}`;
    }));
    const classes = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(results, ({ status }) => status)].flatMap(([status, members]) => {
        const name = status.replaceAll('-', '');
        const ids = members.flatMap(({ task }) => nodeOf.get(task) ?? []);
        return [`classDef ${name} ${STYLES[status]}`, `class ${ids.join(',')} ${name}`];
    });
    return `${['flowchart LR', ...nodes, ...edges, ...classes].join('\n  ')}\n`;
}
function escape(label) {
    return (label || ' ')
        .replace(DECODED_SYNTAX, `$&${ZERO_WIDTH_SPACE}`)
        .replace(SPECIAL, (special) => `#${special.codePointAt(0)};`);
}
function caption(result) {
    if (!result)
        return '';
    return `<br>${result.status}${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result) ? `, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(result.durationMs)}` : ''}`;
}
/** The chain of dependencies that took longest, as a map from each call to the one before it. */
function criticalPath(calls, resultOf) {
    const longer = (best, other) => other && other.totalMs > 0 && other.totalMs >= (best?.totalMs ?? 0) ? other : best;
    const chains = new Map();
    let longest;
    for (const { task, kind, dependencies } of calls) {
        const result = resultOf.get(task);
        if (!result || !(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result))
            continue;
        const before = dependencies.map((each) => chains.get(each)).reduce(longer, undefined);
        // A service lasts as long as the calls that use it, which do not wait for its end.
        const ownMs = kind === 'service' ? 0 : result.durationMs;
        const chain = { task, totalMs: (before?.totalMs ?? 0) + ownMs, before };
        chains.set(task, chain);
        longest = longer(longest, chain);
    }
    const path = new Map();
    for (let link = longest; link?.before; link = link.before)
        path.set(link.task, link.before.task);
    return path;
}


/***/ }),

/***/ 5066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ wasWorkedOn),
/* harmony export */   Jk: () => (/* binding */ STATUS_SYMBOLS),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   dy: () => (/* binding */ describeResult),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   ig: () => (/* binding */ describeStart),
/* harmony export */   jU: () => (/* binding */ timeSaved),
/* harmony export */   nA: () => (/* binding */ hasSingleBody),
/* harmony export */   s8: () => (/* binding */ isFlaky),
/* harmony export */   vZ: () => (/* binding */ describeRun),
/* harmony export */   wv: () => (/* binding */ describeCounts),
/* harmony export */   x7: () => (/* binding */ countByStatus)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9886);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
/** The wording and the sums that all reporters share. */



const STATUS_SYMBOLS = {
    failed: '✗',
    blocked: '⊘',
    cancelled: '–',
    succeeded: '✓',
    restored: '↓',
    'up-to-date': '=',
};
/** What most needs attention comes first. */
const STATUSES = Object.keys(STATUS_SYMBOLS);
function countByStatus(results) {
    const counts = Object.fromEntries(STATUSES.map((status) => [status, 0]));
    for (const { status } of results)
        counts[status] = (counts[status] ?? 0) + 1;
    return counts;
}
/** `1 failed, 3 restored` */
function describeCounts(results) {
    const counts = countByStatus(results);
    return STATUSES.filter((status) => counts[status] > 0)
        .map((status) => `${counts[status]} ${status}`)
        .join(', ');
}
function timeSaved(results) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(results, ({ savedMs }) => savedMs);
}
function isFlaky({ status, attempts }) {
    return status === 'succeeded' && attempts > 1;
}
/** Whether any work was done on a call, so that its duration means something. */
function wasWorkedOn({ status, attempts }) {
    return attempts > 0 || (status !== 'blocked' && status !== 'cancelled');
}
function hasSingleBody(calls) {
    return calls.filter(({ kind }) => kind !== 'pure').length === 1;
}
/** What follows a task's name: `succeeded in 1.2 s · src/main.c changed`. */
function describeResult(result) {
    const time = wasWorkedOn(result) ? ` in ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(result.durationMs)}` : '';
    return `${result.status}${time}${because(result.reason)}`;
}
function describeStart({ attempt, reason }) {
    return `started${attempt > 1 ? ` again (attempt ${attempt})` : ''}${because(reason)}`;
}
function because(reason) {
    return reason === '' ? '' : ` · ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(reason)}`;
}
/** `Passed in 4.2 s: 2 succeeded, 3 restored. The cache saved 12.0 s.` */
function describeRun({ verdict, durationMs, results }) {
    const opening = verdict === 'passed'
        ? 'Passed in'
        : verdict === 'interrupted'
            ? 'Interrupted after'
            : 'Failed in';
    const savedMs = timeSaved(results);
    const saved = savedMs >= 1 ? ` The cache saved ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(savedMs)}.` : '';
    return `${opening} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(durationMs)}: ${describeCounts(results) || 'no tasks'}.${saved}`;
}
/** `file:line:column`, as far as they are known. */
function describePlace(file, { line, column }) {
    if (line === undefined)
        return file;
    return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}


/***/ }),

/***/ 9045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ standardOutput),
/* harmony export */   g: () => (/* binding */ standardError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7066);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_tty__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/**
 * The process's two output streams. Writes block instead of queueing, so a slow reader costs time
 * and never memory. Both share one batch, which keeps their order where they meet again.
 */




const BATCH_LENGTH = 64 * 2 ** 10;
const BATCH_MS = 15;
const USUAL_COLUMNS = 80;
const LONGEST_PAUSE_MS = 20;
let batch = '';
let sendBatch;
let isFlushDue = false;
let isExiting = false;
function flush() {
    const text = batch;
    batch = '';
    if (text !== '')
        sendBatch?.(text);
}
const flushOnExit = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => process.on('exit', () => {
    isExiting = true;
    flush();
}));
function flushSoon() {
    if (isFlushDue)
        return;
    isFlushDue = true;
    flushOnExit();
    setTimeout(() => {
        isFlushDue = false;
        flush();
    }, BATCH_MS).unref();
}
/** Returns false if the stream takes no more, as when its reader has gone. */
function writeFully(descriptor, bytes) {
    let pauseMs = 0.1;
    for (let offset = 0; offset < bytes.length;) {
        try {
            offset += node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(descriptor, bytes, offset);
            pauseMs = 0.1;
        }
        catch (error) {
            // Any process that shares a pipe can make it non-blocking.
            if ((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EAGAIN')
                return false;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
            pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS);
        }
    }
    return true;
}
function sink(descriptor, stream) {
    // Node's stream blocks on a terminal, follows its size, and speaks to the Windows console.
    const terminal = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => ((0,node_tty__WEBPACK_IMPORTED_MODULE_1__.isatty)(descriptor) ? stream().on('error', () => { }) : undefined));
    let isOpen = true;
    const send = (text) => {
        if (terminal())
            terminal()?.write(text);
        else
            isOpen &&= writeFully(descriptor, Buffer.from(text));
    };
    return {
        write(text) {
            if (sendBatch !== send)
                flush();
            sendBatch = send;
            batch += text;
            if (isExiting || batch.length >= BATCH_LENGTH)
                flush();
            else
                flushSoon();
        },
        flush,
        get isTerminal() {
            return terminal() !== undefined;
        },
        get columns() {
            return terminal()?.columns || USUAL_COLUMNS;
        },
    };
}
const standardOutput = sink(1, () => process.stdout);
const standardError = sink(2, () => process.stderr);


/***/ }),

/***/ 9724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderDiagnostic)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1976);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5066);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5655);






const COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
/** How many characters of a long source line are shown before the marker, and from it on. */
const CONTEXT = 80;
const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
/** The message, its place, the source line with a marker, and the help, as whole lines. */
function renderDiagnostic(diagnostic, task, look) {
    const { severity, message, title, help, place } = diagnostic;
    const { paint, folder } = look;
    const unnamed = message.includes(`\`${task}\``) && severity === 'warning' ? undefined : task;
    const subjects = [unnamed, title].flatMap((subject) => (subject ? `${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(subject)}: ` : []));
    const lines = [
        `${paint(COLOURS[severity], `${severity}:`)} ${subjects.join('')}${indented(message)}`,
    ];
    if (place) {
        const file = (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(_support_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platform */ .i.relative(folder, place.file));
        lines.push(`  ${paint('dim', 'at')} ${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .describePlace */ .df)(file, place)}`);
        lines.push(...excerpt(place, COLOURS[severity], paint));
    }
    if (help)
        lines.push(`  ${paint('cyan', 'help:')} ${indented(help)}`);
    return `${lines.join('\n')}\n`;
}
function indented(text) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plainText */ .wh)(text).trimEnd().replaceAll('\n', '\n  ');
}
function excerpt(place, colour, paint) {
    const source = sourceLine(place);
    if (!source?.trim())
        return [];
    const start = place.column === undefined ? source.search(/\S/) : place.column - 1;
    const from = Math.max(0, start - CONTEXT);
    const to = start + CONTEXT;
    const isToLineEnd = place.column === undefined || (place.endLine ?? place.line) !== place.line;
    const end = isToLineEnd ? source.length : (place.endColumn ?? start + 1);
    const show = (text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(text.replaceAll('\t', '    '));
    const before = (from > 0 ? '…' : '') + show(source.slice(from, start));
    const rest = show(source.slice(start, to)) + (source.length > to ? '…' : '');
    const marker = '^'.repeat(Math.max(1, widthOf(show(source.slice(start, Math.min(end, to))))));
    const number = String(place.line);
    return [
        `  ${paint('dim', `${number} │`)} ${before}${rest}`,
        `  ${paint('dim', `${' '.repeat(number.length)} │`)} ${' '.repeat(widthOf(before))}${paint(colour, marker)}`,
    ];
}
function sourceLine({ file, line }) {
    return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file);
        if (line === undefined || !stats.isFile() || stats.size > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.scriptBytes)
            return undefined;
        const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
        return text.split('\n', line)[line - 1]?.trimEnd();
    });
}
/** The terminal cells that a text takes, for the common scripts. */
function widthOf(text) {
    return [...text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')].length;
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TN: () => (/* binding */ oneLine),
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

/***/ 3453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Build),
  n: () => (/* binding */ plannedCall)
});

// EXTERNAL MODULE: ./src/plan/call.ts
var plan_call = __webpack_require__(4975);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/cache/claims.ts
var cache_claims = __webpack_require__(1901);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/files/digest.ts
var files_digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/cache/entry/head.ts
var entry_head = __webpack_require__(1735);
// EXTERNAL MODULE: ./src/cache/outcomes.ts
var cache_outcomes = __webpack_require__(6313);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/cache/parts.ts
/**
 * A fingerprint is the digest of its parts, one a line: `kind`, `name` and a digest, between tabs.
 * Comparing two such texts tells why a call missed.
 */



function part(kind, name, digest) {
    return `${kind}\t${/[\0-\x1f]/.test(name) ? (0,strings/* escapeControls */.UN)(name) : name}\t${digest}`;
}
function changesBetween(before, after) {
    const read = (parts) => (0,collections/* groupBy */.$z)(parts.split('\n'), (line) => line.slice(0, line.lastIndexOf('\t')));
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
function describeChanges(changes, causeAbove) {
    const isEcho = ({ kind, name, how }) => kind === 'layout' ||
        (kind === 'declarations' && changes.some((other) => other.kind !== kind)) ||
        (kind === 'upstream' &&
            (how !== 'changed' ||
                changes.some((other) => other.kind === 'dependency' && other.name === name)));
    const told = (0,collections/* groupBy */.$z)(changes.filter((change) => !isEcho(change)), ({ how }) => how);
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

;// CONCATENATED MODULE: ./src/cache/sources.ts
/** Why a call is not cached this time. The message completes "`build` is not cached: …". */
class Uncacheable extends Error {
    help;
    constructor(message, help) {
        super(message);
        this.help = help;
    }
}
function listSources(call, claims, workspace) {
    const produces = claims.setOf(call, 'produces');
    const listing = workspace.listSources(claims.setOf(call, 'sources'));
    const sources = {
        found: [],
        overlap: [],
        unmatched: listing.unmatched.filter(({ text }) => !produces.matches(text)),
    };
    const mayOverlap = claims.mayReadArtifacts(call);
    for (const each of listing.found) {
        if (each.type === 'folder' && each.target === undefined) {
            const awaitsArtifacts = () => produces.included.some(({ text }) => text.startsWith(`${each.path}/`));
            if (!each.isEmpty || awaitsArtifacts())
                continue;
        }
        (mayOverlap && produces.matches(each.path) ? sources.overlap : sources.found).push(each);
    }
    return sources;
}
/**
 * A file that both `sources` and `produces` match is an artifact where `produces` is the more exact,
 * as in `sources src; produces src/*.o`. Otherwise it is a source that the call may rewrite, and a
 * restore could undo someone's edit.
 */
async function checkOverlap(call, sources, claims, workspace) {
    const produces = claims.setOf(call, 'produces');
    const refuse = (path) => {
        throw new Uncacheable(`${path || 'the project'} is both a source and an artifact of it`, 'Narrow `produces`, or exclude its artifacts from `sources` with `!pattern`.');
    };
    const declared = claims.setOf(call, 'sources');
    const covered = declared.included.find(({ text, isListed }) => !isListed && produces.matches(text) && declared.matches(text));
    if (covered)
        refuse(covered.text);
    const isNamed = (path) => produces.matching(path).some(({ text, isListed }) => text === path && !isListed);
    const files = sources.overlap.filter(({ type }) => type !== 'folder');
    if (files[0] && sources.found.length === 0)
        refuse(files[0].path);
    const doubtful = files.filter(({ path }) => !isNamed(path));
    if (doubtful.length === 0)
        return;
    const isTracked = await workspace.tracked();
    for (const { path } of doubtful)
        if (isTracked(path))
            refuse(path);
}

;// CONCATENATED MODULE: ./src/cache/fingerprint.ts









/** Takes the fingerprints of calls whose dependencies have finished. */
class Fingerprints {
    script;
    checkout;
    claims;
    outcomes;
    common = (0,collections/* once */.Oo)(() => this.commonParts());
    scripted = new Map();
    workspace;
    constructor(script, checkout, claims, outcomes) {
        this.script = script;
        this.checkout = checkout;
        this.claims = claims;
        this.outcomes = outcomes;
        this.workspace = checkout.workspace;
    }
    /** Asks Nushell ahead of time, so that its answers overlap with other work. */
    prepare(call) {
        return (0,collections/* remember */.kY)(this.scripted, call, () => this.script.ingredientsOf(call));
    }
    /** Throws if a file that the recipe was read from has changed since. */
    async checkRecipeHeld(call) {
        const changed = (await this.prepare(call)).find(({ isCurrent }) => isCurrent?.() === false);
        if (changed)
            throw new Uncacheable(`${changed.name} changed during the build`);
    }
    async take(call) {
        const [common, ingredients] = await Promise.all([this.common(), this.prepare(call)]);
        await this.checkRecipeHeld(call);
        const sources = listSources(call, this.claims, this.workspace);
        const contents = await this.workspace.describe(sources.found);
        const lines = [
            ...common,
            part('call', '', this.checkout.keyOf(call)),
            part('produces', '', this.checkout.digest(this.claims.setOf(call, 'produces').key)),
            ...ingredients.map(({ kind, name, text }) => part(kind, name, this.checkout.digest(kind === 'declarations' ? this.declarationsOf(call) : text))),
            ...call.dependencies.flatMap((dependency) => this.dependencyParts(dependency)),
        ].sort();
        const mayBeCovered = this.claims.mayReadArtifacts(call);
        contents.forEach((content, index) => {
            const { target } = sources.found[index] ?? {};
            if (mayBeCovered && target === undefined && this.isCovered(call, content))
                return;
            const digest = target === undefined
                ? (0,cache_outcomes/* contentOf */.$E)(content)
                : this.checkout.digest(`${target}\0${(0,cache_outcomes/* contentOf */.$E)(content)}`);
            lines.push(part('source', content.path, digest));
        });
        const parts = lines.join('\n');
        return { fingerprint: (0,files_digest/* digestOf */.ol)(parts), parts, sources, contents };
    }
    /**
     * A source that is a dependency's artifact counts through that dependency. So the fingerprint is
     * the same whether or not the artifact has been downloaded.
     */
    isCovered(call, source) {
        return this.claims.callsNaming(source.path, 'produces').some((maker) => {
            const outcome = this.outcomes.get(maker);
            const artifact = outcome?.artifacts.get(source.path);
            const isSame = artifact && (outcome?.isAbsent || (0,cache_outcomes/* contentOf */.$E)(artifact) === (0,cache_outcomes/* contentOf */.$E)(source));
            return !!isSame && this.claims.dependsOn(call, maker);
        });
    }
    dependencyParts(dependency) {
        const outcome = this.outcomes.get(dependency);
        if (!outcome)
            throw new Error(`the result of \`${dependency.id}\` is unknown`);
        const name = this.workspace.location.hide(dependency.id);
        const layout = this.checkout.digest(outcome.layout + this.claims.setOf(dependency, 'produces').key);
        const parts = [part('dependency', name, outcome.own), part('layout', name, layout)];
        return dependency.dependencies.length > 0
            ? [...parts, part('upstream', name, outcome.upstream)]
            : parts;
    }
    /** The lists in `$task` that neither the sources' content nor the outcomes settle. */
    declarationsOf(call) {
        const readsOthers = this.claims
            .setOf(call, 'sources')
            .patterns.filter(({ text, isListed }) => !isListed || this.claims.callsNaming(text, 'produces').some((maker) => maker !== call));
        return JSON.stringify([
            readsOthers.map(({ text, isExclusion }) => [text, isExclusion]),
            [...(0,plan_call/* withDependencies */.Og)(call.dependencies)].map((each) => [
                each.id,
                each.bindings,
                listSources(each, this.claims, this.workspace).found.map((found) => found.path),
            ]),
        ]);
    }
    async commonParts() {
        const { platform, plugins } = this.script;
        const { found } = this.workspace.listSources(new patterns/* FileSet */.D(this.workspace.root, plugins));
        return [
            ...Object.entries({ ...platform, 'cache format': String(entry_head/* FORMAT */.uB) }).map(([name, value]) => part('platform', name, value)),
            ...(await this.workspace.describe(found)).map((plugin) => part('plugin', external_node_path_default().basename(plugin.path), (0,cache_outcomes/* contentOf */.$E)(plugin))),
        ];
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/cache/entry/manifest.ts
var entry_manifest = __webpack_require__(912);
// EXTERNAL MODULE: ./src/files/paths.ts
var paths = __webpack_require__(7099);
;// CONCATENATED MODULE: ./src/cache/entry/write.ts





/** Writes a run's entry to a new file, and gives its size. */
function writeEntry(file, manifest, root, signingKey) {
    const head = (0,entry_head/* encodeHead */.bX)(manifest, signingKey);
    return (0,disk/* withFile */.D4)(file, 'wx', async (entry) => {
        external_node_fs_default().writeFileSync(entry, head);
        let offset = head.length;
        for (const artifact of manifest.artifacts) {
            if (artifact.type !== 'file')
                continue;
            await (0,disk/* withFile */.D4)((0,paths/* locate */.x5)(root, artifact.path), 'r', (fd) => (0,files_digest/* copyRange */.hU)({ fd, offset: 0 }, artifact.size, { fd: entry, offset }));
            offset += artifact.size;
        }
        return offset;
    });
}

;// CONCATENATED MODULE: ./src/cache/library.ts






/** All the stores as one. What it hands out has a verified head and the fingerprint asked for. */
class Library {
    options;
    stores;
    problems = new Map();
    unsaved = [];
    constructor(options) {
        this.options = options;
        this.stores = [options.local, ...options.remote];
    }
    /** Offers each store's entry in turn, until `use` does not throw `BadEntry`. */
    async open(lookup, use) {
        const { local, state, isReadOnly } = this.options;
        return this.search(lookup, async (store) => {
            const spare = store.isRemote ? state.spare() : '';
            try {
                const file = await this.wait(store, lookup, () => store.fetch(lookup.key, spare));
                if (file === undefined)
                    return undefined;
                return await (0,disk/* withFile */.D4)(file, 'r', async (fd) => {
                    const head = (0,entry_head/* readHead */.zy)(fd);
                    const manifest = this.verify(head, lookup.key);
                    const result = await use({ fd, payloadAt: head.length, manifest }, store.name);
                    const size = external_node_fs_default().fstatSync(fd).size;
                    if (store.isRemote && !isReadOnly)
                        local.save({ manifest, file, size, label: lookup.label });
                    return result;
                });
            }
            finally {
                if (store.isRemote)
                    (0,disk/* removeQuietly */.S2)(spare);
            }
        });
    }
    peek(lookup) {
        return this.search(lookup, async (store) => {
            const head = await this.wait(store, lookup, () => store.peek(lookup.key));
            return head && { manifest: this.verify(head, lookup.key), store: store.name };
        });
    }
    /** @param isIntact says whether the artifacts stayed as they were while they were copied */
    async save(manifest, label, isIntact) {
        const { state, root, signingKey, remote } = this.options;
        let file;
        try {
            file = state.spare();
            const size = await writeEntry(file, manifest, root, signingKey);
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
    markUsed(fingerprint) {
        this.options.local.markUsed(fingerprint);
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
    async search({ key, label }, ask) {
        for (const store of this.stores) {
            try {
                const answer = await ask(store);
                if (answer !== undefined)
                    return answer;
            }
            catch (error) {
                if (!(error instanceof entry_manifest/* BadEntry */.k3))
                    throw error;
                this.note(store, `the entry of \`${label}\` was refused, as ${error.message}`);
                if (!this.options.isReadOnly)
                    store.discard(key);
            }
        }
        return undefined;
    }
    wait(store, lookup, ask) {
        return store.isRemote ? lookup.aside(ask) : ask();
    }
    verify(head, { fingerprint }) {
        const manifest = (0,entry_head/* decodeHead */.Jk)(head, this.options.signingKey);
        if (manifest.fingerprint !== fingerprint)
            throw new entry_manifest/* BadEntry */.k3('it was made from other inputs');
        return manifest;
    }
    note(store, problem) {
        if (!this.problems.has(store))
            this.problems.set(store, problem);
    }
}

;// CONCATENATED MODULE: ./src/cache/stores/local.ts






const ENTRY_NAME = /^[0-9a-f]{64}$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
/** Entries in a folder, which processes may share. A file's mtime is the time of its last use. */
class LocalStore {
    maxBytes;
    name = 'the local cache';
    isRemote = false;
    folder;
    unsaved = [];
    problem;
    hasGrown = false;
    constructor(folder, maxBytes) {
        this.maxBytes = maxBytes;
        this.folder = external_node_path_default().join(folder, `entries-${entry_head/* FORMAT */.uB}`);
    }
    fetch({ fingerprint }) {
        const file = external_node_path_default().join(this.folder, fingerprint);
        const exists = external_node_fs_default().existsSync(file);
        if (exists)
            this.markUsed(fingerprint);
        return Promise.resolve(exists ? file : undefined);
    }
    peek({ fingerprint }) {
        return (0,disk/* withFile */.D4)(external_node_path_default().join(this.folder, fingerprint), 'r', entry_head/* readHead */.zy).catch(() => undefined);
    }
    save({ manifest, file, label }) {
        const temporary = external_node_path_default().join(this.folder, `${(0,disk/* uniqueName */.Fi)()}.tmp`);
        try {
            try {
                (0,disk/* inFolder */._z)(temporary, () => external_node_fs_default().linkSync(file, temporary));
            }
            catch {
                external_node_fs_default().copyFileSync(file, temporary, (external_node_fs_default()).constants.COPYFILE_FICLONE);
            }
            external_node_fs_default().renameSync(temporary, external_node_path_default().join(this.folder, manifest.fingerprint));
            this.hasGrown = true;
        }
        catch (error) {
            (0,disk/* removeQuietly */.S2)(temporary);
            this.problem ??= (0,fault/* messageOf */.bD)(error);
            this.unsaved.push(label);
        }
    }
    /** Keeps an entry from eviction for longer. */
    markUsed(fingerprint) {
        const now = Date.now() / 1000;
        (0,fault/* attempt */.CD)(() => external_node_fs_default().utimesSync(external_node_path_default().join(this.folder, fingerprint), now, now));
    }
    discard({ fingerprint }) {
        (0,disk/* removeQuietly */.S2)(external_node_path_default().join(this.folder, fingerprint));
    }
    close() {
        if (this.hasGrown)
            (0,fault/* attempt */.CD)(() => this.evict());
        const { name, problem, unsaved } = this;
        return Promise.resolve({ name, downloadedBytes: 0, uploadedBytes: 0, problem, unsaved });
    }
    evict() {
        const entries = external_node_fs_default().readdirSync(this.folder).flatMap((name) => {
            const file = external_node_path_default().join(this.folder, name);
            const stats = external_node_fs_default().statSync(file, { throwIfNoEntry: false });
            if (!stats)
                return [];
            if (name.endsWith('.tmp') && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
                (0,disk/* removeQuietly */.S2)(file);
            }
            return ENTRY_NAME.test(name) ? { file, size: stats.size, usedAt: stats.mtimeMs } : [];
        });
        // An entry that could never fit goes first, and so pushes out no other.
        const rank = ({ size, usedAt }) => size > this.maxBytes ? 0 : usedAt;
        let total = (0,collections/* sum */.cz)(entries, ({ size }) => size);
        for (const { file, size } of entries.sort((left, right) => rank(left) - rank(right))) {
            if (total <= this.maxBytes)
                break;
            (0,disk/* removeQuietly */.S2)(file);
            total -= size;
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
;// CONCATENATED MODULE: ./src/cache/entry/restore.ts







/**
 * Unpacks and verifies what is wanted, away from the project. Gives the temporary file of each.
 * @param spare gives a path for a temporary file
 */
async function unpack({ fd, payloadAt, manifest }, { wanted }, workspace, spare) {
    if (external_node_fs_default().fstatSync(fd).size !== payloadAt + (0,entry_manifest/* payloadBytes */.Ih)(manifest)) {
        throw new entry_manifest/* BadEntry */.k3('it is not as long as its manifest says');
    }
    const staged = new Map();
    const isWanted = new Set(wanted);
    let offset = payloadAt;
    try {
        for (const artifact of manifest.artifacts) {
            const from = { fd, offset };
            if (artifact.type === 'file')
                offset += artifact.size;
            if (artifact.type === 'folder' || !isWanted.has(artifact))
                continue;
            const file = spare();
            staged.set(artifact, file);
            if (artifact.type === 'link') {
                const target = workspace.location.show(artifact.target);
                external_node_fs_default().symlinkSync(target, file, linkType(artifact, manifest));
                continue;
            }
            await (0,disk/* withFile */.D4)(file, 'wx', async (copy) => {
                const digest = await (0,files_digest/* digestRange */.uN)(from, artifact.size, { fd: copy, offset: 0 });
                if (digest !== artifact.digest)
                    throw new entry_manifest/* BadEntry */.k3(`${artifact.path} is damaged in it`);
                external_node_fs_default().fchmodSync(copy, artifact.mode);
            });
        }
    }
    catch (error) {
        for (const file of staged.values())
            (0,disk/* removeQuietly */.S2)(file);
        throw error;
    }
    return staged;
}
/** Makes the project equal to the entry. Each file appears whole or not at all. */
function install({ artifacts }, { wanted, obsolete }, staged, workspace) {
    const folders = artifacts.filter((artifact) => artifact.type === 'folder');
    const closed = new Set(folders.filter(({ mode }) => (mode & 0o700) !== 0o700));
    for (const { path } of closed)
        (0,fault/* attempt */.CD)(() => openUp(workspace.absolute(path)));
    removeAll(obsolete, workspace);
    const ordered = wanted.toSorted((left, right) => (0,collections/* compareText */.n6)(left.path, right.path));
    for (const artifact of ordered) {
        const file = workspace.absolute(artifact.path);
        const temporary = staged.get(artifact);
        if (temporary === undefined)
            external_node_fs_default().mkdirSync(file, { recursive: true });
        else
            (0,disk/* inFolder */._z)(file, () => (0,disk/* move */.Cy)(temporary, file));
    }
    const isWanted = new Set(wanted);
    for (const folder of folders.reverse()) {
        if (isWanted.has(folder) || closed.has(folder))
            external_node_fs_default().chmodSync(workspace.absolute(folder.path), folder.mode);
    }
}
/** Removes files and links, and folders that this leaves empty. They must be ordered by path. */
function removeAll(doomed, workspace) {
    for (const { type, path, mode } of doomed) {
        if (type === 'folder' && (mode & 0o700) !== 0o700)
            openUp(workspace.absolute(path));
    }
    for (const { type, path } of doomed.toReversed()) {
        if (type === 'folder')
            (0,fault/* attempt */.CD)(() => external_node_fs_default().rmdirSync(workspace.absolute(path)));
        else
            external_node_fs_default().rmSync(workspace.absolute(path), { force: true });
    }
}
function openUp(folder) {
    const stats = external_node_fs_default().lstatSync(folder);
    if (stats.isDirectory())
        external_node_fs_default().chmodSync(folder, stats.mode | 0o700);
}
/** Windows must be told whether a link is to a folder. */
function linkType(link, { artifacts }) {
    if (process.platform !== 'win32')
        return undefined;
    const pointee = external_node_path_default().posix.join(link.path, '..', link.target);
    return artifacts.some((each) => each.path === pointee && each.type === 'file') ? 'file' : 'dir';
}

// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(5071);
// EXTERNAL MODULE: ./src/files/workspace.ts + 1 modules
var files_workspace = __webpack_require__(9405);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cache/produces.ts
/** The ways in which a call's `produces` can keep it from being cached. Each check throws `Uncacheable`. */






const NARROW = 'Narrow `produces`, or exclude the file with `!pattern`.';
/** What the patterns alone show. */
function checkPatterns(call, claims) {
    if (call.listsArtifacts) {
        throw new Uncacheable('its `produces` lists files before the task has made them', 'Give it the pattern itself, as in `produces dist/*.js`.');
    }
    const overlap = claims.rivalOf(call);
    if (overlap)
        throw claimedTwice(overlap.path, overlap.rival);
    const outside = claims
        .setOf(call, 'produces')
        .included.find(({ text }) => platform/* platform */.i.isOutside(text));
    if (outside)
        throw new Uncacheable(`its artifact ${outside.text} is outside the project`);
}
function checkUnclaimed(call, files, claims) {
    for (const file of files) {
        const rival = claims.callsNaming(file.path, 'produces').find((each) => each !== call);
        if (rival)
            throw claimedTwice(file.path, rival);
    }
}
/** Lists what a successful run left, which must be all that the call declared. */
function checkProduced(call, claims, workspace) {
    const produces = claims.setOf(call, 'produces');
    const { found, unmatched } = workspace.listArtifacts(produces);
    if (unmatched[0]) {
        throw new Uncacheable(`it did not produce ${unmatched[0].text}`, 'Correct `produces`, or the run body.');
    }
    checkUnclaimed(call, found, claims);
    checkCompilerState(call, claims, workspace);
    // The task may have written through such a link, and what it wrote would not be stored.
    for (const { type, path: link, target = '' } of found) {
        if (type !== 'link' || !produces.included.some(({ text }) => text === link))
            continue;
        const pointee = platform/* platform */.i.relative(workspace.root, external_node_path_default().resolve(workspace.absolute(link), '..', target));
        if (produces.matches(pointee) || !workspace.isFolder(link))
            continue;
        throw new Uncacheable(`its artifact ${link} is a link to a folder that is not among its artifacts`, `For what is in that folder, write \`produces ${link}/**\`.`);
    }
    return found;
}
/**
 * With its state file in place, `tsc --incremental` does not write again what is missing or has been
 * swapped. So that file must be restored and cleared together with the output.
 */
function checkCompilerState(call, claims, workspace) {
    const produces = claims.setOf(call, 'produces');
    for (const folder of new Set(produces.bases.flatMap((base) => [...(0,paths/* ancestorsOf */.Gw)(base), '']))) {
        for (const name of workspace.namesIn(folder).filter((each) => each.endsWith('.tsbuildinfo'))) {
            const file = (0,paths/* childOf */.GG)(folder, name);
            if (produces.matches(file))
                continue;
            const text = (0,fault/* attempt */.CD)(() => external_node_fs_default().readFileSync(workspace.absolute(file), 'utf8')) ?? '';
            const output = /"outDir":"(.*?)"/.exec(text)?.[1];
            if (output === undefined || !produces.matches(external_node_path_default().posix.join(folder, output, 'index.js')))
                continue;
            throw new Uncacheable(`${file} describes its artifacts, but is not one of them`, `Add ${file} to \`produces\`.`);
        }
    }
}
function claimedTwice(file, rival) {
    return new Uncacheable(`\`${rival.id}\` also produces ${file || 'the whole project'}`, NARROW);
}

;// CONCATENATED MODULE: ./src/cache/ownership.ts





/** Knows whose the files under one call's `produces` are. */
class Ownership {
    call;
    around;
    /** What `produces` matched when the call's turn came. */
    present;
    record;
    /** The files that `sources` matches too, and that someone else wrote, as they were. */
    borrowed = new Map();
    /** The paths that the call made, and that have gone or been written to since. */
    altered = (0,collections/* once */.Oo)(() => this.findAltered());
    key;
    made;
    constructor(call, around) {
        this.call = call;
        this.around = around;
        this.key = around.checkout.keyOf(call);
        const record = (this.record = around.checkout.records.read(this.key));
        this.present = this.list();
        const paths = new Set(record?.paths);
        const isUnfinished = record?.state === 'unfinished';
        this.made = isUnfinished
            ? new Set(this.present.map((each) => each.path).filter((each) => !paths.has(each)))
            : paths;
    }
    static async of(call, around) {
        const ownership = new Ownership(call, around);
        if (around.claims.mayReadArtifacts(call))
            await ownership.findBorrowed();
        return ownership;
    }
    list() {
        const { workspace, claims } = this.around;
        return workspace.listArtifacts(claims.setOf(this.call, 'produces')).found;
    }
    isMade(path) {
        return this.made.has(path);
    }
    hasNewPatterns() {
        return (this.record?.produces ?? this.produces()) !== this.produces();
    }
    /** The record for as long as the call is being run or restored. */
    unfinished() {
        const paths = this.present.map((each) => each.path).filter((each) => !this.made.has(each));
        return { state: 'unfinished', paths, durationMs: this.record?.durationMs };
    }
    /** What a record says of the files, once the call has been run or restored. */
    account(made) {
        return { paths: made.map(({ path }) => path), produces: this.produces(), endedAt: Date.now() };
    }
    /** Those of the files that are the call's doing, now that it has run. */
    madeAmong(after) {
        const before = (0,files_workspace/* byPath */.f2)(this.present);
        const isWritten = (each) => !(0,files_workspace/* isUntouched */.O2)(before.get(each.path), each);
        return after.filter((each) => this.made.has(each.path) || (isWritten(each) && !this.borrowed.has(each.path)));
    }
    /** Throws where a file is the source of a call that does not depend on this one. */
    async standings(files) {
        const { call, record } = this;
        const { workspace, claims, checkout } = this.around;
        const isTracked = files.some(({ type }) => type !== 'folder')
            ? await workspace.tracked()
            : undefined;
        const kept = (0,files_workspace/* byPath */.f2)(record?.manifest?.kept ?? []);
        const standingOf = ({ type, path }) => {
            if (type === 'folder')
                return 'own';
            if (this.made.has(path))
                return isTracked?.(path) ? 'other' : 'own';
            const readers = claims.callsNaming(path, 'sources').filter((reader) => reader !== call);
            const stranger = readers.find((reader) => !claims.dependsOn(reader, call));
            if (stranger) {
                throw new Uncacheable(`its \`produces\` covers ${path}, a source of \`${stranger.id}\``, NARROW);
            }
            if (this.borrowed.has(path))
                return 'unsettled';
            if (isTracked?.(path))
                return 'other';
            const makers = checkout.records.makersOf(path).filter(({ key }) => key !== this.key);
            if (makers.some(({ produces }) => produces === this.produces()))
                return 'unsettled';
            if (makers.length > 0 || kept.has(path))
                return 'other';
            return readers.length > 0 ? 'unsettled' : 'stray';
        };
        return new Map(files.map((each) => [each, standingOf(each)]));
    }
    produces() {
        return this.around.checkout.digest(this.around.claims.setOf(this.call, 'produces').key);
    }
    async findAltered() {
        const { manifest, endedAt = 0 } = this.record ?? {};
        if (manifest) {
            const differing = await this.around.workspace.differing(manifest.artifacts, this.present);
            return new Set(differing.map(({ path }) => path));
        }
        const untouched = (0,files_workspace/* byPath */.f2)(this.present.filter(({ type, ctimeMs }) => type === 'folder' || ctimeMs < endedAt + 1));
        return new Set([...this.made].filter((path) => !untouched.has(path)));
    }
    /** What git ignores is nobody's source, and neither is an edit inside a folder of artifacts. */
    async findBorrowed() {
        const { workspace, claims } = this.around;
        const [sources, produces] = [
            claims.setOf(this.call, 'sources'),
            claims.setOf(this.call, 'produces'),
        ];
        const both = this.present.filter(({ type, path }) => type !== 'folder' && sources.matches(path));
        if (both.length === 0)
            return;
        const altered = await this.altered();
        const doubtful = both.filter(({ path }) => !this.made.has(path) || (altered.has(path) && !produces.hasFolderOf(path)));
        const ignored = await (0,git/* ignoredAmong */.rO)(workspace.root, doubtful.map(({ path }) => path));
        for (const each of await workspace.describe(doubtful.filter(({ path }) => !ignored.has(path)))) {
            this.borrowed.set(each.path, each);
            this.made.delete(each.path);
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/turn/dependencies.ts



/** File systems' clocks tick this coarsely. */
const TICK_MS = 20;
/**
 * What a call's dependencies stand for now. Since they finished, a body that is not cached, and so
 * need not say what it writes, may have rewritten or removed their artifacts.
 */
async function currentOutcomes(call, shared) {
    const current = new Map();
    for (const dependency of (0,plan_call/* throughPure */.KS)(call.dependencies)) {
        await correct(dependency, shared);
        current.set(dependency, shared.outcomes.get(dependency)?.own);
    }
    return current;
}
async function correct(dependency, { outcomes, workspace, claims, uncached }) {
    const outcome = outcomes.get(dependency);
    if (!outcome || outcome.isAbsent || outcome.artifacts.size === 0)
        return;
    const { artifacts, fingerprint, settledAt } = outcome;
    if (uncached.running.size === 0 && uncached.endedAt < settledAt)
        return;
    const checkedAt = uncached.running.size === 0 ? Date.now() : settledAt;
    const { found } = workspace.listArtifacts(claims.setOf(dependency, 'produces'));
    const left = found.filter(({ path }) => artifacts.has(path));
    const recent = await workspace.describe(left.filter(({ ctimeMs }) => ctimeMs > settledAt - TICK_MS));
    const rewritten = (0,files_workspace/* byPath */.f2)(recent.filter((each) => (0,cache_outcomes/* contentOf */.$E)(each) !== (0,cache_outcomes/* contentOf */.$E)(artifacts.get(each.path) ?? each)));
    if (left.length === artifacts.size && rewritten.size === 0)
        return void (outcome.settledAt = checkedAt);
    outcomes.set(dependency, fingerprint, left.flatMap(({ path }) => rewritten.get(path) ?? artifacts.get(path) ?? []));
}

;// CONCATENATED MODULE: ./src/cache/turn/reason.ts


/** Why a call that is not cacheable runs. */
function whyUncached({ task, sources, produces }) {
    if (!task.hasRun)
        return 'its dependencies passed';
    if (task.service)
        return 'it is a service';
    if (sources === undefined && produces === undefined)
        return 'always runs: no `sources` and `produces`';
    return `always runs: no \`${sources === undefined ? 'sources' : 'produces'}\``;
}
/**
 * Why a cacheable call runs, going by its last run in this checkout, or else by a store's memory.
 * @param parts the fingerprint's parts as they would be stored
 * @param obstacle why a result with this fingerprint could not be used
 */
async function whyMissed(call, parts, record, obstacle, { library, checkout, changed }) {
    const before = partsOf(record) ?? (await library.recall(checkout.keyOf(call)))?.parts;
    if (before !== undefined && before !== parts) {
        const causeAbove = (id) => {
            const above = call.dependencies.find((each) => each.id === id)?.dependencies ?? [];
            return [...(0,plan_call/* withDependencies */.Og)(above)].find((each) => changed.has(each))?.id;
        };
        return describeChanges(changesBetween(before, parts), causeAbove);
    }
    if (obstacle !== undefined)
        return obstacle;
    if (record?.state === 'failed')
        return 'its last run failed';
    if (record?.state === 'unfinished' || record?.state === 'stopped')
        return 'its last run was cut short';
    return record || before !== undefined ? 'no cache holds its last result' : 'no earlier result';
}
function partsOf(record) {
    return record?.manifest?.parts ?? record?.parts;
}

;// CONCATENATED MODULE: ./src/cache/turn/stored-run.ts



/** A run's report as it may be stored: without secrets, and true in any checkout. */
function toStored(run, { workspace, secrets }) {
    const clean = (text) => secrets.redact(workspace.location.hide(text));
    return convert(run, clean, (file) => platform/* platform */.i.relative(workspace.root, file));
}
function fromStored(run, { workspace }) {
    const show = (text) => workspace.location.show(text);
    return convert(run, show, (file) => [external_node_path_default().resolve(workspace.root, file)].find((external_node_fs_default()).existsSync));
}
function convert({ durationMs, log, diagnostics }, text, fileFor) {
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
    };
}

;// CONCATENATED MODULE: ./src/cache/turn/save.ts







/** Throws unless the inputs are still those that the fingerprint was taken of. */
async function checkInputsHeld(call, inputs, dependencies, shared) {
    const { workspace, claims, records, checkout } = shared;
    const refuse = (path, how) => {
        throw new Uncacheable(`its source ${path} ${how} while it ran`, 'If the task writes that file, exclude it from `sources` with `!pattern`.');
    };
    const sources = listSources(call, claims, workspace);
    const [before, after] = [(0,files_workspace/* byPath */.f2)(inputs.sources.found), (0,files_workspace/* byPath */.f2)(sources.found)];
    for (const path of before.keys())
        if (!after.has(path))
            refuse(path, 'was removed');
    for (const [path, found] of after) {
        if (!(0,files_workspace/* isUntouched */.O2)(before.get(path), found))
            refuse(path, before.has(path) ? 'changed' : 'appeared');
    }
    // Timestamps are coarse, and can be set.
    (await workspace.describe(sources.found)).forEach((content, index) => {
        const earlier = inputs.contents[index];
        if (!earlier || (0,cache_outcomes/* contentOf */.$E)(earlier) !== (0,cache_outcomes/* contentOf */.$E)(content))
            refuse(content.path, 'changed');
    });
    await checkOverlap(call, sources, claims, workspace);
    await shared.fingerprints.checkRecipeHeld(call);
    for (const [each, outcome] of await currentOutcomes(call, shared)) {
        if (each.produces?.length && records.isOutdated(checkout.keyOf(each))) {
            throw new Uncacheable(`another quake process worked on \`${each.id}\` while it ran`);
        }
        if (outcome !== dependencies.get(each))
            throw new Uncacheable(`the artifacts of \`${each.id}\` changed while it ran`);
    }
}
/** Describes what a successful run left, and hands it to the stores. */
async function saveResult(call, { fingerprint, parts }, ownership, run, shared) {
    const { workspace, library, checkout, secrets, mode } = shared;
    const { artifacts, kept } = await sortResult(ownership);
    const manifest = {
        call: checkout.keyOf(call),
        fingerprint,
        parts: storedParts(parts, secrets),
        artifacts: await workspace.describe(artifacts),
        kept: await workspace.describe(kept),
        ...toStored(run, shared),
    };
    const excess = (0,entry_manifest/* excessOf */.FR)(manifest);
    if (excess)
        throw new Uncacheable(excess);
    if (mode === 'read-write')
        await library.save(manifest, call.id, () => workspace.areUntouched(artifacts));
    return manifest;
}
/** Sorts what a successful run left into its artifacts, and others' files that it left alone. */
async function sortResult(ownership) {
    const { call, borrowed, present } = ownership;
    const { claims, workspace } = ownership.around;
    const after = checkProduced(call, claims, workspace);
    const [rewritten] = await workspace.differing([...borrowed.values()], after);
    if (rewritten) {
        throw new Uncacheable(`it rewrote ${rewritten.path}, which is among its sources`, 'If the task makes that file from nothing, exclude it from `sources` with `!pattern`.');
    }
    const before = (0,files_workspace/* byPath */.f2)(present);
    const standings = await ownership.standings(after.filter((each) => borrowed.has(each.path) || (0,files_workspace/* isUntouched */.O2)(before.get(each.path), each)));
    const isOwn = (each) => (standings.get(each) ?? 'own') === 'own';
    return { artifacts: after.filter(isOwn), kept: after.filter((each) => !isOwn(each)) };
}
/** A dependency's id may hold a secret as an argument. */
function storedParts(parts, secrets) {
    return parts.replace(/^(dependency|upstream|layout|value)\t(.*)\t/gm, (_, kind, name) => `${kind}\t${secrets.redact(name)}\t`);
}

;// CONCATENATED MODULE: ./src/cache/turn/leftovers.ts




/** What to clear away before a run: nothing, or all that the call's earlier runs made. */
async function leftovers(ownership, inputs, shared) {
    const made = ownership.present.filter(({ path }) => ownership.isMade(path));
    if (made.length === 0 || (await mayGoOn(made, ownership, inputs, shared)))
        return [];
    const standings = await ownership.standings(ownership.present);
    // A file that `produces` has come to cover may be a tool's state, which must not outlive the rest.
    if (ownership.hasNewPatterns() && [...standings.values()].includes('stray'))
        return [];
    return made.filter((each) => standings.get(each) === 'own');
}
/**
 * An incremental tool trusts its old outputs unless an input is newer, and a task that only adds
 * files removes none. So a run may go on from them only where neither would go wrong.
 */
async function mayGoOn(made, ownership, inputs, shared) {
    const { call, record } = ownership;
    const before = partsOf(record);
    if (before === undefined || record?.state === 'unfinished' || record?.state === 'stopped')
        return false;
    const madeAt = made.reduce((latest, { mtimeMs }) => Math.max(latest, mtimeMs), 0);
    const sources = (0,files_workspace/* byPath */.f2)(inputs.sources.found);
    const isSeenByTools = ({ kind, name, how }) => {
        if (how === 'was removed')
            return false;
        if (kind === 'source')
            return how === 'was added' || (sources.get(name)?.mtimeMs ?? 0) > madeAt;
        const dependency = call.dependencies.find(({ id }) => id === name);
        return kind === 'upstream' || (kind === 'dependency' && !!dependency?.produces?.length);
    };
    const changes = changesBetween(before, storedParts(inputs.parts, shared.secrets));
    return changes.every(isSeenByTools) && (await ownership.altered()).size === 0;
}

;// CONCATENATED MODULE: ./src/cache/turn/plain.ts





/** The turn of a call that is not cached. It only learns what the call's dependants need to know. */
class PlainTurn {
    call;
    shared;
    reason;
    hit;
    fingerprint;
    ownership;
    constructor(call, shared, reason) {
        this.call = call;
        this.shared = shared;
        this.reason = reason;
    }
    /** Takes the fingerprint. Skip this where nothing will ask for the call's outcome. */
    async measure({ depth }) {
        const { call, shared } = this;
        // What cannot be fingerprinted counts as changed.
        const fingerprint = await currentOutcomes(call, shared)
            .then(() => shared.fingerprints.take(call))
            .then((inputs) => inputs.fingerprint, () => (0,external_node_crypto_.randomUUID)());
        this.fingerprint = fingerprint;
        // A service's dependants start while it runs.
        const isForeseen = call.task.service || (depth === 'forecast' && !call.produces?.length);
        if (isForeseen)
            shared.outcomes.set(call, fingerprint, []);
        const last = (0,plan_call/* isPure */.rC)(call) || call.task.service ? undefined : shared.passed?.get(call.id);
        if (last?.startsWith(fingerprint) && last === (await this.settle(fingerprint))) {
            this.hit = { status: 'up-to-date', isAbsent: false, durationMs: 0, log: '', diagnostics: [] };
            this.reason = 'nothing changed';
        }
        return this;
    }
    async prepare() {
        const { call, shared } = this;
        if (!call.task.service)
            shared.uncached.running.add(call);
        shared.passed?.delete(call.id);
        if (shared.mode !== 'off' && call.produces?.length) {
            this.ownership ??= await Ownership.of(call, shared).catch(() => undefined);
        }
    }
    async conclude(how, { durationMs }) {
        const { call, shared, fingerprint, ownership } = this;
        if (call.task.service)
            return;
        if (shared.uncached.running.delete(call))
            shared.uncached.endedAt = Date.now();
        if (how === 'passed' && fingerprint !== undefined) {
            const result = await this.settle(fingerprint);
            shared.passed?.set(call.id, result);
        }
        if (shared.mode === 'off' || (0,plan_call/* isPure */.rC)(call))
            return;
        const key = shared.checkout.keyOf(call);
        const account = (0,fault/* attempt */.CD)(() => ownership?.account(ownership.madeAmong(ownership.list())));
        shared.records.write(key, { state: how, paths: [], ...account, durationMs });
        if (how === 'passed' && shared.mode === 'read-write')
            shared.library.noteDuration(key, durationMs);
    }
    release() { }
    /** Gives what stands for the call's inputs and its artifacts together. */
    async settle(fingerprint) {
        await settleFromDisk(this.call, fingerprint, this.shared);
        return `${fingerprint} ${this.shared.outcomes.get(this.call)?.own}`;
    }
}
/** Takes a call's outcome from the artifacts that are there. */
async function settleFromDisk(call, fingerprint, shared) {
    const { workspace, claims, outcomes } = shared;
    try {
        const { found } = workspace.listArtifacts(claims.setOf(call, 'produces'));
        outcomes.set(call, fingerprint, await workspace.describe(found));
    }
    catch {
        outcomes.set(call, (0,external_node_crypto_.randomUUID)(), []);
    }
}

;// CONCATENATED MODULE: ./src/cache/entry/confine.ts






/** Throws unless restoring these would write inside the project, and only what `produces` matches. */
function checkConfined(artifacts, produces, root) {
    const types = new Map();
    const passed = new Set(['']);
    const refuse = (path, problem) => {
        throw new entry_manifest/* BadEntry */.k3(`${JSON.stringify((0,words/* shorten */.ml)(path, 100))} ${problem}`);
    };
    for (const { path, type } of artifacts) {
        const isPlain = !(0,paths/* isReserved */.Bs)(path) && !path.split('/').some((name) => platform/* platform */.i.isSpecialName(name));
        if (!isPlain)
            refuse(path, 'is not a plain path inside the project');
        if (!produces.matches(path))
            refuse(path, 'is not among what the task `produces`');
        if (types.has(platform/* platform */.i.fold(path)))
            refuse(path, 'is in it twice');
        types.set(platform/* platform */.i.fold(path), type);
    }
    // A link that the script itself leads through, as in `produces target/app`, is the user's.
    const isDeclared = (folder) => produces.included.some(({ text }) => text.startsWith(`${folder}/`));
    const isLinkOnDisk = (folder) => !!(0,fault/* attempt */.CD)(() => external_node_fs_default().lstatSync((0,paths/* locate */.x5)(root, folder), { throwIfNoEntry: false })?.isSymbolicLink());
    for (const { path } of artifacts) {
        if (passed.has((0,paths/* parentOf */.gN)(path)))
            continue;
        for (const folder of (0,paths/* ancestorsOf */.Gw)(path)) {
            const type = types.get(platform/* platform */.i.fold(folder));
            const leadsAway = type ? type !== 'folder' : !isDeclared(folder) && isLinkOnDisk(folder);
            if (leadsAway)
                refuse(path, 'would be written through a link or a file');
            passed.add(folder);
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/state/set-aside.ts




const KEPT_MS = 14 * 24 * 60 * 60 * 1000;
/** Moves files out of the project, to where they are kept for two weeks. Gives that folder. */
function setAside(root, files, stateFolder) {
    const parent = external_node_path_default().join(stateFolder, 'set-aside');
    for (const name of (0,fault/* attempt */.CD)(() => external_node_fs_default().readdirSync(parent)) ?? []) {
        const old = external_node_path_default().join(parent, name);
        if ((0,fault/* attempt */.CD)(() => Date.now() - external_node_fs_default().statSync(old).mtimeMs > KEPT_MS))
            (0,disk/* removeQuietly */.S2)(old);
    }
    const prefix = external_node_path_default().join(parent, `${new Date().toISOString().slice(0, 10)}-`);
    const folder = (0,disk/* inFolder */._z)(prefix, () => external_node_fs_default().mkdtempSync(prefix));
    for (const file of files) {
        const to = external_node_path_default().join(folder, file);
        (0,disk/* inFolder */._z)(to, () => (0,disk/* move */.Cy)(external_node_path_default().join(root, file), to));
    }
    return folder;
}

;// CONCATENATED MODULE: ./src/cache/turn/compare.ts



/** What it would take to make the project equal to a result, or why that cannot be done. */
async function compare({ artifacts, kept }, ownership) {
    const { call, present, around } = ownership;
    const promised = (0,files_workspace/* byPath */.f2)([...artifacts, ...kept]);
    checkUnclaimed(call, artifacts, around.claims);
    const wanted = await around.workspace.differing(artifacts, present);
    const altered = (await around.workspace.differing(kept, present))[0] ??
        wanted.find(({ path }) => ownership.borrowed.has(path));
    if (altered)
        return `${altered.path} changed`;
    const isReplaced = ({ path, type }) => promised.has(path) && (promised.get(path)?.type === 'folder') === (type === 'folder');
    const extra = present.filter((each) => !isReplaced(each));
    const standings = await ownership.standings(extra);
    const others = extra.filter((each) => standings.get(each) === 'other');
    const isInTheWay = ({ path }) => promised.has(path) ||
        (0,paths/* ancestorsOf */.Gw)(path).some((each) => (promised.get(each)?.type ?? 'folder') !== 'folder');
    const obstacle = extra.find((each) => standings.get(each) === 'unsettled') ?? others.find(isInTheWay);
    if (obstacle)
        return `${obstacle.path} is not part of its cached result`;
    const staying = new Set(others.flatMap(({ path }) => [path, ...(0,paths/* ancestorsOf */.Gw)(path)]));
    const obsolete = extra.filter(({ path }) => !staying.has(path));
    return {
        wanted,
        obsolete,
        others,
        strays: extra.filter((each) => standings.get(each) === 'stray'),
    };
}

;// CONCATENATED MODULE: ./src/cache/turn/reuse.ts








/** The three ways to do without a run, from the cheapest to the dearest. */
class Reuse {
    call;
    lookup;
    ownership;
    shared;
    /** Why a result with the right fingerprint was of no use. */
    obstacle;
    constructor(call, lookup, ownership, shared) {
        this.call = call;
        this.lookup = lookup;
        this.ownership = ownership;
        this.shared = shared;
    }
    /** The last result in this checkout, if it is the right one and still in place. */
    async fromDisk() {
        const manifest = this.ownership.record?.manifest;
        if (manifest?.fingerprint !== this.lookup.key.fingerprint)
            return undefined;
        const difference = await this.compare(manifest);
        const first = difference?.wanted[0] ?? difference?.obsolete[0];
        if (first)
            this.obstacle = `${first.path} is not as its last run left it, and no cache holds that result`;
        return difference && !first
            ? this.reused(manifest, difference, 'up-to-date', 'nothing changed')
            : undefined;
    }
    /** A result that a store says it has. */
    async fromPromise(preposition) {
        const found = await this.shared.library.peek(this.lookup);
        const difference = found && (await this.compare(found.manifest));
        if (!found || !difference)
            return undefined;
        const reused = this.reused(found.manifest, difference, 'restored', `${preposition} ${found.store}`);
        reused.hit.isAbsent = !isNone(difference);
        return reused;
    }
    async fromStore() {
        const { library } = this.shared;
        return ((await library.open(this.lookup, (entry, store) => this.restore(entry, store))) ?? undefined);
    }
    /** Gives null where the entry is sound but the project does not allow it. */
    async restore(entry, store) {
        const { workspace, claims, checkout, records } = this.shared;
        const { manifest } = entry;
        const { ownership } = this;
        const key = this.lookup.key.call;
        checkConfined(manifest.artifacts, claims.setOf(this.call, 'produces'), workspace.root);
        const difference = await this.compare(manifest);
        if (!difference)
            return null;
        const staged = await unpack(entry, difference, workspace, () => checkout.state.spare());
        // Should we be killed now, the record must account for what has appeared.
        const isKnown = ({ path }) => ownership.record?.state !== 'unfinished' && ownership.isMade(path);
        if (!difference.wanted.every(isKnown))
            records.write(key, ownership.unfinished());
        try {
            this.setStraysAside(difference);
            install(manifest, difference, staged, workspace);
        }
        finally {
            workspace.forgetListings();
        }
        const record = {
            state: 'passed',
            ...ownership.account(manifest.artifacts),
            durationMs: manifest.durationMs,
            manifest,
        };
        // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
        if (!isSameResult(records.read(key)?.manifest, manifest))
            records.write(key, record);
        return this.reused(manifest, difference, 'restored', `from ${store}`);
    }
    setStraysAside({ strays }) {
        if (strays.length === 0)
            return;
        const { workspace, checkout, warn } = this.shared;
        const paths = strays.map(({ path }) => path);
        checkout.state.prepare();
        const folder = platform/* platform */.i.relative(workspace.root, setAside(workspace.root, paths, checkout.state.folder));
        warn(this.call, `\`${this.call.id}\` did not make ${(0,words/* someOf */.yU)(paths)}, which its \`produces\` covers. Moved to ${folder}.`, NARROW);
    }
    async compare(manifest) {
        const difference = await compare(manifest, this.ownership);
        if (typeof difference !== 'string')
            return difference;
        this.obstacle = difference;
        return undefined;
    }
    reused(manifest, { others }, status, reason) {
        return {
            hit: { ...fromStored(manifest, this.shared), status, isAbsent: false },
            reason,
            manifest,
            others,
        };
    }
}
function isNone({ wanted, obsolete }) {
    return wanted.length + obsolete.length === 0;
}
function isSameResult(left, right) {
    return (left?.fingerprint === right.fingerprint &&
        JSON.stringify([left.artifacts, left.kept]) === JSON.stringify([right.artifacts, right.kept]) &&
        left.log === right.log);
}

;// CONCATENATED MODULE: ./src/cache/turn/cached.ts
















/** The turn of a cacheable call. */
class CachedTurn {
    call;
    inputs;
    dependencies;
    ownership;
    shared;
    hit;
    reason = 'forced';
    release = () => { };
    key;
    attempts = 0;
    constructor(call, inputs, dependencies, ownership, shared) {
        this.call = call;
        this.inputs = inputs;
        this.dependencies = dependencies;
        this.ownership = ownership;
        this.shared = shared;
        this.key = shared.checkout.keyOf(call);
    }
    /** Throws where the call turns out not to be cacheable. */
    static async begin(call, shared, options) {
        const dependencies = await currentOutcomes(call, shared);
        const inputs = await shared.fingerprints.take(call);
        await checkOverlap(call, inputs.sources, shared.claims, shared.workspace);
        checkPatterns(call, shared.claims);
        const ownership = await Ownership.of(call, shared);
        checkUnclaimed(call, ownership.present, shared.claims);
        const turn = new CachedTurn(call, inputs, dependencies, ownership, shared);
        try {
            await turn.lookUp(options);
        }
        catch (error) {
            turn.release();
            throw error;
        }
        return turn;
    }
    async prepare() {
        // To a retry, the attempt before it is a run that was cut short.
        if (this.attempts++ > 0)
            this.ownership = await Ownership.of(this.call, this.shared);
        const { call, inputs, ownership, shared } = this;
        for (const { text } of inputs.sources.unmatched) {
            shared.warn(call, `The source ${text} of \`${call.id}\` matches no file.`);
        }
        const doomed = await leftovers(ownership, inputs, shared).catch(() => []);
        shared.records.write(this.key, {
            ...ownership.unfinished(),
            parts: storedParts(inputs.parts, shared.secrets),
        });
        if (doomed.length === 0)
            return;
        (0,fault/* attempt */.CD)(() => removeAll(doomed, shared.workspace));
        shared.workspace.forgetListings();
    }
    async conclude(how, run) {
        const { call, inputs, ownership, shared } = this;
        let parts = storedParts(inputs.parts, shared.secrets);
        let manifest;
        if (how === 'passed') {
            try {
                await checkInputsHeld(call, inputs, this.dependencies, shared).catch((error) => {
                    parts = undefined;
                    throw error;
                });
                manifest = await saveResult(call, inputs, ownership, run, shared);
                this.settle(manifest, [], false);
            }
            catch (error) {
                warnUncached(call, error, shared);
                await settleFromDisk(call, parts === undefined ? (0,external_node_crypto_.randomUUID)() : inputs.fingerprint, shared);
            }
        }
        shared.records.write(this.key, {
            state: how,
            ...ownership.account((0,fault/* attempt */.CD)(() => ownership.madeAmong(ownership.list())) ?? []),
            durationMs: how === 'passed' ? run.durationMs : ownership.record?.durationMs,
            ...(manifest && shared.mode === 'read-write' ? { manifest } : { parts }),
        });
    }
    async lookUp({ depth, aside }) {
        const { call, inputs, key, shared } = this;
        const lookup = { key: { call: key, fingerprint: inputs.fingerprint }, label: call.id, aside };
        let reuse = new Reuse(call, lookup, this.ownership, shared);
        const lookAgain = async () => {
            shared.workspace.forgetListings();
            this.ownership = await Ownership.of(call, shared);
            reuse = new Reuse(call, lookup, this.ownership, shared);
        };
        const mayReuse = !shared.force;
        let reused;
        if (mayReuse)
            reused = await reuse.fromDisk();
        if (mayReuse && depth !== 'restore')
            reused ??= await reuse.fromPromise(depth === 'defer' ? 'left in' : 'from');
        if (!reused && depth !== 'forecast') {
            await this.lock(aside);
            if (shared.records.isOutdated(key)) {
                await lookAgain();
                if (mayReuse)
                    reused = await reuse.fromDisk();
            }
            if (mayReuse && depth === 'restore') {
                reused ??= await reuse.fromStore().catch((error) => {
                    if (error instanceof Uncacheable)
                        throw error;
                    shared.library.noteLocalProblem(error);
                    return lookAgain();
                });
            }
        }
        if (reused) {
            ({ hit: this.hit, reason: this.reason } = reused);
            this.settle(reused.manifest, await shared.workspace.describe(reused.others), reused.hit.isAbsent);
            if (depth !== 'forecast' && reused.hit.status === 'up-to-date')
                shared.library.markUsed(inputs.fingerprint);
            return;
        }
        checkCompilerState(call, shared.claims, shared.workspace);
        if (depth === 'forecast' && call.produces?.length === 0)
            shared.outcomes.set(call, inputs.fingerprint, []);
        const parts = storedParts(inputs.parts, shared.secrets);
        if (mayReuse)
            this.reason = await whyMissed(call, parts, this.ownership.record, reuse.obstacle, shared);
    }
    /** Waits until no other process is working on the same artifacts. */
    async lock(aside) {
        const { call, shared } = this;
        const patterns = shared.claims.setOf(call, 'produces').key;
        const name = patterns === '' ? this.key : (0,files_digest/* digestOf */.ol)(patterns);
        for (let tries = 0;; tries++) {
            shared.signal.throwIfAborted();
            try {
                const release = shared.checkout.state.tryLock(name);
                if (release)
                    return void (this.release = release);
            }
            catch (error) {
                return shared.library.noteLocalProblem(error);
            }
            if (tries === 1)
                shared.notice(`Waiting for another quake process, which is running \`${call.id}\``);
            await aside(() => (0,support_async/* sleep */.yy)(20 + Math.random() * 60));
        }
    }
    settle({ fingerprint, artifacts, kept }, others, isAbsent) {
        const { call, shared } = this;
        shared.outcomes.set(call, fingerprint, [...artifacts, ...kept, ...others].sort((left, right) => (0,collections/* compareText */.n6)(left.path, right.path)), isAbsent);
        const last = this.ownership.record?.manifest;
        if (!last || (this.hit && last.fingerprint === fingerprint))
            return;
        const lastOutcome = (0,cache_outcomes/* ownDigest */.vC)(last.fingerprint, [...last.artifacts, ...last.kept]);
        if (lastOutcome !== shared.outcomes.get(call)?.own)
            shared.changed.add(call);
    }
}
function warnUncached(call, error, { warn }) {
    const help = error instanceof Uncacheable ? error.help : undefined;
    warn(call, `\`${call.id}\` is not cached: ${(0,fault/* messageOf */.bD)(error).replace(/\.$/, '')}.`, help);
}

;// CONCATENATED MODULE: ./src/cache/cache.ts










/** The cache as one run sees it. */
class Cache {
    workspace;
    claims;
    shared;
    /** The calls whose outcomes some fingerprint will need. */
    measured;
    constructor({ checkout, calls, script, settings, remote, ...options }) {
        const { workspace, state, records } = checkout;
        const { root } = workspace;
        const library = new Library({
            local: new LocalStore(settings.folder, settings.maxBytes),
            remote,
            state,
            root,
            signingKey: settings.signingKey,
            isReadOnly: options.mode !== 'read-write',
        });
        const claims = new cache_claims/* Claims */.U(root, calls);
        const outcomes = new cache_outcomes/* Outcomes */.qq();
        const fingerprints = new Fingerprints(script, checkout, claims, outcomes);
        const changed = new Set();
        this.shared = {
            ...options,
            checkout,
            workspace,
            records,
            claims,
            outcomes,
            fingerprints,
            library,
            changed,
            uncached: { running: new Set(), endedAt: 0 },
        };
        [this.workspace, this.claims] = [workspace, claims];
        this.measured = options.passed
            ? new Set(calls)
            : (0,plan_call/* withDependencies */.Og)(options.mode === 'off' ? [] : calls.filter(plan_call/* isCacheable */.TZ));
        for (const call of calls)
            if (this.measured.has(call))
                fingerprints.prepare(call).catch(() => { });
    }
    /** Begins a call's turn. Its dependencies' turns must be over. */
    async begin(call, options) {
        const { shared } = this;
        let reason = (0,plan_call/* isCacheable */.TZ)(call) ? 'the cache is off' : whyUncached(call);
        if ((0,plan_call/* isCacheable */.TZ)(call) && shared.mode !== 'off') {
            try {
                return await CachedTurn.begin(call, shared, options);
            }
            catch (error) {
                shared.signal.throwIfAborted();
                warnUncached(call, error, shared);
                reason = `not cached: ${(0,fault/* messageOf */.bD)(error)}`;
            }
        }
        const turn = new PlainTurn(call, shared, reason);
        return this.measured.has(call) ? turn.measure(options) : turn;
    }
    /** In a forecast, a dependency whose artifacts cannot be known without running it. */
    unknownDependency(call) {
        if (!this.measured.has(call))
            return undefined;
        return call.dependencies.find((each) => !this.shared.outcomes.get(each));
    }
    /** How long each call took the last time, here or wherever a store has heard of it. */
    async durations(calls) {
        const { checkout, records, library, mode } = this.shared;
        const durations = new Map();
        for (const call of mode === 'off' ? [] : calls.filter((each) => !(0,plan_call/* isPure */.rC)(each))) {
            const key = checkout.keyOf(call);
            const durationMs = records.read(key)?.durationMs ?? (await library.recall(key))?.durationMs;
            if (durationMs !== undefined)
                durations.set(call, durationMs);
        }
        return durations;
    }
    /** Keeps the digests that were learnt, for the next run. */
    rememberHashes() {
        try {
            const { hashes, state } = this.shared.checkout;
            hashes.save(state.prepare);
        }
        catch (error) {
            this.shared.library.noteLocalProblem(error);
        }
    }
    async close(signal) {
        const { library, records, checkout } = this.shared;
        if (records.problem !== undefined)
            library.noteLocalProblem(records.problem);
        const reports = await library.close(signal);
        checkout.state.close();
        return reports;
    }
}

// EXTERNAL MODULE: ./src/files/hashes.ts
var hashes = __webpack_require__(587);
// EXTERNAL MODULE: ./src/files/location.ts
var files_location = __webpack_require__(4860);
// EXTERNAL MODULE: ./src/cache/settings.ts
var settings = __webpack_require__(3809);
;// CONCATENATED MODULE: ./src/cache/state/records.ts






/** One small file for each call, named by the call's key. Other processes may write them too. */
class Records {
    state;
    /** The first error that kept a record from being written. */
    problem;
    seen = new Map();
    makers = (0,collections/* once */.Oo)(() => this.findMakers());
    constructor(state) {
        this.state = state;
    }
    /** A damaged record is as good as none. */
    read(key) {
        const stamp = (0,disk/* stampOf */.Zs)(this.fileOf(key));
        const seen = this.seen.get(key);
        if (seen && seen.stamp === stamp)
            return seen.record;
        const record = stamp
            ? (0,fault/* attempt */.CD)(() => parse(external_node_fs_default().readFileSync(this.fileOf(key), 'utf8')))
            : undefined;
        this.seen.set(key, { stamp, record });
        return record;
    }
    write(key, record) {
        try {
            this.state.prepare();
            (0,disk/* writeAtomically */.vK)(this.fileOf(key), JSON.stringify(record));
        }
        catch (error) {
            this.problem ??= error;
        }
        this.seen.set(key, { stamp: (0,disk/* stampOf */.Zs)(this.fileOf(key)), record });
    }
    /** Whether another process has worked on the call since this one last looked. */
    isOutdated(key) {
        const seen = this.seen.get(key);
        return seen !== undefined && seen.stamp !== (0,disk/* stampOf */.Zs)(this.fileOf(key));
    }
    /** The calls, planned or not, that made a path in this checkout. */
    makersOf(file) {
        return this.makers().get(file) ?? [];
    }
    findMakers() {
        const names = (0,fault/* attempt */.CD)(() => external_node_fs_default().readdirSync(this.state.recordsFolder)) ?? [];
        const made = names.flatMap((key) => {
            const record = (0,fault/* attempt */.CD)(() => parse(external_node_fs_default().readFileSync(this.fileOf(key), 'utf8')));
            const isKnown = record && record.state !== 'unfinished' && !key.includes('.');
            return isKnown ? record.paths.map((file) => ({ key, file, produces: record.produces })) : [];
        });
        return (0,collections/* groupBy */.$z)(made, ({ file }) => file);
    }
    fileOf(key) {
        return this.state.recordsFolder + (external_node_path_default()).sep + key;
    }
}
function parse(text) {
    const record = JSON.parse(text);
    const isSound = Array.isArray(record.paths) &&
        typeof (record.parts ?? '') === 'string' &&
        typeof (record.durationMs ?? 0) === 'number' &&
        (record.manifest === undefined || (0,entry_manifest/* isManifest */.Yh)(record.manifest));
    return isSound ? record : undefined;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/cache/state/owner.ts







const machine = (0,collections/* once */.Oo)(() => (0,files_digest/* digestOf */.ol)((0,external_node_os_.hostname)()).slice(0, 8));
/** A file name that tells which process owns the file. */
function ownedName() {
    return `${machine()}-${(0,disk/* uniqueName */.Fi)()}`;
}
/**
 * Removes a file or folder that a killed process left, and says whether it did. An owner elsewhere,
 * or one whose pid has been reused, counts as gone once the file has been idle for long enough.
 */
function removeIfAbandoned(file, idleMs) {
    const [, host, pid] = /(\w+)-(\d+)-\w+-\d+$/.exec(external_node_path_default().basename(file)) ?? [];
    const touchedAt = (0,fault/* attempt */.CD)(() => external_node_fs_default().lstatSync(file).mtimeMs);
    if (touchedAt === undefined)
        return true;
    const isAbandoned = (host === machine() && !isAlive(Number(pid))) || Date.now() - touchedAt > idleMs;
    if (isAbandoned)
        (0,disk/* removeQuietly */.S2)(file);
    return isAbandoned;
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,fault/* codeOf */.$N)(error) === 'EPERM';
    }
}

;// CONCATENATED MODULE: ./src/cache/state/lock.ts





const HEARTBEAT_MS = 5000;
const SILENCE_MS = 60_000;
/**
 * Tries for a lock that other processes respect, and gives the way to release it. Each contender
 * lays down a ticket and then looks for others, so removing a dead one's can never free a live lock.
 */
function tryLock(folder, key) {
    const name = `${key}.${ownedName()}`;
    const ticket = external_node_path_default().join(folder, name);
    const isRival = (other) => other !== name &&
        other.startsWith(`${key}.`) &&
        !removeIfAbandoned(external_node_path_default().join(folder, other), SILENCE_MS);
    (0,disk/* inFolder */._z)(ticket, () => external_node_fs_default().closeSync(external_node_fs_default().openSync(ticket, 'w')));
    if (external_node_fs_default().readdirSync(folder).some(isRival))
        return void external_node_fs_default().unlinkSync(ticket);
    const beat = () => (0,fault/* attempt */.CD)(() => external_node_fs_default().utimesSync(ticket, new Date(), new Date()));
    const timer = setInterval(beat, HEARTBEAT_MS).unref();
    return () => {
        clearInterval(timer);
        (0,fault/* attempt */.CD)(() => external_node_fs_default().unlinkSync(ticket));
    };
}

;// CONCATENATED MODULE: ./src/cache/state/state.ts








const DAY_MS = 24 * 60 * 60 * 1000;
/** The project's `.quake` folder, which is made on the first write. */
class State {
    folder;
    hashesFile;
    recordsFolder;
    temporary;
    lastSpare = 0;
    /** Makes the folder, which hides itself from git. */
    prepare = (0,collections/* once */.Oo)(() => {
        const ignore = external_node_path_default().join(this.folder, '.gitignore');
        if (!(0,fault/* attempt */.CD)(() => external_node_fs_default().statSync(ignore).size))
            (0,disk/* writeAtomically */.vK)(ignore, '*\n');
    });
    constructor(folder) {
        this.folder = folder;
        this.hashesFile = external_node_path_default().join(folder, `hashes-${entry_head/* FORMAT */.uB}.json`);
        this.recordsFolder = external_node_path_default().join(folder, `calls-${entry_head/* FORMAT */.uB}`);
    }
    tryLock(key) {
        this.prepare();
        return tryLock(external_node_path_default().join(this.folder, 'locks'), key);
    }
    /** A path for a temporary file, on the project's file system, so that it can be renamed into place. */
    spare() {
        if (this.temporary === undefined) {
            this.prepare();
            const parent = external_node_path_default().join(this.folder, 'tmp');
            for (const name of (0,fault/* attempt */.CD)(() => external_node_fs_default().readdirSync(parent)) ?? []) {
                removeIfAbandoned(external_node_path_default().join(parent, name), DAY_MS);
            }
            const temporary = external_node_path_default().join(parent, ownedName());
            external_node_fs_default().mkdirSync(temporary, { recursive: true });
            this.temporary = temporary;
        }
        return external_node_path_default().join(this.temporary, String(++this.lastSpare));
    }
    close() {
        if (this.temporary !== undefined)
            (0,disk/* removeQuietly */.S2)(this.temporary);
    }
}

;// CONCATENATED MODULE: ./src/cache/checkout.ts









/** The project's files, and what `.quake` remembers of them. It needs no plan. */
class Checkout {
    state;
    records;
    hashes;
    workspace;
    digests = new Map();
    constructor({ root, scratch, store, isCacheOff }) {
        this.state = new State((0,settings/* stateFolderOf */.lh)(root));
        this.records = new Records(this.state);
        this.hashes = new hashes/* Hashes */.H(isCacheOff ? undefined : this.state.hashesFile);
        const skipped = platform/* platform */.i.relative(root, store) || undefined;
        this.workspace = new files_workspace/* Workspace */.aR(root, new files_location/* Location */.a(root, scratch), this.hashes, skipped);
    }
    /** A text's digest, which is the same in any checkout. */
    digest(text) {
        return (0,collections/* remember */.kY)(this.digests, text, () => (0,files_digest/* digestOf */.ol)(this.workspace.location.hide(text)));
    }
    /** Stands for a call in any checkout. */
    keyOf(call) {
        return this.digest(call.id);
    }
    /** Reads what a call's turn will need. All of it is checked against the disk again then. */
    readAhead(call) {
        this.hashes.preload();
        this.records.read(this.keyOf(call));
    }
}

// EXTERNAL MODULE: ./src/cache/platform.ts
var cache_platform = __webpack_require__(451);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/diagnostics/go-package.ts


/** The import path of the package that a Go file is in, going by the nearest `go.mod` above it. */
function goPackageOf(file) {
    const segments = [];
    for (let folder = external_node_path_default().dirname(file);; folder = external_node_path_default().dirname(folder)) {
        const module = moduleIn(folder);
        if (module !== undefined)
            return [module, ...segments].join('/');
        if (folder === external_node_path_default().dirname(folder))
            return undefined;
        segments.unshift(external_node_path_default().basename(folder));
    }
}
function moduleIn(folder) {
    const file = external_node_path_default().join(folder, 'go.mod');
    try {
        if (!(0,external_node_fs_.statSync)(file).isFile())
            return undefined;
        return /^module[ \t]+"?([^\s"]+)/m.exec((0,external_node_fs_.readFileSync)(file, 'utf8'))?.[1];
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/printed-place.ts
const PATH_LIMIT = 1024;
/**
 * Pattern source that captures a path or a `file:` URL. Only the scheme and the drive may have a
 * colon, so a line can be split in just one way, and timestamps and web addresses do not fit.
 */
const PATH = String.raw `((?:file:///?)?(?:[A-Za-z]:)?[^:\s][^:]*)`;
const POSITION = new RegExp(String.raw `^${PATH}:(\d+)(?::(\d+))?$`);
const DEPENDENCY = /(?:^|\/)(?:node_modules|(?:site|dist)-packages|lib\/python\d[\d.]*|\.cargo\/(?:registry|git)|\.rustup|pkg\/mod|\.quake)\/|^\/rustc\/|^</;
/** Reads a line or column number. Anything but a positive 32-bit integer counts as absent. */
function toPosition(digits) {
    const value = Number(digits);
    return Number.isInteger(value) && value > 0 && value < 2 ** 31 ? value : undefined;
}
function toPlace(file, line, column) {
    return { file: file.slice(0, PATH_LIMIT), line: toPosition(line), column: toPosition(column) };
}
/** Reads a text that is exactly `path:line` or `path:line:column`. */
function parsePlace(text) {
    const [, file, line, column] = POSITION.exec(text) ?? [];
    return file === undefined ? undefined : toPlace(file, line, column);
}
/** Tells a file's name from the other things that come before `:12:`, such as dates and hosts. */
function looksLikePath(text) {
    // These mark a quoted line of source code that happens to mention a place.
    if (/["|]/.test(text))
        return false;
    return (/\.[A-Za-z][\w+-]{0,15}$|(?:[Mm]ake|Docker)file$/.test(text) ||
        (text.includes('/') && !text.includes(' ') && /[A-Za-z]$/.test(text)));
}
/** Whether a path is in an installed package, a toolchain, or a runtime's `<internal>` code. */
function isDependency(file) {
    return DEPENDENCY.test(file.replaceAll('\\', '/'));
}

;// CONCATENATED MODULE: ./src/diagnostics/repository-files.ts


const SKIPPED = new Set(['.git', '.quake', 'node_modules']);
/** Answers which files a repository has. Paths come back spelled under `root`, as it was given. */
class RepositoryFiles {
    root;
    entryLimit;
    realRoot;
    listing;
    constructor(root, entryLimit = 200_000) {
        this.root = root;
        this.entryLimit = entryLimit;
    }
    /** The file that an absolute path leads to through any links, if it is in the repository. */
    find(file) {
        try {
            this.realRoot ??= external_node_fs_.realpathSync.native(this.root);
            const real = external_node_fs_.realpathSync.native(file);
            const relative = external_node_path_default().relative(this.realRoot, real);
            const outside = relative.split((external_node_path_default()).sep)[0] === '..' || external_node_path_default().isAbsolute(relative);
            return outside || !(0,external_node_fs_.statSync)(real).isFile() ? undefined : external_node_path_default().join(this.root, relative);
        }
        catch {
            return undefined;
        }
    }
    /**
     * Every file whose path ends with the given `/`-separated segments. A repository too large to
     * list gives none, as a lone match might have a twin in the part that was not seen.
     */
    endingWith(suffix) {
        this.listing ??= this.list();
        if (!this.listing.complete)
            return [];
        const name = external_node_path_default().posix.basename(suffix);
        return (this.listing.foldersByName.get(name) ?? [])
            .filter((folder) => `${folder}/${name}`.endsWith(`/${suffix}`))
            .map((folder) => external_node_path_default().join(this.root, folder, name));
    }
    list() {
        const foldersByName = new Map();
        const folders = [''];
        let count = 0;
        for (const folder of folders) {
            for (const entry of entriesOf(external_node_path_default().join(this.root, folder))) {
                if (++count > this.entryLimit)
                    return { foldersByName: new Map(), complete: false };
                if (entry.isDirectory()) {
                    if (!SKIPPED.has(entry.name))
                        folders.push(`${folder}/${entry.name}`);
                }
                else if (entry.isFile()) {
                    const known = foldersByName.get(entry.name);
                    if (known)
                        known.push(folder);
                    else
                        foldersByName.set(entry.name, [folder]);
                }
            }
        }
        return { foldersByName, complete: true };
    }
}
/** Reads a folder piece by piece, so that a huge one can be left early. */
function* entriesOf(folder) {
    try {
        const directory = (0,external_node_fs_.opendirSync)(folder);
        try {
            for (let entry = directory.readSync(); entry; entry = directory.readSync())
                yield entry;
        }
        finally {
            directory.closeSync();
        }
    }
    catch {
        // A folder that is unreadable, or that another task just removed, has nothing to annotate.
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/locate.ts






/** Turns paths as tools print them into files of the repository. One serves a whole run. */
class Locator {
    project;
    repository;
    files;
    /** Both paths are absolute. Located files are spelled under `repository`, even if it is a link. */
    constructor(options) {
        this.project = options.project;
        this.repository = options.repository;
        this.files = new RepositoryFiles(options.repository);
    }
    /**
     * Keeps the order and removes duplicates. A finding that cannot be placed survives only if it is
     * explicit or a stated error.
     */
    locate(findings, task) {
        let sources;
        const paths = { directories: task.directories, sources: () => (sources ??= task.sources()) };
        const located = findings.map((finding) => ({ finding, place: this.place(finding, paths) }));
        // On GitHub, some tools print a problem both for people and as a workflow command.
        const commanded = new Set(located.flatMap(({ finding, place }) => finding.explicit && place ? [lineKey(finding, place)] : []));
        const diagnostics = new Map();
        for (const { finding, place } of located) {
            if (!finding.explicit) {
                const stated = finding.severity === 'error' && !finding.guessed;
                if (place ? commanded.has(lineKey(finding, place)) : !stated)
                    continue;
            }
            const diagnostic = toDiagnostic(finding, place);
            const key = JSON.stringify([finding.severity, diagnostic.message, place ?? finding.title]);
            if (!diagnostics.has(key))
                diagnostics.set(key, diagnostic);
        }
        return [...diagnostics.values()];
    }
    place(finding, task) {
        for (const place of finding.places) {
            const [file, ...others] = this.candidates(toPath(place.file), finding, task);
            if (others.length > 0)
                return undefined;
            if (file === undefined)
                continue;
            if (finding.explicit || !isDependency(external_node_path_default().relative(this.repository, file))) {
                return { ...place, file };
            }
        }
        return undefined;
    }
    /** The files that a path may mean, going by the strongest evidence that fits any. */
    candidates(printed, finding, task) {
        if (external_node_path_default().isAbsolute(printed))
            return this.existing([printed]);
        const suffix = external_node_path_default().posix.normalize(printed).replace(/^(?:\.\.\/)+/, '');
        if (finding.goPackage !== undefined) {
            const inPackage = this.files
                .endingWith(suffix)
                .filter((file) => goPackageOf(file) === finding.goPackage);
            if (inPackage.length > 0)
                return this.existing(inPackage);
        }
        const folders = [this.project, ...task.directories];
        const hintedPaths = (finding.directories ?? []).flatMap((hint) => folders.map((folder) => external_node_path_default().resolve(folder, toPath(hint), printed)));
        const hinted = this.existing(hintedPaths);
        if (hinted.length === 1)
            return hinted;
        // GitHub itself takes the path in a workflow command from the top of the repository.
        if (finding.explicit)
            folders.push(this.repository);
        const directPaths = folders.map((folder) => external_node_path_default().resolve(folder, printed));
        const direct = hinted.length > 0 ? hinted : this.existing(directPaths);
        // The path leads out of the repository, so a file inside with a like name is another file.
        if (direct.length === 0 && [...hintedPaths, ...directPaths].some(external_node_fs_.existsSync))
            return [];
        const declared = this.existing(task
            .sources()
            .filter((source) => source.endsWith(external_node_path_default().posix.basename(suffix)))
            .map((source) => external_node_path_default().resolve(this.project, source))
            .filter((source) => toPath(source).endsWith(`/${suffix}`)));
        const agreed = direct.filter((file) => declared.includes(file));
        return ([agreed, hinted, declared, direct].find((files) => files.length > 0) ??
            this.existing(this.files.endingWith(suffix)));
    }
    existing(paths) {
        return [...new Set(paths.flatMap((file) => this.files.find(file) ?? []))];
    }
}
function toPath(printed) {
    if (!printed.startsWith('file://'))
        return printed.replaceAll('\\', '/');
    try {
        return (0,external_node_url_.fileURLToPath)(printed);
    }
    catch {
        return printed;
    }
}
function lineKey({ severity }, { file, line }) {
    return JSON.stringify([severity, file, line]);
}
function toDiagnostic(finding, place) {
    const { severity, title, message } = finding;
    const diagnostic = { severity, message, ...(title === undefined ? {} : { title }) };
    if (place)
        return { ...diagnostic, place };
    const [printed] = finding.places;
    if (printed === undefined)
        return diagnostic;
    const position = printed.line === undefined ? printed.file : `${printed.file}:${printed.line}`;
    return { ...diagnostic, message: `${position}: ${message}` };
}

;// CONCATENATED MODULE: ./src/plan/durations.ts

const FIRST_GUESS_MS = 1000;
/** No call is free, or a thousand instant ones would count for nothing. */
const LEAST_MS = 10;
/** How long each call is expected to take. One that never ran is taken to be like the median. */
function estimator(measured) {
    const known = [...measured.values()].sort((left, right) => left - right);
    const guess = known[Math.floor(known.length / 2)] ?? FIRST_GUESS_MS;
    return (call) => ((0,plan_call/* isPure */.rC)(call) ? 0 : Math.max(LEAST_MS, Math.round(measured.get(call) ?? guess)));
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
            remaining.set(call, of(call) + ((0,plan_call/* isPure */.rC)(call) ? 0 : durationOf(call)));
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
        const awaited = new Set();
        const unawaited = (calls) => calls.filter((call) => !awaited.has(call));
        let previous = [];
        for (const stage of stages) {
            const heads = unawaited(stage);
            if (heads.length === 0)
                continue;
            const fresh = previous.length > 0 ? (0,collections/* reach */.gl)(heads, (call) => unawaited(call.dependencies)) : [];
            for (const call of fresh) {
                if (unawaited(call.dependencies).length > 0)
                    continue;
                this.predecessors.set(call, (this.predecessors.get(call) ?? []).concat(previous));
            }
            if (stage === stages.at(-1))
                return;
            for (const call of (0,collections/* reach */.gl)(heads, (each) => unawaited(this.waitsOf(each))))
                awaited.add(call);
            previous = heads;
        }
    }
}

// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
;// CONCATENATED MODULE: ./src/run/forecast.ts



const LOOKUPS_AT_ONCE = 16;
/** What a run would do with each call. It changes nothing, and downloads no large result. */
async function forecast(calls, cache) {
    const inTurn = (0,support_async/* limiter */.TA)(LOOKUPS_AT_ONCE);
    const examine = async (call, supplier) => {
        const unknown = cache.unknownDependency(call) ?? supplier;
        if (unknown && (0,plan_call/* isCacheable */.TZ)(call)) {
            return { action: 'may run', reason: `it depends on what \`${unknown.id}\` makes` };
        }
        const turn = unknown
            ? undefined
            : await cache.begin(call, { depth: 'forecast', aside: (wait) => wait() });
        const reason = turn?.reason ?? whyUncached(call);
        if (turn?.hit) {
            return { action: turn.hit.status === 'restored' ? 'would restore' : 'up-to-date', reason };
        }
        return { action: (0,plan_call/* isPure */.rC)(call) ? 'pure' : 'would run', reason };
    };
    const forecasts = new Map();
    for (const call of calls) {
        const earlier = (some) => Promise.all(some.flatMap((each) => forecasts.get(each) ?? []));
        const before = Promise.all([
            earlier(cache.claims.hiddenSuppliersOf(call)),
            earlier(call.dependencies),
        ]);
        forecasts.set(call, before.then(async ([suppliers]) => {
            const [busy] = suppliers.find(([, { action }]) => action !== 'up-to-date') ?? [];
            return [call, await inTurn(() => examine(call, busy))];
        }));
    }
    return new Map(await Promise.all(forecasts.values()));
}

;// CONCATENATED MODULE: ./src/cache/call-files.ts

/**
 * The paths for `$task`. A call that is about to run has no artifacts yet, so its own are the
 * plain paths that it declares.
 */
function filesOfCall(call, hasRun, { claims, workspace }) {
    const produces = claims.setOf(call, 'produces');
    const declared = produces.included
        .map(({ text }) => text || '.')
        .filter((text) => !/[*?{]/.test(text));
    return {
        sources: inDeclaredOrder(listSources(call, claims, workspace).found, claims.setOf(call, 'sources')),
        artifacts: hasRun
            ? inDeclaredOrder(workspace.listArtifacts(produces).found, produces)
            : declared,
    };
}
/** What one pattern finds is in the order of its paths, and so is a list from `glob`. */
function inDeclaredOrder(found, set) {
    const ranks = [];
    set.patterns.forEach(({ isListed }, index) => {
        ranks.push(isListed && set.patterns[index - 1]?.isListed ? (ranks.at(-1) ?? 0) : index);
    });
    const rankOf = (path) => Math.min(...set.matching(path).map(({ position }) => ranks[position] ?? 0), ranks.length);
    return found
        .filter(({ type }) => type !== 'folder')
        .map(({ path }) => ({ path, rank: rankOf(path) }))
        .sort((left, right) => left.rank - right.rank)
        .map(({ path }) => path);
}

// EXTERNAL MODULE: ./src/diagnostics/ansi.ts
var ansi = __webpack_require__(6317);
// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/run/lines.ts
var run_lines = __webpack_require__(2886);
;// CONCATENATED MODULE: ./src/diagnostics/finding.ts
/** GitHub cuts an annotation at this length. */
const MESSAGE_LIMIT = 4096;
/** Adds a line to the message, unless the message is full. */
function addLine(finding, line) {
    if (finding.message.length >= MESSAGE_LIMIT)
        return;
    finding.message += finding.message === '' ? line : `\n${line}`;
}

;// CONCATENATED MODULE: ./src/diagnostics/finding-store.ts

const TITLE_LIMIT = 255;
/** Each kind has room of its own, so that a flood of one cannot push out another. */
const ROOM = { error: 100, warning: 40, notice: 20, guessed: 20 };
/** Guesses are often noise and a failure tends to come last, so the latest are kept as well. */
const LATE_GUESSES = 20;
/** Keeps at most 200 distinct findings, in order of arrival. */
class FindingStore {
    // As JSON, findings compare by value and hold no slices that would keep whole log chunks alive.
    kept = new Set();
    lateGuesses = [];
    room = { ...ROOM };
    add(finding) {
        const kind = finding.guessed ? 'guessed' : finding.severity;
        if (this.room[kind] === 0 && kind !== 'guessed')
            return;
        const text = JSON.stringify({
            ...finding,
            message: shorten(finding.message.trim(), MESSAGE_LIMIT),
            title: finding.title ? shorten(finding.title, TITLE_LIMIT) : undefined,
        });
        if (this.kept.has(text))
            return;
        this.kept.add(text);
        if (this.room[kind] > 0) {
            this.room[kind]--;
        }
        else if (this.lateGuesses.push(text) > LATE_GUESSES) {
            this.kept.delete(this.lateGuesses.shift() ?? '');
        }
    }
    list() {
        return [...this.kept].map((text) => JSON.parse(text));
    }
}
function shorten(text, limit) {
    if (text.length <= limit)
        return text;
    return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

;// CONCATENATED MODULE: ./src/diagnostics/parser.ts
/** The reading of a diagnostic that is complete in its opening line. */
const DONE = { read: () => 'stop' };

;// CONCATENATED MODULE: ./src/diagnostics/parsers/eslint.ts

const ROW = /^ +(\d+):(\d+) +(error|warning) +(\S.*)/;
/** ESLint's stylish format: a file's name, then a table with a row for each problem. */
const eslint = {
    opening: ROW,
    open(firstRow, log) {
        const file = log.recent().at(-1);
        if (file === undefined || !looksLikePath(file))
            return undefined;
        report(file, firstRow, log);
        return {
            read(line) {
                const row = ROW.exec(line);
                if (row === null)
                    return line === '' || looksLikePath(line) ? 'stop' : 'pass';
                report(file, row, log);
                return 'take';
            },
        };
    },
};
function report(file, [, line, column, label, text = ''], log) {
    const rule = / {2}([\w@/-]+)$/.exec(text);
    log.report({
        severity: label === 'error' ? 'error' : 'warning',
        message: text.slice(0, rule?.index),
        title: rule?.[1],
        places: [toPlace(file, line, column)],
    });
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/gcc.ts


/** gcc, clang and the many tools that copy their format. */
const gcc = {
    opening: new RegExp(String.raw `^${PATH}:(\d+)(?::(\d+))?:(?: (?:fatal )?(error|warning|note|remark): | {3})(.*)`),
    open([, file = '', line, column, label, message = ''], log) {
        if (!looksLikePath(file))
            return undefined;
        // Notes and the unlabelled "required from here" lines explain a problem that has its own line.
        if (label === undefined)
            return /^(?:recursively )?required |^in /.test(message) ? DONE : undefined;
        if (label === 'error' || label === 'warning') {
            log.report({ severity: label, message, places: [toPlace(file, line, column)] });
        }
        return DONE;
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/frames.ts

const OWN_LIMIT = 24;
const DEPENDENCY_LIMIT = 4;
/**
 * The innermost frames of a stack trace of any depth. Frames in dependencies are counted apart, so
 * that a deep framework cannot hide the user's code.
 */
class Frames {
    printed;
    own = [];
    dependencies = [];
    constructor(printed) {
        this.printed = printed;
    }
    add(frame) {
        if (frame === undefined)
            return;
        const [frames, limit] = isDependency(frame.file)
            ? [this.dependencies, DEPENDENCY_LIMIT]
            : [this.own, OWN_LIMIT];
        if (this.printed === 'innermost first')
            frames.push(frame);
        else
            frames.unshift(frame);
        if (frames.length > limit)
            frames.pop();
    }
    /** The user's frames from the innermost out, then those of dependencies. */
    places() {
        return [...this.own, ...this.dependencies];
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/go-panic.ts


const HEADLINE = /^(?:panic|fatal error): /;
const FRAME = /^\t(.+:\d+)(?: |$)/;
const CALL = /^created by |\)$/;
/** A Go panic. The first goroutine that is listed is the one that panicked. */
const goPanic = {
    opening: /^goroutine \d+ [^[]*\[[^\]]*\]:$/,
    open(_match, log) {
        const headline = log.recent().findLast((line) => HEADLINE.test(line));
        if (headline === undefined)
            return undefined;
        const message = headline.replace(/ \[recovered(?:, repanicked)?\]$/, '');
        const frames = new Frames('innermost first');
        return {
            read(line) {
                if (!line.startsWith('\t') && !CALL.test(line))
                    return 'stop';
                frames.add(parsePlace(FRAME.exec(line)?.[1] ?? ''));
                return 'take';
            },
            close: () => log.report({ severity: 'error', message, places: frames.places() }),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/go-test.ts


const EVENT = /^(?:=== (RUN|CONT|NAME) +| *--- (FAIL|PASS|SKIP): )(\S+)/;
const ENTRY = new RegExp(String.raw `^( {4,})${PATH}(?<=\.go):(\d+):(?: (.*)|$)`);
const PACKAGE_END = /^(?:FAIL|ok {2})\t(\S+)/;
const ENTRY_LIMIT = 100;
/**
 * One package's `go test` output. A log entry and a failed check look alike, so an entry counts
 * when its test fails: that is said before the entry by default, and after it with `-v`. The
 * package, which tells files of the same name apart, is named last of all.
 */
const goTest = {
    opening: EVENT,
    open(firstEvent, log) {
        let undecided = [];
        const failed = [];
        let test;
        let testFailed = false;
        let entry;
        let goPackage;
        function fail(finding) {
            if (failed.length < ENTRY_LIMIT)
                failed.push(finding);
        }
        function follow([, , verdict, name]) {
            test = name;
            testFailed = verdict === 'FAIL';
            if (verdict === undefined)
                return;
            if (testFailed)
                undecided.filter(({ title }) => title === name).forEach(fail);
            undecided = undecided.filter(({ title }) => title !== name);
        }
        follow(firstEvent);
        return {
            read(line) {
                const event = EVENT.exec(line);
                if (entry && !event && line.startsWith(entry.indent)) {
                    addLine(entry.finding, line.trim());
                    return 'take';
                }
                entry = undefined;
                if (event) {
                    follow(event);
                    return 'take';
                }
                const [, indent, file, lineNumber, message = ''] = ENTRY.exec(line) ?? [];
                if (file === undefined) {
                    goPackage = PACKAGE_END.exec(line)?.[1];
                    return goPackage === undefined ? 'pass' : 'stop';
                }
                const places = [toPlace(file, lineNumber)];
                const finding = { severity: 'error', message, title: test, places };
                entry = { finding, indent: `${indent}    ` };
                if (testFailed)
                    fail(finding);
                else if (undecided.push(finding) > ENTRY_LIMIT)
                    undecided.shift();
                return 'take';
            },
            close() {
                for (const finding of failed)
                    log.report({ ...finding, goPackage });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/javac.ts


/** javac prints the message, the source line, a caret under the column, and then details. */
const javac = {
    opening: new RegExp(String.raw `^${PATH}(?<=\.java):(\d+): (error|warning): (.*)`),
    open([, file = '', lineNumber, label, message = ''], log) {
        const place = toPlace(file, lineNumber);
        const severity = label === 'error' ? 'error' : 'warning';
        const finding = { severity, message, places: [place] };
        let linesRead = 0;
        return {
            read(line) {
                linesRead++;
                if (linesRead === 1)
                    return /\.java:\d+: /.test(line) ? 'stop' : 'pass';
                if (linesRead === 2) {
                    if (line.trimStart() !== '^')
                        return 'stop';
                    place.column = line.length;
                    return 'take';
                }
                if (!line.startsWith('  '))
                    return 'stop';
                addLine(finding, line);
                return 'take';
            },
            close: () => log.report(finding),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/node.ts


const V8_FRAME = /^ {2,}at (?:async )?(\S.*)/;
const node_HEADLINE = /^\s*(?:Uncaught )?[\w$]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/;
/** The place in a line of a V8 stack trace: `at name (place)` or `at place`. */
function parseV8Frame(line) {
    const frame = V8_FRAME.exec(line)?.[1]?.replace(/ \{$/, '') ?? '';
    return parsePlace(frame.endsWith(')') ? frame.slice(frame.indexOf(' (') + 2, -1) : frame);
}
/** A Node stack trace. Only its first frame shows what it is, so the message is found behind. */
const node = {
    opening: V8_FRAME,
    open({ input: firstFrame }, log) {
        const recent = log.recent();
        const headline = recent.findLastIndex((line) => node_HEADLINE.test(line));
        const message = headline < 0 ? '' : recent.slice(headline).join('\n').trim();
        const quoted = quotedSource(recent.slice(0, Math.max(headline, 0)));
        const frames = new Frames('innermost first');
        // A file that does not parse never ran, so it has no frame of its own.
        if (message.startsWith('SyntaxError'))
            frames.add(parsePlace(quoted ?? ''));
        frames.add(parseV8Frame(firstFrame));
        let inProperties = firstFrame.endsWith(' {');
        return {
            read(line) {
                // The error's properties can hold the trace of its cause, which is the same problem.
                if (inProperties)
                    return line.startsWith(' ') ? 'take' : 'stop';
                if (!V8_FRAME.test(line) && !line.startsWith('    ... '))
                    return 'stop';
                frames.add(parseV8Frame(line));
                inProperties = line.endsWith(' {');
                return 'take';
            },
            close() {
                if (message === '')
                    return;
                // Node quotes the source for an uncaught error only. Any other was logged and survived.
                const guessed = quoted === undefined ? true : undefined;
                log.report({ severity: 'error', message, places: frames.places(), guessed });
            },
        };
    },
};
/** The `file:line` above a source line and a caret, if the given lines end with those. */
function quotedSource(lines) {
    const caret = lines.findLastIndex((line) => line !== '');
    return /^\s*\^+$/.test(lines[caret] ?? '') ? lines[caret - 2] : undefined;
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/jest.ts




const NOT_A_FAILURE = /^(?:Console|(?:Validation|Deprecation) Warning:?)$/;
const SNIPPET = /^ +(?:> +)?(?:\d+ )?\|/;
const SUITE = /^ ?FAIL {1,2}(\S+)/;
/** Jest prints each failure as a bullet with an indented message, snippet and stack trace. */
const jest = {
    opening: /^ {2}● (.+)/,
    open([, title = ''], log) {
        const suite = SUITE.exec(log.recent().at(-1) ?? '')?.[1];
        const finding = { severity: 'error', message: '', title, places: [] };
        const frames = new Frames('innermost first');
        let inMessage = true;
        return {
            read(line) {
                if (line !== '' && !line.startsWith('    '))
                    return 'stop';
                if (SNIPPET.test(line) || V8_FRAME.test(line))
                    inMessage = false;
                if (inMessage)
                    addLine(finding, line.slice(4));
                else
                    frames.add(parseV8Frame(line));
                return 'take';
            },
            close() {
                // Other programs print bullets too, but with nothing indented below them.
                if (NOT_A_FAILURE.test(title) || finding.message === '')
                    return;
                finding.places = frames.places();
                if (finding.places.length === 0) {
                    if (suite === undefined)
                        finding.guessed = true;
                    else
                        finding.places.push(toPlace(suite));
                }
                log.report(finding);
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/make.ts

const CHANGE = /^(?:[\w-]{0,8}make(?:\.exe)?(?:\[\d+\])?|(ninja)): (Entering|Leaving) directory [`'‘"](.+)['’"]$/;
const DEPTH_LIMIT = 16;
/** Follows make and ninja from folder to folder. It reports nothing itself. */
const make = {
    opening: CHANGE,
    open(match, log) {
        const entered = [];
        // Ninja never says that it leaves, so its folder lasts until the next change.
        let ninjaDirectory;
        function change([, ninja, verb, printed = '']) {
            const directory = printed.slice(0, PATH_LIMIT);
            ninjaDirectory = ninja === undefined ? undefined : directory;
            if (verb === 'Leaving') {
                if (entered.includes(directory))
                    entered.splice(entered.lastIndexOf(directory), 1);
            }
            else if (ninja === undefined && entered.push(directory) > DEPTH_LIMIT) {
                entered.shift();
            }
            log.directories = ninjaDirectory === undefined ? innermost(entered) : [ninjaDirectory];
        }
        change(match);
        return {
            read(line) {
                const next = CHANGE.exec(line);
                if (next === null)
                    return 'pass';
                change(next);
                return 'take';
            },
        };
    },
};
/** Leaves out the folders whose make is waiting for one in a subfolder. */
function innermost(directories) {
    return [...new Set(directories)].filter((outer) => !directories.some((inner) => inner[outer.length] === '/' && inner.startsWith(outer)));
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/node-test.ts
/** `node --test`, whose output to a pipe is TAP on Node 20 and the `spec` format on Node 24. */




const QUOTED = /^(['"`])(.*)\1$/;
/** A failure is a `not ok` line and a YAML block, whose stack trace lacks the word `at`. */
const nodeTestTap = {
    opening: /^( *)not ok \d+ - (.+)/,
    open([, outer = '', name = ''], log) {
        const indent = `${outer}  `;
        const title = name.replace(/\\([\\#])/g, '$1');
        const finding = { severity: 'error', message: '', title, places: [] };
        const frames = new Frames('innermost first');
        const fields = new Map();
        let key = '';
        return {
            read(line) {
                if (line !== '' && !line.startsWith(indent))
                    return 'stop';
                const text = line.slice(indent.length);
                if (text === '' || text.startsWith(' ')) {
                    if (key === 'error')
                        addLine(finding, text.slice(2));
                    if (key === 'stack')
                        frames.add(parseV8Frame(`  at ${text.trimStart()}`));
                    return 'take';
                }
                // Other programs print TAP too, with or without a block.
                if (key === '' && text !== '---')
                    return 'stop';
                const [, field = text, value = ''] = /^(\w+): (.*)/.exec(text) ?? [];
                key = field;
                if (key === 'error' && value !== '|-')
                    addLine(finding, unquote(value));
                if (/^(failureType|location|name)$/.test(key))
                    fields.set(key, unquote(value));
                return 'take';
            },
            close() {
                const type = fields.get('failureType');
                // A `#` that is not escaped starts a directive: the test is to do, or skipped.
                if (type === undefined || type === 'subtestsFailed' || name.includes(' # '))
                    return;
                if (fields.has('name'))
                    finding.message = `${fields.get('name')}: ${finding.message}`;
                log.report(placed(finding, frames, fields.get('location')));
            },
        };
    },
};
/** What a test file prints comes as TAP comments, and so does its crash. */
const nodeTestComment = {
    opening: /^# {5}at \S/,
    open({ input }, log) {
        const uncomment = (line) => line.replace(/^# ?/, '');
        const match = node.opening.exec(uncomment(input));
        const recent = () => log.recent().map(uncomment);
        const reading = match && node.open(match, { ...log, recent });
        return reading ? { ...reading, read: (line) => reading.read(uncomment(line)) } : undefined;
    },
};
/** A failure is a cross with the error below it. The closing list adds where each test starts. */
const nodeTestSpec = {
    opening: /^( *)[✖⚠] (.+)/,
    open([, outer = '', heading = ''], log) {
        const duration = / \([\d.]+ms\)(?: (#)|$)/.exec(heading);
        if (!duration)
            return undefined;
        const indent = `${outer}  `;
        const location = /^test at (.+)/.exec(log.recent().at(-1) ?? '')?.[1];
        const title = heading.slice(0, duration.index);
        const finding = { severity: 'error', message: '', title, places: [] };
        const frames = new Frames('innermost first');
        let inMessage = true;
        return {
            read(line) {
                if (line !== '' && !line.startsWith(indent))
                    return 'stop';
                // The runner's own verdict, such as a timeout, is one quoted line with no trace.
                if (QUOTED.test(finding.message))
                    return 'stop';
                if (V8_FRAME.test(line))
                    inMessage = false;
                if (inMessage)
                    addLine(finding, line.slice(indent.length));
                else
                    frames.add(parseV8Frame(line));
                return 'take';
            },
            close() {
                const isToDo = duration[1] !== undefined;
                const message = unquote(finding.message.trim());
                const failure = placed({ ...finding, message }, frames, location);
                if (!isToDo && message !== '' && failure.places.length > 0)
                    log.report(failure);
            },
        };
    },
};
/** A failure with no frame in the user's code, such as a timeout, belongs where its test starts. */
function placed(finding, frames, location = '') {
    if (frames.places().every(({ file }) => isDependency(file)))
        frames.add(parsePlace(location));
    return { ...finding, places: frames.places() };
}
/** Reads a string as `util.inspect` writes it. Any other text stays as it is. */
function unquote(text) {
    return QUOTED.exec(text)?.[2]?.replace(/\\([\\'])/g, '$1') ?? text;
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/nushell.ts



// The fancy style is drawn in Unicode on a terminal and in ASCII elsewhere.
const FANCY = {
    heading: /^(Error|Warning): +(?:nu::\S+$|[×x⚠!] (.+))/,
    message: /^ {2}[×x⚠!] (.+)/,
    wrapped: /^ {2}[│|] (.+)/,
    place: /^ +(?:╭─|,-)\[(.+)\]$/,
    label: /^ +[·:] [ │|]*(?:╰─+|`-+) (.+)/,
};
const PLAIN = {
    heading: /^ {4}Diagnostic severity: (error|warning)$/,
    file: /^Begin snippet for (.+) starting at line /,
    label: /^ {4}label (?:starting )?at line (\d+), columns? (\d+)(?: to \d+)?(?:: (.+))?/,
    other: /^(?:snippet line \d|diagnostic \w+: |Begin snippet )/,
};
/** Blank or indented. At two spaces, a line starts with a mark or `help`, never a capital. */
const BODY = /^$|^ (?! [A-Z])/;
const HELP = /^(?: {2}|diagnostic )(help: .+)/;
/** Wraps an error raised in a closure, which is printed after it. */
const WRAPPER = 'Eval block failed with pipeline input';
const EMPTY_LABELS = new Set(['originates from here', 'source value']);
/** Nushell's errors in the `fancy` and `plain` styles. */
const nushell = {
    opening: new RegExp(`^(?:${FANCY.heading.source.slice(1)}|${PLAIN.heading.source.slice(1)})`),
    open([, fancyLabel, fancyMessage = '', plainLabel], log) {
        const headline = log.recent().findLast((line) => /^(?:Error|Warning): /.test(line));
        if (plainLabel !== undefined && headline === undefined)
            return undefined;
        const finding = {
            severity: (fancyLabel ?? plainLabel)?.toLowerCase() === 'error' ? 'error' : 'warning',
            message: plainLabel && headline ? headline.slice(headline.indexOf(' ') + 1) : fancyMessage,
            places: [],
        };
        const frames = new Frames('innermost last');
        let placed = false;
        let file;
        function addPlace(place) {
            // `nu -c` calls its argument "source", which is no file.
            if (!placed && place?.file !== 'source')
                frames.add(place);
            placed = true;
        }
        function addDetail(text) {
            if (text === undefined || EMPTY_LABELS.has(text) || finding.message === WRAPPER)
                return;
            const known = finding.message.slice(0, text.length).toLowerCase() === text.toLowerCase();
            if (!known)
                addLine(finding, text);
        }
        return {
            read(line) {
                if (finding.message === WRAPPER && line.startsWith('Error:')) {
                    const fancy = FANCY.heading.exec(line);
                    finding.message = fancy ? (fancy[2] ?? '') : line.slice('Error:'.length).trim();
                    placed = false;
                    return 'take';
                }
                if (!BODY.test(line) && !PLAIN.other.test(line))
                    return 'stop';
                finding.message ||= FANCY.message.exec(line)?.[1] ?? '';
                const wrapped = FANCY.wrapped.exec(line)?.[1];
                if (wrapped && finding.message.length < MESSAGE_LIMIT)
                    finding.message += ` ${wrapped}`;
                const position = FANCY.place.exec(line)?.[1];
                if (position !== undefined)
                    addPlace(parsePlace(position));
                file = PLAIN.file.exec(line)?.[1] ?? file;
                const [label, lineNumber, column, text] = PLAIN.label.exec(line) ?? [];
                if (label && file)
                    addPlace(toPlace(file, lineNumber, column));
                addDetail(text ?? FANCY.label.exec(line)?.[1] ?? HELP.exec(line)?.[1]);
                return 'take';
            },
            close() {
                if (finding.message !== '')
                    log.report({ ...finding, places: frames.places() });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/plain.ts


const LABELS = [
    [/^(?:\[error\]|(?:fatal|error)(?:\[[\w-]+\])?:) */i, 'error'],
    [/^(?:\[warn(?:ing)?\]|warn(?:ing)?(?:\[[\w-]+\])?:) */i, 'warning'],
    // The class of a Python warning is part of what it says, so it stays in the message.
    [/^(?=[A-Z]\w*Warning: )/, 'warning'],
    [/^(?:\[(?:info|notice)\]|(?:info|notice|note|hint):) */i, 'notice'],
];
/** `path:line[:column]: message`, as go build, go vet, linkers and most linters print it. */
const plain = {
    opening: new RegExp(String.raw `^[ \t]{0,8}(?:vet: )?${PATH}:(\d+)(?::(\d+))?: +(\S.*)`),
    open([, file = '', line, column, text = ''], log) {
        // Words before a colon and a number are more often a sentence that ends in a host and port.
        const sentence = file.includes(' ') && !file.includes('/') && column === undefined;
        if (sentence || !looksLikePath(file))
            return undefined;
        const places = [toPlace(file, line, column)];
        const [label, severity] = LABELS.find(([pattern]) => pattern.test(text)) ?? [];
        log.report(label && severity
            ? { severity, message: text.replace(label, '') || text, places }
            : { severity: 'error', message: text, places, guessed: true });
        return DONE;
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/python.ts


const TRACEBACK = 'Traceback (most recent call last):';
const python_FRAME = /^ +File "([^"]+)", line (\d+)/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const CHAIN = /^(?:During handling of the above|The above exception was the direct cause)/;
const UNITTEST_FAILURE = /^(?:FAIL|ERROR): (.+)/;
/** The place in a `File "name", line 1` line of a traceback. */
function parsePythonFrame(line) {
    const [, file, lineNumber] = python_FRAME.exec(line) ?? [];
    return file === undefined ? undefined : toPlace(file, lineNumber);
}
/** A Python traceback, or a syntax error, which has no heading. A chain counts as its last link. */
const python = {
    opening: /^(?:Traceback \(most recent call last\):$| {2}File "[^"]+", line \d+$)/,
    open({ input: first }, log) {
        const title = UNITTEST_FAILURE.exec(log.recent().at(-2) ?? '')?.[1];
        // A traceback that was logged looks the same as one that ended the program.
        const guessed = first === TRACEBACK && title === undefined ? true : undefined;
        const frames = new Frames('innermost last');
        frames.add(parsePythonFrame(first));
        let state = 'frames';
        let message;
        return {
            read(line) {
                if (state === 'frames') {
                    if (line.startsWith(' ')) {
                        frames.add(parsePythonFrame(line));
                        return 'take';
                    }
                    if (!EXCEPTION.test(line))
                        return 'stop';
                    message = line;
                    state = 'raised';
                }
                else if (state === 'raised' && CHAIN.test(line)) {
                    state = 'chained';
                }
                else if (state === 'chained' && line === TRACEBACK) {
                    state = 'frames';
                }
                else if (line !== '') {
                    return 'stop';
                }
                return 'take';
            },
            close() {
                if (message === undefined)
                    return;
                log.report({ severity: 'error', message, title, places: frames.places(), guessed });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/pytest.ts




const SECTION = /^=+ (?:FAILURES|ERRORS) =+$/;
const OTHER_SECTION = /^=+ \S.* =+$|^\d+ (?:failed|errors?)\b/;
const TEST = /^_+ (?!_ )(.+) _+$/;
const CAPTURED = /^-+ Captured /;
const pytest_FRAME = new RegExp(String.raw `^(?:file )?${PATH}(?::|, line )(\d+)(?::(?: |$)|$)`);
/** The failures and errors that pytest lists at its end, in the long and short styles. */
const pytest = {
    opening: SECTION,
    open(_match, log) {
        let test;
        let captured = false;
        let inMessage = false;
        function flush() {
            if (test?.finding.message)
                log.report({ ...test.finding, places: test.frames.places() });
            test = undefined;
        }
        return {
            read(line) {
                if (OTHER_SECTION.test(line))
                    return 'stop';
                const title = TEST.exec(line)?.[1];
                if (title !== undefined) {
                    flush();
                    const finding = { severity: 'error', message: '', title, places: [] };
                    test = { finding, frames: new Frames('innermost last') };
                    captured = false;
                    return 'take';
                }
                captured ||= CAPTURED.test(line);
                if (captured)
                    return 'take';
                // The `line` and `native` styles are formats that other parsers know.
                if (test === undefined || line === TRACEBACK)
                    return 'pass';
                const continues = inMessage;
                inMessage = line === 'E' || line.startsWith('E  ');
                if (inMessage) {
                    // Of chained exceptions, the last is the one that failed the test.
                    if (!continues)
                        test.finding.message = '';
                    const frame = parsePythonFrame(line.slice(1));
                    if (frame)
                        test.frames.add(frame);
                    else
                        addLine(test.finding, line.slice(1).trim());
                }
                else {
                    const [, file, lineNumber] = pytest_FRAME.exec(line) ?? [];
                    if (file && looksLikePath(file))
                        test.frames.add(toPlace(file, lineNumber));
                }
                return 'take';
            },
            close: flush,
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/rust-panic.ts



const MESSAGE_LINES = 20;
const MESSAGE_END = /^$|^note: |^thread '|^test |^error: /;
/** A panic in a Rust program or test, with its backtrace if that is on. */
const rustPanic = {
    opening: /^thread '([^']*)' (?:\(\d+\) )?panicked at (.+):$/,
    open([, thread = '', position = ''], log) {
        const frames = new Frames('innermost first');
        frames.add(parsePlace(position));
        // Other threads can panic in a run that passes, as a `should_panic` test does.
        const fatal = thread === 'main' || log.recent().includes(`---- ${thread} stdout ----`);
        const finding = {
            severity: 'error',
            message: '',
            title: `${thread} panicked`,
            places: [],
            guessed: fatal ? undefined : true,
        };
        let inBacktrace = false;
        let messageLines = 0;
        return {
            read(line) {
                if (line === 'stack backtrace:') {
                    inBacktrace = true;
                }
                else if (inBacktrace) {
                    if (!line.startsWith(' '))
                        return 'stop';
                    frames.add(parsePlace(/^ +at (.+)/.exec(line)?.[1] ?? ''));
                }
                else {
                    if (MESSAGE_END.test(line) || ++messageLines > MESSAGE_LINES)
                        return 'stop';
                    addLine(finding, line);
                }
                return 'take';
            },
            close: () => log.report({ ...finding, message: finding.message || 'panicked', places: frames.places() }),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/rustc.ts


const ARROW = /^ *--> (.+)/;
const rustc_SNIPPET = /^ *(?:\d+ +)?[|=]|^\.\.\./;
const PRIMARY_LABEL = /^ *\|[ |_-]*\^+-* (\w.*|`.*)/;
/** rustc, clippy and cargo: a headline, then an arrow to the place and a labelled snippet. */
const rustc = {
    opening: /^(error|warning)(?:\[(\w+)\])?: (.+)/,
    open([, label, code, message = ''], log) {
        const severity = label === 'error' ? 'error' : 'warning';
        const finding = { severity, message, title: code, places: [] };
        return {
            read(line) {
                if (finding.places.length === 0) {
                    const place = parsePlace(ARROW.exec(line)?.[1] ?? '');
                    if (place === undefined)
                        return 'stop';
                    finding.places.push(place);
                    return 'take';
                }
                if (!rustc_SNIPPET.test(line))
                    return 'stop';
                const detail = PRIMARY_LABEL.exec(line)?.[1];
                if (detail !== undefined)
                    addLine(finding, detail);
                return 'take';
            },
            close() {
                // With neither place nor code, it is a tally such as "could not compile", or not Rust.
                if (finding.places.length > 0 || code !== undefined)
                    log.report(finding);
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/tsc.ts



/** `file(1,2): error TS1: text`, the pretty `file:1:2 - error TS1: text`, or either with no file. */
const tsc = {
    opening: new RegExp(String.raw `^(?:${PATH}(?:\((\d+),(\d+)\): |:(\d+):(\d+) - ))?(error|warning) (TS\d+): (.*)`),
    open([, file, line, column, prettyLine, prettyColumn, label, title, message = ''], log) {
        const finding = {
            severity: label === 'error' ? 'error' : 'warning',
            message,
            title,
            places: file ? [toPlace(file, line ?? prettyLine, column ?? prettyColumn)] : [],
        };
        let depth = 0;
        return {
            read(next) {
                // Details nest by two spaces at a time, which tells them from the next program's output.
                const indent = next.search(/[^ ]/);
                if (indent < 2 || indent % 2 === 1 || indent > depth + 2)
                    return 'stop';
                if (parsePythonFrame(next))
                    return 'stop';
                depth = indent;
                addLine(finding, next);
                return 'take';
            },
            close: () => log.report(finding),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/vitest.ts



const vitest_SECTION = /^⎯+ (?:Failed (?:Tests|Suites) \d+|Unhandled Errors) ⎯/;
const FAILURE = /^ FAIL {2}(.+)|^⎯+ (Unhandled (?:Rejection|Error)|Uncaught Exception) ⎯/;
const TEST_FILE = /^(?:\|[^|]*\| )?(.+?)(?: > | \[ |$)/;
/** Vitest names its root folder at the start, and lists the failures between rules at the end. */
const vitest = {
    opening: new RegExp(String.raw `^(?: RUN {2}v\d\S* (.+)|${vitest_SECTION.source.slice(1)})`),
    open([, root], log) {
        const directories = root === undefined ? undefined : [root.slice(0, PATH_LIMIT)];
        let inSection = root === undefined;
        let failure;
        function flush() {
            if (failure?.finding.message) {
                const { finding, frames } = failure;
                const places = frames.places();
                log.report(places.length > 0 ? { ...finding, places } : finding);
            }
            failure = undefined;
        }
        function readFrame(text, frames) {
            // Nothing marks where a function's name ends and a path with spaces begins: offer both.
            frames.add(parsePlace(text.slice(text.indexOf(' ') + 1)));
            if (text.includes(' '))
                frames.add(parsePlace(text));
        }
        return {
            read(line) {
                if (line.startsWith(' Test Files '))
                    return 'stop';
                inSection ||= vitest_SECTION.test(line);
                if (!inSection)
                    return 'pass';
                const [heading, test, kind] = FAILURE.exec(line) ?? [];
                if (heading !== undefined) {
                    flush();
                    const file = TEST_FILE.exec(test ?? '')?.[1];
                    const places = file === undefined ? [] : [toPlace(file)];
                    failure = {
                        finding: { severity: 'error', message: '', title: test ?? kind, places, directories },
                        frames: new Frames('innermost first'),
                        inMessage: true,
                    };
                }
                else if (line.startsWith('⎯')) {
                    flush();
                }
                else if (failure && line.startsWith(' ❯ ')) {
                    failure.inMessage = false;
                    readFrame(line.slice(3), failure.frames);
                }
                else if (failure?.inMessage) {
                    addLine(failure.finding, line);
                }
                return 'take';
            },
            close: flush,
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/index.ts

















/** The first parser to accept a line gets it, so the general formats come last. */
const PARSERS = [
    make,
    rustc,
    rustPanic,
    tsc,
    eslint,
    vitest,
    jest,
    nodeTestTap,
    nodeTestComment,
    nodeTestSpec,
    node,
    pytest,
    python,
    goTest,
    goPanic,
    nushell,
    javac,
    gcc,
    plain,
];

;// CONCATENATED MODULE: ./src/diagnostics/parsers/workflow-command.ts

const COMMAND = /^\s*::(error|warning|notice)(?: (.*?))?::(.*)/is;
const OLDER_COMMAND = /^##\[(error|warning|notice)(?: ([^\]]*))?\](.*)/is;
const MESSAGE_ESCAPE = /%(?:25|0D|0A)/g;
const PROPERTY_ESCAPE = /%(?:25|0D|0A|3A|2C)/g;
const OLDER_PROPERTY_ESCAPE = /%(?:25|0D|0A|3A|2C|3B|5D)/g;
/** Reads `::error file=a,line=1::text` or `##[error file=a;line=1]text`, and their milder kin. */
function parseWorkflowCommand(line) {
    const older = line.startsWith('##[');
    const match = (older ? OLDER_COMMAND : COMMAND).exec(line);
    if (match === null)
        return undefined;
    const [, severity = '', list = '', message = ''] = match;
    const properties = new Map();
    for (const property of list.split(older ? ';' : ',')) {
        const equals = property.indexOf('=');
        if (equals < 0)
            continue;
        properties.set(property.slice(0, equals).trim().toLowerCase(), decode(property.slice(equals + 1), older ? OLDER_PROPERTY_ESCAPE : PROPERTY_ESCAPE));
    }
    const file = properties.get('file');
    const place = file && {
        ...toPlace(file, properties.get('line'), properties.get('col')),
        endLine: toPosition(properties.get('endline')),
        endColumn: toPosition(properties.get('endcolumn')),
    };
    return {
        severity: severity.toLowerCase(),
        message: decode(message, MESSAGE_ESCAPE),
        title: properties.get('title'),
        places: place ? [place] : [],
        explicit: true,
    };
}
function decode(text, escapes) {
    return text.replace(escapes, (escape) => decodeURIComponent(escape));
}

;// CONCATENATED MODULE: ./src/diagnostics/reader.ts






const RECENT_LINES = 48;
/** An ordinary line costs one test of this pattern, not a call to each parser. */
const ANY_OPENING = new RegExp(`^(?:${PARSERS.map(({ opening }) => opening.source.slice(1)).join('|')})`);
/** Finds the problems in one task's output, in bounded memory and linear time. */
class DiagnosticReader {
    store = new FindingStore();
    /** Oldest first, and at most one for each parser. */
    open = [];
    unclaimed = [];
    log = {
        directories: [],
        recent: () => this.unclaimed.slice(-RECENT_LINES),
        report: (finding) => {
            const { directories } = this.log;
            this.store.add(directories.length === 0 || finding.directories ? finding : { ...finding, directories });
        },
    };
    /** Takes the next line, without its line feed. */
    push(line) {
        const text = visibleText(line);
        // A command counts wherever it stands, also in the middle of another tool's report.
        const command = parseWorkflowCommand(text);
        if (command !== undefined) {
            this.log.report(command);
            return;
        }
        const start = text.slice(0, MESSAGE_LIMIT);
        if (this.continueReading(start) || this.startReading(start)) {
            this.unclaimed.length = 0;
        }
        else if (this.unclaimed.push(start) === 2 * RECENT_LINES) {
            this.unclaimed.splice(0, RECENT_LINES);
        }
    }
    /** Ends the log and returns at most 200 distinct findings. */
    finish() {
        while (this.open.length > 0)
            this.close(this.open.length - 1);
        return this.store.list();
    }
    continueReading(line) {
        for (let index = this.open.length - 1; index >= 0; index--) {
            const verdict = this.open[index]?.reading.read(line);
            if (verdict === 'take')
                return true;
            if (verdict === 'stop')
                this.close(index);
        }
        return false;
    }
    startReading(line) {
        if (!ANY_OPENING.test(line))
            return false;
        for (const parser of PARSERS) {
            const match = parser.opening.exec(line);
            const reading = match && parser.open(match, this.log);
            if (!reading)
                continue;
            const earlier = this.open.findIndex((entry) => entry.parser === parser);
            if (earlier >= 0)
                this.close(earlier);
            if (reading !== DONE)
                this.open.push({ parser, reading });
            return true;
        }
        return false;
    }
    close(index) {
        this.open.splice(index, 1)[0]?.reading.close?.();
    }
}
/** What a terminal would show: a carriage return lets a line overwrite a progress bar. */
function visibleText(line) {
    const text = (0,ansi/* stripAnsi */.a)(line).trimEnd();
    return text.includes('\r') ? text.slice(text.lastIndexOf('\r') + 1) : text;
}

// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
;// CONCATENATED MODULE: ./src/support/memory.ts

/**
 * Makes V8 collect garbage sooner. Under a flood of short-lived strings, it would give young objects
 * 200 MB and let old ones grow fourfold. Not done at the start, as it slows an ordinary build.
 */
const keepHeapSmall = (0,collections/* once */.Oo)(() => {
    void Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 8877, 23)).then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=30'));
});

;// CONCATENATED MODULE: ./src/run/task-log.ts




/** What is kept of a body's output, however much there is: its end, and the problems in it. */
class TaskLog {
    reader;
    chunks = [];
    length = 0;
    hasLostStart = false;
    /** Takes what `Lines` gives. A line that was cut is kept whole, so that a secret in it is found. */
    add(text, isCut) {
        const reader = (this.reader ??= new DiagnosticReader());
        for (const line of text.slice(0, -1).split('\n'))
            reader.push(line);
        const kept = isCut ? text.slice(0, -1) : text;
        this.chunks.push(kept);
        this.length += kept.length;
        if (this.length < 3 * limits/* limits */.F.storedLogLength)
            return;
        const end = this.chunks
            .splice(0)
            .join('')
            .slice(-2 * limits/* limits */.F.storedLogLength);
        this.chunks.push(end);
        this.length = end.length;
        this.hasLostStart = true;
        keepHeapSmall();
    }
    findings() {
        return this.reader?.finish() ?? [];
    }
    text(secrets) {
        if (this.length === 0)
            return '';
        // What is left of a secret that lost its start would not be recognised.
        const whole = secrets
            .redact(this.chunks.join(''))
            .slice(this.hasLostStart ? limits/* limits */.F.outputLineLength : 0);
        const end = (0,words/* tailOf */.Cj)(whole, limits/* limits */.F.storedLogLength);
        const isShortened = this.hasLostStart || end.length < whole.length;
        return ((isShortened ? '[the start of this log was not kept]\n' : '') +
            end +
            (end.endsWith('\n') ? '' : '\n'));
    }
}

;// CONCATENATED MODULE: ./src/run/body.ts








const PROMPT_DELAY_MS = 100;
const REMINDER_MS = 5000;
const INTERRUPTED = { severity: 'error', message: 'The task was interrupted.' };
/** One attempt at a call's run body. */
class Body {
    call;
    stage;
    ended;
    readiness = (0,support_async/* deferred */.yX)();
    /** Resolves when a service is ready, and never for another task. */
    ready = this.readiness.promise;
    running;
    log = new TaskLog();
    lines;
    deadline;
    reminder;
    isReady = false;
    stopCause;
    constructor(call, stage, terminal) {
        this.call = call;
        this.stage = stage;
        const { service, ready, timeoutMs } = call.task;
        const startedAt = performance.now();
        this.lines = new run_lines/* Lines */.q(stage, (text, isCut) => this.receive(text, isCut));
        this.running = stage.project.startBody(call, (each) => filesOfCall(each, each !== call, stage.cache), {
            terminal,
            onText: (text) => {
                this.lines.push(text);
                // A question has no line end, and must be seen to be answered.
                if (terminal)
                    setTimeout(() => this.lines.flush(), PROMPT_DELAY_MS).unref();
            },
        });
        if (timeoutMs !== undefined)
            this.deadline = setTimeout(() => void this.stop('timeout'), timeoutMs);
        if (service && !ready)
            this.becomeReady();
        else if (service) {
            const text = `Still waiting for \`${call.id}\` to print a line that matches \`${ready?.source}\``;
            this.reminder = setTimeout(() => stage.report({ event: 'notice', text }), REMINDER_MS);
        }
        this.ended = this.running.ended.then(async (failure) => {
            const durationMs = performance.now() - startedAt;
            [this.deadline, this.reminder].forEach(clearTimeout);
            await (0,interrupt/* hearSignals */.E)();
            return this.finish(failure, durationMs);
        });
    }
    stop(cause) {
        this.stopCause ??= cause;
        return this.running.stop(cause === 'timeout' ? 'at once' : 'gently');
    }
    receive(text, isCut) {
        const { id, task } = this.call;
        this.stage.report({ event: 'task-output', task: id, text, replayed: false });
        this.log.add(text, isCut);
        if (this.isReady || !task.ready)
            return;
        if ((0,ansi/* stripAnsi */.a)(text)
            .split(/\r?\n/)
            .slice(0, -1)
            .some((line) => task.ready?.test(line)))
            this.becomeReady();
    }
    /** A service's timeout is the time that it has to get ready. */
    becomeReady() {
        if (this.stopCause)
            return;
        this.isReady = true;
        [this.deadline, this.reminder].forEach(clearTimeout);
        this.readiness.resolve(undefined);
    }
    finish(reported, durationMs) {
        const { call, stage } = this;
        this.lines.flush();
        stage.cache.workspace.forgetListings();
        const failure = this.failureGiven(reported);
        const findings = this.log.findings().filter(({ guessed }) => failure !== undefined || !guessed);
        const diagnostics = stage.locator.locate(findings, {
            directories: this.running.folders,
            sources: () => (0,fault/* attempt */.CD)(() => filesOfCall(call, false, stage.cache).sources) ?? [],
        });
        return {
            durationMs,
            log: this.log.text(stage.secrets),
            diagnostics,
            failure: failure && { ...failure, place: failure.place ?? call.task.place() },
            wasStopped: this.stopCause !== undefined,
        };
    }
    failureGiven(reported) {
        const { service, ready, timeoutMs = 0 } = this.call.task;
        const isUnready = service && !this.isReady;
        const help = isUnready ? `No line of its output matched \`${ready?.source}\`.` : undefined;
        if (this.stopCause === 'unneeded')
            return undefined;
        if (this.stopCause === 'timeout') {
            return {
                severity: 'error',
                message: `The task timed out after ${(0,words/* formatDuration */.a3)(timeoutMs)}.`,
                help,
            };
        }
        // Ctrl-C reaches the body's programs too, and one may answer it by exiting 0.
        if (this.stage.signal.aborted)
            return reported ?? INTERRUPTED;
        if (reported || !isUnready)
            return reported;
        return { severity: 'error', message: 'The service ended before it was ready.', help };
    }
}

;// CONCATENATED MODULE: ./src/run/results.ts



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
            cacheable: (0,plan_call/* isCacheable */.TZ)(call),
            attempts: 0,
            savedMs: 0,
            diagnostics: [],
            ...this.timed(call, ending),
        };
        this.results.set(call, result);
        if (replay !== '') {
            const lines = new run_lines/* Lines */.q(this.context, (text) => report({ event: 'task-output', task: call.id, text, replayed: true }));
            lines.push(replay);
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
        reason: headlineOf(failure.message) + ((0,plan_call/* isCacheable */.TZ)(call) ? ` (${reason})` : ''),
        attempts,
        failure,
        diagnostics,
        logTail: (0,words/* tailOf */.Cj)(log, LOG_TAIL_LENGTH),
    };
}
function headlineOf(message) {
    return (0,words/* shorten */.ml)(message
        .split('\n', 1)
        .join('')
        .replace(/\.$/, '')
        .replace(/^The (task|service) /, ''), 200);
}

;// CONCATENATED MODULE: ./src/run/attempts.ts



/** Starts a call's body until it passes, gets ready, or may not be tried again. */
async function attemptBody(call, turn, stage, { plan, isCancelled }) {
    const terminal = terminalFor(call, plan, stage.settings);
    for (let number = 1, { reason } = turn;; number++) {
        await turn.prepare();
        stage.report({
            event: 'task-started',
            task: call.id,
            reason,
            attempt: number,
            hasTerminal: !!terminal,
        });
        const body = new Body(call, stage, terminal);
        const run = await Promise.race([body.ready, body.ended]);
        if (!run?.failure || number > call.task.retries || isCancelled())
            return { number, body, run };
        reason = headlineOf(run.failure.message);
    }
}
/**
 * A body with the terminal runs on Nushell's main thread, where it can neither be stopped alone
 * nor have others start beside it. A log that is to be stored must pass through us.
 */
function terminalFor(call, { requested, calls }, { terminal, cache }) {
    const isLone = terminal &&
        requested.length === 1 &&
        requested[0] === call &&
        !calls.some(({ task }) => task.service);
    if (!isLone || call.task.timeoutMs !== undefined || call.task.retries > 0)
        return undefined;
    return (0,plan_call/* isCacheable */.TZ)(call) && cache !== 'off' ? 'input' : terminal;
}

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
        this.results = new Results(stage);
        this.slots = new Slots(stage.settings.jobs);
        this.priorities = new Map(urgent.map((call, index) => [call, -index]));
        this.wanted =
            stage.settings.restore === 'all' ? new Set(plan.calls) : (0,plan_call/* throughPure */.KS)(plan.requested);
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
            const takeTurn = () => this.takeTurn(call, depth, needed);
            const sequel = await ((0,plan_call/* isPure */.rC)(call)
                ? takeTurn()
                : this.slots.use(this.priorities.get(call) ?? 0, takeTurn));
            if (sequel?.kind === 'serve')
                await this.serve(call, sequel.turn, sequel.last);
            return sequel;
        };
        let sequel;
        try {
            sequel = await (lock === undefined
                ? work()
                : (0,collections/* remember */.kY)(this.locks, lock, () => (0,support_async/* limiter */.TA)(1))(work));
        }
        catch (error) {
            const failure = { place: call.task.place(), ...(0,fault/* diagnosticOf */.T4)(error) };
            this.finish(call, this.cancellation() ?? { status: 'failed', reason: headlineOf(failure.message), failure });
        }
        if (sequel?.kind !== 'fetch')
            return;
        await Promise.all(sequel.absent.map((each) => this.fetch(each)));
        await this.perform(call, depth, sequel.absent);
    }
    async takeTurn(call, depth, needed) {
        const obstacle = () => this.results.obstacleAmong(needed, call) ?? this.cancellation();
        let ending = obstacle();
        if (ending)
            return this.finish(call, ending);
        this.results.begin(call);
        const aside = (wait) => this.slots.aside(this.priorities.get(call) ?? 0, wait);
        const turn = await this.stage.cache.begin(call, { depth, aside });
        try {
            const { hit, reason } = turn;
            if (hit) {
                ending = this.results.endingOfHit(call, hit, reason);
                if (!hit.isAbsent)
                    return this.finish(call, ending, hit.log);
                return void this.absent.set(call, { ending, log: hit.log });
            }
            if ((0,plan_call/* isPure */.rC)(call)) {
                await turn.conclude('passed', { durationMs: 0, log: '', diagnostics: [] });
                return this.finish(call, { status: 'succeeded', reason });
            }
            const absent = this.absent.size > 0
                ? [...(0,plan_call/* withDependencies */.Og)(call.dependencies)].filter((each) => this.absent.has(each))
                : [];
            if (absent.length > 0)
                return { kind: 'fetch', absent };
            const former = await this.live?.keepIfCurrent(call.id, turn.fingerprint);
            if (former === 'kept')
                return this.finish(call, { status: 'up-to-date', reason: 'still running' });
            if (former === 'stopped')
                turn.reason = 'restarted, as its inputs changed';
            ending = obstacle();
            if (ending)
                return this.finish(call, ending);
            const isCancelled = () => this.cancelReason !== undefined;
            const last = await attemptBody(call, turn, this.stage, { plan: this.plan, isCancelled });
            return last.run
                ? await this.conclude(call, turn, last.run, last.number)
                : { kind: 'serve', turn, last };
        }
        finally {
            turn.release();
        }
    }
    async conclude(call, turn, run, attempts) {
        const cancellation = run.failure && this.cancellation();
        const ending = run.failure ? 'failed' : 'passed';
        await turn.conclude(cancellation || run.wasStopped ? 'stopped' : ending, run);
        return this.finish(call, cancellation ? { ...cancellation, attempts } : endingOfRun(call, run, turn.reason, attempts));
    }
    /** Lets a ready service's dependants go on, and stops it when nothing needs it any longer. */
    async serve(call, turn, { body, number: attempts }) {
        const { report, project, signal } = this.stage;
        report({ event: 'task-ready', task: call.id });
        if (this.live) {
            this.live.add(call.id, turn.fingerprint, body, project);
            this.finish(call, {
                status: 'succeeded',
                reason: `ready and running; ${turn.reason}`,
                attempts,
            });
            void body.ended.then((run) => run.failure && !signal.aborted && this.conclude(call, turn, run, attempts));
            return;
        }
        this.gateOf(call).resolve();
        if (!this.standing.includes(call)) {
            const users = [...this.plan.allDependantsOf(call), ...this.standing];
            void Promise.all(users.flatMap((each) => this.done.get(each) ?? [])).then(() => this.cancelReason ? undefined : body.stop('unneeded'));
        }
        await this.conclude(call, turn, await body.ended, attempts);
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
        void this.stage.project.terminate();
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

// EXTERNAL MODULE: ./src/files/walk.ts + 1 modules
var walk = __webpack_require__(8711);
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
        const isUnknown = (0,plan_call/* isPure */.rC)(call)
            ? call.dependencies.some((each) => kept.has(each))
            : call.sources === undefined;
        if (changed.has(call) || isUnknown)
            kept.add(call);
    }
    const goals = [...(0,plan_call/* throughPure */.KS)(requested)].filter((call) => kept.has(call) && !(0,plan_call/* isPure */.rC)(call));
    const needed = (0,plan_call/* withDependencies */.Og)(goals);
    const narrowed = new Map();
    const narrow = (calls) => calls.filter((call) => kept.has(call)).map((call) => narrowed.get(call) ?? call);
    for (const call of sorted) {
        if (!needed.has(call))
            narrowed.set(call, { ...call, dependencies: narrow(call.dependencies) });
    }
    return narrow(requested);
}

;// CONCATENATED MODULE: ./src/run/since.ts












/** The part of a request that the changes since a git ref affect. In doubt, that is all of it. */
async function affectedSince(ref, requested, project, report) {
    const { root } = project;
    let changes;
    try {
        changes = await (0,git/* changesSince */.sR)(root, ref);
    }
    catch (error) {
        const { message, help } = (0,fault/* diagnosticOf */.T4)(error);
        const diagnostic = {
            severity: 'warning',
            message: `${message} So every task is selected.`,
            help,
        };
        report({ event: 'diagnostic', diagnostic });
        return requested;
    }
    const script = new patterns/* FileSet */.D(root, project.scriptInputs());
    if (changes.some((change) => script.matches(change.path)))
        return requested;
    const claims = new cache_claims/* Claims */.U(root, [...(0,plan_call/* withDependencies */.Og)(requested)]);
    const named = new Set(changes.flatMap((change) => claims.callsNaming(change.path, 'sources')));
    const deleted = changes.filter(({ isDeleted }) => isDeleted).map((change) => change.path);
    const leadsToChange = indirectChanges(root, changes);
    return affectedCalls(requested, (call, changed) => {
        if (call.sources === undefined || changes.length === 0)
            return false;
        if (claims.hiddenSuppliersOf(call).some((each) => changed.has(each)))
            return true;
        const sources = claims.setOf(call, 'sources');
        return named.has(call) || mayHaveListed(sources, deleted) || leadsToChange(sources);
    });
}
/** A list that `glob` made no longer holds a deleted file, so we go by the company it would keep. */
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

;// CONCATENATED MODULE: ./src/run/build.ts















/** A loaded script, and the things that can be done with it. */
class Build {
    project;
    context;
    continuity;
    results = [];
    cache;
    storeSettings;
    checkout;
    constructor(project, context, continuity) {
        this.project = project;
        this.context = context;
        this.continuity = continuity;
        const { root, session } = project;
        this.storeSettings = (0,settings/* readStoreSettings */.lz)(context.env, root);
        const [store, isCacheOff] = [this.storeSettings.folder, context.settings.cache === 'off'];
        this.checkout = new Checkout({ root, scratch: session.scratch, store, isCacheOff });
    }
    async plan(requests) {
        const { settings, report } = this.context;
        const requested = await this.project.declare(requests, (call) => this.readAhead(call));
        let plan = new Plan(requested, settings.parallel);
        (0,services/* checkServiceLocks */.yT)(plan);
        if (settings.since !== undefined) {
            const bodies = (calls) => [...(0,plan_call/* withDependencies */.Og)(calls)].filter((call) => !(0,plan_call/* isPure */.rC)(call)).length;
            plan = new Plan(await affectedSince(settings.since, requested, this.project, report), settings.parallel);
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
        const cache = await this.openCache(plan);
        const urgent = jobs === 1 ? plan.calls : plan.byUrgency(estimator(await cache.durations(plan.calls)));
        const locator = new Locator({
            project: project.root,
            repository: (0,folders/* checkoutOf */.o5)(project.root, context.env),
        });
        await continuity?.services.stopAllBut(plan.calls);
        this.announce(plan);
        const stage = { ...context, project, cache, locator };
        this.results = await new Scheduler(plan, urgent, stage, continuity?.services).run();
        cache.rememberHashes();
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
    /** Gives nothing where the cache was never opened. */
    closeCache() {
        return this.cache?.close(this.context.signal);
    }
    /** Uses the time that Nushell spends on other calls' declarations. */
    readAhead(call) {
        if (!(0,plan_call/* isCacheable */.TZ)(call) || this.context.settings.cache === 'off')
            return;
        this.project.ingredientsOf(call).catch(() => { });
        this.checkout.readAhead(call);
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
    async openCache({ calls }) {
        const { project, continuity, checkout, storeSettings } = this;
        const { env, settings, secrets, signal, report, stores = [] } = this.context;
        const { session } = project;
        const remote = [...stores];
        if (storeSettings.remote && settings.cache !== 'off') {
            const { turborepoStore } = await __webpack_require__.e(/* import() */ 271).then(__webpack_require__.bind(__webpack_require__, 1271));
            remote.push(turborepoStore({ ...storeSettings.remote, scratch: session.scratch }));
        }
        const warned = new Set();
        return (this.cache = new Cache({
            checkout,
            calls,
            script: {
                ingredientsOf: (call) => project.ingredientsOf(call),
                platform: { ...(0,cache_platform/* platformFacts */.v)(env), 'Nushell version': project.loaded.version },
                plugins: session.options.plugins,
            },
            settings: storeSettings,
            remote,
            mode: settings.cache,
            force: settings.force,
            passed: continuity?.passed,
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
    const kind = (0,plan_call/* isPure */.rC)(call) ? 'pure' : call.task.service ? 'service' : 'task';
    return { task: call.id, kind, dependencies: call.dependencies.map(({ id }) => id) };
}


/***/ }),

/***/ 5836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ conduct),
  N: () => (/* binding */ reportFault)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/nu/errors.ts + 1 modules
var errors = __webpack_require__(6652);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ./src/nu/log-tail.ts



const POLL_MS = 25;
const chunk = Buffer.allocUnsafe(2 ** 16);
/** Follows a file that a task writes to. The file takes any amount, so a task never waits for us. */
class LogTail {
    onText;
    decoder = new external_node_string_decoder_.StringDecoder('utf8');
    fd;
    timer;
    reading;
    position = 0;
    constructor(file, onText) {
        this.onText = onText;
        this.fd = (0,external_node_fs_.openSync)(file, 'w+', 0o600);
        this.timer = setInterval(() => {
            this.reading ??= this.readAll().finally(() => (this.reading = undefined));
        }, POLL_MS);
    }
    /** Reads what is left. */
    async close() {
        clearInterval(this.timer);
        await this.reading;
        await this.readAll();
        (0,external_node_fs_.closeSync)(this.fd);
        const rest = this.decoder.end();
        if (rest !== '')
            this.onText(rest);
    }
    /** Stops at the size that the file had at the start, as its writer may never stop. */
    async readAll() {
        const { size } = (0,external_node_fs_.fstatSync)(this.fd);
        for (let reads = 1; this.position < size; reads++) {
            const length = (0,external_node_fs_.readSync)(this.fd, chunk, 0, chunk.length, this.position);
            if (length === 0)
                return;
            this.position += length;
            this.onText(this.decoder.write(chunk.subarray(0, length)));
            if (reads % 8 === 0)
                await (0,support_async/* breathe */.q7)();
        }
    }
}

// EXTERNAL MODULE: ./src/nu/stop.ts
var stop = __webpack_require__(4781);
;// CONCATENATED MODULE: ./src/nu/workers.ts







const FROZEN = {
    severity: 'error',
    message: 'A program was stopped before it finished, probably for using the terminal.',
    help: "Only a task that is requested alone has the terminal. To give a program no input, write `'' | program`.",
};
/** How long a killed job gets to notice. Until it has, it can still write files. */
const UNWIND_MS = 500;
/** Runs bodies in a session's worker jobs. */
class Workers {
    session;
    runs = new Map();
    idle = [];
    lastRun = 0;
    constructor(session) {
        this.session = session;
        session.onRunMessage = (message) => this.receive(message);
        const watchdog = setInterval(() => void this.noticeDeadJobs().catch(() => { }), 1000).unref();
        session.ended.catch((reason) => {
            clearInterval(watchdog);
            const stopping = this.terminate();
            for (const run of this.runs.values()) {
                run.stopping ??= stopping;
                run.unwound.resolve();
                run.finish((0,fault/* diagnosticOf */.T4)(reason));
            }
        });
    }
    start({ terminal, onText, ...fields }) {
        const id = ++this.lastRun;
        const file = external_node_path_default().join(this.session.scratch, `${id}.log`);
        const tail = new LogTail(file, onText);
        const mark = `${external_node_path_default().basename(this.session.scratch)}-${id}.`;
        const order = {
            ...fields,
            run: id,
            mark,
            hidesStdin: this.session.options.sharesTerminal && !terminal,
            log: terminal === 'input and output' ? '/dev/tty' : file,
        };
        if (terminal)
            this.session.onPrompt = (text) => (0,fault/* attempt */.CD)(() => (0,external_node_fs_.appendFileSync)(order.log, text));
        const outcome = (0,support_async/* deferred */.yX)();
        const started = terminal
            ? this.session.request('attend', order).then(() => undefined)
            : this.session.request('start', { ...order, job: this.idle.pop() });
        const job = started.catch((error) => void outcome.resolve((0,fault/* diagnosticOf */.T4)(error)));
        const run = {
            mark,
            hasTerminal: !!terminal,
            folders: [],
            job,
            finish: outcome.resolve,
            unwound: (0,support_async/* deferred */.yX)(),
        };
        this.runs.set(id, run);
        const ended = outcome.promise.then(async (failure) => {
            await run.stopping;
            this.runs.delete(id);
            if (terminal)
                this.session.onPrompt = undefined;
            const worker = terminal || run.stopping ? undefined : await job;
            if (worker !== undefined)
                this.idle.push(worker);
            await tail.close();
            (0,fault/* attempt */.CD)(() => (0,external_node_fs_.rmSync)(file));
            return failure;
        });
        const stop = async (how) => {
            if (this.runs.has(id))
                await (run.stopping ??= terminal ? this.terminate() : this.stop(run, how));
            run.finish();
        };
        return { ended, folders: run.folders, stop };
    }
    /** Ends the session and every running body, each of whose programs gets SIGTERM first. */
    terminate() {
        return this.session.terminate([...this.runs.values()].map(({ mark }) => mark));
    }
    async stop(run, how) {
        const job = await run.job;
        const jobs = await this.session.request('jobs', {}).catch(() => []);
        const targets = {
            pids: jobs.find(({ id }) => id === job)?.pids,
            marks: [run.mark],
            spared: this.session.pid,
        };
        if (how === 'gently')
            await (0,stop/* stopProcesses */.aD)(targets);
        await (0,stop/* stopProcesses */.aD)(targets, () => this.killJob(job));
        await this.unwinding(run);
    }
    async unwinding({ unwound }) {
        const timer = setTimeout(unwound.resolve, UNWIND_MS);
        await unwound.promise;
        clearTimeout(timer);
    }
    async killJob(job) {
        if (job !== undefined)
            await this.session.request('kill', { job }).catch(() => { });
    }
    receive(message) {
        const run = this.runs.get(message.run ?? 0);
        const { places } = this.session;
        if (!run)
            return;
        if (message.kind === 'cd') {
            if (run.folders.length < 100)
                run.folders.push(message.folder);
            return;
        }
        if (message.kind === 'finished')
            run.unwound.resolve();
        const frozen = message.frozen.filter(({ pids }) => (0,stop/* isMarked */.rZ)(pids, run.mark));
        if (frozen.length > 0) {
            const ids = frozen.map(({ id }) => id);
            const stopping = run.hasTerminal ? this.terminate() : this.stop(run, 'at once');
            run.stopping ??= stopping.then(async () => void (await Promise.all(ids.map((id) => this.killJob(id)))));
            run.finish(FROZEN);
        }
        else if (message.kind === 'finished') {
            run.finish(message.failure ? (0,errors/* describeFailure */.I)(message.failure, places) : undefined);
        }
        else {
            run.stopping ??= run.hasTerminal
                ? this.session.terminate()
                : run.job.then((job) => this.killJob(job)).then(() => this.unwinding(run));
            const text = `The task exited with code ${message.code}.`;
            const place = places.ofSpan(message.span);
            run.finish(message.code === 0 ? undefined : { severity: 'error', message: text, place });
        }
    }
    /** A job's thread can end without a word, as when a body kills it. */
    async noticeDeadJobs() {
        const runs = [...this.runs.values()];
        if (runs.length === 0)
            return;
        const jobs = await Promise.all(runs.map((run) => run.job));
        const alive = new Set((await this.session.request('jobs', {})).map(({ id }) => id));
        runs.forEach((run, index) => {
            const job = jobs[index];
            if (job === undefined || alive.has(job) || run.stopping)
                return;
            run.stopping = (0,stop/* stopProcesses */.aD)({ marks: [run.mark], spared: this.session.pid });
            run.finish({
                severity: 'error',
                message: "The task's Nushell job ended before the task did.",
            });
        });
    }
}

// EXTERNAL MODULE: ./src/script/inputs.ts
var inputs = __webpack_require__(1798);
// EXTERNAL MODULE: ./src/project/bind.ts + 1 modules
var bind = __webpack_require__(2829);
// EXTERNAL MODULE: ./src/project/calls.ts
var project_calls = __webpack_require__(6060);
// EXTERNAL MODULE: ./src/nu/launch.ts + 10 modules
var launch = __webpack_require__(8582);
// EXTERNAL MODULE: ./src/script/program-files.ts
var program_files = __webpack_require__(5785);
// EXTERNAL MODULE: ./src/script/source.ts
var script_source = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/project/external-scripts.ts








/** Reads the `.nu` scripts that a build script runs as programs. */
class ExternalScripts {
    root;
    scratch;
    read = new Map();
    stamps = new Map();
    /** @param scratch where the rewritten modules are, which a body's `use` may name */
    constructor(root, scratch) {
        this.root = root;
        this.scratch = scratch;
    }
    /** The scripts that some code runs, with those that they import or run in turn. */
    runBy(code, values = []) {
        const named = (names) => names.flatMap((name) => this.filesOf(name));
        return [...(0,collections/* reach */.gl)(named((0,inputs/* scriptsRunBy */.BO)(code, values)), ({ text }) => named((0,inputs/* scriptsRunBy */.BO)([text])))];
    }
    /** Whether nothing has made, written to or removed a script since it was read. */
    isCurrent(file) {
        return this.stamps.get(file) === (0,disk/* stampOf */.Zs)(file);
    }
    readFile = (file) => {
        (0,collections/* remember */.kY)(this.stamps, file, () => (0,disk/* stampOf */.Zs)(file));
        return (0,launch/* readIfFile */.w3)(file);
    };
    filesOf(name) {
        const file = external_node_path_default().resolve(this.root, name);
        if (file.startsWith(this.scratch + (external_node_path_default()).sep))
            return [];
        return (0,collections/* remember */.kY)(this.read, file, () => {
            const files = (0,fault/* attempt */.CD)(() => (0,program_files/* readFiles */.U)(file, { read: this.readFile, libraryFolders: [this.root] }));
            if (files)
                return files.map(({ outline }) => outline.source);
            // A script that we cannot parse is for Nushell to judge, and still counts by its bytes.
            return [new script_source/* Source */.k(file, (0,fault/* attempt */.CD)(() => this.readFile(file))?.toString('latin1') ?? '')];
        });
    }
}

// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/project/graph.ts




/**
 * Fills in the dependencies of the requested calls and of all that they lead to. It goes level by
 * level, so that Nushell gets each level's requests in one write.
 */
async function declareGraph(requested, calls, places, onDeclared) {
    const resolve = async (need) => {
        if ('id' in need)
            return need;
        try {
            return await calls.resolve(need.task, need.args.map((text) => (typeof text === 'string' ? { text } : text)));
        }
        catch (error) {
            if (error instanceof fault/* Fault */.vC)
                error.diagnostic.place ??= places.ofSpan(need.span);
            throw error;
        }
    };
    const seen = new Set(requested);
    const repeats = new Map();
    const repeat = (task) => {
        const times = (repeats.get(task) ?? 0) + 1;
        repeats.set(task, times);
        if (times <= limits/* limits */.F.recursiveCalls)
            return;
        const most = (0,words/* count */.U9)(limits/* limits */.F.recursiveCalls, 'call');
        throw (0,project_calls/* tooManyCalls */.ru)(task, `A task leads back to itself in more than ${most}.`);
    };
    const link = async (call) => {
        const needs = await calls.declare(call);
        call.dependencies = [...new Set(await Promise.all(needs.map(resolve)))];
        onDeclared?.(call);
        // Each level counts for one, and a task that branches into itself for more.
        const again = call.dependencies.filter((each) => each.task === call.task && !seen.has(each));
        if (again.length > 1)
            again.forEach(() => repeat(call.task));
    };
    for (let level = [...seen]; level.length > 0;) {
        for (const task of new Set(level.map((call) => call.task)))
            repeat(task);
        await Promise.all(level.map(link));
        level = level
            .flatMap((call) => call.dependencies)
            .filter((call) => !seen.has(call) && seen.add(call));
    }
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/nu/dumps.ts
var nu_dumps = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/plan/call.ts
var plan_call = __webpack_require__(4975);
// EXTERNAL MODULE: ./src/script/outline.ts
var outline = __webpack_require__(6589);
// EXTERNAL MODULE: ./src/script/lexer.ts
var lexer = __webpack_require__(3605);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/vocabulary.ts + 1 modules
var vocabulary = __webpack_require__(4955);
;// CONCATENATED MODULE: ./src/script/references.ts






/** After one of these, a word may start a command; after any other word it is an argument. */
const LEADS_TO_COMMAND = /=|[:,]$|^(else|catch|finally|if|while|in|not|and|or|xor|match|return|where)$/;
const LEADS_TO_MODULE = /^(use|source|source-env|run|module|--(prefix|reload|full-reparse))$/;
const LONGEST_NAME = 8;
/** Finds what code refers to in a program. Where the text leaves doubt, it finds more, never less. */
class References {
    program;
    scans = new Map();
    modules;
    constructor(program) {
        this.program = program;
        const wholeFiles = program.files.slice(1).map(({ outline: { source } }) => {
            const name = (0,vocabulary/* moduleNameOf */.Z)(source.file);
            return { source, keyword: 'module', name, start: 0, end: source.text.length };
        });
        this.modules = [...wholeFiles, ...program.files.flatMap(({ outline }) => outline.modules)];
    }
    of(code) {
        return (0,collections/* remember */.kY)(this.scans, code, () => {
            const { vocabulary, files, hasComputedImports } = this.program;
            const source = new script_source/* Source */.k('', code);
            const reaches = new Set();
            const heads = new Set();
            const visit = (tokens) => {
                const texts = tokens.map((token) => token.kind === 'word' ? ((0,strings/* literalOf */.Zc)(source.slice(token)) ?? source.slice(token)) : '');
                tokens.forEach((token, index) => {
                    if (token.kind !== 'word')
                        return;
                    for (const group of token.groups)
                        visit(group.tokens);
                    const [previous = '', text = ''] = [texts[index - 1], texts[index]];
                    if (LEADS_TO_MODULE.test(previous)) {
                        for (const module of this.modulesMeantBy(text))
                            reaches.add(module);
                    }
                    const isArgument = previous !== '' && !LEADS_TO_COMMAND.test(previous) && !vocabulary.isModule(previous);
                    if (isArgument && !hasComputedImports)
                        return;
                    const phrase = texts.slice(index, index + LONGEST_NAME).filter(Boolean);
                    const typed = phrase.join(' ').split(/[\s,]+/, LONGEST_NAME);
                    heads.add(typed[0] ?? '');
                    for (const definition of vocabulary.definitionsOf(typed))
                        reaches.add(definition);
                });
            };
            const tokens = (0,fault/* attempt */.CD)(() => (0,lexer/* lex */.I)(source));
            if (!tokens) {
                const all = files.flatMap((file) => file.outline.definitions);
                return { reaches: [...all, ...this.modules], heads };
            }
            visit(tokens);
            return { reaches: [...reaches], heads };
        });
    }
    /** A computed path, `.` or an overlay's new name may be any module. */
    modulesMeantBy(target) {
        const named = this.modules.filter(({ name }) => name === (0,vocabulary/* moduleNameOf */.Z)(target));
        const isOpen = /^[$(]|^[./]+$|(^|\/)mod\.nu$/.test(target) || this.program.vocabulary.isModule(target);
        return named.length === 0 && isOpen ? this.modules : named;
    }
}

;// CONCATENATED MODULE: ./src/script/recipe.ts



const VARIABLE_USE = /\$[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu;
/** Cuts recipes out of a program. */
class RecipeBook {
    program;
    references;
    constants;
    drafts = new Map();
    constructor(program) {
        this.program = program;
        this.references = new References(program);
        this.constants = program.files.flatMap((file) => file.outline.constants);
    }
    recipeOf(start) {
        const key = JSON.stringify([start.closures, start.captured]);
        const { pieces, code, scoped } = (0,collections/* remember */.kY)(this.drafts, key, () => this.draft(start));
        const later = scoped.filter((statement) => standsAfter(statement, start.place()));
        const order = { name: 'its place among the imports', text: later.map(codeOf).join('\n') };
        return { pieces: [...pieces, order].filter(({ text }) => text !== ''), code };
    }
    draft({ closures, captured, unread }) {
        const reachedFrom = (code) => this.references.of(code).reaches;
        const first = [...closures, ...unread].flatMap(reachedFrom);
        const reached = [...(0,collections/* reach */.gl)(first, (each) => reachedFrom(codeOf(each)))];
        const code = [...closures, ...reached.map(codeOf), ...unread];
        const constants = this.uncapturedConstants(code, reached, captured);
        const imports = this.importsBehind(reached, constants, code);
        const scoped = [
            ...imports,
            ...constants,
            ...reached.filter(({ keyword }) => keyword === 'alias'),
        ];
        const nameOf = ({ keyword, name }) => `the ${keyword === 'module' ? 'module' : 'command'} \`${name}\``;
        // Of two variables with one name, only the whole text tells which command has which.
        const files = new Set(captured).size < captured.length ? this.program.files : [];
        const pieces = [
            { name: 'the run body', text: closures[0] ?? '' },
            { name: 'a captured closure', text: closures.slice(1).join('\0') },
            ...[...(0,collections/* groupBy */.$z)(reached, nameOf)].map(([name, all]) => ({ name, text: codeOfNamesakes(all) })),
            {
                name: 'an import, alias or constant',
                text: scoped.map((each) => withOrder(each, reached, closures.slice(1))).join('\n'),
            },
            { name: 'the script', text: files.map(({ outline }) => outline.source.text).join('\0') },
            { name: 'a file imported by a computed path', text: unread.join('\0') },
        ];
        return { pieces, code, scoped };
    }
    /** A constant in a default value is put in place by the parser, and no closure captures it. */
    uncapturedConstants(code, reached, captured) {
        if (this.constants.length === 0)
            return [];
        const usesIn = (text) => text.match(VARIABLE_USE) ?? [];
        const variableOf = (use) => use.replace(/\..*/, '');
        const isModule = (use) => this.program.vocabulary.isModule(use.slice(1));
        const signatures = reached.flatMap(({ source, start, body }) => body ? source.slice({ start, end: body.start }) : []);
        const hidden = [
            ...signatures.flatMap(usesIn),
            ...code.flatMap(usesIn).filter((use) => !captured.includes(variableOf(use))),
        ];
        if (hidden.some(isModule))
            return this.constants;
        // Only a module's fields are constants.
        const named = hidden.map((use) => (isModule(variableOf(use)) ? use : variableOf(use)));
        return (0,outline/* constantsBehind */.g)(named, this.constants);
    }
    /** The import statements that may decide what the words of some code mean. */
    importsBehind(reached, constants, code) {
        const defining = new Set([...reached, ...constants].map(({ source }) => source));
        const leadsToDefinition = (start) => [...(0,collections/* reach */.gl)([start], (file) => file.imported.values())].some((file) => defining.has(file.outline.source));
        const mayBind = (statement) => statement
            .split(/[^\p{L}\p{N}_*-]+/u)
            .some((word) => word === '*' || code.some((text) => this.references.of(text).heads.has(word)));
        return this.program.files.flatMap(({ outline, imported }) => outline.imports.filter((statement) => {
            if (statement.isLocal)
                return false;
            const target = imported.get(statement);
            if (target)
                return leadsToDefinition(target);
            const hidesOverlay = statement.keyword === 'overlay hide';
            return hidesOverlay || statement.path === undefined || mayBind(codeOf(statement));
        }));
    }
}
/** A statement's code, and which of a recipe's definitions and closures stand before it. */
function withOrder(statement, reached, closures) {
    const { source, start } = statement;
    const offsets = [
        ...reached.map((each) => (each.source === source ? each.start : -1)),
        ...closures.map((text) => source.text.indexOf(text)),
    ];
    const earlier = offsets.flatMap((offset, index) => (offset >= 0 && offset < start ? index : []));
    return `${codeOf(statement)}\0${earlier.join()}`;
}
function standsAfter({ source, start }, place) {
    if (place?.file !== source.file)
        return false;
    const { line = 0, column = 0 } = source.place(start);
    return (line - (place.line ?? 0) || column - (place.column ?? 0)) > 0;
}
/** With one name defined twice in a file, scope and order decide, so the whole file counts. */
function codeOfNamesakes(definitions) {
    return [...(0,collections/* groupBy */.$z)(definitions, ({ source }) => source)]
        .sort(([left], [right]) => (0,collections/* compareText */.n6)(left.file, right.file))
        .map(([source, inFile]) => (inFile.length > 1 ? source.text : inFile.map(codeOf).join('')))
        .join('\0');
}
function codeOf(statement) {
    return statement.source.slice(statement);
}

// EXTERNAL MODULE: ./src/script/task-uses.ts
var task_uses = __webpack_require__(1775);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/project/ingredients.ts









/** Finds what the script itself contributes to a call's result. */
class Ingredients {
    session;
    loaded;
    root;
    book;
    scripts;
    byTask = new Map();
    unread = (0,collections/* once */.Oo)(() => this.session.places.unread().map(({ text }) => text));
    common = (0,collections/* once */.Oo)(() => this.ofTopLevel());
    constructor(session, loaded) {
        this.session = session;
        this.loaded = loaded;
        this.root = platform/* platform */.i.path.dirname(session.options.script);
        this.book = new RecipeBook(session.program);
        this.scripts = new ExternalScripts(this.root, session.scratch);
    }
    async of(call) {
        const { task, bindings, values } = call;
        const args = bindings.map((binding, index) => ({
            name: task.parameters[index]?.name ?? '',
            text: JSON.stringify([index, binding.values]),
        }));
        const given = [...ofKind('argument', args), ...ofKind('value', values)];
        if (!task.hasRun)
            return given;
        const { ingredients, scripts } = await (0,collections/* remember */.kY)(this.byTask, task, () => this.ofTask(task));
        return [...given, ...ingredients, ...this.ofScripts(scripts, call), ...this.common()];
    }
    async ofTask({ handle, place, taskDepth }) {
        const { body, input } = await this.session.request('inspect', { handle });
        const variables = (0,nu_dumps/* capturesOf */.J)(body.raw).map(({ text, use }) => {
            const name = /^\$[\p{L}\p{N}_]+/u.exec((use && this.session.places.textAt(use)) ?? '')?.[0];
            return { name: name ?? '', text };
        });
        if (input)
            variables.push({ name: "the subtask's input", text: (0,nu_dumps/* canonical */.$)(input.raw) });
        const dumps = [body, input, ...this.loaded.environment.map(({ dump }) => dump)];
        const closures = dumps.flatMap((each) => each?.closures ?? []);
        const captured = variables.map(({ name }) => name);
        const { pieces, code } = this.book.recipeOf({
            closures,
            captured,
            place,
            unread: this.unread(),
        });
        const scripts = this.scripts.runBy(code, variables.map(({ text }) => text));
        const readsLists = taskDepth !== undefined && (0,task_uses/* readsDeclarations */.L)(closures[0] ?? '');
        const ingredients = [
            ...ofKind('recipe', pieces),
            ...ofKind('variable', variables),
            ...this.inherited((0,inputs/* environmentReadBy */.Ls)([...code, ...scripts.map(({ text }) => text)])),
            ...ofKind('declarations', readsLists ? [{ name: '', text: '' }] : []),
        ];
        return { ingredients, scripts };
    }
    /** A script that the build writes may not be there yet, and counts as an artifact. */
    ofScripts(scripts, call) {
        if (scripts.length === 0)
            return [];
        const made = [...(0,plan_call/* withDependencies */.Og)([call])].map(({ produces = [] }) => new patterns/* FileSet */.D(this.root, produces));
        return scripts.flatMap(({ file, text }) => {
            const path = platform/* platform */.i.relative(this.root, file);
            if (made.some((set) => set.matches(path)))
                return [];
            return {
                kind: 'recipe',
                name: `the script ${path}`,
                text,
                isCurrent: () => this.scripts.isCurrent(file),
            };
        });
    }
    ofTopLevel() {
        const { environment, config } = this.loaded;
        const assigned = environment.map(({ name, dump }) => ({ name, text: (0,nu_dumps/* canonical */.$)(dump.raw) }));
        const kept = (0,inputs/* environmentKeptBy */.Nr)(this.session.program).filter((name) => !assigned.some((each) => each.name === name));
        return [
            ...ofKind('environment', assigned),
            ...ofKind('environment', config === null ? [] : [{ name: 'config', text: config }]),
            ...this.inherited([...kept, 'NU_EXPERIMENTAL_OPTIONS']),
        ];
    }
    /** Nushell finds a variable in any case of letters. One that is not set adds nothing. */
    inherited(names) {
        if (names.length === 0)
            return [];
        const wanted = names === 'all' ? undefined : new Set(names.map((name) => name.toUpperCase()));
        return Object.entries(this.session.options.env)
            .filter(([name]) => (wanted?.has(name.toUpperCase()) ?? true) && !/^(_|(OLD)?PWD)$/.test(name))
            .map(([name, text]) => ({ kind: 'environment', name, text }));
    }
}
/** A fingerprint has no order, so what shares a name becomes one ingredient, which keeps it. */
function ofKind(kind, items) {
    return [...(0,collections/* groupBy */.$z)(items, ({ name }) => name)].map(([name, all]) => ({
        kind,
        name,
        text: all.map(({ text }) => text).join('\0\0'),
    }));
}

// EXTERNAL MODULE: ./src/project/requests.ts
var project_requests = __webpack_require__(1539);
// EXTERNAL MODULE: ./src/plan/sort.ts
var sort = __webpack_require__(3915);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
;// CONCATENATED MODULE: ./src/project/task-record.ts




/**
 * What the prelude builds a call's `$task` from, as NUON: the calls down to a depth, each once and
 * after its dependencies. Written out as a tree, a graph could be exponentially large.
 */
function taskRecords(call, filesOf, depth) {
    const distances = new Map([[call, 0]]);
    const shownUnder = (each) => (distances.get(each) ?? depth) < depth ? each.dependencies : [];
    for (const [each, distance] of distances) {
        for (const next of shownUnder(each))
            (0,collections/* remember */.kY)(distances, next, () => distance + 1);
    }
    const sorted = (0,sort/* sortCalls */.u)([call], shownUnder);
    const places = new Map(sorted.map((each, index) => [each, index]));
    return list(sorted.map((each) => recordOf(each, filesOf(each), shownUnder(each), places)));
}
function recordOf({ task, bindings }, { sources, artifacts }, dependencies, places) {
    const args = task.parameters.map((parameter, index) => {
        const values = bindings[index]?.values.map(nuonOf) ?? [];
        return [(0,signature/* variableOf */.Qn)(parameter), parameter.kind === 'rest' ? list(values) : values.join('')];
    });
    const links = new Map();
    for (const each of dependencies) {
        const isOwn = each.task.name.startsWith(`${task.name}/`);
        const short = each.task.name.slice(isOwn ? task.name.length + 1 : 0);
        // Of several calls of one task, the first goes by the name and the others by their ids.
        const name = links.has(short) ? each.id : short;
        links.set(name, `{name: ${(0,strings/* quote */.hD)(name)}, index: ${places.get(each)}}`);
    }
    return record([
        ['name', (0,strings/* quote */.hD)(task.name)],
        ['args', record(args)],
        ['sources', list(sources.map(strings/* quote */.hD))],
        ['artifacts', list(artifacts.map(strings/* quote */.hD))],
        ['dependencies', list([...links.values()])],
    ]);
}
function nuonOf(value) {
    return 'nuon' in value ? value.nuon : (0,strings/* quote */.hD)(value.text);
}
function list(items) {
    return `[${items.join(', ')}]`;
}
function record(fields) {
    return `{${fields.map(([name, value]) => `${(0,strings/* quote */.hD)(name)}: ${value}`).join(', ')}}`;
}

// EXTERNAL MODULE: ./src/project/tasks.ts
var tasks = __webpack_require__(831);
;// CONCATENATED MODULE: ./src/project/project.ts











/** A build script whose top level has run: its tasks, and the way to declare and run their calls. */
class Project {
    session;
    loaded;
    script;
    root;
    tasks;
    calls;
    ingredients;
    workers;
    constructor(session, loaded) {
        this.session = session;
        this.loaded = loaded;
        this.script = session.options.script;
        this.root = external_node_path_default().dirname(this.script);
        this.tasks = (0,tasks/* defineTasks */.kR)(loaded.tasks, session.places);
        this.calls = new project_calls/* Calls */.gE(session, this.tasks);
        this.ingredients = new Ingredients(session, loaded);
        this.workers = new Workers(session);
    }
    /** The requested calls, each once, with everything that they depend on declared. */
    async declare(requests, onDeclared) {
        const taskFor = (name) => this.tasks.get(name) ?? this.tasks.get(this.calls.parentsOf(name)[0] ?? '');
        const named = requests.flatMap((request) => (0,project_requests/* splitRequest */.o)(request, taskFor));
        const found = await Promise.all(named.map(({ name, args }) => this.calls.resolve(name, args)));
        const requested = [...new Set(found)];
        await declareGraph(requested, this.calls, this.session.places, onDeclared);
        return requested;
    }
    /** A request for each task that can be called without arguments. */
    everyRequest() {
        return [...this.tasks.values()]
            .filter(({ parameters }) => parameters.every(({ kind }) => kind !== 'required'))
            .map(({ name }) => [{ text: name }]);
    }
    ingredientsOf(call) {
        return this.ingredients.of(call);
    }
    /** The script's own files, and those that its text opens or runs with Nushell. */
    scriptInputs() {
        const { program, places, scratch } = this.session;
        const own = [...program.files.map(({ outline }) => outline.source), ...places.unread()];
        const run = new ExternalScripts(this.root, scratch).runBy(own.map(({ text }) => text));
        return [...[...own, ...run].map(({ file }) => file), ...(0,inputs/* pathsGivenTo */.VY)(program, /^open$/)];
    }
    startBody(call, filesOf, streams) {
        const { handle, taskDepth } = call.task;
        const task = taskDepth === undefined ? undefined : taskRecords(call, filesOf, taskDepth);
        return this.workers.start({ handle, args: (0,bind/* packArguments */.M)(call), task, ...streams });
    }
    /** Ends every running body with its processes. Nothing can be run afterwards. */
    terminate() {
        return this.workers.terminate();
    }
}

// EXTERNAL MODULE: ./src/run/build.ts + 67 modules
var run_build = __webpack_require__(3453);
;// CONCATENATED MODULE: ./src/run/conduct.ts





/**
 * Loads a script, does some work with it, and cleans up. Whatever happens, it reports
 * `run-finished` and does not throw.
 */
async function conduct(starting, work, context, continuity) {
    const { report, signal, secrets } = context;
    // The first run of a process began with it.
    const startedAt = continuity ? performance.now() : 0;
    let session;
    let build;
    let hasFault = false;
    const stopListening = (0,support_async/* onAbort */.u7)(signal, () => void (build?.project ?? session)?.terminate());
    try {
        session = await starting;
        signal.throwIfAborted();
        const loaded = await session.loaded;
        secrets.addEnvironment(Object.fromEntries(loaded.environment.map(({ name, text }) => [name, text ?? ''])));
        build = new run_build/* Build */.L(new Project(session, loaded), context, continuity);
        await work(build);
    }
    catch (error) {
        hasFault = true;
        if (!signal.aborted)
            report({ event: 'diagnostic', diagnostic: (0,fault/* diagnosticOf */.T4)(error) });
    }
    const services = (build && continuity?.services.endsIn(build.project)) ?? [];
    const stores = await (build?.closeCache() ??
        Promise.all((context.stores ?? []).map((store) => store.close(AbortSignal.abort()))));
    const closing = Promise.all(services)
        .then(() => session?.close())
        .then(stopListening);
    if (services.length === 0)
        await closing;
    else
        continuity?.services.awaitAtEnd(closing);
    for (const store of stores)
        warnOfTrouble(store, context);
    const results = build?.results ?? [];
    const hasFailure = results.some(({ status }) => status === 'failed');
    const verdict = signal.aborted
        ? 'interrupted'
        : hasFault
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
    report({ event: 'diagnostic', diagnostic: (0,fault/* diagnosticOf */.T4)(error) });
    report({ event: 'run-finished', verdict: 'fault', durationMs: 0, results: [], stores: [] });
    return 'fault';
}
function warnOfTrouble({ name, problem, unsaved }, { report, signal }) {
    if (problem === undefined || signal.aborted)
        return;
    const loss = unsaved.length > 0 ? ` ${(0,words/* count */.U9)(unsaved.length, 'result')} could not be saved there.` : '';
    const message = `Could not use ${name}: ${problem.replace(/\.$/, '')}.${loss}`;
    report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
}


/***/ }),

/***/ 1085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ LiveServices),
/* harmony export */   XT: () => (/* binding */ standingServices),
/* harmony export */   yT: () => (/* binding */ checkServiceLocks)
/* harmony export */ });
/* harmony import */ var _plan_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4975);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);



/**
 * The services that were asked for in their own right, and so run until interrupted: those that are
 * requested or come last in a requested pure task, and that no ordinary task depends on.
 */
function standingServices(plan) {
    const isOrdinary = (call) => !(0,_plan_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call) && !call.task.service;
    const last = (call) => {
        if (!(0,_plan_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call))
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
        const before = (0,_plan_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)([service]);
        const stuck = [
            ...(0,_plan_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withDependencies */ .Og)([...plan.allDependantsOf(service)].filter((call) => !(0,_plan_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isPure */ .rC)(call))),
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

/***/ 1798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ scriptsRunBy),
/* harmony export */   Ls: () => (/* binding */ environmentReadBy),
/* harmony export */   Nr: () => (/* binding */ environmentKeptBy),
/* harmony export */   VY: () => (/* binding */ pathsGivenTo)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1094);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2601);
/** What a script's text names outside itself: files and environment variables. */


const ENVIRONMENT_USE = /\$env\b(?:\.("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`|[^\s.?!()[\]{}|;,:"'`]+))?/g;
/** As in `sh -c 'cc $CFLAGS'`. */
const SHELL_VARIABLE = /\$\{?([A-Z_][A-Z\d_]*)\b/g;
const RUNS_NUSHELL = /(?<![\w.$-])nu(\.exe)?["']?\s|\$nu\.current-exe|(^|[;|({^]\s*|^\s+)["'`]?[^\s;|({^]+\.nu\b/m;
const NUSHELL_FILE = /(?<=["'`])[^"'`\n]{1,300}\.nu(?=["'`])|(?<![^\s"'`;|()[\]{}^=,])[^\s"'`;|()[\]{}^=,]+\.nu\b/g;
/** The paths and patterns that the script's text gives to one of these commands. */
function pathsGivenTo({ files }, commandName) {
    return files.flatMap(({ outline: { source, commands } }) => commands
        .filter(({ name }) => commandName.test(name))
        .flatMap(({ args }) => args.flatMap((word) => (0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .literalOf */ .Zc)(source.slice(word)) ?? []))
        .filter((text) => text !== '' && !text.startsWith('-')));
}
/** The `.nu` files that some code, or the values that it has, may hand to another Nushell. */
function scriptsRunBy(code, values = []) {
    const named = [...code, ...values].filter((text) => text.includes('.nu'));
    if (named.length === 0 || !code.some((text) => RUNS_NUSHELL.test(text)))
        return [];
    const words = named.flatMap((text) => text.match(NUSHELL_FILE) ?? []);
    // A quoted text may be a path with spaces, or a whole command line.
    return [...new Set(words.flatMap((word) => [word, ...(word.match(/\S+\.nu\b/g) ?? [])]))];
}
/** The environment variables that some code names, or all where it takes `$env` whole. */
function environmentReadBy(code) {
    const names = new Set();
    for (const text of code) {
        for (const [, name] of text.matchAll(ENVIRONMENT_USE)) {
            if (name === undefined)
                return 'all';
            names.add((0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .unquote */ ._n)(name) ?? name);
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
            const around = sealed[(0,_source_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtOrBefore */ .A)(sealed, head.start, ({ start }) => start)];
            if (around && around.start < head.start && head.start < around.end)
                return [];
            const giver = args.length > 0 ? command : (commands[index - 1] ?? command);
            const uses = source.slice(rangeOf(giver)).matchAll(ENVIRONMENT_USE);
            return [...uses].flatMap(([, each]) => (each ? ((0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .unquote */ ._n)(each) ?? each) : []));
        });
        // Of the search path, only the folders that the script adds count.
        return names.filter((name) => !/^path$/i.test(name));
    });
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