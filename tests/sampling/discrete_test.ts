import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import {
  createRng,
  DiscreteUniformSampler,
  GeometricSampler,
  InverseTransformDiscreteSampler,
  KempSmallMeanPoissonSampler,
  LargeMeanPoissonSampler,
  MarsagliaTsangWangDiscreteSampler,
  PoissonSampler,
  PoissonSamplerCache,
  RejectionInversionZipfSampler,
  SmallMeanPoissonSampler,
  UniformLongSampler,
} from "../../mod.ts";
import { logFactorial } from "../../sampling/methods/log_factorial.ts";
import { argumentsOf } from "../../sampling/sampler.ts";
import { AREAS } from "./cases/index.ts";
import { draw } from "./contract/case.ts";
import { extreme, itSurvivesExtremes } from "./contract/extremes.ts";
import { assertFits } from "./contract/fit.ts";
import { startingWith, STUCK_STARTS } from "./contract/sources.ts";
import { describeContract } from "./contract/suite.ts";

const { Binomial, Poisson } = MarsagliaTsangWangDiscreteSampler;

describeContract("discrete");

describe("the goodness-of-fit test of integers", () => {
  const impostors = {
    "poisson(100)": (rng) => PoissonSampler.of(rng, 100.5),
    "geom(0.3, loc=-1)": (rng) => GeometricSampler.of(rng, 0.31),
    "binom(20, 0.3)": (rng) => Binomial.of(rng, 20, 0.305),
    "zipfian(1, 100)": (rng) => RejectionInversionZipfSampler.of(rng, 100, 1.03),
  };
  for (const [scipy, create] of Object.entries(impostors)) {
    it(`tells ${scipy} from a sampler with a parameter slightly off`, () => {
      const impostor = { name: scipy, create, scipy };
      assertThrows(() => assertFits(AREAS.discrete, impostor), Error, "Does not fit");
    });
  }
});

describe("discrete factories", () => {
  const isCount = (x) => Number.isInteger(x) && x >= 0 && x < 2 ** 31;
  const isBetween = (x, lower, upper) => x >= lower && x <= upper;
  const long = fc.oneof(fc.bigInt(-(2n ** 63n) - 1n, 2n ** 63n), extreme);

  itSurvivesExtremes("DiscreteUniformSampler", {
    parameters: 2,
    create: DiscreteUniformSampler.of,
    holds: isBetween,
  });
  itSurvivesExtremes("UniformLongSampler", {
    parameters: [long, long],
    create: UniformLongSampler.of,
    holds: isBetween,
  });
  itSurvivesExtremes("RejectionInversionZipfSampler", {
    parameters: 2,
    create: RejectionInversionZipfSampler.of,
    holds: (x, n) => isCount(x) && isBetween(x, 1, n),
    runs: 600,
  });
  itSurvivesExtremes("MarsagliaTsangWang.Binomial", {
    parameters: 2,
    create: Binomial.of,
    holds: (x, trials) => isCount(x) && x <= trials,
    runs: 600,
  });
  const cache = new PoissonSamplerCache(-Infinity, Infinity);
  const ofOneNumber = {
    GeometricSampler,
    PoissonSampler,
    SmallMeanPoissonSampler,
    KempSmallMeanPoissonSampler,
    LargeMeanPoissonSampler,
    "MarsagliaTsangWang.Poisson": Poisson,
    PoissonSamplerCache: { of: (rng, mean) => cache.createSharedStateSampler(rng, mean) },
  };
  for (const [name, { of }] of Object.entries(ofOneNumber)) {
    itSurvivesExtremes(name, { parameters: 1, create: of, holds: isCount, runs: 100 });
  }

  it("name the parameter and the value that they refuse", () => {
    const rng = createRng(1);
    const refusals = [
      [() => DiscreteUniformSampler.of(rng, 2, 1), /^upper .*: got 1$/],
      [() => DiscreteUniformSampler.of(rng, 0, 2e10), /^upper .*: got 20000000000$/],
      [() => GeometricSampler.of(rng, 0), /^probabilityOfSuccess .*: got 0$/],
      [() => PoissonSampler.of(rng, NaN), /^mean .*: got NaN$/],
      [() => PoissonSampler.of(rng, 1e306), /^mean .*: got 1e\+306$/],
      [() => SmallMeanPoissonSampler.of(rng, 746), /^mean .*: got 746$/],
      [() => LargeMeanPoissonSampler.of(rng, 0.5), /^mean .*: got 0.5$/],
      [() => Poisson.of(rng, 1025), /^mean .*: got 1025$/],
      [() => Binomial.of(rng, 65_536, 0.5), /^trials .*: got 65536$/],
      [() => RejectionInversionZipfSampler.of(rng, 10, Infinity), /^exponent .*: got Infinity$/],
      [() => new PoissonSamplerCache(50, 49), /^maxMean .*: got 49$/],
    ];
    for (const [create, pattern] of refusals) {
      const { message } = assertThrows(create, RangeError);
      assert(pattern.test(message), message);
    }
  });
});

describe("a sampler with one possible value", () => {
  it("draws no bits where Java draws none", () => {
    const rng = createRng(1);
    assertEquals(DiscreteUniformSampler.of(rng, -5, -5).fill([0, 0]), [-5, -5]);
    assertEquals(UniformLongSampler.of(rng, 7n, 7n).sample(), 7n);
    assertEquals(GeometricSampler.of(rng, 1).sample(), 0);
    assertEquals(RejectionInversionZipfSampler.of(rng, 1, 0).sample(), 1);
    assertEquals(Binomial.of(rng, 1e9, 0).sample(), 0);
    assertEquals(Binomial.of(rng, 1e9, 1).sample(), 1e9);
    assertEquals(rng.nextLong(), createRng(1).nextLong());
  });

  it("works as a lookup table, where Java's is empty", () => {
    assertEquals(Poisson.of(createRng(1), 1e-12).sample(), 0);
    assertEquals(Binomial.of(createRng(1), 0, 0.5).sample(), 0);
    assertEquals(Binomial.of(createRng(1), 9, 1 - 1e-12).sample(), 9);
  });
});

