/** The stable distributions. */

import { requireBetween, requireNumber } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { atan, cos, exp, log, log1p, sin, tan } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { LevySampler } from "../../commons/continuous/levy.ts";
import { nextOpenUnit, saturate } from "../../methods/reals.ts";
import { StableSampler } from "../../commons/continuous/stable.ts";
import { Exponential, NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero } from "./arithmetic.ts";
import { locationAndScale } from "./options.ts";

const HALF_PI = Math.PI / 2;

export class Cauchy extends ContinuousBase {
  readonly #normal: NormalizedGaussian;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#normal = NormalizedGaussian.of(rng);
    this.#location = location;
    this.#scale = scale;
  }

  sample(): number {
    const ratio = this.#normal.sample() / nonZero(this.#normal.sample());
    return saturate(this.#location + this.#scale * ratio);
  }
}

/**
 * The Cauchy distribution, with its quartiles at `location` (default 0) ± `scale` (default 1).
 *
 * Support: all reals. SciPy: `cauchy(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const energy = distributions.cauchy(createRng(42), { location: 91.2, scale: 1.25 });
 * console.log(energy.sample());
 * ```
 */
export function cauchy(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return new Cauchy(rng, ...locationAndScale("cauchy", options));
}

/**
 * The Lévy distribution: `location` (default 0), plus `scale` (default 1) over a squared standard
 * normal value.
 *
 * Support: from `location`. SciPy: `levy(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const passage = distributions.levy(createRng(42), { scale: 4 });
 * console.log(passage.sample());
 * ```
 */
export function levy(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return LevySampler.of(rng, ...locationAndScale("levy", options));
}

/**
 * Weron, "On the Chambers-Mallows-Stuck Method for Simulating Skewed Stable Random Variables",
 * Statistics and Probability Letters 28, 1996. `StableSampler` draws in S0, and to shift its values
 * to S1 would cancel those near the location, where a small alpha puts much of the mass.
 */
export class Stable extends ContinuousBase {
  readonly #rng: Provider;
  readonly #exponential: Exponential;
  readonly #alpha: number = 0;
  readonly #scale: number = 0;
  readonly #location: number = 0;
  /** The paper's B. */
  readonly #turn: number = 0;
  /** The logarithm of the paper's S, times alpha. */
  readonly #stretch: number = 0;

  constructor(
    rng: UniformRandomProvider,
    alpha: number,
    beta: number,
    scale: number,
    location: number,
  ) {
    super(rng, alpha, beta, scale, location);
    this.#rng = asProvider(rng);
    this.#exponential = Exponential.of(rng);
    this.#alpha = alpha;
    this.#scale = scale;
    this.#location = location;
    // Near its pole, the tangent would magnify the rounding of its argument.
    const skew = beta * (alpha < 0.75 ? tan(HALF_PI * alpha) : 1 / tan(HALF_PI * (1 - alpha)));
    // Where the support is a half line, no rounding may change the sign of a value.
    this.#turn = alpha < 1 && Math.abs(beta) === 1 ? beta * HALF_PI : atan(skew) / alpha;
    this.#stretch = 0.5 * log1p(skew * skew);
  }

  sample(): number {
    const alpha = this.#alpha, v = Math.PI * (nextOpenUnit(this.#rng) - 0.5);
    const angle = alpha * (v + this.#turn), cosine = cos(v);
    const base = nonZero(Math.abs(cos(v - angle))) / (cosine * nonZero(this.#exponential.sample()));
    const size = saturate(exp(((1 - alpha) * log(base) + this.#stretch) / alpha));
    return saturate(this.#location + this.#scale * (sin(angle) / cosine * size));
  }
}

/**
 * The stable distribution with index `alpha` (above 2^-54, to 2), skewness `beta` (-1 to 1, default
 * 0), `scale` (default 1) and `location` (default 0).
 *
 * The parameters are Nolan's S1, as in SciPy: `location` is the mean if `alpha` is above 1.
 * `StableSampler` takes S0, which is continuous at `alpha` = 1. The two agree if `beta` is 0.
 *
 * Support: all reals, or the side of `location` that `beta` points to if it is ±1 and `alpha` is
 * below 1. SciPy: `levy_stable(alpha, beta, location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const change = distributions.stable(createRng(42), { alpha: 1.7, beta: -0.2 });
 * console.log(change.sample());
 * ```
 */
export function stable(
  rng: UniformRandomProvider,
  options: { alpha: number; beta?: number; scale?: number; location?: number },
): ContinuousSampler {
  requireOptions("stable", options, ["alpha", "beta", "scale", "location"]);
  const { alpha, beta = 0, ...rest } = options;
  requireNumber("alpha", alpha, "above 2^-54 and at most 2", (x) => x > 2 ** -54 && x <= 2);
  requireBetween("beta", beta, -1, 1);
  const [location, scale] = locationAndScale("stable", rest);
  if (alpha !== 1) return new Stable(rng, alpha, beta, scale, location);
  const shift = beta / HALF_PI * log(scale) * scale;
  return StableSampler.of(rng, alpha, beta, scale, saturate(location + shift));
}
