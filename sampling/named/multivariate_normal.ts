import { type NumberArray, requireArray } from "../../core/arrays.ts";
import { requireFinite, requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { VectorSampler } from "../interfaces.ts";
import { MULTIVARIATE_NORMAL_KERNEL } from "../kernels/embedded.ts";
import { withoutKernel } from "../kernels/method.ts";
import type { Bits } from "../methods/bits.ts";
import { factorCovariance, requireLength } from "../methods/covariance.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { type VectorLaw, vectorSampler } from "./shared/law.ts";

/** Factoring takes time that grows with the cube of the dimension: seconds, at this one. */
const MAX_DIMENSION = 2048;

interface Options {
  mean: Float64Array;
  /** The rows of the covariance's factor, end to end. Each lacks the zeros at its end. */
  factor: Float64Array;
  rowLengths: Int32Array;
  /** The length of the longest row, and so the number of normals that a vector takes. */
  rank: number;
}

function read(
  options: { mean?: ArrayLike<number>; covariance: readonly ArrayLike<number>[] },
): Options {
  const { mean, covariance } = requireOptions("multivariateNormal", options, [
    "mean",
    "covariance",
  ]);
  const { length } = requireArray("covariance", covariance);
  requireInteger("covariance.length", length, 1, MAX_DIMENSION);
  if (mean !== undefined) requireLength("mean", mean, length);
  const centre = Float64Array.from(
    { length },
    (_, i) => mean ? requireFinite(`mean[${i}]`, mean[i]) : 0,
  );
  const rows = factorCovariance(covariance),
    rowLengths = Int32Array.from(rows, (row) => row.length);
  return {
    mean: centre,
    factor: Float64Array.from(rows.flat()),
    rowLengths,
    rank: Math.max(...rowLengths),
  };
}

/** The mean, plus the factor times a vector of independent normals. */
class CorrelatedNormals {
  readonly #mean: Float64Array;
  readonly #factor: Float64Array;
  readonly #rowLengths: Int32Array;
  readonly #normals: Float64Array;

  constructor(mean: Float64Array, factor: Float64Array, rowLengths: Int32Array, rank: number) {
    this.#mean = mean;
    this.#factor = factor;
    this.#rowLengths = rowLengths;
    this.#normals = new Float64Array(rank);
  }

  write(rng: Bits, out: NumberArray, at: number): void {
    const mean = this.#mean, factor = this.#factor, normals = this.#normals;
    for (let j = 0; j < normals.length; j++) normals[j] = nextNormal(rng);
    for (let i = 0, row = 0; i < mean.length; i++) {
      const length = this.#rowLengths[i];
      let sum = 0;
      for (let j = 0; j < length; j++) sum += factor[row++] * normals[j];
      out[at + i] = mean[i] + sum;
    }
  }
}

const MULTIVARIATE_NORMAL: VectorLaw<Options> = {
  name: "multivariateNormal",
  read,
  shown: ["mean"],
  dimension: ({ mean }) => mean.length,
  isDiscrete: false,
  kernel: MULTIVARIATE_NORMAL_KERNEL,
  prepare(rng, { mean, factor, rowLengths, rank }) {
    const vectors = new CorrelatedNormals(mean, factor, rowLengths, rank);
    // A certain outcome takes no bits.
    if (rank === 0) return withoutKernel((out, at) => vectors.write(rng, out, at));
    return (out, at) => vectors.write(rng, out, at);
  },
};

/**
 * Normal vectors with a given `mean` (default zeros) and `covariance`, an array of rows. With a
 * singular covariance, the vectors lie in the subspace that it spans.
 *
 * Support: real vectors. Limits: 1 to 2048 dimensions. `covariance` is symmetric and positive
 * semi-definite, but for rounding.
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
 *
 * @param rng The generator to draw from.
 * @param options The `mean` and the `covariance`.
 * @returns A sampler of vectors.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function multivariateNormal(
  rng: UniformRandomProvider,
  options: { mean?: ArrayLike<number>; covariance: readonly ArrayLike<number>[] },
): VectorSampler {
  return vectorSampler(MULTIVARIATE_NORMAL, rng, options);
}
