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
