#!/bin/sh
# Checks the console's JSDoc types, then lints it. With --write, it also mends the formatting.
set -eu
cd "$(dirname "$0")"
[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --ignore-scripts --no-audit --no-fund
node_modules/.bin/tsc --project .
node_modules/.bin/biome check --error-on-warnings "$@" .
