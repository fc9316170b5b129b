import { requireNumber } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { ContinuousBase } from "../../numeric.ts";
import { type InverseCumulativeProbabilityFunction, requireQuantile } from "../../quantile.ts";
import { saturate } from "../../methods/reals.ts";

/**
 * Any distribution whose quantile function you have. With one from `quantiles`, the sampler can be
 * sent to a worker. With a function of your own it cannot: create it inside the task.
 *
 * @example
 * ```ts
 * import { createRng, InverseTransformContinuousSampler, quantiles } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const wait = InverseTransformContinuousSampler.of(rng, quantiles.gamma({ shape: 2 }));
 * const logistic = InverseTransformContinuousSampler.of(rng, (p) => Math.log(p / (1 - p)));
 * console.log(wait.sample(), logistic.sample());
 * ```
 */
export class InverseTransformContinuousSampler extends ContinuousBase {
  readonly #rng: Provider;
  readonly #quantile: (p: number) => number;

  private constructor(rng: UniformRandomProvider, quantile: (p: number) => number) {
    super(rng, quantile);
    this.#rng = asProvider(rng);
    this.#quantile = quantile;
  }

  /**
   * A sampler whose values are the quantiles of uniform deviates, one for each.
   *
   * @param rng The generator to draw from.
   * @param quantile It is called with numbers in [0, 1).
   * @returns The sampler.
   * @throws {TypeError} If `quantile` is neither a function nor has Java's method.
   */
  static of(
    rng: UniformRandomProvider,
    quantile: InverseCumulativeProbabilityFunction,
  ): InverseTransformContinuousSampler {
    return new InverseTransformContinuousSampler(rng, requireQuantile(quantile));
  }

  /**
   * Draws one value.
   *
   * @returns The quantile of a uniform deviate, or the nearest double if that is infinite.
   * @throws {RangeError} If the quantile function gives NaN.
   */
  sample(): number {
    for (;;) {
      const p = this.#rng.nextDouble(), x = this.#quantile(p);
      if (Number.isFinite(x)) return x;
      // A distribution without a least value has no quantile at 0.
      if (p === 0) continue;
      return saturate(requireNumber(`quantile(${p})`, x, "a number", (x) => !Number.isNaN(x)));
    }
  }
}
