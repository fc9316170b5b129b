/**
 * Quantile functions by name. Each takes the options of its namesake in `distributions`, and
 * returns the function from a chance p to the least value x with P(X ≤ x) ≥ p.
 *
 * {@link [sampling/quantiles/mod.ts] The list of quantile functions} has a page for each.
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

export { arcsineQuantile as arcsine } from "../named/arcsine.ts";
export { betaQuantile as beta } from "../named/beta.ts";
export { betaPrimeQuantile as betaPrime } from "../named/beta_prime.ts";
export { cauchyQuantile as cauchy } from "../named/cauchy.ts";
export { chiQuantile as chi } from "../named/chi.ts";
export { chiSquaredQuantile as chiSquared } from "../named/chi_squared.ts";
export { exponentialQuantile as exponential } from "../named/exponential.ts";
export { fQuantile as f } from "../named/f.ts";
export { frechetQuantile as frechet } from "../named/frechet.ts";
export { gammaQuantile as gamma } from "../named/gamma.ts";
export { gumbelQuantile as gumbel } from "../named/gumbel.ts";
export { inverseGammaQuantile as inverseGamma } from "../named/inverse_gamma.ts";
export { kumaraswamyQuantile as kumaraswamy } from "../named/kumaraswamy.ts";
export { laplaceQuantile as laplace } from "../named/laplace.ts";
export { levyQuantile as levy } from "../named/levy.ts";
export { logisticQuantile as logistic } from "../named/logistic.ts";
export { logNormalQuantile as logNormal } from "../named/log_normal.ts";
export { normalQuantile as normal } from "../named/normal.ts";
export { paretoQuantile as pareto } from "../named/pareto.ts";
export { pertQuantile as pert } from "../named/pert.ts";
export { raisedCosineQuantile as raisedCosine } from "../named/raised_cosine.ts";
export { rayleighQuantile as rayleigh } from "../named/rayleigh.ts";
export { studentTQuantile as studentT } from "../named/student_t.ts";
export { triangularQuantile as triangular } from "../named/triangular.ts";
export { truncatedNormalQuantile as truncatedNormal } from "../named/truncated_normal.ts";
export { uniformQuantile as uniform } from "../named/uniform.ts";
export { weibullQuantile as weibull } from "../named/weibull.ts";
export { bernoulliQuantile as bernoulli } from "../named/bernoulli.ts";
export { binomialQuantile as binomial } from "../named/binomial.ts";
export { categoricalQuantile as categorical } from "../named/categorical.ts";
export { geometricQuantile as geometric } from "../named/geometric.ts";
export { integerQuantile as integer } from "../named/integer.ts";
export { negativeBinomialQuantile as negativeBinomial } from "../named/negative_binomial.ts";
export { poissonQuantile as poisson } from "../named/poisson.ts";
export * from "./refused.ts";
