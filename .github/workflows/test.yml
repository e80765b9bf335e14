name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # bin/test installs what it needs by Debian's names. The tests of process memory trace their own children.
    container:
      image: debian:12
      options: --init --cap-add SYS_PTRACE
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git bzip2
      # It fetches the Windows JDK.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      # The baseline is built from history.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
          restore-keys: maven-
      - run: bin/test --full

  windows:
    runs-on: windows-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    defaults:
      run:
        shell: cmd
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Build from the checkout and run an example
        run: bin\tappet.cmd run examples\report.au3
      - name: The Windows back end
        run: mvn -B -ntp package "-Dtest=**/win32/**/*Test,Win32*Test,RegistryTextTest,VerbatimTest" -Dsurefire.failIfNoSpecifiedTests=false
      - name: The recordings of AutoIt
        if: ${{ !cancelled() }}
        run: mvn -B -ntp package -Dtest=Win32ConformanceTest,Win32HotSwapTest -DexcludedGroups=none -Dsurefire.failIfNoSpecifiedTests=false
