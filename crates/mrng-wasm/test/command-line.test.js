// JavaScript gives what the native command gives.

import assert from "node:assert/strict";
import test from "node:test";
import { commandLine, packageUrl } from "./support.js";

const mrng = await import(packageUrl);

const open = () => new mrng.Mrng({ seed: "año", digits: 2000 });
const items = Array.from({ length: 300 }, (_, index) => `item ${index}`);
const repeat = (stream, draw) => Array.from({ length: 200 }, () => draw(stream));

function printedLines(args) {
  return commandLine(`${args} --seed año --digits 2000`, { input: items.join("\n") }).trimEnd().split("\n");
}

test("roots in every form", () => {
  const cases = [["-8/27", 3], ["0x1.8p-3", -2], ["6.25", 2], ["1e-9000", 7], ["-1.05", "-365/91"], ["8", "1.5"]];
  for (const [index, round] of ["down", "up", "floor", "ceiling", "nearest", "half-up", "half-down"].entries()) {
    for (const [radicand, degree] of cases) {
      const request = { round, base: [10, 2, 16][index % 3], ...[{}, { digits: 0 }, { significant: 30 }, { significant: 1 }][index % 4] };
      const flags = Object.entries(request).map(([name, value]) => `--${name} ${value}`).join(" ");
      assert.deepEqual(mrng.rootAs(radicand, degree, request), JSON.parse(commandLine(`root ${radicand} ${degree} ${flags} --json`)));
    }
  }
});

test("integers", () => {
  for (const [lo, hi] of [[1, 6], [-(2 ** 53 - 1), 2 ** 53 - 1], [-(2n ** 63n), 2n ** 63n - 1n]]) {
    assert.deepEqual(repeat(open(), (stream) => String(stream.int(lo, hi))), printedLines(`int ${lo} ${hi} --count 200`));
  }
});

test("floats", () => {
  assert.deepEqual(repeat(open(), (stream) => stream.float()), printedLines("float --count 200").map(Number));
});

test("samples and shuffles", () => {
  assert.deepEqual(open().sample(20, items), printedLines("sample 20 -"));
  assert.deepEqual(open().sample(400, items, { replace: true }), printedLines("sample 400 - --replace"));
  assert.deepEqual(open().shuffle(items), printedLines("shuffle -"));
});

test("every p-value of the tests, to the last bit", () => {
  const bytes = new mrng.Mrng().bytes(125_000);
  const cases = [
    [bytes, {}, ""],
    [Buffer.from(bytes).toString("hex"), { suite: "paper", bitOrder: "lsb-first" }, " --suite paper --bit-order lsb-first"],
    [bytes, { sequenceBits: 100_000, stsCompatible: true }, " --sequence-bits 100000 --sts-compatible"],
    ["01".repeat(5000), {}, ""],
    [bytes.slice(0, 4000).join("\n"), { format: "integers", width: 8 }, " --format integers --width 8"],
    [Buffer.from(bytes.slice(0, 4000)).toString("base64"), {}, ""],
  ];
  for (const [input, options, flags] of cases) {
    const expected = JSON.parse(commandLine(`test - --json${flags}`, { input, statuses: [0, 1] }));
    const report = mrng.test(input, options);
    const pValues = ({ tests }, key) => tests.map(({ name, statistics }) => [name, statistics.map((each) => each[key])]);
    assert.deepEqual(pValues(report, "pValue"), pValues(expected, "p_value"));
    assert.deepEqual([report.verdict, report.pValue, report.bits], [expected.verdict, expected.p_value, expected.bits]);
  }
});
