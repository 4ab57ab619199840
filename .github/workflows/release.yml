# Pushing a tag such as v1.2.3 checks that commit, then moves the tag v1 to it.
name: Release

on:
  push:
    tags: ['v1.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag names the package's version
        run: test "v$(jq --raw-output .version package.json)" = "$GITHUB_REF_NAME"
      - uses: ./
        with:
          tasks: all
          cache: 'off'

  move-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - run: git push --force origin HEAD:refs/tags/v1
