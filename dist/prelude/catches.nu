# What the rewriter puts in `catch` and `finally` blocks.

use channel.nu *
use colour.nu 'quake plain'

# Starts each `catch`.
export def --env "quake may-catch" [] {
  quake plain
  fail-if-stopped
  true
}

# Starts each `finally`. In a body that is being stopped, it waits for the body's programs to end.
export def --env "quake cleanup" [--interrupted] {
  quake plain
  if $env.__quake.phase != 'run' { return true }
  let is_interrupted = (take-interrupt) or $interrupted
  if $is_interrupted { '' o> $env.__quake.stop }
  send {kind: cleanup, run: $env.__quake.run}
  await-cleanup $is_interrupted
  take-interrupt
  $env.__quake.cleanups += 1
  true
}

# Nushell's interrupt comes at about the time of the runner's word, and must not hit the block.
def await-cleanup [is_interrupted: bool] {
  if not (is-stopped) { return }
  while not ($"($env.__quake.scratch)/($env.__quake.run).cleanup" | path exists) { sleep 5ms }
  let job = $env.__quake.job
  for _ in 1..200 {
    if $is_interrupted or ($job != 0 and $job not-in (job list).id) { break }
    sleep 5ms
  }
}

export def --env "quake cleaned" [] {
  if $env.__quake.phase == 'run' { $env.__quake.cleanups -= 1 }
}
