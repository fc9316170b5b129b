/** The distributions of one number that have no quantile function. Each says so by name. */

import { noQuantile } from "./quantile.ts";

/**
 * Refuses, since the Bates distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.bates(createRng(42), { n: 4 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function bates(_options: never): never {
  throw noQuantile("bates");
}

/**
 * Refuses, since the hypergeometric distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.hypergeometric(createRng(42), { good: 6, bad: 43, draws: 6 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function hypergeometric(_options: never): never {
  throw noQuantile("hypergeometric");
}

/**
 * Refuses, since the inverse Gaussian distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.inverseGaussian(createRng(42), { mean: 2 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function inverseGaussian(_options: never): never {
  throw noQuantile("inverseGaussian");
}

/**
 * Refuses, since the Irwin-Hall distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.irwinHall(createRng(42), { n: 12 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function irwinHall(_options: never): never {
  throw noQuantile("irwinHall");
}

/**
 * Refuses, since the log-series distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.logSeries(createRng(42), { p: 0.6 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function logSeries(_options: never): never {
  throw noQuantile("logSeries");
}

/**
 * Refuses, since the stable distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.stable(createRng(42), { alpha: 1.7 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function stable(_options: never): never {
  throw noQuantile("stable");
}

/**
 * Refuses, since the von Mises distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.vonMises(createRng(42), { kappa: 4 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function vonMises(_options: never): never {
  throw noQuantile("vonMises");
}

/**
 * Refuses, since Zipf's distribution has no quantile function here.
 *
 * @example Its values can still be drawn.
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * distributions.zipf(createRng(42), { n: 1000 }).sample();
 * ```
 *
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function zipf(_options: never): never {
  throw noQuantile("zipf");
}
