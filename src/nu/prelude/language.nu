# The commands that quake adds to Nushell. `$env.__quake` says which phase is being evaluated.
# Most start with `ignore`: inside `each` they are piped the item, which `metadata` would refuse.

use channel.nu *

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
] {
  ignore
  let span = (metadata $name).span
  if $env.__quake.phase != 'top' {
    refuse $span '`def-task` works only while the top level runs. In a declaration body, use `subtask`.'
  }
  let flags = flags $concurrent $timeout $retries $lock $service $ready
  send {kind: task, task: (register $name $span $flags $bodies $details)}
}

# Defines the task `parent/name`, depends on it, and returns its id. Its input is its argument.
export def subtask [
  ...parts: any
  --pure
  --concurrent (-c)
  --timeout: duration
  --retries: int
  --lock: string
  --service
  --ready: string
] {
  let input = $in
  let span = (metadata $parts).span
  let parent = declaring subtask $span
  let bodies = $parts | skip until {|part| ($part | describe) =~ '^(closure|record<taskDepth)' }
  let names = $parts | drop ($bodies | length)
  if ($names | length) > 1 or ($bodies | length) not-in (if $pure { [1] } else { [1 2] }) {
    refuse $span 'Write `subtask [name] { run }` or `subtask [name] { declare } { run }`.'
  }
  let own = if ($names | is-empty) { next-number $parent.counter } else { $names.0 }
  let name = $"($parent.name)/($own)"
  let flags = flags $concurrent $timeout $retries $lock $service $ready
  let task = register $name $span $flags $bodies {pure: $pure, checks: [], input: $input}
  send {kind: subtask, task: $task}
  if $parent.arguments == '' { $name } else { $"($name | quote-name) ($parent.arguments)" }
}

# Needs a call of another task first.
export def depends [task: string, ...args: any] {
  ignore
  let span = (metadata $task).span
  declaring depends $span
  mut packed = []
  for arg in $args {
    $packed ++= [(try { argument $arg } catch {
      refuse $span "A closure cannot be a task's argument, as a call must be written as text."
    })]
  }
  send {kind: depends, task: $task, args: $packed, span: $span}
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
  declaring fingerprint $span
  if ($values | is-empty) { refuse $span '`fingerprint` needs a value.' }
  let named = $values | each --keep-empty {|value|
    let fields = if ($value | describe) =~ '^record<' { $value } else { {'': $value} }
    $fields | items {|name, field| {name: $name, dump: (dump $field)} }
  }
  send {kind: fingerprint, values: ($named | flatten)}
}

# Joins the parts of a bare word with variables in it. A lone value, such as a list, stays as it is.
export def "quake path" [...parts: any] {
  ignore
  let span = (metadata $parts).span
  let home = if $parts.0 starts-with '~/' { '~' | path expand }
  let parts = if $home == null { $parts } else { $parts | update 0 ($home + ($parts.0 | str substring 1..)) }
  let parts = $parts | where {|part| $part != '' }
  if ($parts | length) == 1 { return $parts.0 }
  if ($parts | any {|part| ($part | describe) =~ '^(list|table|record|closure|nothing)' }) {
    refuse $span 'A variable inside a path must hold a string or a number.'
  }
  $parts | str join
}

# Follows `$value.a.b` as far as there are fields. The rest is a file extension.
export def "quake field" [value: any, members: list<string>] {
  ignore
  let span = (metadata $value).span
  mut current = $value
  for member in $members {
    let type = $current | describe
    $current = if $type =~ '^(list|table)' and $member =~ '^\d+$' {
      $current | get ($member | into int)
    } else if $type =~ '^(record|table)' {
      field $current $member $span
    } else {
      $"($current).($member)"
    }
  }
  $current
}

# In `$package.name-linux` the field is the longest start that the value has.
def field [value: any, member: string, span: record] {
  let fields = $value | columns
  if $member in $fields { return ($value | get $member) }
  let starts = $fields | where {|name| $member starts-with $"($name)-" } | sort
  if ($starts | is-empty) { refuse $span $"This value has no field `($member)`." }
  let name = $starts | last
  $"($value | get $name)($member | str replace $name '')"
}

# Nushell's `cp -r folder new/` fails where every other `cp` makes `new` a copy of the folder.
export def "quake destination" [source: string, destination: string] {
  let is_copy = ($source | path type) == 'dir' and not ($destination | path exists)
  if $is_copy { $destination | str trim --right --char / } else { $destination }
}

# Follows `input`. Its echo goes by way of the runner, and must reach the terminal before what comes next.
export def "quake echoed" [] {
  let answer = $in
  sleep 50ms
  $answer
}

def flags [concurrent timeout retries lock service ready] {
  let timeout = if $timeout != null { $timeout / 1ms }
  {concurrent: $concurrent, timeoutMs: $timeout, retries: $retries, lock: $lock, service: $service, ready: $ready}
}

def register [name: string, span: record, flags: record, bodies: list<any>, details: record] {
  let last = $bodies | last
  let declaration = if $details.pure { $last } else if ($bodies | length) == 2 { $bodies.0 }
  let run = if $details.pure { null } else if ($last | describe) == 'closure' {
    {taskDepth: null, direct: false, body: {|task| $last }}
  } else {
    $last
  }
  let handle = new-handle
  {...$details, declaration: $declaration, run: $run} | keep $handle
  {
    handle: $handle
    name: $name
    span: $span
    flags: $flags
    about: $details.about?
    hasDeclaration: ($declaration != null)
    hasRun: ($run != null)
    taskDepth: $run.taskDepth?
  }
}

def declaring [command: string, span: record] {
  if $env.__quake.phase != 'declare' {
    refuse $span $"`($command)` works only in a declaration body: the first of a task's two bodies, or the body of a `--pure` task."
  }
  $env.__quake
}

def declare-files [kind: string, files: list<any>, span: record] {
  declaring $kind $span
  if ($files | is-empty) { refuse $span $"`($kind)` needs files. For none, write `($kind) []`." }
  send {kind: $kind, patterns: (patterns $files $span), span: $span}
}

def patterns [files: list<any>, span: record] {
  if ($files | describe) == 'list<string>' { return $files }
  $files | each --keep-empty {|file|
    match ($file | describe | str replace --regex '<.*' '') {
      'string' | 'glob' | 'int' => [($file | into string)]
      'list' => (patterns $file $span)
      $type => (refuse $span $"Expected a path, a glob or a list of them, but found: ($type).")
    }
  } | flatten
}

def argument [arg: any] {
  match $arg {
    {quake-word: $word} => {word: $word}
    {quake-flag: $flag, value: $value} => {flag: $flag, value: (pack $value)}
    _ => (pack $arg)
  }
}

# Taking the count out of the mailbox also locks it against the other threads of a `par-each`.
def next-number [counter: int] {
  let number = (job recv --tag $counter) + 1
  $number | keep $counter
  $number
}

def quote-name []: string -> string {
  if $in =~ '^[\w./@%+~*][\w./@%+~*:=-]*$' { $in } else { $in | to json }
}
