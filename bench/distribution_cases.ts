/** The distributions by name: `sample()` beside d3-random and stdlib, and fills beside NumPy. */

import { d3, SEED, stdlib } from "./peers.ts";
import {
  type Case,
  doubles,
  filled,
  ints,
  type Library,
  OURS,
  sampled,
  summed,
  type Table,
} from "./timing.ts";

type Name = keyof Library["distributions"];
type Call = [name: string, ...args: number[]];

const ROWS: [name: Name, options: object, d3: Call | null, stdlib: Call | null][] = [
  ["uniform", { min: 2, max: 5 }, ["randomUniform", 2, 5], ["uniform", 2, 5]],
  ["integer", { min: 1, max: 6 }, ["randomInt", 1, 7], ["discrete-uniform", 1, 6]],
  ["arcsine", { min: 2, max: 5 }, null, ["arcsine", 2, 5]],
  ["normal", { mean: 2, sd: 3 }, ["randomNormal", 2, 3], ["normal", 2, 3]],
  ["logNormal", { mu: 1, sigma: 0.5 }, ["randomLogNormal", 1, 0.5], ["lognormal", 1, 0.5]],
  ["exponential", { mean: 2 }, ["randomExponential", 0.5], ["exponential", 0.5]],
  ["poisson", { mean: 4 }, ["randomPoisson", 4], ["poisson", 4]],
  ["poisson", { mean: 100 }, ["randomPoisson", 100], ["poisson", 100]],
  ["gamma", { shape: 0.5 }, ["randomGamma", 0.5], ["gamma", 0.5, 1]],
  ["gamma", { shape: 2.5 }, ["randomGamma", 2.5], ["gamma", 2.5, 1]],
  ["inverseGamma", { shape: 2.5 }, null, ["invgamma", 2.5, 1]],
  ["weibull", { shape: 1.5 }, ["randomWeibull", 1.5], ["weibull", 1.5, 1]],
  ["pareto", { shape: 2.5 }, ["randomPareto", 2.5], ["pareto-type1", 2.5, 1]],
  ["frechet", { shape: 2.5 }, ["randomWeibull", -2.5], ["frechet", 2.5, 1, 0]],
  ["beta", { alpha: 0.5, beta: 0.4 }, ["randomBeta", 0.5, 0.4], ["beta", 0.5, 0.4]],
  ["beta", { alpha: 2, beta: 5 }, ["randomBeta", 2, 5], ["beta", 2, 5]],
  ["betaPrime", { alpha: 2, beta: 5 }, null, ["betaprime", 2, 5]],
  ["kumaraswamy", { alpha: 2.5, beta: 5 }, null, ["kumaraswamy", 2.5, 5]],
  ["chi", { df: 5 }, null, ["chi", 5]],
  ["studentT", { df: 5 }, null, ["t", 5]],
  ["chiSquared", { df: 5 }, null, ["chisquare", 5]],
  ["f", { df1: 5, df2: 9 }, null, ["f", 5, 9]],
  ["cauchy", {}, ["randomCauchy"], ["cauchy", 0, 1]],
  ["laplace", {}, null, ["laplace", 0, 1]],
  ["logistic", {}, ["randomLogistic"], ["logistic", 0, 1]],
  ["gumbel", {}, ["randomWeibull", 0], ["gumbel", 0, 1]],
  ["levy", {}, null, ["levy", 0, 1]],
  ["raisedCosine", {}, null, ["cosine", 0, 1]],
  ["rayleigh", {}, null, ["rayleigh", 1]],
  ["triangular", { min: 0, mode: 1, max: 4 }, null, ["triangular", 0, 4, 1]],
  ["irwinHall", { n: 12 }, ["randomIrwinHall", 12], null],
  ["bates", { n: 4 }, ["randomBates", 4], null],
  ["bernoulli", { p: 0.3 }, ["randomBernoulli", 0.3], ["bernoulli", 0.3]],
  ["geometric", { p: 0.3 }, ["randomGeometric", 0.3], ["geometric", 0.3]],
  ["binomial", { n: 20, p: 0.3 }, ["randomBinomial", 20, 0.3], ["binomial", 20, 0.3]],
  ["binomial", { n: 2000, p: 0.5 }, ["randomBinomial", 2000, 0.5], ["binomial", 2000, 0.5]],
  ["negativeBinomial", { n: 5, p: 0.3 }, null, ["negative-binomial", 5, 0.3]],
  ["hypergeometric", { good: 70, bad: 130, draws: 30 }, null, ["hypergeometric", 200, 70, 30]],
];

