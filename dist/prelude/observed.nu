# Tells the tracer which run this thread works for: see `observe/tracer/tracer.c`.

# Waits until the thread is traced, which makes the marker seem to exist. Run 0 is not observed.
export def enter-run [run: int, lane: int = 0] {
  let marker = $"($env.__quake.scratch)/trace($lane)"
  let own = $"($marker)+($run)"
  if ($own | path exists) or $run == 0 { return }
  $"A('/proc/thread-self' | path expand | path basename) ($run)\n" | save --append --raw $marker
  for tries in 1..50_000 {
    if ($own | path exists) { break }
    if $tries > 20 { sleep 200us }
  }
}

# Evaluating the script is run 1. The tracer may still be starting, or the runner may do without it.
export def "quake trace-evaluation" [] {
  let marker = $"($env.__quake.scratch)/trace0"
  for _ in 1..10_000 {
    if true in ([$marker $"($marker)+1"] | path exists) { return (enter-run 1) }
    sleep 1ms
  }
}

export def "quake pause-trace" [] {
  leave-run | ignore
}

export def leave-run [] {
  $"($env.__quake.scratch)/trace0-" | path exists
}

# Also frees the thread at once, as its next run may be in another lane.
export def quit-run [lane: int] {
  $"($env.__quake.scratch)/trace($lane)--" | path exists
}
