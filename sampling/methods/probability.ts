/**
 * Probabilities of counts that stay accurate up to 2^53, where a difference of log-factorials has
 * no digit left: Loader, "Fast and Accurate Computation of Binomial Probabilities", 2000.
 */

import { exp, log } from "../../core/math.ts";
import type { Support } from "../numeric.ts";
import { STIRLING_FROM, stirlingSeries } from "../special/stirling.ts";
import { reach } from "./tail.ts";

/** The counts from 0 to `most` that are within reach of `mean`. */
export function supportAround(mean: number, variance: number, most: number): Support {
  const distance = reach(variance);
  return [Math.max(0, Math.floor(mean - distance)), Math.min(most, Math.ceil(mean + distance))];
}

/**
 * The Poisson probability of `count`, at the mean `count - excess`. The result hangs on the
 * excess, of which a huge mean would keep too few digits.
 */
export function poissonProbability(count: number, excess: number): number {
  if (count >= STIRLING_FROM) {
    return exp(-stirlingSeries(count) - deviance(count, excess)) / Math.sqrt(2 * Math.PI * count);
  }
  const mean = count - excess;
  let probability = exp(-mean);
  for (let k = 1; k <= count; k++) probability *= mean / k;
  return probability;
}

/** The Poisson probability of a count that equals the mean. */
export function probabilityAtMean(count: number): number {
  return poissonProbability(count, 0);
}

/**
 * In proportion to the binomial probability of `count` in `n` trials, which may be endless: the
 * successes and the failures are Poisson counts, given their sum.
 */
export function binomialWeight(n: number, count: number, excess: number): number {
  const successes = poissonProbability(count, excess);
  return n === Infinity ? successes : successes * poissonProbability(n - count, -excess);
}

/** count log(count / mean) - excess, by a series where the two would cancel. */
function deviance(count: number, excess: number): number {
  const v = excess / (2 * count - excess);
  if (Math.abs(v) >= 0.1) return count * log(count / (count - excess)) - excess;
  let sum = excess * v, power = 2 * count * v;
  for (let j = 3;; j += 2) {
    power *= v * v;
    const next = sum + power / j;
    if (next === sum) return sum;
    sum = next;
  }
}
