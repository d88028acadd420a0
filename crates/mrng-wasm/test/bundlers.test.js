// Each bundler, with no configuration, on the tarball of `npm pack`.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import test from "node:test";
import * as vite from "vite";
import * as vite5 from "vite5";
import { launchBrowser } from "./browser.js";
import { crate, folderWithPackage, run, scratchDirectory } from "./support.js";

const LOADS = {
  import: 'import { Mrng } from "mrng"; import { root } from "mrng/roots";',
  require: 'const { Mrng } = require("mrng"), { root } = require("mrng/roots");',
};
const RESULT = 'root("5", 3, 20) + " " + new Mrng({ seed: "42" }).decimals(20)';
const EXPECTED = "1.70997594667669698935 78609674300848160068";
// It names no character set, so a bundle that is more than ASCII would be misread.
const html = (script, head = "") => `<!doctype html>${head}<output></output><script ${script}></script>`;
const policy = (sources) => `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${sources}">`;

test("bundlers", async (t) => {
  const cwd = folderWithPackage(t);
  const browser = await launchBrowser();
  t.after(() => browser.close());

  const tool = (name, args) => run(join(crate, "node_modules", name), args, { cwd });
  const esbuild = (flags) => tool(".bin/esbuild", ["src/index.js", "--bundle", ...flags]);
  function write(path, text) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  function startProject(load) {
    rmSync(join(cwd, "dist"), { recursive: true, force: true });
    write("src/index.js", `${load}\ndocument.querySelector("output").textContent = ${RESULT};`);
    write("index.html", html('type="module" src="/src/index.js"'));
  }
  const local = { root: cwd, logLevel: "silent", server: { host: "127.0.0.1" }, preview: { host: "127.0.0.1" } };

  /** The page's result, or its error. */
  async function outcomeOf(server) {
    const page = await browser.newPage();
    try {
      const failure = page.waitForEvent("pageerror", { timeout: 0 }).then(String, String);
      await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });
      return await Promise.race([failure, page.textContent("output:not(:empty)", { timeout: 120_000 })]);
    } finally {
      await page.close();
      await server.close();
    }
  }
  const assertPageWorks = async (server) => assert.equal(await outcomeOf(server), EXPECTED);
  const assertDistWorks = async () => assertPageWorks(await vite.preview(local));

  for (const [style, load] of Object.entries(LOADS)) {
    for (const [format, extension] of [["cjs", "cjs"], ["esm", "mjs"]]) {
      await t.test(`esbuild from ${style} to ${format}, in Node and away from node_modules`, (t) => {
        write("src/index.js", `${load}\nconsole.log(${RESULT});`);
        const bundle = join(scratchDirectory(t), `bundle.${extension}`);
        esbuild(["--platform=node", `--format=${format}`, `--outfile=${bundle}`]);
        assert.equal(run(process.execPath, [bundle]), `${EXPECTED}\n`);
      });
    }
  }

  for (const [name, bundle] of Object.entries({
    esbuild: () => esbuild(["--outfile=dist/main.js"]),
    webpack: () => tool("webpack/bin/webpack.js", []),
  })) {
    await t.test(`${name}, in the browser`, async () => {
      startProject(LOADS.import);
      bundle();
      write("dist/index.html", html('src="main.js"'));
      await assertDistWorks();
    });
  }

  await t.test("a content security policy must allow WebAssembly and nothing else, and the error says so", async () => {
    startProject(LOADS.import);
    esbuild(["--outfile=dist/main.js"]);
    write("dist/index.html", html('src="main.js"', policy("'self' 'wasm-unsafe-eval'")));
    await assertDistWorks();
    write("dist/index.html", html('src="main.js"', policy("'self'")));
    assert.match(await outcomeOf(await vite.preview(local)), /add 'wasm-unsafe-eval' to its script-src/);
  });

  for (const [name, { version, createServer }] of Object.entries({ vite, vite5 })) {
    await t.test(`Vite ${version}'s build, in the browser`, async () => {
      startProject(LOADS.import);
      tool(`${name}/bin/vite.js`, ["build"]);
      assert.match(readFileSync(join(cwd, "dist/index.html"), "utf8"), /assets\//);
      await assertDistWorks();
    });
    await t.test(`Vite ${version}'s development server`, async () => {
      rmSync(join(cwd, "node_modules/.vite"), { recursive: true, force: true });
      await assertPageWorks(await (await createServer(local)).listen());
    });
  }
});
