// Cuts a pasted list into the records that `mrng sample` finds in a file. A test compares the two.

const SEPARATORS = ",;\t|";

/** `text` comes from a textarea, which has already turned CRLF and CR into LF. */
export function splitRecords(text, { csv }) {
  const lines = text.replace(/^\uFEFF/, "").split("\n");
  if (!csv) return lines.filter((line) => /[^ \t]/.test(line));
  // Excel's opening hint and its empty rows are not records.
  if (/^sep=[\0-\x7f]$/.test(lines[0])) lines[0] = "";
  return csvRows(lines).filter((row) => /[^ ,;\t|]/.test(row));
}

function csvRows(lines) {
  const rows = [];
  let first = 0;
  let field = "start";
  for (const [index, line] of lines.entries()) {
    field = fieldAfter(line, field === "quoted");
    // A stray quote would otherwise merge rows without a word.
    if (field === "malformed" || (field === "quoted" && index === lines.length - 1)) {
      throw new Error(`Line ${first + 1}: a quoted field is not properly closed. Double each " inside a field, or untick CSV.`);
    }
    if (field !== "quoted") {
      rows.push(lines.slice(first, index + 1).join("\n"));
      first = index + 1;
    }
  }
  return rows;
}

/** Where in a field the line ends. In an unquoted one a quote is an ordinary character, as in `5" nail`. */
function fieldAfter(line, spansLines) {
  let field = spansLines ? "quoted" : "start";
  for (const character of line) {
    if (field === "quoted") {
      if (character === '"') field = "after quote";
    } else if (character === '"' && field !== "plain") {
      field = "quoted";
    } else if (SEPARATORS.includes(character)) {
      [field, spansLines] = ["start", false];
    } else if (spansLines) {
      if (character !== " ") return "malformed";
    } else if (field !== "start" || character !== " ") {
      field = "plain";
    }
  }
  return field;
}
