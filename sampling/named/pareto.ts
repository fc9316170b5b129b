import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { PARETO_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { scaledExp } from "../methods/reals.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { type Inverse, scaled } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { logChance, timesExp } from "../special/elementary.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { type ShapeAndScale, shapeAndScale } from "./shared/options.ts";

export function drawPareto(rng: Bits, shape: number, scale: number): number {
  return scaledExp(nextExponential(rng) / shape, scale);
}

const PARETO: Law<ShapeAndScale> = {
  name: "pareto",
  read: (options) => shapeAndScale("pareto", options),
  support: ({ scale }) => [scale, Infinity],
  kernel: PARETO_KERNEL,
  prepare: (rng, { shape, scale }) => () => drawPareto(rng, shape, scale),
};

/**
 * The classical Pareto distribution, whose least value is `scale` (default 1).
 *
 * Support: from `scale`. SciPy: `pareto(shape, scale=scale)`. NumPy's `pareto` is the Lomax
 * distribution, which starts at 0: this one is `scale * (1 + pareto(shape))`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wealth = distributions.pareto(createRng(42), { shape: 1.16, scale: 1000 });
 * console.log(wealth.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `shape` above 0, and a `scale` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function pareto(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return realSampler(PARETO, rng, options);
}

/**
 * The quantile function of the Pareto distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.pareto({ shape: 1.16 })(0.9));
 * ```
 *
 * @param options Those of `distributions.pareto`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function paretoQuantile(options: { shape: number; scale?: number }): Quantile {
  const checked = shapeAndScale("pareto", options), { shape, scale } = checked;
  const invert: Inverse = (p, q) => timesExp(scale, -logChance(q, p) / shape);
  return quantileOf("pareto", checked, scaled(scale, invert, scale));
}
