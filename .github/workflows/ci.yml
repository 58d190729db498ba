# This workflow has been linted with actionlint, but has not run on GitHub.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The checks hold typebench to Debian 12's compilers, such as GHC 9.0.
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        env:
          PAGE: /tmp/typebench.html
      - uses: actions/upload-artifact@v4
        with:
          name: typebench-linux-x86_64
          path: target/release/typebench
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: playground
          path: /tmp/typebench.html
          if-no-files-found: error
