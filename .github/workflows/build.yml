name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm test
        env:
          COPPICE_KILLS: 100
      - run: npm test -- test/install/installed.test.ts
        env:
          COPPICE_LONG_TESTS: 1
      - if: matrix.node == 24
        run: npm run lint && npm run typecheck

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run build
      - run: npx install-electron
      - name: Run the Electron test on a virtual display
        if: runner.os == 'Linux'
        # Ubuntu withholds the user namespaces that Chromium's sandbox needs.
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum npx playwright test electron.spec.ts
      - name: Run the Electron test
        if: runner.os != 'Linux'
        run: npx playwright test electron.spec.ts
      - run: npx electron-builder --publish never
      - uses: actions/upload-artifact@v4
        with:
          name: coppice-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.dmg
            release/*.exe
