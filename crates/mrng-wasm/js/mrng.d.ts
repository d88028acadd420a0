/**
 * Exact nth roots, and the repeatable random numbers made from them. Not for cryptography.
 *
 * The module is ready once loaded. A bad argument throws an `Error` and changes nothing. Lack of
 * memory throws a `RangeError` whose `code` is `"MRNG_OUT_OF_MEMORY"`, and later calls still work.
 */

import type { Integer, Radicand } from "./roots.js";

export * from "./roots.js";

export interface CompareOptions {
  /** Decimals of each root, at most 100,000,000. Default 100,000. */
  digits?: Integer;
  /** Leading decimals dropped. Default 50; a stream needs at least 40. */
  discard?: Integer;
}

/**
 * Compares two roots decimal by decimal: `1` where that of `a` is greater, `0` where it is less,
 * and nothing where they are equal.
 *
 * @example compare(5, 17, 3, { digits: 5, discard: 0 }) // "10110"
 */
export function compare(a: Radicand, b: Radicand, degree: Integer, options?: CompareOptions): string;

export interface MrngOptions extends CompareOptions {
  /** Any text; `42` means `"42"`. It chooses `firstPrime` and `permutation`, so give it or those. */
  seed?: string | Integer;
  /** Primes in each of the two sets. Default 10,000. */
  setSize?: Integer;
  /** Degrees used before the next primes are taken. Default `setSize`. */
  rounds?: Integer;
  /** The primes start at the first one from here. Default 2. */
  firstPrime?: Integer;
  /** One-based ranks in the second set: `setSize` of them, or that many for each round. */
  permutation?: readonly Integer[] | Uint32Array;
  /** The block to start at. Default 0. */
  startBlock?: Integer;
}

/** A list of at most 10,000,000 items. */
export type List<T> = readonly T[] | (ArrayLike<T> & ArrayBufferView);

/**
 * The generator. Each method takes the next bits of one stream, and gives what the command of the
 * same name does. A `count` of bytes, bits or decimals is at most 100,000,000 a call.
 */
export class Mrng {
  /** Without options it reads the paper's own stream, which is the same for everybody. */
  constructor(options?: MrngOptions);
  /** The next bytes, most significant bit first. */
  bytes(count: Integer): Uint8Array;
  /** The next bits, as `0` and `1`. */
  bits(count: Integer): string;
  /** The next decimal digits. */
  decimals(count: Integer): string;
  /** An integer from `lo` to `hi`, both included. */
  int(lo: number, hi: number): number;
  /** With a `bigint` for either bound, the result is one too. Bounds may have 127 bits and a sign. */
  int(lo: Integer, hi: bigint): bigint;
  int(lo: bigint, hi: Integer): bigint;
  /** A number from 0 up to but not including 1. */
  float(): number;
  /** `count` of the items, in random order. With `replace`, an item may come up again. */
  sample<T>(count: Integer, items: List<T>, options?: { replace?: boolean }): T[];
  /** A new array of the items in random order. */
  shuffle<T>(items: List<T>): T[];
  /** The two primes and the degree that a block compares. It does not move the generator. */
  operands(block: Integer): { a: bigint; b: bigint; degree: number };
  /** Gives back its working memory now, not at some garbage collection. It can still be used. */
  free(): void;
}

export type Suite = "paper" | "nist";
export type Format = "raw" | "bits" | "hex";
/** `dump` is the output of `od`, `hexdump` or `xxd`. */
export type FileFormat = Format | "integers" | "dump" | "base64";
export type Verdict = "pass" | "reject" | "not-applicable";

export interface TestOptions {
  /** The one suite to run. Default both. */
  suite?: Suite;
  /** How `data` holds its bits. By default that is detected. */
  format?: FileFormat;
  /** How many bits each number of `data` stands for, with or without its leading zeros. */
  width?: Integer;
  /** Which bit of a byte comes first. Default `msb-first`. */
  bitOrder?: "msb-first" | "lsb-first";
  /** The length of the sequences that NIST's tests take. Default 1,000,000. */
  sequenceBits?: Integer;
  /** Use the faulty constants of NIST's own program, to get its p-values. */
  stsCompatible?: boolean;
}

export interface Statistic {
  /** The parameter or variant, such as `M = 128`. It may be empty. */
  label: string;
  pValue: number;
  /** NIST's summary of several sequences. */
  spread: {
    sequences: number;
    passed: number;
    proportionOk: boolean;
    histogram: number[];
    uniformity: number | null;
  } | null;
}

export interface TestResult {
  suite: Suite;
  name: string;
  /** `reject` if this test alone rejects the data, allowing for all the others. */
  verdict: Verdict;
  /** The least p-value of its statistics, adjusted for their number. */
  pValue: number | null;
  /** What it lacked, if it could not run. */
  notApplicable: { unit: "bits"; needed: number } | { unit: "cycles"; needed: number; found: number } | null;
  statistics: Statistic[];
}

export interface Report {
  /** Allows for the number of tests: good data passes about 99 times in 100. */
  verdict: Verdict;
  /** The least p-value of the tests, adjusted for their number. */
  pValue: number | null;
  /** The verdict and its grounds, in a sentence. */
  summary: string;
  /** How `data` was read. */
  readAs: FileFormat;
  /** The same, with `raw` for all but `bits` and `hex`. */
  format: Format;
  /** What was skipped or assumed in reading it, a sentence each. */
  notes: string[];
  bits: number;
  tests: TestResult[];
  /** How NIST's tests cut the data, as in `mrng test --json`. */
  sequences: Record<string, unknown> | null;
  /** The paper's tables 3 to 5, as in `mrng test --json`. */
  tables: Record<string, unknown> | null;
  /** `svg` is a whole `<svg>` element; the others are plain text. */
  plots: { title: string; caption: string; svg: string }[];
  /** The report as one self-contained page. */
  html: string;
}

/**
 * Runs the paper's tests and the 15 of NIST SP 800-22 on packed bytes, or on text in any
 * `FileFormat`. `data` has at most 1,000,000,000 bytes.
 */
export function test(data: Uint8Array | string, options?: TestOptions): Report;