describe("a fill of integers", () => {
  it("takes an array that is just wide enough, and refuses one that is not", () => {
    const rng = createRng(1);
    const bytes = DiscreteUniformSampler.of(rng.copy(), 0, 255).fill(new Uint8Array(100));
    assertEquals([...bytes], rng.fillInts(new Array(100), 256));
    const tooWide = [
      DiscreteUniformSampler.of(rng, 0, 256),
      GeometricSampler.of(rng, 0.1),
      PoissonSampler.of(rng, 200),
      Binomial.of(rng, 300, 0.9),
    ];
    for (const sampler of tooWide) assertThrows(() => sampler.fill(bytes), RangeError, "narrow");
  });

  it("refuses an array too narrow for the far tail that rounding gives Kemp's method", () => {
    const means = Array.from({ length: 40 }, (_, i) => 1 + i / 8);
    const create = (mean) => KempSmallMeanPoissonSampler.of(startingWith(STUCK_STARTS[3]), mean);
    const mean = means.find((mean) => create(mean).sample() > 127);
    assertThrows(() => create(mean).fill(new Int8Array(1)), RangeError, "narrow");
  });
});

describe("GeometricSampler", () => {
  it("saturates at 2^31 - 1", () => {
    for (const p of [1e-20, Number.MIN_VALUE]) {
      assertEquals(new Set(draw(GeometricSampler.of(createRng(1), p), 99)), new Set([2 ** 31 - 1]));
    }
  });
});

describe("the Poisson samplers", () => {
  it("have a variance within 2% of a mean of 1e9", () => {
    const values = PoissonSampler.of(createRng(1), 1e9).fill(new Float64Array(1e5));
    assertAlmostEquals(values.reduce((sum, x) => sum + (x - 1e9) ** 2, 0) / 1e5, 1e9, 2e7);
  });

  it("count to the right product where e^-mean is subnormal", () => {
    const rng = createRng(1), sampler = SmallMeanPoissonSampler.of(rng.copy(), 745);
    for (const value of draw(sampler, 50)) {
      let count = 0;
      for (let sum = 0; (sum -= Math.log(rng.nextDouble())) <= 745;) count++;
      assertEquals(value, count);
    }
  });

  it("have ln(n!) to within rounding", () => {
    for (let n = 1, factorial = 1n; n <= 170; factorial *= BigInt(++n)) {
      const expected = Math.log(Number(factorial));
      assertAlmostEquals(logFactorial(n), expected, 5e-16 * expected);
    }
    assertEquals(logFactorial(0), 0);
  });
});

describe("PoissonSamplerCache", () => {
  const setUpOf = (cache, mean) =>
    argumentsOf(cache.createSharedStateSampler(createRng(1), mean))[2];

  it("gives PoissonSampler's values, in and out of its range", () => {
    const cache = PoissonSamplerCache.of(50, 60);
    for (const mean of [3, 45, 50, 50.5, 50, 60.9, 61]) {
      const sampler = cache.createSharedStateSampler(createRng(1), mean);
      assertEquals(draw(sampler, 20), draw(PoissonSampler.of(createRng(1), mean), 20));
    }
  });

  it("shares the set-up of a whole mean, with a cache for another range too", () => {
    const cache = new PoissonSamplerCache(50, 60), setUp = setUpOf(cache, 55.5);
    assert(setUpOf(cache, 55) === setUp);
    assert(setUpOf(cache.withRange(55, 1e9), 55.25) === setUp);
    assert(setUpOf(cache.withRange(56, 60), 55.25) !== setUp);
  });

  it("reports its range as Java does", () => {
    const rangeOf = (cache) => [cache.isValidRange(), cache.getMinMean(), cache.getMaxMean()];
    const cache = new PoissonSamplerCache(50.5, 63.2);
    assertEquals(rangeOf(cache), [true, 50, 64 - 2 ** -47]);
    assertEquals(rangeOf(cache.withRange(0, 39)), [false, 0, 0]);
    assertEquals(cache.withRange(0, 40).getMinMean(), PoissonSamplerCache.getMinimumCachedMean());
    assertEquals([39, 40, 50, 63.9, 64].filter((mean) => cache.withinRange(mean)), [39, 50, 63.9]);
  });
});

describe("InverseTransformDiscreteSampler", () => {
  const sample = (quantile) => InverseTransformDiscreteSampler.of(createRng(1), quantile).sample();

  it("takes a function, or Java's interface", () => {
    const quantile = (p) => Math.floor(1e6 * p), expected = quantile(createRng(1).nextDouble());
    assertEquals(sample(quantile), expected);
    assertEquals(sample({ inverseCumulativeProbability: quantile }), expected);
    assertThrows(() => sample({}), TypeError, "quantile");
  });

  it("saturates an infinity, and refuses any other result that is not an int", () => {
    assertEquals([sample(() => -Infinity), sample(() => Infinity)], [-(2 ** 31), 2 ** 31 - 1]);
    for (const x of [NaN, 0.5, 2 ** 31]) assertThrows(() => sample(() => x), RangeError, `${x}`);
  });
});
