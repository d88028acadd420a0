// The tarball under Jest, whose environments hide some of Node's globals.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { commandLine, crate, folderWithPackage, run } from "./support.js";

const SUITE = String.raw`
  const mrng = require("mrng");
  const roots = require("mrng/roots");

  test("roots", () => {
    expect(roots.root("5", 3, 20)).toBe("1.70997594667669698935");
    expect(roots.sqrtRem(4n ** 50000n + 1n)).toEqual([2n ** 50000n, 1n]);
    expect(() => roots.root("five", 3, 20)).toThrow(Error);
  });
  test("text of more than ASCII, and text as data", () => {
    expect(new mrng.Mrng({ seed: "año" }).decimals(20)).toBe(process.env.DECIMALS);
    expect(mrng.test("01".repeat(1000)).verdict).toBe("reject");
  });
`;

for (const environment of ["jsdom", "node"]) {
  test(`Jest with the environment ${environment}`, (t) => {
    const cwd = folderWithPackage(t);
    writeFileSync(join(cwd, "mrng.test.js"), SUITE);
    const config = { testEnvironment: createRequire(import.meta.url).resolve(`jest-environment-${environment}`), watchman: false };
    const env = { PATH: process.env.PATH, DECIMALS: commandLine("generate --seed año --decimals 20").trim() };
    const report = run(join(crate, "node_modules/.bin/jest"), ["--json", "--no-cache", "--config", JSON.stringify(config)], { cwd, env });
    assert.equal(JSON.parse(report).numPassedTests, 2);
  });
}
