"use strict";
exports.id = 267;
exports.ids = [267];
exports.modules = {

/***/ 2829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ Binder),
  M: () => (/* binding */ packArguments)
});

// EXTERNAL MODULE: ./src/script/call-text.ts
var call_text = __webpack_require__(4827);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
;// CONCATENATED MODULE: ./src/script/match-arguments.ts




/** An argument that no parameter takes. */
class SurplusArgument extends fault/* Fault */.vC {
    text;
    constructor(task, parameters, text) {
        super(`The task \`${task}\` has no parameter for the argument \`${text}\`.`, {
            help: describeSignature(parameters),
        });
        this.text = text;
    }
}
/** Gives each parameter its operands, by Nushell's rules for flags. Types are checked later. */
function matchArguments(task, parameters, args) {
    const refuse = (problem, suggestion) => {
        throw new fault/* Fault */.vC(`The task \`${task}\` ${problem}.`, {
            help: suggestion ?? describeSignature(parameters),
        });
    };
    const matched = new Map(parameters.map((parameter) => [parameter, []]));
    const positionals = parameters.filter((parameter) => !(0,signature/* isFlag */.RV)(parameter));
    const flags = parameters.filter(signature/* isFlag */.RV);
    const queue = args.toReversed();
    const rest = positionals.find(({ kind }) => kind === 'rest');
    let flagsEnded = false;
    const flagFor = (typed) => flags.find(({ name, short }) => typed === `--${name}` || typed === `-${short ?? '-'}`);
    const setFlag = (typed, attached) => {
        const flag = flagFor(typed) ??
            refuse(`has no flag \`${typed}\``, (0,words/* didYouMean */.au)(typed, flags.map(signature/* spell */.lO)) ??
                (rest && `To pass it on in \`...${rest.name}\`, put \`--\` before it.`));
        const value = attached ?? (flag.kind === 'switch' ? { nuon: 'true' } : queue.pop());
        if (!value || 'flag' in value)
            return refuse(`needs a value after \`${typed}\``);
        matched.set(flag, ['word' in value ? { word: value.word } : value]);
    };
    const give = (parameter, argument) => {
        const text = (0,call_text/* textOf */.b6)(argument);
        const isValue = !('word' in argument || 'flag' in argument);
        const isText = parameter.wrapped && /^(any|string)$/.test(parameter.type ?? 'any');
        matched.get(parameter)?.push(isValue ? argument : isText ? { text } : { word: text });
    };
    for (let argument; (argument = queue.pop());) {
        const [names, value] = flagsEnded ? [[]] : flagsIn(argument);
        const last = names.at(-1);
        const mayPassOn = rest?.wrapped || 'followsDashes' in argument;
        if (!flagsEnded && 'word' in argument && argument.word === '--') {
            flagsEnded = true;
            if (rest?.wrapped)
                give(rest, argument);
        }
        else if (rest && mayPassOn && !names.every(flagFor)) {
            give(rest, argument);
            // What follows may be that flag's value, and must stay beside it.
            while (positionals[0]?.kind === 'optional')
                positionals.shift();
        }
        else if (last !== undefined) {
            for (const each of names.slice(0, -1))
                setFlag(each, undefined);
            setFlag(last, value);
        }
        else {
            const parameter = positionals[0] === rest ? rest : positionals.shift();
            if (!parameter)
                throw new SurplusArgument(task, parameters, (0,call_text/* textOf */.b6)(argument));
            give(parameter, argument);
        }
    }
    if (positionals[0]?.kind === 'required')
        refuse(`is missing its argument \`${positionals[0].name}\``);
    return [...matched.values()];
}
/** The flags that an argument spells, as `-ab=1` does two, and the value attached to the last. */
function flagsIn(argument) {
    if ('flag' in argument)
        return [[argument.flag], argument.value];
    const word = 'word' in argument ? argument.word : '';
    if (!/^-(-|\p{L})/u.test(word) || word === '-inf')
        return [[]];
    const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const names = name.startsWith('--') ? [name] : [...name.slice(1)].map((short) => `-${short}`);
    return [names, value === undefined ? undefined : { word: value }];
}
function describeSignature(parameters) {
    return `Its signature is [${parameters.map(signature/* formatParameter */.tk).join(', ')}].`;
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/project/bind.ts






/** Turns a call's arguments into a value for each parameter, with Nushell's own type checks. */
class Binder {
    session;
    defaults = new Map();
    constructor(session) {
        this.session = session;
    }
    async bind(task, args) {
        const { name, handle, parameters } = task;
        let matched;
        try {
            matched = matchArguments(name, parameters, args);
        }
        catch (error) {
            if (error instanceof SurplusArgument)
                await this.suggestSecondCall(error);
            throw error;
        }
        if (parameters.length === 0)
            return [];
        const defaults = parameters.every(({ kind }) => kind === 'required')
            ? []
            : (0,collections/* remember */.kY)(this.defaults, task, () => this.session.request('defaults', { handle }));
        const [fallbacks, checked] = await Promise.all([
            defaults,
            Promise.all(parameters.map((_, index) => Promise.all((matched[index] ?? []).map((operand) => this.check(task, index, operand))))),
        ]);
        return checked.map((values, index) => {
            if (parameters[index]?.kind === 'rest')
                return { values, isDefault: values.length === 0 };
            const [fallback = { nuon: 'null' }, given] = [fallbacks[index], values[0]];
            const isRequired = parameters[index]?.kind === 'required';
            const isAbsent = !given || (!isRequired && 'nuon' in given && given.nuon === 'null');
            const value = isAbsent ? fallback : given;
            return { values: [value], isDefault: !isRequired && isSame(value, fallback) };
        });
    }
    async suggestSecondCall({ text, diagnostic }) {
        const { tasks } = await this.session.loaded;
        if (!tasks.some(({ name }) => name.normalize('NFC') === text.normalize('NFC')))
            return;
        diagnostic.help =
            `\`${text}\` is a task. To ask for it too, give it a \`depends\` of its own, ` +
                'or on the command line put `-t` before each call.';
    }
    async check(task, index, operand) {
        const parameter = task.parameters[index];
        const evident = evidentValue(operand, parameter);
        if (evident)
            return evident;
        const result = await this.session.request('convert', {
            handle: task.handle,
            index,
            operand,
            type: parameter.type,
            mayBeLiteral: 'word' in operand && mayBeLiteral(operand.word, parameter),
            isOptional: parameter.kind !== 'required' && parameter.kind !== 'rest',
        });
        if (!('mismatch' in result))
            return result;
        const expected = parameter.type ?? (parameter.kind === 'switch' ? 'bool' : 'like its default');
        throw new fault/* Fault */.vC(`The argument \`${(0,signature/* spell */.lO)(parameter)}\` of \`${task.name}\` must be ${expected}, ` +
            `but \`${(0,words/* shorten */.ml)((0,call_text/* textOf */.b6)(operand), 60)}\` is ${result.mismatch}.`);
    }
}
/** A call's values as the prelude takes them. */
function packArguments({ task, bindings }) {
    return bindings.map(({ values }, index) => task.parameters[index]?.kind === 'rest' ? { rest: values } : values[0]);
}
/** The commonest arguments fit their parameters so plainly that Nushell need not be asked. */
function evidentValue(operand, parameter) {
    const type = parameter.type ?? typeOfDefault(parameter.default);
    const text = (0,call_text/* textOf */.b6)(operand);
    const isLiteral = 'word' in operand ? mayBeLiteral(text, parameter) : 'nuon' in operand;
    if (parameter.kind === 'switch')
        return isLiteral && text === 'true' ? { nuon: text } : undefined;
    if (!isLiteral)
        return (type === 'any' || type === 'string') && !('glob' in operand) ? { text } : undefined;
    return (type === 'any' || type === 'int') && /^(0|[1-9]\d{0,14})$/.test(text)
        ? { nuon: text }
        : undefined;
}
function typeOfDefault(written) {
    if (written === undefined)
        return 'any';
    return /^\d{1,15}$/.test(written) ? 'int' : undefined;
}
/** For a parameter that takes text, `1.10` is text. */
function mayBeLiteral(word, { type = '', kind }) {
    if (!/^(string|path|directory|glob)$/.test(type))
        return (0,call_text/* looksLikeLiteral */.dz)(word);
    return word === 'null' && kind !== 'required' && kind !== 'rest';
}
function isSame(left, right) {
    return 'nuon' in left === 'nuon' in right && (0,call_text/* textOf */.b6)(left) === (0,call_text/* textOf */.b6)(right);
}


/***/ }),

