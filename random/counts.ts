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

export function drawPoisson(rng: Bits, mean: number): number {
  if (mean < SMALL_MEAN) return searchFromZero(rng, exp(-mean), mean, 0);
  return countAtScore(nextNormal(rng), Infinity, 0, mean);
}

export function drawBinomial(rng: Bits, n: number, p: number): number {
  // The rarer outcome is counted. Its chance is exact.
  const rare = p > 0.5 ? 1 - p : p, mean = n * rare;
  const count = mean < SMALL_MEAN
    ? drawFew(rng, n, rare)
    : countAtScore(nextNormal(rng), n, rare, mean);
  return p > 0.5 ? n - count : count;
}

function drawFew(rng: Bits, n: number, p: number): number {
  const odds = p / (1 - p);
  return searchFromZero(rng, exp(n * log1p(-p)), odds * n, odds);
}

/** `first` is P(0), and P(k + 1) / P(k) is (growth - odds k) / (k + 1). */
function searchFromZero(rng: Bits, first: number, growth: number, odds: number): number {
  for (;;) {
    let rest = rng.nextDouble();
    for (let k = 0, probability = first; probability > 0; k++) {
      if (rest < probability) return k;
      rest -= probability;
      probability *= (growth - odds * k) / (k + 1);
    }
    // Rounding left the whole sum short of the deviate, which is drawn again.
  }
}

/**
 * The least count k with P(K ≤ k) ≥ Φ(z), for `n` trials of a chance `p` up to 1/2, and a mean from
 * 10. It is the whole part of a Cornish-Fisher series in z, unless that is nearer to an integer
 * than the series' error: Giles, "Algorithm 955: Approximation of the Inverse Poisson Cumulative
 * Distribution Function", ACM TOMS 42(1), 2016. The tests hold the bound on the error to account.
 */
export function countAtScore(z: number, n: number, p: number, mean: number): number {
  const pq = p - p * p, skew = 1 - 2 * p, variance = mean - mean * p;
  const sd = Math.sqrt(variance), z2 = z * z, whole = Math.floor(mean);
  // The mean's whole part stays apart, so that a huge one rounds nothing away.
  const x = mean - whole + sd * z + (2 + 2 * p + skew * z2) * (1 / 6) +
    z * (14 * pq - 2 - (1 + 2 * pq) * z2) / (72 * sd);
  const steps = Math.floor(x), margin = 0.5 - Math.abs(x - steps - 0.5);
  const errorTimesVariance = (4 + z2 * (2 + z2)) * (0.4 + skew) * (1 / 128);
  if (margin * variance > errorTimesVariance || variance > SETTLED_UP_TO) return whole + steps;
  return settleCount(z, n, p, mean, whole + steps);
}

/** `countAtScore` by sums of probabilities, from a `guess`. The lesser tail keeps its digits. */
export function settleCount(z: number, n: number, p: number, mean: number, guess: number): number {
  const chance = normalCdf(-Math.abs(z));
  let k = clamp(guess, 0, n);
  if (z < 0) {
    while (tailFrom(k, -1, n, p, mean) < chance) k++;
    while (k > 0 && tailFrom(k - 1, -1, n, p, mean) >= chance) k--;
  } else {
    while (k < n && tailFrom(k + 1, 1, n, p, mean) > chance) k++;
    while (k > 0 && tailFrom(k, 1, n, p, mean) <= chance) k--;
  }
  return k;
}

/** The chance of the count `k` or one beyond it, in the direction `step`. */
function tailFrom(k: number, step: number, n: number, p: number, mean: number): number {
  const odds = p / (1 - p), growth = n === Infinity ? mean : odds * n;
  let term = binomialWeight(n, k, k - mean) / (n === Infinity ? 1 : probabilityAtMean(n)), sum = 0;
  for (; sum + term > sum; k += step) {
    sum += term;
    term *= step > 0 ? (growth - odds * k) / (k + 1) : k / (growth - odds * (k - 1));
  }
  return sum;
}
