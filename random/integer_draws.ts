import { requireBetween, requireInteger, requireNonNegative } from "../core/checks.ts";
import { log1p } from "../core/math.ts";
import { INT_MAX } from "../core/numbers.ts";
import { drawBernoulli } from "../sampling/named/bernoulli.ts";
import { countFailures, meanWait, RAREST } from "../sampling/named/geometric.ts";
import { requireHypergeometric } from "../sampling/named/hypergeometric.ts";
import { integerBetween } from "../sampling/named/integer.ts";
import { drawLogSeries, requireLogSeries } from "../sampling/named/log_series.ts";
import { requireNegativeBinomial } from "../sampling/named/negative_binomial.ts";
import { requirePoissonMean } from "../sampling/named/poisson.ts";
import { drawBinomial, drawPoisson } from "./counts.ts";
import { RealDraws } from "./real_draws.ts";
import { drawWeightedIndex } from "./weighted_index.ts";

/** The draws of integers that a `Random` has. */
export abstract class IntegerDraws extends RealDraws {
  /**
   * 1 with chance `p`, and otherwise 0. `chance` gives the same as a boolean.
   *
   * @param p The chance of a success, from 0 to 1.
   * @returns 0 or 1.
   * @throws {RangeError} If `p` is outside its limits.
   */
  bernoulli(p = 0.5): number {
    return drawBernoulli(this.bits, requireBetween("p", p, 0, 1));
  }

  /**
   * The number of successes in `n` trials.
   *
   * @param n The number of trials, a safe integer from 0.
   * @param p The chance of a success, from 0 to 1.
   * @returns An integer from 0 to `n`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  binomial(n: number, p: number): number {
    return drawBinomial(this.bits, requireInteger("n", n, 0), requireBetween("p", p, 0, 1));
  }

  /**
   * An index into `weights`, with a chance in proportion to its weight.
   *
   * @param weights Finite, at least 0, and not all 0. They need not sum to 1.
   * @returns An integer from 0 to `weights.length` - 1.
   * @throws {RangeError} If `weights` is outside its limits.
   */
  categorical(weights: ArrayLike<number>): number {
    return drawWeightedIndex(this.bits, weights);
  }

  /**
   * The number of failures before the first success.
   *
   * @param p The chance of a success, from 1e-14 to 1.
   * @returns An integer from 0.
   * @throws {RangeError} If `p` is outside its limits.
   */
  geometric(p: number): number {
    return countFailures(this.bits, meanWait(requireBetween("p", p, RAREST, 1)));
  }

  /**
   * The number of good items among `draws` that are taken without replacement.
   *
   * @param good The number of good items.
   * @param bad The number of bad items. With the good ones, it is a safe integer.
   * @param draws The number taken, at most `good + bad`.
   * @returns An integer from 0 to the lesser of `good` and `draws`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  hypergeometric(good: number, bad: number, draws: number): number {
    requireHypergeometric(good, bad, draws);
    // Adding 0 turns -0 into 0.
    return this.workbench.hypergeometric.set(good, bad, draws).draw(this.bits) + 0;
  }

  /**
   * An integer from `min` to `max`, both included and all equally likely.
   *
   * @param min The least value, a safe integer.
   * @param max The greatest value, a safe integer of at least `min`.
   * @returns The integer.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  integer(min: number, max: number): number {
    return integerBetween(this.bits, requireInteger("min", min), requireInteger("max", max, min));
  }

  /**
   * A count k whose chance is in proportion to `p`^k / k.
   *
   * @param p From 0 to 1 - 1e-14.
   * @returns An integer from 1.
   * @throws {RangeError} If `p` is outside its limits.
   */
  logSeries(p: number): number {
    return drawLogSeries(this.bits, requireLogSeries(p), log1p(-p));
  }

  /**
   * The number of failures before the `n`-th success.
   *
   * @param n The number of successes, any real above 0.
   * @param p The chance of a success, at most 1, and enough to keep the counts below 2^53.
   * @returns An integer from 0.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  negativeBinomial(n: number, p: number): number {
    requireNegativeBinomial(n, p);
    return drawPoisson(this.bits, this.workbench.gamma.set(n, (1 - p) / p).draw(this.bits));
  }

  /**
   * The number of independent events in a span that has `mean` of them on average.
   *
   * @param mean From 0 to 1e15.
   * @returns An integer from 0.
   * @throws {RangeError} If `mean` is outside its limits.
   */
  poisson(mean = 1): number {
    return drawPoisson(this.bits, requirePoissonMean(mean));
  }

  /**
   * A rank k whose chance is in proportion to 1 / k^`exponent`.
   *
   * @param n The number of ranks, a safe integer from 1.
   * @param exponent At least 0.
   * @returns An integer from 1 to `n`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  zipf(n: number, exponent = 1): number {
    const ranks = requireInteger("n", n, 1) <= INT_MAX
      ? this.workbench.zipf
      : this.workbench.wideZipf;
    return ranks.set(n, requireNonNegative("exponent", exponent)).draw(this.bits);
  }
}
