/**
 * Samplers that look each value up with 30 random bits: Marsaglia, Tsang and Wang, "Fast Generation
 * of Discrete Random Variables", Journal of Statistical Software 11(3), 2004.
 *
 * Probabilities are rounded to multiples of 2^-30, so a value rarer than 2^-31 is never drawn.
 *
 * @module
 */

import { requireBetween, requireInteger, requireNumber } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { factoryOnly } from "../../sampler.ts";
import { condense, LookupTableSampler, TOTAL } from "./lookup_table.ts";
import { DiscreteUniformSampler } from "./uniform.ts";
import { requireWeights, rescale } from "../../methods/weights.ts";

/** The least probability that does not round to 0. */
const LEAST = 0.5 / TOTAL;

/** The probabilities, of the values from `first` up, that are large enough for the table. */
interface Bulk {
  readonly first: number;
  readonly probabilities: number[];
}

/** `p`, the probability of k, and the ones above it, until they have fallen below `LEAST`. */
function bulkFrom(k: number, p: number, ratio: (k: number) => number): Bulk {
  while (p < LEAST) p *= ratio(++k);
  const first = k, probabilities = [];
  for (; p >= LEAST; p *= ratio(++k)) probabilities.push(p);
  return { first, probabilities };
}

/** Rounds the probabilities, and gives what they then lack to the value `mode`. */
function countsOf({ first, probabilities }: Bulk, mode: number): Int32Array {
  const counts = Int32Array.from(probabilities, (p) => p * TOTAL + 0.5);
  counts[mode - first] += Math.max(0, shortfallOf(counts));
  return counts;
}

function shortfallOf(counts: Int32Array): number {
  return counts.reduce((rest, count) => rest - count, TOTAL);
}

/**
 * Indices in proportion to their weights. The largest weight takes up the rounding errors of all,
 * as in Java, so past some thousands of weights an alias or a guide table is more accurate.
 *
 * @example
 * ```ts
 * import { createRng, MarsagliaTsangWangDiscreteSampler } from "@jumpstream/rng";
 *
 * const index = MarsagliaTsangWangDiscreteSampler.Enumerated.of(createRng(42), [5, 0, 2, 3]);
 * console.log(index.sample());
 * ```
 */
export class Enumerated {
  private constructor() {
    throw factoryOnly(new.target);
  }

  /**
   * A sampler that looks up indices into `weights`.
   *
   * @param rng The generator to draw from.
   * @param weights From 1 to 2^22 finite weights, none below 0. They need not sum to 1.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits, or all the weights are 0.
   */
  static of(rng: UniformRandomProvider, weights: ArrayLike<number>): DiscreteSampler {
    const copy = requireWeights("weights", weights, 2 ** 22), scale = TOTAL / rescale(copy);
    const counts = Int32Array.from(copy, (weight) => weight * scale + 0.5);
    const mode = counts.reduce((best, count, i) => count > counts[best] ? i : best, 0);
    let shortfall = shortfallOf(counts);
    if (counts[mode] + shortfall >= 0) {
      counts[mode] += shortfall;
    } else {
      // The excess is more than one count can give back, so some that were rounded up go down.
      for (let i = 0; shortfall < 0; i++) {
        if (counts[i] <= copy[i] * scale) continue;
        counts[i]--;
        shortfall++;
      }
    }
    return new LookupTableSampler(rng, condense(counts));
  }
}

function poissonBulk(mean: number): Bulk {
  const ratio = (k: number): number => mean / k;
  if (mean < 21.4) return bulkFrom(0, exp(-mean), ratio);

  // Here e^-mean is too small for the table, and may underflow. So the work starts at the mode,
  // whose probability is a product in which each factor takes a share of e^-mean.
  const mode = Math.floor(mean), factor = mean * exp(-mean / mode);
  let peak = 1;
  for (let k = 1; k <= mode; k++) peak *= factor / k;
  const { probabilities } = bulkFrom(mode, peak, ratio);
  let first = mode;
  for (let p = peak; (p *= first / mean) >= LEAST; first--) probabilities.unshift(p);
  return { first, probabilities };
}

/**
 * The Poisson distribution.
 *
 * @example
 * ```ts
 * import { createRng, MarsagliaTsangWangDiscreteSampler } from "@jumpstream/rng";
 *
 * console.log(MarsagliaTsangWangDiscreteSampler.Poisson.of(createRng(42), 100).sample());
 * ```
 */
export class Poisson {
  private constructor() {
    throw factoryOnly(new.target);
  }

  /**
   * A sampler that looks up Poisson counts.
   *
   * @param rng The generator to draw from.
   * @param mean The mean: above 0 and at most 1024.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): DiscreteSampler {
    requireNumber("mean", mean, "above 0 and at most 1024", (x) => x > 0 && x <= 1024);
    const bulk = poissonBulk(mean);
    return new LookupTableSampler(rng, condense(countsOf(bulk, Math.floor(mean)), bulk.first));
  }
}

function binomialBulk(trials: number, p: number): Bulk {
  const odds = p / (1 - p), ratio = (k: number): number => (trials + 1 - k) * odds / k;
  let k = 0, logProbability = trials * log(1 - p);
  // Where the probability of 0 would keep under 25 bits, logarithms lead up to a normal number.
  if (logProbability < -727) {
    while (logProbability < -700) logProbability += log(ratio(++k));
  }
  return bulkFrom(k, exp(logProbability), ratio);
}

/**
 * The binomial distribution.
 *
 * @example
 * ```ts
 * import { createRng, MarsagliaTsangWangDiscreteSampler } from "@jumpstream/rng";
 *
 * console.log(MarsagliaTsangWangDiscreteSampler.Binomial.of(createRng(42), 20, 0.3).sample());
 * ```
 */
export class Binomial {
  private constructor() {
    throw factoryOnly(new.target);
  }

  /**
   * A sampler that looks up the number of successes in `trials` trials.
   *
   * @param rng The generator to draw from.
   * @param trials An integer from 0 to 65,535, or to 2^31 - 1 if the outcome is certain.
   * @param probabilityOfSuccess The chance in each trial, from 0 to 1.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    rng: UniformRandomProvider,
    trials: number,
    probabilityOfSuccess: number,
  ): DiscreteSampler {
    const p = requireBetween("probabilityOfSuccess", probabilityOfSuccess, 0, 1);
    const rarer = Math.min(p, 1 - p);
    requireInteger("trials", trials, 0, rarer === 0 ? INT_MAX : 0xffff);
    if (rarer === 0) return DiscreteUniformSampler.of(rng, trials * p, trials * p);

    // The table counts the rarer of success and failure.
    const bulk = binomialBulk(trials, rarer);
    const counts = countsOf(bulk, Math.floor((trials + 1) * rarer));
    const table = p > 0.5
      ? condense(counts, trials - bulk.first, -1)
      : condense(counts, bulk.first);
    return new LookupTableSampler(rng, table);
  }
}
