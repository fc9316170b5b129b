import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { GAMMA_KERNEL } from "../kernels/embedded.ts";
import { drawExponential } from "../methods/exponential.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { timesExp } from "../special/elementary.ts";
import { IncompleteGamma } from "../special/incomplete_gamma.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type ShapeAndScale, shapeAndScale } from "./shared/options.ts";

const GAMMA: Law<ShapeAndScale> = {
  name: "gamma",
  read: (options) => shapeAndScale("gamma", options),
  kernel: GAMMA_KERNEL,
  prepare(rng, { shape, scale }) {
    if (shape === 1) return () => drawExponential(rng, scale);
    const gamma = new MarsagliaTsang().set(shape, scale);
    return () => gamma.draw(rng);
  },
};

/**
 * The gamma distribution, with `shape` and `scale` (default 1). Its rate is 1 / `scale`.
 *
 * Support: from 0. NumPy: `gamma(shape, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const claim = distributions.gamma(createRng(42), { shape: 2.5, scale: 400 });
 * console.log(claim.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `shape` above 0, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gamma(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return realSampler(GAMMA, rng, options);
}

/**
 * The quantile function of the gamma distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.gamma({ shape: 2, scale: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.gamma`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gammaQuantile(options: { shape: number; scale?: number }): Quantile {
  const checked = shapeAndScale("gamma", options), { shape, scale } = checked;
  const standard = new IncompleteGamma(shape), logMean = log(shape) + log(scale);
  const invert: Inverse = (p, q) => timesExp(shape * scale, standard.invert(p, q), logMean);
  return quantileOf("gamma", checked, scaled(scale, invert));
}
