import {
  requireFinite,
  requireInteger,
  requireNonNegative,
  requirePositive,
} from "../core/checks.ts";
import { drawExponential } from "../sampling/methods/exponential.ts";
import { drawLevy } from "../sampling/methods/levy.ts";
import { locate } from "../sampling/methods/reals.ts";
import { drawArcsine } from "../sampling/named/arcsine.ts";
import { drawCauchy } from "../sampling/named/cauchy.ts";
import { drawFrechet } from "../sampling/named/frechet.ts";
import { drawGumbel } from "../sampling/named/gumbel.ts";
import { drawKumaraswamy } from "../sampling/named/kumaraswamy.ts";
import { drawLaplace } from "../sampling/named/laplace.ts";
import { drawLogNormal } from "../sampling/named/log_normal.ts";
import { drawStandardLogistic, logisticLayers } from "../sampling/named/logistic.ts";
import { drawNormal } from "../sampling/named/normal.ts";
import { drawPareto } from "../sampling/named/pareto.ts";
import { drawRayleigh } from "../sampling/named/rayleigh.ts";
import { requireInterval, requireMode, requireScale } from "../sampling/named/shared/options.ts";
import { requireStable } from "../sampling/named/stable.ts";
import { requireTruncatedNormal } from "../sampling/named/truncated_normal.ts";
import { drawUniform } from "../sampling/named/uniform.ts";
import { drawWeibull } from "../sampling/named/weibull.ts";
import { Draws } from "./draws.ts";

/**
 * The draws of real numbers that a `Random` has.
 *
 * @example
 * ```ts
 * import { createRandom } from "@jumpstream/rng";
 *
 * const random = createRandom(42);
 * console.log(random.uniform(2, 5), random.normal(170, 10));
 * ```
 */
export abstract class RealDraws extends Draws {
  /**
   * Where an oscillation between `min` and `max` is at a random time.
   *
   * @param min The least value.
   * @param max The upper end, which is at least `min`.
   * @returns A real number from `min` to below `max`, or `min` if they are equal.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  arcsine(min = 0, max = 1): number {
    requireInterval(min, max);
    return drawArcsine(this.bits, min, max);
  }

  /**
   * The mean of `n` uniform values from 0 to 1.
   *
   * @param n The number of terms, a safe integer from 1.
   * @returns A real number from 0 to 1.
   * @throws {RangeError} If `n` is outside its limits.
   */
  bates(n: number): number {
    return this.irwinHall(n) / n;
  }

  /**
   * A value of the beta distribution, whose mean is `alpha / (alpha + beta)`.
   *
   * @param alpha The first shape, above 0.
   * @param beta The second shape, above 0.
   * @returns A real number from 0 to 1.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  beta(alpha: number, beta: number): number {
    requirePositive("alpha", alpha);
    requirePositive("beta", beta);
    return this.reclaim(this.lend().beta(alpha, beta));
  }

  /**
   * The odds x / (1 - x) of a beta value x.
   *
   * @param alpha The first shape, above 0.
   * @param beta The second shape, above 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  betaPrime(alpha: number, beta: number): number {
    requirePositive("alpha", alpha);
    requirePositive("beta", beta);
    return this.reclaim(this.lend().betaPrime(alpha, beta));
  }

  /**
   * A value of the Cauchy distribution, whose quartiles are `location` ± `scale`.
   *
   * @param location Where the distribution is centred.
   * @param scale The scale, at least 0.
   * @returns Any real number.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  cauchy(location = 0, scale = 1): number {
    return drawCauchy(this.bits, requireFinite("location", location), requireScale(scale));
  }

  /**
   * The length of a vector of `df` standard normal values.
   *
   * @param df The degrees of freedom, above 0.
   * @returns A real number from 0.
   * @throws {RangeError} If `df` is outside its limits.
   */
  chi(df: number): number {
    requirePositive("df", df);
    return this.reclaim(this.lend().chi(df));
  }

  /**
   * The sum of the squares of `df` normal values with variance 1.
   *
   * @param df The degrees of freedom, above 0.
   * @param noncentrality The sum of the squared means, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  chiSquared(df: number, noncentrality = 0): number {
    requirePositive("df", df);
    noncentrality = requireNonNegative("noncentrality", noncentrality);
    return this.reclaim(this.lend().chiSquared(df, noncentrality));
  }

  /**
   * The wait for an event that comes every `mean` on average. Its rate is 1 / `mean`.
   *
   * @param mean The mean, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If `mean` is outside its limits.
   */
  exponential(mean = 1): number {
    return drawExponential(this.bits, requireNonNegative("mean", mean));
  }

