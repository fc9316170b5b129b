import { requireFinite, requirePositive } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { saturate } from "../../methods/reals.ts";
import { NormalizedGaussian } from "./ziggurat.ts";

/**
 * The Lévy distribution, whose values lie above `location`.
 *
 * @example
 * ```ts
 * import { createRng, LevySampler } from "@jumpstream/rng";
 *
 * console.log(LevySampler.of(createRng(42), 1, 2).sample());
 * ```
 */
export class LevySampler extends ContinuousBase {
  readonly #normal: NormalizedGaussian;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  private constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#normal = NormalizedGaussian.of(rng);
    this.#location = requireFinite("location", location);
    this.#scale = requirePositive("scale", scale);
  }

  /** Creates the sampler. */
  static of(rng: UniformRandomProvider, location: number, scale: number): LevySampler {
    return new LevySampler(rng, location, scale);
  }

  /** Draws one value. */
  sample(): number {
    const z = this.#normal.sample();
    return saturate(this.#scale / (z * z) + this.#location);
  }
}
