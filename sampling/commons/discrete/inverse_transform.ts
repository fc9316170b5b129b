import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX, INT_MIN, toInt } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { type InverseCumulativeProbabilityFunction, requireQuantile } from "../../quantile.ts";

/**
 * Any distribution of 32-bit integers, from its quantile function. It holds that function, so it
 * cannot be sent to a worker: create it inside the task.
 *
 * @example
 * ```ts
 * import { createRng, InverseTransformDiscreteSampler } from "@jumpstream/rng";
 *
 * const higherOfTwoDice = (p: number) => 1 + Math.floor(6 * Math.sqrt(p));
 * console.log(InverseTransformDiscreteSampler.of(createRng(42), higherOfTwoDice).sample());
 * ```
 */
export class InverseTransformDiscreteSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #quantile: (p: number) => number;

  private constructor(rng: UniformRandomProvider, quantile: (p: number) => number) {
    super(rng, quantile);
    this.#rng = asProvider(rng);
    this.#quantile = quantile;
  }

  /**
   * Creates the sampler. `quantile` must map each p in [0, 1) to an integer from -2^31 to 2^31 - 1,
   * or to an infinity, which stands for the nearer of those limits.
   */
  static of(
    rng: UniformRandomProvider,
    quantile: InverseCumulativeProbabilityFunction,
  ): InverseTransformDiscreteSampler {
    return new InverseTransformDiscreteSampler(rng, requireQuantile(quantile));
  }

  /** Draws one value. */
  sample(): number {
    const x = this.#quantile(this.#rng.nextDouble());
    if (x === Infinity || x === -Infinity) return toInt(x);
    return requireInteger("quantile(p)", x, INT_MIN, INT_MAX);
  }

  /** @internal */
  protected support(): Support {
    return [INT_MIN, INT_MAX];
  }
}
