// Integer roots in JavaScript's own arithmetic, for radicands so short that crossing into WebAssembly
// would cost more than the root.
//
// Each Newton step doubles the precision of the root of the radicand's leading bits. From any positive
// start, a step lands at or above the floor of the root, by the inequality of arithmetic and geometric
// means. So counting down to the first power that fits is exact, and the precisions affect only speed.

/** Bits of a root that `Math.sqrt` gives, and that `Math.log2` and a power give. */
const SQRT_BITS = 52;
const POWER_BITS = 44;

/**
 * The floor of the square root.
 *
 * @param {bigint} x Not negative.
 * @param {number} rounded `Number(x)`, which costs as much as a short root.
 */
export function floorSqrt(x, rounded) {
  // `Math.sqrt` is correctly rounded, so it never falls below the floor, nor passes it below 2^52.
  if (rounded < 2 ** 52) return BigInt(Math.floor(Math.sqrt(rounded)));
  let root = sqrtFromAbove(x, log2(x, rounded) / 2);
  while (root * root > x) root--;
  return root;
}

/**
 * @param {bigint} x
 * @param {number} bits The logarithm of the root.
 * @returns {bigint}
 */
function sqrtFromAbove(x, bits) {
  if (bits <= SQRT_BITS) return BigInt(Math.floor(Math.sqrt(Number(x))));
  const gain = (bits - 2) >> 1;
  const leading = sqrtFromAbove(x >> BigInt(2 * gain), bits - gain);
  return (leading << BigInt(gain - 1)) + (x >> BigInt(gain + 1)) / leading;
}

/**
 * The floor of the root.
 *
 * @param {bigint} x Not negative.
 * @param {number} degree From 1 up. For 2, `floorSqrt` is faster.
 * @param {number} rounded `Number(x)`.
 */
export function floorRoot(x, degree, rounded) {
  if (degree === 1 || rounded < 2) return x;
  const bits = log2(x, rounded) / degree;
  // The margin is for the logarithm's error. It spares raising 2 to a huge degree.
  if (bits < 0.5) return 1n;
  if (bits <= POWER_BITS) {
    // The language does not bound the error of `**`, so this may be off either way.
    let estimate = Math.floor(2 ** bits);
    while (powerFits(estimate + 1, degree, x, rounded)) estimate++;
    while (!powerFits(estimate, degree, x, rounded)) estimate--;
    return BigInt(estimate);
  }
  const n = BigInt(degree);
  let root = newtonStep(x, degree, bits);
  while (root ** n > x) root--;
  return root;
}

/**
 * Whether `root ** degree <= x`. Doubles decide, unless they are too close or overflow.
 *
 * @param {number} root
 * @param {number} degree
 * @param {bigint} x
 * @param {number} rounded `Number(x)`.
 */
function powerFits(root, degree, x, rounded) {
  if (rounded < 2 ** 1000) {
    let power = 1;
    for (let rest = degree, square = root; rest > 0; rest >>>= 1, square *= square) if (rest & 1) power *= square;
    // A power is exact below 2^53. Beyond, it has at most degree − 1 roundings, of half an epsilon each.
    if (rounded < 2 ** 53) return power <= rounded;
    if (Math.abs(power - rounded) > (degree + 1) * Number.EPSILON * rounded) return power < rounded;
  }
  return BigInt(root) ** BigInt(degree) <= x;
}

/**
 * @param {bigint} x
 * @param {number} degree
 * @param {number} bits The logarithm of the root.
 * @returns {bigint}
 */
function newtonStep(x, degree, bits) {
  // A step squares the relative error, and multiplies it by (degree − 1) / 2.
  const gain = (bits - (32 - Math.clz32(degree)) - 2) >> 1;
  const top = x >> BigInt(degree * gain);
  const leading = bits - gain <= POWER_BITS ? BigInt(Math.round(2 ** (log2(top) / degree))) : newtonStep(top, degree, bits - gain);
  const lower = BigInt(degree - 1);
  const quotient = (x >> BigInt((degree - 1) * gain)) / (degree === 3 ? leading * leading : leading ** lower);
  return (((leading * lower) << BigInt(gain)) + quotient) / BigInt(degree);
}

/**
 * @param {bigint} x
 * @param {number} rounded `x` as a double, which overflows at 2^1024.
 */
function log2(x, rounded = Number(x)) {
  let dropped = 0;
  while (rounded === Infinity) rounded = Number(x >> BigInt((dropped += 960)));
  return dropped + Math.log2(rounded);
}
