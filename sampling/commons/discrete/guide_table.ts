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
   * A sampler of indices into `weights`, which builds its guide table once.
   *
   * @param rng The generator to draw from.
   * @param weights From 1 to 2^25 finite weights, none below 0. They need not sum to 1.
   * @param alpha The entries of the table for each weight: finite and above 0. At most 64 are used,
   * and 2^25 in all. More entries shorten the search, and never change the values.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits, or all the weights are 0.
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

  /**
   * Draws one index.
   *
   * @returns An index into the weights, from 0.
   */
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
