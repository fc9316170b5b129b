import { requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { byMethod } from "../kernels/fill.ts";
import { SCALED_EXPONENTIAL } from "../methods/exponential.ts";
import { scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";

function read(options: { mean?: number }): { mean: number } {
  const { mean = 1 } = requireOptions("exponential", options, ["mean"]);
  return { mean: requireNonNegative("mean", mean) };
}

const EXPONENTIAL: Law<{ mean: number }> = {
  name: "exponential",
  read,
  prepare: (rng, parameters) => byMethod(SCALED_EXPONENTIAL, rng, parameters),
};

/**
 * The wait for an event that comes every `mean` (default 1) on average: its rate is 1 / `mean`.
 *
 * Support: from 0. NumPy: `exponential(mean)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wait = distributions.exponential(createRng(42), { mean: 3.5 });
 * console.log(wait.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `mean` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function exponential(
  rng: UniformRandomProvider,
  options: { mean?: number } = {},
): ContinuousSampler {
  return realSampler(EXPONENTIAL, rng, options);
}

/**
 * The quantile function of the exponential distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.exponential({ mean: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.exponential`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function exponentialQuantile(options: { mean?: number } = {}): Quantile {
  const checked = read(options), { mean } = checked;
  return quantileOf("exponential", checked, scaled(mean, (p, q) => -mean * logChance(q, p)));
}
