/** Distributions on an interval that the caller sets. */

import { holdsDoubles, type RealArray } from "../../../core/arrays.ts";
import { requireBetween } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { cos } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { scaleDouble } from "../../../core/ranges.ts";
import { clamp, saturate } from "../../methods/reals.ts";
import { NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero } from "./arithmetic.ts";
import { locationAndScale, minAndMax } from "./options.ts";

export class Uniform extends ContinuousBase {
  readonly #rng: Provider;
  readonly #min: number = 0;
  readonly #max: number = 0;

  constructor(rng: UniformRandomProvider, min: number, max: number) {
    super(rng, min, max);
    this.#rng = asProvider(rng);
    this.#min = min;
    this.#max = max;
  }

  sample(): number {
    return this.#place(this.#rng.nextDouble());
  }

  /** The plain form is the faster, and fails only by rounding up to `max` or by overflow. */
  #place(u: number): number {
    const x = this.#min + u * (this.#max - this.#min);
    return x < this.#max ? x : +scaleDouble(u, this.#min, this.#max);
  }

  protected override fillChecked(out: RealArray): void {
    if (!holdsDoubles(out)) return super.fillChecked(out);
    this.#rng.fillDoubles(out);
    for (let i = 0; i < out.length; i++) out[i] = this.#place(out[i]);
  }
}

/**
 * The uniform distribution.
 *
 * Support: from `min` (default 0) to below `max` (default 1). NumPy: `uniform(min, max)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const angle = distributions.uniform(createRng(42), { min: -180, max: 180 });
 * console.log(angle.sample());
 * ```
 */
export function uniform(
  rng: UniformRandomProvider,
  options: { min?: number; max?: number } = {},
): ContinuousSampler {
  return new Uniform(rng, ...minAndMax("uniform", options));
}

/** The squared cosine of a uniform angle: that of a point with normal coordinates. */
export class Arcsine extends ContinuousBase {
  readonly #normal: NormalizedGaussian;
  readonly #min: number = 0;
  readonly #max: number = 0;

  constructor(rng: UniformRandomProvider, min: number, max: number) {
    super(rng, min, max);
    this.#normal = NormalizedGaussian.of(rng);
    this.#min = min;
    this.#max = max;
  }

  sample(): number {
    const x = this.#normal.sample(), y = nonZero(this.#normal.sample());
    return scaleDouble(x * x / (x * x + y * y), this.#min, this.#max);
  }
}

/**
 * The arcsine distribution: where an oscillation between `min` and `max` is at a random time.
 *
 * Support: `min` (default 0) to `max` (default 1). SciPy: `arcsine(min, max - min)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const voltage = distributions.arcsine(createRng(42), { min: -325, max: 325 });
 * console.log(voltage.sample());
 * ```
 */
export function arcsine(
  rng: UniformRandomProvider,
  options: { min?: number; max?: number } = {},
): ContinuousSampler {
  return new Arcsine(rng, ...minAndMax("arcsine", options));
}

/**
 * A weighted mean of the lesser and the greater of two uniforms: Stein and Keblis, "A New Method to
 * Simulate the Triangular Distribution", Mathematical and Computer Modelling 49, 2009.
 */
export class Triangular extends ContinuousBase {
  readonly #rng: Provider;
  readonly #min: number = 0;
  readonly #max: number = 0;
  /** From -1 with the mode at `min`, to 1 with the mode at `max`. */
  readonly #lean: number = 0;

  constructor(rng: UniformRandomProvider, min: number, mode: number, max: number) {
    super(rng, min, mode, max);
    this.#rng = asProvider(rng);
    this.#min = min;
    this.#max = max;
    const unit = max - min < Infinity ? 1 : 2;
    this.#lean = 2 * ((mode / unit - min / unit) / (max / unit - min / unit)) - 1;
  }

  sample(): number {
    const u = this.#rng.nextDouble(), v = this.#rng.nextDouble();
    return scaleDouble(0.5 * (u + v + this.#lean * Math.abs(u - v)), this.#min, this.#max);
  }
}

/**
 * The triangular distribution, with its peak at `mode` (default: the middle).
 *
 * Support: `min` (default 0) to `max` (default 1). NumPy: `triangular(min, mode, max)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const days = distributions.triangular(createRng(42), { min: 2, mode: 3, max: 10 });
 * console.log(days.sample());
 * ```
 */
export function triangular(
  rng: UniformRandomProvider,
  options: { min?: number; mode?: number; max?: number } = {},
): ContinuousSampler {
  const { mode, ...ends } = requireOptions("triangular", options, ["min", "mode", "max"]);
  const [min, max] = minAndMax("triangular", ends);
  const peak = mode === undefined
    ? clamp(min / 2 + max / 2, min, max)
    : requireBetween("mode", mode, min, max);
  return new Triangular(rng, min, peak, max);
}

export class RaisedCosine extends ContinuousBase {
  readonly #rng: Provider;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#rng = asProvider(rng);
    this.#location = location;
    this.#scale = scale;
  }

  sample(): number {
    // The densities at x and at ±1 - x add up to 1, so a point rejected at one serves the other.
    const x = this.#rng.nextDouble() - 0.5;
    const isUnder = 2 * this.#rng.nextDouble() < 1 + cos(Math.PI * x);
    return saturate(this.#location + this.#scale * (isUnder ? x : (x < 0 ? -1 : 1) - x));
  }
}

/**
 * The raised cosine distribution, whose density is one period of 1 + cos.
 *
 * Support: `location` (default 0) ± `scale` (default 1). As in stdlib, `scale` is the half width,
 * which is π times SciPy's: `cosine(location, scale / π)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const jitter = distributions.raisedCosine(createRng(42), { scale: 0.5 });
 * console.log(jitter.sample());
 * ```
 */
export function raisedCosine(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return new RaisedCosine(rng, ...locationAndScale("raisedCosine", options));
}
