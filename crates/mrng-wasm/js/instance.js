// @ts-nocheck
// Compiles the WebAssembly module when a call first needs it, and replaces its instance after a trap
// or a lack of memory.

import { backend } from "./backend.js";
import { __wbg_reset_state as replaceInstance, initSync } from "./bindings.js";
import { failureFrom } from "./failure.js";
import { unpack } from "./unpack.js";

// The smallest module that mentions a vector: it declares a function type that takes a v128.
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);
const EMPTY_MODULE = SIMD_PROBE.subarray(0, 8);

// An engine that cannot run the module is told so on loading, not at some later call.
try {
  new WebAssembly.Module(backend === "simd128" ? SIMD_PROBE : EMPTY_MODULE);
} catch (cause) {
  if (typeof WebAssembly === "undefined") {
    throw new Error("WebAssembly is missing or turned off here, and mrng needs it", { cause });
  }
  if (/content.security.policy|\bCSP\b/i.test(cause.message)) {
    throw new Error("the content security policy forbids WebAssembly, which mrng needs; add 'wasm-unsafe-eval' to its script-src", { cause });
  }
  if (backend !== "simd128" || WebAssembly.validate(SIMD_PROBE)) throw cause;
  throw new Error(
    "this build of mrng needs WebAssembly SIMD; use a newer browser, or a build made with --no-simd",
    { cause },
  );
}

/** Counts replacements. An object that was made in an earlier instance is gone. */
export let generation = 0;

let isStarted = false;

/**
 * Runs `work`, which calls into the module.
 *
 * @template T
 * @param {() => T} work
 * @returns {T}
 */
export function guarded(work) {
  if (!isStarted) initSync({ module: unpack() });
  isStarted = true;
  try {
    return work();
  } catch (cause) {
    const failure = failureFrom(cause);
    if (!failure) throw cause;
    // A trap frees nothing, and an instance's memory never shrinks. A new instance starts empty.
    replaceInstance();
    generation++;
    throw failure;
  }
}
