// Times a build in Node beside native GMP, turn by turn, and checks that their digits agree.
// usage: node against-gmp.js PYTHON PACKAGE

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const RADICAND = 104743;
const CASES = [
  { digits: 10_000, degree: 2, runs: 500 },
  { digits: 100_000, degree: 2, runs: 200 },
  { digits: 100_000, degree: 3, runs: 100 },
  { digits: 100_000, degree: 7, runs: 100 },
  { digits: 1_000_000, degree: 2, runs: 15 },
];

/** Unlike the clock, this does not count the time that other programs take. */
function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const [python, packageDirectory] = process.argv.slice(2);
const { backend, root } = await import(pathToFileURL(join(packageDirectory, "mrng.js")));
const gmp = spawn(python, [join(import.meta.dirname, "gmp_root.py")], { stdio: ["pipe", "pipe", "inherit"] });
const replies = createInterface(gmp.stdout)[Symbol.asyncIterator]();
const reply = async () => (await replies.next()).value;

console.log(`| Digits | Degree | ${backend} in Node ${process.versions.node}, ms | Native ${await reply()}, ms | Speed against GMP |`);
console.log("|--:|--:|--:|--:|--:|");
for (const { digits, degree, runs } of CASES) {
  let [ours, theirs] = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    const start = cpuMilliseconds();
    const text = root(RADICAND, degree, digits);
    ours = Math.min(ours, cpuMilliseconds() - start);

    gmp.stdin.write(`${RADICAND} ${degree} ${digits}\n`);
    const [milliseconds, expected] = (await reply()).split(" ");
    theirs = Math.min(theirs, Number(milliseconds));
    assert.ok(text.replace(".", "") === expected, `the digits differ at degree ${degree}`);
  }
  const cells = [digits.toLocaleString("en"), degree, ours.toPrecision(3), theirs.toPrecision(3), `${(theirs / ours).toFixed(1)}×`];
  console.log(`| ${cells.join(" | ")} |`);
}
gmp.stdin.end();
