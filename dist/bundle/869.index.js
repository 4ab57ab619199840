"use strict";
exports.id = 869;
exports.ids = [869];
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

/***/ 2042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Evaluation: () => (/* binding */ Evaluation)
});

// EXTERNAL MODULE: ./src/files/digest.ts
var digest = __webpack_require__(8631);
// EXTERNAL MODULE: ./src/nu/session.ts + 4 modules
var session = __webpack_require__(4679);
// EXTERNAL MODULE: ./src/project/plan-file.ts
var plan_file = __webpack_require__(2505);
// EXTERNAL MODULE: ./src/project/stored-project.ts
var stored_project = __webpack_require__(8210);
// EXTERNAL MODULE: ./src/script/rewrite/tasks.ts
var tasks = __webpack_require__(8126);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/syntax.ts
var syntax = __webpack_require__(5060);
;// CONCATENATED MODULE: ./src/script/effects.ts
/**
 * What evaluating a script can do, as far as its text tells: the top level, the declaration bodies,
 * and the commands that they call. Whatever is not known to be harmless counts as anything.
 */



/** From the least to the most. `metadata` is files' sizes and times too. */
const EFFECTS = ['nothing', 'files', 'metadata', 'anything'];
/** They give the same for the same arguments and environment. What `print` writes is noticed. */
const PURE = new Set(`all ansi any append bits break bytes char chunk-by chunks collect columns combinations compact const
  continue decode default describe detect difference do drop each echo encode enumerate error every
  export-env fill filter first flatten for format from generate get group-by hash headers hide if ignore
  insert intersect into is-empty is-not-empty items join last length let lines load-env loop match math
  merge move mut overlay parse path permutations prepend print reduce reject rename return reverse roll
  rotate select semver seq skip slice sort sort-by source source-env split str take to transpose try
  union uniq uniq-by update upsert url use values version where while window with-env wrap zip
  depends sources produces fingerprint`.split(/\s+/));
