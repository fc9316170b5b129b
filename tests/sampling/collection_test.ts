import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import {
  AliasMethodDiscreteSampler,
  ArraySampler,
  CollectionSampler,
  CombinationSampler,
  CompositeSampler,
  ContinuousUniformSampler,
  createRng,
  DiscreteProbabilityCollectionSampler,
  DiscreteUniformSampler,
  ListSampler,
  PermutationSampler,
  UniformLongSampler,
  UnitBallSampler,
} from "../../mod.ts";
import { fromBlueprint, toBlueprint } from "../../sampling/blueprint.ts";
import { layoutOf } from "../../sampling/numeric.ts";
import { draw } from "./contract/case.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { describeContract } from "./contract/suite.ts";

const { natural } = PermutationSampler;

describeContract("collection");

describe("PermutationSampler and CombinationSampler", () => {
  /** Java's algorithm, on an array that has only the elements that were moved. */
  function model(rng, n, k, drawsRest) {
    const moved = new Map(), at = (i) => moved.get(i) ?? i;
    const sample = () => {
      for (let i = n - 1; i >= Math.max(drawsRest ? k : n - k, 1); i--) {
        const j = rng.nextInt(i + 1), top = at(i);
        moved.set(i, at(j)).set(j, top);
      }
      return natural(k).map((i) => at(drawsRest ? i : n - k + i));
    };
    return { sample };
  }

  for (const type of [PermutationSampler, CombinationSampler]) {
    itSurvivesExtremes(type.name, {
      parameters: [extreme, extreme.filter((k) => k !== 1e4)],
      create: type.of,
      holds: (values, n, k) => new Set(values.filter((x) => x >= 0 && x < n)).size === k,
    });

    it(`${type.name} keeps its order from one sample to the next, whatever n is`, () => {
      const sizes = [[1, 1], [9, 4], [9, 5], [300, 299], [3000, 7], [2e9, 5], [2 ** 31 - 1, 1]];
      for (const [n, k] of sizes) {
        const expected = model(createRng(1), n, k, type === CombinationSampler && k > n / 2);
        assertEquals(draw(new type(createRng(1), n, k), 200), draw(expected, 200));
      }
    });

    it(`${type.name} refuses a k outside its limits`, () => {
      for (const [n, k] of [[5, 0], [5, 6], [2e9, 2 ** 25 + 1]]) {
        assertThrows(() => type.of(createRng(1), n, k), RangeError, "k must be");
      }
    });
  }

  it("need no memory for the integers that they have not drawn", () => {
    // Whole tables would take 8 TB.
    const rng = createRng(1),
      samplers = natural(1000).map(() => PermutationSampler.of(rng, 2e9, 5));
    assertEquals(new Set(samplers.flatMap((sampler) => sampler.sample())).size, 5000);
  });
});

