// What a JavaScript user would pick instead, each with the same input and output as ours.

import { Decimal } from "decimal.js";
import { init } from "gmp-wasm";

const { binding: gmp } = await init();
const [operand, result] = [gmp.mpz_t(), gmp.mpz_t()];
gmp.mpz_init(operand);
gmp.mpz_init(result);

/**
 * The usual recursion: the root of the leading half, one Newton step, and a correction.
 *
 * @param {bigint} x
 * @param {number} [bits] The length of `x`, or a little more.
 * @returns {bigint}
 */
export function newtonSqrt(x, bits) {
  if (x < 4503599627370496n) return BigInt(Math.floor(Math.sqrt(Number(x))));
  bits ??= 4 * x.toString(16).length;
  const half = (bits >> 2) - 1;
  const guess = newtonSqrt(x >> BigInt(2 * half), bits - 2 * half) << BigInt(half);
  let root = (guess + x / guess) >> 1n;
  while (root * root > x) root--;
  return root;
}

/**
 * The same at any degree.
 *
 * @param {bigint} x
 * @param {number} degree
 * @param {number} [bits]
 * @returns {bigint}
 */
export function newtonRoot(x, degree, bits = 4 * x.toString(16).length) {
  const n = BigInt(degree);
  let root;
  if (bits <= 40 * degree) {
    root = BigInt(Math.floor(Number(x) ** (1 / degree) * (1 + 2 ** -44)));
  } else {
    const half = Math.floor(bits / degree / 2) - 3;
    const guess = newtonRoot(x >> BigInt(degree * half), degree, bits - degree * half) << BigInt(half);
    root = ((n - 1n) * guess + x / guess ** (n - 1n)) / n;
  }
  while (root ** n > x) root--;
  return root;
}

/** @param {number} degree @param {number} base */
function gmpRootOfOperand(degree, base) {
  if (degree === 2) gmp.mpz_sqrt(result, operand);
  else gmp.mpz_root(result, operand, degree);
  return gmp.mpz_to_string(result, base);
}

/** @param {bigint} x @param {number} degree */
export function gmpRoot(x, degree) {
  gmp.mpz_set_string(operand, x.toString(16), 16);
  return BigInt(`0x${gmpRootOfOperand(degree, 16)}`);
}

/** @param {string} text @param {number} digits */
const withPoint = (text, digits) => `${text.slice(0, -digits)}.${text.slice(-digits)}`;

/** @param {number} radicand @param {number} digits */
export function gmpSqrtDigits(radicand, digits) {
  gmp.mpz_ui_pow_ui(operand, 10, 2 * digits);
  gmp.mpz_mul_ui(operand, operand, radicand);
  return withPoint(gmpRootOfOperand(2, 10), digits);
}

/** @param {number} radicand @param {number} digits */
export function newtonSqrtDigits(radicand, digits) {
  return withPoint(String(newtonSqrt(BigInt(radicand) * 100n ** BigInt(digits))), digits);
}

/** @param {number} radicand @param {number} digits */
export function decimalSqrtDigits(radicand, digits) {
  Decimal.set({ precision: digits + String(Math.floor(Math.sqrt(radicand))).length, rounding: Decimal.ROUND_DOWN });
  return Decimal.sqrt(radicand).toFixed(digits);
}
