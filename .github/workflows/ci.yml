name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    container: debian:12 # the kernel test takes its kernels and QEMU from there
    timeout-minutes: 45
    env:
      LANG: C.UTF-8
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git maven
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the API is compared with an earlier commit
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run
