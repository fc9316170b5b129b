import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { FRECHET_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { nonZero, scaledExp } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance, timesExp } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type ShapeAndScale, shapeAndScale } from "./shared/options.ts";

/** A negative power of an exponential value. */
export function drawFrechet(rng: Bits, shape: number, scale: number): number {
  return scaledExp(log(nonZero(nextExponential(rng))) / -shape, scale);
}

const FRECHET: Law<ShapeAndScale> = {
  name: "frechet",
  read: (options) => shapeAndScale("frechet", options),
  kernel: FRECHET_KERNEL,
  prepare: (rng, { shape, scale }) => () => drawFrechet(rng, shape, scale),
};

/**
 * The Fréchet distribution of heavy-tailed maxima, with `shape` and `scale` (default 1).
 *
 * Support: from 0. SciPy: `invweibull(shape, scale=scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const rainfall = distributions.frechet(createRng(42), { shape: 3, scale: 40 });
 * console.log(rainfall.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `shape` above 0, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function frechet(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return realSampler(FRECHET, rng, options);
}

/**
 * The quantile function of the Fréchet distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.frechet({ shape: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.frechet`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function frechetQuantile(options: { shape: number; scale?: number }): Quantile {
  const checked = shapeAndScale("frechet", options), { shape, scale } = checked;
  const invert: Inverse = (p, q) => timesExp(scale, -log(-logChance(p, q)) / shape);
  return quantileOf("frechet", checked, scaled(scale, invert));
}
