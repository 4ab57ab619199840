# Built-in commands that would reach past a task, to the one Nushell process that all tasks share.

use channel.nu *

alias builtin-print = print
alias builtin-exit = exit
alias builtin-cd = cd
alias builtin-sleep = sleep

# Prints values. In a run body they go to the task's log, which the built-in would bypass.
export def print [...rest: any, --no-newline (-n), --stderr (-e), --raw (-r)] {
  let input = $in
  let values = if ($rest | is-not-empty) { $rest } else if $input == null { [] } else { [$input] }
  let log = if $stderr { $env.__quake.log? } else { $env.__quake.out? }
  for value in $values {
    if $log == null {
      builtin-print --no-newline=$no_newline --stderr=$stderr --raw=($raw or ($value | describe) == 'string') $value
    } else if $raw and ($value | describe) == 'binary' {
      $value o> $log
    } else {
      let text = if $raw { $value | to text } else { $value | table --width $env.__quake.width | to text }
      let is_ended = $no_newline or (($text | str ends-with "\n") and ($value | describe) != 'string')
      $"($text)(if not $is_ended { "\n" })" o> $log
    }
  }
}

# Ends the task with this code. The runner then stops its job, or Nushell.
export def exit [exit_code: int = 0] {
  ignore
  let span = (metadata $exit_code).span
  send {kind: exit, run: $env.__quake.run?, code: $exit_code, span: $span, files: (view files), frozen: (frozen-jobs)}
  for _ in 1..6000 { sleep 10ms }
  builtin-exit $exit_code
}

# Runs a program and ends the task with it.
export def --wrapped exec [command: string, ...args] {
  run-external $command ...$args
  exit
}

# Waits. Inside `par-each` the built-in can miss the end of its task, and hold a thread that all tasks share.
export def sleep [duration: duration, ...rest: duration] {
  mut left = $rest | append $duration | math sum
  while $left > 0sec {
    builtin-sleep (if $left < 100ms { $left } else { 100ms })
    fail-if-stopped
    $left -= 100ms
  }
}

# Changes directory, and says so: paths in the task's output are relative to it from now on.
export def --env cd [path: directory = '~', --physical (-P)] {
  try { builtin-cd --physical=$physical $path } catch {|error|
    refuse (metadata $path).span $"Cannot change to `($path)`: ($error.msg)"
  }
  if $env.__quake.phase == 'run' { send {kind: cd, run: $env.__quake.run, folder: $env.PWD} }
}
