"use strict";
exports.id = 631;
exports.ids = [631,990];
exports.modules = {

/***/ 2631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initialise: () => (/* binding */ initialise)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/project/root.ts
var project_root = __webpack_require__(5253);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/support/disk.ts
var disk = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/support/platform.ts
var platform = __webpack_require__(1976);
// EXTERNAL MODULE: ./src/script/strings.ts
var strings = __webpack_require__(2601);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/cli/init/script.ts
/** Writes the build script for the toolchains that were found. */


/** The tasks that the workflow runs, and that cover every toolchain. */
const MAIN_TASKS = ['build', 'lint', 'typecheck', 'type-check', 'check-types', 'test'];
/** Text as one Nushell word that means only itself. */
function word(text) {
    const isPlain = /^[a-z_.][\w./:-]*$/i.test(text) && !/^(true|false|null|nan|inf|\.+\d.*|\.\..*)/i.test(text);
    if (isPlain)
        return text;
    return /^[ -&(-~]*$/.test(text) ? `'${text}'` : (0,strings/* quote */.hD)(text);
}
function list(texts) {
    return `[${texts.map(word).join(' ')}]`;
}
/** The declaration that passes some variables to a task's programs, and makes them count. */
function naming(variables) {
    const fields = [...new Set(variables)]
        .map((name) => (/^[a-z_]\w*$/i.test(name) ? name : (0,strings/* quote */.hD)(name)))
        .map((name) => `${name}: $env.${name}?`);
    if (fields.length === 0)
        return [];
    const line = `fingerprint {${fields.join(', ')}}`;
    return line.length <= 96 ? [line] : ['fingerprint {', ...indented(fields), '}'];
}
/**
 * All toolchains' tasks, with one task to a name. A contested name stays with the first toolchain
 * that cannot give it up. Where there is none, it becomes a task that covers the others.
 */
function tasksOf(toolchains) {
    const byName = (0,collections/* groupBy */.$z)(toolchains.flatMap(({ tasks }) => tasks), ({ name }) => name);
    const renamed = new Map();
    const tasks = toolchains.flatMap(({ prefix, tasks }) => {
        for (const task of tasks) {
            const rivals = byName.get(task.name) ?? [];
            const keeper = rivals.find(({ keepsName }) => keepsName);
            if (rivals.length > 1 && task !== keeper)
                renamed.set(task, `${prefix}:${task.name}`);
        }
        const nameOf = (name) => tasks.flatMap((task) => (task.name === name ? (renamed.get(task) ?? []) : []))[0] ?? name;
        return tasks.map((task) => ({
            ...task,
            name: nameOf(task.name),
            depends: task.depends?.map(nameOf),
        }));
    });
    const covering = MAIN_TASKS.flatMap((name) => {
        const rivals = byName.get(name) ?? [];
        if (rivals.length < 2 || rivals.some(({ keepsName }) => keepsName))
            return [];
        const depends = rivals.flatMap((task) => renamed.get(task) ?? []);
        return { name, description: `Runs each toolchain's ${name}.`, flags: ['--pure'], depends };
    });
    return [...tasks, ...covering];
}
function formatScript(headers, tasks) {
    const paragraphs = [...headers.map((lines) => lines.join('\n')), ...tasks.map(formatTask)];
    return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
function formatTask(task) {
    const { name, description, flags = [], parameters = '', depends = [], run } = task;
    const declarations = [
        ...depends.map((each) => `depends ${word(each)}`),
        ...(task.declarations ?? []),
    ];
    const head = ['def-task', ...flags, word(name), `[${parameters}]`].join(' ');
    const bodies = [declarations, run ?? []].filter((lines) => lines.length > 0);
    const oneLine = [head, ...bodies.map(([line]) => `{ ${line} }`)].join(' ');
    const isShort = oneLine.length <= 100 && bodies.every((lines) => lines.length === 1);
    const blocks = bodies.map((lines) => ['{', ...indented(lines), '}'].join('\n'));
    return `# ${description.replace(/\s+/g, ' ')}\n${isShort ? oneLine : [head, ...blocks].join(' ')}`;
}
function indented(lines) {
    return lines.map((line) => `  ${line}`);
}

;// CONCATENATED MODULE: ./src/cli/init/languages.ts
/** The toolchains whose tasks hardly depend on the project: CMake, Cargo, Go and Python. */

function cmake(folder) {
    const lists = folder.read('CMakeLists.txt');
    if (!lists)
        return undefined;
    // A run starts by emptying this folder, so it must not be one that has another use.
    const isFree = !folder.has('build') || folder.has('build/CMakeCache.txt');
    const output = isFree && !folder.has('package.json') ? 'build' : 'cmake-build';
    const hasTests = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest\b)/im.test(lists);
    const tasks = [
        {
            name: 'build',
            description: `Configures and builds in ${output}/.`,
            flags: ['--auto', '--incremental'],
            declarations: [`produces ${output}`],
            run: [`cmake -S . -B ${output}`, `cmake --build ${output} --parallel (sys cpu | length)`],
        },
    ];
    if (hasTests)
        tasks.push(testTask(`ctest --test-dir ${output} --output-on-failure`));
    return { prefix: 'cmake', found: 'a CMake project', tasks, steps: [] };
}
function cargo(folder) {
    const manifest = folder.read('Cargo.toml');
    if (!manifest)
        return undefined;
    const isWorkspace = /^\s*\[workspace[\].]/m.test(manifest);
    const isLocked = folder.has('Cargo.lock') && !/^\/?Cargo\.lock$/m.test(folder.read('.gitignore'));
    const options = `${isWorkspace ? ' --workspace' : ''}${isLocked ? ' --locked' : ''}`;
    return {
        prefix: 'cargo',
        found: `a Cargo ${isWorkspace ? 'workspace' : 'package'}`,
        tasks: [
            {
                name: 'build',
                description: 'Builds the code and its tests.',
                flags: ['--auto', '--incremental'],
                declarations: ['produces target', 'fingerprint (rustc --version)'],
                run: [`cargo build --all-targets${options}`],
            },
            testTask(`cargo test${options}`),
        ],
        steps: [
            folder.first('rust-toolchain.toml', 'rust-toolchain')
                ? { run: 'rustup toolchain install' }
                : { uses: 'dtolnay/rust-toolchain@stable' },
        ],
    };
}
function go(folder) {
    const file = folder.first('go.work', 'go.mod');
    if (!file)
        return undefined;
    const uses = [...folder.read('go.work').matchAll(/^\s*(?:use\s+)?(\.[^\s)]*)/gm)];
    const packages = (uses.length > 0 ? uses.map(([, module = '']) => module) : ['.'])
        .map((module) => word(`${module.replace(/\/$/, '')}/...`))
        .join(' ');
    return {
        prefix: 'go',
        found: `a Go ${file === 'go.work' ? 'workspace' : 'module'}`,
        tasks: [
            {
                name: 'build',
                description: 'Builds every package.',
                flags: ['--auto'],
                // The commit is no input, so a restored program would name an old one.
                run: [`go build -buildvcs=false ${packages}`],
            },
            // From its own cache, Go would report a pass without running the test.
            testTask(`go test -count=1 ${packages}`),
        ],
        steps: [{ uses: 'actions/setup-go@v6', with: { 'go-version-file': folder.forWorkflow(file) } }],
    };
}
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'setup.py', 'tox.ini'];
function python(folder) {
    const requirements = [
        ...folder.list().filter((name) => /requirements.*\.txt$/.test(name)),
        ...folder.list('requirements').map((name) => `requirements/${name}`),
    ].filter((file) => /^requirements\.txt$|(dev|test|base).*\.txt$/.test(file));
    const hasTests = folder.first('pytest.ini', 'pytest.toml', 'conftest.py') ??
        [...PYTHON_SETTINGS, ...requirements].find((file) => folder.read(file).includes('pytest')) ??
        ['.', 'test', 'tests']
            .flatMap((each) => folder.list(each))
            .find((name) => /^(test_.*|.*_test)\.py$/.test(name));
    if (!hasTests)
        return undefined;
    const version = folder.has('.python-version')
        ? { 'python-version-file': folder.forWorkflow('.python-version') }
        : { 'python-version': '3.x' };
    const setUp = { uses: 'actions/setup-python@v6', with: version };
    const locked = (tool, install, run, steps) => ({
        prefix: 'python',
        found: `a Python project with ${tool} and pytest`,
        tasks: [
            { name: 'install', description: 'Brings the environment up to date.', run: [install] },
            {
                ...testTask(`${run} pytest`),
                depends: ['install'],
                declarations: [`sources ${tool}.lock`],
            },
        ],
        steps,
    });
    if (folder.has('uv.lock'))
        return locked('uv', 'uv sync --locked', 'uv run --no-sync', [
            { uses: 'astral-sh/setup-uv@v7' },
        ]);
    if (folder.has('poetry.lock'))
        return locked('poetry', 'poetry install', 'poetry run', [
            setUp,
            { run: 'pipx install poetry' },
        ]);
    const hasVenv = folder.has('.venv');
    const interpreter = hasVenv ? '^$python' : 'python3';
    return {
        prefix: 'python',
        found: 'a Python project with pytest',
        header: hasVenv
            ? [`let python = if ('.venv/bin' | path exists) { '.venv/bin/python' } else { 'python3' }`]
            : [],
        tasks: [
            {
                ...testTask(`${interpreter} -m pytest`),
                depends: [],
                declarations: [
                    '# Packages that are installed outside the project are not observed.',
                    `fingerprint (${interpreter} --version) (${interpreter} -m pip freeze --exclude-editable)`,
                ],
            },
        ],
        steps: [setUp, { run: `python3 -m pip install ${pipArguments(folder, requirements)}` }],
        notes: ['`test` uses the Python packages that are installed. The workflow installs them.'],
    };
}
function pipArguments(folder, requirements) {
    const project = folder.read('pyproject.toml');
    const testGroupIn = (table) => {
        const section = project.split(/^(?=\[)/m).find((each) => each.startsWith(`[${table}]`));
        return ['test', 'tests', 'testing', 'dev'].find((name) => RegExp(`^${name}\\s*=`, 'm').test(section ?? ''));
    };
    const extra = testGroupIn('project.optional-dependencies');
    const group = testGroupIn('dependency-groups');
    const isPackage = folder.has('setup.py') || /^\[(project|build-system)\]/m.test(project);
    return [
        'pytest',
        ...requirements.filter((file) => /^[\w./-]+$/.test(file)).map((file) => `-r ${file}`),
        ...(group ? [`--group ${group}`] : []),
        ...(isPackage ? [extra ? `-e '.[${extra}]'` : '-e .'] : []),
    ].join(' ');
}
function testTask(command) {
    return {
        name: 'test',
        description: 'Runs the tests.',
        flags: ['--auto'],
        depends: ['build'],
        run: [command],
    };
}

// EXTERNAL MODULE: ./src/observe/variables.ts
var variables = __webpack_require__(5813);
;// CONCATENATED MODULE: ./src/cli/init/make.ts
/** A Makefile's phony targets. It is read as text, as even `make --dry-run` runs `$(shell …)`. */


/** Targets whose whole effect is usually their files and their exit status. */
const BUILDS = /^(all|build|compile|default)$/;
const CHECKS = /^(tests?|check|lint|vet|typecheck)$/;
/** Taken for phony also where the Makefile does not say so. */
const CUSTOMARY = /^(all|build|tests?|check|lint|clean|install)$/;
const SET_BY_MAKE = /^(MAKE.*|MFLAGS|CURDIR|RM|COMPILE|LINK|OUTPUT_OPTION)$/;
function make(folder, hasOtherBuild) {
    const file = folder.first('GNUmakefile', 'makefile', 'Makefile');
    if (!file || /generated by "Unix Makefiles"/i.test(folder.read(file)))
        return undefined;
    const text = withIncludes(folder, file, []);
    const rules = rulesIn(text);
    const targets = rules
        .flatMap((rule) => rule.targets)
        .filter((name) => /^[^.$-][^%$]*$/.test(name));
    const declared = rules.flatMap((rule) => (rule.targets.includes('.PHONY') ? rule.needs : []));
    const phony = [...new Set(targets)].filter((name) => declared.includes(name) || (CUSTOMARY.test(name) && !folder.has(name)));
    const goal = /^\.DEFAULT_GOAL\s*[:?]?=\s*(\S+)/m.exec(text)?.[1] ?? targets[0];
    // One task owns the build's files, and the other ways to ask for them depend on it.
    const builder = ['build', goal, 'all'].find((name = '') => BUILDS.test(name) && phony.includes(name));
    const buildsByDefault = !builder && !hasOtherBuild && !!goal && !phony.includes(goal);
    const settings = naming(settingsOf(text));
    const header = settings.length === 0
        ? []
        : [
            '# A cached task gets only the variables that it names, and those of well-known tools.',
            'def make-settings [] {',
            ...settings.map((line) => `  ${line}`),
            '}',
        ];
    // Not --incremental: where a Makefile forgets a header, make would keep a stale object.
    const cached = { flags: ['--auto'], declarations: settings.length > 0 ? ['make-settings'] : [] };
    const tasks = phony.map((name) => {
        const { comment, needs = [] } = rules.findLast((rule) => rule.targets.includes(name)) ?? {};
        const description = comment ?? `Runs \`make ${name}\`.`;
        const task = { name, description, run: [`make ${word(name)}`], keepsName: true };
        if (name === builder)
            return { ...task, ...cached };
        if (!CHECKS.test(name) && !BUILDS.test(name))
            return task;
        const first = builder ?? (buildsByDefault ? 'build' : undefined);
        const checks = needs.filter((each) => each !== name && CHECKS.test(each) && phony.includes(each));
        return { ...task, ...cached, depends: [...(first ? [first] : []), ...checks] };
    });
    const alias = (name, target) => {
        if (!target || phony.includes(name))
            return;
        const description = `The same as \`${target}\`.`;
        tasks.push({ name, description, flags: ['--pure'], depends: [target], keepsName: true });
    };
    if (buildsByDefault)
        tasks.unshift({ name: 'build', description: 'Runs `make`.', ...cached, run: ['make'] });
    alias('build', builder);
    alias('test', ['check', 'tests'].find((name) => phony.includes(name)));
    return tasks.length > 0
        ? { prefix: 'make', found: `a ${file}`, header, tasks, steps: [] }
        : undefined;
}
/** With continued lines joined, and the files that it includes by a plain name in their place. */
function withIncludes(folder, file, including) {
    if (including.includes(file))
        return '';
    return folder
        .read(file)
        .replace(/\\\n\s*/g, ' ')
        .replace(/^[-s]?include +([^#\n]+)/gm, (_, names) => wordsOf(names)
        .map((name) => withIncludes(folder, name, [...including, file]))
        .join('\n'));
}
const ASSIGNMENT = /^ *(?:(?:export|override) +)*([\w.-]+)\s*(:{1,3}|[?+!])?=(.*)/gm;
function rulesIn(text) {
    const values = new Map();
    for (const [, name = '', operator, value = ''] of text.matchAll(ASSIGNMENT))
        values.set(name, `${operator === '+' ? (values.get(name) ?? '') : ''} ${value.split('#')[0]}`);
    const expand = (words, depth = 0) => words.replace(/\$[({]([\w.-]+)[)}]/g, (whole, name) => depth < 4 ? expand(values.get(name)?.trim() ?? whole, depth + 1) : whole);
    const lines = text
        .replace(/^define\b[^]*?^endef\b/gm, '')
        .matchAll(/^(?!\t|\s*(?:if|else|export|vpath)\w*\s)([^:=#\n]+)::?(?![:=])([^=;#\n]*)(?:;.*|#(.*))?$/gm);
    return Array.from(lines, ([, targets = '', needs = '', comment]) => ({
        targets: wordsOf(expand(targets)),
        needs: wordsOf(expand(needs)),
        // The custom of Makefiles that print their own help.
        comment: /^#\s*(\S.*)/.exec(comment ?? '')?.[1],
    }));
}
/** The variables that the Makefile takes from the environment: those that it uses and does not set. */
function settingsOf(text) {
    const code = text.replace(/^\s*#.*/gm, '');
    const set = new Set(Array.from(code.matchAll(ASSIGNMENT), ([, name, operator]) => operator === '?' || operator === '+' ? '' : name));
    const used = code.matchAll(/(?:\$[({]|\$\$|^\s*ifn?def\s+)([A-Z][A-Z\d_]*)\b/gm);
    return Array.from(used, ([, name = '']) => name)
        .filter((name) => !set.has(name) && !SET_BY_MAKE.test(name))
        .filter((name) => !(0,variables/* isToolVariable */.j0)(name) && !(0,variables/* isPassedThrough */.SP)(name))
        .sort();
}
function wordsOf(text) {
    return text.split(/\s+/).filter(Boolean);
}

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/nu/find.ts
var find = __webpack_require__(990);
// EXTERNAL MODULE: ./src/support/fault.ts
var fault = __webpack_require__(575);
;// CONCATENATED MODULE: ./src/cli/init/workspace.ts
/** Reads a workspace with the module that the script will use, so that the two cannot disagree. */





async function readWorkspace(folder, distribution) {
    const nushell = await (0,find.findNushell)(process.env, distribution, (text) => console.error(text));
    const code = `use ${(0,strings/* quote */.hD)(external_node_path_default().join(distribution, 'modules/quake/workspace.nu'))}
    try { {manager: (workspace manager), packages: (workspace packages)} } catch {|error| $error.msg } | to json`;
    const { stdout, stderr, status, error } = (0,external_node_child_process_.spawnSync)(nushell, ['--no-config-file', '--no-std-lib', '--commands', code], { cwd: folder.path, encoding: 'utf8', maxBuffer: Infinity });
    const answer = status === 0 ? JSON.parse(stdout) : (error?.message ?? stderr);
    if (typeof answer === 'string')
        throw new fault/* Fault */.vC(`Cannot read the packages. ${answer}`);
    return answer;
}
/** Comments and trailing commas are allowed, as in `turbo.json`. */
function readJson(folder, file) {
    const keepingStrings = (text, pattern) => text.replace(RegExp(`("(?:[^"\\\\]|\\\\.)*")|${pattern.source}`, 'g'), '$1');
    const text = keepingStrings(keepingStrings(folder.read(file), /\/\/.*|\/\*[^]*?\*\//), /,(?=\s*[\]}])/);
    try {
        return JSON.parse(text || '{}') ?? {};
    }
    catch (error) {
        throw new fault/* Fault */.vC(`${file} is not valid JSON: ${(0,fault/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/cli/init/node-rules.ts
/** Which scripts become tasks, with the order, outputs and variables that Turborepo or Wireit has for them. */



const COMMON_SCRIPTS = [...MAIN_TASKS, 'check', 'format:check', 'dev'];
/** Turborepo's settings that are carried over, or that observation makes needless. */
const COVERED = /^(dependsOn|outputs|env|passThroughEnv|cache|persistent|inputs|dotEnv|description|extends)$/;
function carryOver(folder, packages) {
    const rules = new Rules(packages);
    const turboFile = folder.first('turbo.json', 'turbo.jsonc');
    const hasWireit = packages.some(({ wireit }) => Object.keys(wireit).length > 0);
    for (const script of COMMON_SCRIPTS)
        rules.of(script);
    if (turboFile)
        addTurborepo(rules, folder, turboFile);
    addWireit(rules);
    const origin = turboFile ?? (hasWireit ? 'Wireit' : undefined);
    return { rules: rules.finish(), notes: [...rules.notes], origin };
}
class Rules {
    packages;
    notes = new Set();
    byScript = new Map();
    constructor(packages) {
        this.packages = packages;
    }
    /** A script's rule, unless no package has the script. */
    of(script) {
        const exists = this.packages.some(({ scripts }) => Object.hasOwn(scripts, script));
        if (!exists || script === 'install')
            return undefined;
        const isService = script === 'dev';
        const rule = this.byScript.get(script) ?? {
            ...{ script, after: [], outputs: [], exceptions: [], variables: [] },
            ...{ isCached: !isService, isService },
        };
        this.byScript.set(script, rule);
        return rule;
    }
    lose(what) {
        this.notes.add(`Not carried over: ${what}.`);
    }
    /** Adds the order that holds everywhere: builds follow the dependencies, and checks the builds. */
    finish() {
        const rules = [...this.byScript.values()];
        const build = this.byScript.get('build');
        if (!build)
            return rules;
        const wireitOf = (script) => this.packages.flatMap(({ wireit }) => wireitSteps(wireit[script]?.dependencies));
        const beforeBuild = (0,collections/* reach */.gl)(['build'], (script) => {
            const { after = [], exceptions = [] } = this.byScript.get(script) ?? {};
            return [...after, ...exceptions.flatMap((each) => each.after)]
                .map(scriptOf)
                .concat(wireitOf(script));
        });
        const isWireit = (script) => this.packages.every(({ scripts, wireit }) => !(script in scripts) || script in wireit);
        for (const rule of rules) {
            const { script, after, isService } = rule;
            if (!COMMON_SCRIPTS.includes(script) || isWireit(script))
                continue;
            // A check lists the folder in which the build puts its output, so it waits for that too.
            const step = script === 'build' || isService ? '^build' : 'build';
            if (script !== 'build' && beforeBuild.has(script))
                continue;
            if (!after.includes('build'))
                rule.after = [...after.filter((each) => each !== '^build'), step];
        }
        return rules;
    }
}
function addTurborepo(rules, folder, file) {
    const root = readJson(folder, file);
    const tasksIn = ({ tasks, pipeline }) => Object.entries(tasks ?? pipeline ?? {});
    const ofPackages = rules.packages.slice(1).flatMap(({ name, folder: inner }) => {
        const own = folder.first(`${inner}/turbo.json`, `${inner}/turbo.jsonc`);
        const tasks = own ? tasksIn(readJson(folder, own)) : [];
        return tasks.map(([script, task]) => [`${name}#${script}`, task]);
    });
    const nameOf = (owner) => rules.packages.find((each, index) => each.name === owner || (owner === '//' && index === 0))
        ?.name;
    const all = [...tasksIn(root), ...ofPackages];
    /** A task that no package has a script for only hands on what it depends on. */
    const stepsOf = (steps = [], seen = []) => steps.flatMap((step) => {
        if (step.startsWith('$') || seen.includes(step))
            return [];
        if (step.includes('#') && !nameOf(step.slice(0, step.indexOf('#'))))
            return [];
        if (rules.of(scriptOf(step)))
            return step;
        const handedOn = all.find(([id]) => id === scriptOf(step))?.[1].dependsOn;
        return stepsOf(handedOn, [...seen, step]);
    });
    const variablesAmong = (names) => names.filter((name) => {
        if (name.includes('*') && !name.startsWith('!'))
            rules.lose(`the pattern ${name}. Name each such variable in \`fingerprint\``);
        return !/^[!$]|\*/.test(name);
    });
    const claimed = new Set();
    for (const [id, task] of all) {
        const rule = rules.of(scriptOf(id));
        if (!rule)
            continue;
        const owner = id.includes('#') ? id.slice(0, id.indexOf('#')) : undefined;
        const after = [...new Set(stepsOf(task.dependsOn))];
        // Only one task can own a file. What the others write is still observed.
        const outputs = (task.outputs ?? []).filter((pattern) => {
            const isFree = !claimed.has(pattern) && !pattern.includes('$TURBO');
            return isFree && task.cache !== false;
        });
        if (!outputs.some((pattern) => !pattern.startsWith('!')))
            outputs.length = 0;
        if (owner === undefined) {
            for (const pattern of outputs)
                if (!pattern.startsWith('!'))
                    claimed.add(pattern);
            Object.assign(rule, { after, outputs });
        }
        else if (nameOf(owner) && after.length + outputs.length > 0) {
            rule.exceptions.push({ package: nameOf(owner) ?? '', after, outputs });
        }
        const older = (task.dependsOn ?? []).flatMap((step) => /^\$(\w+)$/.exec(step)?.[1] ?? []);
        rule.variables.push(...variablesAmong([...older, ...(task.env ?? []), ...(task.passThroughEnv ?? [])]));
        rule.isService ||= task.persistent === true;
        rule.isCached &&= task.cache !== false && !rule.isService;
        if (task.cache === false && !rule.isService)
            rules.notes.add(`\`${rule.script}\` always runs, as \`${id}\` has "cache": false.`);
        for (const key of Object.keys(task))
            if (!COVERED.test(key))
                rules.lose(`"${key}" of \`${id}\``);
    }
    const everywhere = variablesAmong([
        ...(root.globalEnv ?? []),
        ...(root.globalPassThroughEnv ?? []),
    ]);
    for (const script of new Set([...COMMON_SCRIPTS, ...all.map(([id]) => scriptOf(id))]))
        rules.of(script)?.variables.push(...everywhere);
    if (root.globalPassThroughEnv?.length || all.some(([, task]) => task.passThroughEnv?.length))
        rules.notes.add('The pass-through variables are in `fingerprint`, so their values count.');
    if (root.remoteCache)
        rules.lose('"remoteCache". Set QUAKE_REMOTE_CACHE to use that server');
}
/** The workspace module reads each script's command, dependencies and output as it runs. */
function addWireit(rules) {
    for (const { wireit } of rules.packages) {
        for (const [script, settings] of Object.entries(wireit)) {
            const rule = rules.of(script);
            if (!rule)
                continue;
            const { command, files, output, env = {}, service, dependencies } = settings;
            wireitSteps(dependencies).forEach((step) => rules.of(step));
            rule.variables.push(...Object.keys(env).filter((name) => typeof env[name] !== 'string'));
            rule.isService = !!service;
            if (typeof service === 'object')
                rule.ready = service.readyWhen?.lineMatches;
            // That is how Wireit is told to run a command every time.
            const alwaysRuns = !!command && !service && !(files && output);
            rule.isCached &&= !service && !alwaysRuns;
            if (alwaysRuns)
                rules.notes.add(`\`${script}\` always runs, as under Wireit without "files" and "output".`);
            for (const key of ['clean', 'allowUsuallyExcludedPaths'])
                if (key in settings)
                    rules.lose(`"${key}" of \`${script}\``);
        }
    }
}
function wireitSteps(dependencies = []) {
    return dependencies
        .map((each) => (typeof each === 'string' ? each : each.script))
        .map((step) => step.replace(/^\.[^:]*:/, ''));
}
function scriptOf(step) {
    return step.replace(/^\^|^.*#/, '');
}

;// CONCATENATED MODULE: ./src/cli/init/node.ts
/** A package or a workspace of npm, pnpm, Yarn or Bun. */




/** Scripts of an install that leave nothing outside `node_modules` that a build needs. */
const HARMLESS_HOOK = /^((npx( -y)?|pnpm( exec| dlx)?|yarn) )?(husky|simple-git-hooks|lefthook|patch-package|only-allow|manypkg|sherif)\b[^&;]*$/;
async function node(folder, distribution) {
    if (!folder.first('package.json', 'pnpm-workspace.yaml'))
        return undefined;
    const workspace = await readWorkspace(folder, distribution);
    const { manager, packages } = workspace;
    const { rules, notes, origin } = carryOver(folder, packages);
    const isWorkspace = packages.length > 1;
    const usesModule = isWorkspace || origin !== undefined;
    const install = installTask(folder, workspace, usesModule, notes);
    const tasks = rules.map((rule) => usesModule ? workspaceTask(rule, packages) : packageTask(rule, manager));
    const rootScripts = readJson(folder, 'package.json').scripts ?? {};
    for (const { script } of isWorkspace ? rules.filter(({ isService }) => !isService) : []) {
        const command = rootScripts[script];
        if (command && !packages[0]?.scripts[script] && !/^turbo( run)? [\w:-]+$/.test(command))
            notes.push(`\`${script}\` runs each package's script, and not the root's \`${command}\`.`);
    }
    const kind = isWorkspace ? `workspace of ${(0,words/* count */.U9)(packages.length - 1, 'package')}` : 'package';
    return {
        prefix: manager,
        found: `${NAMES[manager]} ${kind}${origin ? `, with ${origin}` : ''}`,
        header: usesModule ? ['use quake/workspace.nu', '', 'let packages = workspace packages'] : [],
        tasks: [install, ...tasks],
        steps: stepsFor(folder, manager),
        notes,
    };
}
function packageTask({ script, after, isService }, manager) {
    const own = after.filter((step) => !step.startsWith('^'));
    return {
        name: script,
        description: `Runs the script \`${script}\`.`,
        flags: [isService ? '--service' : '--auto'],
        depends: own.length > 0 ? own : ['install'],
        run: [`${manager} run ${word(script)}`],
    };
}
function workspaceTask(rule, packages) {
    const { script, isService, ready } = rule;
    const declare = ({ after, outputs }) => [
        `workspace declare $packages ${word(script)} $package`,
        ...(after.length > 0 ? [`--after ${list(after)}`] : []),
        ...(outputs.length > 0 ? [`--produces ${list(outputs)}`] : []),
    ].join(' ');
    const owners = packages.filter(({ scripts }) => script in scripts);
    // A service cannot stand for several, so it needs a package.
    const fallback = packages.length === 1 || (isService && owners.length === 1) ? owners[0] : undefined;
    const takesAll = !fallback && !isService;
    return {
        name: script,
        description: `Runs the script \`${script}\`${takesAll ? ' of every package, or of one' : fallback ? '' : ' of a package'}.`,
        flags: [
            ...(isService ? ['--service'] : rule.isCached ? ['--auto'] : []),
            ...(ready ? ['--ready', word(ready)] : []),
            '--concurrent',
        ],
        parameters: `package${takesAll ? '?' : ''}: string${fallback ? ` = ${word(fallback.name)}` : ''}`,
        depends: ['install'],
        declarations: [
            declare(rule),
            ...rule.exceptions.map((each) => `if $package == ${JSON.stringify(each.package)} { ${declare(each)} }`),
            ...(rule.isCached ? naming(rule.variables) : []),
        ],
        run: [`workspace run-script ${word(script)} $package $task.sources`],
        keepsName: true,
    };
}
function installTask(folder, { manager, packages }, usesModule, notes) {
    const lock = folder.first(...LOCK_FILES[manager]);
    const isModernYarn = manager === 'yarn' && hasModernYarn(folder);
    const hook = packages
        .flatMap(({ scripts }) => ['preinstall', 'install', 'postinstall', 'prepare'].map((name) => scripts[name]))
        .find((command) => command && !HARMLESS_HOOK.test(command));
    const frozen = {
        npm: hook ? 'npm install --no-save' : 'npm ci',
        pnpm: 'pnpm install --frozen-lockfile',
        yarn: `yarn install ${isModernYarn ? '--immutable' : '--frozen-lockfile'}`,
        bun: 'bun install --frozen-lockfile',
    };
    const unlocked = {
        npm: 'npm install --no-package-lock',
        pnpm: 'pnpm install --no-lockfile',
        yarn: `yarn install${isModernYarn ? '' : ' --no-lockfile'}`,
        bun: 'bun install --no-save',
    };
    const task = {
        name: 'install',
        description: 'Installs the dependencies.',
        run: [(lock ? frozen : unlocked)[manager]],
    };
    if (hook || isModernYarn) {
        const writer = hook ? `the hook \`${hook}\` may write` : 'this Yarn writes';
        notes.push(`\`install\` always runs, as ${writer} outside node_modules.`);
        return task;
    }
    if (!lock)
        notes.push('There is no lock file, so `install` keeps the versions that it first got.');
    if (folder.has('node_modules'))
        notes.push('The first `install` moves the present node_modules to .quake/set-aside.');
    const settings = ['.npmrc', '.yarnrc', '.pnpmfile.cjs', 'bunfig.toml', 'patches'];
    const sources = ['package.json', ...LOCK_FILES[manager], ...settings].filter((file) => folder.has(file));
    const copied = Array.from(folder.read('package.json').matchAll(/"file:([^"]+)"/g), ([, file = '']) => file);
    return {
        ...task,
        // A package manager lists the packages' folders, so each new file there would cost an install.
        flags: ['--no-observe'],
        declarations: [
            ...(usesModule
                ? ['workspace declare-install $packages']
                : [`sources ${[...sources, ...copied].map(word).join(' ')}`, 'produces node_modules']),
            'fingerprint (node --version)',
        ],
        run: [
            ...task.run,
            ...(usesModule || !hasDependencies(folder)
                ? ['mkdir ...$task.artifacts # Also where there was nothing to install']
                : []),
        ],
    };
}
const NAMES = { npm: 'an npm', pnpm: 'a pnpm', yarn: 'a Yarn', bun: 'a Bun' };
const LOCK_FILES = {
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
    pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
};
function hasDependencies(folder) {
    return /"(dependencies|devDependencies)"\s*:\s*\{\s*"/.test(folder.read('package.json'));
}
function hasModernYarn(folder) {
    return (folder.has('.yarnrc.yml') ||
        /^__metadata:/m.test(folder.read('yarn.lock')) ||
        /"yarn@(?!1\.)/.test(folder.read('package.json')));
}
function stepsFor(folder, manager) {
    const versionFile = folder.first('.nvmrc', '.node-version');
    const setUp = {
        uses: 'actions/setup-node@v6',
        with: {
            ...(versionFile
                ? { 'node-version-file': folder.forWorkflow(versionFile) }
                : { 'node-version': process.versions.node.replace(/\..*/, '') }),
            // quake restores node_modules itself.
            'package-manager-cache': 'false',
        },
    };
    if (manager === 'bun')
        return [setUp, { uses: 'oven-sh/setup-bun@v2' }];
    if (manager === 'yarn' && hasModernYarn(folder))
        return [setUp, { run: 'npm install --global --force corepack && corepack enable' }];
    if (manager !== 'pnpm')
        return [setUp];
    const format = /^lockfileVersion: '?(\d+)/.exec(folder.read('pnpm-lock.yaml'))?.[1];
    const inputs = !/"packageManager"\s*:/.test(folder.read('package.json'))
        ? { version: format === '5' ? '7' : format === '6' ? '8' : '10' }
        : folder.inRepository
            ? { package_json_file: folder.forWorkflow('package.json') }
            : undefined;
    return [{ uses: 'pnpm/action-setup@v4', with: inputs }, setUp];
}

;// CONCATENATED MODULE: ./src/cli/init/toolchain.ts



/** The folder that is being read. */
class Folder {
    path;
    inRepository;
    /** @param inRepository its path from the top of the repository, with `/` */
    constructor(path, inRepository) {
        this.path = path;
        this.inRepository = inRepository;
    }
    has(file) {
        return external_node_fs_default().existsSync(external_node_path_default().join(this.path, file));
    }
    /** The first of some files that exists. */
    first(...files) {
        return files.find((file) => this.has(file));
    }
    /** A file's text, which is empty where there is none. */
    read(file) {
        const text = (0,fault/* attempt */.CD)(() => external_node_fs_default().readFileSync(external_node_path_default().join(this.path, file), 'utf8')) ?? '';
        return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
    }
    list(folder = '.') {
        return (0,fault/* attempt */.CD)(() => external_node_fs_default().readdirSync(external_node_path_default().join(this.path, folder)).sort()) ?? [];
    }
    /** A file's path as a workflow's inputs need it. */
    forWorkflow(file) {
        return external_node_path_default().posix.join(this.inRepository, file);
    }
}

;// CONCATENATED MODULE: ./src/cli/init/workflow.ts
/** Writes the workflow that sets up the toolchains and runs the tasks. */




function formatWorkflow(repository, folder, setUp, tasks) {
    const hasSubmodules = external_node_fs_default().existsSync(external_node_path_default().join(repository, '.gitmodules'));
    const place = folder.inRepository ? { 'working-directory': folder.inRepository } : undefined;
    const steps = [
        { uses: 'actions/checkout@v6', with: hasSubmodules ? { submodules: 'recursive' } : undefined },
        ...setUp,
        { uses: 'quake-build/action@v1', with: { tasks: tasks.join(', '), ...place } },
    ];
    const fields = (values = {}, indent) => Object.entries(values).map(([name, value]) => `${indent}${name}: ${scalar(value)}`);
    const lines = steps.flatMap((step) => 'run' in step
        ? [`- run: ${scalar(step.run)}`, ...fields(place, '  ')]
        : [`- uses: ${step.uses}`, ...(step.with ? ['  with:', ...fields(step.with, '    ')] : [])]);
    return `name: quake

on:
  push:
    branches: [${scalar(defaultBranch(repository))}]
  pull_request:

permissions:
  contents: read

jobs:
  quake:
    runs-on: ubuntu-latest
    steps:
${lines.map((line) => `      ${line}\n`).join('')}`;
}
/** Pull requests restore what runs on this branch have saved. */
function defaultBranch(repository) {
    const git = (...args) => (0,fault/* attempt */.CD)(() => (0,external_node_child_process_.execFileSync)('git', args, { cwd: repository, encoding: 'utf8', stdio: 'pipe' }).trim());
    return (git('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
        ['main', 'master'].find((name) => git('rev-parse', '--verify', `refs/heads/${name}`)) ??
        git('symbolic-ref', '--short', 'HEAD') ??
        'main');
}
function scalar(text) {
    const isPlain = /^\.?[a-z]([\w./*-]|,? (?=[\w.-])|:(?=\w))*$/i.test(text) &&
        !/^(true|false|null|yes|no|on|off|\.inf|\.nan)$/i.test(text);
    return isPlain ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./src/cli/init/init.ts
/** `quake --init`: reads a folder, and writes a script and a workflow for what it finds there. */













const STARTER = {
    prefix: '',
    found: 'no toolchain that quake knows, so the script is an example',
    tasks: [
        {
            name: 'build',
            description: 'Builds the project. It runs again only when a source or its run body changes.',
            declarations: [
                'sources [] # Name the files that it reads, as in: sources src package.json',
                'produces out/hello.txt',
            ],
            run: ['mkdir out', '"Hello from quake\\n" | save --force out/hello.txt'],
        },
        {
            name: 'test',
            description: 'Checks what was built.',
            depends: ['build'],
            run: ['open out/hello.txt | str trim'],
        },
    ],
    steps: [],
};
/** Overwrites nothing, and says what it found and did. */
async function initialise(typed, distribution) {
    const root = (0,project_root/* realFolder */.PX)(external_node_path_default().resolve(typed));
    const repository = (0,folders/* repositoryOf */._M)(root) ?? root;
    const folder = new Folder(root, platform/* platform */.i.relative(repository, root));
    const toolchains = await toolchainsIn(folder, distribution);
    const tasks = tasksOf(toolchains);
    const names = tasks.map(({ name }) => name);
    const checks = checksAmong(tasks);
    const ownScript = project_root/* SCRIPT_NAMES */.DF.map((name) => external_node_path_default().join(root, name)).find(exists);
    const headers = toolchains.map((each) => each.header ?? []);
    const steps = toolchains.flatMap((each) => each.steps);
    const lines = [
        ...toolchains.map(({ found }) => `Found ${found}`),
        create(ownScript ?? external_node_path_default().join(root, project_root/* SCRIPT_NAMES */.DF[0]), formatScript(headers, tasks)),
        create(external_node_path_default().join(repository, '.github/workflows/quake.yml'), formatWorkflow(repository, folder, steps, ownScript ? ['test'] : checks)),
    ];
    if (ownScript)
        return [...lines, 'Try `quake list`.'].join('\n');
    return (0,report_text/* plainText */.wh)([
        ...lines,
        `The tasks are ${names.join(', ')}`,
        ...toolchains.flatMap(({ notes = [] }) => notes.map((note) => `- ${note}`)),
        `Try \`quake ${checks.at(-1)}\`.`,
    ].join('\n'));
}
async function toolchainsIn(folder, distribution) {
    const packages = await node(folder, distribution);
    const others = [cmake, cargo, go, python].map((read) => read(folder));
    const languages = [packages, ...others].filter((each) => each !== undefined);
    const hasBuild = languages.some(({ tasks }) => tasks.some(({ name }) => name === 'build'));
    const makefile = make(folder, hasBuild);
    const all = makefile ? [...languages, makefile] : languages;
    return all.length > 0 ? all : [STARTER];
}
/** The tasks for the workflow. */
function checksAmong(tasks) {
    const names = tasks.map(({ name }) => name);
    const checks = MAIN_TASKS.flatMap((name) => {
        const task = tasks.find((each) => each.name === name);
        // A Makefile is taken to drive the other toolchains. A workspace's task, which takes a package, is not.
        const others = task?.parameters ? ['cmake', 'cargo', 'go', 'python'] : [];
        return [...others.map((prefix) => `${prefix}:${name}`), name];
    }).filter((name) => names.includes(name));
    return checks.length > 0 ? checks : names.slice(0, 1);
}
function exists(file) {
    return external_node_fs_default().lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}
function create(file, content) {
    const shown = external_node_path_default().relative(process.cwd(), file);
    if (exists(file))
        return `Kept ${shown}, which already exists`;
    (0,disk/* inFolder */._z)(file, () => external_node_fs_default().writeFileSync(file, content, { flag: 'wx' }));
    return `Wrote ${shown}`;
}


/***/ }),

/***/ 990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findNushell: () => (/* binding */ findNushell),
/* harmony export */   findPlugins: () => (/* binding */ findPlugins),
/* harmony export */   givenNushell: () => (/* binding */ givenNushell),
/* harmony export */   packageFor: () => (/* binding */ packageFor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(575);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1914);
/* harmony import */ var _support_platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1976);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4729);







/** The Nushell for the command line: `QUAKE_NU`, the packaged one, one on `PATH`, or a download. */
async function findNushell(env, installation, announce) {
    if (env.QUAKE_NU?.trim())
        return givenNushell(env.QUAKE_NU.trim(), 'QUAKE_NU', env, process.cwd());
    const inPackage = `node_modules/${packageFor(process)}/bin`;
    const [packaged] = programs('nu', (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersUpFrom */ .tD)(installation).map((each) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(each, inPackage)));
    if (packaged)
        return packaged;
    for (const candidate of programs('nu', _support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env))) {
        if (await (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .versionOf */ .E4)(candidate).then(_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isSupported */ .TT, () => false))
            return candidate;
    }
    const { installNushell } = await __webpack_require__.e(/* import() */ 890).then(__webpack_require__.bind(__webpack_require__, 8890));
    const toolCache = env.RUNNER_TOOL_CACHE || node_path__WEBPACK_IMPORTED_MODULE_2___default().join(_support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.userCacheFolder(env, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)()), 'quake');
    return installNushell({
        version: _version_js__WEBPACK_IMPORTED_MODULE_6__/* .DEFAULT_VERSION */ .jD,
        mirror: env.QUAKE_NU_MIRROR,
        toolCache,
        announce,
    });
}
/** The npm package that holds Nushell for a system. */
function packageFor({ platform, arch }) {
    return `@nushell/${platform === 'win32' ? 'windows' : platform}-${arch}`;
}
/** Resolves a path, or a name on `PATH`, that the user gave for Nushell. */
function givenNushell(given, setting, env, base) {
    const [found] = programs(given, /[\\/]/.test(given) ? [base] : [..._support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env), base]);
    if (found)
        return found;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`${setting} is \`${given}\`, which is not an executable file.`, {
        help: 'Give the path of a `nu` binary, or leave it unset.',
    });
}
/** Resolves a list of plugin paths, or names such as `query` that stand beside Nushell or on `PATH`. */
function findPlugins(list, nushell, root, env) {
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(nushell), root, ..._support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.searchPath(env)];
    const entries = list.split(/[,\r\n]/).map((entry) => entry.trim());
    const names = entries.flatMap((entry) => (/[\\/]/.test(entry) ? entry : entry.split(/\s+/)));
    return names.filter(Boolean).map((name) => {
        const [found] = /[\\/]/.test(name)
            ? programs(name, [root])
            : programs(name.replace(/^(nu_plugin_)?/, 'nu_plugin_'), folders);
        if (found)
            return found;
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .Fault */ .vC(`Cannot find the Nushell plugin \`${name}\`.`, {
            help: 'Give the path of an executable `nu_plugin_*` file, or put it beside `nu` or on PATH.',
        });
    });
}
function programs(name, folders) {
    const names = [...new Set([_support_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platform */ .i.executable(name), name])];
    return folders
        .flatMap((folder) => names.map((each) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(folder, each)))
        .filter((file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.isFile()))
        .filter((file) => (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK) ?? true));
}


/***/ }),

/***/ 4729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   TT: () => (/* binding */ isSupported),
/* harmony export */   jD: () => (/* binding */ DEFAULT_VERSION),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* unused harmony export OLDEST_VERSION */
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(575);

const DEFAULT_VERSION = '0.115.1';
const OLDEST_VERSION = '0.109.1';
function isSupported(version) {
    const padded = (text) => text.replace(/\d+/g, (number) => number.padStart(9, '0'));
    return padded(version) >= padded(OLDEST_VERSION);
}
function checkVersion(version, origin) {
    if (isSupported(version))
        return;
    throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`Nushell ${version} (${origin}) is too old.`, {
        help: `quake needs Nushell ${OLDEST_VERSION} or later, and is tested with ${DEFAULT_VERSION}.`,
    });
}
/** Asks a binary for its version. */
async function versionOf(binary) {
    const { execFile } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1421, 23));
    const printed = await new Promise((resolve, reject) => {
        execFile(binary, ['--version'], { timeout: 10_000 }, (error, stdout) => {
            if (!error)
                resolve(stdout);
            else
                reject(new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`Cannot run Nushell at \`${binary}\`.`, { help: error.message.trim() }));
        });
    });
    const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
    if (version === undefined)
        throw new _support_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`\`${binary}\` is not Nushell: it gives no version.`);
    return version;
}


/***/ })

};
;