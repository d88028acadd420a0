import { counted, digitGroups, element, previewNote, radical, shortened, well } from "./elements.js";

export const action = "Compute";

const ROUNDED = { down: "truncated", nearest: "rounded to nearest", up: "rounded up" };
const WHOLE_CHARACTERS = 300;
const LEAD_DIGITS = 10;

export function show({ radicand, degree, digits, base, round }, { whole, text }) {
  const isShown = text !== "" && whole.length <= WHOLE_CHARACTERS;
  const lead = isShown ? `${whole}.${shortened(text, LEAD_DIGITS)}` : shortened(whole, WHOLE_CHARACTERS);
  const nodes = [element("p", { className: "equation" }, radical(radicand.trim(), degree), ` = ${lead}`)];
  if (text) nodes.push(well("digits", "Digits after the point", ...digitGroups(text)), ...previewNote(text.length, digits));
  return { status: `${counted(digits, "digit")} in base ${base}, ${ROUNDED[round]}`, nodes };
}
