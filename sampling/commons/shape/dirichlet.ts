import { type NumberArray, requireArray } from "../../../core/arrays.ts";
import { requireInteger, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { gammaShares, type Shares } from "../continuous/gamma_shares.ts";
import { VectorBase } from "../../numeric.ts";

const MAX_CATEGORIES = 2 ** 20;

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
  readonly #shares: Shares;

  private constructor(rng: UniformRandomProvider, k: number, alphas: readonly number[]) {
    super(rng, k, alphas);
    this.dimension = k;
    this.#shares = gammaShares(asProvider(rng), alphas, k);
  }

  /** Creates the sampler, from the concentration of each category. */
  static of(rng: UniformRandomProvider, alpha: ArrayLike<number>): DirichletSampler {
    const k = requireInteger(
      "alpha.length",
      requireArray("alpha", alpha).length,
      2,
      MAX_CATEGORIES,
    );
    return new DirichletSampler(
      rng,
      k,
      Array.from(alpha, (x, i) => requirePositive(`alpha[${i}]`, x)),
    );
  }

  /** Creates the sampler, of `k` categories with the same concentration. */
  static symmetric(rng: UniformRandomProvider, k: number, alpha: number): DirichletSampler {
    requireInteger("k", k, 2, MAX_CATEGORIES);
    return new DirichletSampler(rng, k, [requirePositive("alpha", alpha)]);
  }

  /** @internal */
  protected write(out: NumberArray, at: number): void {
    const shares = this.#shares.draw();
    for (let i = 0; i < shares.length; i++) out[at + i] = shares[i];
  }
}
