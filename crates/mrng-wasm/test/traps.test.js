// Real traps of the module, which the public functions cannot cause, are told apart.

import assert from "node:assert/strict";
import test from "node:test";
import { buildForPage } from "./support.js";

buildForPage();
const { Mrng, backend } = await import("../page/pkg/mrng.js");
const bindings = await import("../page/pkg/bindings.js");
const { guarded } = await import("../page/pkg/instance.js");

/** The error that `work` ends in. A generator from before must go on from the same bit. */
function errorOf(work) {
  const stream = new Mrng();
  const opening = stream.decimals(7);
  let thrown;
  assert.throws(() => guarded(work), (error) => Boolean((thrown = error)));
  assert.equal(opening + stream.decimals(13), "86309404779628027793");
  return thrown;
}

test("an address outside the memory is a bug, not lack of memory", () => {
  // Once the module is loaded, this gives its raw exports.
  const error = errorOf(() => bindings.initSync().generator_float(0xffff_fff0));
  assert.deepEqual([error.name, error.code], ["Error", "MRNG_INTERNAL"]);
  assert.match(error.message, /bug.*out of bounds/);
});

test("a panic keeps its message in each new instance, and one for a huge vector is lack of memory", () => {
  for (let instance = 0; instance < 3; instance++) {
    const error = errorOf(() => new bindings.Generator().bytes(2 ** 31));
    assert.deepEqual([error.name, error.code], ["RangeError", "MRNG_OUT_OF_MEMORY"]);
    assert.match(error.cause.message, /^panicked at.*capacity overflow/s);
  }
});

test("any other panic is a bug", () => {
  const error = errorOf(() => {
    throw new WebAssembly.RuntimeError("panicked at src/lib.rs:1:1:\ninternal error: entered unreachable code");
  });
  assert.equal(error.code, "MRNG_INTERNAL");
});

test("the back end that the build names is the one that the engine takes", () => {
  assert.equal(guarded(bindings.backend), backend);
});
