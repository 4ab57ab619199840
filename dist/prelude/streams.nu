# Checks programs whose output leaves its block as a stream. See `script/rewrite/programs/pipeline.ts`.

use channel.nu *

# Starts a pipeline that reads a stream which can fail out of Nushell's sight. Such failures
# collect in the mailbox until `quake settle`.
export def --env "quake open" [
  --never # there will be no `quake settle`, so nothing may be detached
] {
  let tag = if not $never { new-handle }
  $env.__quake.scopes = [$tag] ++ ($env.__quake.scopes? | default [])
  true
}

# Waits for the programs that were detached since `quake open`, and raises the first failure.
export def --env "quake settle" [--ignore] {
  let tag = quake close
  'end' | job send (job id) --tag $tag
  mut awaited = 1
  mut failures = []
  while $awaited > 0 {
    # Waiting inside `job recv` would lock the mailbox against this job's other threads.
    match (try { job recv --tag $tag --timeout 0sec }) {
      null => { sleep 1ms }
      'start' => { $awaited += 1 }
      'end' => { $awaited -= 1 }
      $failure => { $failures ++= [$failure] }
    }
  }
  # Reading the field raises the error as it was.
  if not $ignore and ($failures | is-not-empty) { $failures.0.raw }
}

export def --env "quake close" [] {
  let scopes = $env.__quake.scopes
  $env.__quake.scopes = $scopes | skip 1
  $scopes.0
}

# Raises an error in a closure such as that of `each`, whose readers may take it for an item.
export def "quake note" [error: record] {
  let tag = $env.__quake.scopes?.0?
  if $tag != null { $error | job send (job id) --tag $tag }
  $error.raw
}

# Runs the start of a pipeline on a thread of its own, which checks its programs, and gives their output.
export def "quake detach" [start: closure, ...variables: any] {
  if $env.__quake.pipefail { detach $start $variables } else { do $start null ...$variables }
}

def detach [start: closure, variables: list<any>] {
  let input = metadata access {|it| if 'span' in $it { whole } else { [] } }
  let tag = $env.__quake.scopes?.0?
  let file = $"($env.__quake.scratch)/stream-(new-handle)"
  let run = {|| if $input == [] { do $start $file ...$variables } else { $input.0 | do $start $file ...$variables } }
  if $tag == null or $env.__quake.is_windows {
    do $run
    return (open --raw $file)
  }
  make-fifos [$file]
  'start' | job send (job id) --tag $tag
  # `interleave` reads its streams on other threads, which unlike a job's keep the task's log and signals.
  interleave {
    [1] | each {
      try { do $run; null } catch {|error| $error | job send (job id) --tag $tag }
      # The reader waits for a writer, also where no program got as far as starting.
      if ($file | path exists) { '' o> $file }
      'end' | job send (job id) --tag $tag
    }
  } | describe --no-collect
  open --raw $file
}

# Ends a detached pipeline. If the reader has gone, its last program finds a closed pipe.
export def "quake feed" [file: string] {
  try { as-bytes | save --force --raw $file }
  if ($file | path type) == 'pipe' { rm --permanent $file }
}

# What Nushell would write to a program.
def as-bytes [] {
  peek | metadata access {|it| if $it.peek.type in [binary string 'byte stream'] { } else { table --width 80 | to text | ansi strip } }
}

# A stream cannot go to another thread. A program's output must keep its last line end.
def whole [] {
  peek | metadata access {|it| if $it.peek.type == 'byte stream' { into binary } else { } } | [$in]
}
