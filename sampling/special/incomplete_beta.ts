/** The incomplete beta function and its inverse. */

import { exp, expm1, log, log1p } from "../../core/math.ts";
import { continuedFraction } from "./continued_fraction.ts";
import {
  expRemainder,
  log1pRatio,
  logAddExp,
  logChance,
  productError,
  timesExp,
} from "./elementary.ts";
import { integrateTails, invertTails, LARGE_SHAPE, type Tails, tailsFrom } from "./log_concave.ts";
import { normalInverse } from "./normal.ts";
import { logGammaRise, stirlingError } from "./stirling.ts";

/** Beside a shape that is not large, one past this gives y the same distribution as any other. */
const ENDLESS_SHAPE = 1e30;

/** One end of a beta distribution: that of x with the shapes (a, b), or of 1 - x with (b, a). */
class End {
  readonly a: number;
  readonly b: number;
  readonly mean: number;
  readonly logMean: number;
  /** Near the end its tail is e^(a `logGrowth` + this). */
  readonly logLead: number;

  constructor(a: number, b: number, logPeak: number) {
    this.a = a;
    this.b = b;
    this.mean = 1 / (1 + b / a);
    this.logMean = -log1pRatio(b, a);
    this.logLead = a < 1
      ? a * this.logMean + logGammaRise(b, a) - logGammaRise(1, a)
      : logPeak - log(a) + b * log1pRatio(a, b);
  }

  /** log(x / mean), where the odds of x are e^y times those of the mean. */
  logGrowth(y: number, other: End): number {
    const change = other.mean * expm1(-y);
    return -(change > -0.5 && change < Infinity
      ? log1p(change)
      : logAddExp(this.logMean, other.logMean - y));
  }

  /** The log of the tail up to x = (a - `shortfall`) / (a + b), for a shortfall above -1. */
  logTail(logGrowth: number, shortfall: number, logDensity: number): number {
    const { a, b } = this, x = exp(this.logMean + logGrowth);
    if (a < 1) return a * logGrowth + this.logLead + log1p(a * smallShapeSeries(a, b, x));
    return logDensity - log(fraction(a, b, x, shortfall));
  }
}

/**
 * The distribution of y = log((X / a) / ((1 - X) / b)), for a beta variate X of shapes a and b.
 * This is twice Fisher's z: the logarithm of an F variate with 2a and 2b degrees of freedom.
 */
export class IncompleteBeta {
  readonly #lower: End;
  readonly #upper: End;
  readonly #logPeak: number;
  /** a b / (a + b), the curvature of the log density at its peak. */
  readonly #curvature: number;

  constructor(a: number, b: number) {
    const least = Math.min(a, b), cap = least < LARGE_SHAPE ? ENDLESS_SHAPE : Infinity;
    [a, b] = [Math.min(a, cap), Math.min(b, cap)];
    const spread = 1 + least / Math.max(a, b);
    this.#curvature = least / spread;
    this.#logPeak = 0.5 * (log(least) - log(2 * Math.PI * spread)) +
      (stirlingError(a + b) - stirlingError(a) - stirlingError(b));
    this.#lower = new End(a, b, this.#logPeak);
    this.#upper = new End(b, a, this.#logPeak);
  }

  tails(y: number): Tails {
    const lower = this.#lower, upper = this.#upper, { a, b } = lower;
    const u = lower.logGrowth(y, upper), v = upper.logGrowth(-y, lower);
    // The slope of the fall, which is (a + b) x - a, from the end that knows it better.
    const slope = a < b ? timesExpm1(a, u) : -timesExpm1(b, v);
    if (Math.min(a, b) >= LARGE_SHAPE) {
      return integrateTails((y) => this.#fall(y), this.#logPeak, y, slope, this.#curvature);
    }
    const logDensity = this.#logPeak - this.#fall(y);
    const isLower = lower.logMean + u - (upper.logMean + v) < log((a + 1) / (b + 1));
    const logTail = isLower
      ? lower.logTail(u, -slope, logDensity)
      : upper.logTail(v, slope, logDensity);
    return tailsFrom(isLower, logTail, logDensity);
  }

  /** How far the log density at `y` is below its peak. */
  #fall(y: number): number {
    const lower = this.#lower, upper = this.#upper;
    return expRemainder(lower.a, lower.logGrowth(y, upper)) +
      expRemainder(upper.a, upper.logGrowth(-y, lower));
  }

  /** The y with the chance `p` below it and `q` above. Only the lesser of the two need be exact. */
  invert(p: number, q: number): number {
    const lower = this.#lower, upper = this.#upper, { a, b } = lower;
    if (a === b && p === q) return 0;
    // Each tail is less than the power of the odds that it tends to.
    const low = (logChance(p, q) - lower.logLead) / a + upper.logMean;
    const high = -(logChance(q, p) - upper.logLead) / b - lower.logMean;
    // The first terms of the Cornish-Fisher expansion, which are of no use for a small shape.
    const z = normalInverse(p, q);
    const guess = Math.min(a, b) >= 1
      ? z / Math.sqrt(this.#curvature) - (1 / a - 1 / b) * (z * z + 2) / 6
      : (p < upper.mean ? low : high);
    return invertTails((y) => this.tails(y), p, q, guess, low, high);
  }
}

function timesExpm1(factor: number, x: number): number {
  return x < 700 ? factor * expm1(x) : timesExp(factor, x);
}

/** The tails of a beta distribution at `x`, which is above 0 and below 1. */
export function betaTails(a: number, b: number, x: number): Tails {
  // (a + b) x - a, to its last digit, since for large shapes all hangs on it.
  const sum = a + b, sumError = Math.min(a, b) - (sum - Math.max(a, b));
  const excess = (share: number, shape: number): number =>
    share * sum - shape + productError(share, sum) + share * sumError;
  const change = (x < 0.5 ? excess(x, a) : -excess(1 - x, b)) / (a * (1 - x));
  const y = Math.abs(change) < 0.5 ? log1p(change) : logOddsOver(x, a, b);
  return new IncompleteBeta(a, b).tails(y);
}

function logOddsOver(x: number, a: number, b: number): number {
  const ratio = x / (1 - x) * (b / a);
  return ratio > 1e-300 && ratio < Infinity ? log(ratio) : log(x / (1 - x)) + log(b) - log(a);
}

/** The sum of (1 - b) ... (n - b) x^n / (n! (a + n)) from n = 1, by 8.17.7 of NIST's DLMF. */
function smallShapeSeries(a: number, b: number, x: number): number {
  let sum = 0;
  for (let term = (1 - b) * x, n = 1; Math.abs(term) > 2 ** -56 * Math.abs(sum);) {
    sum += term / (a + n++);
    term *= (n - b) * x / n;
  }
  return sum;
}

/**
 * The density of y over the lower tail, where `shortfall` is a - (a + b) x: DiDonato and Morris,
 * "Algorithm 708: Significant Digit Computation of the Incomplete Beta Function Ratios", ACM
 * Transactions on Mathematical Software 18, 1992.
 */
function fraction(a: number, b: number, x: number, shortfall: number): number {
  const share = (n: number): number => n * (b - n) * x / (a + 2 * n - 1);
  return continuedFraction(
    a * (shortfall + 1) / (a + 1),
    (n) => share(n) * (a + n - 1) * (a + b + n - 1) * x / (a + 2 * n - 1),
    (n) => n + share(n) + (a + n) * (shortfall + 1 + n * (2 - x)) / (a + 2 * n + 1),
  );
}
