import { requireBetween } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { POISSON_KERNEL } from "../kernels/embedded.ts";
import { BinomialMethod } from "../methods/binomial_method.ts";
import { TABLE_MEAN } from "../methods/inversion.ts";
import { byTable } from "../methods/inversion_table.ts";
import { supportAround } from "../methods/probability.ts";
import { searched, stepOf } from "../quantiles/counts.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { gammaTails } from "../special/incomplete_gamma.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { mean?: number }): { mean: number } {
  const { mean = 1 } = requireOptions("poisson", options, ["mean"]);
  return { mean: requirePoissonMean(mean) };
}

export function requirePoissonMean(mean: number): number {
  return requireBetween("mean", mean, 0, 1e15);
}

/** The limit of the binomial distribution for endless trials, and drawn as that is. */
const POISSON: Law<{ mean: number }> = {
  name: "poisson",
  read,
  support: ({ mean }) => supportAround(mean, mean, Infinity),
  kernel: POISSON_KERNEL,
  prepare(rng, { mean }) {
    const counts = new BinomialMethod(TABLE_MEAN).setPoisson(mean);
    if (counts.isInverted) return byTable(rng, counts.inversion, 0, 1);
    return () => counts.draw(rng);
  },
};

/**
 * The number of independent events in a span that has `mean` of them on average (default 1).
 *
 * Support: 0, 1, 2, ... Limits: `mean` is from 0 to 1e15. NumPy: `poisson(mean)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const arrivals = distributions.poisson(createRng(42), { mean: 100 });
 * console.log(arrivals.fill(new Int32Array(24)));
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The `mean`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function poisson(
  rng: UniformRandomProvider,
  options: { mean?: number } = {},
): DiscreteSampler {
  return integerSampler(POISSON, rng, options);
}

/**
 * The quantile function of the Poisson distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.poisson({ mean: 100 })(0.9));
 * ```
 *
 * @param options Those of `distributions.poisson`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function poissonQuantile(options: { mean?: number } = {}): Quantile {
  const checked = read(options), { mean } = checked;
  const cdf = (k: number): number => stepOf(gammaTails(k + 1, mean));
  return quantileOf(
    "poisson",
    checked,
    searched(0, mean === 0 ? 0 : Infinity, cdf, { mean, variance: mean }),
  );
}
