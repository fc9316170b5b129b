/** Quantiles of counts, by a search of the distribution function. */

import { exp } from "../../core/math.ts";
import type { Tails } from "../special/log_concave.ts";
import { normalInverse } from "../special/normal.ts";
import type { Invertible } from "./invertible.ts";

/**
 * A p that is past a step by less than this share of its tail counts as on the step. So rounding
 * does not decide a tie, such as the median of three coins or the 0.9 of a chance of 0.1.
 */
const TIE = 2 ** -45;

/** The `cdf` of an `Invertible`, from the chances up to a count and above it. */
export function stepAt(upTo: number, above: number): number {
  if (upTo < above) return upTo * (1 + TIE);
  const tail = above * (1 - TIE), p = 1 - tail;
  // Rounded down, since near 1 one double's gap can be many counts wide.
  return 1 - p < tail ? p - 2 ** -53 : p;
}

/** `stepAt`, where the chance up to the count is the upper of `tails`. */
export function stepOf({ logLower, logUpper }: Tails): number {
  return stepAt(exp(logUpper), exp(logLower));
}

/** The count at `position` among steps at 1, 2, 3, ..., where one that it rounds past is a tie. */
export function stepsUpTo(position: number): number {
  return Math.ceil(position * (1 - 2 ** -51)) - 1;
}

/** A count from `min` to `max`. `cdf` is called from `min` to `max` - 1. */
export function searched(
  min: number,
  max: number,
  cdf: (k: number) => number,
  { mean, variance } = { mean: min, variance: 0 },
): Invertible {
  const last = Math.min(max, Number.MAX_SAFE_INTEGER);
  const invert = (p: number, q: number): number => {
    const guess = Math.round(mean + Math.sqrt(variance) * normalInverse(p, q));
    let low = Math.max(min, Math.min(guess, last)), high = low;
    for (let stride = 1; high < last && cdf(high) < p; stride *= 2) {
      [low, high] = [high + 1, Math.min(high + stride, last)];
    }
    if (low <= guess) {
      for (let stride = 1; low > min && cdf(low - 1) >= p; stride *= 2) {
        [low, high] = [Math.max(low - stride, min), low - 1];
      }
    }
    return firstReaching(cdf, p, low, high);
  };
  return { min, max, invert, cdf, isCount: true };
}

/** The least count from `low` whose `cdf` reaches `p`, which that of `high` is known to do. */
export function firstReaching(
  cdf: (k: number) => number,
  p: number,
  low: number,
  high: number,
): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (cdf(middle) < p) low = middle + 1;
    else high = middle;
  }
  return low;
}
