"use strict";
exports.id = 540;
exports.ids = [540];
exports.modules = {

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


/***/ })

};
;