"use strict";
exports.id = 222;
exports.ids = [222,188];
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


/***/ }),

/***/ 7222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DiagnosticReader: () => (/* binding */ DiagnosticReader)
});

// EXTERNAL MODULE: ./src/diagnostics/ansi.ts
var ansi = __webpack_require__(6317);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/diagnostics/finding.ts
var diagnostics_finding = __webpack_require__(3029);
;// CONCATENATED MODULE: ./src/diagnostics/finding-store.ts


const TITLE_LIMIT = 255;
/** Each kind has room of its own, so that a flood of one cannot push out another. */
const ROOM = { error: 100, warning: 40, notice: 20, guessed: 20 };
/** Guesses are often noise and a failure tends to come last, so the latest are kept as well. */
const LATE_GUESSES = 20;
/** Keeps at most 200 distinct findings, in order of arrival. */
class FindingStore {
    // As JSON, findings compare by value and hold no slices that would keep whole log chunks alive.
    kept = new Map();
    lateGuesses = [];
    room = { ...ROOM };
    add(finding, logLine) {
        const kind = finding.guessed ? 'guessed' : finding.severity;
        if (this.room[kind] === 0 && kind !== 'guessed')
            return;
        const text = JSON.stringify({
            ...finding,
            message: (0,words/* shorten */.ml)(finding.message.trim(), diagnostics_finding/* MESSAGE_LIMIT */.Gy),
            title: finding.title ? (0,words/* shorten */.ml)(finding.title, TITLE_LIMIT) : undefined,
        });
        if (this.kept.has(text)) {
            // Of a guess, it is the last occurrence that may have ended the program.
            if (finding.guessed)
                this.kept.set(text, logLine);
            return;
        }
        this.kept.set(text, logLine);
        if (this.room[kind] > 0) {
            this.room[kind]--;
        }
        else if (this.lateGuesses.push(text) > LATE_GUESSES) {
            this.kept.delete(this.lateGuesses.shift() ?? '');
        }
    }
    list() {
        return [...this.kept].map(([text, logLine]) => ({ ...JSON.parse(text), logLine }));
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/parser.ts
/** The reading of a diagnostic that is complete in its opening line. */
const DONE = { read: () => 'stop' };

// EXTERNAL MODULE: ./src/diagnostics/printed-place.ts
var printed_place = __webpack_require__(8136);
;// CONCATENATED MODULE: ./src/diagnostics/parsers/eslint.ts

const ROW = /^ +(\d+):(\d+) +(error|warning) +(\S.*)/;
/** ESLint's stylish format: a file's name, then a table with a row for each problem. */
const eslint = {
    opening: ROW,
    open(firstRow, log) {
        const file = log.recent().at(-1);
        if (file === undefined || !(0,printed_place/* looksLikePath */.j8)(file))
            return undefined;
        report(file, firstRow, log);
        return {
            read(line) {
                const row = ROW.exec(line);
                if (row === null)
                    return line === '' || (0,printed_place/* looksLikePath */.j8)(line) ? 'stop' : 'pass';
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
        places: [(0,printed_place/* toPlace */.x5)(file, line, column)],
    });
}

;// CONCATENATED MODULE: ./src/diagnostics/parsers/gcc.ts


const LINE = new RegExp(String.raw `^[ \t]{0,8}(?:vet: )?${printed_place/* PATH */.gI}:(\d+)(?::(\d+))?: +(\S.*)`);
const LABELS = [
    [/^(?:\[error\]|(?:fatal error|fatal|error)(?:\[[\w-]+\])?:) */i, 'error'],
    [/^(?:\[warn(?:ing)?\]|warn(?:ing)?(?:\[[\w-]+\])?:) */i, 'warning'],
    // The class of a Python warning is part of what it says, so it stays in the message.
    [/^(?=[A-Z]\w*Warning: )/, 'warning'],
    [/^(?:note|remark): */, 'note'],
    [/^(?:\[(?:info|notice)\]|(?:info|notice|note|hint):) */i, 'notice'],
];
/** How a template or a macro was reached. gcc says so before the error, and clang after it. */
const CALLER_BEFORE = /^(?:recursively )?required (?:from|by) |^in ['‘]constexpr/;
const CALLER_AFTER = /^in (?:instantiation|expansion) of |requested here$/;
const MOST_CALLERS = 24;
/** `path:line[:column]: severity: message`, as gcc, clang and the tools that copy them print it. */
const gcc = {
    opening: LINE,
    open(first, log) {
        let callers = [];
        let finding;
        function flush() {
            if (finding)
                log.report(finding);
            finding = undefined;
        }
        function follow([, file = '', line, column, text = '']) {
            // Words before a colon and a number are more often a sentence that ends in a host and port.
            const isSentence = file.includes(' ') && !file.includes('/') && column === undefined;
            if (!(0,printed_place/* looksLikePath */.j8)(file) || (isSentence && !/^(?:error|warning): /.test(text)))
                return false;
            const place = (0,printed_place/* toPlace */.x5)(file, line, column);
            if (CALLER_BEFORE.test(text)) {
                addCaller(callers, place);
                return true;
            }
            const [label, severity] = LABELS.find(([pattern]) => pattern.test(text)) ?? [];
            // Go's compiler and vet give no severity, but head their errors with the package.
            if (!label && log.origin.goPackage && file.endsWith('.go') && column) {
                log.report({ severity: 'error', message: text, places: [place] });
                return true;
            }
            if (!label || !severity)
                return false;
            const message = text.replace(label, '') || text;
            if (severity === 'note') {
                if (finding && CALLER_AFTER.test(message))
                    addCaller(finding.places, place);
                return true;
            }
            finding = {
                ...log.origin,
                severity,
                message,
                places: [place, ...callers],
                mayBeLogged: true,
            };
            callers = [];
            // Only a problem in a header can have callers, so any other is complete.
            if (!/\.(?:h|hh|hpp|hxx|tcc|ipp|inl)$|\/[\w-]+$/.test(file))
                flush();
            return true;
        }
        if (!follow(first))
            return undefined;
        if (!finding && callers.length === 0)
            return DONE;
        return {
            read(line) {
                const match = LINE.exec(line);
                // What follows a problem belongs to it only if it is a note.
                if (match && (!finding || match[4]?.startsWith('note: ')) && follow(match))
                    return 'take';
                return /^\s|^In file included |: In /.test(line) ? 'pass' : 'stop';
            },
            close: flush,
        };
    },
};
/** The outermost caller is the likeliest to be the user's, so the last one always stays. */
function addCaller(places, place) {
    places[Math.min(places.length, MOST_CALLERS - 1)] = place;
}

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
        const [frames, limit] = (0,printed_place/* isDependency */.yg)(frame.file)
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
        let isTest = false;
        const frames = new Frames('innermost first');
        return {
            read(line) {
                if (!line.startsWith('\t') && !CALL.test(line))
                    return 'stop';
                isTest ||= line.startsWith('testing.tRunner');
                frames.add((0,printed_place/* parsePlace */.De)(FRAME.exec(line)?.[1] ?? ''));
                return 'take';
            },
            close: () => log.report({
                severity: 'error',
                message,
                places: frames.places(),
                test: isTest ? {} : undefined,
            }),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/go-test.ts


const EVENT = /^(?:=== (RUN|CONT|NAME) +| *--- (FAIL|PASS|SKIP): )(\S+)/;
const ENTRY = new RegExp(String.raw `^( {4,})${printed_place/* PATH */.gI}(?<=\.go):(\d+):(?: (.*)|$)`);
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
                    (0,diagnostics_finding/* addLine */.cG)(entry.finding, line.trim());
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
                const places = [(0,printed_place/* toPlace */.x5)(file, lineNumber)];
                const finding = {
                    severity: 'error',
                    message,
                    title: test,
                    places,
                    test: { name: test?.split('/')[0] },
                };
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
    opening: new RegExp(String.raw `^${printed_place/* PATH */.gI}(?<=\.java):(\d+): (error|warning): (.*)`),
    open([, file = '', lineNumber, label, message = ''], log) {
        const place = (0,printed_place/* toPlace */.x5)(file, lineNumber);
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
                (0,diagnostics_finding/* addLine */.cG)(finding, line);
                return 'take';
            },
            close: () => log.report(finding),
        };
    },
};

// EXTERNAL MODULE: ./src/diagnostics/general/mentions.ts
var mentions = __webpack_require__(8400);
;// CONCATENATED MODULE: ./src/diagnostics/parsers/node.ts



const V8_FRAME = /^ {2,}at (?:async )?(\S.*)/;
const node_HEADLINE = /^\s*(?:Uncaught )?[\w$]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/;
const IMPORTER = /^\w+ \[ERR_\w+\]: .* imported from (.+)/;
/** The place in a line of a V8 stack trace: `at name (place)` or `at place`. */
function parseV8Frame(line) {
    const frame = V8_FRAME.exec(line)?.[1]?.replace(/ \{$/, '') ?? '';
    return (0,printed_place/* parsePlace */.De)(frame.endsWith(')') ? frame.slice(frame.indexOf(' (') + 2, -1) : frame);
}
/** An uncaught error in Node. Only its first frame shows what it is, so the message is found behind. */
const node = {
    opening: V8_FRAME,
    open({ input: firstFrame }, log) {
        const recent = log.recent();
        const headline = recent.findLastIndex((line) => node_HEADLINE.test(line));
        const message = headline < 0 ? '' : recent.slice(headline).join('\n').trim();
        const quoted = quotedSource(recent.slice(0, Math.max(headline, 0)));
        // Node quotes the source for an uncaught error only. Any other may have been survived.
        if (message === '' || quoted === undefined)
            return undefined;
        const frames = new Frames('innermost first');
        // A file that does not parse never ran, so it has no frame of its own.
        if (message.startsWith('SyntaxError'))
            frames.add((0,printed_place/* parsePlace */.De)(quoted));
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
                const importer = IMPORTER.exec(message)?.[1];
                const places = importer === undefined ? frames.places() : [(0,printed_place/* toPlace */.x5)(importer)];
                const guessed = diagnostics_finding/* RELAYED */.r8.test(message) ? true : undefined;
                log.report({ severity: 'error', message, places, guessed });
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
const LOAD_FAILURE = 'Test suite failed to run';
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
                    (0,diagnostics_finding/* addLine */.cG)(finding, line.slice(4));
                else
                    frames.add(parseV8Frame(line));
                return 'take';
            },
            close() {
                // Other programs print bullets too, but with nothing indented below them.
                if (NOT_A_FAILURE.test(title) || finding.message === '')
                    return;
                finding.places = frames.places();
                // A file that does not compile is named in the message, and has no frame.
                if (title === LOAD_FAILURE)
                    finding.places.unshift(...(0,mentions/* placesInMessage */.TB)(finding.message));
                else
                    finding.test = {};
                if (finding.places.length === 0) {
                    if (suite === undefined)
                        finding.guessed = true;
                    else
                        finding.places.push((0,printed_place/* toPlace */.x5)(suite));
                }
                log.report(finding);
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/launchers.ts
const ANNOUNCEMENTS = [
    // npm and pnpm: `> name@version script`, to which pnpm adds the folder.
    [/^> (@?[^\s@]+)@\S* \S+(?: (\S.*))?$/, ([, name, folder]) => inPackage(folder ?? name)],
    [/^> nx run (@?[^\s:]+):/, ([, name]) => inPackage(name)],
    [/^lerna ERR! .* in '([^']+)'$/, ([, name]) => inPackage(name)],
    // Turborepo heads a task's output with `name:task`.
    [
        /^cache (?:miss|hit|bypass), /,
        (_, log) => inPackage(/^(?:::group::)?([^\s:]+):\S+$/.exec(log.recent().at(-1) ?? '')?.[1]),
    ],
    // npm echoes the script's command below its name. Yarn names a workspace in the same way.
    [
        /^> (\S.*)/,
        ([, text = ''], log) => log.recent().at(-1)?.startsWith('> ') || text.includes(' ')
            ? running(text, log)
            : inPackage(text),
    ],
    [/^(?:\$ (\S.*)|(?:\+ )?(cd \S.*))/, ([, command, cd], log) => running(command ?? cd, log)],
    [/^ +Running (?:unittests )?(\S+\.rs) \(/, ([, testFile]) => ({ testFile })],
    [/^rootdir: ([^,]+)/, ([, folder = '']) => ({ directories: [folder] })],
    [/^# ([a-z][\w./-]*)(?: \[\S+\])?$/, ([, goPackage]) => ({ goPackage })],
];
/** The lines in which package managers, shells and others say where the next tool works. */
const launchers = {
    opening: /^(?:> [^\s\d]|\$ \S|(?:\+ )?cd \S|lerna ERR! |cache [mhb]|rootdir: | +Running |# [a-z])/,
    open({ input }, log) {
        for (const [pattern, originOf] of ANNOUNCEMENTS) {
            const match = pattern.exec(input);
            const origin = match && originOf(match, log);
            if (!origin)
                continue;
            log.move(origin);
            break;
        }
        return undefined;
    },
};
function inPackage(name) {
    return name === undefined ? undefined : { script: { package: name } };
}
function running(command, log) {
    return { script: { package: log.origin.script?.package, command } };
}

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
            const directory = printed.slice(0, printed_place/* PATH_LIMIT */.iV);
            ninjaDirectory = ninja === undefined ? undefined : directory;
            if (verb === 'Leaving') {
                if (entered.includes(directory))
                    entered.splice(entered.lastIndexOf(directory), 1);
            }
            else if (ninja === undefined && entered.push(directory) > DEPTH_LIMIT) {
                entered.shift();
            }
            const directories = ninjaDirectory === undefined ? innermost(entered) : [ninjaDirectory];
            log.move({ directories: directories.length > 0 ? directories : undefined });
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
                        (0,diagnostics_finding/* addLine */.cG)(finding, text.slice(2));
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
                    (0,diagnostics_finding/* addLine */.cG)(finding, unquote(value));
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
                    (0,diagnostics_finding/* addLine */.cG)(finding, line.slice(indent.length));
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
    if (frames.places().every(({ file }) => (0,printed_place/* isDependency */.yg)(file)))
        frames.add((0,printed_place/* parsePlace */.De)(location));
    // A file that crashed is said to have failed at its first line, after the crash has been told.
    if (finding.message === 'test failed')
        return { ...finding, places: frames.places(), guessed: true };
    return { ...finding, places: frames.places(), test: {} };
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
                (0,diagnostics_finding/* addLine */.cG)(finding, text);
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
                if (wrapped && finding.message.length < diagnostics_finding/* MESSAGE_LIMIT */.Gy)
                    finding.message += ` ${wrapped}`;
                const position = FANCY.place.exec(line)?.[1];
                if (position !== undefined)
                    addPlace((0,printed_place/* parsePlace */.De)(position));
                file = PLAIN.file.exec(line)?.[1] ?? file;
                const [label, lineNumber, column, text] = PLAIN.label.exec(line) ?? [];
                if (label && file)
                    addPlace((0,printed_place/* toPlace */.x5)(file, lineNumber, column));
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

;// CONCATENATED MODULE: ./src/diagnostics/parsers/python.ts


const TRACEBACK = 'Traceback (most recent call last):';
const python_FRAME = /^ +File "([^"]+)", line (\d+)/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const CHAIN = /^(?:During handling of the above|The above exception was the direct cause)/;
const UNITTEST_FAILURE = /^(?:FAIL|ERROR): (.+)/;
/** The place in a `File "name", line 1` line of a traceback. */
function parsePythonFrame(line) {
    const [, file, lineNumber] = python_FRAME.exec(line) ?? [];
    return file === undefined ? undefined : (0,printed_place/* toPlace */.x5)(file, lineNumber);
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
                // unittest reports a module that does not load as a failed test.
                const test = title === undefined || title.includes('_FailedTest') ? undefined : {};
                log.report({ severity: 'error', message, title, places: frames.places(), guessed, test });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/pytest.ts




const SECTION = /^=+ (?:FAILURES|ERRORS) =+$/;
const OTHER_SECTION = /^=+ \S.* =+$|^\d+ (?:failed|errors?)\b/;
const TEST = /^_+ (?!_ )(.+) _+$/;
const CAPTURED = /^-+ Captured /;
const pytest_FRAME = new RegExp(String.raw `^(?:file )?${printed_place/* PATH */.gI}(?::|, line )(\d+)(?::(?: |$)|$)`);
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
                    if (!title.startsWith('ERROR collecting'))
                        finding.test = {};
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
                        (0,diagnostics_finding/* addLine */.cG)(test.finding, line.slice(1).trim());
                }
                else {
                    const [, file, lineNumber] = pytest_FRAME.exec(line) ?? [];
                    if (file && (0,printed_place/* looksLikePath */.j8)(file))
                        test.frames.add((0,printed_place/* toPlace */.x5)(file, lineNumber));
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
        frames.add((0,printed_place/* parsePlace */.De)(position));
        // Other threads can panic in a run that passes, as a `should_panic` test does.
        const isTest = log.recent().includes(`---- ${thread} stdout ----`);
        const fatal = thread === 'main' || isTest;
        const finding = {
            severity: 'error',
            message: '',
            title: `${thread} panicked`,
            places: [],
            guessed: fatal ? undefined : true,
            test: isTest ? { name: thread.split('::').at(-1), file: log.origin.testFile } : undefined,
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
                    frames.add((0,printed_place/* parsePlace */.De)(/^ +at (.+)/.exec(line)?.[1] ?? ''));
                }
                else {
                    if (MESSAGE_END.test(line) || ++messageLines > MESSAGE_LINES)
                        return 'stop';
                    (0,diagnostics_finding/* addLine */.cG)(finding, line);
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
                    const place = (0,printed_place/* parsePlace */.De)(ARROW.exec(line)?.[1] ?? '');
                    if (place === undefined)
                        return 'stop';
                    finding.places.push(place);
                    return 'take';
                }
                if (!rustc_SNIPPET.test(line))
                    return 'stop';
                const detail = PRIMARY_LABEL.exec(line)?.[1];
                if (detail !== undefined)
                    (0,diagnostics_finding/* addLine */.cG)(finding, detail);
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

;// CONCATENATED MODULE: ./src/diagnostics/parsers/sanitizer.ts


const sanitizer_FRAME = /^ +#\d+ (?:0x[\da-f]+ in )?(.+)/;
const ACCESS = /^ *(?:READ|WRITE|Read|Write) of size \d+/;
/** A report of AddressSanitizer or its kin. The first stack is the fault's, and the rest explain it. */
const sanitizer = {
    opening: /^(?:==\d+==)?(?:ERROR|WARNING): (\w+Sanitizer: .*)/,
    open([, headline = ''], log) {
        const frames = new Frames('innermost first');
        let state = 'before';
        let summary = headline;
        let access;
        return {
            read(line) {
                if (state === 'ended')
                    return 'stop';
                const frame = sanitizer_FRAME.exec(line)?.[1];
                if (line.startsWith('SUMMARY: ')) {
                    summary = line;
                    state = 'ended';
                }
                else if (frame === undefined) {
                    access ??= ACCESS.exec(line)?.[0].trim();
                    if (state === 'in stack')
                        state = 'after';
                    return 'pass';
                }
                else if (state !== 'after') {
                    state = 'in stack';
                    const position = frame.replace(/ \([^()]*\+0x[\da-f]+\)(?: \(BuildId: \w+\))?$/, '');
                    // A function's name can have spaces, and so can an absolute path.
                    const start = position.includes(' /')
                        ? position.indexOf(' /')
                        : position.lastIndexOf(' ');
                    frames.add((0,printed_place/* parsePlace */.De)(position.slice(start + 1)));
                }
                return 'take';
            },
            close() {
                const message = access ? `${summary}\n${access}` : summary;
                log.report({ severity: 'error', message, places: frames.places() });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/tsc.ts



/** `file(1,2): error TS1: text`, the pretty `file:1:2 - error TS1: text`, or either with no file. */
const tsc = {
    opening: new RegExp(String.raw `^(?:${printed_place/* PATH */.gI}(?:\((\d+),(\d+)\): |:(\d+):(\d+) - ))?(error|warning) (TS\d+): (.*)`),
    open([, file, line, column, prettyLine, prettyColumn, label, title, message = ''], log) {
        const finding = {
            severity: label === 'error' ? 'error' : 'warning',
            message,
            title,
            places: file ? [(0,printed_place/* toPlace */.x5)(file, line ?? prettyLine, column ?? prettyColumn)] : [],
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
                (0,diagnostics_finding/* addLine */.cG)(finding, next);
                return 'take';
            },
            close: () => log.report(finding),
        };
    },
};

;// CONCATENATED MODULE: ./src/diagnostics/parsers/vitest.ts




const vitest_SECTION = /^⎯+ (?:Failed (?:Tests|Suites) \d+|Unhandled Errors) ⎯/;
const FAILURE = /^ FAIL {2}(.+)|^⎯+ (Unhandled (?:Rejection|Error)|Uncaught Exception) ⎯/;
const MOST_ALIKE = 20;
const TEST_FILE = /^(?:\|[^|]*\| )?(.+?)(?: > | \[ |$)/;
/** Vitest names its root folder at the start, and lists the failures between rules at the end. */
const vitest = {
    opening: new RegExp(String.raw `^(?: RUN {2}v\d\S* (.+)|${vitest_SECTION.source.slice(1)})`),
    open([, root], log) {
        const directories = root === undefined ? undefined : [root.slice(0, printed_place/* PATH_LIMIT */.iV)];
        let inSection = root === undefined;
        /** Tests that failed alike are listed together, above one error. */
        let alike = [];
        let failure;
        function flush() {
            if (failure?.finding.message) {
                const { finding, frames } = failure;
                const named = finding.test ? [] : (0,mentions/* placesInMessage */.TB)(finding.message);
                const places = [...named, ...frames.places()];
                const found = places.length > 0 ? { ...finding, places } : finding;
                for (const title of [...alike, finding.title])
                    log.report({ ...found, title });
            }
            alike = [];
            failure = undefined;
        }
        function readFrame(text, frames) {
            // Nothing marks where a function's name ends and a path with spaces begins: offer both.
            frames.add((0,printed_place/* parsePlace */.De)(text.slice(text.indexOf(' ') + 1)));
            if (text.includes(' '))
                frames.add((0,printed_place/* parsePlace */.De)(text));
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
                    const previous = failure?.finding;
                    if (previous?.title && previous.message === '')
                        alike = [...alike.slice(-MOST_ALIKE), previous.title];
                    else
                        flush();
                    const file = TEST_FILE.exec(test ?? '')?.[1];
                    const places = file === undefined ? [] : [(0,printed_place/* toPlace */.x5)(file)];
                    failure = {
                        finding: {
                            severity: 'error',
                            message: '',
                            title: test ?? kind,
                            places,
                            test: test?.includes(' > ') ? {} : undefined,
                            ...(directories && { directories }),
                        },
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
                    (0,diagnostics_finding/* addLine */.cG)(failure.finding, line);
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
    launchers,
    make,
    sanitizer,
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
        ...(0,printed_place/* toPlace */.x5)(file, properties.get('line'), properties.get('col')),
        endLine: (0,printed_place/* toPosition */.pH)(properties.get('endline')),
        endColumn: (0,printed_place/* toPosition */.pH)(properties.get('endcolumn')),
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

;// CONCATENATED MODULE: ./src/diagnostics/prefixes.ts
const NAME = String.raw `@?\w[\w.-]{0,99}(?:/[\w.@-]{1,99}){0,8}`;
const SCRIPT = String.raw `[a-z][\w-]{0,40}(?::[a-z][\w-]{0,40}){0,3}`;
const USUAL_SCRIPT = String.raw `(?:build|check|compile|format|lint|test|tsc|type-?check|types)(?::[\w-]{1,40})?`;
const LEVEL = '[Ee]rror|ERROR|[Ww]arn|WARN|[Ii]nfo|INFO|FATAL|FAIL|DEBUG';
/** Shapes that are a prefix whoever prints them. Each captures the name in it, if there is one. */
const CERTAIN = [
    // `[web] ` of concurrently, `[web]: ` of Yarn, `    [javac] ` of Ant.
    String.raw `(?:➤ YN\d+: | {0,12})\[(?!${LEVEL})(${NAME})(?::${SCRIPT})? *\]:?`,
    // `web test: `, `web:test: `.
    String.raw `(${NAME})[ :]${USUAL_SCRIPT}:`,
    // `packages/web: `, `@scope/web e2e: `. A file's name has a dot, or a line number after it.
    String.raw `(@?\w[\w-]{0,99}(?:/[\w-]{1,99}){1,8})(?:[ :]${SCRIPT})?:(?! (?:line )?\d+:)`,
    // `web-1  | ` of Docker Compose, `#7 0.25 ` of BuildKit.
    String.raw `([a-z][\w.-]{0,99})[-_.]\d{1,3} +\|`,
    String.raw `(#\d{1,4}) \d+\.\d+`,
    // Valgrind's process number.
    String.raw `==(\d{1,8})==`,
];
const PREFIX = new RegExp(`^(?:${CERTAIN.join('|')})(?: |$)`);
/** `name: ` starts many an ordinary line, so it is a prefix only once it has announced a command. */
const POSSIBLE = new RegExp(String.raw `^(${NAME})(?:[ :]${SCRIPT})?(?=\$ |:(?: |$))`);
const ANNOUNCEMENT = /^(?:\$ |: (?:cache (?:miss|hit|bypass)|> \S+@|\$ |yarn run |Test command: ))/;
const MOST_ANNOUNCED = 2000;
/** Finds the prefix that a runner of several programs puts on each line of their output. */
class Prefixes {
    announced = new Set();
    /** `id` tells the programs apart, and `name` may be a folder's or a package's. */
    split(line) {
        const possible = POSSIBLE.exec(line);
        if (possible) {
            const [id, name = ''] = possible;
            const rest = line.slice(id.length);
            if (this.announced.size < MOST_ANNOUNCED && ANNOUNCEMENT.test(rest))
                this.announced.add(id);
            if (this.announced.has(id))
                return { id, name, text: rest.replace(/^: ?/, '') };
        }
        const certain = PREFIX.exec(line);
        if (!certain)
            return undefined;
        const [prefix, ...names] = certain;
        const name = names.find(Boolean) ?? '';
        const id = name.startsWith('#') ? name : prefix.trimEnd();
        return { id, name, text: line.slice(prefix.length) };
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/transcript.ts
const END = { lines: 2000, characters: 2 ** 19 };
const EARLIER = { lines: 2000, characters: 2 ** 19, before: 8, after: 24 };
const TROUBLE = /rror|ERROR|[Ff]ail|FAIL|xception|ssert|not ok/;
const POSITION = /[\w"'][:(]\d|\bline \d|^\s*\d+:\d/;
/** The part of a log that is kept for a closer look: its end, and its first troubled passages. */
class Transcript {
    earlier = [];
    earlierCharacters = 0;
    previous = [];
    latest = [];
    latestCharacters = 0;
    /** @param length that of the whole line, which a part of it keeps in memory */
    add(line, length) {
        this.latestCharacters += length;
        if (this.latest.push(line) < END.lines && this.latestCharacters < END.characters)
            return;
        this.keepPassages(this.previous);
        [this.previous, this.latest, this.latestCharacters] = [this.latest, [], 0];
    }
    lines() {
        return [...this.earlier, ...this.previous, ...this.latest];
    }
    keepPassages(lines) {
        let keptUpTo = 0;
        for (const [index, { text }] of lines.entries()) {
            if (this.earlier.length >= EARLIER.lines || this.earlierCharacters >= EARLIER.characters)
                return;
            if (index < keptUpTo || !TROUBLE.test(text))
                continue;
            const passage = lines.slice(Math.max(keptUpTo, index - EARLIER.before), index + EARLIER.after);
            keptUpTo = index + EARLIER.after;
            if (!passage.some((line) => POSITION.test(line.text)))
                continue;
            for (const line of passage) {
                // A copy, as a slice would keep the whole chunk of output that it came from.
                this.earlier.push({ ...line, text: Buffer.from(line.text).toString() });
                this.earlierCharacters += line.text.length;
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/diagnostics/reader.ts








const RECENT_LINES = 48;
const MOST_STREAMS = 64;
/** An ordinary line costs one test of this pattern, not a call to each parser. */
const ANY_OPENING = new RegExp(`^(?:${PARSERS.map(({ opening }) => opening.source.slice(1)).join('|')})`);
/** Reads one task's output as it comes, in bounded memory and linear time. */
class DiagnosticReader {
    store = new FindingStore();
    transcript = new Transcript();
    prefixes = new Prefixes();
    unprefixed = this.newStream({});
    /** By prefix, oldest first. */
    streams = new Map();
    lineCount = 0;
    /** Takes the next line, without its line feed. */
    push(line) {
        this.lineCount++;
        const visible = visibleText(line);
        const prefixed = this.prefixes.split(visible);
        const stream = prefixed ? this.streamOf(prefixed.id, prefixed.name) : this.unprefixed;
        const whole = prefixed?.text ?? visible;
        // A command counts wherever it stands, also in the middle of another tool's report.
        const command = parseWorkflowCommand(whole);
        if (command !== undefined)
            return stream.report(command);
        const text = whole.slice(0, diagnostics_finding/* MESSAGE_LIMIT */.Gy);
        stream.push(text);
        this.transcript.add({ text, number: this.lineCount, origin: stream.origin }, line.length);
    }
    /** Ends the log. */
    finish() {
        for (const stream of [this.unprefixed, ...this.streams.values()])
            stream.finish();
        return { parsed: this.store.list(), lines: this.transcript.lines() };
    }
    streamOf(id, prefix) {
        const known = this.streams.get(id);
        if (known)
            return known;
        for (const [oldest, stream] of this.streams) {
            if (this.streams.size < MOST_STREAMS)
                break;
            stream.finish();
            this.streams.delete(oldest);
        }
        const stream = this.newStream({ prefix });
        this.streams.set(id, stream);
        return stream;
    }
    newStream(origin) {
        return new Stream(origin, (finding) => this.store.add(finding, this.lineCount));
    }
}
/** The lines with one prefix, which parsers follow however they are mixed with others. */
class Stream {
    origin;
    onFinding;
    /** Oldest first, and at most one for each parser. */
    open = [];
    unclaimed = [];
    constructor(origin, onFinding) {
        this.origin = origin;
        this.onFinding = onFinding;
    }
    recent = () => this.unclaimed.slice(-RECENT_LINES);
    report = (finding) => this.onFinding({ ...this.origin, ...finding });
    move = (change) => void (this.origin = { ...this.origin, ...change });
    push(line) {
        if (this.continueReading(line) || this.startReading(line)) {
            this.unclaimed.length = 0;
        }
        else if (this.unclaimed.push(line) === 2 * RECENT_LINES) {
            this.unclaimed.splice(0, RECENT_LINES);
        }
    }
    finish() {
        while (this.open.length > 0)
            this.close(this.open.length - 1);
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
            const reading = match && parser.open(match, this);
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


/***/ })

};
;