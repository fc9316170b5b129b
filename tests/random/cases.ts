/** A case for each method of `createRandom`, with parameters that change. Loads on any runtime. */

import { createRandom, type Random, RandomSource } from "../../mod.ts";
import { fnv1a } from "../sampling/contract/hash.ts";

/**
 * A method, its arguments as a function of `t`, which is from 0 to 1, and SciPy's distribution of
 * the arguments `a`, `b`, `c` and `d`. The ranges cross every change of algorithm.
 */
type Row = [method: string, args: (t: number) => unknown[], scipy: string];

/** From `least` to `most`, with as many small values as large ones. It takes only exact steps. */
const span = (t: number, least: number, most: number) => least + (most - least) * t * t * t;
const whole = (t: number, least: number, most: number) => Math.floor(span(t, least, most + 1));

const located = (t: number) => [10 * t - 5, span(1 - t, 0.1, 9)];
const shaped = (t: number) => [span(t, 0.2, 9), 3 - 2 * t];
const shapes = (t: number) => [span(t, 0.3, 9), span(1 - t, 0.4, 20)];
const peaked = (t: number) => [-t, 3 * t, 3 + t];

export const ROWS: Record<string, Row> = {
  arcsine: ["arcsine", (t) => [-t, 1 + t], "arcsine(a, b - a)"],
  bates: ["bates", (t) => [whole(t, 1, 9)], "irwinhall(a, scale=1 / a)"],
  beta: ["beta", shapes, "beta(a, b)"],
  betaPrime: ["betaPrime", shapes, "betaprime(a, b)"],
  cauchy: ["cauchy", located, "cauchy(a, b)"],
  chi: ["chi", (t) => [span(t, 0.3, 9)], "chi(a)"],
  chiSquared: ["chiSquared", (t) => [span(t, 0.3, 9)], "chi2(a)"],
  "noncentral chiSquared": ["chiSquared", shapes, "ncx2(a, b)"],
  exponential: ["exponential", (t) => [0.1 + t], "expon(scale=a)"],
  f: ["f", shapes, "f(a, b)"],
  "noncentral f": ["f", (t) => [...shapes(t), 0.1 + 5 * t], "ncf(a, b, c)"],
  frechet: ["frechet", shaped, "invweibull(a, scale=b)"],
  gamma: ["gamma", shaped, "gamma(a, scale=b)"],
  "gamma by halves": ["gamma", (t) => [whole(t, 1, 6) / 2], "gamma(a)"],
  gumbel: ["gumbel", located, "gumbel_r(a, b)"],
  inverseGamma: ["inverseGamma", shaped, "invgamma(a, scale=b)"],
  inverseGaussian: ["inverseGaussian", shaped, "invgauss(a / b, scale=b)"],
  irwinHall: ["irwinHall", (t) => [t < 0.9 ? whole(t, 1, 20) : 1030], "irwinhall(a)"],
  kumaraswamy: ["kumaraswamy", shapes, "Power(beta(1, b), 1 / a)"],
  laplace: ["laplace", located, "laplace(a, b)"],
  levy: ["levy", located, "levy(a, b)"],
  logistic: ["logistic", located, "logistic(a, b)"],
  logNormal: ["logNormal", located, "lognorm(b, scale=np.exp(a))"],
  normal: ["normal", located, "norm(a, b)"],
  pareto: ["pareto", shaped, "pareto(a, scale=b)"],
  pert: ["pert", peaked, "beta(1 + 4 * (b - a) / (c - a), 1 + 4 * (c - b) / (c - a), a, c - a)"],
  raisedCosine: ["raisedCosine", located, "cosine(a, b / np.pi)"],
  rayleigh: ["rayleigh", (t) => [0.1 + t], "rayleigh(scale=a)"],
  stable: ["stable", (t) => [0.5 + 1.4 * t, 0.9 - 1.7 * t, 1 + t, t], "levy_stable(a, b, d, c)"],
  "stable at 1": ["stable", (t) => [1, 0.9 - 1.7 * t, 1 + 4 * t, t], "levy_stable(a, b, d, c)"],
  studentT: ["studentT", (t) => [span(t, 0.5, 30)], "t(a)"],
  triangular: ["triangular", peaked, "triang((b - a) / (c - a), a, c - a)"],
  truncatedNormal: [
    "truncatedNormal",
    (t) => [8 * t - 4, 0.5 + t, -1, span(t * 7 % 1, -0.8, 9)],
    "truncnorm((c - a) / b, (d - a) / b, a, b)",
  ],
  uniform: ["uniform", (t) => [-t, 1 + t], "uniform(a, b - a)"],
  vonMises: ["vonMises", (t) => [0, span(t, 0.1, 30)], "vonmises_line(b)"],
  weibull: ["weibull", shaped, "weibull_min(a, scale=b)"],

  bernoulli: ["bernoulli", (t) => [t], "bernoulli(a)"],
  binomial: ["binomial", (t) => [whole(t, 5, 300), t * 7 % 1], "binom(a, b)"],
  "large binomial": ["binomial", (t) => [whole(t, 1e3, 1e9), t * 7 % 1], "binom(a, b)"],
  categorical: ["categorical", (t) => [[t, 0, 1, 2 - t]], "Weighted(a)"],
  geometric: ["geometric", (t) => [span(t, 1e-8, 1)], "geom(a, loc=-1)"],
  hypergeometric: [
    "hypergeometric",
    (t) => [whole(t, 10, 3000), whole(t * 7 % 1, 10, 3000), whole(t, 5, 1500)],
    "hypergeom(a + b, a, c)",
  ],
  integer: ["integer", (t) => [-3, t < 0.8 ? whole(t, 0, 99) : 5e12], "randint(a, b + 1)"],
  logSeries: ["logSeries", (t) => [0.05 + 0.94 * t], "logser(a)"],
  negativeBinomial: [
    "negativeBinomial",
    (t) => [span(t, 0.3, 50), 0.05 + t * 7 % 0.9],
    "nbinom(a, b)",
  ],
  poisson: ["poisson", (t) => [span(t, 0.1, 40)], "poisson(a)"],
  "large poisson": ["poisson", (t) => [span(t, 40, 1e6)], "poisson(a)"],
  zipf: ["zipf", (t) => [whole(t, 2, 500), 2 - 2 * t], "zipfian(b, a)"],
  "wide zipf": ["zipf", (t) => [whole(t, 1e12, 1e15), 4 - 2 * t], "zipf(b)"],
};

