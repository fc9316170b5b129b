import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { requireEntries } from "../../methods/weights.ts";
import type { VectorSampler } from "../../interfaces.ts";
import { type Support, VectorBase } from "../../numeric.ts";
import { HypergeometricMethod } from "../discrete/hypergeometric_method.ts";

/** The mean from which rejection beats a search, when each draw has new parameters. */
const REJECT_FROM = 256;

/** The items to draw from. */
interface Urn {
  readonly counts: readonly number[];
  readonly total: number;
  readonly largest: number;
}

/** Each kind takes a hypergeometric share of the draws that are left. */
export class MultivariateHypergeometricSampler extends VectorBase {
  readonly dimension: number;
  readonly #rng: Provider;
  readonly #method = new HypergeometricMethod(REJECT_FROM);
  readonly #urn: Urn;
  readonly #draws: number = 0;

  constructor(rng: UniformRandomProvider, urn: Urn, draws: number) {
    super(rng, urn, draws);
    this.dimension = urn.counts.length;
    this.#rng = asProvider(rng);
    this.#urn = urn;
    this.#draws = requireInteger("draws", draws, 0, urn.total);
  }

  protected write(out: NumberArray, at: number): void {
    const { counts, total } = this.#urn;
    for (let i = 0, others = total, left = this.#draws; i < counts.length; i++) {
      others -= counts[i];
      const count = this.#method.set(counts[i], others, left).draw(this.#rng);
      out[at + i] = count;
      left -= count;
    }
  }

  protected override support(): Support {
    return [0, Math.min(this.#draws, this.#urn.largest)];
  }
}

function requireUrn(given: ArrayLike<number>): Urn {
  requireEntries("counts", given);
  const counts = Array.from(given, (count, i) => requireInteger(`counts[${i}]`, count, 0));
  const total = requireInteger("the sum of counts", counts.reduce((a, b) => a + b), 0);
  return { counts, total, largest: counts.reduce((a, b) => Math.max(a, b)) };
}

/**
 * How many of each kind are among `draws` items taken without replacement, from `counts` of each.
 *
 * Support: vectors of counts up to `counts` that sum to `draws`. Limits: up to 2^25 counts, whose
 * sum is a safe integer, and at least `draws`. NumPy: `multivariate_hypergeometric(counts, draws)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const suits = distributions.multivariateHypergeometric(createRng(42), {
 *   counts: [13, 13, 13, 13],
 *   draws: 5,
 * });
 * console.log(suits.sample());
 * ```
 */
export function multivariateHypergeometric(
  rng: UniformRandomProvider,
  options: { counts: ArrayLike<number>; draws: number },
): VectorSampler {
  const { counts, draws } = requireOptions("multivariateHypergeometric", options, [
    "counts",
    "draws",
  ]);
  return new MultivariateHypergeometricSampler(rng, requireUrn(counts), draws);
}
