"use strict";
exports.id = 60;
exports.ids = [60];
exports.modules = {

/***/ 2122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   JR: () => (/* binding */ capturesOf),
/* harmony export */   JX: () => (/* binding */ dumpsIn)
/* harmony export */ });
/**
 * Reads the text of `debug --raw`, the only view that Nushell gives of what a closure captures.
 * It has one field to a line and no raw line end inside a string, so a line is never data by mistake.
 */
const SPAN = /^ *\w*span: Span(?:\[(\d+)\.\.(\d+)\]| \{\s+start: (\d+),\s+end: (\d+),\s+\}),$/gm;
const NUMBERING = /^( *(?:block_id: BlockId|VarId))\(\d+\)/gm;
/** The dumps anywhere in a message. */
function dumpsIn(value, found = []) {
    if (typeof value !== 'object' || value === null)
        return found;
    if ('raw' in value && 'closures' in value)
        found.push(value);
    else
        for (const each of Object.values(value))
            dumpsIn(each, found);
    return found;
}
/** A value's text without what depends on its place in the script. */
function canonical(raw) {
    return raw.replace(SPAN, '').replace(NUMBERING, '$1');
}
/** The values that a closure captures, each with the span where its variable is first used. */
function capturesOf(raw) {
    const indent = /^( *)VarId\(/m.exec(raw)?.[1];
    // A layout that we do not know counts whole, which may cost a hit but hides no change.
    if (indent === undefined)
        return /captures: (\[\]|\{\}),/.test(raw) ? [] : [{ text: canonical(raw) }];
    // The captures end where the closure's own fields resume, eight spaces deep.
    const captures = raw.slice(0, raw.search(/^ {8}[\]}],$/m));
    return captures
        .split(new RegExp(`^${indent}(?=VarId\\()`, 'm'))
        .slice(1)
        .map((text) => {
        const [, ...numbers] = [...text.slice(-400).matchAll(SPAN)].at(-1) ?? [];
        const [start, end] = numbers.filter(Boolean).map(Number);
        const use = start === undefined || end === undefined ? undefined : { start, end };
        return { text: canonical(text).replace(/[\s(),]*$/, ''), use };
    });
}


/***/ }),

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


/***/ }),

/***/ 1381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3605);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1094);



/** Some code without its comments, which name nothing. */
function withoutComments(code) {
    let [kept, from] = ['', 0];
    const visit = (tokens) => {
        for (const token of tokens) {
            if (token.kind === 'comment')
                [kept, from] = [kept + code.slice(from, token.start), token.end];
            if (token.kind === 'word')
                for (const group of token.groups)
                    visit(group.tokens);
        }
    };
    if (code.includes('#'))
        visit((0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => (0,_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .lex */ .I)(new _source_js__WEBPACK_IMPORTED_MODULE_2__/* .Source */ .k('', code))) ?? []);
    return kept + code.slice(from);
}


/***/ }),

/***/ 1798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ scriptsRunBy),
/* harmony export */   Ls: () => (/* binding */ environmentReadBy),
/* harmony export */   Nr: () => (/* binding */ environmentKeptBy),
/* harmony export */   VY: () => (/* binding */ pathsGivenTo),
/* harmony export */   z1: () => (/* binding */ areLiterals)
/* harmony export */ });
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1381);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3605);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1094);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2601);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5060);
/** What a script's text names outside itself: files and environment variables. */






