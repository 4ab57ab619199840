"use strict";
exports.id = 434;
exports.ids = [434,202];
exports.modules = {

/***/ 1434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   complete: () => (/* binding */ complete)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3809);
/* harmony import */ var _nu_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(990);
/* harmony import */ var _project_root_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5253);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5655);
/* harmony import */ var _run_evaluator_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6897);
/* harmony import */ var _run_with_build_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5504);
/* harmony import */ var _script_signature_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3337);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1442);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1506);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(776);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2202);












const CHOICES = {
    cache: _cache_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .CACHE_MODES */ ._,
    restore: ['all', 'requested'],
    observe: ['on', 'strict', 'off'],
    completions: _scripts_js__WEBPACK_IMPORTED_MODULE_10__.SHELLS,
};
/**
 * The lines that a shell's script expects.
 * @param args the words after `quake`. The last is the one to complete, and may be empty.
 */
async function complete(args, distribution, signal) {
    const typed = args.at(-1) ?? '';
    const { given, words } = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_8__/* .splitArguments */ .v)(args.slice(0, -1));
    const folder = given.findLast(({ name }) => name === 'project')?.value ?? '.';
    const tasks = () => loadTasks(folder, distribution, signal).catch(() => []);
    const taskNames = async () => (await tasks()).map(({ name, description }) => [name, description]);
    const valuesOf = async (option, prefix = '') => {
        const values = option === 'task' ? await taskNames() : CHOICES[option]?.map((each) => [each]);
        return (values ?? []).map(([text, description]) => [prefix + text, description]);
    };
    const candidates = async () => {
        const [first, ...rest] = words;
        if (first !== undefined && first !== 'list' && first !== 'inspect') {
            const task = (await tasks()).find(({ name }) => name === first);
            return task && typed.startsWith('-') && !rest.includes('--') ? flagsOf(task) : [];
        }
        const options = Object.entries(_options_js__WEBPACK_IMPORTED_MODULE_9__/* .OPTIONS */ .l);
        const last = given.at(-1);
        const lacksValue = options.some(([name, { value }]) => name === last?.name && value);
        if (last && lacksValue && last.value === undefined)
            return valuesOf(last.name);
        const [prefix, option] = /^--([\w-]+)=/.exec(typed) ?? [];
        if (option)
            return valuesOf(option, prefix);
        if (typed.startsWith('-'))
            return options.map(([name, { help }]) => [`--${name}`, help]);
        if (first !== undefined)
            return first === 'inspect' ? taskNames() : [];
        return [
            ...(await taskNames()),
            ['list', 'List the tasks'],
            ['inspect', 'Print the project as JSON'],
        ];
    };
    return (await candidates())
        .filter(([text]) => text.startsWith(typed) && !/[\0-\x1f\x7f]/.test(text))
        .map(([text, about = '']) => `${text}\t${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(about.split('\n', 1).join(''))}\n`)
        .join('');
}
function flagsOf({ parameters }) {
    const own = parameters.filter(_script_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .isFlag */ .RV).map((each) => [(0,_script_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .spell */ .lO)(each), each.description]);
    return [...own, ['--help', 'Describe this task']];
}
/** Runs the script's top level, in silence. */
async function loadTasks(folder, distribution, signal) {
    const { env } = process;
    const { settings } = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_8__/* .parseCommandLine */ .D)((0,_arguments_js__WEBPACK_IMPORTED_MODULE_8__/* .splitArguments */ .v)([]));
    const context = { settings, env, secrets: new _support_secrets_js__WEBPACK_IMPORTED_MODULE_11__/* .Secrets */ .S(), report: () => { }, signal };
    const script = (0,_project_root_js__WEBPACK_IMPORTED_MODULE_3__/* .findScript */ .fv)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder));
    const nushell = await (0,_nu_find_js__WEBPACK_IMPORTED_MODULE_2__.findNushell)(env, distribution, () => { });
    const plugins = env.QUAKE_NU_PLUGINS ?? '';
    const evaluator = new _run_evaluator_js__WEBPACK_IMPORTED_MODULE_5__.Evaluator({ script, nushell, plugins, distribution }, context);
    const tasks = [];
    await (0,_run_with_build_js__WEBPACK_IMPORTED_MODULE_6__/* .withBuild */ .T)(Promise.resolve(evaluator), ({ project }) => void tasks.push(...project.tasks.values()), context);
    return tasks;
}


/***/ }),

/***/ 2202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SHELLS: () => (/* binding */ SHELLS),
/* harmony export */   scriptFor: () => (/* binding */ scriptFor)
/* harmony export */ });
/* harmony import */ var _support_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7319);

/**
 * What `quake --completions SHELL` prints. Each script only hands the words before the cursor to
 * `quake --completions SHELL -- WORD…`, which answers with a candidate, a tab and a description on
 * each line. With no candidate, the shell completes a file name.
 */
const SCRIPTS = {
    bash: `_quake() {
  local line=\${COMP_LINE:0:COMP_POINT} words candidate
  # Unlike COMP_WORDS, this keeps "test:unit" and "--cache=off" whole.
  read -ra words <<<"$line"
  [[ $line == *[[:space:]] && $line != *\\\\[[:space:]] ]] && words+=('')
  local typed=\${words[\${#words[@]} - 1]} replaced=\${2//\\\\/}
  local kept=\${typed%"$replaced"}
  COMPREPLY=()
  while IFS=$'\\t' read -r candidate _; do
    printf -v candidate %q "\${candidate#"$kept"}"
    COMPREPLY+=("$candidate")
  done < <(quake --completions bash -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _quake quake
`,
    zsh: `#compdef quake
_quake() {
  local line
  local -a candidates
  for line in \${(f)"$(quake --completions zsh -- "\${(@Q)words[2,CURRENT]}" 2>/dev/null)"}; do
    candidates+=("\${\${line%%$'\\t'*}//:/\\\\:}:\${line#*$'\\t'}")
  done
  if (( $#candidates )); then _describe quake candidates; else _files; fi
}
if [[ $funcstack[1] == _quake ]]; then _quake; else compdef _quake quake; fi
`,
    fish: `function __quake_complete
    set -l typed (commandline --current-token --cut-at-cursor | string unescape)
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l candidates (quake --completions fish -- $words[2..] "$typed" 2>/dev/null)
    if set -q candidates[1]
        printf '%s\\n' $candidates
    else
        __fish_complete_path "$typed"
    end
end
complete --command quake --no-files --arguments '(__quake_complete)'
`,
    nushell: `def "nu-complete quake" [words: list<string>] {
  let typed = $words | skip 1 | str trim --char '"' | str trim --char "'"
  let answer = ^quake --completions nushell -- ...$typed | complete
  let candidates = $answer.stdout | lines | split column "\\t" value description
  if ($candidates | is-empty) { return null }
  $candidates | update value { if $in =~ '^[\\w@:./=+-]+$' { $in } else { $in | to json } }
}

@complete "nu-complete quake"
export extern quake []
`,
};
const SHELLS = Object.keys(SCRIPTS);
function scriptFor(shell) {
    return SCRIPTS[(0,_support_choices_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoice */ .HU)('--completions', shell === 'nu' ? 'nushell' : shell, SHELLS)];
}


/***/ })

};
;