import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { UniformSum } from "./irwin_hall.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { numberOfTerms } from "./shared/options.ts";

const BATES: Law<{ n: number }> = {
  name: "bates",
  read: (options) => numberOfTerms("bates", options),
  prepare(rng, { n }) {
    const sum = new UniformSum().set(n);
    return () => sum.draw(rng) / n;
  },
};

/**
 * The mean of `n` uniform values from 0 to 1. `n` is any safe integer from 1.
 *
 * Support: 0 to 1. SciPy: `irwinhall(n, scale=1 / n)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const average = distributions.bates(createRng(42), { n: 4 });
 * console.log(average.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The number of terms, `n`.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function bates(rng: UniformRandomProvider, options: { n: number }): ContinuousSampler {
  return realSampler(BATES, rng, options);
}
