import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { RAYLEIGH_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { saturate } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { requireScale } from "./shared/options.ts";

function read(options: { scale?: number }): { scale: number } {
  const { scale = 1 } = requireOptions("rayleigh", options, ["scale"]);
  return { scale: requireScale(scale) };
}

export function drawRayleigh(rng: Bits, scale: number): number {
  return saturate(scale * Math.sqrt(2 * nextExponential(rng)));
}

const RAYLEIGH: Law<{ scale: number }> = {
  name: "rayleigh",
  read,
  kernel: RAYLEIGH_KERNEL,
  prepare: (rng, { scale }) => () => drawRayleigh(rng, scale),
};

/**
 * The length of a vector of two normal values, each with standard deviation `scale` (default 1).
 *
 * Support: from 0. NumPy: `rayleigh(scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wind = distributions.rayleigh(createRng(42), { scale: 6 });
 * console.log(wind.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function rayleigh(
  rng: UniformRandomProvider,
  options: { scale?: number } = {},
): ContinuousSampler {
  return realSampler(RAYLEIGH, rng, options);
}

/**
 * The quantile function of the Rayleigh distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.rayleigh({ scale: 2 })(0.9));
 * ```
 *
 * @param options Those of `distributions.rayleigh`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function rayleighQuantile(options: { scale?: number } = {}): Quantile {
  const checked = read(options), { scale } = checked;
  return quantileOf(
    "rayleigh",
    checked,
    scaled(scale, (p, q) => scale * Math.sqrt(-2 * logChance(q, p))),
  );
}