/***/ 6060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Calls: () => (/* binding */ Calls),
/* harmony export */   tooManyCalls: () => (/* binding */ tooManyCalls),
/* harmony export */   unknownTask: () => (/* binding */ unknownTask)
/* harmony export */ });
/* harmony import */ var _nu_dumps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2122);
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4827);
/* harmony import */ var _script_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1798);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(575);
/* harmony import */ var _support_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9886);
/* harmony import */ var _bind_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2829);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(831);









/** The one `Call` for each id, and the one evaluation of its declaration body. */
class Calls {
    session;
    tasks;
    binder;
    byId = new Map();
    needs = new Map();
    idLength = 0;
    constructor(session, tasks) {
        this.session = session;
        this.tasks = tasks;
        this.binder = new _bind_js__WEBPACK_IMPORTED_MODULE_4__/* .Binder */ .V(session);
    }
    /** The call that a name and arguments mean. The name may also be a whole id. */
    async resolve(typed, args) {
        const name = typed.normalize('NFC');
        const task = this.tasks.get(name);
        if (task)
            return this.intern(task, await this.binder.bind(task, args));
        // What `subtask` returns is an id: a name, quoted if need be, and the parent's arguments.
        const known = args.length === 0 ? this.byId.get(name) : undefined;
        if (known)
            return known;
        const [first, ...rest] = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf)(name)) ?? [];
        const head = first ? (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(first) : name;
        const owner = this.tasks.get(head) ?? this.tasks.get(this.parentsOf(head)[0] ?? '');
        const isId = owner &&
            head !== name &&
            args.length === 0 &&
            (rest.length === 0 || owner.parameters.length > 0);
        return isId ? this.resolve(head, rest) : this.resolveSubtask(name, args);
    }
    /** Runs a call's declaration body, if it has not run, and gives the dependencies that it names. */
    declare(call) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.needs, call, async () => {
            const { task, argumentText } = call;
            if (!task.hasDeclaration)
                return [];
            const { handle, name } = task;
            const request = { handle, name, arguments: argumentText, args: (0,_bind_js__WEBPACK_IMPORTED_MODULE_4__/* .packArguments */ .M)(call) };
            const declarations = await this.session
                .request('declare', request)
                .catch((error) => {
                if (error instanceof _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC)
                    error.diagnostic.place ??= task.place();
                throw error;
            });
            return declarations.flatMap((declaration) => this.apply(declaration, call));
        });
    }
    apply(declaration, call) {
        switch (declaration.kind) {
            case 'depends':
                return declaration;
            case 'subtask': {
                const task = (0,_tasks_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTask */ .RR)(declaration.task, this.session.places);
                const first = this.tasks.get(task.name);
                if (first)
                    throw (0,_tasks_js__WEBPACK_IMPORTED_MODULE_5__/* .definedTwice */ .Q6)(task, first);
                return this.intern(task, [], call.argumentText);
            }
            case 'fingerprint':
                for (const { name, dump } of declaration.values) {
                    call.values.push({ name, text: [(0,_nu_dumps_js__WEBPACK_IMPORTED_MODULE_7__/* .canonical */ .$N)(dump.raw), ...dump.closures].join('\0') });
                }
                return [];
            default:
                if (declaration.patterns.some((pattern) => /^!?\s*$|\0/.test(pattern))) {
                    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`\`${declaration.kind}\` was given an empty or invalid path.`, {
                        place: this.session.places.ofSpan(declaration.span),
                        help: 'For the whole project, write `.`.',
                    });
                }
                if (declaration.kind === 'produces' && this.isComputed(declaration.span))
                    call.computesProduces = true;
                call[declaration.kind] ??= [];
                for (const pattern of declaration.patterns)
                    call[declaration.kind]?.push(pattern);
                return [];
        }
    }
    isComputed(span) {
        return !(0,_script_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .areLiterals */ .z1)(this.session.places.textAt(span) ?? '');
    }
    /** A subtask exists once its parent's declaration body has run, and takes its parent's arguments. */
    async resolveSubtask(name, args) {
        const [parent] = this.parentsOf(name);
        if (parent === undefined)
            throw unknownTask(name, [...this.tasks.keys()]);
        for (let call = await this.resolve(parent, args);;) {
            const subtasks = (await this.declare(call)).filter((need) => 'id' in need);
            const next = subtasks.find(({ task }) => task.name === name) ??
                subtasks.find(({ task }) => name.startsWith(`${task.name}/`));
            if (!next)
                throw unknownTask(name, [...subtasks.map(({ task }) => task.name), ...this.tasks.keys()]);
            if (next.task.name === name)
                return next;
            call = next;
        }
    }
    /** The tasks that a subtask of this name could belong to, the longest name first. */
    parentsOf(name) {
        const prefixes = [...name.slice(0, 1000).matchAll(/\//g)].map(({ index }) => name.slice(0, index));
        return prefixes.filter((prefix) => this.tasks.has(prefix)).reverse();
    }
    intern(task, bindings, argumentText = (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatArguments */ .cA)(task.parameters, bindings).join(' ')) {
        const id = `${(0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatName */ .nD)(task.name)} ${argumentText}`.trimEnd();
        const call = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.byId, id, () => {
            this.checkLimits(id, task);
            return { id, task, bindings, argumentText, dependencies: [], values: [] };
        });
        if (call.task !== task)
            throw (0,_tasks_js__WEBPACK_IMPORTED_MODULE_5__/* .definedTwice */ .Q6)(task, call.task);
        return call;
    }
    checkLimits(id, task) {
        this.idLength += id.length;
        if (this.byId.size >= _support_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.calls) {
            throw tooManyCalls(task, `The build has more than ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(_support_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.calls, 'call')}.`);
        }
        if (id.length > _support_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.callTextLength || this.idLength > _support_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .limits */ .F.totalCallTextLength) {
            throw tooManyCalls(task, `The arguments of \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(id, 60)}\` are too long.`);
        }
    }
}
function tooManyCalls(task, message) {
    const help = `Does \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(task.name, 60)}\` depend on itself with ever new arguments?`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(message, { place: task.place(), help });
}
function unknownTask(name, known) {
    const offer = known.length === 0
        ? 'The script defines none with `def-task`.'
        : `The tasks are ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .someOf */ .yU)(known, 8)}.`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .Fault */ .vC(`There is no task \`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(name, 80)}\`.`, {
        help: (0,_support_words_js__WEBPACK_IMPORTED_MODULE_8__/* .didYouMean */ .au)(name, known) ?? offer,
    });
}