  /**
   * The ratio of two chi-squared values, each divided by its degrees of freedom.
   *
   * @param df1 The degrees of freedom of the numerator, above 0.
   * @param df2 Those of the denominator, above 0.
   * @param noncentrality That of the numerator, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  f(df1: number, df2: number, noncentrality = 0): number {
    requirePositive("df1", df1);
    requirePositive("df2", df2);
    noncentrality = requireNonNegative("noncentrality", noncentrality);
    return this.reclaim(this.lend().f(df1, df2, noncentrality));
  }

  /**
   * A value of the Fréchet distribution of heavy-tailed maxima.
   *
   * @param shape The shape, above 0.
   * @param scale The scale, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  frechet(shape: number, scale = 1): number {
    return drawFrechet(this.bits, requirePositive("shape", shape), requireScale(scale));
  }

  /**
   * A value of the gamma distribution, whose mean is `shape * scale`. Its rate is 1 / `scale`.
   *
   * @param shape The shape, above 0.
   * @param scale The scale, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  gamma(shape: number, scale = 1): number {
    requirePositive("shape", shape);
    scale = requireScale(scale);
    return this.reclaim(this.lend().gamma(shape, scale));
  }

  /**
   * A value of the Gumbel distribution of maxima.
   *
   * @param location The mode.
   * @param scale The scale, at least 0.
   * @returns Any real number.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  gumbel(location = 0, scale = 1): number {
    return drawGumbel(this.bits, requireFinite("location", location), requireScale(scale));
  }

  /**
   * `scale` divided by a standard gamma value.
   *
   * @param shape The shape, above 0.
   * @param scale The scale, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  inverseGamma(shape: number, scale = 1): number {
    requirePositive("shape", shape);
    scale = requireScale(scale);
    return this.reclaim(this.lend().inverseGamma(shape, scale));
  }

  /**
   * A value of the inverse Gaussian or Wald distribution, whose variance is `mean`³ / `shape`.
   *
   * @param mean The mean, above 0.
   * @param shape The shape, above 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  inverseGaussian(mean = 1, shape = 1): number {
    requirePositive("mean", mean);
    requirePositive("shape", shape);
    return this.reclaim(this.lend().inverseGaussian(mean, shape));
  }

  /**
   * The sum of `n` uniform values from 0 to 1.
   *
   * @param n The number of terms, a safe integer from 1.
   * @returns A real number from 0 to `n`.
   * @throws {RangeError} If `n` is outside its limits.
   */
  irwinHall(n: number): number {
    n = requireInteger("n", n, 1);
    return this.reclaim(this.lend().irwinHall(n));
  }

  /**
   * A value whose distribution function is 1 - (1 - x^`alpha`)^`beta`.
   *
   * @param alpha The first shape, above 0.
   * @param beta The second shape, above 0.
   * @returns A real number from 0 to 1.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  kumaraswamy(alpha: number, beta: number): number {
    return drawKumaraswamy(
      this.bits,
      requirePositive("alpha", alpha),
      requirePositive("beta", beta),
    );
  }

  /**
   * An exponential value with mean `scale`, on either side of `location`.
   *
   * @param location Where the distribution is centred.
   * @param scale The scale, at least 0.
   * @returns Any real number.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  laplace(location = 0, scale = 1): number {
    return drawLaplace(this.bits, requireFinite("location", location), requireScale(scale));
  }

  /**
   * `location`, plus `scale` over a squared standard normal value.
   *
   * @param location The least value.
   * @param scale The scale, at least 0.
   * @returns A real number from `location`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  levy(location = 0, scale = 1): number {
    return drawLevy(this.bits, requireFinite("location", location), requireScale(scale));
  }

  /**
   * A value of the logistic distribution.
   *
   * @param location Where the distribution is centred.
   * @param scale The scale, at least 0.
   * @returns Any real number.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  logistic(location = 0, scale = 1): number {
    requireFinite("location", location);
    requireScale(scale);
    const { X, Y } = logisticLayers();
    return locate(drawStandardLogistic(this.bits, X, Y), location, scale);
  }

  /**
   * A value whose logarithm is normal.
   *
   * @param mu The mean of the logarithm.
   * @param sigma The standard deviation of the logarithm, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  logNormal(mu = 0, sigma = 1): number {
    return drawLogNormal(this.bits, requireFinite("mu", mu), requireNonNegative("sigma", sigma));
  }

  /**
   * A value of the normal distribution.
   *
   * @param mean The mean.
   * @param sd The standard deviation, at least 0.
   * @returns Any real number.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  normal(mean = 0, sd = 1): number {
    return drawNormal(this.bits, requireFinite("mean", mean), requireNonNegative("sd", sd));
  }

  /**
   * A value of the classical Pareto distribution, which starts at `scale`.
   *
   * @param shape The shape, above 0.
   * @param scale The scale, at least 0.
   * @returns A real number from `scale`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  pareto(shape: number, scale = 1): number {
    return drawPareto(this.bits, requirePositive("shape", shape), requireScale(scale));
  }

  /**
   * A value from a smooth hump, as for a cost or a duration. Its mean is (`min` + 4 `mode` + `max`)
   * / 6.
   *
   * @param min The least value.
   * @param mode The likeliest value, from `min` to `max`. By default it is the middle.
   * @param max The upper end, which is at least `min`.
   * @returns A real number from `min` to below `max`, or `min` if they are equal.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  pert(min = 0, mode?: number, max = 1): number {
    mode = requireMode(min, mode, max);
    return this.reclaim(this.lend().pert(min, mode, max));
  }

  /**
   * A value whose density is one period of 1 + cos.
   *
   * @param location Where the distribution is centred.
   * @param scale The half width, at least 0.
   * @returns A real number within `scale` of `location`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  raisedCosine(location = 0, scale = 1): number {
    requireFinite("location", location);
    scale = requireScale(scale);
    return this.reclaim(this.lend().raisedCosine(location, scale));
  }

  /**
   * The length of a vector of two normal values, each with standard deviation `scale`.
   *
   * @param scale The scale, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If `scale` is outside its limits.
   */
  rayleigh(scale = 1): number {
    return drawRayleigh(this.bits, requireScale(scale));
  }

