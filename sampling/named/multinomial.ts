import type { NumberArray } from "../../core/arrays.ts";
import { requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { VectorSampler } from "../interfaces.ts";
import { MULTINOMIAL_KERNEL } from "../kernels/embedded.ts";
import { withoutKernel } from "../kernels/method.ts";
import { BinomialMethod, logOfLikelier } from "../methods/binomial_method.ts";
import type { Bits } from "../methods/bits.ts";
import { SMALL_MEAN } from "../methods/inversion.ts";
import { requireWeights, rescale } from "../methods/weights.ts";
import { type VectorLaw, vectorSampler } from "./shared/law.ts";

interface Options {
  n: number;
  weights: Float64Array;
}

/** For each category, the chances that a trial which no earlier one took is its own, or not. */
interface Chances {
  readonly own: Float64Array;
  readonly later: Float64Array;
  /** The logarithm of the greater of the two. */
  readonly logs: Float64Array;
}

function read(options: { n: number; weights: ArrayLike<number> }): Options {
  const { n, weights } = requireOptions("multinomial", options, ["n", "weights"]);
  return { n: requireInteger("n", n, 0), weights: requireWeights("weights", weights) };
}

function chancesOf({ weights }: Options): Chances {
  // Summed from the end, since taking weights off the total would lose the small ones. Whether a
  // sum overflows can hang on the order, so `rescale` sees the same one.
  const own = weights.toReversed(), later = new Float64Array(own.length);
  rescale(own);
  for (let i = 0, tail = 0; i < own.length; i++) {
    const sum = tail + own[i];
    // -1 marks the last category with any weight, and those after it.
    later[i] = tail > 0 ? tail / sum : -1;
    own[i] /= sum;
    tail = sum;
  }
  own.reverse();
  later.reverse();
  return { own, later, logs: own.map((p, i) => logOfLikelier(p, later[i])) };
}

/**
 * Each category takes a binomial share of the trials that are left: Davis, "The Computer Generation
 * of Multinomial Random Variates", Computational Statistics and Data Analysis 16, 1993.
 */
class Multinomial {
  readonly #binomial = new BinomialMethod(SMALL_MEAN);
  readonly #n: number = 0;
  readonly #own: Float64Array;
  readonly #later: Float64Array;
  readonly #logs: Float64Array;

  constructor(n: number, own: Float64Array, later: Float64Array, logs: Float64Array) {
    this.#n = n;
    this.#own = own;
    this.#later = later;
    this.#logs = logs;
  }

  write(rng: Bits, out: NumberArray, at: number): void {
    const own = this.#own, later = this.#later;
    let left = this.#n;
    for (let i = 0; i < own.length; i++) {
      const isShared = left > 0 && later[i] >= 0;
      const count = isShared
        ? this.#binomial.setTrials(left, own[i], later[i], this.#logs[i]).draw(rng)
        : left;
      out[at + i] = count;
      left -= count;
    }
  }
}

const MULTINOMIAL: VectorLaw<Options, Chances> = {
  name: "multinomial",
  read,
  tabulate: chancesOf,
  dimension: ({ weights }) => weights.length,
  isDiscrete: true,
  support: ({ n }) => [0, n],
  kernel: MULTINOMIAL_KERNEL,
  prepare(rng, { n, own, later, logs }) {
    const counts = new Multinomial(n, own, later, logs);
    // A certain outcome takes no bits.
    if (n === 0 || later[0] < 0) return withoutKernel((out, at) => counts.write(rng, out, at));
    return (out, at) => counts.write(rng, out, at);
  },
};

/**
 * How many of `n` trials fall in each category, with chances in proportion to `weights`.
 *
 * Support: vectors of counts that sum to `n`. Limits: `n` is any safe integer from 0; up to 2^25
 * finite weights, none below 0 and not all 0. NumPy: `multinomial(n, weights / sum(weights))`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const poll = distributions.multinomial(createRng(42), { n: 1000, weights: [45, 40, 15] });
 * const [yes, no, undecided] = poll.sample();
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The number of trials `n`, and the `weights`, which need not sum to 1.
 * @returns A sampler of vectors.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function multinomial(
  rng: UniformRandomProvider,
  options: { n: number; weights: ArrayLike<number> },
): VectorSampler {
  return vectorSampler(MULTINOMIAL, rng, options);
}
