import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { VectorSampler } from "../../interfaces.ts";
import { DirichletSampler } from "../../commons/shape/dirichlet.ts";

/**
 * Vectors of shares, with the concentration `alpha` for each.
 *
 * Support: vectors of reals from 0 to 1 that sum to 1. Limits: 2 to 2^20 concentrations, finite and
 * above 0. NumPy: `dirichlet(alpha)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const topics = distributions.dirichlet(createRng(42), { alpha: [0.5, 2, 7] });
 * console.log(topics.sample());
 * ```
 */
export function dirichlet(
  rng: UniformRandomProvider,
  options: { alpha: ArrayLike<number> },
): VectorSampler {
  return DirichletSampler.of(rng, requireOptions("dirichlet", options, ["alpha"]).alpha);
}
