/**
 * Poisson and binomial counts with no set-up to speak of. Both are exact inversions: of a uniform
 * value for a small mean, and of a normal one otherwise. A Poisson count is the binomial count of
 * endless trials, each with chance 0.
 */

import { POISSON_GRID } from "../core/kernels/layout.ts";
import { scratch } from "../core/kernels/scratch.ts";
import { exp, log1p } from "../core/math.ts";
import type { Bits } from "../sampling/methods/bits.ts";
import { SMALL_MEAN } from "../sampling/methods/inversion.ts";
import { binomialWeight, probabilityAtMean } from "../sampling/methods/probability.ts";
import { clamp } from "../sampling/methods/reals.ts";
import { nextNormal } from "../sampling/methods/ziggurat.ts";
import { normalCdf } from "../sampling/special/normal.ts";

/**
 * Beyond this variance, a count is in doubt less than once in 10^12 draws, and takes long to
 * settle.
 */
const SETTLED_UP_TO = 1e12;

// A small Poisson count rises with both its mean and its uniform value. So if it is the same at two
// opposite corners of a cell in their grid, it is the same all over, as it is in five cells of six.
const ROWS_PER_UNIT = 16;
const COLUMN_BITS = 7;
const COLUMNS = 128;
/** For the means below SMALL_MEAN. */
const CELLS = 20_480;

/**
 * How far outside a cell its corners are taken: far more than rounding can shift a count's edge.
 */
const RIM = 1e-9;

/** For each cell: 0 until it is first met, then MIXED, or else its count plus ONE_COUNT. */
const poissonGrid = /* @__PURE__ */ new Uint8Array(scratch, POISSON_GRID, CELLS);
const MIXED = 1;
const ONE_COUNT = 2;

export function drawPoisson(rng: Bits, mean: number): number {
  if (mean >= SMALL_MEAN) return invertCount(nextNormal(rng), Infinity, 0, mean);
  for (;;) {
    const u = rng.nextDouble(), known = lookUpPoisson(u, mean);
    if (known >= 0) return known;
    const count = searchPoisson(u, mean);
    if (count >= 0) return count;
  }
}

/** The count that `u` gives for a small mean, or a negative number if the grid does not tell. */
export function lookUpPoisson(u: number, mean: number): number {
  return poissonGrid[(mean * ROWS_PER_UNIT | 0) << COLUMN_BITS | u * COLUMNS] - ONE_COUNT;
}

/** That count by a search, or -1 if it takes another `u`. It also fills in the grid. */
export function searchPoisson(u: number, mean: number): number {
  const row = mean * ROWS_PER_UNIT | 0,
    column = u * COLUMNS | 0,
    cell = row << COLUMN_BITS | column;
  if (poissonGrid[cell] === 0) poissonGrid[cell] = surveyCell(row, column);
  return searchCount(u, Infinity, 0, mean);
}

export function drawBinomial(rng: Bits, n: number, p: number): number {
  const rareChance = p > 0.5 ? 1 - p : p, mean = n * rareChance;
  let rare = mean >= SMALL_MEAN ? invertCount(nextNormal(rng), n, rareChance, mean) : -1;
  while (rare < 0) rare = searchCount(rng.nextDouble(), n, rareChance, mean);
  return p > 0.5 ? n - rare : rare;
}

function surveyCell(row: number, column: number): number {
  const least = searchCount(column / COLUMNS - RIM, Infinity, 0, row / ROWS_PER_UNIT);
  const most = searchCount((column + 1) / COLUMNS + RIM, Infinity, 0, (row + 1) / ROWS_PER_UNIT);
  return least === most ? least + ONE_COUNT : MIXED;
}

// Below, the count is of `n` trials with a chance `p` of at most 1/2, and has this `mean`.

/** The least count k for which P(K ≤ k) is above `u`, or -1 if rounding leaves all short. */
export function searchCount(u: number, n: number, p: number, mean: number): number {
  // P(k + 1) / P(k) is (growth - odds k) / (k + 1). The sums are in units of P(0), so that they
  // need not wait for it, and go four at a time, since each branch is a coin toss.
  const odds = p === 0 ? 0 : p / (1 - p), growth = p === 0 ? mean : odds * n;
  const goal = u * exp(p === 0 ? mean : -n * log1p(-p));
  for (let k = 0, term = 1, sum = 0; sum + term > sum; k += 4) {
    const rest = growth - odds * k, first = sum + term;
    const second = first + (term *= rest / (k + 1));
    const third = second + (term *= (rest - odds) / (k + 2));
    sum = third + (term *= (rest - 2 * odds) / (k + 3));
    if (goal < sum) {
      const count = k + (Number(goal >= first) + Number(goal >= second) + Number(goal >= third));
      if (count <= n) return count;
    }
    term *= (rest - 3 * odds) / (k + 4);
  }
  return -1;
}

/**
 * The least count k for which P(K ≤ k) is at least Φ(`z`), for a mean from 10.
 *
 * It is the whole part of a Cornish-Fisher series in z, unless that is nearer to an integer than
 * the series' error: Giles, "Algorithm 955: Approximation of the Inverse Poisson Cumulative
 * Distribution Function", ACM TOMS 42(1), 2016. A test holds the bound on the error against exact
 * sums.
 */
export function invertCount(z: number, n: number, p: number, mean: number): number {
  const z2 = z * z, pq = p - p * p, skew = 1 - 2 * p;
  const variance = mean - mean * p, whole = Math.floor(mean);
  const slope = z + z * (14 * pq - 2 - (1 + 2 * pq) * z2) * (1 / 72 / variance);
  // The mean's whole part stays apart, so that a huge one rounds nothing away.
  const x = mean - whole + (2 + 2 * p + skew * z2) * (1 / 6) + Math.sqrt(variance) * slope;
  const steps = Math.floor(x), margin = 0.5 - Math.abs(x - steps - 0.5);
  const errorTimesVariance = (4 + z2 * (2 + z2)) * (0.4 + skew) * (1 / 128);
  const isSure = margin * variance > errorTimesVariance || variance > SETTLED_UP_TO;
  return isSure ? whole + steps : +settleCount(z, n, p, mean, whole + steps);
}

/** Inverts `z` by exact sums, from a `guess`. The lesser tail keeps its digits. */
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
  const odds = p / (1 - p), growth = p === 0 ? mean : odds * n;
  let term = binomialWeight(n, k, k - mean) / (p === 0 ? 1 : probabilityAtMean(n)), sum = 0;
  for (; sum + term > sum; k += step) {
    sum += term;
    term *= step > 0 ? (growth - odds * k) / (k + 1) : k / (growth - odds * (k - 1));
  }
  return sum;
}
