name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # A first answer in minutes, from the Chrome that the runner has.
  quick:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      CHROME_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run format:check
      - run: npm run size
      - run: npm test

  full:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # .ci/run installs Debian's packages, some of which Ubuntu does not have.
    container:
      image: node:20-bookworm
      # Browsers need more shared memory than a container gets by default.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
      # The package tests install from this repository, whose files belong to another user.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
