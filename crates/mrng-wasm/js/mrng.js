// The package's public interface, which mrng.d.ts documents.

import * as check from "./check.js";
import { generation, guarded } from "./instance.js";
import * as wasm from "./bindings.js";

export * from "./roots.js";

export function compare(a, b, degree, options) {
  const { digits, discard } = check.options(options, { digits: check.count, discard: check.u32 });
  const checked = [check.radicand("a", a), check.radicand("b", b), check.u32("degree", degree)];
  return guarded(() => wasm.compare(...checked, digits, discard));
}

export function test(data, options) {
  const { suite, format, width, bitOrder, sequenceBits, stsCompatible = false } = check.options(options, {
    suite: check.string,
    format: check.string,
    width: check.u32,
    bitOrder: check.string,
    sequenceBits: check.u32,
    stsCompatible: check.boolean,
  });
  const bytes = check.bytes("data", data);
  const report = withCamelCaseKeys(guarded(() => wasm.test(bytes, suite, format, width, bitOrder, sequenceBits, stsCompatible)));
  if (typeof data === "string" && report.readAs === "raw") {
    throw new TypeError("a string must hold 0 and 1, or hex; pass packed bytes as a Uint8Array");
  }
  return report;
}

function withCamelCaseKeys(json) {
  const camelCase = (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  return JSON.parse(json, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, member]) => [camelCase(key), member]))
      : value,
  );
}

export class Mrng {
  // The parameters and the position are kept on this side, so that the generator in the module can
  // be made again after `free`, or after some call has run out of memory.
  #params;
  #position;
  #generator;
  #generation;

  constructor(options) {
    const { seed, digits, discard, setSize, rounds, firstPrime, permutation, startBlock } = check.options(options, {
      seed: (name, value) => check.string(name, check.isInteger(value) ? String(value) : value),
      digits: check.count,
      discard: check.u32,
      setSize: check.u32,
      rounds: check.u32,
      firstPrime: check.u64,
      permutation: (name, ranks) => Uint32Array.from(check.array(name, ranks), (rank) => check.u32("a rank", rank)),
      startBlock: check.u64,
    });
    this.#params = [seed, digits, discard, setSize, rounds, firstPrime, permutation];
    this.#use((generator) => generator.seek(startBlock ?? 0n));
  }

  bytes(count) {
    const checked = check.count("count", count);
    return this.#use((generator) => generator.bytes(checked));
  }

  bits(count) {
    const checked = check.count("count", count);
    return this.#use((generator) => generator.bits(checked));
  }

  decimals(count) {
    const checked = check.count("count", count);
    return this.#use((generator) => generator.decimals(checked));
  }

  int(lo, hi) {
    const bounds = [check.i128("lo", lo), check.i128("hi", hi)];
    const value = this.#use((generator) => generator.int(...bounds));
    return typeof lo === "number" && typeof hi === "number" ? Number(value) : value;
  }

  float() {
    return this.#use((generator) => generator.float());
  }

  sample(count, items, options) {
    const { replace = false } = check.options(options, { replace: check.boolean });
    const sizes = [check.upTo(check.MAX_ITEMS)("count", count), check.array("items", items).length];
    return Array.from(this.#use((generator) => generator.sample(...sizes, replace)), (index) => items[index]);
  }

  shuffle(items) {
    const { length } = check.array("items", items);
    return Array.from(this.#use((generator) => generator.shuffle(length)), (index) => items[index]);
  }

  operands(block) {
    const checked = check.u64("block", block);
    const operands = this.#use((generator) => generator.operands(checked));
    const { a, b, degree } = operands;
    operands.free();
    return { a, b, degree };
  }

  free() {
    if (this.#generation === generation) this.#generator.free();
    this.#generator = this.#generation = undefined;
  }

  #use(work) {
    return guarded(() => {
      if (this.#generation !== generation) {
        this.#generator = new wasm.Generator(...this.#params);
        this.#generation = generation;
        if (this.#position) this.#generator.restore(this.#position);
      }
      const result = work(this.#generator);
      this.#position = this.#generator.position();
      return result;
    });
  }
}
