"use strict";
exports.id = 53;
exports.ids = [53,186];
exports.modules = {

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
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1318);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);
/**
 * An entry is one file: a head, then a payload (`payload.ts`).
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
    return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readUpTo */ .Vc)(fd, 0, headLength((0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readUpTo */ .Vc)(fd, 0, PREAMBLE_BYTES)));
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
/* harmony export */   PR: () => (/* binding */ digestOfResult),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   k3: () => (/* binding */ BadEntry)
/* harmony export */ });
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8631);
/* harmony import */ var _observe_observation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1066);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9886);






/** An entry that must not be used. The message completes "The entry was refused: …". */
class BadEntry extends Error {
}
function payloadBytes({ artifacts }) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(artifacts, (artifact) => (artifact.type === 'file' ? artifact.size : 0));
}
/** The same for two results of a fingerprint that leave and say the same. */
function digestOfResult({ variant, artifacts, kept, log, stepFiles }) {
    return (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(JSON.stringify([variant, artifacts, kept, log, stepFiles]));
}
/** Says which limit a result passes, if any. */
function excessOf(manifest) {
    if (manifest.artifacts.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.entryFiles) {
        return `it has more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(_support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.entryFiles, 'file')}`;
    }
    const isTooLarge = payloadBytes(manifest) > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.entryBytes;
    return isTooLarge ? `its files come to more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(_support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.entryBytes)}` : undefined;
}
/** Reads a manifest that may have come from anywhere. */
function parseManifest(text) {
    const manifest = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => JSON.parse(text));
    if (!isManifest(manifest))
        throw new BadEntry('its manifest is malformed');
    const excess = excessOf(manifest);
    if (excess)
        throw new BadEntry(excess);
    if (manifest.compression === 'zstd' && !process.versions.zstd)
        throw new BadEntry('it is compressed with zstd, which needs Node 22.15 or later');
    return manifest;
}
function isManifest(value) {
    const { call, fingerprint, parts, log, durationMs, artifacts, kept, diagnostics } = fields(value);
    const { variant, boundTo, observed, compression, stepFiles = {} } = fields(value);
    return ((boundTo === undefined || [fields(boundTo).file, fields(boundTo).checkout].every(isText)) &&
        (observed === undefined || (0,_observe_observation_js__WEBPACK_IMPORTED_MODULE_5__/* .isObservation */ .T$)(observed)) &&
        (compression === undefined || compression === 'zstd' || compression === 'brotli') &&
        Object.values(fields(stepFiles)).every(isText) &&
        (variant === undefined || (isText(variant) && /^[0-9a-f]{64}$/.test(variant))) &&
        [call, fingerprint, parts, log].every(isText) &&
        isCount(durationMs) &&
        [artifacts, kept].every((list) => Array.isArray(list) && list.every(isArtifact)) &&
        Array.isArray(diagnostics) &&
        diagnostics.every(isDiagnostic));
}
function isArtifact(value) {
    const { type, path, mode, size, digest, target, order = 0 } = fields(value);
    if (!isText(path) || !isCount(order) || order > _support_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limits */ .F.entryFiles)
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

/***/ 9427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cD: () => (/* binding */ writeEntry),
/* harmony export */   gS: () => (/* binding */ chooseCompression),
/* harmony export */   v_: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8631);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6247);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1318);
/* harmony import */ var _head_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1735);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(912);
/**
 * An entry's payload: the bytes of its files, in the manifest's order.
 *
 * It is read and written in blocks, which follow from the manifest. Where that names a compression,
 * each block is stored as a length (uint32) and that many bytes, which are compressed unless the
 * length is the block's own.
 */








