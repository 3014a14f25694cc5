# Runs the linters, the type checks and all tests.
name: Checks

on:
  # Pages calls this workflow for a push to main, and Release calls it for a version tag.
  push:
    branches-ignore: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # .ci/run installs Debian's chromium and firefox-esr, which Ubuntu does not have as apt packages.
      # Rust is pinned so that a new Clippy lint cannot block publishing.
      image: rust:1.95-bookworm
      # Browsers leave child processes to reap, and need more than Docker's 64 MB of shared memory.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      # Steps run as root, but the runner's user owns the checkout and the default HOME.
      # Git refuses a repository that another user owns, and Firefox refuses such a HOME.
      - run: chown -R root:root .
      - run: HOME=/root .ci/run
