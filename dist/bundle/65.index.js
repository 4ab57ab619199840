"use strict";
exports.id = 65;
exports.ids = [65,186,718];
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

/***/ 8184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   joinStep: () => (/* binding */ joinStep)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _action_relay_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4579);
/* harmony import */ var _action_step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6027);
/* harmony import */ var _report_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9045);
/** The command as a `run:` step of a workflow. It is loaded only there. */




const OF_THE_RUN = ['run-started', 'secret', 'diagnostic', 'run-finished'];
const COMMANDS_ONLY = {
    ..._report_output_js__WEBPACK_IMPORTED_MODULE_3__/* .standardError */ .g,
    write: (text) => _report_output_js__WEBPACK_IMPORTED_MODULE_3__/* .standardError */ .g.write(text.replace(/^(?!::).*\n/gm, '')),
};
function joinStep({ command, requests, settings, quiet }, { script, distribution }, secrets) {
    const step = new _action_step_js__WEBPACK_IMPORTED_MODULE_2__/* .Step */ .p(process.env, distribution);
    step.root = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(script);
    const ticket = (0,_action_relay_js__WEBPACK_IMPORTED_MODULE_1__.readTicket)(process.env);
    const usesCache = command === 'run' || command === 'matrix' || command === 'dry-run';
    const stores = ticket && usesCache
        ? step.stores({
            ...ticket,
            requests,
            role: command === 'matrix' ? 'plan' : 'run',
            mode: command === 'dry-run' && settings.cache !== 'off' ? 'read-only' : settings.cache,
            onSecret: (value) => secrets.add(value),
        })
        : [];
    const report = (plain) => {
        if (settings.stdout === 'bytes apart')
            return besides(plain(), step.reporter(secrets, { sink: COMMANDS_ONLY }));
        const full = step.reporter(secrets, { aside: _report_output_js__WEBPACK_IMPORTED_MODULE_3__/* .standardError */ .g });
        return quiet ? quietly(full) : full;
    };
    return {
        report: command === 'run' ? report : undefined,
        stores,
        notePlan: (plan) => step.notePlan(plan),
    };
}
/** Where stdout goes to a file it is data, so GitHub gets only its annotations and the summary. */
function besides(plain, github) {
    return (event) => {
        plain(event);
        if (OF_THE_RUN.includes(event.event))
            github(event);
    };
}
/** Leaves out the tasks that pass, and all but the end of a failed one's log. */
function quietly(report) {
    return (event) => {
        if (OF_THE_RUN.includes(event.event))
            report(event);
        if (event.event !== 'task-finished' || event.result.status !== 'failed')
            return;
        const { task, logTail } = event.result;
        if (logTail)
            report({ event: 'task-output', task, text: logTail.replace(/\n?$/, '\n'), replayed: false });
        report(event);
    };
}


/***/ }),

/***/ 6317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ stripAnsi)
/* harmony export */ });
// A control sequence (colour, cursor), an operating system command (link, title), or a short
// escape. No repeated part can cross another escape character, which keeps the search linear.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])?/g;
/** Removes terminal escape sequences. The text of a link stays and its address goes. */
function stripAnsi(text) {
    return text.includes('\x1b') ? text.replace(ESCAPE, '') : text;
}


/***/ }),

/***/ 1840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ failingCommand),
/* harmony export */   Nu: () => (/* binding */ destinationsOf),
/* harmony export */   zK: () => (/* binding */ isProgramFailure)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/** Reads, from the text of commands, where they send their programs. */

