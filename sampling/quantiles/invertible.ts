/** A distribution as its quantile function sees it, and the shapes of support that many share. */

import { log } from "../../core/math.ts";
import { locate } from "../methods/reals.ts";
import { timesExp } from "../special/elementary.ts";
import { IncompleteBeta } from "../special/incomplete_beta.ts";

/**
 * The value with the chance `p` below it and `q` above. Both are above 0. The lesser is exact and
 * the greater may be rounded, so that either tail keeps its digits.
 */
export type Inverse = (p: number, q: number) => number;

/** What a distribution gives to have a quantile function, and to be an input of a model. */
export interface Invertible {
  /** The ends of the support, which may be infinite. */
  readonly min: number;
  readonly max: number;
  /** May overflow, and may stray past an end by rounding. It is not called if `min` is `max`. */
  readonly invert: Inverse;
  /** Whether the values are integers. */
  readonly isCount?: boolean;
  /** For counts, if it is worth remembering: the greatest p whose quantile is at most `k`. */
  readonly cdf?: (k: number) => number;
}

/** A value from 0, without end. */
export function onHalfLine(invert: Inverse): Invertible {
  return scaled(1, invert);
}

/** A value from `min` without end, or `min` itself if `scale` is 0. */
export function scaled(scale: number, invert: Inverse, min = 0): Invertible {
  return { min, max: scale === 0 ? min : Infinity, invert };
}

/** `location` + `scale` z, where z has the inverse `standard` and no bounds. */
export function onLine(location: number, scale: number, standard: Inverse): Invertible {
  const reach = scale === 0 ? 0 : Infinity;
  const invert: Inverse = (p, q) => locate(standard(p, q), location, scale);
  return { min: location - reach, max: location + reach, invert };
}

/** The inverse of a symmetric distribution, from that of its absolute value. */
export function symmetric(absolute: Inverse): Inverse {
  return (p, q) => p === q ? 0 : p < q ? -absolute(1 - 2 * p, 2 * p) : absolute(1 - 2 * q, 2 * q);
}

/** The point that parts [min, max] into the shares `below` and `above`, from the nearer end. */
export function pointAt(min: number, max: number, below: number, above: number): number {
  const width = max - min;
  if (width === Infinity) return above * min + below * max;
  return below < above ? min + width * below : max - width * above;
}

/** The shares of [min, max] below and above `x`. */
export function sharesAt(min: number, x: number, max: number): [below: number, above: number] {
  if (max - min === Infinity) return sharesAt(min / 2, x / 2, max / 2);
  return min === max ? [0.5, 0.5] : [(x - min) / (max - min), (max - x) / (max - min)];
}

/** The inverse of the odds x / (1 - x) of a beta variate x. */
export function betaOdds(a: number, b: number): Inverse {
  const beta = new IncompleteBeta(a, b), logRatio = log(a) - log(b);
  return (p, q) => timesExp(a / b, beta.invert(p, q), logRatio);
}

/** A beta variate that is stretched over [min, max]. */
export function betaBetween(a: number, b: number, min: number, max: number): Invertible {
  const oddsAt = betaOdds(a, b);
  const invert: Inverse = (p, q) => {
    const odds = oddsAt(p, q);
    return pointAt(min, max, odds < 1 ? odds / (1 + odds) : 1 / (1 + 1 / odds), 1 / (1 + odds));
  };
  return { min, max, invert };
}
