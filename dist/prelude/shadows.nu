# Built-in commands that would reach past a task, to the one Nushell process that all tasks share.

use channel.nu *

alias builtin-print = print
alias builtin-exit = exit
alias builtin-cd = cd

# Prints values. In a run body they go to the task's log, which the built-in would bypass.
export def print [...rest: any, --no-newline (-n), --stderr (-e), --raw (-r)] {
  let input = $in
  let values = if ($rest | is-not-empty) { $rest } else if $input == null { [] } else { [$input] }
  let log = $env.__quake.log?
  for value in $values {
    if $log == null {
      builtin-print --no-newline=$no_newline --stderr=$stderr --raw=($raw or ($value | describe) == 'string') $value
    } else if $raw and ($value | describe) == 'binary' {
      $value | save --append --raw $log
    } else {
      let text = if $raw { $value | to text } else { $value | table --width $env.__quake.width | to text }
      let is_ended = $no_newline or (($text | str ends-with "\n") and ($value | describe) != 'string')
      $"($text)(if not $is_ended { "\n" })" | save --append --raw $log
    }
  }
}

# Ends the task with this code. The runner then stops its job, or Nushell, so no `try` can catch the exit.
export def exit [exit_code: int = 0] {
  ignore
  let span = (metadata $exit_code).span
  send {kind: exit, run: $env.__quake.run?, code: $exit_code, span: $span, files: (view files), frozen: (frozen-jobs)}
  sleep 1min
  builtin-exit $exit_code
}

# Runs a program and ends the task with it.
export def --wrapped exec [command: string, ...args] {
  run-external $command ...$args
  exit
}

# Changes directory, and says so: paths in the task's output are relative to it from now on.
export def --env cd [path: directory = '~', --physical (-P)] {
  try { builtin-cd --physical=$physical $path } catch {|error|
    refuse (metadata $path).span $"Cannot change to `($path)`: ($error.msg)"
  }
  if $env.__quake.phase == 'run' { send {kind: cd, run: $env.__quake.run, folder: $env.PWD} }
}
