name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 5 * * 1'

permissions:
  contents: read

jobs:
  stage:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    # The stages install their programs from Debian.
    container: node:20-bookworm
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, typecheck, workflow, test, full, package, hosts, browser, vscode]
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - if: contains(fromJSON('["workflow", "hosts", "vscode"]'), matrix.stage)
        uses: mamba-org/setup-micromamba@v2
      - run: .ci/run ${{ matrix.stage }}

  weekly:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        stage: [watch, sabotage, next]
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run ${{ matrix.stage }}