const LENGTH_BYTES = 4;
/** Less than this is not worth a trip to the thread pool. */
const LEAST_BYTES = 2 ** 20;
/** Brotli unpacks slowly, which goes unnoticed only beside the making of many files. */
const BROTLI_BYTES_PER_FILE = 32 * 2 ** 10;
const codec = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => __webpack_require__.e(/* import() */ 927).then(__webpack_require__.bind(__webpack_require__, 927)));
/** A compression that does not slow the restore, if this Node has one. */
function chooseCompression(manifest) {
    const bytes = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .payloadBytes */ .Ih)(manifest);
    if (bytes < LEAST_BYTES)
        return undefined;
    if (process.versions.zstd)
        return 'zstd';
    return bytes / manifest.artifacts.length <= BROTLI_BYTES_PER_FILE ? 'brotli' : undefined;
}
/** Writes a run's entry to a new file, and gives its size. */
function writeEntry(file, manifest, root, signingKey) {
    const { compression } = manifest;
    const head = (0,_head_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeHead */ .bX)(manifest, signingKey);
    return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .withFile */ .D4)(file, 'wx', async (entry) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(entry, head);
        let end = head.length;
        const append = async (bytes, blockBefore) => {
            const stored = compression ? await (await codec()).compress(bytes, compression) : bytes;
            await blockBefore;
            if (compression) {
                const length = Buffer.alloc(LENGTH_BYTES);
                length.writeUInt32BE(stored.length);
                await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFrom */ ._S)(length, entry, end);
                end += LENGTH_BYTES;
            }
            await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFrom */ ._S)(stored, entry, end);
            end += stored.length;
        };
        let latest = Promise.resolve();
        await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_7__/* .inLanes */ .Lt)(blocksOf(manifest), _files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCKS_AT_ONCE */ .X6, (block) => {
            const blockBefore = latest;
            latest = (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(block.size, async (bytes) => {
                await gather(block, bytes, root);
                await append(bytes, blockBefore);
            });
            return latest;
        });
        return end;
    });
}
/** Hands over the blocks that hold wanted files, several at a time. Their bytes are unverified. */
async function readBlocks(entry, isWanted, take) {
    const { compression } = entry.manifest;
    const wanted = locateBlocks(entry).filter(({ block }) => block.kind === 'part' ? isWanted(block.file) : block.files.some(isWanted));
    // One more, as a restore's second thread holds two while this one works on.
    await (0,_support_async_js__WEBPACK_IMPORTED_MODULE_7__/* .inLanes */ .Lt)(wanted, _files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCKS_AT_ONCE */ .X6 + 1, ({ block, start, length }) => (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(length, async (stored) => {
        await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .readInto */ .Pq)(stored, entry.fd, start);
        const isPacked = compression && length < block.size;
        await take(block, isPacked ? await (await codec()).decompress(stored, compression, block.size) : stored);
    }));
}
/** Small files share a block for as long as they fit, and a large one has blocks of its own. */
function blocksOf({ artifacts }) {
    const blocks = [];
    for (const file of artifacts) {
        if (file.type !== 'file')
            continue;
        const last = blocks.at(-1);
        if (file.size > _files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK_BYTES */ .Yo) {
            for (const offset of (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .blockOffsets */ .YM)(file.size))
                blocks.push({
                    kind: 'part',
                    size: Math.min(_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK_BYTES */ .Yo, file.size - offset),
                    file,
                    offset,
                });
        }
        else if (last?.kind === 'whole files' && last.size + file.size <= _files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOCK_BYTES */ .Yo) {
            last.files.push(file);
            last.size += file.size;
        }
        else {
            blocks.push({ kind: 'whole files', size: file.size, files: [file] });
        }
    }
    return blocks;
}
function locateBlocks({ fd, payloadAt, manifest, }) {
    const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd);
    const check = (isSound) => {
        if (!isSound)
            throw new _manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .BadEntry */ .k3('it is not as long as its manifest says');
    };
    let end = payloadAt;
    const located = blocksOf(manifest).map((block) => {
        let length = block.size;
        if (manifest.compression) {
            const field = Buffer.alloc(LENGTH_BYTES);
            check(end + LENGTH_BYTES <= size);
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .readIntoSync */ .U9)(field, fd, end);
            length = field.readUInt32BE();
            check(length <= block.size);
            end += LENGTH_BYTES;
        }
        end += length;
        return { block, start: end - length, length };
    });
    check(end === size);
    return located;
}
/** Reads a block's bytes from the project. */
async function gather(block, bytes, root) {
    if (block.kind === 'part')
        return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .withFile */ .D4)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(root, block.file.path), 'r', (fd) => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .readInto */ .Pq)(bytes, fd, block.offset));
    let at = 0;
    for (const { path, size } of block.files)
        (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .readStart */ .H6)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(root, path), bytes.subarray(at, (at += size)));
}


/***/ }),

/***/ 5215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Staging),
/* harmony export */   R: () => (/* binding */ checkConfined)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8631);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7099);
/* harmony import */ var _files_removal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8591);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(575);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1976);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9886);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(912);
/* harmony import */ var _payload_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9427);
/* harmony import */ var _unpack_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5779);
/** From an entry to the project: check its paths, unpack and verify it aside, move it into place. */















/** Small enough that a large result's times stay in the past, and large enough to survive rounding. */
const TIME_STEP_MS = 0.005;
/** Fewer are made before a thread has started. */
const FILES_FOR_A_THREAD = 3000;
/** The latest time given to a restored file, so that what is restored next is newer. */
let latestTime = 0;
/** Throws unless restoring these would write inside the project, and only what `produces` matches. */
function checkConfined(artifacts, produces, root) {
    const types = new Map();
    const checked = new Set();
    const passed = new Set(['']);
    const refuse = (path, problem) => {
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .BadEntry */ .k3(`${JSON.stringify((0,_support_words_js__WEBPACK_IMPORTED_MODULE_13__/* .shorten */ .ml)(path, 100))} ${problem}`);
    };
    for (const { path, type } of artifacts) {
        // A folder that came earlier has been checked.
        const parent = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path);
        const names = checked.has(parent) ? [path.slice(parent.length + 1)] : path.split('/');
        const isPlain = !names.some((name) => _support_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .platform */ .i.isSpecialName(name) || (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isReserved */ .Bs)(name));
        if (!isPlain)
            refuse(path, 'is not a plain path inside the project');
        if (!produces.matches(path))
            refuse(path, 'is not among what the task `produces`');
        if (types.has(_support_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .platform */ .i.fold(path)))
            refuse(path, 'is in it twice');
        types.set(_support_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .platform */ .i.fold(path), type);
        if (type === 'folder')
            checked.add(path);
    }
    // A link that the script itself leads through, as in `produces target/app`, is the user's.
    const isDeclared = (folder) => produces.included.some(({ text }) => text.startsWith(`${folder}/`));
    for (const { path } of artifacts) {
        if (passed.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path)))
            continue;
        for (const folder of (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(path)) {
            const type = types.get(_support_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .platform */ .i.fold(folder));
            const leadsAway = type ? type !== 'folder' : !isDeclared(folder) && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isLink */ .PJ)(root, folder);
            if (leadsAway)
                refuse(path, 'would be written through a link or a file');
            passed.add(folder);
        }
    }
}
/**
 * The wanted artifacts of an entry, away from the project. What lies in a wanted folder is unpacked
 * inside that folder, so that one rename can bring it all.
 */
