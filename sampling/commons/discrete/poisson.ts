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

  /** Creates the sampler, for a mean above 0 and at most 2^30 - 0.5. */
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

  /** Creates a cache for the means from `minMean` to `maxMean`. */
  constructor(minMean: number, maxMean: number) {
    requireBetween("minMean", minMean, -Infinity, INT_MAX);
    if (requireBetween("maxMean", maxMean, minMean, Infinity) < PIVOT) return;
    this.#first = Math.floor(Math.max(minMean, PIVOT));
    this.#last = Math.floor(Math.min(maxMean, INT_MAX));
  }

  /** The same as `new PoissonSamplerCache(minMean, maxMean)`. */
  static of(minMean: number, maxMean: number): PoissonSamplerCache {
    return new PoissonSamplerCache(minMean, maxMean);
  }

  /** The least mean that has any set-up to keep: 40. */
  static getMinimumCachedMean(): number {
    return PIVOT;
  }

  /** Creates a Poisson sampler. The mean may be outside the cache's range. */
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

  /** Whether `mean` is in the cache's range, or too small to need it. */
  withinRange(mean: number): boolean {
    return requireBetween("mean", mean, -Infinity, Infinity) < PIVOT ||
      this.#covers(Math.floor(mean));
  }

  /** Whether the range holds any mean that has set-up to keep. */
  isValidRange(): boolean {
    return this.#last !== 0;
  }

  /** The least mean that the cache keeps, or 0 if it keeps none. */
  getMinMean(): number {
    return this.#first;
  }

  /** The greatest mean that the cache keeps, or 0 if it keeps none. */
  getMaxMean(): number {
    return this.isValidRange() ? nextDown(this.#last + 1) : 0;
  }

  /** A cache for another range, which starts with what this one has of it. */
  withRange(minMean: number, maxMean: number): PoissonSamplerCache {
    const cache = new PoissonSamplerCache(minMean, maxMean);
    for (const [lambda, envelope] of this.#envelopes) {
      if (cache.#covers(lambda)) cache.#envelopes.set(lambda, envelope);
    }
    return cache;
  }
}
