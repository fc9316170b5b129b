// In a file of its own, since the no-wasm entry changes the library for all that comes after.

import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { createRandom } from "../../mod.ts";

it("an object that is in use keeps its numbers when the no-wasm entry is loaded", async () => {
  const draw = (random, length) =>
    Array.from({ length }, () => [random.gamma(2), random.integer(1, 6)]);
  const expected = draw(createRandom(1), 1000), random = createRandom(1);
  const before = draw(random, 500);
  await import("../../no_wasm/mod.ts");
  assertEquals([...before, ...draw(random, 500)], expected);
});
