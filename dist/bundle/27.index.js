"use strict";
exports.id = 27;
exports.ids = [27];
exports.modules = {

/***/ 6027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Step)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/platform.ts
var platform = __webpack_require__(451);
// EXTERNAL MODULE: ./src/cache/stores/github/store.ts + 4 modules
var github_store = __webpack_require__(4189);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/report/outcome.ts
var outcome = __webpack_require__(5066);
// EXTERNAL MODULE: ./src/report/output.ts
var output = __webpack_require__(9045);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/github/commands.ts
/** The runner's workflow commands: writing ours, and keeping anyone else's from being obeyed. */
// The runner trims a line, ends one at a lone `\r`, and compares in a way that can skip invisible
// characters. So those are allowed for here, and what breaks a command up must be visible.
const INVISIBLE = String.raw `\0-\t\v\f\x0e-\x1f\x7f-\x9f\p{Cf}\p{Default_Ignorable_Code_Point}`;
const COMMAND_START = new RegExp(String.raw `(^|[\r\n])(?=[\p{Z}${INVISIBLE}]*:[${INVISIBLE}]*:)`, 'gu');
const OLDER_COMMAND_START = new RegExp(String.raw `#[${INVISIBLE}]*#[${INVISIBLE}]*\[`, 'gu');
/** Makes whole lines safe to print: `::x` at the start becomes `> ::x`, and `##[x` becomes `## [x`. */
function defuse(text) {
    const result = text.includes(':') ? text.replace(COMMAND_START, '$1> ') : text;
    return result.includes('#') ? result.replace(OLDER_COMMAND_START, '## [') : result;
}
/** One line for the runner. Properties that are undefined are left out. */
function command(name, message = '', properties = {}) {
    const list = Object.entries(properties)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
        .join(',');
    return `::${name}${list && ` ${list}`}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

// EXTERNAL MODULE: ./src/support/platform.ts
var support_platform = __webpack_require__(1976);
;// CONCATENATED MODULE: ./src/report/github/problems.ts
/** What the annotations and the summary both need to know about a run's problems. */

function problemsOf({ task, diagnostics }) {
    return diagnostics.map((diagnostic) => ({ diagnostic, task }));
}
/** Equal for problems that say the same of the same place, whichever tasks met them. */
function identityOf({ diagnostic: { severity, title, message, place } }) {
    return JSON.stringify([severity, place?.file, place?.line, place?.column, title, message]);
}
function withoutRepeats(problems) {
    const seen = new Set();
    return problems.filter((problem) => seen.size < seen.add(identityOf(problem)).size);
}
/** The path that GitHub knows a place by. One outside the workspace has none. */
function pathInWorkspace(workspace, place) {
    const file = place && support_platform/* platform */.i.relative(workspace, place.file);
    return file && !support_platform/* platform */.i.isOutside(file) ? file : undefined;
}

;// CONCATENATED MODULE: ./src/report/github/annotations.ts





/** GitHub's limits: annotations of each severity in a step, and the characters in their parts. */
const MOST = { annotations: 10, messageLength: 4096, titleLength: 255 };
const TAIL_LINES = 20;
/**
 * The commands that annotate a run.
 *
 * @param reported quake's own faults and warnings, which go before the tasks' problems
 */
function annotate(reported, results, workspace, secrets) {
    const failed = results.filter(({ status }) => status === 'failed');
    const others = results.filter(({ status }) => status !== 'failed');
    const choose = (severity) => {
        const matching = (problems) => problems.filter(({ diagnostic }) => diagnostic.severity === severity);
        const ofFailed = failed.map((result) => matching(candidatesOfFailure(result, workspace)));
        const ofOthers = others.map((result) => matching(problemsOf(result)));
        const chosen = new Map();
        if (severity === 'error') {
            takeInTurn([...ofFailed, matching(reported)], chosen);
            takeInTurn(ofOthers, chosen);
        }
        else {
            takeInTurn([matching(reported)], chosen);
            takeInTurn([...ofFailed, ...ofOthers], chosen);
        }
        return [...chosen.values()];
    };
    return ['error', 'warning', 'notice']
        .flatMap(choose)
        .map((candidate) => render(candidate, workspace, secrets))
        .join('');
}
/** The one that best explains the failure comes first. */
function candidatesOfFailure(result, workspace) {
    const problems = problemsOf(result);
    const isCause = ({ diagnostic: { severity, place } }) => severity === 'error' && pathInWorkspace(workspace, place) !== undefined;
    const causes = problems.filter(isCause);
    if (causes.length === 0) {
        causes.push({
            task: result.task,
            diagnostic: (0,outcome/* failureOf */.g5)(result),
            logTail: result.logTail ?? '',
        });
    }
    return [...causes, ...problems.filter((problem) => !isCause(problem))];
}
/** Takes a new annotation from each list, round after round, until the budget is spent. */
function takeInTurn(lists, chosen) {
    // Calls of one task fail at the same line with the same words, yet are different failures.
    const keyOf = (candidate) => identityOf(candidate) + (candidate.logTail === undefined ? '' : candidate.task);
    const turns = lists.filter((list) => list.length > 0);
    for (const list of turns) {
        if (chosen.size >= MOST.annotations)
            return;
        const next = list.find((candidate) => !chosen.has(keyOf(candidate)));
        if (!next)
            continue;
        chosen.set(keyOf(next), next);
        turns.push(list);
    }
}
function render(candidate, workspace, secrets) {
    const { severity, message, title, help } = candidate.diagnostic;
    const clean = (text) => defuse((0,report_text/* publishable */.g$)(text, secrets)).trimEnd();
    const tail = (0,report_text/* lastLines */.w$)(clean(candidate.logTail ?? ''), TAIL_LINES);
    const room = tail === '' ? MOST.messageLength : MOST.messageLength / 2;
    const cause = (0,words/* shorten */.ml)(clean(help ? `${message}\n${help}` : message), room);
    const text = tail === '' ? cause : `${cause}\n\n${(0,words/* tailOf */.Cj)(tail, MOST.messageLength - cause.length - 2)}`;
    const heading = (0,report_text/* oneLine */.TN)(clean([candidate.task, title].filter(Boolean).join(': ') || 'quake'));
    return command(severity, text, {
        title: (0,words/* shorten */.ml)(heading, MOST.titleLength),
        ...position(candidate, workspace),
    });
}
function position({ diagnostic: { place } }, workspace) {
    const file = pathInWorkspace(workspace, place);
    if (!place?.line || !file)
        return { file };
    const { line, column, endLine = line, endColumn } = place;
    if (endLine > line)
        return { file, line, endLine };
    const hasRange = column !== undefined && endColumn !== undefined && endColumn >= column;
    return { file, line, col: column, endColumn: hasRange ? endColumn : undefined };
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/report/terminal/failure.ts
var failure = __webpack_require__(7785);
;// CONCATENATED MODULE: ./src/report/github/log/activity.ts

const ALONE_MS = 1000;
/** Follows what is running, to tell when a task can have the log without keeping others waiting. */
class Activity {
    jobs;
    /** When each running call began. */
    running = new Map();
    services = new Set();
    dependents = new Map();
    /** For each call that others may still wait for, how many dependencies it waits for itself. */
    waiting = new Map();
    /** Those among them that wait for none. */
    unblocked = new Set();
    changedAt = 0;
    constructor(calls, jobs) {
        this.jobs = jobs;
        for (const { task, kind, dependencies } of calls) {
            if (kind === 'service')
                this.services.add(task);
            if (dependencies.length === 0)
                this.unblocked.add(task);
            this.waiting.set(task, dependencies.length);
            for (const dependency of dependencies)
                (0,collections/* remember */.kY)(this.dependents, dependency, () => []).push(task);
        }
    }
    started(task) {
        if (this.running.has(task))
            return;
        this.changedAt = performance.now();
        this.running.set(task, this.changedAt);
    }
    /** A call has finished, or a service is ready: its dependents no longer wait for it. */
    released(task) {
        if (!this.waiting.delete(task))
            return;
        this.unblocked.delete(task);
        for (const dependent of this.dependents.get(task) ?? []) {
            const left = this.waiting.get(dependent);
            if (left !== undefined)
                this.waiting.set(dependent, left - 1);
            if (left === 1)
                this.unblocked.add(dependent);
        }
    }
    finished(task) {
        this.released(task);
        if (this.running.delete(task))
            this.changedAt = performance.now();
    }
    /** A service would keep the log to the end, so it gets it only when nothing else is left. */
    isAlone(task) {
        if (!this.running.has(task))
            return false;
        const isSettled = performance.now() - this.changedAt >= ALONE_MS;
        if (this.services.has(task)) {
            const othersLeft = this.waiting.size - Number(this.waiting.has(task));
            return isSettled && othersLeft === 0 && this.running.size === 1;
        }
        for (const other of this.running.keys()) {
            if (other !== task && !this.services.has(other))
                return false;
        }
        return isSettled || this.jobs === 1 || this.unblocked.size === 1;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
;// CONCATENATED MODULE: ./src/report/github/log/spool.ts





const MEMORY_LENGTH = 16 * 2 ** 10;
const CHUNK_BYTES = 32 * 2 ** 10;
/** Whole lines that wait for their turn in the log: a few in memory, any more in a file. */
class Spool {
    folder;
    recent = '';
    file;
    /** How much of the file holds whole lines. A write that failed may have left more. */
    storedBytes = 0;
    trouble;
    constructor(folder) {
        this.folder = folder;
    }
    get isEmpty() {
        return this.recent === '' && this.file === undefined;
    }
    add(text) {
        if (this.recent.length > MEMORY_LENGTH)
            this.store();
        this.recent += text;
    }
    /** Hands over everything, in pieces that may end within a line, and forgets it. */
    drain(write) {
        if (this.file !== undefined) {
            try {
                if (this.storedBytes > 0)
                    this.read(this.file, write);
            }
            catch (error) {
                this.trouble = (0,fault/* codeOf */.$N)(error) ?? 'unreadable';
            }
            (0,disk/* removeQuietly */.S2)(this.file);
        }
        if (this.trouble)
            write(`\n… Some output is missing here: it could not be kept on disk (${this.trouble}).\n`);
        write(this.recent);
        [this.recent, this.file, this.storedBytes, this.trouble] = ['', undefined, 0, undefined];
    }
    /** On a full disk the middle of a log is lost, and the build goes on. */
    store() {
        const file = (this.file ??= external_node_path_default().join(this.folder, `${(0,disk/* uniqueName */.Fi)()}.log`));
        const text = this.recent;
        this.recent = '';
        if (this.trouble)
            return;
        try {
            (0,disk/* inFolder */._z)(file, () => external_node_fs_default().appendFileSync(file, text, { mode: 0o600 }));
            this.storedBytes += Buffer.byteLength(text);
        }
        catch (error) {
            this.trouble = (0,fault/* codeOf */.$N)(error) ?? 'unwritable';
        }
    }
    read(file, write) {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        try {
            const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
            const decoder = new external_node_string_decoder_.StringDecoder();
            for (let left = this.storedBytes; left > 0;) {
                const length = external_node_fs_default().readSync(descriptor, chunk, 0, Math.min(left, CHUNK_BYTES), null);
                if (length === 0)
                    throw new Error('The file has been cut short.');
                write(decoder.write(chunk.subarray(0, length)));
                left -= length;
            }
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
    }
}

;// CONCATENATED MODULE: ./src/report/github/log/log.ts







const TICK_MS = 250;
const HEARTBEAT_MS = 30_000;
const CAUSE_LINES = 10;
/** Decides when and how each task's output enters the step's log. */
class StepLog {
    writer;
    scratch;
    /** The logs of the calls that have not finished. */
    logs = new Map();
    /** A failure that streamed has no spool. */
    failures = [];
    timer = setInterval(() => this.tick(), TICK_MS).unref();
    activity = new Activity([], 1);
    isSingle = false;
    constructor(writer, scratch) {
        this.writer = writer;
        this.scratch = scratch;
    }
    report(event) {
        switch (event.event) {
            case 'run-started':
                this.activity = new Activity(event.calls, event.jobs);
                this.isSingle = (0,outcome/* hasSingleBody */.nA)(event.calls);
                return;
            case 'task-started':
                return this.start(event);
            case 'task-output':
                return this.add(event.task, event.text);
            case 'task-ready':
                this.activity.released(event.task);
                return this.writer.say(`● ${(0,report_text/* oneLine */.TN)(event.task)} is ready`);
            case 'task-finished':
                return this.finish(event.result);
            case 'script-output':
                return this.writer.put(this.writer.harmless(event.text));
            case 'notice':
                return this.writer.say((0,report_text/* plainText */.wh)(event.text).trimEnd());
            default:
        }
    }
    /** Writes all that is still held back, apart from the failures. */
    close() {
        clearInterval(this.timer);
        this.writer.endStream();
        for (const { opening, spool } of this.logs.values())
            if (!spool.isEmpty)
                this.writer.fold(opening, spool);
    }
    showFailures(workspace) {
        const { writer } = this;
        for (const { result, spool } of this.failures) {
            if (spool) {
                writer.say(`\n${resultLine(result)}`);
                writer.put(spool);
            }
            else if (!this.isSingle) {
                // The margin keeps most problem matchers from annotating these lines a second time.
                const tail = (0,report_text/* linesOf */.Dx)((0,report_text/* plainText */.wh)(result.logTail ?? '')).map((line) => `\n│ ${line}`);
                writer.say(`\n${resultLine(result)}\nThe end of its log, which is whole in its group above:${tail.join('')}`);
            }
            const look = { folder: workspace, paint: (_, text) => text };
            writer.say((0,failure/* renderFailure */.z)(result, look, { lines: CAUSE_LINES, secrets: writer.secrets, margin: '│ ' }));
        }
    }
    logOf(task) {
        return (0,collections/* remember */.kY)(this.logs, task, () => ({
            spool: new Spool(this.scratch),
            opening: (0,report_text/* oneLine */.TN)(task),
        }));
    }
    start(event) {
        const { task, attempt } = event;
        const line = `▸ ${(0,report_text/* oneLine */.TN)(task)} ${(0,outcome/* describeStart */.ig)(event)}`;
        this.activity.started(task);
        if (attempt > 1)
            return this.add(task, `${line}\n`);
        this.logOf(task).opening = line;
        if (this.isSingle)
            this.writer.beginStream(task, line, this.logOf(task).spool, false);
    }
    add(task, output) {
        const text = this.writer.harmless(output);
        if (this.writer.streaming === task)
            return this.writer.writeNow(text);
        this.logOf(task).spool.add(text);
        this.streamIfAlone(task);
    }
    streamIfAlone(task) {
        if (this.writer.streaming !== undefined || !this.activity.isAlone(task))
            return;
        const { opening, spool } = this.logOf(task);
        if (!spool.isEmpty)
            this.writer.beginStream(task, opening, spool, true);
    }
    finish(result) {
        const { task, status } = result;
        const hasStreamed = this.writer.streaming === task;
        if (status === 'failed')
            this.failures.push({ result, spool: hasStreamed ? undefined : this.logOf(task).spool });
        if (hasStreamed)
            this.writer.endStream(resultLine(result));
        else if (status === 'failed')
            this.writer.say(`${resultLine(result)} (see the end of this log)`);
        else
            this.writer.fold(resultLine(result), this.logs.get(task)?.spool);
        this.logs.delete(task);
        this.activity.finished(task);
    }
    tick() {
        for (const task of this.activity.running.keys())
            this.streamIfAlone(task);
        const now = performance.now();
        if (now - this.writer.wroteAt < HEARTBEAT_MS)
            return;
        const running = [...this.activity.running].map(([task, startedAt]) => `${(0,report_text/* oneLine */.TN)(task)} (${(0,words/* formatDuration */.a3)(now - startedAt)})`);
        this.writer.interject(running.length > 0 ? `… still running: ${(0,words/* someOf */.yU)(running, 8)}` : '… still working');
    }
}
function resultLine(result) {
    return `${outcome/* STATUS_SYMBOLS */.Jk[result.status]} ${(0,report_text/* oneLine */.TN)(result.task)} ${(0,outcome/* describeResult */.dy)(result)}`;
}

;// CONCATENATED MODULE: ./src/report/github/log/writer.ts


/** Puts text in the log in unbroken pieces: while one task streams, all else waits for its end. */
class LogWriter {
    sink;
    secrets;
    /** When the log last showed a sign of life. */
    wroteAt = performance.now();
    /** While this is set, it gets our own lines, and nothing is folded. */
    aside;
    stream;
    waiting = [];
    constructor(sink, secrets) {
        this.sink = sink;
        this.secrets = secrets;
    }
    get streaming() {
        return this.stream?.task;
    }
    /** The runner masks secrets in output itself, but would miss one that defusing has changed. */
    harmless(output) {
        return defuse(output) === output ? output : defuse(this.secrets.redact(output));
    }
    /** Writes text that is already harmless, without waiting. */
    writeNow(text, sink = this.sink) {
        this.wroteAt = performance.now();
        sink.write(text);
    }
    say(line) {
        if (this.aside)
            this.interject(line);
        else
            this.put(`${this.ownText(line)}\n`);
    }
    /** Writes a line even in the midst of a stream. */
    interject(line) {
        this.writeNow(`${this.ownText(line)}\n`, this.aside);
    }
    /** Writes a log under a title, which alone is shown if the log is empty. */
    fold(title, log) {
        if (!log || log.isEmpty)
            return this.say(title);
        if (this.aside)
            this.say(title);
        else
            this.put(command('group', this.ownText(title)));
        this.put(log);
        if (!this.aside)
            this.put(command('endgroup'));
    }
    put(piece) {
        if (this.stream)
            this.waiting.push(piece);
        else if (piece instanceof Spool)
            piece.drain((text) => this.writeNow(text));
        else
            this.writeNow(piece);
    }
    beginStream(task, title, backlog, isFolded) {
        if (isFolded)
            this.put(command('group', this.ownText(title)));
        else
            this.say(title);
        this.put(backlog);
        this.stream = { task, isFolded };
    }
    endStream(lastLine) {
        if (this.stream?.isFolded)
            this.writeNow(command('endgroup'));
        this.stream = undefined;
        if (lastLine !== undefined)
            this.say(lastLine);
        for (const piece of this.waiting.splice(0))
            this.put(piece);
    }
    ownText(text) {
        return defuse(this.secrets.redact(text));
    }
}

// EXTERNAL MODULE: ./src/report/github/summary/file.ts
var file = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/report/mermaid.ts
var mermaid = __webpack_require__(9409);
// EXTERNAL MODULE: ./src/report/github/summary/markdown.ts
var summary_markdown = __webpack_require__(5286);
;// CONCATENATED MODULE: ./src/report/github/summary/failures.ts
/** The parts of the summary that tell of failures, faults and warnings. */





const MOST_FAILURES = 50;
const LOGS_UNFOLDED = 3;
const MOST_PROBLEMS = 500;
const PROBLEMS_UNFOLDED = 10;
const SEVERITY_SYMBOLS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** @param isNamed whether the verdict has named the only failure, which then needs no heading */
function failureSections(page, failed, isNamed) {
    const unexplained = failed
        .filter((result) => (0,outcome/* placedErrors */.Ps)(result).length === 0)
        .slice(0, LOGS_UNFOLDED);
    const render = (result) => (0,summary_markdown/* paragraphs */.qN)(!isNamed && `### ${page.markdown.code(result.task)}`, failureSection(page, result, unexplained.includes(result)));
    const sections = page.markdown.some(failed, MOST_FAILURES, render, (words) => `${words} failed.`);
    return (0,summary_markdown/* paragraphs */.qN)(...sections);
}
function failureSection(page, result, isLogOpen) {
    const { markdown } = page;
    const errors = withoutRepeats(problemsOf(result))
        .map(({ diagnostic }) => diagnostic)
        .filter(({ severity }) => severity === 'error');
    const list = (items) => markdown.list(items, MOST_PROBLEMS, (item) => describe(page, item, '**Error**'));
    const rest = errors.slice(PROBLEMS_UNFOLDED);
    return (0,summary_markdown/* paragraphs */.qN)(list([...errors.slice(0, PROBLEMS_UNFOLDED), (0,outcome/* failureOf */.g5)(result)]), rest.length > 0 && (0,summary_markdown/* details */.zH)((0,words/* count */.U9)(rest.length, 'more error'), list(rest)), result.logTail?.trim() && (0,summary_markdown/* details */.zH)('End of the log', markdown.tail(result.logTail), isLogOpen), 'To reproduce it:', markdown.block(page.reproduce(result.task), 'sh'));
}
function faultSection(page, faults) {
    return page.markdown.list(faults, MOST_PROBLEMS, ({ diagnostic, task }) => describe(page, diagnostic, '**Error**', task));
}
/** Problems that failed nothing. */
function warningSection(page, problems) {
    const distinct = withoutRepeats(problems);
    if (distinct.length === 0)
        return '';
    const list = (items) => page.markdown.list(items, MOST_PROBLEMS, ({ diagnostic, task }) => {
        return `${SEVERITY_SYMBOLS[diagnostic.severity]} ${describe(page, diagnostic, '', task)}`;
    });
    const rest = distinct.slice(PROBLEMS_UNFOLDED);
    return (0,summary_markdown/* paragraphs */.qN)('### Warnings', list(distinct.slice(0, PROBLEMS_UNFOLDED)), rest.length > 0 && (0,summary_markdown/* details */.zH)(`${rest.length} more`, list(rest)));
}
/** @param unplaced what leads the line when there is no place to lead it */
function describe(page, diagnostic, unplaced, task) {
    const { markdown } = page;
    const { message, title, help, place } = diagnostic;
    const [first = '', ...more] = message.trim().split('\n');
    const lead = [
        place ? failures_link(page, place) : unplaced,
        title && markdown.text(title),
        markdown.text(first),
    ];
    const line = lead.filter(Boolean).join(': ') + (task ? ` (${markdown.code(task)})` : '');
    const advice = help ? [`Help: ${markdown.text(help)}`] : [];
    if (more.length === 0)
        return [line, ...advice].join('<br>');
    return [line, markdown.block(more.join('\n')), ...advice].join('\n');
}
/** A place, linked to its lines at the commit that is being built. */
function failures_link({ markdown, env, workspace }, place) {
    const label = markdown.code((0,outcome/* describePlace */.df)(support_platform/* platform */.i.relative(workspace, place.file), place));
    const file = pathInWorkspace(workspace, place);
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = env;
    if (!file || !server || !repository || !commit)
        return label;
    const { line, endLine = 0 } = place;
    const lines = line ? `#L${line}${endLine > line ? `-L${endLine}` : ''}` : '';
    // A file that GitHub renders has no lines to point at, unless it is asked for as plain text.
    const view = line && /\.(md|markdown|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
    return `[${label}](${server}/${repository}/blob/${commit}/${encodePath(markdown.label(file, Infinity))}${view}${lines})`;
}
function encodePath(file) {
    return file.replace(/[^\w./-]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

;// CONCATENATED MODULE: ./src/report/github/summary/run.ts







const ICONS = {
    succeeded: '✅',
    restored: '📦',
    'up-to-date': '✔️',
    failed: '❌',
    blocked: '🚫',
    cancelled: '⏹️',
};
const SHORT_TABLE_ROWS = 30;
const ROWS_UNFOLDED = 15;
const MOST_ROWS = 2000;
const MOST_NAMES = 20;
const NAMES_IN_HEADING = 5;
const GRAPH = { calls: 30, edges: 60, labelLength: 40 };
/** The verdict is the first line. */
function runSummary(page, run) {
    const { markdown } = page;
    const { results, reported, stores } = run;
    const isError = ({ diagnostic }) => diagnostic.severity === 'error';
    const isAboutStore = ({ diagnostic }) => stores.some(({ problem }) => problem && diagnostic.message.includes(problem));
    const failed = results.filter(({ status }) => status === 'failed');
    const warnings = [
        ...reported.filter((problem) => !isError(problem) && !isAboutStore(problem)),
        ...results.flatMap((result) => problemsOf(result).filter((problem) => result.status !== 'failed' || !isError(problem))),
    ];
    return (0,summary_markdown/* paragraphs */.qN)((run.calls !== undefined || run.verdict !== 'passed') && `## ${verdict(markdown, run, failed)}`, faultSection(page, reported.filter(isError)), failureSections(page, failed, run.verdict === 'failed' && failed.length === 1), taskSection(markdown, run), warningSection(page, warnings), graph(markdown, run));
}
function verdict(markdown, run, failed) {
    const tasks = (0,words/* count */.U9)(run.results.length, 'task');
    const time = (0,words/* formatDuration */.a3)(run.durationMs);
    if (run.verdict === 'passed')
        return `✅ ${tasks} passed in ${time}`;
    if (run.verdict === 'interrupted')
        return `⏹️ The build was interrupted after ${time}`;
    if (run.verdict === 'fault' || failed.length === 0)
        return '❌ The build could not run';
    const names = failed.map(({ task }) => task);
    return `❌ ${failed.length} of ${tasks} failed: ${markdown.names(names, NAMES_IN_HEADING)}`;
}
function taskSection(markdown, { results, stores, durationMs }) {
    const flaky = results.filter(outcome/* isFlaky */.s8).map(({ task }) => task);
    const savedMs = (0,outcome/* timeSaved */.jU)(results);
    const notes = [
        ...(savedMs >= 1 ? [`The cache saved **${(0,words/* formatDuration */.a3)(savedMs)}**.`] : []),
        ...stores.flatMap((store) => storeNote(markdown, store)),
        ...(flaky.length > 0
            ? [`⚠️ Flaky, passed only on a retry: ${markdown.names(flaky, MOST_NAMES)}.`]
            : []),
    ];
    return (0,summary_markdown/* paragraphs */.qN)(results.length > 0 &&
        (0,summary_markdown/* paragraphs */.qN)('### Tasks', `${(0,outcome/* describeCounts */.wv)(results)}, in ${(0,words/* formatDuration */.a3)(durationMs)}.`, taskTables(markdown, results)), notes.map((note) => `- ${note}`).join('\n'));
}
/** What went wrong comes first. A long table goes on with what was slow, and folds the rest. */
function taskTables(markdown, results) {
    const table = (rows) => markdown.table(['Task', 'Status', 'Duration:', 'Why'], rows, MOST_ROWS, (result) => [
        markdown.code(result.task),
        `${ICONS[result.status]}&nbsp;${result.status}${(0,outcome/* isFlaky */.s8)(result) ? ` on attempt ${result.attempts}` : ''}`,
        (0,outcome/* wasWorkedOn */.Hs)(result) ? (0,words/* formatDuration */.a3)(result.durationMs) : '',
        markdown.text(result.reason),
    ]);
    const rank = ({ status }) => outcome/* STATUSES */.f.indexOf(status);
    if (results.length <= SHORT_TABLE_ROWS)
        return table(results.toSorted((left, right) => rank(left) - rank(right)));
    const sorted = results.toSorted((left, right) => rank(left) - rank(right) || right.durationMs - left.durationMs);
    const rest = sorted.slice(ROWS_UNFOLDED);
    return (0,summary_markdown/* paragraphs */.qN)(table(sorted.slice(0, ROWS_UNFOLDED)), (0,summary_markdown/* details */.zH)((0,words/* count */.U9)(rest.length, 'more task'), table(rest)));
}
function storeNote(markdown, store) {
    const { name, downloadedBytes, uploadedBytes, problem, unsaved } = store;
    const sentences = [
        downloadedBytes + uploadedBytes > 0 &&
            `${(0,words/* formatBytes */.z3)(downloadedBytes)} downloaded, ${(0,words/* formatBytes */.z3)(uploadedBytes)} uploaded.`,
        problem && `${markdown.text(problem).replace(/\.$/, '')}.`,
        unsaved.length > 0 &&
            `${(0,words/* count */.U9)(unsaved.length, 'result')} not saved: ${markdown.names(unsaved, MOST_NAMES)}.`,
    ].filter(Boolean);
    const subject = markdown.text(name.charAt(0).toUpperCase() + name.slice(1));
    const mark = problem || unsaved.length > 0 ? '⚠️ ' : '';
    return sentences.length > 0 ? [`${mark}${subject}: ${sentences.join(' ')}`] : [];
}
function graph(markdown, { calls = [], results }) {
    const edges = (0,collections/* sum */.cz)(calls, ({ dependencies }) => dependencies.length);
    if (edges === 0 || edges > GRAPH.edges || calls.length > GRAPH.calls)
        return '';
    const chart = (0,mermaid/* mermaidGraph */.G)(calls, results, (task) => markdown.label(task, GRAPH.labelLength));
    return (0,summary_markdown/* paragraphs */.qN)('### Graph', chart.includes(' ==> ') && 'Thick arrows mark the critical path.', (0,summary_markdown/* fence */.EU)(chart.trimEnd(), 'mermaid'));
}

;// CONCATENATED MODULE: ./src/report/github/reporter.ts









/** Reports one run to GitHub Actions: the step's log, annotations and summary. */
function githubReporter(options) {
    const { env, secrets, scratch, reproduce, sink = output/* standardOutput */.d } = options;
    const writer = new LogWriter(sink, secrets);
    writer.aside = options.aside;
    const log = new StepLog(writer, scratch);
    const reported = [];
    let calls;
    // A cancelled job has seconds left, so the summary goes first and the long logs last. That also
    // spends the annotations before a problem matcher can find something in those logs.
    function conclude(event) {
        const workspace = options.workspace();
        try {
            (0,file/* appendToSummary */.U)(env, secrets, (markdown) => runSummary({ markdown, env, workspace, reproduce }, { ...event, calls, reported }));
        }
        catch (error) {
            const message = `The summary could not be written: ${(0,fault/* messageOf */.bD)(error)}`;
            reported.unshift({ diagnostic: { severity: 'warning', message } });
        }
        if (event.verdict !== 'passed')
            writer.aside = undefined;
        log.close();
        writer.put(annotate(reported, event.results, workspace, secrets));
        log.showFailures(workspace);
        if (calls && event.verdict !== 'fault')
            writer.say((0,outcome/* describeRun */.vZ)(event));
        sink.flush();
    }
    return (event) => {
        if (event.event === 'run-started' && !(0,outcome/* hasSingleBody */.nA)(event.calls))
            writer.aside = undefined;
        log.report(event);
        if (event.event === 'run-started')
            calls = event.calls;
        else if (event.event === 'diagnostic')
            reported.push(event);
        else if (event.event === 'run-finished')
            conclude(event);
        else if (event.event === 'secret') {
            secrets.add(event.value);
            sink.write(command('add-mask', event.value));
            sink.flush();
        }
    };
}

// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/shell.ts
var shell = __webpack_require__(4653);
// EXTERNAL MODULE: ./src/tasks/call.ts
var call = __webpack_require__(3148);
;// CONCATENATED MODULE: ./src/action/step.ts










/** What a workflow's step has, be it the Action or the command: GitHub's reports and its cache. */
class Step {
    env;
    distribution;
    /** The project's folder, once it is known. */
    root;
    scratch = (0,disk/* makeScratch */.lP)();
    cacheableCalls = 0;
    constructor(env, distribution) {
        this.env = env;
        this.distribution = distribution;
        this.root = env.GITHUB_WORKSPACE || process.cwd();
        process.on('exit', () => (0,disk/* removeQuietly */.S2)(this.scratch));
    }
    reporter(secrets, sinks) {
        const { env, scratch } = this;
        return githubReporter({
            env,
            secrets,
            scratch,
            ...sinks,
            workspace: () => (0,folders/* checkoutOf */.o5)(this.root, env),
            reproduce: (id) => (0,shell/* reproduction */.N)(id, this.projectPath()),
        });
    }
    /** The GitHub cache, if the step may use it. `notePlan` must come before the first lookup. */
    stores({ requests, role, mode, leg, access, onSecret }) {
        const { env, scratch } = this;
        if (mode === 'off')
            return [];
        const store = (0,github_store/* githubStore */.$)({
            env: { ...env, ...access },
            scratch,
            client: external_node_path_default().join(this.distribution, 'cache-client.js'),
            project: this.projectPath(),
            job: JSON.stringify([env.GITHUB_WORKFLOW, env.GITHUB_JOB, requests]),
            leg,
            platform: JSON.stringify((0,platform/* platformFacts */.v)(env)),
            role,
            isReadOnly: mode === 'read-only',
            calls: () => this.cacheableCalls,
            onSecret,
        });
        return store ? [store] : [];
    }
    notePlan({ calls }) {
        this.cacheableCalls = calls.filter(call/* isCacheable */.TZ).length;
    }
    projectPath() {
        return support_platform/* platform */.i.relative((0,folders/* checkoutOf */.o5)(this.root, this.env), this.root);
    }
}


/***/ }),

/***/ 6925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ appendToSummary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5286);


