"use strict";
exports.id = 186;
exports.ids = [186];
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


/***/ })

};
;