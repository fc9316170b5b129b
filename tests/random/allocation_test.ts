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
  it("allocates nothing, not even a box for a double", () => {
    // One box in a hundred draws would be 0.16 bytes. To read the heap's size costs about 0.02.
    const names = Object.keys(ROWS).filter((name) => name !== "integer");
    const others = ["dice", "wide integer", "chance", "pick", "weighted pick"];
    assertEquals(casesOver(0.1, [...names, ...others]), []);
  });

  it("has a box only for the wide ones, among integer ranges of both kinds", () => {
    assertEquals(casesOver(8, ["integer"]), []);
  });
});
