use channel.nu *
use phases.nu *

const COUNTER = 2

export-env { {parent: null, number: 0} | keep $COUNTER }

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
  --incremental
  --auto
  --hermetic
  --no-observe
] {
  let input = $in
  let span = (metadata $parts).span
  let parent = $env.__quake
  if $parent.phase != 'declare' { refuse-outside-declaration subtask $span }
  mut names = []
  for part in $parts {
    if ($part | describe) =~ '^(closure|record<taskDepth)' { break }
    $names ++= [$part]
  }
  let bodies = $parts | skip ($names | length)
  if ($names | length) > 1 or ($bodies | length) not-in (if $pure { [1] } else { [1 2] }) {
    refuse $span 'Write `subtask [name] { run }` or `subtask [name] { declare } { run }`.'
  }
  let own = if ($names | is-empty) { next-number $parent.tag } else { $names.0 }
  let name = $"($parent.name)/($own)"
  let flags = flags $concurrent $timeout $retries $lock $service $ready $incremental $auto $hermetic $no_observe
  let task = register $name $span $flags $bodies {pure: $pure, checks: [], input: $input}
  {kind: subtask, task: $task} | job send 0 --tag $parent.tag
  if $parent.arguments == '' { $name } else { $"($name | quote-name) ($parent.arguments)" }
}

# Taking the count out of the mailbox also locks it against the other threads of a `par-each`.
def next-number [parent: int] {
  let last = job recv --tag $COUNTER
  let number = if $last.parent == $parent { $last.number + 1 } else { 1 }
  {parent: $parent, number: $number} | keep $COUNTER
  $number
}

def quote-name []: string -> string {
  if $in =~ '^[\w./@%+~*][\w./@%+~*:=-]*$' { $in } else { $in | to json }
}
