import { requireBetween } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, log1p } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { LOG_SERIES_KERNEL } from "../kernels/embedded.ts";
import { withoutKernel } from "../kernels/method.ts";
import type { Bits } from "../methods/bits.ts";
import { countFailures, LONG_RUN_CHANCE, meanWait, mostFailures, RAREST } from "./geometric.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { p: number }): { p: number } {
  return { p: requireLogSeries(requireOptions("logSeries", options, ["p"]).p) };
}

export function requireLogSeries(p: number): number {
  return requireBetween("p", p, 0, 1 - RAREST);
}

/**
 * The trials up to a success whose chance is (1 - p)^U, for a uniform U: Kemp, "Efficient
 * Generation of Logarithmically Distributed Pseudo-Random Variables", Applied Statistics 30, 1981.
 */
export function drawLogSeries(rng: Bits, p: number, logOfLeastChance: number): number {
  const firstTrial = rng.nextDouble();
  if (firstTrial >= p) return 1;
  const chance = exp(logOfLeastChance * rng.nextDouble());
  if (firstTrial >= 1 - chance) return 1;
  return 2 + countFailures(rng, meanWait(chance));
}

const LOG_SERIES: Law<{ p: number }> = {
  name: "logSeries",
  read,
  support: ({ p }) => [1, 2 + mostFailures(meanWait(exp(log1p(-p))))],
  kernel: LOG_SERIES_KERNEL,
  prepare(rng, { p }) {
    const logOfLeastChance = log1p(-p);
    if (1 - p < LONG_RUN_CHANCE) {
      return withoutKernel(() => drawLogSeries(rng, p, logOfLeastChance));
    }
    return () => drawLogSeries(rng, p, logOfLeastChance);
  },
};

/**
 * The logarithmic series distribution: the chance of k is proportional to p^k / k.
 *
 * Support: 1, 2, 3, ... Limits: `p` is from 0 to 1 - 1e-14, which keeps the counts below 2^53.
 * NumPy: `logseries(p)`. SciPy: `logser(p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const abundance = distributions.logSeries(createRng(42), { p: 0.9 });
 * console.log(abundance.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The parameter `p`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function logSeries(rng: UniformRandomProvider, options: { p: number }): DiscreteSampler {
  return integerSampler(LOG_SERIES, rng, options);
}
