/**
 * The fastest normal and exponential samplers: McFarland, "A Modified Ziggurat Algorithm for
 * Generating Exponentially and Normally Distributed Pseudorandom Numbers", 2016.
 *
 * @module
 */

// A long's low byte picks a layer and the whole long a point in it. The one draw in 80 that picks
// no layer needs 64-bit arithmetic, and is finished in Wasm.

import type { RealArray } from "../../../core/arrays.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { scratch } from "../../../core/kernels/scratch.ts";
import type { Provider } from "../../../core/provider.ts";
import { drawingFrom, fillByKernel, kernels } from "../../kernels.ts";
import { ContinuousBase } from "../../numeric.ts";
import { saturate } from "../../methods/reals.ts";

/** The width of each layer, times 2^-63. Constants, so that the engine can compile them in. */
const NORMAL_X = new Float64Array(253);
const EXPONENTIAL_X = new Float64Array(252);

function loadLayers(X: Float64Array): void {
  if (X[0] === 0) {
    X.set(new Float64Array(scratch, kernels().layersAddress(X === NORMAL_X), X.length));
  }
}

function sampleEdge(rng: Provider, isNormal: boolean, low: number): number {
  return drawingFrom(rng, () => kernels().zigguratEdge(isNormal, low, rng.high));
}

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
    loadLayers(NORMAL_X);
  }

  /** Creates the sampler. */
  static of(rng: UniformRandomProvider): NormalizedGaussian {
    return new NormalizedGaussian(rng);
  }

  /** Draws one value. */
  sample(): number {
    const rng = this.#rng, low = rng.nextLow(), layer = low & 0xff;
    // The plus tells the engine that both branches give a double, which it then need not box.
    if (layer >= NORMAL_X.length) return +sampleEdge(rng, true, low);
    return NORMAL_X[layer] * (rng.high * 2 ** 32 + (low >>> 0));
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    const filled = fillByKernel(this.#rng, out, 1, kernels().fillNormal);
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
    loadLayers(EXPONENTIAL_X);
  }

  /** Creates the sampler. */
  static of(rng: UniformRandomProvider, mean = 1): Exponential {
    return new Exponential(rng, mean);
  }

  /** Draws one value. */
  sample(): number {
    const rng = this.#rng, low = rng.nextLow(), layer = low & 0xff;
    const x = layer < EXPONENTIAL_X.length
      ? EXPONENTIAL_X[layer] * ((rng.high >>> 0) * 2 ** 31 + (low >>> 1))
      : +sampleEdge(rng, false, low);
    return saturate(x * this.#mean);
  }

  /** @internal */
  protected override fillChecked(out: RealArray): void {
    const filled = fillByKernel(
      this.#rng,
      out,
      1,
      (end) => kernels().fillExponential(end, this.#mean),
    );
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
