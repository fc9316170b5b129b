// The workbench runs as a kernel for the library's generators, and as a script for any other
// source.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createProvider, createRandom, createRng, RandomSource } from "../../mod.ts";
import { searchCount } from "../../random/counts.ts";
import { argumentsOf, ROWS } from "./cases.ts";

/** The same generator, which `createRandom` takes for a caller's own. */
function disguised(rng) {
  const methods = ["nextInt", "nextLong", "nextDouble", "nextBoolean"];
  return Object.fromEntries(methods.map((name) => [name, () => rng[name]()]));
}

const CALLS = Object.values(ROWS).flatMap((row) =>
  argumentsOf(row).map((args) => (random) => random[row[0]](...args))
);

/** What else a program may do with the generator between two draws. */
const INTERRUPTIONS = [
  (rng) => rng.nextInt(),
  (rng) => rng.nextInt(),
  (rng) => rng.nextLong(),
  (rng) => rng.nextBoolean(),
  (rng) => Array.from({ length: 1700 }, () => rng.nextDouble()).at(-1),
  (rng) => rng.fillInts(new Int32Array(101)).at(-1),
  (rng) => rng.toJSON(),
  (rng) => rng.restoreState(rng.saveState()),
  (rng) => rng.fork(1).nextLong(),
];

describe("the kernel", () => {
  for (const name of ["XO_SHI_RO_256_PP", "L64_X1024_MIX", "MT", "PHILOX_4X32"]) {
    it(`draws what the script does from ${name}, whatever happens between draws`, () => {
      const source = RandomSource.named(name), script = createRng(7);
      const pairs = [1, 2, 3].map((seed) => {
        const rng = source.create(seed), model = source.create(seed);
        return { rng, model, random: createRandom(rng), modelled: createRandom(disguised(model)) };
      });
      for (let step = 0; step < 800; step++) {
        const { rng, model, random, modelled } = pairs[script.nextInt(3)];
        // Long runs let the mirror grow to a whole block, and cross the block's end.
        const call = CALLS[script.nextInt(CALLS.length)], count = step % 50 ? 1 + step % 3 : 1500;
        const run = (random) => Array.from({ length: count }, () => call(random));
        assertEquals(run(random), run(modelled), `step ${step}`);
        const interrupt = INTERRUPTIONS[script.nextInt(2 * INTERRUPTIONS.length)];
        assertEquals(interrupt?.(rng), interrupt?.(model), `step ${step}`);
      }
    });
  }

  it("serves two objects that share a generator as it would one", () => {
    const rng = createRng(1), both = [createRandom(rng), createRandom(rng)], one = createRandom(1);
    for (let i = 0; i < 3000; i++) {
      assertEquals(both[i & 1].gamma(2), one.gamma(2));
      if (i % 7 === 0) assertEquals(both[0].integer(1, 6), one.integer(1, 6));
    }
  });

  it("can be the source of another draw", () => {
    const nested = (inner) =>
      createRandom(
        createProvider({ nextInt: () => inner.beta(2, 2) * 2 ** 32 ^ inner.rng.nextInt() }),
      );
    const outer = nested(createRandom(1)), model = nested(createRandom(disguised(createRng(1))));
    for (let i = 0; i < 5000; i++) assertEquals(outer.beta(3, 4), model.beta(3, 4));
  });

  it("goes on after a caller's own source has thrown in the middle of a draw", () => {
    let calls = 0;
    // The low byte 255 picks no layer of the ziggurat, so the draw asks for more.
    const failing = createRandom(createProvider({ nextLong: () => ++calls > 3 ? null : -1n }));
    assertThrows(() => failing.normal(), TypeError, "nextLong()");
    const random = createRandom(1), model = createRandom(disguised(createRng(1)));
    for (let i = 0; i < 1000; i++) assertEquals(random.gamma(3), model.gamma(3));
  });
});

describe("the grid of small Poisson counts", () => {
  it("gives the count that a search gives", () => {
    const random = createRandom(1), twin = createRng(1), means = createRng(2);
    let wrong = 0;
    for (let i = 0; i < 400_000; i++) {
      // Every other mean is on the edge of a cell.
      const mean = i % 2 ? means.nextDouble(10) : means.nextInt(160) / 16;
      wrong += +(random.poisson(mean) !== searchCount(twin.nextDouble(), Infinity, 0, mean));
    }
    assertEquals(wrong, 0);
  });

  it("takes the next uniform value where rounding leaves every count short of the first", () => {
    const means = Array.from({ length: 99 }, (_, i) => (i + 1) / 10);
    const mean = means.find((mean) => searchCount(1 - 2 ** -53, Infinity, 0, mean) < 0);
    const words = [-1n, -(2n ** 63n)];
    const random = createRandom(createProvider({ nextLong: () => words.shift() }));
    assertEquals([random.poisson(mean), words], [searchCount(0.5, Infinity, 0, mean), []]);
  });
});
