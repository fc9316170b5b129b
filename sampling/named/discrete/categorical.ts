import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import { GuideTableDiscreteSampler } from "../../commons/discrete/guide_table.ts";
import type { DiscreteSampler } from "../../interfaces.ts";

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
 */
export function categorical(
  rng: UniformRandomProvider,
  options: { weights: ArrayLike<number> },
): DiscreteSampler {
  const { weights } = requireOptions("categorical", options, ["weights"]);
  return GuideTableDiscreteSampler.of(rng, weights);
}
