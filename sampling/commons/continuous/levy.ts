import { requireFinite, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { drawLevy } from "../../methods/levy.ts";
import { ContinuousBase, type Support } from "../../numeric.ts";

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
  readonly #rng: Provider;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  private constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#rng = asProvider(rng);
    this.#location = requireFinite("location", location);
    this.#scale = requirePositive("scale", scale);
  }

  /**
   * A sampler of Lévy deviates with a given location and scale.
   *
   * @param rng The generator to draw from.
   * @param location The lower end of the values: any finite number.
   * @param scale The scale: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, location: number, scale: number): LevySampler {
    return new LevySampler(rng, location, scale);
  }

  /**
   * Draws one value.
   *
   * @returns A finite number, at least `location`.
   */
  sample(): number {
    return drawLevy(this.#rng, this.#location, this.#scale);
  }

  /** @internal */
  protected override support(): Support {
    return [this.#location, Infinity];
  }
}
