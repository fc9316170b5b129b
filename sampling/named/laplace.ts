import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { LAPLACE_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { onLine, symmetric } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

export function drawLaplace(rng: Bits, location: number, scale: number): number {
  return locate(nextExponential(rng) - nextExponential(rng), location, scale);
}

const LAPLACE: Law<LocationAndScale> = {
  name: "laplace",
  read: (options) => locationAndScale("laplace", options),
  kernel: LAPLACE_KERNEL,
  prepare: (rng, { location, scale }) => () => drawLaplace(rng, location, scale),
};

/**
 * The Laplace distribution: an exponential with mean `scale` (default 1) on either side of
 * `location` (default 0).
 *
 * Support: all reals. NumPy: `laplace(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const noise = distributions.laplace(createRng(42), { scale: 2 });
 * console.log(noise.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function laplace(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(LAPLACE, rng, options);
}

/**
 * The quantile function of the Laplace distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.laplace({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.laplace`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function laplaceQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const checked = locationAndScale("laplace", options), { location, scale } = checked;
  return quantileOf(
    "laplace",
    checked,
    onLine(location, scale, symmetric((p, q) => -logChance(q, p))),
  );
}
