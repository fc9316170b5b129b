import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ref } from "@vue/reactivity";
import { inspect } from "node:util";
import { createProvider, createRng, RandomSource, WorkerPool } from "../../mod.ts";

describe("A generator", () => {
  it("logs as one line, and hides its algorithm", () => {
    const generators = [
      [createRng(1), "[Generator XO_SHI_RO_256_PP]"],
      [RandomSource.TWO_CMRES_SELECT.create(1, 3, 11), "[Generator TWO_CMRES_SELECT(3, 11)]"],
      [createProvider({ nextInt: () => 1 }), "[Generator custom source]"],
    ];
    for (const [rng, line] of generators) {
      assertEquals([Deno.inspect(rng), inspect(rng), "algorithm" in rng], [line, line, false]);
    }
  });

  it("works inside Vue's ref", () => {
    for (const create of [() => createRng(1), () => createProvider({ nextInt: () => 5 })]) {
      assertEquals(ref({ rng: create() }).value.rng.nextDouble(), create().nextDouble());
    }
  });

  it("has a source and a pool that work there too", async () => {
    const { source, pool } =
      ref({ source: RandomSource.PHILOX_4X32, pool: new WorkerPool({ size: 0 }) }).value;
    assertEquals(await pool.run({ task: ({ index }) => index, rng: source.create(1), count: 2 }), [
      0,
      1,
    ]);
  });

  it("restores a state that has been cloned, or been through JSON", () => {
    const state = createRng(1).saveState();
    for (
      const copy of [structuredClone(state), JSON.parse(JSON.stringify(state)), ref(state).value]
    ) {
      const rng = createRng(2);
      rng.restoreState(copy);
      assertEquals(rng.nextLong(), createRng(1).nextLong());
    }
    const damaged = { bytes: { ...state.getState(), 3: 256 } };
    assertThrows(() => createRng(2).restoreState(damaged), RangeError, "state.bytes[3]");
  });

  it("sends its JSON to RandomSource.fromJSON", () => {
    const rng = createRng(1);
    assertThrows(() => rng.restoreState(rng.toJSON()), TypeError, "RandomSource.fromJSON");
  });

  it("refuses a chance in nextBoolean, but still serves as a callback", () => {
    const rng = createRng(1), model = createRng(1);
    assertThrows(() => rng.nextBoolean(0.05), TypeError, "chance(0.05)");
    assertEquals([7, 8].map(rng.nextBoolean, rng), [model.nextBoolean(), model.nextBoolean()]);
  });
});
