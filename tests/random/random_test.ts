import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ref } from "@vue/reactivity";
import { createProvider, createRandom, createRng, distributions, RandomSource } from "../../mod.ts";
import { startingWith, STUCK_STARTS } from "../sampling/contract/sources.ts";

/** Requires that `draw` gives each key of `chances` that often, and nothing else. */
function assertChances(draw: () => unknown, chances: Record<string, number>): void {
  const DRAWS = 30_000, counts: Record<string, number> = {};
  for (let i = 0; i < DRAWS; i++) {
    const key = `${draw()}`;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  assertEquals(Object.keys(counts).sort(), Object.keys(chances).sort());
  for (const [key, p] of Object.entries(chances)) {
    assertAlmostEquals(counts[key] / DRAWS, p, 4.5 * Math.sqrt(p * (1 - p) / DRAWS) + 1e-12, key);
  }
}

const equally = (...keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, 1 / keys.length]));

describe("createRandom", () => {
  it("draws from createRng of any seed, and tells the seed", () => {
    for (const seed of [42, 0, 42n, "", "world", [1, 2]]) {
      const random = createRandom(seed);
      assertEquals([random.uniform(), random.seed], [createRng(seed).nextDouble(), seed]);
    }
  });

  it("chooses a seed that repeats the run", () => {
    const random = createRandom();
    assertMatch(random.seed as string, /^[0-9a-f]{32}$/);
    assert(random.seed !== createRandom().seed);
    assertEquals(createRandom(random.seed).normal(), random.normal());
    assertEquals(typeof createRandom(null).seed, "string");
  });

  it("draws from the generator that it is given, and has no other state", () => {
    const rng = RandomSource.MT.create(1), random = createRandom(rng);
    const draw = () => [random.normal(), random.gamma(0.3), random.chance(0.5), random.poisson(50)];
    draw();
    const state = rng.saveState(), first = draw();
    rng.restoreState(state);
    assertEquals([draw(), random.rng === rng, random.seed], [first, true, undefined]);
  });

  it("is not disturbed by a source of bits that itself draws", () => {
    const draws = (disturb: () => void) => {
      const words = createRng(1);
      const random = createRandom(
        createProvider({ nextLong: () => (disturb(), words.nextLong()) }),
      );
      return Array.from({ length: 300 }, () => random.gamma(2.5));
    };
    const other = createRandom(2);
    assertEquals(draws(() => other.gamma(900)), draws(() => {}));
  });

  it("refuses what is neither a seed nor a generator", () => {
    assertThrows(() => createRandom(true), TypeError, "seed");
    assertThrows(() => createRandom(createRandom(1)), TypeError, "random.rng");
    assertThrows(() => createRandom({ nextInt: () => 1 }), TypeError, "createProvider");
  });

  it("forks as its generator does", () => {
    const random = createRandom(1);
    assertEquals(random.fork("orc", 7).uniform(), createRng(1).fork("orc", 7).nextDouble());
    assertEquals(random.uniform(), createRandom(1).uniform());
    assertThrows(
      () => createRandom(createProvider({ nextInt: () => 1 })).fork(1),
      TypeError,
      "fork",
    );
  });

  it("logs as one line, and works inside Vue's ref", () => {
    assertEquals(Deno.inspect(createRandom(42)), "[Random XO_SHI_RO_256_PP, seed 42]");
    assertEquals(ref(createRandom(1)).value.gamma(2), createRandom(1).gamma(2));
  });
});

describe("random.chance", () => {
  it("is true that often", () => {
    const random = createRandom(1);
    assertChances(() => random.chance(0.05), { true: 0.05, false: 0.95 });
    for (const start of STUCK_STARTS) {
      assertEquals([0, 1].map((p) => createRandom(startingWith(start)).chance(p)), [false, true]);
    }
    assertThrows(() => random.chance(5), RangeError, "p must be from 0 to 1: got 5");
    assertThrows(() => random.chance(), TypeError, "p must be a number");
  });
});

describe("random.pick", () => {
  const random = createRandom(1), items = ["a", "b", "c", "d"];

  it("gives each item equally often, or by its weight at any scale", () => {
    assertChances(() => random.pick(items), equally(...items));
    for (const unit of [1, Number.MIN_VALUE, 5e307]) {
      assertChances(() => random.pick(items, [0, 3 * unit, unit, 0]), { b: 0.75, c: 0.25 });
    }
  });

  it("never gives an item without weight, at either end of the deviate", () => {
    for (const start of STUCK_STARTS) {
      assertMatch(createRandom(startingWith(start)).pick(items, [0, 0.1, 0.7, 0]), /[bc]/);
    }
  });

  it("names what is wrong", () => {
    assertThrows(() => random.pick([]), RangeError, "items.length");
    assertThrows(() => random.pick(new Set(items)), TypeError, "items must be an array");
    assertThrows(() => random.pick(items, [1, 2]), RangeError, "the number of items, 4");
    assertThrows(() => random.pick(items, [1, -2, 1, 1]), RangeError, "weights[1]");
    assertThrows(() => random.pick(items, [1, "2", 1, 1]), TypeError, "weights[1]");
    assertThrows(() => random.pick(items, [0, 0, 0, 0]), RangeError, "the sum of weights");
  });
});

describe("random.sample and random.shuffle", () => {
  const random = createRandom(1), items = Object.freeze(["a", "b", "c"]);

  it("give every order equally often", () => {
    assertChances(
      () => random.sample(items, 2).join(""),
      equally("ab", "ac", "ba", "bc", "ca", "cb"),
    );
    for (const order of [() => random.sample(items, 3), () => random.shuffle([...items])]) {
      assertChances(() => order().join(""), equally("abc", "acb", "bac", "bca", "cab", "cba"));
    }
  });

  it("take empty, typed and long arrays", () => {
    const typed = Int32Array.from({ length: 5000 }, (_, i) => i);
    assertEquals([random.sample([], 0), random.sample(items, 0), random.shuffle([])], [[], [], []]);
    assertEquals(new Set(random.sample(typed, 300)).size, 300);
    assert(random.shuffle(typed) === typed && new Set(typed).size === 5000);
  });

  it("name what is wrong", () => {
    assertThrows(() => random.sample(items, 4), RangeError, "k must be an integer from 0 to 3");
    assertThrows(() => random.shuffle(items), TypeError, "unfrozen");
    assertThrows(() => random.shuffle("abc"), TypeError, "array must be");
  });
});

describe("A Random in the place of its generator", () => {
  it("is saved as the generator", () => {
    const random = createRandom(42), { luck } = JSON.parse(JSON.stringify({ luck: random }));
    assertEquals(createRandom(RandomSource.fromJSON(luck)).normal(), random.normal());
    const custom = createRandom(createProvider({ nextInt: () => 1 }));
    assertThrows(() => JSON.stringify(custom), TypeError, "can be saved");
  });

  it("is refused by a sampler, which says what to write", () => {
    assertThrows(() => distributions.normal(createRandom(42)), TypeError, "write random.rng");
  });
});
