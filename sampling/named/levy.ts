import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { LEVY_KERNEL } from "../kernels/embedded.ts";
import { drawLevy } from "../methods/levy.ts";
import { locate } from "../methods/reals.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { halfNormalInverse } from "../special/normal.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

const LEVY: Law<LocationAndScale> = {
  name: "levy",
  read: (options) => locationAndScale("levy", options),
  support: ({ location, scale }) => [location, scale > 0 ? Infinity : location],
  kernel: LEVY_KERNEL,
  prepare: (rng, { location, scale }) => () => drawLevy(rng, location, scale),
};

/**
 * The Lévy distribution: `location` (default 0), plus `scale` (default 1) over a squared standard
 * normal value.
 *
 * Support: from `location`. SciPy: `levy(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const passage = distributions.levy(createRng(42), { scale: 4 });
 * console.log(passage.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function levy(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(LEVY, rng, options);
}

/**
 * The quantile function of the Lévy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.levy({ scale: 4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.levy`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function levyQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const checked = locationAndScale("levy", options), { location, scale } = checked;
  const invert: Inverse = (p, q) => {
    const z = halfNormalInverse(q, p);
    return locate(1 / (z * z), location, scale);
  };
  return quantileOf("levy", checked, scaled(scale, invert, location));
}