  /**
   * A value of the stable distribution, in Nolan's S1 as in SciPy.
   *
   * @param alpha The index, above 2^-54 and at most 2.
   * @param beta The skewness, from -1 to 1.
   * @param scale The scale, at least 0.
   * @param location The shift, which is the mean if `alpha` is above 1.
   * @returns Any real number, or one on a side of `location` if `beta` is ±1 and `alpha` below 1.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  stable(alpha: number, beta = 0, scale = 1, location = 0): number {
    requireStable(alpha, beta, scale, location);
    return this.reclaim(this.lend().stable(alpha, beta, scale, location));
  }

  /**
   * A value of Student's t distribution.
   *
   * @param df The degrees of freedom, above 0.
   * @returns Any real number.
   * @throws {RangeError} If `df` is outside its limits.
   */
  studentT(df: number): number {
    requirePositive("df", df);
    return this.reclaim(this.lend().studentT(df));
  }

  /**
   * A value of the triangular distribution.
   *
   * @param min The least value.
   * @param mode The likeliest value, from `min` to `max`. By default it is the middle.
   * @param max The upper end, which is at least `min`.
   * @returns A real number from `min` to below `max`, or `min` if they are equal.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  triangular(min = 0, mode?: number, max = 1): number {
    mode = requireMode(min, mode, max);
    return this.reclaim(this.lend().triangular(min, mode, max));
  }

  /**
   * A normal value, given that it lies from `min` to `max`.
   *
   * @param mean The mean before the cut.
   * @param sd The standard deviation before the cut, at least 0.
   * @param min The least value.
   * @param max The upper end, which is at least `min`.
   * @returns A real number from `min` to `max`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  truncatedNormal(mean = 0, sd = 1, min: number = -Infinity, max: number = Infinity): number {
    requireTruncatedNormal(mean, sd, min, max);
    return this.reclaim(this.lend().truncatedNormal(mean, sd, min, max));
  }

  /**
   * A real number, with every part of the range equally likely.
   *
   * @param min The least value.
   * @param max The upper end, which is at least `min`.
   * @returns A real number from `min` to below `max`, or `min` if they are equal.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  uniform(min = 0, max = 1): number {
    requireInterval(min, max);
    return drawUniform(this.bits, min, max);
  }

  /**
   * An angle in radians around the direction `mu`.
   *
   * @param mu The mean direction, by default 0.
   * @param kappa The concentration, at least 0. At 0 every angle is equally likely.
   * @returns A real number from -π to π, whatever `mu` is.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  vonMises(mu: number | undefined, kappa: number): number {
    const direction = mu === undefined ? 0 : requireFinite("mu", mu);
    kappa = requireNonNegative("kappa", kappa);
    return this.reclaim(this.lend().vonMises(direction, kappa));
  }

  /**
   * A value of the Weibull distribution.
   *
   * @param shape The shape, above 0.
   * @param scale The scale, at least 0.
   * @returns A real number from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  weibull(shape: number, scale = 1): number {
    return drawWeibull(this.bits, requirePositive("shape", shape), requireScale(scale));
  }
}