/***/ }),

/***/ 5267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LiveProject: () => (/* binding */ LiveProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/support/async.ts
var support_async = __webpack_require__(6247);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/nu/errors.ts + 1 modules
var errors = __webpack_require__(6652);
// EXTERNAL MODULE: ./src/nu/processes.ts
var processes = __webpack_require__(9500);
// EXTERNAL MODULE: ./src/nu/stop.ts
var stop = __webpack_require__(4781);
;// CONCATENATED MODULE: ./src/nu/workers.ts









const FROZEN = {
    severity: 'error',
    message: 'A program was stopped before it finished, probably for using the terminal.',
    help: "Only a task that is requested alone has the terminal. To give a program no input, write `'' | program`.",
};
const STOPPED = { severity: 'error', message: 'The task was stopped.' };
/** How long the processes that a body leaves behind get to finish their work. */
const LEFTOVER_MS = 3000;
/** Runs bodies in a session's worker jobs. */
class Workers {
    session;
    runs = new Map();
    idle = [];
    lastRun = 0;
    terminating;
    constructor(session) {
        this.session = session;
        session.onRunMessage = (message) => this.receive(message);
        const watchdog = setInterval(() => void this.noticeDeadJobs().catch(() => { }), 1000).unref();
        session.ended.catch((reason) => {
            clearInterval(watchdog);
            void this.terminate();
            for (const run of this.runs.values()) {
                run.unwound.resolve();
                run.finish((0,fault/* diagnosticOf */.T4)(reason));
            }
        });
    }
    start(body) {
        const { session } = this;
        const { handle, args, task, traced, lane, hidden, stdin, onStderr } = body;
        const id = ++this.lastRun;
        const mark = `${external_node_path_default().basename(session.scratch)}-${id}.`;
        const hasTerminal = stdin === 'terminal';
        const out = body.writesToTerminal ? undefined : session.pipes.take(body.onOutput);
        const log = onStderr ? session.pipes.take(onStderr) : out;
        const silence = stdin === 'open' && platform/* platform */.i.isPosix ? session.pipes.take() : undefined;
        const hidesStdin = session.options.stdin && stdin !== session.options.stdin;
        const order = {
            ...{ handle, args, task, traced, lane, hidden, run: id },
            out: out?.path ?? '/dev/tty',
            log: log?.path ?? '/dev/tty',
            stdin: silence?.path ?? (hidesStdin ? external_node_os_.devNull : undefined),
            env: { ...body.env, QUAKE_RUN: mark },
        };
        if (hasTerminal) {
            session.onPrompt = (text) => log ? log.onBytes(Buffer.from(text)) : (0,fault/* attempt */.CD)(() => (0,external_node_fs_.appendFileSync)(order.log, text));
        }
        const outcome = (0,support_async/* deferred */.yX)();
        const started = hasTerminal
            ? session.request('attend', order).then(() => undefined)
            : session.request('start', { ...order, job: this.idle.pop() });
        const run = {
            ...{ id, mark, hasTerminal, hasCleanup: false, folders: [], leftovers: [] },
            job: started.catch((error) => void outcome.resolve((0,fault/* diagnosticOf */.T4)(error))),
            finish: outcome.resolve,
            unwound: (0,support_async/* deferred */.yX)(),
        };
        this.runs.set(id, run);
        const ended = outcome.promise.then(async (failure) => {
            await run.stopping;
            if (hasTerminal)
                session.onPrompt = undefined;
            const worker = hasTerminal || run.stopping ? undefined : await run.job;
            if (worker !== undefined)
                this.idle.push(worker);
            const waits = !!body.awaitsOutput && !failure;
            const wasTerminating = !!this.terminating;
            for (const pipe of new Set([out, log]))
                if (pipe)
                    await this.finishOutput(run, pipe, waits);
            if (silence)
                await session.pipes.giveBack(silence, () => false);
            // The processes that it was waiting for may have been stopped meanwhile.
            const wasCutShort = waits && !wasTerminating && !!this.terminating;
            await run.stopping;
            this.runs.delete(id);
            return wasCutShort ? STOPPED : failure;
        });
        const stop = async () => {
            if (this.runs.has(id))
                await this.stop(run);
            run.finish();
        };
        return { ended, folders: run.folders, leftovers: run.leftovers, stop };
    }
    /** Ends every running body with its processes, and then the session. */
    terminate() {
        if (this.terminating)
            return this.terminating;
        const runs = [...this.runs.values()];
        // On Windows no signal can interrupt Nushell's jobs, so each is stopped by a request.
        this.terminating = platform/* platform */.i.isPosix
            ? this.session.terminate(runs.length > 0 ? this.unwinding(runs) : undefined)
            : Promise.all(runs.map((run) => this.stop(run))).then(() => this.session.terminate());
        for (const run of runs)
            run.stopping ??= this.terminating;
        return this.terminating;
    }
    /** Reads the rest of a body's output, and notes the processes that it waited for in vain. */
    async finishOutput({ mark, leftovers }, pipe, waits) {
        const mayWait = waits && leftovers.length === 0;
        const shouldWait = (waitedMs) => mayWait && waitedMs < LEFTOVER_MS && !this.terminating;
        if ((await this.session.pipes.giveBack(pipe, shouldWait)) || !mayWait)
            return;
        const holders = (0,processes/* holdersOf */.pW)(pipe.path, mark).slice(0, 5);
        leftovers.push(...(holders.length > 0 ? holders : ['a background process']));
    }
    stop(run) {
        return (run.stopping ??= run.hasTerminal
            ? this.terminate()
            : this.stopJob(run, 'and programs'));
    }
    async stopJob(run, extent) {
        const nushell = this.session.pid;
        const bodies = this.unwinding([run]);
        const job = await run.job;
        const { pids } = (await this.jobs()).find(({ id }) => id === job) ?? {};
        const targets = extent === 'alone' ? { marks: [] } : { pids, marks: [run.mark] };
        await (0,stop/* stopPrograms */.U)({ ...targets, spared: nushell }, { nushell, bodies: { ...bodies, interrupt: () => this.killJob(job) } });
    }
    /** Tells bodies that they are being stopped. They look for these files: see `channel.nu` and `catches.nu`. */
    unwinding(runs) {
        const raise = (flag) => {
            for (const { id } of runs)
                (0,fault/* attempt */.CD)(() => (0,external_node_fs_.writeFileSync)(external_node_path_default().join(this.session.scratch, `${id}.${flag}`), ''));
        };
        raise('stop');
        const left = new Set(runs);
        for (const run of runs)
            void run.unwound.promise.then(() => left.delete(run));
        return {
            marks: runs.map(({ mark }) => mark),
            allowCleanup: () => raise('cleanup'),
            state: () => {
                if (left.size === 0)
                    return 'ended';
                return [...left].some(({ hasCleanup }) => hasCleanup) ? 'cleaning up' : 'running';
            },
        };
    }
    /** While a body has Nushell's main thread, no request is answered. */
    get isAnswering() {
        return ![...this.runs.values()].some(({ hasTerminal }) => hasTerminal);
    }
    async jobs() {
        return this.isAnswering ? this.session.request('jobs', {}).catch(() => []) : [];
    }
    async killJob(job) {
        if (job === undefined)
            return;
        const killed = this.session.request('kill', { job }).catch(() => { });
        if (this.isAnswering)
            await killed;
    }
    receive(message) {
        const run = this.runs.get(message.run ?? 0);
        const { places } = this.session;
        if (!run)
            return;
        if (message.kind === 'cleanup')
            return void (run.hasCleanup = true);
        if (message.kind === 'cd') {
            if (run.folders.length < 100)
                run.folders.push(message.folder);
            return;
        }
        if (message.kind === 'finished')
            run.unwound.resolve();
        // A program may answer a signal by exiting with 0.
        if (run.stopping)
            return run.finish(STOPPED);
        const frozen = message.frozen.filter(({ pids }) => (0,processes/* isMarked */.rZ)(pids, run.mark));
        if (frozen.length > 0) {
            run.stopping = this.stop(run).then(async () => void (await Promise.all(frozen.map(({ id }) => this.killJob(id)))));
            run.finish(FROZEN);
        }
        else if (message.kind === 'finished') {
            run.finish(message.failure ? (0,errors/* describeFailure */.I)(message.failure, places) : undefined);
        }
        else {
            run.stopping = run.hasTerminal
                ? this.session.terminate({ ...this.unwinding([run]), marks: [] })
                : this.stopJob(run, 'alone');
            const text = `The task exited with code ${message.code}.`;
            const place = places.ofSpan(message.span);
            run.finish(message.code === 0 ? undefined : { severity: 'error', message: text, place });
        }
    }
    /** A job's thread can end without a word, as when a body kills it. */
    async noticeDeadJobs() {
        const runs = [...this.runs.values()];
        if (runs.length === 0 || !this.isAnswering)
            return;
        const jobs = await Promise.all(runs.map((run) => run.job));
        const alive = new Set((await this.session.request('jobs', {})).map(({ id }) => id));
        runs.forEach((run, index) => {
            const job = jobs[index];
            if (job === undefined || alive.has(job) || run.stopping)
                return;
            void this.stop(run);
            run.finish({
                severity: 'error',
                message: "The task's Nushell job ended before the task did.",
            });
        });
    }
}

// EXTERNAL MODULE: ./src/script/inputs.ts
var inputs = __webpack_require__(1798);
// EXTERNAL MODULE: ./src/project/bind.ts + 1 modules
var bind = __webpack_require__(2829);
// EXTERNAL MODULE: ./src/project/calls.ts
var project_calls = __webpack_require__(6060);
// EXTERNAL MODULE: ./src/nu/launch.ts + 2 modules
var launch = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/script/program-files.ts
var program_files = __webpack_require__(5785);
// EXTERNAL MODULE: ./src/script/source.ts
var script_source = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/project/external-scripts.ts








/** Reads the `.nu` scripts that a build script runs as programs. */
class ExternalScripts {
    root;
    scratch;
    read = new Map();
    stamps = new Map();
    /** @param scratch where the rewritten modules are, which a body's `use` may name */
    constructor(root, scratch) {
        this.root = root;
        this.scratch = scratch;
    }
    /** The scripts that some code runs, with those that they import or run in turn. */
    runBy(code, values = []) {
        const named = (names) => names.flatMap((name) => this.filesOf(name));
        return [...(0,collections/* reach */.gl)(named((0,inputs/* scriptsRunBy */.BO)(code, values)), ({ text }) => named((0,inputs/* scriptsRunBy */.BO)([text])))];
    }
    /** Whether nothing has made, written to or removed a script since it was read. */
    isCurrent(file) {
        return this.stamps.get(file) === (0,disk/* stampOf */.Zs)(file);
    }
    readFile = (file) => {
        (0,collections/* remember */.kY)(this.stamps, file, () => (0,disk/* stampOf */.Zs)(file));
        return (0,launch/* readIfFile */.w3)(file);
    };
    filesOf(name) {
        const file = external_node_path_default().resolve(this.root, name);
        if (file.startsWith(this.scratch + (external_node_path_default()).sep))
            return [];
        return (0,collections/* remember */.kY)(this.read, file, () => {
            const files = (0,fault/* attempt */.CD)(() => (0,program_files/* readFiles */.U)(file, { read: this.readFile, libraryFolders: [this.root] }));
            if (files)
                return files.map(({ outline }) => outline.source);
            // A script that we cannot parse is for Nushell to judge, and still counts by its bytes.
            return [new script_source/* Source */.k(file, (0,fault/* attempt */.CD)(() => this.readFile(file))?.toString('latin1') ?? '')];
        });
    }
}

// EXTERNAL MODULE: ./src/support/limits.ts
var limits = __webpack_require__(8551);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/project/graph.ts




/**
 * Fills in the dependencies of the requested calls and of all that they lead to. It goes level by
 * level, so that Nushell gets each level's requests in one write.
 */
async function declareGraph(requested, calls, places, onDeclared) {
    const resolve = async (need) => {
        if ('id' in need)
            return need;
        try {
            return await calls.resolve(need.task, need.args.map((text) => (typeof text === 'string' ? { text } : text)));
        }
        catch (error) {
            if (error instanceof fault/* Fault */.vC)
                error.diagnostic.place ??= places.ofSpan(need.span);
            throw error;
        }
    };
    const seen = new Set(requested);
    const repeats = new Map();
    const repeat = (task) => {
        const times = (repeats.get(task) ?? 0) + 1;
        repeats.set(task, times);
        if (times <= limits/* limits */.F.recursiveCalls)
            return;
        const most = (0,words/* count */.U9)(limits/* limits */.F.recursiveCalls, 'call');
        throw (0,project_calls.tooManyCalls)(task, `A task leads back to itself in more than ${most}.`);
    };
    const link = async (call) => {
        const needs = await calls.declare(call);
        call.dependencies = [...new Set(await Promise.all(needs.map(resolve)))];
        onDeclared?.(call);
        // Each level counts for one, and a task that branches into itself for more.
        const again = call.dependencies.filter((each) => each.task === call.task && !seen.has(each));
        if (again.length > 1)
            again.forEach(() => repeat(call.task));
    };
    for (let level = [...seen]; level.length > 0;) {
        for (const task of new Set(level.map((call) => call.task)))
            repeat(task);
        await Promise.all(level.map(link));
        level = level
            .flatMap((call) => call.dependencies)
            .filter((call) => !seen.has(call) && seen.add(call));
    }
}

// EXTERNAL MODULE: ./src/files/patterns.ts
var patterns = __webpack_require__(1668);
// EXTERNAL MODULE: ./src/nu/dumps.ts
var nu_dumps = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/nu/environment.ts
var environment = __webpack_require__(6844);
// EXTERNAL MODULE: ./src/observe/variables.ts
var observe_variables = __webpack_require__(5813);
// EXTERNAL MODULE: ./src/tasks/call.ts
var tasks_call = __webpack_require__(3148);
// EXTERNAL MODULE: ./src/script/comments.ts
var comments = __webpack_require__(1381);
// EXTERNAL MODULE: ./src/script/outline.ts
var outline = __webpack_require__(6589);
// EXTERNAL MODULE: ./src/script/lexer.ts
var lexer = __webpack_require__(3605);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/script/vocabulary.ts
var vocabulary = __webpack_require__(2987);
;// CONCATENATED MODULE: ./src/script/references.ts






/** After one of these, a word may start a command; after any other word it is an argument. */
const LEADS_TO_COMMAND = /=|[:,]$|^(else|catch|finally|if|while|in|not|and|or|xor|match|return|where)$/;
const LEADS_TO_MODULE = /^(use|source|source-env|run|module|--(prefix|reload|full-reparse))$/;
const LONGEST_NAME = 8;
/** Finds what code refers to in a program. Where the text leaves doubt, it finds more, never less. */
class References {
    program;
    scans = new Map();
    modules;
    constructor(program) {
        this.program = program;
        const wholeFiles = program.files.slice(1).map(({ outline: { source } }) => {
            const name = (0,vocabulary/* moduleNameOf */.Z)(source.file);
            return { source, keyword: 'module', name, start: 0, end: source.text.length };
        });
        this.modules = [...wholeFiles, ...program.files.flatMap(({ outline }) => outline.modules)];
    }
    of(code) {
        return (0,collections/* remember */.kY)(this.scans, code, () => {
            const { vocabulary, files, hasComputedImports } = this.program;
            const source = new script_source/* Source */.k('', code);
            const reaches = new Set();
            const heads = new Set();
            const visit = (tokens) => {
                const texts = tokens.map((token) => token.kind === 'word' ? ((0,strings/* literalOf */.Zc)(source.slice(token)) ?? source.slice(token)) : '');
                tokens.forEach((token, index) => {
                    if (token.kind !== 'word')
                        return;
                    for (const group of token.groups)
                        visit(group.tokens);
                    const [previous = '', text = ''] = [texts[index - 1], texts[index]];
                    if (LEADS_TO_MODULE.test(previous)) {
                        for (const module of this.modulesMeantBy(text))
                            reaches.add(module);
                    }
                    const isArgument = previous !== '' && !LEADS_TO_COMMAND.test(previous) && !vocabulary.isModule(previous);
                    if (isArgument && !hasComputedImports)
                        return;
                    const phrase = texts.slice(index, index + LONGEST_NAME).filter(Boolean);
                    const typed = phrase.join(' ').split(/[\s,]+/, LONGEST_NAME);
                    heads.add(typed[0] ?? '');
                    for (const definition of vocabulary.definitionsOf(typed))
                        reaches.add(definition);
                });
            };
            const tokens = (0,fault/* attempt */.CD)(() => (0,lexer/* lex */.I)(source));
            if (!tokens) {
                const all = files.flatMap((file) => file.outline.definitions);
                return { reaches: [...all, ...this.modules], heads };
            }
            visit(tokens);
            return { reaches: [...reaches], heads };
        });
    }
    /** A computed path, `.` or an overlay's new name may be any module. */
    modulesMeantBy(target) {
        const named = this.modules.filter(({ name }) => name === (0,vocabulary/* moduleNameOf */.Z)(target));
        const isOpen = /^[$(]|^[./]+$|(^|\/)mod\.nu$/.test(target) || this.program.vocabulary.isModule(target);
        return named.length === 0 && isOpen ? this.modules : named;
    }
}

;// CONCATENATED MODULE: ./src/script/recipe.ts




const VARIABLE_USE = /\$[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu;
/** Cuts recipes out of a program. */
class RecipeBook {
    program;
    references;
    constants;
    drafts = new Map();
    constructor(program) {
        this.program = program;
        this.references = new References(program);
        this.constants = program.files.flatMap((file) => file.outline.constants);
    }
    recipeOf(start) {
        const key = JSON.stringify([start.closures, start.captured]);
        const { pieces, code, scoped } = (0,collections/* remember */.kY)(this.drafts, key, () => this.draft(start));
        const later = scoped.filter((statement) => standsAfter(statement, start.place()));
        const order = { name: 'its place among the imports', text: later.map(codeOf).join('\n') };
        return { pieces: [...pieces, order].filter(({ text }) => text !== ''), code };
    }
    draft({ closures, captured, unread }) {
        const reachedFrom = (code) => this.references.of(code).reaches;
        const first = [...closures, ...unread].flatMap(reachedFrom);
        const reached = [...(0,collections/* reach */.gl)(first, (each) => reachedFrom(codeOf(each)))];
        const code = [...closures, ...reached.map(codeOf), ...unread];
        const constants = this.uncapturedConstants(code, reached, captured);
        const imports = this.importsBehind(reached, constants, code);
        const scoped = [
            ...imports,
            ...constants,
            ...reached.filter(({ keyword }) => keyword === 'alias'),
        ];
        const nameOf = ({ keyword, name }) => `the ${keyword === 'module' ? 'module' : 'command'} \`${name}\``;
        // Of two variables with one name, only the whole text tells which command has which.
        const files = new Set(captured).size < captured.length ? this.program.files : [];
        const pieces = [
            { name: 'the run body', text: closures[0] ?? '' },
            { name: 'a captured closure', text: closures.slice(1).join('\0') },
            ...[...(0,collections/* groupBy */.$z)(reached, nameOf)].map(([name, all]) => ({ name, text: codeOfNamesakes(all) })),
            {
                name: 'an import, alias or constant',
                text: scoped.map((each) => withOrder(each, reached, closures.slice(1))).join('\n'),
            },
            { name: 'the script', text: files.map(({ outline }) => outline.source.text).join('\0') },
            { name: 'a file imported by a computed path', text: unread.join('\0') },
        ];
        return { pieces, code, scoped };
    }
    /** A constant in a default value is put in place by the parser, and no closure captures it. */
    uncapturedConstants(code, reached, captured) {
        if (this.constants.length === 0)
            return [];
        const usesIn = (text) => (0,comments/* withoutComments */.f)(text).match(VARIABLE_USE) ?? [];
        const variableOf = (use) => use.replace(/\..*/, '');
        const isModule = (use) => this.program.vocabulary.isModule(use.slice(1));
        const signatures = reached.flatMap(({ source, start, body }) => body ? source.slice({ start, end: body.start }) : []);
        const hidden = [
            ...signatures.flatMap(usesIn),
            ...code.flatMap(usesIn).filter((use) => !captured.includes(variableOf(use))),
        ];
        if (hidden.some(isModule))
            return this.constants;
        // Only a module's fields are constants.
        const named = hidden.map((use) => (isModule(variableOf(use)) ? use : variableOf(use)));
        return (0,outline/* constantsBehind */.g)(named, this.constants);
    }
    /** The import statements that may decide what the words of some code mean. */
    importsBehind(reached, constants, code) {
        const defining = new Set([...reached, ...constants].map(({ source }) => source));
        const leadsToDefinition = (start) => [...(0,collections/* reach */.gl)([start], (file) => file.imported.values())].some((file) => defining.has(file.outline.source));
        const mayBind = (statement) => statement
            .split(/[^\p{L}\p{N}_*-]+/u)
            .some((word) => word === '*' || code.some((text) => this.references.of(text).heads.has(word)));
        return this.program.files.flatMap(({ outline, imported }) => outline.imports.filter((statement) => {
            if (statement.isLocal)
                return false;
            const target = imported.get(statement);
            if (target)
                return leadsToDefinition(target);
            const hidesOverlay = statement.keyword === 'overlay hide';
            return hidesOverlay || statement.path === undefined || mayBind(codeOf(statement));
        }));
    }
}
/** A statement's code, and which of a recipe's definitions and closures stand before it. */
function withOrder(statement, reached, closures) {
    const { source, start } = statement;
    const offsets = [
        ...reached.map((each) => (each.source === source ? each.start : -1)),
        ...closures.map((text) => source.text.indexOf(text)),
    ];
    const earlier = offsets.flatMap((offset, index) => (offset >= 0 && offset < start ? index : []));
    return `${codeOf(statement)}\0${earlier.join()}`;
}
function standsAfter({ source, start }, place) {
    if (place?.file !== source.file)
        return false;
    const { line = 0, column = 0 } = source.place(start);
    return (line - (place.line ?? 0) || column - (place.column ?? 0)) > 0;
}
/** With one name defined twice in a file, scope and order decide, so the whole file counts. */
function codeOfNamesakes(definitions) {
    return [...(0,collections/* groupBy */.$z)(definitions, ({ source }) => source)]
        .sort(([left], [right]) => (0,collections/* compareText */.n6)(left.file, right.file))
        .map(([source, inFile]) => (inFile.length > 1 ? source.text : inFile.map(codeOf).join('')))
        .join('\0');
}
function codeOf(statement) {
    return statement.source.slice(statement);
}

// EXTERNAL MODULE: ./src/script/task-uses.ts
var task_uses = __webpack_require__(1775);
;// CONCATENATED MODULE: ./src/project/key-inputs.ts











/** Finds what the script itself contributes to a call's result. */
class KeyInputs {
    session;
    loaded;
    runsScripts = false;
    root;
    book;
    scripts;
    byTask = new Map();
    unread = (0,collections/* once */.Oo)(() => this.session.places.unread().map(({ text }) => text));
    common = (0,collections/* once */.Oo)(() => this.ofTopLevel());
    constructor(session, loaded) {
        this.session = session;
        this.loaded = loaded;
        this.root = platform/* platform */.i.path.dirname(session.options.script);
        this.book = new RecipeBook(session.program);
        this.scripts = new ExternalScripts(this.root, session.scratch);
    }
    async of(call) {
        const { task, bindings, values } = call;
        const args = bindings.map((binding, index) => ({
            name: task.parameters[index]?.name ?? '',
            text: JSON.stringify([index, binding.values]),
        }));
        const given = [...ofKind('argument', args), ...ofKind('value', values)];
        if (!task.hasRun)
            return given;
        const { keyInputs, scripts } = await (0,collections/* remember */.kY)(this.byTask, task, () => this.ofTask(task));
        return [...given, ...keyInputs, ...this.ofScripts(scripts, call), ...this.common()];
    }
    /** The inherited variables that a hermetic call's programs do not get. */
    async hiddenFrom(call) {
        const counted = (await this.of(call)).filter(({ kind }) => kind === 'environment' || kind === 'value');
        const names = new Set(counted.map(({ name }) => name.toUpperCase()));
        return Object.keys(this.session.options.env).filter((name) => !names.has(name.toUpperCase()) && !(0,observe_variables/* isPassedThrough */.SP)(name));
    }
    async ofTask({ handle, place, taskDepth, auto, hermetic }) {
        const { body, input, declaration } = await this.session.request('inspect', {
            handle,
            withDeclaration: hermetic,
        });
        const variables = (0,nu_dumps/* capturesOf */.JR)(body.raw).map(({ text, use }) => {
            const name = /^\$[\p{L}\p{N}_]+/u.exec((use && this.session.places.textAt(use)) ?? '')?.[0];
            return { name: name ?? '', text };
        });
        if (input)
            variables.push({ name: "the subtask's input", text: (0,nu_dumps/* canonical */.$N)(input.raw) });
        const dumps = [body, input, ...this.loaded.environment.map(({ dump }) => dump)];
        const closures = dumps.flatMap((each) => each?.closures ?? []);
        const captured = variables.map(({ name }) => name);
        const { pieces, code } = this.book.recipeOf({
            closures,
            captured,
            place,
            unread: this.unread(),
        });
        const scripts = this.scripts.runBy(code, variables.map(({ text }) => text));
        this.runsScripts ||= scripts.length > 0;
        const readsLists = taskDepth !== undefined && (0,task_uses/* readsDeclarations */.L)(closures[0] ?? '');
        const declared = declaration &&
            this.book.recipeOf({ closures: declaration.closures, captured: [], place, unread: [] });
        const texts = [...code, ...scripts.map(({ text }) => text), ...(declared?.code ?? [])];
        const read = (0,inputs/* environmentReadBy */.Ls)(texts);
        const ofTools = hermetic ? Object.keys(this.session.options.env).filter(observe_variables/* isToolVariable */.j0) : [];
        const keyInputs = [
            ...ofKind('recipe', hermetic ? [{ name: 'its flags', text: auto ? '--auto' : '--hermetic' }] : []),
            ...ofKind('recipe', pieces),
            ...ofKind('variable', variables),
            ...this.inherited(read === 'all' ? read : [...read, ...ofTools]),
            ...this.inherited(read === 'all' && texts.some((text) => text.includes('QUAKE_CWD')) ? ['QUAKE_CWD'] : []),
            ...ofKind('declarations', readsLists ? [{ name: '', text: '' }] : []),
        ];
        return { keyInputs, scripts };
    }
    /** A script that the build writes may not be there yet, and counts as an artifact. */
    ofScripts(scripts, call) {
        if (scripts.length === 0)
            return [];
        const made = [...(0,tasks_call/* withDependencies */.Og)([call])].map(({ produces = [] }) => new patterns/* FileSet */.D(this.root, produces));
        return scripts.flatMap(({ file, text }) => {
            const path = platform/* platform */.i.relative(this.root, file);
            if (made.some((set) => set.matches(path)))
                return [];
            return {
                kind: 'recipe',
                name: `the script ${path}`,
                text,
                isCurrent: () => this.scripts.isCurrent(file),
            };
        });
    }
    ofTopLevel() {
        const { environment, config } = this.loaded;
        const assigned = environment.map(({ name, dump }) => ({ name, text: (0,nu_dumps/* canonical */.$N)(dump.raw) }));
        const kept = (0,inputs/* environmentKeptBy */.Nr)(this.session.program).filter((name) => !assigned.some((each) => each.name === name));
        return [
            ...ofKind('environment', assigned),
            ...ofKind('environment', config === null ? [] : [{ name: 'config', text: config }]),
            ...this.inherited([...kept, 'NU_EXPERIMENTAL_OPTIONS']),
        ];
    }
    /**
     * Nushell finds a variable in any case of letters. One that is not set adds nothing.
     * Where quake was started counts only for code that names it.
     */
    inherited(names) {
        if (names.length === 0)
            return [];
        const wanted = names === 'all' ? undefined : new Set(names.map((name) => name.toUpperCase()));
        return Object.entries(this.session.options.env)
            .filter(([name]) => (wanted?.has(name.toUpperCase()) ?? name !== 'QUAKE_CWD') &&
            !/^(_|(OLD)?PWD)$/.test(name))
            .map(([name, value]) => {
            const text = value && environment/* STEP_FILE_VARIABLES */.Wo.includes(name) ? 'a file of the step' : value;
            return { kind: 'environment', name, text };
        });
    }
}
/** A fingerprint has no order, so what shares a name becomes one input, which keeps it. */
function ofKind(kind, items) {
    return [...(0,collections/* groupBy */.$z)(items, ({ name }) => name)].map(([name, all]) => ({
        kind,
        name,
        text: all.map(({ text }) => text).join('\0\0'),
    }));
}

// EXTERNAL MODULE: ./src/project/requests.ts
var project_requests = __webpack_require__(3920);
// EXTERNAL MODULE: ./src/plan/sort.ts
var sort = __webpack_require__(3915);
// EXTERNAL MODULE: ./src/script/signature.ts
var signature = __webpack_require__(3337);
;// CONCATENATED MODULE: ./src/project/task-record.ts




/**
 * What the prelude builds a call's `$task` from, as NUON: the calls down to a depth, each once and
 * after its dependencies. Written out as a tree, a graph could be exponentially large.
 */
function taskRecords(call, filesOf, depth) {
    const distances = new Map([[call, 0]]);
    const shownUnder = (each) => (distances.get(each) ?? depth) < depth ? each.dependencies : [];
    for (const [each, distance] of distances) {
        for (const next of shownUnder(each))
            (0,collections/* remember */.kY)(distances, next, () => distance + 1);
    }
    const sorted = (0,sort/* sortCalls */.u)([call], shownUnder);
    const places = new Map(sorted.map((each, index) => [each, index]));
    return list(sorted.map((each) => recordOf(each, filesOf(each), shownUnder(each), places)));
}
function recordOf({ task, bindings }, { sources, artifacts }, dependencies, places) {
    const args = task.parameters.map((parameter, index) => {
        const values = bindings[index]?.values.map(nuonOf) ?? [];
        return [(0,signature/* variableOf */.Qn)(parameter), parameter.kind === 'rest' ? list(values) : values.join('')];
    });
    const links = new Map();
    for (const each of dependencies) {
        const isOwn = each.task.name.startsWith(`${task.name}/`);
        const short = each.task.name.slice(isOwn ? task.name.length + 1 : 0);
        // Of several calls of one task, the first goes by the name and the others by their ids.
        const name = links.has(short) ? each.id : short;
        links.set(name, `{name: ${(0,strings/* quote */.hD)(name)}, index: ${places.get(each)}}`);
    }
    return record([
        ['name', (0,strings/* quote */.hD)(task.name)],
        ['args', record(args)],
        ['sources', list(sources.map(strings/* quote */.hD))],
        ['artifacts', list(artifacts.map(strings/* quote */.hD))],
        ['dependencies', list([...links.values()])],
    ]);
}
function nuonOf(value) {
    return 'nuon' in value ? value.nuon : (0,strings/* quote */.hD)(value.text);
}
function list(items) {
    return `[${items.join(', ')}]`;
}
function record(fields) {
    return `{${fields.map(([name, value]) => `${(0,strings/* quote */.hD)(name)}: ${value}`).join(', ')}}`;
}

// EXTERNAL MODULE: ./src/project/tasks.ts
var tasks = __webpack_require__(831);
;// CONCATENATED MODULE: ./src/project/live-project.ts











/** A build script whose top level has run in Nushell. */
class LiveProject {
    session;
    launch;
    version;
    root;
    tasks;
    calls;
    keyInputs;
    workers;
    constructor(session, loaded) {
        this.session = session;
        [this.launch, this.version] = [session.options, loaded.version];
        this.root = external_node_path_default().dirname(this.launch.script);
        this.tasks = (0,tasks/* defineTasks */.kR)(loaded.tasks, session.places);
        this.calls = new project_calls.Calls(session, this.tasks);
        this.keyInputs = new KeyInputs(session, loaded);
        this.workers = new Workers(session);
    }
    async declare(requests, onDeclared) {
        const taskFor = (name) => this.tasks.get(name) ?? this.tasks.get(this.calls.parentsOf(name)[0] ?? '');
        const named = requests.flatMap((request) => (0,project_requests/* splitRequest */.o)(request, taskFor));
        const found = await Promise.all(named.map(({ name, args }) => this.calls.resolve(name, args)));
        const requested = [...new Set(found)];
        await declareGraph(requested, this.calls, this.session.places, onDeclared);
        return requested;
    }
    /** The call with this id, without its dependencies. */
    async declareAlone(id) {
        const call = await this.calls.resolve(id, []);
        await this.calls.declare(call);
        return call;
    }
    keyInputsOf(call) {
        return this.keyInputs.of(call);
    }
    /** Whether a recipe has taken in a `.nu` file that it runs as a program. */
    get runsScripts() {
        return this.keyInputs.runsScripts;
    }
    /** The script's own files, and those that its text opens or runs with Nushell. */
    scriptInputs() {
        const { program, places, scratch } = this.session;
        const own = [...program.files.map(({ outline }) => outline.source), ...places.unread()];
        const run = new ExternalScripts(this.root, scratch).runBy(own.map(({ text }) => text));
        return [...[...own, ...run].map(({ file }) => file), ...(0,inputs/* pathsGivenTo */.VY)(program, /^open$/)];
    }
    /** @param planned the same call in a stored plan, which has the dependencies that `$task` shows */
    async bodyOf(call, planned = call) {
        const { handle, taskDepth, hermetic } = call.task;
        const hidden = hermetic ? await this.keyInputs.hiddenFrom(call) : undefined;
        return {
            start: (filesOf, streams) => {
                const task = taskDepth === undefined ? undefined : taskRecords(planned, filesOf, taskDepth);
                return this.workers.start({ handle, args: (0,bind/* packArguments */.M)(call), task, hidden, ...streams });
            },
        };
    }
    /** Ends every running body with its processes. Nothing can be run afterwards. */
    terminate() {
        return this.workers.terminate();
    }
}


/***/ }),

/***/ 3920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ splitRequest),
/* harmony export */   w: () => (/* binding */ parseRequests)
/* harmony export */ });
/* harmony import */ var _script_call_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4827);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(575);


