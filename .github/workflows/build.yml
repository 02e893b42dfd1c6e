name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 25, cache: maven }
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: libraries
          path: native/target/platforms/*/META-INF

  # Each real host tests the library that it builds itself, and then the cross-built one that ships.
  hosts:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04-arm, platform: linux-aarch_64, library: libvecbridge.so }
          - { os: windows-latest, platform: windows-x86_64, library: vecbridge.dll, generator: Ninja, cc: gcc }
          - { os: macos-latest, platform: osx-aarch_64, library: libvecbridge.dylib }
          - { os: macos-15-intel, platform: osx-x86_64, library: libvecbridge.dylib }
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    env:
      CMAKE_GENERATOR: ${{ matrix.generator || 'Unix Makefiles' }}
      CC: ${{ matrix.cc || 'cc' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 25, cache: maven }
      - uses: actions/download-artifact@v4
        with: { name: libraries, path: shipped }
      - run: mvn --batch-mode -Dquick --projects java/core --also-make verify
      - run: >
          mvn --batch-mode -Dquick -DskipNativeTests --projects java/core --also-make test
          '-Dvecbridge.library=${{ github.workspace }}/shipped/${{ matrix.platform }}/META-INF/vecbridge/${{ matrix.platform }}/${{ matrix.library }}'
