import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { tan } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { CAUCHY_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate, nonZero } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { type Inverse, onLine, symmetric } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type LocationAndScale, locationAndScale } from "./shared/options.ts";

export function drawCauchy(rng: Bits, location: number, scale: number): number {
  return locate(nextNormal(rng) / nonZero(nextNormal(rng)), location, scale);
}

const CAUCHY: Law<LocationAndScale> = {
  name: "cauchy",
  read: (options) => locationAndScale("cauchy", options),
  kernel: CAUCHY_KERNEL,
  prepare: (rng, { location, scale }) => () => drawCauchy(rng, location, scale),
};

/**
 * The Cauchy distribution, with its quartiles at `location` (default 0) ± `scale` (default 1).
 *
 * Support: all reals. SciPy: `cauchy(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const energy = distributions.cauchy(createRng(42), { location: 91.2, scale: 1.25 });
 * console.log(energy.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `location`, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function cauchy(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return realSampler(CAUCHY, rng, options);
}

/**
 * The quantile function of the Cauchy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.cauchy({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.cauchy`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function cauchyQuantile(options: { location?: number; scale?: number } = {}): Quantile {
  const checked = locationAndScale("cauchy", options), { location, scale } = checked;
  const absolute: Inverse = (p, q) => p < q ? tan(Math.PI / 2 * p) : 1 / tan(Math.PI / 2 * q);
  return quantileOf("cauchy", checked, onLine(location, scale, symmetric(absolute)));
}
