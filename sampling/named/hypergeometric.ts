import { requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { HYPERGEOMETRIC_KERNEL } from "../kernels/embedded.ts";
import { HypergeometricMethod, hypergeometricSupport } from "../methods/hypergeometric_method.ts";
import { TABLE_MEAN } from "../methods/inversion.ts";
import { byTable } from "../methods/inversion_table.ts";
import { integerSampler, type Law } from "./shared/law.ts";

interface Options {
  good: number;
  bad: number;
  draws: number;
}

function read(options: Options): Options {
  const { good, bad, draws } = requireOptions("hypergeometric", options, ["good", "bad", "draws"]);
  requireHypergeometric(good, bad, draws);
  // Adding 0 turns -0 into 0.
  return { good: good + 0, bad: bad + 0, draws: draws + 0 };
}

export function requireHypergeometric(good: number, bad: number, draws: number): void {
  requireInteger("good", good, 0);
  requireInteger("bad", bad, 0, Number.MAX_SAFE_INTEGER - good);
  requireInteger("draws", draws, 0, good + bad);
}

const HYPERGEOMETRIC: Law<Options> = {
  name: "hypergeometric",
  read,
  support: ({ good, bad, draws }) =>
    hypergeometricSupport(new HypergeometricMethod(TABLE_MEAN).set(good, bad, draws)),
  kernel: HYPERGEOMETRIC_KERNEL,
  prepare(rng, { good, bad, draws }) {
    const counts = new HypergeometricMethod(TABLE_MEAN).set(good, bad, draws);
    if (counts.isInverted) return byTable(rng, counts.inversion(), counts.offset, counts.sign);
    return () => counts.draw(rng);
  },
};

/**
 * The number of good items among `draws` taken without replacement from `good` and `bad` ones.
 *
 * Support: max(0, `draws` - `bad`) to min(`good`, `draws`). Limits: `good` + `bad` is a safe
 * integer, and at least `draws`. NumPy: `hypergeometric(good, bad, draws)`.
 * SciPy: `hypergeom(good + bad, good, draws)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const aces = distributions.hypergeometric(createRng(42), { good: 4, bad: 48, draws: 13 });
 * console.log(aces.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The numbers of `good` items, of `bad` ones, and of `draws`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function hypergeometric(
  rng: UniformRandomProvider,
  options: { good: number; bad: number; draws: number },
): DiscreteSampler {
  return integerSampler(HYPERGEOMETRIC, rng, options);
}