const IMPURE_FORMS = /^(into (datetime|sqlite|value)|(seq|format) date|detect type)\b/;
const READS_FILES = /^(open|ls|glob|cd|path (exists|type|expand))( |$)/;
/** What follows an `ls` whose sizes and times go unused. */
const NAMES_ONLY = /\s*(\|\s*where\s+(type|name)\s+(==|!=|=~|!~)\s+[^|()$\s]+\s*)*(\|\s*get\s+name\b|\)\.name\b)/y;
const EXPRESSION = /^([$"'([{]|r#+'|(true|false|null|not)$|-?\d[\d_.]*(ns|us|ms|sec|min|hr|day|wk|[kKmMgG]i?[bB])?(\.\.|$))/;
const REDIRECTION = /^(o|e|out|err|o\+e|e\+o|out\+err|err\+out)>>?$/;
/** Such as `$nu.pid`. */
const CHANGING_CONSTANT = /\$nu\b(?!\.(os-info\.(name|arch|family)|home-(dir|path)|current-exe)\b)|\$env\.(__quake|QUAKE_RUN)/;
function effectOfEvaluating(program) {
    const isKnown = program.files.every(({ outline: { source, imports, moduleNames }, imported }) => imports.every((each) => {
        const isWritten = (0,strings/* literalOf */.Zc)(source.slice(each.target)) !== undefined;
        return (each.isLocal || (isWritten && (imported.has(each) || moduleNames.includes(each.path ?? ''))));
    }));
    if (!isKnown || program.hasComputedImports)
        return 'anything';
    const reader = new EffectReader(program);
    for (const { outline } of program.files)
        reader.block(outline.source, outline.tokens, undefined);
    return reader.effect;
}
class EffectReader {
    program;
    effect = 'nothing';
    seen = new Set();
    /** The parser works out constants and defaults, before anything can be observed. */
    isParseTime = false;
    /** These are asked again before a plan is used, whatever they do. */
    questions;
    constructor(program) {
        this.program = program;
        this.questions = new Set(program.questions.map(({ at }) => at.groups[0]));
    }
    block(source, tokens, opener) {
        for (const command of (0,syntax/* commandsIn */.GO)(source, tokens, opener)) {
            if (this.effect === 'anything')
                return;
            const assigner = command.assigner && phraseOf(source, command.assigner);
            if (/^(export )?alias /.test(assigner ?? ''))
                continue;
            this.atParseTime(/^(export )?const /.test(assigner ?? ''), () => this.command(source, command));
        }
    }
    command(source, command) {
        const { head, name, args } = command;
        const phrase = phraseOf(source, command).replace(/^export (?=\w)/, '');
        if (/^(def|alias|extern) /.test(phrase) || name.startsWith('@'))
            return;
        if (name === 'def-task' || name === 'subtask') {
            const run = (0,tasks/* runBodyOf */.fC)(source, command);
            for (const word of args.filter(({ start }) => start !== run?.start))
                this.atParseTime(!!(0,syntax/* asGroup */.wX)(word, '['), () => this.values(source, [word]));
            return;
        }
        const called = this.definitionsOf(source, command);
        for (const definition of called)
            this.definition(definition);
        if (READS_FILES.test(phrase)) {
            NAMES_ONLY.lastIndex = (args.at(-1) ?? head).end;
            this.note(this.isParseTime
                ? 'anything'
                : name !== 'ls' || NAMES_ONLY.test(source.text)
                    ? 'files'
                    : 'metadata');
        }
        else if (called.length === 0 && !EXPRESSION.test(name) && !phrase.startsWith('module ')) {
            if (!PURE.has(phrase.split(' ')[0] ?? '') || IMPURE_FORMS.test(phrase))
                this.note('anything');
        }
        const arms = name === 'match' ? (0,syntax/* asGroup */.wX)(args.at(-1), '{') : undefined;
        this.values(source, [head, ...(arms ? [...args.slice(0, -1), ...(0,syntax/* wordsIn */.Hn)(arms.tokens)] : args)]);
    }
    values(source, words) {
        words.forEach((word, index) => {
            const text = source.slice(word);
            const before = words[index - 1];
            if (REDIRECTION.test(text) || (word.groups.length === 0 && CHANGING_CONSTANT.test(text)))
                this.note('anything');
            // A branch needs no braces.
            if (before &&
                /^(else|=>)$/.test(source.slice(before)) &&
                !EXPRESSION.test(text.replace(/,$/, '')) &&
                text !== 'if')
                this.command(source, {
                    head: word,
                    name: text.replace(/,$/, ''),
                    args: words.slice(index + 1, index + 2).filter(({ groups }) => groups.length === 0),
                });
            for (const group of word.groups)
                this.group(source, group);
        });
    }
    group(source, group) {
        if (this.questions.has(group))
            return;
        const isData = group.opener === '[' || (group.opener === '{' && (0,syntax/* isRecord */.u4)(source, group));
        if (isData)
            this.values(source, (0,syntax/* wordsIn */.Hn)(group.tokens));
        else
            this.block(source, group.tokens, group.opener);
    }
    definition(definition) {
        if (this.seen.has(definition))
            return;
        this.seen.add(definition);
        const { source, keyword, body, start } = definition;
        const signature = source.slice({ start, end: body?.start ?? start });
        if (keyword !== 'def' || !body || /path (exists|type|expand)|\$nu\b/.test(signature))
            return this.note('anything');
        this.block(source, body.tokens, '{');
    }
    /** The script's own commands that this may call. One that is not in scope leaves the name to a program. */
    definitionsOf(source, { name, args }) {
        const { vocabulary, files } = this.program;
        if (!vocabulary.startsDefinition(name))
            return [];
        const words = [name, ...args.slice(0, 8).map((word) => source.slice(word))];
        const imports = files.find(({ outline }) => outline.source === source)?.outline.imports ?? [];
        const isInScope = (each) => each.source === source ||
            imports.some(({ keyword, ...range }) => {
                const named = source.slice(range).split(/[^\w*-]+/);
                const isImported = keyword === 'overlay use' || named.includes('*') || named.includes(name);
                return keyword === 'source' || (isImported && each.source.slice(each).startsWith('export'));
            });
        const found = vocabulary.definitionsOf(words);
        if (!found.some(isInScope))
            found.length = 0;
        for (let at = 0; vocabulary.isModule(words[at] ?? ''); at++)
            found.push(...vocabulary.definitionsOf(words.slice(at + 1)));
        return found;
    }
    atParseTime(isSo, read) {
        const before = this.isParseTime;
        this.isParseTime ||= isSo;
        read();
        this.isParseTime = before;
    }
    note(effect) {
        if (EFFECTS.indexOf(effect) > EFFECTS.indexOf(this.effect))
            this.effect = effect;
    }
}
function phraseOf(source, { name, args }) {
    return [
        name,
        ...args
            .slice(0, 2)
            .map((word) => source.text.slice(word.start, Math.min(word.end, word.start + 20))),
    ].join(' ');
}

// EXTERNAL MODULE: ./src/script/inputs.ts
var inputs = __webpack_require__(1798);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/tasks/call.ts
var call = __webpack_require__(3148);
;// CONCATENATED MODULE: ./src/run/evaluation.ts










/** A script in Nushell, and what it takes to store the plan that comes of it. */
class Evaluation {
    secrets;
    keeping;
    session;
    live;
    trace;
    /** An evaluation that printed or warned must do so again. */
    hasSpoken = false;
    effect = (0,collections/* once */.Oo)(() => (0,fault/* attempt */.CD)(() => effectOfEvaluating(this.session.program)) ?? 'anything');
    /** @param keeping given where the plan may be stored */
    constructor(launch, secrets, keeping) {
        this.secrets = secrets;
        this.keeping = keeping;
        const tracer = keeping?.tracer;
        this.session = new session/* Session */.N({
            ...launch,
            mayTrace: tracer !== undefined,
            onOutput: (text) => ((this.hasSpoken = true), launch.onOutput(text)),
            onWarning: (diagnostic) => ((this.hasSpoken = true), launch.onWarning(diagnostic)),
        });
        if (!tracer || !this.session.awaitsTracer)
            return;
        const trace = tracer.begin();
        if (this.effect() === 'files' || this.effect() === 'metadata') {
            this.trace = trace;
            void trace.prepare();
        }
        else
            trace.skip();
    }
    project = (0,collections/* once */.Oo)(async () => {
        const { LiveProject } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(267), __webpack_require__.e(566)]).then(__webpack_require__.bind(__webpack_require__, 5267));
        const loaded = await this.session.loaded;
        this.secrets.addEnvironment(Object.fromEntries(loaded.environment.map(({ name, text }) => [name, text ?? ''])));
        return (this.live = new LiveProject(this.session, loaded));
    });
    /**
     * Call this once the requests are declared, and before any task runs.
     * @returns the way to store the plan, which does so only where it follows from files and variables alone
     */
    async finish(requested) {
        const { live, keeping, session } = this;
        const events = await this.trace?.end();
        const calls = [...(0,call/* withDependencies */.Og)(requested)];
        if (!live || !keeping || !calls.some(call/* isCacheable */.TZ))
            return undefined;
        const answers = answersIn(session);
        if (answers === 'incomplete')
            return undefined;
        const seen = events && (0,plan_file/* conditionsOnAccesses */.Yf)(events, session.scratch, this.effect() === 'metadata');
        return async (digestOf, isOutput) => {
            const accessed = this.effect() === 'nothing' ? [] : seen;
            // A restore could change an output between the check of a plan and Nushell's start.
            if (!accessed || accessed.some(([aspect, file]) => aspect === 'content' && isOutput(file)))
                return;
            const plan = JSON.stringify(await (0,stored_project/* toStoredPlan */.u)(live, requested, digestOf));
            if (this.hasSpoken || live.runsScripts || this.secrets.redact(plan) !== plan)
                return;
            const names = (0,inputs/* environmentReadBy */.Ls)(session.program.files.map(({ outline }) => outline.source.text));
            keeping.planFile.write({
                files: [...(0,plan_file/* conditionsOnScripts */.G$)(session.read), ...accessed],
                variables: names === 'all' ? names : names.map((name) => name.toUpperCase()),
                isHermetic: calls.some(({ task }) => task.hermetic),
                answers,
            }, plan);
        };
    }
    terminate() {
        return (this.live ?? this.session).terminate();
    }
}
/** What the script's questions gave, if it asked any. On Windows only Nushell finds every program. */
function answersIn({ asked, program, options }) {
    if (asked.questions === 0)
        return undefined;
    if (asked.answers.length < asked.questions || platform/* platform */.i.isWindows)
        return 'incomplete';
    const wordsOf = new Map(program.questions.map(({ id, words }) => [id, words]));
    const given = new Map();
    for (const { id, text } of asked.answers)
        given.set(id + text, [id, wordsOf.get(id) ?? [], (0,digest/* digestOf */.ol)(text)]);
    return { nushell: options.nushell, given: [...given.values()] };
}


