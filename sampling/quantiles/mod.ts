/**
 * Quantile functions by name. Each takes the options of its namesake in `distributions`, and returns
 * the function from a chance p to the least value x with P(X ≤ x) ≥ p.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * const wait = quantiles.gamma({ shape: 2, scale: 3 });
 * console.log(wait(0.5), wait(0.95));
 * ```
 *
 * @module
 */

export {
  arcsineQuantile as arcsine,
  bernoulliQuantile as bernoulli,
  betaPrimeQuantile as betaPrime,
  betaQuantile as beta,
  binomialQuantile as binomial,
  categoricalQuantile as categorical,
  cauchyQuantile as cauchy,
  chiQuantile as chi,
  chiSquaredQuantile as chiSquared,
  exponentialQuantile as exponential,
  fQuantile as f,
  frechetQuantile as frechet,
  gammaQuantile as gamma,
  geometricQuantile as geometric,
  gumbelQuantile as gumbel,
  integerQuantile as integer,
  inverseGammaQuantile as inverseGamma,
  kumaraswamyQuantile as kumaraswamy,
  laplaceQuantile as laplace,
  levyQuantile as levy,
  logisticQuantile as logistic,
  logNormalQuantile as logNormal,
  negativeBinomialQuantile as negativeBinomial,
  normalQuantile as normal,
  paretoQuantile as pareto,
  pertQuantile as pert,
  poissonQuantile as poisson,
  raisedCosineQuantile as raisedCosine,
  rayleighQuantile as rayleigh,
  studentTQuantile as studentT,
  triangularQuantile as triangular,
  truncatedNormalQuantile as truncatedNormal,
  uniformQuantile as uniform,
  weibullQuantile as weibull,
} from "./families.ts";
export * from "./refused.ts";
