import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { createRng, distributions } from "../../mod.ts";
import { poissonProbability } from "../../sampling/methods/probability.ts";
import type { Value } from "./contract/case.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { startingWith } from "./contract/sources.ts";
import { describeContract } from "./contract/suite.ts";

const MAX = Number.MAX_SAFE_INTEGER;

const factories: Value = distributions;
const create = (name: string, options?: unknown) => factories[name](createRng(1), options);

describeContract("named_discrete");

describe("discrete distributions at extreme parameters", () => {
  const count = fc.oneof(extreme, fc.constantFrom(1, 17, 3000, 4e15, MAX), fc.maxSafeNat());
  const chance = fc.oneof(
    extreme,
    fc.constantFrom(1e-14, 1 - 1e-14),
    fc.double({ min: 0, max: 1 }),
  );
  const rows: [string, Record<string, fc.Arbitrary<unknown>>, (options: Value) => number[]][] = [
    ["integer", { min: count.map((x) => -x), max: count }, ({ min, max }) => [min, max]],
    ["bernoulli", { p: chance }, ({ p }) => [Math.floor(p), Math.ceil(p)]],
    ["poisson", { mean: count }, ({ mean }) => [0, mean && MAX]],
    ["binomial", { n: count, p: chance }, ({ n, p }) => [n * Math.floor(p), n * Math.ceil(p)]],
    ["geometric", { p: chance }, ({ p }) => [0, p < 1 ? MAX : 0]],
    ["logSeries", { p: chance }, ({ p }) => [1, p > 0 ? MAX : 1]],
    ["negativeBinomial", { n: count, p: chance }, ({ p }) => [0, p < 1 ? MAX : 0]],
    [
      "hypergeometric",
      { good: count, bad: count, draws: count },
      ({ good, bad, draws }) => [Math.max(0, draws - bad), Math.min(good, draws)],
    ],
    ["zipf", { n: count, exponent: extreme }, ({ n }) => [1, n]],
  ];
  for (const [name, options, support] of rows) {
    itSurvivesExtremes(name, {
      parameters: [fc.record(options)],
      create: factories[name],
      holds(x, options) {
        const [min, max] = support(options);
        return Number.isSafeInteger(x) && !Object.is(x, -0) && x >= min && x <= max;
      },
      wordsPerSample: 30,
    });
  }
  itSurvivesExtremes("categorical", {
    parameters: [fc.array(extreme, { maxLength: 4 })],
    create: (rng, weights) => distributions.categorical(rng, { weights }),
    holds: (index, weights) => weights[index] > 0,
  });
});

describe("the options of discrete distributions", () => {
  const VALID: Record<string, object> = {
    integer: { min: 1, max: 6 },
    bernoulli: { p: 0.5 },
    poisson: { mean: 100 },
    binomial: { n: 1e12, p: 1e-10 },
    geometric: { p: 0.3 },
    logSeries: { p: 0.5 },
    negativeBinomial: { n: 5, p: 0.5 },
    hypergeometric: { good: 1e12, bad: 1e15, draws: 1e4 },
    zipf: { n: 255, exponent: 2 },
    categorical: { weights: [1, 2] },
  };

  for (const [name, valid] of Object.entries(VALID)) {
    it(`${name} names the option at fault, and lists its options for an unknown one`, () => {
      const keys = Object.keys(valid);
      assertThrows(() => create(name, { ...valid, rate: 2 }), TypeError, keys.join(", "));
      for (const key of keys) {
        for (const value of ["1", null, 1n]) {
          assertThrows(() => create(name, { ...valid, [key]: value }), TypeError, `${key} must`);
        }
      }
      assertThrows(() => factories[name](undefined, valid), TypeError, "rng must");
    });

    it(`${name} fills a Uint8Array with counts that are small`, () => {
      const filled = create(name, valid).fill(new Uint8Array(200));
      assertEquals([...filled], [...create(name, valid).samples(200)]);
    });
  }

  it("refuses values out of range, and counts that could pass 2^53", () => {
    const rows: [string, object, string][] = [
      ["integer", { min: 2, max: 1 }, "max"],
      ["integer", { min: -(2 ** 53), max: 1 }, "min"],
      ["bernoulli", { p: 1.1 }, "p"],
      ...[NaN, -1, 1.1e15, 1e306].map((mean): Value => ["poisson", { mean }, "mean"]),
      ["binomial", { n: 2 ** 53, p: 0.5 }, "n"],
      ["binomial", { n: 2.5, p: 0.5 }, "n"],
      ["geometric", { p: 1e-20 }, "p"],
      ["logSeries", { p: 1 - 2 ** -53 }, "p"],
      ["negativeBinomial", { n: 0, p: 0.5 }, "n"],
      ["negativeBinomial", { n: 1, p: 1e-15 }, "n and p"],
      ["negativeBinomial", { n: 1e16, p: 0.5 }, "n and p"],
      ["hypergeometric", { good: 2, bad: 3, draws: 6 }, "draws"],
      ["hypergeometric", { good: MAX, bad: 1, draws: 1 }, "bad"],
      ["zipf", { n: 10, exponent: Infinity }, "exponent"],
      ["zipf", { n: Infinity, exponent: 2 }, "n"],
      ["categorical", { weights: [0, 0] }, "weights"],
    ];
    for (const [name, options, culprit] of rows) {
      assertThrows(() => create(name, options), RangeError, `${culprit} must`);
    }
  });

  it("refuses an array too narrow for large counts, before it draws", () => {
    const rows: [string, object][] = [
      ["integer", { max: 2 ** 31 }],
      ["poisson", { mean: 2 ** 31 - 1e5 }],
      ["binomial", { n: 3e9, p: 0.9 }],
      ["geometric", { p: 1e-8 }],
      ["logSeries", { p: 1 - 1e-8 }],
      ["negativeBinomial", { n: 1e-3, p: 1e-9 }],
      ["hypergeometric", { good: 9e9, bad: 1e9, draws: 3e9 }],
      ["zipf", { n: 2 ** 31 }],
    ];
    for (const [name, options] of rows) {
      const sampler = create(name, options);
      assertThrows(() => sampler.fill(new Int32Array(1)), RangeError, "too narrow");
      assertThrows(() => sampler.fill(new Float32Array(1)), RangeError, "too narrow");
      assertEquals(sampler.sample(), create(name, options).sample());
    }
  });
});

