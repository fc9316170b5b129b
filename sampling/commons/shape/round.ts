/**
 * The unit sphere and the unit ball, by scaling a vector of normals: Muller, "A Note on a Method
 * for Generating Points Uniformly on N-Dimensional Spheres", 1959.
 */

import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextSignedUnit } from "../../methods/bits.ts";
import { VectorBase } from "../../numeric.ts";
import { Exponential, NormalizedGaussian } from "../continuous/ziggurat.ts";
import { MAX_DIMENSION } from "./vertices.ts";

/** @internal */
export abstract class Round extends VectorBase {
  /** The length of each vector. */
  readonly dimension: number;
  protected readonly rng: Provider;
  readonly #normal: NormalizedGaussian;
  readonly #normals: Float64Array;

  protected constructor(rng: UniformRandomProvider, dimension: number) {
    super(rng, dimension);
    this.rng = asProvider(rng);
    this.dimension = requireInteger("dimension", dimension, 1, MAX_DIMENSION);
    this.#normal = NormalizedGaussian.of(rng);
    this.#normals = new Float64Array(dimension);
  }

  /** Draws a normal for each coordinate, and returns the sum of their squares. */
  protected drawNormals(): number {
    const normals = this.#normals;
    let sum = 0;
    for (let i = 0; i < normals.length; i++) {
      const z = normals[i] = this.#normal.sample();
      sum += z * z;
    }
    return sum;
  }

  /** Writes the normals that were drawn last, over the root of `sum`. */
  protected writeNormals(out: NumberArray, at: number, sum: number): void {
    const normals = this.#normals, factor = 1 / Math.sqrt(sum);
    for (let i = 0; i < normals.length; i++) out[at + i] = normals[i] * factor;
  }
}

/**
 * Points that are uniform on the surface of the unit sphere: random directions.
 *
 * @example
 * ```ts
 * import { createRng, UnitSphereSampler } from "@jumpstream/rng";
 *
 * const [x, y, z] = UnitSphereSampler.of(createRng(42), 3).sample();
 * ```
 */
export class UnitSphereSampler extends Round {
  /**
   * A sampler of vectors whose length is 1.
   *
   * @param rng The generator to draw from.
   * @param dimension The number of coordinates, from 1 to 2^24.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, dimension: number): UnitSphereSampler {
    return new UnitSphereSampler(rng, dimension);
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    if (this.dimension === 1) {
      out[at] = this.rng.nextInt() < 0 ? -1 : 1;
      return;
    }
    let sum = 0;
    while (sum === 0) sum = this.drawNormals();
    this.writeNormals(out, at, sum);
  }
}

/**
 * Points that are uniform inside the unit ball.
 *
 * @example
 * ```ts
 * import { createRng, UnitBallSampler } from "@jumpstream/rng";
 *
 * const [x, y] = UnitBallSampler.of(createRng(42), 2).sample();
 * ```
 */
export class UnitBallSampler extends Round {
  readonly #exponential = Exponential.of(this.rng, 2);

  /**
   * A sampler of vectors whose length is at most 1.
   *
   * @param rng The generator to draw from.
   * @param dimension The number of coordinates, from 1 to 2^24.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, dimension: number): UnitBallSampler {
    return new UnitBallSampler(rng, dimension);
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    if (this.dimension === 1) out[at] = nextSignedUnit(this.rng);
    else if (this.dimension === 2) this.#writeInDisk(out, at);
    else this.#writeProjection(out, at);
  }

  /** @internal */
  protected override confine(out: Float32Array): void {
    for (let at = 0; at < out.length; at += this.dimension) {
      const end = at + this.dimension;
      let sum = 0;
      for (let i = at; i < end; i++) sum += out[i] * out[i];
      if (sum > 1) { for (let i = at; i < end; i++) out[i] *= 1 - 2 ** -23; }
    }
  }

  /**
   * A sphere of two more dimensions projects uniformly onto the ball, and the squares of its two
   * further normals sum to an exponential with mean 2.
   */
  #writeProjection(out: NumberArray, at: number): void {
    let sum = 0;
    while (sum === 0) {
      // Java draws in a different order in three dimensions.
      sum = this.dimension === 3
        ? this.drawNormals() + this.#exponential.sample()
        : this.#exponential.sample() + this.drawNormals();
    }
    this.writeNormals(out, at, sum);
  }

  #writeInDisk(out: NumberArray, at: number): void {
    let x, y;
    do {
      x = nextSignedUnit(this.rng);
      y = nextSignedUnit(this.rng);
    } while (x * x + y * y > 1);
    out[at] = x;
    out[at + 1] = y;
  }
}
