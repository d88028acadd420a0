// The integer roots against their definitions, in JavaScript's own arithmetic.

import assert from "node:assert/strict";
import test from "node:test";
import { seeded } from "./seeded.js";
import { packageUrl, rootsUrl } from "./support.js";

const { cbrt, exactRoot, isPerfectSquare, nthRoot, nthRootRem, perfectPower, sqrt, sqrtRem } = await import(packageUrl);

test("powers, their neighbours and numbers between have the root that they were made from", () => {
  const { bits, pick } = seeded("integer roots");
  for (let length = 1; length < 150_000; length = Math.ceil(length * 1.06)) {
    for (const degree of [2n, 3n, pick([1n, 4n, 5n, 7n, 30n, 101n])]) {
      const root = bits(Math.ceil(length / Number(degree))) + 1n;
      const [power, gap] = [root ** degree, (root + 1n) ** degree - root ** degree];
      for (const remainder of [0n, 1n % gap, gap - 1n, bits(length) % gap]) {
        const sign = degree % 2n ? pick([1n, -1n]) : 1n;
        const [radicand, expected] = [sign * (power + remainder), [sign * root, sign * remainder]];
        const found = [nthRootRem(radicand, degree), nthRoot(radicand, degree), exactRoot(radicand, degree)];
        assert.deepEqual(found, [expected, expected[0], remainder ? null : expected[0]]);
        if (degree === 3n) assert.equal(cbrt(radicand), expected[0]);
        if (degree !== 2n) continue;
        assert.deepEqual([sqrtRem(radicand), sqrt(radicand), isPerfectSquare(radicand)], [expected, root, !remainder]);
      }
    }
  }
});

test("every small number is the power that a table of powers says", () => {
  const LIMIT = 5000;
  const powers = new Map([[0, [0n, 2]], [1, [1n, 2]], [-1, [-1n, 3]]]);
  const squares = new Set([0, 1]);
  for (let exponent = 2; 2 ** exponent <= LIMIT; exponent++) {
    for (let base = 2; base ** exponent <= LIMIT; base++) {
      powers.set(base ** exponent, [BigInt(base), exponent]);
      if (exponent % 2) powers.set(-(base ** exponent), [BigInt(-base), exponent]);
      else squares.add(base ** exponent);
    }
  }
  for (let number = -LIMIT; number <= LIMIT; number++) {
    assert.deepEqual([perfectPower(number), isPerfectSquare(number)], [powers.get(number) ?? null, squares.has(number)]);
  }
});

test("long powers give their largest exponent, and the next number is none", () => {
  const { bits } = seeded("powers");
  for (const [length, exponent] of [[20, 1009], [64, 12], [700, 35], [9000, 2], [9000, 6]]) {
    // Twice an odd number is no power, and by Mihăilescu's theorem only 8 and 9 are neighbours.
    const base = 4n * bits(length) + 2n;
    const power = base ** BigInt(exponent);
    assert.deepEqual([perfectPower(power), perfectPower(power + 1n)], [[base, exponent], null]);
  }
});

test("zero, and degrees beyond the radicand's length", () => {
  assert.deepEqual([sqrtRem(0n), cbrt(-0), nthRootRem(-7n, 2 ** 32 - 1)], [[0n, 0n], 0n, [-1n, -6n]]);
});

test("roots are exact where doubles run out of bits or of range, and at high degrees", () => {
  const { bits, below } = seeded("doubles");
  for (const degree of [2n, 3n, 4n, 5n, 11n, 23n, 24n, 64n, 250n]) {
    for (let length = 1n; length < 140n; length++) {
      for (const root of [2n ** length - 1n, 2n ** length, 2n ** length + 1n, bits(Number(length)) + 1n]) {
        assert.deepEqual([nthRoot(root ** degree - 1n, degree), nthRoot(root ** degree, degree)], [root - 1n, root]);
      }
    }
  }
  for (let round = 0; round < 3000; round++) {
    const [x, degree] = [bits(below(3000)), BigInt(2 + below(2 ** below(13)))];
    const [root, remainder] = nthRootRem(x, degree);
    assert.ok(remainder >= 0n && root ** degree + remainder === x && (root + 1n) ** degree > x, `root ${degree} of ${x}`);
  }
});

test("the module of mrng/roots is right too", async () => {
  const alone = await import(rootsUrl);
  const { bits } = seeded("alone");
  const root = -(4n * bits(30_000) + 2n);
  assert.deepEqual(alone.nthRootRem(root ** 3n - 5n, 3), [root, -5n]);
  assert.deepEqual(alone.perfectPower(root ** 3n), [root, 3]);
  assert.match(alone.root(5, 3, 100_000), /^1\.70997\d+39411117577925871174$/);
  assert.throws(() => alone.sqrt(-1n), /negative/);
});
