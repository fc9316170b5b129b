import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import {
  AhrensDieterExponentialSampler,
  AhrensDieterMarsagliaTsangGammaSampler as GammaSampler,
  ChengBetaSampler,
  ContinuousUniformSampler,
  createRng,
  GaussianSampler,
  InverseTransformContinuousSampler,
  InverseTransformParetoSampler,
  LevySampler,
  LogNormalSampler,
  StableSampler,
  TSampler,
  ZigguratNormalizedGaussianSampler,
  ZigguratSampler,
} from "../../mod.ts";
import { AREAS } from "./cases/index.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { assertFits } from "./contract/fit.ts";
import { startingWith } from "./contract/sources.ts";
import { describeContract } from "./contract/suite.ts";

const normal = ZigguratSampler.NormalizedGaussian.of;

/** Longs that give the uniforms `units` in [0, 1), and then random ones. */
function giving(...units: number[]) {
  return startingWith({ bits: 64, words: units.map((u) => BigInt(u * 2 ** 64)) });
}

describeContract("continuous");

describe("the goodness-of-fit test", () => {
  const impostors = {
    "norm(45.6, 2.3)": (rng) => GaussianSampler.of(normal(rng), 45.6, 2.3 * 1.03),
    "gamma(2.5, scale=3)": (rng) => GammaSampler.of(rng, 2.5 * 1.03, 3),
    "beta(2, 5)": (rng) => ChengBetaSampler.of(rng, 2, 5 * 1.03),
    "pareto(3, scale=2)": (rng) => InverseTransformParetoSampler.of(rng, 2, 3 * 1.04),
  };
  for (const [scipy, create] of Object.entries(impostors)) {
    it(`tells ${scipy} from a sampler with a parameter 3 or 4% off`, () => {
      const impostor = { name: scipy, create, scipy };
      assertThrows(() => assertFits(AREAS.continuous, impostor), Error, "Does not fit");
    });
  }
});

describe("continuous factories", () => {
  const isPositive = (x) => x >= 0;

  itSurvivesExtremes("GaussianSampler", {
    parameters: 2,
    create: (rng, mean, deviation) => GaussianSampler.of(normal(rng), mean, deviation),
  });
  itSurvivesExtremes("LogNormalSampler", {
    parameters: 2,
    create: (rng, mu, sigma) => LogNormalSampler.of(normal(rng), mu, sigma),
    holds: isPositive,
  });
  itSurvivesExtremes("ZigguratSampler.Exponential", {
    parameters: 1,
    create: ZigguratSampler.Exponential.of,
    holds: isPositive,
  });
  itSurvivesExtremes("AhrensDieterExponentialSampler", {
    parameters: 1,
    create: AhrensDieterExponentialSampler.of,
    holds: isPositive,
  });
  itSurvivesExtremes("gamma", { parameters: 2, create: GammaSampler.of, holds: isPositive });
  itSurvivesExtremes("ChengBetaSampler", {
    parameters: 2,
    create: ChengBetaSampler.of,
    holds: (x) => x >= 0 && x <= 1,
    runs: 1000,
  });
  itSurvivesExtremes("ContinuousUniformSampler", {
    parameters: [extreme, extreme, fc.boolean()],
    create: ContinuousUniformSampler.of,
    holds: (x, lo, hi, isOpen) =>
      x >= Math.min(lo, hi) && x <= Math.max(lo, hi) && !(isOpen && (x === lo || x === hi)),
    runs: 1000,
  });
  itSurvivesExtremes("InverseTransformParetoSampler", {
    parameters: 2,
    create: InverseTransformParetoSampler.of,
    holds: (x, scale) => x >= scale,
  });
  itSurvivesExtremes("LevySampler", {
    parameters: 2,
    create: LevySampler.of,
    holds: (x, location) => x >= location,
  });
  itSurvivesExtremes("TSampler", { parameters: 1, create: TSampler.of, runs: 100 });
  itSurvivesExtremes("StableSampler", {
    parameters: [
      fc.oneof(extreme, fc.constantFrom(2 ** -53, 0.01, 0.03, 0.5, 0.9, 1, 1.5, 2 - 2 ** -52)),
      fc.oneof(extreme, fc.constantFrom(-1, 0, 1)),
      fc.oneof(extreme, fc.constant(1)),
      fc.oneof(extreme, fc.constant(0)),
    ],
    create: StableSampler.of,
    holds: (x, alpha, beta, gamma, delta) => {
      if (alpha >= 0.95 || Math.abs(beta) < 1 || gamma !== 1 || delta !== 0) return true;
      return beta * x >= -Math.tan(alpha * Math.PI / 2) - 1e-14;
    },
    runs: 1500,
  });

  it("name the parameter and the value that they refuse", () => {
    const rng = createRng(1);
    for (
      const [create, type, message] of [
        [() => ChengBetaSampler.of(rng, Infinity, 2), RangeError, "alpha must be finite"],
        [() => ChengBetaSampler.of(rng, 2, 5n), TypeError, "beta must be a number: got 5n"],
        [() => GammaSampler.of(rng, "2", 1), TypeError, 'alpha must be a number: got "2"'],
        [() => GammaSampler.of(rng, 2), TypeError, "theta must be a number: got undefined"],
        [() => GammaSampler.of(Math.random, 2, 1), TypeError, "rng must be a generator"],
        [() => GaussianSampler.of(rng, 0, 1), TypeError, "normalized must be"],
        [() => LogNormalSampler.of(normal(rng), 0, 0), RangeError, "sigma must be"],
        [() => StableSampler.of(rng, 1e-17, 0), RangeError, "alpha must be above 2^-54"],
        [() => StableSampler.of(rng, 1, 1.5), RangeError, "beta must be from -1 to 1: got 1.5"],
        [() => ContinuousUniformSampler.of(rng, 0, 1, 1), TypeError, "excludeBounds must be"],
        [() => InverseTransformContinuousSampler.of(rng, {}), TypeError, "quantile must be"],
      ]
    ) assertThrows(create, type, message);
  });
});

