import type { UniformRandomProvider } from "../../core/interfaces.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { BinomialMethod } from "../methods/binomial_method.ts";
import type { Bits } from "../methods/bits.ts";
import { SMALL_MEAN } from "../methods/inversion.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { numberOfTerms } from "./shared/options.ts";

/** From this many terms on, 32 binomial counts take less time than the terms. */
const COUNTING_FROM = 1024;

/**
 * The sum of `n` uniforms. The first has 64 bits and smooths the sum, so that 32 bits for each of
 * the others leave the distribution function within 2^-64 of the true one.
 */
export class UniformSum {
  readonly #ones = new BinomialMethod(SMALL_MEAN);
  #n = 0;

  set(n: number): this {
    this.#n = n;
    if (n >= COUNTING_FROM) this.#ones.setBinomial(n - 1, 0.5, 0.5);
    return this;
  }

  draw(rng: Bits): number {
    const n = this.#n, rest = rng.nextLow() * 2 ** -32, first = rng.high + 0.5;
    const others = n < COUNTING_FROM ? addWords(rng, n - 1) : +this.#countBits(rng, n - 1);
    return n / 2 + (first + others + rest) * 2 ** -32;
  }

  /** `addWords` in constant time: in each place, the number of words that have a 1 is binomial. */
  #countBits(rng: Bits, count: number): number {
    let sum = 0;
    for (let place = 0; place < 32; place++) sum = 2 * sum + (this.#ones.draw(rng) - count / 2);
    return sum;
  }
}

/** The sum of `count` words of 32 bits, less its mean. */
function addWords(rng: Bits, count: number): number {
  let sum = count / 2;
  for (let left = count; left > 0; left -= 2) sum += rng.nextLow() + (left > 1 ? rng.high : 0);
  return sum;
}

const IRWIN_HALL: Law<{ n: number }> = {
  name: "irwinHall",
  read: (options) => numberOfTerms("irwinHall", options),
  support: ({ n }) => [0, n],
  prepare(rng, { n }) {
    const sum = new UniformSum().set(n);
    return () => sum.draw(rng);
  },
};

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
 *
 * @param rng The generator to draw from.
 * @param options The number of terms, `n`.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function irwinHall(rng: UniformRandomProvider, options: { n: number }): ContinuousSampler {
  return realSampler(IRWIN_HALL, rng, options);
}
