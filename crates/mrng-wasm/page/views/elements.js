// Pieces that the views share. Strings always become text nodes, never markup.

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export const number = (value) => value.toLocaleString("en");
export const counted = (count, one, many = `${one}s`) => `${number(count)} ${Number(count) === 1 ? one : many}`;
export const shortened = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);
export const hint = (...children) => element("p", { className: "hint" }, ...children);

/** A box that scrolls, which the keyboard must be able to reach. */
export function well(className, label, ...children) {
  return element("div", { className: `well ${className}`, tabIndex: 0, role: "group", ariaLabel: label }, ...children);
}

/** Digits in groups of ten. The gaps are margins, so that copied text has no spaces. */
export function digitGroups(text) {
  return (text.match(/.{1,10}/g) ?? []).map((group) => element("span", {}, group));
}

export function previewNote(shown, total) {
  return shown < total ? [hint(`These are the first ${number(shown)}. The download has all ${number(total)}.`)] : [];
}

/** What the command line says on standard error about the reading of a file. */
export const readingNotes = (notes) => notes.map((note) => hint(`Note: ${note}`));

export function radical(radicand, degree) {
  const index = degree.toString() === "2" ? "" : element("sup", {}, shortened(`${degree}`, 40));
  return element("span", { className: "radical" }, index, "√", element("span", {}, shortened(`${radicand}`, 40)));
}
