"use strict";
exports.id = 927;
exports.ids = [927];
exports.modules = {

/***/ 927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compress: () => (/* binding */ compress),
/* harmony export */   decompress: () => (/* binding */ decompress)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);
/** One block of a payload, on the thread pool. Most runs never load this file, or `zlib`. */


const ZSTD_LEVEL_PARAMETER = 100;
/** Node has these from 22.15. */
const methods = (node_zlib__WEBPACK_IMPORTED_MODULE_0___default());
/** Gives the block itself where compressing gains less than a tenth. */
async function compress(block, method) {
    const level = method === 'zstd' ? ZSTD_LEVEL_PARAMETER : (node_zlib__WEBPACK_IMPORTED_MODULE_0___default().constants).BROTLI_PARAM_QUALITY;
    const packed = await convert(methods[`${method}Compress`], block, {
        params: { [level]: 1 },
        chunkSize: roomFor(block.length),
    });
    return packed.length < 0.9 * block.length ? packed : block;
}
async function decompress(bytes, method, size) {
    const options = { chunkSize: roomFor(size), maxOutputLength: size };
    const block = await convert(methods[`${method}Decompress`], bytes, options).catch(() => undefined);
    if (block?.length !== size)
        throw new _manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .BadEntry */ .k3('its compressed files are damaged');
    return block;
}
/** With room to spare, a block takes one trip to the thread pool and is not copied. */
function roomFor(size) {
    return size + 2 ** 15;
}
function convert(action, bytes, options) {
    return new Promise((resolve, reject) => action(bytes, options, (error, result) => (error ? reject(error) : resolve(result))));
}


/***/ })

};
;