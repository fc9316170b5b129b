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
import { requireWeights } from "../methods/weights.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { weights: ArrayLike<number> }): { weights: Float64Array } {
  const { weights } = requireOptions("categorical", options, ["weights"]);
  return { weights: requireWeights("weights", weights) };
}

const CATEGORICAL: Law<{ weights: Float64Array }, GuideTable> = {
  name: "categorical",
  read,
  tabulate: ({ weights }) => buildGuideTable(weights.slice()),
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
