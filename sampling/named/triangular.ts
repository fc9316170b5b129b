import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { TRIANGULAR_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { between, fractionOf } from "../methods/reals.ts";
import { type Inverse, pointAt, sharesAt } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { belowMax, type MinModeAndMax, minModeAndMax } from "./shared/options.ts";

/** From -1 with the mode at `min`, to 1 with the mode at `max`. */
export function leanOf(min: number, mode: number, max: number): number {
  return 2 * fractionOf(mode, min, max) - 1;
}

/**
 * A weighted mean of the lesser and the greater of two uniforms: Stein and Keblis, "A New Method to
 * Simulate the Triangular Distribution", Mathematical and Computer Modelling 49, 2009.
 */
export function drawTriangular(rng: Bits, min: number, lean: number, max: number): number {
  const u = rng.nextDouble(), v = rng.nextDouble();
  return between(0.5 * (u + v + lean * Math.abs(u - v)), min, max);
}

const TRIANGULAR: Law<MinModeAndMax> = {
  name: "triangular",
  read: (options) => minModeAndMax("triangular", options),
  support: belowMax,
  kernel: TRIANGULAR_KERNEL,
  prepare(rng, { min, mode, max }) {
    const lean = leanOf(min, mode, max);
    return () => drawTriangular(rng, min, lean, max);
  },
};

/**
 * The triangular distribution, with its peak at `mode` (default: the middle).
 *
 * Support: `min` (default 0) to `max` (default 1). NumPy: `triangular(min, mode, max)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const days = distributions.triangular(createRng(42), { min: 2, mode: 3, max: 10 });
 * console.log(days.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `min`, `mode` and `max`: finite, and in order.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function triangular(
  rng: UniformRandomProvider,
  options: { min?: number; mode?: number; max?: number } = {},
): ContinuousSampler {
  return realSampler(TRIANGULAR, rng, options);
}

/**
 * The quantile function of the triangular distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.triangular({ min: 2, mode: 3, max: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.triangular`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function triangularQuantile(
  options: { min?: number; mode?: number; max?: number } = {},
): Quantile {
  const checked = minModeAndMax("triangular", options), { min, mode, max } = checked;
  const [rise, fall] = sharesAt(min, mode, max);
  const invert: Inverse = (p, q) => {
    // Each share is also found from the far end, in a form that does not cancel.
    if (p < q ? p < rise : q > fall) {
      const below = Math.sqrt(p) * Math.sqrt(rise);
      return pointAt(min, max, below, (q + p * fall) / (1 + below));
    }
    const above = Math.sqrt(q) * Math.sqrt(fall);
    return pointAt(min, max, (p + q * rise) / (1 + above), above);
  };
  return quantileOf("triangular", checked, { min, max, invert });
}
