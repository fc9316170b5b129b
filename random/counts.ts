/**
 * Poisson and binomial counts with no set-up to speak of. Both are exact inversions: of a uniform
 * value for a small mean, and of a normal one otherwise. A Poisson count is the binomial count of
 * endless trials, each with chance 0.
 */

import { exp, log1p } from "../core/math.ts";
import type { Bits } from "../sampling/methods/bits.ts";
import { SMALL_MEAN } from "../sampling/methods/inversion.ts";
import { binomialWeight, probabilityAtMean } from "../sampling/methods/probability.ts";
import { clamp } from "../sampling/methods/reals.ts";
import { nextNormal } from "../sampling/methods/ziggurat.ts";
import { normalCdf } from "../sampling/special/normal.ts";

/** Beyond this variance, a count is in doubt less than once in 10^12 draws, and takes long to settle. */
const SETTLED_UP_TO = 1e12;

export class Counts {
  /** The normal value to invert. As an argument, V8 would box it. */
  deviate = 0;
  #n = 0;
  #p = 0;
  #mean = 0;

  setPoisson(mean: number): this {
    this.#n = Infinity;
    this.#p = 0;
    this.#mean = mean;
    return this;
  }

  /** `p` is at most 1/2. */
  setBinomial(n: number, p: number): this {
    this.#n = n;
    this.#p = p;
    this.#mean = n * p;
    return this;
  }

  draw(rng: Bits): number {
    const n = this.#n, p = this.#p, mean = this.#mean;
    if (mean >= SMALL_MEAN) {
      this.deviate = nextNormal(rng);
      return this.invert();
    }
    for (;;) {
      // P(k + 1) / P(k) is (growth - odds k) / (k + 1). The sums are in units of P(0), so that they
      // need not wait for it, and go four at a time, since each branch is a coin toss.
      const odds = p === 0 ? 0 : p / (1 - p), growth = p === 0 ? mean : odds * n;
      const u = rng.nextDouble() * exp(p === 0 ? mean : -n * log1p(-p));
      for (let k = 0, term = 1, sum = 0; sum + term > sum; k += 4) {
        const rest = growth - odds * k, first = sum + term;
        const second = first + (term *= rest / (k + 1));
        const third = second + (term *= (rest - odds) / (k + 2));
        sum = third + (term *= (rest - 2 * odds) / (k + 3));
        const count = k + Number(u >= first) + Number(u >= second) + Number(u >= third);
        if (u < sum && count <= n) return count;
        term *= (rest - 3 * odds) / (k + 4);
      }
      // Rounding left the whole sum short of the uniform value, which is drawn again.
    }
  }

  /** The least count k for which P(K ≤ k) is at least Φ(`deviate`), for a mean from 10. */
  invert(): number {
    const p = this.#p, mean = this.#mean;
    // The count is the whole part of a Cornish-Fisher series in the normal value, unless that is
    // nearer to an integer than the series' error: Giles, "Algorithm 955: Approximation of the
    // Inverse Poisson Cumulative Distribution Function", ACM TOMS 42(1), 2016. A test holds the
    // bound on the error against exact sums.
    const z = this.deviate, z2 = z * z, pq = p - p * p, skew = 1 - 2 * p;
    const variance = mean - mean * p, whole = Math.floor(mean);
    const slope = z + z * (14 * pq - 2 - (1 + 2 * pq) * z2) * (1 / 72 / variance);
    // The mean's whole part stays apart, so that a huge one rounds nothing away.
    const x = mean - whole + (2 + 2 * p + skew * z2) * (1 / 6) + Math.sqrt(variance) * slope;
    const steps = Math.floor(x), margin = 0.5 - Math.abs(x - steps - 0.5);
    const errorTimesVariance = (4 + z2 * (2 + z2)) * (0.4 + skew) * (1 / 128);
    if (margin * variance > errorTimesVariance || variance > SETTLED_UP_TO) return whole + steps;
    return this.settle(whole + steps);
  }

  /** Inverts a normal value by exact sums, from a `guess`. The lesser tail keeps its digits. */
  settle(guess: number): number {
    const chance = normalCdf(-Math.abs(this.deviate));
    let k = clamp(guess, 0, this.#n);
    if (this.deviate < 0) {
      while (this.#tailFrom(k, -1) < chance) k++;
      while (k > 0 && this.#tailFrom(k - 1, -1) >= chance) k--;
    } else {
      while (k < this.#n && this.#tailFrom(k + 1, 1) > chance) k++;
      while (k > 0 && this.#tailFrom(k, 1) <= chance) k--;
    }
    return k;
  }

  /** The chance of the count `k` or one beyond it, in the direction `step`. */
  #tailFrom(k: number, step: number): number {
    const n = this.#n, p = this.#p, odds = p / (1 - p), growth = p === 0 ? this.#mean : odds * n;
    let term = binomialWeight(n, k, k - this.#mean) / (p === 0 ? 1 : probabilityAtMean(n)), sum = 0;
    for (; sum + term > sum; k += step) {
      sum += term;
      term *= step > 0 ? (growth - odds * k) / (k + 1) : k / (growth - odds * (k - 1));
    }
    return sum;
  }
}
