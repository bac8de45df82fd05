name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  # The whole of .ci/run, on the CPU driver. Debian 12's C library is the oldest that the prebuilt addons support.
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
      - run: npm run build:prebuilds -- host
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: prebuilds/${{ matrix.target }}/vulkan-ts.node

  # These runners have no Vulkan driver, so the addon is tested by calling every command on the mock one.
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: win32-x64, runner: windows-2022, cc: gcc }
          - { target: darwin-arm64, runner: macos-15, cc: clang }
          - { target: darwin-x64, runner: macos-15-intel, cc: clang }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    env:
      CC: ${{ matrix.cc }}
      MACOSX_DEPLOYMENT_TARGET: '11.0'
      VULKAN_TS_TESTBED: never
      VULKAN_TS_ADDON: ${{ github.workspace }}/prebuilds/${{ matrix.target }}/vulkan-ts.node
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run build:prebuilds -- host
      - run: VULKAN_TS_BACKEND=native npm test -- test/conformance/commands.test.ts
      - run: VULKAN_TS_BACKEND=portable npm test -- test/conformance/commands.test.ts
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: prebuilds/${{ matrix.target }}/vulkan-ts.node

  package:
    needs: [linux, desktop]
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: prebuilds
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: vulkan-ts-*.tgz
