import { type NumberArray, requireArray } from "../../../core/arrays.ts";
import { requireFinite, requireInteger } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import { NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { VectorSampler } from "../../interfaces.ts";
import { VectorBase } from "../../numeric.ts";
import { dot, factorCovariance, requireLength } from "./covariance.ts";

/** Factoring takes time that grows with the cube of the dimension: seconds, at this one. */
const MAX_DIMENSION = 2048;

export class MultivariateNormalSampler extends VectorBase {
  readonly dimension: number;
  readonly #normal: NormalizedGaussian;
  readonly #mean: readonly number[];
  readonly #factor: readonly number[][];
  /** The independent normals that a vector is made of: as many as the rank. */
  readonly #normals: number[];

  constructor(rng: UniformRandomProvider, mean: readonly number[], factor: readonly number[][]) {
    super(rng, mean, factor);
    this.dimension = mean.length;
    this.#normal = NormalizedGaussian.of(rng);
    this.#mean = mean;
    this.#factor = factor;
    this.#normals = factor.reduce((a, b) => b.length > a.length ? b : a).slice();
  }

  protected write(out: NumberArray, at: number): void {
    const mean = this.#mean, factor = this.#factor, normals = this.#normals;
    for (let j = 0; j < normals.length; j++) normals[j] = this.#normal.sample();
    for (let i = 0; i < mean.length; i++) out[at + i] = mean[i] + dot(factor[i], normals);
  }
}

/**
 * Normal vectors with a given `mean` (default zeros) and `covariance`, an array of rows. With a
 * singular covariance, the vectors lie in the subspace that it spans.
 *
 * Support: real vectors. Limits: 1 to 2048 dimensions. `covariance` is symmetric and positive
 * semi-definite, to within 1e-8 on the scale of correlations.
 * NumPy: `multivariate_normal(mean, covariance)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const people = distributions.multivariateNormal(createRng(42), {
 *   mean: [170, 70],
 *   covariance: [[100, 60], [60, 144]],
 * });
 * const [height, weight] = people.sample();
 * ```
 */
export function multivariateNormal(
  rng: UniformRandomProvider,
  options: { mean?: ArrayLike<number>; covariance: readonly ArrayLike<number>[] },
): VectorSampler {
  const { mean, covariance } = requireOptions("multivariateNormal", options, [
    "mean",
    "covariance",
  ]);
  const { length } = requireArray("covariance", covariance);
  const dimension = requireInteger("covariance.length", length, 1, MAX_DIMENSION);
  if (mean !== undefined) requireLength("mean", mean, dimension);
  const centre = Array.from({ length }, (_, i) => mean ? requireFinite(`mean[${i}]`, mean[i]) : 0);
  return new MultivariateNormalSampler(rng, centre, factorCovariance(covariance));
}
