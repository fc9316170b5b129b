/** Shapes whose points are weighted means of their vertices. */

import type { NumberArray } from "../../../core/arrays.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { clamp } from "../../methods/reals.ts";
import { VectorBase } from "../../numeric.ts";
import { confineToBox, type Vertices, verticesOf } from "./vertices.ts";

/** @internal */
export abstract class Simplex extends VectorBase {
  /** The length of each vector. */
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #vertices: Vertices;
  readonly #weights: Float64Array;

  protected constructor(rng: UniformRandomProvider, vertices: Vertices) {
    super(rng, vertices);
    this.dimension = vertices.min.length;
    this.#rng = asProvider(rng);
    this.#vertices = vertices;
    this.#weights = new Float64Array(vertices.points.length);
  }

  /** Draws one weight for each vertex, uniformly among those that sum to 1. */
  protected abstract drawWeights(rng: Provider, weights: Float64Array): void;

  protected write(out: NumberArray, at: number): void {
    const { points, min, max } = this.#vertices, weights = this.#weights;
    this.drawWeights(this.#rng, weights);
    for (let i = 0; i < min.length; i++) {
      let x = 0;
      for (let j = 0; j < points.length; j++) x += weights[j] * points[j][i];
      out[at + i] = clamp(x, min[i], max[i]);
    }
  }

  protected override confine(out: Float32Array): void {
    confineToBox(out, this.#vertices);
  }
}

/**
 * Points that are uniform on a line segment.
 *
 * @example
 * ```ts
 * import { createRng, LineSampler } from "@jumpstream/rng";
 *
 * const [x, y] = LineSampler.of(createRng(42), [0, 0], [3, 4]).sample();
 * ```
 */
export class LineSampler extends Simplex {
  /**
   * A sampler of the segment from `a` to `b`.
   *
   * @param rng The generator to draw from.
   * @param a One end, with 1 to 2^24 coordinates.
   * @param b The other end, with as many.
   * @returns The sampler.
   * @throws {RangeError} If a coordinate is not finite, or the points have the wrong number of
   * them.
   */
  static of(rng: UniformRandomProvider, a: ArrayLike<number>, b: ArrayLike<number>): LineSampler {
    return new LineSampler(rng, verticesOf({ a, b }, 1));
  }

  /** @internal */
  protected drawWeights(rng: Provider, weights: Float64Array): void {
    const u = rng.nextDouble();
    weights[0] = 1 - u;
    weights[1] = u;
  }
}

/**
 * Points that are uniform in a triangle: Turk, "Generating Random Points in Triangles", 1990.
 *
 * @example
 * ```ts
 * import { createRng, TriangleSampler } from "@jumpstream/rng";
 *
 * const [x, y] = TriangleSampler.of(createRng(42), [0, 0], [4, 0], [0, 3]).sample();
 * ```
 */
export class TriangleSampler extends Simplex {
  /**
   * A sampler of the triangle with the given vertices, in two or more dimensions.
   *
   * @param rng The generator to draw from.
   * @param a The first vertex, with 2 to 2^24 coordinates.
   * @param b The second vertex, with as many.
   * @param c The third vertex, with as many.
   * @returns The sampler.
   * @throws {RangeError} If a coordinate is not finite, or the points have the wrong number of
   * them.
   */
  static of(
    rng: UniformRandomProvider,
    a: ArrayLike<number>,
    b: ArrayLike<number>,
    c: ArrayLike<number>,
  ): TriangleSampler {
    return new TriangleSampler(rng, verticesOf({ a, b, c }, 2));
  }

  /** @internal */
  protected drawWeights(rng: Provider, weights: Float64Array): void {
    const s = rng.nextDouble(), t = rng.nextDouble();
    // The far half of the unit square is folded onto the near one.
    const isFar = s + t > 1;
    weights[0] = isFar ? s - 1 + t : 1 - (s + t);
    weights[1] = isFar ? 1 - s : s;
    weights[2] = isFar ? 1 - t : t;
  }
}

/**
 * Points that are uniform in a tetrahedron: Rocchini and Cignoni, "Generating Random Points in a
 * Tetrahedron", 2001.
 *
 * @example
 * ```ts
 * import { createRng, TetrahedronSampler } from "@jumpstream/rng";
 *
 * const corner = TetrahedronSampler.of(createRng(42), [0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]);
 * const [x, y, z] = corner.sample();
 * ```
 */
export class TetrahedronSampler extends Simplex {
  /**
   * A sampler of the tetrahedron with the given vertices, in three dimensions.
   *
   * @param rng The generator to draw from.
   * @param a The first vertex.
   * @param b The second vertex.
   * @param c The third vertex.
   * @param d The fourth vertex.
   * @returns The sampler.
   * @throws {RangeError} If a vertex is not three finite coordinates.
   */
  static of(
    rng: UniformRandomProvider,
    a: ArrayLike<number>,
    b: ArrayLike<number>,
    c: ArrayLike<number>,
    d: ArrayLike<number>,
  ): TetrahedronSampler {
    return new TetrahedronSampler(rng, verticesOf({ a, b, c, d }, 3, 3));
  }

  /** @internal */
  protected drawWeights(rng: Provider, weights: Float64Array): void {
    let s = rng.nextDouble(), t = rng.nextDouble(), u = rng.nextDouble();
    // The unit cube is folded onto a prism, and the prism's three tetrahedra onto one of them.
    if (s + t > 1) {
      s = 1 - s;
      t = 1 - t;
    }
    const tu = t + u;
    if (tu > 1) {
      const rest = 1 - s - t;
      t = 1 - u;
      u = rest;
    } else if (s + tu > 1) {
      u = s - 1 + tu;
      s = 1 - tu;
    }
    weights[0] = 1 - s - t - u;
    weights[1] = s;
    weights[2] = t;
    weights[3] = u;
  }
}