describe("shuffles", () => {
  it("give each order equally often", () => {
    const rng = createRng(1), counts = new Map();
    for (let i = 0; i < 24_000; i++) {
      const order = ArraySampler.shuffle(rng, natural(4)).join();
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    const statistic = [...counts.values()].reduce((sum, n) => sum + (n - 1000) ** 2 / 1000, 0);
    assertEquals(counts.size, 24);
    // SciPy's chi2.isf(1e-5, 23).
    assert(statistic < 63.97, `chi-squared ${statistic}`);
  });

  it("give Java's order where single steps lead into paired ones", () => {
    const rng = createRng(1), order = ArraySampler.shuffle(rng, natural(40_001));
    assertEquals(
      [order[0], order[32_767], order[32_768], order[40_000]],
      [19172, 8291, 35332, 17346],
    );
    assertEquals(rng.nextInt(), 1066123776);
  });

  it("move only the elements of their range, by each way of naming it", () => {
    const property = fc.property(fc.nat(6), fc.nat(6), fc.nat(6), fc.integer(), (a, b, c, seed) => {
      const shuffled = (from, to, shuffle, ...args) => {
        const list = natural(a + b + c), expected = [...list];
        expected.splice(
          from,
          to - from,
          ...ArraySampler.shuffle(createRng(seed), list.slice(from, to)),
        );
        assertStrictEquals(shuffle(createRng(seed), list, ...args), list);
        assertEquals(list, expected);
      };
      shuffled(a, a + b, ArraySampler.shuffle, a, a + b);
      shuffled(a, a + b + c, ArraySampler.shuffle, a);
      for (const { shuffle } of [ListSampler, PermutationSampler]) {
        shuffled(0, a + b + c, shuffle);
        shuffled(0, a, shuffle, a - 1, true);
        shuffled(a, a + b + c, shuffle, a, false);
      }
    });
    fc.assert(property, { seed: 2026 });
  });

  it("give a typed array the same order, and write only its view", () => {
    for (const length of [12, 40_000]) {
      const list = natural(length);
      const arrays = [
        Uint16Array.from(list),
        Float32Array.from(list),
        Float64Array.from(list),
        BigInt64Array.from(list, BigInt),
      ];
      ArraySampler.shuffle(createRng(1), list, 3, length - 1);
      for (const array of arrays) {
        ArraySampler.shuffle(createRng(1), array.subarray(1, -1), 2);
        assertEquals(Array.from(array, Number), list);
      }
    }
  });

  it("refuse a bad range or array before they draw", () => {
    const rng = createRng(1), list = natural(5);
    assertThrows(() => ArraySampler.shuffle(rng, list, -1, 3), RangeError, "from");
    assertThrows(() => ArraySampler.shuffle(rng, list, 3, 2), RangeError, "to");
    assertThrows(() => ArraySampler.shuffle(rng, list, 0, 6), RangeError, "to");
    assertThrows(() => ArraySampler.shuffle(rng, "abc"), TypeError, "array");
    assertThrows(() => ArraySampler.shuffle(rng, Object.freeze([1, 2])), TypeError, "unfrozen");
    assertThrows(() => ListSampler.shuffle(rng, list, 5, true), RangeError, "start");
    assertThrows(() => ListSampler.shuffle(rng, list, 2), TypeError, "towardHead");
    assertEquals([list, rng.nextLong()], [natural(5), createRng(1).nextLong()]);
  });
});

describe("ListSampler.sample", () => {
  it("picks by a permutation, from a plain or a typed array", () => {
    const expected = PermutationSampler.of(createRng(1), 1000, 3).sample().map((i) => 2 * i);
    for (const type of [Array, Float64Array]) {
      const list = type.from(natural(1000), (i) => 2 * i);
      assertEquals(ListSampler.sample(createRng(1), list, 3), expected);
    }
    assertThrows(() => ListSampler.sample(createRng(1), [], 1), RangeError, "list.length");
  });
});

describe("the items of a collection", () => {
  const factories = [
    (rng, items) => new CollectionSampler(rng, items),
    (rng, items) => new DiscreteProbabilityCollectionSampler(rng, items, [1, 2, 3]),
  ];

  it("may be any iterable, which is read once and not kept", () => {
    for (const create of factories) {
      const expected = draw(create(createRng(1), [0, 1, 2]), 50);
      for (const items of [natural(3), new Set([0, 1, 2]), Buffer.of(0, 1, 2), natural(3).keys()]) {
        const sampler = create(createRng(2), items);
        items.fill?.(9);
        items.clear?.();
        assertEquals(draw(sampler.withUniformRandomProvider(createRng(1)), 50), expected);
      }
    }
  });

  it("stay as they are in a copy, even if they are samplers", () => {
    for (const create of factories) {
      const rng = createRng(1), items = [1, 2, 3].map((n) => DiscreteUniformSampler.of(rng, 0, n));
      const copy = create(rng, items).withUniformRandomProvider(createRng(2));
      assert(draw(copy, 20).every((item) => items.includes(item)));
    }
  });

  it("may come with their weights in a Map", () => {
    const { of } = DiscreteProbabilityCollectionSampler, map = new Map([["x", 1], ["y", 4]]);
    assertEquals(draw(of(createRng(1), map), 50), draw(of(createRng(1), "xy", [1, 4]), 50));
    assertThrows(() => of(createRng(1), ["x"]), TypeError, "weights");
    assertThrows(() => of(createRng(1), ["x"], [1, 2]), RangeError, "weights.length");
  });

  it("are refused if there are none or too many", () => {
    const rng = createRng(1);
    for (
      const items of [[], new Set(), new Uint8Array(2 ** 25 + 1), new Array(2 ** 32 - 1).keys()]
    ) {
      assertThrows(() => CollectionSampler.of(rng, items), RangeError, "items.length");
    }
    for (const items of [undefined, 3, {}]) {
      assertThrows(() => CollectionSampler.of(rng, items), TypeError, "items");
    }
  });
});

describe("CompositeSampler", () => {
  const rng = createRng(1), mix = (...parts) => CompositeSampler.of(rng, parts, parts.map(() => 1));
  const ints = (lower, upper) => DiscreteUniformSampler.of(rng, lower, upper);

  it("fills the kind of array that all its samplers can", () => {
    const layouts = [
      [mix(ints(0, 1), mix(ints(2, 3), ints(4, 5))), Int32Array, 1],
      [mix(ints(0, 0), ContinuousUniformSampler.of(rng, 0, 1)), Float64Array, 1],
      [mix(UniformLongSampler.of(rng, 0n, 9n)), BigInt64Array, 1],
      [mix(PermutationSampler.of(rng, 5, 2), CombinationSampler.of(rng, 9, 2)), Int32Array, 2],
      [mix(PermutationSampler.of(rng, 5, 2), UnitBallSampler.of(rng, 2)), Float64Array, 2],
    ];
    for (const [sampler, type, width] of layouts) {
      assertEquals(layoutOf(sampler), { type, width });
    }
    assertEquals(mix(UnitBallSampler.of(rng, 2), UnitBallSampler.of(rng, 3)).fill, undefined);
    for (const wide of [ints(-1, 0), ints(0, 256)]) {
      assertThrows(() => mix(ints(0, 9), wide).fill(new Uint8Array(1)), RangeError, "narrow");
    }
  });

  it("draws nothing to choose the only sampler that has a weight", () => {
    const own = createRng(2), die = DiscreteUniformSampler.of(own, 1, 6);
    const sampler = CompositeSampler.of(own, [ints(0, 0), die], [0, 3]);
    assertEquals(draw(sampler, 20), createRng(2).fillInts(new Array(20), 1, 7));
  });

  it("chooses by the sampler that a factory creates", () => {
    const { of } = AliasMethodDiscreteSampler, parts = natural(3).map((i) => ints(i, i));
    const sampler = CompositeSampler.of(createRng(2), parts, [1, 5, 2], of);
    assertEquals(draw(sampler, 50), draw(of(createRng(2), [1, 5, 2]), 50));
  });

  it("takes a sampler of the caller's own, but then cannot be copied or sent", () => {
    const sampler = mix({ sample: () => "own" });
    assertEquals(sampler.sample(), "own");
    assertThrows(() => sampler.withUniformRandomProvider(rng), TypeError, "Cannot copy");
    assertThrows(() => toBlueprint(sampler, "mixture"), TypeError, "inside the task");
  });

  it("takes more samplers than a call takes arguments", () => {
    const count = 150_000, parts = natural(count).map((i) => ints(i, i));
    const sampler = CompositeSampler.of(rng, parts, new Uint8Array(count).fill(1));
    const expected = createRng(2).fillInts(new Array(50), count);
    assertEquals(draw(sampler.withUniformRandomProvider(createRng(2)), 50), expected);
    assertEquals(draw(fromBlueprint(toBlueprint(sampler, "mixture"), createRng(2)), 50), expected);
  });

  it("refuses what is not a sampler with a weight", () => {
    assertThrows(() => mix(ints(0, 1), 5), TypeError, "samplers[1]");
    assertThrows(
      () => CompositeSampler.of(rng, [ints(0, 1)], [1, 2]),
      RangeError,
      "weights.length",
    );
  });
});
