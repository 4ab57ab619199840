# The packages of an npm, pnpm, Yarn or Bun workspace, for build scripts: `use quake/workspace.nu`.
# Only `run-script` starts a program. The rest read files, from the project root.
# What happens for each package uses `for` and `join`, as starting a closure costs far more.

const LOCK_FILES = {
  pnpm: [pnpm-lock.yaml pnpm-workspace.yaml]
  yarn: [yarn.lock]
  bun: [bun.lock bun.lockb]
  npm: [package-lock.json npm-shrinkwrap.json]
}

# A command that goes through the workspace's packages by itself.
const RECURSIVE = '\b(turbo|lerna|nx|wsrun|ultra|lage|moon|vp) |\byarn workspaces?\b|\bpnpm\b[^&|;]* (-r|--recursive|recursive|-F|--filter)\b|\bbun\b[^&|;]* (-F|--filter)\b|\bnpm\b[^&|;]* (-ws?|--workspaces?)\b|\btsc (-b|--build)\b'

# The package manager: npm, pnpm, yarn or bun.
export def manager []: nothing -> string {
  let named = (read-manifest .).packageManager? | default '' | split row '@' | first
  if $named in $LOCK_FILES { return $named }
  for name in ($LOCK_FILES | columns) {
    if true in ($LOCK_FILES | get $name | path exists) { return $name }
  }
  'npm'
}

# The root and each package: its name, folder, scripts, and dependencies within the workspace.
export def packages []: nothing -> table {
  mut found = []
  for folder in (['.'] ++ (folders)) {
    let manifest = read-manifest $folder
    $found ++= [{name: ($manifest.name? | default --empty $folder), folder: $folder, manifest: $manifest}]
  }
  # A root is often named after its main package.
  if $found.0.name in ($found | skip 1).name { $found.0.name = '.' }
  let names = $found.name
  for name in ($names | uniq --repeated) {
    let folders = ($found | where name == $name).folder | str join ' and '
    error make --unspanned {msg: $"The packages in ($folders) are both named `($name)`."}
  }

  mut table = []
  for package in $found {
    let manifest = $package.manifest
    $table ++= [{
      name: $package.name
      folder: $package.folder
      scripts: (scripts-of $manifest)
      dependencies: (local (dependencies-of $manifest) $package $found $names)
      wireit: ($manifest.wireit? | default {})
    }]
  }
  without-cycles $table $found | without-recursive-scripts
}

# Declares the files of an install: the manifests, lock file and `file:` dependencies, and each `node_modules`.
export def declare-install [packages: table] {
  let settings = [.npmrc .yarnrc .pnpmfile.cjs bunfig.toml patches ...($LOCK_FILES | get (manager))]
  for file in $settings {
    if ($file | path exists) { sources $file }
  }
  for folder in $packages.folder {
    if ($"($folder)/package.json" | path exists) { sources $"($folder)/package.json" }
    produces $"($folder)/node_modules"
    let versions = dependencies-of (read-manifest $folder) | values | str join "\n"
    for found in ($versions | parse --regex '(?m)^file:(?<path>.+)$') {
      let copied = folder-from $folder $found.path
      if $copied not-in $packages.folder { sources $copied $"!($copied)/node_modules" }
    }
  }
}

# Declares a package's script, for a task that has the script's name and takes the package.
# Without a package, the call depends on that task for each package that has the script.
export def declare [
  packages: table
  script: string
  package: any # A name, a folder or null
  --after: list<string> = [] # `build` is its own script, `^build` its dependencies', and `ui#build` that of `ui`
  --produces: list<string> = [] # Relative to the package
] {
  if $package == null {
    for each in $packages {
      if $script in $each.scripts { depends $script $each.name }
    }
    return
  }
  let chosen = find-package $packages $package
  if $script not-in $chosen.scripts {
    error make --unspanned {msg: $"The package `($chosen.name)` has no script `($script)`."}
  }
  if $chosen.name != $package {
    depends $script $chosen.name
    return
  }

  let wireit = wireit-of $chosen $script
  for step in $after {
    for call in (calls-for $packages $chosen $script $step) { depends $call.script $call.name }
  }
  for entry in ($wireit.dependencies? | default []) {
    let step = match $entry { {script: $text} => $text, _ => $entry }
    let parts = if $step starts-with '.' { $step | split row --number 2 ':' } else { ['.' $step] }
    depends $parts.1 (find-package $packages (folder-from $chosen.folder $parts.0)).name
  }
  sources $"($chosen.folder)/package.json"
  for pattern in ($produces ++ ($wireit.output? | default [])) {
    produces ($pattern | str replace --regex '^(!?)/?' $"${1}($chosen.folder | str replace --all '$' '$$')/")
  }
}

