import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { sin } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { ARCSINE_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { between, nonZero } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { type Inverse, pointAt } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { belowMax, type MinAndMax, minAndMax } from "./shared/options.ts";

/** The squared cosine of a uniform angle: that of a point with normal coordinates. */
export function drawArcsine(rng: Bits, min: number, max: number): number {
  const x = nextNormal(rng), y = nonZero(nextNormal(rng));
  return between(x * x / (x * x + y * y), min, max);
}

const ARCSINE: Law<MinAndMax> = {
  name: "arcsine",
  read: (options) => minAndMax("arcsine", options),
  support: belowMax,
  kernel: ARCSINE_KERNEL,
  prepare: (rng, { min, max }) => () => drawArcsine(rng, min, max),
};

/**
 * The arcsine distribution: where an oscillation between `min` and `max` is at a random time.
 *
 * Support: `min` (default 0) to `max` (default 1). SciPy: `arcsine(min, max - min)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const voltage = distributions.arcsine(createRng(42), { min: -325, max: 325 });
 * console.log(voltage.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `min` and `max`: finite, and in order.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function arcsine(
  rng: UniformRandomProvider,
  options: { min?: number; max?: number } = {},
): ContinuousSampler {
  return realSampler(ARCSINE, rng, options);
}

/**
 * The quantile function of the arcsine distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.arcsine({ min: -325, max: 325 })(0.9));
 * ```
 *
 * @param options Those of `distributions.arcsine`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function arcsineQuantile(options: { min?: number; max?: number } = {}): Quantile {
  const checked = minAndMax("arcsine", options), { min, max } = checked;
  const share = (chance: number): number => {
    const root = sin(Math.PI / 2 * chance);
    return root * root;
  };
  const invert: Inverse = (p, q) =>
    p === q ? pointAt(min, max, p, q) : pointAt(min, max, share(p), share(q));
  return quantileOf("arcsine", checked, { min, max, invert });
}
