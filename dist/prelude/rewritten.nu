# Commands that no script names, and that the rewriter puts in.

use channel.nu *

# Joins the parts of a bare word with variables in it. A lone value, such as a list, stays as it is.
export def "quake path" [...parts: any] {
  ignore
  let span = (metadata $parts).span
  let home = if $parts.0 starts-with '~/' { '~' | path expand }
  let parts = if $home == null { $parts } else { $parts | update 0 ($home + ($parts.0 | str substring 1..)) }
  mut kept = []
  mut is_text = true
  for part in $parts {
    if $part != '' { $kept ++= [$part] }
    if ($part | describe) =~ '^(list|table|record|closure|nothing)' { $is_text = false }
  }
  if ($kept | length) == 1 { return $kept.0 }
  if not $is_text { refuse $span 'A variable inside a path must hold a string or a number.' }
  $kept | str join
}

# Follows `$value.a.b` as far as there are fields. The rest is a file extension.
export def "quake field" [value: any, members: list<string>] {
  ignore
  let span = (metadata $value).span
  mut current = $value
  for member in $members {
    let type = $current | describe
    $current = if $type =~ '^(list|table)' and $member =~ '^\d+$' {
      $current | get ($member | into int)
    } else if $type =~ '^(record|table)' {
      field $current $member $span
    } else {
      $"($current).($member)"
    }
  }
  $current
}

# In `$package.name-linux` the field is the longest start that the value has.
def field [value: any, member: string, span: record] {
  let fields = $value | columns
  if $member in $fields { return ($value | get $member) }
  let starts = $fields | where {|name| $member starts-with $"($name)-" } | sort
  if ($starts | is-empty) { refuse $span $"This value has no field `($member)`." }
  let name = $starts | last
  $"($value | get $name)($member | str replace $name '')"
}

# Nushell's `cp -r folder new/` fails where every other `cp` makes `new` a copy of the folder.
export def "quake destination" [source: string, destination: string] {
  let is_copy = ($source | path type) == 'dir' and not ($destination | path exists)
  if $is_copy { $destination | str trim --right --char / } else { $destination }
}

# Follows `input`. Its echo goes by way of the runner, and must reach the terminal before what comes next.
export def "quake echoed" [] {
  let answer = $in
  sleep 50ms
  $answer
}

# `glob` in a declaration would list the files before any task has made them. So its pattern is
# passed on instead, unless it means something else to the runner.
export def "quake glob" [pattern: oneof<string, glob>] {
  let text = $pattern | into string
  let is_plain = $env.PWD == $env.__quake.root? and $text =~ '[*?]' and $text !~ '^[!~]|[<(\\$]|\[!'
  if $is_plain { $text } else { glob $pattern }
}
