import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { BinomialMethod } from "../discrete/binomial_method.ts";

/** From this many terms on, 32 binomial counts take less time than the terms. */
const COUNTING_FROM = 1024;

/**
 * The sum of `n` uniforms, over `divisor`. The first has 64 bits and smooths the sum, so that 32 bits
 * for each of the others leave the distribution function within 2^-64 of the true one.
 */
export class UniformSum extends ContinuousBase {
  readonly #rng: Provider;
  readonly #ones: BinomialMethod;
  readonly #n: number = 0;
  readonly #divisor: number = 0;

  constructor(rng: UniformRandomProvider, n: number, divisor: number) {
    super(rng, n, divisor);
    this.#rng = asProvider(rng);
    this.#ones = new BinomialMethod().setBinomial(n - 1, 0.5);
    this.#n = n;
    this.#divisor = divisor;
  }

  sample(): number {
    const rng = this.#rng, n = this.#n, rest = rng.nextLow() * 2 ** -32, first = rng.high + 0.5;
    const others = n < COUNTING_FROM ? this.#addWords(n - 1) : this.#countBits(n - 1);
    return (n / 2 + (first + others + rest) * 2 ** -32) / this.#divisor;
  }

  /** The sum of `count` words of 32 bits, less its mean. */
  #addWords(count: number): number {
    const rng = this.#rng;
    let sum = count / 2;
    for (let left = count; left > 0; left -= 2) sum += rng.nextLow() + (left > 1 ? rng.high : 0);
    return sum;
  }

  /** The same in constant time: in each place, the number of words that have a 1 is binomial. */
  #countBits(count: number): number {
    let sum = 0;
    for (let place = 0; place < 32; place++) {
      sum = 2 * sum + (this.#ones.draw(this.#rng) - count / 2);
    }
    return sum;
  }
}

/**
 * The sum of `n` uniform values from 0 to 1. `n` is any safe integer from 1.
 *
 * Support: 0 to `n`. SciPy: `irwinhall(n)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const total = distributions.irwinHall(createRng(42), { n: 12 });
 * console.log(total.sample());
 * ```
 */
export function irwinHall(rng: UniformRandomProvider, options: { n: number }): ContinuousSampler {
  const { n } = requireOptions("irwinHall", options, ["n"]);
  return new UniformSum(rng, requireInteger("n", n, 1), 1);
}

/**
 * The mean of `n` uniform values from 0 to 1. `n` is any safe integer from 1.
 *
 * Support: 0 to 1. SciPy: `irwinhall(n, scale=1 / n)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const average = distributions.bates(createRng(42), { n: 4 });
 * console.log(average.sample());
 * ```
 */
export function bates(rng: UniformRandomProvider, options: { n: number }): ContinuousSampler {
  const { n } = requireOptions("bates", options, ["n"]);
  return new UniformSum(rng, requireInteger("n", n, 1), n);
}
