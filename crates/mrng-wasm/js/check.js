// @ts-nocheck
// Argument checks. WebAssembly would silently turn -1, 2.5 or 2 ** 32 into some other number.

import { TextEncoder } from "./host.js";

/** The longest results and lists. Much more would pass the limits of JavaScript's strings and heap. */
const MAX_COUNT = 100_000_000;
export const MAX_ITEMS = 10_000_000;
const MAX_DATA_BYTES = 1_000_000_000;

function describe(value) {
  if (value === null || ["undefined", "number", "boolean"].includes(typeof value)) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

function wrongType(name, wanted, value) {
  return new TypeError(`${name} must be ${wanted}, not ${describe(value)}`);
}

/** A number or a bigint from `min` to `max`, as a bigint. */
function integer(name, value, min, max) {
  if (typeof value !== "number" && typeof value !== "bigint") throw wrongType(name, "a number or a bigint", value);
  if (typeof value === "number" && !Number.isInteger(value)) {
    throw new RangeError(`${name} must be a whole number, not ${value}`);
  }
  if (value < min) throw new RangeError(`${name} must not be below ${min}`);
  if (value > max) throw new RangeError(`${name} must not be above ${max}`);
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new RangeError(`${name} is too large for a number to hold exactly; pass a bigint`);
  }
  return BigInt(value);
}

export const upTo = (max) => (name, value) => Number(integer(name, value, 0, max));
export const u32 = upTo(2 ** 32 - 1);
export const count = upTo(MAX_COUNT);
export const signedDegree = (name, value) => integer(name, value, -(2 ** 32 - 1), 2 ** 32 - 1);
export const anyInteger = (name, value) => integer(name, value, -Infinity, Infinity);
export const u64 = (name, value) => integer(name, value, 0, 2n ** 64n - 1n);
export const i128 = (name, value) => integer(name, value, -(2n ** 127n), 2n ** 127n - 1n);

export function string(name, value) {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  // Encoding would replace it, and different seeds would then give one stream.
  if (/\p{Surrogate}/u.test(value)) throw new RangeError(`${name} holds half of a surrogate pair, which is not text`);
  return value;
}

export function boolean(name, value) {
  if (typeof value !== "boolean") throw wrongType(name, "true or false", value);
  return value;
}

export function array(name, value) {
  const isTypedArray = ArrayBuffer.isView(value) && !(value instanceof DataView);
  if (!Array.isArray(value) && !isTypedArray) throw wrongType(name, "an array", value);
  if (value.length > MAX_ITEMS) throw new RangeError(`${name} must not have more than ${MAX_ITEMS} entries`);
  return value;
}

export const isInteger = (value) => typeof value === "bigint" || Number.isSafeInteger(value);

/** A radicand as text. A fractional number is refused, since 0.1 is not exactly a tenth. */
export function radicand(name, value) {
  if (typeof value === "string") return value;
  // A long bigint becomes hexadecimal in linear time, but not decimal.
  if (isInteger(value)) return value.toString(16).replace(/^-?/, "$&0x");
  throw wrongType(name, 'a string such as "0.51", a bigint or a safe integer', value);
}

/** The contents of a file, given as bytes or as text. */
export function bytes(name, value) {
  if (typeof value === "string") return new TextEncoder().encode(value);
  if (value?.[Symbol.toStringTag] !== "Uint8Array") throw wrongType(name, "a Uint8Array or a string", value);
  if (value.length > MAX_DATA_BYTES) throw new RangeError(`${name} must not have more than ${MAX_DATA_BYTES} bytes`);
  return value;
}

/**
 * Applies each of `checks` to the option of its name, where that is not undefined.
 *
 * @template {Record<string, (name: string, value: unknown) => unknown>} Checks
 * @param {object | undefined} given
 * @param {Checks} checks
 * @returns {{ [Name in keyof Checks]?: any }}
 */
export function options(given = {}, checks) {
  const isPlain = Object.prototype.toString.call(given) === "[object Object]";
  const names = Object.keys(checks).join(", ");
  if (!isPlain) throw wrongType("the options", `an object with any of ${names}`, given);
  const checked = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(checks, name)) throw new TypeError(`there is no option ${name}; the options are ${names}`);
    if (value !== undefined) checked[name] = checks[name](name, value);
  }
  return checked;
}
