use observed.nu *

alias builtin-par-each = par-each

# Runs a closure on each item in parallel. All tasks share those threads, so each call says whose it is.
export def par-each [closure: closure, --threads (-t): int = 0, --keep-order (-k)] {
  builtin-par-each --threads $threads --keep-order=$keep_order (
    if $env.__quake.traced? == null { $closure } else { {|item|
      enter-run $env.__quake.traced
      let value = $item | do $closure $item
      leave-run
      $value
    } }
  )
}
