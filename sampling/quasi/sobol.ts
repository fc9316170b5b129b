import type { NumberArray } from "../../core/arrays.ts";
import { asProvider } from "../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { SequenceBase, store } from "./sequence.ts";
import { BITS, directionNumbers, MAX_DIMENSION } from "./sobol_directions.ts";

/**
 * The Sobol sequence in up to 1,111 dimensions, with Joe and Kuo's direction numbers, in Gray code
 * order. It is most even when the number of points is a power of two.
 *
 * The scramble is a random linear matrix scramble and a digital shift (Matoušek, "On the
 * L2-discrepancy for anchored boxes", J. Complexity 14, 1998). It keeps the evenness, and makes
 * each point uniform on the open unit cube, so that averages are unbiased.
 *
 * @example
 * ```ts
 * import { createRng, SobolSequence } from "@jumpstream/rng";
 *
 * let hits = 0;
 * for (const [x, y] of SobolSequence.of(createRng(42), 2).samples(4096)) {
 *   if (x * x + y * y < 1) hits++;
 * }
 * console.log(4 * hits / 4096);
 * ```
 */
export class SobolSequence extends SequenceBase {
  // Each of these is made of rows. A row has a binary fraction for each coordinate, as two ints:
  // its first 32 bits, then its next 21.
  /** A row of random bits for each column of the scrambling matrices, then the shift. */
  readonly #scramble: Int32Array;
  /** A row of scrambled direction numbers for each bit of the index. */
  readonly #directions: Int32Array;
  readonly #point: Int32Array;
  /** How many rows of directions are computed. Few runs need them all. */
  #bitsReady = 0;

  private constructor(rng: UniformRandomProvider | null, dimension: number) {
    super(rng, dimension, MAX_DIMENSION);
    const width = 2 * dimension;
    const scramble = this.#scramble = new Int32Array((BITS + 1) * width);
    this.#directions = new Int32Array(BITS * width);
    this.#point = new Int32Array(width);
    if (rng) {
      rng.fillInts(scramble);
      // Only the shift sets the 53rd bit, so every coordinate is an odd multiple of 2^-53.
      for (let i = 1; i < scramble.length; i += 2) {
        scramble[i] = (scramble[i] >>> 12 << 1) | (i > BITS * width ? 1 : 0);
      }
    }
    this.seek(0);
  }

  /**
   * Creates a scrambled sequence.
   *
   * @param rng The source of the scramble. Only this call draws from it.
   * @param dimension The number of coordinates of each point, from 1 to 1,111.
   * @returns The sequence, at index 0.
   * @throws {RangeError} If `dimension` is out of range.
   */
  static of(rng: UniformRandomProvider, dimension: number): SobolSequence {
    return new SobolSequence(asProvider(rng), dimension);
  }

  /**
   * Creates the sequence as published. Its first point is the origin.
   *
   * @param dimension The number of coordinates of each point, from 1 to 1,111.
   * @returns The sequence, at index 0.
   * @throws {RangeError} If `dimension` is out of range.
   */
  static unscrambled(dimension: number): SobolSequence {
    return new SobolSequence(null, dimension);
  }

  /** @internal */
  protected seek(index: number): void {
    const point = this.#point, width = point.length;
    for (let i = 0; i < width; i++) point[i] = this.#scramble[BITS * width + i];
    for (let bit = 0, gray = index ^ (index >>> 1); gray !== 0; bit++, gray >>>= 1) {
      if ((gray & 1) === 0) continue;
      const row = this.#rowOf(bit);
      for (let i = 0; i < width; i++) point[i] ^= this.#directions[row + i];
    }
  }

  /** @internal */
  protected writePoints(out: NumberArray, at: number, count: number): void {
    const point = this.#point, directions = this.#directions;
    for (let index = this.index | 0; count > 0; count--) {
      index = (index + 1) | 0;
      // Gray codes differ in the lowest set bit of the later index (Antonov and Saleev, 1979). The
      // mask matters only after the last point.
      const row = this.#rowOf((31 - Math.clz32(index & -index)) & 31);
      for (let i = 0; i < point.length; i += 2) {
        const high = point[i], low = point[i + 1];
        store(out, at++, (high >>> 0) * 2 ** -32 + low * 2 ** -53);
        point[i] = high ^ directions[row + i];
        point[i + 1] = low ^ directions[row + i + 1];
      }
    }
  }

  /** Where the directions of one bit of the index start. */
  #rowOf(bit: number): number {
    while (this.#bitsReady <= bit) this.#scrambleDirections(this.#bitsReady++);
    return bit * this.#point.length;
  }

  /** Multiplies each direction number by its coordinate's unit lower triangular matrix, mod 2. */
  #scrambleDirections(bit: number): void {
    const scramble = this.#scramble, width = this.#point.length;
    for (let i = 0; i < width; i += 2) {
      const direction = directionNumbers(i >> 1)[bit];
      let high = 0, low = 0;
      for (let column = 0; column <= bit; column++) {
        const isSet = direction << column >> 31, at = column * width + i;
        high ^= isSet & ((scramble[at] | 1 << 31) >>> column);
        low ^= isSet & scramble[at + 1];
      }
      this.#directions[bit * width + i] = high;
      this.#directions[bit * width + i + 1] = low;
    }
  }
}
