import { holdsDoubles, type RealArray } from "../../../core/arrays.ts";
import { requireFinite, requirePositive } from "../../../core/checks.ts";
import { exp } from "../../../core/math.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { saturate } from "../../methods/reals.ts";
import { ContinuousBase } from "../../numeric.ts";
import { GaussianSampler } from "./gaussian.ts";

/**
 * The log-normal distribution, whose logarithm has mean `mu` and standard deviation `sigma`.
 *
 * @example
 * ```ts
 * import { createRng, LogNormalSampler, ZigguratSampler } from "@jumpstream/rng";
 *
 * const standard = ZigguratSampler.NormalizedGaussian.of(createRng(42));
 * console.log(LogNormalSampler.of(standard, -1, 0.75).sample());
 * ```
 */
export class LogNormalSampler extends ContinuousBase {
  readonly #logarithm: GaussianSampler;

  private constructor(normalized: ObjectSampler<number>, mu: number, sigma: number) {
    super(normalized, mu, sigma);
    this.#logarithm = GaussianSampler.of(
      normalized,
      requireFinite("mu", mu),
      requirePositive("sigma", sigma),
    );
  }

  /**
   * A sampler of the exponentials of normal deviates.
   *
   * @param normalized A standard normal sampler. That its values are standard normal is not
   * checked.
   * @param mu The mean of the logarithm: any finite number.
   * @param sigma The standard deviation of the logarithm: finite and above 0.
   * @returns The sampler.
   * @throws {TypeError} If `normalized` is not a sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(normalized: ObjectSampler<number>, mu: number, sigma: number): LogNormalSampler {
    return new LogNormalSampler(normalized, mu, sigma);
  }

  /**
   * Draws one value.
   *
   * @returns A log-normal deviate, or the largest double if it would overflow.
   */
  sample(): number {
    return saturate(exp(this.#logarithm.sample()));
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    if (!holdsDoubles(out)) return super.fillChecked(out);
    this.#logarithm.fill(out);
    for (let i = 0; i < out.length; i++) out[i] = saturate(exp(out[i]));
  }
}
