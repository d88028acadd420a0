#!/usr/bin/env bash
# Builds the JavaScript package.
set -euo pipefail
crate=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
project=$crate/../..

usage() {
  cat <<END
usage: $0 [--no-simd] [--page] [--out DIRECTORY]

  --no-simd        Build for engines without WebAssembly SIMD: the same results, more slowly
  --page           Build for the web page: with its reader of lists, unbundled, and with no need of Node
  --out DIRECTORY  Where to write the package [default: $crate/pkg]
END
}

out=$crate/pkg
backend=simd128 wrapper=$crate/rustc-simd
for_page=false
while (($#)); do
  case $1 in
    --no-simd) backend=portable wrapper=$crate/rustc-small ;;
    --page) for_page=true ;;
    --out) out=${2:?--out needs a directory}; shift ;;
    -h | --help) usage; exit ;;
    *) usage >&2; exit 2 ;;
  esac
  shift
done

target_dir=${CARGO_TARGET_DIR:-$project/target}
built=$target_dir/wasm32-unknown-unknown/wasm
cargo build --locked --manifest-path "$crate/glue/Cargo.toml" --target-dir "$target_dir/glue"

compile() {
  RUSTC_WORKSPACE_WRAPPER=$wrapper "$project/scripts/cargo-for" wasm32-unknown-unknown build \
    --profile wasm --config "$crate/size.toml" --manifest-path "$crate/Cargo.toml" --target-dir "$target_dir" "$@"
}

# Puts the module $1, its bindings and our JavaScript in the folder $2.
assemble() {
  "$target_dir/glue/debug/mrng-wasm-glue" "$1" "$2"
  echo "export const backend = \"$backend\";" >"$2/backend.js"
  cp "$crate"/js/*.{js,ts} "$2"
}

# Writes the entry $1 for `import` and for `require`, each as one file that holds the module $2.
bundle() {
  local parts=$crate/parts/$1 esbuild=(./node_modules/.bin/esbuild --bundle --minify --keep-names --target=es2022 --log-level=warning)
  assemble "$2" "$parts"
  (cd "$crate" && "${esbuild[@]}" "$parts/$1.js" --format=esm) >"$out/$1.js"
  (cd "$crate" && "${esbuild[@]}" "$parts/$1.js" --format=cjs --platform=node) >"$out/$1.cjs"
  cp "$crate/js/$1.d.ts" "$out"
  sed 's|"./roots.js"|"./roots.cjs"|' "$crate/js/$1.d.ts" >"$out/$1.d.cts"
}

mkdir -p "$out"
if $for_page; then
  compile --lib --features page
  assemble "$built/mrng_wasm.wasm" "$out"
  mv "$out/unpack-for-page.js" "$out/unpack.js"
else
  compile --lib --example roots
  [[ -d $crate/node_modules/fflate ]] || npm ci --prefix "$crate" --omit=dev --ignore-scripts --no-audit --no-fund >&2
  bundle mrng "$built/mrng_wasm.wasm"
  bundle roots "$built/examples/roots.wasm"
  cp "$crate"/js/{package.json,README.md} "$out"
  cp "$crate/node_modules/fflate/LICENSE" "$out/LICENSE-fflate"
fi
cp "$project"/LICENSE-* "$out"
echo "Wrote $out" >&2
