import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createRng, distributions, quantiles } from "../../mod.ts";
import { fromRecipe } from "../../sampling/quantiles/input.ts";
import { CHANCES, COUNTS, FAMILIES } from "./cases.ts";
import { computeQuantileHashes, QUANTILE_HASHES } from "./hashes.ts";

const REFUSED = "bates hypergeometric inverseGaussian irwinHall logSeries stable vonMises zipf"
  .split(" ");
const VECTORS = ["dirichlet", "multinomial", "multivariateHypergeometric", "multivariateNormal"];

/** The error that `create` throws, as text. */
function outcomeOf(create) {
  try {
    create();
    return "accepted";
  } catch (error) {
    return String(error);
  }
}

describe("quantiles", () => {
  for (const [name, cases] of Object.entries(FAMILIES)) {
    it(`${name} agrees with mpmath`, () => {
      for (const [input, values] of cases) {
        const quantile = fromRecipe(input);
        CHANCES.forEach((p, i) => {
          const tolerance = COUNTS.includes(name) ? 0 : 1e-10 * Math.abs(values[i]) + 1e-323;
          assertAlmostEquals(quantile(p), values[i], tolerance, `${JSON.stringify(input)} at ${p}`);
        });
      }
    });

    it(`${name} takes and refuses the options that its sampler does`, () => {
      const { distribution: _, ...valid } = cases.at(-1)[0];
      const wrong = [undefined, null, "1", NaN, -Infinity, -1, 0, 0.5, 1, 1e16, Infinity];
      const changed = [...Object.keys(valid), "unknown"]
        .flatMap((key) => wrong.map((value) => ({ ...valid, [key]: value })));
      for (const options of [undefined, null, 2, {}, ...changed]) {
        assertEquals(
          outcomeOf(() => quantiles[name](options)),
          outcomeOf(() => distributions[name](createRng(1), options)),
        );
      }
    });
  }

  it("keep their values", () => assertEquals(computeQuantileHashes(), QUANTILE_HASHES));

  it("cover or refuse every distribution of one number", () => {
    const names = Object.keys(distributions).filter((name) => !VECTORS.includes(name));
    assertEquals(Object.keys(quantiles), names);
    assertEquals([...Object.keys(FAMILIES), ...REFUSED].sort(), names);
    for (const name of REFUSED) {
      assertThrows(() => quantiles[name]({}), RangeError, `${name} has no quantile function`);
    }
    const text = "with a noncentrality has no quantile function";
    assertThrows(() => quantiles.chiSquared({ df: 2, noncentrality: 1 }), RangeError, text);
    assertThrows(() => quantiles.f({ df1: 2, df2: 3, noncentrality: 1 }), RangeError, text);
  });

  it("refuse what is no chance", () => {
    for (const p of [-1e-300, 1.0000001, 95, NaN]) {
      assertThrows(() => quantiles.normal()(p), RangeError, `p must be from 0 to 1: got ${p}`);
    }
    for (const p of ["0.5", 1n, undefined]) {
      assertThrows(() => quantiles.normal()(p), TypeError, "p must be a number");
    }
  });

  it("give the ends of the support at 0 and 1", () => {
    for (
      const [quantile, ...ends] of [
        [quantiles.normal(), -Infinity, Infinity],
        [quantiles.gamma({ shape: 2 }), 0, Infinity],
        [quantiles.pareto({ shape: 2, scale: 3 }), 3, Infinity],
        [quantiles.levy({ location: -2 }), -2, Infinity],
        [quantiles.pert({ min: 8, mode: 10, max: 15 }), 8, 15],
        [quantiles.raisedCosine({ location: 5, scale: 2 }), 3, 7],
        [quantiles.truncatedNormal({ max: 1 }), -Infinity, 1],
        [quantiles.poisson({ mean: 1e6 }), 0, Infinity],
        [quantiles.binomial({ n: 9, p: 0.1 }), 0, 9],
        [quantiles.categorical({ weights: [0, 1, 0, 1, 0] }), 1, 3],
      ]
    ) assertEquals([quantile(0), quantile(1)], ends);
  });

  it("give the constant of a distribution with no spread, as its sampler does", () => {
    const each = (names, options) => names.split(" ").map((name) => [name, options]);
    for (
      const [name, options] of [
        ...each("cauchy gumbel laplace levy logistic raisedCosine", { location: 3, scale: 0 }),
        ...each("frechet gamma inverseGamma pareto weibull", { shape: 0.001, scale: 0 }),
        ...each("arcsine integer pert triangular truncatedNormal uniform", { min: 7, max: 7 }),
        ...each("normal truncatedNormal", { mean: -2, sd: 0 }),
        ...each("exponential poisson", { mean: 0 }),
        ...each("bernoulli geometric", { p: 1 }),
        ...each("binomial negativeBinomial", { n: 5, p: 1 }),
        ["binomial", { n: 5, p: 0 }],
        ["binomial", { n: 0, p: 0.5 }],
        ["rayleigh", { scale: 0 }],
        ["logNormal", { mu: 1, sigma: 0 }],
        ["truncatedNormal", { sd: 0, min: 2 }],
      ]
    ) {
      const constant = distributions[name](createRng(1), options).sample();
      assertEquals([0, 0.3, 1].map(quantiles[name](options)), [constant, constant, constant], name);
    }
  });

  it("give the centre of a symmetric distribution at one half", () => {
    for (const name of ["cauchy", "laplace", "logistic", "normal", "raisedCosine"]) {
      assertEquals(quantiles[name]()(0.5), 0);
    }
    assertEquals(quantiles.studentT({ df: 0.1 })(0.5), 0);
    assertEquals(quantiles.beta({ alpha: 1e-20, beta: 1e-20 })(0.5), 0.5);
    assertEquals(quantiles.pert({ min: -3, max: 3 })(0.5), 0);
  });

  it("give a count at the top of its step, and the next one just past it", () => {
    const assertStep = (quantile, p, k) =>
      assertEquals([quantile(p), quantile(p + 1e-12 * Math.min(p, 1 - p) + 2e-16 * p)], [k, k + 1]);
    for (let n = 1; n <= 40; n++) {
      const heads = quantiles.binomial({ n, p: 0.5 });
      for (let k = 0, ways = 1, sum = 1; k < n; ways = ways * (n - k) / ++k, sum += ways) {
        assertStep(heads, sum / 2 ** n, k);
      }
    }
    for (let k = 1; k < 100; k++) {
      assertStep(quantiles.integer({ min: 1, max: 100 }), k / 100, k);
      assertStep(quantiles.bernoulli({ p: k / 100 }), (100 - k) / 100, 0);
      assertStep(quantiles.categorical({ weights: Array(100).fill(0.1) }), k / 100, k - 1);
    }
    assertStep(quantiles.binomial({ n: 1e9 + 1, p: 0.5 }), 0.5, 5e8);
    assertStep(quantiles.geometric({ p: 0.1 }), 0.19, 1);
    assertStep(quantiles.negativeBinomial({ n: 2, p: 0.5 }), 0.5, 1);
  });

  it("are finite and in order, out to the ends of the doubles", () => {
    const sizes = [5e-324, 1e-300, 1e-17, 0.3, 1, 999, 1e17, 1e150, Number.MAX_VALUE];
    const chances = [5e-324, 1e-300, 1e-16, 0.01, 0.5, 0.7, 1 - 1e-9, 1 - 2 ** -53];
    const inputs = sizes.flatMap((a) =>
      sizes.flatMap((b) => [
        { distribution: "gamma", shape: a, scale: b },
        { distribution: "f", df1: a, df2: b },
        { distribution: "beta", alpha: a, beta: b },
        { distribution: "kumaraswamy", alpha: a, beta: b },
        { distribution: "truncatedNormal", sd: b, min: a },
        { distribution: "truncatedNormal", mean: b, min: 0, max: a },
      ])
    );
    for (const input of inputs) {
      const values = chances.map(fromRecipe(input));
      const isInOrder = (x, i) => Number.isFinite(x) && x >= (values[i - 1] ?? 0) * (1 - 1e-10);
      assert(values.every(isInOrder), `${JSON.stringify(input)}: ${values}`);
    }
  });

  it("do not follow later changes to their options", () => {
    const weights = [1, 1], pick = quantiles.categorical({ weights });
    weights[0] = 0;
    assertEquals(pick(0.25), 0);
  });
});