# Runs the script that `declare` declared. Without a package there is nothing left to do.
export def run-script [
  script: string
  package: any
  sources: list<string> # `$task.sources`. It tells the folder, so the table stays out of the fingerprint
] {
  for file in $sources {
    if $package == null or ($file | path basename) != package.json { continue }
    let folder = $file | path dirname | default --empty '.'
    let manifest = read-manifest $folder
    let name = $manifest.name? | default --empty $folder
    if $package != $name and not ($package == '.' and $folder == '.') { continue }

    let program = manager
    let wireit = wireit-of $manifest $script
    cd $folder
    if $wireit == null {
      # Spelt out, so that a failure names the program.
      match $program {
        pnpm => { ^pnpm run $script }
        yarn => { ^yarn run $script }
        bun => { ^bun run $script }
        _ => { ^npm run $script }
      }
    } else if $wireit.command? != null {
      # Through `npm run`, Wireit would run the dependencies again and keep a second cache.
      with-env (wireit-variables $wireit) { ^npm exec --call $wireit.command }
    }
    return
  }
}

def read-manifest [folder: string] {
  let file = $"($folder)/package.json"
  if not ($file | path exists) { return {} }
  try {
    open --raw $file | decode utf-8 | str trim --left --char "\u{feff}" | from json --strict
  } catch {
    error make --unspanned {msg: $"($file) is not valid JSON."}
  }
}

# The folders that the workspace's patterns match, in order.
def folders [] {
  let patterns = if ('pnpm-workspace.yaml' | path exists) {
    open pnpm-workspace.yaml | default {} | get --optional packages
  } else {
    match (read-manifest .).workspaces? { {packages: $listed} => $listed, {nohoist: _} => [], $listed => $listed }
  }
  let root = '.' | path expand
  mut files = []
  for pattern in ($patterns | default []) {
    let folder = $pattern | str replace --regex '^!?(\./)*' '' | str trim --right --char '/'
    if $folder in ['' '.'] { continue }
    let matched = manifests-in $folder
    $files = if $pattern starts-with '!' { $files | where $it not-in $matched } else { $files ++ $matched }
  }
  $files | uniq | path dirname | where $it != $root | path relative-to $root | str replace --all '\' '/' | sort
}

