# What `def-task`, `subtask` and the declarations share. `$env.__quake` says which phase is being evaluated.

use channel.nu *

export def flags [concurrent timeout retries lock service ready incremental auto hermetic no_observe] {
  let timeout = if $timeout != null { $timeout / 1ms }
  {
    concurrent: $concurrent, timeoutMs: $timeout, retries: $retries, lock: $lock, service: $service, ready: $ready
    incremental: $incremental, auto: $auto, hermetic: $hermetic, noObserve: $no_observe
  }
}

export def register [name: string, span: record, flags: record, bodies: list<any>, details: record] {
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

export def refuse-outside-declaration [command: string, span: record] {
  refuse $span $"`($command)` works only in a declaration body: the first of a task's two bodies, or the body of a `--pure` task."
}
