name: quake
description: Run the tasks of a build.quake, with caching, annotations and matrix planning
branding:
  icon: activity
  color: orange

inputs:
  tasks:
    description: The calls to run, one a line, comma-separated or as a JSON array.
  working-directory:
    description: Where to look for the project.
    default: .
  mode:
    description: '`run` runs the tasks, `plan` outputs a matrix, `setup` gives later steps `nu`, `quake` and the cache.'
    default: run
  jobs:
    description: How many tasks may run at once. The default is the CPU count.
  parallel:
    description: Treat every task as `--concurrent`.
    default: 'false'
  keep-going:
    description: After a failure, go on with what does not depend on it.
    default: 'true'
  force:
    description: Run tasks even where a cache has their results. With `requested`, only those in `tasks`.
    default: 'false'
  cache:
    description: '`read-write`, `read-only` or `off`.'
    default: read-write
  restore:
    description: "`all`, or `requested` to download only the requested calls' artifacts and what a call that runs needs."
    default: all
  since:
    description: Keep only the calls affected since this git ref.
  shards:
    description: 'With `mode: plan`, pack the matrix into at most this many entries.'
  nu-version:
    description: The exact version of Nushell to install.
    default: 0.115.1
  nu-path:
    description: Use this Nushell binary, and install nothing.
  nu-mirror:
    description: A base URL to download Nushell from, laid out like its GitHub releases.
  nu-plugins:
    description: Names or paths of Nushell plugins to load.
  matrix-leg:
    description: Tells the legs of a matrix apart in the cache. It seldom needs to be set.
    default: ${{ toJSON(matrix) }}
  observe:
    description: '`on` to add the files that a cached task is seen to use to its key, `strict` to fail a task that uses undeclared ones, or `off`.'
    default: 'on'

outputs:
  results:
    description: A JSON array of `{task, status, reason, durationMs}`.
  cache-hit:
    description: '`true` when no cacheable call had to run and at least one was reused.'
  matrix:
    description: 'With `mode: plan`, a value for `strategy.matrix` whose entries have `name` and `tasks`.'
  has-tasks:
    description: 'With `mode: plan`, `false` when the matrix is empty.'
  shared-tasks:
    description: 'With `mode: plan`, the cacheable calls that several entries need, one a line.'

runs:
  using: node24
  main: dist/action.js
