import { requireFinite, requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { LOG_NORMAL_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate, saturate } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { timesExp } from "../special/elementary.ts";
import { normalInverse } from "../special/normal.ts";
import { type Law, realSampler } from "./shared/law.ts";

function read(options: { mu?: number; sigma?: number }): { mu: number; sigma: number } {
  const { mu = 0, sigma = 1 } = requireOptions("logNormal", options, ["mu", "sigma"]);
  return { mu: requireFinite("mu", mu), sigma: requireNonNegative("sigma", sigma) };
}

export function drawLogNormal(rng: Bits, mu: number, sigma: number): number {
  return saturate(exp(locate(nextNormal(rng), mu, sigma)));
}

const LOG_NORMAL: Law<{ mu: number; sigma: number }> = {
  name: "logNormal",
  read,
  kernel: LOG_NORMAL_KERNEL,
  prepare: (rng, { mu, sigma }) => () => drawLogNormal(rng, mu, sigma),
};

/**
 * A value whose logarithm is normal, with mean `mu` (default 0) and standard deviation `sigma`
 * (default 1).
 *
 * Support: from 0. NumPy: `lognormal(mu, sigma)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const income = distributions.logNormal(createRng(42), { mu: 10, sigma: 0.5 });
 * console.log(income.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `mu`, and a `sigma` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logNormal(
  rng: UniformRandomProvider,
  options: { mu?: number; sigma?: number } = {},
): ContinuousSampler {
  return realSampler(LOG_NORMAL, rng, options);
}

/**
 * The quantile function of the log-normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.logNormal({ mu: 1, sigma: 0.3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.logNormal`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logNormalQuantile(options: { mu?: number; sigma?: number } = {}): Quantile {
  const checked = read(options), { mu, sigma } = checked;
  const median = exp(mu);
  const invert: Inverse = (p, q) => timesExp(median, sigma * normalInverse(p, q), mu);
  return quantileOf(
    "logNormal",
    checked,
    scaled(sigma, invert, sigma === 0 ? saturate(median) : 0),
  );
}
