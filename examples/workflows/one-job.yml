# The whole build in one job. Tasks that an earlier run finished are restored from the cache.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        with:
          tasks: all
      - uses: actions/upload-artifact@v6
        with:
          name: bundle
          path: out
