// Bad arguments throw, and leave the module and its generators as they were.

import assert from "node:assert/strict";
import test from "node:test";
import { inspect } from "node:util";
import { packageUrl, run } from "./support.js";

const mrng = await import(packageUrl);
const { Mrng, compare, root, rootAs } = mrng;

const SMALL = { digits: 200, setSize: 4 };
const ODDITIES = [null, Symbol("odd"), () => 2, new Date(0), new Map(), [[2]], 2.5, NaN, Infinity, -Infinity, 2 ** 53];
const NEVER_VALID = [...ODDITIES, { valueOf: () => 2 }, new Number(2), "\ud800"];
const NOT_AN_INTEGER = [...NEVER_VALID, true, "2", "", 2n ** 128n + 2n];
const NOT_A_U64 = [...NOT_AN_INTEGER, -1, -1n, 2n ** 64n + 2n];
const NOT_A_U32 = [...NOT_A_U64, 2 ** 32, 2 ** 32 + 200];
const NOT_A_NAME = [...NEVER_VALID, true, 2, "", "sideways"];
const NOT_A_RADICAND = [...NEVER_VALID, undefined, true, "", "two", "1e99999999999", "1/0", "0x", "1/2/3", "@file"];
const NOT_A_LIST = [undefined, null, 3, "abc", { length: 3 }, new Set([1]), new Array(2 ** 32 - 1)];
const NOT_OPTIONS = [...ODDITIES, 2, "42", true, { misspelt: 1 }, { constructor: 1 }];
const OF_A_DEGREE = [mrng.nthRoot, mrng.nthRootRem, mrng.exactRoot];
const OF_ONE_NUMBER = [mrng.sqrt, mrng.sqrtRem, mrng.cbrt, mrng.isPerfectSquare, mrng.perfectPower];
const required = (values) => [...values, undefined];

test("every argument refuses every value that does not fit it", () => {
  const stream = new Mrng();
  const cases = [
    [NOT_A_RADICAND, (x) => root(x, 2, 5), (x) => rootAs(x, 2), (x) => compare(x, 3, 2), (x) => compare(2, x, 2)],
    [required([...NEVER_VALID, true, "", "0", "3/0", "1/4294967296", 0, 2 ** 32, -(2 ** 32), 2n ** 64n + 2n]), (x) => root(2, x, 5), (x) => rootAs(2, x)],
    [required([...NOT_A_U32, 0]), (x) => compare(2, 3, x), ...OF_A_DEGREE.map((find) => (x) => find(8n, x))],
    [required([...NEVER_VALID, true, "4"]), ...[...OF_A_DEGREE, ...OF_ONE_NUMBER].map((find) => (x) => find(x, 3))],
    [[-1, -4n], mrng.sqrt, mrng.sqrtRem, ...OF_A_DEGREE.map((find) => (x) => find(x, 4))],
    [[...NOT_A_U32, 1e8 + 1, 1e9], (x) => rootAs(2, 2, { digits: x }), (x) => new Mrng({ digits: x })],
    [[...NOT_A_U32, 1e8 + 1, 1e9, 0], (x) => rootAs(2, 2, { significant: x })],
    [[...NOT_OPTIONS, { digits: 0, significant: 5 }], (x) => rootAs(2, 2, x)],
    [required([...NOT_A_U32, 1e8 + 1]), (x) => root(2, 2, x), (x) => stream.sample(x, [1], { replace: true })],
    [required([...NOT_A_U32, 1e8 + 1]), (x) => stream.bytes(x), (x) => stream.bits(x), (x) => stream.decimals(x)],
    [[...NOT_A_U32, 1e8 + 1], (x) => root(2, 2, 5, { base: x }), (x) => mrng.test("01", { sequenceBits: x })],
    [[...NOT_A_U32, 1e8 + 1], (x) => compare(2, 3, 2, { digits: x }), (x) => compare(2, 3, 2, { discard: x })],
    [[...NOT_A_U32, 1e8 + 1], ...["digits", "discard", "setSize", "rounds"].map((name) => (x) => new Mrng({ [name]: x }))],
    [[...NOT_A_U64, 2n ** 64n - 1n], (x) => new Mrng({ firstPrime: x }), (x) => new Mrng({ startBlock: x })],
    [required([...NOT_A_U64, 2n ** 64n - 1n]), (x) => stream.operands(x)],
    [[...NOT_A_U32, 0, 1, 3], (x) => new Mrng({ setSize: 2, permutation: [x, 1] })],
    [[...NEVER_VALID, true], (x) => new Mrng({ seed: x })],
    [required(NOT_AN_INTEGER), (x) => stream.int(x, 9), (x) => stream.int(0, x)],
    [NOT_A_LIST, (x) => stream.sample(1, x), (x) => stream.shuffle(x)],
    [NOT_A_NAME, (x) => root(2, 2, 5, { round: x }), (x) => stream.sample(1, [1], { replace: x === true ? 1 : x })],
    [NOT_A_NAME, ...["suite", "format", "bitOrder"].map((name) => (x) => mrng.test("01", { [name]: x }))],
    [required([...NOT_A_NAME, new Uint8Array(), new Float64Array(9)]), (x) => mrng.test(x)],
    [NOT_OPTIONS, (x) => new Mrng(x), (x) => root(2, 2, 5, x), (x) => compare(2, 3, 2, x), (x) => mrng.test("01", x)],
  ];
  for (const [values, ...calls] of cases) {
    for (const call of calls) {
      for (const value of values) {
        // A cause would mean that the value got as far as a trap.
        const isRefusal = (error) => error instanceof Error && error.message !== "" && !error.cause;
        assert.throws(() => call(value), isRefusal, `${call} took ${inspect(value)}`);
      }
    }
  }
  assert.equal(stream.decimals(20), "86309404779628027793");
  assert.equal(root("5", 3, 5), "1.70997");
});

