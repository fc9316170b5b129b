import { requireFinite, requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { NORMAL_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { locate } from "../methods/reals.ts";
import { nextNormal } from "../methods/ziggurat.ts";
import { onLine } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { normalInverse } from "../special/normal.ts";
import { type Law, realSampler } from "./shared/law.ts";

function read(options: { mean?: number; sd?: number }): { mean: number; sd: number } {
  const { mean = 0, sd = 1 } = requireOptions("normal", options, ["mean", "sd"]);
  return { mean: requireFinite("mean", mean), sd: requireNonNegative("sd", sd) };
}

export function drawNormal(rng: Bits, mean: number, sd: number): number {
  return locate(nextNormal(rng), mean, sd);
}

const NORMAL: Law<{ mean: number; sd: number }> = {
  name: "normal",
  read,
  kernel: NORMAL_KERNEL,
  prepare(rng, { mean, sd }) {
    if (mean === 0 && sd === 1) return () => nextNormal(rng);
    return () => drawNormal(rng, mean, sd);
  },
};

/**
 * The normal distribution, with `mean` (default 0) and standard deviation `sd` (default 1).
 *
 * Support: all reals. NumPy: `normal(mean, sd)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const height = distributions.normal(createRng(42), { mean: 170, sd: 10 });
 * console.log(height.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A finite `mean`, and an `sd` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function normal(
  rng: UniformRandomProvider,
  options: { mean?: number; sd?: number } = {},
): ContinuousSampler {
  return realSampler(NORMAL, rng, options);
}

/**
 * The quantile function of the normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.normal({ mean: 170, sd: 10 })(0.9));
 * ```
 *
 * @param options Those of `distributions.normal`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function normalQuantile(options: { mean?: number; sd?: number } = {}): Quantile {
  const checked = read(options), { mean, sd } = checked;
  return quantileOf("normal", checked, onLine(mean, sd, normalInverse));
}
