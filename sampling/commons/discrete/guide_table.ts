import type { NumberArray } from "../../../core/arrays.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import {
  buildGuideTable,
  fillByGuide,
  type GuideTable,
  searchGuide,
} from "../../methods/guide_table.ts";
import { requireWeights } from "../../methods/weights.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { factoryOnly } from "../../sampler.ts";

/** With more parts than this for each weight, the search is no shorter to speak of. */
const MAX_ALPHA = 64;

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
    const partsPerWeight = Math.min(requirePositive("alpha", alpha), MAX_ALPHA);
    return new GuideTableDiscreteSampler(rng, buildGuideTable(copy, partsPerWeight));
  }

  /** Draws one index. */
  sample(): number {
    return searchGuide(this.#cumulative, this.#guide, this.#rng.nextDouble());
  }

  /** @internal */
  protected support(): Support {
    return [0, this.#cumulative.length - 1];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const filled = fillByGuide(
      this.#rng,
      { cumulative: this.#cumulative, guide: this.#guide },
      out,
    );
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
