// package.test.js compiles this against the installed package, and runs it.

import { Mrng, backend, compare, root, rootAs, test, type Report, type Root } from "mrng";
import { cbrt, exactRoot, isPerfectSquare, nthRoot, nthRootRem, perfectPower, sqrt, sqrtRem } from "mrng";
import * as roots from "mrng/roots";

const stream = new Mrng({ seed: "types", digits: 500, setSize: 6n, startBlock: 1 });
const report: Report = test(stream.bytes(2000), { suite: "nist" });
const found: Root = rootAs("-8/27", "-3/2", { significant: 5, round: "half-up" });
const [base, exponent] = perfectPower(64n)!;

const strings: string[] = [
  backend,
  found.root,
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
numbers.push(found.ternary, exponent);
const bigints: bigint[] = [stream.int(0, 2n ** 100n), stream.operands(0).a];
bigints.push(base, sqrt(5), cbrt(5n), nthRoot(5n, 2), exactRoot(4n, 2n)!, ...sqrtRem(5n), ...nthRootRem(5n, 3));
const booleans: boolean[] = [found.exact, isPerfectSquare(4n)];
stream.free();

const alone: roots.Root = roots.rootAs(2, 2);
const same: Root = alone;
strings.push(same.root);
bigints.push(roots.sqrt(5n));

for (const [type, values] of Object.entries({ string: strings, number: numbers, bigint: bigints, boolean: booleans })) {
  for (const value of values) if (typeof value !== type) throw new Error(`${value} is declared a ${type}`);
}

export function neverCalled(): void {
  // @ts-expect-error: there is no such rounding
  root("2", 2, 5, { round: "sideways" });
  // @ts-expect-error: one precision or the other
  rootAs("2", 2, { digits: 5, significant: 5 });
  // @ts-expect-error: there may be no such root
  exactRoot(5n, 2) + 1n;
  // @ts-expect-error: the generator is only in the main entry
  new roots.Mrng();
  // @ts-expect-error: the option is setSize
  new Mrng({ set_size: 5 });
  // @ts-expect-error: the count comes first
  stream.sample(["a"], 1);
}
