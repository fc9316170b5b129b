import { requireBetween, requireInteger, requireNonNegative } from "../core/checks.ts";
import { INT_MAX } from "../core/numbers.ts";
import { SMALL_MEAN } from "../sampling/methods/inversion.ts";
import { drawBernoulli } from "../sampling/named/bernoulli.ts";
import { LONG_RUN_CHANCE, RAREST } from "../sampling/named/geometric.ts";
import { requireHypergeometric } from "../sampling/named/hypergeometric.ts";
import { integerBetween } from "../sampling/named/integer.ts";
import { requireLogSeries } from "../sampling/named/log_series.ts";
import { requireNegativeBinomial } from "../sampling/named/negative_binomial.ts";
import { requirePoissonMean } from "../sampling/named/poisson.ts";
import { lookUpPoisson } from "./counts.ts";
import { RealDraws } from "./real_draws.ts";
import { drawWeightedIndex } from "./weighted_index.ts";

/**
 * The draws of integers that a `Random` has.
 *
 * @example
 * ```ts
 * import { createRandom } from "@jumpstream/rng";
 *
 * const random = createRandom(42);
 * console.log(random.integer(1, 6), random.poisson(4));
 * ```
 */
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
    n = requireInteger("n", n, 0);
    requireBetween("p", p, 0, 1);
    return this.reclaim(this.lend().binomial(n, p));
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
    if (requireBetween("p", p, RAREST, 1) < LONG_RUN_CHANCE) return this.script().geometric(p);
    return this.reclaim(this.lend().geometric(p));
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
    return this.reclaim(this.lend().hypergeometric(good + 0, bad + 0, draws + 0));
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
    if (1 - requireLogSeries(p) < LONG_RUN_CHANCE) return this.script().logSeries(p);
    return this.reclaim(this.lend().logSeries(p));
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
    return this.reclaim(this.lend().negativeBinomial(n, p));
  }

  /**
   * The number of independent events in a span that has `mean` of them on average.
   *
   * @param mean From 0 to 1e15.
   * @returns An integer from 0.
   * @throws {RangeError} If `mean` is outside its limits.
   */
  poisson(mean = 1): number {
    if (requirePoissonMean(mean) < SMALL_MEAN) {
      // The first try is made here, since a look at the grid costs less than a call of the bench.
      const u = this.bits.nextDouble(), known = lookUpPoisson(u, mean);
      if (known >= 0) return known;
      const count = this.bench().poissonAt(u, mean);
      if (count >= 0) return count;
    }
    return this.reclaim(this.lend().poisson(mean));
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
    requireInteger("n", n, 1);
    exponent = requireNonNegative("exponent", exponent);
    if (n > INT_MAX) return this.script().wideZipf(n, exponent);
    if (exponent === 0) return this.script().zipf(n, exponent);
    return this.reclaim(this.lend().zipf(n, exponent));
  }
}
