import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { BETA_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { betaBetween } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { drawArcsine } from "./arcsine.ts";
import { GammaRatio } from "./beta_prime.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type AlphaAndBeta, alphaAndBeta } from "./shared/options.ts";

/** `odds` is set to the two shapes. */
export function drawBeta(rng: Bits, odds: GammaRatio): number {
  const x = odds.draw(rng);
  // The first form is the more accurate near 0, and the second near 1.
  return x < 1000 ? x / (1 + x) : 1 - 1 / (1 + x);
}

const BETA: Law<AlphaAndBeta> = {
  name: "beta",
  read: (options) => alphaAndBeta("beta", options),
  kernel: BETA_KERNEL,
  prepare(rng, { alpha, beta }) {
    // The two usual uninformative priors have faster methods.
    if (alpha === 1 && beta === 1) return () => rng.nextDouble();
    if (alpha === 0.5 && beta === 0.5) return () => drawArcsine(rng, 0, 1);
    const odds = new GammaRatio().set(alpha, beta, false);
    return () => drawBeta(rng, odds);
  },
};

/**
 * The beta distribution, with the shapes `alpha` and `beta`.
 *
 * Support: 0 to 1. NumPy: `beta(alpha, beta)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const share = distributions.beta(createRng(42), { alpha: 2, beta: 5 });
 * console.log(share.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The shapes `alpha` and `beta`, both above 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function beta(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  return realSampler(BETA, rng, options);
}

/**
 * The quantile function of the beta distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.beta({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.beta`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function betaQuantile(options: { alpha: number; beta: number }): Quantile {
  const checked = alphaAndBeta("beta", options), { alpha, beta } = checked;
  return quantileOf("beta", checked, betaBetween(alpha, beta, 0, 1));
}
