import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { nextNonZeroUnit } from "../../methods/bits.ts";
import { saturate } from "../../methods/reals.ts";
import { ContinuousBase } from "../../numeric.ts";

/** The sums of (ln 2)^k / k!, from k = 1. They rise to 1, which the last reaches. */
const Q = /* @__PURE__ */ new Float64Array(16);

function buildSums(): void {
  for (let k = 1, term = 1, sum = 0; k <= Q.length; k++) Q[k - 1] = sum += term *= Math.LN2 / k;
}

/**
 * The exponential distribution, by algorithm SA of Ahrens and Dieter, "Computer Methods for
 * Sampling from the Exponential and Normal Distributions", 1972.
 *
 * @example
 * ```ts
 * import { AhrensDieterExponentialSampler, createRng } from "@jumpstream/rng";
 *
 * console.log(AhrensDieterExponentialSampler.of(createRng(42), 3.5).sample());
 * ```
 */
export class AhrensDieterExponentialSampler extends ContinuousBase {
  readonly #rng: Provider;
  readonly #mean: number = 0;

  private constructor(rng: UniformRandomProvider, mean: number) {
    super(rng, mean);
    this.#rng = asProvider(rng);
    this.#mean = requirePositive("mean", mean);
    if (Q[0] === 0) buildSums();
  }

  /**
   * A sampler of exponential deviates with a given mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean, which is 1 over the rate: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): AhrensDieterExponentialSampler {
    return new AhrensDieterExponentialSampler(rng, mean);
  }

  /**
   * Draws one value.
   *
   * @returns An exponential deviate.
   */
  sample(): number {
    // Each leading zero bit is worth ln 2, and the bits after the first one are a fresh uniform.
    let whole = 0, u = nextNonZeroUnit(this.#rng);
    for (; u < 0.5; u *= 2) whole += Math.LN2;
    return saturate(this.#mean * (whole + this.#remainder(2 * u - 1)));
  }

  /** An exponential value, given that it is at most ln 2. */
  #remainder(u: number): number {
    if (u <= Math.LN2) return u;
    let least = this.#rng.nextDouble();
    for (let k = 0; u > Q[k]; k++) least = Math.min(least, this.#rng.nextDouble());
    return least * Math.LN2;
  }
}
