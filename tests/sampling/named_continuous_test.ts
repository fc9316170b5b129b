import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, distributions } from "../../mod.ts";
import { AREAS } from "./cases/index.ts";
import type { Value } from "./contract/case.ts";
import { itSurvivesExtremes } from "./contract/extremes.ts";
import { assertFits } from "./contract/fit.ts";
import { describeContract } from "./contract/suite.ts";

type Name = keyof typeof distributions;
type Options = Record<string, number>;

interface Signature {
  /** A valid value for each option that has no default. */
  required?: Options;
  defaults?: Options;
  holds?(x: number, options: Options): boolean;
}

const isNonNegative = (x: number) => x >= 0;
const isFraction = (x: number) => x >= 0 && x <= 1;
const isInWindow = (x: number, { min, max }: Options) => x >= min && x <= max;

const LOCATED = { defaults: { location: 0, scale: 1 } };
const SHAPED = { required: { shape: 2 }, defaults: { scale: 1 }, holds: isNonNegative };
const TWO_SHAPES = { required: { alpha: 2, beta: 3 }, holds: isFraction };

const SIGNATURES: Partial<Record<Name, Signature>> = {
  arcsine: { defaults: { min: 0, max: 1 }, holds: isInWindow },
  bates: { required: { n: 3 }, holds: isFraction },
  beta: TWO_SHAPES,
  betaPrime: { ...TWO_SHAPES, holds: isNonNegative },
  cauchy: LOCATED,
  chi: { required: { df: 3 }, holds: isNonNegative },
  chiSquared: { required: { df: 3 }, defaults: { noncentrality: 0 }, holds: isNonNegative },
  exponential: { defaults: { mean: 1 }, holds: isNonNegative },
  f: { required: { df1: 3, df2: 4 }, defaults: { noncentrality: 0 }, holds: isNonNegative },
  frechet: SHAPED,
  gamma: SHAPED,
  gumbel: LOCATED,
  inverseGamma: SHAPED,
  inverseGaussian: { defaults: { mean: 1, shape: 1 }, holds: isNonNegative },
  irwinHall: { required: { n: 3 }, holds: (x, { n }) => x >= 0 && x <= n },
  kumaraswamy: TWO_SHAPES,
  laplace: LOCATED,
  levy: { ...LOCATED, holds: (x, { location }) => x >= location },
  logistic: LOCATED,
  logNormal: { defaults: { mu: 0, sigma: 1 }, holds: isNonNegative },
  normal: { defaults: { mean: 0, sd: 1 } },
  pareto: { ...SHAPED, holds: (x, { scale }) => x >= scale },
  pert: { defaults: { min: 0, mode: 0.5, max: 1 }, holds: isInWindow },
  raisedCosine: {
    ...LOCATED,
    holds: (x, { location, scale }) => x >= location - scale && x <= location + scale,
  },
  rayleigh: { defaults: { scale: 1 }, holds: isNonNegative },
  stable: {
    required: { alpha: 1.5 },
    defaults: { beta: 0, scale: 1, location: 0 },
    holds: (x, { alpha, beta, location }) =>
      alpha >= 1 || Math.abs(beta) < 1 || beta * (x - location) >= 0,
  },
  studentT: { required: { df: 3 } },
  triangular: { defaults: { min: 0, mode: 0.5, max: 1 }, holds: isInWindow },
  truncatedNormal: {
    defaults: { mean: 0, sd: 1, min: -Infinity, max: Infinity },
    holds: isInWindow,
  },
  uniform: {
    defaults: { min: 0, max: 1 },
    holds: (x, { min, max }) => x === min || x > min && x < max,
  },
  vonMises: { required: { kappa: 2 }, defaults: { mu: 0 }, holds: (x) => Math.abs(x) <= Math.PI },
  weibull: SHAPED,
};

describeContract("named_continuous");

for (const [name, { required, defaults, holds = () => true }] of Object.entries(SIGNATURES)) {
  const valid = { ...required, ...defaults }, keys = Object.keys(valid);
  const create = (options: Value, rng = createRng(1)) => distributions[name](rng, options);
  const toOptions = (values: number[]) => Object.fromEntries(keys.map((k, i) => [k, values[i]]));

  describe(`distributions.${name}`, () => {
    it("has its defaults", () => {
      assertEquals([...create(required).samples(20)], [...create(valid).samples(20)]);
    });

    it("lists its options when given an unknown one", () => {
      const { message } = assertThrows(() => create({ ...valid, rate: 2 }), TypeError, `"rate"`);
      assert(message.startsWith(`${name} `), message);
      assertEquals(message.split("options are ")[1].split(", ").sort(), keys.toSorted());
    });

    it("names an option that is missing or bad", () => {
      for (const key of keys) {
        assertThrows(() => create({ ...valid, [key]: NaN }), RangeError, `${key} must be`);
        for (const value of ["1", null, ...(required?.[key] ? [undefined] : [])]) {
          assertThrows(() => create({ ...valid, [key]: value }), TypeError, `${key} must be`);
        }
      }
    });

    itSurvivesExtremes(name, {
      parameters: keys.length,
      runs: 150 * keys.length,
      create: (rng, ...values) => create(toOptions(values), rng as Value),
      holds: (x, ...values) => holds(x, toOptions(values)),
    });
  });
}

describe("continuous distributions", () => {
  it("are all under test here, as every distribution is under the contract", () => {
    const namesIn = (area: string) => AREAS[area].cases.map(({ name }) => name.match(/\w+/)![0]);
    const all = ["named_continuous", "named_discrete", "multivariate"].flatMap(namesIn);
    assertEquals(new Set(namesIn("named_continuous")), new Set(Object.keys(SIGNATURES)));
    assertEquals(new Set(all), new Set(Object.keys(distributions)));
  });

  it("refuse a reversed interval, and a mode outside it", () => {
    for (const name of ["uniform", "arcsine", "pert", "triangular", "truncatedNormal"] as const) {
      const create = () => distributions[name](createRng(1), { min: 2, max: 1 });
      assertThrows(create, RangeError, "max must be at least min (2): got 1");
    }
    assertThrows(() => distributions.triangular(createRng(1), { mode: 2 }), RangeError, "mode");
  });

  it("give the logistic tail its weight and shape", () => {
    // The ziggurat's tail starts near 8, where the contract's bins hold too little to tell.
    const values = distributions.logistic(createRng(1)).fill(new Float64Array(4e6));
    for (const limit of [-10, -8, 8, 10]) {
      const expected = values.length / (1 + Math.exp(Math.abs(limit)));
      const beyond = values.reduce((count, x) => count + Number(x / limit > 1), 0);
      assertAlmostEquals(beyond, expected, 4 * Math.sqrt(expected), `beyond ${limit}`);
    }
  });

  it("keep the digits of stable values near the location", () => {
    // As alpha tends to 0, x^-alpha becomes exponential: Cressie, 1975.
    const alpha = 0.005;
    assertFits(AREAS.named_continuous, {
      name: "stable with a tiny alpha",
      create: (rng) => distributions.stable(rng, { alpha, beta: 1 }),
      scipy: [["bernoulli(0.25)", (x) => Number(x ** -alpha > Math.log(4))]],
      draws: 20_000,
    });
  });
});
