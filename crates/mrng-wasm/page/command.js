// The shell command that gives the same result as the page.

const STREAM_FIELDS = ["seed", "digits", "discard", "set-size", "rounds", "first-prime"];

const quote = (word) => (/^[\w.,/=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function flags(values, names) {
  return names
    .filter((name) => name in values)
    .map((name) => `--${name}${String(values[name]).startsWith("-") ? "=" : " "}${quote(String(values[name]))}`);
}

const switches = (values, names) => names.filter((name) => name in values).map((name) => `--${name}`);

const path = (file) => quote(file.name.replace(/^-/, "./-"));

const words = {
  generate: (values) => [
    ...(values.kind === "int"
      ? ["int", values.lo, values.hi, "--count", values.count]
      : ["generate", `--${values.kind}`, values.count]),
    ...flags(values, STREAM_FIELDS),
  ],
  sample: (values) => [
    "sample", values.count, values.file ? path(values.file) : "list.txt",
    ...switches(values, ["replace", "header", "csv", "keep-blank", "keep-preamble"]),
    ...flags(values, ["skip", "separator", "line-end", ...STREAM_FIELDS]),
  ],
  root: (values) => ["root", quote(values.radicand.trim()), quote(String(values.degree)), ...flags(values, ["digits", "significant", "base", "round"])],
  compare: (values) => ["compare", values.a, values.b, ...flags(values, ["degree", "digits", "discard"])],
  test: (values) => [
    ...(values.file
      ? ["test", path(values.file)]
      : ["generate --bytes", values.count, ...flags(values, STREAM_FIELDS), "| mrng test -"]),
    ...flags(values, ["format", "width", "suite"]),
  ],
};

export const commandFor = (view, values) => ["mrng", ...words[view](values)].join(" ");
