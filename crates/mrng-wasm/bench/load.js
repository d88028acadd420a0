// Prints the CPU time, in milliseconds, that this new process takes to load a library, and to load it and
// take a root.
// usage: node load.js import|require FILE

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const [style, file] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const url = pathToFileURL(file).href;

const start = process.cpuUsage();
function elapsed() {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const exported = style === "import" ? await import(url) : require(file);
const loaded = elapsed();

const { root, Decimal, init } = { ...exported.default, ...exported };
if (root) root(2, 2, 19);
else if (Decimal) Decimal.sqrt(2).toString();
else (await init()).calculate((/** @type {import("gmp-wasm").CalculateType} */ gmp) => gmp.Float(2).sqrt());
console.log(JSON.stringify([loaded, elapsed()]));
