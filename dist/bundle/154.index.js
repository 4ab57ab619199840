"use strict";
exports.id = 154;
exports.ids = [154];
exports.modules = {

/***/ 9154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  attemptBody: () => (/* binding */ attemptBody)
});

// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(6193);
// EXTERNAL MODULE: ./src/cache/uncacheable.ts
var uncacheable = __webpack_require__(3353);
// EXTERNAL MODULE: ./src/diagnostics/ansi.ts
var ansi = __webpack_require__(6317);
// EXTERNAL MODULE: ./src/diagnostics/locate.ts + 8 modules
var locate = __webpack_require__(9570);
// EXTERNAL MODULE: ./src/observe/accesses.ts
var observe_accesses = __webpack_require__(7103);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/fault.ts
var support_fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/run/call-files.ts
/**
 * The paths for `$task`. A call that is about to run has no artifacts yet, so its own are the
 * plain paths that it declares.
 */
function filesOfCall(call, hasRun, cache) {
    const { declarations } = cache;
    const produces = declarations.setOf(call, 'produces');
    const declared = produces.included
        .map(({ text }) => text || '.')
        .filter((text) => !/[*?{]/.test(text));
    return {
        sources: inDeclaredOrder(cache.sourcesOf(call), declarations.setOf(call, 'sources')),
        artifacts: hasRun ? inDeclaredOrder(cache.outputsOf(call), produces) : declared,
    };
}
/** What one pattern finds is in the order of its paths, and so is a list from `glob`. */
function inDeclaredOrder(found, set) {
    const ranks = [];
    set.patterns.forEach(({ isListed }, index) => {
        ranks.push(isListed && set.patterns[index - 1]?.isListed ? (ranks.at(-1) ?? 0) : index);
    });
    const rankOf = (path) => Math.min(...set.matching(path).map(({ position }) => ranks[position] ?? 0), ranks.length);
    return found
        .filter(({ type }) => type !== 'folder')
        .map(({ path }) => ({ path, rank: rankOf(path) }))
        .sort((left, right) => left.rank - right.rank)
        .map(({ path }) => path);
}

// EXTERNAL MODULE: ./src/run/interrupt.ts
var interrupt = __webpack_require__(7214);
// EXTERNAL MODULE: ./src/run/lines.ts
var run_lines = __webpack_require__(2886);
// EXTERNAL MODULE: ./src/run/nesting.ts
var nesting = __webpack_require__(6499);
// EXTERNAL MODULE: ./src/run/step-files.ts
var step_files = __webpack_require__(2221);
// EXTERNAL MODULE: ./src/diagnostics/reader.ts + 25 modules
var diagnostics_reader = __webpack_require__(7222);
// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/support/memory.ts

/**
 * Makes V8 collect garbage sooner. Under a flood of short-lived strings, it would give young objects
 * 200 MB and let old ones grow fourfold. Not done at the start, as it slows an ordinary build.
 */
const keepHeapSmall = (0,collections/* once */.Oo)(() => {
    void Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 8877, 23)).then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=30'));
});

;// CONCATENATED MODULE: ./src/run/task-log.ts




/** What is kept of a body's output, however much there is: its end, and the problems in it. */
class TaskLog {
    reader;
    chunks = [];
    length = 0;
    hasLostStart = false;
    /** Takes what `Lines` gives. A line that was cut is kept whole, so that a secret in it is found. */
    add(text, isCut) {
        const reader = (this.reader ??= new diagnostics_reader.DiagnosticReader());
        for (const line of text.slice(0, -1).split('\n'))
            reader.push(line);
        const kept = isCut ? text.slice(0, -1) : text;
        this.chunks.push(kept);
        this.length += kept.length;
        if (this.length < 3 * limits/* limits */.F.storedLogLength)
            return;
        const end = this.chunks
            .splice(0)
            .join('')
            .slice(-2 * limits/* limits */.F.storedLogLength);
        this.chunks.push(end);
        this.length = end.length;
        this.hasLostStart = true;
        keepHeapSmall();
    }
    findings() {
        return this.reader?.finish();
    }
    text(secrets) {
        if (this.length === 0)
            return '';
        // What is left of a secret that lost its start would not be recognised.
        const whole = secrets
            .redactLog(this.chunks.join(''))
            .slice(this.hasLostStart ? limits/* limits */.F.outputLineLength : 0);
        const end = (0,words/* tailOf */.Cj)(whole, limits/* limits */.F.storedLogLength);
        const isShortened = this.hasLostStart || end.length < whole.length;
        return ((isShortened ? '[the start of this log was not kept]\n' : '') +
            end +
            (end.endsWith('\n') ? '' : '\n'));
    }
}

