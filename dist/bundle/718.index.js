"use strict";
exports.id = 718;
exports.ids = [718];
exports.modules = {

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


/***/ })

};
;