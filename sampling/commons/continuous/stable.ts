import { requireBetween, requireFinite, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { tan } from "../../../core/math.ts";
import type { Draw } from "../../kernels/method.ts";
import { locate } from "../../methods/reals.ts";
import { prepareStable, requireIndex } from "../../methods/stable_s0.ts";
import { ContinuousBase, type Support } from "../../numeric.ts";

/**
 * The stable distribution in Nolan's parameterization 0, which is continuous in all its parameters.
 * SciPy's `levy_stable` calls it "S0".
 *
 * @example
 * ```ts
 * import { createRng, StableSampler } from "@jumpstream/rng";
 *
 * console.log(StableSampler.of(createRng(42), 1.5, 0.3).sample());
 * ```
 */
export class StableSampler extends ContinuousBase {
  readonly #draw: Draw;
  readonly #support: Support;

  private constructor(
    rng: UniformRandomProvider,
    alpha: number,
    beta: number,
    gamma: number,
    delta: number,
  ) {
    super(rng, alpha, beta, gamma, delta);
    requireIndex(alpha);
    requireBetween("beta", beta, -1, 1);
    requirePositive("gamma", gamma);
    requireFinite("delta", delta);
    this.#draw = prepareStable(asProvider(rng), alpha, beta, gamma, delta);
    const end = locate(-beta * tan(alpha * (Math.PI / 2)), delta, gamma);
    const isOneSided = alpha < 1 && Math.abs(beta) === 1;
    this.#support = [
      isOneSided && beta > 0 ? end : -Infinity,
      isOneSided && beta < 0 ? end : Infinity,
    ];
  }

  /**
   * A sampler of stable deviates with a given stability, skewness, scale and location.
   *
   * @param rng The generator to draw from.
   * @param alpha The stability: above 2^-54 and at most 2.
   * @param beta The skewness, from -1 to 1.
   * @param gamma The scale: finite and above 0.
   * @param delta The location: any finite number.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    rng: UniformRandomProvider,
    alpha: number,
    beta: number,
    gamma = 1,
    delta = 0,
  ): StableSampler {
    return new StableSampler(rng, alpha, beta, gamma, delta);
  }

  /**
   * Draws one value.
   *
   * @returns A stable deviate.
   */
  sample(): number {
    return this.#draw();
  }

  /** @internal */
  protected override support(): Support {
    return this.#support;
  }
}