const ENVIRONMENT_USE = /\$env\b(?:\.("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`|[^\s.?!()[\]{}|;,:"'`]+))?/g;
/** As in `sh -c 'cc $CFLAGS'`. */
const SHELL_VARIABLE = /\$\{?([A-Z_][A-Z\d_]*)\b/g;
const RUNS_NUSHELL = /(?<![\w.$-])nu(\.exe)?["']?\s|\$nu\.current-exe|(^|[;|({^]\s*|^\s+)["'`]?[^\s;|({^]+\.nu\b/m;
const NUSHELL_FILE = /(?<=["'`])[^"'`\n]{1,300}\.nu(?=["'`])|(?<![^\s"'`;|()[\]{}^=,])[^\s"'`;|()[\]{}^=,]+\.nu\b/g;
/** Whether some arguments are all bare words and plain strings, or lists of those. */
function areLiterals(args) {
    const source = new _source_js__WEBPACK_IMPORTED_MODULE_3__/* .Source */ .k('', args);
    const areAll = (tokens) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsIn */ .Hn)(tokens).every((word) => {
        const list = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .asGroup */ .wX)(word, '[');
        return list ? areAll(list.tokens) : (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .literalOf */ .Zc)(source.slice(word)) !== undefined;
    });
    return args !== '' && !!(0,_support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .attempt */ .CD)(() => areAll((0,_lexer_js__WEBPACK_IMPORTED_MODULE_2__/* .lex */ .I)(source)));
}
/** The paths and patterns that the script's text gives to one of these commands. */
function pathsGivenTo({ files }, commandName) {
    return files.flatMap(({ outline: { source, commands } }) => commands
        .filter(({ name }) => commandName.test(name))
        .flatMap(({ args }) => args.flatMap((word) => (0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .literalOf */ .Zc)(source.slice(word)) ?? []))
        .filter((text) => text !== '' && !text.startsWith('-')));
}
/** The `.nu` files that some code, or the values that it has, may hand to another Nushell. */
function scriptsRunBy(code, values = []) {
    if (![...code, ...values].some((text) => text.includes('.nu')))
        return [];
    const bare = code.map(_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f);
    const named = [...bare, ...values];
    if (!bare.some((text) => RUNS_NUSHELL.test(text)))
        return [];
    const words = named.flatMap((text) => text.match(NUSHELL_FILE) ?? []);
    // A quoted text may be a path with spaces, or a whole command line.
    return [...new Set(words.flatMap((word) => [word, ...(word.match(/\S+\.nu\b/g) ?? [])]))];
}
/** The environment variables that some code names, or all where it takes `$env` whole. */
function environmentReadBy(code) {
    const names = new Set();
    for (const text of code.map(_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)) {
        for (const [, name] of text.matchAll(ENVIRONMENT_USE)) {
            if (name === undefined)
                return 'all';
            names.add((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(name) ?? name);
        }
        for (const [, name = ''] of text.matchAll(SHELL_VARIABLE))
            names.add(name);
        if (text.includes('$nu.home-'))
            names.add('HOME').add('USERPROFILE');
    }
    return [...names];
}
/**
 * The variables that the top level may set to what they held, as `$env.CC = $env.CC? | default cc`
 * does. That leaves no trace in the environment, though the script has put them there.
 */
function environmentKeptBy({ files }) {
    return files.flatMap(({ outline: { source, commands } }) => {
        const rangeOf = ({ head, args }) => ({
            start: head.start,
            end: (args.at(-1) ?? head).end,
        });
        const isSealed = ({ name, args }) => /^(def-task|def|export)$/.test(name) && !args.some((word) => source.slice(word) === '--env');
        const sealed = [];
        for (const range of commands
            .filter(isSealed)
            .map(rangeOf)
            .sort((a, b) => a.start - b.start)) {
            if (range.start >= (sealed.at(-1)?.end ?? 0))
                sealed.push(range);
        }
        const names = commands.flatMap((command, index) => {
            const { name, head, args } = command;
            const isAssignment = name.startsWith('$env.') && args[0] && source.slice(args[0]) === '=';
            if (!isAssignment && name !== 'load-env')
                return [];
            const around = sealed[(0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .lastAtOrBefore */ .A)(sealed, head.start, ({ start }) => start)];
            if (around && around.start < head.start && head.start < around.end)
                return [];
            const giver = args.length > 0 ? command : (commands[index - 1] ?? command);
            const uses = (0,_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(source.slice(rangeOf(giver))).matchAll(ENVIRONMENT_USE);
            return [...uses].flatMap(([, each]) => (each ? ((0,_strings_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(each) ?? each) : []));
        });
        // Of the search path, only the folders that the script adds count.
        return names.filter((name) => !/^path$/i.test(name));
    });
}


/***/ }),

/***/ 5060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ commandsIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   KT: () => (/* binding */ closureParametersLength),
/* harmony export */   LC: () => (/* binding */ pipelinesIn),
/* harmony export */   ib: () => (/* binding */ allCommands),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   wX: () => (/* binding */ asGroup)
/* harmony export */ });
const ASSIGNER = /^(let|mut|const|alias|export|\$.*)$/s;
const ASSIGNMENT = /^(\+\+|[-+*/])?=$/;
const ENVIRONMENT_SHORTHAND = /^[A-Za-z_]\w*=/;
/** The commands that stand directly in a file or between one pair of brackets. */
function commandsIn(source, tokens, opener) {
    const commands = [];
    let current;
    let assigner;
    /** Whether a line has ended. A pipe before or after the end carries the statement on. */
    let hasLineEnded = false;
    for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
        if (token.kind === 'comment' || (token.kind === 'newline' && opener === '('))
            continue;
        if (token.kind !== 'word') {
            if (token.kind === 'semicolon')
                assigner = undefined;
            hasLineEnded = token.kind === 'newline' && (hasLineEnded || !!current);
            current = undefined;
            continue;
        }
        if (hasLineEnded)
            [assigner, hasLineEnded] = [undefined, false];
        const text = source.slice(token);
        if (current) {
            current.args.push(token);
            if (ASSIGNMENT.test(text) && ASSIGNER.test(current.name)) {
                [current, assigner] = [undefined, current];
            }
        }
        else if (token.groups.length > 0 || !ENVIRONMENT_SHORTHAND.test(text)) {
            current = { head: token, name: text, args: [], assigner };
            commands.push(current);
        }
    }
    return commands;
}
/** Commands joined by pipes. An assignment is two: its target, then its value. */
function pipelinesIn(source, tokens, opener) {
    const commands = commandsIn(source, tokens, opener);
    const pipelines = [];
    let isPiped = false;
    let end = 0;
    let index = 0;
    let start;
    for (const token of tokens.slice(opener === '{' ? closureParametersLength(tokens) : 0)) {
        if (token.kind === 'pipe')
            isPiped = true;
        if (token.kind !== 'word' || token.start < end)
            continue;
        start ??= token.start;
        const command = commands[index];
        if (command?.head !== token)
            continue;
        const { head, name, args, assigner } = command;
        end = (args.at(-1) ?? head).end;
        if (!isPiped || pipelines.length === 0)
            pipelines.push([]);
        pipelines.at(-1)?.push({ head, name, args, assigner, start, end });
        isPiped = false;
        start = undefined;
        index++;
    }
    return pipelines;
}
/** Whether braces hold a record, and no code. */
function isRecord(source, { tokens }) {
    const [first, second] = wordsIn(tokens);
    if (!first || closureParametersLength(tokens) > 0)
        return false;
    const key = /^(\.\.\.[$({]|("[^"]*"|'[^']*'|`[^`]*`|\$?[^\s"'`^:=]+|\$".*"|\(.*\)):)/s;
    return key.test(source.slice(first)) || (!!second && source.text[second.start] === ':');
}
/** Every command at any depth, each before the commands inside it. */
function allCommands(source, tokens) {
    const found = [];
    const visit = (inside, opener) => {
        if (opener !== '[')
            for (const command of commandsIn(source, inside, opener))
                found.push(command);
        for (const token of inside) {
            if (token.kind === 'word')
                for (const group of token.groups)
                    visit(group.tokens, group.opener);
        }
    };
    visit(tokens);
    return found;
}
/** The group that makes up a whole word, if it opens with this bracket. */
function asGroup(word, opener) {
    const group = word?.groups[0];
    const isWhole = group?.start === word?.start && group?.end === word?.end;
    return isWhole && group?.opener === opener ? group : undefined;
}
function wordsIn(tokens) {
    return tokens.filter((token) => token.kind === 'word');
}
/** How many tokens the `|a, b|` at the start of a closure takes. */
function closureParametersLength(tokens) {
    const first = tokens.findIndex((token) => token.kind !== 'newline' && token.kind !== 'comment');
    if (tokens[first]?.kind !== 'pipe')
        return 0;
    return tokens.findIndex((token, index) => index > first && token.kind === 'pipe') + 1;
}


/***/ })

};
;