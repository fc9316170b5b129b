import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { saturate } from "../../methods/reals.ts";
import { NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { positiveRoot } from "./arithmetic.ts";

/**
 * Michael, Schucany and Haas, "Generating Random Variates Using Transformations with Multiple
 * Roots", The American Statistician 30(2), 1976. The two roots are written as the mean times and
 * over a square, since the usual formula for the lesser one cancels.
 */
export class InverseGaussian extends ContinuousBase {
  readonly #rng: Provider;
  readonly #normal: NormalizedGaussian;
  readonly #mean: number = 0;
  /** The standard deviation over the mean. */
  readonly #spread: number = 0;

  constructor(rng: UniformRandomProvider, mean: number, shape: number) {
    super(rng, mean, shape);
    this.#rng = asProvider(rng);
    this.#normal = NormalizedGaussian.of(rng);
    this.#mean = mean;
    this.#spread = saturate(Math.sqrt(mean) / Math.sqrt(shape));
  }

  sample(): number {
    const root = positiveRoot(this.#spread * Math.abs(this.#normal.sample()));
    const isGreater = this.#rng.nextDouble() * (1 + root * root) < 1;
    return isGreater ? saturate(this.#mean * root * root) : this.#mean / root / root;
  }
}

/**
 * The inverse Gaussian or Wald distribution, with `mean` (default 1) and `shape` (default 1). Its
 * variance is `mean`³ / `shape`.
 *
 * Support: from 0. NumPy: `wald(mean, shape)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const reaction = distributions.inverseGaussian(createRng(42), { mean: 0.4, shape: 2 });
 * console.log(reaction.sample());
 * ```
 */
export function inverseGaussian(
  rng: UniformRandomProvider,
  options: { mean?: number; shape?: number } = {},
): ContinuousSampler {
  const { mean = 1, shape = 1 } = requireOptions("inverseGaussian", options, ["mean", "shape"]);
  return new InverseGaussian(rng, requirePositive("mean", mean), requirePositive("shape", shape));
}
