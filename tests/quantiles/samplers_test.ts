import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  createRng,
  InverseTransformContinuousSampler,
  InverseTransformDiscreteSampler,
  quantiles,
} from "../../mod.ts";
import { fromBlueprint, toBlueprint } from "../../sampling/blueprint.ts";
import { fromRecipe } from "../../sampling/quantiles/input.ts";
import { decode, encode } from "../../workers/codec.ts";
import { onPools } from "../workers/support.mjs";
import { COUNTS, FAMILIES } from "./cases.ts";

const INPUTS = Object.values(FAMILIES).map((cases) => cases.at(-1)[0]);

function samplerOf(rng, input) {
  const isCount = COUNTS.includes(input.distribution);
  const type = isCount ? InverseTransformDiscreteSampler : InverseTransformContinuousSampler;
  return type.of(rng, fromRecipe(input));
}

describe("an inverse-transform sampler of one of quantiles", () => {
  it("gives the quantile of each uniform deviate", () => {
    for (const input of INPUTS) {
      const expected = [...createRng(1).doubles(5)].map(fromRecipe(input));
      assertEquals([...samplerOf(createRng(1), input).samples(5)], expected);
    }
  });

  it("fills any array that holds its counts, and no other", () => {
    const upTo = (max) =>
      InverseTransformDiscreteSampler.of(createRng(1), quantiles.integer({ min: max - 1, max }));
    assertEquals(new Set(upTo(255).fill(new Uint8Array(40))), new Set([254, 255]));
    assertEquals(new Set(upTo(1e15).fill(new Float64Array(40))), new Set([1e15 - 1, 1e15]));
    assertThrows(() => upTo(2 ** 31).fill(new Int32Array(1)), Error, "Int32Array");
  });

  it("survives the JSON of a cluster's job", () => {
    for (const input of INPUTS) {
      const sampler = samplerOf(createRng(1), input);
      const text = JSON.stringify(encode("sampler", toBlueprint(sampler, "sampler")));
      const rebuilt = fromBlueprint(decode(JSON.parse(text)), createRng(1));
      assertEquals([...rebuilt.samples(5)], [...sampler.samples(5)]);
    }
  });

  it("goes to a thread, unlike one with a function of the user's", () =>
    onPools([0, 1], async (pool) => {
      const sample = (sampler) =>
        pool.sample({ sampler, rng: createRng(7), count: 5, chunkSize: 5 });
      for (const input of INPUTS) {
        const expected = [...samplerOf(createRng(7), input).samples(5)];
        assertEquals([...await sample(samplerOf(createRng(1), input))], expected);
      }
      const own = InverseTransformContinuousSampler.of(createRng(1), (p) => quantiles.normal()(p));
      await assertRejects(() => sample(own), TypeError, "holds a function of your own");
    }));
});
