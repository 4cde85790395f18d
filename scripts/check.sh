#!/usr/bin/env bash
# The quick check after an edit: formatters, types, and the tests that need no browser, no compiler
# and little memory.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/lint.sh --quick
# One more than there are cores, since each file spends some time waiting to start.
files_at_once=$(($(getconf _NPROCESSORS_ONLN) + 1))
node --import tsx --test --test-concurrency=$files_at_once --test-reporter=spec tests/js/*.test.js
