#!/usr/bin/env bash
# Every test: Catch2 natively and in wasm, the built package, and what runs in a browser.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/setup.sh build test browser firefox webkit
./build-wasm.sh

echo "Catch2, native, under ASan and UBSan"
scripts/cmake.sh native tests
build/native/tests/cpp/tests

echo "Catch2, in wasm"
scripts/cmake.sh wasm-tests tests
# CMake has just said why, if there is none.
[[ ! -d build/wasm/tests/cpp/include/catch2 ]] || node build/wasm/tests/cpp/tests.cjs

node --import tsx --test --test-reporter=spec tests/js/*.test.js tests/browser/*.test.js

# Apart, because packing rebuilds dist/.
node --test --test-reporter=spec tests/package/*.test.js
