import { counted, digitGroups, element, hint, previewNote, radical, well } from "./elements.js";

export const action = "Compute";

const ROUNDED = { down: "truncated", nearest: "rounded to nearest", up: "rounded up" };

export function show({ radicand, degree, digits, base, round }, { whole, wholeIsCut, text }) {
  const status = `${counted(digits, "digit")} in base ${base}, ${ROUNDED[round]}`;
  const start = wholeIsCut ? `${whole}…` : text ? `${whole}.` : whole;
  const nodes = [element("p", { className: "equation" }, radical(radicand.trim(), degree), ` = ${start}`)];
  if (wholeIsCut) nodes.push(hint("The download has the whole number."));
  else if (text) nodes.push(well("digits", "Digits after the point", ...digitGroups(text)), ...previewNote(text.length, digits));
  return { status, nodes };
}
