"use strict";
exports.id = 494;
exports.ids = [494];
exports.modules = {

/***/ 8494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reporterFor: () => (/* binding */ reporterFor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/support/secrets.ts
var support_secrets = __webpack_require__(1442);
// EXTERNAL MODULE: ./src/report/outcome.ts
var outcome = __webpack_require__(5066);
// EXTERNAL MODULE: ./src/report/output.ts
var report_output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/json.ts





/** Fields whose values are our own words, which a short secret must not garble. */
const KEYWORD_FIELDS = new Set(['event', 'kind', 'severity', 'status', 'verdict']);
/** Writes one JSON object a line. The fields are a public interface. */
function jsonReporter({ folder, sink = report_output/* standardError */.g }) {
    let secrets;
    const redact = (field, value) => typeof value === 'string' && !KEYWORD_FIELDS.has(field) ? secrets?.redact(value) : value;
    return (event) => {
        if (event.event === 'secret')
            (secrets ??= new support_secrets/* Secrets */.S()).add(event.value);
        for (const record of recordsOf(event, folder)) {
            sink.write(`${JSON.stringify(record, secrets && redact)}\n`);
        }
    };
}
/** A field that is undefined is left out of the line. */
function recordsOf(event, folder) {
    switch (event.event) {
        case 'run-started': {
            const { requested, calls, jobs } = event;
            return [{ event: event.event, requested, tasks: calls, jobs }];
        }
        case 'task-started':
            return [
                { event: event.event, task: event.task, reason: event.reason, attempt: event.attempt },
            ];
        case 'task-output':
            return outputRecords(event.task, event.text, event.replayed);
        case 'script-output':
            return outputRecords(null, event.text, false);
        case 'diagnostic':
            return [diagnosticRecord(event.diagnostic, event.task, folder)];
        case 'task-finished': {
            const { task, failure, diagnostics } = event.result;
            const problems = failure ? [failure, ...diagnostics] : diagnostics;
            return [
                ...problems.map((each) => diagnosticRecord(each, task, folder)),
                resultRecord(event.result),
            ];
        }
        case 'run-finished':
            return [
                {
                    event: event.event,
                    verdict: event.verdict,
                    ok: event.verdict === 'passed',
                    durationMs: Math.round(event.durationMs),
                    savedMs: Math.round((0,outcome/* timeSaved */.jU)(event.results)),
                    counts: (0,outcome/* countByStatus */.x7)(event.results),
                },
            ];
        case 'task-bytes':
        case 'task-ready':
        case 'secret':
        case 'notice':
            return [];
    }
}
function outputRecords(task, text, replayed) {
    return (0,report_text/* linesOf */.Dx)(text).map((line) => ({
        event: 'task-output',
        task,
        text: line.endsWith('\r') ? line.slice(0, -1) : line,
        replayed: replayed || undefined,
    }));
}
function diagnosticRecord(diagnostic, task, folder) {
    const { severity, message, title, help, place } = diagnostic;
    const where = place && { ...place, file: platform/* platform */.i.relative(folder, place.file) };
    return { event: 'diagnostic', severity, message, title, help, task, ...where };
}
function resultRecord(result) {
    const { task, status, reason, attempts } = result;
    const durationMs = Math.round(result.durationMs);
    const flaky = (0,outcome/* isFlaky */.s8)(result) || undefined;
    return { event: 'task-finished', task, status, reason, durationMs, attempts, flaky };
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/terminal/diagnostic.ts
var diagnostic = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/report/terminal/failure.ts
var failure = __webpack_require__(7785);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/report/terminal/colour.ts
var colour = __webpack_require__(3927);
;// CONCATENATED MODULE: ./src/report/terminal/progress.ts

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 100;
const MOST_NAMES = 8;
const ERASE = '\r\x1b[J';
// With wrapping off, no misjudged character width can spill onto a second line.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
/**
 * One line below the output that says how far the run is. The cursor rests at its start, so it can
 * be erased whole even after a narrowed window has folded it.
 */
class Progress {
    sink;
    paint;
    /** The labels of the running tasks, by id. */
    running = new Map();
    terminalHolder;
    timer;
    done = 0;
    total = 0;
    startedAt = 0;
    isDrawn = false;
    constructor(sink, paint) {
        this.sink = sink;
        this.paint = paint;
    }
    begin(total) {
        this.end();
        [this.done, this.total, this.startedAt] = [0, total, performance.now()];
        this.timer = setInterval(() => this.draw(), FRAME_MS).unref();
    }
    started(task, label, hasTerminal) {
        this.running.set(task, label);
        if (!hasTerminal)
            return;
        this.terminalHolder = task;
        this.erase();
    }
    finished(task) {
        this.done = Math.min(this.done + 1, this.total);
        this.running.delete(task);
        if (this.terminalHolder === task)
            this.terminalHolder = undefined;
    }
    end() {
        clearInterval(this.timer);
        this.timer = undefined;
        this.erase();
    }
    /** Call before writing anything else. The line returns once the present burst of events is over. */
    erase() {
        if (!this.isDrawn)
            return;
        this.isDrawn = false;
        this.sink.write(ERASE);
        queueMicrotask(() => this.draw());
    }
    draw() {
        if (!this.timer || this.terminalHolder !== undefined)
            return;
        const elapsedMs = performance.now() - this.startedAt;
        const frame = SPINNER.charAt(Math.floor(elapsedMs / FRAME_MS) % SPINNER.length);
        const elapsed = elapsedMs < 1000 ? `${(elapsedMs / 1000).toFixed(1)} s` : (0,words/* formatDuration */.a3)(elapsedMs);
        const names = (0,words/* someOf */.yU)([...this.running.values()], MOST_NAMES);
        const status = [`${this.done}/${this.total}`, elapsed, names].filter(Boolean).join(' · ');
        const line = `${this.paint('cyan', frame)} ${(0,words/* shorten */.ml)(status, Math.max(1, this.sink.columns - 3))}`;
        this.sink.write(`${ERASE}${NO_WRAP}${line}${WRAP}\r`);
        this.isDrawn = true;
    }
}

;// CONCATENATED MODULE: ./src/report/terminal/screen.ts







const PREFIX_COLOURS = ['cyan', 'magenta', 'blue', 'yellow', 'green'];
const LONGEST_LABEL = 60;
/** Both streams as the user sees them: no secret passes, and nothing collides with the progress. */
class Screen {
    output;
    error;
    secrets = new support_secrets/* Secrets */.S();
    /** For quake's own lines. */
    paint;
    progress;
    paintOutput;
    prefixes = new Map();
    lastLineOf = new Map();
    lines = 0;
    constructor(output, error, env) {
        this.output = output;
        this.error = error;
        this.paint = (0,colour/* painterFor */.D)(error, env);
        this.paintOutput = (0,colour/* painterFor */.D)(output, env);
        // Output that is piped on may reach the same terminal at any moment, and land on the line.
        const isLive = error.isTerminal && output.isTerminal && env.TERM !== 'dumb';
        this.progress = isLive ? new Progress(error, this.paint) : undefined;
    }
    /** Writes whole lines of quake's own. */
    say(text) {
        this.lines += (0,report_text/* linesOf */.Dx)(text).length;
        this.write(this.error, text);
    }
    /** Repeats lines of a task's output among quake's own. */
    quote(log, task) {
        const prefix = this.paint('dim', `[${this.label(task)}]`);
        const lines = (0,report_text/* linesOf */.Dx)((0,report_text/* plainText */.wh)(log)).map((line) => `${prefix} ${line}\n`);
        this.say(lines.join(''));
        this.lastLineOf.set(task, this.lines);
    }
    /** Writes whole lines of output, under a task's name if one is given. */
    relay(text, task) {
        if (task === undefined)
            return this.write(this.output, text);
        const prefix = (0,collections/* remember */.kY)(this.prefixes, task, () => {
            const colour = PREFIX_COLOURS[this.prefixes.size % PREFIX_COLOURS.length] ?? 'cyan';
            return `${this.paintOutput(colour, `[${this.label(task)}]`)} `;
        });
        const lines = (0,report_text/* linesOf */.Dx)(text);
        this.lastLineOf.set(task, (this.lines += lines.length));
        if (lines.length > 0)
            this.write(this.output, `${prefix}${lines.join(`\n${prefix}`)}\n`);
    }
    /** Writes a task's own bytes. Only text that holds a secret is changed. */
    pass(bytes, isStderr) {
        const text = bytes.toString();
        const redacted = this.secrets.redact(text);
        (isStderr ? this.error : report_output/* standardOutput */.d).writeBytes(redacted === text ? bytes : Buffer.from(redacted));
    }
    /** About how many lines have followed a task's prefixed output. */
    linesAfter(task) {
        return this.lines - (this.lastLineOf.get(task) ?? this.lines);
    }
    get columns() {
        return this.error.columns;
    }
    label(task) {
        return (0,words/* shorten */.ml)((0,report_text/* oneLine */.TN)(this.secrets.redact(task)), LONGEST_LABEL);
    }
    flush() {
        this.error.flush();
    }
    write(sink, text) {
        this.progress?.erase();
        sink.write(this.secrets.redact(text));
    }
}

;// CONCATENATED MODULE: ./src/report/terminal/reporter.ts







const COLOURS = {
    succeeded: 'green',
    restored: 'cyan',
    'up-to-date': 'cyan',
    failed: 'red',
    blocked: 'yellow',
    cancelled: 'yellow',
};
/** How many lines of a small window the failures' errors and logs may take. */
const LINES_IN_SIGHT = 17;
const FEWEST_LOG_LINES = 3;
/** Reports to a person: output on stdout, quake's own lines on stderr. */
function terminalReporter(options) {
    const terminal = new Terminal(options);
    return (event) => terminal.report(event);
}
class Terminal {
    screen;
    folder;
    quiet;
    verbose;
    keepsStdout;
    rerun;
    isPrefixed = true;
    requested = [];
    /** The call whose output comes as bytes. */
    unchanged;
    /** The calls with no run body, whose success is no news. */
    pure = new Set();
    /** Stored logs, held until their tasks' results say whether to show them. */
    replays = new Map();
    unshownWarnings = 0;
    /** The failures to explain when the run ends. Between runs there is no end to wait for. */
    failures;
    constructor({ env, folder, quiet = false, verbose = false, rerun, keepsStdout = false, output, error, }) {
        this.keepsStdout = keepsStdout;
        const shown = keepsStdout ? report_output/* standardError */.g : (output ?? report_output/* standardOutput */.d);
        this.screen = new Screen(shown, error ?? report_output/* standardError */.g, env);
        this.folder = folder;
        this.quiet = quiet;
        this.verbose = verbose;
        this.rerun = rerun;
    }
    get look() {
        return { paint: this.screen.paint, folder: this.folder, columns: this.screen.columns };
    }
    report(event) {
        const { screen } = this;
        if (!this.quiet)
            this.narrate(event);
        if (event.event === 'secret')
            screen.secrets.add(event.value);
        else if (event.event === 'run-started')
            this.failures = [];
        else if (event.event === 'task-started' && event.hasTerminal)
            screen.flush();
        else if (event.event === 'run-finished')
            this.conclude(event);
        else if (event.event === 'diagnostic') {
            if (this.quiet && event.diagnostic.severity === 'notice')
                return;
            screen.say((0,diagnostic/* renderDiagnostic */.I)(event.diagnostic, event.task, this.look));
        }
        else if (event.event === 'task-finished' && event.result.status === 'failed') {
            if (this.quiet)
                screen.quote(event.result.logTail ?? '', event.result.task);
            if (this.failures)
                this.failures.push(event.result);
            else
                this.explain([event.result]);
        }
    }
    /** Shows what `quiet` leaves out. */
    narrate(event) {
        const { screen } = this;
        switch (event.event) {
            case 'run-started':
                this.isPrefixed = !(0,outcome/* hasSingleBody */.nA)(event.calls);
                this.requested = event.requested;
                this.pure = new Set(event.calls.flatMap(({ task, kind }) => (kind === 'pure' ? task : [])));
                this.unshownWarnings = 0;
                return screen.progress?.begin(event.calls.length);
            case 'task-started':
                if (event.passesBytes)
                    this.unchanged = event.task;
                screen.progress?.started(event.task, screen.label(event.task), event.hasTerminal);
                if (screen.progress && event.attempt === 1)
                    return;
                return this.sayOf(event.task, 'dim', '▸', (0,outcome/* describeStart */.ig)(event));
            case 'task-bytes':
                return screen.pass(event.bytes, event.isStderr);
            case 'task-output':
                if (event.task === this.unchanged)
                    return;
                if (!event.replayed)
                    return this.relay(event.task, event.text);
                return void this.replays.set(event.task, (this.replays.get(event.task) ?? '') + event.text);
            case 'script-output':
                return screen.relay(event.text);
            case 'task-ready':
                return this.sayOf(event.task, 'green', '●', 'is ready');
            case 'task-finished':
                return this.finish(event.result);
            case 'notice':
                return screen.say(`${screen.paint('dim', (0,report_text/* plainText */.wh)(event.text).trimEnd())}\n`);
            default:
        }
    }
    finish(result) {
        const { task, status, diagnostics } = result;
        const log = this.replays.get(task);
        this.replays.delete(task);
        this.screen.progress?.finished(task);
        const isRequestedAlone = this.requested.length === 1 && this.requested[0] === task;
        const didNothing = status === 'up-to-date' || (status === 'succeeded' && this.pure.has(task));
        if (didNothing && !this.verbose && !isRequestedAlone) {
            this.unshownWarnings += diagnostics.filter(({ severity }) => severity === 'warning').length;
            return;
        }
        const mark = log === undefined ? '' : ' · replaying its log';
        this.sayOf(task, COLOURS[status], outcome/* STATUS_SYMBOLS */.Jk[status], (0,outcome/* describeResult */.dy)(result) + mark);
        if (log === undefined)
            return;
        if (isRequestedAlone && this.keepsStdout)
            this.screen.pass(Buffer.from(log), false);
        else
            this.relay(task, log);
    }
    relay(task, text) {
        this.screen.relay(text, this.isPrefixed ? task : undefined);
    }
    sayOf(task, colour, symbol, news) {
        const { paint } = this.screen;
        const rest = paint(colour === 'red' ? colour : 'dim', news);
        this.screen.say(`${paint(colour, symbol)} ${(0,report_text/* oneLine */.TN)(task)} ${rest}\n`);
    }
    conclude(event) {
        const { screen, failures = [] } = this;
        this.failures = undefined;
        screen.progress?.end();
        this.explain(failures);
        if (!this.quiet && event.verdict !== 'fault') {
            const colour = { passed: 'green', failed: 'red', interrupted: 'yellow' }[event.verdict];
            if (this.unshownWarnings > 0) {
                const warnings = (0,words/* count */.U9)(this.unshownWarnings, 'warning');
                const text = `${warnings} in the logs of up-to-date tasks; --verbose replays them.`;
                screen.say(`${screen.paint('yellow', text)}\n`);
            }
            screen.say(`${failures.length > 0 ? '\n' : ''}${screen.paint(colour, (0,outcome/* describeRun */.vZ)(event))}\n`);
        }
        screen.flush();
    }
    /** The failures share one screen. Those that only their logs explain are longest, and go first. */
    explain(failures) {
        const { screen, look } = this;
        const lines = Math.max(1, Math.floor(LINES_IN_SIGHT / failures.length) - 2);
        const isPlaced = (result) => Number((0,outcome/* placedErrors */.Ps)(result).length > 0);
        const blocks = failures
            .toSorted((left, right) => isPlaced(left) - isPlaced(right))
            .map((result) => ({
            result,
            repeatsLog: !isPlaced(result) && screen.linesAfter(result.task) > lines,
        }));
        for (const { result, repeatsLog } of blocks) {
            const { task, logTail = '' } = result;
            if (lines > 1 || result === blocks[0]?.result)
                screen.say('\n');
            if (repeatsLog)
                screen.quote((0,report_text/* lastLines */.w$)(logTail, Math.max(lines, FEWEST_LOG_LINES)), task);
            screen.say((0,failure/* renderFailure */.z)(result, look, { lines, secrets: screen.secrets, rerun: this.rerun(task) }));
        }
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/report/trace.ts



/** Writes each run over the last, in the Trace Event Format that Perfetto and Chrome read. */
function traceReporter(file) {
    return (event) => {
        if (event.event !== 'run-finished')
            return;
        const trace = { displayTimeUnit: 'ms', traceEvents: traceEvents(event.results) };
        (0,disk/* inFolder */._z)(file, () => external_node_fs_default().writeFileSync(file, `${JSON.stringify(trace)}\n`));
    };
}
/** Each call takes the first lane that is free, since a viewer would nest calls that overlap. */
function traceEvents(results) {
    const laneEnds = [];
    const inOrder = results
        .filter(outcome/* wasWorkedOn */.Hs)
        .sort((left, right) => left.startedMs - right.startedMs);
    const slices = inOrder.map(({ task, status, reason, attempts, startedMs, durationMs }) => {
        const start = Math.round(startedMs * 1000);
        const duration = Math.round(durationMs * 1000);
        const free = laneEnds.findIndex((end) => end <= start);
        const lane = free < 0 ? laneEnds.length : free;
        laneEnds[lane] = start + duration;
        const args = { status, reason, attempts };
        return {
            name: task,
            cat: status,
            ph: 'X',
            ts: start,
            dur: duration,
            pid: 1,
            tid: lane + 1,
            args,
        };
    });
    const names = laneEnds.map((_, lane) => naming('thread_name', lane + 1, `lane ${lane + 1}`));
    return [naming('process_name', 0, 'quake'), ...names, ...slices];
}
function naming(kind, lane, name) {
    return { name: kind, ph: 'M', pid: 1, tid: lane, args: { name } };
}

// EXTERNAL MODULE: ./src/support/shell.ts
var shell = __webpack_require__(4653);
;// CONCATENATED MODULE: ./src/cli/reporter.ts






/** A command whose answer is on stdout keeps all else off it, and has no closing line. */
function reporterFor(line, json, inStep = (plain) => plain()) {
    const { command, quiet, verbose, trace, folder: project = '.' } = line;
    const runs = command === 'run' || command === 'watch';
    const folder = process.cwd();
    const shown = json
        ? jsonReporter({ folder })
        : inStep(() => terminalReporter({
            env: process.env,
            folder,
            quiet,
            verbose,
            rerun: (task) => (0,shell/* reproduction */.N)(task, project === '.' ? '' : project),
            keepsStdout: line.settings?.stdout === 'bytes apart',
            output: runs ? report_output/* standardOutput */.d : report_output/* standardError */.g,
        }));
    const traced = trace === undefined || !runs ? undefined : traceReporter(external_node_path_default().resolve(trace));
    let hasStarted = false;
    return (event) => {
        const isClosing = event.event === 'run-finished';
        if (isClosing && hasStarted && event.verdict !== 'fault')
            traced?.(event);
        hasStarted ||= event.event === 'run-started';
        const isAnswer = !runs || (isClosing && !hasStarted && event.verdict === 'passed');
        if (!isClosing || !isAnswer || (json && command !== 'list'))
            shown(event);
    };
}


/***/ }),

/***/ 5066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ wasWorkedOn),
/* harmony export */   Jk: () => (/* binding */ STATUS_SYMBOLS),
/* harmony export */   Ps: () => (/* binding */ placedErrors),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   dy: () => (/* binding */ describeResult),
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   g5: () => (/* binding */ failureOf),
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
function failureOf({ failure, reason }) {
    return failure ?? { severity: 'error', message: reason };
}
/** The errors in a task's output that were traced to a file. */
function placedErrors({ diagnostics }) {
    return diagnostics.flatMap(({ place, ...rest }) => rest.severity === 'error' && place ? [{ ...rest, place }] : []);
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
        writeBytes(bytes) {
            flush();
            if (terminal())
                terminal()?.write(bytes);
            else
                isOpen &&= writeFully(descriptor, bytes);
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
const USUAL_COLUMNS = 80;
const FEWEST_CELLS = 20;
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
        lines.push(...excerpt(place, COLOURS[severity], look));
    }
    if (help)
        lines.push(`  ${paint('cyan', 'help:')} ${indented(help)}`);
    return `${lines.join('\n')}\n`;
}
function indented(text) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plainText */ .wh)(text).trimEnd().replaceAll('\n', '\n  ');
}
function excerpt(place, colour, { paint, columns = USUAL_COLUMNS }) {
    const source = sourceLine(place);
    if (!source?.trim())
        return [];
    const start = place.column === undefined ? source.search(/\S/) : place.column - 1;
    const isToLineEnd = place.column === undefined || (place.endLine ?? place.line) !== place.line;
    const end = isToLineEnd ? source.length : (place.endColumn ?? start + 1);
    const show = (text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(text.replaceAll('\t', '    '));
    const number = String(place.line);
    const room = Math.max(FEWEST_CELLS, columns - `  ${number} │ `.length);
    // A character takes a cell or more, bar combining marks, so nothing further off could be shown.
    const left = show(source.slice(Math.max(0, start - 2 * room), start));
    const right = show(source.slice(start, start + 2 * room));
    const before = fit(left, Math.max(Math.floor(room / 2), room - widthOf(right)), 'end');
    const rest = fit(right, room - widthOf(before), 'start');
    const marked = widthOf(show(source.slice(start, Math.min(end, start + room))));
    const marker = '^'.repeat(Math.max(1, Math.min(marked, widthOf(rest))));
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
/** Cuts a text to a number of terminal cells, keeping its start or its end. */
function fit(text, cells, kept) {
    if (widthOf(text) <= cells)
        return text;
    const characters = [...text];
    let excess = widthOf(text) + 1 - cells;
    while (excess > 0)
        excess -= widthOf((kept === 'start' ? characters.pop() : characters.shift()) ?? ' ');
    return kept === 'start' ? `${characters.join('')}…` : `…${characters.join('')}`;
}
/** The terminal cells that a text takes, for the common scripts. */
function widthOf(text) {
    return [...text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')].length;
}


/***/ }),

/***/ 7785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ renderFailure)
/* harmony export */ });
/* harmony import */ var _diagnostics_failing_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1840);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1976);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9886);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5066);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5655);
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9724);






