#!/usr/bin/env bash
# Times the package in Node beside native GMP: run.sh [--no-simd]
set -euo pipefail
bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
work=${CARGO_TARGET_DIR:-$bench/../../../target}/wasm-bench

"$bench/../build.sh" "$@" --out "$work/pkg"
[[ -x $work/python/bin/pip ]] || python3 -m venv "$work/python"
"$work/python/bin/pip" install --quiet --disable-pip-version-check gmpy2
node "$bench/against-gmp.js" "$work/python/bin/python" "$work/pkg"
