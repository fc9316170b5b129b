import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, log } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { BETA_PRIME_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { saturate } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { betaOdds, onHalfLine } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type AlphaAndBeta, alphaAndBeta } from "./shared/options.ts";

/** X / Y, for gamma values of shapes `a` and `b`, whose factors for a small shape are taken as one. */
export class GammaRatio {
  readonly #x = new MarsagliaTsang();
  readonly #y = new MarsagliaTsang();
  #a = 0;
  #b = 0;
  #isNormalized = false;
  /** Each exponent is scaled by the least shape, so that their difference is never ∞ - ∞. */
  #least = 0;
  #xWeight = 0;
  #yWeight = 0;
  #logFactor = 0;
  #value = 0;

  /** If `isNormalized`, each gamma value is divided by its mean. */
  set(a: number, b: number, isNormalized: boolean): this {
    this.#a = a;
    this.#b = b;
    this.#isNormalized = isNormalized;
    this.#setUp();
    return this;
  }

  #setUp(): void {
    const a = this.#a, b = this.#b, isNormalized = this.#isNormalized;
    this.#x.set(a < 1 ? a + 1 : a, isNormalized && a > 1 ? 1 / a : 1);
    this.#y.set(b < 1 ? b + 1 : b, isNormalized && b > 1 ? 1 / b : 1);
    const least = a >= 1 && b >= 1 ? 1 : Math.min(a, b);
    this.#least = least;
    if (least === 1) return;
    this.#xWeight = a < 1 ? least / a : 0;
    this.#yWeight = b < 1 ? least / b : 0;
    this.#logFactor = isNormalized ? log(Math.min(b, 1)) - log(Math.min(a, 1)) : 0;
  }

  draw(rng: Bits): number {
    this.#drawValue(rng);
    return this.#value;
  }

  #drawValue(rng: Bits): void {
    let ratio = this.#x.draw(rng) / this.#y.draw(rng);
    if (this.#least < 1) {
      const x = this.#xWeight * nextExponential(rng), y = this.#yWeight * nextExponential(rng);
      ratio *= exp((y - x) / this.#least + this.#logFactor);
    }
    this.#value = saturate(ratio);
  }
}

const BETA_PRIME: Law<AlphaAndBeta> = {
  name: "betaPrime",
  read: (options) => alphaAndBeta("betaPrime", options),
  kernel: BETA_PRIME_KERNEL,
  prepare(rng, { alpha, beta }) {
    const odds = new GammaRatio().set(alpha, beta, false);
    return () => odds.draw(rng);
  },
};

/**
 * The odds x / (1 - x) of a beta value x, with the shapes `alpha` and `beta`.
 *
 * Support: from 0. SciPy: `betaprime(alpha, beta)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const odds = distributions.betaPrime(createRng(42), { alpha: 2, beta: 5 });
 * console.log(odds.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The shapes `alpha` and `beta`, both above 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function betaPrime(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  return realSampler(BETA_PRIME, rng, options);
}

/**
 * The quantile function of the beta prime distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.betaPrime({ alpha: 2, beta: 5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.betaPrime`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function betaPrimeQuantile(options: { alpha: number; beta: number }): Quantile {
  const checked = alphaAndBeta("betaPrime", options), { alpha, beta } = checked;
  return quantileOf("betaPrime", checked, onHalfLine(betaOdds(alpha, beta)));
}
