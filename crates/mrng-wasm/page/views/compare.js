import { counted, element, hint, number, radical, shortened } from "./elements.js";

export const action = "Compare";

const POSITIONS_SHOWN = 120;
const POSITIONS_IN_GROUP = 10;
const LEAD_CHARACTERS = 24;

export function show({ a, b, degree, digits, discard }, { bits, roots }) {
  const operation = { bits, discard: Number(discard), fractions: roots.map((root) => root.split(".")[1]) };
  const equations = element("div", { className: "equations" },
    radical(a, degree), element("span", {}, `= ${shortened(roots[0], LEAD_CHARACTERS)}`),
    radical(b, degree), element("span", {}, `= ${shortened(roots[1], LEAD_CHARACTERS)}`));
  const key = (className, mark, text) => element("span", {}, element("b", { className }, mark), text);
  const legend = element("p", { className: "legend hint" },
    key("one", "1", "the upper digit is greater"), key("zero", "0", "it is less"), key("tie", "·", "equal, so no bit"));
  const discarded = discard > 0n ? [hint(`The first ${counted(discard, "decimal is", "decimals are")} discarded.`)] : [];
  return {
    status: `${counted(bits.length, "bit")} from ${counted(digits - discard, "pair")} of digits`,
    nodes: [equations, ...discarded, legend, ...pages(operation)],
  };
}

function pages(operation) {
  const { discard, fractions } = operation;
  const length = fractions[0].length;
  const grid = element("div", { className: "pairs" });
  const range = element("span", { className: "hint", ariaLive: "polite" });
  let first = discard;
  const turnTo = (position) => {
    if (position < discard || position >= length) return;
    first = position;
    const end = Math.min(first + POSITIONS_SHOWN, length);
    grid.replaceChildren(...groups(operation, first, end));
    range.textContent = `Decimals ${number(first + 1)} to ${number(end)}`;
    // Unlike `disabled`, this keeps the keyboard's focus on the button.
    earlier.ariaDisabled = first === discard;
    later.ariaDisabled = end === length;
  };
  const earlier = element("button", { onclick: () => turnTo(first - POSITIONS_SHOWN) }, "Earlier");
  const later = element("button", { onclick: () => turnTo(first + POSITIONS_SHOWN) }, "Later");
  turnTo(first);
  return [grid, element("div", { className: "pager" }, earlier, range, later)];
}

/** The bits are the library's own. Here they are only lined up under the pairs that are not ties. */
function* groups({ bits, discard, fractions: [upper, lower] }, first, end) {
  let bitsUsed = 0;
  for (let position = discard; position < first; position++) bitsUsed += upper[position] !== lower[position];

  for (let start = first; start < end; start += POSITIONS_IN_GROUP) {
    const group = element("div", {}, element("small", {}, number(start + 1)));
    for (let position = start; position < Math.min(start + POSITIONS_IN_GROUP, end); position++) {
      const bit = upper[position] === lower[position] ? "·" : bits[bitsUsed++];
      const className = { 1: "one", 0: "zero", "·": "tie" }[bit];
      const column = element("div", { className: `gives-${className}` },
        element("span", {}, upper[position]), element("span", {}, lower[position]), element("b", { className }, bit));
      column.style.setProperty("--order", position - first);
      group.append(column);
    }
    yield group;
  }
}
