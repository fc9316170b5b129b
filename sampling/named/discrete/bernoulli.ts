import type { NumberArray } from "../../../core/arrays.ts";
import { requireBetween } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

export class BernoulliSampler extends DiscreteBase {
  readonly #rng: Provider;
  // p is (head + tail) / 2^30.
  readonly #head: number = 0;
  readonly #tail: number = 0;

  constructor(rng: UniformRandomProvider, p: number) {
    super(rng, p);
    this.#rng = asProvider(rng);
    const scaled = requireBetween("p", p, 0, 1) * 2 ** 30;
    this.#head = scaled | 0;
    this.#tail = scaled - this.#head;
  }

  sample(): number {
    // The first bits of a uniform deviate all but always decide.
    const head = this.#rng.nextInt() >>> 2;
    if (head === this.#head) return this.#rng.nextDouble() < this.#tail ? 1 : 0;
    // The sign bit, where a branch would often be mispredicted.
    return (head - this.#head) >>> 31;
  }

  protected support(): Support {
    return [0, 1];
  }

  protected override fillChecked(out: NumberArray): void {
    for (let i = 0; i < out.length; i++) out[i] = this.sample();
  }
}

/**
 * 1 with chance `p` (default 0.5), and otherwise 0.
 *
 * Support: 0 and 1. Limits: `p` is from 0 to 1. SciPy: `bernoulli(p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const mask = distributions.bernoulli(createRng(42), { p: 0.3 }).fill(new Uint8Array(16));
 * ```
 */
export function bernoulli(
  rng: UniformRandomProvider,
  options: { p?: number } = {},
): DiscreteSampler {
  const { p = 0.5 } = requireOptions("bernoulli", options, ["p"]);
  return new BernoulliSampler(rng, p);
}
