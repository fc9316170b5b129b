/** The distributions of test statistics. Degrees of freedom need not be whole. */

import { requireNonNegative, requirePositive } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import { saturate } from "../../methods/reals.ts";
import { Exponential, NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero } from "./arithmetic.ts";
import { Gamma, gamma, GammaRatio } from "./gamma.ts";

/** The shape of the gamma distribution with `df` degrees of freedom. */
function shapeOf(df: number): number {
  return Math.max(df / 2, Number.MIN_VALUE);
}

export class Chi extends ContinuousBase {
  readonly #square: Gamma;
  readonly #exponential: Exponential;
  readonly #df: number = 0;

  constructor(rng: UniformRandomProvider, df: number) {
    super(rng, df);
    // For a small df the square would underflow long before its root. See gamma.ts.
    this.#square = new Gamma(rng, shapeOf(df < 1 ? df + 2 : df), 2);
    this.#exponential = Exponential.of(rng);
    this.#df = df;
  }

  sample(): number {
    const root = Math.sqrt(this.#square.sample());
    return this.#df < 1 ? root * exp(-this.#exponential.sample() / this.#df) : root;
  }
}

/**
 * The length of a vector of `df` standard normal values.
 *
 * Support: from 0. SciPy: `chi(df)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const speed = distributions.chi(createRng(42), { df: 3 });
 * console.log(speed.sample());
 * ```
 */
export function chi(rng: UniformRandomProvider, options: { df: number }): ContinuousSampler {
  return new Chi(rng, requirePositive("df", requireOptions("chi", options, ["df"]).df));
}

export class StudentT extends ContinuousBase {
  readonly #normal: NormalizedGaussian;
  readonly #chi: Chi;
  readonly #rootDf: number = 0;

  constructor(rng: UniformRandomProvider, df: number) {
    super(rng, df);
    this.#normal = NormalizedGaussian.of(rng);
    this.#chi = new Chi(rng, df);
    this.#rootDf = Math.sqrt(df);
  }

  sample(): number {
    return saturate(nonZero(this.#normal.sample()) * this.#rootDf / this.#chi.sample());
  }
}

/**
 * Student's t distribution, with `df` degrees of freedom.
 *
 * Support: all reals. NumPy: `standard_t(df)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const t = distributions.studentT(createRng(42), { df: 5 });
 * console.log(t.sample());
 * ```
 */
export function studentT(rng: UniformRandomProvider, options: { df: number }): ContinuousSampler {
  return new StudentT(rng, requirePositive("df", requireOptions("studentT", options, ["df"]).df));
}

/**
 * What noncentrality adds to a chi-squared value: 2 degrees of freedom for each event of a Poisson
 * process of rate 1/2, up to the time `noncentrality`. Given a first event, that is a chi-squared
 * value with 2 degrees of freedom whose noncentrality is the time left, so no count is drawn.
 */
class NoncentralPart {
  readonly #normal: NormalizedGaussian;
  readonly #wait: Exponential;
  readonly #noncentrality: number = 0;

  constructor(rng: UniformRandomProvider, noncentrality: number) {
    this.#normal = NormalizedGaussian.of(rng);
    this.#wait = Exponential.of(rng, 2);
    this.#noncentrality = noncentrality;
  }

  sample(): number {
    const timeLeft = this.#noncentrality - this.#wait.sample();
    if (timeLeft <= 0) return 0;
    const x = this.#normal.sample() + Math.sqrt(timeLeft), y = this.#normal.sample();
    return x * x + y * y;
  }
}

export class NoncentralChiSquared extends ContinuousBase {
  readonly #central: Gamma;
  readonly #extra: NoncentralPart;

  constructor(rng: UniformRandomProvider, df: number, noncentrality: number) {
    super(rng, df, noncentrality);
    this.#central = new Gamma(rng, shapeOf(df), 2);
    this.#extra = new NoncentralPart(rng, noncentrality);
  }

  sample(): number {
    return saturate(this.#central.sample() + this.#extra.sample());
  }
}

/**
 * The sum of the squares of `df` normal values with variance 1, whose squared means add up to
 * `noncentrality` (default 0).
 *
 * Support: from 0. NumPy: `chisquare(df)`, or `noncentral_chisquare(df, noncentrality)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const statistic = distributions.chiSquared(createRng(42), { df: 4 });
 * console.log(statistic.sample());
 * ```
 */
export function chiSquared(
  rng: UniformRandomProvider,
  options: { df: number; noncentrality?: number },
): ContinuousSampler {
  const { df, noncentrality = 0 } = requireOptions("chiSquared", options, ["df", "noncentrality"]);
  requirePositive("df", df);
  return requireNonNegative("noncentrality", noncentrality) === 0
    ? gamma(rng, { shape: shapeOf(df), scale: 2 })
    : new NoncentralChiSquared(rng, df, noncentrality);
}

export class NoncentralF extends ContinuousBase {
  readonly #central: GammaRatio;
  readonly #extra: NoncentralPart;
  readonly #numerator: Gamma;
  readonly #denominator: Gamma;
  readonly #df1: number = 0;
  readonly #df2: number = 0;

  constructor(rng: UniformRandomProvider, df1: number, df2: number, noncentrality: number) {
    super(rng, df1, df2, noncentrality);
    this.#central = new GammaRatio(rng, shapeOf(df1), shapeOf(df2), true);
    this.#extra = new NoncentralPart(rng, noncentrality);
    this.#numerator = new Gamma(rng, shapeOf(df1), 2);
    this.#denominator = new Gamma(rng, shapeOf(df2), 2);
    this.#df1 = df1;
    this.#df2 = df2;
  }

  sample(): number {
    const extra = this.#extra.sample();
    // Without it both sides of the ratio may underflow.
    if (extra === 0) return this.#central.sample();
    const numerator = saturate(this.#numerator.sample() / this.#df1 + extra / this.#df1);
    return saturate(numerator / (this.#denominator.sample() / this.#df2));
  }
}

/**
 * The ratio of two chi-squared values, each divided by its degrees of freedom, `df1` and `df2`. The
 * first has `noncentrality` (default 0).
 *
 * Support: from 0. NumPy: `f(df1, df2)`, or `noncentral_f(df1, df2, noncentrality)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const statistic = distributions.f(createRng(42), { df1: 3, df2: 20 });
 * console.log(statistic.sample());
 * ```
 */
export function f(
  rng: UniformRandomProvider,
  options: { df1: number; df2: number; noncentrality?: number },
): ContinuousSampler {
  requireOptions("f", options, ["df1", "df2", "noncentrality"]);
  const { df1, df2, noncentrality = 0 } = options;
  requirePositive("df1", df1);
  requirePositive("df2", df2);
  return requireNonNegative("noncentrality", noncentrality) === 0
    ? new GammaRatio(rng, shapeOf(df1), shapeOf(df2), true)
    : new NoncentralF(rng, df1, df2, noncentrality);
}
