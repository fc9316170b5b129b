import { distributions } from "../../../mod.ts";
import type { Case, Value } from "../contract/case.ts";

function named(name: keyof typeof distributions, options: object, scipy: Case["scipy"]): Case {
  return {
    name: `${name}(${Object.entries(options).map((entry) => entry.join(" ")).join(", ")})`,
    create: (rng) => distributions[name](rng, options as Value),
    scipy,
  };
}

/** For a distribution that SciPy lacks or cannot compute, but has one that it maps to. */
const via = (project: (x: number) => number, scipy: string) => [[scipy, project] as const];

const standardized = (mean: number, sd: number) => via((x) => (x - mean) / sd, "norm()");
const isAbove = (limit: number) => (x: number) => Number(x > limit);
const isZero = (x: number) => Number(x === 0);
const isSaturated = (x: number) => Number(x === Number.MAX_VALUE);
/** The logarithms, in Python, of where a double rounds to 0, and of where it saturates. */
const LOG_ZERO = "-1075 * np.log(2)", LOG_MAX = "1024 * np.log(2)";
const angleFrom = (mu: number) => (x: number) => Math.atan2(Math.sin(x - mu), Math.cos(x - mu));

export const cases: Case[] = [
  named("uniform", {}, "uniform()"),
  named("uniform", { min: 2, max: 5 }, "uniform(2, 3)"),
  named("uniform", { min: -1.7e308, max: 1.7e308 }, via((x) => x / 1.7e308, "uniform(-1, 2)")),
  named("arcsine", { min: -2, max: 5 }, "arcsine(-2, 7)"),
  named("triangular", {}, "triang(0.5)"),
  named("triangular", { min: 2, mode: 3, max: 10 }, "triang(0.125, 2, 8)"),
  named(
    "triangular",
    { min: -1e308, mode: 1e308, max: 1e308 },
    via((x) => x / 1e308, "triang(1, -1, 2)"),
  ),
  named("pert", { min: 8, mode: 10, max: 15 }, "beta(1 + 8 / 7, 5 - 8 / 7, 8, 7)"),
  named("pert", { mode: 1 }, "beta(5, 1)"),
  named("raisedCosine", { location: 1, scale: 3 }, "cosine(1, 3 / np.pi)"),
  named("irwinHall", { n: 1 }, "uniform()"),
  named("irwinHall", { n: 12 }, "irwinhall(12)"),
  named("bates", { n: 3 }, "irwinhall(3, scale=1 / 3)"),
  { ...named("irwinHall", { n: 1100 }, "irwinhall(1100)"), draws: 20_000 },
  {
    ...named("bates", { n: 2 ** 53 - 1 }, standardized(0.5, (12 * 2 ** 53) ** -0.5)),
    draws: 20_000,
  },

  named("normal", {}, "norm()"),
  named("normal", { mean: 170, sd: 10 }, "norm(170, 10)"),
  named("logNormal", { mu: 1, sigma: 0.5 }, "lognorm(0.5, scale=np.e)"),
  named("truncatedNormal", { mean: 70, sd: 15, max: 100 }, "truncnorm(-np.inf, 2, 70, 15)"),
  named("truncatedNormal", { min: -0.5, max: 1.9 }, "truncnorm(-0.5, 1.9)"),
  named("truncatedNormal", { min: 0 }, "halfnorm()"),
  named("truncatedNormal", { mean: 1, sd: 2, min: -5, max: -1 }, "truncnorm(-3, -1, 1, 2)"),
  named("truncatedNormal", { min: 40 }, "truncnorm(40, np.inf)"),
  named("truncatedNormal", { min: 10, max: 10.1 }, "truncnorm(10, 10.1)"),
  named("truncatedNormal", { min: -1.4, max: -0.4 }, "truncnorm(-1.4, -0.4)"),
  named("truncatedNormal", { mean: -1e200, min: 0 }, via((x) => x * 1e200, "expon()")),
  named(
    "truncatedNormal",
    { sd: 1.5e308, min: -1.5e308, max: 1.5e308 },
    via((x) => x / 1.5e308, "truncnorm(-1, 1)"),
  ),

  named("exponential", { mean: 3.5 }, "expon(scale=3.5)"),
  named("exponential", { mean: 1e305 }, via((x) => x / 1e305, "expon()")),
  named("laplace", { location: -1, scale: 2 }, "laplace(-1, 2)"),
  named("logistic", { location: 3, scale: 0.5 }, "logistic(3, 0.5)"),
  named("gumbel", { location: 4, scale: 0.6 }, "gumbel_r(4, 0.6)"),
  named("weibull", { shape: 1.5, scale: 1000 }, "weibull_min(1.5, scale=1000)"),
  named("frechet", { shape: 3, scale: 40 }, "invweibull(3, scale=40)"),
  named("rayleigh", { scale: 6 }, "rayleigh(scale=6)"),
  named("pareto", { shape: 1.16, scale: 10 }, "pareto(1.16, scale=10)"),

  named("gamma", { shape: 0.02, scale: 3 }, "gamma(0.02, scale=3)"),
  named("gamma", { shape: 0.5 }, "gamma(0.5)"),
  named("gamma", { shape: 1, scale: 2 }, "gamma(1, scale=2)"),
  named("gamma", { shape: 2.5, scale: 400 }, "gamma(2.5, scale=400)"),
  named("gamma", { shape: 1e20 }, standardized(1e20, 1e10)),
  named("inverseGamma", { shape: 0.3 }, "invgamma(0.3)"),
  named("inverseGamma", { shape: 3, scale: 2 }, "invgamma(3, scale=2)"),
  named("beta", { alpha: 2, beta: 5 }, "beta(2, 5)"),
  named("beta", { alpha: 1, beta: 1 }, "beta(1, 1)"),
  named("beta", { alpha: 0.5, beta: 0.5 }, "beta(0.5, 0.5)"),
  named("beta", { alpha: 0.4, beta: 0.7 }, "beta(0.4, 0.7)"),
  named("beta", { alpha: 300, beta: 0.6 }, "beta(300, 0.6)"),
  named("beta", { alpha: 1e-320, beta: 3e-320 }, via(isAbove(0.5), "bernoulli(0.25)")),
  named("betaPrime", { alpha: 0.6, beta: 4 }, "betaprime(0.6, 4)"),
  // For tiny shapes, the logarithm of a gamma variate is an exponential one over the shape.
  named(
    "betaPrime",
    { alpha: 1e-3, beta: 1e-3 },
    via((x) => isAbove(500)(Math.abs(Math.log(x))), "bernoulli(np.exp(-0.5))"),
  ),
  named("kumaraswamy", { alpha: 2, beta: 5 }, via((x) => x * x, "beta(1, 5)")),
  named("kumaraswamy", { alpha: 0.5, beta: 0.4 }, via(Math.sqrt, "beta(1, 0.4)")),

  // At an extreme scale, the shares of zeros and of saturated values.
  named(
    "gamma",
    { shape: 0.005, scale: 1e100 },
    via(isZero, `bernoulli(loggamma(0.005).cdf(${LOG_ZERO} - np.log(1e100)))`),
  ),
  named(
    "gamma",
    { shape: 1.5, scale: 1.7e308 },
    via(isSaturated, "bernoulli(gamma(1.5).sf(np.finfo(float).max / 1.7e308))"),
  ),
  named(
    "pareto",
    { shape: 0.005, scale: 1e-100 },
    via(isSaturated, `bernoulli(expon(scale=200).sf(${LOG_MAX} - np.log(1e-100)))`),
  ),
  named(
    "inverseGamma",
    { shape: 0.005, scale: 1e-100 },
    via(isSaturated, `bernoulli(loggamma(0.005).cdf(np.log(1e-100) - ${LOG_MAX}))`),
  ),

  named("chi", { df: 0.3 }, "chi(0.3)"),
  named("chi", { df: 1 }, "chi(1)"),
  named("chi", { df: 3 }, "chi(3)"),
  // So near 0, the distribution function is x^df to within 0.02%.
  named("chi", { df: 2e-3 }, via(isAbove(1e-250), "bernoulli(1 - 10 ** -0.5)")),
  named("studentT", { df: 0.5 }, "t(0.5)"),
  named("studentT", { df: 1.5 }, "t(1.5)"),
  named("studentT", { df: 5 }, "t(5)"),
  named("studentT", { df: 1e300 }, "norm()"),
  named("chiSquared", { df: 1 }, "chi2(1)"),
  named("chiSquared", { df: 7.5 }, "chi2(7.5)"),
  named("chiSquared", { df: 0.4, noncentrality: 1.5 }, "ncx2(0.4, 1.5)"),
  named("chiSquared", { df: 4, noncentrality: 30 }, "ncx2(4, 30)"),
  named("chiSquared", { df: 0.5, noncentrality: 1e20 }, standardized(1e20, 2e10)),
  named("f", { df1: 3, df2: 20 }, "f(3, 20)"),
  named("f", { df1: 0.5, df2: 1.2 }, "f(0.5, 1.2)"),
  named("f", { df1: 1e308, df2: 1 }, "invgamma(0.5, scale=0.5)"),
  named("f", { df1: 3, df2: 8, noncentrality: 2 }, "ncf(3, 8, 2)"),

  named("cauchy", { location: 2, scale: 3 }, "cauchy(2, 3)"),
  named("levy", { location: -1, scale: 4 }, "levy(-1, 4)"),
  named("stable", { alpha: 2, beta: 1, scale: 3 }, "norm(0, 3 * np.sqrt(2))"),
  named("stable", { alpha: 1.5, beta: -0.6, location: 2 }, "levy_stable(1.5, -0.6, 2)"),
  named("stable", { alpha: 1, beta: 0.5, scale: 3 }, "levy_stable(1, 0.5, 0, 3)"),
  // So near the pole, the values are those of alpha 1, moved by beta tan(π alpha / 2).
  named(
    "stable",
    { alpha: 1 - 2 ** -30, beta: 0.5 },
    via((x) => x - 2 ** 30 / Math.PI, "levy_stable(1, 0.5)"),
  ),
  named("stable", { alpha: 0.7, beta: 0.3, scale: 2 }, "levy_stable(0.7, 0.3, 0, 2)"),
  named("stable", { alpha: 0.5, beta: -1, scale: 2, location: 1 }, "levy_l(1, 2)"),

  named("inverseGaussian", { mean: 0.4, shape: 2 }, "invgauss(0.2, scale=2)"),
  named("inverseGaussian", { mean: 1e300, shape: 1e-20 }, "levy(scale=1e-20)"),
  named("vonMises", { kappa: 0 }, "uniform(-np.pi, 2 * np.pi)"),
  named("vonMises", { kappa: 0.5 }, "vonmises_line(0.5)"),
  named("vonMises", { mu: 3, kappa: 4 }, via(angleFrom(3), "vonmises_line(4)")),
  named("vonMises", { mu: -40, kappa: 2 }, via(angleFrom(-40), "vonmises_line(2)")),
  named("vonMises", { kappa: 1e308 }, standardized(0, 1e-154)),
];
