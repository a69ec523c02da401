name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

env:
  DENO_NO_UPDATE_CHECK: "1"
  DENO_VERSION: "2.9.6"

jobs:
  ubuntu:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - run: deno task check
      - run: deno task test:jsr
      - run: deno task build
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: dist/npm

  systems:
    needs: ubuntu
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: oven-sh/setup-bun@v2
        with:
          bun-version: 1.5.0
      # Node and Bun run the package that would be published.
      - uses: actions/download-artifact@v5
        with:
          name: npm
          path: dist/npm
      - name: Tests, with Deno
        run: deno task test
      - name: Examples in doc comments
        if: ${{ !cancelled() }}
        run: deno task test:doc
      - name: Live tests, with Deno, Node and Bun
        if: ${{ !cancelled() }}
        run: deno task ${{ runner.os == 'Windows' && 'test:windows' || 'test:macos' }}

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [ubuntu, systems]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      # JSR takes this token in place of a secret.
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - name: The tag names the version in deno.json
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task build
      - run: deno publish
        working-directory: dist/jsr