class Staging {
    entry;
    wanted;
    workspace;
    places = new Map();
    /** The places of the folders, by their paths in the project. */
    folders = new Map();
    temporaries = [];
    stamps = new Map();
    unfinished = new Map();
    /** The wanted paths that lie in no wanted folder. */
    tops;
    firstTime;
    /** @param sourcesMs the files get times after this and the present, in the order that their run left them in */
    constructor(entry, wanted, workspace, sourcesMs) {
        this.entry = entry;
        this.wanted = wanted;
        this.workspace = workspace;
        const paths = new Set(wanted.map(({ path }) => path));
        this.tops = [...paths].filter((path) => !paths.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path)));
        // Half a step keeps every time from being round, as those of a coarse clock are.
        const earliest = Math.max(Math.ceil(sourcesMs) + 1, Date.now()) + TIME_STEP_MS / 2;
        this.firstTime = Math.max(earliest, latestTime + TIME_STEP_MS);
        // A source from the future must not drag other calls' files along.
        if (wanted.length === 0 || this.firstTime > Date.now() + 1000)
            return;
        for (const each of entry.manifest.artifacts)
            if (each.type === 'file')
                latestTime = Math.max(latestTime, this.timeOf(each));
    }
    /**
     * Throws `BadEntry` unless every wanted file is as the manifest says.
     * @param unpacker the script of a second thread
     */
    async unpack(temporaryPath, unpacker) {
        const isLarge = this.wanted.length >= FILES_FOR_A_THREAD && (0,node_os__WEBPACK_IMPORTED_MODULE_2__.availableParallelism)() > 1;
        const thread = isLarge ? await _unpack_js__WEBPACK_IMPORTED_MODULE_12__.SecondThread.start(unpacker) : undefined;
        try {
            for (const artifact of this.wanted)
                this.place(artifact, temporaryPath);
            await (0,_payload_js__WEBPACK_IMPORTED_MODULE_11__/* .readBlocks */ .v_)(this.entry, (file) => this.places.has(file), (block, bytes) => block.kind === 'part'
                ? this.writePart(block.file, bytes, block.offset)
                : this.writeWhole(block.files, bytes, thread));
        }
        catch (error) {
            for (const { fd } of this.unfinished.values())
                node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
            this.discard();
            throw error;
        }
        finally {
            thread?.close();
        }
    }
    /** At how many of the places that it will move to there is something. Unpacking can take long. */
    occupied() {
        return this.tops.filter((path) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .exists */ .t2)(this.workspace.root, path)).length;
    }
    discard() {
        this.temporaries.forEach(_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .removeQuietly */ .S2);
    }
    /** Puts what was unpacked in place. Each file appears whole or not at all. */
    install() {
        const { workspace } = this;
        const { artifacts } = this.entry.manifest;
        if (this.wanted.length === 0)
            return;
        const ordered = [...this.places].sort(([left], [right]) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .compareText */ .n6)(left.path, right.path));
        const hiddenUntil = Date.now();
        /** The places that came with a folder, and so kept their timestamps. */
        const brought = new Set();
        const isBrought = (place) => brought.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(place));
        (0,_files_removal_js__WEBPACK_IMPORTED_MODULE_6__/* .withFoldersOpen */ .oY)(workspace.root, artifacts, () => {
            for (const [artifact, place] of ordered) {
                if (artifact.type === 'folder') {
                    if (isBrought(place) || this.moveFolder(place, artifact.path))
                        brought.add(place);
                }
                else if (!isBrought(place)) {
                    const file = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(workspace.root, artifact.path);
                    (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .inFolder */ ._z)(file, () => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .moveTemporary */ .ht)(place, file));
                    this.stamps.delete(artifact);
                }
            }
            for (const [artifact] of ordered.reverse()) {
                if (artifact.type === 'folder')
                    node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(workspace.root, artifact.path), artifact.mode);
            }
        });
        for (const artifact of artifacts) {
            if (artifact.type !== 'file')
                continue;
            const stamp = this.stamps.get(artifact);
            const seconds = this.timeOf(artifact) / 1000;
            if (stamp)
                workspace.hashes.note(artifact.path, stamp, artifact.digest, hiddenUntil);
            else
                (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().utimesSync((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(workspace.root, artifact.path), seconds, seconds));
        }
    }
    place(artifact, temporaryPath) {
        const parent = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(artifact.path);
        const folder = this.folders.get(parent);
        const place = folder ? folder + artifact.path.slice(parent.length) : temporaryPath();
        if (!folder)
            this.temporaries.push(place);
        this.places.set(artifact, place);
        if (artifact.type === 'folder') {
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .inFolder */ ._z)(place, () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(place));
            this.folders.set(artifact.path, place);
        }
        else if (artifact.type === 'link') {
            const target = this.workspace.location.show(artifact.target);
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().symlinkSync(target, place, linkType(artifact, this.entry.manifest));
        }
    }
    async writeWhole(all, bytes, thread) {
        const wanted = [];
        const batch = { bytes, files: [] };
        let end = 0;
        for (const file of all) {
            end += file.size;
            if (!this.places.has(file))
                continue;
            wanted.push(file);
            batch.files.push(Object.assign(this.newFile(file), { start: end - file.size, end }));
        }
        const stamps = thread ? await thread.unpack(batch) : (0,_unpack_js__WEBPACK_IMPORTED_MODULE_12__.unpack)(batch);
        wanted.forEach((file, index) => this.stamps.set(file, stamps[index]));
    }
    async writePart(file, bytes, offset) {
        const newFile = this.newFile(file);
        const large = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .remember */ .kY)(this.unfinished, file, () => ({
            fd: (0,_unpack_js__WEBPACK_IMPORTED_MODULE_12__.create)(newFile),
            digests: [],
            missingBytes: file.size,
        }));
        const written = (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .writeFrom */ ._S)(bytes, large.fd, offset);
        large.digests[offset / _files_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .BLOCK_BYTES */ .Yo] = node_crypto__WEBPACK_IMPORTED_MODULE_0___default().createHash('sha256').update(bytes).digest();
        await written;
        if ((large.missingBytes -= bytes.length) > 0)
            return;
        (0,_unpack_js__WEBPACK_IMPORTED_MODULE_12__.verify)(newFile, (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfBlocks */ .k8)(large.digests));
        this.stamps.set(file, (0,_unpack_js__WEBPACK_IMPORTED_MODULE_12__.finish)(newFile, large.fd));
        this.unfinished.delete(file);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(large.fd);
    }
    newFile(file) {
        const { path, mode, digest } = file;
        return {
            path,
            mode,
            digest,
            place: this.places.get(file) ?? '',
            time: this.timeOf(file) / 1000,
        };
    }
    /** Says whether it moved. Where it cannot, it makes sure of a folder for the files to move into. */
    moveFolder(place, folder) {
        const target = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(this.workspace.root, folder);
        const isMoved = !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .exists */ .t2)(this.workspace.root, folder) &&
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .CD)(() => ((0,_support_disk_js__WEBPACK_IMPORTED_MODULE_7__/* .inFolder */ ._z)(target, () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(place, target)), true));
        if (!isMoved)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(target, { recursive: true });
        return !!isMoved;
    }
    timeOf({ order = 0 }) {
        return this.firstTime + order * TIME_STEP_MS;
    }
}
/** Windows must be told whether a link is to a folder. */
function linkType(link, { artifacts }) {
    if (process.platform !== 'win32')
        return undefined;
    const pointee = node_path__WEBPACK_IMPORTED_MODULE_3___default().posix.join(link.path, '..', link.target);
    return artifacts.some((each) => each.path === pointee && each.type === 'file') ? 'file' : 'dir';
}


