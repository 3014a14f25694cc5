#!/usr/bin/env bash
# The one entry point: ./build.sh [serve | test [quick | FILE…] | bench | figures]
set -euo pipefail
cd "$(dirname "$0")"

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

set_up() {
  command -v cargo >/dev/null || fail "Rust is missing. Install it from https://rustup.rs and try again."
  command -v node >/dev/null || fail "Node is missing. Install version 20 or later from https://nodejs.org."
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "Node $(node --version) is too old: 20 or later is needed."
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] || rustup target add wasm32-unknown-unknown
  # Scripts are off because this package's own `prepare` script is this file.
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --include=dev --ignore-scripts
}

build() {
  set_up
  node tools/scripts/wasm.js
  node tools/scripts/bundle.js
}

# This is all that the linters and the unit tests need. dist/ stays as it is.
build_unoptimised_wasm() {
  set_up
  node tools/scripts/wasm.js --dev
}

lint() {
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    rustup component add rustfmt clippy
  fi
  cargo fmt --all --check
  cargo clippy --locked --workspace --all-targets -- -D warnings
  cargo clippy --locked --package anchored-packing --all-targets --all-features -- -D warnings
  for feature in wasm wasm-full; do
    cargo clippy --locked --package anchored-packing --target wasm32-unknown-unknown --features "$feature" -- -D warnings
  done
  npx biome ci --error-on-warnings
  npx tsc
  npx depcruise www
  npx knip
  if command -v shellcheck >/dev/null || [ -n "${CI:-}" ]; then
    shellcheck build.sh .ci/run
  else
    echo "SKIPPED: shellcheck is not installed, so the shell scripts were not linted."
  fi
}

test_rust() {
  cargo test --locked --package anchored-packing
  cargo test --locked --package anchored-packing --lib --features wasm-full
}

test_javascript() {
  node --test --test-reporter=spec --test-concurrency=2 "$@"
}

test_files() {
  local file needs_dist=false
  for file in "$@"; do
    [ -f "$file" ] || fail "unknown option '$file'. Use 'test' for everything, 'test quick' for lint, types and unit tests, or 'test' and a test file's path from the top of the checkout."
    [[ "$file" == *tests/unit/* ]] || needs_dist=true
  done
  if "$needs_dist"; then
    build
    node tools/scripts/chromium.js
  else
    build_unoptimised_wasm
  fi
  test_javascript "$@"
}

case "${1:-build}" in
  build) build ;;
  serve)
    set_up
    exec node tools/scripts/serve.js
    ;;
  test)
    case "${*:2}" in
      "")
        build
        node tools/scripts/chromium.js
        lint
        test_rust
        test_javascript tests/{unit,package,browser}/*.test.js
        ;;
      quick)
        build_unoptimised_wasm
        lint
        test_rust
        test_javascript tests/unit/*.test.js
        ;;
      *) test_files "${@:2}" ;;
    esac
    ;;
  bench)
    build
    node tools/scripts/chromium.js
    node tools/bench/main.js "${@:2}"
    ;;
  figures)
    build
    node tools/scripts/chromium.js
    node tools/scripts/figures.js
    ;;
  *) fail "unknown command '$1'. Use serve, test, test quick, bench, figures, or nothing to build dist/." ;;
esac
