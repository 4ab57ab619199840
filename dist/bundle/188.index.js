"use strict";
exports.id = 188;
exports.ids = [188];
exports.modules = {

/***/ 3029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ MESSAGE_LIMIT),
/* harmony export */   cG: () => (/* binding */ addLine),
/* harmony export */   oQ: () => (/* binding */ programOf),
/* harmony export */   r8: () => (/* binding */ RELAYED)
/* harmony export */ });
/** Equal for lines that are taken to come from one program. */
function programOf({ prefix, script }) {
    return `${prefix}\n${script?.package}`;
}
/** GitHub cuts an annotation at this length. */
const MESSAGE_LIMIT = 4096;
/** An exception that only passes on the failure of a program, whose own output says more. */
const RELAYED = /^(?:Error: Command failed|subprocess\.CalledProcessError)/;
/** Adds a line to the message, unless the message is full. */
function addLine(finding, line) {
    if (finding.message.length >= MESSAGE_LIMIT)
        return;
    finding.message += finding.message === '' ? line : `\n${line}`;
}


/***/ }),

/***/ 8400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TB: () => (/* binding */ placesInMessage),
/* harmony export */   TV: () => (/* binding */ mentionsIn),
/* harmony export */   yN: () => (/* binding */ placesIn)
/* harmony export */ });
/* harmony import */ var _printed_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8136);
/** Finds the places that a line names, whichever tool printed it. */

/** A word that may be a path. Brackets belong to it only as in `app/(shop)/[id].tsx`. */
const WORD = /(?:file:\/\/\/?)?(?:\b[A-Za-z]:(?=[\\/]))?(?:[^\s:'"`‘’“”()[\]{}<>,;|=│─━]|(?<=\/)\([\w.-]{1,60}\)(?=\/)|(?<=\/)\[{1,2}[\w.-]{1,60}\]{1,2})+/g;
/** What may follow a path. Each captures a line and perhaps a column. */
const POSITIONS = [
    /:(\d+)(?:[:.](\d+))?(?:-[\d.:]*\d)?(?!\w)/y,
    /(?::? ?\(|:\[)(\d+)(?:(?:, ?|:)(\d+))?(?:[-,] ?\d+){0,2}[)\]]/y,
    /['"`’]?[,:]? ?\(?(?:on |at )?[Ll]ines? (\d+)(?:-\d+)?(?:(?:,? (?:col(?:umn)?|char(?:acter)?s?) |:)(\d+))?/y,
    /: (\d+)(?=: )/y,
    / +(\d+):(\d+)(?:-[\d:]*\d)?(?= |$)/y,
    / @ (\d+)$/y,
];
/** A position that stands apart from its file, later or earlier in the line. */
const LATER = /\((\d+):(\d+)\)|\b[Ll]ine:? (\d+)(?:,? [Cc]ol(?:umn)?:? (\d+))?|^: (\d+):(\d+)\b/;
const EARLIER = /\b[Ll]ine (\d+)(?:,? col(?:umn)? (\d+))? (?:of|in) (?:file )?['"`]?$/;
const FILE_NAME = /[^./\\]\.[A-Za-z][\w+-]{0,15}$|(?:[Mm]ake|Docker|Gem|Rake|[Jj]ust)file$/;
/** A frame on the JVM gives a file's bare name, and its folders as the package. */
const JVM_METHOD = /((?:[a-z_]\w*\.)+)[A-Z][\w$]*\.[\w$<>-]+\($/;
const SPACED_PATH = /^(\s*(?:at (?:[^(]*\()?|--> |File ")?)([^\s:"(][^:"(]* [^:"(]*\.\w+)(?=:\d|\(\d|", line )/;
const LOOK_BACK = 200;
const MOST_MENTIONS = 6;
/** In the order of the line. A mention without a line number has the look of a file's name. */
function mentionsIn(line) {
    const mentions = [];
    WORD.lastIndex = 0;
    for (let word; mentions.length < MOST_MENTIONS && (word = WORD.exec(line));) {
        const file = word[0].length > 1024 ? '' : word[0].replace(/\.$/, '');
        const isName = FILE_NAME.test(file);
        if (!isName && !(file.includes('/') && /[A-Za-z]$/.test(file)))
            continue;
        const start = word.index;
        const before = line.slice(Math.max(0, start - LOOK_BACK), start);
        const after = positionAt(line, start + file.length);
        const [, row, column] = after ?? EARLIER.exec(before) ?? [];
        if (row === undefined && !isName)
            continue;
        // `a.b.C.method(C.java:1)` and `module.f (a.js:1)` name a function, not a file.
        const end = start + file.length + (after?.[0].length ?? 0);
        if (row === undefined && /^ ?\([^\s()]+:\d/.test(line.slice(end, end + LOOK_BACK)))
            continue;
        const folders = file.endsWith('.java') ? JVM_METHOD.exec(before)?.[1] : undefined;
        const place = (0,_printed_place_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlace */ .x5)((folders?.replaceAll('.', '/') ?? '') + file, row, column);
        mentions.push({ place, start, end });
        WORD.lastIndex = end;
    }
    const [first] = mentions;
    if (first && mentions.every(({ place }) => place.line === undefined)) {
        const [, ...numbers] = LATER.exec(line.slice(first.end)) ?? [];
        const [row, column] = numbers.filter(Boolean);
        first.place = (0,_printed_place_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlace */ .x5)(first.place.file, row, column);
    }
    return mentions;
}
/** The places with a line number. A path that may have spaces is offered both whole and cut. */
function placesIn(line, mentions = mentionsIn(line)) {
    const places = mentions.flatMap(({ place }) => (place.line === undefined ? [] : [place]));
    const [first] = places;
    const whole = first && line.length < 1024 ? SPACED_PATH.exec(line)?.[2] : undefined;
    return first && whole?.endsWith(first.file) ? [{ ...first, file: whole }, ...places] : places;
}
/** The first places that a message of several lines names. */
function placesInMessage(message) {
    return message
        .split('\n')
        .flatMap((line) => placesIn(line))
        .slice(0, 2);
}
function positionAt(line, index) {
    for (const pattern of POSITIONS) {
        pattern.lastIndex = index;
        const match = pattern.exec(line);
        if (match)
            return match;
    }
    return undefined;
}


/***/ }),

/***/ 8136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ parsePlace),
/* harmony export */   gI: () => (/* binding */ PATH),
/* harmony export */   iV: () => (/* binding */ PATH_LIMIT),
/* harmony export */   j8: () => (/* binding */ looksLikePath),
/* harmony export */   pH: () => (/* binding */ toPosition),
/* harmony export */   x5: () => (/* binding */ toPlace),
/* harmony export */   yg: () => (/* binding */ isDependency)
/* harmony export */ });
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


/***/ })

};
;