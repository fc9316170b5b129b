import type { NumberArray } from "../../../core/arrays.ts";
import { DOUBLES, fillInBatches, INTS } from "../../../core/batches.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { factoryOnly } from "../../sampler.ts";
import { MAX_ENTRIES, requireWeights, rescale } from "../../methods/weights.ts";

interface GuideTable {
  readonly cumulative: Float64Array;
  /** For each of many equal parts of [0, 1), the least index that a deviate in it can give. */
  readonly guide: Int32Array;
}

/** With more parts than this for each weight, the search is no shorter to speak of. */
const MAX_ALPHA = 64;

/** Turns `weights` into the cumulative probabilities, in place. */
function buildTable(weights: Float64Array, parts: number): GuideTable {
  const total = rescale(weights), guide = new Int32Array(parts);
  for (let i = 0, part = 0, sum = 0; i < weights.length; i++) {
    sum += weights[i];
    // Leading zero weights are put out of reach of a deviate of exactly 0.
    weights[i] = sum > 0 ? sum / total : -1;
    while (part < parts && part <= weights[i] * parts) guide[part++] = i;
  }
  return { cumulative: weights, guide };
}

/** The least index whose cumulative probability reaches `u`. */
function search(cumulative: Float64Array, guide: Int32Array, u: number): number {
  let index = guide[(u * guide.length) | 0];
  while (u > cumulative[index]) index++;
  return index;
}

/**
 * Indices in proportion to their weights, by inverting one uniform deviate. A table tells the
 * search where to start: Devroye, "Non-Uniform Random Variate Generation", 1986, section III.2.4.
 *
 * @example
 * ```ts
 * import { createRng, GuideTableDiscreteSampler } from "@jumpstream/rng";
 *
 * const index = GuideTableDiscreteSampler.of(createRng(42), [5, 0, 2, 3]);
 * console.log(index.sample());
 * ```
 */
export class GuideTableDiscreteSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #cumulative: Float64Array;
  readonly #guide: Int32Array;

  private constructor(rng: UniformRandomProvider, table: GuideTable) {
    super(rng, table);
    if ("length" in table) throw factoryOnly(new.target);
    this.#rng = asProvider(rng);
    this.#cumulative = table.cumulative;
    this.#guide = table.guide;
  }

  /**
   * Creates the sampler, for up to 2^25 weights, which need not sum to 1.
   *
   * The table has `alpha` entries for each weight, but at most 64, and 2^25 in all. More entries
   * shorten the search, and never change the values.
   */
  static of(
    rng: UniformRandomProvider,
    weights: ArrayLike<number>,
    alpha = 4,
  ): GuideTableDiscreteSampler {
    const copy = requireWeights("weights", weights);
    const parts = Math.ceil(Math.min(requirePositive("alpha", alpha), MAX_ALPHA) * copy.length);
    return new GuideTableDiscreteSampler(rng, buildTable(copy, Math.min(parts, MAX_ENTRIES)));
  }

  /** Draws one index. */
  sample(): number {
    return search(this.#cumulative, this.#guide, this.#rng.nextDouble());
  }

  /** @internal */
  protected support(): Support {
    return [0, this.#cumulative.length - 1];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const run = (end: number): number => this.#searchStaged(DOUBLES.run(end));
    const filled = fillInBatches(this.#rng, out, { ...DOUBLES, values: INTS.values, run });
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }

  /** Each index overwrites only deviates that have been read. */
  #searchStaged(count: number): number {
    const deviates = DOUBLES.values as Float64Array, indices = INTS.values as Int32Array;
    const cumulative = this.#cumulative, guide = this.#guide;
    for (let i = 0; i < count; i++) indices[i] = search(cumulative, guide, deviates[i]);
    return count;
  }
}