/** Reads calls that stand one a line, between commas, or in a JSON array. */
function parseRequests(typed) {
    const text = typed.trim();
    if (!text.startsWith('['))
        return (0,_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCalls */ .DF)(text);
    const list = (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => JSON.parse(text));
    if (Array.isArray(list) && list.every((each) => typeof each === 'string')) {
        return list.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf).filter((request) => request.length > 0);
    }
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC('The list of tasks starts with `[`, but is not a JSON array of strings.', {
        help: 'Write ["lint", "build --release"], or one call a line.',
    });
}
/**
 * Tells where a request's name ends, which only the script can say: `lint test` is two calls where
 * `lint` takes no arguments, and one where a task has that name.
 */
function splitRequest(request, taskFor) {
    const calls = [];
    const words = request.map(_script_call_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6);
    for (let at = 0; at < words.length;) {
        const nameOf = (length) => words
            .slice(at, at + length)
            .join(' ')
            .normalize('NFC');
        // A name in quotes is whole, and all that follows it is its arguments.
        const isBare = 'word' in (request[at] ?? {});
        const mayGoOn = isBare && !taskFor(nameOf(1))?.parameters.length;
        const lengths = mayGoOn ? [8, 7, 6, 5, 4, 3, 2] : [];
        const length = lengths.find((each) => taskFor(nameOf(each))?.name === nameOf(each)) ?? 1;
        const name = nameOf(length);
        at += length;
        const endsHere = isBare && taskFor(name)?.parameters.length === 0 && !words[at]?.startsWith('-');
        calls.push({ name, args: endsHere ? [] : request.slice(at) });
        if (!endsHere)
            break;
    }
    return calls;
}


