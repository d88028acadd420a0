#!/usr/bin/env bash
# Times the package in Node beside its JavaScript peers and native GMP: run.sh [--all] [--no-simd]
# With --all, the peers are timed on integer roots alone, at every size.
set -euo pipefail
crate=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=${CARGO_TARGET_DIR:-$crate/../../target}/wasm-bench

sizes=
if [[ ${1:-} == --all ]]; then
  sizes=$1
  shift
fi

[[ -d $crate/node_modules/gmp-wasm ]] || npm ci --prefix "$crate" --ignore-scripts --no-audit --no-fund >&2
"$crate/build.sh" "$@" --out "$work/pkg"
[[ -x $work/python/bin/pip ]] || python3 -m venv "$work/python"
"$work/python/bin/pip" install --quiet --disable-pip-version-check gmpy2

node "$crate/bench/against-peers.js" "$work/pkg" "$sizes"
echo
node "$crate/bench/against-gmp.js" "$work/python/bin/python" "$work/pkg"
