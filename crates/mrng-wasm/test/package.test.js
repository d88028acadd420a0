// The package as a user gets it.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { NEEDS_X86, NO_SIMD_FLAG, crate, folderWithPackage, packageDirectory, packageUrl, project, run, scratchDirectory, tsc } from "./support.js";

const MAX_GZIPPED_BYTES = { roots: 200_000, mrng: 400_000 };

for (const [entry, limit] of Object.entries(MAX_GZIPPED_BYTES)) {
  test(`${entry}.js stands alone, and is under ${limit} bytes gzipped`, (t) => {
    const file = join(scratchDirectory(t), "alone.mjs");
    copyFileSync(join(packageDirectory, `${entry}.js`), file);
    const script = `import(${JSON.stringify(pathToFileURL(file))}).then(({ root }) => console.log(root(2, 2, 5)))`;
    assert.equal(run(process.execPath, ["--eval", script]), "1.41421\n");
    const size = gzipSync(readFileSync(file)).length;
    t.diagnostic(`${size} bytes gzipped`);
    assert.ok(size < limit, `${size} bytes`);
  });
}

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
  const cwd = folderWithPackage(t);
  // Before Node 20.19, `require` could not fall back on an ES module.
  const flags = ["--no-experimental-require-module"].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));
  const node = (file) => run(process.execPath, [...flags, file], { cwd, env: { NO_COLOR: "1" } });

  for (const page of [join(project, "docs/wasm.md"), join(cwd, "node_modules/mrng/README.md")]) {
    await t.test(`the samples of ${basename(page)} print what their comments say, by import and by require`, () => {
      const samples = Array.from(readFileSync(page, "utf8").matchAll(/```js\n(.*?)```/gs), ([, sample]) => sample);
      assert.ok(samples.length > 0);
      for (const sample of samples) {
        const promised = Array.from(sample.matchAll(/^console\.log.*; +\/\/ (.*)$/gm), ([, comment]) => `${comment}\n`);
        assert.ok(promised.length > 0);
        writeFileSync(join(cwd, "sample.mjs"), sample);
        writeFileSync(join(cwd, "sample.cjs"), sample.replace(/^import (.*) from (".*")/, "const $1 = require($2)"));
        for (const file of ["sample.mjs", "sample.cjs"]) assert.equal(node(file), promised.join(""));
      }
    });
  }

  await t.test("its types accept right calls and refuse wrong ones, however TypeScript finds them", () => {
    for (const file of ["types.mts", "types.cts", "types.ts"]) copyFileSync(join(crate, "test/types.mts"), join(cwd, file));
    tsc("--module node16 types.mts types.cts", cwd);
    tsc("--module esnext --moduleResolution bundler --noEmit types.ts", cwd);
    tsc("--module commonjs --moduleResolution node10 types.ts", cwd);
    for (const file of ["types.mjs", "types.cjs", "types.js"]) node(file);
  });

  for (const [entry, files] of Object.entries({ mrng: ["mrng", "roots"], "mrng/roots": ["roots"] })) {
    await t.test(`import and require of ${entry} give the same names, and each is declared`, () => {
      const declarations = files.map((file) => readFileSync(join(cwd, `node_modules/mrng/${file}.d.ts`), "utf8")).join("");
      const declared = new Set(Array.from(declarations.matchAll(/^export (?:const|function|class) (\w+)/gm), ([, name]) => name));
      writeFileSync(join(cwd, "names.cjs"), `import("${entry}").then((m) => [m, require("${entry}")].forEach((m) => console.log(Object.keys(m).sort().join())));`);
      assert.equal(node("names.cjs"), `${[...declared].sort()}\n`.repeat(2));
    });
  }
});