# `glob` lists every folder on its way, so a new file in any package would cost the stored plan.
def manifests-in [pattern: string] {
  if $pattern !~ '^(@?\w[\w. -]*/)*\*$' {
    let manifest = $"($pattern)/package.json"
    # With an exclusion, Nushell 0.109 does not find a plain path.
    return (if '*' in $pattern { glob $manifest --exclude [**/node_modules/** **/.*/**] } else { glob $manifest })
  }
  let parent = $env.PWD | path join ($pattern | path dirname) | path expand
  if ($parent | path type) != dir { return [] }
  mut found = []
  for name in (ls --short-names $parent | where type == dir).name {
    let manifest = $parent | path join $name package.json
    if $name != node_modules and ($manifest | path exists) { $found ++= [$manifest] }
  }
  $found
}

def folder-from [folder: string, path: string] {
  let root = '.' | path expand
  let absolute = $root | path join $folder $path | path expand --no-symlink
  try { $absolute | path relative-to $root | str replace --all '\' '/' | default --empty '.' } catch { $absolute }
}

def scripts-of [manifest: record] {
  mut scripts = $manifest.scripts? | default {}
  # What `npm init` writes.
  if ($scripts.test? | default '') =~ 'no test specified' { $scripts = $scripts | reject test }
  for name in ($manifest.wireit? | default {} | columns) {
    if $name not-in $scripts { $scripts = {...$scripts, $name: wireit} }
  }
  $scripts
}

def dependencies-of [manifest: record, --shipped] {
  let always = $manifest.dependencies? | default {} | merge ($manifest.optionalDependencies? | default {})
  if $shipped { return $always }
  $manifest.peerDependencies? | default {} | merge ($manifest.devDependencies? | default {}) | merge $always
}

# Those of some dependencies that are packages of the workspace, by name, alias or path.
def local [dependencies: record, package: record, found: table, names: list<string>] {
  mut local = []
  for entry in ($dependencies | transpose name version) {
    let name = if $entry.version !~ '^(file|link|portal):|^workspace:(\.|.+@)' {
      $entry.name
    } else if $entry.version =~ '^workspace:[^.]' {
      $entry.version | str replace --regex '^workspace:(.+)@.*' '$1'
    } else {
      let folder = folder-from $package.folder ($entry.version | str replace --regex '^\w+:' '')
      ([{folder: $folder}] | join $found folder).0?.name?
    }
    if $name in $names and $name != $package.name and $name not-in $local { $local ++= [$name] }
  }
  $local
}

# Packages often need each other for their tests. In a cycle, a dependency that does not ship gives
# way. A cycle without one stays, for quake to report.
def without-cycles [table: table, found: table] {
  let names = $table.name
  mut needs = $table | select name dependencies | transpose --header-row --as-record
  mut done = []
  for start in $names {
    mut trail = if $start in $done { [] } else { [$start] }
    while $trail != [] {
      let name = $trail | last
      mut next: any = null
      for each in ($needs | get (field $name)) {
        if $each not-in $done { $next = $each; break }
      }
      if $next == null {
        $done ++= [$name]
        $trail = $trail | drop
      } else if $next not-in $trail {
        $trail ++= [$next]
      } else {
        let again = $next
        let weak = $trail | skip until { $in == $again } | append $again | window 2 | reverse | where {|edge|
          let package = named $found [$edge.0] | first
          $edge.1 not-in (local (dependencies-of $package.manifest --shipped) $package $found $names)
        }
        if $weak == [] { return $table }
        $needs = $needs | update (field $weak.0.0) { where $it != $weak.0.1 }
        $trail = [$start]
      }
    }
  }
  $table | merge ($needs | values | wrap dependencies)
}

# A package and all that depend on it, directly or not.
def with-dependants [packages: table, name: string] {
  let edges = $packages | select name dependencies | flatten dependencies
  mut all = [$name]
  loop {
    let more = $all ++ ($all | wrap dependencies | join $edges dependencies).name | uniq
    if $more == $all { return $all }
    $all = $more
  }
}

def named [packages: table, names: list<string>] {
  $names | wrap name | join $packages name
}

# Names such as `a.b` or `1` as one field of a record.
def field [name: string] {
  [$name] | into cell-path
}

# A root script such as `turbo build` only starts the packages' own, as quake does.
def without-recursive-scripts []: table -> table {
  let table = $in
  let scripts = $table.0.scripts
  mut theirs = []
  for package in ($table | skip 1) { $theirs ++= $package.scripts | columns }
  mut kept = $scripts
  for name in ($scripts | columns) {
    if $name in $theirs and (is-recursive $scripts $name []) {
      $kept = $kept | reject (field $name)
    }
  }
  $table | update 0.scripts $kept
}

def is-recursive [scripts: record, name: string, seen: list<string>] {
  let command = $scripts | get (field $name)
  if $command =~ $RECURSIVE { return true }
  for found in ($command | parse --regex '\b(?:npm|pnpm|yarn|bun)(?: run)? (?<name>[^\s;&|]+)') {
    if $found.name not-in $scripts or $found.name in $seen { continue }
    if (is-recursive $scripts $found.name [...$seen $name]) { return true }
  }
  false
}

def find-package [packages: table, typed: string] {
  for package in (named $packages [$typed]) { return $package }
  let folder = if $typed == '//' { '.' } else { folder-from . $typed }
  for found in [($packages | where folder == $folder) ($packages | where name ends-with $"/($typed)")] {
    if ($found | length) == 1 { return $found.0 }
  }
  error make --unspanned {
    msg: $"There is no package `($typed)`."
    help: $"The packages are ($packages.name | str join ', ')."
  }
}

# The calls that one entry of `--after` stands for.
def calls-for [packages: table, package: record, own: string, step: string] {
  let parts = $step | str trim --left --char '^' | split row --number 2 '#'
  let script = $parts | last
  let is_upstream = $step starts-with '^'
  mut next = if ($parts | length) == 2 {
    [(find-package $packages $parts.0).name]
  } else if $package.folder == '.' {
    # The root's scripts may use any package, except one that waits for this very script.
    let waiting = if $script == $own { with-dependants $packages $package.name } else { [] }
    $packages.name | skip ($is_upstream | into int) | where $it not-in $waiting
  } else if $is_upstream {
    $package.dependencies
  } else {
    [$package.name]
  }

  # A package that lacks the script passes the need on to its own dependencies.
  mut calls = []
  mut seen = if $script == $own { [$package.name] } else { [] }
  while $next != [] {
    let level = named $packages $next
    $next = []
    for each in $level {
      if $each.name in $seen { continue }
      $seen ++= [$each.name]
      if $script in $each.scripts {
        $calls ++= [{script: $script, name: $each.name}]
      } else {
        $next ++= $each.dependencies
      }
    }
  }
  $calls
}

def wireit-of [package: record, script: string] {
  if $package.wireit? == null { return null }
  $package.wireit | get --optional (field $script)
}

# The variables that a Wireit script sets, and the defaults of those that it takes from outside.
def wireit-variables [wireit: record] {
  mut variables = {}
  for entry in ($wireit.env? | default {} | transpose name value) {
    let value = match $entry.value {
      {default: $fallback} => { ^node --print 'process.env[process.argv[1]] ?? process.argv[2]' -- $entry.name $fallback }
      {external: _} => { continue }
      $text => $text
    }
    $variables = {...$variables, $entry.name: $value}
  }
  $variables
}
