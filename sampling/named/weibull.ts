import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { WEIBULL_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { nonZero, scaledExp } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance, timesExp } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type ShapeAndScale, shapeAndScale } from "./shared/options.ts";

/** A power of an exponential value. */
export function drawWeibull(rng: Bits, shape: number, scale: number): number {
  return scaledExp(log(nonZero(nextExponential(rng))) / shape, scale);
}

const WEIBULL: Law<ShapeAndScale> = {
  name: "weibull",
  read: (options) => shapeAndScale("weibull", options),
  kernel: WEIBULL_KERNEL,
  prepare: (rng, { shape, scale }) => () => drawWeibull(rng, shape, scale),
};

/**
 * The Weibull distribution, with `shape` and `scale` (default 1).
 *
 * Support: from 0. NumPy: `scale * weibull(shape)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const lifetime = distributions.weibull(createRng(42), { shape: 1.5, scale: 1000 });
 * console.log(lifetime.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `shape` above 0, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function weibull(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return realSampler(WEIBULL, rng, options);
}

/**
 * The quantile function of the Weibull distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.weibull({ shape: 1.5, scale: 1000 })(0.9));
 * ```
 *
 * @param options Those of `distributions.weibull`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function weibullQuantile(options: { shape: number; scale?: number }): Quantile {
  const checked = shapeAndScale("weibull", options), { shape, scale } = checked;
  const invert: Inverse = (p, q) => timesExp(scale, log(-logChance(q, p)) / shape);
  return quantileOf("weibull", checked, scaled(scale, invert));
}