/** GitHub drops a larger summary whole. The margin is for short secrets, which masking lengthens. */
const MOST_BYTES = 2 ** 20 - 4096;
const LEAST_SHARE = 2 ** -12;
/**
 * Adds to the step's summary, after whatever tasks wrote there, in as much detail as still fits.
 * At worst that is the first line alone, or nothing. Throws if the file cannot be written.
 */
function appendToSummary(env, secrets, render) {
    const file = env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    const usedBytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    const appendIfItFits = (text) => {
        const bytes = Buffer.from(`${usedBytes > 0 ? '\n\n' : ''}${text}\n`);
        const fits = usedBytes + bytes.length <= MOST_BYTES;
        if (fits)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(file, bytes);
        return fits;
    };
    let text = '';
    for (let share = 1; share >= LEAST_SHARE; share /= 2) {
        text = render(new _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .Markdown */ .oz(secrets, share));
        if (text === '' || appendIfItFits(text))
            return;
    }
    appendIfItFits(text.split('\n', 1).join(''));
}


/***/ }),

/***/ 5286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   oz: () => (/* binding */ Markdown),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9886);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);


const NAME_LENGTH = 200;
const TEXT_LENGTH = 500;
const BLOCK_LENGTH = 8000;
const BLOCK_LINES = 30;
// Inline syntax, and the starts of bare links. An underscore within a word means nothing.
const SPECIAL = /[&<>`*[\]|~$\\@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const QUOTED = /(?<!`)`([^`]+)`(?!`)/;
/**
 * Writes GitHub-flavoured Markdown in which the user's text stays text and holds no secret.
 * Inline results must not start a line, where `-` or `#` would have a meaning.
 */
