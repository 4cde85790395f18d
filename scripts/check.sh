#!/usr/bin/env bash
# The quick check after an edit: formatters, types, and the tests that need no browser, no compiler
# and little memory.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/lint.sh --quick
node --import tsx --test --test-concurrency="$(getconf _NPROCESSORS_ONLN)" --test-reporter=spec tests/js/*.test.js
