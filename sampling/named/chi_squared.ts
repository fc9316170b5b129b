import { requireNonNegative, requirePositive } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { CHI_SQUARED_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { drawExponential } from "../methods/exponential.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { saturate } from "../methods/reals.ts";
import { nextExponential, nextNormal } from "../methods/ziggurat.ts";
import { onHalfLine } from "../quantiles/invertible.ts";
import { noQuantile, type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { timesExp } from "../special/elementary.ts";
import { IncompleteGamma } from "../special/incomplete_gamma.ts";
import { type Law, realSampler } from "./shared/law.ts";

interface Options {
  df: number;
  noncentrality: number;
}

function read(options: Partial<Options>): Options {
  const { df, noncentrality = 0 } = requireOptions("chiSquared", options, ["df", "noncentrality"]);
  return {
    df: requirePositive("df", df),
    noncentrality: requireNonNegative("noncentrality", noncentrality),
  };
}

/** A chi-squared value with `df` degrees of freedom is a gamma value of this shape and scale 2. */
export function shapeOf(df: number): number {
  return Math.max(df / 2, Number.MIN_VALUE);
}

/**
 * What noncentrality adds to a chi-squared value: 2 degrees of freedom for each event of a Poisson
 * process of rate 1/2, up to the time `noncentrality`. Given a first event, that is a chi-squared
 * value with 2 degrees of freedom whose noncentrality is the time left, so no count is drawn.
 */
export function drawNoncentralPart(rng: Bits, noncentrality: number): number {
  const timeLeft = noncentrality - 2 * nextExponential(rng);
  if (timeLeft <= 0) return 0;
  const x = nextNormal(rng) + Math.sqrt(timeLeft), y = nextNormal(rng);
  return x * x + y * y;
}

/** `central` is set to the shape of the degrees of freedom, and a scale of 2. */
export function drawChiSquared(rng: Bits, central: MarsagliaTsang, noncentrality: number): number {
  const x = central.draw(rng);
  return noncentrality === 0 ? x : saturate(x + drawNoncentralPart(rng, noncentrality));
}

const CHI_SQUARED: Law<Options> = {
  name: "chiSquared",
  read,
  kernel: CHI_SQUARED_KERNEL,
  prepare(rng, { df, noncentrality }) {
    if (df === 2 && noncentrality === 0) return () => drawExponential(rng, 2);
    const central = new MarsagliaTsang().set(shapeOf(df), 2);
    return () => drawChiSquared(rng, central, noncentrality);
  },
};

/**
 * The sum of the squares of `df` normal values with variance 1, whose squared means add up to
 * `noncentrality` (default 0).
 *
 * Support: from 0. NumPy: `chisquare(df)`, or `noncentral_chisquare(df, noncentrality)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const statistic = distributions.chiSquared(createRng(42), { df: 4 });
 * console.log(statistic.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `df` above 0, which need not be whole, and a `noncentrality` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function chiSquared(
  rng: UniformRandomProvider,
  options: { df: number; noncentrality?: number },
): ContinuousSampler {
  return realSampler(CHI_SQUARED, rng, options);
}

/**
 * The quantile function of the central chi-squared distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.chiSquared({ df: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.chiSquared`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits, or `noncentrality` is above 0.
 */
export function chiSquaredQuantile(options: { df: number; noncentrality?: number }): Quantile {
  const checked = read(options), { df, noncentrality } = checked;
  if (noncentrality > 0) throw noQuantile("chiSquared with a noncentrality");
  const gamma = new IncompleteGamma(shapeOf(df));
  return quantileOf("chiSquared", checked, onHalfLine((p, q) => timesExp(df, gamma.invert(p, q))));
}
