import type { NumberArray } from "../../core/arrays.ts";
import { requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { VectorSampler } from "../interfaces.ts";
import { MULTIVARIATE_HYPERGEOMETRIC_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { HypergeometricMethod, SINGLE_USE_MEAN } from "../methods/hypergeometric_method.ts";
import { requireEntries } from "../methods/weights.ts";
import { type VectorLaw, vectorSampler } from "./shared/law.ts";

interface Options {
  counts: Float64Array;
  draws: number;
}

function read(options: { counts: ArrayLike<number>; draws: number }): Options {
  requireOptions("multivariateHypergeometric", options, ["counts", "draws"]);
  requireEntries("counts", options.counts);
  const counts = Float64Array.from(options.counts, (x, i) => requireInteger(`counts[${i}]`, x, 0));
  const total = requireInteger("the sum of counts", counts.reduce((a, b) => a + b), 0);
  return { counts, draws: requireInteger("draws", options.draws, 0, total) };
}

const REMEMBERED = 256;

/** Each kind takes a hypergeometric share of the draws that are left. */
class Urn {
  readonly #share = new HypergeometricMethod(SINGLE_USE_MEAN);
  readonly #counts: Float64Array;
  readonly #total: number = 0;
  readonly #draws: number = 0;
  // A kind meets much the same numbers of draws again and again, so the set-up of each is kept.
  readonly #keys: Float64Array;
  readonly #starts: Float64Array;

  constructor(counts: Float64Array, total: number, draws: number) {
    this.#counts = counts;
    this.#total = total;
    this.#draws = draws;
    this.#keys = new Float64Array(REMEMBERED);
    this.#starts = new Float64Array(REMEMBERED);
  }

  write(rng: Bits, out: NumberArray, at: number): void {
    const counts = this.#counts;
    let others = this.#total, left = this.#draws;
    for (let i = 0; i < counts.length; i++) {
      others -= counts[i];
      if (others === 0 || left === 0) {
        // The count is certain. The deviate that a search would take is still taken.
        rng.nextDouble();
        out[at + i] = left;
        left = 0;
        continue;
      }
      const share = this.#share.set(counts[i], others, left);
      const key = 1 + left * counts.length + i, slot = key & (REMEMBERED - 1);
      if (share.isInverted && this.#keys[slot] !== key) {
        this.#keys[slot] = key;
        this.#starts[slot] = share.roughStart();
      }
      const count = share.drawKnowing(rng, this.#starts[slot]);
      out[at + i] = count;
      left -= count;
    }
  }
}

const MULTIVARIATE_HYPERGEOMETRIC: VectorLaw<Options, { total: number }> = {
  name: "multivariateHypergeometric",
  read,
  tabulate: ({ counts }) => ({ total: counts.reduce((a, b) => a + b) }),
  dimension: ({ counts }) => counts.length,
  isDiscrete: true,
  support: ({ counts, draws }) => [0, Math.min(draws, counts.reduce((a, b) => Math.max(a, b)))],
  kernel: MULTIVARIATE_HYPERGEOMETRIC_KERNEL,
  prepare(rng, { counts, total, draws }) {
    const urn = new Urn(counts, total, draws);
    return (out, at) => urn.write(rng, out, at);
  },
};

/**
 * How many of each kind are among `draws` items taken without replacement, from `counts` of each.
 *
 * Support: vectors of counts up to `counts` that sum to `draws`. Limits: up to 2^25 counts, whose
 * sum is a safe integer, and at least `draws`. NumPy: `multivariate_hypergeometric(counts, draws)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const suits = distributions.multivariateHypergeometric(createRng(42), {
 *   counts: [13, 13, 13, 13],
 *   draws: 5,
 * });
 * console.log(suits.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The `counts` of each kind, and the number of `draws`.
 * @returns A sampler of vectors.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function multivariateHypergeometric(
  rng: UniformRandomProvider,
  options: { counts: ArrayLike<number>; draws: number },
): VectorSampler {
  return vectorSampler(MULTIVARIATE_HYPERGEOMETRIC, rng, options);
}