test("messages name the cause", () => {
  assert.throws(() => root("2", 2.5, 5), { name: "RangeError", message: "degree must be a whole number, not 2.5" });
  assert.throws(() => root(0.1, 2, 5), { name: "TypeError", message: /radicand must be a string/ });
  assert.throws(() => root("-8", 2, 5), /even degree/);
  assert.throws(() => root("2", 2, 1e9), { name: "RangeError", message: "digits must not be above 100000000" });
  assert.throws(() => root(0, -2, 5), /negative degree/);
  assert.throws(() => rootAs(2, 2, { digits: 5, significant: 5 }), /not both/);
  assert.throws(() => new Mrng({ set_size: 5 }), /no option set_size.*setSize/);
  assert.throws(() => new Mrng({ seed: "a", firstPrime: 5 }), /seed/);
});

test("a refused draw does not move the generator", () => {
  const stream = new Mrng(SMALL);
  assert.throws(() => stream.int(2, 1), /lower bound first/);
  assert.throws(() => stream.sample(3, [1, 2]), /cannot draw 3/);
  assert.throws(() => stream.sample(1, [], { replace: true }), /empty/);
  assert.equal(stream.bits(500), new Mrng(SMALL).bits(500));
});

test("numbers, bigints and text that mean the same give the same", () => {
  assert.equal(root(-8, 3n, 2n), "-2.00");
  assert.equal(new Mrng({ seed: 42 }).decimals(20), "78609674300848160068");
  assert.equal(new Mrng(SMALL).int(-5n, 5), BigInt(new Mrng(SMALL).int(-5, 5)));
  assert.deepEqual(new Mrng(SMALL).shuffle(Uint8Array.of(1, 2, 3, 4)), new Mrng(SMALL).shuffle([1, 2, 3, 4]));
  assert.equal(new Mrng({ ...SMALL, permutation: [4, 1, 2, 3] }).bits(900), new Mrng(SMALL).bits(900));
});

test("a generator goes on from the same bit after free", () => {
  const stream = new Mrng(SMALL);
  let bits = "";
  for (let count = 0; count < 100; count++) {
    bits += stream.bits(count);
    stream.free();
    stream.free();
  }
  assert.equal(bits, new Mrng(SMALL).bits(bits.length));
});

test("running out of memory throws, and everything goes on as before", () => {
  const script = `
    import assert from "node:assert/strict";
    import { Mrng, compare, root, rootAs, sqrt, test } from ${JSON.stringify(packageUrl)};
    const stream = new Mrng();
    const tooLarge = [
      () => root("2", 2, 1e8),
      () => root("7".repeat(5e7), 2, 5),
      () => rootAs("2", -3, { significant: 1e8 }),
      () => sqrt(3n << 100_000_000n),
      () => compare(2, 3, 2, { digits: 1e8 }),
      () => new Mrng({ digits: 1e8 }).bits(1),
      () => stream.bytes(1e8),
      () => test(new Uint8Array(5e7)),
    ];
    for (const request of tooLarge) {
      process.stdout.write(stream.decimals(2));
      assert.throws(request, { name: "RangeError", code: "MRNG_OUT_OF_MEMORY", message: /memory/ });
      assert.ok(root("5", 3, 1e5).endsWith("39411117577925871174"));
    }
    process.stdout.write(stream.decimals(4));`;
  const pagesIn32MiB = 512;
  const output = run(process.execPath, [`--wasm-max-mem-pages=${pagesIn32MiB}`, "--input-type=module"], { input: script });
  assert.equal(output, "86309404779628027793");
});
