import { describe } from "@std/testing/bdd";
import { testPrograms } from "../threads/programs.ts";
import { runOn, RUNTIMES } from "./runtimes.ts";

// Deno's turn is in tests/threads.
for (const runtime of Object.keys(RUNTIMES).filter((name) => name !== "Deno")) {
  describe(`A pool on ${runtime}`, () => {
    testPrograms(runtime, (script, args) => runOn(runtime, script, args));
  });
}
