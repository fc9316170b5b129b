import type { NumberArray } from "../../../core/arrays.ts";
import { requireBetween, requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { BinomialMethod } from "./binomial_method.ts";
import { TABLE_MEAN } from "./inversion.ts";

/** Binomial counts, or Poisson counts if it is given a mean alone. */
export class CountSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #method = new BinomialMethod(TABLE_MEAN);

  constructor(rng: UniformRandomProvider, law: { mean: number } | { n: number; p: number }) {
    super(rng, law);
    this.#rng = asProvider(rng);
    if ("mean" in law) this.#method.setPoisson(law.mean);
    else this.#method.setBinomial(law.n, law.p);
  }

  sample(): number {
    return this.#method.draw(this.#rng);
  }

  protected support(): Support {
    return this.#method.support();
  }

  protected override fillChecked(out: NumberArray): void {
    const method = this.#method, rng = this.#rng;
    for (let i = 0; i < out.length; i++) out[i] = method.draw(rng);
  }
}

/**
 * The number of successes in `n` trials, each with chance `p`.
 *
 * Support: 0 to `n`. Limits: `n` is any safe integer from 0, and `p` is from 0 to 1.
 * NumPy: `binomial(n, p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const heads = distributions.binomial(createRng(42), { n: 2000, p: 0.5 });
 * console.log(heads.sample());
 * ```
 */
export function binomial(
  rng: UniformRandomProvider,
  options: { n: number; p: number },
): DiscreteSampler {
  const { n, p } = requireOptions("binomial", options, ["n", "p"]);
  return new CountSampler(rng, { n: requireInteger("n", n, 0), p: requireBetween("p", p, 0, 1) });
}

/**
 * The number of independent events in a span that has `mean` of them on average (default 1).
 *
 * Support: 0, 1, 2, ... Limits: `mean` is from 0 to 1e15. NumPy: `poisson(mean)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const arrivals = distributions.poisson(createRng(42), { mean: 100 });
 * console.log(arrivals.fill(new Int32Array(24)));
 * ```
 */
export function poisson(
  rng: UniformRandomProvider,
  options: { mean?: number } = {},
): DiscreteSampler {
  const { mean = 1 } = requireOptions("poisson", options, ["mean"]);
  return new CountSampler(rng, { mean: requireBetween("mean", mean, 0, 1e15) });
}
