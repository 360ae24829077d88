name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  # Debian has all the outside programs that the tests use, so nothing is skipped here.
  test-debian:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # Without an init process, the servers that the tests stop would stay as zombies.
      options: --init
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2022, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn verify --batch-mode --no-transfer-progress
      - name: Export a song with the Windows launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: velour.cmd export songs\night-shift.velour -o "target\night shift.wav"

  package:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test-debian, test]
    strategy:
      matrix:
        include:
          # The oldest Ubuntu, so that the package installs on later systems too.
          - os: ubuntu-22.04
            installer: deb
          - os: windows-2022
            installer: exe
          - os: macos-15
            installer: dmg
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -Papp --batch-mode --no-transfer-progress
      - name: Check that the tag is the jar's version
        if: runner.os == 'Linux'
        run: test "$(java -jar target/app-input/velour.jar --version)" = "velour ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.installer }}
          path: target/app/*.${{ matrix.installer }}
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: runner.os == 'Linux'
        with:
          name: jar
          path: target/app-input/velour.jar
          if-no-files-found: error

  release:
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --draft --verify-tag --title "Velour ${GITHUB_REF_NAME#v}" --notes ""
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
