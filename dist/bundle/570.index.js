"use strict";
exports.id = 570;
exports.ids = [570];
exports.modules = {

/***/ 9570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Locator: () => (/* binding */ Locator)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/diagnostics/finding.ts
var diagnostics_finding = __webpack_require__(3029);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/diagnostics/general/mentions.ts
var general_mentions = __webpack_require__(8400);
;// CONCATENATED MODULE: ./src/diagnostics/general/lines.ts
/** Tells what part a line plays in a tool's report, from the words and marks that tools share. */

/** Says outright that something failed. */
const ERROR = /(?<![\w./-]|\b(?:an?|no|the|memory) )(?:error|fatal|fail(?:ed|ure)?|panic(?:ked)?|exception|assertion)(?![\w/-])|[a-z](?:error|exception)\b|^\s*[×✘✖✗]/i;
/** Words of complaint, which a logged line may also have. */
const COMPLAINT = /\b(?:un(?:defined|known|expected|used|declared|resolved|bound|able|terminated|recognized|reachable|initiali[sz]ed)|expect(?:ed|ing)|in(?:valid|correct|compatible)|illegal|missing|cannot|can't|not|no such|denied|attempt to|syntax|requires|must|should|too (?:many|few|long)|bad|mismatch|duplicate|leak(?:ed)?|lost|redefin\w+)\b|\*\*\*/i;
/** A rule's or an error's code, such as `E302`. */
const CODE = /\b[A-Z]{1,5}\d{3,5}\b/;
const WARNING = /^\W*(?:\w+ )?(?:warn(?:ing)?|deprecat\w+|notice|hint)\b|^\W*\w+Warning\b|^\s*[⚠▲!] /i;
const STACK_HEADING = /^\s*(?:Call Stack.*|(?:stack|back) ?(?:trace(?:back)?)?):(?: \|-)?$/i;
const SOURCE = /^\s*(?:\[error\] +)?(?:[>❯] *)?(?:\d+ *)?[|│┃╵╷·]|^\s*[\^~]+[\^~ -]*$|^\s*(?:> *)?\d+:(?: |$)/;
const ASIDE = /^\W*(?:note|help|info|debug|trace|remark|see)\b|^\W*(?:✓|✔|ok\b|pass(?:ed)?\b|skip(?:ped)?\b)|included from|required from|^\S*make(?:\[\d+\])?: \*\*\* \[|^(?:Compilation failed in require|BEGIN failed)|^rspec |^ @ /i;
const DEFINITION = /(?<!not )\b(?:defined|declared) (?:here|at|in)\b/;
const TALLY = /\b(?:were|had|found|due to) \d+ (?:previous )?errors?\b|too many errors|compilation (?:aborted|terminated)/i;
const TIMESTAMP = /^\W{0,2}(?:\d{4}[-/]\d\d[-/]\d\d|\d\d:\d\d:\d\d|[IWD]\d{4} )/;
/** What stands before the place in a frame, or after it. */
const CALL_BEFORE = /^(?:\s+|\S{1,12}\s+)?(?:(?:at|from|by|called (?:at|from)):? |[❯›] |#\d+ )|\w\($/;
const CALL_AFTER = /^(?::in [`'][^']*'$|:? in \S|", line \d+, in )/;
function toLine(line) {
    const { text } = line;
    if (text.trim() === '')
        return { ...line, role: 'blank', mentions: [], places: [], words: '' };
    if (SOURCE.test(text.slice(0, 200).replace(/ {2,}/g, ' ')))
        return { ...line, role: 'code', mentions: [], places: [], words: text };
    const found = (0,general_mentions/* mentionsIn */.TV)(text);
    // Ruby puts the frame that loaded a file before that file's syntax error.
    const isLoader = found.length > 1 && /^:in `require/.test(text.slice(found[0]?.end));
    const mentions = isLoader ? found.slice(1) : found;
    const main = mentions.find(({ place }) => place.line !== undefined) ?? mentions[0];
    const before = main ? text.slice(0, main.start) : text;
    const after = main ? text.slice(main.end) : '';
    const places = (0,general_mentions/* placesIn */.yN)(text, mentions);
    const words = `${before}${after}`.trimEnd();
    const role = places.length === 0 ? 'text' : roleOf(before, text.slice(main?.start, main?.end), after);
    return { ...line, role, mentions, places, words };
}
function roleOf(before, position, after) {
    const words = before + after;
    if (ASIDE.test(words) || ASIDE.test(after) || TALLY.test(words))
        return 'aside';
    if (DEFINITION.test(words) && !ERROR.test(words))
        return 'aside';
    if (TIMESTAMP.test(before) && !/^:? +error\b/i.test(after))
        return 'aside';
    if (/^\s*File "$/.test(before))
        return before.startsWith('File') ? 'pointer' : 'frame';
    const hasMessage = /: +\S/.test(after);
    if (CALL_BEFORE.test(before) && !hasMessage && !/^\S*(?:error|exception)\b/i.test(before))
        return 'frame';
    if (CALL_AFTER.test(after) && !/^: in \S+: /.test(after) && !ERROR.test(before))
        return 'frame';
    if (/^(?:\W*(?:in|file|on|location|source)\b)*\W*$/i.test(words) || /^\s+on $/.test(before))
        return 'pointer';
    if (/^:[^\s\d]/.test(after) &&
        !/^:(?:in |\w+:FAIL|(?:fatal |syntax )?(?:error|fail))/i.test(after))
        return 'aside';
    // A place and a function's name.
    if (/^\s*$/.test(before) &&
        /^(?::? \([\w.]+\)| +[a-z_][\w.]*)$/.test(after) &&
        !ERROR.test(after))
        return 'frame';
    if (/^\s+$/.test(before) && / \d+:\d+$/.test(position) && after.startsWith('  '))
        return 'frame';
    return 'statement';
}
function indentOf({ text }) {
    return text.length - text.trimStart().length;
}
/** A guess at a failure, with the lines that tell of it as its message. */
function guess(at, message, places) {
    const [headline = at.text, ...rest] = message.filter((text) => text.trim() !== '' && !STACK_HEADING.test(text));
    const margin = Math.min(...rest.map((text) => indentOf({ text })));
    return {
        ...at.origin,
        severity: 'error',
        message: [
            headline.trim().replace(/^(?:[×✘✖✗] |\^-+\^? |\[ERROR\] |=> |# +)+/, ''),
            ...rest.map((text) => text.slice(margin)),
        ].join('\n'),
        places,
        guessed: true,
        logLine: at.number,
    };
}

;// CONCATENATED MODULE: ./src/diagnostics/general/failed-tests.ts
/** Finds the failures in the output of a test runner that has no parser. */

/** The line that opens the account of one failed test. Each captures its name. */
const HEADINGS = [
    /^\s*\d+\) (\S.*)/,
    /^\s*not ok\b[ \d-]*(?!.*# (?:TODO|SKIP))(.*)/,
    /^[\s#]*(?:FAIL|Failed test):? +(\S.*)/,
    /^\s*Failed (\S.*) \[[^[]*\]$/,
    /^[\s─-]*(?:Failure|Error) (?:->|\(|in test )(.*)/,
    /^(?!BUILD|\S+:\d|> Task |.*Tests run: )(?:\[ERROR\] )?(\S.*?)(?: FAILED| <<< (?:FAILURE|ERROR)!)$/,
    /^_{3,} (\S.*) _{3,}$/,
    /^(\S.*) => \S+:\d+:\d+$/,
    /^\s*MethodSource \[.*methodName = '([^']*)'/,
];
/** What a runner says of a test that passed. */
const PASSED = /^\s*(?:[✓✔√] |ok\b|PASS\b|--- PASS|\(pass\)|\[ +OK \]|\d+ passing\b)/;
const TESTS_FAILED = /\b[1-9]\d* (?:tests? |specs? )?(?:failed|failing|failures?)\b|\b(?:[Ff]ailures|[Ff]ailed|fail):? +[1-9]|^\s*[1-9]\d* fail$|^FAIL\b/;
/** What ends an account, besides the next one. */
const END = /^\s*(?:\.\.\.$|Finished in |Failed examples|Test run finished|Tests run: |-+ Captured |Pending:|FAILURES|Total: )/;
const MOST_LINES = 120;
const MESSAGE_LINES = 14;
/** One finding for each failed test, with all the places that its account names. */
function failedTests(lines) {
    const titles = lines.map(titleOf);
    const lastPassed = lines.findLastIndex(({ text }) => PASSED.test(text));
    return lines.flatMap((heading, index) => {
        const title = titles[index];
        if (title === undefined)
            return [];
        const body = [];
        for (let next = index + 1; body.length < MOST_LINES && titles[next] === undefined; next++) {
            const line = lines[next];
            if (!line || PASSED.test(line.text) || END.test(line.text))
                break;
            if (line.role === 'text' &&
                indentOf(line) <= indentOf(heading) &&
                TESTS_FAILED.test(line.text))
                break;
            body.push(line);
        }
        const told = body.filter(({ role }) => role !== 'blank');
        // While tests are still being listed, what is not set under the name is the next test's output.
        const isOwn = (line) => indentOf(line) > indentOf(heading) || line.text.startsWith('#');
        const isListing = index < lastPassed && !heading.text.startsWith('_');
        const foreign = isListing ? told.findIndex((line) => !isOwn(line)) : -1;
        const account = foreign < 0 ? told : told.slice(0, foreign);
        const isFailure = ({ words }) => ERROR.test(words) || COMPLAINT.test(words);
        if (![heading, ...account].some(isFailure))
            return [];
        // A place on its own is mostly where the test starts, which is a last resort.
        const places = [
            ...account.filter(({ role }) => role === 'frame' || role === 'statement'),
            ...account.filter(({ role }) => role === 'pointer'),
            heading,
        ].flatMap((line) => line.places);
        if (places.length === 0)
            return [];
        const { name, message } = wordsOf(title, account);
        const finding = guess(heading, message.length > 0 ? message : [heading.text], places);
        return [{ ...finding, title: name, test: {} }];
    });
}
function titleOf({ text, role }) {
    if (role === 'code' || text.length > 500)
        return undefined;
    for (const pattern of HEADINGS) {
        const title = pattern.exec(text)?.[1];
        if (title !== undefined)
            return title;
    }
    return undefined;
}
/** The test's name, and what the account says before its stack trace. */
function wordsOf(title, account) {
    const first = account.findIndex(({ role }) => role === 'text' || role === 'statement');
    const told = account.slice(Math.max(0, first));
    const end = told.findIndex(({ role, text }) => role === 'frame' || STACK_HEADING.test(text));
    const prose = (end > 0 ? told.slice(0, end) : told)
        .filter(({ role, text }) => role !== 'frame' && role !== 'pointer' && !/^\s*(?:Message:|---)$/.test(text))
        .map(({ text }) => text);
    // Some runners go on with the name below the heading, and end it with a colon.
    const nameEnd = prose.slice(0, 4).findIndex((text) => ERROR.test(text) || text.endsWith(':'));
    const nameLines = ERROR.test(prose[nameEnd] ?? '') || /^\s*expected/i.test(prose[nameEnd] ?? '')
        ? 0
        : nameEnd + 1;
    const name = [title, ...prose.slice(0, nameLines)].map((part) => part.trim()).join(' ');
    return {
        name: name.replace(/ ─.*|:$/, '').slice(0, 255) || undefined,
        message: prose.slice(nameLines, nameLines + MESSAGE_LINES),
    };
}

// EXTERNAL MODULE: ./src/diagnostics/printed-place.ts
var printed_place = __webpack_require__(8136);
;// CONCATENATED MODULE: ./src/diagnostics/general/reports.ts
/** Gathers the lines that name places into reports: one problem each, with its message. */


const READERS = {
    statement: statementAt,
    pointer: pointerAt,
    frame: framesAt,
};
const HEADLINE_ABOVE = 12;
const MESSAGE_BELOW = 5;
const QUOTED_LINES = 8;
const FRAMES_BELOW = 24;
const MOST_PLACES = 100;
/** What may stand before the place in a line that is about that place: a level or a program. */
const LEAD = /^\s*(?:\[\w+\] |[\w./-]+: )?$/;
/** How a message starts that is below its place. */
const MESSAGE = /^\s*(?:(?:\w*Error|(?:[A-Z][a-z]+ )?error|[Ww]arn(?:ing)?|Failed)\b|\^-+\^? \S|[×!⚠] )/;
const MARKED_MESSAGE = /^\s*[×!⚠] /;
const LABEL = /^[\s:,-]*(?:\[?(?:fatal )?error\]?(?::| (?=\[?[A-Z]+\d))\s*)?/i;
/** A row under a file's name: `3:1 text`, `3 | ERROR | text`, `Line 3: text`, `L3 |text`. */
const ROW = /^\s*(?:[✖×⚠] +)?(?:[Ll]ine |L)?(\d+)(?:[:,] ?(?:col )?(\d+):?\s+|:? *\|? +(?=ERROR|WARNING|error|warning)|(?<=ine \d+): |(?<=L\d+) \|)(\S.*)/;
const MARKED_SOURCE = /^\s*(?:\[error\] +)?> *(\d+) *[|│]/;
const CAUSE = /^\s*Caused by: /;
const RULE = /^[\s\-=─━]*$|^FOUND \d/;
function reportsIn(lines) {
    const reports = [];
    for (let index = 0; index < lines.length; index++) {
        const line = lines[index];
        if (!line)
            break;
        const floor = (reports.at(-1)?.end ?? -1) + 1;
        const found = diffAt(lines, index) ?? (READERS[line.role] ?? tableAt)(lines, index, line, floor);
        reports.push(...found);
        // The rest of a trace that was of no use is of none either.
        const end = found.at(-1)?.end ?? (line.role === 'frame' ? traceFrom(lines, index).end : index);
        index = Math.max(index, end);
    }
    return reports;
}
/** A line that has both a place and a message. */
function statementAt(lines, index, line, floor) {
    const { text, words, mentions, places } = line;
    const main = mentions.find(({ place }) => place.line !== undefined);
    const [before, after] = [text.slice(0, main?.start), text.slice(main?.end)];
    const isLeading = LEAD.test(before);
    const hasColumn = main?.place.column !== undefined;
    const quoted = quoteBelow(lines, index);
    // Some tools head a report with its place and its rule, and give the message below.
    const below = quoted.find(({ role }) => role !== 'blank');
    const headline = !ERROR.test(words) && MARKED_MESSAGE.test(below?.text ?? '') ? below : undefined;
    const said = headline?.text ?? ((isLeading && after.replace(LABEL, '')) || text);
    const isAnnounced = index > floor && /^error\b.*:$/i.test(lines[index - 1]?.text ?? '');
    const endsLog = lines.length - index < MOST_PLACES &&
        lines.slice(index).every(({ role }) => role === 'statement');
    let kind;
    if ([after, words, headline?.text ?? ''].some((part) => WARNING.test(part)))
        kind = 'warning';
    else if (ERROR.test(words) || ERROR.test(headline?.text ?? '') || isAnnounced)
        kind = 'error';
    else if (COMPLAINT.test(words) || quoted.some(({ role }) => role === 'code'))
        kind = 'complaint';
    else if (isLeading && (hasColumn || CODE.test(words) || endsLog))
        kind = 'complaint';
    else if (hasColumn && after.startsWith(': ') && text.startsWith(places[0]?.file ?? '')) {
        // What stands before the path is either its own start, with a space in it, or mere talk.
        return [
            { kind: 'complaint', finding: guess(line, [after.slice(1)], places.slice(0, 1)), end: index },
        ];
    }
    else
        return [];
    const trace = traceFrom(lines, index + quoted.length + 1);
    const rest = quoted.filter((each) => each !== headline).map((each) => each.text);
    const finding = guess(line, [said, ...rest], [...places, ...trace.places]);
    // `package: path:line` may come from a loop over packages.
    finding.prefix ??= /^([\w./-]+): $/.exec(before)?.[1];
    return [{ kind, finding, end: trace.end }];
}
/** A place on its own, whose message is above it or below. */
function pointerAt(lines, index, line, floor) {
    const quoted = quoteBelow(lines, index);
    const above = headlineAbove(lines, index, floor);
    const below = quoted.find(({ text }) => MESSAGE.test(text));
    // A place at the margin heads what follows it. An indented one belongs to what came before.
    const leadsDown = below !== undefined && (above.length === 0 || /^\w|^\.?\//.test(line.text));
    const headline = leadsDown ? below : above[0];
    const lead = lines
        .slice(Math.max(floor, index - 2), index)
        .findLast(({ role }) => role === 'text');
    const isExplanation = /(?:here|was|by|at):$/.test(lead?.text ?? '');
    if (above.length === 0 && isExplanation)
        return [];
    if (!headline && !quoted.some(({ role }) => role === 'code'))
        return [];
    const opening = leadsDown ? [below] : headline ? above : [lead ?? line];
    const told = [...opening, ...quoted.filter((each) => !opening.includes(each))];
    const trace = repeatedTrace(lines, index, line);
    const finding = guess(line, told.map(({ text }) => text), [...line.places, ...(trace?.places ?? [])]);
    return [{ kind: kindOf(headline), finding, end: trace?.end ?? index + quoted.length }];
}
/** A stack trace, whose message is above it. One at the margin may have it below. */
function framesAt(lines, index, line, floor) {
    // Python's tracebacks have their parser.
    if (/^\s+File "/.test(line.text))
        return [];
    const { places, length, end } = traceFrom(lines, index);
    const above = headlineAbove(lines, index, floor);
    const next = lines[end + 1];
    const leadsDown = above.length === 0 && indentOf(line) === 0 && next && MESSAGE.test(next.text);
    const told = leadsDown ? [next, ...quoteBelow(lines, end + 1)] : above;
    if (told.length === 0)
        return [];
    const causes = lines.slice(index, end).filter(({ text }) => CAUSE.test(text));
    const message = [...told, ...causes].map(({ text }) => text);
    const kind = kindOf(told[0]);
    // Frames that come before their message have the innermost last.
    const finding = guess(line, message, leadsDown ? places.toReversed() : places);
    return [{ kind: kind === 'error' && length > 1 ? 'trace' : kind, finding, end }];
}
function kindOf(headline) {
    const { text = '' } = headline ?? {};
    return WARNING.test(text) ? 'warning' : ERROR.test(text) ? 'error' : 'complaint';
}
/** The lines from the nearest one above that tells of an error or a warning. */
function headlineAbove(lines, index, floor) {
    const near = lines.slice(Math.max(floor, index - 3 * HEADLINE_ABOVE), index);
    let prose = 0;
    for (let start = near.length - 1; start >= 0 && prose < HEADLINE_ABOVE; start--) {
        const line = near[start];
        if (!line || line.places.length > 0 || /^[-=~_─]{20}/.test(line.text))
            break;
        if (line.role !== 'text')
            continue;
        const isHeadline = ERROR.test(line.words) || WARNING.test(line.words);
        if (isHeadline && !/^\s*(?:Found )?\d+ (?:error|warning)/.test(line.text))
            return near.slice(start);
        prose++;
    }
    // With no severity in sight, a complaint directly above will do.
    const opening = near
        .slice(-4)
        .findIndex((line) => line.role === 'text' && COMPLAINT.test(line.words));
    const lead = opening < 0 ? [] : near.slice(-4).slice(opening);
    return lead.every(({ role }) => role === 'text' || role === 'code') ? lead : [];
}
/** The lines below one that go on with its message or quote its source. */
function quoteBelow(lines, index) {
    const quoted = [];
    const isPointer = lines[index]?.role === 'pointer';
    let prose = 0;
    for (const line of lines.slice(index + 1, index + 1 + 2 * QUOTED_LINES)) {
        if (line.role !== 'text' && line.role !== 'code' && line.role !== 'blank')
            break;
        const isAfterGap = quoted.at(-1)?.role === 'blank';
        if (line.role === 'text') {
            const isMessage = prose < 2 &&
                MESSAGE.test(line.text) &&
                (isPointer || MARKED_MESSAGE.test(line.text)) &&
                !(isAfterGap && prose > 0);
            const isNews = /^\s*[×✘✖]/.test(line.text) ||
                (indentOf(line) === 0 && (line.mentions.length > 0 || ERROR.test(line.words)));
            if (((isAfterGap || isNews) && !isMessage) || ++prose > MESSAGE_BELOW)
                break;
        }
        quoted.push(line);
    }
    return quoted;
}
/** The frames from an index on, with the causes that follow. The deepest cause comes first. */
function traceFrom(lines, start) {
    const causes = [[]];
    let [length, end] = [0, start - 1];
    for (let index = start; index < lines.length; index++) {
        const { role, text, places } = lines[index];
        if (CAUSE.test(text) && length > 0)
            causes.unshift([]);
        else if (role === 'frame' || /^\s+(?:at |\.\.\. \d+ |\[C\]: )/.test(text))
            length++;
        else if (!STACK_HEADING.test(text) || index > start)
            break;
        if (role === 'frame' && (causes[0]?.length ?? 0) < MOST_PLACES)
            causes[0]?.push(...places);
        end = index;
    }
    return { places: causes.flat().slice(0, MOST_PLACES), length, end };
}
/** The stack trace that some tools give further down, starting at the place that they pointed to. */
function repeatedTrace(lines, index, pointer) {
    const below = lines.slice(index + 1, index + FRAMES_BELOW);
    const offset = below.findIndex(({ places }) => places.length > 0);
    const frame = below[offset];
    const isSame = frame?.role === 'frame' && frame.places[0]?.line === pointer.places[0]?.line;
    return isSame ? traceFrom(lines, index + 1 + offset) : undefined;
}
/** A file's name as a heading, with positions or marked source code below it. */
function tableAt(lines, index, heading) {
    const file = heading.mentions[0]?.place.file;
    if (file === undefined || heading.role !== 'text')
        return [];
    const isBare = /^\W*(?:file|in)?\W*$/i.test(heading.words);
    const reports = [];
    for (let next = index + 1, gap = 0; gap <= MESSAGE_BELOW; next++, gap++) {
        const line = lines[next];
        if (!line)
            break;
        const [, row, column, said] = isBare ? (ROW.exec(line.text) ?? []) : [];
        const marked = MARKED_SOURCE.exec(line.text)?.[1];
        if (said !== undefined) {
            const kind = WARNING.test(said) ? 'warning' : ERROR.test(said) ? 'error' : 'complaint';
            const message = said
                .replace(/^(?:[✖×⚠]|error\b|warning\b)[\s|]*/i, '')
                .replace(/ {2,}/g, ' ');
            reports.push({
                kind,
                finding: guess(line, [message], [(0,printed_place/* toPlace */.x5)(file, row, column)]),
                end: next,
            });
            gap = 0;
        }
        else if (marked !== undefined && reports.length === 0 && ERROR.test(heading.words)) {
            const told = [heading, ...quoteBelow(lines, index)].map(({ text }) => text);
            return [{ kind: 'error', finding: guess(heading, told, [(0,printed_place/* toPlace */.x5)(file, marked)]), end: next }];
        }
        else if (line.mentions.length > 0 && indentOf(line) <= indentOf(heading))
            break;
        else if (line.places.length > 0 ||
            (reports.length === 0 && line.role === 'text' && !RULE.test(line.text)))
            break;
    }
    return reports;
}
/** The changes that a formatter asks for, each at its first changed line. */
function diffAt(lines, index) {
    const { text = '' } = lines[index] ?? {};
    const [, named, start] = /^Diff in (.+?)(?::| at line )(\d+):$/.exec(text) ?? [];
    const isUnified = text.startsWith('--- ') && lines[index + 1]?.text.startsWith('+++ ');
    if (named === undefined && !isUnified)
        return undefined;
    const nameAt = (at) => lines[at]?.text
        .slice(4)
        .split('\t')[0]
        ?.replace(/^[ab]\/|\.orig$|:(?:before|after)$|^(?:original|fixed)\//g, '') ?? '';
    // A diff of two files is a comparison, and says nothing against either.
    if (isUnified && nameAt(index) !== nameAt(index + 1))
        return [];
    const file = named ?? nameAt(index);
    const reports = [];
    let row = Number(start);
    for (let next = index + (isUnified ? 2 : 1); next < lines.length; next++) {
        const line = lines[next];
        const hunk = /^@@ -(\d+)/.exec(line.text)?.[1];
        if (hunk !== undefined)
            row = Number(hunk);
        else if (/^--- |^[^-+ \\]/.test(line.text))
            break;
        else if (!/^[-+]/.test(line.text))
            row++;
        else if (!Number.isNaN(row)) {
            const change = lines.slice(next, next + QUOTED_LINES).map((each) => each.text);
            const length = change.findIndex((each) => !/^[-+]/.test(each));
            const message = [
                'This should be changed:',
                ...(length < 0 ? change : change.slice(0, length)),
            ];
            reports.push({
                kind: 'complaint',
                finding: guess(line, message, [(0,printed_place/* toPlace */.x5)(file, String(row))]),
                end: next,
            });
            row = NaN;
        }
    }
    return reports;
}

;// CONCATENATED MODULE: ./src/diagnostics/general/suspects.ts
/** The general reader: it ranks the places that the log of a failed task names. */





/** From the likeliest cause of a failure to the least likely. */
const RANKS = ['test', 'error', 'crash', 'complaint', 'warning', 'file', 'relay'];
/** What launchers print once their program has failed. */
const TRAILER = /^(?:npm (?:error|ERR!)|\S*make(?:\[\d+\])?: |\s*(?:ELIFECYCLE|ERR_PNPM|WARN )|error:? (?:Command failed|script |Recipe )|info Visit|[Ee]xit(?:ed with| status| code)|Failed$|Node\.js v)/;
/** A failure that has its own explanation, and so is not that of an earlier line. */
const OTHER_FAILURE = /^fatal: |^\S+: .*(?:not found|No such file or directory|Permission denied)$/;
const SUCCESS = /^Done(?: in [\d.]+ ?m?s.*)?$|[Ee]xited with code 0$|^OK\b|^(?:=+ |Tests: +)?\d+ passed\b|^ +\d+ passing\b/;
const FAILED_MARK = /^\s*(?:\(fail\)|[✗✘✖×] |FAIL)/;
const WARNINGS_FAIL = /too many warnings|warnings? (?:being )?(?:treated )?as errors?|max(?:imum)?[ -]warnings|--(?:strict|error-exitcode|(?:deny|error-on|fail-on)-warnings)\b/i;
const FORMATTER = /fmt|format|prettier|black|isort|style|lint/i;
const FILE_LABEL = /^\s*(?:\[error\]|would (?:reformat|fix|change):?|error(?: in|:)?(?: cannot format)?)\s+$/i;
const LINES_AFTER_CRASH = 20;
const MOST_OF_A_RANK = 200;
/**
 * Gives the possible causes of each rank.
 *
 * @param guesses what the parsers found that need not be a failure
 * @param command the task's name and the command that failed
 */
function suspectsIn(log, guesses, command) {
    const all = [...(0,collections/* groupBy */.$z)(log, ({ origin }) => (0,diagnostics_finding/* programOf */.oQ)(origin)).values()].map((lines) => {
        const { origin } = lines.at(-1);
        const own = guesses.filter((finding) => (0,diagnostics_finding/* programOf */.oQ)(finding) === (0,diagnostics_finding/* programOf */.oQ)(origin));
        return suspectsOf(lines.map(toLine), own, `${command} ${origin.script?.command ?? ''}`);
    });
    const ranked = RANKS.map((rank) => [
        rank,
        all.flatMap((each) => each[rank]).slice(0, MOST_OF_A_RANK),
    ]);
    return Object.fromEntries(ranked);
}
function suspectsOf(all, guesses, command) {
    const last = all.findLastIndex(({ role, text }) => role !== 'blank' && !TRAILER.test(text));
    const lines = all.slice(0, last + 1);
    const tests = failedTests(lines);
    const lastSaying = (...patterns) => lines.findLastIndex(({ role, text }) => role === 'text' && patterns.some((each) => each.test(text)));
    const haveTestsFailed = tests.length > 0 || lastSaying(TESTS_FAILED) >= 0;
    // What came before a success did not fail the task. A doubtful line is cleared by less.
    const succeeded = haveTestsFailed ? -1 : lastSaying(SUCCESS);
    const cleared = haveTestsFailed ? -1 : lastSaying(SUCCESS, PASSED, OTHER_FAILURE);
    const relayed = guesses.flatMap(({ message, places }) => (diagnostics_finding/* RELAYED */.r8.test(message) ? places : []));
    const reports = reportsIn(lines).filter(({ kind, finding, end }) => end > (kind === 'complaint' ? cleared : succeeded) &&
        !relayed.some(({ file, line }) => file === finding.places[0]?.file && line === finding.places[0].line));
    const findings = (keep) => reports
        .filter(keep)
        .map(({ finding }) => (haveTestsFailed ? { ...finding, test: {} } : finding));
    const hasError = reports.some(({ kind }) => kind === 'error');
    const complaints = findings(({ kind }) => kind === 'complaint');
    const crash = haveTestsFailed
        ? findings((report) => isAssertion(report) || (complaints.length === 0 && isMarkedFailed(report, lines)))
        : lastCrash(lines, reports, guesses, cleared);
    const doWarningsFail = WARNINGS_FAIL.test(command) || lastSaying(WARNINGS_FAIL) >= 0;
    return {
        test: tests,
        // A linter may call only some of its complaints errors.
        error: findings(({ kind }) => hasError && (kind === 'error' || kind === 'complaint')),
        crash: crash.filter(({ message }) => !diagnostics_finding/* RELAYED */.r8.test(message)),
        complaint: complaints,
        warning: findings(({ kind }) => doWarningsFail && kind === 'warning'),
        file: filesIn(lines.slice(cleared + 1), FORMATTER.test(command)),
        relay: crash,
    };
}
function isAssertion({ kind, finding: { message } }) {
    return kind === 'trace' && /^(?!\S*SyntaxError).*(?:assert|expect\b|\bexpected )/i.test(message);
}
/** Some runners give a test's exception first, and its verdict right after. */
function isMarkedFailed({ kind, end }, lines) {
    const next = lines.slice(end + 1, end + 3).find(({ role }) => role !== 'blank');
    return kind === 'trace' && FAILED_MARK.test(next?.text ?? '');
}
/** The last exception, if the program printed little after it. Any other was survived. */
function lastCrash(lines, reports, guesses, cleared) {
    const ends = [
        ...reports.filter(({ kind }) => kind === 'trace'),
        ...guesses.map((finding) => ({
            finding,
            end: lines.findLastIndex(({ number }) => number < (finding.logLine ?? 0)),
        })),
    ];
    return ends
        .filter(({ end }) => end >= cleared && lines.length - end <= LINES_AFTER_CRASH)
        .sort((left, right) => left.end - right.end)
        .slice(-1)
        .map(({ finding }) => finding);
}
/** Files that are blamed as a whole. A bare list counts if it ends a formatter's output. */
function filesIn(lines, isFormatter) {
    const isBare = ({ mentions, words }) => mentions.length === 1 && words.trim() === '';
    const listStart = lines.findLastIndex((line) => !isBare(line)) + 1;
    return lines.flatMap((line, index) => {
        const [mention] = line.mentions;
        if (!mention || line.role !== 'text')
            return [];
        const [before, after] = [line.text.slice(0, mention.start), line.text.slice(mention.end)];
        const isUnformatted = (isFormatter && index >= listStart) ||
            (/^\[warn\] $/.test(before) && after === '') ||
            (before === '' && after.startsWith(' format '));
        const isAccused = FILE_LABEL.test(before) ||
            (before === '' && after.startsWith(':') && (ERROR.test(after) || COMPLAINT.test(after)));
        if (!isUnformatted && !isAccused)
            return [];
        return [
            guess(line, [isUnformatted ? 'This file is not formatted.' : line.text], [mention.place]),
        ];
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/diagnostics/repository-files.ts




const SKIPPED = new Set(['.git', '.quake', 'node_modules']);
const LARGEST_SOURCE = 4 * 2 ** 20;
/** It remembers what it has read, so it must not outlive the look at one task's log. */
function sourceReader() {
    const known = new Map();
    const read = (file) => {
        const stats = (0,external_node_fs_.statSync)(file);
        if (!stats.isFile() || stats.size > LARGEST_SOURCE)
            return undefined;
        return (0,external_node_fs_.readFileSync)(file, 'utf8').split(/\r?\n/);
    };
    return (file) => (0,collections/* remember */.kY)(known, file, () => (0,fault/* attempt */.CD)(() => read(file)));
}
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
        const spelled = this.spell(file);
        return spelled && (0,fault/* attempt */.CD)(() => (0,external_node_fs_.statSync)(spelled).isFile()) ? spelled : undefined;
    }
    /** The same, for a folder too. */
    spell(file) {
        try {
            this.realRoot ??= external_node_fs_.realpathSync.native(this.root);
            const real = external_node_fs_.realpathSync.native(file);
            const relative = external_node_path_default().relative(this.realRoot, real);
            const outside = relative.split((external_node_path_default()).sep)[0] === '..' || external_node_path_default().isAbsolute(relative);
            return outside ? undefined : external_node_path_default().join(this.root, relative);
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

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/diagnostics/failing-command.ts
var failing_command = __webpack_require__(1840);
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

;// CONCATENATED MODULE: ./src/diagnostics/resolve.ts











const SCRIPT_FAILED = /^npm (?:error|ERR!)|ELIFECYCLE|ERR_PNPM|Command failed|\bexited\b/;
const NEARBY_LINES = 20;
/** With more files of one name than this, none is opened to compare it with the log. */
const MOST_COMPARED = 200;
/** Tells which file of the repository a path in one task's log means. */
class Resolver {
    project;
    files;
    task;
    log;
    linesOf = sourceReader();
    command;
    declared = (0,collections/* once */.Oo)(() => new Set(this.task.sources().map((source) => external_node_path_default().resolve(this.project, source))));
    opened = (0,collections/* once */.Oo)(() => this.task.opened?.());
    programFolders = (0,collections/* once */.Oo)(() => this.task.programFolders?.() ?? []);
    constructor(project, files, task, log) {
        this.project = project;
        this.files = files;
        this.task = task;
        this.log = log;
        this.command = (0,failing_command/* failingCommand */.KY)(task.failure, task.directories.at(-1) ?? project, this.linesOf);
    }
    /** The files that a place may be in: none if it is not the user's, several if nothing decides. */
    resolve(place, finding) {
        const printed = toPath(place.file);
        let files = this.namesakes(printed, finding).filter((file) => finding.explicit || !(0,printed_place/* isDependency */.yg)(external_node_path_default().relative(this.files.root, file)));
        if (files.length < 2)
            return files;
        for (const evidence of this.evidence(printed, place, finding)) {
            const chosen = evidence(files);
            if (chosen.length === 1)
                return chosen;
            if (chosen.length > 1)
                files = chosen;
        }
        return files;
    }
    namesakes(printed, finding) {
        if (external_node_path_default().isAbsolute(printed))
            return this.existing([printed]);
        const direct = [...this.namedFolders(finding), ...this.taskFolders(finding)].map((folder) => external_node_path_default().resolve(folder, printed));
        const found = this.existing(direct);
        // The path leads out of the repository, so a file inside with a like name is another file.
        if (found.length === 0 && direct.some(external_node_fs_.existsSync))
            return [];
        if ((0,printed_place/* isDependency */.yg)(printed))
            return found;
        const suffix = suffixOf(printed);
        const listed = this.files.endingWith(suffix);
        const declared = () => this.existing([...this.declared()].filter((file) => toPath(file).endsWith(`/${suffix}`)));
        return [...new Set([...found, ...(listed.length > 0 ? listed : declared())])];
    }
    /** Strongest first. */
    *evidence(printed, place, finding) {
        const { task, command, project } = this;
        const where = (test) => (files) => files.filter(test);
        const from = (folders) => {
            const reached = this.existing(folders.map((folder) => external_node_path_default().resolve(folder, printed)));
            return where((file) => reached.includes(file));
        };
        const named = (names) => (files) => this.inFoldersNamed(names, files, printed);
        const bySource = (test) => (files) => files.length > MOST_COMPARED || place.line === undefined
            ? []
            : files.filter((file) => {
                const source = this.linesOf(file)?.[(place.line ?? 0) - 1];
                return source !== undefined && test(source);
            });
        const variables = task.call?.split(/[\s='"]+/).slice(1) ?? [];
        // Only an error is known to come from the command that failed, and not from an earlier one.
        const failing = finding.severity === 'error' ? command : undefined;
        const script = failing?.isLauncher === false ? undefined : finding.script;
        const scriptGoesTo = (0,failing_command/* destinationsOf */.Nu)(script?.command ?? '', []);
        const commandGoesTo = failing?.isLauncher ? (0,failing_command/* destinationsOf */.Nu)(failing.text, variables) : undefined;
        // What was observed, and what the log says.
        yield where((file) => this.opened()?.has(file));
        if (finding.goPackage)
            yield where((file) => goPackageOf(file) === finding.goPackage);
        yield from(this.namedFolders(finding));
        const announced = named(script?.package ? [script.package] : []);
        if (scriptGoesTo)
            yield named(scriptGoesTo);
        else if (!failing || this.hasScriptFailed(finding))
            yield announced;
        if (finding.prefix)
            yield named([finding.prefix]);
        yield bySource((source) => this.isQuoted(source, finding));
        yield from(this.programFolders());
        // What the script says.
        if (commandGoesTo)
            yield named(commandGoesTo);
        const staysPut = !scriptGoesTo && !commandGoesTo;
        if (failing?.isAfterCd !== undefined && staysPut)
            yield from(failing.isAfterCd ? task.directories.slice(-1) : [project]);
        // What fits best.
        yield where((file) => this.declared().has(file));
        yield bySource((source) => hasColumn(source, place));
        yield bySource((source) => isNamedAt(source, place, finding.message));
        // A script that is not said to have failed may have ended before the error was printed.
        const usual = from(staysPut || finding.explicit ? this.taskFolders(finding) : []);
        yield (files) => [...new Set([...usual(files), ...announced(files)])];
    }
    taskFolders({ explicit }) {
        // GitHub itself takes the path in a workflow command from the top of the repository.
        return [this.project, ...this.task.directories, ...(explicit ? [this.files.root] : [])];
    }
    namedFolders(finding) {
        return (finding.directories ?? []).flatMap((named) => this.taskFolders(finding).map((folder) => external_node_path_default().resolve(folder, toPath(named))));
    }
    /** The files that the path leads to from a folder with one of the names, or else from below one. */
    inFoldersNamed(names, files, printed) {
        const depth = suffixOf(printed).split('/').length;
        const foldersOf = (file) => (0,folders/* foldersUpFrom */.tD)(file)
            .slice(depth)
            .filter((folder) => folder.length >= this.files.root.length);
        const isNamed = (folder) => names.some((name) => this.isCalled(folder, name));
        const exact = files.filter((file) => foldersOf(file).slice(0, 1).some(isNamed));
        return exact.length > 0 ? exact : files.filter((file) => foldersOf(file).some(isNamed));
    }
    /** Whether a name is a folder's path, the end of that, or its package's name. */
    isCalled(folder, name) {
        if (external_node_path_default().isAbsolute(name))
            return this.files.spell(name) === folder;
        if (`/${toPath(external_node_path_default().relative(this.files.root, folder))}`.endsWith(`/${toPath(name)}`))
            return true;
        const manifest = this.linesOf(external_node_path_default().join(folder, 'package.json'))?.join('\n') ?? '';
        const own = (0,fault/* attempt */.CD)(() => JSON.parse(manifest).name);
        return typeof own === 'string' && (own === name || own.endsWith(`/${name}`));
    }
    hasScriptFailed(finding) {
        const program = (0,diagnostics_finding/* programOf */.oQ)(finding);
        return this.log.some(({ text, origin }) => SCRIPT_FAILED.test(text) && (0,diagnostics_finding/* programOf */.oQ)(origin) === program);
    }
    /** Whether the log shows a line of source code near the finding. */
    isQuoted(source, { logLine = 0, prefix }) {
        const code = source.trim();
        if (code.length < 6 || !/\w/.test(code))
            return false;
        return this.log.some(({ text, number, origin }) => Math.abs(number - logLine) <= NEARBY_LINES &&
            origin.prefix === prefix &&
            text.endsWith(code));
    }
    existing(paths) {
        return [...new Set(paths.flatMap((file) => this.files.find(file) ?? []))];
    }
}
/** Tools count columns in characters, bytes or tab stops. */
function hasColumn(source, { column = 1 }) {
    return column <= Buffer.byteLength(source.replaceAll('\t', ' '.repeat(8))) + 1;
}
/** Whether a message names the identifier that starts at a place. */
function isNamedAt(source, { column }, message) {
    if (column === undefined || /\w/.test(source.charAt(column - 2)))
        return false;
    const name = /^[A-Za-z_]\w{2,}/.exec(source.slice(column - 1))?.[0];
    return name !== undefined && message.split(/\W+/).includes(name);
}
function suffixOf(printed) {
    return external_node_path_default().posix.normalize(printed).replace(/^(?:\.\.\/)+/, '');
}
function toPath(printed) {
    if (!printed.startsWith('file://'))
        return printed.replaceAll('\\', '/');
    return (0,fault/* attempt */.CD)(() => (0,external_node_url_.fileURLToPath)(printed)) ?? printed;
}

;// CONCATENATED MODULE: ./src/diagnostics/test-line.ts
/** Finds a failed test's own line, by the indentation and the few ways in which tests are declared. */



const DECLARATION = /^\s*(?:await |async |pub |public |(?:Deno|t|QUnit)\.)*(?:(?:it|test|specify|scenario|test_that|@test)(?:\.(?:each|for|only|concurrent|serial|skipIf|runIf))* ?[("'`]|(?:def|function|void|func|fun|sub) [Tt]est|(?:TEST(?:_[FP]|_CASE)?|SCENARIO)\()|^\s*[\])`]+\(['"`]/;
const ATTRIBUTE = /^\s*(?:@(?:Parameterized)?Test\b|#\[(?:\w+::)?test\b|\[(?:Test|Fact|Theory))/;
const FUNCTION = /\b(?:fn|func)(?: \([^)]*\))? (\w+)/;
const TEST_FILE = /(?:^|[\\/._-])(?:tests?|spec)[._-][^\\/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
const LONGEST_TEST = 1000;
/**
 * The innermost frame within a test. Failing that, the test's call of the function that failed, and
 * then the outermost frame in a file of tests.
 *
 * @param frames the user's own, innermost first
 * @param name that of the test's function, where the tool gives it and may give no stack trace
 * @param file where that function may be, besides the file that failed
 */
function testLine(frames, { name, file }, linesOf) {
    const depths = frames.map(({ file, line }) => {
        const lines = linesOf(file) ?? [];
        return enclosing(lines, line).findIndex((index) => declaresTest(lines, index));
    });
    const [innermost] = frames;
    return (frames[depths.findIndex((depth) => depth > 0)] ??
        frames[depths.indexOf(0)] ??
        (name !== undefined && innermost ? callIn(name, file, innermost, linesOf) : undefined) ??
        frames.findLast((frame) => TEST_FILE.test(frame.file)) ??
        innermost);
}
function declaresTest(lines, index) {
    const above = lines.slice(Math.max(0, index - 3), index + 1).reverse();
    const unmarked = above.findIndex((line, distance) => distance > 0 && !/^\s*(?:@|#?\[)/.test(line));
    const marks = unmarked < 0 ? above : above.slice(0, unmarked);
    return DECLARATION.test(lines[index] ?? '') || marks.some((line) => ATTRIBUTE.test(line));
}
/** The index of a line, then those of the lines that open the blocks around it. */
function enclosing(lines, line) {
    if (line === undefined || line > lines.length)
        return [];
    const indexes = [line - 1];
    let indent = test_line_indentOf(lines[line - 1]);
    for (let index = line - 2; index >= Math.max(0, line - LONGEST_TEST) && indent > 0; index--) {
        const text = lines[index] ?? '';
        // The end of a signature that spans lines, or a brace on its own, stands for the line above.
        if (test_line_indentOf(text) >= indent || /^\s*(?:\{|\)[^(]*[:{])?\s*$/.test(text))
            continue;
        indent = test_line_indentOf(text);
        indexes.push(index);
    }
    return indexes;
}
/** The one line of a named test that calls the function in which it failed, or else its first. */
function callIn(name, hinted, failed, linesOf) {
    const failedIn = linesOf(failed.file) ?? [];
    const helper = enclosing(failedIn, failed.line)
        .map((index) => FUNCTION.exec(failedIn[index] ?? '')?.[1])
        .find(Boolean);
    if (helper === name)
        return failed;
    const folder = external_node_path_default().dirname(failed.file);
    const siblings = (failed.file.endsWith('.go') ? ((0,fault/* attempt */.CD)(() => (0,external_node_fs_.readdirSync)(folder)) ?? []) : [])
        .filter((each) => each.endsWith('_test.go'))
        .map((each) => external_node_path_default().join(folder, each));
    for (const file of [...(hinted ? [hinted] : []), failed.file, ...siblings]) {
        const lines = linesOf(file) ?? [];
        const starts = lines.flatMap((line, index) => FUNCTION.exec(line)?.[1] === name && declaresTest(lines, index) ? index : []);
        const [start] = starts;
        if (start === undefined || starts.length > 1)
            continue;
        const rest = lines.slice(start + 1, start + LONGEST_TEST);
        const end = rest.findIndex((line) => line.trim() !== '' && test_line_indentOf(line) <= test_line_indentOf(lines[start]));
        const calls = rest
            .slice(0, end < 0 ? undefined : end)
            .flatMap((line, offset) => line.match(/\w+(?=\()/g)?.includes(helper ?? '') ? start + offset + 2 : []);
        return { file, line: calls.length === 1 ? calls[0] : start + 1 };
    }
    return undefined;
}
function test_line_indentOf(line = '') {
    return line.length - line.trimStart().length;
}

;// CONCATENATED MODULE: ./src/diagnostics/locate.ts







/** How many of the general reader's findings become diagnostics. */
const MOST_SUSPECTS = 20;
const STOPPED = /^The task (?:timed out|was interrupted)/;
/** Decides which of a log's findings to tell of, and on which lines. One serves a whole run. */
class Locator {
    project;
    files;
    /** Both paths are absolute. Located files are spelled under `repository`, even if it is a link. */
    constructor(options) {
        this.project = options.project;
        this.files = new RepositoryFiles(options.repository);
    }
    /** Keeps the order of the log, and removes duplicates. */
    locate(findings, task) {
        if (!findings || (findings.parsed.length === 0 && !task.failure))
            return [];
        const { parsed, lines } = findings;
        const resolver = new Resolver(this.project, this.files, task, lines);
        const stated = withoutEchoes(parsed.filter(({ guessed }) => !guessed).map((finding) => place(finding, resolver)), resolver);
        const suspects = task.failure ? locate_suspectsOf(findings, stated, task, resolver) : [];
        return this.describeAll(stated, suspects);
    }
    describeAll(stated, suspects) {
        const blamed = new Set(suspects.map(({ place }) => lineKey(place)));
        const isExplained = suspects.length > 0 || stated.some((each) => isCause(each) && each.place);
        const isWanted = ({ finding, place, isAmbiguous }) => {
            if (finding.explicit)
                return true;
            if (place)
                return !blamed.has(lineKey(place));
            // An error in a library's file follows from the one that was placed.
            const isSequel = isExplained && finding.places.length > 0 && !isAmbiguous && !finding.test;
            return finding.severity === 'error' && !isSequel;
        };
        const diagnostics = new Map();
        for (const located of [...stated.filter(isWanted), ...suspects]) {
            const { finding, place } = located;
            const diagnostic = this.describe(located);
            // One mistake in the use of a template makes many errors within it, and the general reader
            // can meet one problem in several wordings.
            const isByCaller = finding.mayBeLogged && place && place.line !== finding.places[0]?.line;
            const isVague = isByCaller || (finding.guessed && !finding.test);
            const gist = isVague ? '' : diagnostic.message;
            const title = finding.test || finding.explicit || !place ? finding.title : undefined;
            const key = JSON.stringify([finding.severity, gist, title, place]);
            if (!diagnostics.has(key))
                diagnostics.set(key, diagnostic);
        }
        return [...diagnostics.values()];
    }
    describe({ finding, place, frames: [innermost] }) {
        const { severity, title } = finding;
        const [printed] = finding.places;
        let message = (0,words/* shorten */.ml)(finding.message, diagnostics_finding/* MESSAGE_LIMIT */.Gy);
        if (!place && printed)
            message = `${spell(printed)}: ${message}`;
        else if (innermost && lineKey(innermost) !== lineKey(place)) {
            const file = external_node_path_default().relative(this.files.root, innermost.file).replaceAll('\\', '/');
            message += `\nRaised at ${spell({ ...innermost, file })}`;
        }
        return {
            severity,
            message,
            ...(title === undefined ? {} : { title }),
            ...(place && { place }),
        };
    }
}
function place(finding, resolver) {
    const frames = [];
    let isAmbiguous = false;
    for (const printed of finding.places) {
        const [file, ...others] = resolver.resolve(printed, finding);
        if (file === undefined)
            continue;
        isAmbiguous ||= others.length > 0;
        const isPastEnd = finding.guessed && (printed.line ?? 0) > (resolver.linesOf(file)?.length ?? 0);
        if (others.length === 0 && !isPastEnd)
            frames.push({ ...printed, file });
        if (!finding.test && (isAmbiguous || frames.length > 0))
            break;
    }
    if (!finding.test)
        return { finding, frames, place: frames[0], isAmbiguous };
    const { name, file } = finding.test;
    const [hinted, ...others] = file === undefined ? [] : resolver.resolve({ file }, finding);
    const test = { name, file: others.length === 0 ? hinted : undefined };
    return { finding, frames, place: testLine(frames, test, resolver.linesOf), isAmbiguous };
}
function isCause({ finding, place, isAmbiguous }) {
    return finding.severity === 'error' && (place !== undefined || isAmbiguous);
}
/** What the general reader makes of the programs that no parser has explained: its best rank. */
function locate_suspectsOf({ parsed, lines }, stated, { call = '', failure }, resolver) {
    const explained = new Set(stated.filter(isCause).map(({ finding }) => (0,diagnostics_finding/* programOf */.oQ)(finding)));
    const suspects = suspectsIn(lines.filter(({ origin }) => !explained.has((0,diagnostics_finding/* programOf */.oQ)(origin))), parsed.filter(({ guessed }) => guessed), `${call} ${resolver.command?.text ?? ''}`);
    // Beside a known cause, only a failed test is worth telling of.
    const isExplained = explained.size > 0 || STOPPED.test(failure?.message ?? '');
    for (const rank of isExplained ? RANKS.slice(0, 1) : RANKS) {
        const causes = suspects[rank].map((finding) => place(finding, resolver)).filter(isCause);
        if (causes.length > 0)
            return causes.filter((each) => each.place).slice(0, MOST_SUSPECTS);
    }
    return [];
}
/** Drops what tests merely logged, and the second account of a problem that was told twice. */
function withoutEchoes(all, { linesOf }) {
    // Go prints `t.Log` as it does `t.Error`.
    const isGoLog = ({ finding, frames: [frame] }) => finding.test !== undefined &&
        frame?.file.endsWith('.go') === true &&
        /\.Logf?\(/.test(linesOf(frame.file)?.[(frame.line ?? 0) - 1] ?? '');
    const tests = all.filter((each) => each.finding.test && !isGoLog(each));
    const tested = new Set(tests.map(({ finding }) => (0,diagnostics_finding/* programOf */.oQ)(finding)));
    const testFrames = new Set(tests.flatMap(({ frames }) => frames.map(lineKey)));
    // On GitHub, some tools print a problem both for people and as a workflow command.
    const keyOf = ({ finding, place }) => finding.severity + lineKey(place);
    const commanded = new Set(all.filter((each) => each.finding.explicit && each.place).map(keyOf));
    return all.filter((each) => {
        const { explicit, test, mayBeLogged, severity, title } = each.finding;
        if (test)
            return !isGoLog(each) || !tests.some(({ finding }) => finding.title === title);
        if (explicit)
            return severity !== 'error' || !testFrames.has(lineKey(each.place));
        if (mayBeLogged && severity === 'error' && tested.has((0,diagnostics_finding/* programOf */.oQ)(each.finding)))
            return false;
        return !commanded.has(keyOf(each));
    });
}
function lineKey(place) {
    return JSON.stringify([place?.file, place?.line]);
}
function spell({ file, line }) {
    return line === undefined ? file : `${file}:${line}`;
}


/***/ })

};
;