name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    name: Every check
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # .ci/run installs Debian's packages. Node 20 is the oldest that the project supports.
    container:
      image: node:20-bookworm
      # The tests kill processes, which an init must reap, and Chromium needs shared memory.
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory '*'
      # The tests take the current Node from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  std:
    name: Tests on the real @std
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: deno task test
