import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX, INT_MIN, toInt } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { type InverseCumulativeProbabilityFunction, requireQuantile } from "../../quantile.ts";
import { originOf } from "../../quantiles/quantile.ts";

/**
 * Any distribution of integers, from its quantile function. With one from `quantiles`, the sampler
 * can be sent to a worker. With a function of your own it cannot: create it inside the task.
 *
 * @example
 * ```ts
 * import { createRng, InverseTransformDiscreteSampler, quantiles } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const arrivals = InverseTransformDiscreteSampler.of(rng, quantiles.poisson({ mean: 4 }));
 * const higherOfTwoDice = (p: number) => 1 + Math.floor(6 * Math.sqrt(p));
 * const roll = InverseTransformDiscreteSampler.of(rng, higherOfTwoDice);
 * console.log(arrivals.sample(), roll.sample());
 * ```
 */
export class InverseTransformDiscreteSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #quantile: (p: number) => number;
  readonly #support: Support;

  private constructor(rng: UniformRandomProvider, quantile: (p: number) => number) {
    super(rng, quantile);
    this.#rng = asProvider(rng);
    this.#quantile = quantile;
    const isOurs = originOf(quantile)?.invertible.isCount;
    this.#support = isOurs ? [quantile(0), quantile(1 - 2 ** -53)] : [INT_MIN, INT_MAX];
  }

  /**
   * A sampler whose values are the quantiles of uniform deviates, one for each.
   *
   * @param rng The generator to draw from.
   * @param quantile One of `quantiles` for counts, or a function that maps each p in [0, 1) to an
   * integer from -2^31 to 2^31 - 1, or to an infinity, which stands for the nearer of those limits.
   * @returns The sampler.
   * @throws {TypeError} If `quantile` is neither a function nor has Java's method.
   */
  static of(
    rng: UniformRandomProvider,
    quantile: InverseCumulativeProbabilityFunction,
  ): InverseTransformDiscreteSampler {
    return new InverseTransformDiscreteSampler(rng, requireQuantile(quantile));
  }

  /**
   * Draws one value.
   *
   * @returns The quantile of a uniform deviate.
   * @throws {RangeError} If the quantile function gives no integer within the limits.
   */
  sample(): number {
    const x = this.#quantile(this.#rng.nextDouble());
    if (x === Infinity || x === -Infinity) return toInt(x);
    return requireInteger("quantile(p)", x, this.#support[0], this.#support[1]);
  }

  /** @internal */
  protected support(): Support {
    return this.#support;
  }
}
