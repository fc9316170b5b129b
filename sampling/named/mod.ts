/**
 * Distributions by name. Each function takes a generator and options, picks the algorithm, and
 * returns a sampler. {@link [distributions] The list of distributions} has a page for each.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const claims = distributions.gamma(createRng(42), { shape: 2.5, scale: 400 });
 * console.log(claims.sample(), claims.fill(new Float64Array(3)));
 * ```
 *
 * @module
 */

export { arcsine } from "./arcsine.ts";
export { bates } from "./bates.ts";
export { bernoulli } from "./bernoulli.ts";
export { beta } from "./beta.ts";
export { betaPrime } from "./beta_prime.ts";
export { binomial } from "./binomial.ts";
export { categorical } from "./categorical.ts";
export { cauchy } from "./cauchy.ts";
export { chi } from "./chi.ts";
export { chiSquared } from "./chi_squared.ts";
export { dirichlet } from "./dirichlet.ts";
export { exponential } from "./exponential.ts";
export { f } from "./f.ts";
export { frechet } from "./frechet.ts";
export { gamma } from "./gamma.ts";
export { geometric } from "./geometric.ts";
export { gumbel } from "./gumbel.ts";
export { hypergeometric } from "./hypergeometric.ts";
export { integer } from "./integer.ts";
export { inverseGamma } from "./inverse_gamma.ts";
export { inverseGaussian } from "./inverse_gaussian.ts";
export { irwinHall } from "./irwin_hall.ts";
export { kumaraswamy } from "./kumaraswamy.ts";
export { laplace } from "./laplace.ts";
export { levy } from "./levy.ts";
export { logNormal } from "./log_normal.ts";
export { logSeries } from "./log_series.ts";
export { logistic } from "./logistic.ts";
export { multinomial } from "./multinomial.ts";
export { multivariateHypergeometric } from "./multivariate_hypergeometric.ts";
export { multivariateNormal } from "./multivariate_normal.ts";
export { negativeBinomial } from "./negative_binomial.ts";
export { normal } from "./normal.ts";
export { pareto } from "./pareto.ts";
export { pert } from "./pert.ts";
export { poisson } from "./poisson.ts";
export { raisedCosine } from "./raised_cosine.ts";
export { rayleigh } from "./rayleigh.ts";
export { stable } from "./stable.ts";
export { studentT } from "./student_t.ts";
export { triangular } from "./triangular.ts";
export { truncatedNormal } from "./truncated_normal.ts";
export { uniform } from "./uniform.ts";
export { vonMises } from "./von_mises.ts";
export { weibull } from "./weibull.ts";
export { zipf } from "./zipf.ts";
