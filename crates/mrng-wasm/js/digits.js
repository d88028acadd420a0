// Roots as text, which roots.d.ts documents.

import * as wasm from "./bindings.js";
import * as check from "./check.js";
import { guarded } from "./instance.js";

/** @import * as Declared from "./roots.js" */

const FORM = { base: check.u32, round: check.string };
const REQUEST = { digits: check.count, significant: check.count, ...FORM };

/** Where the module leaves the ternary value. */
const lastTernary = new Int8Array(1);

/**
 * @param {Declared.Radicand} radicand
 * @param {Declared.Degree} degree
 * @param {{ digits?: number, significant?: number, base?: number, round?: string }} request Checked.
 */
function textOfRoot(radicand, degree, { digits, significant, base, round }) {
  const text = check.radicand("radicand", radicand);
  const degreeText = typeof degree === "string" ? degree : undefined;
  const signedDegree = degreeText === undefined ? check.signedDegree("degree", degree) : 0n;
  return guarded(() => wasm.root_as(text, signedDegree, degreeText, digits, significant, base, round, lastTernary));
}

/** @type {typeof Declared.rootAs} */
export function rootAs(radicand, degree, request) {
  const checked = check.options(request, REQUEST);
  if (checked.digits !== undefined && checked.significant !== undefined) throw new TypeError("give digits or significant, not both");
  const root = textOfRoot(radicand, degree, checked);
  const ternary = /** @type {-1 | 0 | 1} */ (lastTernary[0]);
  return { root, exact: ternary === 0, ternary };
}

/** @type {typeof Declared.root} */
export function root(radicand, degree, digits, options) {
  const { base, round } = options === undefined ? {} : check.options(options, FORM);
  return textOfRoot(radicand, degree, { digits: check.count("digits", digits), base, round });
}
