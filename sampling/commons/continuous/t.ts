import { requireNumber } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, expm1, log, pow } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextNonZeroUnit, nextSignedUnit } from "../../methods/bits.ts";
import { saturate } from "../../methods/reals.ts";
import { ContinuousBase } from "../../numeric.ts";
import { NormalizedGaussian } from "./ziggurat.ts";

/**
 * Student's t distribution: Bailey, "Polar Generation of Random Variates with the t-Distribution",
 * 1994.
 *
 * @example
 * ```ts
 * import { createRng, TSampler } from "@jumpstream/rng";
 *
 * console.log(TSampler.of(createRng(42), 2.5).sample());
 * ```
 */
export class TSampler extends ContinuousBase {
  readonly #rng: Provider;
  readonly #df: number = 0;
  readonly #exponent: number = 0;
  /** Takes over where a double cannot tell the two distributions apart. */
  readonly #normal: NormalizedGaussian | undefined;

  private constructor(rng: UniformRandomProvider, degreesOfFreedom: number) {
    super(rng, degreesOfFreedom);
    this.#rng = asProvider(rng);
    this.#df = requireNumber("degreesOfFreedom", degreesOfFreedom, "above 0", (x) => x > 0);
    // 1 to an infinite power is NaN.
    this.#exponent = saturate(-2 / this.#df);
    this.#normal = this.#df > 2 ** 53 ? NormalizedGaussian.of(rng) : undefined;
  }

  /**
   * A sampler of t deviates. With infinite degrees of freedom it is standard normal.
   *
   * @param rng The generator to draw from.
   * @param degreesOfFreedom Any number above 0.
   * @returns The sampler.
   * @throws {RangeError} If `degreesOfFreedom` is not above 0.
   */
  static of(rng: UniformRandomProvider, degreesOfFreedom: number): TSampler {
    return new TSampler(rng, degreesOfFreedom);
  }

  /**
   * Draws one value.
   *
   * @returns A t deviate.
   */
  sample(): number {
    if (this.#normal) return this.#normal.sample();
    for (;;) {
      const u = nextNonZeroUnit(this.#rng), v = nextSignedUnit(this.#rng), w = u * u + v * v;
      if (w <= 1) return (v < 0 ? -1 : 1) * this.#magnitude(w, u * u / w);
    }
  }

  /** The root of df (w^(-2 / df) - 1) c2. */
  #magnitude(w: number, c2: number): number {
    const df = this.#df, exponent = this.#exponent;
    // With many degrees of freedom the power is near 1, and the subtraction would lose its digits.
    const r2 = df * (df > 25 ? expm1(log(w) * exponent) : pow(w, exponent) - 1);
    if (r2 < Infinity) return Math.sqrt(r2 * c2);
    return saturate(exp(0.5 * (log(df) + log(w) * exponent + log(c2))));
  }
}
