// package.test.js compiles this against the installed package, and runs it.

import { Mrng, backend, compare, root, test, type Report } from "mrng";

const stream = new Mrng({ seed: "types", digits: 500, setSize: 6n, startBlock: 1 });
const report: Report = test(stream.bytes(2000), { suite: "nist" });

const strings: string[] = [
  backend,
  root("0.51", 2, 10, { base: 16, round: "up" }),
  compare(5, 17n, 3, { digits: 60 }),
  stream.bits(8),
  stream.decimals(8),
  ...stream.sample(2, ["a", "b"], { replace: true }),
  report.summary,
  report.html,
  report.format,
  report.plots[0].svg,
  report.tests[0].statistics[0].label,
];
const numbers: number[] = [stream.int(1, 6), stream.float(), ...stream.shuffle(Uint8Array.of(1)), report.pValue!];
const bigints: bigint[] = [stream.int(0, 2n ** 100n), stream.operands(0).a];
stream.free();

for (const [type, values] of Object.entries({ string: strings, number: numbers, bigint: bigints })) {
  for (const value of values) if (typeof value !== type) throw new Error(`${value} is declared a ${type}`);
}

export function neverCalled(): void {
  // @ts-expect-error: there is no such rounding
  root("2", 2, 5, { round: "sideways" });
  // @ts-expect-error: the option is setSize
  new Mrng({ set_size: 5 });
  // @ts-expect-error: the count comes first
  stream.sample(["a"], 1);
}
