// The results of GMP and MPFR, which every build must give.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { packageUrl, project } from "./support.js";

const { Mrng, backend, compare, root } = await import(packageUrl);
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

function vectors(name) {
  const entries = JSON.parse(readFileSync(join(project, `tests/vectors/${name}.json`), "utf8"));
  assert.ok(entries.length > 0);
  return entries;
}

test(`the back end, ${backend}, is the one that was asked for`, () => {
  assert.equal(backend, process.env.MRNG_EXPECTED_BACKEND ?? "simd128");
});

test("roots", () => {
  for (const { radicand, degree, digits, base, round, ...expected } of vectors("roots")) {
    const text = root(radicand, degree, digits, { base, round });
    const found = { head: text.slice(0, expected.head.length), tail: text.slice(-expected.tail.length), sha256: sha256(text) };
    assert.deepEqual(found, expected);
  }
});

test("operator O", () => {
  for (const { a, b, degree, digits, discard, ...expected } of vectors("operator")) {
    const bits = compare(a, b, degree, { digits, discard });
    assert.deepEqual({ bit_count: bits.length, head: bits.slice(0, 64), sha256: sha256(bits) }, expected);
  }
});

test("streams", () => {
  for (const vector of vectors("streams")) {
    const { set_size: setSize, first_prime: firstPrime, ...others } = vector.options;
    const open = () => new Mrng({ ...others, setSize, firstPrime, startBlock: vector.start_block });
    const stream = open();
    const [a, b] = vector.first_operands.map(BigInt);
    assert.deepEqual(stream.operands(vector.start_block), { a, b, degree: vector.first_degree });
    assert.equal(sha256(stream.bits(vector.bit_count)), vector.sha256);
    assert.equal(Buffer.from(open().bytes(8)).toString("hex"), vector.first_bytes);
    assert.equal(open().decimals(20), vector.first_decimals);
  }
});

test("roots of many sizes and degrees satisfy their definition in BigInt arithmetic", () => {
  const word = (label) => BigInt(`0x${sha256(label)}`);
  for (let digits = 0; digits < 60_000; digits = Math.ceil(digits * 1.07 + 1)) {
    const degree = 2n + (word(`degree ${digits}`) % 6n);
    const radicand = word(`radicand ${digits}`) >> (word(`size ${digits}`) % 256n);
    for (const [base, prefix] of [[10, ""], [16, "0x"]]) {
      const scaled = BigInt(prefix + root(radicand, degree, digits, { base }).replace(".", ""));
      const target = radicand * BigInt(base) ** (BigInt(digits) * degree);
      assert.ok(scaled ** degree <= target && target < (scaled + 1n) ** degree, `${radicand}, ${degree}, ${digits}`);
    }
  }
});
