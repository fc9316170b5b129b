import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger, requireNonNegative } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import { RejectionInversion, ZIPF_RANKS } from "../../methods/rejection_inversion.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

/**
 * Ranks k from 1 to n, with probabilities in proportion to 1 / k^exponent, in constant time and
 * memory: Hörmann and Derflinger, "Rejection-Inversion to Generate Variates from Monotone Discrete
 * Distributions", ACM TOMACS 6(3), 1996.
 *
 * @example
 * ```ts
 * import { createRng, RejectionInversionZipfSampler } from "@jumpstream/rng";
 *
 * const wordRank = RejectionInversionZipfSampler.of(createRng(42), 50_000, 1.07);
 * console.log(wordRank.sample());
 * ```
 */
export class RejectionInversionZipfSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #parameters: { n: number; exponent: number };
  readonly #ranks: RejectionInversion;

  private constructor(rng: UniformRandomProvider, numberOfElements: number, exponent: number) {
    super(rng, numberOfElements, exponent);
    this.#rng = asProvider(rng);
    const n = requireInteger("numberOfElements", numberOfElements, 1, INT_MAX);
    this.#parameters = { n, exponent: requireNonNegative("exponent", exponent) };
    this.#ranks = new RejectionInversion().set(n, exponent);
  }

  /**
   * A sampler of ranks that follow a power law.
   *
   * @param rng The generator to draw from.
   * @param numberOfElements The greatest rank: an integer from 1 to 2^31 - 1.
   * @param exponent Finite and at least 0. With 0, all ranks are equally likely.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    rng: UniformRandomProvider,
    numberOfElements: number,
    exponent: number,
  ): RejectionInversionZipfSampler {
    return new RejectionInversionZipfSampler(rng, numberOfElements, exponent);
  }

  /**
   * Draws one value.
   *
   * @returns A rank, from 1 to `numberOfElements`.
   */
  sample(): number {
    return this.#ranks.draw(this.#rng);
  }

  /** @internal */
  protected support(): Support {
    return [1, this.#parameters.n];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const filled = fillByKernel(ZIPF_RANKS, this.#rng, this.#parameters, out);
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
