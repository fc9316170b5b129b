import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { UNIFORM_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { between } from "../methods/reals.ts";
import { pointAt } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { belowMax, type MinAndMax, minAndMax } from "./shared/options.ts";

export function drawUniform(rng: Bits, min: number, max: number): number {
  // The plain form is the faster, and fails only by rounding up to `max` or by overflow.
  const u = rng.nextDouble(), x = min + u * (max - min);
  return x < max ? x : +between(u, min, max);
}

const UNIFORM: Law<MinAndMax> = {
  name: "uniform",
  read: (options) => minAndMax("uniform", options),
  support: belowMax,
  kernel: UNIFORM_KERNEL,
  prepare: (rng, { min, max }) => () => drawUniform(rng, min, max),
};

/**
 * The uniform distribution.
 *
 * Support: from `min` (default 0) to below `max` (default 1). NumPy: `uniform(min, max)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const angle = distributions.uniform(createRng(42), { min: -180, max: 180 });
 * console.log(angle.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `min` and `max`: finite, and in order. If they are equal, so is every value.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function uniform(
  rng: UniformRandomProvider,
  options: { min?: number; max?: number } = {},
): ContinuousSampler {
  return realSampler(UNIFORM, rng, options);
}

/**
 * The quantile function of the uniform distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.uniform({ min: -180, max: 180 })(0.9));
 * ```
 *
 * @param options Those of `distributions.uniform`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function uniformQuantile(options: { min?: number; max?: number } = {}): Quantile {
  const checked = minAndMax("uniform", options), { min, max } = checked;
  return quantileOf("uniform", checked, { min, max, invert: (p, q) => pointAt(min, max, p, q) });
}
