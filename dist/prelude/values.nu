# Ends of a pipeline that is checked in place. See `script/rewrite/programs/pipeline.ts`.

use channel.nu *

# `(pipeline | quake keep; quake kept)` has the pipeline's value. At the `;` Nushell checks its programs.
export def --env "quake keep" [] {
  let value = checked
  $env.__quake.kept = $value
}

export def --env "quake kept" [] {
  let value = $env.__quake.kept
  $env.__quake.kept = null
  $value
}

# Prints a run body's final value.
export def "quake show" [] {
  if $env.__quake.phase == 'run' { render | write $env.__quake.out } else { checked | ignore }
}

# Prints a program's output, and keeps any other value.
export def --env "quake relay" [] {
  let value = if $env.__quake.pipefail { peek | metadata access {|it| print-bytes $it.peek.type } } else { checked }
  $env.__quake.kept = $value
}

def print-bytes [type: string] {
  if $type != 'byte stream' { } else if $env.__quake.phase == 'run' { write $env.__quake.out } else { print --raw }
}

# The value of a program whose failure is ignored.
export def "quake unchecked" [] {
  let output = complete | get stdout
  if ($output | describe) == 'string' { $output | str replace --regex '\r?\n$' '' } else { $output }
}

def write [file: string] {
  do { } o> $file
}
