// The page's draw from a file is the command line's, byte for byte, with the same notes and refusals.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import test from "node:test";
import { seeded } from "./seeded.js";
import { buildForPage, commandPath } from "./support.js";

buildForPage();
const { sample } = await import("../page/jobs.js");

const PIECES = ['"', '"a\nb"', "\n", "\n", "\r\n", "\r\n", "\r", " ", ",", ",", ";", "\t", "a", "b", "7", "ñ", "😀"];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(text.replaceAll("😀", "é"), "latin1"),
];
const OPTIONS = { csv: "on", header: "on", "keep-blank": "on", "keep-preamble": "on", skip: 1n, separator: ";", "line-end": "any" };

test("awkward lists in five encodings, with every option", async () => {
  const { below, pick } = seeded("lists");
  const outcomes = new Set();
  for (let index = 0; index < 400; index++) {
    const input = pick(ENCODINGS)(pick(["", "", "sep=;\n"]) + Array.from({ length: 20 }, () => pick(PIECES)).join(""));
    const chosen = Object.entries(OPTIONS).filter(() => below(3) === 0);
    const options = { ...Object.fromEntries(chosen), replace: "on", seed: `${index}`, digits: 200n, "set-size": 2n };
    const flags = Object.entries(options).map(([name, value]) => (value === "on" ? `--${name}` : `--${name}=${value}`));
    const { status, stdout, stderr } = spawnSync(commandPath, ["sample", "30", ...flags], { input });
    const context = `${input.toString("hex")} ${flags.join(" ")}\n${stderr}`;

    const result = await sample({ ...options, count: 30n, file: new Blob([input]) }).catch((error) => error);
    const isRefused = result instanceof Error;
    assert.equal(status, isRefused ? 2 : 0, context);
    for (const message of isRefused ? [result.message] : result.notes) assert.ok(stderr.includes(message), context + message);
    if (!isRefused) assert.deepEqual(Buffer.from(await result.file.arrayBuffer()), stdout, context);
    outcomes.add(isRefused ? "refused" : result.notes.length ? "noted" : "plain");
  }
  assert.equal(outcomes.size, 3);
});
