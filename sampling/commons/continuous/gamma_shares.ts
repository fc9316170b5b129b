/** The Dirichlet distribution for any concentrations, of which the beta is the case of two. */

import { exp, log } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { AhrensDieterMarsagliaTsangGammaSampler } from "./gamma.ts";
import { nextOpenUnit } from "../../methods/reals.ts";
import { Exponential } from "./ziggurat.ts";

export interface Shares {
  /** Draws shares that sum to 1, into an array that the next draw overwrites. */
  draw(): Float64Array;
}

/** `count` shares, with one concentration for each in `alphas`, or one for them all. */
export function gammaShares(rng: Provider, alphas: readonly number[], count: number): Shares {
  const total = alphas.reduce((sum, alpha) => sum + alpha) * (count / alphas.length);
  // Gammas sum to a usable double about once in 1 / (709 total) tries. This bounds the waste.
  return total < 1e-6 * Math.min(count, 1000)
    ? new JohnkShares(rng, alphas, count)
    : new GammaShares(rng, alphas, count, total);
}

/** Independent gammas, over their sum. */
class GammaShares implements Shares {
  readonly #gammas: ObjectSampler<number>[];
  readonly #shares: Float64Array;

  constructor(rng: Provider, alphas: readonly number[], count: number, total: number) {
    // A power of two keeps the sum finite, and changes no share.
    const scale = total > 1e300 ? 2 ** -64 : 1;
    this.#gammas = alphas.map((alpha) =>
      alpha === 1
        ? Exponential.of(rng, scale)
        : AhrensDieterMarsagliaTsangGammaSampler.of(rng, alpha, scale)
    );
    this.#shares = new Float64Array(count);
  }

  draw(): Float64Array {
    const gammas = this.#gammas, shares = this.#shares;
    for (;;) {
      let sum = 0;
      for (let i = 0; i < shares.length; i++) sum += shares[i] = gammas[i % gammas.length].sample();
      // The shares are independent of the sum, so trying again after an underflow adds no bias.
      if (1 / sum < Infinity) return normalize(shares, sum);
    }
  }
}

/**
 * For concentrations so small that gammas underflow, Jöhnk's method: the powers U^(1 / alpha) over
 * their sum, given that it is at most 1. Even their logarithms can overflow, so these are kept
 * multiplied by the largest alpha.
 */
class JohnkShares implements Shares {
  readonly #rng: Provider;
  readonly #alphas: readonly number[];
  readonly #largestAlpha: number = 0;
  readonly #shares: Float64Array;

  constructor(rng: Provider, alphas: readonly number[], count: number) {
    this.#rng = rng;
    this.#alphas = alphas;
    this.#largestAlpha = alphas.reduce((a, b) => Math.max(a, b));
    this.#shares = new Float64Array(count);
  }

  draw(): Float64Array {
    const alphas = this.#alphas, unit = this.#largestAlpha, shares = this.#shares;
    for (;;) {
      let top = -Infinity, sum = 0;
      for (let i = 0; i < shares.length; i++) {
        shares[i] = log(nextOpenUnit(this.#rng)) * (unit / alphas[i % alphas.length]);
        top = Math.max(top, shares[i]);
      }
      for (let i = 0; i < shares.length; i++) sum += shares[i] = exp((shares[i] - top) / unit);
      if (top / unit + log(sum) <= 0) return normalize(shares, sum);
    }
  }
}

function normalize(values: Float64Array, sum: number): Float64Array {
  const factor = 1 / sum;
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}
