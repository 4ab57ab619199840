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

export def --env "quake begin" [script: string] {
  quake at $script
  $env.__quake = {phase: top}
  environment | keep $INHERITED
}

export def "quake failed" [error: record] {
  send {kind: failed, failure: (failure $error), files: (view files)}
  exit 1
}

export def --env "quake loaded" [script: string, fifo: any, --config] {
  quake at $script
  cd ($script | path dirname)
  if $fifo != null { make-fifo $fifo }
  send {
    kind: loaded
    version: (version).version
    files: (view files)
    environment: (changes (fetch $INHERITED) (environment))
    config: (if $config { settings })
  }
}

# The script may have changed `PATH` in any way.
def make-fifo [fifo: string] {
  $env.PATH = [/usr/bin /bin] ++ (fetch $INHERITED | where name == PATH | get value | flatten)
  ^mkfifo $fifo
}

def environment [] {
  $env | reject --optional ...$NOT_THE_SCRIPTS | transpose name value
}

# A value's debug text has the place where it was made, so any assignment shows as a difference.
def changes [before: list<any>, after: list<any>] {
  let inherited = $before | each {|variable| $variable.value | debug --raw } | flatten
  let assigned = $after | each {|variable|
    let parts = $variable.value | debug --raw | append []
    if $variable.name =~ '(?i)^path$' and ($variable.value | describe) =~ '^list' {
      # The folders that this machine came with are not the script's doing.
      let own = $variable.value | zip $parts | each { if $in.1 in $inherited { '' } else { $in.0 } }
      if ($own | any { $in != '' }) { {name: $variable.name, dump: (dump ($own | uniq))} }
    } else if ($parts | any { $in not-in $inherited }) or $variable.name not-in $before.name {
      let text = if ($variable.value | describe) == 'string' { $variable.value }
      {name: $variable.name, dump: (dump $variable.value), text: $text}
    }
  }
  let hidden = $before.name | where $it not-in $after.name | each {|name| {name: $name, dump: (dump null)} }
  $assigned ++ $hidden
}

# The settings that can change what a command gives. The others are in no fixed order.
def settings [] {
  $env.config | reject --optional color_config explore hooks keybindings menus abbreviations | to nuon --serialize
}
