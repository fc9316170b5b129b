import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LAST_ACTS, SCENARIOS } from "../workers/scenarios.mjs";
import { runOn, RUNTIMES } from "./runtimes.ts";

const PERFORM = new URL("../workers/perform.mjs", import.meta.url);

// Deno's turn is in tests/workers.
for (const runtime of Object.keys(RUNTIMES).filter((name) => name !== "Deno")) {
  describe(`A pool on ${runtime}`, () => {
    it("passes every scenario", async () => {
      const lines = (await runOn(runtime, PERFORM)).trim().split("\n");
      assertEquals(lines, [...Object.keys(SCENARIOS), "done"]);
    });
    for (const name of Object.keys(LAST_ACTS)) {
      it(name, async () => {
        assertEquals(await runOn(runtime, PERFORM, [name], { timeout: 60_000 }), "done\n");
      });
    }
  });
}