export const DISTRIBUTION_CASES: Table = Object.fromEntries(
  ROWS.map(([name, options, inD3, inStdlib]) => {
    const cases: Record<string, Case> = {
      [OURS]: ({ createRng, distributions }) =>
        sampled(distributions[name](createRng(SEED), options as never) as { sample(): number }),
    };
    if (inD3) {
      cases["d3-random"] = async () => summed((await d3(inD3[0]))(...inD3.slice(1)));
    }
    if (inStdlib) {
      const [part, ...args] = inStdlib;
      cases.stdlib = () => summed(stdlib(`base/${part}`).factory(...args, { seed: SEED }));
    }
    const values = Object.values(options).join(", ");
    return [values ? `${name}(${values})` : name, cases];
  }),
);

/** Variances of 1, and correlations of 0.5. */
function equicorrelated(length: number): number[][] {
  return Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => i === j ? 1 : 0.5));
}

/** Every distribution that NumPy has. native/numpy_peer.py has rows of the same names. */
const REAL_FILLS: Record<string, object> = {
  "uniform(2, 5)": { min: 2, max: 5 },
  "normal(2, 3)": { mean: 2, sd: 3 },
  "logNormal(1, 0.5)": { mu: 1, sigma: 0.5 },
  "exponential(2)": { mean: 2 },
  "gamma(0.3)": { shape: 0.3 },
  "gamma(2.5)": { shape: 2.5 },
  "beta(0.5, 0.4)": { alpha: 0.5, beta: 0.4 },
  "beta(2, 5)": { alpha: 2, beta: 5 },
  "beta(3, 1)": { alpha: 3, beta: 1 },
  "chiSquared(5)": { df: 5 },
  "chiSquared(5, 2)": { df: 5, noncentrality: 2 },
  "f(5, 9)": { df1: 5, df2: 9 },
  "f(5, 9, 2)": { df1: 5, df2: 9, noncentrality: 2 },
  "studentT(5)": { df: 5 },
  "cauchy(1)": { scale: 1 },
  "gumbel(2)": { scale: 2 },
  "laplace(2)": { scale: 2 },
  "logistic(2)": { scale: 2 },
  "pareto(2.5)": { shape: 2.5 },
  "rayleigh(2)": { scale: 2 },
  "triangular(0, 1, 4)": { min: 0, mode: 1, max: 4 },
  "vonMises(4)": { kappa: 4 },
  "inverseGaussian(1, 2)": { mean: 1, shape: 2 },
  "weibull(1.5)": { shape: 1.5 },
  "dirichlet(0.5, 1, 2, 7)": { alpha: [0.5, 1, 2, 7] },
  "dirichlet(2, 3, 4, 5)": { alpha: [2, 3, 4, 5] },
  "multivariateNormal(4 dimensions)": { covariance: equicorrelated(4) },
  "multivariateNormal(32 dimensions)": { covariance: equicorrelated(32) },
};

const INTEGER_FILLS: Record<string, object> = {
  "integer(1, 6)": { min: 1, max: 6 },
  "categorical(5, 2, 3, 1)": { weights: [5, 2, 3, 1] },
  "binomial(20, 0.3)": { n: 20, p: 0.3 },
  "binomial(1e6, 0.3)": { n: 1e6, p: 0.3 },
  "poisson(4)": { mean: 4 },
  "poisson(100)": { mean: 100 },
  "poisson(1e6)": { mean: 1e6 },
  "geometric(0.3)": { p: 0.3 },
  "logSeries(0.9)": { p: 0.9 },
  "negativeBinomial(5, 0.3)": { n: 5, p: 0.3 },
  "negativeBinomial(5, 0.01)": { n: 5, p: 0.01 },
  "hypergeometric(70, 130, 30)": { good: 70, bad: 130, draws: 30 },
  "hypergeometric(7e4, 13e4, 3e4)": { good: 7e4, bad: 13e4, draws: 3e4 },
  "zipf(1e9, 2)": { n: 1e9, exponent: 2 },
  "multinomial(20, 4, 3, 2, 1)": { n: 20, weights: [4, 3, 2, 1] },
  "multinomial(1000, 4, 3, 2, 1)": { n: 1000, weights: [4, 3, 2, 1] },
  "multivariateHypergeometric(13, 13, 13, 13, 5)": { counts: [13, 13, 13, 13], draws: 5 },
  "multivariateHypergeometric(400, 300, 200, 100, 200)": {
    counts: [400, 300, 200, 100],
    draws: 200,
  },
};

/** A vector's time is for each of its elements. */
export const FILL_CASES: Table = Object.fromEntries(
  Object.entries({ ...REAL_FILLS, ...INTEGER_FILLS }).map(([row, options]) => {
    const ours: Case = ({ createRng, distributions }) => {
      const create = distributions[row.split("(")[0] as Name];
      const sampler = create(createRng(SEED), options as never) as { fill(out: unknown): unknown };
      return filled(row in INTEGER_FILLS ? ints() : doubles(), (out) => sampler.fill(out));
    };
    return [`fill of ${row}`, { [OURS]: ours }];
  }),
);