describe("a fill of reals", () => {
  const samplers = {
    normal,
    exponential: (rng) => ZigguratSampler.Exponential.of(rng, 1e308),
    gaussian: (rng) => GaussianSampler.of(normal(rng), 1, 1e308),
    logNormal: (rng) => LogNormalSampler.of(normal(rng), 1, 400),
    uniform: (rng) => ContinuousUniformSampler.of(rng, 0.1, 0.3),
  };
  for (const [name, create] of Object.entries(samplers)) {
    it(`by ${name} rounds once, saturates as single draws do, and keeps to its view`, () => {
      const expected = [...create(createRng(1)).samples(200)];
      assertEquals(create(createRng(1)).fill(new Array(200)), expected);
      for (const Type of [Float32Array, Float64Array]) {
        const whole = new Type(202);
        create(createRng(1)).fill(whole.subarray(1, 201));
        const largest = Type === Float32Array ? 3.4028234663852886e38 : Number.MAX_VALUE;
        const saturated = expected.map((x) => Math.max(-largest, Math.min(x, largest)));
        assertEquals(whole, Type.of(0, ...saturated, 0));
      }
      assertThrows(() => create(createRng(1)).fill(new Int32Array(4)), TypeError, "out must be");
    });
  }
});

describe("the ziggurats' tails", () => {
  // The chances are SciPy's 2 * norm.sf(4) and expon.sf(8). Both limits lie past the last layer.
  for (
    const [type, limit, chance] of [
      [ZigguratSampler.NormalizedGaussian, 4, 6.334e-5],
      [ZigguratNormalizedGaussianSampler, 4, 6.334e-5],
      [ZigguratSampler.Exponential, 8, 3.355e-4],
    ]
  ) {
    it(`have the right weight in ${type.name}`, () => {
      const values = type.of(createRng(1)).fill(new Float64Array(4e6));
      const expected = chance * values.length;
      const count = values.filter((x) => Math.abs(x) > limit).length;
      assertAlmostEquals(count, expected, 4 * Math.sqrt(expected));
    });
  }
});

