import { requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { VectorSampler } from "../interfaces.ts";
import { byMethod } from "../kernels/fill.ts";
import {
  type Concentrations,
  concentrations,
  requireConcentrations,
  SHARES,
} from "../methods/shares.ts";
import { zeroSumError } from "../methods/weights.ts";
import { type VectorLaw, vectorSampler } from "./shared/law.ts";

function read(options: { alpha: ArrayLike<number> }): { alpha: Float64Array } {
  const given = requireOptions("dirichlet", options, ["alpha"]).alpha;
  const alpha = requireConcentrations(given, requireNonNegative);
  if (alpha.every((x) => x === 0)) throw zeroSumError("alpha");
  return { alpha };
}

const DIRICHLET: VectorLaw<{ alpha: Float64Array }, Concentrations> = {
  name: "dirichlet",
  read,
  tabulate: ({ alpha }) => concentrations(alpha),
  dimension: ({ alpha }) => alpha.length,
  isDiscrete: false,
  prepare(rng, parameters) {
    const { alpha } = parameters, isPositive = (x: number): boolean => x > 0;
    const first = alpha.findIndex(isPositive);
    if (alpha.findLastIndex(isPositive) > first) {
      return byMethod(SHARES, rng, parameters, alpha.length);
    }
    // A lone share is exactly 1, where a gamma over itself might round.
    return (out, at) => {
      for (let i = 0; i < alpha.length; i++) out[at + i] = i === first ? 1 : 0;
    };
  },
};

/**
 * Vectors of shares, with the concentration `alpha` for each.
 *
 * Support: vectors of reals from 0 to 1 that sum to 1. Limits: 2 to 2^20 finite concentrations, none
 * below 0 and not all 0. One that is 0 gets a share of 0. NumPy: `dirichlet(alpha)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const topics = distributions.dirichlet(createRng(42), { alpha: [0.5, 2, 7] });
 * console.log(topics.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The concentrations, `alpha`.
 * @returns A sampler of vectors.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function dirichlet(
  rng: UniformRandomProvider,
  options: { alpha: ArrayLike<number> },
): VectorSampler {
  return vectorSampler(DIRICHLET, rng, options);
}
