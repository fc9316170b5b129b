/** The distributions of extremes. Each is a function of one exponential variate. */

import { requirePositive } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import { saturate } from "../../methods/reals.ts";
import { Exponential } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero } from "./arithmetic.ts";
import { locationAndScale, shapeAndScale } from "./options.ts";

export class Gumbel extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#exponential = Exponential.of(rng);
    this.#location = location;
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#location - this.#scale * log(nonZero(this.#exponential.sample())));
  }
}

/**
 * The Gumbel distribution of maxima, with its mode at `location` (default 0) and `scale`
 * (default 1).
 *
 * Support: all reals. NumPy: `gumbel(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const flood = distributions.gumbel(createRng(42), { location: 4, scale: 0.6 });
 * console.log(flood.sample());
 * ```
 */
export function gumbel(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return new Gumbel(rng, ...locationAndScale("gumbel", options));
}

/** A negative shape gives the Fréchet distribution. */
export class Weibull extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #shape: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, shape: number, scale: number) {
    super(rng, shape, scale);
    this.#exponential = Exponential.of(rng);
    this.#shape = shape;
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#scale * exp(log(nonZero(this.#exponential.sample())) / this.#shape));
  }
}

/**
 * The Weibull distribution, with `shape` and `scale` (default 1).
 *
 * Support: from 0. NumPy: `scale * weibull(shape)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const lifetime = distributions.weibull(createRng(42), { shape: 1.5, scale: 1000 });
 * console.log(lifetime.sample());
 * ```
 */
export function weibull(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return new Weibull(rng, ...shapeAndScale("weibull", options));
}

/**
 * The Fréchet distribution of heavy-tailed maxima, with `shape` and `scale` (default 1).
 *
 * Support: from 0. SciPy: `invweibull(shape, scale=scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const rainfall = distributions.frechet(createRng(42), { shape: 3, scale: 40 });
 * console.log(rainfall.sample());
 * ```
 */
export function frechet(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  const [shape, scale] = shapeAndScale("frechet", options);
  return new Weibull(rng, -shape, scale);
}

export class Rayleigh extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, scale: number) {
    super(rng, scale);
    this.#exponential = Exponential.of(rng, 2);
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#scale * Math.sqrt(this.#exponential.sample()));
  }
}

/**
 * The length of a vector of two normal values, each with standard deviation `scale` (default 1).
 *
 * Support: from 0. NumPy: `rayleigh(scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wind = distributions.rayleigh(createRng(42), { scale: 6 });
 * console.log(wind.sample());
 * ```
 */
export function rayleigh(
  rng: UniformRandomProvider,
  options: { scale?: number } = {},
): ContinuousSampler {
  const { scale = 1 } = requireOptions("rayleigh", options, ["scale"]);
  return new Rayleigh(rng, requirePositive("scale", scale));
}

export class Pareto extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #shape: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, shape: number, scale: number) {
    super(rng, shape, scale);
    this.#exponential = Exponential.of(rng);
    this.#shape = shape;
    this.#scale = scale;
  }

  sample(): number {
    return saturate(this.#scale * exp(this.#exponential.sample() / this.#shape));
  }
}

/**
 * The classical Pareto distribution, whose least value is `scale` (default 1).
 *
 * Support: from `scale`. SciPy: `pareto(shape, scale=scale)`. NumPy's `pareto` is the Lomax
 * distribution, which starts at 0: this one is `scale * (1 + pareto(shape))`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wealth = distributions.pareto(createRng(42), { shape: 1.16, scale: 1000 });
 * console.log(wealth.sample());
 * ```
 */
export function pareto(
  rng: UniformRandomProvider,
  options: { shape: number; scale?: number },
): ContinuousSampler {
  return new Pareto(rng, ...shapeAndScale("pareto", options));
}
