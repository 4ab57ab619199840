# A plan job splits what is left to do over up to four runners, and a last job gathers the results
# from the cache. All three must run on the same kind of runner.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      has-tasks: ${{ steps.plan.outputs.has-tasks }}
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        id: plan
        with:
          tasks: all
          mode: plan
          shards: 4
      - name: Build once what several shards need
        if: steps.plan.outputs.shared-tasks != ''
        uses: quake-build/action@v1
        with:
          tasks: ${{ steps.plan.outputs.shared-tasks }}

  shard:
    name: ${{ matrix.name }}
    needs: plan
    # GitHub takes an empty matrix for an error.
    if: needs.plan.outputs.has-tasks == 'true'
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        with:
          tasks: ${{ matrix.tasks }}
          restore: requested

  # Make this the required check. It runs whatever the shards left undone, so it fails if a task does.
  gather:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        with:
          tasks: all
