// No draw makes an object, an array or a closure. What is left is V8's own: a box of 16 bytes for a
// double that passes through a call which it has not inlined.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ROWS } from "./cases.ts";

/** The engine compiles in step with the program, so that the outcome does not hang on timing. */
const FLAGS = [
  "--no-concurrent-recompilation",
  "--no-concurrent-osr",
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
];

/** The cases among `names` whose draws allocate more than `limit` bytes on average. */
function casesOver(limit: number, names: string[]): [string, unknown][] {
  const script = fileURLToPath(new URL("allocations.ts", import.meta.url));
  const args = ["run", "-A", "--no-check", `--v8-flags=${FLAGS}`, script, ...names];
  const bytes = JSON.parse(`${execFileSync(Deno.execPath(), args)}`);
  return names.map((name): [string, unknown] => [name, bytes[name]])
    .filter(([, count]) => !(typeof count === "number" && count <= limit));
}

describe("a draw with parameters that change", () => {
  it("has no box but on its rare paths, for the common distributions", () => {
    const names = "gamma beta binomial normal logNormal exponential uniform pert triangular";
    assertEquals(casesOver(8, [...names.split(" "), "chance", "pick", "weighted pick"]), []);
  });

  it("has one box for a Poisson count, whose draw is the faster for being inlined", () => {
    assertEquals(casesOver(24, ["poisson"]), []);
  });

  it("has a few boxes at most, for the others", () => {
    const methods = new Set(Object.values(ROWS).map(([method]) => method));
    assertEquals(casesOver(192, [...methods]), []);
  });
});