;// CONCATENATED MODULE: ./src/run/body.ts
















const PROMPT_DELAY_MS = 100;
const REMINDER_MS = 5000;
const INTERRUPTED = { severity: 'error', message: 'The task was interrupted.' };
/** One attempt at a call's run body. */
class Body {
    call;
    stage;
    streams;
    startable;
    ended;
    readiness = (0,support_async/* deferred */.yX)();
    /** Resolves when a service is ready, and never for another task. */
    ready = this.readiness.promise;
    running;
    log = new TaskLog();
    /** Each passes on what one stream has left without a line end. */
    flushes = [];
    stepFiles;
    deadline;
    reminder;
    isReady = false;
    stopCause;
    constructor(call, stage, streams, startable, observing) {
        this.call = call;
        this.stage = stage;
        this.streams = streams;
        this.startable = startable;
        const { service, ready, timeoutMs } = call.task;
        const startedAt = performance.now();
        this.stepFiles = (0,step_files/* makeStepFiles */.Ko)(stage.env, stage.project.launch.scratch);
        this.running = startable.start((each) => filesOfCall(each, each !== call, stage.cache), {
            stdin: streams.stdin ?? (service ? 'open' : undefined),
            writesToTerminal: streams.stdout === 'terminal',
            onOutput: this.readerOf(false),
            onStderr: streams.stdout === 'bytes apart' ? this.readerOf(true) : undefined,
            awaitsOutput: (0,tasks_call/* isCacheable */.TZ)(call) && stage.settings.cache !== 'off',
            traced: observing?.run ??
                (stage.settings.observe === 'off' || process.platform !== 'linux' ? undefined : 0),
            lane: observing?.lane,
            env: { ...this.stepFiles, ...(0,nesting/* callersOf */.G)(call, stage.project.launch.script, stage.env) },
        });
        if (timeoutMs !== undefined)
            this.deadline = setTimeout(() => void this.stop('timeout'), timeoutMs);
        if (service && !ready)
            this.becomeReady();
        else if (service) {
            const text = `Still waiting for \`${call.id}\` to print a line that matches \`${ready?.source}\``;
            this.reminder = setTimeout(() => stage.report({ event: 'notice', text }), REMINDER_MS);
        }
        this.ended = this.running.ended.then(async (failure) => {
            const durationMs = performance.now() - startedAt;
            [this.deadline, this.reminder].forEach(clearTimeout);
            await (0,interrupt/* hearSignals */.E)();
            return this.finish(failure, durationMs, await observing?.end());
        });
    }
    stop(cause) {
        this.stopCause ??= cause;
        return this.running.stop();
    }
    readerOf(isStderr) {
        const { stage, streams } = this;
        const decoder = new external_node_string_decoder_.StringDecoder('utf8');
        const lines = new run_lines/* Lines */.q(stage, (text, isCut) => this.receive(text, isCut));
        const unchanged = streams.stdout?.startsWith('bytes')
            ? new run_lines/* ByteLines */.E((bytes) => stage.report({ event: 'task-bytes', bytes, isStderr }))
            : undefined;
        const flush = () => {
            lines.flush();
            unchanged?.flush();
        };
        this.flushes.push(() => lines.push(decoder.end()), flush);
        return (bytes) => {
            lines.push(decoder.write(bytes));
            unchanged?.push(bytes);
            // A question has no line end, and must be seen to be answered.
            if (streams.stdin === 'terminal')
                setTimeout(flush, PROMPT_DELAY_MS).unref();
        };
    }
    receive(text, isCut) {
        const { id, task } = this.call;
        this.stage.report({ event: 'task-output', task: id, text, replayed: false });
        this.log.add(text, isCut);
        if (this.isReady || !task.ready)
            return;
        if ((0,ansi/* stripAnsi */.a)(text)
            .split(/\r?\n/)
            .slice(0, -1)
            .some((line) => task.ready?.test(line)))
            this.becomeReady();
    }
    /** A service's timeout is the time that it has to get ready. */
    becomeReady() {
        if (this.stopCause)
            return;
        this.isReady = true;
        [this.deadline, this.reminder].forEach(clearTimeout);
        this.readiness.resolve(undefined);
    }
    finish(reported, durationMs, accesses) {
        const { call, stage } = this;
        for (const flush of this.flushes)
            flush();
        stage.cache.workspace.forgetListings();
        const { written, fault } = (0,step_files/* takeStepFiles */.rC)(this.stepFiles);
        const failure = this.failureGiven(reported ?? fault);
        const { root } = stage.project;
        stage.locator ??= new locate.Locator({ project: root, repository: (0,folders/* checkoutOf */.o5)(root, stage.env) });
        const diagnostics = stage.locator.locate(this.log.findings(), {
            call: call.id,
            failure,
            directories: this.running.folders,
            opened: accesses && (() => (0,observe_accesses/* openedBy */.p)(accesses, root)),
            programFolders: accesses && (() => accesses.folders),
            sources: () => (0,support_fault/* attempt */.CD)(() => filesOfCall(call, false, stage.cache).sources) ?? [],
        });
        const log = this.log.text(stage.secrets);
        return {
            durationMs,
            log,
            diagnostics,
            stepFiles: written,
            accesses,
            failure: failure && { ...failure, place: failure.place ?? call.task.place() },
            wasStopped: this.stopCause !== undefined,
            uncacheable: this.whyUncacheable(log),
        };
    }
    whyUncacheable(log) {
        if (this.startable.isOutdated)
            return new uncacheable/* Uncacheable */.U('a file that the script reads changed during the build');
        const { leftovers } = this.running;
        if (leftovers.length > 0) {
            return new uncacheable/* Uncacheable */.U(`it left ${leftovers.join(', ')} running`, "Wait for the process in the task. If it makes none of the task's files, send its output elsewhere, as with `> /dev/null 2>&1`.");
        }
        if (this.streams.stdout !== 'bytes apart' || !log.includes('\uFFFD'))
            return undefined;
        return new uncacheable/* Uncacheable */.U('its output is not text, and a hit could not repeat it', 'Write it to a file that the task `produces`.');
    }
    failureGiven(reported) {
        const { service, ready, timeoutMs = 0 } = this.call.task;
        const isUnready = service && !this.isReady;
        const help = isUnready ? `No line of its output matched \`${ready?.source}\`.` : undefined;
        if (this.stopCause === 'unneeded')
            return undefined;
        if (this.stopCause === 'timeout') {
            return {
                severity: 'error',
                message: `The task timed out after ${(0,words/* formatDuration */.a3)(timeoutMs)}.`,
                help,
            };
        }
        // Ctrl-C reaches the body's programs too, and one may answer it by exiting 0.
        if (this.stage.signal.aborted)
            return reported ?? INTERRUPTED;
        if (reported || !isUnready)
            return reported;
        return { severity: 'error', message: 'The service ended before it was ready.', help };
    }
}

