# What the rewriter puts around a program. These call as little as they can: after each fork, every
# page of memory that Nushell touches costs a fault.

use channel.nu *

# Is piped into a program that has no input, or with `--unless-piped` one that may have some.
# Where it gives nothing, the program gets Nushell's stdin.
export def "quake stdin" [--unless-piped] {
  if $unless_piped {
    metadata access {|input| if 'span' in $input { } else { own-stdin } }
  } else {
    if ($env.__quake.stop | path exists) { fail-if-stopped }
    if $env.__quake.stdin != null { own-stdin }
  }
}

# Keeps a program from starting in a body that is being stopped. Says whether it has its own stdin.
export def "quake guard" [] {
  if ($env.__quake.stop | path exists) { fail-if-stopped }
  $env.__quake.stdin != null
}

def own-stdin [] {
  if $env.__quake.is_windows { '' } else { open --raw $env.__quake.stdin }
}

# A list is as many arguments as it has items.
export def "quake spread" [value: any] {
  match $value { [..$items] => ($items | flatten), _ => [$value] }
}
