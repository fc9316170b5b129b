import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { cos } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { RAISED_COSINE_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate } from "../methods/reals.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

export function drawRaisedCosine(rng: Bits, location: number, scale: number): number {
  // The densities at x and at ±1 - x add up to 1, so a point rejected at one serves the other.
  const x = rng.nextDouble() - 0.5;
  const isUnder = 2 * rng.nextDouble() < 1 + cos(Math.PI * x);
  return locate(isUnder ? x : (x < 0 ? -1 : 1) - x, location, scale);
}

const RAISED_COSINE: Law<LocationAndScale> = {
  name: "raisedCosine",
  read: (options) => locationAndScale("raisedCosine", options),
  support: ({ location, scale }) => [location - scale, location + scale],
  kernel: RAISED_COSINE_KERNEL,
  prepare: (rng, { location, scale }) => () => drawRaisedCosine(rng, location, scale),
};

/**
 * The raised cosine distribution, whose density is one period of 1 + cos.
 *
 * Support: `location` (default 0) ± `scale` (default 1). As in stdlib, `scale` is the half width,
 * which is π times SciPy's: `cosine(location, scale / π)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const jitter = distributions.raisedCosine(createRng(42), { scale: 0.5 });
 * console.log(jitter.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function raisedCosine(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(RAISED_COSINE, rng, options);
}
