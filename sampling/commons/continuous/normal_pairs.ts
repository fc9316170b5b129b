/** The normal samplers that make two values at a time. */

import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { cos, log, sin } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextNonZeroUnit } from "../../methods/bits.ts";
import { ContinuousBase } from "../../numeric.ts";

/** @internal */
export abstract class NormalPairs extends ContinuousBase {
  readonly #rng: Provider;
  /** The second of the last pair, or NaN once it is used. */
  protected spare = NaN;

  protected constructor(rng: UniformRandomProvider) {
    super(rng);
    this.#rng = asProvider(rng);
  }

  /** Returns the first of a new pair, and keeps the second in `spare`. */
  protected abstract drawPair(rng: Provider): number;

  /**
   * Draws one value.
   *
   * @returns A standard normal deviate.
   */
  sample(): number {
    const spare = this.spare;
    if (Number.isNaN(spare)) return this.drawPair(this.#rng);
    this.spare = NaN;
    return spare;
  }
}

/**
 * The standard normal distribution: Box and Muller, "A Note on the Generation of Random Normal
 * Deviates", 1958. Each pair of values takes the same number of bits.
 *
 * @example
 * ```ts
 * import { BoxMullerNormalizedGaussianSampler, createRng } from "@jumpstream/rng";
 *
 * console.log(BoxMullerNormalizedGaussianSampler.of(createRng(42)).sample());
 * ```
 */
export class BoxMullerNormalizedGaussianSampler extends NormalPairs {
  /**
   * A sampler with mean 0 and standard deviation 1. It keeps the second value of each pair for the
   * next call, and a generator's saved state does not hold that value.
   *
   * @param rng The generator to draw from.
   * @returns The sampler.
   * @throws {TypeError} If `rng` is not a generator.
   */
  static of(rng: UniformRandomProvider): BoxMullerNormalizedGaussianSampler {
    return new BoxMullerNormalizedGaussianSampler(rng);
  }

  /** @internal */
  protected drawPair(rng: Provider): number {
    const angle = 2 * Math.PI * rng.nextDouble();
    const radius = Math.sqrt(-2 * log(nextNonZeroUnit(rng)));
    this.spare = radius * sin(angle);
    return radius * cos(angle);
  }
}

/**
 * The standard normal distribution, by the polar method: Marsaglia and Bray, "A Convenient Method
 * for Generating Normal Variables", 1964.
 *
 * @example
 * ```ts
 * import { createRng, MarsagliaNormalizedGaussianSampler } from "@jumpstream/rng";
 *
 * console.log(MarsagliaNormalizedGaussianSampler.of(createRng(42)).sample());
 * ```
 */
export class MarsagliaNormalizedGaussianSampler extends NormalPairs {
  /**
   * A sampler with mean 0 and standard deviation 1. It keeps the second value of each pair for the
   * next call, and a generator's saved state does not hold that value.
   *
   * @param rng The generator to draw from.
   * @returns The sampler.
   * @throws {TypeError} If `rng` is not a generator.
   */
  static of(rng: UniformRandomProvider): MarsagliaNormalizedGaussianSampler {
    return new MarsagliaNormalizedGaussianSampler(rng);
  }

  /** @internal */
  protected drawPair(rng: Provider): number {
    for (;;) {
      const x = 2 * rng.nextDouble() - 1, y = 2 * rng.nextDouble() - 1, s = x * x + y * y;
      if (s > 0 && s < 1) {
        const stretch = Math.sqrt(-2 * log(s) / s);
        this.spare = stretch * y;
        return stretch * x;
      }
    }
  }
}