const LINE_LENGTH = 300;
/**
 * A failed task: how it ended, and its errors as `path:line: message`. The script's line is shown
 * only if the fault lies there or no error has a place.
 */
function renderFailure(result, look, layout) {
    const { lines, margin = '  ', rerun } = layout;
    const failure = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(result);
    const errors = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .placedErrors */ .Ps)(result);
    const isElsewhere = errors.length > 0 && (0,_diagnostics_failing_command_js__WEBPACK_IMPORTED_MODULE_0__/* .isProgramFailure */ .zK)(failure);
    const shown = errors.slice(0, lines);
    const rows = shown.flatMap((error) => renderError({ ...error, message: (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .publishable */ .g$)(error.message, layout.secrets) }, look).slice(0, Math.floor(lines / shown.length)));
    const more = `… and ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(errors.length - shown.length, 'more error')}`;
    if (errors.length > shown.length)
        rows.push(`${rows.pop()} ${look.paint('dim', more)}`);
    if (rerun !== undefined)
        rows.push(`${look.paint('cyan', 'rerun:')} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(rerun)}`);
    return ((0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .renderDiagnostic */ .I)(isElsewhere ? { ...failure, place: undefined } : failure, result.task, look) +
        rows.map((row) => `${margin}${row}\n`).join(''));
}
function renderError(error, { paint, folder }) {
    const { place, title, message } = error;
    const [first = '', ...details] = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(message)
        .filter((line) => line.trim() !== '')
        .map((line) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(line, LINE_LENGTH));
    const where = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .describePlace */ .df)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(_support_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .platform */ .i.relative(folder, place.file)), place);
    const subject = title ? ` ${paint('dim', `(${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(title)})`)}` : '';
    return [
        `${paint('bold', `${where}:`)} ${first}${subject}`,
        ...details.map((line) => paint('dim', `  ${line}`)),
    ];
}


/***/ }),

/***/ 4653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reproduction),
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** A word as `sh` reads it back. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
/** The command that runs a call, from a folder in which `project` leads to the project. */
function reproduction(id, project) {
    const isPlain = /^(?!(list|inspect)( |$))[\w@%+=:./-]+( (?!--help|-h)[\w@%+=:./-]+)*$/.test(id);
    const where = project === '' ? '' : `--project ${shellWord(project)} `;
    return `quake ${where}${isPlain ? id : `-t ${shellWord(id)}`}`;
}


/***/ })

};
;