import type { NumberArray } from "../../core/arrays.ts";
import { requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { VectorSampler } from "../interfaces.ts";
import { VectorBase } from "../numeric.ts";

/**
 * A low-discrepancy sequence: 2^32 points that cover the unit cube more evenly than random ones.
 * Its `withUniformRandomProvider` gives a new scramble, at index 0.
 *
 * @example
 * ```ts
 * import { createRng, type QuasiRandomSequence, SobolSequence } from "@jumpstream/rng";
 *
 * const points: QuasiRandomSequence = SobolSequence.of(createRng(42), 2);
 * console.log(points.skipTo(1024).sample(), points.index); // a point, and 1025
 * ```
 */
export interface QuasiRandomSequence extends VectorSampler {
  /** The index of the next point, from 0. */
  readonly index: number;
  /**
   * Moves to another point of the sequence, forward or back.
   *
   * @param index The index of the point that is to come next, from 0 to 2^32.
   * @returns This sequence.
   * @throws {RangeError} If `index` is not an integer in that range.
   */
  skipTo(index: number): this;
}

/** The number of points in a sequence. */
export const SEQUENCE_LENGTH = 2 ** 32;

/** Stores a coordinate, which stays below 1 even where a Float32Array would round it up. */
export function store(out: NumberArray, at: number, x: number): void {
  out[at] = x;
  if (out[at] === 1) out[at] = 1 - 2 ** -24;
}

/** @internal */
export abstract class SequenceBase extends VectorBase implements QuasiRandomSequence {
  /** The number of coordinates of each point. */
  readonly dimension: number;
  #index = 0;

  /** Without a generator, the sequence is unscrambled. */
  protected constructor(rng: UniformRandomProvider | null, dimension: number, limit: number) {
    super(rng, dimension);
    this.dimension = requireInteger("dimension", dimension, 1, limit);
  }

  /** The index of the next point, from 0. */
  get index(): number {
    return this.#index;
  }

  /**
   * Moves to another point of the sequence, forward or back.
   *
   * @param index The index of the point that is to come next, from 0 to 2^32.
   * @returns This sequence.
   * @throws {RangeError} If `index` is not an integer in that range.
   */
  skipTo(index: number): this {
    this.#index = requireInteger("index", index, 0, SEQUENCE_LENGTH);
    this.seek(this.#index);
    return this;
  }

  /** @internal */
  protected abstract seek(index: number): void;

  /**
   * Writes `count` points into `out` from `at`. The first is the point at `this.index`.
   *
   * @internal
   */
  protected abstract writePoints(out: NumberArray, at: number, count: number): void;

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    this.#take(out, at, 1);
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    this.#take(out, 0, out.length / this.dimension);
  }

  #take(out: NumberArray, at: number, count: number): void {
    const end = this.#index + count;
    if (end > SEQUENCE_LENGTH) {
      throw new RangeError(`index must be below 2^32, the length of a sequence: got ${end - 1}`);
    }
    this.writePoints(out, at, count);
    this.#index = end;
  }
}
