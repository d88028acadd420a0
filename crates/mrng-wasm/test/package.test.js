// The package as a user gets it.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { NEEDS_X86, NO_SIMD_FLAG, crate, packageDirectory, packageUrl, project, run, scratchDirectory } from "./support.js";

const MAX_GZIPPED_BYTES = 300_000;

test("the module and its JavaScript are under 300 KB gzipped", (t) => {
  const files = readdirSync(packageDirectory).filter((name) => /\.(wasm|js)$/.test(name));
  assert.ok(files.includes("mrng_bg.wasm"));
  const size = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(packageDirectory, name))).length, 0);
  t.diagnostic(`${size} bytes gzipped`);
  assert.ok(size < MAX_GZIPPED_BYTES, `${size} bytes`);
});

test("the package has the workspace's version", () => {
  const { version } = JSON.parse(readFileSync(join(packageDirectory, "package.json"), "utf8"));
  assert.equal(version, /^version = "(.*)"/m.exec(readFileSync(join(project, "Cargo.toml"), "utf8"))[1]);
});

test("on an engine without SIMD, the portable build works and the other says why not", NEEDS_X86, async () => {
  const { backend } = await import(packageUrl);
  const script = `import(${JSON.stringify(packageUrl)})
    .then(({ root }) => root("5", 3, 100000), (error) => error.message)
    .then(console.log)`;
  const output = run(process.execPath, [NO_SIMD_FLAG, "--eval", script]);
  assert.match(output, backend === "portable" ? /^1\.70997\d+39411117577925871174$/m : /needs WebAssembly SIMD/);
});

test("after npm pack, it installs in an empty folder", async (t) => {
  const cwd = scratchDirectory(t);
  const tarball = run("npm", ["pack", "--silent", packageDirectory], { cwd }).trim();
  run("npm", ["install", "--offline", "--no-audit", "--prefix", cwd, `./${tarball}`], { cwd });

  await t.test("the manual's sample prints what its comments say", () => {
    const [, sample] = /```js\n(.*?)```/s.exec(readFileSync(join(project, "docs/wasm.md"), "utf8"));
    const promised = Array.from(sample.matchAll(/^console\.log.*; +\/\/ (.*)$/gm), ([, comment]) => `${comment}\n`);
    assert.ok(promised.length > 0);
    writeFileSync(join(cwd, "sample.mjs"), sample);
    assert.equal(run(process.execPath, ["sample.mjs"], { cwd, env: { NO_COLOR: "1" } }), promised.join(""));
  });

  await t.test("its types accept right calls and refuse wrong ones", () => {
    copyFileSync(join(crate, "test/types.mts"), join(cwd, "types.mts"));
    run(join(crate, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "--target", "es2022", "types.mts"], { cwd });
    run(process.execPath, ["types.mjs"], { cwd });
  });
});
