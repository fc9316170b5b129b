/** The Poisson samplers that count up from 0, in time that grows with the mean. */

import { requireNumber } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { poissonLimit } from "../../methods/tail.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

/** Java's limit: the greatest mean for which e^-mean is not 0. */
const MAX_MEAN = 745.1332191019411;

/**
 * Checks the mean, and returns the probabilities 1 and e^-mean on a common scale. Where the second
 * would be subnormal and lose its digits, both are multiplied by 2^64.
 */
function scaledProbabilities(mean: number): [one: number, p0: number] {
  requireNumber("mean", mean, `above 0 and at most ${MAX_MEAN}`, (x) => x > 0 && x <= MAX_MEAN);
  if (mean < 708) return [1, exp(-mean)];
  const root = exp(-mean / 2) * 2 ** 32;
  return [2 ** 64, root * root];
}

/** The count at which the probabilities, from `p0` on, add up to `u`. */
export function kempSearch(u: number, p0: number, mean: number): number {
  let x = 0;
  // The rounded probabilities may sum to less than u. The search then ends where they underflow.
  for (let p = p0; u > p && p !== 0; p *= mean / ++x) u -= p;
  return x;
}

/**
 * The Poisson distribution, by multiplying uniform deviates until the product is below e^-mean:
 * Knuth, "Seminumerical Algorithms", section 3.4.1. A value takes `mean + 1` deviates on average.
 * As in Java, the count stops at 1000 times the mean, rounded up.
 *
 * @example
 * ```ts
 * import { createRng, SmallMeanPoissonSampler } from "@jumpstream/rng";
 *
 * console.log(SmallMeanPoissonSampler.of(createRng(42), 2.5).sample());
 * ```
 */
export class SmallMeanPoissonSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #mean: number = 0;
  readonly #one: number = 0;
  readonly #p0: number = 0;

  private constructor(rng: UniformRandomProvider, mean: number) {
    super(rng, mean);
    this.#rng = asProvider(rng);
    this.#mean = mean;
    [this.#one, this.#p0] = scaledProbabilities(mean);
  }

  /**
   * A sampler of Poisson counts, whose time grows with the mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean: above 0 and at most 745.13.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): SmallMeanPoissonSampler {
    return new SmallMeanPoissonSampler(rng, mean);
  }

  /**
   * Draws one value.
   *
   * @returns A count, from 0.
   */
  sample(): number {
    const rng = this.#rng, p0 = this.#p0, limit = 1000 * this.#mean;
    let count = 0, product = this.#one;
    while (count < limit && (product *= rng.nextDouble()) >= p0) count++;
    return count;
  }

  /** @internal */
  protected support(): Support {
    return [0, poissonLimit(this.#mean)];
  }
}

/**
 * The Poisson distribution, by inverting one uniform deviate: algorithm LS of Kemp, "Efficient
 * Generation of Logarithmically Distributed Pseudo-Random Variables", Applied Statistics 30, 1981.
 *
 * @example
 * ```ts
 * import { createRng, KempSmallMeanPoissonSampler } from "@jumpstream/rng";
 *
 * console.log(KempSmallMeanPoissonSampler.of(createRng(42), 2.5).sample());
 * ```
 */
export class KempSmallMeanPoissonSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #mean: number = 0;
  readonly #one: number = 0;
  readonly #p0: number = 0;

  private constructor(rng: UniformRandomProvider, mean: number) {
    super(rng, mean);
    this.#rng = asProvider(rng);
    this.#mean = mean;
    [this.#one, this.#p0] = scaledProbabilities(mean);
  }

  /**
   * A sampler of Poisson counts, each from one uniform deviate. Its time grows with the mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean: above 0 and at most 745.13.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): KempSmallMeanPoissonSampler {
    return new KempSmallMeanPoissonSampler(rng, mean);
  }

  /**
   * Draws one value.
   *
   * @returns A count, from 0.
   */
  sample(): number {
    return this.#quantile(this.#rng.nextDouble());
  }

  #quantile(u: number): number {
    return kempSearch(u * this.#one, this.#p0, this.#mean);
  }

  /** @internal */
  protected support(): Support {
    return [0, this.#quantile(1 - 2 ** -53)];
  }
}