/***/ }),

/***/ 5779:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SecondThread: () => (/* binding */ SecondThread),
/* harmony export */   create: () => (/* binding */ create),
/* harmony export */   finish: () => (/* binding */ finish),
/* harmony export */   serve: () => (/* binding */ serve),
/* harmony export */   unpack: () => (/* binding */ unpack),
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8631);
/* harmony import */ var _support_async_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6247);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/** Makes the files of a block. That is most of a large tree's restore, so a second thread takes some. */






/** One block to work on, and one to start on next. */
const QUEUE_LENGTH = 2;
function verify({ path, digest }, actual) {
    if (actual !== digest)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .BadEntry */ .k3(`${path} is damaged in it`);
}
function create({ place, mode }) {
    return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(place, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(place, 'wx', mode | 0o600));
}
function finish({ mode, time }, fd) {
    (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().futimesSync(fd, time, time));
    let stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd);
    if ((stats.mode & 0o777) !== mode) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().fchmodSync(fd, mode);
        stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd);
    }
    const { size, mtimeMs, ctimeMs, ino } = stats;
    return { size, mtimeMs, ctimeMs, ino };
}
function unpack({ bytes, files }) {
    return files.map((file) => {
        const content = bytes.subarray(file.start, file.end);
        verify(file, (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(content));
        const fd = create(file);
        try {
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .writeFromSync */ .HU)(content, fd, 0);
            return finish(file, fd);
        }
        finally {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
        }
    });
}
/** The second thread's part. At an error it ends, and leaves its work to the first. */
function serve(port) {
    port?.on('message', (batch) => port.postMessage(unpack(batch)));
}
class SecondThread {
    worker;
    queue = [];
    hasEnded = false;
    constructor(worker) {
        this.worker = worker;
        worker.on('message', (stamps) => this.queue.shift()?.resolve(stamps));
        worker.on('error', () => { });
        worker.on('exit', () => {
            this.hasEnded = true;
            for (const each of this.queue.splice(0))
                each.resolve(undefined);
        });
    }
    /** @param file the path of `unpacker.js` */
    static async start(file) {
        const { Worker } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 5919, 23));
        // With little room for new objects, it frees each block soon.
        const resourceLimits = { maxYoungGenerationSizeMb: 3 };
        const options = { env: {}, execArgv: [], stdout: true, stderr: true, resourceLimits };
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => new SecondThread(new Worker(file, options)));
    }
    /** Unpacks on this thread where the other is busy, or has failed. */
    async unpack(batch) {
        if (this.hasEnded || this.queue.length >= QUEUE_LENGTH)
            return unpack(batch);
        const reply = (0,_support_async_js__WEBPACK_IMPORTED_MODULE_5__/* .deferred */ .yX)();
        const bytes = new Uint8Array(batch.bytes);
        this.queue.push(reply);
        this.worker.postMessage({ ...batch, bytes }, [bytes.buffer]);
        const stamps = await reply.promise;
        if (!stamps)
            for (const { place } of batch.files)
                (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(place);
        return stamps ?? unpack(batch);
    }
    close() {
        void this.worker.terminate();
    }
}


/***/ }),

/***/ 1996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ observationOf),
/* harmony export */   W1: () => (/* binding */ keyLinesOf),
/* harmony export */   WC: () => (/* binding */ isDuring),
/* harmony export */   jk: () => (/* binding */ lastRunOf),
/* harmony export */   tU: () => (/* binding */ Records)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _observe_observation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1066);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/* harmony import */ var _entry_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(912);








