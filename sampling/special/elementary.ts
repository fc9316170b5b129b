/** Elementary expressions, in forms that neither cancel nor overflow before their result does. */

import { exp, expm1, log, log1p } from "../../core/math.ts";

/** log(p), for a chance `p` whose complement is `q`. Only the lesser of the two need be exact. */
export function logChance(p: number, q: number): number {
  return p < q ? log(p) : log1p(-q);
}

/** log(1 - e^x), for `x` up to 0. */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? log(-expm1(x)) : log1p(-exp(x));
}

/** log(e^x + e^y). */
export function logAddExp(x: number, y: number): number {
  return Math.max(x, y) + log1p(exp(-Math.abs(x - y)));
}

/** log(1 + x / y), for positive numbers. */
export function log1pRatio(x: number, y: number): number {
  return x / y < Infinity ? log1p(x / y) : log(x) - log(y);
}

/** factor e^x. A positive factor that may itself have left the doubles comes with its logarithm. */
export function timesExp(factor: number, x: number, logFactor?: number): number {
  const isPlain = Math.abs(x) < 700 && factor > 1e-300 && factor < Infinity;
  return isPlain ? factor * exp(x) : exp((logFactor ?? log(factor)) + x);
}

/** weight (e^x - 1 - x), for a positive weight. */
export function expRemainder(weight: number, x: number): number {
  if (x > 700) return timesExp(weight, x);
  if (!(Math.abs(x) < 0.5)) return weight * (expm1(x) - x);
  let sum = 0;
  for (let term = 0.5, n = 3; sum + term !== sum; term *= x / n++) sum += term;
  return weight * x * x * sum;
}

/**
 * What rounding takes from x y: Dekker, "A Floating-Point Technique for Extending the Available
 * Precision", Numerische Mathematik 18, 1971.
 */
export function productError(x: number, y: number): number {
  const xHigh = upperHalf(x), xLow = x - xHigh, yHigh = upperHalf(y), yLow = y - yHigh;
  return xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

function upperHalf(x: number): number {
  const spread = (2 ** 27 + 1) * x;
  return spread - (spread - x);
}
