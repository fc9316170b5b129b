import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { HypergeometricMethod } from "./hypergeometric_method.ts";
import { TABLE_MEAN } from "./inversion.ts";

export class HypergeometricSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #method: HypergeometricMethod;

  constructor(rng: UniformRandomProvider, good: number, bad: number, draws: number) {
    super(rng, good, bad, draws);
    this.#rng = asProvider(rng);
    this.#method = new HypergeometricMethod(TABLE_MEAN).set(
      requireInteger("good", good, 0),
      requireInteger("bad", bad, 0, Number.MAX_SAFE_INTEGER - good),
      requireInteger("draws", draws, 0, good + bad),
    );
  }

  sample(): number {
    return this.#method.draw(this.#rng);
  }

  protected support(): Support {
    return this.#method.support();
  }
}

/**
 * The number of good items among `draws` taken without replacement from `good` and `bad` ones.
 *
 * Support: max(0, `draws` - `bad`) to min(`good`, `draws`). Limits: `good` + `bad` is a safe
 * integer, and at least `draws`. NumPy: `hypergeometric(good, bad, draws)`.
 * SciPy: `hypergeom(good + bad, good, draws)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const aces = distributions.hypergeometric(createRng(42), { good: 4, bad: 48, draws: 13 });
 * console.log(aces.sample());
 * ```
 */
export function hypergeometric(
  rng: UniformRandomProvider,
  options: { good: number; bad: number; draws: number },
): DiscreteSampler {
  const { good, bad, draws } = requireOptions("hypergeometric", options, ["good", "bad", "draws"]);
  return new HypergeometricSampler(rng, good, bad, draws);
}
