import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { withoutKernel } from "../kernels/method.ts";
import {
  buildGuideTable,
  fillByGuide,
  type GuideTable,
  searchGuide,
} from "../methods/guide_table.ts";
import { requireWeights, rescale } from "../methods/weights.ts";
import { searched, stepAt } from "../quantiles/counts.ts";
import type { Invertible } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { integerSampler, type Law } from "./shared/law.ts";

/** With few weights, a finer guide costs little, and spares most draws a search. */
const FEWEST_PARTS = 128;

function read(options: { weights: ArrayLike<number> }): { weights: Float64Array } {
  const { weights } = requireOptions("categorical", options, ["weights"]);
  return { weights: requireWeights("weights", weights) };
}

const CATEGORICAL: Law<{ weights: Float64Array }, GuideTable> = {
  name: "categorical",
  read,
  tabulate: ({ weights }) =>
    buildGuideTable(weights.slice(), Math.max(4, FEWEST_PARTS / weights.length)),
  support: ({ weights }) => [0, weights.length - 1],
  prepare: (rng, { cumulative, guide }) =>
    withoutKernel(
      () => searchGuide(cumulative, guide, rng.nextDouble()),
      (out) => fillByGuide(rng, { cumulative, guide }, out),
    ),
};

/**
 * An index into `weights`, with a chance in proportion to its weight.
 *
 * Support: 0 to `weights.length` - 1. Limits: up to 2^25 finite weights, none below 0 and not all
 * 0. NumPy: `choice(len(weights), p=weights / sum(weights))`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const pick = distributions.categorical(createRng(42), { weights: [5, 2, 3] });
 * console.log(["sun", "rain", "cloud"][pick.sample()]);
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The `weights`, which need not sum to 1.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function categorical(
  rng: UniformRandomProvider,
  options: { weights: ArrayLike<number> },
): DiscreteSampler {
  return integerSampler(CATEGORICAL, rng, options);
}

/**
 * The quantile function of an index into `weights`.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.categorical({ weights: [5, 2, 3] })(0.9));
 * ```
 *
 * @param options Those of `distributions.categorical`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function categoricalQuantile(options: { weights: ArrayLike<number> }): Quantile {
  const checked = read(options), { weights } = checked;
  return quantileOf("categorical", checked, weighted(weights));
}

function weighted(checked: Float64Array): Invertible {
  const weights = checked.slice();
  rescale(weights);
  // Each tail is summed from its own end, so that a small one keeps its digits.
  const upTo = runningSums(weights), from = runningSums(weights.reverse()).reverse();
  const cdf = (k: number): number => stepAt(upTo[k] / from[0], from[k + 1] / from[0]);
  const isPossible = (weight: number): boolean => weight > 0;
  return searched(checked.findIndex(isPossible), checked.findLastIndex(isPossible), cdf);
}

/** With Kahan's compensation, so that no number of weights blurs a tie. */
function runningSums(weights: Float64Array): Float64Array {
  let sum = 0, lost = 0;
  return weights.map((weight) => {
    if (weight === 0) return sum;
    const term = weight + lost, next = sum + term;
    lost = term - (next - sum);
    return sum = next;
  });
}
