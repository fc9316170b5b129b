import { requireBetween, requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { BINOMIAL_KERNEL } from "../kernels/embedded.ts";
import { BinomialMethod } from "../methods/binomial_method.ts";
import { TABLE_MEAN } from "../methods/inversion.ts";
import { byTable } from "../methods/inversion_table.ts";
import { supportAround } from "../methods/probability.ts";
import { searched, stepOf } from "../quantiles/counts.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { betaTails } from "../special/incomplete_beta.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { n: number; p: number }): { n: number; p: number } {
  const { n, p } = requireOptions("binomial", options, ["n", "p"]);
  return { n: requireInteger("n", n, 0), p: requireBetween("p", p, 0, 1) };
}

const BINOMIAL: Law<{ n: number; p: number }> = {
  name: "binomial",
  read,
  support({ n, p }) {
    const rare = Math.min(p, 1 - p), [min, max] = supportAround(n * rare, n * rare * (1 - rare), n);
    return rare < p ? [n - max, n - min] : [min, max];
  },
  kernel: BINOMIAL_KERNEL,
  prepare(rng, { n, p }) {
    const counts = new BinomialMethod(TABLE_MEAN).setBinomial(n, p, 1 - p);
    if (counts.isInverted) return byTable(rng, counts.inversion, counts.offset, counts.sign);
    return () => counts.draw(rng);
  },
};

/**
 * The number of successes in `n` trials, each with chance `p`.
 *
 * Support: 0 to `n`. Limits: `n` is any safe integer from 0, and `p` is from 0 to 1.
 * NumPy: `binomial(n, p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const heads = distributions.binomial(createRng(42), { n: 2000, p: 0.5 });
 * console.log(heads.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The number of trials `n`, and the chance `p`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function binomial(
  rng: UniformRandomProvider,
  options: { n: number; p: number },
): DiscreteSampler {
  return integerSampler(BINOMIAL, rng, options);
}

/**
 * The quantile function of the binomial distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.binomial({ n: 2000, p: 0.5 })(0.9));
 * ```
 *
 * @param options Those of `distributions.binomial`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function binomialQuantile(options: { n: number; p: number }): Quantile {
  const checked = read(options), { n, p } = checked;
  const cdf = (k: number): number => stepOf(betaTails(k + 1, n - k, p));
  const moments = { mean: n * p, variance: n * p * (1 - p) };
  return quantileOf("binomial", checked, searched(p === 1 ? n : 0, p === 0 ? 0 : n, cdf, moments));
}
