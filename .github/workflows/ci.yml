name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # The whole of .ci/run.
  linux:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-24.04 }
          - { target: linux-arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    container: node:20-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: node scripts/install.js
      - name: Fetch the registry from which the binding was generated
        run: |
          version=$(npx tsx -p "require('./src/index.ts').HEADER_VERSION")
          for file in vk.xml video.xml; do
            curl -fsSL --create-dirs -o "$RUNNER_TEMP/registry/$file" \
              "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Headers/v1.4.$version/registry/$file"
          done
      - run: VULKAN_REGISTRY="$RUNNER_TEMP/registry" bash .ci/run

  # The examples on Mesa's CPU driver, with both back ends.
  windows:
    runs-on: windows-2022
    timeout-minutes: 20
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          path-type: inherit
          pacboy: gcc:p mesa:p vulkan-loader:p
      # The loader ignores VK_DRIVER_FILES in a process with an administrator's rights, which these have.
      - name: Register the CPU driver
        run: |
          manifest=$(cygpath -w "$(find /ucrt64 -name 'lvp_icd*.json' -print -quit)")
          MSYS2_ARG_CONV_EXCL='*' reg add 'HKLM\SOFTWARE\Khronos\Vulkan\Drivers' /v "$manifest" /t REG_DWORD /d 0 /f
      - run: VULKAN_TS_BACKEND=native npm start
      - run: VULKAN_TS_BACKEND=portable npm start

  # The examples on MoltenVK, and every command on the mock driver, with both back ends.
  macos:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: darwin-arm64, runner: macos-15 }
          - { target: darwin-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    env:
      VULKAN_TS_TESTBED: never
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: brew install vulkan-headers vulkan-loader molten-vk
      - run: echo "VULKAN_SDK=$(brew --prefix vulkan-headers)" >> "$GITHUB_ENV"
      - run: VULKAN_TS_BACKEND=native npm start
      - run: VULKAN_TS_BACKEND=portable npm start
      - run: npm start -- shadows --out shadows.png
      - run: VULKAN_TS_BACKEND=native npm test -- test/conformance/commands.test.ts
      - run: VULKAN_TS_BACKEND=portable npm test -- test/conformance/commands.test.ts

  package:
    needs: [linux, windows, macos]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: mamba-org/setup-micromamba@v2
      - run: npm run build:prebuilds
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: vulkan-ts-*.tgz