/***/ }),

/***/ 1094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ lastAtOrBefore),
/* harmony export */   k: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);


/** A script file's text, with `\n` line ends and no byte-order mark. */
class Source {
    file;
    text;
    lineStarts;
    constructor(file, text) {
        this.file = file;
        this.text = text;
    }
    /** Reads bytes as an editor may have saved them. */
    static decode(file, bytes) {
        if (bytes.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes) {
            throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`This script is larger than ${_support_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limits */ .F.scriptBytes / 2 ** 20} MiB.`, {
                place: { file },
                help: 'Keep data in a file of its own and `open` it, or define tasks in a loop.',
            });
        }
        const encoding = encodingOf(bytes);
        const text = new TextDecoder(encoding).decode(bytes);
        const source = new Source(file, text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n'));
        const hasOwnReplacementMark = encoding === 'utf-8' && bytes.includes('\uFFFD');
        const unreadable = source.text.search(hasOwnReplacementMark ? /\0/ : /[\0\uFFFD]/);
        if (unreadable >= 0) {
            throw source.fault(unreadable, 'This file is not valid UTF-8.', 'It may be in a legacy code page, such as Windows-1252. Save it as UTF-8.');
        }
        return source;
    }
    slice(range) {
        return this.text.slice(range.start, range.end);
    }
    place(start, end = start) {
        const starts = (this.lineStarts ??= [
            0,
            ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1),
        ]);
        const line = lastAtOrBefore(starts, start, (offset) => offset);
        const lineStart = starts[line] ?? 0;
        const place = { file: this.file, line: line + 1, column: start - lineStart + 1 };
        if (end > start && end < (starts[line + 1] ?? Infinity))
            place.endColumn = end - lineStart;
        return place;
    }
    fault(at, message, help) {
        const place = typeof at === 'number' ? this.place(at) : this.place(at.start, at.end);
        return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(message, { place, help });
    }
}
/** Binary search: the index of the last item that starts at or before the offset. */
function lastAtOrBefore(items, offset, startOf) {
    let [low, high] = [0, items.length - 1];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (startOf(items[middle]) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}


/***/ })

};
;