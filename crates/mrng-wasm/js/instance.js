// Loads the WebAssembly module, and replaces its instance when one runs out of memory.

import init, { __wbg_reset_state as replaceInstance } from "./mrng_bg.js";

// The smallest module that mentions a vector: it declares a function type that takes a v128.
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);

const url = new URL("./mrng_bg.wasm", import.meta.url);
try {
  // Node cannot fetch a file. An import of node:fs here would trouble bundlers for the browser.
  const source = url.protocol === "file:" ? globalThis.process?.getBuiltinModule?.("node:fs").readFileSync(url) : null;
  await init({ module_or_path: source ?? url });
} catch (cause) {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is missing or turned off here, and mrng needs it", { cause });
  }
  if (WebAssembly.validate(SIMD_PROBE)) throw cause;
  throw new Error(
    "this build of mrng needs WebAssembly SIMD; use a newer browser, or a build made with --no-simd",
    { cause },
  );
}

/** Counts replacements. An object that was made in an earlier instance is gone. */
export let generation = 0;

/** Runs `work`, which calls into the module. */
export function guarded(work) {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    // Rust traps when an allocation fails, and a trap frees nothing. A new instance starts empty.
    replaceInstance();
    generation++;
    throw new RangeError("the request does not fit in WebAssembly's memory; ask for less at a time", { cause });
  }
}
