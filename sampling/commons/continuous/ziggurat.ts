/**
 * The fastest normal and exponential samplers: McFarland, "A Modified Ziggurat Algorithm for
 * Generating Exponentially and Normally Distributed Pseudorandom Numbers", 2016.
 *
 * @module
 */

import type { RealArray } from "../../../core/arrays.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { STANDARD_NORMAL_KERNEL } from "../../kernels/embedded.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import type { Method } from "../../kernels/method.ts";
import { drawExponential, SCALED_EXPONENTIAL } from "../../methods/exponential.ts";
import { nextNormal } from "../../methods/ziggurat.ts";
import { ContinuousBase } from "../../numeric.ts";

const STANDARD_NORMAL: Method<object> = {
  kernel: STANDARD_NORMAL_KERNEL,
  prepare: (rng) => () => nextNormal(rng),
};

/**
 * The standard normal distribution.
 *
 * @example
 * ```ts
 * import { createRng, ZigguratSampler } from "@jumpstream/rng";
 *
 * const normal = ZigguratSampler.NormalizedGaussian.of(createRng(42));
 * const noise = normal.fill(new Float64Array(1000));
 * ```
 */
export class NormalizedGaussian extends ContinuousBase {
  readonly #rng: Provider;

  private constructor(rng: UniformRandomProvider) {
    super(rng);
    this.#rng = asProvider(rng);
  }

  /**
   * A sampler with mean 0 and standard deviation 1. `GaussianSampler` scales and shifts it.
   *
   * @param rng The generator to draw from.
   * @returns The sampler.
   * @throws {TypeError} If `rng` is not a generator.
   */
  static of(rng: UniformRandomProvider): NormalizedGaussian {
    return new NormalizedGaussian(rng);
  }

  /**
   * Draws one value.
   *
   * @returns A standard normal deviate.
   */
  sample(): number {
    return nextNormal(this.#rng);
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    const filled = fillByKernel(STANDARD_NORMAL, this.#rng, {}, out);
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}

/**
 * The exponential distribution.
 *
 * @example
 * ```ts
 * import { createRng, ZigguratSampler } from "@jumpstream/rng";
 *
 * const wait = ZigguratSampler.Exponential.of(createRng(42), 3.5);
 * console.log(wait.sample());
 * ```
 */
export class Exponential extends ContinuousBase {
  readonly #rng: Provider;
  readonly #mean: number = 0;

  private constructor(rng: UniformRandomProvider, mean: number) {
    super(rng, mean);
    this.#rng = asProvider(rng);
    this.#mean = requirePositive("mean", mean);
  }

  /**
   * A sampler of exponential deviates with a given mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean, which is 1 over the rate: finite and above 0.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean = 1): Exponential {
    return new Exponential(rng, mean);
  }

  /**
   * Draws one value.
   *
   * @returns An exponential deviate.
   */
  sample(): number {
    return drawExponential(this.#rng, this.#mean);
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    const filled = fillByKernel(SCALED_EXPONENTIAL, this.#rng, { mean: this.#mean }, out);
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
