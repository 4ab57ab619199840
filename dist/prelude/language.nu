# The commands that quake adds to Nushell.
# Most start with `ignore`: inside `each` they are piped the item, which `metadata` would refuse.
# The commonest declarations call as few commands as they can, as each call costs about 10 µs.

use channel.nu *
use phases.nu *

# Defines a task. The runner has rewritten the signature to `details` and the bodies to closures.
export def def-task [
  name: string
  details: record
  ...bodies: any
  --pure
  --concurrent (-c)
  --timeout: duration
  --retries: int
  --lock: string
  --service
  --ready: string
  --incremental
  --auto
  --hermetic
  --no-observe
  --wrapped
] {
  ignore
  let span = (metadata $name).span
  if $env.__quake.phase != 'top' {
    refuse $span '`def-task` works only while the top level runs. In a declaration body, use `subtask`.'
  }
  let flags = flags $concurrent $timeout $retries $lock $service $ready $incremental $auto $hermetic $no_observe
  send {kind: task, task: (register $name $span $flags $bodies $details)}
}

# Needs a call of another task first.
export def depends [task: string, ...args: any] {
  ignore
  let span = (metadata $task).span
  if $env.__quake.phase != 'declare' { refuse-outside-declaration depends $span }
  let args = if ($args | describe) == 'list<string>' { $args } else { arguments $args $span }
  {kind: depends, task: $task, args: $args, span: $span} | job send 0 --tag $env.__quake.tag
}

# Declares the files that this task reads.
export def sources [...files: any] {
  ignore
  declare-files sources $files (metadata $files).span
}

# Declares the files that this task writes.
export def produces [...files: any] {
  ignore
  declare-files produces $files (metadata $files).span
}

# Declares anything else that this task's result depends on.
export def fingerprint [...values: any] {
  ignore
  let span = (metadata $values).span
  if $env.__quake.phase != 'declare' { refuse-outside-declaration fingerprint $span }
  if ($values | is-empty) { refuse $span '`fingerprint` needs a value.' }
  mut named = []
  for value in $values {
    let fields = if ($value | describe) =~ '^record<' { $value } else { {'': $value} }
    for field in ($fields | columns | zip ($fields | values)) {
      $named ++= [{name: $field.0, dump: (dump $field.1)}]
    }
  }
  {kind: fingerprint, values: $named} | job send 0 --tag $env.__quake.tag
}

def declare-files [kind: string, files: list<any>, span: record] {
  if $env.__quake.phase != 'declare' { refuse-outside-declaration $kind $span }
  if $files == [] { refuse $span $"`($kind)` needs files. For none, write `($kind) []`." }
  let files = if ($files | describe) == 'list<string>' { $files } else { patterns $files $span }
  {kind: $kind, patterns: $files, span: $span} | job send 0 --tag $env.__quake.tag
}

def patterns [files: list<any>, span: record] {
  mut found = []
  for file in $files {
    let type = $file | describe
    $found ++= if $type in [string glob int] {
      [($file | into string)]
    } else if $type == 'list<string>' {
      $file
    } else if $type starts-with 'list' {
      patterns $file $span
    } else {
      refuse $span $"Expected a path, a glob or a list of them, but found: ($type | split row '<' | first)."
    }
  }
  $found
}

def arguments [args: list<any>, span: record] {
  mut packed = []
  for arg in $args {
    $packed ++= [(try {
      match $arg {
        {quake-word: $word} => {word: $word}
        {quake-flag: $flag, value: $value} => {flag: $flag, value: (pack $value)}
        _ => (pack $arg)
      }
    } catch {
      refuse $span "A closure cannot be a task's argument, as a call must be written as text."
    })]
  }
  $packed
}