class Markdown {
    secrets;
    share;
    /** @param share the part of the usual amount of detail that there is room for, up to 1 */
    constructor(secrets, share) {
        this.secrets = secrets;
        this.share = share;
    }
    /** Text on one line that is yet to be escaped. */
    label(text, length) {
        return (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(this.secrets.redact(text)), length);
    }
    /** A sentence, in which a `quoted` part is set as code. */
    text(text) {
        const flat = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .publishable */ .g$)(text, this.secrets).trim().replace(/\s+/g, ' ');
        const parts = (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(flat, TEXT_LENGTH).split(QUOTED);
        return parts.map((part, index) => (index % 2 ? this.code(part) : escape(part))).join('');
    }
    code(text) {
        const label = this.label(text, NAME_LENGTH);
        return /[`|<\\]|^ | $|^$/.test(label) ? `<code>${escape(label)}</code>` : `\`${label}\``;
    }
    /** The start of a text, as a block. */
    block(text, language = 'text') {
        return fence((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .publishable */ .g$)(text, this.secrets).trimEnd(), BLOCK_LENGTH), language);
    }
    /** The end of a log, as a block. */
    tail(log) {
        const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .lastLines */ .w$)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .publishable */ .g$)(log, this.secrets), BLOCK_LINES);
        return fence((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .tailOf */ .Cj)(lines, Math.max(200, this.allowance(BLOCK_LENGTH))), 'text');
    }
    /** Renders as many items as there is room for, then a word about the rest. */
    some(items, most, render, rest) {
        const shown = items.slice(0, this.allowance(most)).map(render);
        const left = items.length - shown.length;
        return left > 0 ? [...shown, rest(`… and ${left} more`)] : shown;
    }
    list(items, most, render) {
        return this.some(items, most, render, String)
            .map((item) => `- ${item.replaceAll('\n', '\n  ')}`)
            .join('\n');
    }
    /** Names in a sentence. */
    names(tasks, most) {
        return this.some(tasks, most, (task) => this.code(task), String).join(', ');
    }
    /** @param columns each heading, with `:` after that of a column of numbers */
    table(columns, items, most, cellsOf) {
        const row = (cells) => `| ${cells.join(' | ')} |`;
        return [
            row(columns.map((column) => column.replace(/:$/, ''))),
            row(columns.map((column) => (column.endsWith(':') ? '--:' : ':--'))),
            ...this.some(items, most, (item) => row(cellsOf(item)), (words) => row([words])),
        ].join('\n');
    }
    allowance(most) {
        return Math.ceil(most * this.share);
    }
}
function escape(text) {
    return text.replace(SPECIAL, (special) => `&#${special.charCodeAt(0)};`);
}
/** Parsers cap the length of a fence, so a run of backticks that would outgrow it is cut. */
function fence(text, language) {
    const content = text.replace(/(`{80})`+/g, '$1…');
    const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const marks = '`'.repeat(longest + 1);
    return `${marks}${language}\n${content}\n${marks}`;
}
/** Joins blocks, leaving out the empty ones. */
function paragraphs(...blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function details(title, body, isOpen = false) {
    return paragraphs(`<details${isOpen ? ' open' : ''}><summary>${title}</summary>`, body, '</details>');
}


/***/ }),

