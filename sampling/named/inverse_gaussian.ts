import { requirePositive } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { INVERSE_GAUSSIAN_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { positiveRoot, saturate } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { type Law, realSampler } from "./shared/law.ts";

function read(options: { mean?: number; shape?: number }): { mean: number; shape: number } {
  const { mean = 1, shape = 1 } = requireOptions("inverseGaussian", options, ["mean", "shape"]);
  return { mean: requirePositive("mean", mean), shape: requirePositive("shape", shape) };
}

/** The standard deviation over the mean. */
export function spreadOf(mean: number, shape: number): number {
  return Math.sqrt(mean) / Math.sqrt(shape);
}

/**
 * Michael, Schucany and Haas, "Generating Random Variates Using Transformations with Multiple
 * Roots", The American Statistician 30(2), 1976. The two roots are written as the mean times and
 * over a square, since the usual formula for the lesser one cancels.
 */
export function drawInverseGaussian(
  rng: Bits,
  mean: number,
  shape: number,
  spread: number,
): number {
  const z = nextNormal(rng), root = positiveRoot(spread * Math.abs(z));
  const isGreater = rng.nextDouble() * (1 + root * root) < 1;
  // As the spread grows without end, the distribution becomes Lévy's.
  if (!(root < Infinity)) return saturate(shape / (z * z));
  return isGreater ? saturate(mean * root * root) : mean / root / root;
}

const INVERSE_GAUSSIAN: Law<{ mean: number; shape: number }> = {
  name: "inverseGaussian",
  read,
  kernel: INVERSE_GAUSSIAN_KERNEL,
  prepare(rng, { mean, shape }) {
    const spread = spreadOf(mean, shape);
    return () => drawInverseGaussian(rng, mean, shape, spread);
  },
};

/**
 * The inverse Gaussian or Wald distribution, with `mean` (default 1) and `shape` (default 1). Its
 * variance is `mean`³ / `shape`.
 *
 * Support: from 0. NumPy: `wald(mean, shape)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const reaction = distributions.inverseGaussian(createRng(42), { mean: 0.4, shape: 2 });
 * console.log(reaction.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `mean` and a `shape`, both above 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function inverseGaussian(
  rng: UniformRandomProvider,
  options: { mean?: number; shape?: number } = {},
): ContinuousSampler {
  return realSampler(INVERSE_GAUSSIAN, rng, options);
}
