import { requireNumber } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { ContinuousBase } from "../../numeric.ts";
import { type InverseCumulativeProbabilityFunction, requireQuantile } from "../../quantile.ts";
import { saturate } from "../../methods/reals.ts";

/**
 * Any distribution whose quantile function you have. It holds your function, so it cannot be sent
 * to a worker: create it inside the task.
 *
 * @example
 * ```ts
 * import { createRng, InverseTransformContinuousSampler } from "@jumpstream/rng";
 *
 * const logistic = (p: number) => Math.log(p / (1 - p));
 * console.log(InverseTransformContinuousSampler.of(createRng(42), logistic).sample());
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

  /** Creates the sampler. `quantile` is called with numbers in [0, 1). */
  static of(
    rng: UniformRandomProvider,
    quantile: InverseCumulativeProbabilityFunction,
  ): InverseTransformContinuousSampler {
    return new InverseTransformContinuousSampler(rng, requireQuantile(quantile));
  }

  /** Draws one value. */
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
