import { requireBetween } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { withoutKernel } from "../kernels/method.ts";
import type { Bits } from "../methods/bits.ts";
import { searched, stepAt } from "../quantiles/counts.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { p?: number }): { p: number } {
  const { p = 0.5 } = requireOptions("bernoulli", options, ["p"]);
  return { p: requireBetween("p", p, 0, 1) };
}

/** Compares a uniform deviate with `p`. Its first 30 bits all but always decide. */
export function drawBernoulli(rng: Bits, p: number): number {
  const scaled = p * 2 ** 30, head = scaled | 0, bits = rng.nextInt() >>> 2;
  if (bits === head) return rng.nextDouble() < scaled - head ? 1 : 0;
  // The sign bit of the difference, where a branch on `bits < head` would often be mispredicted.
  return (bits - head) >>> 31;
}

const BERNOULLI: Law<{ p: number }> = {
  name: "bernoulli",
  read,
  support: () => [0, 1],
  prepare: (rng, { p }) =>
    withoutKernel(() => drawBernoulli(rng, p), (out) => {
      for (let i = 0; i < out.length; i++) out[i] = drawBernoulli(rng, p);
      return out.length;
    }),
};

/**
 * 1 with chance `p` (default 0.5), and otherwise 0.
 *
 * Support: 0 and 1. Limits: `p` is from 0 to 1. SciPy: `bernoulli(p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const mask = distributions.bernoulli(createRng(42), { p: 0.3 }).fill(new Uint8Array(16));
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The chance `p`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function bernoulli(
  rng: UniformRandomProvider,
  options: { p?: number } = {},
): DiscreteSampler {
  return integerSampler(BERNOULLI, rng, options);
}

/**
 * The quantile function of the Bernoulli distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.bernoulli({ p: 0.3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.bernoulli`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function bernoulliQuantile(options: { p?: number } = {}): Quantile {
  const checked = read(options), { p } = checked;
  return quantileOf(
    "bernoulli",
    checked,
    searched(p === 1 ? 1 : 0, p === 0 ? 0 : 1, () => stepAt(1 - p, p)),
  );
}
