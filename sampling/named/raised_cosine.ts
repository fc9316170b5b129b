import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { cos, exp, log, sin } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { RAISED_COSINE_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate } from "../methods/reals.ts";
import type { Inverse } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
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

/**
 * The quantile function of the raised cosine distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.raisedCosine({ scale: 0.5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.raisedCosine`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function raisedCosineQuantile(
  options: { location?: number; scale?: number } = {},
): Quantile {
  const checked = locationAndScale("raisedCosine", options), { location, scale } = checked;
  const min = location - scale, max = location + scale;
  const invert: Inverse = (p, q) => {
    const side = p < q ? -1 : 1, tail = Math.min(p, q), end = p < q ? min : max;
    if (p === q) return location;
    const depth = depthOfTail(tail);
    return Number.isFinite(end)
      ? end - side * scale * depth
      : location + side * scale * (1 - depth);
  };
  return quantileOf("raisedCosine", checked, { min, max, invert });
}

/** How far a `tail` reaches from its end, at scale 1: θ / π, where θ - sin θ = 2π tail. */
function depthOfTail(tail: number): number {
  const area = 2 * Math.PI * tail, start = exp(log(6 * area) / 3);
  // The inverse's series is exact where θ - sin θ would cancel, and else starts Newton's method.
  const s = start * start;
  let angle = start * (1 + s * (1 / 60 + s * (1 / 1400 + s * (1 / 25200 + s * 43 / 17248000))));
  for (let step = 0; step < 4 && start > 0.2; step++) {
    angle -= (angle - sin(angle) - area) / (1 - cos(angle));
  }
  return angle / Math.PI;
}
