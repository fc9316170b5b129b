/** The incomplete gamma function and its inverse. Formula numbers are those of NIST's DLMF. */

import { expm1, log, log1p } from "../../core/math.ts";
import { continuedFraction } from "./continued_fraction.ts";
import { expRemainder, logChance, timesExp } from "./elementary.ts";
import { integrateTails, invertTails, LARGE_SHAPE, type Tails, tailsFrom } from "./log_concave.ts";
import { normalInverse } from "./normal.ts";
import { logGammaRise, stirlingError } from "./stirling.ts";

/** The distribution of y = log(X / a), for a gamma variate X of shape a. */
export class IncompleteGamma {
  readonly #a: number;
  readonly #logPeak: number;
  /** Near x = 0 the lower tail is e^(a y + this), and elsewhere it is less. */
  readonly #logLead: number;

  constructor(a: number) {
    this.#a = a;
    this.#logPeak = 0.5 * (log(a) - log(2 * Math.PI)) - stirlingError(a);
    this.#logLead = a < 1 ? a * log(a) - logGammaRise(1, a) : this.#logPeak + a - log(a);
  }

  tails(y: number): Tails {
    const a = this.#a;
    if (a >= LARGE_SHAPE) {
      return integrateTails((y) => expRemainder(a, y), this.#logPeak, y, a * expm1(y), a);
    }
    const x = timesExp(a, y), logDensity = this.#logPeak - expRemainder(a, y);
    if (x >= a + 1) {
      return tailsFrom(false, logDensity - log(upperFraction(a, a * expm1(y))), logDensity);
    }
    const logLower = a < 1
      ? a * y + this.#logLead + log1p(a * smallShapeSeries(a, x))
      : logDensity + log(lowerSeries(a, x) / a);
    return tailsFrom(true, logLower, logDensity);
  }

  /** The y with the chance `p` below it and `q` above. Only the lesser of the two need be exact. */
  invert(p: number, q: number): number {
    const a = this.#a, low = (logChance(p, q) - this.#logLead) / a;
    // Chernoff's bound, and the guess of Wilson and Hilferty.
    const rate = -logChance(q, p) / a, high = log1p(Math.sqrt(2 * rate) + rate);
    const guess = 3 * log1p(normalInverse(p, q) / (3 * Math.sqrt(a)) - 1 / 9 / a);
    return invertTails((y) => this.tails(y), p, q, guess, low, high);
  }
}

/** The tails of a gamma distribution of scale 1 at `x`, which is above 0. */
export function gammaTails(a: number, x: number): Tails {
  return new IncompleteGamma(a).tails(x > a / 2 ? log1p((x - a) / a) : log(x / a));
}

/** The sum of x^n / ((a + 1) ... (a + n)), by 8.7.1. */
function lowerSeries(a: number, x: number): number {
  let sum = 0;
  for (let term = 1, n = 1; sum + term > sum; term *= x / (a + n++)) sum += term;
  return sum;
}

/** The sum of (-x)^n / (n! (a + n)) from n = 1, by 8.7.3. It keeps a tiny upper tail accurate. */
function smallShapeSeries(a: number, x: number): number {
  let sum = 0;
  for (let term = -x, n = 1; Math.abs(term) > 2 ** -56 * x; term *= -x / ++n) sum += term / (a + n);
  return sum;
}

/** The density of y over the upper tail at x = a + `excess`: Legendre's fraction, from 8.9.2. */
function upperFraction(a: number, excess: number): number {
  return continuedFraction(excess + 1, (n) => n * (a - n), (n) => excess + 2 * n + 1);
}
