#!/usr/bin/env bash
# Builds the JavaScript package.
set -euo pipefail
crate=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
project=$crate/../..

usage() {
  cat <<END
usage: $0 [--no-simd] [--out DIRECTORY]

  --no-simd        Build for engines without WebAssembly SIMD: the same results, more slowly
  --out DIRECTORY  Where to write the package [default: $crate/pkg]
END
}

out=$crate/pkg
wrapper=$crate/rustc-simd
while (($#)); do
  case $1 in
    --no-simd) wrapper= ;;
    --out) out=${2:?--out needs a directory}; shift ;;
    -h | --help) usage; exit ;;
    *) usage >&2; exit 2 ;;
  esac
  shift
done

target_dir=${CARGO_TARGET_DIR:-$project/target}
cargo build --locked --manifest-path "$crate/glue/Cargo.toml" --target-dir "$target_dir/glue"
RUSTC_WORKSPACE_WRAPPER=$wrapper "$project/scripts/cargo-for" wasm32-unknown-unknown build \
  --profile wasm --manifest-path "$crate/Cargo.toml" --target-dir "$target_dir"

# The generator names its glue mrng.js, and that name goes to the package's entry point.
"$target_dir/glue/debug/mrng-wasm-glue" "$target_dir/wasm32-unknown-unknown/wasm/mrng_wasm.wasm" "$out"
mv "$out/mrng.js" "$out/mrng_bg.js"
cp "$crate"/js/* "$project"/LICENSE-* "$out"
echo "Wrote $out" >&2
