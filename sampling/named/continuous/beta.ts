/** The beta distribution and its kin. */

import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, expm1, log, log1p } from "../../../core/math.ts";
import { Exponential } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { Arcsine, Uniform } from "./bounded.ts";
import { GammaRatio } from "./gamma.ts";
import { alphaAndBeta } from "./options.ts";

export class Beta extends ContinuousBase {
  readonly #odds: GammaRatio;

  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, alpha, beta);
    this.#odds = new GammaRatio(rng, alpha, beta, false);
  }

  sample(): number {
    const odds = this.#odds.sample();
    // The first form is the more accurate near 0, and the second near 1.
    return odds < 1000 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
  }
}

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
 */
export function beta(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  const [a, b] = alphaAndBeta("beta", options);
  // The two usual uninformative priors have faster methods.
  if (a === 1 && b === 1) return new Uniform(rng, 0, 1);
  if (a === 0.5 && b === 0.5) return new Arcsine(rng, 0, 1);
  return new Beta(rng, a, b);
}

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
 */
export function betaPrime(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  return new GammaRatio(rng, ...alphaAndBeta("betaPrime", options), false);
}

export class Kumaraswamy extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #alpha: number = 0;
  readonly #beta: number = 0;

  constructor(rng: UniformRandomProvider, alpha: number, beta: number) {
    super(rng, alpha, beta);
    this.#exponential = Exponential.of(rng);
    this.#alpha = alpha;
    this.#beta = beta;
  }

  sample(): number {
    // Inversion. Each form of log(1 - exp(-t)) keeps the digits that the other would cancel.
    const t = this.#exponential.sample() / this.#beta;
    return exp((t < 2 ? log(-expm1(-t)) : log1p(-exp(-t))) / this.#alpha);
  }
}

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
 */
export function kumaraswamy(
  rng: UniformRandomProvider,
  options: { alpha: number; beta: number },
): ContinuousSampler {
  return new Kumaraswamy(rng, ...alphaAndBeta("kumaraswamy", options));
}
