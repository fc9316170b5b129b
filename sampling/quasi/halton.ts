import type { NumberArray } from "../../core/arrays.ts";
import { asProvider } from "../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { SequenceBase } from "./sequence.ts";
import { type Coordinates, ScrambledVanDerCorput, VanDerCorput } from "./van_der_corput.ts";

const MAX_DIMENSION = 10_000;

const primes = [2];

function firstPrimes(count: number): Int32Array {
  for (let n = primes[primes.length - 1] + 1; primes.length < count; n++) {
    let i = 0;
    while (primes[i] * primes[i] < n && n % primes[i] !== 0) i++;
    if (n % primes[i] !== 0) primes.push(n);
  }
  return Int32Array.from(primes.slice(0, count));
}

/**
 * The Halton sequence in up to 10,000 dimensions: each coordinate mirrors the digits of the index
 * in a prime base of its own. Unlike Sobol's, it favours no number of points.
 *
 * The scramble puts each digit through a random permutation. It keeps the evenness, breaks up the
 * patterns between large bases, and makes each point uniform on the open unit cube, so that
 * averages are unbiased.
 *
 * @example
 * ```ts
 * import { createRng, HaltonSequence } from "@jumpstream/rng";
 *
 * const points = HaltonSequence.of(createRng(42), 3).fill(new Float64Array(3 * 100));
 * console.log(points.subarray(0, 3), HaltonSequence.unscrambled(2).skipTo(5).sample());
 * ```
 */
export class HaltonSequence extends SequenceBase {
  readonly #coordinates: Coordinates;

  private constructor(rng: UniformRandomProvider | null, dimension: number) {
    super(rng, dimension, MAX_DIMENSION);
    const bases = firstPrimes(dimension);
    this.#coordinates = rng ? new ScrambledVanDerCorput(rng, bases) : new VanDerCorput(bases);
  }

  /**
   * Creates a scrambled sequence.
   *
   * @param rng The source of the scramble. Only this call draws from it.
   * @param dimension The number of coordinates of each point, from 1 to 10,000.
   * @returns The sequence, at index 0.
   * @throws {RangeError} If `dimension` is out of range.
   */
  static of(rng: UniformRandomProvider, dimension: number): HaltonSequence {
    return new HaltonSequence(asProvider(rng), dimension);
  }

  /**
   * Creates the sequence as published. Its first point is the origin.
   *
   * @param dimension The number of coordinates of each point, from 1 to 10,000.
   * @returns The sequence, at index 0.
   * @throws {RangeError} If `dimension` is out of range.
   */
  static unscrambled(dimension: number): HaltonSequence {
    return new HaltonSequence(null, dimension);
  }

  /** @internal */
  protected seek(index: number): void {
    this.#coordinates.seek(index);
  }

  /** @internal */
  protected writePoints(out: NumberArray, at: number, count: number): void {
    for (; count > 0; count--, at += this.dimension) this.#coordinates.next(out, at);
  }
}
