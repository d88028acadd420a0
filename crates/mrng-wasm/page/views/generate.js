import { counted, digitGroups, element, hint, number, previewNote, radical, well } from "./elements.js";

export const action = "Generate";

export function show({ kind, count, lo, hi, seed, digits, discard }, { text, lines, block }) {
  if (kind === "int") {
    const integers = well("integers", "Integers", ...lines.map((line) => element("span", {}, `${line} `)));
    return {
      status: `${counted(count, "integer")} from ${number(lo)} to ${number(hi)}`,
      nodes: [integers, ...previewNote(lines.length, count)],
    };
  }
  const comparison = Object.entries({ ...block, digits, discard }).filter(([, value]) => value !== undefined);
  const origin = hint(
    "The stream begins by comparing ", radical(block.a, block.degree), " with ", radical(block.b, block.degree), ". ",
    element("a", { href: `#compare?${new URLSearchParams(comparison)}` }, "See their digits turn into bits"),
  );
  return {
    status: counted(count, kind === "bits" ? "bit" : "decimal") + (seed === undefined ? ", without a seed" : ""),
    nodes: [well("digits", kind, ...digitGroups(text)), ...previewNote(text.length, count), origin],
  };
}
