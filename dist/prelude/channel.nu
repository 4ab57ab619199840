# What the rest of the prelude shares: messages to the runner, a store, and located errors.

# Sends one message. The mark sets it apart from what the script's own programs write to stdout.
# Without `--raw`, `print` starts `tput` twice to learn the width of a table.
export def send [message: record] {
  print --raw $"\u{1e}quake\u{1e}($message | to json --raw)"
}

# The main thread's mailbox is the store. Unlike `$env`, it can be written from inside a closure.
export def keep [handle: int] {
  job send 0 --tag $handle
}

export def fetch [handle: int] {
  let value = job recv --tag $handle
  $value | job send 0 --tag $handle
  $value
}

export def new-handle [] {
  random int 1_000_000_000..9_000_000_000_000_000
}

export def refuse [span: record, message: string] {
  error make {msg: $message, label: {text: "", span: $span}}
}

# A caught error as the runner reads it. Before 0.115 the details are JSON text.
export def failure [error: record] {
  let details = if 'details' in $error { $error.details } else { $error.json | from json }
  {details: $details, exitCode: $error.exit_code?}
}

# Nushell takes a program that the system has stopped for one that passed, and lists it as a job.
export def frozen-jobs [] {
  let jobs = job list
  if 'frozen' in $jobs.type { $jobs | where type == frozen | select id pids } else { [] }
}

# The runner makes the file `$env.__quake.stop` when it begins to stop a body.
export def is-stopped [] {
  let job = $env.__quake.job?
  $job != null and (($env.__quake.stop | path exists) or ($job != 0 and $job not-in (job list).id))
}

# Raises an error once the body is being stopped. Nushell's own one can be caught or missed.
export def fail-if-stopped [] {
  if (is-stopped) and $env.__quake.cleanups == 0 { error make {msg: 'The task was stopped.'} }
}

# Says whether Nushell has been interrupted, and clears that, as catching the error does.
export def take-interrupt [] {
  try { sleep 1ns; false } catch { true }
}

# The input as a value. Without `pipefail`, a program that fails into a pipe is otherwise no error.
export def checked [] {
  if $env.__quake.pipefail { } else { do --capture-errors { } } | collect
}

# A body's final value as text. A program's output stays as it is.
export def render [] {
  if not $env.__quake.pipefail { checked | as-lines } else {
    peek | metadata access {|it|
      match $it.peek {
        {type: 'byte stream'} => { do { } }
        {type: empty} | {type: nothing} => ''
        {stream: true} => { table --width $env.__quake.width | to text }
        _ => { as-lines }
      }
    }
  }
}

def as-lines [] {
  let text = table --width $env.__quake.width | to text
  if $text == '' or ($text | str ends-with "\n") { $text } else { $"($text)\n" }
}

# The script may have changed `PATH` in any way.
export def make-fifos [fifos: list<string>] {
  $env.PATH = $"/usr/bin:/bin:($env.__quake.path)"
  ^mkfifo ...$fifos
}

# A value as it travels: a string as itself, anything else as NUON.
export def pack [value: any] {
  match ($value | describe) {
    'string' => {text: $value}
    'glob' => {text: ($value | into string), glob: true}
    # Inside the record, an error would be kept as a value and not raised.
    _ => { let nuon = $value | to nuon; {nuon: $nuon} }
  }
}

export def unpack [packed: record] {
  if 'nuon' in $packed {
    # `from nuon` sets up a whole parser, which the commonest value can do without.
    if $packed.nuon =~ '^[0-9]+$' { $packed.nuon | into int } else { $packed.nuon | from nuon }
  } else if 'glob' in $packed {
    $packed.text | into glob
  } else {
    $packed.text
  }
}

# Everything about a value, with the source and the captures of every closure in it.
export def dump [value: any] {
  let raw = [$value] | debug --raw | first
  mut closures = []
  for block in ($raw | parse --regex '\n *block_id: BlockId\((?<id>[0-9]+)') {
    $closures ++= [(view source ($block.id | into int))]
  }
  {raw: $raw, closures: $closures}
}
