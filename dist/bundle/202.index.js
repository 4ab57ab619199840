"use strict";
exports.id = 202;
exports.ids = [202];
exports.modules = {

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