import { requireBetween } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, expm1, log1p } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { GEOMETRIC_KERNEL } from "../kernels/embedded.ts";
import { withoutKernel } from "../kernels/method.ts";
import type { Bits } from "../methods/bits.ts";
import { TAIL } from "../methods/tail.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { firstReaching, stepAt, stepsUpTo } from "../quantiles/counts.ts";
import type { Inverse } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance } from "../special/elementary.ts";
import { fixedPower, toFixed } from "../special/fixed_point.ts";
import { integerSampler, type Law } from "./shared/law.ts";

/** The least chance of success whose run of failures stays below 2^53. */
export const RAREST = 1e-14;

/** Runs that are longer than this on average are drawn in two parts. */
const LONG_RUN = 0x100_0000;

/**
 * From this chance of success on, no run is long. The second part takes ints, which kernels lack.
 */
export const LONG_RUN_CHANCE = 2 / LONG_RUN;

function read(options: { p: number }): { p: number } {
  return { p: requireBetween("p", requireOptions("geometric", options, ["p"]).p, RAREST, 1) };
}

/** The mean of the exponential whose whole part counts the failures before a success. */
export function meanWait(p: number): number {
  return -1 / log1p(-p);
}

/** The end of the support of `countFailures`. */
export function mostFailures(mean: number): number {
  return Math.floor(TAIL * mean);
}

/** The whole part of an exponential with the given mean, which is a geometric count. */
export function countFailures(rng: Bits, mean: number): number {
  const e = nextExponential(rng), wait = (e < TAIL ? e : TAIL) * mean;
  if (mean <= LONG_RUN) return Math.floor(wait);
  // The low bits of so long a wait are rounded. Its place in a block is independent of the block,
  // and is drawn afresh.
  for (;;) {
    const place = rng.intBelow(LONG_RUN);
    if (nextExponential(rng) * mean >= place) {
      return Math.min(Math.floor(wait / LONG_RUN) * LONG_RUN + place, mostFailures(mean));
    }
  }
}

const GEOMETRIC: Law<{ p: number }> = {
  name: "geometric",
  read,
  support: ({ p }) => [0, mostFailures(meanWait(p))],
  kernel: GEOMETRIC_KERNEL,
  prepare(rng, { p }) {
    const mean = meanWait(p);
    if (mean > LONG_RUN) return withoutKernel(() => countFailures(rng, mean));
    return () => countFailures(rng, mean);
  },
};

/**
 * The number of failures before the first success, in trials that each have chance `p`.
 *
 * Support: 0, 1, 2, ... Limits: `p` is from 1e-14 to 1, which keeps the counts below 2^53.
 * SciPy: `geom(p, loc=-1)`. NumPy: `geometric(p) - 1`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const rollsBeforeSix = distributions.geometric(createRng(42), { p: 1 / 6 });
 * console.log(rollsBeforeSix.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The chance `p`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function geometric(rng: UniformRandomProvider, options: { p: number }): DiscreteSampler {
  return integerSampler(GEOMETRIC, rng, options);
}

/**
 * The quantile function of the geometric distribution, which counts failures.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.geometric({ p: 1 / 6 })(0.9));
 * ```
 *
 * @param options Those of `distributions.geometric`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function geometricQuantile(options: { p: number }): Quantile {
  const checked = read(options), { p } = checked;
  const logFailure = log1p(-p);
  const cdf = (k: number): number =>
    stepAt(-expm1((k + 1) * logFailure), exp((k + 1) * logFailure));
  const invert: Inverse = (below, above) => {
    const position = logChance(above, below) / logFailure;
    if (position < 2 ** 26) return stepsUpTo(position);
    // So far out, rounding may leave a choice, which powers in fixed point settle.
    const low = Math.floor(position * (1 - 2 ** -50)), high = Math.floor(position * (1 + 2 ** -50));
    const reaches = (k: number): number =>
      +(fixedPower(toFixed(1 - p, p), k + 1) <= toFixed(above, below));
    return firstReaching(reaches, 1, low, high);
  };
  return quantileOf("geometric", checked, {
    min: 0,
    max: p === 1 ? 0 : Infinity,
    invert,
    cdf,
    isCount: true,
  });
}
