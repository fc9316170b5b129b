import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { GUMBEL_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate, nonZero } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { onLine } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

export function drawGumbel(rng: Bits, location: number, scale: number): number {
  return locate(-log(nonZero(nextExponential(rng))), location, scale);
}

const GUMBEL: Law<LocationAndScale> = {
  name: "gumbel",
  read: (options) => locationAndScale("gumbel", options),
  kernel: GUMBEL_KERNEL,
  prepare: (rng, { location, scale }) => () => drawGumbel(rng, location, scale),
};

/**
 * The Gumbel distribution of maxima, with its mode at `location` (default 0) and `scale`
 * (default 1).
 *
 * Support: all reals. NumPy: `gumbel(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const flood = distributions.gumbel(createRng(42), { location: 4, scale: 0.6 });
 * console.log(flood.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gumbel(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(GUMBEL, rng, options);
}

/**
 * The quantile function of the Gumbel distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.gumbel({ location: 30, scale: 4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.gumbel`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function gumbelQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const checked = locationAndScale("gumbel", options), { location, scale } = checked;
  return quantileOf("gumbel", checked, onLine(location, scale, (p, q) => -log(-logChance(p, q))));
}
