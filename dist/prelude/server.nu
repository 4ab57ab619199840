# Answers the runner's requests, one JSON line each, once the top level has run.
# What runs for every call uses `for`, here and in the other files: starting an `each`, `where`, `any`
# or `reduce` copies the engine's state, which grows with the script.

use channel.nu *
use observed.nu *

const LAST_FIXED_TAG = 2

# Serves until the input ends, which means that the runner is done or dead.
export def "quake serve" [] {
  lines | each {|line|
    let request = $line | from json --strict
    let reply = try { {result: (answer $request)} } catch {|error| {failure: (failure $error)} }
    send {kind: reply, id: $request.id, ...$reply}
  } | ignore
  for pid in (job list | get pids | flatten) {
    if $nu.os-info.name == 'windows' {
      ^taskkill /F /T /PID $pid | complete
    } else {
      ^sh -c $"kill -9 -($pid)" | complete
    }
  }
  exit
}

def answer [request: record] {
  match $request.op {
    'defaults' => (defaults (fetch $request.handle).checks)
    'convert' => (convert (fetch $request.handle | get checks | get $request.index) $request)
    'declare' => (declare (fetch $request.handle) $request)
    'inspect' => (inspect (fetch $request.handle) $request)
    'start' => (start (fetch $request.handle) $request)
    'attend' => (perform {task: (fetch $request.handle), request: $request})
    'jobs' => (job list | select id pids)
    'kill' => (job kill $request.job)
  }
}

def defaults [checks: list<any>] {
  mut values = []
  for check in $checks { $values ++= [(pack (do $check))] }
  $values
}

# The first reading of an operand that the parameter's type accepts.
def convert [check: closure, request: record] {
  let operand = $request.operand
  let given = if 'word' in $operand { $operand.word } else { unpack $operand }
  let literal = if $request.mayBeLiteral { try { $given | from nuon } catch { $given } } else { $given }
  let readings = if ($literal | describe) == 'string' { [$given] } else { [$literal $given] }
  for value in $readings {
    let value = adapt $value $request.type? ('word' in $operand)
    let fits = if $value == null { $request.isOptional or $request.type? in [null any nothing] } else {
      try { do $check $value; true } catch { false }
    }
    if $fits { return (pack $value) }
  }
  {mismatch: ($readings.0 | describe)}
}

# What Nushell's parser does to an argument for the sake of its parameter's type.
def adapt [value: any, type: any, is_bare: bool] {
  match [$type ($value | describe)] {
    ['float' 'int'] => ($value | into float)
    ['glob' 'string'] => ($value | into glob)
    ['cell-path' 'string'] => ($value | split row '.' | into cell-path)
    [_ 'string'] if $type in [path directory] and $is_bare and $value starts-with '~' => ($value | path expand --no-symlink)
    _ => $value
  }
}

def arguments [task: record, packed: list<any>] {
  if 'input' in $task { return [$task.input] }
  mut values = []
  for parameter in $packed {
    $values ++= [(match $parameter {
      {glob: _} | {nuon: _} => (unpack $parameter)
      {text: $text} => $text
      {rest: $rest} => (arguments {} $rest)
    })]
  }
  $values
}

# Declarations collect in the mailbox, under a tag of their own.
def declare [task: record, request: record] {
  let tag = $request.id + $LAST_FIXED_TAG
  $env.__quake = $env.__quake | merge {phase: declare, root: $env.PWD, tag: $tag, name: $request.name, arguments: $request.arguments}
  do $task.declaration ...(arguments $task $request.args)
  false | job send 0 --tag $tag
  mut declarations = []
  loop {
    match (job recv --tag $tag) {
      false => { return $declarations }
      $declaration => { $declarations ++= [$declaration] }
    }
  }
}

def inspect [task: record, request: record] {
  {
    body: (dump $task.run.body)
    input: (if 'input' in $task { dump $task.input })
    declaration: (if $request.withDeclaration and $task.declaration != null { dump $task.declaration })
  }
}

# Hands a call to a worker job, a new one if none is given. Workers live on, as starting one is slow.
def start [task: record, request: record] {
  let job = if $request.job? != null { $request.job } else {
    job spawn { loop { perform (job recv --tag 1) } }
  }
  {task: $task, request: $request} | job send $job --tag 1
  $job
}

def perform [order: record] {
  let request = $order.request
  let failure = try { run-body $order.task $request; null } catch {|error| take-interrupt; failure $error }
  if $request.traced? not-in [null 0] { quit-run $request.lane }
  send {kind: finished, run: $request.run, failure: $failure, frozen: (frozen-jobs)}
}

def run-body [task: record, request: record] {
  # Unless it is told a width, `table` starts `tput` twice.
  let width = if $request.log == '/dev/tty' { (term size).columns | if $in > 0 { $in } else { 100 } } else { 100 }
  $env.__quake = $env.__quake | merge {
    phase: run, run: $request.run, job: (job id), cleanups: 0, stop: $"($env.__quake.scratch)/($request.run).stop"
    out: $request.out, log: $request.log, stdin: $request.stdin?, width: $width, traced: $request.traced?
  }
  if $request.hidden? != null { hide-env --ignore-errors ...$request.hidden }
  load-env $request.env
  let args = arguments $task $request.args
  let body = do $task.run.body (if $request.task? != null { $request.task | from nuon | link-calls })
  if $request.traced? not-in [null 0] { enter-run $request.traced $request.lane }
  # Not `>>`: on Windows that gives programs a handle which Git's `bash` takes as unwritable.
  if $request.out == $request.log {
    output-of $body $args $task.run.direct o+e> $request.log
  } else {
    output-of $body $args $task.run.direct o> $request.out e> $request.log
  }
  null
}

def output-of [body: closure, args: list<any>, is_direct: bool] {
  if $is_direct { do $body ...$args; '' } else { do $body ...$args | render }
}

# Builds `$task` from a list in which each call names its dependencies by their earlier places.
def link-calls []: list<any> -> record {
  let calls = $in
  mut linked = []
  for call in $calls {
    mut dependencies = []
    for dependency in $call.dependencies {
      $dependencies ++= [[$dependency.name ($linked | get $dependency.index)]]
    }
    $linked ++= [($call | merge {dependencies: ($dependencies | into record)})]
  }
  $linked | last
}
