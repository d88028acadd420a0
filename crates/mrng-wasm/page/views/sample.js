import { counted, element, number, previewNote, well } from "./elements.js";

export const action = "Draw";
export const prompt = "Paste a list, and the sample will appear here.";

export function show({ count }, { header, lines, population }) {
  const heading = header === undefined ? [] : [element("p", {}, header)];
  const list = element("ol", {}, ...lines.map((line) => element("li", {}, line)));
  return {
    status: `${number(count)} drawn from ${counted(population, "entry", "entries")}`,
    nodes: [well("sample", "Sample", ...heading, list), ...previewNote(lines.length, count)],
  };
}
