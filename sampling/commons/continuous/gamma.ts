import type { RealArray } from "../../../core/arrays.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { COMMONS_GAMMA_KERNEL } from "../../kernels/embedded.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import type { Method } from "../../kernels/method.ts";
import { CommonsGamma } from "../../methods/commons_gamma.ts";
import { ContinuousBase } from "../../numeric.ts";

const COMMONS_GAMMA: Method<{ alpha: number; theta: number }> = {
  kernel: COMMONS_GAMMA_KERNEL,
  prepare(rng, { alpha, theta }) {
    const gamma = new CommonsGamma().set(alpha, theta);
    return () => gamma.draw(rng);
  },
};

/**
 * The gamma distribution, with shape `alpha` and scale `theta`.
 *
 * @example
 * ```ts
 * import { AhrensDieterMarsagliaTsangGammaSampler, createRng } from "@jumpstream/rng";
 *
 * console.log(AhrensDieterMarsagliaTsangGammaSampler.of(createRng(42), 2.5, 3).sample());
 * ```
 */
export abstract class AhrensDieterMarsagliaTsangGammaSampler extends ContinuousBase {
  /** @internal */
  constructor(rng: UniformRandomProvider, alpha: number, theta: number) {
    super(rng, requirePositive("alpha", alpha), requirePositive("theta", theta));
  }

  /**
   * A sampler of gamma deviates, by Ahrens and Dieter's method if `alpha` is below 1, and otherwise
   * by Marsaglia and Tsang's.
   *
   * @param rng The generator to draw from.
   * @param alpha The shape: finite and above 0.
   * @param theta The scale: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(
    rng: UniformRandomProvider,
    alpha: number,
    theta: number,
  ): AhrensDieterMarsagliaTsangGammaSampler {
    return new GammaSampler(rng, alpha, theta);
  }
}

export class GammaSampler extends AhrensDieterMarsagliaTsangGammaSampler {
  readonly #rng: Provider;
  readonly #parameters: { alpha: number; theta: number };
  readonly #gamma: CommonsGamma;

  constructor(rng: UniformRandomProvider, alpha: number, theta: number) {
    super(rng, alpha, theta);
    this.#rng = asProvider(rng);
    this.#parameters = { alpha, theta };
    this.#gamma = new CommonsGamma().set(alpha, theta);
  }

  sample(): number {
    return this.#gamma.draw(this.#rng);
  }

  protected override fillChecked(out: RealArray): void {
    const filled = fillByKernel(COMMONS_GAMMA, this.#rng, this.#parameters, out);
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
