name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.tasks }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        # The test suite needs Linux.
        include:
          - { os: ubuntu-latest, tasks: all }
          - { os: macos-latest, tasks: check }
          - { os: windows-latest, tasks: check }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: ./
        with:
          tasks: ${{ matrix.tasks }}

  # The test suite needs Linux on x64, and runs this one there.
  smoke:
    name: smoke on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, ubuntu-24.04-arm, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: node --test test/smoke/smoke.js
        env:
          QUAKE_NU_MIRROR: https://github.com/nushell/nushell/releases/download
      # The suite stands in for the runner and the cache service. These steps use the real ones.
      - uses: ./
        if: ${{ !cancelled() }}
        with:
          mode: setup
      - run: quake --project examples/subtasks report
        if: ${{ !cancelled() }}

  # On Linux the test suite runs the examples.
  examples:
    name: ${{ matrix.example.folder }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
        example:
          - { folder: client-server, tasks: test }
          - { folder: configuration, tasks: all }
          - { folder: node-monorepo, tasks: all }
          - { folder: rust, tasks: all }
          - { folder: subtasks, tasks: report }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          working-directory: examples/${{ matrix.example.folder }}
          tasks: ${{ matrix.example.tasks }}
