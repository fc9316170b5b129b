/** Confidence intervals of chances and of quantiles. */

import { log } from "../../core/math.ts";
import { beta, binomial } from "../../sampling/quantiles/mod.ts";

export type Interval = [low: number, high: number];

/** Clopper and Pearson's interval (Biometrika 26, 1934), which never covers less than it says. */
export function binomialInterval(hits: number, count: number, confidence: number): Interval {
  const tail = (1 - confidence) / 2, misses = count - hits;
  return [
    hits === 0 ? 0 : beta({ alpha: hits, beta: misses + 1 })(tail),
    misses === 0 ? 1 : beta({ alpha: hits + 1, beta: misses })(1 - tail),
  ];
}

/**
 * The interval of a chance whose `error` comes from scrambles. They count in whole hits, so they may
 * all agree. It allows for as many further hits as can go unseen: -ln(α / 2), or 3.7 at 95%.
 */
export function scrambledInterval(
  chance: number,
  error: number,
  count: number,
  confidence: number,
): Interval {
  const unseen = -log((1 - confidence) / 2) / count;
  const reach = Math.sqrt(error * error + unseen * unseen);
  return [Math.max(chance - reach, 0), Math.min(chance + reach, 1)];
}

/**
 * The ranks between whose values the quantile at `p` lies, whatever the distribution, since the
 * number of values below it is binomial. Rank 0 and rank `count + 1` stand for no bound.
 */
export function quantileRanks(p: number, count: number, confidence: number): Interval {
  const tail = (1 - confidence) / 2, countBelow = binomial({ n: count, p });
  return [countBelow(tail), countBelow(1 - tail) + 1];
}
