import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, RandomSource, ZigguratSampler } from "../../mod.ts";

/** What may follow a run of doubles. Each returns what it saw. */
const INTERRUPTIONS = {
  int: (rng) => rng.nextInt(),
  long: (rng) => rng.nextLong(),
  boolean: (rng) => rng.nextBoolean(),
  doubles: (rng) => rng.fillDoubles(new Float64Array(700)),
  ints: (rng) => rng.fillInts(new Int32Array(51)),
  normals: (rng) => ZigguratSampler.NormalizedGaussian.of(rng).fill(new Float64Array(100)),
  save: (rng) => rng.toJSON(),
  saveThenInt: (rng) => [rng.toJSON(), rng.nextDouble(), rng.nextInt()],
  restore: (rng) => rng.restoreState(rng.saveState()),
  copy: (rng) => rng.copy().nextDouble(),
  fork: (rng) => rng.fork(1).nextDouble(),
};

// The first block of doubles holds the 585th to the 1,608th.
const RUNS = [72, 584, 585, 900, 1607, 1608, 1609];

const drawDoubles = (rng, length) => Float64Array.from({ length }, () => rng.nextDouble());

describe("a long run of nextDouble", () => {
  for (const name of ["XO_SHI_RO_256_PP", "SPLIT_MIX_64", "MT", "PHILOX_4X32"]) {
    it(`of ${name} leaves the generator where a fill would, whatever follows`, () => {
      for (const [what, interrupt] of Object.entries(INTERRUPTIONS)) {
        for (const length of RUNS) {
          const [rng, model] = [0, 1].map(() => RandomSource.named(name).create(length));
          const place = `${what} after ${length}`;
          for (const count of [length, 1100]) {
            assertEquals(
              drawDoubles(rng, count),
              model.fillDoubles(new Float64Array(count)),
              place,
            );
            assertEquals(interrupt(rng), interrupt(model), place);
          }
        }
      }
    });
  }

  it("goes on with the same numbers when it returns to blocks of doubles", () => {
    const rng = createRng(1), model = createRng(1);
    for (const count of [700, 80_000, 100]) {
      assertEquals(drawDoubles(rng, count), model.fillDoubles(new Float64Array(count)));
      assertEquals(rng.nextLong(), model.nextLong());
    }
  });
});

describe("a seed that is a number", () => {
  it("beyond 32 bits gives what the same bigint gives", () => {
    for (const name of ["XO_SHI_RO_256_PP", "JDK", "TWO_CMRES", "MT", "MSWS"]) {
      const source = RandomSource.named(name);
      for (const seed of [2 ** 31, -(2 ** 31) - 1, 2 ** 32, -(2 ** 32), 2 ** 53 - 1, 1 - 2 ** 53]) {
        assertEquals(source.create(seed).nextLong(), source.create(BigInt(seed)).nextLong());
      }
    }
  });
});
