// The page, driven as a visitor drives it and compared with the command line.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import test, { after } from "node:test";
import { launchBrowser, startSite } from "./browser.js";
import { NEEDS_X86, NO_SIMD_FLAG, commandLine, commandPath, run, scratchDirectory } from "./support.js";

const site = await startSite();
after(site.stop);

const field = (page, name) => page.locator(`[name="${name}"]:enabled`);
const texts = (page, selector) => page.locator(selector).allTextContents();

/** Waits for the job to end, and returns the error message if there is one. */
async function settled(page) {
  await page.waitForSelector("#result[data-state]:not([data-state=working])");
  return page.textContent("#error");
}

async function submit(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
  await page.click("#run");
  return settled(page);
}

async function downloaded(page) {
  assert.equal(await settled(page), "");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return readFileSync(await download.path(), "utf8");
}

async function runShownCommand(page, options) {
  const env = { PATH: dirname(commandPath) + delimiter + process.env.PATH };
  return run("bash", ["-c", await page.textContent("#command")], { env, ...options });
}

/** The download, the command that the page shows and the page's address must all give `expected`. */
async function assertGives(t, page, expected, options) {
  assert.equal(await downloaded(page), expected);
  assert.equal(await runShownCommand(page, options), expected);
  assert.equal(await downloaded(await site.open(t, new URL(page.url()).hash)), expected);
}

test("it opens on the paper's stream", async (t) => {
  const page = await site.open(t, "");
  await assertGives(t, page, commandLine("generate --decimals 1000"));
  assert.match(await page.textContent(".digits"), /^86309404779628027793\d{980}$/);
});

test("bits, decimals and integers are the command line's for the same seed", async (t) => {
  const seed = `-año's "draw" & #1 + 100%`;
  const page = await site.open(t, "");
  await submit(page, { seed, count: "50,001" });
  await assertGives(t, page, commandLine(["generate", "--decimals=50001", `--seed=${seed}`]));

  await page.getByRole("radio", { name: "Integers" }).check();
  await submit(page, { count: "300", lo: "-5", hi: "1e18" });
  const integers = commandLine(["int", "-5", `${10n ** 18n}`, "--count=300", `--seed=${seed}`]);
  await assertGives(t, page, integers);
  assert.equal((await page.textContent(".integers")).replaceAll(" ", "\n"), integers);

  await page.getByRole("radio", { name: "Bits" }).check();
  await page.getByText("Stream parameters").click();
  await submit(page, { seed: "", count: "4490", digits: "300", discard: "60", "set-size": "4", rounds: "2", "first-prime": "1000" });
  await assertGives(t, page, commandLine("generate --bits 4490 --digits 300 --discard 60 --set-size 4 --rounds 2 --first-prime 1000"));
});

test("a sample is the command line's, and pasted text stays text", async (t) => {
  const markup = "<b>Ana</b> &amp; <img src=icon.svg>";
  const list = `\uFEFFname,note\r\n${markup},1\r\n\r\n \t\r\n  José ,2\r\n,\r\n"Li\nWei",3\r\n😀,4\r\n`;
  const cwd = scratchDirectory(t);
  writeFileSync(join(cwd, "list.txt"), list);
  const page = await site.open(t, "#sample");
  let flags = "--seed 42";
  await submit(page, { list, count: "7", seed: "42" });
  await assertGives(t, page, commandLine(`sample 7 list.txt ${flags}`, { cwd }), { cwd });
  assert.ok((await texts(page, ".sample li")).includes(`${markup},1`));
  assert.equal(await page.locator("#output b, #output img").count(), 0);

  for (const [name, count] of [["header", "5"], ["csv", "4"], ["replace", "30"]]) {
    await field(page, name).check();
    await submit(page, { count });
    flags += ` --${name}`;
    await assertGives(t, page, commandLine(`sample ${count} list.txt ${flags}`, { cwd }), { cwd });
  }
});

