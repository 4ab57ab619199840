# Tells programs to use colour, until `quake plain`.
export def --env "quake colour" [] {
  let wanted = {FORCE_COLOR: '1', CLICOLOR_FORCE: '1', CARGO_TERM_COLOR: always, PY_COLORS: '1'}
  if $env.__quake.out? in [null /dev/tty] or $env.NO_COLOR? != null { return true }
  for name in ($wanted | columns) {
    if $name in $env { continue }
    load-env {$name: ($wanted | get $name)}
    $env.__quake.colours = $env.__quake.colours? | append $name
  }
  true
}

export def --env "quake plain" [] {
  if $env.__quake.colours? != null {
    hide-env --ignore-errors ...$env.__quake.colours
    $env.__quake.colours = null
  }
}
