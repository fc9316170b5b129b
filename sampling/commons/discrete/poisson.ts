/** The choice between the Poisson samplers. */

import { requireBetween, requireNumber } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX, nextDown } from "../../../core/numbers.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { factoryOnly } from "../../sampler.ts";
import {
  type Envelope,
  envelopeOf,
  LargeMeanPoissonSampler,
  MAX_MEAN,
} from "./large_mean_poisson.ts";
import { SmallMeanPoissonSampler } from "./small_mean_poisson.ts";

/** The least mean that counts as large. */
const PIVOT = 40;

const MAX_CACHED = 2 ** 20;

function requireMean(mean: number): number {
  if (typeof mean === "number" && mean > 0 && mean <= MAX_MEAN) return mean;
  return requireNumber("mean", mean, `above 0 and at most ${MAX_MEAN}`, () => false);
}

/**
 * The Poisson distribution, by {@linkcode SmallMeanPoissonSampler} for a mean below 40 and by
 * {@linkcode LargeMeanPoissonSampler} from there on.
 *
 * @example
 * ```ts
 * import { createRng, PoissonSampler } from "@jumpstream/rng";
 *
 * const arrivals = PoissonSampler.of(createRng(42), 100);
 * console.log(arrivals.fill(new Int32Array(24)));
 * ```
 */
export class PoissonSampler {
  private constructor() {
    throw factoryOnly(new.target);
  }

  /**
   * A sampler of Poisson counts, by the method that suits the mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean: above 0 and at most 2^30 - 0.5.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): DiscreteSampler {
    return requireMean(mean) < PIVOT
      ? SmallMeanPoissonSampler.of(rng, mean)
      : LargeMeanPoissonSampler.of(rng, mean);
  }
}

/**
 * Creates the same samplers as {@linkcode PoissonSampler}, sooner, for programs that draw only a
 * few values at each of many means. It keeps the set-up of each whole mean in its range from the
 * first use on, for up to 2^20 of them.
 *
 * @example
 * ```ts
 * import { createRng, PoissonSamplerCache } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const cache = new PoissonSamplerCache(0, 255);
 * for (const mean of [12.5, 80.2, 80.9]) {
 *   console.log(cache.createSharedStateSampler(rng, mean).sample());
 * }
 * ```
 */
export class PoissonSamplerCache {
  /** The range of whole means. Both are 0 if it holds no large one. */
  readonly #first: number = 0;
  readonly #last: number = 0;
  readonly #envelopes = new Map<number, Envelope>();

  /**
   * An empty cache for the means from `minMean` to `maxMean`.
   *
   * @param minMean The least mean to keep: at most 2^31 - 1.
   * @param maxMean The greatest mean to keep: at least `minMean`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  constructor(minMean: number, maxMean: number) {
    requireBetween("minMean", minMean, -Infinity, INT_MAX);
    if (requireBetween("maxMean", maxMean, minMean, Infinity) < PIVOT) return;
    this.#first = Math.floor(Math.max(minMean, PIVOT));
    this.#last = Math.floor(Math.min(maxMean, INT_MAX));
  }

  /**
   * The same as `new PoissonSamplerCache(minMean, maxMean)`.
   *
   * @param minMean The least mean to keep: at most 2^31 - 1.
   * @param maxMean The greatest mean to keep: at least `minMean`.
   * @returns An empty cache.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(minMean: number, maxMean: number): PoissonSamplerCache {
    return new PoissonSamplerCache(minMean, maxMean);
  }

  /**
   * The least mean that has any set-up to keep.
   *
   * @returns 40.
   */
  static getMinimumCachedMean(): number {
    return PIVOT;
  }

  /**
   * A Poisson sampler that uses the cached set-up, if its mean is in the range.
   *
   * @param rng The generator to draw from.
   * @param mean The mean: above 0 and at most 2^30 - 0.5. It may be outside the cache's range.
   * @returns A sampler with the same values as `PoissonSampler.of(rng, mean)`.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  createSharedStateSampler(rng: UniformRandomProvider, mean: number): DiscreteSampler {
    const lambda = Math.floor(requireMean(mean));
    if (mean < PIVOT || !this.#covers(lambda)) return PoissonSampler.of(rng, mean);
    let envelope = this.#envelopes.get(lambda);
    if (!envelope && this.#envelopes.size < MAX_CACHED) {
      this.#envelopes.set(lambda, envelope = envelopeOf(lambda));
    }
    return new LargeMeanPoissonSampler(rng, mean, envelope);
  }

  #covers(lambda: number): boolean {
    return lambda >= this.#first && lambda <= this.#last;
  }

  /**
   * Tells whether the cache serves a mean.
   *
   * @param mean The mean of a sampler.
   * @returns True if it is in the cache's range, or too small to need any set-up.
   * @throws {RangeError} If `mean` is NaN.
   */
  withinRange(mean: number): boolean {
    return requireBetween("mean", mean, -Infinity, Infinity) < PIVOT ||
      this.#covers(Math.floor(mean));
  }

  /**
   * Tells whether the cache can keep anything.
   *
   * @returns True if its range reaches a mean of 40.
   */
  isValidRange(): boolean {
    return this.#last !== 0;
  }

  /**
   * The lower end of the cache's range.
   *
   * @returns The least mean that it keeps, or 0 if it keeps none.
   */
  getMinMean(): number {
    return this.#first;
  }

  /**
   * The upper end of the cache's range.
   *
   * @returns The greatest mean that it keeps, or 0 if it keeps none.
   */
  getMaxMean(): number {
    return this.isValidRange() ? nextDown(this.#last + 1) : 0;
  }

  /**
   * A cache for another range. This one stays as it is.
   *
   * @param minMean The least mean to keep: at most 2^31 - 1.
   * @param maxMean The greatest mean to keep: at least `minMean`.
   * @returns A new cache, which starts with the set-ups that this one has in that range.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  withRange(minMean: number, maxMean: number): PoissonSamplerCache {
    const cache = new PoissonSamplerCache(minMean, maxMean);
    for (const [lambda, envelope] of this.#envelopes) {
      if (cache.#covers(lambda)) cache.#envelopes.set(lambda, envelope);
    }
    return cache;
  }
}
