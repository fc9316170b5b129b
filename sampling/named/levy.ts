import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { LEVY_KERNEL } from "../kernels/embedded.ts";
import { drawLevy } from "../methods/levy.ts";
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