test("a file is read as the command line reads it, and a doubt unfolds the field that settles it", async (t) => {
  const cwd = scratchDirectory(t);
  const path = join(cwd, "-the staff.csv");
  writeFileSync(path, "\uFEFFStaff of 2024\r\nname;town\r\nJosé;\"San\nJosé\"\r\n;\r\nLi;Wuhan\r\nAna;Lima\r\n", "utf16le");
  const page = await site.open(t, "#sample?from=file&csv=on&header=on&seed=42");
  await field(page, "file").setInputFiles(path);
  assert.match(await submit(page, {}), /--skip/);
  await submit(page, { skip: "1" });
  assert.equal(await downloaded(page), await runShownCommand(page, { cwd }));
  assert.deepEqual((await texts(page, ".sample li")).sort(), ["Ana;Lima", 'José;"San\nJosé"', "Li;Wuhan"]);
  assert.match(await page.textContent("#output"), /^name;town.*skipped 1 blank line/s);
});

test("a draw without a seed takes a new one, and Back returns to the draw before", async (t) => {
  const page = await site.open(t, "#generate?kind=int&count=40&digits=5000");
  const first = await downloaded(page);
  await assertGives(t, page, first);
  const seed = await field(page, "seed").inputValue();
  await submit(page, { seed: "" });
  assert.notEqual(await field(page, "seed").inputValue(), seed);
  await page.goBack();
  await page.locator("#repeat:visible", { hasText: seed }).waitFor();
  assert.equal(await downloaded(page), first);
});

test("a list that is too long for a link is left out of it, with a note", async (t) => {
  const page = await site.open(t, "#sample");
  const input = Array.from({ length: 1000 }, (_, index) => `member ${index} of a society with a long name`).join("\n");
  await submit(page, { list: input, seed: "7" });
  assert.equal(await downloaded(page), commandLine("sample 3 - --seed 7", { input }));
  assert.match(await page.textContent("#output"), /too long for a link/);
  assert.equal(new URL(page.url()).hash, "#sample?from=text&count=3&seed=7");
});

test("a root is the command line's", async (t) => {
  const page = await site.open(t, "#root");
  await field(page, "base").selectOption("16");
  await field(page, "round").selectOption("up");
  await submit(page, { radicand: " -0.51 ", degree: "3", digits: "20000" });
  await assertGives(t, page, commandLine("root -0.51 3 --digits 20000 --base 16 --round up"));

  await page.getByRole("radio", { name: "Significant" }).check();
  await field(page, "round").selectOption("nearest");
  await submit(page, { radicand: "2", degree: "-2", significant: "8" });
  await assertGives(t, page, "b.504f334@-1\n");
  assert.match(await page.textContent("#output"), /≈ b\.504f334 × 16-1Rounded to nearest.* The result is greater/);

  await field(page, "base").selectOption("10");
  await field(page, "round").selectOption("floor");
  await submit(page, { radicand: "-8/27", degree: "3", significant: "5" });
  await assertGives(t, page, "-6.6667e-1\n");
  await submit(page, { radicand: "0x18p-7/3", degree: "2" });
  assert.match(await page.textContent("#output"), /= 2\.5000 × 10-1Rounded.* The result is exact/);
  await submit(page, { radicand: "1.05", degree: " 365 / 91 " });
  await assertGives(t, page, "1.0122e0\n");
  assert.match(await submit(page, { degree: "<b>" }), /degree is not a number/);
  assert.match(await submit(page, { radicand: "1/0", degree: "2" }), /divides by zero/);
});

test("each pair of digits stands above its bit", async (t) => {
  const page = await site.open(t, "#compare");
  const bits = commandLine("compare 5 17 --degree 3");
  await assertGives(t, page, bits);
  const columns = await texts(page, ".pairs div div");
  await page.getByRole("button", { name: "Later" }).click();
  columns.push(...(await texts(page, ".pairs div div")));

  const row = (index) => columns.map((column) => column[index]).join("");
  assert.equal(row(0), commandLine("root 5 3 --digits 290").slice(52, -1));
  assert.equal(row(1), commandLine("root 17 3 --digits 290").slice(52, -1));
  for (const [upper, lower, bit] of columns) assert.equal(bit, upper > lower ? "1" : upper < lower ? "0" : "·");
});

