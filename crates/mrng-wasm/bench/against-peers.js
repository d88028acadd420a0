// Times a build in Node beside its JavaScript peers, and prints the tables of docs/wasm.md.
// usage: node against-peers.js PACKAGE [--all]
// With --all, it times just the integer roots, at every size.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as peers from "./peers.js";

const ROUNDS = 9;
const TURN_MICROSECONDS = 2000;
/** V8 optimises a function, in WebAssembly too, only after it has run for a while. */
const WARM_UP_MICROSECONDS = 100_000;
const RADICAND = 104743;

const [packageDirectory, option] = process.argv.slice(2);
/** @param {string} name */
const inPackage = (name) => resolve(packageDirectory, name);
/** @type {typeof import("../js/roots.js")} */
const { nthRoot, root, sqrt } = await import(pathToFileURL(inPackage("roots.js")).href);

/**
 * The CPU time of one call in microseconds, which leaves out other programs' turns.
 *
 * @param {() => unknown} work
 * @param {number} calls
 */
function time(work, calls) {
  const start = process.cpuUsage();
  for (let call = 0; call < calls; call++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / calls;
}

/**
 * Our least time, and each peer's as a multiple of it. They take turns, and must agree.
 *
 * @param {(() => unknown)[]} rivals Ours first.
 */
function compare(rivals) {
  const expected = rivals[0]();
  const calls = rivals.map((work) => {
    assert.ok(work() === expected, `${work} differs`);
    let count = 1;
    while (time(work, count) * count < WARM_UP_MICROSECONDS) count *= 2;
    return Math.ceil((count * TURN_MICROSECONDS) / WARM_UP_MICROSECONDS);
  });
  const least = rivals.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    rivals.forEach((work, index) => (least[index] = Math.min(least[index], time(work, calls[index]) || Infinity)));
  }
  const [ours, ...theirs] = least;
  return [rounded(ours, 3), ...theirs.map((peer) => `${rounded(peer / ours, 2)}×`)];
}

/** @param {number} value @param {number} maximumSignificantDigits */
const rounded = (value, maximumSignificantDigits) => value.toLocaleString("en", { maximumSignificantDigits });

/** @param {unknown[]} cells */
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string[]} titles */
function header(...titles) {
  console.log();
  row(titles);
  console.log(`|---|${"--:|".repeat(titles.length - 1)}`);
}

function loading() {
  const require = createRequire(import.meta.url);
  const gmp = require.resolve("gmp-wasm");
  const entries = [
    ["`mrng/roots`", inPackage("roots.js"), inPackage("roots.cjs")],
    ["`mrng`", inPackage("mrng.js"), inPackage("mrng.cjs")],
    ["decimal.js", fileURLToPath(import.meta.resolve("decimal.js")), require.resolve("decimal.js")],
    ["gmp-wasm", gmp, gmp],
  ];
  const script = fileURLToPath(new URL("load.js", import.meta.url));
  const least = entries.map(() => Array(4).fill(Infinity));
  for (let round = 0; round < ROUNDS; round++) {
    entries.forEach(([, ...files], entry) => {
      const times = ["import", "require"].flatMap((style, index) => JSON.parse(String(execFileSync(process.execPath, [script, style, files[index]]))));
      least[entry] = times.map((milliseconds, column) => Math.min(milliseconds, least[entry][column]));
    });
  }
  header("Entry", "Gzipped, KB", "`import`, ms", "with the first root", "`require`, ms", "with the first root");
  entries.forEach(([name, file], entry) => {
    const kilobytes = Math.round(gzipSync(readFileSync(file)).length / 1000);
    row([name, kilobytes, ...least[entry].map((milliseconds) => rounded(milliseconds, 2))]);
  });
}

function integerRoots() {
  const everySize = [32, 52, ...Array.from({ length: 29 }, (_, step) => Math.round(64 * Math.SQRT2 ** step))];
  const [degrees, sizes] = option === "--all" ? [[2, 3, 7, 20], everySize] : [[2, 3], [100, 1000, 10_000, 100_000]];
  header("Integer root", "Bits", "Time, µs", "Speed over Newton", "over gmp-wasm");
  for (const degree of degrees) {
    for (const bits of sizes) {
      const random = createHash("shake256", { outputLength: Math.ceil(bits / 8) }).digest("hex");
      const x = BigInt.asUintN(bits - 1, BigInt(`0x${random}`)) + (1n << BigInt(bits - 1));
      const pair = degree === 2 ? [() => sqrt(x), () => peers.newtonSqrt(x)] : [() => nthRoot(x, degree), () => peers.newtonRoot(x, degree)];
      row([`Degree ${degree}`, bits.toLocaleString("en"), ...compare([...pair, () => peers.gmpRoot(x, degree)])]);
    }
  }
}

function decimals() {
  header(`Decimals of √${RADICAND}`, "Time, µs", "Speed over Newton", "over gmp-wasm", "over decimal.js");
  for (const digits of [50, 1000, 10_000]) {
    const theirs = [peers.newtonSqrtDigits, peers.gmpSqrtDigits, peers.decimalSqrtDigits].map((find) => () => find(RADICAND, digits));
    row([digits.toLocaleString("en"), ...compare([() => root(RADICAND, 2, digits), ...theirs])]);
  }
}

integerRoots();
if (option !== "--all") [decimals, loading].forEach((table) => table());
