// Starts the page by its documented command, and opens it in headless Chromium.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { crate, run } from "./support.js";

async function addressOf(server) {
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    if (address) return address[0];
  }
  throw new Error(`serve.sh ended without serving:\n${log}`);
}

export function launchBrowser(...flags) {
  const executablePath = process.env.CHROMIUM ?? run("sh", ["-c", "command -v chromium"]).trim();
  return chromium.launch({ executablePath, args: ["--disable-quic", ...flags] });
}

export async function startSite() {
  const usualBrowser = await launchBrowser();
  const server = spawn(join(crate, "serve.sh"), ["0"]);
  const stop = () => {
    server.kill();
    return usualBrowser.close();
  };
  const address = await addressOf(server).catch(async (error) => {
    await stop();
    throw error;
  });

  /** Opens a fresh tab. The test fails on a script error, a policy violation or an outside request. */
  async function open(t, fragment, { browser = usualBrowser, ...options } = {}) {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(120_000);
    const faults = [];
    context.on("request", (request) => {
      if (!request.url().replace(/^blob:/, "").startsWith(address)) faults.push(request.url());
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    const page = await context.newPage();
    await page.goto(address + fragment);
    return page;
  }

  return { open, stop };
}