/** The sets of arguments that a case goes round, in an order that jumps about. */
export function argumentsOf([, args]: Row): unknown[][] {
  return Array.from({ length: 16 }, (_, i) => args((i * 7 % 16 + 0.5) / 16));
}

const LETTERS = [..."abcdefg"];

const OTHERS: Record<string, (random: Random, i: number) => unknown> = {
  chance: (random, i) => random.chance(i % 11 / 10),
  pick: (random) => random.pick(LETTERS),
  "weighted pick": (random, i) => random.pick(LETTERS, [1, 0, i, 4, 5, 6, 7]),
  sample: (random, i) => random.sample(LETTERS, i % 8),
  shuffle: (random) => random.shuffle([...LETTERS]),
  fork: (random, i) => random.fork("orc", i).uniform(),
};

/** Covers the values and the bits consumed, on generators of both word sizes. */
function hashOf(draw: (random: Random, i: number) => unknown): string {
  const output = [RandomSource.XO_SHI_RO_256_PP, RandomSource.XO_SHI_RO_128_PP].map((source) => {
    const random = createRandom(source.create(2026));
    return [Array.from({ length: 500 }, (_, i) => draw(random, i)), random.rng.nextInt()];
  });
  return fnv1a(JSON.stringify(output));
}

export function computeRandomHashes(): Record<string, string> {
  const draws = Object.entries(ROWS).map(([name, row]) => {
    const sets = argumentsOf(row);
    return [name, (random, i) => random[row[0]](...sets[i % sets.length])];
  });
  return Object.fromEntries(
    [...draws, ...Object.entries(OTHERS)].map(([name, draw]) => [name, hashOf(draw)]),
  );
}