/***/ }),

/***/ 831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q6: () => (/* binding */ definedTwice),
/* harmony export */   RR: () => (/* binding */ defineTask),
/* harmony export */   kR: () => (/* binding */ defineTasks)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8658);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);


/** Timers cannot wait longer. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const abouts = new Map();
/** The top level's tasks by name. */
function defineTasks(messages, places) {
    const tasks = new Map();
    for (const message of messages) {
        const task = defineTask(message, places);
        const first = tasks.get(task.name);
        if (first)
            throw definedTwice(task, first);
        tasks.set(task.name, task);
    }
    return tasks;
}
function definedTwice(task, first) {
    const { file, line } = first.place() ?? {};
    const where = `line ${line}${file === task.place()?.file ? '' : ` of ${file}`}`;
    return new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`The task \`${task.name}\` is defined twice.`, {
        place: task.place(),
        help: line === undefined ? undefined : `It was first defined on ${where}.`,
    });
}
function defineTask(message, places) {
    const { handle, span, about, flags, hasDeclaration, hasRun, taskDepth } = message;
    const name = message.name.normalize('NFC');
    const place = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => places.ofSpan(span));
    const refuse = (problem) => {
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(problem, { place: place() });
    };
    if (name.trim() === '')
        refuse("A task's name cannot be empty.");
    if (flags.timeoutMs !== null && flags.timeoutMs <= 0)
        refuse('`--timeout` must be more than zero.');
    if (flags.retries !== null && flags.retries < 0)
        refuse('`--retries` cannot be negative.');
    if (flags.ready !== null && !flags.service)
        refuse('`--ready` needs `--service`.');
    if (flags.service && !hasRun)
        refuse('A service needs a run body.');
    if (flags.auto && flags.noObserve)
        refuse('`--auto` works by observing the task, so it cannot go with `--no-observe`.');
    if (flags.auto && flags.service)
        refuse('A service is never cached, so it cannot be `--auto`.');
    let ready;
    try {
        ready = flags.ready === null ? undefined : toRegExp(flags.ready);
    }
    catch (error) {
        refuse(`\`--ready\` needs a regular expression. ${(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}.`);
    }
    const text = about ?? '{"description": "", "parameters": []}';
    return {
        ...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(abouts, text, () => JSON.parse(text)),
        name,
        place,
        handle,
        hasDeclaration,
        hasRun,
        taskDepth: taskDepth ?? undefined,
        concurrent: flags.concurrent,
        service: flags.service,
        incremental: flags.incremental,
        auto: flags.auto,
        hermetic: flags.hermetic || flags.auto,
        observe: !flags.noObserve,
        retries: flags.retries ?? 0,
        timeoutMs: flags.timeoutMs === null ? undefined : Math.min(flags.timeoutMs, LONGEST_TIMEOUT_MS),
        lock: flags.lock ?? undefined,
        ready,
    };
}
/** Nushell's users write `(?i)` where JavaScript has a flag. */
function toRegExp(pattern) {
    const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    return new RegExp(pattern.slice(prefix.length), flags);
}


/***/ })

};
;