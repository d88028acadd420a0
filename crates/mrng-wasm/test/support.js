// What the tests share. MRNG_PACKAGE names the build to test, and MRNG_COMMAND the command line.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const crate = resolve(import.meta.dirname, "..");
export const project = resolve(crate, "../..");
export const packageDirectory = resolve(process.env.MRNG_PACKAGE ?? join(crate, "pkg"));
export const packageUrl = pathToFileURL(join(packageDirectory, "mrng.js")).href;
export const rootsUrl = pathToFileURL(join(packageDirectory, "roots.js")).href;
export const commandPath = resolve(process.env.MRNG_COMMAND ?? join(project, "target/debug/mrng"));

/** V8 has no WebAssembly SIMD on an x86 without SSE4.1, which this flag makes it assume. */
export const NO_SIMD_FLAG = "--no-enable-sse4-1";
export const NEEDS_X86 = { skip: process.arch !== "x64" && "SIMD can be turned off only on x86" };

/** Runs a program to its end, and returns what it printed. */
export function run(program, args, { statuses = [0], ...options } = {}) {
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
  assert.ifError(error);
  assert.ok(statuses.includes(status), `${program} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs `mrng`. A string of arguments is split at its spaces. */
export function commandLine(args, options) {
  return run(commandPath, typeof args === "string" ? args.split(" ") : args, options);
}

/** A new folder, which is removed when the test ends. */
export function scratchDirectory(t) {
  const directory = mkdtempSync(join(tmpdir(), "mrng-"));
  t.after(() => rmSync(directory, { recursive: true }));
  return directory;
}

/** A new folder, in which the tarball of `npm pack` is installed. */
export function folderWithPackage(t) {
  const cwd = scratchDirectory(t);
  const tarball = run("npm", ["pack", "--silent", packageDirectory], { cwd }).trim();
  run("npm", ["install", "--offline", "--no-audit", "--prefix", cwd, `./${tarball}`], { cwd });
  return cwd;
}

/** Builds the page's package, whose files are not bundled. */
export function buildForPage() {
  run(join(crate, "build.sh"), ["--page", "--out", join(crate, "page/pkg")]);
}

/** Runs TypeScript's compiler in strict mode. */
export function tsc(args, cwd) {
  run(join(crate, "node_modules/.bin/tsc"), ["--strict", "--target", "es2022", "--skipDefaultLibCheck", ...args.split(" ")], { cwd });
}
