import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import { drawOf, type Write } from "../../kernels/method.ts";
import {
  type Concentrations,
  concentrations,
  MAX_SHARES,
  requireConcentrations,
  SHARES,
} from "../../methods/shares.ts";
import { VectorBase } from "../../numeric.ts";

/**
 * The Dirichlet distribution: vectors of probabilities that sum to 1.
 *
 * @example
 * ```ts
 * import { createRng, DirichletSampler } from "@jumpstream/rng";
 *
 * const [a, b, c] = DirichletSampler.of(createRng(42), [0.5, 2, 7]).sample();
 * ```
 */
export class DirichletSampler extends VectorBase {
  /** The number of categories. */
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #parameters: Concentrations;
  readonly #write: Write;

  private constructor(rng: UniformRandomProvider, alpha: Float64Array, total: number) {
    super(rng, alpha, total);
    this.dimension = alpha.length;
    this.#rng = asProvider(rng);
    this.#parameters = { alpha, total };
    this.#write = drawOf(SHARES.prepare(this.#rng, this.#parameters));
  }

  /**
   * A sampler with a concentration for each category.
   *
   * @param rng The generator to draw from.
   * @param alpha From 2 to 2^20 concentrations, each finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, alpha: ArrayLike<number>): DirichletSampler {
    const checked = concentrations(requireConcentrations(alpha, requirePositive));
    return new DirichletSampler(rng, checked.alpha, checked.total);
  }

  /**
   * A sampler whose categories all have the same concentration.
   *
   * @param rng The generator to draw from.
   * @param k The number of categories, from 2 to 2^20.
   * @param alpha The concentration: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static symmetric(rng: UniformRandomProvider, k: number, alpha: number): DirichletSampler {
    requireInteger("k", k, 2, MAX_SHARES);
    return new DirichletSampler(
      rng,
      new Float64Array(k).fill(requirePositive("alpha", alpha)),
      alpha * k,
    );
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    this.#write(out, at);
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const filled = fillByKernel(SHARES, this.#rng, this.#parameters, out, this.dimension);
    for (let at = filled; at < out.length; at += this.dimension) this.#write(out, at);
  }
}
