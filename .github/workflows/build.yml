name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    # The system that the virtual tablet and the .deb are known to work on.
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install the JDK and Maven
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates git openjdk-17-jdk maven binutils
      - uses: actions/checkout@v4
      - run: src/test/tools/check-headers
      - run: bin/test
      - run: installer/build
      - run: installer/test
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            target/*.deb
            target/*.tar.gz
          if-no-files-found: error

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          # This image has the WiX 3 that Java 17's jpackage needs.
          - { name: windows, os: windows-2022, package: msi }
          - { name: macos, os: macos-15, package: dmg }
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: matrix.name == 'macos'
        run: src/test/tools/check-headers
      # The other tests need the virtual tablet's X server, POSIX files or Debian's programs.
      - name: Test the engine and the pen
        run: |
          tests=WindowsArgumentsTest
          for package in geometry ink fit brush edit solid figure format/knots app/pen; do
            tests="$tests,inkspline/$package/**/*Test"
          done
          mvn -B -ntp test "-Dtest=$tests"
      - run: installer/build
      - name: Install the .msi, and convert a file with a Chinese name
        if: matrix.name == 'windows'
        shell: pwsh
        run: |
          $msi = (Get-Item target\*.msi).FullName
          Start-Process msiexec -ArgumentList "/i `"$msi`" /qn" -Wait
          Copy-Item sample-ink\yong.ink 永.ink
          & "$env:ProgramFiles\Inkspline\inkspline-cli.exe" convert 永.ink 永.pdf
          if (-not (Test-Path 永.pdf)) { throw "the package wrote no PDF" }
          bin\inkspline.cmd convert sample-ink\yong.ink yong.png
      - name: Convert a file from the .dmg, and with the launcher under bash 3.2
        if: matrix.name == 'macos'
        run: |
          hdiutil attach target/*.dmg -mountpoint "$RUNNER_TEMP/dmg" -nobrowse
          "$RUNNER_TEMP/dmg/Inkspline.app/Contents/MacOS/Inkspline" convert sample-ink/yong.ink 永.pdf
          /bin/bash bin/inkspline convert sample-ink/yong.ink 永.png
          test -s 永.pdf
          test -s 永.png
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: target/*.${{ matrix.package }}
          if-no-files-found: error
