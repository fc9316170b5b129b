import type { LongArray, NumberArray, RealArray } from "../core/arrays.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";

/**
 * Anything that draws values of type `T`, such as a sampler of the caller's own.
 *
 * @example
 * ```ts
 * import { createRng, type ObjectSampler } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const coin: ObjectSampler<string> = { sample: () => rng.nextBoolean() ? "heads" : "tails" };
 * console.log(coin.sample());
 * ```
 */
export interface ObjectSampler<T> {
  /**
   * Draws one value.
   *
   * @returns The value.
   */
  sample(): T;
}

/**
 * A sampler of this library. It can be copied onto another generator, and sent to a pool's workers.
 *
 * @example
 * ```ts
 * import { createRng, ZigguratSampler } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const normal = ZigguratSampler.NormalizedGaussian.of(rng.jump());
 * const another = normal.withUniformRandomProvider(rng.jump());
 * console.log(normal.sample(), [...another.samples(3)]);
 * ```
 */
export interface SharedStateSampler<T> extends ObjectSampler<T> {
  /**
   * Iterates over the values of `sample()`, each drawn when it is asked for.
   *
   * @param count How many values to give. Without it, the iterator is endless.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  samples(count?: number): Generator<T, void>;
  /**
   * Copies the sampler onto another generator.
   *
   * @param rng The generator that the copy draws from.
   * @returns The copy. It shares this sampler's tables, and none of its state.
   * @throws {TypeError} If `rng` is not a generator, or this sampler holds one of your own that
   * lacks this method.
   */
  withUniformRandomProvider(rng: UniformRandomProvider): this;
}

/**
 * A sampler of real numbers.
 *
 * @example
 * ```ts
 * import { type ContinuousSampler, createRng, distributions } from "@jumpstream/rng";
 *
 * const height: ContinuousSampler = distributions.normal(createRng(42), { mean: 170, sd: 10 });
 * console.log(height.sample(), height.fill(new Float64Array(3)));
 * ```
 */
export interface ContinuousSampler extends SharedStateSampler<number> {
  /**
   * Fills an array with the values that as many calls of `sample()` would give.
   *
   * @param out A `Float64Array`, a `Float32Array` or a plain array.
   * @returns `out`.
   * @throws {TypeError} If `out` is of another type.
   * @throws {RangeError} If its type is too narrow for the values.
   */
  fill<A extends RealArray>(out: A): A;
}

/**
 * A sampler of integers.
 *
 * @example
 * ```ts
 * import { createRng, type DiscreteSampler, distributions } from "@jumpstream/rng";
 *
 * const arrivals: DiscreteSampler = distributions.poisson(createRng(42), { mean: 4 });
 * console.log(arrivals.sample(), arrivals.fill(new Int32Array(3)));
 * ```
 */
export interface DiscreteSampler extends SharedStateSampler<number> {
  /**
   * Fills an array with the values that as many calls of `sample()` would give.
   *
   * @param out A plain or typed array of numbers.
   * @returns `out`.
   * @throws {TypeError} If `out` is of another type.
   * @throws {RangeError} If its type is too narrow for the values.
   */
  fill<A extends NumberArray>(out: A): A;
}

/**
 * A sampler of 64-bit integers.
 *
 * @example
 * ```ts
 * import { createRng, type LongSampler, UniformLongSampler } from "@jumpstream/rng";
 *
 * const id: LongSampler = UniformLongSampler.of(createRng(42), 1n, 10n ** 18n);
 * console.log(id.sample(), id.fill(new BigInt64Array(3)));
 * ```
 */
export interface LongSampler extends SharedStateSampler<bigint> {
  /**
   * Fills an array with the values that as many calls of `sample()` would give.
   *
   * @param out A `BigInt64Array`, a `BigUint64Array` or a plain array.
   * @returns `out`.
   * @throws {TypeError} If `out` is of another type.
   * @throws {RangeError} If it is unsigned, and a value could be negative.
   */
  fill<A extends LongArray>(out: A): A;
}

/**
 * A sampler of vectors of one length.
 *
 * @example
 * ```ts
 * import { createRng, UnitSphereSampler, type VectorSampler } from "@jumpstream/rng";
 *
 * const direction: VectorSampler = UnitSphereSampler.of(createRng(42), 3);
 * console.log(direction.sample(), direction.fill(new Float64Array(2 * direction.dimension)));
 * ```
 */
export interface VectorSampler extends SharedStateSampler<number[]> {
  /** The length of each vector. */
  readonly dimension: number;
  /**
   * Draws one vector.
   *
   * @returns A new array of its coordinates.
   */
  sample(): number[];
  /**
   * Draws one vector into an array of your own.
   *
   * @param out An array whose length is the dimension.
   * @returns `out`.
   * @throws {RangeError} If its length is wrong, or its type is too narrow for the values.
   */
  sample<A extends NumberArray>(out: A): A;
  /**
   * Fills a flat array with vectors, row by row.
   *
   * @param out An array whose length is a multiple of the dimension.
   * @returns `out`.
   * @throws {TypeError} If `out` is not an array, or holds integers where the values are reals.
   * @throws {RangeError} If its length is wrong, or its type is too narrow for the values.
   */
  fill<A extends NumberArray>(out: A): A;
}
