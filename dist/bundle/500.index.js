"use strict";
exports.id = 500;
exports.ids = [500];
exports.modules = {

/***/ 3500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  answerAlone: () => (/* binding */ answerAlone),
  perform: () => (/* binding */ perform),
  performWatching: () => (/* binding */ performWatching),
  refuse: () => (/* binding */ refuse),
  reporterFor: () => (/* reexport */ reporterFor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/plan/matrix.ts + 1 modules
var matrix = __webpack_require__(3575);
// EXTERNAL MODULE: ./src/project/calls.ts
var calls = __webpack_require__(6060);
// EXTERNAL MODULE: ./src/report/mermaid.ts
var mermaid = __webpack_require__(9409);
// EXTERNAL MODULE: ./src/report/output.ts
var report_output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/run/build.ts + 67 modules
var run_build = __webpack_require__(3453);
// EXTERNAL MODULE: ./src/run/conduct.ts + 9 modules
var conduct = __webpack_require__(5836);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/script/call-text.ts
var call_text = __webpack_require__(4827);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
// EXTERNAL MODULE: ./src/cli/options.ts
var cli_options = __webpack_require__(776);
;// CONCATENATED MODULE: ./src/cli/help.ts




const WIDEST_COLUMN = 48;
function usage() {
    const options = Object.entries(cli_options/* OPTIONS */.l).map(([name, { short, value, help }]) => [
        `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`,
        help,
    ]);
    return `Runs the tasks of the nearest build.quake.

Usage:
${table([
        ['  quake [OPTIONS] <TASK> [--] [TASK_ARGS…]', 'Run a task'],
        ['  quake [OPTIONS] -t <CALL> [-t <CALL>…]', 'Run several: -t lint -t "build --release"'],
        ['  quake list', 'List the tasks'],
        ['  quake inspect [CALL…]', 'Print the project and its calls as JSON'],
    ])}
Options:
${table(options)}`;
}
function listTasks(tasks) {
    return table(tasks.map(({ name, parameters, description }) => [
        (0,call_text/* formatName */.nD)(name) +
            (parameters.length > 0 ? ` [${parameters.map(signature/* formatParameter */.tk).join(', ')}]` : ''),
        description.split('\n', 1).join(''),
    ]));
}
function describeTask({ name, description, parameters }) {
    const inUsage = (parameter) => {
        if (parameter.kind === 'required')
            return `<${parameter.name}>`;
        const value = parameter.kind === 'flag' ? ` <${parameter.type ?? 'value'}>` : '';
        return `[${(0,signature/* spell */.lO)(parameter)}${value}${parameter.kind === 'rest' ? '…' : ''}]`;
    };
    const section = (title, some) => some.length === 0
        ? ''
        : `\n${title}:\n${table(some.map((each) => [`  ${(0,signature/* formatParameter */.tk)(each)}`, each.description ?? '']))}`;
    return [
        description === '' ? '' : `${(0,report_text/* plainText */.wh)(description)}\n\n`,
        `Usage: ${['quake', (0,call_text/* formatName */.nD)(name), ...parameters.map(inUsage)].join(' ')}\n`,
        section('Arguments', parameters.filter((each) => !(0,signature/* isFlag */.RV)(each))),
        section('Flags', parameters.filter(signature/* isFlag */.RV)),
    ].join('');
}
function describeForecast(forecasts) {
    const rows = [...forecasts].filter(([, { action }]) => action !== 'pure');
    if (rows.length === 0)
        return 'Nothing would run.';
    return table(rows.map(([{ id }, { action, reason }]) => [action, id, reason]));
}
function table(rows) {
    const cells = rows.map((row) => row.map(report_text/* oneLine */.TN));
    const widths = (cells[0] ?? []).map((_, column) => cells.reduce((width, { [column]: { length } = '' }) => length > WIDEST_COLUMN ? width : Math.max(width, length), 0));
    return cells
        .map((row) => `${row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd()}\n`)
        .join('');
}

// EXTERNAL MODULE: ./src/project/root.ts
var root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/cli/init.ts






const SCRIPT = `# Builds the project. It runs again only when a source or its run body changes.
def-task build [] {
  sources [] # Name the files that it reads, as in: sources src package.json
  produces out/hello.txt
} {
  mkdir out
  "Hello from quake\\n" | save --force out/hello.txt
}

# Checks what was built.
def-task test [] {
  depends build
} {
  open out/hello.txt | str trim
}
`;
function workflow(project) {
    return `name: quake

on:
  push:
    branches: [main]
  pull_request:

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        with:
          tasks: test
${project === '' ? '' : `          working-directory: ${JSON.stringify(project)}\n`}`;
}
/** Writes a starter script and workflow where there is none, and says what it did. */
function initialise(typed) {
    const folder = (0,root/* realFolder */.PX)(external_node_path_default().resolve(typed));
    const repository = (0,folders/* repositoryOf */._M)(folder) ?? folder;
    const exists = (file) => external_node_fs_default().lstatSync(file, { throwIfNoEntry: false }) !== undefined;
    const create = (file, content) => {
        const shown = external_node_path_default().relative(process.cwd(), file);
        if (exists(file))
            return `Kept ${shown}, which already exists\n`;
        (0,disk/* inFolder */._z)(file, () => external_node_fs_default().writeFileSync(file, content, { flag: 'wx' }));
        return `Wrote ${shown}\n`;
    };
    const script = root/* SCRIPT_NAMES */.DF.map((name) => external_node_path_default().join(folder, name)).find(exists);
    return [
        create(script ?? external_node_path_default().join(folder, root/* SCRIPT_NAMES */.DF[0]), SCRIPT),
        create(external_node_path_default().join(repository, '.github/workflows/quake.yml'), workflow(platform/* platform */.i.relative(repository, folder))),
        `Try \`quake list\`${script ? '' : ' and `quake test`'}.`,
    ].join('');
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var files_patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/plan/call.ts
var plan_call = __webpack_require__(4975);
;// CONCATENATED MODULE: ./src/cli/inspect.ts



/** What `quake inspect` prints. The fields are a public interface. */
function inspect({ root, script, tasks, loaded }, plan) {
    const patterns = (declared) => declared
        ? new files_patterns/* FileSet */.D(root, declared).patterns.map(({ text, isExclusion }) => (isExclusion ? '!' : '') + (text || '.'))
        : null;
    return {
        root,
        script,
        nushell: loaded.version,
        tasks: [...tasks.values()].map((task) => {
            const { name, description, parameters, concurrent, service, timeoutMs, retries, lock } = task;
            const place = task.place();
            const file = place && platform/* platform */.i.relative(root, place.file);
            const flags = {
                pure: !task.hasRun,
                concurrent,
                service,
                ready: task.ready?.source,
                timeoutMs,
                retries,
                lock,
            };
            return { name, description, parameters, ...flags, file, line: place?.line };
        }),
        requested: plan.requested.map(({ id }) => id),
        calls: plan.calls.map((call) => ({
            id: call.id,
            task: call.task.name,
            dependencies: call.dependencies.map(({ id }) => id),
            sources: patterns(call.sources),
            produces: patterns(call.produces),
            cacheable: (0,plan_call/* isCacheable */.TZ)(call),
        })),
    };
}

// EXTERNAL MODULE: ./src/support/secrets.ts
var support_secrets = __webpack_require__(1442);
// EXTERNAL MODULE: ./src/report/outcome.ts
var outcome = __webpack_require__(5066);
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

// EXTERNAL MODULE: ./src/report/terminal/diagnostic.ts
var diagnostic = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/report/terminal/colour.ts
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };
/** `FORCE_COLOR` decides where it is set, as it does in Node. */
function painterFor(sink, env) {
    const isWanted = env.FORCE_COLOR
        ? !['0', 'false'].includes(env.FORCE_COLOR)
        : sink.isTerminal && !env.NO_COLOR && env.TERM !== 'dumb';
    return isWanted ? (colour, text) => `\x1b[0;${CODES[colour]}m${text}\x1b[0m` : (_, text) => text;
}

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
        this.paint = painterFor(error, env);
        this.paintOutput = painterFor(output, env);
        // Output that is piped on may reach the same terminal at any moment, and land on the line.
        const isLive = error.isTerminal && output.isTerminal && env.TERM !== 'dumb';
        this.progress = isLive ? new Progress(error, this.paint) : undefined;
    }
    /** Writes whole lines of quake's own. */
    say(text) {
        this.lines++;
        this.write(this.error, text);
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
    /** About how many lines have followed a task's prefixed output. */
    linesAfter(task) {
        return this.lines - (this.lastLineOf.get(task) ?? this.lines);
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
/** Output followed by more lines than this has probably left the window, and its end is repeated. */
const LINES_IN_SIGHT = 15;
/** Reports to a person: output on stdout, quake's own lines on stderr. */
function terminalReporter(options) {
    const terminal = new Terminal(options);
    return (event) => terminal.report(event);
}
class Terminal {
    screen;
    look;
    quiet;
    isPrefixed = true;
    /** The failures to explain when the run ends. Between runs there is no end to wait for. */
    failures;
    constructor({ env, folder, quiet = false, output, error }) {
        this.screen = new Screen(output ?? report_output/* standardOutput */.d, error ?? report_output/* standardError */.g, env);
        this.look = { paint: this.screen.paint, folder };
        this.quiet = quiet;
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
            if (this.failures)
                this.failures.push(event.result);
            else
                this.explain(event.result);
        }
    }
    /** Shows what `quiet` leaves out. */
    narrate(event) {
        const { screen } = this;
        switch (event.event) {
            case 'run-started':
                this.isPrefixed = !(0,outcome/* hasSingleBody */.nA)(event.calls);
                return screen.progress?.begin(event.calls.length);
            case 'task-started':
                screen.progress?.started(event.task, screen.label(event.task), event.hasTerminal);
                if (screen.progress && event.attempt === 1)
                    return;
                return this.sayOf(event.task, 'dim', '▸', (0,outcome/* describeStart */.ig)(event));
            case 'task-output':
                return screen.relay(event.text, this.isPrefixed ? event.task : undefined);
            case 'script-output':
                return screen.relay(event.text);
            case 'task-ready':
                return this.sayOf(event.task, 'green', '●', 'is ready');
            case 'task-finished': {
                const { task, status } = event.result;
                screen.progress?.finished(task);
                return this.sayOf(task, COLOURS[status], outcome/* STATUS_SYMBOLS */.Jk[status], (0,outcome/* describeResult */.dy)(event.result));
            }
            case 'notice':
                return screen.say(`${screen.paint('dim', (0,report_text/* plainText */.wh)(event.text).trimEnd())}\n`);
            default:
        }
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
        for (const failure of failures)
            this.explain(failure);
        if (!this.quiet && event.verdict !== 'fault') {
            const colour = { passed: 'green', failed: 'red', interrupted: 'yellow' }[event.verdict];
            screen.say(`${failures.length > 0 ? '\n' : ''}${screen.paint(colour, (0,outcome/* describeRun */.vZ)(event))}\n`);
        }
        screen.flush();
    }
    explain({ task, reason, failure, logTail = '' }) {
        const { screen } = this;
        const isOutOfSight = screen.linesAfter(task) > LINES_IN_SIGHT;
        const tail = this.quiet ? logTail : isOutOfSight ? (0,report_text/* lastLines */.w$)(logTail, LINES_IN_SIGHT) : '';
        const log = (0,report_text/* linesOf */.Dx)((0,report_text/* plainText */.wh)(tail)).map((line) => `${screen.paint('dim', `[${screen.label(task)}]`)} ${line}\n`);
        const cause = failure ?? { severity: 'error', message: reason };
        screen.say(`\n${log.join('')}${(0,diagnostic/* renderDiagnostic */.I)(cause, task, this.look)}`);
    }
}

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

;// CONCATENATED MODULE: ./src/cli/reporter.ts





/** A command whose answer is on stdout keeps all else off it, and has no closing line. */
function reporterFor({ command, quiet, trace }, json) {
    const runs = command === 'run' || command === 'watch';
    const folder = process.cwd();
    const shown = json
        ? jsonReporter({ folder })
        : terminalReporter({
            env: process.env,
            folder,
            quiet,
            output: runs ? report_output/* standardOutput */.d : report_output/* standardError */.g,
        });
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

;// CONCATENATED MODULE: ./src/cli/commands.ts

















function print(text) {
    report_output/* standardOutput */.d.write(text.endsWith('\n') || text === '' ? text : `${text}\n`);
}
/** The commands that need no script. */
function answerAlone({ command, folder }, distribution) {
    if (command === 'init')
        print(initialise(folder));
    else if (command === 'help')
        print(usage());
    else {
        const { version } = JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(distribution, 'package.json'), 'utf8'));
        print(`quake ${version}`);
    }
    return 'passed';
}
function refuse(error, json) {
    return (0,conduct/* reportFault */.N)(error, reporterFor({ command: 'run', quiet: false }, json));
}
function perform(line, starting, context, json) {
    return (0,conduct/* conduct */.V)(starting, (build) => answer(line, build, context, json), context);
}
async function performWatching(line, script, start, context) {
    if (line.requests.length === 0)
        throw new fault/* Fault */.vC('--watch needs a task.');
    checkTrace(line);
    const { watch } = await __webpack_require__.e(/* import() */ 709).then(__webpack_require__.bind(__webpack_require__, 3709));
    return watch(script, start, line.requests, context);
}
async function answer(line, build, { report, settings }, json) {
    const { project } = build;
    const { command } = line;
    const tasks = [...project.tasks.values()];
    const names = [...project.tasks.keys()];
    if (command === 'list')
        return print(json ? JSON.stringify(names) : listTasks(tasks));
    const task = line.task && project.tasks.get(line.task.name.normalize('NFC'));
    const strayOption = task && line.task?.words.find((word) => isOwnOption(word, task));
    if (command === 'help' || strayOption === '--help' || strayOption === '-h') {
        if (!task)
            throw (0,calls/* unknownTask */.MR)(line.task?.name ?? '', names);
        return print(describeTask(task));
    }
    if (strayOption) {
        throw new fault/* Fault */.vC(`The task \`${task.name}\` has no flag \`${strayOption}\`.`, {
            help: `quake's own options go before the task's name: quake ${strayOption} ${task.name}`,
        });
    }
    if (line.requests.length === 0 && (command === 'run' || command === 'matrix')) {
        const offer = names.length > 0 ? `The tasks are ${(0,words/* someOf */.yU)(names, 8)}. ` : '';
        throw new fault/* Fault */.vC('No task was given.', {
            help: `${offer}See \`quake list\` and \`quake --help\`.`,
        });
    }
    if (command === 'run')
        checkTrace(line);
    const plan = await build.plan(line.requests.length > 0 ? line.requests : project.everyRequest());
    if (command === 'inspect')
        print(JSON.stringify(inspect(project, plan), undefined, 2));
    else if (command === 'graph')
        print((0,mermaid/* mermaidGraph */.G)(plan.calls.map(run_build/* plannedCall */.n)));
    else if (command === 'matrix')
        print((0,matrix/* formatMatrix */.b6)(await build.matrix(plan, line.shards)));
    else if (command === 'dry-run') {
        const forecasts = await build.forecast(plan);
        const calls = [...forecasts].map(([call, forecast]) => ({ ...(0,run_build/* plannedCall */.n)(call), forecast }));
        if (json)
            report({
                event: 'run-started',
                requested: plan.requested.map(({ id }) => id),
                calls,
                jobs: settings.jobs,
            });
        print(describeForecast(forecasts));
    }
    else
        await build.run(plan);
}
/** Whether a word after a task's name is an option of quake's and not a flag of the task's. */
function isOwnOption(word, { parameters }) {
    if (parameters.some(({ name, short }) => word === `--${name}` || word === `-${short}`))
        return false;
    return word === '-h' || (word.startsWith('--') && Object.hasOwn(cli_options/* OPTIONS */.l, word.slice(2)));
}
/** Better to learn before the build than after it that its trace cannot be written. */
function checkTrace({ trace }) {
    if (trace === undefined)
        return;
    const file = external_node_path_default().resolve(trace);
    const nearest = (0,folders/* foldersUpFrom */.tD)(file).find((each) => external_node_fs_default().existsSync(each)) ?? file;
    const isWritable = (0,fault/* attempt */.CD)(() => external_node_fs_default().accessSync(nearest, (external_node_fs_default()).constants.W_OK) ?? true);
    if (!isWritable || external_node_fs_default().statSync(nearest).isDirectory() === (nearest === file)) {
        throw new fault/* Fault */.vC(`Cannot write the trace to ${trace}.`, {
            help: '--trace needs the path of a file.',
        });
    }
}


/***/ })

};
;