const RESTORED = '.restored';
const LISTS = ['ranAt', 'passedPaths', 'guests', 'setAside', 'stateFiles', 'harmless'];
/** One small file for each call, named by the call's key. Other processes may write them too. */
class Records {
    state;
    /** The first error that kept a record from being written. */
    problem;
    seen = new Map();
    /** The records of all calls, planned or not, as they were when first asked for. */
    all = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => ((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(this.state.recordsFolder)) ?? []).flatMap((key) => {
        const record = key.includes('.') ? undefined : this.load(key);
        return record ? { key, record } : [];
    }));
    makers = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(this.all().flatMap((each) => each.record.paths.map((file) => ({ ...each, file }))), ({ file }) => file));
    users = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(this.all().flatMap(({ key, record }) => [...new Set(record.paths.flatMap(_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw))].map((folder) => ({ key, folder }))), ({ folder }) => folder));
    constructor(state) {
        this.state = state;
    }
    read(key) {
        const stamp = this.stampOf(key);
        const seen = this.seen.get(key);
        if (seen && seen.stamp === stamp)
            return seen.record;
        const record = stamp ? this.load(key) : undefined;
        this.seen.set(key, { stamp, record });
        return record;
    }
    write(key, record) {
        try {
            this.state.prepare();
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(this.fileOf(key), JSON.stringify(record));
        }
        catch (error) {
            this.problem ??= error;
        }
        this.seen.set(key, { stamp: this.stampOf(key), record });
    }
    /** Whether another process has worked on the call since this one last looked. */
    isOutdated(key) {
        const seen = this.seen.get(key);
        return seen !== undefined && seen.stamp !== this.stampOf(key);
    }
    /** Differs once the call's record has been written. */
    stampOf(key) {
        return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .stampOf */ .Zs)(this.fileOf(key));
    }
    /** Says that the call's files are new, where its record has no other news and so is not written. */
    noteRestored(key) {
        const mark = this.fileOf(key) + RESTORED;
        if ((0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .touch */ ._M)(mark))
            return;
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(mark, ''));
        // A new file's own time may lag behind the clock.
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .touch */ ._M)(mark);
    }
    /** When any process last said so, in milliseconds since 1970. */
    restoredAt(key) {
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(this.fileOf(key) + RESTORED).mtimeMs) ?? 0;
    }
    /** The calls, planned or not, that made a path in this checkout. */
    makersOf(file) {
        return this.makers().get(file) ?? [];
    }
    /** Whether a call other than this one keeps outputs in a folder. */
    isShared(folder, key) {
        return !!this.users()
            .get(folder)
            ?.some((user) => user.key !== key);
    }
    /** A damaged record is as good as none. */
    load(key) {
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => {
            const record = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(this.fileOf(key), 'utf8'));
            // The first release wrote this state for `running`, with the paths that the call had not made.
            if (record.state === 'unfinished')
                return { ...record, ...KILLED };
            const isSound = [record.paths, ...LISTS.map((name) => record[name] ?? [])].every(Array.isArray) &&
                typeof (record.parts ?? '') === 'string' &&
                typeof (record.durationMs ?? 0) === 'number' &&
                (record.observed === undefined || (0,_observe_observation_js__WEBPACK_IMPORTED_MODULE_7__/* .isObservation */ .T$)(record.observed)) &&
                (record.manifest === undefined || (0,_entry_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isManifest */ .Yh)(record.manifest));
            return isSound ? record : undefined;
        });
    }
    fileOf(key) {
        return this.state.recordsFolder + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + key;
    }
}
const KILLED = { state: 'running', paths: [] };
function keyLinesOf(record) {
    return record?.manifest?.parts ?? record?.parts;
}
function observationOf(record) {
    return record?.manifest?.observed ?? record?.observed;
}
/** A restore sets `endedAt` too, so it stands in for `ranAt` only in a record of the first release. */
function lastRunOf({ ranAt, task, endedAt, durationMs = 0, }) {
    const isOld = task === undefined && endedAt !== undefined;
    return isOld ? [endedAt - durationMs - 1000, endedAt] : ranAt;
}
/** File systems' clocks lag by up to a tick. */
function isDuring(time, period) {
    return !!period && time >= period[0] - 5 && time < period[1] + 1;
}


/***/ }),

/***/ 144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ StateFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_removal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8591);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(575);
/* harmony import */ var _support_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9020);
/* harmony import */ var _entry_head_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1735);








const DAY_MS = 24 * 60 * 60 * 1000;
/** The project's `.quake` folder, which is made on the first write. */
class StateFolder {
    root;
    path;
    /** The digests' file, and the one that the first release wrote. */
    hashesFiles;
    recordsFolder;
    temporary;
    lastTemporary = 0;
    /** Makes the folder, which hides itself from git. */
    prepare = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => {
        const ignore = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, '.gitignore');
        if (!(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(ignore).size))
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(ignore, '*\n');
    });
    constructor(root) {
        this.root = root;
        this.path = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.quake');
        const hashes = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, `hashes-${_entry_head_js__WEBPACK_IMPORTED_MODULE_6__/* .FORMAT */ .uB}`);
        this.hashesFiles = [`${hashes}.bin`, `${hashes}.json`];
        this.recordsFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, `calls-${_entry_head_js__WEBPACK_IMPORTED_MODULE_6__/* .FORMAT */ .uB}`);
    }
    tryLock(key) {
        this.prepare();
        return (0,_support_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .tryLock */ .bh)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, 'locks'), key);
    }
    /** Moves files out of the project, and gives the folder that now holds them. */
    setAside(files) {
        this.prepare();
        return (0,_files_removal_js__WEBPACK_IMPORTED_MODULE_2__/* .setAside */ .Fi)(this.root, files, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, 'set-aside'));
    }
    /** A new path on the project's file system, so that a file there can be renamed into place. */
    temporaryPath() {
        if (this.temporary === undefined) {
            this.prepare();
            const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.path, 'tmp');
            for (const name of (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(parent)) ?? []) {
                (0,_support_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .removeIfAbandoned */ .uv)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name), DAY_MS);
            }
            const temporary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, (0,_support_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .ownedName */ ["do"])());
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(temporary, { recursive: true });
            this.temporary = temporary;
        }
        return this.temporary + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + String(++this.lastTemporary);
    }
    close() {
        if (this.temporary !== undefined)
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .removeQuietly */ .S2)(this.temporary);
    }
}


