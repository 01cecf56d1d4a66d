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
    runs-on: ubuntu-latest
    # The scripts in .ci/ install Debian 12's packages with apt: the proofs are for its Coq.
    container: node:24-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # .ci/workflows installs actionlint with it, and .ci/lean installs Lean.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/run --no-conformance

  oldest-node:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: bash .ci/built

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Check the examples
        uses: ./
        with:
          path: examples
      - name: Expect a refutation to be a model
        id: wrong
        uses: ./
        continue-on-error: true
        with:
          path: examples/lrat/pigeons.lrat
          expect: sat
          upload-artifact: false
      - name: That must have failed
        env:
          RESULT: ${{ steps.wrong.outcome }} ${{ steps.wrong.outputs.status }}
        run: test "$RESULT" = "failure rejected"
