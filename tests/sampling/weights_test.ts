/** What holds of every sampler that takes weights. */

import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import {
  AliasMethodDiscreteSampler,
  CompositeSampler,
  createProvider,
  createRng,
  DiscreteProbabilityCollectionSampler,
  DiscreteUniformSampler,
  FastLoadedDiceRollerDiscreteSampler,
  GuideTableDiscreteSampler,
  MarsagliaTsangWangDiscreteSampler,
} from "../../mod.ts";
import { fromBlueprint, toBlueprint } from "../../sampling/blueprint.ts";
import { argumentsOf, Sampler } from "../../sampling/sampler.ts";
import { draw } from "./contract/case.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { startingWith } from "./contract/sources.ts";

const { Enumerated } = MarsagliaTsangWangDiscreteSampler;

const FACTORIES = {
  AliasMethodDiscreteSampler: AliasMethodDiscreteSampler.of,
  "AliasMethodDiscreteSampler without padding": (rng, weights) =>
    AliasMethodDiscreteSampler.of(rng, weights, -1),
  GuideTableDiscreteSampler: GuideTableDiscreteSampler.of,
  "MarsagliaTsangWang.Enumerated": Enumerated.of,
  FastLoadedDiceRollerDiscreteSampler: FastLoadedDiceRollerDiscreteSampler.of,
  DiscreteProbabilityCollectionSampler: (rng, weights) =>
    DiscreteProbabilityCollectionSampler.of(rng, weights.keys(), weights),
  CompositeSampler: (rng, weights) => {
    const indices = Array.from(weights, (_, i) => DiscreteUniformSampler.of(rng, i, i));
    return CompositeSampler.of(rng, indices, weights);
  },
};

/** The plain data that a sampler, and those inside it, were made from. */
function tablesOf(sampler) {
  return argumentsOf(sampler).flatMap((arg, i) =>
    arg instanceof Sampler ? tablesOf(arg) : i > 0 ? [arg] : []
  );
}

for (const [name, create] of Object.entries(FACTORIES)) {
  describe(`the weights of ${name}`, () => {
    const valuesOf = (weights) => draw(create(createRng(1), weights), 200);

    itSurvivesExtremes(name, {
      parameters: [fc.array(fc.oneof(extreme, fc.constant(0)), { maxLength: 6 })],
      create,
      holds: (index, weights) => weights[index] > 0,
      runs: 150,
    });

    it("are refused if there are none, or they are not finite, negative or all 0", () => {
      for (const weights of [[], [0, 0], [NaN, 1], [-1, 2], [Infinity]]) {
        assertThrows(() => valuesOf(weights), RangeError, " must be ");
      }
      assertThrows(() => valuesOf([1, "2"]), TypeError, 'weights[1] must be a number: got "2"');
    });

    it("are never drawn where they are 0, even by a deviate of 0", () => {
      assertEquals(create(startingWith({ bits: 64, words: [0n] }), [0, 1]).sample(), 1);
      assertEquals(new Set(valuesOf([0, Number.MIN_VALUE, 0, 0])), new Set([1]));
    });

    it("give the same values at any scale, and from a typed array", () => {
      const weights = [3, 0, 2, 1, 3], expected = valuesOf(weights);
      for (const scale of [Number.MIN_VALUE, 2 ** 1022]) {
        assertEquals(valuesOf(weights.map((weight) => weight * scale)), expected);
      }
      assertEquals(valuesOf(Uint8Array.from(weights)), expected);
    });

    it("are neither changed nor kept", () => {
      const weights = Float64Array.of(3, 2, 1), sampler = create(createRng(2), weights);
      assertEquals([...weights], [3, 2, 1]);
      weights.reverse();
      assertEquals(draw(sampler.withUniformRandomProvider(createRng(1)), 200), valuesOf([3, 2, 1]));
    });

    it("become tables that are not built again, in a copy or from a blueprint", () => {
      const blueprint = structuredClone(toBlueprint(create(createRng(1), [3, 2, 1]), name));
      const first = fromBlueprint(blueprint, createRng(1)), tables = tablesOf(first);
      assert(tables.length > 0);
      const copy = first.withUniformRandomProvider(createRng(2));
      for (const other of [copy, fromBlueprint(blueprint, createRng(2))]) {
        assert(tablesOf(other).every((table, i) => table === tables[i]));
      }
    });
  });
}

describe("the size of a table", () => {
  it("is refused past its limit", () => {
    const rng = createRng(1);
    const limits = [
      [AliasMethodDiscreteSampler, 2 ** 25],
      [GuideTableDiscreteSampler, 2 ** 25],
      [Enumerated, 2 ** 22],
      [FastLoadedDiceRollerDiscreteSampler, 2 ** 22],
    ];
    for (const [{ of }, limit] of limits) {
      assertThrows(() => of(rng, new Uint8Array(limit + 1)), RangeError, `to ${limit}:`);
    }
    assertThrows(() => AliasMethodDiscreteSampler.of(rng, [1, 2, 3], 24), RangeError, "to 23:");
  });

  it("does not change a guide table's values", () => {
    const weights = createRng(1).fillDoubles(new Float64Array(100));
    const valuesAt = (alpha) =>
      draw(GuideTableDiscreteSampler.of(createRng(2), weights, alpha), 500);
    for (const alpha of [Number.MIN_VALUE, 0.37, 1e308]) assertEquals(valuesAt(alpha), valuesAt(1));
    assertThrows(() => valuesAt(0), RangeError, "alpha");
  });
});

describe("MarsagliaTsangWang.Enumerated", () => {
  it("spreads a rounding excess that is more than the largest count", () => {
    // Each count is 14,498.3 or 14,498.7 of 2^30. Java draws only index 0 from the second.
    for (const length of [74_060, 74_058]) {
      const values = draw(Enumerated.of(createRng(1), new Uint8Array(length).fill(1)), 1000);
      assert(new Set(values).size > 980);
    }
  });
});

describe("FastLoadedDiceRollerDiscreteSampler", () => {
  const { of } = FastLoadedDiceRollerDiscreteSampler;
  const valuesOf = (...args) => draw(of(createRng(1), ...args), 500);

  it("takes 64-bit frequencies", () => {
    assertEquals(valuesOf([5n, 0n, 2n << 40n, 3n << 39n]), valuesOf([5, 0, 2 ** 41, 3 * 2 ** 39]));
    assertEquals(valuesOf(BigInt64Array.of(2n ** 62n, 3n * 2n ** 61n)), valuesOf([2, 3]));
    for (const weights of [[0n], [1n, -1n], [2n ** 63n]]) {
      assertThrows(() => valuesOf(weights), RangeError, "weights");
    }
    assertThrows(() => valuesOf([1n, 2]), TypeError, "weights[1]");
  });

  it("ignores weights more than alpha binary places below the largest", () => {
    assertEquals(valuesOf([15, 2, 1.99], 2), valuesOf([15, 2, 0]));
    assertEquals(new Set(valuesOf([15, 2, 1.99], 3)), new Set([0, 1, 2]));
  });

  it("is exact: the strings of four bits give each index as often as its weight", () => {
    const counts = [0, 0, 0, 0];
    for (let bits = 0; bits < 16; bits++) {
      counts[of(createProvider({ nextInt: () => bits }), [7, 0, 3, 6]).sample()]++;
    }
    assertEquals(counts, [7, 0, 3, 6]);
  });
});
