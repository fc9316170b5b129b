import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { INVERSE_GAMMA_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { MIN_NORMAL, saturate, scaledExp } from "../methods/reals.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { timesExp } from "../special/elementary.ts";
import { IncompleteGamma } from "../special/incomplete_gamma.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type ShapeAndScale, shapeAndScale } from "./shared/options.ts";

/** `standard` is set to the shape, and a scale of 1. */
export function drawInverseGamma(rng: Bits, standard: MarsagliaTsang, scale: number): number {
  const x = standard.draw(rng);
  if (x < MIN_NORMAL && scale < 0.5) return +scaledExp(-standard.logOfUnderflow(), scale);
  return saturate(scale / x);
}

const INVERSE_GAMMA: Law<ShapeAndScale> = {
  name: "inverseGamma",
  read: (options) => shapeAndScale("inverseGamma", options),
  kernel: INVERSE_GAMMA_KERNEL,
  prepare(rng, { shape, scale }) {
    const standard = new MarsagliaTsang().set(shape, 1);
    return () => drawInverseGamma(rng, standard, scale);
  },
};

/**
 * `scale` (default 1) divided by a standard gamma value of `shape`.
 *
 * Support: from 0. SciPy: `invgamma(shape, scale=scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const variance = distributions.inverseGamma(createRng(42), { shape: 3, scale: 2 });
 * console.log(variance.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `shape` above 0, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function inverseGamma(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return realSampler(INVERSE_GAMMA, rng, options);
}

/**
 * The quantile function of the inverse gamma distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.inverseGamma({ shape: 3, scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.inverseGamma`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function inverseGammaQuantile(options: { shape: number; scale?: number }): Quantile {
  const checked = shapeAndScale("inverseGamma", options), { shape, scale } = checked;
  const gamma = new IncompleteGamma(shape), logRatio = log(scale) - log(shape);
  const invert: Inverse = (p, q) => timesExp(scale / shape, -gamma.invert(q, p), logRatio);
  return quantileOf("inverseGamma", checked, scaled(scale, invert));
}
