import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, expm1, log, log1p } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { KUMARASWAMY_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import type { Inverse } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { log1mExp, logChance } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type AlphaAndBeta, alphaAndBeta } from "./shared/options.ts";

/** log(1 - exp(-t)). Each form keeps the digits that the other would cancel. */
function logOfComplement(t: number): number {
  return t < 2 ? log(-expm1(-t)) : log1p(-exp(-t));
}

/** By inversion, from an exponential value. */
export function drawKumaraswamy(rng: Bits, alpha: number, beta: number): number {
  return exp(logOfComplement(nextExponential(rng) / beta) / alpha);
}

const KUMARASWAMY: Law<AlphaAndBeta> = {
  name: "kumaraswamy",
  read: (options) => alphaAndBeta("kumaraswamy", options),
  kernel: KUMARASWAMY_KERNEL,
  prepare: (rng, { alpha, beta }) => () => drawKumaraswamy(rng, alpha, beta),
};

/**
 * The Kumaraswamy distribution, whose distribution function is 1 - (1 - x^`alpha`)^`beta`.
 *
 * Support: 0 to 1. NumPy: `beta(1, beta) ** (1 / alpha)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const level = distributions.kumaraswamy(createRng(42), { alpha: 2, beta: 5 });
 * console.log(level.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The shapes `alpha` and `beta`, both above 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function kumaraswamy(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  return realSampler(KUMARASWAMY, rng, options);
}

/**
 * The quantile function of the Kumaraswamy distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.kumaraswamy({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.kumaraswamy`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function kumaraswamyQuantile(options: { alpha: number; beta: number }): Quantile {
  const checked = alphaAndBeta("kumaraswamy", options), { alpha, beta } = checked;
  const invert: Inverse = (p, q) => {
    // x^alpha is 1 - e^-t, which is t itself long before t underflows.
    const wait = -logChance(q, p), t = wait / beta;
    return exp((t < 1e-20 ? log(wait) - log(beta) : log1mExp(-t)) / alpha);
  };
  return quantileOf("kumaraswamy", checked, { min: 0, max: 1, invert });
}
