#!/usr/bin/env bash
# Makes what a release needs, in build/release: the npm tarball, the site as a zip, and widget.js.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/setup.sh build
release=$PWD/build/release
version=$(node -p 'require("./package.json").version')
rm -rf "$release"
mkdir -p "$release"

npm pack --pack-destination "$release" >/dev/null # Builds dist/ first.
cp dist/widget.js "$release"
(cd dist/site && cmake -E tar cf "$release/needlescope-site-$version.zip" --format=zip -- *)
ls -1 "$release"/*
