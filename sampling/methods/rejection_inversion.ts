import { exp, expm1, log, log1p } from "../../core/math.ts";
import { toInt } from "../../core/numbers.ts";
import { ZIPF_RANKS_KERNEL } from "../kernels/embedded.ts";
import { type Method, withoutKernel } from "../kernels/method.ts";
import type { Bits } from "./bits.ts";
import { clamp } from "./reals.ts";

/** (e^t - 1) / t, by its series near 0. */
function expm1Ratio(t: number): number {
  return Math.abs(t) > 1e-8 ? expm1(t) / t : 1 + t / 2 * (1 + t / 3);
}

/** ln(1 + t) / t, by its series near 0. */
function log1pRatio(t: number): number {
  return Math.abs(t) > 1e-8 ? log1p(t) / t : 1 - t * (1 / 2 - t / 3);
}

/**
 * Zipf ranks up to an `n` below 2^31: Hörmann and Derflinger, "Rejection-Inversion to Generate
 * Variates from Monotone Discrete Distributions", ACM TOMACS 6(3), 1996.
 */
export class RejectionInversion {
  #n = 0;
  #exponent = 0;
  /** The values of H between which a point is drawn. */
  #bottom = 0;
  #top = 0;
  /** A point no further than this below its rank is accepted untested. */
  #squeeze = 0;

  set(n: number, exponent: number): this {
    if (n === this.#n && exponent === this.#exponent) return this;
    this.#n = n;
    this.#exponent = exponent;
    this.#bottom = this.#leastAccepted(1);
    this.#top = this.#H(n + 0.5);
    this.#squeeze = 2 - this.#inverseH(this.#leastAccepted(2));
    return this;
  }

  draw(rng: Bits): number {
    const n = this.#n;
    if (this.#exponent === 0) return n === 1 ? 1 : 1 + rng.intBelow(n);
    for (;;) {
      const u = this.#top + rng.nextDouble() * (this.#bottom - this.#top);
      const x = this.#inverseH(u), k = clamp(toInt(x + 0.5), 1, n);
      if (k - x <= this.#squeeze || u >= this.#leastAccepted(k)) return k;
    }
  }

  /** Of the values of H that round to rank k, the top 1 / k^exponent are accepted. */
  #leastAccepted(k: number): number {
    return this.#H(k + 0.5) - exp(-this.#exponent * log(k));
  }

  /** The integral of 1 / t^exponent from 1 to x, in a form that holds at exponent 1 too. */
  #H(x: number): number {
    const logX = log(x);
    return expm1Ratio((1 - this.#exponent) * logX) * logX;
  }

  #inverseH(u: number): number {
    // Rounding can take the product below -1.
    return exp(log1pRatio(Math.max(u * (1 - this.#exponent), -1)) * u);
  }
}

export const ZIPF_RANKS: Method<{ n: number; exponent: number }> = {
  kernel: ZIPF_RANKS_KERNEL,
  prepare(rng, { n, exponent }) {
    const ranks = new RejectionInversion().set(n, exponent);
    if (exponent === 0) return withoutKernel(() => ranks.draw(rng));
    return () => ranks.draw(rng);
  },
};
