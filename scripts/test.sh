#!/usr/bin/env bash
# Every test: Catch2 natively and in wasm, the built package, and what runs in a browser.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/setup.sh build test browser firefox webkit
./build-wasm.sh

run_tests() {
  node --import tsx --test --test-reporter=spec --test-concurrency="$(getconf _NPROCESSORS_ONLN)" "$@"
}
catch2() {
  echo "Catch2, native, under ASan and UBSan"
  scripts/cmake.sh native tests
  build/native/tests/cpp/tests

  echo "Catch2, in wasm"
  scripts/cmake.sh wasm-tests tests
  # CMake has just said why, if there is none.
  [[ ! -d build/wasm/tests/cpp/include/catch2 ]] || node build/wasm/tests/cpp/tests.cjs
}

# At a low priority, the compiler takes up the time that the browsers spend waiting.
export -f catch2
nice bash -euo pipefail -c catch2 >build/catch2.log 2>&1 &
failed=0
run_tests tests/{browser,js,memory,programs}/*.test.js tests/package/from-git.test.js || failed=1
wait $! || failed=1
cat build/catch2.log

# Apart, because packing rebuilds dist/.
run_tests tests/package/package.test.js || failed=1
exit $failed
