// The page cuts a list as the command line does.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import test from "node:test";
import { splitRecords } from "../page/records.js";
import { commandLine, packageUrl } from "./support.js";

const { Mrng } = await import(packageUrl);
const PIECES = ['"', '"', '"', "\n", "\n", "\n", " ", " ", ",", ";", "\t", "|", "a", "ñ", "\u00A0", "\uFEFF"];

test("lists of awkward characters shuffle alike, or are refused alike", () => {
  const outcomes = new Set();
  for (let index = 0; index < 400; index++) {
    const choices = createHash("sha256").update(`${index}`).digest().subarray(0, 18);
    const opening = index % 7 === 0 ? "sep=;\n" : "";
    const input = opening + Array.from(choices, (choice) => PIECES[choice % PIECES.length]).join("");
    const csv = index % 4 !== 0;
    const command = `shuffle - --digits 200 --set-size 2 --first-prime 2${csv ? " --csv" : ""}`;
    let records;
    try {
      records = splitRecords(input, { csv });
    } catch {
      commandLine(command, { input, statuses: [2] });
      outcomes.add("refused");
      continue;
    }
    const shuffled = new Mrng({ digits: 200, setSize: 2 }).shuffle(records);
    assert.equal(shuffled.map((record) => `${record}\n`).join(""), commandLine(command, { input }), JSON.stringify(input));
    outcomes.add(records.some((record) => record.includes("\n")) ? "spanning" : "simple");
  }
  assert.equal(outcomes.size, 3);
});