describe("inversion", () => {
  const rows: [string, object][] = [
    ["poisson", { mean: 3 }],
    ["poisson", { mean: 1023.9 }],
    ["binomial", { n: 25, p: 0.55 }],
    ["negativeBinomial", { n: 1.9, p: 0.016 }],
    ["hypergeometric", { good: 40, bad: 50, draws: 60 }],
  ];
  for (const [name, options] of rows) {
    it(`gives ${name} ${Object.values(options)} the same values with and without its table`, () => {
      // The table is built by the time that the extreme deviates come.
      const words = [...createRng(2).longs(300), 0n, -1n, -2049n, -1n << 20n, 1n << 63n];
      const [rng, twinRng] = [0, 1].map(() => startingWith({ bits: 64, words }));
      const veteran = factories[name](rng, options);
      for (const _ of words) {
        assertEquals(veteran.sample(), factories[name](twinRng, options).sample());
      }
    });
  }
});

describe("bernoulli", () => {
  it("draws more bits for a chance that the first 30 cannot decide", () => {
    const draw = (word: bigint) => {
      const rng = startingWith({ bits: 64, words: [0n, word] });
      return distributions.bernoulli(rng, { p: 2 ** -32 }).sample();
    };
    assertEquals([draw((1n << 62n) - 1n), draw(1n << 62n)], [1, 0]);
  });
});

describe("poisson", () => {
  it("has a variance within 2% of a mean of 1e9", () => {
    const counts = distributions.poisson(createRng(1), { mean: 1e9 }).fill(new Int32Array(1e5));
    const variance = counts.reduce((sum, k) => sum + (k - 1e9) ** 2, 0) / counts.length;
    assertAlmostEquals(variance / 1e9, 1, 0.02);
  });
});

describe("logSeries", () => {
  it("has the right tail and low bits when p is all but 1", () => {
    const p = 1 - 1e-14, draws = 1e5;
    const counts = distributions.logSeries(createRng(1), { p }).fill(new Float64Array(draws));
    const large = counts.filter((k) => k > 1e10);
    // Up to there p^k is 1, and the harmonic sum is log(1e10) plus Euler's constant.
    const tail = 1 + (Math.log(1e10) + 0.5772) / Math.log1p(-p);
    assertAlmostEquals(large.length / draws, tail, 0.007);
    assertAlmostEquals(large.filter((k) => k % 2).length / large.length, 0.5, 0.015);
  });
});

describe("poissonProbability", () => {
  it("follows the recurrence from P(0), through all its branches", () => {
    for (const mean of [0.5, 15.25, 300]) {
      for (let k = 0, expected = Math.exp(-mean); expected > 1e-200; expected *= mean / ++k) {
        assertAlmostEquals(poissonProbability(k, k - mean) / expected, 1, 1e-12, `P(${k})`);
      }
    }
  });

  it("keeps the ratio of neighbours at a mean of 1e15", () => {
    for (const excess of [-2e8, -1, 0, 3e7]) {
      const k = 1e15 + excess;
      const ratio = poissonProbability(k + 1, excess + 1) / poissonProbability(k, excess);
      assert(Math.abs(ratio - 1e15 / (k + 1)) < 1e-13, `${ratio} at ${k}`);
    }
  });
});