/** How the failure of a program is worded. Any other failure is the script's own. */
const PROGRAM_FAILED = /exited with code|\bSIG[A-Z]+\b|\bsignal\b/;
/** Programs that start others, which may announce a package and work in another folder. */
const LAUNCHER = /^\(?\^?(?:\$|\(|\S*\/|\S+\.(?:sh|nu)\b|(?:p?npm|p?npx|yarn|bunx?|corepack|turbo|nx|lerna|rush|concurrently|run-[sp]|npm-run-all|\w*make|ninja|just|task|\w{0,2}sh|nu|node|env|timeout|nice|time|xargs|go|uv|poetry)\b)/;
/** These only start the program that follows them. */
const EXEC = /^\^?(?:p?npx|bunx|(?:p?npm|yarn) exec) (?=\w)/;
const TO_TOP = /\bdirname\b.*\/\.\.\W*$|show-toplevel/;
const MOVE = /(?:^|[\s'"(;&])(?:cd|pushd|-C|-F|workspace|--(?:workspace|filter|prefix|cwd|dir|directory|chdir|scope))[ =]+((?:"[^"\n]*"|\([^)\n]*\)|[^\s;&|)])+)/g;
const NPM_MOVE = /(?<=\bnpm\b[^;&\n]{0,200}) -w[ =]+(\S+)/g;
const EVERYWHERE = /\bpnpm\b[^;&\n]{0,200} (?:-r|--recursive)\b|\b(?:workspaces|turbo|lerna|nx)\b| -ws\b/;
const RETURN = /\bcd (?:\.\.|-)(?:\s|;|$)|\bpopd\b|\(cd [^$]/;
const COMMAND = /^(?:"[^"]*"|'[^']*'|`[^`]*`|[^;}])*/;
const SCRIPT_LINES = 200;
function isProgramFailure({ message }) {
    return PROGRAM_FAILED.test(message);
}
function failingCommand(failure, folder, linesOf) {
    if (!failure?.place?.line || !isProgramFailure(failure))
        return undefined;
    const { file, line, column = 1 } = failure.place;
    const script = linesOf(file) ?? [];
    const row = script[line - 1] ?? '';
    const command = COMMAND.exec(row.slice(column - 1, column + 1000))?.[0] ?? '';
    const isLauncher = LAUNCHER.test(command.replace(EXEC, ''));
    const shellScript = /^\^?(?:\w{0,2}sh (?:-\w+ )*)?([\w./-]+\.sh)\b/.exec(command)?.[1];
    const inner = shellScript === undefined ? [] : (linesOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, shellScript)) ?? []);
    const before = [
        ...script.slice(Math.max(0, line - SCRIPT_LINES), line - 1),
        row.slice(0, column - 1),
    ];
    return {
        text: [command, ...inner.slice(0, SCRIPT_LINES).filter((each) => !/^\s*#/.test(each))].join('\n'),
        isLauncher,
        isAfterCd: isAfterCd(before.map((each) => each.replace(/(?:^|\s)#.*/, '')).join('\n')),
    };
}
/** Goes back from a command through its block and those around it, up to the definition's start. */
function isAfterCd(before) {
    const marks = [
        ...before.matchAll(/\bdo(?: -\S+)* \{|[{}]|\bcd\s|\bpar-each\b|^(?:export )?def/gm),
    ];
    let depth = 0;
    let isInClosedBlock = false;
    let answer;
    for (const [mark] of marks.reverse()) {
        if (mark.endsWith('def'))
            break;
        if (mark === 'par-each')
            return undefined;
        if (mark === '}')
            depth++;
        else if (mark.endsWith('{')) {
            depth = Math.max(0, depth - 1);
            // A `cd` ends with a closure, such as that of `do`, but outlives an `if` or a `for`.
            if (isInClosedBlock && mark !== '{')
                [isInClosedBlock, answer] = [false, answer ?? false];
        }
        else if (depth > 0)
            isInClosedBlock = true;
        else if (answer === false || isInClosedBlock)
            return undefined;
        else
            answer = true;
    }
    return isInClosedBlock && !answer ? undefined : answer;
}
/**
 * The folders and packages that a command sends its programs to. It is undefined if the command
 * stays where it is, and empty if its text does not say where it goes.
 *
 * @param variables what a variable in the command may hold
 */
function destinationsOf(command, variables) {
    const targets = [...command.matchAll(MOVE), ...command.matchAll(NPM_MOVE)].map(([, target = '']) => target);
    if (targets.every((target) => TO_TOP.test(target)))
        return EVERYWHERE.test(command) ? [] : undefined;
    // A flag moves only its own program, and any of several may have failed.
    const isSequence = !/\b(?:cd|pushd) /.test(command) && /&&|;|\n\S/.test(command);
    if (isSequence || RETURN.test(command))
        return [];
    return targets.flatMap((target) => {
        // What follows the last variable is the end of the path.
        const literal = target.replace(/['"]/g, '').replace(/^.*(?:\)|\$\{?\w+\}?)/, '');
        const name = literal.replace(/^(?:\.{0,2}\/|\.\.\.|\{)+|(?:\/|\.\.\.|\})+$/g, '');
        return name === '' ? (target.includes('$') ? variables : []) : [name];
    });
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

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   g$: () => (/* binding */ publishable),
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
/**
 * Text without secrets or escape sequences. It must be taken before any cutting or escaping, after
 * which a secret is no longer recognised. Colour may stand within a secret, hence the second pass.
 */
function publishable(text, secrets) {
    const redacted = secrets.redact(text);
    const plain = plainText(redacted);
    return plain === redacted ? plain : secrets.redact(plain);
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