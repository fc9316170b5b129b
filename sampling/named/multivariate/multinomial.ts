import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { requireWeights, rescale } from "../../methods/weights.ts";
import type { VectorSampler } from "../../interfaces.ts";
import { type Support, VectorBase } from "../../numeric.ts";
import { BinomialMethod } from "../discrete/binomial_method.ts";

/**
 * Each category takes a binomial share of the trials that are left: Davis, "The Computer Generation
 * of Multinomial Random Variates", Computational Statistics and Data Analysis 16, 1993.
 */
export class MultinomialSampler extends VectorBase {
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #method = new BinomialMethod();
  readonly #n: number = 0;
  readonly #weights: Float64Array;
  /** The sum of the weights from each index on, and a last 0. */
  readonly #tails: Float64Array;

  constructor(rng: UniformRandomProvider, n: number, weights: Float64Array, tails: Float64Array) {
    super(rng, n, weights, tails);
    this.dimension = weights.length;
    this.#rng = asProvider(rng);
    this.#n = requireInteger("n", n, 0);
    this.#weights = weights;
    this.#tails = tails;
  }

  protected write(out: NumberArray, at: number): void {
    const weights = this.#weights, tails = this.#tails;
    for (let i = 0, left = this.#n; i < weights.length; i++) {
      let count = left;
      if (left > 0 && tails[i + 1] > 0) {
        const p = weights[i] / tails[i], q = tails[i + 1] / tails[i];
        count = this.#method.setBinomial(left, p, q).draw(this.#rng);
      }
      out[at + i] = count;
      left -= count;
    }
  }

  protected override support(): Support {
    return [0, this.#n];
  }
}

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
 */
export function multinomial(
  rng: UniformRandomProvider,
  options: { n: number; weights: ArrayLike<number> },
): VectorSampler {
  const { n, weights } = requireOptions("multinomial", options, ["n", "weights"]);
  const copy = requireWeights("weights", weights), tails = new Float64Array(copy.length + 1);
  // Summed from the end, since taking weights off the total would lose the small ones. Whether a
  // sum overflows can hang on the order, so `rescale` sees the same one.
  rescale(copy.reverse());
  copy.reverse();
  for (let i = copy.length - 1; i >= 0; i--) tails[i] = tails[i + 1] + copy[i];
  return new MultinomialSampler(rng, n, copy, tails);
}
