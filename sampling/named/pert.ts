import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { PERT_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { between, fractionOf } from "../methods/reals.ts";
import { betaBetween, sharesAt } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { drawBeta } from "./beta.ts";
import { GammaRatio } from "./beta_prime.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { belowMax, type MinModeAndMax, minModeAndMax } from "./shared/options.ts";

/**
 * A beta distribution whose shapes add up to 6: Malcolm, Roseboom, Clark and Fazar, "Application of
 * a Technique for Research and Development Program Evaluation", Operations Research 7(5), 1959.
 */
export function setPert(odds: GammaRatio, min: number, mode: number, max: number): GammaRatio {
  const fraction = fractionOf(mode, min, max);
  return odds.set(1 + 4 * fraction, 5 - 4 * fraction, false);
}

export function drawPert(rng: Bits, odds: GammaRatio, min: number, max: number): number {
  return between(drawBeta(rng, odds), min, max);
}

const PERT: Law<MinModeAndMax> = {
  name: "pert",
  read: (options) => minModeAndMax("pert", options),
  support: belowMax,
  kernel: PERT_KERNEL,
  prepare(rng, { min, mode, max }) {
    const odds = setPert(new GammaRatio(), min, mode, max);
    return () => drawPert(rng, odds, min, max);
  },
};

/**
 * The PERT distribution: a smooth hump from a least, a likeliest and a greatest value, as in a cost
 * or a schedule. `mode` is by default the middle. The mean is (`min` + 4 `mode` + `max`) / 6.
 *
 * Support: `min` (default 0) to `max` (default 1). With c for `(mode - min) / (max - min)`, it is
 * SciPy's `beta(1 + 4 * c, 5 - 4 * c, min, max - min)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const weeks = distributions.pert(createRng(42), { min: 8, mode: 10, max: 15 });
 * console.log(weeks.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `min`, `mode` and `max`: finite, and in order.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function pert(
  rng: UniformRandomProvider,
  options: { min?: number; mode?: number; max?: number } = {},
): ContinuousSampler {
  return realSampler(PERT, rng, options);
}

/**
 * The quantile function of the PERT distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.pert({ min: 8, mode: 10, max: 15 })(0.9));
 * ```
 *
 * @param options Those of `distributions.pert`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function pertQuantile(
  options: { min?: number; mode?: number; max?: number } = {},
): Quantile {
  const checked = minModeAndMax("pert", options), { min, mode, max } = checked;
  const [below, above] = sharesAt(min, mode, max);
  return quantileOf("pert", checked, betaBetween(1 + 4 * below, 1 + 4 * above, min, max));
}