/***/ }),

/***/ 7554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ LocalStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _entry_head_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1735);
/* harmony import */ var _slice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6571);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6264);








const ENTRY_NAME = /^[0-9a-f]{64}(\.[0-9a-f]{64})?$/;
/** A lookup reads every result of a fingerprint that does not fit. */
const MOST_VARIANTS = 32;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
/**
 * Entries in a folder, which processes may share: `<fingerprint>`, or
 * `<fingerprint>.<variant>`. A file's mtime is the time of its last use.
 */
class LocalStore {
    maxBytes;
    name = 'the local cache';
    isRemote = false;
    folder;
    unsaved = [];
    problem;
    hasGrown = false;
    /** The names of each fingerprint's variants. */
    variants;
    constructor(folder, maxBytes) {
        this.maxBytes = maxBytes;
        this.folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `entries-${_entry_head_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT */ .uB}`);
    }
    async fetch(key, _temporary, accepts = _store_js__WEBPACK_IMPORTED_MODULE_6__/* .acceptAny */ .P) {
        const found = await this.find(key.fingerprint, accepts);
        if (found)
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .touch */ ._M)(found.file);
        return found?.file;
    }
    async peek(key, accepts = _store_js__WEBPACK_IMPORTED_MODULE_6__/* .acceptAny */ .P) {
        return (await this.find(key.fingerprint, accepts))?.head;
    }
    save({ manifest, file, label }) {
        const temporary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.folder, `${(0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueName */ .Fi)()}.tmp`);
        try {
            try {
                (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(temporary, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(file, temporary));
            }
            catch {
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(file, temporary, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
            }
            const target = this.fileOf(manifest.fingerprint, manifest.variant);
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(target, () => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .moveTemporary */ .ht)(temporary, target));
            this.hasGrown = true;
            if (manifest.variant === undefined)
                return;
            const others = this.variantsOf(manifest.fingerprint).filter((each) => each !== target);
            others.splice(MOST_VARIANTS - 1).forEach(_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2);
            this.variants?.set(manifest.fingerprint, [target, ...others].map((each) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(each)));
        }
        catch (error) {
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(temporary);
            this.problem ??= (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
            this.unsaved.push(label);
        }
    }
    /** Keeps an entry from eviction for longer. */
    markUsed(fingerprint, variant) {
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .touch */ ._M)(this.fileOf(fingerprint, variant));
    }
    /** Takes in what other processes have saved since the folder was listed. */
    refresh() {
        this.variants = undefined;
    }
    discard({ fingerprint, variant }) {
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(this.fileOf(fingerprint, variant));
    }
    close() {
        if (this.hasGrown)
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => this.evict());
        const { name, problem, unsaved } = this;
        return Promise.resolve({ name, downloadedBytes: 0, uploadedBytes: 0, problem, unsaved });
    }
    fileOf(fingerprint, variant) {
        return this.folder + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + fingerprint + (variant === undefined ? '' : `.${variant}`);
    }
    /** Their files, the last used first. */
    variantsOf(fingerprint) {
        this.variants ??= (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(this.folder)) ?? []).filter((name) => name[64] === '.' && ENTRY_NAME.test(name)), (name) => name.slice(0, 64));
        const files = (this.variants.get(fingerprint) ?? []).map((name) => this.folder + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + name);
        if (files.length < 2)
            return files;
        const usedAt = new Map(files.map((file) => [file, (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).mtimeMs) ?? 0]));
        return files.sort((left, right) => (usedAt.get(right) ?? 0) - (usedAt.get(left) ?? 0));
    }
    async find(fingerprint, accepts) {
        const plain = this.fileOf(fingerprint, undefined);
        const files = this.variantsOf(fingerprint);
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(plain))
            files.push(plain);
        for (const file of files) {
            // Another process may have evicted it by now.
            const head = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,_slice_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .U)(file));
            const variant = file === plain ? undefined : file.slice(plain.length + 1);
            if (head && (await accepts(head, variant)))
                return { file, head };
        }
        return undefined;
    }
    evict() {
        const entries = entriesIn(this.folder);
        // An entry that could never fit goes first, and so pushes out no other.
        const rank = ({ size, usedAt }) => (size > this.maxBytes ? 0 : usedAt);
        let total = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .sum */ .cz)(entries, ({ size }) => size);
        for (const { file, size } of entries.sort((left, right) => rank(left) - rank(right))) {
            if (total <= this.maxBytes)
                break;
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(file);
            total -= size;
        }
    }
}
/** Lists a folder's entries, and removes what a killed process left there. */
function entriesIn(folder) {
    return ((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder)) ?? []).flatMap((name) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
        const stats = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file));
        if (!stats)
            return [];
        if (name.endsWith('.tmp') && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(file);
        }
        return ENTRY_NAME.test(name) ? { file, size: stats.size, usedAt: stats.mtimeMs } : [];
    });
}


/***/ }),

/***/ 6571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ headOf),
/* harmony export */   V: () => (/* binding */ readSlice)
/* harmony export */ });
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);
/* harmony import */ var _entry_head_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1735);



/** Reads as much of the slice as the file has. */
function readSlice({ file, start, length }) {
    return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .reading */ .hF)(file, (fd) => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .readUpTo */ .Vc)(fd, start, length));
}
/** The head of an entry. Of a damaged one it gives the first bytes, for the caller to refuse. */
function headOf(file, start = 0, most = Infinity) {
    return (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .reading */ .hF)(file, (fd) => {
        const read = (length) => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .readUpTo */ .Vc)(fd, start, Math.min(length, most));
        const preamble = read(_entry_head_js__WEBPACK_IMPORTED_MODULE_2__/* .PREAMBLE_BYTES */ .PF);
        const length = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => (0,_entry_head_js__WEBPACK_IMPORTED_MODULE_2__/* .headLength */ .T_)(preamble));
        return length === undefined ? preamble : read(length);
    });
}


