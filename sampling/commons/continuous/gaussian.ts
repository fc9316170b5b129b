import { holdsDoubles, type RealArray } from "../../../core/arrays.ts";
import { requireFinite, requirePositive, typeError } from "../../../core/checks.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { locate } from "../../methods/reals.ts";
import { ContinuousBase } from "../../numeric.ts";
import { isSampler } from "../../sampler.ts";

/**
 * The normal distribution, by scaling and shifting a standard normal sampler.
 *
 * @example
 * ```ts
 * import { createRng, GaussianSampler, ZigguratSampler } from "@jumpstream/rng";
 *
 * const standard = ZigguratSampler.NormalizedGaussian.of(createRng(42));
 * console.log(GaussianSampler.of(standard, 45.6, 2.3).sample());
 * ```
 */
export class GaussianSampler extends ContinuousBase {
  readonly #normalized: ObjectSampler<number>;
  readonly #mean: number = 0;
  readonly #standardDeviation: number = 0;

  private constructor(normalized: ObjectSampler<number>, mean: number, standardDeviation: number) {
    super(normalized, mean, standardDeviation);
    if (!isSampler(normalized)) {
      throw typeError("normalized", "a standard normal sampler", normalized);
    }
    this.#normalized = normalized;
    this.#mean = requireFinite("mean", mean);
    this.#standardDeviation = requirePositive("standardDeviation", standardDeviation);
  }

  /**
   * A sampler of normal deviates with a given mean and standard deviation.
   *
   * @param normalized A standard normal sampler. That its values are standard normal is not
   * checked.
   * @param mean The mean: any finite number.
   * @param standardDeviation The standard deviation: finite and above 0.
   * @returns The sampler.
   * @throws {TypeError} If `normalized` is not a sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    normalized: ObjectSampler<number>,
    mean: number,
    standardDeviation: number,
  ): GaussianSampler {
    return new GaussianSampler(normalized, mean, standardDeviation);
  }

  /**
   * Draws one value.
   *
   * @returns A normal deviate.
   */
  sample(): number {
    return locate(this.#normalized.sample(), this.#mean, this.#standardDeviation);
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    if (!(this.#normalized instanceof ContinuousBase && holdsDoubles(out))) {
      return super.fillChecked(out);
    }
    this.#normalized.fill(out);
    const mean = this.#mean, standardDeviation = this.#standardDeviation;
    for (let i = 0; i < out.length; i++) out[i] = locate(out[i], mean, standardDeviation);
  }
}