test("the link under a stream's bits shows where they come from", async (t) => {
  const page = await site.open(t, "#generate?kind=bits&seed=7&digits=900&discard=70");
  const bits = await downloaded(page);
  await page.getByRole("link", { name: "See their digits" }).click();
  await page.waitForSelector(".pairs");
  assert.ok(bits.startsWith((await downloaded(page)).trimEnd()));
});

test("the tests show the command line's verdict, with plots", async (t) => {
  const page = await site.open(t, "#test?seed=42");
  assert.match(await downloaded(page), /<svg/);
  assert.ok((await runShownCommand(page, { statuses: [0, 1] })).includes(await page.textContent(".verdict")));
  assert.equal(await page.locator("figure svg").count(), 2);
  assert.equal(await page.locator("table", { hasText: "NIST" }).locator("tbody tr").count(), 15);

  await page.getByLabel("A file of yours").check();
  await field(page, "file").setInputFiles({ name: "<i>.txt", mimeType: "text/plain", buffer: Buffer.from("0001\r\n".repeat(5000)) });
  await submit(page, {});
  assert.match(await page.textContent("#output"), /^REJECT: 20,000 bits.*<i>\.txt was read as text of 0 and 1/);
});

test("long work shows its progress and can be cancelled", async (t) => {
  const page = await site.open(t, "#generate?count=1e8");
  await page.waitForFunction(() => document.querySelector("progress").value > 0);
  await page.click("#cancel");
  assert.equal(await page.textContent("#status"), "Cancelled.");
  await submit(page, { count: "20" });
  assert.equal(await page.textContent(".digits"), "86309404779628027793");
});

test("bad input gets a message, and the page goes on", async (t) => {
  const page = await site.open(t, "#nowhere?kind=nothing&count=20");
  assert.match(await submit(page, { count: "1.000" }), /^How many: write a whole number/);
  assert.match(await submit(page, { count: "" }), /^How many: this is needed/);
  assert.match(await submit(page, { count: "1e9" }), /1 to 100,000,000/);
  await page.getByText("Stream parameters").click();
  assert.match(await submit(page, { count: "20", discard: "3" }), /discard is 3/i);
  assert.equal(await submit(page, { discard: "" }), "");
  assert.equal(await page.textContent(".digits"), "86309404779628027793");
});

test("a draw needs only the keyboard", async (t) => {
  const page = await site.open(t, "");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Enter");
  await field(page, "list").waitFor();
  await press("Tab", "Tab", "Tab", "Tab", "Tab");
  await page.keyboard.type("a\nb\nc\nd\n");
  await press("Tab", "2", "Tab", "Space", "Tab", "Tab", "Tab", "Tab", "9", "Enter");
  assert.equal(await downloaded(page), commandLine("sample 2 - --replace --seed 9", { input: "a\nb\nc\nd\n" }));
});

test("nothing is wider than a small phone", async (t) => {
  const long = "7".repeat(150);
  for (const fragment of [`#generate?seed=${long}`, `#sample?count=1&list=${long}`, `#root?radicand=${long}`, `#compare?a=${long}`, "#test"]) {
    const page = await site.open(t, fragment, { viewport: { width: 320, height: 640 } });
    assert.equal(await settled(page), "");
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), fragment);
  }
});

test("a browser without SIMD is told so", NEEDS_X86, async (t) => {
  const browser = await launchBrowser(`--js-flags=${NO_SIMD_FLAG}`);
  t.after(() => browser.close());
  assert.match(await settled(await site.open(t, "", { browser })), /needs WebAssembly SIMD/);
});