/***/ }),

/***/ 6264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ acceptAny)
/* harmony export */ });
const acceptAny = () => Promise.resolve(true);


/***/ }),

/***/ 587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Hashes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _looks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7563);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1588);
/**
 * Files' digests, remembered for as long as a file's size, times and inode stay the same.
 *
 * They are stored in a form that needs next to no parsing:
 *
 *     count (float64) | size, mtime, ctime and inode of each (float64) | path NUL digest NUL of each
 */






const MOST_REMEMBERED = 250_000;
const NUMBERS = 4;
class Hashes {
    file;
    jsonFile;
    rows = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_looks_js__WEBPACK_IMPORTED_MODULE_3__/* .unnoted */ .Qe)(() => this.load()));
    numbers = new Float64Array(0);
    /** A path and a digest for each row. */
    texts = [];
    used = [];
    hasNews = false;
    /**
     * @param file where to keep them between runs
     * @param jsonFile where the first release kept them
     */
    constructor(file, jsonFile) {
        this.file = file;
        this.jsonFile = jsonFile;
    }
    preload() {
        this.rows();
    }
    known(path, { size, mtimeMs, ctimeMs, ino }) {
        const row = this.rows().get(path);
        if (row === undefined)
            return undefined;
        const { numbers } = this;
        const at = row * NUMBERS;
        const isSame = numbers[at] === size &&
            numbers[at + 1] === mtimeMs &&
            numbers[at + 2] === ctimeMs &&
            numbers[at + 3] === ino;
        if (!isSame)
            return undefined;
        this.use(row);
        return this.texts[2 * row + 1];
    }
    /**
     * Says whether the digest could be remembered.
     * @param trueAt a time at which it was right, unless the stamp was out of date by then
     */
    note(path, stamp, digest, trueAt) {
        if (!(0,_stamp_js__WEBPACK_IMPORTED_MODULE_5__/* .isSettled */ .I)(stamp, trueAt))
            return false;
        this.use(this.put(this.rows(), path, stamp, digest));
        this.hasNews = true;
        return true;
    }
    /** @param prepare makes the file's folder, and is called only if there is something to write */
    save(prepare) {
        if (!this.hasNews || this.file === undefined)
            return;
        prepare();
        const count = this.rows().size;
        let { texts } = this;
        let numbers = this.numbers.subarray(0, count * NUMBERS);
        if (count > MOST_REMEMBERED) {
            const used = new Set(this.used);
            texts = texts.filter((_, index) => used.has(index >> 1));
            numbers = numbers.filter((_, index) => used.has(Math.floor(index / NUMBERS)));
        }
        const parts = [
            Float64Array.of(texts.length / 2),
            numbers,
            Buffer.from(texts.join('\0') + '\0'),
        ];
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .vK)(this.file, Buffer.concat(parts.map((each) => Buffer.from(each.buffer, each.byteOffset, each.byteLength))));
        if (this.jsonFile !== undefined)
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .removeQuietly */ .S2)(this.jsonFile);
        this.hasNews = false;
    }
    /** Without a file, as under `--watch`, nothing is ever dropped. */
    use(row) {
        if (this.file !== undefined)
            this.used.push(row);
    }
    put(rows, path, stamp, digest) {
        const row = rows.get(path) ?? rows.size;
        const at = row * NUMBERS;
        if (at >= this.numbers.length) {
            const larger = new Float64Array(2 * at + 256 * NUMBERS);
            larger.set(this.numbers);
            this.numbers = larger;
        }
        rows.set(path, row);
        this.numbers[at] = stamp.size;
        this.numbers[at + 1] = stamp.mtimeMs;
        this.numbers[at + 2] = stamp.ctimeMs;
        this.numbers[at + 3] = stamp.ino;
        this.texts[2 * row] = path;
        this.texts[2 * row + 1] = digest;
        return row;
    }
    /** A damaged file is as good as none. */
    load() {
        const { file } = this;
        if (file === undefined)
            return new Map();
        return (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => this.decode(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file))) ?? this.migrate();
    }
    decode(bytes) {
        const floats = (from, to) => new Float64Array(new Uint8Array(bytes.subarray(8 * from, 8 * to)).buffer);
        const [count = NaN] = floats(0, 1);
        const end = 1 + count * NUMBERS;
        const texts = bytes.toString('utf8', 8 * end).split('\0');
        if (texts.pop() !== '' || texts.length !== 2 * count)
            return undefined;
        const rows = new Map();
        for (let row = 0; row < count; row++)
            rows.set(texts[2 * row] ?? '', row);
        if (rows.size !== count)
            return undefined;
        [this.numbers, this.texts] = [floats(1, end), texts];
        return rows;
    }
    migrate() {
        const rows = new Map();
        const { jsonFile } = this;
        if (jsonFile === undefined)
            return rows;
        (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => {
            const stored = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(jsonFile, 'utf8'));
            for (const [path, size, mtimeMs, ctimeMs, ino, digest] of stored) {
                if (typeof digest === 'string')
                    this.put(rows, path, { size, mtimeMs, ctimeMs, ino }, digest);
            }
        });
        this.hasNews = rows.size > 0;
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
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8631);



