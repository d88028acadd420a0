/**
 * Exact nth roots. `mrng` exports all of this too; `mrng/roots` is smaller and loads sooner.
 *
 * The module is ready once loaded. A bad argument throws an `Error` and changes nothing. Lack of
 * memory throws a `RangeError` whose `code` is `"MRNG_OUT_OF_MEMORY"`, and later calls still work.
 */

/** A whole number. A `number` must be a safe integer; beyond that, pass a `bigint`. */
export type Integer = number | bigint;

/** An integer, or text such as `"-0.51"`, `"9e-30"`, `"-8/27"`, `"0xff"` or `"0x1.8p-3"`. */
export type Radicand = string | Integer;

/**
 * An integer, or text such as `"3/2"` or `"2.5"`: the result is radicand ** (1 / degree). In lowest
 * terms each term is below 2 ** 32, and a negative radicand needs an odd numerator.
 */
export type Degree = string | Integer;

/** This build's back end. Both give the same results. */
export const backend: "simd128" | "portable";

/**
 * `down` is towards zero and `up` away from it; `floor` and `ceiling` are towards −∞ and +∞. The
 * others are to nearest: `nearest` takes ties to even, `half-up` away from zero, `half-down` towards it.
 */
export type Rounding = "down" | "up" | "floor" | "ceiling" | "nearest" | "half-up" | "half-down";

export interface RootOptions {
  /** The base of the result. Default 10. */
  base?: 2 | 10 | 16;
  /** Default `down`. */
  round?: Rounding;
}

/**
 * The root of the given degree, with `digits` exact digits after the point, at most 100,000,000.
 * A negative degree gives the reciprocal of the root. For significant digits, see {@link rootAs}.
 *
 * @example root("5", 3, 5) // "1.70997"
 * @example root(27, "3/2", 1) // "9.0"
 */
export function root(radicand: Radicand, degree: Degree, digits: Integer, options?: RootOptions): string;

/** The form of a root. With neither `digits` nor `significant`, it has 50 digits after the point. */
export type RootRequest = RootOptions & (
  | {
    /** Digits after the point, as in `141.421`. */
    digits?: Integer;
    significant?: undefined;
  }
  | {
    /** Digits in all, as in `1.41421e2`. The exponent is a power of the base, and follows `@` in base 16. */
    significant?: Integer;
    digits?: undefined;
  }
);

/** What `mrng root --json` prints. */
export interface Root {
  /** The exact root, rounded once. */
  root: string;
  /** Whether nothing was rounded off. */
  exact: boolean;
  /** The sign of the result minus the true root, as in MPFR. */
  ternary: -1 | 0 | 1;
}

/**
 * A root in the requested form, and on which side of the true root it lies.
 *
 * @example rootAs("-8/27", 3, { significant: 5, round: "floor" }) // { root: "-6.6667e-1", exact: false, ternary: -1 }
 */
export function rootAs(radicand: Radicand, degree: Degree, request?: RootRequest): Root;

/** The integer square root. A negative radicand throws. */
export function sqrt(radicand: Integer): bigint;

/** {@link sqrt}, and by how much `radicand` exceeds its square. */
export function sqrtRem(radicand: Integer): [root: bigint, remainder: bigint];

/** The integer cube root, truncated towards zero. */
export function cbrt(radicand: Integer): bigint;

/** The integer root of a degree from 1 up, truncated towards zero. An even root of a negative number throws. */
export function nthRoot(radicand: Integer, degree: Integer): bigint;

/**
 * {@link nthRoot}, and `radicand` minus its power. The signs are GMP's.
 *
 * @example nthRootRem(-30n, 3) // [-3n, -3n]
 */
export function nthRootRem(radicand: Integer, degree: Integer): [root: bigint, remainder: bigint];

/** {@link nthRoot} if it leaves no remainder, and otherwise `null`. */
export function exactRoot(radicand: Integer, degree: Integer): bigint | null;

/** Whether `number` is the square of an integer, as 0 and 1 are and no negative number is. */
export function isPerfectSquare(number: Integer): boolean;

/**
 * The base and the largest exponent above 1 that give `number`, or `null`. As in GMP, 0, 1 and −1
 * are powers; they get the exponents 2, 2 and 3.
 *
 * @example perfectPower(-64n) // [-4n, 3]
 */
export function perfectPower(number: Integer): [base: bigint, exponent: number] | null;
