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

/** X / Y, for gamma values of shapes `a` and `b`, each drawn as in gamma.ts. */
export class GammaRatio {
  readonly #x = new MarsagliaTsang();
  readonly #y = new MarsagliaTsang();
  /** Each exponent is scaled by the least shape, so that their difference is never ∞ - ∞. */
  #least = 0;
  #xWeight = 0;
  #yWeight = 0;
  #logFactor = 0;

  set(a: number, b: number): this {
    if (a < 1 || b < 1) return this.#setScaled(a, 1, b, 1);
    this.#x.set(a, 1);
    this.#y.set(b, 1);
    this.#least = 1;
    return this;
  }

  /** Like `set`, but each value is divided by its mean. */
  setNormalized(a: number, b: number): this {
    this.#setScaled(a, a > 1 ? 1 / a : 1, b, b > 1 ? 1 / b : 1);
    if (this.#least < 1) this.#logFactor = log(Math.min(b, 1)) - log(Math.min(a, 1));
    return this;
  }

  #setScaled(a: number, xScale: number, b: number, yScale: number): this {
    this.#x.set(a < 1 ? a + 1 : a, xScale);
    this.#y.set(b < 1 ? b + 1 : b, yScale);
    this.#least = Math.min(a, b);
    this.#xWeight = a < 1 ? this.#least / a : 0;
    this.#yWeight = b < 1 ? this.#least / b : 0;
    this.#logFactor = 0;
    return this;
  }

  draw(rng: Bits): number {
    const ratio = this.#x.draw(rng) / this.#y.draw(rng);
    return saturate(this.#least < 1 ? ratio * this.#drawFactor(rng) : ratio);
  }

  #drawFactor(rng: Bits): number {
    const x = this.#xWeight * nextExponential(rng), y = this.#yWeight * nextExponential(rng);
    return exp((y - x) / this.#least + this.#logFactor);
  }
}

const BETA_PRIME: Law<AlphaAndBeta> = {
  name: "betaPrime",
  read: (options) => alphaAndBeta("betaPrime", options),
  kernel: BETA_PRIME_KERNEL,
  prepare(rng, { alpha, beta }) {
    const odds = new GammaRatio().set(alpha, beta);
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
