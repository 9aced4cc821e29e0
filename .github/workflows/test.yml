name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # Node's version, on Debian 12 or 13.
        image: [20-bookworm, 22-bookworm, 24-trixie]
    runs-on: ubuntu-latest
    container: node:${{ matrix.image }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      # If TSPLIB's host is down, the tests that need it skip.
      - run: npm run tsplib
        continue-on-error: true
      # Firefox will not run as root in the home of another user, which is what the runner sets.
      - run: HOME=/root bash .ci/run