describe("GaussianSampler", () => {
  it("takes a normal sampler of the caller's own, but cannot copy it", () => {
    let z = 0;
    const sampler = GaussianSampler.of({ sample: () => z++ }, 10, 2);
    assertEquals(sampler.fill([0, 0, 0]), [10, 12, 14]);
    assertThrows(() => sampler.withUniformRandomProvider(createRng(1)), TypeError, "Cannot copy");
  });
});

describe("ChengBetaSampler", () => {
  it("stays within [0, 1] for shapes of 1e-4, and favours neither end", () => {
    const values = ChengBetaSampler.of(createRng(1), 1e-4, 1e-4).fill(new Float64Array(10_000));
    assert(values.every((x) => x >= 0 && x <= 1));
    assertAlmostEquals(values.filter((x) => x > 0.5).length, 5000, 200);
  });

  it("gives the mean for shapes whose sum overflows", () => {
    assertAlmostEquals(ChengBetaSampler.of(createRng(1), 1.5e308, 0.5e308).sample(), 0.75, 1e-15);
  });
});

describe("an open ContinuousUniformSampler", () => {
  const TINY = Number.MIN_VALUE;

  it("finds the only number in its interval", () => {
    for (const [only, step] of [[1.5, 2 ** -52], [-3, 2 ** -51], [TINY, TINY], [2 * TINY, TINY]]) {
      const sampler = ContinuousUniformSampler.of(giving(), only - step, only + step, true);
      assertEquals(new Set(sampler.samples(50)), new Set([only]));
    }
  });

  it("refuses an interval that it cannot draw from", () => {
    for (const [lo, hi] of [[1, 1], [1, 1 + 2 ** -52], [0, -0], [TINY, 0], [-TINY, TINY]]) {
      assertThrows(
        () => ContinuousUniformSampler.of(giving(), lo, hi, true),
        RangeError,
        "hi must",
      );
    }
  });
});

describe("a value whose formula overflows on the way", () => {
  const assertLog2 = (x, expected) => assertAlmostEquals(Math.log2(x), expected, 1e-9);

  it("is right for the Pareto", () => {
    assertLog2(InverseTransformParetoSampler.of(giving(0.5), 2 ** -1000, 1 / 1500).sample(), 500);
  });

  it("is right for the t", () => {
    // u is 1/2 and v is 0, so the value is the root of df (4^(2 / df) - 1).
    assertLog2(TSampler.of(giving(0.5 - 2 ** -53, 0), 1 / 400).sample(), 800 - Math.log2(20));
  });

  it("is right for the stable", () => {
    // As alpha nears 0, |X|^-alpha nears the exponential.
    const values = StableSampler.of(createRng(1), 0.001, 0).fill(new Float64Array(20_000));
    for (const limit of [1e-200, 1, 1e200]) {
      const share = values.filter((x) => Math.abs(x) < limit).length / values.length;
      assertAlmostEquals(share, Math.exp(-(limit ** -0.001)), 0.015);
    }
  });
});

describe("InverseTransformContinuousSampler", () => {
  it("gives the quantile of each uniform, 0 included", () => {
    const sampler = InverseTransformContinuousSampler.of(giving(0, 0.25), (p) => 8 * p);
    assertEquals([...sampler.samples(2)], [0, 2]);
  });

  it("takes Java's interface too", () => {
    const law = {
      width: 8,
      inverseCumulativeProbability(p) {
        return this.width * p;
      },
    };
    assertEquals(InverseTransformContinuousSampler.of(giving(0.25), law).sample(), 2);
  });

  it("draws again for an infinite quantile at 0, and refuses what is not a number", () => {
    assertEquals(InverseTransformContinuousSampler.of(giving(0, 0.25), Math.log2).sample(), -2);
    for (const [value, type] of [[NaN, RangeError], [undefined, TypeError]]) {
      const sampler = InverseTransformContinuousSampler.of(giving(0.25), () => value);
      assertThrows(() => sampler.sample(), type, "quantile(0.25) must be a number");
    }
  });
});
