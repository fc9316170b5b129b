/** The distributions of one number that have no quantile function. Each says so by name. */

import { noQuantile } from "./quantile.ts";

/**
 * Refuses, since the Bates distribution has no quantile function here.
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
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function hypergeometric(_options: never): never {
  throw noQuantile("hypergeometric");
}

/**
 * Refuses, since the inverse Gaussian distribution has no quantile function here.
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
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function irwinHall(_options: never): never {
  throw noQuantile("irwinHall");
}

/**
 * Refuses, since the log-series distribution has no quantile function here.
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
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function stable(_options: never): never {
  throw noQuantile("stable");
}

/**
 * Refuses, since the von Mises distribution has no quantile function here.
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
 * @param _options Not read.
 * @throws {RangeError} Always.
 */
export function zipf(_options: never): never {
  throw noQuantile("zipf");
}