// EXTERNAL MODULE: ./src/run/results.ts
var results = __webpack_require__(9507);
;// CONCATENATED MODULE: ./src/run/attempts.ts



/** Starts a call's body until it passes, gets ready, or may not be tried again. */
async function attemptBody(call, execution, stage, { plan, isCancelled }) {
    const streams = streamsFor(call, plan, stage.settings);
    const startable = await stage.project.bodyOf(call);
    for (let number = 1, reason;; number++) {
        const observing = await execution.prepare();
        stage.report({
            event: 'task-started',
            task: call.id,
            reason: reason ?? execution.reason,
            attempt: number,
            hasTerminal: streams.stdin === 'terminal',
            passesBytes: streams.stdout === 'bytes' || streams.stdout === 'bytes apart',
        });
        const body = new Body(call, stage, streams, startable, observing);
        const run = await Promise.race([body.ready, body.ended]);
        const wasCancelled = !!run?.failure && isCancelled();
        const { again, failure } = run ? await execution.review((0,results/* attemptOf */.tx)(run, wasCancelled)) : {};
        if (run && failure)
            return { number, body, run: { ...run, failure } };
        if (run && again !== undefined && isCancelled())
            return { number, body, run: { ...run, wasStopped: true } };
        if (again !== undefined) {
            // This is no retry, and does not count as one.
            [reason, number] = [again, number - 1];
            continue;
        }
        if (!run?.failure || number > call.task.retries || isCancelled())
            return { number, body, run };
        reason = (0,results/* headlineOf */.gD)(run.failure.message);
    }
}
/** What a call gets of quake's own stdin and stdout. */
function streamsFor(call, { requested, calls }, { stdin, stdout, cache }) {
    if (requested.length !== 1 || requested[0] !== call)
        return {};
    const { timeoutMs, retries, ready, service } = call.task;
    // A body with the terminal runs on Nushell's main thread, which cannot be stopped and go on.
    const mayEndNushell = service || (timeoutMs === undefined && !calls.some(({ task }) => task.service));
    const hasTerminal = stdin === 'terminal' && mayEndNushell && retries === 0;
    const needsLog = ((0,tasks_call/* isCacheable */.TZ)(call) && cache !== 'off') || ready !== undefined;
    return {
        stdin: stdin === 'data' || hasTerminal ? stdin : undefined,
        stdout: stdout !== 'terminal' || (hasTerminal && !needsLog) ? stdout : undefined,
    };
}


/***/ })

};
;