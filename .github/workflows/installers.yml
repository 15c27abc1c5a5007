name: Installers

on:
  workflow_dispatch:
  pull_request:
    paths:
      - electron-builder.yml
      - package-lock.json
      - electron/hosts/desktop/**
      - .github/workflows/installers.yml
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installer:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: Windows
            runner: windows-latest
            app: release/win-unpacked/Sitedeck.exe
          - system: macOS
            runner: macos-latest
            app: release/mac-arm64/Sitedeck.app/Contents/MacOS/Sitedeck
          - system: Linux
            runner: ubuntu-latest
            app: /opt/Sitedeck/sitedeck
            display: xvfb-run --auto-servernum
    env:
      # There is no certificate to sign with.
      CSC_IDENTITY_AUTO_DISCOVERY: "false"
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      - run: npx install-electron

      - name: Let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox

      # By itself first, because the tests of the window skip where it cannot open.
      - name: Smoke-test the window
        run: |
          ${{ matrix.display }} npx electron . --smoke
          ${{ matrix.display }} npx playwright test desktop-window --project main

      - name: Build the installer
        run: npx electron-builder --publish never "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - name: Install the .deb
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes ./release/*.deb

      - name: Smoke-test the packaged app
        run: ${{ matrix.display }} ${{ matrix.app }} --smoke

      - uses: actions/upload-artifact@v4
        with:
          name: Sitedeck for ${{ matrix.system }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.tar.gz
