import { requireFinite, requirePositive } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import { GaussianSampler } from "../../commons/continuous/gaussian.ts";
import { LogNormalSampler } from "../../commons/continuous/log_normal.ts";
import { NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";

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
 */
export function normal(
  rng: UniformRandomProvider,
  options: { mean?: number; sd?: number } = {},
): ContinuousSampler {
  const { mean = 0, sd = 1 } = requireOptions("normal", options, ["mean", "sd"]);
  const standard = NormalizedGaussian.of(rng);
  if (mean === 0 && sd === 1) return standard;
  return GaussianSampler.of(standard, requireFinite("mean", mean), requirePositive("sd", sd));
}

/**
 * A value whose logarithm is normal, with mean `mu` (default 0) and standard deviation `sigma`
 * (default 1).
 *
 * Support: from 0. NumPy: `lognormal(mu, sigma)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const income = distributions.logNormal(createRng(42), { mu: 10, sigma: 0.5 });
 * console.log(income.sample());
 * ```
 */
export function logNormal(
  rng: UniformRandomProvider,
  options: { mu?: number; sigma?: number } = {},
): ContinuousSampler {
  const { mu = 0, sigma = 1 } = requireOptions("logNormal", options, ["mu", "sigma"]);
  return LogNormalSampler.of(NormalizedGaussian.of(rng), mu, sigma);
}
