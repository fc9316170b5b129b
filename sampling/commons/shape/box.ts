import type { NumberArray } from "../../../core/arrays.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { clamp } from "../../methods/reals.ts";
import { VectorBase } from "../../numeric.ts";
import { confineToBox, type Vertices, verticesOf } from "./vertices.ts";

/**
 * Points that are uniform in a box whose sides are parallel to the axes.
 *
 * @example
 * ```ts
 * import { BoxSampler, createRng } from "@jumpstream/rng";
 *
 * const [x, y] = BoxSampler.of(createRng(42), [0, 0], [16, 9]).sample();
 * ```
 */
export class BoxSampler extends VectorBase {
  /** The length of each vector. */
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #corners: Vertices;

  private constructor(rng: UniformRandomProvider, corners: Vertices) {
    super(rng, corners);
    this.dimension = corners.min.length;
    this.#rng = asProvider(rng);
    this.#corners = corners;
  }

  /**
   * A sampler of the box between two opposite corners.
   *
   * @param rng The generator to draw from.
   * @param a One corner, with 1 to 2^24 coordinates.
   * @param b The opposite corner, with as many.
   * @returns The sampler.
   * @throws {RangeError} If a coordinate is not finite, or the points have the wrong number of
   * them.
   */
  static of(rng: UniformRandomProvider, a: ArrayLike<number>, b: ArrayLike<number>): BoxSampler {
    return new BoxSampler(rng, verticesOf({ a, b }, 1));
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    const { points, min, max } = this.#corners, a = points[0], b = points[1];
    for (let i = 0; i < a.length; i++) {
      const u = this.#rng.nextDouble();
      out[at + i] = clamp((1 - u) * a[i] + u * b[i], min[i], max[i]);
    }
  }

  /** @internal */
  protected override confine(out: Float32Array): void {
    confineToBox(out, this.#corners);
  }
}
