// Roots of a bigint, which roots.d.ts documents. Short ones are taken on this side, and the others
// cross into the module as hexadecimal text.

import * as wasm from "./bindings.js";
import * as check from "./check.js";
import { guarded } from "./instance.js";
import { floorRoot, floorSqrt } from "./newton.js";

/** @import * as Declared from "./roots.js" */

/** From these radicands up the module is the faster, as `bench/run.sh --all` shows. */
const LONG_FOR_SQRT = 1n << 36_000n;
const LONG = 1n << 18_000n;

// The full checks would cost as much as a root of one word.

/** @param {string} name @param {Declared.Integer} value @returns {bigint} */
const asBigInt = (name, value) => (typeof value === "bigint" ? value : check.anyInteger(name, value));

/** @param {Declared.Integer} value @returns {number} */
const asDegree = (value) => (typeof value === "number" && value >>> 0 === value ? value : check.u32("degree", value));

/**
 * The root, or undefined if it is for the module to take or to refuse.
 *
 * @param {bigint} x
 * @param {number} degree
 * @returns {bigint | undefined}
 */
function shortRoot(x, degree) {
  const rounded = Number(x);
  if (degree === 0 || (rounded < 0 && degree % 2 === 0)) return undefined;
  if (rounded < 0) {
    const root = shortRoot(-x, degree);
    return root && -root;
  }
  if (rounded === Infinity && x >= (degree === 2 ? LONG_FOR_SQRT : LONG)) return undefined;
  return degree === 2 ? floorSqrt(x, rounded) : floorRoot(x, degree, rounded);
}

/**
 * `root ** degree`, which some engines refuse for a huge degree even if the root is 0 or ±1.
 *
 * @param {bigint} root Negative only if the degree is odd.
 * @param {number} degree
 */
function power(root, degree) {
  if (degree === 2) return root * root;
  return root > -2n && root < 2n ? root : root ** BigInt(degree);
}

/** @param {string} hex Digits after `0x` or `-0x`. */
const fromHex = (hex) => (hex.startsWith("-") ? -BigInt(hex.slice(1)) : BigInt(hex));

/**
 * @template T
 * @param {(hex: string, degree: number) => T} find
 * @param {bigint} x
 */
function inModule(find, x, degree = 2) {
  const hex = x.toString(16);
  return guarded(() => find(hex, degree));
}

/** @type {typeof Declared.nthRoot} */
export function nthRoot(radicand, degree) {
  const n = asDegree(degree);
  const x = asBigInt("radicand", radicand);
  return shortRoot(x, n) ?? fromHex(inModule(wasm.nth_root, x, n));
}

/** @type {typeof Declared.nthRootRem} */
export function nthRootRem(radicand, degree) {
  const n = asDegree(degree);
  const x = asBigInt("radicand", radicand);
  const short = shortRoot(x, n);
  if (short !== undefined) return [short, x - power(short, n)];
  const [root, remainder] = inModule(wasm.nth_root_rem, x, n);
  return [fromHex(root), fromHex(remainder)];
}

/** @type {typeof Declared.sqrt} */
export const sqrt = (radicand) => nthRoot(radicand, 2);

/** @type {typeof Declared.sqrtRem} */
export const sqrtRem = (radicand) => nthRootRem(radicand, 2);

/** @type {typeof Declared.cbrt} */
export const cbrt = (radicand) => nthRoot(radicand, 3);

/** @type {typeof Declared.exactRoot} */
export function exactRoot(radicand, degree) {
  const n = asDegree(degree);
  const x = asBigInt("radicand", radicand);
  if (n === 2 && x >= 0n && !mayBeSquare(x)) return null;
  const short = shortRoot(x, n);
  if (short !== undefined) return power(short, n) === x ? short : null;
  const root = inModule(wasm.exact_root, x, n);
  return root === undefined ? null : fromHex(root);
}

/** @type {typeof Declared.isPerfectSquare} */
export function isPerfectSquare(number) {
  const x = asBigInt("number", number);
  if (x < 0n || !mayBeSquare(x)) return false;
  const short = shortRoot(x, 2);
  return short === undefined ? inModule(wasm.is_perfect_square, x) : short * short === x;
}

/** @type {typeof Declared.perfectPower} */
export function perfectPower(number) {
  const found = inModule(wasm.perfect_power, asBigInt("number", number));
  return found === undefined ? null : [fromHex(found[0]), Number(fromHex(found[1]))];
}

const MODULI = [64, 63, 65, 11];
const PRODUCT_OF_MODULI = BigInt(MODULI.reduce((product, modulus) => product * modulus));
const SQUARES = MODULI.map((modulus) => new Set(Array.from({ length: modulus }, (_, root) => (root * root) % modulus)));

/**
 * False of all but 1 number in 119, and true of every square.
 *
 * @param {bigint} x Not negative.
 */
function mayBeSquare(x) {
  const residue = Number(x % PRODUCT_OF_MODULI);
  return SQUARES.every((squares, index) => squares.has(residue % MODULI[index]));
}
