/**
 * The gamma distribution, and what others are built from.
 *
 * Below shape 1, a variate is one of shape + 1 times exp(-E / shape), for an exponential E:
 * Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables", ACM TOMS 26(3), 2000. That
 * factor underflows for a tiny shape, so a root or a ratio is taken in its exponent.
 */

import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { AhrensDieterMarsagliaTsangGammaSampler } from "../../commons/continuous/gamma.ts";
import { saturate } from "../../methods/reals.ts";
import { Exponential, NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero } from "./arithmetic.ts";
import { shapeAndScale } from "./options.ts";

/** The part of a gamma variate that is never 0. */
function gammaBody(rng: UniformRandomProvider, shape: number, scale = 1): ContinuousSampler {
  return AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape < 1 ? shape + 1 : shape, scale);
}

/** Serves any shape, so that the samplers built on it call one class only. */
export class Gamma extends ContinuousBase {
  readonly #body: ContinuousSampler;
  readonly #normal: NormalizedGaussian;
  readonly #exponential: Exponential;
  readonly #shape: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, shape: number, scale: number) {
    super(rng, shape, scale);
    this.#body = gammaBody(rng, shape);
    this.#normal = NormalizedGaussian.of(rng);
    this.#exponential = Exponential.of(rng);
    this.#shape = shape;
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#scale * (this.#shape < 1 ? this.#sampleSmall() : this.#body.sample()));
  }

  #sampleSmall(): number {
    if (this.#shape === 0.5) {
      const z = nonZero(this.#normal.sample());
      return 0.5 * z * z;
    }
    return this.#body.sample() * exp(-this.#exponential.sample() / this.#shape);
  }
}

/** X / Y, for gamma variates of shapes `a` and `b`. With `normalize`, each is over its mean. */
export class GammaRatio extends ContinuousBase {
  readonly #x: ContinuousSampler;
  readonly #y: ContinuousSampler;
  readonly #exponential: Exponential;
  /** Each exponent is scaled by the least shape, so that their difference is never ∞ - ∞. */
  readonly #least: number = 0;
  readonly #xWeight: number = 0;
  readonly #yWeight: number = 0;
  readonly #logFactor: number = 0;

  constructor(rng: UniformRandomProvider, a: number, b: number, normalize: boolean) {
    super(rng, a, b, normalize);
    this.#x = gammaBody(rng, a, normalize && a > 1 ? 1 / a : 1);
    this.#y = gammaBody(rng, b, normalize && b > 1 ? 1 / b : 1);
    this.#exponential = Exponential.of(rng);
    this.#least = Math.min(a, b);
    this.#xWeight = a < 1 ? this.#least / a : 0;
    this.#yWeight = b < 1 ? this.#least / b : 0;
    this.#logFactor = normalize ? log(Math.min(b, 1)) - log(Math.min(a, 1)) : 0;
  }

  sample(): number {
    const ratio = this.#x.sample() / this.#y.sample();
    return saturate(this.#least < 1 ? ratio * this.#sampleFactor() : ratio);
  }

  #sampleFactor(): number {
    const x = this.#xWeight * this.#exponential.sample();
    const y = this.#yWeight * this.#exponential.sample();
    return exp((y - x) / this.#least + this.#logFactor);
  }
}

/**
 * The gamma distribution, with `shape` and `scale` (default 1). Its rate is 1 / `scale`.
 *
 * Support: from 0. NumPy: `gamma(shape, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const claim = distributions.gamma(createRng(42), { shape: 2.5, scale: 400 });
 * console.log(claim.sample());
 * ```
 */
export function gamma(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  const [shape, scale] = shapeAndScale("gamma", options);
  if (shape === 1) return Exponential.of(rng, scale);
  return shape < 1 ? new Gamma(rng, shape, scale) : gammaBody(rng, shape, scale);
}

export class InverseGamma extends ContinuousBase {
  readonly #gamma: Gamma;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, shape: number, scale: number) {
    super(rng, shape, scale);
    this.#gamma = new Gamma(rng, shape, 1);
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#scale / this.#gamma.sample());
  }
}

/**
 * `scale` (default 1) divided by a standard gamma value of `shape`.
 *
 * Support: from 0. SciPy: `invgamma(shape, scale=scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const variance = distributions.inverseGamma(createRng(42), { shape: 3, scale: 2 });
 * console.log(variance.sample());
 * ```
 */
export function inverseGamma(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return new InverseGamma(rng, ...shapeAndScale("inverseGamma", options));
}
