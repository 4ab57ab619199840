# What happens just before and just after a build script's top level.

use channel.nu *

const INHERITED = 1
const NOT_THE_SCRIPTS = [__quake config PWD OLDPWD FILE_PWD CURRENT_FILE PROCESS_PATH LAST_EXIT_CODE NU_LIB_DIRS]

# Makes `$env.FILE_PWD` and `$env.CURRENT_FILE` name a file. Only a conversion may change them.
export def --env "quake at" [file: string] {
  let conversions = $env.ENV_CONVERSIONS? | default {}
  $env.ENV_CONVERSIONS = {
    FILE_PWD: {from_string: {|| $file | path dirname }}
    CURRENT_FILE: {from_string: {|| $file }}
  }
  load-env {ENV_CONVERSIONS: $conversions}
}

export def --env "quake begin" [script: string, scratch: string, --hide-stdin] {
  quake at $script
  # In a terminal, Nushell's own search path starts with a folder that is not for the script.
  if $env.PATH?.0? == $"($scratch)/bin" { $env.PATH = $env.PATH | skip 1 }
  $env.__quake = {
    phase: top
    scratch: $scratch
    stop: $"($scratch)/never"
    is_windows: ($nu.os-info.name == 'windows')
    path: ($env.PATH? | append [] | str join ':')
    stdin: (if $hide_stdin { '/dev/null' })
    pipefail: ({identifier: pipefail, enabled: true} in (debug experimental-options | select identifier enabled))
  }
  environment | keep $INHERITED
}

export def "quake failed" [error: record] {
  send {kind: failed, failure: (failure $error), files: (view files)}
  exit 1
}

export def --env "quake loaded" [script: string, fifos: list<string>, --config] {
  quake at $script
  cd ($script | path dirname)
  if $fifos != [] { make-fifos $fifos }
  send {
    kind: loaded
    version: (version).version
    pipefail: $env.__quake.pipefail
    files: (view files)
    environment: (changes (fetch $INHERITED) (environment))
    config: (if $config { settings })
  }
}

# Whether a program would start in the project's folder, and with the variables that quake gave.
export def "quake is-as-started" [] {
  $env.PWD == $env.__quake.root? and $env.PWD == $env.FILE_PWD? and (environment) == (fetch $INHERITED)
}

def environment [] {
  $env | reject --optional ...$NOT_THE_SCRIPTS
}

# A value's debug text has the place where it was made, so assigning an equal one shows too.
def changes [before: record, after: record] {
  let inherited = $before | columns | zip ($before | values | debug --raw) | into record
  let assigned = $after | columns | zip ($after | values | debug --raw) | where {|it|
    $it.1 != ($inherited | get --optional $it.0)
  } | each {|it|
    let name = $it.0
    let value = $after | get $name
    if $name =~ '(?i)^path$' and ($value | describe) =~ '^list' {
      let own = own-folders $value ($before | get --optional $name | append [])
      if $own != "\n\n" { {name: $name, dump: (dump $own)} }
    } else {
      {name: $name, dump: (dump $value), text: (if ($value | describe) == 'string' { $value })}
    }
  }
  let hidden = $before | columns | where $it not-in $after | each {|name| {name: $name, dump: (dump null)} }
  $assigned ++ $hidden
}

# The folders that this machine came with are not the script's doing, if it left them in order.
def own-folders [folders: list<any>, given: list<any>] {
  let joined = {|list| $"\n($list | str join "\n")\n" }
  do $joined $folders | str replace (do $joined $given) "\n\n" | str replace (do $joined ($given | uniq)) "\n\n"
}

# The settings that can change what a command gives. The others are in no fixed order.
def settings [] {
  $env.config | reject --optional color_config explore hooks keybindings menus abbreviations | to nuon --serialize
}