const MARKS = { scratch: '\0scratch\0', project: '\0project\0', repository: '\0repository\0' };
/** Takes the checkout's place out of text that is fingerprinted or stored, and puts it back. */
class Location {
    root;
    marks = new Map();
    pattern;
    /** The outermost folder that differs from one checkout to another. */
    repository;
    /** Tells checkouts apart without showing where they are. */
    digest;
    /** @param scratch where the rewritten scripts are */
    constructor(root, scratch) {
        this.root = root;
        this.repository = (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_0__/* .repositoryOf */ ._M)(root) ?? root;
        this.digest = (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(this.repository);
        const folders = { repository: this.repository, project: root, scratch };
        for (const name of ['repository', 'project', 'scratch']) {
            const folder = folders[name];
            if (folder === undefined || folder === _support_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .platform */ .i.path.dirname(folder))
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

/***/ 8591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* binding */ removeAll),
/* harmony export */   Fi: () => (/* binding */ setAside),
/* harmony export */   oY: () => (/* binding */ withFoldersOpen),
/* harmony export */   px: () => (/* binding */ moveFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7099);
/** The two ways in which a file leaves the project. */





const SET_ASIDE_MS = 14 * 24 * 60 * 60 * 1000;
/** Removes files and links, and folders that this leaves empty. They must be ordered by path. */
function removeAll(root, doomed) {
    for (const { type, path } of doomed.toReversed()) {
        if (type === 'folder')
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmdirSync((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, path)));
        else
            removeFile((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, path));
    }
}
/** Makes the read-only folders among some paths writable for as long as an action takes. */
function withFoldersOpen(root, listed, action) {
    const closed = listed.flatMap((each) => each.type === 'folder' && (each.mode & 0o700) !== 0o700 ? each : []);
    const setMode = (folder, mode) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isLink */ .PJ)(root, folder) ? undefined : node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, folder), mode)));
    for (const { path, mode } of closed)
        setMode(path, mode | 0o700);
    try {
        return action();
    }
    finally {
        for (const { path, mode } of closed.reverse())
            setMode(path, mode);
    }
}
/** Moves files to a new folder inside `parent`, where they stay for two weeks. Gives that folder. */
function setAside(root, files, parent) {
    for (const name of (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(parent)) ?? []) {
        const old = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name);
        if ((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => Date.now() - node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(old).mtimeMs > SET_ASIDE_MS))
            (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .removeQuietly */ .S2)(old);
    }
    const prefix = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `${new Date().toISOString().slice(0, 10)}-`);
    const folder = (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(prefix, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(prefix));
    moveFiles(files, root, folder);
    return folder;
}
/** Moves files, given by relative paths, from one tree to another. */
function moveFiles(files, from, to) {
    for (const file of files) {
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, file);
        (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(target, () => (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .move */ .Cy)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, file), target));
    }
}
function removeFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file);
    }
    catch {
        // Slower, but it allows for a file that has gone, or is read-only on Windows.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
    }
}


/***/ }),

/***/ 1066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   T$: () => (/* binding */ isObservation),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/** The inputs that a run was seen to have and did not declare. Its result holds wherever they do. */
const ABSENT = '';
const FOLDER = 'folder';
/** The state of a file that changed under the run. No file has it. */
const UNKNOWN = 'unknown';
function isObservation(value) {
    const { files, listings, programs, variables, gap = '', } = (value ?? {});
    const isText = (each) => typeof each === 'string';
    const arePairs = (list, isValue) => Array.isArray(list) &&
        list.every((pair) => Array.isArray(pair) && isText(pair[0]) && isValue(pair[1]));
    return (isText(gap) &&
        [files, programs, variables].every((list) => arePairs(list, isText)) &&
        arePairs(listings, (names) => Array.isArray(names) && names.every(isText)));
}


/***/ }),

/***/ 9020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QT: () => (/* binding */ EVERY_KEY),
/* harmony export */   bh: () => (/* binding */ tryLock),
/* harmony export */   "do": () => (/* binding */ ownedName),
/* harmony export */   uv: () => (/* binding */ removeIfAbandoned)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1318);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(575);
/** Locks and temporary files that survive their process being killed. */







const EVERY_KEY = 'all';
const HEARTBEAT_MS = 5000;
const SILENCE_MS = 60_000;
const machine = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update((0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)()).digest('hex').slice(0, 8));
/**
 * Tries for a lock that other processes respect, and gives the way to release it. Each contender
 * lays down a ticket and then looks for others, so removing a dead one's can never free a live lock.
 * @param key hex digits, or `EVERY_KEY`
 */
function tryLock(folder, key) {
    const name = `${key}.${ownedName()}`;
    const ticket = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
    const isRival = (other) => other !== name &&
        (key === EVERY_KEY || other.startsWith(`${key}.`) || other.startsWith(`${EVERY_KEY}.`)) &&
        !removeIfAbandoned(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, other), SILENCE_MS);
    (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .inFolder */ ._z)(ticket, () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(ticket, 'w')));
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder).some(isRival))
        return void node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(ticket);
    const timer = setInterval(() => (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .touch */ ._M)(ticket), HEARTBEAT_MS).unref();
    return () => {
        clearInterval(timer);
        (0,_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(ticket));
    };
}
/** A file name that tells which process owns the file. */
function ownedName() {
    return `${machine()}-${(0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .Fi)()}`;
}
/**
 * Removes a file or folder that a killed process left, and says whether it did. An owner elsewhere,
 * or one whose pid has been reused, counts as gone once the file has been idle for long enough.
 */
function removeIfAbandoned(file, idleMs) {
    const [, host, pid] = /(\w+)-(\d+)-\w+-\d+$/.exec(node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(file)) ?? [];
    const touchedAt = (0,_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(file).mtimeMs);
    if (touchedAt === undefined)
        return true;
    const isAbandoned = (host === machine() && !isAlive(Number(pid))) || Date.now() - touchedAt > idleMs;
    if (isAbandoned)
        (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .removeQuietly */ .S2)(file);
    return isAbandoned;
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_fault_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ })

};
;