/***/ 9409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mermaidGraph)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5066);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);




/** Each sets its text colour too, to be legible in a dark theme. */
const STYLES = {
    succeeded: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
    restored: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    'up-to-date': 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
    failed: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-width:2px',
    blocked: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
    cancelled: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
};
const SHAPES = { task: ['[', ']'], pure: ['([', '])'], service: ['[[', ']]'] };
// Even between quotes Mermaid reads Markdown (lists, rules, links) and `direction` statements.
const SPECIAL = /[^\p{L}\p{N} ./=,-]|^[ =-]|(?<=^\d+|www)\.|(?<=direction) /giu;
// It finds formulas, icons and line breaks after decoding, so only a character between parts helps.
const DECODED_SYNTAX = /\$(?=\$)|:(?=fa-)|\\(?=n)/g;
const ZERO_WIDTH_SPACE = '\u200b';
/**
 * A flowchart with an arrow from each call to those that need it. Given results, it shows each
 * status and draws the critical path thick.
 *
 * @param calls each after its dependencies
 * @param labelOf the text to show for a call's id
 */
function mermaidGraph(calls, results = [], labelOf = _text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN) {
    const resultOf = new Map(results.map((result) => [result.task, result]));
    const nodeOf = new Map(calls.map(({ task }, index) => [task, `n${index}`]));
    const critical = criticalPath(calls, resultOf);
    const nodes = calls.map(({ task, kind }) => {
        const [open, close] = SHAPES[kind];
        const label = escape(labelOf(task));
        return `${nodeOf.get(task)}${open}"${label}${caption(resultOf.get(task))}"${close}`;
    });
    const edges = calls.flatMap(({ task, dependencies }) => dependencies.map((dependency) => {
        const arrow = critical.get(task) === dependency ? '==>' : '-->';
        return `${nodeOf.get(dependency)} ${arrow} ${nodeOf.get(task)}`;
    }));
    const classes = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(results, ({ status }) => status)].flatMap(([status, members]) => {
        const name = status.replaceAll('-', '');
        const ids = members.flatMap(({ task }) => nodeOf.get(task) ?? []);
        return [`classDef ${name} ${STYLES[status]}`, `class ${ids.join(',')} ${name}`];
    });
    return `${['flowchart LR', ...nodes, ...edges, ...classes].join('\n  ')}\n`;
}
function escape(label) {
    return (label || ' ')
        .replace(DECODED_SYNTAX, `$&${ZERO_WIDTH_SPACE}`)
        .replace(SPECIAL, (special) => `#${special.codePointAt(0)};`);
}
function caption(result) {
    if (!result)
        return '';
    return `<br>${result.status}${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result) ? `, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(result.durationMs)}` : ''}`;
}
/** The chain of dependencies that took longest, as a map from each call to the one before it. */
function criticalPath(calls, resultOf) {
    const longer = (best, other) => other && other.totalMs > 0 && other.totalMs >= (best?.totalMs ?? 0) ? other : best;
    const chains = new Map();
    let longest;
    for (const { task, kind, dependencies } of calls) {
        const result = resultOf.get(task);
        if (!result || !(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .wasWorkedOn */ .Hs)(result))
            continue;
        const before = dependencies.map((each) => chains.get(each)).reduce(longer, undefined);
        // A service lasts as long as the calls that use it, which do not wait for its end.
        const ownMs = kind === 'service' ? 0 : result.durationMs;
        const chain = { task, totalMs: (before?.totalMs ?? 0) + ownMs, before };
        chains.set(task, chain);
        longest = longer(longest, chain);
    }
    const path = new Map();
    for (let link = longest; link?.before; link = link.before)
        path.set(link.task, link.before.task);
    return path;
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