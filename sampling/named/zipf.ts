import { requireInteger, requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { pow } from "../../core/math.ts";
import { INT_MAX } from "../../core/numbers.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { byMethod } from "../kernels/fill.ts";
import type { Bits } from "../methods/bits.ts";
import { ZIPF_RANKS } from "../methods/rejection_inversion.ts";
import { integerBetween } from "./integer.ts";
import { integerSampler, type Law } from "./shared/law.ts";

function read(options: { n: number; exponent?: number }): { n: number; exponent: number } {
  const { n, exponent = 1 } = requireOptions("zipf", options, ["n", "exponent"]);
  return { n: requireInteger("n", n, 1), exponent: requireNonNegative("exponent", exponent) };
}

/** One for each power of two up to 2^53. */
const OCTAVES = 53;

/**
 * For more ranks than one uniform deviate can tell apart. Rejects from a hat that is flat from each
 * power of two up to the next, so that a rank's low bits are drawn as an integer. Over two in three
 * are accepted.
 */
export class WideZipf {
  /** The first rank of each octave, and the hat's share of the area up to its last. */
  readonly #firsts: number[] = [];
  readonly #shares = new Float64Array(OCTAVES);
  #n = 0;
  #exponent = 0;

  set(n: number, exponent: number): this {
    if (n === this.#n && exponent === this.#exponent) return this;
    this.#n = n;
    this.#exponent = exponent;
    let count = 0, area = 0;
    for (let first = 1; first <= n; first *= 2) {
      this.#firsts[count] = first;
      this.#shares[count++] = area += (this.#lastFrom(first) - first + 1) * pow(first, -exponent);
    }
    for (let i = 0; i < count; i++) this.#shares[i] /= area;
    return this;
  }

  draw(rng: Bits): number {
    for (;;) {
      const u = rng.nextDouble();
      let octave = 0;
      while (u > this.#shares[octave]) octave++;
      const first = this.#firsts[octave], k = integerBetween(rng, first, this.#lastFrom(first));
      if (rng.nextDouble() < pow(first / k, this.#exponent)) return k;
    }
  }

  #lastFrom(first: number): number {
    return Math.min(2 * first - 1, this.#n);
  }
}

const ZIPF: Law<{ n: number; exponent: number }> = {
  name: "zipf",
  read,
  support: ({ n }) => [1, n],
  prepare(rng, parameters) {
    if (parameters.n <= INT_MAX) return byMethod(ZIPF_RANKS, rng, parameters);
    const ranks = new WideZipf().set(parameters.n, parameters.exponent);
    return () => ranks.draw(rng);
  },
};

/**
 * Ranks from 1 to `n`: the chance of k is proportional to 1 / k^`exponent` (default 1).
 *
 * Support: 1 to `n`. Limits: `n` is any safe integer from 1, and `exponent` is finite and at least
 * 0. SciPy: `zipfian(exponent, n)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wordRank = distributions.zipf(createRng(42), { n: 50_000, exponent: 1.07 });
 * console.log(wordRank.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options The number of ranks `n`, and the `exponent`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function zipf(
  rng: UniformRandomProvider,
  options: { n: number; exponent?: number },
): DiscreteSampler {
  return integerSampler(ZIPF, rng, options);
}
