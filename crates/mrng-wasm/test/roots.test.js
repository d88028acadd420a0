// Each form of root against its definition, in JavaScript's own arithmetic.

import assert from "node:assert/strict";
import test from "node:test";
import { seeded } from "./seeded.js";
import { packageUrl } from "./support.js";

const { root, rootAs } = await import(packageUrl);

/** Whether a rounding leaves zero, given the sign, the side of the midpoint, and the truncated digits. */
const GOES_AWAY = {
  down: () => false,
  up: () => true,
  floor: ({ negative }) => negative,
  ceiling: ({ negative }) => !negative,
  nearest: ({ side, floor }) => side > 0 || (side === 0 && floor % 2n === 1n),
  "half-up": ({ side }) => side >= 0,
  "half-down": ({ side }) => side > 0,
};

/** The root of `above` / `below`, found by bisection on exact powers. */
function reference({ above, below, negative, degree }, { digits, significant, base, round }) {
  const [radix, n] = [BigInt(base), BigInt(Math.abs(degree))];
  const [p, q] = degree > 0 ? [above, below] : [below, above];
  /** The sign of the root minus `halves` / 2 · base ** `place`. */
  function sideOf(halves, place) {
    const [left, right] = place < 0 ? [2n * radix ** BigInt(-place), halves] : [2n, halves * radix ** BigInt(place)];
    return Math.sign(Number(p * left ** n - q * right ** n));
  }
  let exponent = 0;
  while (sideOf(2n, exponent) < 0) exponent--;
  while (sideOf(2n, exponent + 1) >= 0) exponent++;
  const place = significant ? exponent + 1 - significant : -digits;

  let floor = 0n;
  for (let bit = 1n << BigInt(4 * Math.max(exponent + 1 - place, 0)); bit; bit >>= 1n) {
    if (sideOf(2n * (floor + bit), place) >= 0) floor += bit;
  }
  const exact = sideOf(2n * floor, place) === 0;
  const side = sideOf(2n * floor + 1n, place);
  const away = !exact && GOES_AWAY[round]({ negative, side, floor });
  const text = (floor + BigInt(away)).toString(base);

  const pointed = (all, count) => all.slice(0, count) + (count < all.length ? `.${all.slice(count)}` : "");
  const padded = text.padStart((digits ?? 0) + 1, "0");
  const unsigned = significant
    ? `${pointed(text.slice(0, significant), 1)}${base === 16 ? "@" : "e"}${place + text.length - 1}`
    : pointed(padded, padded.length - digits);
  const result = { root: (negative && text !== "0" ? "-" : "") + unsigned, exact, ternary: exact ? 0 : away === negative ? -1 : 1 };
  return { result, kind: exact ? "exact" : side === 0 ? "tie" : "inexact" };
}

test("fractions, degrees of either sign, both precisions and seven roundings", () => {
  const { bits, below, pick } = seeded("roots");
  const met = new Set();
  for (let index = 0; index < 4000; index++) {
    const [base, n, round] = [pick([2, 10, 16]), 1 + below(5), pick(Object.keys(GOES_AWAY))];
    const degree = pick([n, -n]);
    // Powers of short numbers have roots that end, some of them on a tie.
    const power = [(bits(below(12)) + 1n) ** BigInt(n), (2n * BigInt(base) ** bits(2)) ** BigInt(n)];
    const [above, under] = pick([power, power, [power[0] + 1n, power[1]], [bits(below(200)) + 1n, bits(below(200)) + 1n]]);
    const [p, q] = degree > 0 ? [above, under] : [under, above];
    const negative = n % 2 === 1 && pick([true, false]);
    const size = below(pick([4, 4, 60]));
    const request = { base, round, ...pick([{ digits: size }, { significant: size + 1 }]) };

    const spell = (number) => pick([`${number}`, `0x${number.toString(16)}`, `${number}0e-1`, `0x${number.toString(16)}0p-4`]);
    const radicand = `${negative ? "-" : ""}${spell(p)}/${spell(q)}`;
    const { result, kind } = reference({ above: p, below: q, negative, degree }, request);
    assert.deepEqual(rootAs(radicand, degree, request), result, `${radicand} ${degree} ${JSON.stringify(request)}`);
    if ("digits" in request) assert.equal(root(radicand, degree, size, { base, round }), result.root);
    met.add(`${kind} ${round} ${negative}`);
  }
  assert.equal(met.size, 3 * 7 * 2);
});

test("fractional degrees, against the root of the power written out", () => {
  const { bits, below, pick } = seeded("fractional degrees");
  const met = new Set();
  for (let index = 0; index < 600; index++) {
    const [degree, power] = pick([[3, 2], [-3, 4], [2, 3], [5, 7], [1, 9], [-1, 2], [7, 30]]);
    const [base, round, n, q] = [pick([2, 10, 16]), pick(Object.keys(GOES_AWAY)), BigInt(Math.abs(degree)), BigInt(power)];
    // The qth power of an odd number of halves has q digits after the point.
    const common = bits(below(100)) + 1n;
    const terms = [(2n * bits(below(6)) + 1n) ** n * common + pick([0n, 0n, 1n]), 2n ** n * common];
    const [above, under] = degree > 0 ? terms : terms.reverse();
    const negative = n % 2n === 1n && pick([true, false]);
    const request = { base, round, ...pick([{ digits: power - below(2) }, { significant: 1 + below(30) }]) };

    const raised = { above: above ** q, below: under ** q, negative: negative && power % 2 === 1, degree };
    const { result, kind } = reference(raised, request);
    const radicand = `${negative ? "-" : ""}${above}/${under}`;
    assert.deepEqual(rootAs(radicand, `${degree}/${power}`, request), result, `${radicand} ${degree}/${power}`);
    met.add(kind);
  }
  assert.equal(met.size, 3);
  assert.equal(root(-8, "1.5", 0), "4");
  assert.equal(root(2, "4294967291/4294967279", 12), "1.999999996126");
  assert.equal(rootAs(2, "1/4294967295", { significant: 5 }).root, "1.5516e1292913986");
  assert.throws(() => root(2, "1/400000000", 0), /too long to write/);
  assert.throws(() => root(-8, "2/3", 0), /even degree/);
});

test("zero, the default precision, and exponents that are never written out", () => {
  assert.deepEqual(rootAs(0n, 3, { significant: 4 }), { root: "0", exact: true, ternary: 0 });
  assert.equal(rootAs(2, 2).root, "1.41421356237309504880168872420969807856967187537694");
  assert.deepEqual(rootAs("1e-9000000", 2, { significant: 3 }), { root: "1.00e-4500000", exact: true, ternary: 0 });
  assert.equal(rootAs("2e9000000", 2, { significant: 10 }).root, "1.414213562e4500000");
});
